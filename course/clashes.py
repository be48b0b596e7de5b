"""Two things that one item shows under one symbol.

An arrow, an index or a script letter makes another symbol. Italic or upright does not, nor does a dot.
The formulas come from `Context.shown` as they were written, so one drawing serves for every notation.
"""

import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from course.messages import tr
from course.notation import NAMES, Notation, Symbol
from course.typesetting.markup import tokens
from course.typesetting.to_plain import Plain, group

_LOOKS = {"vec", "arrow", "cal", "italic", "upright", "bold", "dot", "ddot", "tint", "cancel"}
_UNIT_VECTORS = {"u_r", "u_theta", "u_x", "u_y", "u_z"}
# Spellings of one thing: the constant of the force, and the energy on an axis or as a level.
_SAME = ({"K", "K_any"}, {"E", "E_m"})


class _Sign(NamedTuple):
    spelling: str
    literal: bool = False  # no notation replaces it
    arrow: bool = False
    script: bool = False
    sub: str = ""  # a formula, as in `m_(g 1)`


class Clash(NamedTuple):
    symbol: str
    things: tuple[str, str]  # each a name of `[notation]`, or else a symbol in our own notation
    names: tuple[str, ...]  # those of `[notation]` that would tell them apart

    def told(self, items: Iterable[str] = ()) -> str:
        """The clash and its remedy, for the user."""
        first, second = (
            each if each in self.names else tr("the item's own {symbol}", symbol=each) for each in self.things
        )
        said = {"symbol": self.symbol, "first": first, "second": second, "items": ", ".join(items)}
        fault = (
            tr("Warning: {symbol} stands for both {first} and {second} in {items}.", **said)
            if said["items"]
            else tr("{symbol} stands for both {first} and {second}.", **said)
        )
        if not self.names:
            return f"{fault} {tr('Write one of them with another letter.')}"
        names = f" {tr('or')} ".join(self.names)
        return f"{fault} {tr('Give {names} another symbol under [notation].', names=names)}"


def clashes(formulas: Iterable[str], chosen: Mapping[str, Symbol], lang: str) -> list[Clash]:
    """The clashes among formulas that are shown together. Of those with one remedy, only the simplest."""
    notation = Notation(lang, chosen.get)
    signs = {sign for formula in formulas for sign in _signs(notation.abridged(formula))}
    alike: dict[tuple[str, str, bool, bool], list[_Sign]] = {}
    for sign in sorted(signs, key=lambda sign: (len(sign.spelling + sign.sub), sign.arrow, sign)):
        if symbol := _drawn(sign, notation):
            base = unicodedata.normalize("NFKC", symbol.base)  # φ and ϕ are one letter
            alike.setdefault((base, symbol.sub, symbol.style == "script", sign.arrow), []).append(sign)
    found: dict[object, Clash] = {}
    for first, second in (pair for each in alike.values() for pair in combinations(each, 2)):
        if first.spelling != second.spelling and {first.spelling, second.spelling} not in _SAME:
            (one, names), (other, more) = (_described(sign, chosen, lang) for sign in (first, second))
            clash = Clash(_written(first, notation), (one, other), tuple(dict.fromkeys(names + more)))
            found.setdefault(frozenset(clash.names or clash.things), clash)
    return list(found.values())


@lru_cache(maxsize=4096)
def _signs(formula: str) -> tuple[_Sign, ...]:
    return tuple(_read([part for part in tokens(formula) if not part.isspace()]))


def _read(parts: list[str]) -> Iterator[_Sign]:
    while parts:
        looks: list[str] = []
        while parts[0] in _LOOKS and parts[1:2] == ["("] and parts[3:]:
            looks.append(parts[0])
            del parts[: 4 if parts[0] == "tint" and parts[4:] else 2]  # its role is no symbol
        token = parts.pop(0)
        if token == "_":  # the letters of an index are no symbols
            _index(parts)
        quoted = token[0] == '"'
        letter = token.strip('"')
        if (
            not letter[:1].isalpha()
            or (quoted and not ({*looks} - {"tint", "cancel"} and len(letter) == 1))
            or token == "cross"
        ):
            continue
        index, worn = "", set()
        while parts[:1] == ["_"] or (looks and parts[:1] == [")"]):  # `vec(O M)` leaves its points bare
            if parts.pop(0) == "_":
                index = _index(parts)
            else:
                worn.add(looks.pop())
        arrow = bool(worn & {"vec", "arrow"})
        yield _Sign(letter, quoted or not letter.isascii(), arrow, "cal" in worn, index)
        if arrow and letter in _UNIT_VECTORS:  # beside these, their bare letter reads as a unit vector
            yield _Sign("u", arrow=True)


def _index(parts: list[str]) -> str:
    return " ".join(group(parts)) if parts[:1] == ["("] else parts.pop(0) if parts else ""


def _drawn(sign: _Sign, notation: Notation) -> Symbol | None:
    if not (symbol := Symbol(sign.spelling) if sign.literal else notation.symbol(sign.spelling)):
        return None
    index = "".join(Plain(notation)(f"${sign.sub}$").split()) if sign.sub else ""
    script = sign.script or "SCRIPT CAPITAL" in unicodedata.name(symbol.base[0], "")
    return Symbol(symbol.base, symbol.sub + index, "script" if script else symbol.style)


def _written(sign: _Sign, notation: Notation) -> str:
    symbol = _drawn(sign, notation)
    assert symbol is not None
    return symbol.base + "\N{COMBINING RIGHT ARROW ABOVE}" * sign.arrow + f"_{symbol.sub}" * bool(symbol.sub)


def _described(sign: _Sign, chosen: Mapping[str, Symbol], lang: str) -> tuple[str, list[str]]:
    """What to call a sign, and the name under which it is changed, if there is one."""
    if not sign.literal and sign.spelling in NAMES:
        return NAMES[sign.spelling], [NAMES[sign.spelling]]
    asked: list[str] = []
    _drawn(sign, Notation(lang, lambda name: asked.append(name) or chosen.get(name)))  # type: ignore[func-returns-value]
    names = [name for name in asked if name in chosen] or asked
    return _written(sign, Notation(lang, lambda _name: None)), names[:1]
