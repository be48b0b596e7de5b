"""Orbits of one shape and several sizes, which become one when each is measured in its own units."""

import numpy as np

from course.geometry import Array, Window, bearing, normal
from physics import KeplerOrbit
from physics.satellites import similar_orbit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Dial
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM


def sibling(
    draw: Diagram, view: Window, model: KeplerOrbit, share: float, role: str, t: Clock, merged: Dial
) -> list[Part]:
    """The orbit with `share` of the model's period, and its body. `merged` grows it into the model."""
    orbit = similar_orbit(model, share)
    size, path = orbit.periapsis / model.periapsis, orbit.path(n=160)
    return [
        draw.line(lambda: view(path / size ** merged()), role, MEDIUM, name="sibling"),
        draw.dot(lambda: view(orbit.position(t()) / size ** merged()), role, 0.11),
    ]


def coordinates(draw: Diagram, view: Window, place: Array) -> list[Part]:
    """The marks of a point's polar coordinates."""
    centre, body = view([(0, 0), place])
    return [
        draw.guide([centre, centre + np.array([1.3, 0])], "muted"),
        draw.line([centre, body], "accent", MEDIUM),
        draw.label("$Y$", (centre + body) / 2, normal(place), "accent"),
        *draw.angle(centre, 0.0, bearing(place), "$theta$", "accent", 0.6),
    ]
