"""Which reader a file gets, or what to say of a file that has none."""

import re
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from apsides.notes.embed import LARGEST_NOTE, Reading
from apsides.notes.html import read_html
from apsides.notes.latex import read_latex
from apsides.notes.markdown import read_markdown
from apsides.notes.notebook import LARGEST_NOTEBOOK, read_notebook
from apsides.notes.rst import read_rst
from apsides.notes.typst import read_typst
from course.errors import InputError
from course.messages import later, told, tr
from course.settings.text_files import read_text

Reader = Callable[[str, Reading], None]

_READERS: dict[str, Reader] = {
    ".md .markdown .mdown .mkd .mdx .myst .qmd .rmd": read_markdown,
    ".tex .ltx .latex": read_latex,
    ".html .htm .xhtml": read_html,
    ".rst .rest": read_rst,
    ".typ": read_typst,
    ".ipynb": read_notebook,
}
# For a file whose ending tells nothing.
_SIGNS: dict[str, Reader] = {
    r'(?s)\A\s*\{\s*".*"nbformat"': read_notebook,
    r"\\includegraphics|\\documentclass": read_latex,
    r"!\[[^]]*\]\(|!\[\[|(?:```|:::)\{": read_markdown,
    r"(?m)^ *\.\. +(?:image|figure)::": read_rst,
    r'#(?:figure\(\s*)?image\("': read_typst,
}

_FIGURES = later(
    "Run `apsides figures`, which writes build/figures/ID.png and ID.svg (`apsides list` gives the ids)."
)
_WORD = later(
    "{figures} In Word, choose Insert > Pictures (Insertion > Images) and pick a figure. With Insert "
    "and Link, on the arrow beside the Insert button, it follows your later builds."
)
_WRITER = later(
    "{figures} In Writer, choose Insert > Image (Insertion > Image) and pick a figure. With Link "
    "ticked, it follows your later builds."
)
_BY_HAND = later(
    "`apsides notes` reads Markdown (with MyST, MkDocs and Obsidian), Jupyter notebooks, LaTeX, "
    "Typst, reStructuredText and HTML. {figures} Then insert those that you want."
)
_OTHERS = {
    ".docx .docm .doc .dotx .dotm .dot": (later("a Word document"), _WORD),
    ".odt .ott .fodt .odm .sxw": (later("a LibreOffice Writer document"), _WRITER),
    ".rtf": (later("a Rich Text document, for Word or Writer"), _WORD),
    ".pptx .pptm .ppsx .ppsm .potx .potm": (
        later("a PowerPoint deck"),
        later("`apsides embed` puts figures and clips into it."),
    ),
    ".ppt .pps .odp .key": (
        later("a slide deck"),
        later("Save it as .pptx: `apsides embed` puts figures and clips into that."),
    ),
    ".pdf": (later("a PDF"), later("Give the file that it was made from.")),
    ".lyx": (later("a LyX document"), later("Export it as LaTeX into the same folder, and give that file.")),
    ".pages": (later("a Pages document"), _BY_HAND),
    ".gdoc": (later("a Google Docs document"), _BY_HAND),
    ".one .onepkg": (later("a OneNote notebook"), _BY_HAND),
    ".xlsx .xls .ods .numbers": (later("a spreadsheet"), _BY_HAND),
    ".epub": (later("an EPUB book"), _BY_HAND),
    ".org": (later("an Org file"), _BY_HAND),
    ".adoc .asciidoc": (later("an AsciiDoc file"), _BY_HAND),
    ".tm": (later("a TeXmacs document"), _BY_HAND),
    ".wiki .mediawiki": (later("a wiki page"), _BY_HAND),
    ".canvas": (later("an Obsidian canvas"), _BY_HAND),
}
_MARKS = {  # of a file that has another ending than its own
    rb"(?s)PK\x03\x04.*word/": ".docx",
    rb"(?s)PK\x03\x04.*opendocument\.text": ".odt",
    rb"\{\\rtf": ".rtf",
    rb"%PDF-": ".pdf",
}


def read_note(note: Path) -> Reading:
    """A file of another kind is tried as text, and is refused by name unless an image is found in it."""
    ending, reading = _ending(note), Reading(note.parent)
    reader = next((each for endings, each in _READERS.items() if ending in endings.split()), None)
    known = reader or ending == ".txt"
    try:
        text = read_text(note, LARGEST_NOTEBOOK if reader is read_notebook else LARGEST_NOTE, composed=False)
    except InputError:
        if known or not note.exists() or (note.is_dir() and not ending):
            raise
        raise _not_read(note, ending) from None
    reader = reader or next((each for sign, each in _SIGNS.items() if re.search(sign, text)), read_markdown)
    try:
        reader(text, reading)
    except RecursionError:
        raise InputError(
            tr("{note} has too many blocks or files within one another. Close each block.", note=note)
        ) from None
    except ValueError as error:
        if reader is not read_notebook:
            raise
        raise InputError(
            tr(
                "{note} is a damaged notebook: {cause}. Open it in Jupyter and save it again.",
                note=note,
                cause=told(error),
            )
        ) from None
    if not known and not reading.embeds:
        raise _not_read(note, ending)
    if not known and (kind := _other(ending)):
        reading.unread[note.name] = tr(
            "it is {kind}, whose own way to show an image is not read", kind=tr(kind[0])
        )
    return reading


def _ending(note: Path) -> str:
    head = b""
    with suppress(OSError):  # reading the text reports it
        if note.is_file():
            with note.open("rb") as file:
                head = file.read(20_000)
    return next((ending for mark, ending in _MARKS.items() if re.match(mark, head)), note.suffix.lower())


def _other(ending: str) -> tuple[str, str] | None:
    return next((kind for endings, kind in _OTHERS.items() if ending in endings.split()), None)


def _not_read(note: Path, ending: str) -> InputError:
    kind, advice = _other(ending) or (
        later("a {ending} file") if ending else later("a file with no ending"),
        _BY_HAND,
    )
    kind, advice = tr(kind, ending=ending), tr(advice, figures=tr(_FIGURES))
    return InputError(
        tr(
            "{note} is {kind}, which this command does not read. {advice}",
            note=note,
            kind=kind,
            advice=advice,
        )
    )
