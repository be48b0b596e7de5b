"""Markup as LaTeX."""

from course.notation import GREEK, Symbol
from course.typesetting.to_plain import RELATIONS, SUB, SUPER, Plain

_LATEX_LETTERS = {letter: f"\\{name} " for name, letter in GREEK.items()} | {
    "φ": r"\varphi ",
    "ϕ": r"\phi ",
    "ε": r"\varepsilon ",
    "ϵ": r"\epsilon ",
    "ϑ": r"\vartheta ",
    "∞": r"\infty ",
    "′": "'",
}
_LATEX_TEXT = {char: "\\" + char for char in "&%$#_{}"} | {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "\u00a0": "~",
    "\u202f": r"\,",
    "\n": " ",
    "ʻ": "`",
}
_LATEX_TEXT |= {letter: f"${code.strip()}$" for letter, code in _LATEX_LETTERS.items()}
_LATEX_TEXT |= {sign: f"${code.strip()}$" for sign, code in RELATIONS.values() if not sign.isascii()}
_LATEX_TEXT |= {small: f"$^{{{char.replace('−', '-')}}}$" for char, small in SUPER.items()}
_LATEX_TEXT |= {small: f"$_{{{char}}}$" for char, small in SUB.items()}


class Latex(Plain):
    column = 1

    def text(self, content: str) -> str:
        return "".join(_LATEX_TEXT.get(char, char) for char in content)

    def formula(self, content: str) -> str:
        return f"${content}$"

    def word(self, content: str) -> str:
        factors = (
            rf"\textrm{{{self.text(part)}}}" if part else "" for part in content.lstrip("\u00a0").split("·")
        )
        return r"\," * (content[:1] != "·") + r"{\cdot}".join(factors)

    def relation(self, sign: str) -> str:
        return sign

    def letter(self, symbol: Symbol) -> str:
        base = "".join(self._math_character(char) for char in symbol.base)
        return {"italic": base, "script": rf"\mathcal{{{base}}}", "upright": rf"\mathrm{{{base}}}"}[
            symbol.style
        ]

    def index(self, sub: str) -> str:
        letters = "".join(self._math_character(char) for char in sub)
        return letters if len(sub) == 1 else rf"\mathrm{{{letters}}}"

    def _math_character(self, char: str) -> str:
        if char.isascii() and (char.isalnum() or char == ","):
            return char
        return _LATEX_LETTERS.get(char) or rf"\textrm{{{self.text(char)}}}"

    def accent(self, name: str, body: str) -> str:
        wide = name == "vec" and body.isalpha() and len(body) > 1
        return f"\\{'overrightarrow' if wide else name}{{{body}}}"

    def root(self, body: str) -> str:
        return rf"\sqrt{{{body}}}"

    def subscript(self, body: str) -> str:
        return f"_{{{body}}}"

    def superscript(self, body: str) -> str:
        return f"^{{{body}}}"

    def numeral(self, token: str) -> str:
        return super().numeral(token).replace(",", "{,}").replace("\u202f", r"\,")
