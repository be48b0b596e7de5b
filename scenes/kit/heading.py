"""Where a clip's title and the heading of each beat go."""

from collections.abc import Sequence

from scenes.kit.label import Label
from scenes.kit.live import Moving
from scenes.kit.part import Part
from scenes.kit.pen import Pen
from scenes.kit.screen import HEADLINE, LARGE, SMALLEST, STAGE, THIN

_LEFT, _WIDTH = STAGE[0], STAGE[2] - STAGE[0]
_TITLE, _HEADING, _GAP = 0.37, 0.33, 0.5


class Heading:
    """Two lines, or one in a lifted picture. There, texts too long to share a line take two small ones."""

    def __init__(self, pen: Pen, title: str, headings: Sequence[str]) -> None:
        self._pen, self._title, self._left = pen, title, _LEFT
        self._lines = (3.2, LARGE), (2.66, 0.36)  # the baseline and the type size of each
        if not pen.screen.lift:
            return
        self._lines = (HEADLINE, _TITLE), (HEADLINE, _HEADING)
        if title and headings:
            taken = pen.width(title) * _TITLE + _GAP
            if taken + max(map(pen.width, headings)) * SMALLEST <= _WIDTH:
                self._left += taken
            else:
                self._lines = (HEADLINE + 0.19, SMALLEST), (HEADLINE - 0.13, SMALLEST)

    def title(self) -> list[Part]:
        if not self._title:
            return []
        (y, size), x = self._lines[0], self._left - _GAP / 2
        parts: list[Part] = [self._pen.write(self._title, (_LEFT, y), size=size, fit=_WIDTH, name="title")]
        if self._left > _LEFT:
            parts.append(self._pen.line([(x, y - 0.07), (x, y + 0.29)], "accent", THIN, name="title"))
        return parts

    def write(self, text: str, opacity: Moving[float] = 1.0, role: str = "muted") -> Label:
        (y, size), room = self._lines[1], STAGE[2] - self._left
        at = self._left, y
        return self._pen.write(text, at, role, size=size, fit=room, opacity=opacity, name="heading")
