"""What all cards share: beats and texts that are chosen when the lecture is put together."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, TypeVar

from course.context import Context
from course.parameters import Bounded
from scenes.cards.lines import broken
from scenes.kit.clip import Clip
from scenes.kit.label import Label
from scenes.kit.screen import LARGE, SMALLEST

P = TypeVar("P", bound=Bounded)
T = TypeVar("T")
CAPITAL = 0.7  # its height, in ems
_ENDLESS = 1000.0  # ems of a line that is never wrapped


class Step(NamedTuple):
    """A beat: its sentences, and what happens while they are said."""

    narration: Sequence[str]
    act: Callable[[], None]


class _Scripted(Context):
    """Another context, with some texts laid over its own."""

    def __init__(self, context: Context, texts: Mapping[str, Sequence[str]]) -> None:
        self._under, self._texts = context, texts
        super().__init__(context.item)
        self.bound = context.bound

    def fact(self, key: str) -> Any:
        return self._under.fact(key)

    def has_text(self, key: str) -> bool:
        return key in self._texts

    def lines(self, key: str, **values: object) -> list[str]:
        return list(self._texts[key])


class Card(Clip[P]):
    subtitle_room = True

    def words(self, key: str, table: str = "cards", **values: object) -> str:
        return self.context.words(table, key, **values)

    def sentences(self, key: str, table: str = "cards", **values: object) -> list[str]:
        return self.words(key, table, **values).split("\n")

    def present(self, title: str, steps: Mapping[str, Step]) -> None:
        """`tell`, for beats that are known only now."""
        texts = {f"narration.{name}": step.narration for name, step in steps.items()}
        self.context = _Scripted(self.context, texts | ({"title": [title]} if title else {}))
        self.text = self.context.text
        self.tell(*(_named(name, step.act) for name, step in steps.items()))

    def paragraph(
        self, text: str, left: float, top: float, room: tuple[float, float], size: float, role: str = "ink"
    ) -> Label:
        """Wrapped text with its capitals under a corner, in the largest type up to `size` that fits."""

        def ems(words: str) -> float:  # without the space, a lone "A" would be taken for a symbol
            return extent(self.draw.write(words + " ", (0, 0), size=1.0, wrap=_ENDLESS))[0]

        if size > LARGE:  # a title would rather be a little smaller than cut a phrase
            sizes = size, 0.92 * size, 0.85 * size
            size = next((each for each in sizes if broken(text, room[0] / each, ems)[1]), size)
        while True:
            lines, _ = broken(text, room[0] / size, ems)
            label = self.draw.write(lines, (left, top - CAPITAL * size), role, size=size, wrap=room[0])
            width, height = extent(label)
            if (width <= room[0] + 0.05 and height <= room[1]) or size < SMALLEST / 2:
                return label
            size *= 0.92


def extent(label: Label) -> tuple[float, float]:
    label.whole()
    x0, y0, x1, y1 = label.bounds
    return x1 - x0, y1 - y0


def pages(rows: Sequence[T], most: int) -> list[Sequence[T]]:
    """The rows shared out evenly over the fewest pages."""
    count = math.ceil(len(rows) / most)
    return [
        rows[math.ceil(len(rows) * page / count) : math.ceil(len(rows) * (page + 1) / count)]
        for page in range(count)
    ]


def _named(name: str, act: Callable[[], None]) -> Callable[[], None]:
    def beat() -> None:
        act()

    beat.__name__ = name
    return beat
