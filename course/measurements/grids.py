"""A file as rows of cells, whichever program wrote it."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Iterable, Iterator
from datetime import date, time, timedelta
from typing import NamedTuple

from course.errors import InputError
from course.measurements.cells import Cell, is_value
from course.messages import tr
from course.settings.data_file import LARGEST, DataFile
from course.settings.text_files import decoded

MOST_ROWS, MOST_COLUMNS = 20_000, 200
_PREAMBLE = 500  # rows beyond the limit, for titles
_SAMPLE = 400  # lines that decide the separator
_WITH_UNIT = re.compile(r"([-+−]?\d[\d.,\s]{0,30}?(?:[eE][-+]?\d+)?)\s?([a-zA-Z°]{1,6})")
_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"


class Row(NamedTuple):
    line: int
    cells: list[Cell]

    def at(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else ""


class Grid(NamedTuple):
    """A text file, a sheet of a workbook, or a page of Regressi."""

    name: str
    rows: list[Row]
    separator: str = ""
    units: tuple[str, ...] = ()  # those that the program states away from the table
    senses: tuple[int, int] | None = None  # of x and y, if it states them: -1 for leftwards, or downwards
    across: bool = False  # whether it was turned, so that a `line` is a column of the file


def read_grids(file: DataFile) -> list[Grid]:
    if len(file.content) > LARGEST:
        raise InputError(
            tr("{name} is larger than the limit of {size} MB.", name=file.name, size=LARGEST // 10**6)
        )
    project = file.name.lower().endswith((".trk", ".trz", ".ltp", ".numbers"))
    if project or file.content.startswith(b"\xd0\xcf\x11\xe0"):
        raise _unreadable(file)
    if file.content.startswith(b"PK\x03\x04"):
        return _workbook(file)
    text = decoded(file.content, file.name)
    if text.startswith("EVARISTE REGRESSI"):
        return _regressi(text, file)
    units, senses = _pymecavideo(text)
    if "$$SOE" in text:
        stated = re.search(r"Output units *: *(AU|KM)", text)
        units, text = ("d", *([stated[1].lower()] if stated else [])), _horizons(text)
    lines = text.split("\n")
    separator = _separator([line for line in lines if line.strip()][-_SAMPLE:])
    rows = (Row(number, _split(line, separator)) for number, line in enumerate(lines, 1))
    return [Grid("", _limited(rows, file), separator, units, senses)]


def _split(line: str, separator: str) -> list[Cell]:
    if separator == " ":  # a unit stays with its name, and an hour with its date
        pattern = r'"[^"]*"|\d+[-/]\w+[-/]\d+ \d\d?:\S+|[^ \t]+(?: ?[(\[][^)\]]*[)\]]| en [^ \t]+)?'
        cells = re.findall(pattern, re.sub(r"^\s*#", "# ", line)[:20_000])
        cells = cells[1:] if cells[:1] == ["#"] and not any(map(is_value, cells)) else cells
    else:
        try:
            cells = next(csv.reader([line], delimiter=separator, skipinitialspace=True), [])
        except csv.Error:
            cells = []
    if re.match(r"\s*#(?!N/A|[A-Z/0]+[!?])", line) and any(map(is_value, cells)):
        return ["#"]
    return [cell.strip().removeprefix("=").strip("\"'\u200b\ufeff").strip() for cell in cells[:MOST_COLUMNS]]


def _separator(lines: list[str]) -> str:
    counts, shares = {}, {}
    for separator in ("\t", ";", "|", " ", ","):
        rows = [
            [
                is_value(cell) or bool(_WITH_UNIT.fullmatch(str(cell)))
                for cell in _split(line, separator)
                if cell
            ]
            for line in lines
        ]
        full = [row for row in rows if sum(row) > 1]
        counts[separator], shares[separator] = len(full), sum(sum(row) / len(row) for row in full)
    sure = [each for each in "\t;|" if counts[each] > max(counts.values()) / 2]
    return sure[0] if sure else max(" ,", key=lambda each: shares[each])


def _limited(rows: Iterable[Row], file: DataFile) -> list[Row]:
    kept: list[Row] = []
    for row in rows:
        if any(cell != "" for cell in row.cells):
            kept.append(row)
        if len(kept) > MOST_ROWS + _PREAMBLE:
            raise too_long(file.name)
    return _units_apart(kept)


def _units_apart(rows: list[Row]) -> list[Row]:
    """Where a column has one unit typed beside each number, that unit goes on a row above."""
    typed: dict[int, list[tuple[int, str, str]]] = {}
    for at, row in enumerate(rows):
        for column, cell in enumerate(row.cells):
            if isinstance(cell, str) and (found := _WITH_UNIT.fullmatch(cell)):
                typed.setdefault(column, []).append((at, found[1], found[2]))
    uniform = {
        c: each for c, each in typed.items() if len(each) > 1 and len({unit for *_, unit in each}) == 1
    }
    if not uniform:
        return rows
    first = min(each[0][0] for each in uniform.values())
    if any(sum(map(is_value, row.cells)) > 1 for row in rows[:first]):
        return rows
    for column, cells in uniform.items():
        for at, number, _ in cells:
            rows[at].cells[column] = number
    units: list[Cell] = [uniform[c][0][2] if c in uniform else "" for c in range(max(uniform) + 1)]
    return [*rows[:first], Row(rows[first].line, units), *rows[first:]]


def too_long(name: str) -> InputError:
    return InputError(
        tr(
            "{name} has more than {most} rows. Keep a part of it, or one row in ten.",
            name=name,
            most=MOST_ROWS,
        )
    )


def _unreadable(file: DataFile) -> InputError:
    return InputError(
        tr("{name} cannot be read as a table. Export its data as text, CSV, .xlsx or .ods.", name=file.name)
    )


def _pymecavideo(text: str) -> tuple[tuple[str, ...], tuple[int, int] | None]:
    """The units and the senses of the axes, which it states in comments."""
    if re.search(r"(?m)^#.*\(ivecteur", text):  # its first versions saved the pixels of the screen
        return ("s", "px"), (1, -1)
    if not re.search(r"(?im)^#.*(pymecavideo|positions en mètre)", text):
        return (), None
    x, y = (-1 if re.search(rf"(?im)^# *sens(?: axe des |_){axis} *= *-1", text) else 1 for axis in "xy")
    return ("s", "m") if re.search(r"(?im)^#.*positions (en mètre|in met)", text) else ("s",), (x, y)


def _horizons(text: str) -> str:
    """The vectors of JPL's Horizons as a plain table, each on the line where it was."""
    before, _, after = text.partition("$$SOE")
    body = after.partition("$$EOE")[0]
    named = re.findall(r"(?m)^ *JD\w*,.*", before)
    if not named:
        vector = r"(?m)^(\d+\.\d+) = .*\n *X *= *(\S+) +Y *= *(\S+) +Z *= *(\S+).*"
        body = re.sub(r"(?m)^ +(VX|LT).*", "", re.sub(vector, r"\1,\2,\3,\4\n", body))
    return "\n" * before.count("\n") + (named[-1] if named else "JD,X,Y,Z") + body


def _regressi(text: str, file: DataFile) -> list[Grid]:
    """Each block is headed by its length and its name. Only measured quantities, of kind 0, have values."""
    lines, blocks, pages = text.split("\n"), {}, []
    for number, line in enumerate(lines, 1):
        if found := re.fullmatch(r"[£&](\d+) (NOM|GENRE|UNITE|VALEUR) VAR\s*", line):
            block = lines[number : number + int(found[1])]
            if found[2] == "VALEUR":
                separator = "\t" if any("\t" in each for each in block) else " "
                pages.append([Row(at, _split(each, separator)) for at, each in enumerate(block, number + 1)])
            else:
                blocks[found[2]] = number, [each.strip() for each in block]
            if sum(map(len, pages)) > MOST_ROWS or len(pages) > MOST_COLUMNS:
                raise too_long(file.name)
    if "NOM" not in blocks or not pages:
        raise _unreadable(file)
    kinds = dict(enumerate(blocks.get("GENRE", (0, []))[1]))
    head = [
        Row(number, [each for index, each in enumerate(block) if kinds.get(index, "0") == "0"])
        for number, block in (blocks[key] for key in ("NOM", "UNITE") if key in blocks)
    ]
    return [Grid(str(number), [*head, *page], ";") for number, page in enumerate(pages, 1)]


def _workbook(file: DataFile) -> list[Grid]:
    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which hold no data
            if sum(each.file_size for each in archive.infolist()) > 12 * LARGEST:
                raise too_long(file.name)
            is_ods = "content.xml" in archive.namelist()
            sheets = _ods(archive.read("content.xml")) if is_ods else _xlsx(file.content)
            return [Grid(name, _limited(rows, file)) for name, rows in sheets]
    except InputError:
        raise
    except Exception:  # a damaged workbook fails in any way
        raise _unreadable(file) from None


def _xlsx(content: bytes) -> Iterator[tuple[str, Iterator[Row]]]:
    from openpyxl import load_workbook

    def cell(value: object) -> Cell:
        if isinstance(value, date | time):
            return value.isoformat()
        if isinstance(value, timedelta):
            return f"0:0:{value.total_seconds():f}"
        return (
            float(value)
            if type(value) in (int, float) and isinstance(value, int | float)
            else str(value or "").strip()
        )

    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        if sheet.sheet_state == "visible":
            sheet.reset_dimensions()
            rows = enumerate(sheet.iter_rows(values_only=True), 1)
            yield sheet.title, (Row(line, [cell(each) for each in row[:MOST_COLUMNS]]) for line, row in rows)


def _ods(content: bytes) -> Iterator[tuple[str, Iterator[Row]]]:
    from lxml import etree

    def rows(table: etree._Element) -> Iterator[Row]:
        line = 1
        for row in table.iter(f"{_TABLE}table-row"):
            cells: list[Cell] = []
            for cell in row:
                number, text = cell.get(f"{_OFFICE}value"), "".join(map(str, cell.itertext())).strip()
                clock = re.sub("[HM]", ":", cell.get(f"{_OFFICE}time-value", "").strip("PTS"))
                value = float(number) if number else cell.get(f"{_OFFICE}date-value") or clock or text
                repeated = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                cells += [value] * min(repeated, MOST_COLUMNS - len(cells))
            count = int(row.get(f"{_TABLE}number-rows-repeated", 1))
            yield from (Row(line + each, cells) for each in range(count if set(cells) - {""} else 0))
            line += count

    for table in etree.fromstring(content, etree.XMLParser(resolve_entities=False)).iter(f"{_TABLE}table"):
        yield table.get(f"{_TABLE}name", ""), rows(table)
