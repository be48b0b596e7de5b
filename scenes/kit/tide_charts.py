"""The charts that stand beside the Earth in the clip on tides."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Window, rectangle
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALL, THIN

COLUMN = 1.5


def record(
    draw: Diagram,
    window: Window,
    times: Array,
    heights: Array,
    now: Callable[[], float],
    marks: dict[float, str],
    name: str,
) -> list[Part]:
    """A tide gauge's curve, traced as time passes."""
    curve = window(np.column_stack([times, heights]))
    x0, y0, x1, y1 = window.box

    def pen() -> Array:
        return window((now(), np.interp(now(), times, heights)))

    return [
        draw.line([(x0, y1), (x0, y0), (x1, y0)], "muted", THIN),
        draw.write(draw.context.text("level"), ((x0 + x1) / 2, y1 + 1.1), align="center"),
        *draw.ticks(Window(window.box, window.x, (0, 1)), marks, {}),
        *draw.ticks(window, {}, {-0.25: "$-25$", 0: "$0$", 0.25: "$25$"}),
        draw.line(lambda: np.vstack([curve[times <= now()], pen()]), "water", MEDIUM, name=name),
        draw.dot(pen, "accent", 0.08),
    ]


def bars(draw: Diagram, key: str, top: float, role: str, values: list[float], digits: str) -> list[Part]:
    """The Sun's effect against the Moon's."""
    parts: list[Part] = [draw.write(draw.context.text(key), (COLUMN, top), role)]
    for row, (name, value) in enumerate(zip(("moon", "sun"), values, strict=True), 1):
        y, end = top - 0.52 * row, COLUMN + 1.3 + 2.9 * value / max(values)
        ratio = format(value / values[0], digits) if row > 1 else "1"
        parts += [
            draw.write(draw.context.text(name), (COLUMN, y), name, size=SMALL),
            draw.fill(rectangle((COLUMN + 1.3, y - 0.03, end, y + 0.27)), name, 0.9, name=key),
            draw.write(f"${ratio}$", (end + 0.15, y), size=SMALL),
        ]
    return parts
