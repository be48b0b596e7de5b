"""The plain marks of a panel: lines, washes, dots and labels. Places are data; sizes are points."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.colors import to_rgba
from matplotlib.path import Path as Outline

from course.drawing import shapes
from course.drawing.layout import Spot, spots_around
from course.geometry import (
    Array,
    Points,
    Side,
    Window,
    along,
    clip_line,
    clip_polygon,
    direction,
    distances,
    normal,
)
from course.themes import ROLES
from course.typesetting.typesetter import typeset
from figures.kit.labels import NORMAL, Label
from figures.kit.page import DOT, GUIDE, LINE, WASH, Drawn, Page, cubics, polylines

THIN, MEDIUM, BOLD = 0.55, 0.9, 1.4  # pt
HEAD = 6.0  # pt, the length of an arrowhead


class Strokes:
    def __init__(self, page: Page, labels: list[Label], window: Window) -> None:
        self.page, self.window, self._labels = page, window, labels
        self.context = page.context

    def offset(self, at: Points, right: float, up: float) -> Array:
        """The data point that is drawn so many points to the right of and above `at`."""
        return self.window.data(self.window(at) + np.array([right, up]))

    def line(
        self,
        path: Points,
        role: str = "ink",
        width: float = BOLD,
        *,
        dashed: bool = False,
        arrows: Iterable[float] = (),
        opacity: float = 1.0,
        layer: float = LINE,
        name: str = "line",
    ) -> None:
        """A curve, cut at the panel's edge and at NaNs. `arrows` are fractions of its visible length."""
        pieces = clip_line(self.window(path), self.window.box)
        if not pieces:
            return
        pattern = ROLES[role].dashes if role in ROLES and self.context.fact("print") else ()
        pattern = (3.2 / width, 2.2 / width) if dashed else pattern
        self._add(
            name,
            polylines(pieces),
            fill=False,
            edgecolor=to_rgba(self.context.colour(role), opacity),
            linewidth=width,
            linestyle=(0, pattern) if pattern else "-",
            capstyle="butt" if pattern else "round",
            joinstyle="round",
            zorder=layer,
        )
        for fraction in arrows:
            head = shapes.travel_head(_longest(pieces), fraction, HEAD * min(1.1, 0.55 + 0.4 * width))
            self.solid(head, role, layer, f"{name} arrow")

    def guide(self, *corners: Points, role: str = "muted", name: str = "guide") -> None:
        """A thin dashed construction line through some points."""
        self.line(np.array(corners), role, THIN, dashed=True, layer=GUIDE, name=name)

    def fill(
        self,
        outline: Points,
        role: str,
        opacity: float = 0.22,
        *,
        hatch: str = "",
        layer: float = WASH,
        name: str = "fill",
    ) -> None:
        """A wash of colour. In print, a role that has a hatching gets it over a paler wash."""
        polygon = clip_polygon(self.window(outline), self.window.box)
        if len(polygon) < 3:
            return
        if role in ROLES and ROLES[role].hatch and self.context.fact("print"):
            hatch, opacity = hatch or ROLES[role].hatch, opacity * 0.25
        colour = self.context.colour(role)
        self._add(
            name,
            polylines([np.vstack([polygon, polygon[:1]])]),
            wash=True,
            facecolor=to_rgba(colour, opacity),
            edgecolor=to_rgba(colour, 0.55),
            hatch=hatch or None,
            linewidth=0,
            zorder=layer,
        )

    def dot(
        self,
        at: Points,
        label: str = "",
        side: Side = "NE",
        role: str = "ink",
        *,
        radius: float = 2.1,
        hollow: bool = False,
        layer: float = DOT,
        name: str = "dot",
    ) -> None:
        colour = self.context.colour(role)
        face = self.context.colour("background") if hollow else colour
        disc = cubics(shapes.disc_curves(self.window(at), radius))
        self._add(name, disc, facecolor=face, edgecolor=colour, linewidth=0.8 * hollow, zorder=layer)
        if label:
            self.label(label, at, side, role, gap=radius + 2)

    def ball(
        self, centre: Points, radius: float, role: str, *, layer: float = 2.5, name: str = "ball"
    ) -> None:
        """A shaded sphere whose radius is in data units."""
        at, size = self.window(centre), radius * self.window.scale
        shades = shapes.ball_shades(self.context.colour(role), int(np.clip(size * 1.5, 10, 40)))
        for index, (shift, share, tone) in enumerate(shades):
            disc = cubics(shapes.disc_curves(at + shift * size, share * size))
            if index:
                self.page.add(disc, facecolor=tone, linewidth=0, zorder=layer)
            else:
                self._add(name, disc, facecolor=tone, linewidth=0, zorder=layer)

    def label(
        self,
        text: str,
        at: Points,
        side: Side = "C",
        role: str = "ink",
        *,
        gap: float = 3.0,
        pinned: bool = False,
        **style: Any,
    ) -> None:
        """Markup on one side of a point, or centred on it. Unless pinned, it steps aside from obstacles.

        Style: `size` in pt, `italic`, `backed`, `turn` in radians, `wrap` in points, and `align`.
        """
        point, towards = self.window(at), direction(side)
        pinned = pinned or not towards.any()
        spots = [(point, towards, gap)] if pinned else spots_around(point, towards, gap, NORMAL)
        self._write(text, spots, role, pinned=pinned, **style)

    def label_along(
        self, text: str, path: Points, at: float = 0.5, side: str = "left", role: str = "ink", **style: Any
    ) -> None:
        """Markup on the left or right of a curve's travel, near a fraction of its visible length."""
        pieces = clip_line(self.window(path), self.window.box)
        if not pieces:
            return
        sign = 1 if side == "left" else -1
        tries = [(flip, step, gap) for flip in (1, -1) for step in range(-14, 15) for gap in (3.0, 5.5, 9.0)]
        tries.sort(key=lambda each: abs(each[1]) + each[2] / 2 + 12 * (each[0] < 0))

        def spots() -> Iterable[Spot]:
            for flip, step, gap in tries:
                if 0 <= (fraction := at + 0.025 * step) <= 1:
                    point, heading = along(_longest(pieces), fraction)
                    yield point, normal(heading) * sign * flip, gap

        self._write(text, spots(), role, **style)

    def solid(self, outline: Array, role: str, layer: float, name: str) -> None:
        """An opaque shape that is already in page points."""
        self._add(name, polylines([outline]), facecolor=self.context.colour(role), linewidth=0, zorder=layer)

    def _write(
        self,
        text: str,
        spots: Iterable[Spot],
        role: str,
        *,
        pinned: bool = False,
        size: float = NORMAL,
        italic: bool = False,
        backed: bool = False,
        turn: float = 0.0,
        wrap: float | None = None,
        align: str = "left",
    ) -> None:
        lettering = typeset(text, self.context, italic=italic, wrap=wrap and wrap / size, align=align)
        name = self.context.plain(text)
        self._labels.append(
            Label(name, lettering, role, size, spots, pinned, backed, self.page.answering, turn)
        )

    def _add(self, name: str, outline: Outline, wash: bool = False, **style: Any) -> None:
        self.page.drawn.append(Drawn(name, self.page.add(outline, **style), self.window, wash))


def _longest(pieces: list[Array]) -> Array:
    return max(pieces, key=lambda piece: float(distances(piece)[-1]))
