"""The picture beside a proof: parts that light up by role, and one motion."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from course.geometry import Box, Points, Side, Window, arc, normal, points, polar
from scenes.kit.changes import Parts, flatten
from scenes.kit.diagram import Diagram, derive
from scenes.kit.live import Clock, Moving
from scenes.kit.part import Part
from scenes.kit.pen import Place
from scenes.kit.screen import GUIDE, VECTOR

LABEL = 0.33  # the type size in a picture


class Piece(NamedTuple):
    part: Part
    roles: frozenset[str]
    name: str


class Sketch:
    """A picture's function draws with `draw`, inside `box`, and hands each part to `add`."""

    def __init__(self, draw: Diagram, box: Box) -> None:
        self.draw, self.box, self.context = draw, box, draw.context
        self.pieces: list[Piece] = []
        self._motion: tuple[Clock, float, float, float] | None = None

    def add(self, roles: str, *parts: Parts, name: str = "") -> None:
        """Parts that light up with any of `roles`. With a `name`, they wait for a line's `show`."""
        found = [part for part in flatten(parts) if isinstance(part, Part)]
        self.pieces += [Piece(part, frozenset(roles.split()), name) for part in found]

    def label(self, text: str, at: Place, side: Moving[Side], role: str = "ink", **style: Any) -> Part:
        """A label of the pictures' size. It is yet to be added."""
        return self.draw.label(text, at, side, role, **{"size": LABEL, "gap": 0.12, "halo": False, **style})

    def point(self, at: Place, text: str, side: Moving[Side], role: str = "ink", name: str = "") -> None:
        label = [self.label(text, at, side, role, gap=0.2)] if text else []
        self.add(role, self.draw.dot(at, role, 0.085), label, name=name)

    def star(self, at: Place, text: str = "$O$", side: Moving[Side] = "S") -> None:
        self.add("sun", self.draw.star(at, 0.14), self.label(text, at, side, gap=0.25))

    def arrow(
        self,
        role: str,
        origin: Place,
        vector: Place,
        text: str,
        side: float = 0,
        name: str = "",
        **style: Any,
    ) -> None:
        """A vector, labelled past its tip, on its left (`side=1`) or on its right (-1)."""
        spot = derive(lambda tail, step: points(tail) + (0.72 if side else 1) * points(step), origin, vector)
        away = derive(lambda step: side * normal(step), vector) if side else vector
        thin: dict[str, Any] = {"width": 4.0, "layer": VECTOR + 0.2} if role == "basis" else {}
        shaft = self.draw.vector(origin, vector, role, **thin | style)
        self.add(role, shaft, [self.label(text, spot, away, role, gap=0.15)] if text else [], name=name)

    def length(self, role: str, start: Place, end: Place, text: str, side: float = 1, name: str = "") -> None:
        parts = self.draw.dimension(start, end, text, role, side=side, size=LABEL, halo=False)
        self.add(role, parts[: 2 if text else 1], name=name)

    def angle(
        self,
        role: str,
        vertex: Points,
        start: float,
        end: float,
        text: str,
        radius: float = 0.5,
        name: str = "",
    ) -> None:
        middle = polar(1.0, (start + end) / 2)
        label = self.label(text, points(vertex) + radius * middle, middle, role, gap=0.08)
        self.add(
            role, self.draw.line(arc(vertex, radius, start, end), role, 2.5, name="angle"), label, name=name
        )

    def split(self, share: float) -> tuple[Box, Box]:
        """The upper `share` of the box, and the rest."""
        x0, y0, x1, y1 = self.box
        cut = y1 - share * (y1 - y0)
        return (x0, cut + 0.08, x1, y1), (x0, y0, x1, cut - 0.08)

    def graph(self, box: Box, x: tuple[float, float], y: tuple[float, float], across: str, up: str) -> Window:
        """Arrowed axes that cross at zero, with room on the left for a tick's label."""
        window = Window((box[0] + 0.4, box[1] + 0.08, box[2] - 0.35, box[3] - 0.25), x, y)
        (x0, y0, x1, y1), origin = window.box, window((0, 0))
        for tail, tip, text in (
            ((x0, origin[1]), (x1 + 0.2, origin[1]), across),
            ((origin[0], y0), (origin[0], y1 + 0.2), up),
        ):
            self.add(
                "", self.draw.vector(tail, np.subtract(tip, tail), "muted", 2.6, layer=GUIDE, name="axis")
            )
            self.add("", [self.label(text, tip, "N" if tip[1] == tail[1] else "E")] if text else [])
        return window

    def curve(
        self, role: str, graph: Window, x: ArrayLike, y: ArrayLike, width: float = 4, name: str = ""
    ) -> None:
        self.add(
            role, self.draw.line(graph(np.column_stack([x, y])), role, width, within=graph.box), name=name
        )

    def view(self, *contents: Points, margin: float = 0.5) -> Window:
        """The largest view of equal aspect that shows `contents` and leaves a margin for labels."""
        return Window.around(self.box, *contents, margin=margin)

    def words(self, key: str) -> str:
        return self.context.words("proof", key)

    def time(self, start: float, end: float, seconds: float = 6.0) -> Clock:
        """Physical time, which runs once while the hypotheses are told. The lines are about its end."""
        clock = Clock(self.draw.timeline, end, "")
        self._motion = clock, start, end, seconds
        return clock

    def rewind(self) -> None:
        if self._motion:
            self._motion[0].set(self._motion[1])

    def move(self) -> float:
        """Start the motion. The result is the seconds that it takes."""
        if not self._motion:
            return 0.0
        clock, start, end, seconds = self._motion
        return clock.run((end - start) / seconds, start=start, until=end).remaining


Picture = Callable[[Sketch], None]
