"""From a file's rows to times and positions, or to periods and sizes. What is in doubt is asked."""

import math
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import zip_longest

import numpy as np

from course.errors import InputError
from course.geometry import Array, polar
from course.measurements.cells import (
    Cell,
    CellError,
    is_missing,
    is_moment,
    is_value,
    marks,
    numbers,
    seconds,
)
from course.measurements.columns import DIMENSIONS, PIXEL, Dimension, Unit, read_unit
from course.measurements.grids import MOST_ROWS, Row, too_long
from course.measurements.layout import Layout, find_layout
from course.measurements.options import Source
from course.measurements.times import even_times, frames_of
from course.messages import plural, tr
from course.settings.quantities import read_quantity
from physics.constants import DAY


@dataclass(frozen=True)
class Record:
    """Times and positions; or, with `names`, the periods and semi-major axes of some orbits."""

    lines: list[int]
    times: Array
    lengths: Array
    time: Unit
    length: Unit
    names: list[str] | None = None
    notes: list[str] = field(default_factory=list)
    senses: tuple[int, ...] = (1, 1)  # of each axis, as it is seen: -1 for leftwards, or downwards


def read_record(source: Source) -> Record:
    reader = _Reader(source, find_layout(source))
    return reader.orbits() if "a" in reader.columns else reader.track()


class _Reader:
    def __init__(self, source: Source, layout: Layout) -> None:
        self.source, self.layout, self.columns = source, layout, layout.columns
        self.notes: list[str] = []
        used = list(self.columns.values())
        body = [row for row in layout.body if any(not is_missing(row.at(each)) for each in used)]
        while body and self._is_remark(body[-1]):
            body.pop()
        self.body = [row for row in body if any(is_value(row.at(each)) for each in used)]
        self.rows = [row for row in self.body if not any(is_missing(row.at(each)) for each in used)]
        if layout.grid.separator in (",", " "):
            self._check_widths()
        if len(self.rows) > MOST_ROWS:
            raise too_long(source.data.name)
        if not self.rows:
            raise InputError(tr("{name} has no complete row of numbers.", name=source.data.name))
        if gaps := [row.line for row in self.body if any(is_missing(row.at(each)) for each in used)]:
            self.notes.append(
                plural(
                    len(gaps),
                    "Line {line} has an empty cell, and is left out.",
                    "{count} lines have an empty cell, and are left out. The first is line {line}.",
                    line=gaps[0],
                )
            )
        self.marks = marks(cell for row in self.rows for cell in row.cells)
        self.marks = self.marks or (
            {","}
            if layout.grid.separator == ";"
            and not any("." in str(row.at(each)) for row in self.rows for each in used)
            else set()
        )

    def _is_remark(self, row: Row) -> bool:
        """A total or a note under the table."""
        first = next(cell for cell in row.cells if cell != "")
        if "a" in self.columns:
            return bool(re.match(r"(?i)moy|mean|average|total|somme|sum\b|[ée]cart|source", str(first)))
        above = self.layout.body[0].at(row.cells.index(first))
        return not is_value(first) and str(first)[0].isalpha() and (above == "" or is_value(above))

    def _check_widths(self) -> None:
        """Where the separator may also be inside a value, a row of another length has shifted columns."""
        if not self.layout.headings:
            width = min((len(row.cells) for row in self.rows), default=0)
        else:
            width = len(self.layout.headings)
        for row in self.rows:
            if any(is_value(cell) for cell in row.cells[width:]) and self.layout.grid.separator == ",":
                raise self.error(
                    row,
                    tr(
                        "This row has more cells than there are columns. With decimal commas, separate "
                        "the cells by semicolons."
                    ),
                )
            if self.layout.grid.separator == " " and len(row.cells) != len(self.rows[0].cells):
                used = max(self.columns.values()) + 1
                if not all(map(is_value, row.cells[:used])) or len(row.cells) > max(width, used):
                    raise self.error(
                        row,
                        tr(
                            "The columns are not clear in this row. Separate the cells by tabs or semicolons."
                        ),
                    )

    def error(self, row: Row, reason: str) -> InputError:
        return self.layout.error(row.line, reason)

    @contextmanager
    def _located(self) -> Iterator[None]:
        try:
            yield
        except CellError as fault:
            raise self.error(self.rows[fault.index], fault.reason) from None

    def cells(self, role: str) -> list[Cell]:
        return [row.at(self.columns[role]) for row in self.rows]

    def numbers(self, role: str) -> Array:
        with self._located():
            mark = {"comma": ",", "point": ".", None: ""}[self.source.decimal]
            return np.array(numbers(self.cells(role), mark, self.marks))

    def unit(self, role: str) -> Unit:
        """That of --units, or else of the file."""
        dimension: Dimension = DIMENSIONS[role]
        written = self.layout.unit(self.columns[role])
        for text in (*self.source.unit_names, written, *self.layout.grid.units):
            if unit := read_unit(text, dimension):
                return unit
        if written and not re.fullmatch(r"(?i)tdb|utc?|tt|-|s\.?i\.?", written):
            self.notes.append(
                tr('The unit "{unit}" is not known here, so numbers stay as they are.', unit=written)
            )
        return Unit()

    def orbits(self) -> Record:
        periods, axes = self.numbers("T"), self.numbers("a")
        for row, period, axis in zip(self.rows, periods, axes, strict=True):
            if min(period, axis) <= 0:
                raise self.error(row, tr("Each orbit needs a period and a semi-major axis, both above zero."))
        texts = zip_longest(*(row.cells for row in self.rows), fillvalue="")
        named = next(
            (each for each in texts if any(cell != "" and not is_value(cell) for cell in each)), None
        )
        names = [str(each) for each in named] if named else [""] * len(self.rows)
        lines = [row.line for row in self.rows]
        return Record(lines, periods, axes, self.unit("T"), self.unit("a"), names, self.notes)

    def track(self) -> Record:
        positions, length = self._positions()
        times, time = self._times(positions)
        order = np.argsort(times, kind="stable")
        times, positions, rows = times[order], positions[order], [self.rows[each] for each in order]
        same = np.flatnonzero(np.diff(times) == 0)
        for index in same:
            if (positions[index] != positions[index + 1]).any():
                reason = tr(
                    "This has the time of line {line}, but another position. Keep one body and one run, "
                    "and enough decimals in the times.",
                    line=rows[index].line,
                )
                raise self.error(rows[index + 1], reason)
        kept = np.delete(np.arange(len(times)), same + 1)
        times = (
            even_times(times[kept])
            if "t" in self.columns and not is_moment(self.cells("t")[0])
            else times[kept]
        )
        lines, senses = [rows[each].line for each in kept], (*self._senses(length), 1)[: positions.shape[1]]
        return Record(lines, times, positions[kept], time, length, None, self.notes, senses)

    def _senses(self, length: Unit) -> tuple[int, int]:
        stated, headings = self.layout.grid.senses, self.layout.headings[self.columns.get("y", 0) :]
        if headings and re.fullmatch(PIXEL, headings[0].name):
            stated = 1, -1
        if self.source.y_axis:
            return stated[0] if stated else 1, -1 if self.source.y_axis == "down" else 1
        if length.name == "px" and not stated:
            self.notes.append(tr("The figure has y upwards. If that mirrors the video, give --y-axis down."))
        return stated or (1, 1)

    def _positions(self) -> tuple[Array, Unit]:
        if "theta" in self.columns:
            angles, unit = self.numbers("theta"), self.unit("theta")
            if unit.size is None and np.median(np.abs(np.diff(angles, prepend=0))) < math.pi:
                raise self.error(
                    self.rows[0],
                    tr("The angles may be in degrees or in radians. Give --units deg or --units rad."),
                )
            return polar(self.numbers("r"), angles * (unit.size or math.pi / 180)), self.unit("r")
        roles = [role for role in "xyz" if role in self.columns]
        units = [self.unit(role) for role in roles]
        unit = next((each for each in units if each.name), Unit())
        if len({each.size is None for each in units if each.name}) > 1:
            raise self.error(
                self.rows[0], tr("One coordinate is in pixels and another is not. Give them one unit.")
            )
        scales = [each.size / unit.size if each.size and unit.size else 1.0 for each in units]
        return np.column_stack([self.numbers(role) for role in roles]) * scales, unit

    def _times(self, positions: Array) -> tuple[Array, Unit]:
        interval = self.source.interval
        if "t" not in self.columns:
            if interval is None:
                raise self.error(
                    self.rows[0],
                    tr(
                        "There is no column of times. Give the time between two rows, as in --interval "
                        '"40 ms", or name the column, as in --columns t=1.'
                    ),
                )
            with self._located():
                frames = (
                    self.numbers("n")
                    if "n" in self.columns
                    else frames_of(
                        [row.line for row in self.rows], {row.line for row in self.body}, positions
                    )
                )
            unit = Unit("d", DAY) if interval >= DAY / 4 else Unit("s", 1.0)
            return frames * interval / (unit.size or 1), unit
        cells = self.cells("t")
        if is_moment(cells[0]):
            if "hour" in self.columns:
                cells = [
                    f"{str(day).partition('T')[0]} {hour}"
                    for day, hour in zip(cells, self.cells("hour"), strict=True)
                ]
            elif re.fullmatch(r"\d+:\d+", str(cells[0])):
                cells = self._clock(cells)
            with self._located():
                times = np.array(seconds(cells, self.source.dates or ""))
            unit = Unit("d", DAY) if np.ptp(times) > 2 * DAY else Unit("s", 1.0)
            times = (times - times.min()) / (unit.size or 1)
        else:
            times, unit = self.numbers("t"), self.unit("t")
            dated = any(each.name.lower() == "date" for each in self.layout.headings)
            if dated and not unit.name and (20_000 < times.min() < 80_000 or 2.3e6 < times.min() < 2.6e6):
                unit = Unit("d", DAY)  # a spreadsheet's count of days, or Julian dates
        if interval is not None and len(times) > 1:
            step = float(np.median(np.diff(even_times(np.unique(times))))) * (unit.size or 1)
            if not math.isclose(step, interval, rel_tol=0.02):
                reason = tr(
                    "The file's times are {step:.4g} s apart, unlike --interval. Leave that out, or set "
                    "the times aside with --columns t=none.",
                    step=step,
                )
                raise self.error(self.rows[0], reason)
        return times, unit

    def _clock(self, cells: list[Cell]) -> list[Cell]:
        """12:30 is hours and minutes, or minutes and seconds."""
        size = self.unit("t").size
        if size not in (read_quantity("1 h", "s"), read_quantity("1 min", "s")):
            raise self.error(
                self.rows[0],
                tr('"{cell}" may count hours or minutes. Give --units h or --units min.', cell=cells[0]),
            )
        return [f"0:{cell}" if size == 60 else cell for cell in cells]
