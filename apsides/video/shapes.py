"""A filled and stroked path: how to draw it, which tiles it covers, and which a change of it touches."""

from __future__ import annotations

from collections import deque
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, starmap
from typing import NamedTuple

import cairo
import numpy as np
from numpy.typing import NDArray

from apsides.video.tiles import TILE, Grid, Tiles

Curves = NDArray[np.float64]
"""One cubic Bézier curve a row: x0, y0, x1, y1, x2, y2, x3, y3."""

MITRE_REACH = 5.0  # In stroke widths: half of Cairo's mitre limit.
CAP_REACH = 0.75  # The corner of a square cap.
MARGIN = 4.0  # Pixels. Covers antialiasing and the coarseness of drawing at one pixel a tile.
SMALL = 64  # Tiles. Under this a bounding box is cheaper than the true outline.


class Ink(NamedTuple):
    """One pass over a path: a stroke of some width, or a fill if the width is 0."""

    colours: list[list[float]]
    """Red, green, blue, alpha. Several make a gradient along `Style.gradient`."""
    width: float


class Style(NamedTuple):
    """All of a shape but its points."""

    inks: list[Ink]
    join: cairo.LineJoin
    cap: cairo.LineCap
    gradient: tuple[float, ...]
    tolerance: float
    """Ends of curves that are this close are one point."""


class View:
    """A camera position: the map from scene units to pixels and to tiles."""

    def __init__(self, grid: Grid, matrix: cairo.Matrix) -> None:
        self.grid = grid
        self.matrix = matrix
        self.scale = min(abs(matrix.xx), abs(matrix.yy))
        self._tracer = cairo.Context(cairo.ImageSurface(cairo.FORMAT_A8, 1, 1))
        self._tracer.set_matrix(matrix)
        grid.pen.set_matrix(matrix.multiply(cairo.Matrix(xx=1 / TILE, yy=1 / TILE)))

    def trace(self, curves: Curves, tolerance: float) -> cairo.Path:
        """The path through some curves, split and closed where Manim splits and closes it."""
        starts = [0, len(curves)]
        if len(curves) > 1:
            ends, nexts = curves[:-1, 6:], curves[1:, :2]
            if ends.tobytes() != nexts.tobytes():
                apart = np.abs(ends - nexts) > tolerance + 1e-5 * np.abs(nexts)
                starts[1:1] = ((apart[:, 0] | apart[:, 1]).nonzero()[0] + 1).tolist()
        tracer = self._tracer
        tracer.new_path()
        handles = curves[:, 2:].tolist()
        for start, stop in pairwise(starts):
            x0, y0 = curves[start, :2].tolist()
            x1, y1 = handles[stop - 1][4:]
            tracer.move_to(x0, y0)
            deque(starmap(tracer.curve_to, handles[start:stop]), 0)
            if abs(x0 - x1) <= tolerance + 1e-5 * abs(x1) and abs(y0 - y1) <= tolerance + 1e-5 * abs(y1):
                tracer.close_path()
        return tracer.copy_path()

    def around(self, curves: Curves, reach: float) -> Tiles:
        """The tiles of the rectangle that holds some curves and all within `reach` of them."""
        xs, ys = curves.reshape(-1, 2).T
        left, top = self.matrix.transform_point(xs.min() - reach, ys.max() + reach)
        right, bottom = self.matrix.transform_point(xs.max() + reach, ys.min() - reach)
        return self.grid.box(left - 1, top - 1, right + 1, bottom + 1)

    def along(self, path: cairo.Path, reach: float) -> Tiles:
        """The tiles within `reach` of a path."""
        pen = self.grid.pen
        pen.append_path(path)
        pen.set_line_width(2 * (reach + MARGIN / self.scale))
        pen.stroke()
        return self.grid.drawn()

    def inside(self, path: cairo.Path) -> Tiles:
        """The tiles that filling a path touches. Those on its edge may be missed."""
        self.grid.pen.append_path(path)
        self.grid.pen.fill()
        return self.grid.drawn()


@dataclass(eq=False)
class Shape:
    """One state of a vector mobject, seen from one view. It never changes, so all it works out is kept."""

    view: View
    curves: Curves
    style: Style

    def __post_init__(self) -> None:
        widths = [ink.width for ink in self.style.inks]
        mitred = self.style.join == cairo.LineJoin.MITER and len(self.curves) > 1
        self.reach = max(widths) * (MITRE_REACH if mitred else CAP_REACH)
        self.filled = 0 in widths
        self.box = self.view.around(self.curves, self.reach)
        self.small = self.box.bit_count() <= SMALL

    @cached_property
    def path(self) -> cairo.Path:
        return self.view.trace(self.curves, self.style.tolerance)

    @cached_property
    def edge(self) -> Tiles:
        """The tiles that may be only partly covered."""
        return self.box if self.small else self.view.along(self.path, self.reach) & self.box

    @cached_property
    def tiles(self) -> Tiles:
        """All the tiles that drawing may touch."""
        if self.small or not self.filled:
            return self.edge
        return self.edge | self.view.inside(self.path)

    def draw(self, context: cairo.Context[cairo.ImageSurface]) -> None:
        """Paint the shape. Red and blue are swapped, because Cairo's bytes are BGRA and ours RGBA."""
        context.new_path()
        context.append_path(self.path)
        for colours, width in self.style.inks:
            if len(colours) == 1:
                red, green, blue, alpha = colours[0]
                context.set_source_rgba(blue, green, red, alpha)
            else:
                gradient = cairo.LinearGradient(*self.style.gradient)
                for index, (red, green, blue, alpha) in enumerate(colours):
                    gradient.add_color_stop_rgba(index / (len(colours) - 1), blue, green, red, alpha)
                context.set_source(gradient)
            if width:
                context.set_line_width(width)
                context.set_line_join(self.style.join)
                context.set_line_cap(self.style.cap)
                context.stroke_preserve()
            else:
                context.fill_preserve()


def difference(old: Shape, new: Shape) -> Tiles:
    """The tiles in which two states of a mobject may look different."""
    if old.style != new.style:
        return old.tiles | new.tiles
    return old.edge | new.edge | (old.tiles ^ new.tiles)
