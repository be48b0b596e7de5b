"""The numbers and dates in a table's cells. How one is written may only be clear from the others."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise

from course.errors import InputError
from course.messages import tr
from course.settings.numerals import numeral, tidy

Cell = str | float

_MISSING = re.compile(r"(?i)|[-–—?/.]+|nan|n/?a|n\.?d\.?|null|none|#.*")
_PLAIN = re.compile(r"[-+]?(?:\d+(?:[.,]\d+)?|[.,]\d+|\d+\.)(?:[eE][-+]?\d{1,4})?", re.ASCII)
_TWO_WAYS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}")
_CLOCK = r"(?P<h>\d{1,2})[:h](?P<min>\d{1,2})(?::(?P<s>\d+(?:[.,]\d+)?))? ?(?P<half>[ap]m)?"
_ZONE = r" ?(?:z|utc?|tdb|tt|gmt|(?P<zone>[-+]\d\d):?(?P<zone_min>\d\d)?)?"
_DATE = re.compile(
    r"(?:a\.d\. |[a-z]{3,9}\.?,? (?=\d+ [a-z]|[a-z]))?(?P<one>\d{1,4}|[a-z]{3,9})(?:er|st|nd|rd|th)?[-/. ]+"
    rf"(?P<two>\d{{1,2}}|[a-z]{{3,9}})(?:st|nd|rd|th)?[-/., ]+(?P<three>\d{{1,4}})"
    rf"(?:(?:t|,? |_| a ){_CLOCK}{_ZONE})?"
)
_MONTHS = (
    "jan",
    "fe[bv]",
    "mar",
    "a[pv]r",
    "ma[iy]",
    "jun|juin",
    "jul|juil",
    "aug|aou",
    "sep",
    "oct",
    "nov",
    "dec",
)
_EPOCH = datetime(2000, 1, 1)


class CellError(Exception):
    """A fault in the cell of that index."""

    def __init__(self, index: int, reason: str) -> None:
        self.index, self.reason = index, reason


def plain(text: str) -> str:
    """In lower case, with no accents."""
    letters = unicodedata.normalize("NFKD", text.lower())
    return " ".join("".join(each for each in letters if not unicodedata.combining(each)).split())


def is_missing(cell: Cell) -> bool:
    return isinstance(cell, str) and bool(_MISSING.fullmatch(cell))


def is_moment(cell: Cell) -> bool:
    """Whether it is a date, or a time on a clock."""
    if not isinstance(cell, str) or len(cell) > 50 or _PLAIN.fullmatch(cell):
        return False
    date = _DATE.fullmatch(plain(cell))
    if date and re.fullmatch(r"[\d .,]+", cell):  # and not a number in groups
        return bool(re.fullmatch(r"\d\d?\.\d\d?\.\d{2,4}|\d{4}\.\d\d?\.\d\d?", cell))
    months = [each for each in date.group("one", "two") if each.isalpha()] if date else []
    if not all(re.match("|".join(_MONTHS), each) for each in months):
        return False
    return bool(date or re.fullmatch(_CLOCK, plain(cell)))


def is_value(cell: Cell) -> bool:
    if not isinstance(cell, str) or _PLAIN.fullmatch(cell):
        return True
    return bool(re.search(r"\d", cell)) and (is_moment(cell) or _written(cell) is not None)


def marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks that these cells leave in no doubt."""
    texts = (cell for cell in cells if isinstance(cell, str) and not _TWO_WAYS.fullmatch(cell))
    return {found[1] for text in texts if (found := re.fullmatch(r"[-+−]?[\d\s]*([.,])\d+([eE].*)?", text))}


def numbers(cells: Sequence[Cell], decimal: str, usual: set[str]) -> list[float]:
    """A column. `decimal` is the mark that the user gave, and `usual` are those of the whole table."""
    own, found = marks(cells), []
    grouping = {each[1] for cell in cells if (each := re.search(r"\d([.,])\d{3}[.,]\d", str(cell)))}
    for index, cell in enumerate(cells):
        if not isinstance(cell, str):
            value: float | None = cell
        elif doubtful := _TWO_WAYS.fullmatch(cell.replace("−", "-")):
            mark, digits = doubtful[1], doubtful[0]
            sure = mark in (own or usual or ".")
            if not (decimal or sure or mark in grouping):
                one, other = digits.replace(",", "."), digits.replace(mark, "")
                reason = tr(
                    '"{cell}" can mean {one} or {other}. Give --decimal comma or --decimal point.',
                    cell=cell,
                    one=one,
                    other=other,
                )
                raise CellError(index, reason)
            is_decimal = mark == decimal if decimal else mark not in grouping
            value = float(digits.replace(mark, "." if is_decimal else ""))
        else:
            value = float(cell.replace(",", ".")) if _PLAIN.fullmatch(cell) else _written(cell)
        if value is None or not abs(value) < 1e100:
            raise CellError(
                index, tr('"{cell}" is not a number. Correct it, or empty the cell.', cell=str(cell)[:40])
            )
        found.append(value)
    return found


def seconds(cells: Sequence[Cell], order: str) -> list[float]:
    """A column of dates or of clock times. `order` is "day-first", "month-first", or "" if it is not "
    "known."""
    readings, faults = [], []
    for day_first in (True, False) if not order else (order == "day-first",):
        try:
            readings.append([_moment(index, str(cell), day_first) for index, cell in enumerate(cells)])
        except CellError as fault:
            faults.append(fault)
    if not readings:
        raise max(faults, key=lambda fault: fault.index)
    if readings[0] == readings[-1]:
        return readings[0]
    ordered = [each for each in readings if len({a < b for a, b in pairwise(each)}) == 1]
    if len(ordered) == 1:
        return ordered[0]
    index = next(index for index, (one, other) in enumerate(zip(*readings, strict=True)) if one != other)
    reason = tr(
        '"{cell}" may start with its day or its month. Give --dates day-first or --dates month-first.',
        cell=cells[index],
    )
    raise CellError(index, reason)


def _written(cell: str) -> float | None:
    """A number with groups of digits, a power of ten, or a typographer's signs."""
    if len(cell) > 50:
        return None
    text = tidy(cell)
    digits = re.sub(r"^[-+] ?", "", text)
    try:
        found = numeral(digits)
    except InputError:
        return None
    if not found or found.end < len(digits) or digits[-1] == ",":
        return None
    return -found.value if text[0] == "-" else found.value


def _moment(index: int, cell: str, day_first: bool) -> float:
    found = _DATE.fullmatch(plain(cell)) or re.fullmatch(_CLOCK, plain(cell))
    try:
        parts = (found.groupdict() if found else None) or {}
        hours, minutes = int(parts["h"] or 0), int(parts["min"] or 0)
        if parts["half"]:
            hours = hours % 12 + 12 * (parts["half"] == "pm")
        if zone := parts.get("zone"):
            hours, minutes = hours - int(zone), minutes - int(zone[0] + (parts["zone_min"] or "0"))
        clock = timedelta(hours=hours, minutes=minutes, seconds=float((parts["s"] or "0").replace(",", ".")))
        if "one" not in parts:
            return clock.total_seconds()
        one, two, year = parts["one"], parts["two"], parts["three"]
        if len(one) == 4 and one.isdigit():
            year, month, day = one, two, year
        else:
            day, month = (one, two) if two.isalpha() or (day_first and one.isdigit()) else (two, one)
        named = [number for number, name in enumerate(_MONTHS, 1) if re.match(name, month)]
        full = int(year) + (len(year) <= 2) * (2000 if int(year) < 69 else 1900)
        return (datetime(full, named[0] if named else int(month), int(day)) + clock - _EPOCH).total_seconds()
    except (KeyError, ValueError, OverflowError):
        raise CellError(
            index, tr('"{cell}" is not a date. Write it as 2025-03-31.', cell=cell[:40])
        ) from None
