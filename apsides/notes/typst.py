"""The images of a Typst document and of the files that it includes or imports.

Typst itself cannot list them: it stops at the first that is missing.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from apsides.notes.embed import Embed, Reading
from course.messages import later, tr

_STRING = r'"(?:\\.|[^"\\])*"'
_ANYWHERE = r"//[^\n]*|/\*|``(?!`)|(?P<ticks>`+).*?(?:(?P=ticks)|\Z)|\$"
_CODE = re.compile(rf"{_ANYWHERE}|{_STRING}|[^\W\d][\w-]*\(?|[][(){{}};\n]", re.DOTALL)
# What matters in each mode. A mode is named by what opens it; ";" is a statement, such as `#let`.
_TOKENS = {
    "[": re.compile(rf"{_ANYWHERE}|\\.|https?://[^\s\[\]]*|[][#]", re.DOTALL),
    "$": re.compile(rf"//[^\n]*|/\*|\\.|{_STRING}|[$#]", re.DOTALL),
    "#": re.compile(r"(?:(?<=#)|\.)[^\W\d][\w-]*\(?|[(\[]|(?<=#)\{|"),
    **dict.fromkeys("({;", _CODE),
}
_CLOSING = {"[": "]", "(": ")", "{": "}", "$": "$", ";": ";\n", "#": ""}
_STATEMENT = re.compile(r"(?:let|set|show|import|include|if|for|while|context)(?![\w-])")
_SPACE = r"(?>\s|//[^\n]*\n|/\*.*?\*/)*"
_ARGUMENT_ENDS = re.compile(rf"{_SPACE}[,)]")
_COMPUTED = later("its name is computed; write the name in full")


@dataclass
class _Mode:
    mark: str
    image: int | None = None  # where the call to `image` starts, until its path is found


def read_typst(text: str, reading: Reading, folder: Path | None = None) -> None:
    """Each path starts from the `folder` of the file that holds it."""
    folder, modes, at = folder or reading.folder, [_Mode("[")], 0
    while match := (_TOKENS["#"].match if modes[-1].mark == "#" else _TOKENS[modes[-1].mark].search)(
        text, at
    ):
        mode, token, at = modes[-1], match[0], match.end()
        before = text[max(match.start() - 200, 0) : match.start()] if token.endswith(('"', "(")) else ""
        if token == "/*":
            at = _comment_end(text, at)
        elif token in _CLOSING[mode.mark] and len(modes) > 1:
            if modes.pop().image is not None:
                reading.unread[" ".join(text[mode.image : at].split())[:80]] = tr(_COMPUTED)
        elif token == "]" and mode.mark == ";":
            at = match.start()
            modes.pop()
        elif token == "#":
            modes.append(_Mode(";" if _STATEMENT.match(text, at) else "#"))
        elif token in ("[", "{", "$"):
            modes.append(_Mode(token))
        elif re.fullmatch(r"\.?[\w-]*\(", token):
            calls = token.lstrip(".") == "image(" and not re.search(r"\bset\s+$", before)
            modes.append(_Mode("(", match.start() if calls else None))
            if token in ("path(", "read("):
                modes[-1].image, mode.image = mode.image, None
        elif token.startswith('"') and mode.mark != "$":
            name = _unescaped(token)
            start = (reading.root or reading.folder) if name.startswith("/") else folder
            if (
                mode.image is not None
                and re.search(rf"[(,]{_SPACE}$", before)
                and _ARGUMENT_ENDS.match(text, at)
            ):
                reading.embeds.append(Embed(name.lstrip("/"), "path", (str(start),)))
                mode.image = None
            elif re.search(r"\b(?:include|import)[\s(]*$", before) and not name.startswith("@"):
                for path, included in reading.follow(name, [start / name.lstrip("/")]):
                    read_typst(included, reading, path.parent)


def _comment_end(text: str, at: int) -> int:
    """Comments nest."""
    depth = 1
    for mark in re.compile(r"/\*|\*/").finditer(text, at):
        depth += 1 if mark[0] == "/*" else -1
        if not depth:
            return mark.end()
    return len(text)


def _unescaped(string: str) -> str:
    escape = r"\\(?:u\{([0-9a-fA-F]{1,5})\}|(.))"
    return re.sub(escape, lambda each: each[2] or chr(int(each[1], 16)), string[1:-1]).replace("\\", "/")
