"""`notebooks/`: the numerical exercise with gaps and with its solution, for Jupyter and as a script."""

import json
import re
import textwrap
from collections.abc import Iterator

from apsides.build.job import Work
from course.context import Context
from course.notebook import CELLS
from course.themes import ROLES
from course.typesetting.markup import runs

_Cell = tuple[str, str]  # "markdown" and markup, or "code" and Python
_GAP = re.compile(r"<<(.+)>>(.*)")
_SYMBOLS = {"theta": "$theta$", "cube": "$a^3$", "square": "$T^2$"}


def write(work: Work) -> None:
    for version in ("student", "solution"):
        for suffix, text in notebook(work.context, solved=version == "solution").items():
            work.path(f"notebooks/orbit-{version}{suffix}").write_text(text, encoding="utf-8", newline="\n")


def notebook(context: Context, solved: bool) -> dict[str, str]:
    """The text of each file, by its ending."""
    cells = list(_cells(context, solved))
    return {".ipynb": _jupyter(cells, context), ".py": _script(cells, context)}


def _cells(context: Context, solved: bool) -> Iterator[_Cell]:
    def words(key: str) -> str:
        return context.words("notebook", key)

    for name, code in CELLS.items():
        text = words(f"text.{name}")
        yield "markdown", re.sub("^# .*", rf"\g<0> ({words('solution')})", text) if solved else text
        code = re.sub(r"\{(\w+)\}", lambda gap: _word(gap[1], context) or gap[0], code.strip())
        yield "code", _GAP.sub(r"\1\2" if solved else rf"...\2  # {words('gap')}", code)
        if solved and context.fact(f"text:notebook:answers.{name}"):
            yield "markdown", f"**{words('answer')}** {words(f'answers.{name}')}"


def _word(name: str, context: Context) -> str:
    """What stands for a gap of the code. The braces of an f-string get nothing."""
    if name in ROLES:
        return ROLES[name].light  # matplotlib's page is white, whatever the course's theme
    if name in _SYMBOLS:
        symbol = context.plain(_SYMBOLS[name])
        return json.dumps(symbol, ensure_ascii=False)[1:-1].replace("$", "")
    return str(context.fact(f"text:notebook:code.{name}") or "")


def _jupyter(cells: list[_Cell], context: Context) -> str:
    def markdown(markup: str) -> str:
        return "".join(
            f"${context.latex(f'${text}$').strip('$ ')}$" if is_formula else text.replace("\n", "\n\n")
            for is_formula, text in runs(markup)
        )

    written: list[dict[str, object]] = [
        {"cell_type": kind, "id": f"cell-{number}", "metadata": {}}
        | ({"execution_count": None, "outputs": []} if kind == "code" else {})
        | {"source": (text if kind == "code" else markdown(text)).splitlines(keepends=True)}
        for number, (kind, text) in enumerate(cells, 1)
    ]
    metadata = {
        "kernelspec": {"display_name": "Python 3", "language": "python", "name": "python3"},
        "language_info": {"name": "python"},
    }
    whole = {"cells": written, "metadata": metadata, "nbformat": 4, "nbformat_minor": 5}
    return json.dumps(whole, ensure_ascii=False, indent=1) + "\n"


def _script(cells: list[_Cell], context: Context) -> str:
    """With the `# %%` lines at which Spyder, Pyzo and VS Code cut a script into cells."""

    def comment(paragraph: str) -> str:
        text = context.plain(paragraph).replace("**", "")
        if text.startswith("#"):
            return "# %% " + text.lstrip("# ")
        return textwrap.fill(text, 100, initial_indent="# ", subsequent_indent="# ")

    parts = [text if kind == "code" else "\n#\n".join(map(comment, text.split("\n"))) for kind, text in cells]
    return re.sub("[\u00a0\u202f]", " ", "\n\n".join(parts)) + "\n"
