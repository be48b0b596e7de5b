"""Markup as the words that a teacher says. Numbers stay in digits, which every engine can read."""

import re
import unicodedata

from course.context import Context
from course.typesetting.markup import runs
from course.typesetting.spoken.formulas import Reader
from course.typesetting.spoken.typed import AS_TYPED, pieces
from course.typesetting.spoken.words import Words

__all__ = ["spoken"]

_PAUSES = str.maketrans(dict.fromkeys("()[]{}–—|", ", ") | dict.fromkeys('«»“”„"‘ʻ', " ") | {"’": "'"})


def spoken(markup: str, context: Context) -> str:
    """A sentence with its formulas and units in words, in the notation and the language of `context`."""
    words, said = Words(context), []
    for is_formula, content in runs(markup):
        if is_formula:
            said.append(Reader(words, context.notation).read(context.notation.abridged(content)))
            continue
        after_number = bool(said) and said[-1][-1:].isdigit()
        for is_maths, piece in pieces(content, words, after_number):
            said.append(Reader(words, AS_TYPED).read(piece) if is_maths else _prose(piece, words))
    return _tidy(" ".join(said))


def _prose(text: str, words: Words) -> str:
    """Letters, digits and punctuation. Any other sign is said if it has a name, and else left out."""

    def sign(match: re.Match[str]) -> str:
        return f" {words.get('word', match[0]) or ''} "

    text = unicodedata.normalize("NFKC", text.translate(_PAUSES))
    return re.sub(r"[^\w\s'.,;:!?-]|_", sign, text)


def _tidy(text: str) -> str:
    """One space between words, and one mark where several meet."""
    text = re.sub(r"(?<=\w') (?=\w)| (?=[,.;:!?])| (?=-\w)", "", " ".join(text.replace("_", " ").split()))
    text = re.sub(r",+(?=[,.;:!?])|(?<=[.;:!?]),+|^[,.;: ]+|,$", "", text)
    return text.strip() if any(char.isalnum() for char in text) else ""
