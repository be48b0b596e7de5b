"""A teacher's formula in r, such as "-1/r + 0.02/r^2". It is read as arithmetic and never executed."""

import math
import re
import unicodedata
from typing import NamedTuple

from course.errors import InputError, nearest

__all__ = ["FUNCTIONS", "Node", "as_markup", "parse"]

LONGEST = 300  # characters
DEEPEST = 20  # brackets, functions and powers within each other
FUNCTIONS = ("exp", "ln", "sqrt", "abs", "sin", "cos", "tan", "atan", "sinh", "cosh", "tanh")
CONSTANTS = {"pi": math.pi, "e": math.e}

_SYNONYMS = {"**": "^", "log": "ln", "arctan": "atan", "√": "sqrt", "π": "pi", "sh": "sinh", "ch": "cosh"}
_PLAIN = str.maketrans("−–—⁻×·⋅÷[]{}", "----***/()()")
_TOKEN = re.compile(r"(?:[0-9]+(?:[.,][0-9]*)?|\.[0-9]+)(?:e[-+]?[0-9]+)?|[a-z_][a-z_0-9]*|\*\*|\S")


class Node(NamedTuple):
    """`kind` is "r", "number", a constant, "negative", one of + - * / ^, or a function."""

    kind: str
    operands: tuple["Node", ...] = ()
    value: float = 0.0


def parse(text: str) -> Node:
    """The tree of a formula, which may start with a name such as "V(r) ="."""
    if len(text) > LONGEST:
        raise InputError(f"A formula may have {LONGEST} characters, and this one has {len(text)}.")
    raised = re.sub(r"[⁺⁻]?[⁰¹²³⁴-⁹]+", lambda power: "^" + power[0], text)
    plain = unicodedata.normalize("NFKC", raised.translate(_PLAIN)).lower()
    return _Parser(re.sub(r"^\s*\w+\s*(\(r\))?\s*=", "", plain).strip()).whole()


class _Parser:
    def __init__(self, text: str) -> None:
        self.text, self.at, self.depth = text, 0, 0
        found = list(_TOKEN.finditer(text))
        self.tokens = [_SYNONYMS.get(token[0], token[0]) for token in found] + [""]
        self.columns = [token.start() for token in found] + [len(text)]

    @property
    def ahead(self) -> str:
        return self.tokens[self.at]

    def take(self) -> str:
        self.at += 1
        return self.tokens[self.at - 1]

    def error(self, reason: str) -> InputError:
        shown = re.sub(r"\s|[\x00-\x1f]", " ", self.text)
        return InputError(f"{reason}\n    {shown}\n    {' ' * self.columns[self.at]}^")

    def whole(self) -> Node:
        tree = self.sum()
        if self.ahead == ")":
            raise self.error("This bracket closes nothing.")
        if self.ahead:
            raise self.error("One of + - * / ^ is expected here.")
        return tree

    def sum(self) -> Node:
        tree = self.product()
        while self.ahead in ("+", "-"):
            tree = Node(self.take(), (tree, self.product()))
        return tree

    def product(self) -> Node:
        tree, divided = self.signed(), False
        while True:
            if self.ahead in ("*", "/"):
                divided = self.ahead == "/"
                tree = Node(self.take(), (tree, self.signed()))
            elif self.ahead == "(" or self.ahead[:1].isalpha():
                if divided:
                    raise self.error("Is this above the fraction bar or below? Write 1/2*r or 1/(2*r).")
                tree = Node("*", (tree, self.signed()))
            else:
                return tree

    def signed(self) -> Node:
        self.depth += 1
        if self.depth > DEEPEST:
            raise self.error(f"Brackets, signs and powers may nest {DEEPEST} deep at most.")
        if self.ahead in ("+", "-"):
            tree = Node("negative", (self.signed(),)) if self.take() == "-" else self.signed()
        else:
            tree = self.atom()
            if self.ahead == "^":
                tree = Node(self.take(), (tree, self.signed()))
        self.depth -= 1
        return tree

    def atom(self) -> Node:
        token = self.ahead
        if token == "(":
            self.take()
            tree = self.sum()
            if self.ahead != ")":
                raise self.error("A closing bracket is expected here.")
            self.take()
            return tree
        if token in FUNCTIONS:
            self.take()
            if self.ahead != "(":
                raise self.error(f"A function needs brackets, as in {token}(r).")
            return Node(token, (self.atom(),))
        if token == "r" or token in CONSTANTS:
            return Node(self.take(), value=CONSTANTS.get(token, 0.0))
        if re.match(r"\.?[0-9]", token):
            if not math.isfinite(value := float(token.replace(",", "."))):
                raise self.error("This number is too large.")
            self.take()
            return Node("number", value=value)
        if re.match("[a-z_]", token):
            hint = nearest(token, FUNCTIONS) if len(token) > 2 else " Write constants as numbers."
            raise self.error(f'A formula knows r, pi, e and {", ".join(FUNCTIONS)}, but not "{token}".{hint}')
        raise self.error("A number, r, a function or an opening bracket is expected here.")


def as_markup(tree: Node) -> str:
    """The formula as it is typeset, for use between dollar signs."""
    first, second = (*tree.operands, tree, tree)[:2]
    match tree.kind:
        case "number":
            digits, _, power = f"{tree.value:.10g}".partition("e")
            return f"{digits} times 10^({int(power)})".removeprefix("1 times ") if power else digits
        case "r" | "pi":
            return tree.kind
        case "e":
            return '"e"'
        case "negative":
            return "-" + _grouped(first, _is_sum(first) or _is_signed(first))
        case "+" | "-":
            grouped = _is_signed(second) or (tree.kind == "-" and _is_sum(second))
            return f"{as_markup(first)} {tree.kind} {_grouped(second, grouped)}"
        case "*":
            left = _grouped(first, _is_sum(first))
            right = _grouped(second, _is_sum(second) or _is_signed(second))
            needs_sign = re.match(r"\(-|[0-9]", right) or second.kind == "/"
            return f"{left} {'times' if needs_sign else 'thin'} {right}"
        case "/" if first.kind == "negative":
            return "-" + as_markup(Node("/", (first.operands[0], second)))
        case "/":
            return f"({as_markup(first)})/({as_markup(second)})"
        case "^":
            bare = not first.operands and "^" not in as_markup(first)
            return f"{_grouped(first, not bare)}^({as_markup(second)})"
    return f"{'arctan' if tree.kind == 'atan' else tree.kind}({as_markup(first)})"


def _is_sum(tree: Node) -> bool:
    return tree.kind in ("+", "-")


def _is_signed(tree: Node) -> bool:
    return tree.kind == "negative" or (tree.kind in ("+", "-", "*", "/") and _is_signed(tree.operands[0]))


def _grouped(tree: Node, brackets: bool) -> str:
    return f"({as_markup(tree)})" if brackets else as_markup(tree)
