"""The names of a clip's beats, read from its source without running it."""

import ast
from functools import lru_cache
from importlib.util import find_spec
from pathlib import Path

from course.outline import Item


def beat_names(item: Item) -> list[str]:
    """The methods that the clip hands to `tell`, or all its public functions if that cannot be seen."""
    spec = None if item.module.endswith(".py") else find_spec(item.module)
    try:
        return list(_told(Path((spec and spec.origin) or item.module).read_bytes()))
    except (OSError, SyntaxError, ValueError):  # the clip's own job reports it
        return []


@lru_cache(maxsize=64)
def _told(source: bytes) -> list[str]:
    nodes = list(ast.walk(ast.parse(source)))
    told = [
        argument
        for node in nodes
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute) and node.func.attr == "tell"
        for argument in node.args
    ]
    names = [each.attr for each in told if isinstance(each, ast.Attribute)]
    if not told or len(names) < len(told):
        names = [node.name for node in nodes if isinstance(node, ast.FunctionDef) and node.name[0] != "_"]
    return [name.replace("_", "-") for name in names]
