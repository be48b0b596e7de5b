"""The images of a Jupyter notebook's cells."""

import json

from apsides.notes.embed import Reading
from apsides.notes.markdown import read_cell, read_markdown
from apsides.notes.rst import read_raw, read_rst
from course.messages import tr

LARGEST_NOTEBOOK = 200_000_000  # bytes: it holds its outputs too


def read_notebook(text: str, reading: Reading) -> None:
    """Raises ValueError if the text is no notebook."""
    for kind, source in _cells(text):
        if "markdown" in kind:
            read_markdown(source, reading)
        elif kind == "code":
            read_cell(source, reading)
        elif "restructuredtext" in kind or kind == "rst":
            read_rst(source, reading)
        else:
            read_raw(kind.removeprefix("text/"), source, reading)


def _cells(text: str) -> list[tuple[str, str]]:
    """The kind of each cell, which for a raw one is its format, and its text."""
    book, found = json.loads(text), []
    try:
        for sheet in book.get("worksheets", [book]):  # up to version 3 of the format
            for cell in sheet["cells"]:
                kind, about = cell["cell_type"], cell.get("metadata") or {}
                if kind == "raw":
                    kind = about.get("raw_mimetype") or about.get("format")
                found.append((str(kind), "".join(cell.get("source") or cell.get("input") or "")))
    except (AttributeError, KeyError, TypeError):
        raise ValueError(tr("its cells are not those of a notebook")) from None
    return found
