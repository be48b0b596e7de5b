"""The worked values as JSON, Markdown and LaTeX, and as a table for the terminal."""

import json
import re
from collections.abc import Collection, Iterator
from pathlib import Path
from typing import NamedTuple

from rich import box
from rich.table import Table
from rich.text import Text

from apsides.build.job import Work
from course.context import Context
from course.typesetting.markup import runs
from course.values import Value, worked
from course.values.table import GROUPS

__all__ = ["values_json", "values_table", "write_values"]

_COLUMNS = ("quantity", "formula", "data", "result")
_TEX_HEAD = r"""% The worked values, written by Apsides. Rebuilding replaces this file.
% Put \input{values} in the preamble. Then, in text or in a formula:
%   \apsidesvalue{escape-speed}     the rounded number and its unit
%   \apsidesnumber{escape-speed}    the number alone, in that unit
%   \apsidessymbol{escape-speed}    \apsidesformula{escape-speed}
% and in text: \apsidestitle{escape-speed}    \apsidesdata{escape-speed}
\providecommand*{\apsidesset}[3]{\expandafter\def\csname apsides/#1/#2\endcsname{#3}}
\providecommand*{\apsidesget}[2]{\ifcsname apsides/#1/#2\endcsname\csname apsides/#1/#2\expandafter\endcsname
  \else\PackageError{apsides}{There is no worked value `#2'}{The ids are in values.md.}\fi}
\DeclareRobustCommand*{\apsidesvalue}[1]{\ensuremath{\apsidesget{value}{#1}}}
\DeclareRobustCommand*{\apsidesnumber}[1]{\ensuremath{\apsidesget{number}{#1}}}
\DeclareRobustCommand*{\apsidessymbol}[1]{\ensuremath{\apsidesget{symbol}{#1}}}
\DeclareRobustCommand*{\apsidesformula}[1]{\ensuremath{\apsidesget{formula}{#1}}}
\DeclareRobustCommand*{\apsidestitle}[1]{\apsidesget{title}{#1}}
\DeclareRobustCommand*{\apsidesdata}[1]{\apsidesget{data}{#1}}
"""


class _Row(NamedTuple):
    """One value, and the markup of its cells."""

    name: str
    value: Value
    title: str
    formula: str
    data: str
    result: str


def _groups(context: Context, only: Collection[str] = ()) -> Iterator[tuple[str, list[_Row]]]:
    separator = "\u00a0; " if context.lang == "fr" else "; "
    for group, names in GROUPS.items():
        if only and group not in only:
            continue
        rows = []
        for name in names:
            value, title = worked(context, name), context.words("values", f"title.{name}")
            data = separator.join(f"${given.equation}$" for given in value.data)
            rows.append(_Row(name, value, title, f"${value.equation}$", data, f"${value.math}$"))
        yield context.words("values", f"group.{group}"), rows


def values_json(context: Context, only: Collection[str] = ()) -> str:
    """`value` is unrounded, in the SI `unit`; `text` is as a student should write it."""
    plain = context.plain
    entries = {
        row.name: {
            "value": row.value.value,
            "unit": row.value.unit,
            "figures": row.value.figures,
            "text": plain(row.result),
            "title": plain(row.title),
            "formula": plain(row.formula),
            "data": [
                {"symbol": plain(f"${given.symbol}$"), "value": given.value, "unit": given.unit}
                for given in row.value.data
            ],
        }
        for _, rows in _groups(context, only)
        for row in rows
    }
    return json.dumps(entries, ensure_ascii=False, indent=2) + "\n"


def _formula(context: Context, formula: str) -> str:
    """LaTeX without its dollars. Markdown does not close a formula after a space."""
    return context.latex(f"${formula}$")[1:-1].strip()


def _markdown(context: Context) -> str:
    def cell(markup: str) -> str:
        return "".join(
            f"${_formula(context, content)}$" if formula else re.sub(r"[\\`*_|<>\[\]$]", r"\\\g<0>", content)
            for formula, content in runs(markup)
        )

    head = " | ".join(cell(context.words("values", column)) for column in _COLUMNS)
    lines = [f"# {cell(context.words('values', 'heading'))}"]
    for title, rows in _groups(context):
        lines += ["", f"## {cell(title)}", "", f"| {head} | Id |", "|---|---|---|---|---|"]
        for row in rows:
            cells = " | ".join(map(cell, (row.title, row.formula, row.data, row.result)))
            lines.append(f"| {cells} | `{row.name}` |")
    return "\n".join(lines) + "\n"


def _latex(context: Context) -> str:
    lines = [_TEX_HEAD]
    for _, rows in _groups(context):
        for row in rows:
            parts = {
                "title": context.latex(row.title),
                "symbol": _formula(context, row.value.symbol),
                "formula": _formula(context, row.value.formula),
                "data": context.latex(row.data),
                "number": _formula(context, row.value.number),
                "value": _formula(context, row.value.math),
            }
            lines += [rf"\apsidesset{{{part}}}{{{row.name}}}{{{code}}}" for part, code in parts.items()]
    return "\n".join(lines) + "\n"


def values_files(context: Context) -> dict[str, str]:
    """The text of each of the three files, by name."""
    return {
        "values.json": values_json(context),
        "values.md": _markdown(context),
        "values.tex": _latex(context),
    }


def write_values(context: Context, folder: Path) -> list[Path]:
    """Write values.json, values.md and values.tex. On impossible data, none is touched."""
    files = values_files(context)
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in files.items():
        (folder / name).write_text(text, encoding="utf-8", newline="\n")
    return [folder / name for name in files]


def write(work: Work) -> None:
    write_values(work.context, work.folder)


def values_table(context: Context, only: Collection[str] = ()) -> Table:
    def cell(markup: str, style: str = "") -> Text:
        return Text(context.plain(markup), style=style)

    def word(key: str) -> Text:
        return cell(context.words("values", key))

    table = Table(title=word("heading"), box=box.SIMPLE_HEAD, pad_edge=False)
    table.add_column(word("quantity"), overflow="fold")
    table.add_column(word("formula"), overflow="fold")
    table.add_column(word("result"), justify="right", no_wrap=True)
    for title, rows in _groups(context, only):
        table.add_row(cell(title, "bold cyan"))
        for row in rows:
            data = [cell(f"${given.equation}$", "dim") for given in row.value.data]
            table.add_row(
                Text("\n").join([cell(row.title), Text(row.name, style="dim")]),
                Text("\n").join([cell(row.formula), *data]),
                cell(row.result, "bold"),
            )
        table.add_section()
    return table
