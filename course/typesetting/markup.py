"""Markup: plain text with formulas between dollar signs, as in "Aire balayée en $T\\/8$".

Outside formulas only `\\$` and `\\\\` are special. Formulas are Typst mathematics in the spellings of
`course.notation`, with `vec(u_r)`, `dot(r)`, `ddot(r)` and `tint(role, …)` added. Their numbers are
written with a point and get the language's decimal mark, and a unit such as "km/s" is shown as km·s⁻¹.
"""

import math
import re
from collections.abc import Iterator

_RUN = re.compile(r"\$((?:\\.|[^$\\])*)\$|((?:\\.|[^$\\])+|[$\\])", re.DOTALL)
_TOKEN = re.compile(
    r"""  "(?:\\.|[^"\\])*" | \\. | \d+(?:\.\d+)? | \s+ | <= | >= | != | -> | => | << | >>
        | [A-Za-z]{2,}(?:\.[a-z]+)+ | [A-Za-z]+'*(?:_[A-Za-z0-9]+)? | .""",
    re.VERBOSE | re.DOTALL,
)
_FACTOR = r"((?:[kcmMG]?(?:m|g|s|J|N|W|V)|C|h|min|j|d|an|yr|rad|tr|au|ua))([23²³]?)"
_QUOTIENT = re.compile(rf'"\s*({_FACTOR}(?:/{_FACTOR})+)"(?:\^(?P<power>\d))?')


def escape(text: str) -> str:
    """Markup that shows `text` exactly as typed."""
    return text.replace("\\", "\\\\").replace("$", "\\$")


def runs(markup: str) -> Iterator[tuple[bool, str]]:
    """The pieces of `markup` in order, as (is a formula, content)."""
    for match in _RUN.finditer(markup):
        if match[1] is not None:
            yield True, match[1]
        else:
            yield False, re.sub(r"\\([\\$])", r"\1", match[2])


def tokens(formula: str) -> list[str]:
    return _TOKEN.findall(formula)


def with_exponents(formula: str) -> str:
    """`formula` with negative exponents for the slashes of its units: "m/s2" and "m/s"^2 become m·s⁻²."""

    def product(unit: re.Match[str]) -> str:
        text = ""
        for at, (name, digit) in enumerate(re.findall(_FACTOR + "(?:/|$)", unit[1] + (unit["power"] or ""))):
            power = {"²": "2", "³": "3"}.get(digit, digit)
            text += f'"·{name}"^(-{power or 1})' if at else f'"{name}"' + f"^{power}" * bool(power)
        return text.replace('""', "")

    return _QUOTIENT.sub(product, formula)


def unstruck(formula: str) -> str:
    """`formula` without its `cancel(…)` marks."""
    parts, opened = tokens(formula), []
    for at, token in enumerate(parts):
        if token == "(":
            opened.append(at)
        elif token == ")" and opened and (start := opened.pop()) and parts[start - 1] == "cancel":
            before, after = "".join(parts[: start - 1]).rstrip(), "".join(parts[at + 1 :]).lstrip()
            parts[start - 1] = ""
            if at - start == 2 or not (before.endswith(("/", "^")) or after.startswith("/")):
                parts[start] = parts[at] = ""  # elsewhere, the brackets hold a fraction's part together
    return "".join(parts)


def digit_groups(whole: str) -> list[str]:
    """The groups of three of a long whole number; a short one stays in one piece."""
    return re.findall(r"\d{1,3}(?=(?:\d{3})*$)", whole) if len(whole) > 4 else [whole]


def number(value: float, digits: int = 3) -> str:
    """`value` to `digits` significant figures, for use inside a formula."""
    if value == 0:
        return "0"
    mantissa, _, power = f"{value:.{digits - 1}e}".partition("e")
    exponent = int(power)
    if -3 < exponent < digits:
        return f"{value:.{digits - 1 - exponent}f}"
    return f"{mantissa} times 10^({exponent})"


def quantity(value: float, unit: str, digits: int = 3) -> str:
    """A number with its unit, for use inside a formula. `value` is already in that unit."""
    if not math.isfinite(value):
        return "oo"
    return number(value, digits) + {"": "", "°": "°", "%": '"\u00a0%"'}.get(unit, f' "{unit}"')


def french_spacing(markup: str) -> str:
    """Curly apostrophes, and no-break spaces at French punctuation, outside formulas."""

    def mend(match: re.Match[str]) -> str:
        if match[1] is not None:
            return match[0]
        return re.sub(r" (?=[:;?!»%])|(?<=«) ", "\u00a0", match[2]).replace("'", "’")

    return _RUN.sub(mend, markup)
