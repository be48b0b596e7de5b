"""A lecture's results, or Kepler's laws: each in words and then as a formula."""

from functools import partial

from scenes.cards.card import Card, Step, extent, pages
from scenes.kit import LARGE, NORMAL, STAGE, Bounded
from scenes.kit.screen import THIN

_LEFT, _RIGHT, _FORMULAS = STAGE[0], STAGE[2], 0.3
_TOP, _HEIGHT = 2.25, 5.98


class Parameters(Bounded):
    words: str = "summary"  # the table of its title and its first sentence
    results: tuple[str, ...] = ()
    formulas: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()  # of the texts that hold their words


class Summary(Card[Parameters]):
    def construct(self) -> None:
        steps: dict[str, Step] = {}
        for page in pages(list(zip(self.p.results, self.p.formulas, strict=True)), 4):
            for row, (name, formula) in enumerate(page):
                lead = [] if steps else [self.words(f"{self.p.words}.lead")]
                narration = [*lead, *self.about(name, "narration").split("\n")]
                steps[name] = Step(narration, partial(self.recall, name, formula, row, len(page)))
        self.present(self.words(f"{self.p.words}.title"), steps)

    def about(self, result: str, key: str) -> str:
        return self.words(f"lecture.result.{result}.{key}", self.p.tables[self.p.results.index(result)])

    def recall(self, name: str, formula: str, row: int, rows: int) -> None:
        draw, first = self.draw, not self.beats
        if not row and not first:
            self.clear_stage()
        height = min(_HEIGHT / rows, 2.1)
        top = _TOP - row * height
        room = _FORMULAS - _LEFT - 0.4, 0.85
        statement = partial(self.paragraph, self.about(name, "statement"), _LEFT)
        level = top - (height - extent(statement(0, room, 0.31))[1] - 0.5) / 2 - 0.28
        self.show(
            draw.line([(_LEFT, top), (_RIGHT, top)], "faint", THIN),
            draw.write(self.about(name, "name"), (_LEFT, level), "accent", size=NORMAL, fit=room[0]),
            statement(level - 0.22, room, 0.31),
            seconds=0.6,
            stagger=0.2,
        )
        self.cue(2 + first)
        markup = "$" + formula.replace("{constant}", f'"{self.context.words("common", "constant")}"') + "$"
        write = partial(draw.label, markup, (_FORMULAS, top - height / 2), "E", gap=0, fit=_RIGHT - _FORMULAS)
        size = LARGE * min(1, (height - 0.36) / extent(write(size=LARGE))[1])
        self.show(write(size=size), seconds=0.6)
        self.wait(min(self.left() + (3.0 if row == rows - 1 else 0.6), 7.2))
