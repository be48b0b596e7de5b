"""The names of letters, indices and units, from `course/texts/spoken.toml`."""

import re
import unicodedata
from typing import Any

from course.context import Context

_PREFIXED = {"m", "g", "s", "J", "N", "W", "Wh", "Hz", "Pa", "V", "eV", "rad", "pc"}
_FACTOR = re.compile(r"([/.·⋅* ]*)([^\W\d_]+|°C|[°%‰′″])\^?\(?(-?\d?)\)?")


class Words:
    def __init__(self, context: Context) -> None:
        self._context, self.lang = context, context.lang

    def get(self, table: str, key: str) -> Any:
        return None if ":" in key else self._context.fact(f"text:spoken:{table}.{key}")

    def __getitem__(self, key: str) -> str:
        return str(self.get("word", key))

    def letter(self, char: str) -> str:
        plain = unicodedata.normalize("NFKC", char) if char != "ℓ" else char  # ϕ is φ, and ℰ is E
        name = self.get("letter", plain.lower()) or self.get("word", plain) or self.get("sign", plain)
        return str(name or "".join(filter(str.isalnum, plain)))

    def index(self, sub: str) -> str:
        """A subscript: a word if it can be said as one, else letter by letter."""
        said = []
        for piece in re.findall(r"\d+|[A-Za-z]?(?=eff\b)[A-Za-z]{3}|[A-Za-zÀ-ÿ]+|[^,\s]", sub):
            if piece[1:] == "eff":
                said += [self.letter(piece[0]), self.get("index", "eff")]
            elif name := self.get("index", piece):
                said.append(name)
            elif piece.isdigit():
                said += [piece] if len(piece) != 2 or piece[1] == "0" else piece  # F₁₂ is F one two
            elif len(piece) > 2 and re.search("[aeiouyéè]", piece[1:]):
                said.append(piece)
            else:
                said += map(self.letter, piece)
        return " ".join(said)

    def number(self, digits: str) -> str:
        whole, point, decimals = digits.partition(".")
        if not point:
            return whole
        if self.lang == "en" or len(decimals) > 3:
            return f"{whole} {self['point']} {' '.join(decimals)}"
        return (
            f"{whole} {self['point']} {re.sub(r'^0+', lambda zeros: '0 ' * len(zeros[0]), decimals)}".strip()
        )

    def unit(self, text: str, one: bool = False) -> str | None:
        """A unit such as "km/s" or "m³·kg⁻¹" in words, or None. With `one`, the words include that number."""
        text = re.sub(
            "[⁻⁰¹²³⁴-⁹µ\u212b\u00a0\u202f]", lambda small: unicodedata.normalize("NFKC", small[0]), text
        )
        text = text.replace("−", "-").strip()
        if not text or _FACTOR.sub("", text) or text[0] in "/.·⋅*":
            return None
        said: list[str] = []
        for joint, symbol, exponent in _FACTOR.findall(text):
            if not (names := self._unit(symbol)) or exponent == "-":
                return None
            article, _, singular = names[0].partition(" ")
            power = int(exponent or 1) * (-1 if "/" in joint else 1)
            said += [article] if one and not said else []
            if power < 0:
                said += [self["per"], singular]
            else:
                said.append(singular if one or said else names[1])
            if abs(power) > 1:
                name = self.get("area" if symbol.endswith("m") else "word", f"^{abs(power)}")
                said.append(name or f"{self['power']} {abs(power)}")
        return " ".join(said)

    def _unit(self, symbol: str) -> list[str] | None:
        names: list[str] | None = self.get("unit", symbol)
        if not names and symbol[1:] in _PREFIXED and (prefix := self.get("prefix", symbol[0])):
            one, several = self.get("unit", symbol[1:])
            return [one.replace(" ", f" {prefix}", 1), prefix + several]
        return names
