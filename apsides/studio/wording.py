"""Our texts as a teacher would type them: plain, with a `{gap}` for each symbol and each value."""

import re
import unicodedata
from collections.abc import Mapping

from course.context import Context
from course.notation import NAMES, SPELLINGS
from course.typesetting.markup import runs, tokens

_GAP = re.compile(r"\{(\w+)\}")
_STAND_IN = 0xE000  # the first of the characters for private use, which a formula's writer passes on
# After these, a symbol is part of another, or no symbol at all.
_JOINED = re.compile(r"(?:[_^]\(?|\b(?:d?dot|tint|cal|upright)\()\s*$")


def filled(markup: str, values: Mapping[str, str]) -> str:
    return _GAP.sub(lambda gap: values.get(gap[1], gap[0]), markup)


def gaps(text: str, bound: Mapping[str, str]) -> dict[str, str]:
    """The markup for which each gap of a typed text stands."""
    known = {**bound, **SPELLINGS}
    return {name: f"${known[name]}$" for name in _GAP.findall(text) if name in known}


def is_vector(markup: str) -> bool:
    """Whether it is one vector alone. A letter that is typed in its place keeps the arrow."""
    return bool(re.fullmatch(r"\$vec\(\w(_\w+)?\)(_\w+)?\$", markup))


def typable(context: Context, markup: str, bound: Mapping[str, str]) -> str:
    """A formula comes on one line, with no arrows. `markup` still has the gaps that `bound` fills."""
    text = (
        context.plain(markup)
        if is_vector(markup)
        else "".join(
            _formula(context, content, bound) if is_formula else filled(content, bound)
            for is_formula, content in runs(markup)
        )
    )
    if lone := re.fullmatch(r"(\w)([₀-ₜᵢ-ᵪ]+)", text):  # only with its _ is it set as a symbol
        return f"{lone[1]}_{unicodedata.normalize('NFKC', lone[2])}"
    return text


def _formula(context: Context, formula: str, bound: Mapping[str, str]) -> str:
    kept: dict[int, str] = {}

    def keep(name: str) -> str:
        kept[code := _STAND_IN + len(kept)] = f"{{{name}}}"
        return chr(code)

    def value(found: re.Match[str]) -> str:
        """In a typed text, a name that is also a symbol's stands for the symbol."""
        free = found[1] in bound and found[1] not in SPELLINGS
        return keep(found[1]) if free and not _JOINED.search(formula, 0, found.start()) else found[0]

    written = ""
    valued = filled(re.sub(r'"[^"]*"|\{(\w+)\}', value, formula), bound)
    for token in tokens(context.notation.abridged(valued)):
        symbol = context.notation.symbol(token) if token in NAMES and token != "cross" else None
        alone = symbol and not symbol.is_product and not _JOINED.search(written)
        written += keep(NAMES[token]) if alone else token
    return context.plain(f"${written}$").translate(kept)
