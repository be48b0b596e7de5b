"""Reads a formula as a reader of the screen would: into statements, whose members are trees of tuples."""

import math
import re
import unicodedata

from course.typesetting.markup import tokens, unstruck

RELATIONS = {"=", "<", ">", "<=", ">=", "<<", ">>", "!=", "approx", "prop"}
_BREAKS = {"=>", "quad", ",", "⇔"}
_FUNCTIONS = {"cos", "sin", "tan", "ln", "exp", "arccos", "arctan"}
_ENDS = {*RELATIONS, *_BREAKS, ")", "]", ";", "+", "-", "cross", "dot", "times", "\\/", ""}
_UNITS = {
    "km": 1e3,
    "t": 1e3,
    "MJ": 1e6,
    "GJ": 1e9,
    "fm": 1e-15,
    "min": 60,
    "h": 3600,
    "j": 86400,
    "d": 86400,
}
_UNITS |= {"ua": 1.495978707e11, "au": 1.495978707e11} | dict.fromkeys(["m", "s", "kg", "J", "N", "rad"], 1)


def words(formula):
    """The tokens, less the colours. A tint groups nothing, but for a fraction's bar or an exponent."""
    parts = [
        part for part in tokens(unstruck(formula).replace("<=>", "⇔")) if part.strip() and part != "thin"
    ]
    while "tint" in parts:
        start = parts.index("tint")
        end = _closing(parts, start + 1)
        inside = parts[start + 4 : end]
        grouped = parts[start - 1 : start] in (["/"], ["^"]) or parts[end + 1 : end + 2] == ["/"]
        parts[start : end + 1] = ["(", *inside, ")"] if grouped and len(inside) > 1 else inside
    return parts


def key(formula):
    return " ".join(words(formula))


def statements(formula, known):
    """Each statement as (members, relations). `known` has the symbols, each of one token or several."""
    reader, found = _Reader(words(formula), known), []
    while reader.ahead():
        if reader.take(*_BREAKS):
            continue
        members, relations = [reader.sum()], []
        while relation := reader.take(*RELATIONS):
            relations.append(relation)
            members.append(reader.sum())
        if not relations or reader.ahead() not in {*_BREAKS, ""}:
            raise ValueError(f"cannot read a statement at {' '.join(reader.parts[reader.at :]) or 'the end'}")
        found.append((members, relations))
    return found


def _closing(parts, opened):
    depth = 0
    for at in range(opened, len(parts)):
        depth += (parts[at] == "(") - (parts[at] == ")")
        if not depth:
            return at
    raise ValueError("a bracket is left open")


class _Reader:
    def __init__(self, parts, known):
        self.parts, self.at, self.known = parts, 0, known

    def ahead(self, steps=0):
        return self.parts[self.at + steps] if self.at + steps < len(self.parts) else ""

    def take(self, *wanted):
        if (token := self.ahead()) in wanted:
            self.at += 1
            return token
        return None

    def expect(self, *wanted):
        for token in wanted:
            if not self.take(token):
                raise ValueError(f"{token} is expected at {' '.join(self.parts[self.at :]) or 'the end'}")

    def sum(self):
        terms, sign = [], self.take("+", "-") or "+"
        while sign:
            term = self.term()
            terms.append(("negative", term) if sign == "-" else term)
            sign = self.take("+", "-")
        return terms[0] if len(terms) == 1 else ("sum", *terms)

    def term(self):
        node = self.product()
        while sign := self.take("cross", "dot", "times", "\\/"):
            node = ({"times": "product", "\\/": "over"}.get(sign, sign), node, self.product())
        return node

    def product(self):
        factors = [self.fraction()]
        while self.ahead() not in _ENDS or self._is_derivative():
            factors.append(self.fraction())
        return factors[0] if len(factors) == 1 else ("product", *factors)

    def _is_derivative(self):
        """`dot(r)`, and not the scalar product `a dot (b + c)`."""
        if (self.ahead(), self.ahead(1)) != ("dot", "("):
            return False
        inside = self.parts[self.at + 2 : _closing(self.parts, self.at + 1)]
        return len(inside) == 1 or " ".join(inside) in self.known

    def fraction(self):
        if (self.ahead(), self.ahead(1)) == ("dif", "/"):
            self.at += 2
            below = self.power()
            return ("rate", self.product(), below[1])
        node = self.power()
        while self.take("/"):
            below = self.power()
            if node[0] == "dif" and below[0] == "dif":
                node = self._called(("rate", node[1], below[1]))
            elif node[0] == "dif2":  # over (dif x^2)
                node = self._called(("rate", ("rate", node[1], below[1][1]), below[1][1]))
            else:
                node = ("over", node, below)
        return node

    def _called(self, node):
        """`E(r_0)` is a value of E, since nobody puts one lone factor in brackets."""
        if self.ahead() == "(":
            inside = self.parts[self.at + 1 : (end := _closing(self.parts, self.at))]
            if len(inside) == 1 or (
                " ".join(inside) in self.known and self.parts[end + 1 : end + 2] != ["/"]
            ):
                return ("call", node, self.atom())
        return node

    def power(self):
        node = self.atom()
        return ("power", node, self.atom()) if self.take("^") else node

    def atom(self):
        for length in range(min(24, len(self.parts) - self.at), 0, -1):
            if (name := " ".join(self.parts[self.at : self.at + length])) in self.known:
                self.at += length
                return self._primed(("symbol", name), 0)
        token = self.ahead()
        self.at += 1
        if token in ("(", "["):
            node = self.sum()
            self.expect(")" if token == "(" else "]")
            return node
        if token[:1].isdigit():
            return self._number(token)
        if token == "vec" and self.ahead(1) in ("0", '"cte"'):
            return self.atom()
        if token in ('"cte"', "pi", "oo"):
            return {"pi": ("number", math.pi, 0), "oo": ("number", math.inf, 0)}.get(token, ("constant",))
        if token in ("sqrt", "abs", "norm"):
            return (token, self.atom())
        if token in ("dot", "ddot"):
            once = ("rate", self.atom(), ("symbol", "t"))
            return once if token == "dot" else ("rate", once, ("symbol", "t"))
        if token == "dif":
            if self.take("^"):
                self.expect("2")
                return ("dif2", self.power())
            return ("dif", self.power())
        if token in _FUNCTIONS:
            power = self.atom() if self.take("^") else None
            node = ("function", token, self.fraction())
            return ("power", node, power) if power else node
        if token in ("mat", "root"):
            self.expect("(")
            entries = [self.sum()]
            while self.take(";", ","):
                entries.append(self.sum())
            self.expect(")")
            return (token, *entries)
        if token == "lim":
            self.expect("_", "(")
            variable = self.atom()
            self.expect("->")
            towards = self.sum()
            self.expect(")")
            return ("limit", variable[1], towards, self.term())
        if token == "integral":
            self.expect("_")
            low = self.atom()
            self.expect("^")
            return ("integral", low, self.atom(), self.term())
        if (stem := token.rstrip("'")) in self.known:
            return self._primed(("symbol", stem), len(token) - len(stem))
        raise ValueError(f'the world has no "{token}", at {" ".join(self.parts[self.at - 1 :])}')

    def _primed(self, node, primes):
        while self.take("'"):
            primes += 1
        for _ in range(primes):
            node = ("rate", node, ("symbol", "'"))
        return self._called(node)

    def _number(self, token):
        """With a point, a power of ten or a unit, it is rounded to its last digit."""
        scale, start = 1.0, self.at
        if (self.ahead(), self.ahead(1), self.ahead(2)) == ("times", "10", "^"):
            self.at += 3
            scale = 10.0 ** self._exponent()
        if sign := self.take("°", "%"):
            scale *= math.pi / 180 if sign == "°" else 0.01
        while self.ahead()[:1] == '"' or (self.ahead() in ("dot", "dot.c") and self.ahead(1)[:1] == '"'):
            self.take("dot", "dot.c")
            size, self.at = _unit(self.ahead()), self.at + 1
            scale *= size ** (self._exponent() if self.take("^") else 1)
        rounding = 0.51 * 10.0 ** -len(token.partition(".")[2]) if "." in token or self.at > start else 0
        return ("number", float(token) * scale, rounding * scale)

    def _exponent(self):
        end = _closing(self.parts, self.at) + 1 if self.ahead() == "(" else self.at + 1
        text, self.at = "".join(self.parts[self.at : end]), end
        return int(text.strip("()"))


def _unit(text):
    plain = unicodedata.normalize("NFKC", text).replace("−", "-")
    found = re.findall(r"(/?)([A-Za-z]+)(-?\d*)", plain)
    return 0.01 ** text.count("%") * math.prod(
        _UNITS[name] ** (int(power or 1) * (-1 if per else 1)) for per, name, power in found
    )
