"""An image as a shape: a parallelogram filled with its pixels."""

import cairo
import numpy as np
from numpy.typing import NDArray
from PIL import Image

from apsides.video.shapes import Outline, Passes, Shape, View


def bitmap(view: View, rgba: NDArray[np.uint8], corners: NDArray[np.float64], smooth: bool) -> Shape | None:
    """`corners` are its upper left, upper right and lower left. None if it has no area."""
    origin, across, down = corners[0], corners[1] - corners[0], corners[2] - corners[0]
    sides = np.hypot(*across), np.hypot(*down)
    if abs(across[0] * down[1] - across[1] * down[0]) * view.scale <= max(sides) / 2:
        return None
    image = Image.fromarray(np.asarray(rgba, np.uint8)).convert("RGBa")  # Cairo's alpha is premultiplied.
    if smooth:  # Cairo would filter a large image down again at every redraw.
        shown = np.minimum(image.size, np.ceil(np.multiply(sides, view.scale))).astype(int).tolist()
        image = image.resize(shown, Image.Resampling.LANCZOS)
    pattern = cairo.SurfacePattern(
        cairo.ImageSurface.create_for_data(np.array(image).data, cairo.FORMAT_ARGB32, *image.size)
    )
    placement = cairo.Matrix(*across / image.width, *down / image.height, *origin)
    placement.invert()
    pattern.set_matrix(placement)
    pattern.set_extend(cairo.Extend.PAD)
    pattern.set_filter(cairo.Filter.BILINEAR if smooth else cairo.Filter.NEAREST)
    outline = origin + np.array([0 * across, across, across + down, down, 0 * across])
    curves = np.hstack([outline[:-1], outline[:-1], outline[1:], outline[1:]])
    return Shape(Outline(view, curves, Passes((0,))), [pattern])
