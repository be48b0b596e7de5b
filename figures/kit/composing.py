"""Draws an item: for paper, or for slides."""

from collections.abc import Sequence
from types import ModuleType

import numpy as np

from course.context import Context
from course.errors import InputError
from course.geometry import Array, Box
from course.item_code import load, parameter_model
from course.messages import tr
from course.outline import Item
from figures.kit.page import POINTS_PER_CM
from figures.kit.projection import ROOM, Slide, fitted
from figures.kit.sheet import WHOLE, Sheet

_REFRAMINGS = 3


def compose(item: Item, context: Context) -> Sheet:
    """Draw a figure of the outline."""
    sheet = _drawn(load(item), item, context, None)
    sheet.finish()
    return sheet


def project(item: Item, context: Context, room: tuple[float, float] = ROOM) -> list[Sheet]:
    """Draw a figure for the classroom: a 16:9 sheet for each of its slides, with `room` points to fill."""
    module = load(item)
    sheets = [_drawn(module, item, context, slide) for slide in _slides(module, room)]
    for sheet in sheets:
        sheet.finish()
    return sheets


def label_texts(item: Item, context: Context) -> dict[str, str]:
    """The key and the markup of each label, those for students or for slides alone included."""
    module = load(item)
    paper, slide = (_drawn(module, item, context, each).page.wording for each in (None, _slides(module)[0]))
    return paper.listed() | {key: text for key, text in slide.listed().items() if key not in paper.listed()}


def _slides(module: ModuleType, room: tuple[float, float] = ROOM) -> list[Slide]:
    size = np.array(getattr(module, "PROJECTED_SIZE", getattr(module, "SIZE", (8, 6)))) * POINTS_PER_CM
    boxes: Sequence[Box] = getattr(module, "SLIDES", None) or [WHOLE]
    if not all(np.shape(box) == (4,) and box[0] < box[2] and box[1] < box[3] for box in boxes):
        raise InputError(tr("SLIDES lists boxes (left, bottom, right, top), such as [(0, 0, 0.5, 1)]."))
    return [fitted(size, boxes, index, room) for index in range(len(boxes))]


def _drawn(module: ModuleType, item: Item, context: Context, slide: Slide | None) -> Sheet:
    """Drawn again with wider frames for as long as a dot or an arrow falls out of its own."""
    if not callable(getattr(module, "draw", None)):
        raise InputError(
            tr("{file} has no figure in it. Give it a function draw(sheet, p).", file=item.module)
        )
    parameters = parameter_model(module).read(item.parameters)
    context.bind(**parameters.model_dump())
    strays: dict[int, list[Array]] = {}
    for _ in range(_REFRAMINGS + 1):
        size, steps = getattr(module, "SIZE", (8, 6)), getattr(module, "STEPS", ())
        sheet = Sheet(context, size, slide=slide, steps=steps, strays=strays)
        module.draw(sheet, parameters)
        if not (found := sheet.strays()):
            break
        strays = strays | {index: [*strays.get(index, []), places] for index, places in found.items()}
    return sheet
