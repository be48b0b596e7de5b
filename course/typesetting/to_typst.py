"""Markup as Typst source. Text goes in as string literals, so it can never be read as code."""

import re

from course.notation import Notation, Symbol
from course.typesetting.markup import digit_groups, runs, tokens, with_exponents

_ACCENTS = {"vec": "arrow", "dot": "dot", "ddot": "dot.double"}

# `tint(role, …)` paints with this stand-in colour; the typesetter reads the role's index back from it.
PRELUDE = "#let tint(index, body) = text(fill: rgb(0, 0, index), body)\n"


def string(text: str) -> str:
    """A Typst string literal."""
    return '"' + re.sub(r'["\\\x00-\x1f]', lambda char: f"\\u{{{ord(char[0]):x}}}", text) + '"'


def to_typst(
    markup: str, notation: Notation, *, display: bool = False, roles: list[str] | None = None
) -> str:
    """Typst content for `markup`. Tints are numbered into `roles`, or left plain when there is none."""
    pieces = []
    for is_formula, content in runs(markup):
        if is_formula:
            formula = _formula(tokens(with_exponents(notation.abridged(content))), notation, roles)
            pieces.append(f"$#math.display(${formula}$)$" if display else f"${formula}$")
        else:
            pieces.append("#linebreak()".join(f"#({string(line)})" for line in content.split("\n")))
    return "".join(pieces)


def _formula(parts: list[str], notation: Notation, roles: list[str] | None) -> str:
    out, at = [], 0
    while at < len(parts):
        token, ahead = parts[at], parts[at + 1 : at + 4]
        at += 1
        if token == "tint" and ahead[:1] == ["("]:
            if roles is None:
                out.append('class("normal"')
            else:
                roles.append(ahead[1])
                out.append(f"tint(#{len(roles)}")
            at += 2
        elif token in _ACCENTS and ahead[:1] == ["("]:
            symbol = notation.symbol(ahead[1]) if ahead[2:] == [")"] and ahead[1][0].isalpha() else None
            out.append(_symbol(symbol, _ACCENTS[token]) if symbol else _ACCENTS[token])
            at += 3 if symbol else 0
        elif token[0].isdigit() and token.isascii():
            out.append(_number(token, notation.lang))
        elif token[0].isalpha() and token.isascii() and (symbol := notation.symbol(token)):
            text = _symbol(symbol)
            out.append(f"lr(({text}))" if symbol.is_product and ahead[:1] == ["^"] else text)
        elif (
            token[0] == '"'
            and token[1:2].isalpha()
            and ahead[:1] == ["^"]
            and _ends_in_number(parts[: at - 1])
        ):
            out.append(f"space {token}")  # Typst sets none before a word that has an exponent
        else:
            out.append(token)
    return "".join(out)


def _ends_in_number(parts: list[str]) -> bool:
    return bool(re.search(r"(?<![\w^])(?:\d+|10\^\(?-?\d+\)?)\s+$", "".join(parts)))


def _letters(text: str, upright_words: bool) -> str:
    """Characters set side by side, with none of the spaces that Typst puts round words and commas."""
    pieces = re.findall(r"[^\W\d_]{2,}|\d+|." if upright_words else r"\d+|.", text)

    def atom(piece: str) -> str:
        if piece == "′":
            return "'"
        bare = piece.isdigit() or (len(piece) == 1 and (piece.isalpha() or not piece.isascii()))
        if bare and len(text.rstrip("′")) == len(piece):
            return piece
        return f'class("normal", {piece if bare else string(piece)})'

    return "".join(map(atom, pieces))


def _symbol(symbol: Symbol, accent: str = "") -> str:
    base = _letters(symbol.base, upright_words=False)
    if symbol.style != "italic":
        base = f"{'cal' if symbol.style == 'script' else 'upright'}({base})"
    elif symbol.is_product:
        base = f'class("normal", {base})'
    if accent:
        base = f"{accent}({base})"
    return f"{base}_({_letters(symbol.sub, upright_words=True)})" if symbol.sub else base


def _number(token: str, lang: str) -> str:
    whole, point, decimals = token.partition(".")
    text = " thin ".join(digit_groups(whole))
    if point:
        text += f' class("normal", \\,) {decimals}' if lang == "fr" else f".{decimals}"
    return text if text == token else f'class("normal", {text})'
