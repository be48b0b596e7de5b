"""Where the table is in a file, and which of its columns to use."""

import re
from dataclasses import dataclass, replace
from itertools import zip_longest

import numpy as np

from course.errors import InputError
from course.measurements.cells import Cell, is_missing, is_moment, is_value, plain
from course.measurements.columns import DIMENSIONS, PIXEL, Heading, heading, read_unit
from course.measurements.grids import Grid, Row, read_grids
from course.measurements.options import Source
from course.messages import tr

_KINDS = (("x", "y"), ("r", "theta"), ("T", "a"))


@dataclass(frozen=True)
class Layout:
    place: str  # the file and the sheet
    grid: Grid
    line: int  # of the headings
    headings: list[Heading]
    units: Row | None
    body: list[Row]
    columns: dict[str, int]

    def error(self, line: int, reason: str) -> InputError:
        if self.grid.across:
            return InputError(
                tr("{name}, column {line}: {reason}", name=self.place, line=line, reason=reason)
            )
        return InputError(tr("{name}, line {line}: {reason}", name=self.place, line=line, reason=reason))

    def unit(self, column: int) -> str:
        own = self.headings[column].unit if column < len(self.headings) else ""
        return own or (str(self.units.at(column)) if self.units else "")

    def values(self, column: int) -> list[Cell]:
        return [row.at(column) for row in self.body if is_value(row.at(column))]


def find_layout(source: Source) -> Layout:
    name, grids = source.data.name, read_grids(source.data)
    names = ", ".join(f'"{grid.name}"' for grid in grids)
    if source.sheet is not None and grids[0].name:
        wanted = plain(source.sheet)
        grids = [grid for grid in grids if plain(grid.name) == wanted] or [
            grid for number, grid in enumerate(grids, 1) if str(number) == wanted
        ]
        if not grids:
            raise InputError(
                tr(
                    '{name} has no sheet "{sheet}". Its sheets are {sheets}.',
                    name=name,
                    sheet=source.sheet,
                    sheets=names,
                )
            )
    found = [
        each for grid in grids if (each := _located(grid, f"{name}, {grid.name}" if len(grids) > 1 else name))
    ]
    found = [each for each in found if _kind(each.headings)] or found
    if not found:
        raise InputError(
            tr("{name} holds no table of numbers. It needs columns t, x and y, or T and a.", name=name)
        )
    if len(found) > 1:
        names = ", ".join(f'"{each.grid.name}"' for each in found)
        raise InputError(
            tr(
                "{name} has a table on each of the sheets {sheets}. Choose one with --sheet.",
                name=name,
                sheets=names,
            )
        )
    return replace(found[0], columns=_columns(found[0], source))


def _is_data(row: Row) -> bool:
    return sum(map(is_value, row.cells)) > 1


def _kind(headings: list[Heading]) -> tuple[str, ...]:
    roles = {role for each in headings for role in each.roles}
    return next((kind for kind in _KINDS if roles >= set(kind)), ())


def _located(grid: Grid, place: str) -> Layout | None:
    """The table under the first row that names known columns, or else the first rows of numbers."""
    rows = grid.rows
    named = (
        i for i, row in enumerate(rows[:500]) if not _is_data(row) and _kind(list(map(heading, row.cells)))
    )
    top = next(named, None)
    if top is None and len(rows) < 12 and not grid.across:  # a table that runs across the page
        across = [row for row in rows if _is_data(row)]
        if _kind([heading(row.at(0)) for row in across]):
            turned = zip_longest(*(row.cells for row in across), fillvalue="")
            return _located(
                grid._replace(rows=[Row(i, list(each)) for i, each in enumerate(turned, 1)], across=True),
                place,
            )
    first = next((i for i in range(0 if top is None else top + 1, len(rows)) if _is_data(rows[i])), None)
    if first is None:
        return None
    width = sum(cell != "" for cell in rows[first].cells)
    if top is None:
        wide = [
            i for i in range(max(0, first - 3), first) if sum(cell != "" for cell in rows[i].cells) >= width
        ]
        top = next((i for i in wide if not _is_units(rows[i])), None)
    else:  # a title such as "x, y" is not the nearest heading with as many columns
        later = [i for i in named if i < first and len(rows[i].cells) > len(rows[top].cells)]
        top = later[0] if later else top
    near = range(max(0, first - 1 if top is None else top - 1), first)
    units = next((rows[i] for i in reversed(near) if i != top and _is_units(rows[i])), None)
    headings = [] if top is None else list(map(heading, rows[top].cells))
    while (
        first - 1 > (-1 if top is None else top)
        and top is not None
        and any(map(is_value, rows[first - 1].cells))
    ):
        first -= 1
    return Layout(place, grid, rows[first if top is None else top].line, headings, units, rows[first:], {})


def _is_units(row: Row) -> bool:
    cells = [str(cell).lstrip("# ") for cell in row.cells if cell != ""]
    known = [any(read_unit(cell, each) for each in set(DIMENSIONS.values())) for cell in cells]
    return sum(known) >= min(2, len(cells)) and not _is_data(row)


def _columns(layout: Layout, source: Source) -> dict[str, int]:
    given = {role: _column(layout, word) for role, word in source.chosen_columns.items()}
    headings = layout.headings
    kind = next((each for each in _KINDS if set(each) & given.keys()), ()) or _kind(headings)
    if not kind:
        found = _unnamed(layout, source, given) | given
        return {role: index for role, index in found.items() if index is not None}
    taken = set(given.values())
    columns = {role: index for role, index in given.items() if index is not None}
    for role in (*kind, *(() if "a" in kind else ("t",)), *(("z",) if "x" in kind else ()), "n"):
        if role in given or (role == "n" and ("t" in columns or "a" in kind)):
            continue
        found_at = [
            i for i, each in enumerate(headings) if role in each.roles and i not in taken and layout.values(i)
        ]
        if role == "t":
            found_at = _times(layout, found_at, columns)
        elif role in ("x", "y"):
            found_at = [i for i in found_at if not re.fullmatch(PIXEL, headings[i].name)] or found_at
        elif role in ("T", "a") and len(found_at) > 1:  # "Rayon" beside "Demi-grand axe" is the body's own
            sure = r"a|.*(demi|semi|orbit|revolution).*" if role == "a" else r"t|.*(orbit|revolution).*"
            found_at = [i for i in found_at if re.fullmatch(sure, plain(headings[i].name))] or found_at
        if len(found_at) > 1 and any(layout.values(i) != layout.values(found_at[0]) for i in found_at):
            listed = ", ".join(str(i + 1) for i in found_at)
            example = f"{role}={found_at[0] + 1}" + (
                f",y={found_at[0] + 2}" if role == "x" and "y" not in given else ""
            )
            raise layout.error(
                layout.line,
                tr(
                    "Each of the columns {columns} may be {role}. Choose, as in --columns {example}.",
                    columns=listed,
                    role=role,
                    example=example,
                ),
            )
        if found_at:
            columns[role] = found_at[0]
            taken.add(found_at[0])
        elif role in kind:
            raise _unclear(layout)
    if "a" not in kind and not {"t", "n"} & (columns.keys() | given.keys()):
        dated = [i for i, cell in enumerate(layout.body[0].cells) if is_moment(cell)]
        columns |= {"t": dated[0]} if len(dated) == 1 else {}
    return columns


def _times(layout: Layout, candidates: list[int], columns: dict[str, int]) -> list[int]:
    """Latis Pro repeats the time for each curve, and an ephemeris gives it as a date and as a number."""
    moments = [i for i in candidates if is_moment(layout.values(i)[0])]
    clocks = [
        i
        for i in moments
        if re.fullmatch(r"[\d:.,h]+( ?[AP]M)?", text := str(layout.values(i)[0])) and re.search("[:h]", text)
    ]
    if len(moments) == 2 and len(clocks) == 1:
        columns["hour"] = clocks[0]
        return [i for i in moments if i not in clocks]
    counted = [i for i in candidates if i not in moments]
    stated = [i for i in counted if read_unit(layout.unit(i), "time")]
    found = stated or moments or counted
    beside = [i for i in found if "x" in columns and i == columns["x"] - 1]
    return beside if len({layout.headings[i].name for i in found}) == 1 and beside else found


def _column(layout: Layout, word: str) -> int | None:
    if word.lower() in ("none", "aucune"):
        return None
    named = [i for i, each in enumerate(layout.headings) if each.name == word]
    named = named or [
        i for i, each in enumerate(layout.headings) if plain(each.name) == plain(heading(word).name)
    ]
    if len(named) == 1:
        return named[0]
    if word.isdecimal() and len(word) < 4 and int(word) and layout.values(int(word) - 1):
        return int(word) - 1
    raise layout.error(
        layout.line, tr('"{word}" is not one column of numbers. Give its number, counting from 1.', word=word)
    )


def _unnamed(layout: Layout, source: Source, given: dict[str, int | None]) -> dict[str, int | None]:
    """With no known heading: two columns are x and y, and a column of evenly spaced times may come first."""
    width = max(len(row.cells) for row in layout.body)
    used = [i for i in range(width) if layout.values(i)]
    if "t" in given or "n" in given:
        used = [i for i in used if i not in given.values()]
    first = layout.values(used[0]) if used else []
    if any(_is_other(layout, each) for each in used[-2:]):
        raise _unclear(layout)
    if len(used) == 2 and (source.interval or given) and not _is_clock(first):
        return {"x": used[0], "y": used[1]}
    if (
        len(used) == 3
        and _is_clock(first)
        and not (layout.headings and not layout.headings[used[0]].roles & {"t", "n"})
    ):
        whole = all(re.fullmatch(r"\d+(\.0)?", str(cell)) for cell in first)
        counts = whole and (source.interval or float(first[1]) - float(first[0]) == 1)
        return {"n" if counts else "t": used[0], "x": used[1], "y": used[2]}
    raise _unclear(layout)


def _is_other(layout: Layout, column: int) -> bool:
    """Whether its heading says that it is not one of a pair of coordinates."""
    if column >= len(layout.headings):
        return False
    named, unit = layout.headings[column], layout.unit(column)
    moving = re.fullmatch(r"[va]_?\{?[xy]?\}?\d?|(vitesse|speed|velocit|accel).*", plain(named.name))
    return bool(named.roles - {"a"} or moving or (unit and not read_unit(unit, "length")))


def _is_clock(cells: list[Cell]) -> bool:
    """Whether they are dates, or rise by steps that are mostly alike."""
    if len(cells) < 3 or is_moment(cells[0]):
        return len(cells) >= 3
    try:
        steps = np.diff([float(str(cell).replace(",", ".")) for cell in cells if not is_missing(cell)])
    except ValueError:
        return False
    return bool(steps.min() > 0 and np.mean(np.abs(steps / np.median(steps) - 1) < 0.4) > 0.7)


def _unclear(layout: Layout) -> InputError:
    reason = tr(
        "It is not clear what the columns hold. Say so by their numbers, as in --columns t=1,x=2,y=3 or "
        "--columns T=2,a=3."
    )
    return layout.error(layout.line, reason)
