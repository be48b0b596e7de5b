"""Lists the messages that lack their French, and tidies the catalogue: sorted, by room, with nothing unused.

Each missing message is added to its file, where its French is to be written on an indented line below.
"""

import ast
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from course.messages import CATALOGUE, entries  # noqa: E402

SOURCES = ("apsides", "course", "figures", "physics", "scenes")
FOREIGN = ("click", "system")  # files of the messages of libraries, which our code does not hold
_POSITIONS = {"tr": 0, "later": 0, "PhysicsError": 0, "plural": 1, "parameter": 3}
_KEYWORDS = {"parameter": "description", "Field": "description", "option": "help"}
# Calls whose texts are not for the user: a programmer's errors, patterns and commands.
_UNREAD = {"AssertionError", "KeyError", "NotImplementedError", "TypeError", "examples"}
_UNREAD |= {"_any", "compile", "find", "search"}
_OUTLETS = re.compile(r"echo|print|say|fail|error|Failure|Fault|Finding|BadParameter|\w+Error")
_SMALL_WORDS = "an|and|are|be|cannot|for|from|has|have|is|it|its|must|no|not|of|or|than|the|this|to|with|your"
_NAMES = r"(?:Apsides|Cairo|Manim|Typst) \{"  # before their versions
_SENTENCE = re.compile(
    rf"(?:^| )(?:{_SMALL_WORDS}) [\w\"{{]|[\w}}] (?:{_SMALL_WORDS})\b|^ ?(?!{_NAMES})[A-Z][a-z]+:? [a-z\"{{]"
)
_WORDS = re.compile(r"(?<![-\w])[A-Za-z]{2,} [a-z{\"]|} [a-z]{3}|^[A-Z][a-z]+[.:]")


class Message(NamedTuple):
    room: str
    many: str = ""  # its English plural


@cache
def trees() -> list[tuple[Path, ast.Module]]:
    paths = sorted(path for name in SOURCES for path in (ROOT / name).rglob("*.py"))
    paths += [ROOT / "tools" / name for name in ("install.py", "voice.py", "wheels.py")]
    return [(path.relative_to(ROOT), ast.parse(path.read_bytes())) for path in paths]


def called(node: ast.AST) -> str:
    function = getattr(node, "func", None)
    return str(getattr(function, "id", "") or getattr(function, "attr", ""))


def marked(node: ast.AST) -> list[ast.expr]:
    """The expressions that a call gives to be translated. A second one is the plural of the first."""
    if not isinstance(node, ast.Call):
        return []
    name = called(node)
    named = [each.value for each in node.keywords if each.arg and each.arg == _KEYWORDS.get(name)]
    start = _POSITIONS.get(name, len(node.args))
    return named or node.args[start : start + (2 if name == "plural" else 1)]


def messages() -> dict[str, Message]:
    found: dict[str, Message] = {}
    for path, tree in trees():
        deep = path.parts[0] in ("apsides", "course", "figures") and len(path.parts) > 2
        room = "-".join(path.parts[: 1 + deep])
        for node in ast.walk(tree):
            if isinstance(node, ast.FunctionDef) and {"command", "group"} & {
                *map(called, node.decorator_list)
            }:
                for paragraph in filter(None, (ast.get_docstring(node) or "").split("\n\n")):
                    found.setdefault(" ".join(paragraph.split()), Message(room))
            texts = [" ".join(str(each.value).split()) for each in marked(node) if type(each) is ast.Constant]
            if texts and texts[0]:
                found.setdefault(texts[0], Message(room, *texts[1:]))
    return found


def unmarked(
    tree: ast.AST, picture: bool = False, said: bool = False
) -> Iterator[ast.Constant | ast.JoinedStr]:
    """The English that bypasses the catalogue: any sentence, and any words that are raised or printed.

    In a `picture`, a short phrase with no full stop is the name of something that is drawn.
    """
    match tree:
        case ast.Expr(value=ast.Constant()) | ast.Assert():
            return
        case ast.Constant(value=str()) | ast.JoinedStr():
            parts = getattr(tree, "values", [tree])
            text = "".join(str(each.value) if isinstance(each, ast.Constant) else "{}" for each in parts)
            sentence = (
                _SENTENCE.search(text)
                and text[0] != "%"
                and (text.endswith(".") or text.count(" ") > 6 or not picture)
            )
            if sentence or (said and _WORDS.search(text)):
                yield tree
                return
        case ast.Call() if called(tree) in _UNREAD:
            return
        case ast.Call():
            said = said or bool(_OUTLETS.fullmatch(called(tree)))
    translated = [each for each in marked(tree) if isinstance(each, ast.Constant)]
    for child in ast.iter_child_nodes(tree):
        part = isinstance(tree, ast.JoinedStr) and isinstance(child, ast.Constant)
        if not part and (child.value if isinstance(child, ast.keyword) else child) not in translated:
            yield from unmarked(child, picture, said)


def bypasses() -> Iterator[str]:
    """Where there is such English, but for the statements that end in "# not a message"."""
    for path, tree in trees():
        lines = (ROOT / path).read_text(encoding="utf-8").split("\n")
        for node in unmarked(tree, picture=path.parts[0] in ("figures", "scenes")):
            if "# not a message" not in lines[(node.end_lineno or node.lineno) - 1]:
                yield f"{path.as_posix()}:{node.lineno}: {ast.unparse(node)}"


def catalogue(foreign: bool = False) -> dict[str, list[str]]:
    paths = [path for path in sorted(CATALOGUE.glob("*.txt")) if (path.stem in FOREIGN) == foreign]
    found: dict[str, list[str]] = {}
    for english, forms in (entry for path in paths for entry in entries(path.read_text(encoding="utf-8"))):
        found[english] = forms or found.get(english, [])
    return found


def main() -> int:
    used, known, foreign = messages(), catalogue(), catalogue(foreign=True)
    files: dict[str, list[str]] = defaultdict(list)
    missing = 0
    for english in sorted(known.keys() - used.keys()):
        print("Removed, as it is not used:", english, *known[english], sep="\n    ")
    for english, (room, many) in sorted(used.items(), key=lambda pair: (pair[1].room, pair[0].lower(), pair)):
        if english not in foreign:
            files[room] += [english, *(f"    {form}" for form in known.get(english, []))]
            if len(known.get(english, [])) != 1 + bool(many):
                missing += 1
                print(f"{CATALOGUE.relative_to(ROOT) / room}.txt: {english}{many and '  [and its plural]'}")
    for path in CATALOGUE.glob("*.txt"):
        if path.stem not in (*files, *FOREIGN):
            path.unlink()
    for room, lines in files.items():
        (CATALOGUE / f"{room}.txt").write_text("\n".join([*lines, ""]), encoding="utf-8", newline="\n")
    for place in (places := list(bypasses())):
        print("Not marked:", place)
    print(f"{len(used)} messages, of which {missing} lack their French.")
    return int(bool(missing or places))


if __name__ == "__main__":
    sys.exit(main())
