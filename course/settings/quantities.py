"""Quantities as people write them: "30 km/s", "0,5 ua", "5,23°", "6,38.10^6 m"."""

import math
import re
from typing import NamedTuple

from course.errors import InputError, nearest
from course.messages import decimal, later, tr
from course.settings.numerals import numeral, tidy

__all__ = ["read_quantity", "read_si", "written"]

LONGEST = 100  # characters


class _Unit(NamedTuple):
    size: float  # in SI
    length: int = 0
    mass: int = 0
    time: int = 0
    charge: int = 0
    angle: int = 0

    @property
    def dimension(self) -> tuple[int, ...]:
        """Radians count only on their own, so that rad/s and 1/s agree."""
        return (*self[1:5], 0 if any(self[1:5]) else self.angle)


def _prefixed(name: str, unit: _Unit, prefixes: str) -> dict[str, _Unit]:
    powers = {"f": -15, "p": -12, "n": -9, "μ": -6, "m": -3, "c": -2, "k": 3, "M": 6, "G": 9, "T": 12}
    scaled = {each + name: unit._replace(size=unit.size * 10.0 ** powers[each]) for each in prefixes}
    return {name: unit} | scaled


UNITS = {
    **_prefixed("m", _Unit(1, length=1), "fpnμmckMG"),
    **dict.fromkeys(("au", "ua"), _Unit(149_597_870_700, length=1)),  # IAU 2012
    "kg": _Unit(1, mass=1),
    "g": _Unit(1e-3, mass=1),
    **dict.fromkeys(("t", "tonne", "tonnes"), _Unit(1e3, mass=1)),
    **_prefixed("s", _Unit(1, time=1), "m"),
    "min": _Unit(60, time=1),
    "h": _Unit(3600, time=1),
    **dict.fromkeys(("d", "day", "days", "j", "jour", "jours"), _Unit(86_400, time=1)),
    **dict.fromkeys(("yr", "year", "years", "an", "ans"), _Unit(365.25 * 86_400, time=1)),
    "rad": _Unit(1, angle=1),
    **dict.fromkeys(("°", "deg", "degree", "degrees", "degré", "degrés"), _Unit(math.pi / 180, angle=1)),
    **dict.fromkeys(("tr", "rev"), _Unit(math.tau, angle=1)),
    **_prefixed("N", _Unit(1, length=1, mass=1, time=-2), "k"),
    **_prefixed("J", _Unit(1, length=2, mass=1, time=-2), "kMGT"),
    **_prefixed("eV", _Unit(1.602_176_634e-19, length=2, mass=1, time=-2), "kM"),
    "kWh": _Unit(3.6e6, length=2, mass=1, time=-2),
    "C": _Unit(1, charge=1),
    "%": _Unit(0.01),
}
# Other letter cases of the units that no prefix can be mistaken for.
_ANY_CASE = {"km", "cm", "kg", "au", "ua", "min", "rad", "deg", "s", "h"}
_KINDS = {
    "": later("a plain number"),
    "m": later("a length"),
    "kg": later("a mass"),
    "s": later("a duration"),
    "°": later("an angle"),
    "m/s": later("a speed"),
    "m/s^2": later("an acceleration"),
    "rad/s": later("an angular speed"),
    "J": later("an energy"),
    "N": later("a force"),
    "kg/m^3": later("a density"),
}
_PLAIN = str.maketrans("º˚", "°°")
_FACTOR = re.compile(r"\s*([/.·*]?)\s*([^\W\d_]+|[°%])(?:\^?\(?([-+]?\d)\)?)?")


def read_quantity(value: object, unit: str = "", low: float = -math.inf, high: float = math.inf) -> float:
    """`value` in `unit`, between two bounds. A number that names no unit is taken to be in `unit`."""
    if isinstance(value, bool) or not isinstance(value, int | float | str):
        raise InputError(
            tr("A number is expected here, in {unit}.", unit=tr(unit))
            if unit
            else tr("A number is expected here.")
        )
    if isinstance(value, str):
        number = _parsed(value, unit, low, high)
    else:
        number = math.inf if abs(value) > 1e308 else float(value)
    if not math.isfinite(number):
        raise InputError(tr("{value} is not a finite number.", value=str(value)[:LONGEST]))
    for bound in (low, high):  # a bound written in another unit is still that bound
        if math.isclose(number, bound, rel_tol=1e-12):
            return float(bound)
    if not low <= number <= high:
        shown = written(number, tr(unit))
        given = (
            tr('"{value}", or {shown},', value=value, shown=decimal(shown))
            if isinstance(value, str) and unit and value != shown
            else decimal(shown)
        )
        raise InputError(
            tr(
                "{given} is out of bounds. Choose from {low} to {high}.",
                given=given,
                low=decimal(written(low)),
                high=decimal(written(high, tr(unit))),
            )
        )
    return number


def read_si(value: object) -> float:
    """A quantity of any dimension, in SI. With no unit it is read as in a formula, where 1,125 is 9/8."""
    if not isinstance(value, str):
        return read_quantity(value)
    number, unit, _ = _split(value, "")
    return read_quantity(value, unit) * _unit(unit).size if unit else read_quantity(number)


def written(value: float, unit: str = "") -> str:
    """A number and its unit, in a form that `read_quantity` reads back."""
    return f"{value:g}{' ' if unit not in ('', '°') else ''}{unit}"


def _tidy(text: str) -> str:
    return re.sub(r"\^[({]([-+]?\d+)[)}]", r"^\1", tidy(text.translate(_PLAIN)))


def _split(text: str, unit: str) -> tuple[float, str, str]:
    """The number, its unit, and its digits as typed. `unit` serves the example in an error."""
    if len(text) > LONGEST:
        raise InputError(
            tr(
                "A quantity may have {longest} characters, and this one has {length}.",
                longest=LONGEST,
                length=len(text),
            )
        )
    plain = _tidy(text)
    unsigned = re.sub(r"^[-+] ?", "", plain)
    found = numeral(unsigned)
    if not found or re.match(r" ?(?!1/)[\d.,^]", unsigned[found.end :]):
        example = written(2.5, unit)
        raise InputError(
            tr(
                '"{text}" is not a number. Write it as "{example}" or "{comma}".',
                text=text,
                example=example,
                comma=example.replace(".", ","),
            )
        )
    value = -found.value if plain[0] == "-" else found.value
    return value, unsigned[found.end :].strip(), unsigned[: found.end]


def _parsed(text: str, unit: str, low: float, high: float) -> float:
    number, given, digits = _split(text, unit)
    scale = _scale(given, unit, text)
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits) and low <= round(1000 * number) * scale <= high:
        raise InputError(
            tr(
                '"{typed}" can mean {one} or {other}. Write the one that you mean.',
                typed=text,
                one=f"{number:.3f}",
                other=f"{1000 * number:.0f}",
            )
        )
    return number * scale


def _scale(given: str, wanted: str, text: str) -> float:
    """How many of `wanted` make one of `given`."""
    if given in ("", _tidy(wanted)):
        return 1.0
    try:
        target = _unit(_tidy(wanted))
    except InputError:  # an item's own unit, such as "Earth radii"
        raise InputError(
            tr('"{text}" should be a plain number, counted in {wanted}.', text=text, wanted=tr(wanted))
        ) from None
    source = _unit(given)
    if source.dimension != target.dimension:
        found, needed = _kind(source) or tr("in {unit}", unit=given), _kind(target) or tr("a quantity")
        raise InputError(
            tr(
                '"{text}" is {found}, but {needed} is expected, in {wanted} or a like unit.',
                text=text,
                found=found,
                needed=needed,
                wanted=wanted,
            )
            if wanted
            else tr(
                '"{text}" is {found}, but {needed} is expected, with no unit.',
                text=text,
                found=found,
                needed=needed,
            )
        )
    return source.size / target.size


def _kind(unit: _Unit) -> str | None:
    return next((tr(kind) for name, kind in _KINDS.items() if _unit(name).dimension == unit.dimension), None)


def _unit(text: str) -> _Unit:
    """A product of units, such as "km/s", "m.s^-1" or "N m2 kg-2"."""
    text = re.sub(r"(?i)^u\.a\.?", "ua", text.removeprefix("1"))
    text = re.sub(r"/ ?\(([^()]*)\)$", lambda below: "/" + re.sub(r"[ .·*]+", "/", below[1]), text)
    size, powers, at = 1.0, [0] * 5, 0
    while at < len(text):
        factor = _FACTOR.match(text, at)
        if not factor:
            raise InputError(tr('"{text}" is not a unit. Write units as in "km/s" or "m.s-2".', text=text))
        name = factor[2].lower() if factor[2].lower() in _ANY_CASE else factor[2]
        if name not in UNITS:
            raise InputError(tr('There is no unit "{name}".{guess}', name=name, guess=nearest(name, UNITS)))
        power = int(factor[3] or 1) * (-1 if factor[1] == "/" else 1)
        size *= float(UNITS[name].size) ** power
        powers = [total + power * each for total, each in zip(powers, UNITS[name][1:], strict=True)]
        at = factor.end()
    if not 0 < size < math.inf:
        raise InputError(tr('The unit "{text}" is too large or too small to work with.', text=text))
    return _Unit(size, *powers)
