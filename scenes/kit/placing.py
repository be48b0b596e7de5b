"""Finds a free place for each label that would come to rest on a line, on other text or out of the frame.

Places are chosen between two steps of the storyboard, from the picture at the end of the next one, and a
label glides to its new place. So nothing flickers, and no frame depends on the frames that were drawn.
"""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

import numpy as np
from manim import Animation

from course.drawing.layout import Mark, Obstacles, beside, spots_around
from course.geometry import Array, bearing, chords, polar, spans
from scenes.kit.changes import Change
from scenes.kit.label import CLEARANCE, Label
from scenes.kit.live import Timeline
from scenes.kit.part import Part
from scenes.kit.screen import NORMAL, PIXEL

VISIBLE = 0.15  # of full strength
_GLIDE = 0.6  # s
_LEADERS = 0.7, 1.0, 1.35, 1.8, 2.4  # the lengths that are tried
_HOME = np.zeros(2)


def tidy(timeline: Timeline, shown: Iterable[object], step: Sequence[Animation], seconds: float) -> bool:
    """Send labels where they must be when the next step ends. The answer is whether any sets off."""
    changes = [each for each in step if isinstance(each, Change)]
    before = dict.fromkeys(each for each in shown if isinstance(each, Part))
    parts = before | {each: None for change in changes for each in change.parts if isinstance(each, Part)}
    seen = {part for part in before if part.strength}
    with _ahead(timeline, changes, seconds):
        for part in parts:
            part.refresh()
        visible = [part for part in parts if part.strength > VISIBLE]
        moves = list(_moves([part for part in visible if not part.running]))
        early = [each for each in visible if isinstance(each, Label) and each.running and each.aside.any()]
    length = min(seconds, _GLIDE)
    delay = seconds - length if seen.issuperset(visible) else 0.0  # it waits, unless something comes in
    for label, aside in moves:
        label.step_aside(aside, length if label in seen else 0.0, delay)
    for label in early:
        label.step_aside(_HOME, length)
    return bool(moves or early)


@contextmanager
def _ahead(timeline: Timeline, changes: Sequence[Change], seconds: float) -> Iterator[None]:
    now, turns = timeline.now, [change.turn() for change in changes]
    timeline.now += seconds
    for turn in turns:
        turn(1.0)
    timeline.epoch += 1
    yield
    for turn in reversed(turns):
        turn(0.0)
    timeline.now = now
    timeline.epoch += 1


def _moves(parts: list[Part]) -> Iterator[tuple[Label, Array]]:
    """Labels that are well where they are keep their place. The others take what is left, in order."""
    labels = [part for part in parts if isinstance(part, Label)]
    if not any(label.anchor for label in labels):
        return
    ground = _Ground(parts, [label.bounds for label in labels if not label.anchor])
    unhappy = []
    for label in sorted((label for label in labels if label.anchor), key=lambda each: each.aside.any()):
        if not label.aside.any() and ground.suits(label, _HOME, strict=False):
            ground.take(label, _HOME)
        else:
            unhappy.append(label)
    for label in unhappy:
        kept = (aside for aside in (_HOME, label.aside) if ground.suits(label, aside, strict=False))
        free = (aside for aside in _spots(label) if ground.suits(label, aside, strict=True))
        tight = (aside for aside in _spots(label) if ground.suits(label, aside, strict=False))
        aside = next((each for choice in (kept, free, tight) for each in choice), label.aside)
        ground.take(label, aside)
        if not np.array_equal(aside, label.aside):
            yield label, aside


def _spots(label: Label) -> Iterator[Array]:
    """Shifts from a label's own place: round its point, then at the end of longer and longer leaders."""
    assert label.anchor
    (at, towards, gap), home = label.anchor(), label.box(_HOME)
    for spot in spots_around(at, towards, gap, NORMAL):
        yield beside(home, *spot)
    for length in _LEADERS:
        for turn in sorted(range(-7, 9), key=abs):
            yield beside(home, at, polar(1.0, bearing(towards) + turn * math.pi / 8), gap + length)


class _Ground:
    """What is drawn and written so far. A strict place leaves room to spare, and hides no line."""

    def __init__(self, parts: list[Part], texts: list[list[float]]) -> None:
        edges = [(part, part.coats[0]) for part in parts if part.coats and not isinstance(part, Label)]
        self._lines = Obstacles(
            Mark(part.name, *chords(coat.curves), coat.width * PIXEL, part.wash)
            for part, coat in edges
            if coat.opacity * part.strength > VISIBLE
        )
        self._texts = np.reshape(texts, (-1, 4))
        self._leaders = np.empty((0, 2, 2))

    def suits(self, label: Label, aside: Array, strict: bool) -> bool:
        box, grown = label.box(aside), np.array([-1.0, -1.0, 1.0, 1.0])
        if (box[:2] < np.subtract(label.room[:2], 1e-9)).any() or (
            box[2:] > np.add(label.room[2:], 1e-9)
        ).any():
            return False
        apart = np.maximum(self._texts[:, :2] - box[2:], box[:2] - self._texts[:, 2:]).max(axis=1)
        if (apart < (1.5 * CLEARANCE if strict else CLEARANCE if label.follows else 0.02)).any():
            return False
        if _cross(self._leaders, box[None]) or _cross(label.leader(aside)[0], self._texts):
            return False
        if strict:
            return not any(self._lines.crossing(box[None] + 0.05 * grown))
        return label.halo or not any(self._lines.crossing(label.glyphs(aside) + 0.005 * grown))

    def take(self, label: Label, aside: Array) -> None:
        self._texts = np.vstack([self._texts, label.box(aside)])
        self._leaders = np.concatenate([self._leaders, label.leader(aside)[0]])


def _cross(segments: Array, boxes: Array) -> bool:
    if not len(segments) or not len(boxes):
        return False
    enter, leave = spans(segments[:, 0], segments[:, 1], boxes)
    return bool((enter <= leave).any())
