"""Labels of a figure. They are set last, each on the free spot nearest to the one asked for."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import chain
from typing import Any, Literal

import numpy as np
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline

from course.drawing.layout import Mark, Obstacles, Spot, Words
from course.geometry import Array, Window, rectangle
from course.typesetting.typesetter import Lettering
from figures.kit.page import LINE, TEXT, WASH, Drawn, Page, Pen, cubics, polylines

NORMAL, SMALL, SMALLEST = 9.5, 8.5, 7.5  # pt
_LEADER = 0.45  # pt
_WAIST = 0.3  # ems: the middle of a line of text, above its baseline
# With no free spot nearby, a label stays there, goes farther with a leader line, or goes with none.
# A tied one has a leader line in any case.
Reach = Literal["pinned", "leader", "free", "tied"]


@dataclass
class Label:
    name: str
    lettering: Lettering
    role: str
    size: float
    spots: Iterable[Spot]
    reach: Reach
    backed: bool
    pen: Pen
    turn: float = 0.0  # radians
    aside: bool = False  # a side note, which may be smaller on a slide
    level: bool = False  # beside its point, it keeps the baseline of its row, whatever its descenders
    shown: Words | None = None  # set once it is on the page

    def _turned(self, ems: Array) -> Array:
        cos, sin = np.cos(self.turn), np.sin(self.turn)
        turned: Array = self.size * ems @ np.array([[cos, sin], [-sin, cos]])
        return turned

    def _words(self, shift: Array) -> Words:
        corners = self._turned(self.lettering.boxes[:, [[0, 1], [2, 1], [2, 3], [0, 3]]]) + shift
        boxes = np.column_stack([corners.min(axis=1), corners.max(axis=1)])
        return Words(self.name, boxes, self.size, self.lettering.missing_glyph, self.backed)

    def set(self, page: Page, obstacles: Obstacles) -> None:
        unplaced, leader = self._words(np.zeros(2)), None
        lift = np.array([0, self.level * self.size * (self.lettering.bounds[1::2].mean() - _WAIST)])
        spots = ((at + lift * (abs(towards[1]) < 1e-9), towards, gap) for at, towards, gap in self.spots)
        if self.reach == "pinned":
            shift = obstacles.place(unplaced, spots, page.view)
        elif self.reach == "tied":
            shift, leader = obstacles.afar(unplaced, next(spots), page.view)
        else:
            shift, leader = obstacles.settle(unplaced, spots, page.view, led=self.reach == "leader")
        words = self._words(shift)
        obstacles.words.append(words)
        page.pen = self.pen
        if leader is not None:
            obstacles.add(Mark("leader", leader[:1], leader[1:], _LEADER))
            line = self._paint(
                page, polylines([leader]), self.role, fill=False, zorder=LINE - 0.1
            )  # over a body
            page.drawn.append(Drawn("leader", line, Window((0, 0, 1, 1), (0, 1), (0, 1)), False, _LEADER))
        x0, y0, x1, y1 = self.lettering.bounds + np.array([-0.12, -0.12, 0.12, 0.12])
        patch = polylines([self._turned(rectangle((x0, y0, x1, y1))) + shift])
        if self.backed or _on_hatching(page, patch):
            self._paint(page, patch, "background", zorder=TEXT - 0.1 if self.backed else WASH + 0.1)
        for tint, curves in self.lettering.inks().items():
            self._paint(page, cubics(self._turned(curves) + shift), tint or self.role, zorder=TEXT)
        self.shown = None if page.hides(self.pen) else words

    def _paint(self, page: Page, outline: Outline, role: str, **style: Any) -> PathPatch:
        """A photocopier loses grey text, so in print all is black but what is meant to be white."""
        colour = page.context.colour(role)
        if page.context.fact("print") and colour != page.context.colour("background"):
            colour = page.context.colour("ink")
        width = 0 if style.get("fill", True) else _LEADER
        return page.add(outline, anywhere=True, facecolor=colour, edgecolor=colour, linewidth=width, **style)


def _on_hatching(page: Page, patch: Outline) -> bool:
    hatched = (each.artist for each in page.drawn if each.artist.get_hatch() and each.artist.get_visible())
    return bool(page.context.fact("print")) and any(
        artist.get_path().intersects_path(patch) for artist in hatched
    )


def roomy(dots: Lettering) -> Lettering:
    """A dotted blank, with the room to write on it."""
    x0, y0, x1, y1 = dots.bounds
    bounds = np.array([x0, y0, x1, max(y1, 0.9)])
    return replace(dots, boxes=bounds[None], bounds=bounds)


def first_place(spots: Iterable[Spot]) -> tuple[Array, Iterable[Spot]]:
    """The point of the first spot, and all the spots still."""
    first = next(rest := iter(spots))
    return first[0], chain([first], rest)


def set_labels(page: Page, labels: list[Label]) -> None:
    """Hidden answers count as obstacles too, so that a student's version keeps the teacher's layout.

    What is for students alone comes last, and may take the room of the answers.
    """
    ordered = sorted(labels, key=lambda label: label.reach != "pinned")
    obstacles = Obstacles(drawn.mark() for drawn in page.drawn)
    for label in ordered:
        if not label.pen.given:
            label.set(page, obstacles)
    if given := [label for label in ordered if label.pen.given]:
        marks = (drawn.mark() for drawn in page.drawn if drawn.artist.get_visible())
        obstacles = Obstacles(marks, (label.shown for label in labels if label.shown))
        for label in given:
            label.set(page, obstacles)
    page.pen = Pen()
