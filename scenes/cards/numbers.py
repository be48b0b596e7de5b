"""Worked numbers in a lecture: the formula and its data, then the result."""

from functools import partial

from course.values import Value, worked
from scenes.cards.card import Card, Step, extent, pages
from scenes.kit import NORMAL, STAGE, Bounded
from scenes.kit.label import Label

_WIDTH = STAGE[2] - STAGE[0]
_GAP = 0.8  # between two data
_READING = 0.3  # s of silence for each datum


class Parameters(Bounded):
    """Worked values, each with the unit of its result, or "" for its own."""

    topic: str = ""
    table: str = ""  # of the texts that hold its words
    values: tuple[str, ...] = ()
    units: tuple[str, ...] = ()


class Numbers(Card[Parameters]):
    def construct(self) -> None:
        steps, key = {}, f"lecture.numbers.{self.p.topic}"
        for name, unit in zip(self.p.values, self.p.units, strict=True):
            value = worked(self.context, name)
            result = value.math_in(unit) if unit else value.math
            narration = self.sentences(f"{key}.narration.{name}", self.p.table, result=f"${result}$")
            steps[name] = Step(narration, partial(self.work_out, name, value, result))
        self.present(self.words(f"{key}.title", self.p.table), steps)

    def work_out(self, name: str, value: Value, result: str) -> None:
        draw, heading = self.draw, self._subject(name)
        if self.beats:
            self.clear_stage()
        write = partial(draw.label, f"${value.equation}$", (0, 0.42), gap=0, fit=_WIDTH)
        equation = write(size=0.62 * min(1, 1.75 / extent(write(size=0.62))[1]))
        answer = draw.label(f"${value.symbol} approx {result}$", (0, -2.85), "C", "accent", size=0.66, gap=0)
        self.show(
            draw.write(heading, (0, 1.72), "muted", align="center", size=NORMAL, fit=_WIDTH),
            equation,
            self._data(value),
            seconds=0.6,
            stagger=0.4,
        )
        self.wait(self.left(1) + _READING * len(value.data))
        self.cue(2)
        self.show(answer, draw.frame(answer), seconds=0.6, stagger=0.4)
        self.hold()

    def _subject(self, name: str) -> str:
        """The lecture's own name for a value, or else its title in the table of values."""
        table, key = self.p.table, f"lecture.numbers.{self.p.topic}.heading.{name}"
        if self.context.fact(f"text:{table}:{key}"):
            return self.words(key, table)
        return self.context.words("values", f"title.{name}")

    def _data(self, value: Value) -> list[Label]:
        """The data in centred rows."""
        write = partial(self.draw.write, role="muted", size=0.34)
        texts = [f"${datum.equation}$" for datum in value.data]
        widths = {text: extent(write(text, (0, 0)))[0] + _GAP for text in texts}
        rows = [texts]
        for most in range(len(texts), 0, -1):
            rows = [list(row) for row in pages(texts, most)]
            if all(sum(map(widths.__getitem__, row)) - _GAP <= _WIDTH for row in rows):
                break
        labels = []
        for index, row in enumerate(rows):
            left, level = (
                (_GAP - sum(widths[text] for text in row)) / 2,
                -1.4 + (len(rows) / 2 - 0.5 - index) * 0.55,
            )
            for text in row:
                labels.append(write(text, (left, level)))
                left += widths[text]
        return labels
