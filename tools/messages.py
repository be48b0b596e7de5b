"""Lists the messages that lack their French, and tidies the catalogue: sorted, by room, with nothing unused.

Each missing message is added to its file, where its French is to be written on an indented line below.
"""

import ast
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT))

from course.messages import CATALOGUE, entries  # noqa: E402

SOURCES = ("apsides", "course", "figures", "physics", "scenes")
FOREIGN = ("click", "system")  # files of the messages of libraries, which our code does not hold
_POSITIONS = {"tr": 0, "later": 0, "PhysicsError": 0, "plural": 1, "parameter": 3}
_KEYWORDS = {"parameter": "description", "Field": "description", "option": "help"}


class Message(NamedTuple):
    room: str
    many: str = ""  # its English plural


def trees() -> Iterator[tuple[Path, ast.Module]]:
    for path in sorted(path for name in SOURCES for path in (ROOT / name).rglob("*.py")):
        yield path.relative_to(ROOT), ast.parse(path.read_bytes())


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


def catalogue(foreign: bool = False) -> dict[str, list[str]]:
    paths = [path for path in sorted(CATALOGUE.glob("*.txt")) if (path.stem in FOREIGN) == foreign]
    found: dict[str, list[str]] = {}
    for english, forms in (entry for path in paths for entry in entries(path.read_text(encoding="utf-8"))):
        found[english] = forms or found.get(english, [])
    return found


def main() -> int:
    used, known, foreign = messages(), catalogue(), catalogue(foreign=True)
    files, missing = defaultdict(list), 0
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
    print(f"{len(used)} messages, of which {missing} lack their French.")
    return int(missing > 0)


if __name__ == "__main__":
    sys.exit(main())
