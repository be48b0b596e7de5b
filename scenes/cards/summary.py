"""A lecture's results, or Kepler's laws: each in words and then as a formula."""

from collections.abc import Sequence
from functools import partial

from scenes.cards.card import Card, Step, extent, pages
from scenes.kit import LARGE, NORMAL, STAGE, Bounded, dim
from scenes.kit.changes import flatten
from scenes.kit.part import Part
from scenes.kit.screen import THIN

_LEFT, _RIGHT, _FORMULAS = STAGE[0], STAGE[2], 0.3
_TOP, _HEIGHT = 2.25, 5.98
_WAITING = 0.25  # the strength of what is yet to be said


class Parameters(Bounded):
    words: str = "summary"  # the table of its title and its first sentence
    results: tuple[str, ...] = ()
    formulas: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()  # of the texts that hold their words


class Summary(Card[Parameters]):
    def construct(self) -> None:
        steps: dict[str, Step] = {}
        for page in pages(self.p.results, 4):
            for row, name in enumerate(page):
                lead = [] if steps else [self.words(f"{self.p.words}.lead")]
                narration = [*lead, *self.about(name, "narration").split("\n")]
                steps[name] = Step(narration, partial(self.recall, page, row))
        self.present(self.words(f"{self.p.words}.title"), steps)

    def about(self, result: str, key: str) -> str:
        return self.words(f"lecture.result.{result}.{key}", self.p.tables[self.p.results.index(result)])

    def recall(self, page: Sequence[str], row: int) -> None:
        """A page comes whole but faint, and each row is lit in its turn."""
        first, changes = not self.beats, []
        if not row:
            if not first:
                self.clear_stage()
            self.rows = [self._row(name, index, len(page)) for index, name in enumerate(page)]
            waiting = [*self.rows[0][1:], *self.rows[1:]]
            for part in flatten(self.rows):
                part.presence = 0.0
            changes.append(dim(waiting, to=_WAITING))
        words, formula = self.rows[row]
        self.play(dim(words, to=1), *changes)
        self.cue(2 + first)
        self.play(dim(formula, to=1))
        self.wait(min(self.left() + (3.0 if row == len(page) - 1 else 0.6), 7.2))

    def _row(self, name: str, row: int, rows: int) -> tuple[list[Part], Part]:
        """Its rule and its words, then its formula."""
        draw, height = self.draw, min(_HEIGHT / rows, 2.1)
        top = _TOP - row * height
        room = _FORMULAS - _LEFT - 0.4, 0.85
        statement = partial(self.paragraph, self.about(name, "statement"), _LEFT)
        level = top - (height - extent(statement(0, room, 0.31))[1] - 0.5) / 2 - 0.28
        words = [
            draw.line([(_LEFT, top), (_RIGHT, top)], "faint", THIN),
            draw.write(self.about(name, "name"), (_LEFT, level), "accent", size=NORMAL, fit=room[0]),
            statement(level - 0.22, room, 0.31),
        ]
        formula = self.p.formulas[self.p.results.index(name)]
        markup = "$" + formula.replace("{constant}", f'"{self.context.words("common", "constant")}"') + "$"
        write = partial(draw.label, markup, (_FORMULAS, top - height / 2), "E", gap=0, fit=_RIGHT - _FORMULAS)
        return words, write(size=LARGE * min(1, (height - 0.36) / extent(write(size=LARGE))[1]))
