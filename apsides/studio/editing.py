"""Changes to the text of `course.toml` that leave the rest of it as it was, and which ones a page may ask."""

import math
import tomllib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from copy import deepcopy
from typing import Any, NamedTuple

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import Table

from course.errors import InputError
from course.messages import tr
from course.settings.syntax import comments, key_lines, plain_spaces
from course.settings.table import folded

Path = tuple[str, ...]

_PLAIN_KEYS = ("lang", "theme", "quality", "title", "author", "proofs")
_VOICES = (None, "kokoro", "none")  # the others name a path or a program
_FILE_KEYS = ("file", "scene")
_DEEPEST = 8


class Change(NamedTuple):
    path: Path
    value: Any  # None removes the key


def allowed(change: Change) -> Change:
    """Refuses a change that could name a file. Those come only with an upload."""
    value = change.value
    match [folded(part) for part in change.path]:
        case [key]:
            good = key in _PLAIN_KEYS or (key == "voice" and value in _VOICES) or change == (("logo",), None)
        case ["notation", _] | ["data", _, _] | ["chapters", _, "title"]:
            good = True
        case ["orbits", _, "let"] if isinstance(value, dict):
            good, value = True, list(value.values())
        case ["figures" | "clips" | "orbits" | "measurements", _, key, *rest]:
            good = key not in _FILE_KEYS and len(rest) < _DEEPEST
        case _:
            good = False
    if not (good and all(map(_is_plain, value if isinstance(value, list) else [value]))) or (
        isinstance(value, list) and None in value
    ):
        raise InputError(
            tr("The studio does not set {key}. Write it in course.toml.", key=".".join(change.path))
        )
    return change


def _is_plain(value: object) -> bool:
    return isinstance(value, str | int | None) or (isinstance(value, float) and math.isfinite(value))


def spelt(values: Mapping[str, Any], path: Path, exact: bool = False) -> Path:
    """The path as the file spells it. A key may hold dots, and have any case unless it is a label's."""
    for length in range(1, len(path) + 1):
        name = ".".join(path[:length])
        for key in sorted(values, key=lambda key: key != name):
            if key == name or (not exact and folded(key) == folded(name)):
                inner = values[key] if isinstance(values[key], dict) else {}
                return (key, *spelt(inner, path[length:], exact or name == "labels"))
    return path


def value_at(values: Mapping[str, Any], path: Path) -> Any:
    found: Any = values
    for key in spelt(values, path):
        found = found.get(key) if isinstance(found, dict) else None
    return found


def leaves(values: Mapping[str, Any]) -> Iterator[tuple[Path, Any]]:
    """Each value with its path. The constants of a formula count as one."""
    for key, value in values.items():
        if isinstance(value, dict) and folded(key) != "let":
            yield from (((key, *path), each) for path, each in leaves(value))
        else:
            yield (key,), value


def applied(values: Mapping[str, Any], changes: Iterable[Change]) -> dict[str, Any]:
    """The tables after the changes. One that they leave empty goes too."""
    result = deepcopy(dict(values))
    for path, value in changes:
        _set(result, spelt(result, path), deepcopy(value))
    return result


def _set(table: dict[str, Any], path: Path, value: Any) -> None:
    key = path[0]
    if len(path) == 1 and value is not None:
        table[key] = value
    elif len(path) == 1:
        table.pop(key, None)
    elif key in table or value is not None:
        if not isinstance(table.setdefault(key, {}), dict):
            raise _tangled(path)
        _set(table[key], path[1:], value)
        if not table[key]:
            del table[key]


def rewritten(text: str, changes: Iterable[Change]) -> str:
    """The text after the changes, with all its comments. It is read back, to be sure of what it says."""
    text = plain_spaces(text)
    for change in changes:
        values = tomllib.loads(text)
        path, wanted = spelt(values, change.path), applied(values, [change])
        if _filled(wanted) == _filled(values):
            continue
        try:
            document = tomlkit.parse(text if text.endswith("\n") or not text else text + "\n")
            _write(document, path, change.value)
            after = _with_comments(document.as_string(), text, path)
            sound = _filled(tomllib.loads(after)) == _filled(wanted)
        except (TOMLKitError, ValueError, KeyError):
            sound = False
        if not sound:
            raise _tangled(path)
        text = after
    return text


def _filled(values: Any) -> Any:
    """Without the empty tables, and in a form in which nan equals itself."""
    if not isinstance(values, dict):
        return repr(values)
    return {key: inner for key, value in values.items() if (inner := _filled(value)) != {}}


def _write(table: Any, path: Path, value: Any) -> None:
    key = path[0]
    if len(path) == 1 and value is None:
        del table[key]
    elif len(path) == 1:
        table[key] = _item(value)
    elif key not in table:
        for inner in reversed(path[1:]):
            value = {inner: value if isinstance(value, dict) and inner != path[-1] else _item(value)}
        table[key] = value
    else:
        _write(table[key], path[1:], value)
        emptied = table[key]
        # A heading that stands over comments, as those of a new course.toml do, is the teacher's.
        if not emptied and not (isinstance(emptied, Table) and "#" in emptied.as_string()):
            del table[key]


def _item(value: Any) -> Any:
    if isinstance(value, dict):
        inline = tomlkit.inline_table()
        inline.update(value)
        return inline
    if isinstance(value, list) and len(str(value)) > 80:
        lines = tomlkit.array()
        lines.extend(value)
        return lines.multiline(True)
    return value


def _with_comments(after: str, before: str, path: Path) -> str:
    """The comments of a line that went, or of a list that was replaced, stay on lines of their own."""
    if not (lost := list((Counter(comments(before)) - Counter(comments(after))).elements())):
        return after
    lines = after.split("\n")
    same = next(
        (at for at, (a, b) in enumerate(zip(lines, before.split("\n"), strict=False)) if a != b),
        len(lines) - 1,
    )
    at = key_lines(after).get(path, same + 1) - 1
    return "\n".join([*lines[:at], *lost, *lines[at:]])


def _tangled(path: Path) -> InputError:
    return InputError(
        tr(
            "The studio cannot change {key} as course.toml has it written. Change it in a text editor.",
            key=".".join(path),
        )
    )
