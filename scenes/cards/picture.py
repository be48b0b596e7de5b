"""An image file on the screen."""

import numpy as np
from manim import ImageMobject, config
from PIL import Image

from course.geometry import Box


def fitted(aspect: float, room: Box) -> Box:
    """The largest box of that width to height in the middle of `room`."""
    x0, y0, x1, y1 = room
    width = min(x1 - x0, (y1 - y0) * aspect)
    x, y, height = (x0 + x1 - width) / 2, (y0 + y1 - width / aspect) / 2, width / aspect
    return x, y, x + width, y + height


def picture(path: str, box: Box) -> ImageMobject:
    """The image, as large as fits from the top left of `box`, with its pixels on those of the screen."""
    scale = config.pixel_height / config.frame_height
    room = round((box[2] - box[0]) * scale), round((box[3] - box[1]) * scale)
    with Image.open(path) as file:
        image = file.convert("RGBA")
    if max(abs(image.width - room[0]), abs(image.height - room[1])) > 2:
        zoom = min(room[0] / image.width, room[1] / image.height)
        size = max(1, round(image.width * zoom)), max(1, round(image.height * zoom))
        image = image.resize(size, Image.Resampling.LANCZOS)
    shown = ImageMobject(np.asarray(image))
    shown.scale_to_fit_height(image.height / scale)
    left, top = round(box[0] * scale), round(box[3] * scale)
    return shown.move_to(((left + image.width / 2) / scale, (top - image.height / 2) / scale, 0))
