"""What clips about one orbit share: the body on its radius, and segments that are carried elsewhere."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Side, bearing, direction, polar, unit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import STAGE


def planet(draw: Diagram, centre: Array, body: Callable[[], Array], name: str = "body") -> list[Part]:
    """A body and the radius that joins it to the centre of force."""
    return [
        draw.line(lambda: [centre, body()], "ink", 3, name="radius"),
        draw.dot(body, radius=0.11, name=name),
    ]


def centre_name(draw: Diagram, centre: Array, body: Callable[[], Array], side: Side, gap: float) -> Part:
    """The letter O, which fades while the radius passes over it."""
    towards = direction(side)

    def clear() -> float:
        return min(1.0, 16 * (0.93 - float(unit(body() - centre) @ unit(towards))))

    return draw.label("$O$", centre, side, gap=gap, opacity=clear)


def pace(draw: Diagram, key: str) -> Part:
    """A word in the corner, for as long as time runs at another rate: "slow_motion" or "fast_motion"."""
    return draw.remark(draw.context.text(key), (STAGE[2], 2.02), align="right", halo=True)


def stop_at_next(clock: Clock, time: float, period: float) -> float:
    """Let a running clock go on to `time`, give or take whole periods. Returns the seconds that it needs."""
    return clock.stop_at(time + period * math.ceil((clock() - time) / period - 1e-9)).remaining


def gently(share: float) -> float:
    """An easing for a long turn of a dial: it gets under way sooner than the usual one."""
    return (1 - math.cos(math.pi * share)) / 2


def carried(start: Array, step: Array, place: Array, heading: float, share: float) -> Array:
    """The ends of a rigid segment, `share` of the way to starting at `place` in the direction `heading`."""
    angle = bearing(step) + share * math.remainder(heading - bearing(step), math.tau)
    tail = start + share * (place - start)
    return np.array([tail, tail + polar(math.hypot(*step), angle)])
