"""The images of a LaTeX document and of the files that it inputs or imports."""

import posixpath
import re
from dataclasses import dataclass

from apsides.notes.embed import Embed, Reading
from course.messages import tr

# Read in one pass from the left, so that each kind of inert text hides the start of any other.
_INERT = re.compile(
    r"""(?P<kept>\\[\\%]|\\(?:url|href)\{[^{}\n]*\})
      | %[^\n]*\n?[ \t]*
      | \\begin\{(?P<name>[vV]erbatim\*?|lstlisting|minted|comment)\}.*?(?:\\end\{(?P=name)\}|\Z)
      | \\(?:verb\*?|lstinline)(?P<mark>[^\sA-Za-z*\[{])[^\n]*?(?P=mark)
      | \\iffalse\b.*?(?:\\(?:fi|else)\b|\Z)
      | \\end\{document\}.*""",
    re.VERBOSE | re.DOTALL,
)
_COMMAND = re.compile(
    r"""\\(?: (?P<command>includegraphics|includesvg|graphicspath|input|include|subfile(?:include)?)\*?\s*
              (?:<[^<>]{0,50}>\s*)? (?:\[(?:[^][{}]|\{[^{}]*\}){0,500}\]\s*){0,2}
            | (?P<sub>sub)?(?:import|inputfrom|includefrom)\*?\s* \{(?P<folder>[^{}]{0,500})\}\s* )
        \{(?P<argument>(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\}){0,1000})\}
      | \\input[ \t]+(?P<bare>[^\s{}\\]+)""",
    re.VERBOSE,
)


@dataclass
class _Paths:
    """Where LaTeX looks, besides the document's folder. An import adds to both lists, until its file ends."""

    inputs: tuple[str, ...] = ()
    graphics: tuple[str, ...] = ()
    subfile: bool = False


def read_latex(text: str, reading: Reading) -> None:
    _scan(text, reading, _Paths())


def _scan(text: str, reading: Reading, paths: _Paths) -> None:
    text = _INERT.sub(lambda inert: inert["kept"] or "", text)
    body = text.find(r"\begin{document}")
    for match in _COMMAND.finditer(text, max(body, 0) if paths.subfile else 0):  # its preamble is ignored
        command, name = match["command"] or "", _plain(match["argument"] or match["bare"] or "")
        here = paths.inputs[0] if paths.inputs else ""
        if command == "graphicspath":
            listed = tuple(map(_plain, re.findall(r"\{([^{}]*)\}", match["argument"])))
            # The package subfiles makes them start from the subfile's folder, if it is loaded last.
            own = (*(here + each for each in listed), here) if paths.subfile else ()
            paths.graphics = own + listed
        elif command == "includesvg":
            reading.embeds.append(Embed(name.removesuffix(".svg") + ".svg", "latex", paths.graphics))
        elif command == "includegraphics":
            reading.embeds.append(Embed(name, "latex", paths.graphics))
        elif match["folder"] is not None:
            folder = _folder(here if match["sub"] else "", _plain(match["folder"]))
            _input(folder + name, [""], reading, _Paths((folder, *paths.inputs), (folder, *paths.graphics)))
        elif command.startswith("subfile"):
            folder, file = _folder(here, posixpath.dirname(name)), posixpath.basename(name)
            inner = _Paths((folder, *paths.inputs), (*paths.graphics, folder), subfile=True)
            _input(folder + file, [""], reading, inner)
        else:  # what a preamble inputs may come with TeX
            _input(name, ["", *paths.inputs], reading, paths, needed=match.start() > body)


def _input(name: str, folders: list[str], reading: Reading, paths: _Paths, needed: bool = True) -> None:
    options = [reading.folder / (folder + name + ending) for ending in (".tex", "") for folder in folders]
    if re.search(r"[\\#]", name):
        reading.unread[name] = tr("its name holds a macro; write the name in full")
    else:
        for _, text in reading.follow(name, options, paths.inputs[:1]):
            _scan(text, reading, paths)
    if not needed:
        reading.unread.pop(name, None)


def _plain(argument: str) -> str:
    return re.sub(r'\\detokenize|[{}"\0]', "", argument).replace("\\_", "_").strip()


def _folder(start: str, name: str) -> str:
    """A folder as LaTeX joins it to a file's name."""
    folder = posixpath.normpath(posixpath.join(start, name))
    return "" if folder == "." else folder.rstrip("/") + "/"
