"""A figure in a lecture. It is built up and lit as it is described, with a remark for each sentence."""

from collections.abc import Callable

import numpy as np
from manim import ImageMobject, smooth
from PIL import Image

from course.geometry import Box
from scenes.cards.card import Card, Step, extent
from scenes.cards.picture import fitted, picture
from scenes.kit import NORMAL, Bounded, appear, dim
from scenes.kit.changes import Change
from scenes.kit.label import Label
from scenes.kit.screen import THIN

_WHOLE: Box = (-6.55, -3.72, 6.55, 2.36)  # with the picture's own border, its ink keeps to the stage
_BESIDE_A_COLUMN: Box = (-6.55, -3.72, 1.95, 2.36)
_COLUMN, _MIDDLE = 2.2, -0.68
_WIDE = 1.6  # width to height, beyond which a figure leaves no room for a column
_SHADES = 6  # of a dissolve: each is a whole picture to draw and to encode
_LEAST_VIEW, _LAST_LOOK = 1.6, 2.4  # s


class Parameters(Bounded):
    """`source` names our own commentary. A figure that has none is read its `caption`."""

    source: str = ""
    title: str = ""
    caption: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()  # those of each sentence
    column: bool = False
    pictures: tuple[str, ...] = ()  # paths
    aspects: tuple[float, ...] = ()
    cues: tuple[int, ...] = ()  # the sentence of each picture


def has_column(aspects: list[float]) -> bool:
    """Whether a commentary finds room beside slides of these shapes."""
    return max(aspects) <= _WIDE


def figure_box(aspect: float, column: bool) -> Box:
    """Where on the screen a figure goes."""
    return fitted(aspect, _BESIDE_A_COLUMN if column else _WHOLE)


class Figure(Card[Parameters]):
    def construct(self) -> None:
        p = self.p
        self.narration = self.sentences("lecture.narration", f"figures/{p.source}") if p.source else p.caption
        self.present(p.title, {"figure": Step(self.narration, self.comment)})

    def comment(self) -> None:
        p, texts, count = self.p, self._remarks(), len(self.narration)
        remarks = (
            self._column(texts) if p.column else [self._masthead.write(text, role="accent") for text in texts]
        )
        self.image = self._picture(0)
        self.add(self.image, *remarks[:1])
        for number in range(1, count + 1):
            self.cue(number)
            changes = []
            if 1 < number <= len(remarks):
                changes.append(appear(remarks[number - 1], seconds=0.4))
                if p.column:
                    changes.append(dim(remarks[number - 2], to=0.55, seconds=0.4))
                else:
                    self.remove(remarks[number - 2])
            due = [index for index, cue in enumerate(p.cues) if cue == number]
            share = max(self.left(number) / max(1, len(due)), _LEAST_VIEW)
            for index in due:
                if index:
                    self.play(self._turn_to(index), *changes)
                    changes = []
                if index != due[-1]:
                    self.wait(share - 0.4)
            if changes:
                self.play(*changes)
        self.wait(self.left())
        ending = [self._turn_to(index) for index, cue in enumerate(p.cues) if cue > count]
        if ending := ending + [dim(remarks, to=1, seconds=0.4)] * p.column:
            self.play(*ending)
        self._silence = self._elapsed, self._elapsed + _LAST_LOOK
        self.wait(_LAST_LOOK)

    def _picture(self, index: int) -> ImageMobject:
        return picture(self.p.pictures[index], figure_box(self.p.aspects[index], self.p.column))

    def _turn_to(self, index: int) -> Change:
        """The last picture dissolves into this one; or, from another slide, gives way to it."""

        def begin() -> Callable[[float], None]:
            old, self.image = self.image, self._picture(index)
            self.remove(old)
            self.add(self.image)
            image, after = self.image, Image.fromarray(self.image.pixel_array)
            before = Image.fromarray(old.pixel_array)
            if before.size != after.size:
                before = Image.blend(
                    Image.new("RGBA", after.size, self.context.colour("background")), after, 0.3
                )
            shades = [-1]

            def dissolve(share: float) -> None:
                if (shade := round(_SHADES * smooth(share))) != shades[0]:
                    shades[0], image.pixel_array = (
                        shade,
                        np.array(Image.blend(before, after, shade / _SHADES)),
                    )

            return dissolve

        return Change(begin, 0.4)

    def _remarks(self) -> list[str]:
        return self.sentences("lecture.remarks", f"figures/{self.p.source}") if self.p.source else []

    def _heading_texts(self, beats: list[str]) -> list[str]:
        return [] if self.p.column else self._remarks()

    def _column(self, texts: list[str]) -> list[Label]:
        def write(text: str, top: float) -> Label:
            return self.paragraph(text, _COLUMN + 0.3, top, (6.5 - _COLUMN, 5.0 / len(texts) + 0.2), NORMAL)

        heights = [extent(write(text, 0))[1] for text in texts]
        gap = min(0.7, (5.8 - sum(heights)) / max(1, len(texts) - 1))
        top = _MIDDLE + (sum(heights) + gap * (len(texts) - 1)) / 2
        self.add(self.draw.line([(_COLUMN, top + 0.1), (_COLUMN, 2 * _MIDDLE - top - 0.1)], "faint", THIN))
        return [write(text, top - sum(heights[:row]) - gap * row) for row, text in enumerate(texts)]
