"""The potential that a formula stands for, with its exact slope."""

from collections.abc import Callable
from itertools import combinations
from typing import Any, cast

import numpy as np

from course.settings.formula import CHOICES, Node
from physics import Potential
from physics.vectors import Real

__all__ = ["FormulaPotential"]

# name -> the function, and its derivative given the argument x and the value y
_FUNCTIONS: dict[str, tuple[Callable[[Any], Any], Callable[[Any, Any], Any]]] = {
    "negative": (np.negative, lambda x, y: -1.0),
    "exp": (np.exp, lambda x, y: y),
    "ln": (np.log, lambda x, y: 1 / x),
    "log10": (np.log10, lambda x, y: 1 / (x * np.log(10))),
    "sqrt": (np.sqrt, lambda x, y: 0.5 / y),
    "abs": (np.abs, lambda x, y: np.sign(x)),
    "sin": (np.sin, lambda x, y: np.cos(x)),
    "cos": (np.cos, lambda x, y: -np.sin(x)),
    "tan": (np.tan, lambda x, y: 1 + y * y),
    "atan": (np.arctan, lambda x, y: 1 / (1 + x * x)),
    "sinh": (np.sinh, lambda x, y: np.cosh(x)),
    "cosh": (np.cosh, lambda x, y: np.sinh(x)),
    "tanh": (np.tanh, lambda x, y: 1 / np.cosh(x) ** 2),
}


class FormulaPotential(Potential):
    """Where the formula has no value, the energy is NaN."""

    def __init__(self, tree: Node) -> None:
        self.tree = tree
        with np.errstate(all="ignore"):
            self._kinks = tuple(map(float, _kinks(tree)))

    @property
    def kinks(self) -> tuple[float, ...]:
        return self._kinks

    def energy(self, r: Real) -> Real:
        return self._at(r, 0)

    def force(self, r: Real) -> Real:
        return -self._at(r, 1)

    def _at(self, r: Real, order: int) -> Real:
        with np.errstate(all="ignore"):
            found = _evaluate(self.tree, np.float64(r))[order]
        found = 0.0 if found is None else found
        shaped: Any = found + np.zeros_like(r) if isinstance(r, np.ndarray) else float(found)
        return cast(Real, shaped)


def _kinks(tree: Node) -> list[float]:
    """Where a min or a max may change its choice, or the value in an abs its sign."""
    found = {r for each in tree.operands for r in _kinks(each)}
    gaps = [Node("-", pair) for pair in combinations(tree.operands, 2)] if tree.kind in CHOICES else []
    for gap in tree.operands if tree.kind == "abs" else gaps:
        r = np.union1d(np.geomspace(1e-30, 1e30, 14_000), list(found))
        above = _evaluate(gap, r)[0] + 0 * r > 0
        at = np.flatnonzero(above[:-1] != above[1:])
        low, high = r[at], r[at + 1]
        for _ in range(50):
            middle = (low + high) / 2
            same = (_evaluate(gap, middle)[0] > 0) == above[at]
            low, high = np.where(same, middle, low), np.where(same, high, middle)
        found |= set(low)
    return sorted(found)


def _evaluate(tree: Node, r: Any) -> tuple[Any, Any]:
    """The value and the derivative, by the chain rule. The derivative of a constant is None."""
    if not tree.operands:
        return (r, 1.0) if tree.kind == "r" else (np.float64(tree.value), None)
    x, dx = _evaluate(tree.operands[0], r)
    if tree.kind in _FUNCTIONS:
        function, slope = _FUNCTIONS[tree.kind]
        value = function(x)
        return value, None if dx is None else _chained(slope(x, value), dx)
    if tree.kind in CHOICES:
        for y, dy in (_evaluate(each, r) for each in tree.operands[1:]):
            wins = (y < x if tree.kind == "min" else y > x) | np.isnan(y)
            x = np.where(wins, y, x)
            if dx is not None or dy is not None:
                dx = np.where(wins, 0.0 if dy is None else dy, 0.0 if dx is None else dx)
        return x, dx
    y, dy = _evaluate(tree.operands[1], r)
    match tree.kind:
        case "+":
            value, by_x, by_y = x + y, 1.0, 1.0
        case "-":
            value, by_x, by_y = x - y, 1.0, -1.0
        case "*":
            value, by_x, by_y = x * y, y, x
        case "/":
            value, by_x, by_y = x / y, 1 / y, -x / y / y
        case _:
            value = x**y
            by_x, by_y = y * x ** (y - 1), 0.0 if dy is None else value * np.log(x)
    if dx is None:
        return value, None if dy is None else by_y * dy
    return value, _chained(by_x, dx) if dy is None else by_x * dx + by_y * dy


def _chained(slope: Any, inner: Any) -> Any:
    """Where max(0, 1 - r) is flat, so is its root, though a root is infinitely steep at 0."""
    if isinstance(inner, np.ndarray):
        return np.where(inner == 0, 0.0, slope * inner)
    return slope * inner if inner else 0.0
