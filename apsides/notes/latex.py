"""The images of a LaTeX document and of the files that it inputs."""

import re
from pathlib import Path

from apsides.notes.embed import Embed
from course.settings.text_files import read_text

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
    r"""\\(?P<command>includegraphics|includesvg|graphicspath|input|include|subfile)\*?\s*
        (?:<[^<>]{0,50}>\s*)? (?:\[(?:[^][{}]|\{[^{}]*\}){0,500}\]\s*){0,2}
        \{(?P<argument>(?:[^{}]|\{[^{}]*\}){0,1000})\}""",
    re.VERBOSE,
)
_DEEPEST = 20  # files that input each other


def latex_embeds(text: str, folder: Path) -> list[Embed]:
    """`folder` is the document's: LaTeX starts every path from there, in an input file too."""
    embeds: list[Embed] = []
    folders: list[str] = []
    seen: set[Path] = set()

    def scan(source: str, depth: int) -> None:
        for match in _COMMAND.finditer(_INERT.sub(lambda inert: inert["kept"] or "", source)):
            name = re.sub(r'\\detokenize|[{}"\0]', "", match["argument"]).replace("\\_", "_").strip()
            if match["command"] == "graphicspath":
                folders[:] = [each.strip(' "') for each in re.findall(r"\{([^{}]*)\}", match["argument"])]
            elif match["command"] == "includesvg":
                embeds.append(Embed(name.removesuffix(".svg") + ".svg", "latex", tuple(folders)))
            elif match["command"] == "includegraphics":
                embeds.append(Embed(name, "latex", tuple(folders)))
            elif len(name) < 200 and depth < _DEEPEST:
                path = (folder / (name.removesuffix(".tex") + ".tex")).resolve()
                if path not in seen and path.is_file():
                    seen.add(path)
                    scan(read_text(path), depth + 1)

    scan(text, 0)
    return embeds
