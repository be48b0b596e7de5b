"""Where the lines of a card's text end."""

import re
from collections.abc import Callable
from functools import cache

from course.typesetting.breaks import BARRED, awkwardness

_FORMULA = r"\$(?:\\.|[^$\\])*\$"
_WORD = re.compile(rf"(?:{_FORMULA}|\\.|[^ ])+")  # a formula is one, whatever its spaces
_SPACE = 0.28  # em, at the least
_BEARINGS = 0.2  # em that a line takes beyond its ink
_LINE, _RAGGED = 1000.0, 30.0  # the cost of one more line, and that of an empty one


def broken(markup: str, room: float, width: Callable[[str], float]) -> tuple[str, bool]:
    """`markup` on the fewest lines of `room` ems, of like lengths, and whether no phrase is cut."""
    if "\n" in markup:  # its author chose
        return markup, True
    words, room = _WORD.findall(markup), room - _BEARINGS
    if len(words) < 2 or width(markup) <= room:
        return markup, True
    ends = [-_SPACE, *(width(" ".join(words[:count])) for count in range(1, len(words) + 1))]
    breaks = zip(awkwardness([re.sub(_FORMULA, "x", word) for word in words]), words[1:], strict=True)
    costs = [cost * (3 if after[0] == "$" else 1) for cost, after in breaks] + [0.0]  # "mass m" stays whole

    @cache
    def best(start: int) -> tuple[float, tuple[str, ...]]:
        choices: list[tuple[float, tuple[str, ...]]] = []
        for stop in range(start + 1, len(words) + 1):
            spare = 1 - (ends[stop] - ends[start] - _SPACE) / room
            if spare < 0 and choices:
                break
            cost, rest = best(stop)
            cost += _LINE + costs[stop - 1] + _RAGGED * spare**2
            choices.append((cost, (" ".join(words[start:stop]), *rest)))
        return min(choices, default=(0.0, ()))

    cost, lines = best(0)
    return "\n".join(lines), cost - _LINE * len(lines) < BARRED
