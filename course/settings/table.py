"""A table of `course.toml`, whose readers name the line of a value that they refuse."""

import math
import re
import unicodedata
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

from course.errors import InputError, nearest
from course.messages import about, later, located, tr
from course.settings.file_names import on_disk
from course.settings.quantities import read_quantity
from course.settings.syntax import key_lines

LONGEST_TEXT = 5000  # characters
Word = TypeVar("Word", bound=str)


def folded(word: str) -> str:
    """What is left of a key or a choice once letter case, stray spaces and - or _ are set aside."""
    return unicodedata.normalize("NFKC", word).strip().lower().replace("_", "-")


@dataclass(frozen=True)
class Table:
    """The values under one heading. Keys are found whatever their letter case."""

    values: Mapping[str, Any]
    file: Path
    source: str = ""
    path: tuple[str, ...] = ()

    def __contains__(self, key: str) -> bool:
        return self._spelt(key) in self.values

    def __iter__(self) -> Iterator[str]:
        return iter(self.values)

    def get(self, key: str) -> Any:
        return self.values.get(self._spelt(key))

    def _spelt(self, key: str) -> str:
        if key in self.values:
            return key
        return next((each for each in self.values if folded(each) == folded(key)), key)

    def where(self, key: str = "") -> str:
        path = (*self.path, self._spelt(key)) if key else self.path
        lines = key_lines(self.source)
        line = next((lines[path[:end]] for end in range(len(path), 0, -1) if path[:end] in lines), None)
        return f"{located(self.file, line) if line else self.file}, {'.'.join(path)}"

    def error(self, key: str, reason: str) -> InputError:
        return InputError(about(self.where(key), reason))

    @contextmanager
    def at(self, key: str) -> Iterator[None]:
        """Lays any `InputError` at the line of `key`."""
        try:
            yield
        except InputError as error:
            raise self.error(key, str(error)) from None

    def allow(
        self, known: Iterable[str], unknown: str = later("There is no such setting.")
    ) -> dict[str, str]:
        """Refuses any other key, and gives each key as it is spelt in `known`."""
        names = {folded(name): name for name in known}
        given: dict[str, str] = {}
        for key in self:
            if folded(key) not in names:
                if self.path and folded(key) in (
                    "format",
                    "lang",
                    "theme",
                    "quality",
                    "author",
                    "outline",
                    "voice",
                    "proofs",
                ):
                    raise self.error(key, tr("Move this line to the top of the file, above every [heading]."))
                raise self.error(key, tr(unknown) + nearest(key.lower(), names.values()))
            if names[folded(key)] in given.values():
                raise self.error(key, tr("This is given twice. Keep one of the two."))
            given[key] = names[folded(key)]
        return given

    def table(self, key: str) -> "Table":
        values, path = self.get(key), (*self.path, self._spelt(key))
        if not isinstance(values, dict | None):
            heading = ".".join(path) + (".NAME" if isinstance(values, list) and not self.path else "")
            raise self.error(
                key,
                tr("This is a group of settings. Put them under the heading [{heading}].", heading=heading),
            )
        return Table(values or {}, self.file, self.source, path)

    def text(self, key: str) -> str:
        """A text exactly as typed, or "" if it is not given. A list of sentences is joined."""
        value = self.get(key)
        if isinstance(value, list) and all(isinstance(each, str) for each in value):
            value = " ".join(value)
        if not isinstance(value, str | None):
            raise self.error(key, tr('A text in quotes is expected, such as "…".'))
        if value and len(value) > LONGEST_TEXT:
            raise self.error(
                key,
                tr(
                    "A text may have {longest_text} characters; this one has {length}.",
                    longest_text=LONGEST_TEXT,
                    length=len(value),
                ),
            )
        if value and re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ufffe\uffff]|(?<!\n)\t[a-z]", value):
            raise self.error(
                key, tr("This holds a control character. Write a backslash as \\\\, a tab as a space.")
            )
        return (value or "").strip()

    def choice(self, key: str, choices: Collection[Word]) -> Word | None:
        if key not in self:
            return None
        with self.at(key):
            return choose(self.get(key), choices)

    def words(self, key: str) -> list[str]:
        """A list of names; one name needs no brackets."""
        value = self.get(key)
        words = [value] if isinstance(value, str) else value or []
        if not isinstance(words, list) or not all(isinstance(word, str) for word in words):
            raise self.error(key, tr('A list of names is expected, such as ["one", "two"].'))
        return words

    def quantity(self, key: str, unit: str, low: float = -math.inf, high: float = math.inf) -> float:
        with self.at(key):
            return read_quantity(self.get(key), unit, low, high)

    def existing_file(self, key: str, suffixes: tuple[str, ...] = ()) -> Path:
        """The absolute path of a file that is named from the folder of the settings."""
        name = self.text(key)
        if "\n" in name:
            raise self.error(key, tr("Write the folders of a path with /."))
        try:
            path = on_disk(self.file.parent / Path(name.replace("\\", "/")).expanduser()).resolve()
            found = path.is_file()
        except (OSError, RuntimeError):
            raise self.error(key, tr('"{name}" cannot be the name of a file.', name=name)) from None
        if suffixes and path.suffix.lower() not in suffixes:
            raise self.error(
                key,
                tr('"{name}" should be a file that ends in {names}.', name=name, names=", ".join(suffixes)),
            )
        if not found:
            raise self.error(
                key,
                tr(
                    "There is no file {path}. A path starts from the folder of {name}.",
                    path=path,
                    name=self.file.name,
                ),
            )
        return path


def choose(value: object, choices: Collection[Word]) -> Word:
    """The one of `choices` that `value` names."""
    word = folded(str(value))
    for choice in choices:
        if folded(choice) == word:
            return choice
    listed = tr(" Choose from: {names}.", names=", ".join(choices)) if len(choices) <= 24 else ""
    raise InputError(
        tr(
            '"{value}" is unknown.{guess}{listed}',
            value=str(value)[:100],
            guess=nearest(word[:100], choices),
            listed=listed,
        )
    )
