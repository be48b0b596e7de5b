"""The potential that a formula stands for, with its exact slope."""

from collections.abc import Callable
from typing import Any, cast

import numpy as np

from course.settings.formula import Node
from physics import Potential
from physics.vectors import Real

__all__ = ["FormulaPotential"]

# name -> the function, and its derivative given the argument x and the value y
_FUNCTIONS: dict[str, tuple[Callable[[Any], Any], Callable[[Any, Any], Any]]] = {
    "negative": (np.negative, lambda x, y: -1.0),
    "exp": (np.exp, lambda x, y: y),
    "ln": (np.log, lambda x, y: 1 / x),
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


def _evaluate(tree: Node, r: Any) -> tuple[Any, Any]:
    """The value and the derivative, by the chain rule. The derivative of a constant is None."""
    if not tree.operands:
        return (r, 1.0) if tree.kind == "r" else (np.float64(tree.value), None)
    x, dx = _evaluate(tree.operands[0], r)
    if tree.kind in _FUNCTIONS:
        function, slope = _FUNCTIONS[tree.kind]
        value = function(x)
        return value, None if dx is None else slope(x, value) * dx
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
    return value, by_x * dx if dy is None else by_x * dx + by_y * dy
