"""Saturn, its rings and its nearest round moon, to scale and seen from a little above their plane."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, arc, points
from course.themes import blend
from physics import KeplerOrbit
from physics.bodies import MIMAS_DISTANCE, SATURN, SATURN_RINGS
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, THIN

CENTRE, SCALE, SQUASH = np.array([0.0, -0.65]), 6.2 / MIMAS_DISTANCE, 0.35
MIMAS = KeplerOrbit.from_elements(MIMAS_DISTANCE, 0.0, SATURN.gm)
_BRIGHTNESS = (0.25, 0.85, 0.55)
_BANDS = 5  # to a ring


def tilted(places: Array) -> Array:
    """Metres in the plane of the rings, on the screen."""
    return points(CENTRE + SCALE * places * (1, SQUASH))


def mimas(draw: Diagram, time: Callable[[], float]) -> list[Part]:
    return [
        draw.line(tilted(MIMAS.path()), "faint", THIN, layer=GUIDE),
        draw.ball(lambda: tilted(MIMAS.position(time())), 0.13, "moon", name="mimas"),
    ]


def saturn(draw: Diagram) -> list[Part]:
    """The far half of the rings passes behind the planet, the near half in front."""
    colour = draw.context.colour
    parts = [draw.ball(CENTRE, SCALE * SATURN.radius, "planet", name="saturn")]
    for radii, brightness in zip(SATURN_RINGS, _BRIGHTNESS, strict=True):
        edges = np.linspace(*radii, _BANDS + 1)
        for band in range(_BANDS):
            tone = blend(colour("background"), colour("moon"), brightness * (1 + 0.1 * math.sin(2.4 * band)))
            for start, stop, layer in ((-0.1, math.pi + 0.1, 1.0), (-math.pi, 0.0, 2.7)):
                strip = [arc((0, 0), edges[band], start, stop), arc((0, 0), radii[1], stop, start)]
                parts.append(draw.fill(tilted(np.vstack(strip)), tone, 1, layer=layer, name="ring"))
    return parts
