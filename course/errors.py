"""The error that stands for a user's mistake."""

from collections.abc import Iterable
from difflib import get_close_matches

from course.messages import tr


class InputError(Exception):
    """Bad input. The message names the cause and the remedy; the command prints it and exits 2."""


def kind_word(kind: str) -> str:
    """An item's kind, for a message. Both are feminine in French."""
    return tr("clip") if kind == "clip" else kind


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or "" when there is none to offer."""
    match = get_close_matches(word, list(known), n=1, cutoff=0.0)
    return " " + tr('Did you mean "{word}"?', word=match[0]) if match else ""
