"""A panel of a figure, with the conventional marks of a physics diagram."""

import math
from collections.abc import Mapping

import numpy as np

from course.drawing import shapes
from course.geometry import Points, Side, arc, arrow_head, normal, points, polar, unit
from figures.kit.labels import SMALL
from figures.kit.page import GUIDE, VECTOR
from figures.kit.strokes import HEAD, MEDIUM, THIN, Strokes


class Panel(Strokes):
    def vector(
        self,
        origin: Points,
        vector: Points,
        role: str,
        label: str = "",
        side: Side | None = None,
        *,
        width: float = 1.3,
        layer: float = VECTOR,
        name: str = "vector",
    ) -> None:
        """An arrow, labelled past its tip, on a compass side of that, or "left" or "right" of its shaft."""
        start, end = points(origin), points(origin) + points(vector)
        tail, tip = self.window(start), self.window(end)
        self.solid(shapes.arrow(tail, tip, width, HEAD * (0.55 + 0.42 * width)), role, layer, name, "arrow")
        if label and isinstance(side, str) and side in ("left", "right"):
            self.label_along(label, [start, end], 0.6, side, role)
        elif label:
            self.label(label, end, tip - tail if side is None else side, role, gap=2.5)

    def axis(self, start: Points, end: Points, label: str = "", side: Side | None = None) -> None:
        """A thin arrowed axis."""
        self.vector(
            start, points(end) - points(start), "ink", label, side, width=0.6, layer=GUIDE, name="axis"
        )

    def dimension(
        self,
        start: Points,
        end: Points,
        label: str,
        role: str = "ink",
        *,
        offset: float = 0.0,
        side: str = "left",
        name: str = "dimension",
    ) -> None:
        """A double arrow for a length, `offset` points to the left of it, with lines back to its ends."""
        a, b = self.window(start), self.window(end)
        shift, heading = normal(b - a) * offset, unit(b - a)
        head = min(4.6, math.hypot(*(b - a)) / 2.5)
        shaft = self.window.data([a + shift + heading * head / 2, b + shift - heading * head / 2])
        self.line(shaft, self.context.colour(role), THIN, name=f"{name} shaft")
        for tip, outwards in ((a, -heading), (b, heading)):
            self.solid(arrow_head(tip + shift, outwards, head), role, VECTOR, name)
            if offset:
                self.guide(self.window.data(tip), self.window.data(tip + shift + unit(shift) * 2.5))
        self.label_along(label, shaft, 0.5, side, role)

    def angle(
        self,
        vertex: Points,
        start: float,
        end: float,
        label: str = "",
        role: str = "ink",
        *,
        radius: float = 18.0,
        arrow: bool = True,
        name: str = "angle",
    ) -> None:
        """An arc between two directions in radians, `radius` points from the vertex."""
        centre = self.window(vertex)
        curve = arc(centre, radius, start, end)
        self.line(self.window.data(curve), self.context.colour(role), 0.7, name=name)
        if arrow and abs(end - start) * radius > 7:
            back = centre + polar(radius, end - math.copysign(4.2 / radius, end - start))
            self.solid(arrow_head(curve[-1], unit(curve[-1] - back), 4.2), role, VECTOR, f"{name} arrow")
        if label:
            middle = polar(1.0, (start + end) / 2)
            self.label(label, self.window.data(centre + radius * middle), middle, role, gap=2.2)

    def right_angle(self, corner: Points, one: Points, other: Points, role: str = "muted") -> None:
        """The mark of a right angle at `corner`, between the directions to two points."""
        mark = shapes.square_corner(self.window(corner), self.window(one), self.window(other), 4.5)
        self.line(self.window.data(mark), self.context.colour(role), THIN, layer=GUIDE, name="right angle")

    def star(self, at: Points, label: str = "", side: Side = "SW", *, radius: float = 4.0) -> None:
        """The Sun as a glowing dot, not to scale."""
        for step in range(8):
            glow = shapes.circle(self.window(at), radius * (1.1 + 0.13 * step))
            self.fill(self.window.data(glow[::3]), "sun", 0.06, layer=VECTOR - 0.1, name="glow")
        self.dot(at, role="sun", radius=radius, name="star")
        if label:
            self.label(label, at, side, gap=radius + 3)

    def towards_reader(self, at: Points, label: str, side: Side = "E", role: str = "basis") -> None:
        """A vector that comes out of the page: a dot in a ring."""
        self.dot(at, role=role, radius=3.6, hollow=True, name="towards the reader")
        self.dot(at, role=role, radius=1.2)
        self.label(label, at, side, role, gap=6)

    @property
    def origin(self) -> tuple[float, float]:
        """Where the axes of a graph cross: at zero if it is in view, else at the low edge."""
        (x0, x1), (y0, y1) = self.window.x, self.window.y
        return (0.0 if x0 <= 0 <= x1 else x0), (0.0 if y0 <= 0 <= y1 else y0)

    def x_mark(
        self, x: float, label: str, role: str = "ink", *, to: float | None = None, side: Side | None = None
    ) -> None:
        """A symbol on the horizontal axis, with a dashed line `to` a height."""
        at = (x, self.origin[1])
        self._tick(at, 0, 2, role)
        if to is not None:
            self.guide(at, (x, to))
        away = "N" if to is not None and to < at[1] else "S"
        self.label(label, at, away if side is None else side, role, gap=4)

    def y_mark(self, y: float, label: str, role: str = "ink", *, to: float | None = None) -> None:
        """A symbol on the vertical axis, with a dashed line `to` an abscissa."""
        at = (self.origin[0], y)
        self._tick(at, 2, 0, role)
        if to is not None:
            self.guide(at, (to, y))
        self.label(label, at, "W", role, gap=4)

    def ticks(self, x: Mapping[float, str], y: Mapping[float, str]) -> None:
        """Numbered ticks along the bottom and the left edge. An empty label makes a minor tick."""
        for value, text in x.items():
            self._numbered((value, self.window.y[0]), text, "S")
        for value, text in y.items():
            self._numbered((self.window.x[0], value), text, "W")

    def _numbered(self, at: tuple[float, float], text: str, side: str) -> None:
        length = 3.0 if text else 1.6
        end = self.offset(at, 0, length) if side == "S" else self.offset(at, length, 0)
        self.line([at, end], "ink", THIN, layer=GUIDE, name="tick")
        if text:
            self.label(text, at, side, size=SMALL, pinned=True)

    def _tick(self, at: tuple[float, float], dx: float, dy: float, role: str) -> None:
        half = np.array([dx, dy])
        ends = self.window(at) - half, self.window(at) + half
        side = normal(half) * MEDIUM / 2.6
        corners = [ends[0] - side, ends[1] - side, ends[1] + side, ends[0] + side, ends[0] - side]
        self.solid(np.array(corners), role, GUIDE, "tick")
