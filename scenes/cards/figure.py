"""A figure in a lecture: first without its answers, then whole, with a remark for each sentence."""

from functools import partial

from manim import ImageMobject, smooth

from course.geometry import Box
from scenes.cards.card import Card, Step, extent
from scenes.cards.picture import fitted, picture
from scenes.kit import NORMAL, Bounded, appear, vanish
from scenes.kit.changes import Change
from scenes.kit.label import Label
from scenes.kit.screen import THIN

_WHOLE: Box = (-6.8, -3.7, 6.8, 2.35)
_BESIDE_A_COLUMN: Box = (-6.7, -3.7, 1.5, 2.35)
_COLUMN, _MIDDLE = 2.2, -0.68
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
    return fitted(aspect, _BESIDE_A_COLUMN if commented and aspect <= _WIDE else _WHOLE)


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
        texts, wide = self._remarks(), self.p.aspect > _WIDE
        remarks = (
            [self._masthead.write(text, role="accent") for text in texts] if wide else self._column(texts)
        )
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

    def _remarks(self) -> list[str]:
        return self.sentences("lecture.remarks", f"figures/{self.p.source}") if self.p.source else []

    def _heading_texts(self, beats: list[str]) -> list[str]:
        return self._remarks() if self.p.aspect > _WIDE else []

    def _column(self, texts: list[str]) -> list[Label]:
        def write(text: str, top: float) -> Label:
            return self.paragraph(text, _COLUMN + 0.3, top, (6.4 - _COLUMN, 1.6), NORMAL)

        heights = [extent(write(text, 0))[1] for text in texts]
        gap = min(0.7, (5.6 - sum(heights)) / len(texts))
        top = _MIDDLE + (sum(heights) + gap * (len(texts) - 1)) / 2
        self.add(self.draw.line([(_COLUMN, top + 0.15), (_COLUMN, 2 * _MIDDLE - top - 0.15)], "faint", THIN))
        return [write(text, top - sum(heights[:row]) - gap * row) for row, text in enumerate(texts)]


def _dissolve(image: ImageMobject, share: float) -> None:
    image.pixel_array[..., 3] = round(255 * smooth(share))
