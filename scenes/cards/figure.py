"""A figure in a lecture: first without its answers, then whole, with a remark for each sentence."""

from functools import partial

from manim import ImageMobject, smooth

from course.geometry import Box
from scenes.cards.card import Card, Step, extent
from scenes.cards.picture import fitted, picture
from scenes.kit import NORMAL, STAGE, Bounded, appear, vanish
from scenes.kit.changes import Change
from scenes.kit.label import Label
from scenes.kit.screen import THIN

_WHOLE: Box = (-6.8, -3.85, 6.8, 2.8)
_UNDER_A_LINE: Box = (-6.8, -3.85, 6.8, 2.35)
_BESIDE_A_COLUMN: Box = (-6.7, -3.75, 1.5, 2.75)
_COLUMN = 2.2
_WIDE = 1.5  # width to height, beyond which a figure leaves no room for a column


class Parameters(Bounded):
    """`source` names our own commentary. A figure that has none is read its `caption`."""

    source: str = ""
    title: str = ""
    caption: tuple[str, ...] = ()
    aspect: float = 1.0
    whole: str = ""  # the path of the figure's image
    question: str = ""  # and of its student version


def figure_box(aspect: float, commented: bool) -> Box:
    """Where on the screen a figure goes."""
    return fitted(aspect, _WHOLE if not commented else _UNDER_A_LINE if aspect > _WIDE else _BESIDE_A_COLUMN)


class Figure(Card[Parameters]):
    def construct(self) -> None:
        p = self.p
        self.box = figure_box(p.aspect, bool(p.source))
        narration = self.sentences("lecture.narration", f"figures/{p.source}") if p.source else p.caption
        self.present(p.title, {"figure": Step(narration, self.comment if p.source else self.display)})

    def display(self) -> None:
        self.add(picture(self.p.whole, self.box))
        self.wait(max(self.left() + 2, 10))

    def comment(self) -> None:
        question, whole = picture(self.p.question, self.box), picture(self.p.whole, self.box)
        texts = self.sentences("lecture.remarks", f"figures/{self.p.source}")
        wide = self.p.aspect > _WIDE
        remarks = [self._line(text) for text in texts] if wide else self._column(texts)
        self.add(question, remarks[0])
        for number, remark in enumerate(remarks[1:], 1):
            self.cue(number + 1)
            if wide:
                self.play(vanish(remarks[number - 1], seconds=0.2))
            changes = [appear(remark, seconds=0.4)]
            if number == 1:
                self.add(whole)
                changes.append(Change(lambda: partial(_dissolve, whole), 0.4))
            self.play(*changes)
            self.remove(question)
        self.wait(self.left() + 0.6)

    def _line(self, text: str) -> Label:
        return self.draw.write(text, (STAGE[0], 2.62), "accent", size=0.36, wrap=40)

    def _column(self, texts: list[str]) -> list[Label]:
        def write(text: str, top: float) -> Label:
            return self.paragraph(text, _COLUMN + 0.3, top, (6.4 - _COLUMN, 1.6), NORMAL)

        heights = [extent(write(text, 0))[1] for text in texts]
        gap = min(0.7, (5.8 - sum(heights)) / len(texts))
        top = -0.5 + (sum(heights) + gap * (len(texts) - 1)) / 2
        self.add(self.draw.line([(_COLUMN, top + 0.15), (_COLUMN, -1.15 - top)], "faint", THIN))
        return [write(text, top - sum(heights[:row]) - gap * row) for row, text in enumerate(texts)]


def _dissolve(image: ImageMobject, share: float) -> None:
    image.pixel_array[..., 3] = round(255 * smooth(share))
