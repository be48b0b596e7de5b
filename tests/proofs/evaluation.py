"""Evaluates statements in a world: a curve along which `physics` gives every symbol its value.

All differentials are taken along that curve, so dE/dr, du/dθ and ṙ need no rule of their own.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, reduce
from itertools import pairwise

import numpy as np
from proofs.trees import key

_DIFFERENTIAL = 0.37  # of the parameter. If it were 1, a lost dt would go unseen
_STENCIL = {-2: 1 / 12, -1: -8 / 12, 1: 8 / 12, 2: -1 / 12}
_FAR = 1e12
_key = cache(key)


@dataclass(frozen=True)
class Function:
    """A symbol that a formula may also call, as in `E_p (r_0)`. Alone, it is its value `at` that point."""

    of: Callable
    at: float


class World:
    """`values(s)` maps formulas such as "vec(O M)" to numbers or vectors, when `parameter` is s.

    `prime` is the variable of u′. `step` is that of the derivatives, a thousandth of the scale of change.
    No value should be 1, nor two the same, since a lost factor would then go unseen.
    """

    def __init__(self, values, samples, *, parameter="t", prime=None, step=1e-3, tolerance=1e-7):
        self.samples, self.parameter, self.step, self.tolerance = samples, parameter, step, tolerance
        self._values, self._prime = values, prime or parameter
        self._at, self._kept = cache(self._symbols), {}
        self.known = set(self._at(samples[0]))

    def _symbols(self, s):
        return {self.parameter: s} | {_key(name): value for name, value in self._values(s).items()}

    def holds(self, members, relations, within=0.0):
        with np.errstate(all="ignore"):
            try:
                pairs = zip(pairwise(members), relations, strict=True)
                return all(self._related(*pair, relation, within) for pair, relation in pairs)
            except (TypeError, ZeroDivisionError, OverflowError, ShapeError):
                return False

    def vanishes(self, node):
        with np.errstate(all="ignore"):
            return self._related(node, ("number", 0.0, 0), "=", 0)

    def _related(self, left, right, relation, within):
        if right == ("constant",):
            return self.vanishes(("dif", left))
        if relation == "prop":
            return self.vanishes(("dif", ("over", left, right)))
        for s in self.samples:
            (a, size), (b, other) = self.value(left, s), self.value(right, s)
            null = ("number", 0.0, 0) in (left, right)
            if np.shape(a) != np.shape(b) and not null:
                return False
            slack = self.tolerance * max(size, other, float(null)) + _rounding(left) + _rounding(right)
            if relation == "approx":
                slack += within * max(_size(a), _size(b))
            gap = 0.0 if np.all(a == b) else _size(a - b)
            if relation in ("=", "approx", "!="):
                true = (gap == 0 or gap <= slack < math.inf) != (relation == "!=")
            else:
                low, high = (a, b) if relation[0] == "<" else (b, a)
                tests = {"=": low <= high + slack, relation[0]: 0 <= low <= within * high}
                true = np.all(tests.get(relation[1:], low < high))
            if not true:
                return False
        return True

    def value(self, node, s):
        """The value, and the size of what was added up to give it, which sets the rounding error."""
        if (node, s) not in self._kept:
            self._kept[node, s] = self._evaluate(node, s)
        return self._kept[node, s]

    def _evaluate(self, node, s):
        match node:
            case ("symbol", name):
                value = self._at(s)[self._prime if name == "'" else name]
                value = np.asarray(value.of(value.at) if isinstance(value, Function) else value, dtype=float)
            case ("number", value, _):
                value = np.float64(value)
            case ("dif", inner):
                near = [w * self.value(inner, round(s + k * self.step, 12))[0] for k, w in _STENCIL.items()]
                slope, scale = sum(near) / self.step, self.value(inner, s)[1] / (1000 * self.step)
                return _DIFFERENTIAL * slope, _DIFFERENTIAL * max(_size(slope), scale)
            case ("rate", inner, variable):
                return self.value(("over", ("dif", inner), ("dif", variable)), s)
            case ("call", inner, argument):
                return self._call(inner, argument, s)
            case ("limit", variable, towards, inner):
                assert variable == self.parameter, f"a limit in {variable} needs a world of that parameter"
                end = float(self.value(towards, s)[0])
                value = self.value(inner, _FAR if math.isinf(end) else end + 1 / _FAR)[0]
                value = value * np.inf if _size(value) > 1e6 else np.round(value, 8)
            case ("integral", low, high, inner):  # between two values of the parameter
                (a, _), (b, _) = self.value(low, s), self.value(high, s)
                nodes, weights = np.polynomial.legendre.leggauss(16)
                terms = [self.value(inner, float((a + b + x * (b - a)) / 2))[0] for x in nodes]
                value = np.dot(weights, terms) * (b - a) / 2 / _DIFFERENTIAL
            case ("function", name, inner):
                return getattr(np, "log" if name == "ln" else name)(self.value(inner, s)[0]), 1.0
            case (kind, *children):
                return _combined(kind, *zip(*(self.value(child, s) for child in children), strict=True))
        return value, _size(value)

    def _call(self, inner, argument, s):
        order, symbol = 0, inner
        while symbol[0] == "rate":
            order, symbol = order + 1, symbol[1]
        function = self._at(s).get(symbol[1])
        if not isinstance(function, Function):
            assert argument[1] in (self.parameter, self._prime, "r"), f"{symbol[1]} is no Function"
            return self.value(inner, s)
        x = float(self.value(argument, s)[0])
        h = 1e-3 * (abs(x) or 1)

        def derived(at, left):
            if not left:
                return np.asarray(function.of(at), dtype=float)
            return sum(w * derived(at + k * h, left - 1) for k, w in _STENCIL.items()) / h

        value = derived(x, order)
        return value, max(_size(value), _size(function.of(x)) / (1000 * h) ** order)


class ShapeError(Exception):
    """A vector stands where a number should, or the reverse."""


def _combined(kind, values, sizes):
    vectors = [np.ndim(each) for each in values]
    allowed = {"sum": len(set(vectors)) == 1, "product": sum(vectors) < 2, "over": not vectors[-1]}
    allowed |= dict.fromkeys(("cross", "dot", "norm"), all(vectors)) | {"negative": True}
    if not allowed.get(kind, not any(vectors[kind == "power" :])):
        raise ShapeError
    match kind:
        case "sum":
            return sum(values), sum(sizes)
        case "negative":
            return -values[0], sizes[0]
        case "product" | "cross" | "dot":
            return reduce({"cross": np.cross, "dot": np.dot}.get(kind, np.multiply), values), math.prod(sizes)
        case "over":
            return values[0] / values[1], sizes[0] / np.abs(values[1])
        case "mat":
            return np.array(values), max(sizes)
        case "power" if vectors[0]:
            if values[1] != 2:
                raise ShapeError
            value = values[0] @ values[0]
        case "power":
            value = values[0] ** values[1]
        case "root":
            value = values[1] ** (1 / values[0])
        case "sqrt":
            value = np.sqrt(values[0])
        case "abs" | "norm":
            return np.float64(_size(values[0])), sizes[0]
    return value, _size(value)


def _size(value):
    return float(np.linalg.norm(value)) if np.ndim(value) else abs(float(value))


def _rounding(node):
    return _rounding(node[1]) if node[0] == "negative" else node[2] if node[0] == "number" else 0.0
