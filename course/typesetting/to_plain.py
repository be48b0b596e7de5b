"""Markup as one line of plain Unicode, for subtitles and notes. The HTML and LaTeX renderers build on it."""

import unicodedata

from course.notation import Notation, Symbol
from course.typesetting.markup import digit_groups, runs, tokens, with_exponents

# word of the formula language -> (Unicode, LaTeX)
RELATIONS = {
    "=": ("=", "="),
    "<": ("<", "<"),
    ">": (">", ">"),
    "+": ("+", "+"),
    "-": ("−", "-"),
    "<=": ("≤", r"\le "),
    ">=": ("≥", r"\ge "),
    "!=": ("≠", r"\ne "),
    "<<": ("≪", r"\ll "),
    ">>": ("≫", r"\gg "),
    "->": ("→", r"\to "),
    "=>": ("⇒", r"\Rightarrow "),
    "approx": ("≈", r"\approx "),
    "prop": ("∝", r"\propto "),
    "times": ("×", r"\times "),
    "plus.minus": ("±", r"\pm "),
    "∧": ("∧", r"\wedge "),
    "×": ("×", r"\times "),
}
_WORDS = {
    "dif": ("d", r"\mathrm{d}"),
    "dot": ("·", r"\cdot "),
    "thin": ("\u202f", r"\,"),
    "quad": (" ", r"\quad "),
    "degree": ("°", r"^\circ "),
    "°": ("°", r"^\circ "),
    "%": ("\u00a0%", r"\,\%"),
    ",": (", ", ","),
    "'": ("′", "'"),
}
SUPER = dict(zip("0123456789−+n", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ", strict=True))
SUB = dict(zip("0123456789aehiklmnoprstx", "₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢₖₗₘₙₒₚᵣₛₜₓ", strict=True))


class Plain:
    """Writes markup as plain Unicode. The other writers change how each piece is written."""

    column = 0

    def __init__(self, notation: Notation) -> None:
        self.notation = notation

    def __call__(self, markup: str) -> str:
        return "".join(
            self.formula(self._sequence(tokens(with_exponents(self.notation.abridged(content)))))
            if is_formula
            else self.text(content)
            for is_formula, content in runs(markup)
        )

    def text(self, content: str) -> str:
        return content.replace("\n", " ")

    def formula(self, content: str) -> str:
        return content.strip()

    def word(self, content: str) -> str:
        return "\u00a0" + self.text(content) if content[:1].isalpha() else self.text(content)

    def relation(self, sign: str) -> str:
        return f"\u00a0{self.text(sign)}\u00a0"

    def letter(self, symbol: Symbol) -> str:
        return symbol.base

    def accent(self, name: str, body: str) -> str:
        mark = {"vec": "", "dot": "\u0307", "ddot": "\u0308"}[name]
        return unicodedata.normalize("NFC", body + mark)

    def root(self, body: str) -> str:
        return f"√{body}" if len(body) == 1 else f"√({body})"

    def subscript(self, body: str) -> str:
        return "".join(SUB[char] for char in body) if set(body) <= set(SUB) else f"_{body}"

    def superscript(self, body: str) -> str:
        if set(body) <= set(SUPER):
            return "".join(SUPER[char] for char in body)
        return f"^{body}" if len(body) == 1 else f"^({body})"

    def numeral(self, token: str) -> str:
        whole, point, decimals = token.partition(".")
        mark = "," if point and self.notation.lang == "fr" else point
        return "\u202f".join(digit_groups(whole)) + mark + decimals

    def _sequence(self, parts: list[str]) -> str:
        parts = [part for part in parts if not part.isspace()]
        out: list[str] = []
        after_sign = True
        while parts:
            token = parts[0]
            if token == "cross" and (cross := self.notation.symbol(token)):
                token = cross.base
            if token in RELATIONS:
                parts.pop(0)
                sign = RELATIONS[token][self.column]
                out.append(self.text(sign) if after_sign and not self.column else self.relation(sign))
            elif token in ("^", "_"):
                parts.pop(0)
                body = self._sequence(group(parts)) if parts[:1] == ["("] else self._atom(parts)
                out.append(self.superscript(body) if token == "^" else self.subscript(body))
            elif parts[:3] == ["1", "/", "2"] and len(parts) > 3:
                del parts[:3]
                out.append(("½", r"\frac12 ")[self.column])
            elif after_sign and _is_plain_numerator(parts):
                out.append(self._sequence(group(parts)))
            else:
                out.append(self._atom(parts))
            after_sign = token in RELATIONS or token == ","
        return "".join(out).strip("\u00a0").replace("\u00a0\u00a0", "\u00a0")

    def _atom(self, parts: list[str]) -> str:
        if parts[:1] == ["("]:
            return f"({self._sequence(group(parts))})"
        token = parts.pop(0) if parts else " "
        if parts[:1] == ["("] and (call := self._call(token, parts)) is not None:
            return call
        if token in _WORDS:
            return _WORDS[token][self.column]
        if token[0] == '"':
            return self.word(token[1:-1])
        if token[0].isdigit():
            return self.numeral(token)
        if not (token[0].isalpha() and token.isascii()):
            return token[-1] if self.column and token[-1] in "/|[]." else self.word(token[-1])
        if symbol := self.notation.symbol(token):
            text = self._symbol(symbol)
            return f"({text})" if symbol.is_product and parts[:1] == ["^"] else text
        return self.word(token) + ("" if parts[:1] in (["("], ["^"], ["_"]) else _WORDS["thin"][self.column])

    def _symbol(self, symbol: Symbol, accent: str = "") -> str:
        base = self.accent(accent, self.letter(symbol)) if accent else self.letter(symbol)
        return base + self.subscript(self.index(symbol.sub)) if symbol.sub else base

    def index(self, sub: str) -> str:
        return self.text(sub)

    def _call(self, name: str, parts: list[str]) -> str | None:
        if name == "italic":  # a letter that no notation replaces
            return self.letter(Symbol("".join(group(parts)).strip('"')))
        if name not in ("vec", "dot", "ddot", "sqrt", "tint", "abs", "norm", "cal", "upright", "root"):
            return None
        inside = group(parts)
        if name == "tint":
            return self._sequence(inside[2:])
        if name == "root":
            return f"({self._sequence(inside[2:])}){self.superscript('1/' + inside[0])}"
        if name in ("vec", "dot", "ddot"):
            symbol = self.notation.symbol(inside[0]) if len(inside) == 1 and inside[0][0].isalpha() else None
            return self._symbol(symbol, name) if symbol else self.accent(name, self._sequence(inside))
        body = self._sequence(inside)
        return self.root(body) if name == "sqrt" else f"|{body}|" if name in ("abs", "norm") else body


def _is_plain_numerator(parts: list[str]) -> bool:
    """Whether `parts` start with a product over a bar. On one line it needs no brackets: Gm/(2a)."""
    rest = parts[:]
    inside = group(rest) if parts[0] == "(" else []
    return bool(inside) and rest[:1] == ["/"] and not {*RELATIONS, "cross", "/", "\\/"} & set(inside)


def group(parts: list[str]) -> list[str]:
    """Take the bracketed group off the front of `parts`, and return what is inside it."""
    depth = 0
    for at, part in enumerate(parts):
        depth += (part == "(") - (part == ")")
        if depth == 0:
            inside = parts[1:at]
            del parts[: at + 1]
            return inside
    inside = parts[1:]
    parts.clear()
    return inside
