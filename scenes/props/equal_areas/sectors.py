"""Sectors of equal duration that fill as a body sweeps them, with a bar for the area of each."""

import numpy as np

from course.geometry import Array, Box, Window, normal, rectangle
from physics import CentralOrbit, KeplerOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Live
from scenes.kit.part import Part
from scenes.kit.screen import SMALL, SMALLEST, THIN, WASH

SHADES = ("area", "area_alt")


def sectors(
    draw: Diagram,
    orbit: KeplerOrbit | CentralOrbit,
    view: Window,
    t: Clock,
    duration: float,
    count: int,
    bars: Box,
    *,
    numbered: bool = True,
) -> list[Part]:
    """`count` sectors from time 0. Their numbers go inside if all have the room, else outside if they can."""
    centre, (x0, y0, x1, y1) = view((0, 0)), bars
    pitch, full = (x1 - x0) / count, abs(orbit.swept_area(0, duration))
    places, velocities = orbit.state(duration * (np.arange(count) + 0.5))
    inwards = np.array([normal(velocity) for velocity in velocities])
    middles = view(0.68 * places)
    clear = np.vecdot(middles - view(places), inwards).min() > 0.28  # of the path
    roomy = clear and _spacing(middles) > 0.55 and np.hypot(*(middles - centre).T).min() > 1.1
    if not roomy:
        middles = view(places) - 0.33 * inwards
        roomy = _spacing(middles) > 0.55

    def one(k: int) -> list[Part]:
        role, start, left = SHADES[k % 2], k * duration, x0 + (k + 0.12) * pitch
        until = Live(draw.timeline, lambda: min(max(t(), start), start + duration))
        whole = orbit.arc(start, start + duration, 48)
        behind = np.unwrap(np.arctan2(whole[:, 1], whole[:, 0]))

        def swept() -> Array:
            """The points already passed stay where they are, so that only the leading edge is redrawn."""
            if until() <= start:
                return np.empty((0, 2))
            here = orbit.position(until())
            turned = (np.arctan2(here[1], here[0]) - behind[0] + 1e-9) % (2 * np.pi)
            return view(np.vstack([whole[behind - behind[0] < turned], here]))

        def bar() -> Array:
            height = (y1 - y0) * abs(orbit.swept_area(start, until())) / full
            return rectangle((left, y0, left + 0.76 * pitch, y0 + height))

        arc, number = Live(draw.timeline, swept), f"${k + 1}$"
        parts = [
            draw.fill(lambda: np.vstack([centre, arc()]), role, 0.36, name="sector"),
            draw.line(arc, draw.context.colour(role)),
            draw.dot(view(whole[0]), radius=0.05, opacity=lambda: float(until() > start)),
            draw.fill(bar, role, 0.8, name="bar"),
        ]
        if numbered and (count <= 12 or (k + 1) % 4 == 0):
            size = SMALLEST if 10 <= count <= 12 else SMALL
            parts.append(draw.label(number, (left + 0.38 * pitch, y0), "S", "muted", size=size, pinned=True))
        if numbered and roomy:
            parts.append(draw.label(number, middles[k], opacity=lambda: 5 * (until() - start) / duration - 4))
        return parts

    rules = [draw.line([(x0, y0), (x1, y0)], "muted", THIN), draw.guide([(x0, y1), (x1, y1)])]
    if count % 2 and numbered:  # the last sector meets the first, and has its colour
        rules.append(draw.line([centre, view(orbit.position(0.0))], "background", THIN, layer=WASH + 0.1))
    return [*rules, *(part for k in range(count) for part in one(k))]


def _spacing(places: Array) -> float:
    return float(np.hypot(*np.diff(places, axis=0).T).min())
