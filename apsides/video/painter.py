"""Draws what Manim's camera would, from the changes of a scene alone."""

import cairo
import numpy as np
from manim import CapStyleType, LineJointType
from manim.camera.camera import CAP_STYLE_MAP, LINE_JOIN_MAP
from PIL.Image import Resampling

from apsides.video.bitmap import bitmap
from apsides.video.canvas import Canvas
from apsides.video.display import IMAGE_STATE, Change, Log, Snapshot, State
from apsides.video.quality import Quality
from apsides.video.shapes import Outline, Paint, Passes, Shape, View
from apsides.video.tiles import Pixels, Places


class Painter:
    """Its pictures depend on the changes that it has been given, and on nothing else."""

    def __init__(self, quality: Quality) -> None:
        self.canvas = Canvas(quality.width, quality.height)
        self._size = quality.height, quality.width
        self._unchanged = self.canvas.grid.places(0)
        self._seen_from: tuple[float, ...] | None = None
        self._view: View | None = None
        self._background = b""
        self._order: tuple[int, ...] = ()
        self._drawn: dict[int, tuple[State, Shape | None]] = {}

    def paint(self, change: Change) -> Places:
        """Bring the canvas up to date. Returns the tiles whose pixels changed."""
        moved, self._seen_from = change.view != self._seen_from, change.view
        self._background = change.background or self._background
        self._order = self._order if change.order is None else change.order
        if not (moved or change.background or change.states or change.order is not None):
            return self._unchanged
        if change.view is None:
            self._drawn = {}
            return self.canvas.paste(self._pixels())
        states, drawn = change.states, self._drawn
        if change.background or self._view is None:
            self.canvas.set_background(self._pixels())
        if moved or self._view is None:
            self._view = View(self.canvas.grid, cairo.Matrix(*change.view[:6]))
            states, drawn = {key: state for key, (state, _) in drawn.items()} | states, {}
        for key, state in states.items():
            unmoved = drawn[key][1] if key in drawn and drawn[key][0][0] == state[0] else None
            drawn[key] = state, _shape(state, self._view, change.view[6], unmoved)
        self._drawn = {key: drawn[key] for key in self._order}
        return self.canvas.show(self._view, {key: each[1] for key, each in self._drawn.items() if each[1]})

    def _pixels(self) -> Pixels:
        pixels = np.frombuffer(self._background, np.uint32)
        return np.broadcast_to(pixels, self._size) if len(pixels) == 1 else pixels.reshape(self._size)


def picture(snapshot: Snapshot, quality: Quality) -> Pixels:
    """One frame, drawn by itself."""
    painter = Painter(quality)
    painter.paint(Log().note(snapshot))
    return painter.canvas.picture


def _paint(colours: list[list[float]], ends: tuple[float, ...]) -> Paint:
    """Red and blue are swapped, because Cairo's bytes are BGRA and Manim's RGBA."""
    swapped = [(blue, green, red, alpha) for red, green, blue, alpha in colours]
    if len(swapped) == 1:
        return swapped[0]
    gradient = cairo.LinearGradient(*ends)
    for index, colour in enumerate(swapped):
        gradient.add_color_stop_rgba(index / (len(swapped) - 1), *colour)
    return gradient


def _shape(state: State, view: View, unit: float, unmoved: Shape | None) -> Shape | None:
    """What Manim's camera would draw, if anything. `unmoved` is an earlier shape with the same points."""
    points = np.frombuffer(state[0]).reshape(-1, 3)
    if unmoved is None and (len(points) < 4 or not np.isfinite(points).all()):
        return None
    if len(state) == IMAGE_STATE:
        _, pixels, size, resampling = state
        rgba = np.frombuffer(pixels, np.uint8).reshape(size)
        return bitmap(view, rgba, points[:3, :2], resampling != Resampling.NEAREST)
    _, back, fill, stroke, back_width, stroke_width, join, cap, tolerance, ends = state
    widths, paints = [], []
    for rgbas, width in ((back, back_width), (fill, None), (stroke, stroke_width)):
        if width != 0:
            colours = np.frombuffer(rgbas).reshape(-1, 4).tolist()
            if any(colour[3] > 0 for colour in colours):
                widths.append((width or 0) * unit)
                paints.append(_paint(colours, ends))
    if not paints:
        return None
    passes = Passes(tuple(widths), _JOINS[join], _CAPS[cap], tolerance)
    if unmoved and unmoved.outline.passes == passes:
        return Shape(unmoved.outline, paints)
    return Shape(Outline(view, points[: len(points) // 4 * 4, :2].reshape(-1, 8), passes), paints)


_JOINS = {each.value: LINE_JOIN_MAP[each] for each in LineJointType}
_CAPS = {each.value: CAP_STYLE_MAP[each] for each in CapStyleType}
