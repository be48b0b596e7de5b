"""The string that draws an ellipse: its two strands, slack or taut."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from course.geometry import Array, Box, arc, bearing, polar
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, SMALL, THIN

STRANDS = ("strand", "strand_alt")


def slack(start: Array, end: Array, length: float) -> Array:
    """A piece of string between two points: an arc that bulges to its left, or straight if it is taut."""
    halves = np.linspace(3.0, 0.0, 200)
    half = np.interp(math.dist(start, end) / length, np.sinc(halves / math.pi), halves)
    if half < 1e-3:
        return np.array([start, end])
    steps = polar(length / 24, bearing(end - start) + half * np.linspace(23, -23, 24) / 24)
    return np.cumsum(np.vstack([start, steps]), axis=0)


def empty_focus(draw: Diagram, at: Array) -> list[Part]:
    """The hole that the second pin leaves."""
    return [
        draw.dot(at, "background", 0.1, layer=3.2),
        draw.line(arc(at, 0.1), "muted", THIN, layer=3.3, name="empty focus"),
        draw.label(draw.context.text("empty"), at, (0.4, -1), "muted", size=SMALL, gap=0.22),
    ]


def snapshots(draw: Diagram, spots: Array, foci: Array, count: Callable[[], float], bars: Box) -> list[Part]:
    """The string through each of the first `count` spots: in place, and stood upright as a bar."""
    x0, y0, x1, y1 = bars
    x, gaps = np.linspace(x0, x1, len(spots)), np.full_like(spots, np.nan)
    lengths = np.linalg.norm(spots[:, None] - foci, axis=2).cumsum(axis=1)
    heights = y0 + np.column_stack([0 * x, lengths]) * (y1 - y0) / lengths[0, 1]

    def segments(starts: Array, ends: Array, role: str, width: float, **style: Any) -> Part:
        rows = np.stack(np.broadcast_arrays(starts, ends, gaps), axis=1)
        return draw.line(lambda: rows[: int(count())].reshape(-1, 2), role, width, **style)

    parts = []
    for k, role in enumerate(STRANDS):
        low, high = (np.column_stack([x, heights[:, k + step]]) for step in (0, 1))
        parts += [
            segments(spots, foci[k], role, THIN, opacity=0.24, layer=GUIDE),
            segments(low, high, role, 8, name="bars"),
        ]
    return parts
