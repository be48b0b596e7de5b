"""The images of a reStructuredText document, as docutils and Sphinx read it."""

import re
from pathlib import Path

from apsides.notes.embed import Embed, Reading
from apsides.notes.html import read_html
from apsides.notes.latex import read_latex

# Directives whose content is not text. MyST has the same, and Quarto names a language in their place.
CODE = re.compile(
    r"code(-block|-cell)?|sourcecode|literalinclude|math|test(code|output)|doctest|toctree|plot|jupyter-execute"
    r"|mermaid|graphviz|dot|tikz|uml|i?python3?|r|julia|ojs|bash|sql"
)
CARD_IMAGE = re.compile(r"^\s*:?img-(?:top|bottom|background): +(\S.*)", re.MULTILINE)  # of sphinx-design
# What may open a line before a block: the marks of lists, and the name of a field or a footnote.
_OPENING = re.compile(r"(?: *(?:[-*+•]|\(?(?:\d+|#|[A-Za-z])[.)]|:[^:`]+:|\.\. +\[\S+\]) +)* *")
_DIRECTIVE = re.compile(r"\.\. +(?:\|[^|]+\| +)?([\w.+:-]+?) ?::(?: +(.*))?")
_IN_TABLE = re.compile(r"(?:\| +|  )\.\. +(?:image|figure) ?:: +((?:\\ |[^\s|])+)")


def read_rst(text: str, reading: Reading, folder: Path | None = None) -> None:
    """`folder` is that of the text, if it is included. Its images start from the note's all the same."""
    lines, at = [line.expandtabs().rstrip() for line in text.split("\n")], 0
    while at < len(lines):
        opening = _OPENING.match(lines[at])
        indent = opening.end() if opening else 0
        line, at = lines[at][indent:], at + 1
        if directive := _DIRECTIVE.fullmatch(line):
            name, block = directive[1].lower(), _block(lines, at, indent)
            _directive(name, directive[2] or "", block, reading, folder or reading.folder)
            at += len(block) if name in ("raw", "parsed-literal") or CODE.fullmatch(name) else 0
        elif (
            line.startswith(".. ")
            or (line == ".." and any(lines[at : at + 1]))
            or (line.endswith("::") and not any(lines[at : at + 1]))
        ):  # a comment
            at += len(_block(lines, at, indent))
        elif "``" not in line:
            reading.embeds += map(_image, _IN_TABLE.findall(line))


def _block(lines: list[str], start: int, indent: int) -> list[str]:
    """The lines from `start` that are empty or indented further."""
    ends = (at for at in range(start, len(lines)) if lines[at][: indent + 1].strip())
    return lines[start : next(ends, None)]


def _directive(name: str, argument: str, block: list[str], reading: Reading, folder: Path) -> None:
    head = "\n".join([argument, *block]).partition("\n\n")[0]
    argument, *options = re.split(r"\n *(?=:[\w-]+:)", head)
    if name in ("image", "figure") and argument.strip():
        reading.embeds.append(_image(argument))
    elif name == "raw":
        read_raw(argument, "\n".join(block), reading)
    elif name == "include" and not re.search(r"^<|:(literal|code):", head):
        for path, text in reading.include("".join(map(str.strip, argument.split("\n"))), folder):
            read_rst(text, reading, path.parent)
    reading.embeds += map(_image, CARD_IMAGE.findall("\n".join(options)))


def read_raw(language: str, text: str, reading: Reading) -> None:
    """Text that is handed as it is to one kind of output."""
    if "html" in language.lower():
        read_html(text, reading)
    elif "tex" in language.lower():
        read_latex(text, reading)


def _image(address: str) -> Embed:
    """In an address, only a space that follows a backslash counts."""
    return Embed(re.sub(r"\\( )|\s", r"\1", address).replace("\\", "/"), "path")
