"""A number with its unit and its significant figures."""

import math
from dataclasses import dataclass

from course.messages import tr
from course.typesetting.markup import number, quantity
from physics.constants import AU, DAY, HOUR, YEAR

# unit -> (the SI unit of the same dimension, its size in that unit)
_UNITS = {
    "km": ("m", 1e3),
    "au": ("m", AU),
    "ua": ("m", AU),
    "km/s": ("m/s", 1e3),
    "km/h": ("m/s", 1e3 / HOUR),
    "t": ("kg", 1e3),
    "MJ": ("J", 1e6),
    "GJ": ("J", 1e9),
    "min": ("s", 60.0),
    "h": ("s", HOUR),
    "d": ("s", DAY),
    "j": ("s", DAY),
    "yr": ("s", YEAR),
    "°": ("rad", math.pi / 180),
    "%": ("", 0.01),
}


@dataclass(frozen=True)
class Value:
    """`value` is in `unit`, which is SI. `symbol`, `formula` and `math` are markup for inside a formula."""

    value: float
    unit: str
    figures: int
    symbol: str
    formula: str = ""
    data: tuple["Value", ...] = ()

    def to(self, unit: str) -> float:
        """The number in another unit, such as "km" or "km/s"."""
        if unit == self.unit:
            return self.value
        base, size = _UNITS.get(unit, (None, 1.0))
        if base != self.unit:
            known = [self.unit, *(name for name, (si, _) in _UNITS.items() if si == self.unit)]
            raise ValueError(
                tr(
                    '{symbol} cannot be given in "{unit}": choose from {names}.',
                    symbol=self.symbol,
                    unit=unit,
                    names=", ".join(known),
                )
            )
        return self.value / size

    def math_in(self, unit: str, figures: int | None = None) -> str:
        """The rounded number and its unit."""
        return quantity(self.to(unit), unit, figures or self.figures)

    @property
    def math(self) -> str:
        """The same in SI units, but angles in degrees and small ratios in per cent."""
        return self.math_in(self._usual_unit)

    @property
    def number(self) -> str:
        """`math` without its unit."""
        return number(self.to(self._usual_unit), self.figures)

    @property
    def _usual_unit(self) -> str:
        if not self.unit and abs(self.value) < 1:
            return "%"
        return "°" if self.unit == "rad" else self.unit

    @property
    def equation(self) -> str:
        """Symbol = formula, or symbol = number for a datum."""
        return f"{self.symbol} = {self.formula or self.math}"
