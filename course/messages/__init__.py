"""What the product says to its user, in French or English. It has nothing to do with the course's `lang`.

A message is written in English where it is used. In `fr/ROOM.txt` it stands on a line of its own, with its
French indented below: one line, or the singular and the plural.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any

CATALOGUE = Path(__file__).parent / "fr"
LANGUAGES = ("en", "fr")

_language = ContextVar("language", default="en")


@contextmanager
def language(code: str) -> Iterator[None]:
    """Within it, this thread or task has its messages in that language, and so have the workers it uses."""
    token = _language.set(code)
    try:
        yield
    finally:
        _language.reset(token)


def current_language() -> str:
    return _language.get()


def tr(text: str, /, **values: object) -> str:
    """A message in the present language, with its `{gaps}` filled if there are values.

    A text that the catalogue lacks, such as a teacher's, stays as it is.
    """
    return _worded(text, 0, values)


def plural(count: int, one: str, many: str, /, **values: object) -> str:
    """A message that agrees with `count`, which is also a gap. In French, zero is singular."""
    values["count"] = count
    if current_language() == "fr" and _french(one):
        return _worded(one, int(count > 1), values)
    return (one if count == 1 else many).format(**values)


def later(text: str) -> str:
    """Marks a message that is written before its reader is known, as a constant is. Pass it to `tr` then."""
    return text


def told(error: BaseException) -> str:
    """An error's message. Those of the system and of `physics`, which know only English, are translated."""
    if isinstance(error, OSError) and error.strerror:
        return tr(error.strerror)
    text, values = getattr(error, "wording", None) or (str(error), {})
    return tr(text, **values)


def about(subject: object, text: object) -> str:
    """The two with a colon between them, which French spaces."""
    return tr("{subject}: {text}", subject=subject, text=text)


def located(file: object, line: int | None) -> str:
    return tr("{file}, line {line}", file=file, line=line)


def joined(words: Sequence[str]) -> str:
    """As in "a, b and c"."""
    first = ", ".join(words[:-1])
    return tr("{first} and {last}", first=first, last=words[-1]) if first else "".join(words)


def decimal(number: str) -> str:
    """A written number, with the comma of French."""
    return number.replace(".", ",") if current_language() == "fr" else number


def entries(text: str) -> Iterator[tuple[str, list[str]]]:
    """Each English message of a catalogue's file, with its French forms."""
    for entry in re.split(r"\n(?=\S)", text.strip()):
        if entry:
            english, *forms = (line.strip() for line in entry.split("\n") if line.strip())
            yield english, forms


class _French(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(value, format_spec)
        return decimal(text) if isinstance(value, float) else text


def _worded(text: str, form: int, values: dict[str, object]) -> str:
    if current_language() != "fr" or not (forms := _french(text)):
        return text.format(**values) if values else text
    # The catalogue is typed with plain spaces and apostrophes.
    french = re.sub(r"(?<=«) | (?=[:;?!»%])", "\N{NO-BREAK SPACE}", forms[min(form, len(forms) - 1)])
    french = re.sub(r"(?<=\w)'(?=[\w{])", "’", french)
    french = text[: len(text) - len(text.lstrip())] + french + text[len(text.rstrip()) :]
    return _French().vformat(french, (), values) if values else french


def _french(text: str) -> list[str]:
    return _catalogue().get(" ".join(text.split()), [])


@cache
def _catalogue() -> dict[str, list[str]]:
    texts = (path.read_text(encoding="utf-8") for path in sorted(CATALOGUE.glob("*.txt")))
    return {english: forms for text in texts for english, forms in entries(text) if forms}
