"""The plain marks of a panel: lines, washes, dots and labels. Places are data; sizes are points."""

from collections.abc import Iterable
from dataclasses import replace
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
from course.typesetting.typesetter import Lettering, typeset
from figures.kit.labels import NORMAL, Label, Reach, first_place, roomy
from figures.kit.page import DOT, GUIDE, LINE, WASH, Drawn, Kind, Page, cubics, polylines
from figures.kit.projection import LABEL, NOTE

THIN, MEDIUM, BOLD = 0.55, 0.9, 1.4  # pt
HEAD = 6.0  # pt, the length of an arrowhead
_PALEST = "#606060"  # of a line in print: a photocopier drops what is lighter
_DOT, _BLANK = 0.278, 3.6  # ems: the width of a full stop, and of the shortest blank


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
        main: bool = False,
    ) -> None:
        """A curve, cut at the panel's edge and at NaNs. `arrows` are fractions of its visible length.

        In print, the `main` path is solid whatever its role, as are a panel's bold lines of a single role.
        """
        pieces = clip_line(self.window(path), self.window.box)
        if not pieces:
            return
        pattern = ROLES[role].dashes if role in ROLES and self.context.fact("print") and not main else ()
        pattern = (3.2 / width, 2.2 / width) if dashed else pattern
        drawn = self._add(
            name,
            polylines(pieces),
            kind="curve" if width > MEDIUM and not dashed else "",
            fill=False,
            edgecolor=self._lasting(role, opacity),
            linewidth=width,
            linestyle=(0, pattern) if pattern else "-",
            capstyle="butt" if pattern else "round",
            joinstyle="round",
            zorder=layer,
        )
        if width >= BOLD and not dashed:
            self.page.paths.append((drawn, role))
        for fraction in arrows:
            head = shapes.travel_head(_longest(pieces), fraction, HEAD * min(1.1, 0.55 + 0.4 * width))
            self.solid(head, role, layer, f"{name} arrow")

    def guide(self, *corners: Points, role: str = "muted", name: str = "guide") -> None:
        """A thin dashed construction line through some points."""
        self.line(np.array(corners), role, THIN, dashed=True, layer=GUIDE, name=name)

    def ruling(self, lines: Iterable[Points], *, layer: float = 0.85, name: str = "rule") -> None:
        """Faint lines, as of squared paper, that labels may lie on. In print they are dotted."""
        printed = self.context.fact("print")
        self._add(
            name,
            polylines(self.window(line) for line in lines),
            wash=True,
            fill=False,
            edgecolor=self._lasting("faint", 0.55),
            linewidth=0.34,
            linestyle=(0, (1.2, 4)) if printed else "-",
            zorder=layer,
        )

    def fill(
        self,
        outline: Points,
        role: str,
        opacity: float = 0.22,
        *,
        hatch: str = "",
        layer: float = WASH,
        name: str = "fill",
        plain: bool = False,
    ) -> None:
        """A wash of colour. So that it survives a photocopier, in print it is hatched or else outlined.

        A `plain` one is mere decoration, as is one of opacity under 0.07, and gets neither.
        """
        polygon = clip_polygon(self.window(outline), self.window.box)
        if len(polygon) < 3:
            return
        colour, edge, width = self.context.colour(role), to_rgba(self.context.colour(role), 0.55), 0.0
        if self.context.fact("print") and not plain and role != "background":
            lasting, own = opacity >= 0.07, ROLES[role].hatch if role in ROLES else ""
            if own:
                hatch, opacity = hatch or own, opacity * 0.25
            forbidden = role == "shade" and opacity == 1  # a region with no edge of its own
            if forbidden:
                hatch, opacity = hatch or "\\\\", 0.5
            elif lasting:
                width = 0.45
            edge = self._lasting("muted" if forbidden else "ink")
        self._add(
            name,
            polylines([np.vstack([polygon, polygon[:1]])]),
            wash=True,
            facecolor=to_rgba(colour, opacity),
            edgecolor=edge,
            hatch=hatch or None,
            linewidth=width,
            joinstyle="round",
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
        colour = self._lasting(role)
        face = self.context.colour("background") if hollow else colour
        disc = cubics(shapes.disc_curves(self.window(at), radius))
        self._add(
            name, disc, kind="dot", facecolor=face, edgecolor=colour, linewidth=0.8 * hollow, zorder=layer
        )
        if label:
            self.label(label, at, side, role, gap=radius + 2)

    def ball(
        self, centre: Points, radius: float, role: str, *, layer: float = 2.5, name: str = "ball"
    ) -> None:
        """A shaded sphere whose radius is in data units. In print it is flat: a photocopier blots shades."""
        at, size = self.window(centre), radius * self.window.scale
        shades = shapes.ball_shades(self.context.colour(role), int(np.clip(size * 1.5, 10, 40)))
        if self.context.fact("print"):  # under the vectors, it is pale enough for them to show
            shades = [(np.zeros(2), 1.0, self.context.colour("shade" if layer < DOT else role))]
        for index, (shift, share, tone) in enumerate(shades):
            disc = cubics(shapes.disc_curves(at + shift * size, share * size))
            if index:
                self.page.add(disc, facecolor=tone, linewidth=0, zorder=layer)
            else:
                self._add(name, disc, kind="dot", facecolor=tone, linewidth=0, zorder=layer)
        self.rim(centre, radius, layer)

    def rim(self, centre: Points, radius: float, layer: float) -> None:
        """In print, the outline of a body whose greys may be lost."""
        if self.context.fact("print"):
            disc = cubics(shapes.disc_curves(self.window(centre), radius * self.window.scale))
            self.page.add(disc, fill=False, edgecolor=self.context.colour("ink"), linewidth=0.4, zorder=layer)

    def label(
        self,
        text: str,
        at: Points,
        side: Side = "C",
        role: str = "ink",
        *,
        gap: float = 3.0,
        pinned: bool = False,
        leader: bool = False,
        tied: bool = False,
        **style: Any,
    ) -> None:
        """Markup on one side of a point. Unless pinned, it steps aside, or else takes a leader line.

        A label that is centred on its point is pinned, unless it may take a `leader`.
        A `tied` one always has a leader line.
        Style: `size` in pt, `italic`, `backed`, `turn` in radians, `wrap` in points, `align`, and `blank`:
        students get dots in its place, after some markup if that is given in place of True.
        """
        point, towards = self.window(at), direction(side)
        pinned = pinned or not (towards.any() or leader)
        alone = pinned or not towards.any()
        spots = [(point, towards, gap)] if alone else spots_around(point, towards, gap, NORMAL)
        self._write(text, spots, role, reach="pinned" if pinned else "tied" if tied else "leader", **style)

    def note(self, text: str, at: Points, side: Side = "C", role: str = "ink", **style: Any) -> None:
        """A formula or a remark that names no point. If its place is taken, it has the nearest free one."""
        self._write(text, [(self.window(at), direction(side), 0.0)], role, reach="free", **style)

    def blank(
        self, prompt: str, at: Points, side: Side = "C", *, length: float = 45.0, tied: bool = False
    ) -> None:
        """For students alone: some markup, then so many points of dots to write on.

        It moves like a note, unless a leader line keeps it `tied` to what it has to name.
        """
        prompt, student = self.page.wording.reworded(prompt), self.context.fact("student")
        if student and self.page.holds(self.window(at)[None]):
            spots, pen = [(self.window(at), direction(side), 0.0)], replace(self.page.pen, given=True)
            name, dots = self._dotted(prompt, length / NORMAL)
            reach: Reach = "tied" if tied else "free"
            self._labels.append(
                Label(name, dots, "ink", NORMAL, spots, reach, False, pen, level="\n" not in prompt)
            )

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

    def solid(self, outline: Array, role: str, layer: float, name: str, kind: Kind = "") -> None:
        """An opaque shape that is already in page points."""
        self._add(
            name, polylines([outline]), kind=kind, facecolor=self._lasting(role), linewidth=0, zorder=layer
        )

    def _write(
        self,
        text: str,
        spots: Iterable[Spot],
        role: str,
        *,
        reach: Reach = "leader",
        size: float = NORMAL,
        italic: bool = False,
        backed: bool = False,
        turn: float = 0.0,
        wrap: float | None = None,
        align: str = "left",
        blank: bool | str = False,
    ) -> None:
        page, pen, text = self.page, self.page.pen, self.page.wording.reworded(text)
        place, spots = first_place(spots)
        if not text or not page.holds(place[None]) or (pen.given and page.hides(pen)):
            return
        aside = size < NORMAL and (italic or role == "muted")
        if page.slide:
            size = max(size, (NOTE if aside else LABEL) / page.zoom)
        lettering = typeset(text, self.context, italic=italic, wrap=wrap and wrap / size, align=align)
        label = Label(self.context.plain(text), lettering, role, size, spots, reach, backed, pen, turn, aside)
        label.level = reach != "leader" and not (turn or wrap or "\n" in text)
        if (blank or pen.blank) and not pen.given:
            label.pen = replace(pen, answer=True)
            if self.context.fact("student"):
                label.spots = list(spots)
                self._labels.append(self._blank(label, blank if isinstance(blank, str) else ""))
        self._labels.append(label)

    def _blank(self, label: Label, prompt: str) -> Label:
        """As long as the label that it stands for, and a little more for a hand."""
        written = np.ptp(typeset(prompt, self.context).bounds[::2])
        name, dots = self._dotted(prompt, float(1.15 * np.ptp(label.lettering.bounds[::2]) - written))
        reach: Reach = "free" if label.reach == "pinned" else label.reach
        pen = replace(label.pen, given=True)
        return replace(label, name=name, lettering=dots, role="ink", reach=reach, pen=pen)

    def _dotted(self, prompt: str, ems: float) -> tuple[str, Lettering]:
        dots = typeset(f"{prompt} {'.' * round(max(ems, _BLANK) / _DOT)}".strip(), self.context)
        return f"{self.context.plain(prompt)} …".strip(), roomy(dots)

    def _lasting(self, role: str, opacity: float = 1.0) -> tuple[float, float, float, float]:
        """The colour of a stroke."""
        colour = self.context.colour(role)
        if not self.context.fact("print") or colour == self.context.colour("background"):
            return to_rgba(colour, opacity)
        grey = 1 - opacity * (1 - np.array(to_rgba(colour)[:3]))
        return to_rgba(_PALEST if grey.mean() > to_rgba(_PALEST)[0] else tuple(grey))

    def _add(self, name: str, outline: Outline, wash: bool = False, kind: Kind = "", **style: Any) -> Drawn:
        page = self.page
        drawn = Drawn(name, page.add(outline, **style), self.window, wash, style["linewidth"], kind)
        if page.holds(np.asarray(outline.vertices)) and not (page.pen.given and page.hides(page.pen)):
            page.drawn.append(drawn)
        return drawn


def _longest(pieces: list[Array]) -> Array:
    return max(pieces, key=lambda piece: float(distances(piece)[-1]))
