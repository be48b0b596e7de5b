"""Where a true picture is hard to read, though it has no fault: things on it are too close to tell apart."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from course.drawing.layout import Fault, Words
from course.geometry import Array, distances
from course.messages import tr
from figures.kit.page import DOT, Drawn

_APART = 1.0  # pt of paper that the eye needs between two lines
_TOGETHER = 0.6  # the share of a curve that may run along another
_LONG = 40.0  # pt: a shorter curve is a mere stroke
_STUB = 4.0  # pt: a shorter arrow has no direction to speak of
_SAME = 0.02  # pt: what is closer was meant to coincide
_GLUED = 0.16  # ems: closer labels read as one


def crowding(drawn: Sequence[Drawn], words: Sequence[Words]) -> Iterator[Fault]:
    """Warnings. Marks have no name that a teacher knows, so each is told by the label nearest to it."""
    for one, other in _glued(words):
        yield Fault("crowded", one, tr('runs into "{name}"', name=other), warning=True)
    if not words:
        return
    for places, detail in (
        (_merged_dots(drawn), tr("is near points that cannot be told apart")),
        (_merged_curves(drawn), tr("is near curves that cannot be told apart")),
        (_stubs(drawn), tr("is near an arrow that is too short to read")),
    ):
        for name in dict.fromkeys(_nearest(words, place) for place in places):
            yield Fault("crowded", name, detail, warning=True)


def _glued(words: Sequence[Words]) -> Iterator[tuple[str, str]]:
    for one, other in combinations(words, 2):
        gaps = np.maximum(
            one.boxes[:, None, :2] - other.boxes[:, 2:], other.boxes[:, :2] - one.boxes[:, None, 2:]
        )
        if 0 < gaps.max(axis=2).min() < _GLUED * min(one.size, other.size):
            yield one.name, other.name


def _merged_dots(drawn: Sequence[Drawn]) -> Iterator[Array]:
    discs = [
        (each.name, _vertices(each)) for each in drawn if each.kind == "dot" and each.artist.zorder == DOT
    ]
    dots = [(name, (disc.min(axis=0) + disc.max(axis=0)) / 2, np.ptp(disc[:, 0]) / 2) for name, disc in discs]
    for (one, a, r), (other, b, s) in combinations(dots, 2):
        # A dot may lie on a much larger body, and the uneven grains of one heap may touch.
        alike = abs(r - s) < 1e-6 if one == other else 0.5 < r / s < 2
        if alike and _SAME < np.hypot(*(a - b)) < 0.8 * (r + s):
            yield a


def _merged_curves(drawn: Sequence[Drawn]) -> Iterator[Array]:
    curves = [each for each in drawn if each.kind == "curve" and distances(_vertices(each))[-1] > _LONG]
    for pair in combinations(curves, 2):
        short, long = sorted(pair, key=lambda each: distances(_vertices(each))[-1])
        line = _vertices(short)
        steps = np.linspace(0, distances(line)[-1], 40)
        places = np.column_stack([np.interp(steps, distances(line), axis) for axis in line.T])
        away = _away(places, long)
        close = away < (short.width + long.width) / 2 + _APART
        if close.mean() > _TOGETHER and np.median(away) > 5 * _SAME:
            yield places[close][away[close].argmax()]


def _stubs(drawn: Sequence[Drawn]) -> Iterator[Array]:
    for outline in (_vertices(each) for each in drawn if each.kind == "arrow"):
        if _SAME < np.hypot(*np.ptp(outline, axis=0)) < _STUB:
            yield outline[0]


def _vertices(drawn: Drawn) -> Array:
    return np.asarray(drawn.artist.get_path().vertices, dtype=np.float64)


def _away(places: Array, curve: Drawn) -> Array:
    """The distance from each place to a curve."""
    mark = curve.mark()
    steps, offsets = mark.ends - mark.starts, places[:, None] - mark.starts
    shares = ((offsets * steps).sum(axis=2) / (steps**2).sum(axis=1).clip(1e-12)).clip(0, 1)
    away: Array = np.linalg.norm(offsets - shares[..., None] * steps, axis=2).min(axis=1)
    return away


def _nearest(words: Sequence[Words], place: Array) -> str:
    def away(label: Words) -> float:
        return float(np.hypot(*(place - place.clip(label.boxes[:, :2], label.boxes[:, 2:])).T).min())

    return min(words, key=away).name
