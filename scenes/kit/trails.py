"""Long paths that grow as a clock runs."""

from collections.abc import Callable
from typing import Any

import numpy as np

from course.geometry import Array
from physics import CentralOrbit
from physics.vectors import spread
from scenes.kit.diagram import Diagram
from scenes.kit.live import Live
from scenes.kit.part import Part

_STRETCH = 120  # points


def between(t: float, times: Array, places: Array) -> Array:
    """The point of a timed polyline at time t."""
    return np.array([np.interp(t, times, column) for column in places.T])


def trail(
    draw: Diagram, t: Callable[[], float], times: Array, places: Array, role: str, width: float, **style: Any
) -> list[Part]:
    """What a body has covered of `places` by now. Only the stretch that it is on is drawn afresh."""

    def stretch(when: Array, where: Array) -> Part:
        now = Live(draw.timeline, lambda: float(min(max(t(), when[0]), when[-1])))
        return draw.line(
            lambda: np.vstack([where[when < now()], between(now(), when, where)]), role, width, **style
        )

    cuts = [slice(start, start + _STRETCH + 1) for start in range(0, len(times) - 1, _STRETCH)]
    return [stretch(times[cut], places[cut]) for cut in cuts]


def moments(orbit: CentralOrbit, end: float, count: int) -> Array:
    """Times from 0 to `end` that give a smooth path: they crowd where it bends."""
    share = np.linspace(0, 1, 3 * count)
    times = end * (1 - (1 - share) ** 4 if orbit.kind == "falls" else share)
    velocity = orbit.state(times)[1]
    return spread(times, np.arctan2(velocity[:, 1], velocity[:, 0]), count)
