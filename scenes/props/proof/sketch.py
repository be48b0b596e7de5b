"""The picture beside a proof: parts that light up by role, and one motion."""

from collections.abc import Callable
from typing import Any, NamedTuple

from course.geometry import Box, Points, Side, Window, normal, points
from scenes.kit.changes import Parts, flatten
from scenes.kit.diagram import Diagram, derive
from scenes.kit.live import Clock, Moving
from scenes.kit.part import Part
from scenes.kit.pen import Place
from scenes.kit.screen import VECTOR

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
        self.add(role, self.draw.dot(at, role, 0.085), self.label(text, at, side, role, gap=0.2), name=name)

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
        thin = {"width": 4.0, "layer": VECTOR + 0.2} if role == "basis" else {}
        shaft = self.draw.vector(origin, vector, role, **thin | style)
        self.add(role, shaft, self.label(text, spot, away, role), name=name)

    def length(self, role: str, start: Place, end: Place, text: str, side: float = 1, name: str = "") -> None:
        self.add(
            role, self.draw.dimension(start, end, text, role, side=side, size=LABEL, halo=False), name=name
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
