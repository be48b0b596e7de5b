"""Makes the plain parts of a clip: lines, washes, dots, arrows and text.

Places are in screen units. Any of them, and any role or opacity, may be a function of no argument that
reads clocks and dials: the part then moves.
"""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from course.context import Context
from course.drawing import shapes
from course.drawing.layout import Mark, Obstacles, Spot, Words, beside, spots_around
from course.geometry import (
    Array,
    Box,
    Points,
    Side,
    along,
    chords,
    clip_line,
    clip_polygon,
    dashes,
    direction,
    distances,
    points,
    straight,
)
from course.themes import ROLES
from course.typesetting.typesetter import Lettering
from scenes.kit.changes import Parts, flatten
from scenes.kit.label import Label, Typesetter
from scenes.kit.live import Live, Moving, Timeline, present
from scenes.kit.part import NOTHING, Coat, Part
from scenes.kit.screen import BOLD, DOT, LINE, NORMAL, PIXEL, VECTOR, WASH, Screen

Place = Moving[Points]
_HEAD = 0.24
_BORDER = 0.12  # between a label that follows a point and the edge of the frame
_ALIGN = {"left": 0.0, "center": 0.5, "right": 1.0}


def where(place: Place) -> Array:
    return points(place() if callable(place) else place)


class Pen:
    def __init__(self, timeline: Timeline, context: Context, lift: float = 0.0) -> None:
        self.timeline, self.context, self.screen = timeline, context, Screen(lift)
        self._typeset = Typesetter(context)

    def width(self, text: str) -> float:
        """Of a line of markup, in type of size 1."""
        bounds = self._typeset(text, italic=False, wrap=None, align="left").bounds
        return float(bounds[2] - bounds[0])

    def part(self, paint: Callable[[float], Sequence[Coat]], *arguments: object, **options: Any) -> Part:
        """A part of any shape. It moves if one of `arguments` does."""
        return Part(self.timeline, paint, moves=any(callable(each) for each in arguments), **options)

    def line(
        self,
        path: Place,
        role: Moving[str] = "ink",
        width: float = BOLD,
        *,
        dashed: bool = False,
        arrows: Sequence[float] = (),
        within: Box | None = None,
        opacity: Moving[float] = 1.0,
        layer: float = LINE,
        name: str = "line",
    ) -> Part:
        """A curve, cut at `within` and at NaNs. `arrows` are fractions of its visible length."""

        def paint(entrance: float) -> list[Coat]:
            line, tone = where(path), present(role)
            whole = within is None and np.isfinite(line).all()
            pieces = [line] if whole and len(line) > 1 else clip_line(line, within or self.screen.frame)
            colour = self.context.colour(tone)
            heads = [
                straight(shapes.travel_head(max(pieces, key=len), fraction, _HEAD * (0.5 + width / 11)))
                for fraction in arrows
                if pieces and fraction <= entrance
            ]
            if entrance < 1:
                pieces = [_start_of(piece, entrance) for piece in pieces]
            if pattern := self._dashes(tone, width, dashed):
                pieces = [dash for piece in pieces for dash in dashes(piece, pattern)]
            stroke = Coat(np.concatenate([NOTHING, *map(straight, pieces)]), colour, width=width)
            return [stroke, Coat(np.concatenate(heads), colour)] if heads else [stroke]

        return self.part(paint, path, role, name=name, layer=layer, opacity=opacity, traced=True)

    def fill(
        self,
        outline: Place,
        role: Moving[str],
        opacity: Moving[float] = 0.32,
        *,
        within: Box | None = None,
        layer: float = WASH,
        name: str = "fill",
    ) -> Part:
        def paint(_entrance: float) -> list[Coat]:
            polygon = where(outline)
            polygon = clip_polygon(polygon, within) if within else polygon
            curves = straight(np.vstack([polygon, polygon[:1]])) if len(polygon) > 2 else NOTHING
            return [Coat(curves, self.context.colour(present(role)))]

        return self.part(paint, outline, role, name=name, layer=layer, opacity=opacity, wash=True)

    def dot(
        self,
        at: Place,
        role: Moving[str] = "ink",
        radius: Moving[float] = 0.1,
        *,
        within: Box | None = None,
        opacity: Moving[float] = 1.0,
        layer: float = DOT,
        name: str = "dot",
    ) -> Part:
        """A disc, or one at each of many points. Those outside `within` are not drawn."""

        def paint(entrance: float) -> list[Coat]:
            centres = where(at).reshape(-1, 2)
            if within:
                centres = centres[((centres >= within[:2]) & (centres <= within[2:])).all(axis=1)]
            discs = shapes.disc_curves(centres[:, None, None], present(radius) * entrance)
            return [Coat(discs.reshape(-1, 4, 2), self.context.colour(present(role)))]

        return self.part(paint, at, role, radius, name=name, layer=layer, opacity=opacity, traced=True)

    def vector(
        self,
        origin: Place,
        vector: Place,
        role: Moving[str],
        width: float = 6.0,
        *,
        opacity: Moving[float] = 1.0,
        layer: float = VECTOR,
        name: str = "vector",
    ) -> Part:
        """An arrow, or one for each row of `origin` and `vector`."""

        def paint(entrance: float) -> list[Coat]:
            tails, steps = where(origin).reshape(-1, 2), where(vector).reshape(-1, 2)
            head = _HEAD * (0.45 + width / 9.5)
            outlines = [
                straight(shapes.arrow(tail, tail + step * entrance, width * PIXEL, head))
                for tail, step in zip(tails, steps, strict=True)
            ]
            return [Coat(np.concatenate([NOTHING, *outlines]), self.context.colour(present(role)))]

        return self.part(paint, origin, vector, role, name=name, layer=layer, opacity=opacity, traced=True)

    def label(
        self,
        text: Moving[str],
        at: Place,
        side: Moving[Side] = "C",
        role: Moving[str] = "ink",
        *,
        gap: float = 0.16,
        avoid: Parts = (),
        pinned: bool = False,
        **style: Any,
    ) -> Label:
        """Markup on one side of a point. A still label steps aside from the parts in `avoid`.

        In a clip with `tidy_labels` it finds a free place, unless it is `pinned`, centred or has no gap.
        Style: `size`, `italic`, `wrap` (a width), `values`, `halo`, `opacity` and `name`.
        """
        others = [part for part in flatten([avoid]) if isinstance(part, Part)]

        follows = callable(at) or callable(side)
        chosen: list[Array] = []

        def anchor() -> Spot:
            return where(at), direction(side() if callable(side) else side), gap

        def place(bounds: Array) -> Array:
            if not others:
                return beside(bounds, *anchor())
            if follows or not chosen:
                words, spots = Words("", bounds[None], NORMAL), spots_around(*anchor(), NORMAL)
                chosen[:] = [_obstacles(others).place(words, spots, self.screen.room())]
            return chosen[0]

        loose = gap and not pinned and not (isinstance(side, str) and side == "C")
        return self._text(text, place, role, follows=follows, anchor=anchor if loose else None, **style)

    def write(
        self, text: Moving[str], at: Place, role: Moving[str] = "ink", *, align: str = "left", **style: Any
    ) -> Label:
        """Markup on a baseline, starting at, centred on or ending at a point. Styled as `label`.

        With `values`, a function, the `{:.2f}` gaps of the text show live numbers, though not in exponents.
        """

        def place(bounds: Array) -> Array:
            return where(at) - (bounds[0] + (bounds[2] - bounds[0]) * _ALIGN[align], 0.0)

        return self._text(text, place, role, follows=False, slides=callable(at), align=align, **style)

    def _text(
        self,
        text: Moving[str],
        place: Callable[[Array], Array],
        role: Moving[str],
        *,
        follows: bool,
        slides: bool = False,
        anchor: Callable[[], Spot] | None = None,
        size: float = NORMAL,
        italic: bool = False,
        wrap: float | None = None,
        align: str = "left",
        fit: float | None = None,
        values: Callable[[], Points] | None = None,
        halo: bool | None = None,
        opacity: Moving[float] = 1.0,
        name: str = "text",
    ) -> Label:
        def content() -> tuple[str, Lettering]:
            markup = present(text)
            if values:
                return self._typeset.numbers(markup, np.array(values(), dtype=float).ravel().tolist())
            return markup, self._typeset(markup, italic=italic, wrap=wrap and wrap / size, align=align)

        if fit:
            bounds = content()[1].bounds
            size = min(size, fit / float(bounds[2] - bounds[0]))
        moves = follows or slides or callable(text) or callable(role) or values is not None
        halo = follows if halo is None else halo
        live = Live(self.timeline, content)
        options: dict[str, Any] = {"follows": follows, "moves": moves, "halo": halo, "opacity": opacity}
        options |= {"room": self.screen.room(_BORDER), "anchor": anchor}
        return Label(self.timeline, self.context, live, place, role, size, name=name, **options)

    def _dashes(self, role: str, width: float, dashed: bool) -> tuple[float, ...]:
        if dashed:
            return 0.085, 0.075 + width * PIXEL
        pattern = ROLES[role].dashes if role in ROLES and self.context.fact("print") else ()
        # Round caps lengthen each dash by one line width.
        return tuple(
            max(0.1, length + (1 if index % 2 else -1)) * width * PIXEL
            for index, length in enumerate(pattern)
        )


def _start_of(line: Array, share: float) -> Array:
    lengths = distances(line)
    return np.vstack(
        [line[: max(1, int(np.searchsorted(lengths, share * lengths[-1])))], along(line, share)[0]]
    )


def _obstacles(parts: list[Part]) -> Obstacles:
    coats = {part: part.whole() for part in parts}
    marks = [
        Mark(part.name, *chords(coat.curves), coat.width * PIXEL)
        for part in parts
        for coat in coats[part]
        if not isinstance(part, Label)
    ]
    return Obstacles(marks, [Words("", np.array([p.bounds]), p.size) for p in parts if isinstance(p, Label)])
