"""Reads a formula from left to right, with the words and the pauses that keep its brackets audible."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from course.notation import Notation, Symbol
from course.typesetting.markup import tokens
from course.typesetting.spoken.words import Words


def _pairs(text: str) -> dict[str, str]:
    return dict(zip(text.split()[::2], text.split()[1::2], strict=True))


# Typst's other ways to write a sign.
_SIGNS = _pairs(
    r"""
    - −  <= ≤  >= ≥  != ≠  << ≪  >> ≫  -> →  => ⇒  lt <  gt >  eq =  lt.eq ≤  gt.eq ≥  eq.not ≠
    approx ≈  ≃ ≈  tilde.eq ≈  ~ ∼  tilde.op ∼  equiv ≡  prop ∝  times ×  dot.op ·  dot.c ·  ⋅ ·  plus +
    minus −  plus.minus ±  minus.plus ∓  perp ⟂  ⊥ ⟂  parallel ∥  in ∈  arrow.r →  arrow.r.long →  ⟶ →
    ⟹ ⇒  arrow.r.double ⇒  arrow.r.double.long ⇒  ⟺ ⇔  ⩽ ≤  ⩾ ≥  arrow.l.r.double ⇔
    arrow.l.r.double.long ⇔  degree °  ' ′  prime ′  partial ∂  nabla ∇  integral ∫  sum ∑  infinity ∞
    integral.double ∬  integral.triple ∭  integral.cont ∮  integral.surf ∯  arrow vec  dot.double ddot
    \, ,  \; ;  \% %  \( (  \) )  \[ (  \] )  [ (  ] )  { (  } )  \{ (  \} )  quad ;  wide ;  dots ;
    … ;  : ;
    """
)
_SILENT = {"thin", "med", "thick", "space", "&", "\\", "\\ ", "\\\n", "#"}
_RELATIONS = set("=<>≤≥≠≪≫≈∼≡∝→⇒⇔⟂∥∈")
_SUMS = set("+−±∓")
_FENCES = {"|": ("|", "abs"), "‖": ("‖", "norm"), "⟨": ("⟩", "mean")}
_INTEGRALS = set("∫∬∭∮∯∑")
_DEEPEST = 40  # brackets within brackets


@dataclass(frozen=True)
class _Term:
    """Words, and what their neighbours need to know. Kinds: sign, pause, number, letter, sum, product, …"""

    text: str
    kind: str = ""
    vector: bool = False
    trailing: bool = False  # a listener cannot tell where it ends, unless a pause follows


class Reader:
    def __init__(self, words: Words, notation: Notation, depth: int = 0) -> None:
        self._words, self._notation, self._depth = words, notation, depth
        self._parts: list[str] = []
        self._letters: set[str] = set()

    def read(self, formula: str) -> str:
        formula = re.sub(r"<==?>", "⇔", formula).replace("==>", "⇒").replace("-->", "→")
        parts: list[str] = []
        for token in tokens(formula):
            indexed = re.fullmatch(r"(\w+)(_)(\w+)", token) if not self._symbol(token) else None  # sum_i
            parts += indexed.groups() if indexed else [token]
        parts = [_SIGNS.get(part, part) for part in parts if part.strip() and part not in _SILENT]
        symbols = [self._symbol(part) for part, after in pairwise([*parts, ""]) if after != "_"]
        self._letters = {letter for each in symbols if each and not each.sub for letter in each.base}
        return self._inner(parts).text

    def _inner(self, parts: list[str]) -> _Term:
        if self._depth > _DEEPEST:
            parts = [part for part in parts if part not in "()|‖⟨^_"]
        inner = Reader(self._words, self._notation, self._depth + 1)
        inner._parts, inner._letters = parts, self._letters
        terms: list[_Term] = []
        while inner._parts:
            inner._next(terms)
        return inner._joined([term for term in terms if term.text])

    def _next(self, terms: list[_Term]) -> None:
        """Read one sign or one factor."""
        token, last = self._parts[0], terms[-1] if terms else _Term("", "sign")
        if token == "dot" and not self._accented():
            token = "·"
        if token in ("/", "\\/"):
            self._parts.pop(0)
            self._fraction(terms, inline=token != "/")
        elif token in (",", ";"):
            self._parts.pop(0)
            terms.append(_Term(",", "pause"))
        elif token == "cross" or self._words.get("sign", token):
            self._parts.pop(0)
            terms.append(_Term("∧" if token == "cross" else token, "sign"))
        elif unit := self._unit(last):
            if last.text == "1":
                terms.pop()
            terms.append(_Term(unit, "unit"))
        else:
            terms.append(self._factor())

    def _accented(self) -> bool:
        """Whether `dot(…)` is a derivative. After a vector and before a sum, it is a scalar product."""
        return self._parts[1:2] == ["("] and not _SUMS & set(_group(self._parts[1:]))

    def _fraction(self, terms: list[_Term], inline: bool) -> None:
        above = terms.pop() if terms and terms[-1].kind not in ("sign", "pause") else _Term("")
        below = self._factor()
        if name := self._words.get("word", f"{above.text}/{below.text}"):
            terms.append(_Term(name, "part"))
            return
        over = self._words.get("sign", "/")
        if above.kind == "sum" or above.trailing:
            over = f", {self._words['whole']} {over}"
        text = f"{above.text} {over}{',' if below.kind == 'sum' else ''} {below.text}"
        closed = not inline or below.kind in ("sum", "product")
        terms.append(_Term(text, "fraction" if closed else "", above.vector, below.kind == "sum"))

    def _unit(self, last: _Term) -> str | None:
        """The unit that the next strings spell, with their exponents, if a unit can stand here."""
        text, rest = "", self._parts[:]
        while rest and (
            rest[0][0] == '"' or rest[0] in "°%" or (text and rest[0] in ("dot", "·", "/", "\\/"))
        ):
            text += " " + (rest.pop(0).strip('"\\').strip() if rest[0] != "dot" else rest.pop(0)[:0])
            if rest[:1] == ["^"] and len(rest) > 1:
                del rest[0]
                text += "".join(_group(rest) if rest[0] == "(" else [rest.pop(0)])
        if last.kind not in ("number", "part") and re.fullmatch(r"\s*[A-Za-z]\s*", text):
            return None
        if unit := self._words.unit(text, one=last.text == "1"):
            self._parts = rest
        return unit

    def _factor(self) -> _Term:
        term = self._atom()
        while self._parts[:1] in (["^"], ["_"], ["′"]):
            mark = self._parts.pop(0)
            if mark == "′":
                term = replace(term, text=f"{term.text} {self._words[mark]}")
            elif term.kind == "integral":
                lower = self._script().text
                upper = self._parts[:1] == ["^"] and self._parts.pop(0) and self._script().text
                bounds = self._words["from"].format(lower, upper) + "," if upper else lower
                term = replace(term, text=f"{term.text} {bounds}")
            elif mark == "_":
                term = replace(term, text=f"{term.text} {self._index()}")
            else:
                term = self._power(term, self._script())
        if term.kind == "integral":
            return _Term(f"{term.text} {self._words['of']}", "operator")
        if term.kind == "letter" and self._parts[:1] == ["("] and _is_argument(_group(self._parts[:])):
            argument = self._inner(_group(self._parts))
            return _Term(f"{term.text} {self._words['of']} {argument.text}", "", term.vector)
        return term

    def _script(self) -> _Term:
        if self._parts[:1] == ["−"]:
            return self._inner(_take(self._parts, 2))
        return self._atom()

    def _index(self) -> str:
        if self._parts and self._parts[0][0] == '"':
            return self._words.index(self._parts.pop(0)[1:-1])
        if self._parts and self._parts[0].isalnum() and not self._symbol(self._parts[0]):
            return self._words.index(self._parts.pop(0))
        inside = _group(self._parts) if self._parts[:1] == ["("] else _take(self._parts, 1)
        if all(part.isalnum() or part == "," for part in inside):
            return " ".join(self._inner([part]).text for part in inside if part != ",")
        return self._inner(inside).text

    def _power(self, base: _Term, exponent: _Term) -> _Term:
        if base.kind == "differential":
            return replace(base, text=f"{base.text} {exponent.text}")
        name = base.text != "10" and self._words.get("word", f"^{exponent.text}")
        power = name or f"{self._words['power']} {exponent.text}"
        if base.kind in ("sum", "product", "fraction") or base.trailing:
            return _Term(f"{base.text}, {self._words['whole']} {power}", "whole", trailing=True)
        if base.kind == "operator":
            return replace(base, text=f"{base.text} {power}")
        kind = "number" if base.kind == "number" else ""
        return _Term(f"{base.text} {power}", kind, trailing=exponent.kind in ("sum", "product", "fraction"))

    def _atom(self) -> _Term:
        words = self._words
        if self._parts[:1] == ["("]:
            return self._inner(_group(self._parts))
        token = self._parts.pop(0) if self._parts else '""'
        if token in _FENCES and (close := _FENCES[token][0]) in self._parts:
            inside = _take(self._parts, self._parts.index(close) + 1)[:-1]
            return self._applied(_FENCES[token][1], self._inner(inside))
        if token[0] == '"':
            text = re.sub(r"[^\w'’.-]+", " ", token[1:-1]).strip()
            return _Term(words.get("word", text) or (words.letter(text) if len(text) == 1 else text), "word")
        if token[0].isdigit() and token.isascii():
            return _Term(words.number(token), "number")
        if token in ("dif", "∂"):
            return _Term("d" if token == "dif" else words[token], "differential")
        if token in _INTEGRALS:
            return _Term(words[token], "integral")
        if name := words.get("operator", token):
            return _Term(name, "operator")
        if symbol := self._symbol(token):
            return _Term(self._name(symbol), "product" if symbol.is_product else "letter")
        if token.isalpha() or token[0].isalpha():
            return self._call(token) if self._parts[:1] == ["("] else _Term(words.index(token), "word")
        return _Term(words.get("sign", token) or words.get("word", token.lstrip("\\")) or "")

    def _call(self, name: str) -> _Term:
        inside = _group(self._parts)
        first, second = _arguments(inside)
        if name == "tint":
            return self._inner(second)
        if name == "frac":
            return self._inner(["(", *first, ")", "/", "(", *second, ")"])
        if name == "root":
            degree = {"2": "sqrt", "3": "cbrt"}.get("".join(first))
            if degree is None:
                return self._inner(["(", *second, ")", "^", "(", "1", "/", *first, ")"])
            return self._applied(degree, self._inner(second))
        if name == "vec" and len(inside) == 2:  # its two points need no "capital"
            self._letters -= {part.lower() for part in inside}
        if self._words.get("function", name):
            return self._applied(name, self._inner(inside))
        return self._inner(first)  # upright, cancel, underbrace and the like change only its look

    def _applied(self, function: str, term: _Term) -> _Term:
        function = "norm" if function == "abs" and term.vector else function
        text = self._words.get("function", function).format(term.text)
        if function in ("sqrt", "cbrt", "abs", "norm", "mean"):
            return _Term(text, "root", trailing=term.kind in ("sum", "product", "fraction"))
        return _Term(text, "letter", term.vector or function == "vec")

    def _symbol(self, token: str) -> Symbol | None:
        if token.isascii():
            return self._notation.symbol(token) if token[0].isalpha() and token != "cross" else None
        return Symbol(token) if len(token) == 1 and token.isalpha() else None

    def _name(self, symbol: Symbol) -> str:
        """A capital is called so only where the formula has its small letter too, or if it is Ω."""
        said, bare = [], not symbol.sub and self._parts[:1] != ["_"]
        for char in re.findall("′′|.", symbol.base):
            twin = char.isupper() and bare and (char.lower() in self._letters or char == "Ω")
            said += [self._words["capital"]] * twin + [self._words.letter(char)]
        return " ".join([*said, self._words.index(symbol.sub)]).strip()

    def _joined(self, terms: list[_Term]) -> _Term:
        if len(terms) == 1 and terms[0].kind != "sign":
            return terms[0]
        said, edge = [], _Term("", "pause")
        for index, (last, term) in enumerate(zip([edge, *terms], terms, strict=False)):
            if term.kind == "sign":
                vectors = last.vector and any(each.vector for each in terms[index + 1 : index + 4])
                said += ["," * last.trailing, self._sign(term.text, vectors, last is edge)]
            elif term.kind == "pause" or last.kind in ("sign", "pause"):
                fenced = term.kind == "sum" and last.text in ("−", "×", "·", "∧")
                said += ["," * fenced, term.text, "," * fenced]
            else:
                said += [self._joint(last, term), term.text, "," * (term.kind == "sum")]
        signs = {term.text for term in terms[1:] if term.kind == "sign"}
        kind = "sum" if signs & (_SUMS | _RELATIONS) else "product"
        if [term.kind for term in terms] == ["sign", "number"]:
            kind = "number"
        return _Term(" ".join(filter(None, said)), kind, any(term.vector for term in terms))

    def _sign(self, sign: str, vectors: bool, first: bool) -> str:
        if vectors and sign in "·×":
            return self._words["scalar"] if sign == "·" else str(self._words.get("sign", "∧"))
        return self._words["about"] if first and sign in "≈∼" else str(self._words.get("sign", sign))

    def _joint(self, left: _Term, right: _Term) -> str:
        """What is said between two factors."""
        times = str(self._words.get("sign", "×"))
        if right.kind in ("unit", "word") or left.kind in ("differential", "word", "unit"):
            return ""
        if left.kind == "operator":
            return "," * (right.kind == "sum")
        if right.kind == "sum":
            return f"{',' * (left.trailing or left.kind in ('sum', 'fraction'))} {self._words['factor']}"
        if left.kind == "part":
            return self._words["part"].format("").strip()
        if right.kind == "whole":
            return f"{times},"
        if left.trailing or left.kind in ("sum", "fraction", "root"):
            return f", {times}"
        return times if right.kind in ("number", "part", "fraction") else ""


def _take(parts: list[str], count: int) -> list[str]:
    taken = parts[:count]
    del parts[:count]
    return taken


def _group(parts: list[str]) -> list[str]:
    """Take the bracketed group off the front of `parts`, and return what is inside it."""
    depth = 0
    for at, part in enumerate(parts):
        depth += (part == "(") - (part == ")")
        if depth == 0:
            return _take(parts, at + 1)[1:-1]
    return _take(parts, len(parts))[1:]


def _arguments(parts: list[str]) -> tuple[list[str], list[str]]:
    depth = 0
    for at, part in enumerate(parts):
        depth += (part == "(") - (part == ")")
        if part == "," and depth == 0:
            return parts[:at], parts[at + 1 :]
    return parts, []


def _is_argument(parts: list[str]) -> bool:
    """Whether brackets after a letter hold its argument, as in E(r) or r(t + dt), and not a factor."""
    lone = len(parts) == 1 or (len(parts) == 3 and parts[1] == "_")
    return lone or "," in parts or parts[1:3] in (["+", "dif"], ["+", "Delta"]) or parts[1:2] == ["="]
