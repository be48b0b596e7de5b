"""A teacher's formula and its constants as markup, for use between dollar signs."""

import re
from collections.abc import Iterator

from course.notation import GREEK
from course.settings.formula import CHOICES, Node

__all__ = ["as_markup", "definitions"]

_FUNCTIONS = {"atan": "arctan", "log10": "log_(10) "}


def as_markup(tree: Node) -> str:
    """The formula, with the brackets that it needs and no others."""
    first, second = (*tree.operands, tree, tree)[:2]
    match tree.kind:
        case "number":
            return _number(tree.value)
        case "named":
            return _symbol(tree.name)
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
            if left.endswith('")') and right.startswith("italic"):
                return left + right
            needs_sign = re.match(r"\(-|[0-9]", right) or second.kind == "/"
            return f"{left} {'times' if needs_sign else 'thin'} {right}"
        case "/" if positive := _without_minus(first):
            return "-" + as_markup(Node("/", (positive, second)))
        case "/":
            return f"({as_markup(first)})/({as_markup(second)})"
        case "^":
            bare = not first.operands and "^" not in as_markup(first)
            return f"{_grouped(first, not bare)}^({as_markup(second)})"
    values = [as_markup(each) for each in tree.operands]
    # Beside a decimal comma, a comma would not show where a value ends.
    comma = r" \; thin " if tree.kind in CHOICES and "." in "".join(values) else ", "
    return f"{_FUNCTIONS.get(tree.kind, tree.kind)}({comma.join(values)})"


def definitions(tree: Node) -> list[str]:
    """Each constant that the formula names, with its value."""
    return list(dict.fromkeys(f"{_symbol(each.name)} = {_number(each.value)}" for each in _named(tree)))


def _named(tree: Node) -> Iterator[Node]:
    if tree.kind == "named":
        yield tree
    for operand in tree.operands:
        yield from _named(operand)


def _number(value: float) -> str:
    digits, _, power = f"{value:.10g}".partition("e")
    if not power and abs(value) >= 1e6:
        digits, _, power = f"{value:.9e}".partition("e")
        digits = digits.rstrip("0").rstrip(".")
    return f"{digits} times 10^({int(power)})".removeprefix("1 times ") if power else digits


def _symbol(name: str) -> str:
    """In the teacher's own letters, which the course's notation must not replace: their M is no point M."""
    stem = name.rstrip("'")
    base, _, index = re.sub(r"^([^\d_]+)(?=\d)", r"\1_", stem).partition("_")
    primes, index = name[len(stem) :], index.replace("_", "")
    return _letters(base) + primes + (f"_({_letters(index)})" if index else "")


def _letters(word: str) -> str:
    return re.sub(r"[^0-9]", r'italic("\g<0>")', GREEK.get(word, word))


def _without_minus(tree: Node) -> Node | None:
    """A product that starts with a minus sign, without it: that goes before the fraction bar."""
    if tree.kind == "*" and (first := _without_minus(tree.operands[0])):
        return Node("*", (first, tree.operands[1]))
    return tree.operands[0] if tree.kind == "negative" else None


def _is_sum(tree: Node) -> bool:
    return tree.kind in ("+", "-")


def _is_signed(tree: Node) -> bool:
    return tree.kind == "negative" or (tree.kind in ("+", "-", "*", "/") and _is_signed(tree.operands[0]))


def _grouped(tree: Node, brackets: bool) -> str:
    return f"({as_markup(tree)})" if brackets else as_markup(tree)
