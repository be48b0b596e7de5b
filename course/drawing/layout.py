"""The layout check, and the search for a free spot for a label. Both work on what is drawn."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice, tee
from typing import Literal

import numpy as np

from course.geometry import Array, Box, bearing, polar, spans, unit
from course.messages import about, tr

FaultKind = Literal[
    "overlap", "stroke", "cut-off", "too-small", "missing-glyph", "idle", "subtitles", "fleeting", "crowded"
]
Spot = tuple[Array, Array, float]  # a point, a direction from it, and the gap to leave


@dataclass(frozen=True)
class Fault:
    kind: FaultKind
    label: str
    detail: str
    where: str = ""
    warning: bool = False  # it is the teacher's to judge, and fails no check

    def __str__(self) -> str:
        text = tr('"{label}" {detail}', label=self.label, detail=self.detail)
        return about(self.where, text) if self.where else text


@dataclass(frozen=True)
class Words:
    """A label as drawn. A backed one is painted over a patch of background that hides lines under it."""

    name: str
    boxes: Array
    size: float
    missing_glyph: bool = False
    backed: bool = False


@dataclass(frozen=True)
class Mark:
    """A line, or the edge of a dot, an arrow or a body, as segments. The edge of a wash crosses nothing."""

    name: str
    starts: Array
    ends: Array
    width: float = 0.0
    wash: bool = False


def _grown(boxes: Array, margin: float) -> Array:
    return boxes + np.array([-margin, -margin, margin, margin], dtype=np.float64)


def _hull(boxes: Array) -> Array:
    return np.concatenate([boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)])


def _touch(boxes: Array, others: Array) -> bool:
    apart = (boxes[:, None, :2] > others[:, 2:]) | (boxes[:, None, 2:] < others[:, :2])
    return bool((~apart.any(axis=2)).any())


def _outside(box: Array, frame: Box) -> bool:
    return bool((box[:2] < frame[:2]).any() or (box[2:] > frame[2:]).any())


class Obstacles:
    """Lines and labels that a label must keep clear of."""

    def __init__(self, marks: Iterable[Mark], words: Iterable[Words] = ()) -> None:
        self.marks = [mark for mark in marks if not mark.wash and len(mark.starts)]
        self.words = list(words)
        self._starts = np.concatenate([np.empty((0, 2)), *(mark.starts for mark in self.marks)])
        self._ends = np.concatenate([np.empty((0, 2)), *(mark.ends for mark in self.marks)])
        self._owner = np.repeat(np.arange(len(self.marks)), [len(mark.starts) for mark in self.marks])
        reach = np.array([mark.width / 2 for mark in self.marks])[self._owner, None]
        self._low = np.minimum(self._starts, self._ends) - reach
        self._high = np.maximum(self._starts, self._ends) + reach

    def crossing(self, boxes: Array) -> Iterator[Mark]:
        """The marks that run through any of `boxes`."""
        hull = _hull(boxes)
        near = np.flatnonzero(((self._low <= hull[2:]) & (self._high >= hull[:2])).all(axis=1))
        for owner in np.unique(self._owner[near]):
            mark, chosen = self.marks[owner], near[self._owner[near] == owner]
            enter, leave = spans(self._starts[chosen], self._ends[chosen], _grown(boxes, mark.width / 2))
            if (enter <= leave).any():
                yield mark

    def add(self, mark: Mark) -> None:
        self._starts, self._ends = np.vstack([self._starts, mark.starts]), np.vstack([self._ends, mark.ends])
        self._owner = np.append(self._owner, [len(self.marks)] * len(mark.starts))
        self._low = np.vstack([self._low, np.minimum(mark.starts, mark.ends) - mark.width / 2])
        self._high = np.vstack([self._high, np.maximum(mark.starts, mark.ends) + mark.width / 2])
        self.marks.append(mark)

    def place(self, label: Words, spots: Iterable[Spot], frame: Box) -> Array:
        """The shift that takes `label` to the first free spot, or to the first spot if none is free."""
        first = next(rest := iter(spots))
        found = next(self._free(label, chain([first], rest), frame), None)
        return beside(_hull(label.boxes), *first) if found is None else found

    def settle(
        self, label: Words, spots: Iterable[Spot], frame: Box, *, led: bool = True
    ) -> tuple[Array, Array | None]:
        """As `place`, but with no free spot the label takes a tight one, or else goes as far as it must.

        If it is `led` there, the ends of its leader line come with its shift.
        """
        near, tight, again = tee(spots, 3)
        found = chain(self._free(label, near, frame), self._free(label, tight, frame, room=0.0))
        if (shift := next(found, None)) is not None:
            return shift, None
        return self.afar(label, next(again), frame, led=led)

    def afar(self, label: Words, spot: Spot, frame: Box, *, led: bool = True) -> tuple[Array, Array | None]:
        """As `settle`, but at some distance from the spot."""
        hull, (at, towards, gap) = _hull(label.boxes), spot
        places = self._free(label, _spots_afar(at, towards, gap, label.size), frame)
        if not led:
            return next(places, beside(hull, at, towards, gap)), None
        routes = []
        for rank, shift in enumerate(islice(places, 24)):
            box = _grown(hull + np.tile(shift, 2), 0.16 * label.size)
            middle = (box[:2] + box[2:]) / 2
            end = (at.clip(box[:2], box[2:]) + 0.3 * middle) / 1.3
            end = at + (end - at) * min(1.0, float(spans(at[None], end[None], box[None])[0][0, 0]))
            start = at + unit(end - at) * min(gap / 2, 2.0)
            if not self._cuts_words(start, end):
                routes.append((rank + 6 * self._crossings(start, end), rank, shift, np.array([start, end])))
        return min(routes)[2:] if routes else (beside(hull, at, towards, gap), None)

    def _free(self, label: Words, spots: Iterable[Spot], frame: Box, room: float = 1.0) -> Iterator[Array]:
        """The shift to each free spot. With no `room` round the label, free means just short of a fault."""
        hull, roomy = _hull(label.boxes), _grown(label.boxes, 0.14 * room * label.size)
        others = [_hull(other.boxes)[None] if room else other.boxes for other in self.words]
        taken = _grown(np.concatenate([np.empty((0, 4)), *others]), 0.1 * label.size)
        for spot in spots:
            shift = beside(hull, *spot)
            boxes = roomy + np.tile(shift, 2)
            if _outside(_hull(boxes), frame) or _touch(boxes, taken):
                continue
            if label.backed or not any(self.crossing(boxes)):
                yield shift

    def _cuts_words(self, start: Array, end: Array) -> bool:
        hulls = np.array([_hull(other.boxes) for other in self.words]).reshape(-1, 4)
        enter, leave = spans(start[None], end[None], _grown(hulls, 0.5))
        return bool((enter <= leave).any())

    def _crossings(self, start: Array, end: Array) -> int:
        """How many marks a segment crosses."""

        def side(a: Array, b: Array, point: Array) -> Array:
            turn: Array = (b - a)[..., 0] * (point - a)[..., 1] - (b - a)[..., 1] * (point - a)[..., 0]
            return turn

        across = side(start, end, self._starts) * side(start, end, self._ends) < 0
        within = side(self._starts, self._ends, start) * side(self._starts, self._ends, end) < 0
        return len(set(self._owner[across & within]))


def beside(bounds: Array, at: Array, towards: Array, gap: float) -> Array:
    """The shift that puts a box next to a point, in a direction. It varies smoothly with the direction."""
    half = (bounds[2:] - bounds[:2]) / 2
    shift: Array = at + towards * gap + half * (towards * math.sqrt(2)).clip(-1, 1) - bounds[:2] - half
    return shift


def spots_around(at: Array, towards: Array, gap: float, size: float) -> Iterator[Spot]:
    """Spots round a point, from the one asked for to the farthest from it."""
    tries = [(turn * sign, extra) for turn in range(9) for sign in (1, -1) for extra in (0, 0.25, 0.5, 0.9)]
    for turn, extra in sorted(set(tries), key=lambda each: (abs(each[0]) + 5 * each[1], each)):
        yield at, polar(1.0, bearing(towards) + turn * math.pi / 8), gap + extra * size


def _spots_afar(at: Array, towards: Array, gap: float, size: float) -> Iterator[Spot]:
    """Rings of spots round a point, wider and wider."""
    for extra in (1.3, 1.9, 2.6, 3.4, 4.4, 5.6, 7.0, 9.0, 12.0):
        for turn in sorted(range(-11, 13), key=abs):
            yield at, polar(1.0, bearing(towards) + turn * math.pi / 12), gap + extra * size


def text_faults(words: Sequence[Words], frame: Box, smallest: float) -> Iterator[Fault]:
    """Labels that overlap, leave the frame, are too small or lack a glyph."""
    hulls = [_hull(label.boxes) for label in words]
    for label, hull in zip(words, hulls, strict=True):
        if _outside(hull, frame):
            yield Fault("cut-off", label.name, tr("is cut off by the frame"))
        if label.size < smallest * (1 - 1e-6):
            yield Fault(
                "too-small",
                label.name,
                tr("is {share:.0f}% of the smallest readable size", share=100 * label.size / smallest),
            )
        if label.missing_glyph:
            yield Fault("missing-glyph", label.name, tr("has a character that the fonts lack"))
    for (one, a), (other, b) in combinations(zip(words, (hull.tolist() for hull in hulls), strict=True), 2):
        if a[0] <= b[2] and b[0] <= a[2] and a[1] <= b[3] and b[1] <= a[3] and _touch(one.boxes, other.boxes):
            yield Fault("overlap", one.name, tr('overlaps "{name}"', name=other.name))


def mark_faults(words: Sequence[Words], marks: Sequence[Mark], frame: Box) -> Iterator[Fault]:
    """Lines that run through a label, and marks that leave the frame."""
    obstacles = Obstacles(marks)
    for label in words:
        for mark in () if label.backed else obstacles.crossing(label.boxes):
            yield Fault("stroke", label.name, tr("has a stroke through it ({name})", name=mark.name))
    for mark in marks:
        segments = np.concatenate([mark.starts, mark.ends])
        if len(segments) and _outside(_grown(_hull(np.tile(segments, 2)), mark.width / 2 - 1e-6), frame):
            yield Fault("cut-off", mark.name, tr("is cut off by the frame"))
