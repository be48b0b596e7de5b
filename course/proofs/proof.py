"""A proof as it is shown: its lines with their values and in the course's language."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from course.context import Context
from course.exercises import DATA
from course.proofs import PREMISES
from course.typesetting.markup import unstruck
from course.typesetting.to_typst import string
from course.values import datum, worked

HYPOTHESES = "hypotheses"  # the first beat. Each line is then a beat of its own name


@dataclass(frozen=True)
class Step:
    """A line, or the hypotheses, which have no formula."""

    name: str
    number: int
    formula: str  # with `cancel(…)` round what the step from this line strikes out
    code: tuple[str, ...]  # the lines of a program, in place of a formula
    reason: str
    question: str  # of an exercise: the first sentence of its narration, which stays over the board
    sources: tuple[str, ...]  # the line that it is made from, then those that are put into it
    light: tuple[str, ...]  # for each sentence, the roles that it names
    show: tuple[str, ...]  # the parts of the picture that come in
    hide: tuple[str, ...]
    moves: bool
    boxed: bool
    within: float  # the relative error that its `approx` allows
    unchecked: str  # why no test can check it

    @property
    def markup(self) -> str:
        """The line with nothing struck out."""
        if self.code:  # Typst would drop a leading space
            return "\n".join(f"$mono({string(line.replace(' ', chr(0xA0)))})$" for line in self.code)
        return f"${unstruck(self.formula)}$"


@dataclass(frozen=True)
class Proof:
    picture: str
    goal: str
    premises: tuple[tuple[str, str], ...]  # a heading such as "Système", and its words
    opening: Step
    lines: tuple[Step, ...]


def read_proof(context: Context) -> Proof:
    """The proof of the context's item. Its texts gain the gaps of `values`, and each line's number."""
    data = context.fact("proof")
    names = [line["name"] for line in data["line"]]
    context.bind(**{name.replace("-", "_"): f"({number})" for number, name in enumerate(names, 1)})
    context.bind(**{gap: _value(context, *given.split()) for gap, given in data.get("values", {}).items()})
    context.bind(
        constant=string(context.words("common", "constant")), curl=string(context.words("proof", "curl"))
    )
    lines = [_step(context, line, at + 1, names[:at][-1:]) for at, line in enumerate(data["line"])]
    given = [key for key in PREMISES if context.has_text(key)]
    return Proof(
        data.get("picture", ""),
        context.text("goal") if context.has_text("goal") else "",
        tuple((context.words("proof", key), context.text(key)) for key in given),
        _step(context, {**data, "name": HYPOTHESES}, 0, []),
        tuple(lines),
    )


def _step(context: Context, line: Mapping[str, Any], number: int, previous: list[str]) -> Step:
    formula = re.sub(r"\{(\w+)\}", lambda gap: context.bound.get(gap[1], gap[0]), line.get("formula", ""))
    return Step(
        line["name"],
        number,
        formula,
        tuple(line.get("code", "").strip("\n").splitlines()),
        context.text(key) if context.has_text(key := f"reason.{line['name']}") else "",
        context.lines(f"narration.{line['name']}")[0] if line.get("asks") else "",
        tuple(line.get("from", previous)),
        tuple(line.get("light", ())),
        tuple(line.get("show", ())),
        tuple(line.get("hide", ())),
        line.get("moves", False),
        line.get("boxed", False),
        line.get("within", 0.0),
        line.get("unchecked", ""),
    )


def _value(context: Context, name: str, unit: str = "") -> str:
    value = datum(context, name) if name in DATA else worked(context, name)
    return value.math_in(unit) if unit else value.math
