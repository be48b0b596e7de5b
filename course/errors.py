"""The error that stands for a user's mistake."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """Bad input. The message names the cause and the remedy; the command prints it and exits 2."""


def nearest(word: str, known: Iterable[str]) -> str:
    """A sentence that offers the closest known word, or "" when there is none to offer."""
    match = get_close_matches(word, list(known), n=1, cutoff=0.0)
    return f' Did you mean "{match[0]}"?' if match else ""
