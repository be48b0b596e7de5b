"""The one scene that plays every proof, from its data."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np
from manim import linear

from course.geometry import Array, Box
from course.proofs.proof import Step, read_proof
from course.proofs.terms import Term
from scenes.kit import Bounded, Clip, appear, dim, vanish
from scenes.kit.changes import Change
from scenes.kit.live import Dial
from scenes.kit.part import Part
from scenes.props.proof.board import REASON, plan
from scenes.props.proof.pictures import sketched
from scenes.props.proof.premises import asked, recalled, stated
from scenes.props.proof.row import Formula, Row
from scenes.props.proof.sketch import Piece

SIDE: Box = (-6.5, -3.62, -2.3, 2.25)  # the picture, over the hypotheses
BOARD: Box = (-1.95, -3.62, 6.75, 2.2)
_EARLIER, _UNNAMED = 0.66, 0.5  # the strength of older lines, and of all but the term being named


class Proof(Clip[Bounded]):
    subtitle_room = True

    def construct(self) -> None:
        self.proof = proof = read_proof(self.context)
        self.formulas = {step.name: Formula.of(step, self.context) for step in proof.lines}
        self.questions, taken = asked(self.draw, proof, (SIDE[0], SIDE[1], BOARD[2], SIDE[3]))
        self.board: Box = (*BOARD[:3], BOARD[3] - taken)
        self.plan = plan(list(self.formulas.values()), self.board, self.context)
        self.reminder, foot = recalled(self.draw, proof, SIDE)
        self.sketch = sketched(proof, self.draw, (SIDE[0], foot, SIDE[2], SIDE[3] - taken))
        self.rows: dict[str, Row] = {}
        self.heights: dict[str, Dial] = {}
        self.drawn: list[Piece] = []
        self.glow: list[Part] = []
        self.tell(self.hypotheses, *(_beat(step.name, partial(self.line, step)) for step in proof.lines))

    def hypotheses(self) -> None:
        """Each hypothesis comes with a sentence, and the goal with the last."""
        step = self.proof.opening
        self._head("hypotheses")
        self.statement = stated(self.draw, self.proof, self.board)
        self.sketch.rewind()
        first = self._ask(step)
        rows = dict(enumerate(self.statement, first))
        if self.proof.goal and (last := len(self._script.sentences) - 1) > max(rows):
            rows[last] = rows.pop(max(rows))
        self.play(*self._pieces(["", *step.show], []), appear(rows.pop(first, [])))
        motion = self.sketch.move() + self._elapsed
        if changes := self._lighting(step, first):
            self.play(*changes)
        for index in range(first + 1, max(rows, default=0) + 1):
            self.cue(index + 1)
            self.play(appear(rows.get(index, [])), *self._lighting(step, index))
        self.wait(motion - self._elapsed)
        self._rest(step)

    def line(self, step: Step) -> None:
        if step.number == 1:
            self._head("proof")
        self._ask(step)
        self._make_room(step)
        row = self.rows[step.name] = self._row(step)
        sources = [self.rows[name] for name in step.sources if name in self.rows]
        others = [each for each in self.rows.values() if each is not row and each not in sources]
        self.play(
            appear(row.margins, seconds=0.5),
            *(dim(each.label, each.marks, to=_strength(each), seconds=0.5) for each in others),
            *(dim(each.label, each.marks, to=1.0, seconds=0.5) for each in sources),
            dim([each.margins for each in (*others, *sources)], to=_EARLIER, seconds=0.5),
            *self._pieces(step.show, step.hide),
        )
        self._write(row, sources)
        motion = self.sketch.move() + self._elapsed if step.moves else 0.0
        if step.boxed:
            row.marks += row.box()
            self.show(row.marks[-2:])
        for index in range(len(self._script.sentences)):
            if changes := self._lighting(step, index):
                self.cue(index + 1)
                self.play(*changes)
        self.wait(motion - self._elapsed)
        self._rest(step)

    def _ask(self, step: Step) -> int:
        """Put up the step's question, if it has one, and leave time to think. The result is its sentences."""
        if not step.question:
            return 0
        earlier = [each for each in self.questions.values() if each in self.mobjects]
        self.play(vanish(earlier, seconds=0.4), appear(self.questions[step.name], delay=0.4 * bool(earlier)))
        self.cue(2)
        return 1

    def _write(self, row: Row, sources: list[Row]) -> None:
        """Each clause is made from the one before it, once what cancels there is struck out."""
        offered = [(each, each.formula.result) for each in sources]
        written: list[Part] = []
        for clause in row.clauses():
            if offered:
                self._strike(*offered[0])
            time = self.dial(0.0)
            terms, seconds = row.arrival(clause, offered, time)
            self.add(terms)
            fading = [dim(each.label, each.marks, to=_strength(each), seconds=seconds) for each in sources]
            self.play(time.to(seconds, seconds, linear), *fading)
            written.append(terms)
            offered = [(row, clause), *offered[1:]]
        self.remove(*written)
        self.add(row.label)
        if all(later.sources[:1] != (row.step.name,) for later in self.proof.lines):
            self._strike(row, row.formula.terms)

    def _strike(self, row: Row, terms: list[Term]) -> None:
        if strokes := row.strokes(terms):
            row.marks += strokes
            self.show(*strokes, seconds=0.4, stagger=0.2)

    def _head(self, key: str) -> None:
        if not self.context.has_text(f"heading.{self.beat}"):
            self._turn_heading(self.context.words("proof", key))

    def _heading_texts(self, beats: list[str]) -> list[str]:
        return [self.context.words("proof", "proof"), *super()._heading_texts(beats)]

    def _row(self, step: Step) -> Row:
        slot = self.plan.slots[step.name]
        height = self.heights[step.name] = self.dial(self.plan.pages[step.number - 1][step.name])

        def at(x: float, above: float = 0.0) -> Callable[[], Array]:
            return lambda: np.array([x, height() + above])

        row = Row(self.draw, self.formulas[step.name], slot.size, at(slot.left))
        row.margins.append(self.draw.write(f"({step.number})", at(BOARD[0]), "muted", size=REASON))
        if step.reason:
            left, _, right, top = slot.reason
            style: dict[str, Any] = {"size": REASON, "wrap": right - left}
            trial = self.draw.write(step.reason, (0, 0), **style)
            trial.whole()
            place = at(left, top - trial.bounds[3])
            row.margins.append(self.draw.write(step.reason, place, "muted", **style))
        return row

    def _make_room(self, step: Step) -> None:
        if step.number == 1 and self.statement:
            self.play(vanish(self.statement, seconds=0.4), appear(self.reminder, seconds=0.4))
        page = self.plan.pages[step.number - 1]
        if leaving := [self.rows.pop(name) for name in list(self.rows) if name not in page]:
            self.hide([[row.label, row.margins, row.marks] for row in leaving], seconds=0.4)
            if self.rows:
                self.play(*(self.heights[name].to(page[name], 0.8) for name in self.rows))

    def _pieces(self, show: Sequence[str], hide: Sequence[str]) -> list[Change]:
        coming = [piece for piece in self.sketch.pieces if piece.name in show and piece not in self.drawn]
        going = [piece for piece in self.drawn if piece.name in hide]
        self.drawn = [piece for piece in self.drawn if piece not in going] + coming
        changes = [appear([piece.part for piece in coming], delay=0.4 * bool(going))] if coming else []
        return [*changes, vanish([piece.part for piece in going], seconds=0.4)]

    def _lighting(self, step: Step, sentence: int) -> list[Change]:
        """Dim all but the roles that this sentence names, in the newest line and in the picture."""
        before, named = (
            set(step.light[at].split()) if 0 <= at < len(step.light) else set()
            for at in (sentence - 1, sentence)
        )
        return [] if before == named else self._lit(step, named)

    def _lit(self, step: Step, named: set[str], over: bool = False) -> list[Change]:
        changes = [vanish(self.glow, seconds=0.4)]
        newest = self.rows.get(step.name)
        self.glow = [part for role in sorted(named) for part in newest.glow(role)] if newest else []
        for row in self.rows.values():
            strength = 1.0 if row is newest or over else _strength(row)
            changes.append(dim(row.marks, to=strength, seconds=0.4))
            changes.append(dim(row.label, to=strength * (0.7 if self.glow else 1.0), seconds=0.4))
            changes += [dim(row.margins, to=1.0, seconds=0.4)] if over else []
        pointed = any(piece.roles & named for piece in self.drawn)
        for piece in self.drawn:
            changes.append(
                dim(piece.part, to=_UNNAMED if pointed and not piece.roles & named else 1, seconds=0.4)
            )
        return [*changes, appear(self.glow, seconds=0.4)]

    def _rest(self, step: Step) -> None:
        """A beat ends with the lights off, so that a slide stops on the whole line."""
        if any(step.light):
            self.wait(self.left() - 0.4 if self.left() > 1 else 0.0)
        self.play(*self._lit(step, set(), over=step is self.proof.lines[-1]))


def _strength(older: Row) -> float:
    return 1.0 if older.step.boxed else _EARLIER


def _beat(name: str, tell: Callable[[], None]) -> Callable[[], None]:
    def beat() -> None:
        tell()

    beat.__name__ = name
    return beat
