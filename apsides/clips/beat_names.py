"""The names of a clip's beats, read from its source without running it."""

import ast
import re
import unicodedata
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from course.context import Context
from course.errors import InputError, nearest
from course.messages import tr
from course.outline import Item

FIRST_SECTION = "autocreated"  # Manim's name for what comes before any `next_section`


def beat_names(item: Item) -> list[str]:
    """The methods that the clip hands to `tell`. If that cannot be seen, all that may be a beat's name."""
    told, possible = _read(item)
    return list(told or possible)


def told_beats(item: Item) -> list[str]:
    """The methods that the clip hands to `tell`, or none if that cannot be seen."""
    return list(_read(item)[0])


def file_name(beat: str) -> str:
    """A beat's name, less what a file's may not hold on some system."""
    name = re.sub(r'\s*[<>:"/\\|?*\x00-\x1f][\s<>:"/\\|?*]*', "-", unicodedata.normalize("NFC", beat))
    return name[:60].strip(" .") or "unnamed"


def same_beat(asked: str, name: str, number: int) -> bool:
    """Whether what a teacher typed stands for the beat of that name and number."""
    typed, known = (file_name(each).lower().replace("_", "-") for each in (asked, name))
    return typed == known or typed.lstrip("0") == str(number)


def no_such_beat(item: Item, asked: str, names: list[str]) -> InputError:
    listed = ", ".join(f"{number} {name}" for number, name in enumerate(names, 1))
    return InputError(
        tr(
            'The clip "{id}" has no beat "{asked}".{guess} Its beats: {listed}.',
            id=item.id,
            asked=asked,
            guess=nearest(asked, names),
            listed=listed,
        )
    )


def _read(item: Item) -> tuple[list[str], list[str]]:
    if item.is_proof:
        beats = ["hypotheses", *(line["name"] for line in Context(item).fact("proof")["line"])]
        return beats, beats
    spec = None if item.module.endswith(".py") else find_spec(item.module)
    try:
        return _names(Path((spec and spec.origin) or item.module).read_bytes(), item.scene.lower())
    except (OSError, SyntaxError, ValueError):  # the clip's own job reports it
        return [], []


@lru_cache(maxsize=64)
def _names(source: bytes, scene: str) -> tuple[list[str], list[str]]:
    tree = ast.parse(source)
    chosen = [each for each in tree.body if isinstance(each, ast.ClassDef) and each.name.lower() == scene]
    tellers = [each for each in chosen or tree.body if _calls(each, "tell")]
    told = [argument for each in tellers for call in _calls(each, "tell") for argument in call.args]
    names = [each.attr for each in told if isinstance(each, ast.Attribute)]
    sure = len(names) == len(told) and len(tellers) == 1
    methods = [
        each.name for each in ast.walk(tree) if isinstance(each, ast.FunctionDef) and each.name[0] != "_"
    ]
    sections = [
        file_name(str(each.value))
        for call in _calls(tree, "next_section")
        for each in [*call.args, *(word.value for word in call.keywords if word.arg == "name")][:1]
        if isinstance(each, ast.Constant)
    ]
    return _spelt(names if sure else []), [*sections, *_spelt(methods), FIRST_SECTION, "unnamed"]


def _calls(root: ast.AST, method: str) -> list[ast.Call]:
    calls = (node for node in ast.walk(root) if isinstance(node, ast.Call))
    return [call for call in calls if isinstance(call.func, ast.Attribute) and call.func.attr == method]


def _spelt(methods: list[str]) -> list[str]:
    return [name.replace("_", "-") for name in methods]
