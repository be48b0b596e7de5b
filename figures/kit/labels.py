"""Labels of a figure. They are set last, each on the free spot nearest to the one asked for."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from matplotlib.patches import PathPatch

from course.drawing.layout import Obstacles, Spot, Words
from course.geometry import Array, rectangle
from course.typesetting.typesetter import Lettering
from figures.kit.page import TEXT, Page, cubics, polylines

NORMAL, SMALL, SMALLEST = 9.5, 8.5, 7.5  # pt


@dataclass
class Label:
    name: str
    lettering: Lettering
    role: str
    size: float
    spots: Iterable[Spot]
    pinned: bool
    backed: bool
    answer: bool
    turn: float = 0.0  # radians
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
        shift = obstacles.place(self._words(np.zeros(2)), self.spots, page.frame)
        words = self._words(shift)
        obstacles.words.append(words)
        page.answering = self.answer
        artists: list[PathPatch] = []
        if self.backed:
            x0, y0, x1, y1 = self.lettering.bounds + np.array([-0.12, -0.12, 0.12, 0.12])
            patch = polylines([self._turned(rectangle((x0, y0, x1, y1))) + shift])
            page.add(patch, facecolor=page.context.colour("background"), linewidth=0, zorder=TEXT - 0.1)
        for tint, curves in self.lettering.inks().items():
            colour = page.context.colour(tint or self.role)
            artists.append(
                page.add(cubics(self._turned(curves) + shift), facecolor=colour, linewidth=0, zorder=TEXT)
            )
        self.shown = words if any(artist.get_visible() for artist in artists) else None
        page.answering = False


def set_labels(page: Page, labels: list[Label]) -> None:
    """Hidden answers count as obstacles too, so that a student's version keeps the teacher's layout."""
    obstacles = Obstacles(drawn.mark() for drawn in page.drawn)
    for label in sorted(labels, key=lambda label: not label.pinned):
        label.set(page, obstacles)
