"""An orbit whose axis turns, because the force is not quite an inverse square."""

import math

import numpy as np

from course.geometry import Array, bearing
from physics import CentralOrbit, KeplerOrbit, PowerLaw
from physics.satellites import surface_gravity
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Live
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, THIN

_SAMPLES = 80  # a turn


def precessing(
    draw: Diagram, kepler: KeplerOrbit, exponent: float, centre: Array, radius: float, t: Clock, end: float
) -> list[Part]:
    """A body that leaves the apoapsis of `kepler` now, with the same velocity and under the same force there.

    It draws its path up to `end` over a ghost of the whole rosette, and each apoapsis leaves its axis.
    """
    start, far = t(), kepler.apoapsis
    law = PowerLaw.pulling(surface_gravity(kepler.gm, far), far, exponent - 1)
    orbit = CentralOrbit(law, *kepler.state(kepler.period / 2))
    period = orbit.radial_period

    def place(time: float | Array) -> Array:
        return np.asarray(centre + orbit.position(time) * radius / far)

    petals = math.ceil(math.tau / (bearing(orbit.position(period)) % math.tau - math.pi))
    turns = np.arange(petals * _SAMPLES + 1) / _SAMPLES
    bunching = max(0.85, kepler.eccentricity) / math.tau  # closer where the path bends
    times = period * (turns + bunching * np.sin(math.tau * turns))
    path, body = place(times), Live(draw.timeline, lambda: place(t() - start))

    def axis(k: int) -> Part:
        shown = Live(draw.timeline, lambda: min(1.0, max(0.0, 1 + 8 * ((t() - start) / period - k))))
        return draw.guide([centre, path[k * _SAMPLES]], "ink", opacity=shown)

    return [
        draw.star(centre, 0.1),
        draw.line(path, "faint", THIN, opacity=0.6, layer=0.5),
        *(axis(k) for k in range(int((end - start) / period) + 1)),
        draw.line(lambda: np.vstack([path[times <= t() - start], body()]), "orbit", MEDIUM),
        draw.dot(body, radius=0.11),
    ]
