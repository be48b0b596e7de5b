"""The names of a clip's beats, read from its source without running it."""

import ast
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from course.outline import Item


def beat_names(item: Item) -> list[str]:
    """The methods that the clip hands to `tell`, or all its public functions if that cannot be seen."""
    told, functions = _read(item)
    return list(told or functions)


def told_beats(item: Item) -> list[str]:
    """The methods that the clip hands to `tell`, or none if that cannot be seen."""
    return list(_read(item)[0])


def _read(item: Item) -> tuple[list[str], list[str]]:
    spec = None if item.module.endswith(".py") else find_spec(item.module)
    try:
        return _names(Path((spec and spec.origin) or item.module).read_bytes())
    except (OSError, SyntaxError, ValueError):  # the clip's own job reports it
        return [], []


@lru_cache(maxsize=64)
def _names(source: bytes) -> tuple[list[str], list[str]]:
    nodes = list(ast.walk(ast.parse(source)))
    told = [
        argument
        for node in nodes
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "tell"
        for argument in node.args
    ]
    names = [each.attr for each in told if isinstance(each, ast.Attribute)]
    functions = [node.name for node in nodes if isinstance(node, ast.FunctionDef) and node.name[0] != "_"]
    return _spelt(names if len(names) == len(told) else []), _spelt(functions)


def _spelt(methods: list[str]) -> list[str]:
    return [name.replace("_", "-") for name in methods]
