"""A filled and stroked path: how to draw it, which tiles it covers, and which a change of it touches."""

from __future__ import annotations

from collections import deque
from itertools import islice, pairwise
from typing import NamedTuple
from weakref import WeakKeyDictionary

import cairo
import numpy as np
from numpy.typing import NDArray

from apsides.video.tiles import TILE, Grid, Tiles

Curves = NDArray[np.float64]
"""One cubic Bézier curve a row: x0, y0, x1, y1, x2, y2, x3, y3."""
Paint = tuple[float, float, float, float] | cairo.Pattern

_MITRE_REACH = 5.0  # In stroke widths: half of Cairo's mitre limit.
_CAP_REACH = 0.75  # The corner of a square cap.
_MARGIN = 3.0  # Pixels. Covers antialiasing and the coarseness of drawing at one pixel a tile.
_SMALL = 48  # Tiles. Up to this a bounding box is cheaper than the true outline.
_DRAWS_BEFORE_STENCIL = 3
_STENCIL_BYTES = 64 << 20  # For all outlines together.
_BENDS = np.kron([[1, 0], [-2, 1], [1, -2], [0, 1]], np.eye(2))  # Second differences of control points.


class Passes(NamedTuple):
    """How a path is gone over."""

    widths: tuple[float, ...]
    """For each pass the width of its stroke, or 0 for a fill."""
    join: cairo.LineJoin = cairo.LineJoin.ROUND
    cap: cairo.LineCap = cairo.LineCap.BUTT
    tolerance: float = 1e-6
    """Ends of curves that are this close are one point."""


class View:
    """A camera position: the map from scene units to pixels and to tiles."""

    def __init__(self, grid: Grid, matrix: cairo.Matrix) -> None:
        self.grid = grid
        self.matrix = matrix
        self.scale = min(abs(matrix.xx), abs(matrix.yy))
        self.stencil_bytes: WeakKeyDictionary[Outline, int] = WeakKeyDictionary()
        self.tracer = cairo.Context(cairo.ImageSurface(cairo.FORMAT_A8, 1, 1))
        self.tracer.set_matrix(matrix)
        grid.pen.set_matrix(matrix.multiply(cairo.Matrix(xx=1 / TILE, yy=1 / TILE)))


class Outline:
    """The pixels that some curves cover in one view, whatever their colours. All it works out is kept."""

    def __init__(self, view: View, curves: Curves, passes: Passes) -> None:
        self.view, self.curves, self.passes = view, curves, passes
        mitred = passes.join == cairo.LineJoin.MITER and len(curves) > 1
        self._reach = reach = max(passes.widths) * (_MITRE_REACH if mitred else _CAP_REACH)
        xs, ys = curves.reshape(-1, 2).T
        left, top = view.matrix.transform_point(xs.min() - reach, ys.max() + reach)
        right, bottom = view.matrix.transform_point(xs.max() + reach, ys.min() - reach)
        self.box = view.grid.box(left - 1, top - 1, right + 1, bottom + 1)
        self.small = self.box.bit_count() <= _SMALL
        self._path, self._gaps = _trace(view.tracer, curves, passes.tolerance)
        # With more curves than tiles, such as a coastline, the outline costs more to trace than it spares.
        dense = len(curves) > self.box.bit_count()
        self._cover = (self.box, self.box) if self.small or dense else None
        self._draws = 0
        self._stencils: list[cairo.ImageSurface] = []

    def cover(self) -> tuple[Tiles, Tiles]:
        """The tiles that drawing may touch, and those of them that it may cover only in part."""
        if self._cover is None:
            grid, filled = self.view.grid, 0 in self.passes.widths
            grid.pen.append_path(self._path)
            for x0, y0, x1, y1 in self._gaps if filled else ():
                grid.pen.move_to(x0, y0)
                grid.pen.line_to(x1, y1)
            grid.pen.set_line_width(2 * (self._reach + _MARGIN / self.view.scale))
            grid.pen.stroke()
            touched = edge = grid.drawn() & self.box
            if filled:
                grid.pen.append_path(self._path)
                grid.pen.fill()
                touched |= grid.drawn()
            self._cover = touched, edge
        return self._cover

    def draw(self, context: cairo.Context[cairo.ImageSurface], paints: list[Paint]) -> None:
        """Make each pass in its paint. An outline that lasts is rasterised once, then used as a stencil."""
        self._draws += 1
        if self._draws == _DRAWS_BEFORE_STENCIL:
            self._cut_stencils()
        for index, paint in enumerate(paints):
            context.set_matrix(self.view.matrix)
            if isinstance(paint, tuple):
                context.set_source_rgba(*paint)
            else:
                context.set_source(paint)
            if self._stencils:
                context.identity_matrix()
                context.mask_surface(self._stencils[index], 0, 0)
            else:
                self._go_over(context, self.passes.widths[index])

    def _go_over(self, context: cairo.Context[cairo.ImageSurface], width: float) -> None:
        context.append_path(self._path)
        if width:
            context.set_line_width(width)
            context.set_line_join(self.passes.join)
            context.set_line_cap(self.passes.cap)
            context.stroke()
        else:
            context.fill()

    def _cut_stencils(self) -> None:
        left, top, *size = self.view.grid.bounds(self.box)
        cost = size[0] * size[1] * len(self.passes.widths)
        if cost + sum(self.view.stencil_bytes.values()) <= _STENCIL_BYTES:
            self.view.stencil_bytes[self] = cost
            for width in self.passes.widths:
                stencil = cairo.ImageSurface(cairo.FORMAT_A8, *size)
                stencil.set_device_offset(-left, -top)
                context = cairo.Context(stencil)
                context.set_matrix(self.view.matrix)
                self._go_over(context, width)
                self._stencils.append(stencil)


class Shape(NamedTuple):
    """One state of a mobject: an outline, and a paint for each of its passes."""

    outline: Outline
    paints: list[Paint]


def difference(old: Shape, new: Shape) -> Tiles:
    """The tiles in which two states of a mobject may look different."""
    (was, old_edge), (now, new_edge) = old.outline.cover(), new.outline.cover()
    if old.paints != new.paints or old.outline.passes != new.outline.passes:
        return was | now
    return old_edge | new_edge | (was ^ now)


def _trace(
    tracer: cairo.Context[cairo.ImageSurface], curves: Curves, tolerance: float
) -> tuple[cairo.Path, list[tuple[float, float, float, float]]]:
    """The path, split and closed where Manim does it, and the gap between the ends of each open piece."""
    starts, gaps = [0, len(curves)], []
    ends, nexts = curves[:-1, 6:], curves[1:, :2]
    if ends.tobytes() != nexts.tobytes():
        apart = np.abs(ends - nexts) > tolerance + 1e-5 * np.abs(nexts)
        starts[1:1] = ((apart[:, 0] | apart[:, 1]).nonzero()[0] + 1).tolist()
    # Cairo strokes a line several times faster than the straight cubic that Manim stores it as.
    if np.abs(curves @ _BENDS).max() < 1e-9:
        steps = map(tracer.line_to, *curves.T[6:].tolist())
    else:
        steps = map(tracer.curve_to, *curves.T[2:].tolist())
    bounds = np.array(starts)
    tips = np.concatenate([curves[bounds[:-1], :2], curves[bounds[1:] - 1, 6:]], axis=1).tolist()
    tracer.new_path()
    for (start, stop), (x0, y0, x1, y1) in zip(pairwise(starts), tips, strict=True):
        tracer.move_to(x0, y0)
        deque(islice(steps, stop - start), 0)
        if abs(x0 - x1) <= tolerance + 1e-5 * abs(x1) and abs(y0 - y1) <= tolerance + 1e-5 * abs(y1):
            tracer.close_path()
        else:
            gaps.append((x0, y0, x1, y1))
    return tracer.copy_path(), gaps
