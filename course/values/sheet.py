"""The data that one worked value reads."""

import math

from course.context import Context
from course.exercises import DATA
from course.values.value import Value

_MOST_FIGURES = 7


def datum(context: Context, name: str) -> Value:
    """A datum of `course.exercises`, such as "satellite.altitude", as the teacher has set it.

    It keeps the figures that the exercise gives it, or more if the teacher typed more.
    """
    known = DATA[name]
    value = context.datum(name, known.default)
    shown = math.degrees(value) if known.unit == "rad" else value
    typed = len(f"{abs(shown):.{_MOST_FIGURES - 1}e}".partition("e")[0].replace(".", "").rstrip("0"))
    return Value(value, known.unit, max(known.figures, typed), known.symbol)


class Sheet:
    """Hands out numbers, and keeps the list of those it handed out."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self.data: dict[str, Value] = {}
        self.names: list[str] = []

    def __call__(self, name: str) -> float:
        value = self.data[DATA[name].symbol] = datum(self._context, name)
        if name not in self.names:
            self.names.append(name)
        return value.value

    def measured(self, symbol: str, value: float, unit: str) -> float:
        """A fact of nature, which no exercise sets."""
        self.data[symbol] = Value(value, unit, 4, symbol)
        return value
