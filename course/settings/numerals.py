"""Numbers as French and English teachers write them. Formulas, options and settings all read them here."""

import re
import unicodedata
from typing import NamedTuple

from course.errors import InputError
from course.messages import tr

__all__ = ["Numeral", "numeral", "tidy"]

_SIGNS = str.maketrans("−–—‑‐⁻⋅∙•✕⨯", "------···××", "\u200b\u2060\ufeff")
_LATEX = {r"\times": "×", r"\cdot": "·", r"\,": " ", r"\;": " ", "{,}": ",", "**": "^"}

_GROUPED = r"[1-9]\d{0,2}(?:[ _'’]\d{3})+(?![\d^])"
_DECIMALS = r"(?:\d{3}[ _](?=\d)(?!10 ?\^|10-\d))*\d*"
# Commas or points between thousands, where the rest of the number shows that this is what they are.
_ENGLISH = r"[1-9]\d{0,2}(?:(?:,\d{3}){2,}(?:\.\d+)?|,\d{3}\.\d+)(?![\d^])"
_CONTINENTAL = r"[1-9]\d{0,2}(?:(?:\.\d{3}){2,}(?:,\d+)?|\.\d{3},\d+)(?![\d^])"
_PLAIN = rf"(?:{_GROUPED}|\d+)(?:[.,]{_DECIMALS})?|[.,]\d+"
_DIGITS = rf"(?P<english>{_ENGLISH})|(?P<continental>{_CONTINENTAL})|{_PLAIN}"
_TIMES = r" ?[×xX·*.] ?| "
_POWER = r"(?:[({] ?(?P<closed>[-+]? ?\d+) ?[)}]|(?P<open>[-+]? ?\d+)(?![.,]?\d))(?! ?\^)"

_SCIENTIFIC = re.compile(rf"(?:(?P<digits>{_DIGITS})(?P<times>{_TIMES}))?10 ?\^ ?{_POWER}", re.ASCII)
# Pasted from a document, 10⁻¹¹ loses its raised digits.
_FLATTENED = re.compile(
    rf"(?:(?P<digits>{_DIGITS})(?P<times>{_TIMES}))?10(?P<e>[eE]?)(?P<power>[-+]?[1-9]\d?)(?![.,]?\d| ?\^)",
    re.ASCII,
)
_DECIMAL = re.compile(rf"(?P<digits>{_DIGITS})(?:(?P<space> ?)[eE](?P<power>[-+]?\d+))?", re.ASCII)
_EXPONENT = re.compile(r"(?P<digits>\d+(?:[.,]\d*)?|[.,]\d+)(?:[eE](?P<power>[-+]?\d+))?", re.ASCII)


class Numeral(NamedTuple):
    value: float
    end: int  # where it stops in the text


def tidy(text: str) -> str:
    """`text` with one spelling for each sign and space, and with raised digits as ^(…)."""
    for code, sign in _LATEX.items():
        text = text.replace(code, sign)
    text = re.sub(r"\^?([⁺⁻]?[⁰¹²³⁴-⁹]+)", r"^(\1)", text)
    text = re.sub("[¼-¾⅐-⅞]", r"(\g<0>)", text)
    return " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).replace("⁄", "/").split())


def numeral(text: str, at: int = 0, after: str | None = None) -> Numeral | None:
    """The unsigned number that starts at `at` in a tidy text. One that has two readings is refused.

    In a formula, `after` is the sign before it, or "". There * and - may also be arithmetic.
    """
    if after == "^":
        return _exponent(text, at)
    if match := _SCIENTIFIC.match(text, at):
        if found := _scientific(match, after):
            return found
    elif (match := _FLATTENED.match(text, at)) and (found := _flattened(match, after)):
        return found
    if not (match := _DECIMAL.match(text, at)):
        return None
    digits, end = match["digits"], match.end("digits")
    if (odd := re.fullmatch(r"([1-9]\d*)[.,]10", digits)) and text[end:].lstrip().startswith("^"):
        raise _two_readings(f"{digits}^…", f"{odd[1]}*10^…", f"({odd[1]}.1)^…")
    if match["space"] and after is not None:  # 2 e-1 has the number e in it
        return Numeral(_value(match, 0), end)
    return Numeral(_value(match, match["power"] or 0), match.end())


def _scientific(match: re.Match[str], after: str | None) -> Numeral | None:
    digits, times = match["digits"], (match["times"] or "").strip()
    power = (match["closed"] or match["open"]).replace(" ", "")
    if after is not None and (digits is None or times == "*" or digits + times == "0."):
        return None  # plain arithmetic
    if after == "/" and times in ("×", "·"):
        raise _two_readings(f"/{match[0]}", f"/({digits}*10^{power})", f"/{digits}*10^{power}")
    return Numeral(_value(match, power), match.end())


def _flattened(match: re.Match[str], after: str | None) -> Numeral | None:
    """6,67.10-11 is read, since 6,67.10 is no number. 6.10-11 may be a subtraction, but only in a formula."""
    digits, times, power = match["digits"], (match["times"] or "").strip(), match["power"]
    signed, decimal = not power[0].isdigit(), bool(digits and re.search("[.,]", digits))
    found, meant = Numeral(_value(match, power), match.end()), f"{digits}e{power}"
    if digits is None:
        return found if after is None and power[0] == "-" and not match["e"] else None
    if match["e"]:
        if times == "." and decimal:
            raise _two_readings(match[0], meant, f"{digits}e{int(power) + 1}")
        return None
    if not signed:
        if times == "." and re.fullmatch(r"[1-9]\d{0,2}(,\d{3}|(\.\d{3})+)", digits):
            raise _two_readings(match[0], meant, re.sub("[.,]", "", digits) + f".10{power}")
        if decimal and times in ("×", "·", "x", "X"):
            raise _two_readings(match[0], meant, f"{_value(match, 0) * int('10' + power):g}")
        return found if times == "." and decimal else None
    if after is None or times in ("", "x", "X") or (decimal and times == "."):
        return found
    if power[0] == "+" or digits + times == "0.":
        return None
    if decimal and times != "*":
        return found
    raise _two_readings(match[0], meant, f"{digits}{times}10 - {power[1:]}")


def _exponent(text: str, at: int) -> Numeral | None:
    if (match := _SCIENTIFIC.match(text, at)) and match["times"] == ".":
        digits, power = match["digits"], match["closed"] or match["open"]
        raise _two_readings(f"^{match[0]}", f"^{digits}*10^{power}", f"^({digits}e{power})")
    if not (match := _EXPONENT.match(text, at)):
        return None
    return Numeral(_value(match, match["power"] or 0), match.end())


def _value(match: re.Match[str], power: str | int) -> float:
    parts = match.groupdict()
    marks = "," if parts.get("english") else "." if parts.get("continental") else ""
    digits = re.sub(f"[ _'’{marks}]", "", parts["digits"] or "1").replace(",", ".")
    return float(f"{digits}e{power}")


def _two_readings(typed: str, one: str, other: str) -> InputError:
    return InputError(
        tr(
            '"{typed}" can mean {one} or {other}. Write the one that you mean.',
            typed=typed,
            one=one,
            other=other,
        )
    )
