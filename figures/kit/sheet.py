"""A figure at its printed size: its panels, its texts, its files and its layout check."""

import math
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from course.context import Context
from course.drawing.layout import Fault, Words, mark_faults, text_faults
from course.errors import InputError
from course.geometry import Array, Box, Points, Window
from course.item_code import load, parameter_model
from course.outline import Item
from course.typesetting.typesetter import typeset
from figures.kit.labels import NORMAL, SMALL, SMALLEST, Label, set_labels
from figures.kit.page import GUIDE, Page
from figures.kit.panel import Panel
from figures.kit.strokes import THIN

WHOLE: Box = (0.0, 0.0, 1.0, 1.0)
_EDGE = 2.0  # pt kept clear round every panel
Range = tuple[float, float]
Ticks = Sequence[float] | Mapping[float, str]


class Sheet:
    """What a figure's `draw` receives. A `box` is (left, bottom, right, top) in fractions of the sheet."""

    def __init__(self, context: Context, size: tuple[float, float]) -> None:
        width = context.fact("width") or size[0]
        self.context = context
        self.size = (float(width), size[1] * float(width) / size[0])
        self.page = Page(context, self.size)
        self.text, self.bind = context.text, context.bind
        self._labels: list[Label] = []

    def panel(self, window: Window) -> Panel:
        return Panel(self.page, self._labels, window)

    def area(
        self, box: Box = WHOLE, left: float = 0, bottom: float = 0, right: float = 0, top: float = 0
    ) -> Box:
        """A box in page points, less some margins in points."""
        x0, y0, x1, y1 = np.array(box) * np.tile(self.page.frame[2:], 2)
        return x0 + _EDGE + left, y0 + _EDGE + bottom, x1 - _EDGE - right, y1 - _EDGE - top

    def plain(self, box: Box = WHOLE) -> Panel:
        """A panel whose coordinates run from 0 to 1, for remarks and formulas."""
        return self.panel(Window(self.area(box), (0, 1), (0, 1)))

    def space(self, *contents: Points, box: Box = WHOLE, margin: float = 14.0) -> Panel:
        """A panel of equal aspect that frames the points in `contents`, with `margin` points for labels."""
        return self.panel(Window.around(self.area(box), *contents, margin=margin))

    def graph(
        self, x: Range, y: Range, x_label: str, y_label: str, *, box: Box = WHOLE, left: float = 20
    ) -> Panel:
        """A schematic graph: arrowed axes with symbols, no numbers. `left` points are kept for marks."""
        left = max(left, min(self._width(y_label), 44) + 5)
        bottom = 2 if y[0] < 0 < y[1] else 15
        panel = self.panel(Window(self.area(box, left, bottom, 9, 9), x, y))
        x0, y0 = panel.origin
        across, up = panel.offset((x[1], y0), 8, 0), panel.offset((x0, y[1]), 0, 8)
        panel.axis((x[0], y0), across)
        panel.axis((x0, y[0]), up)
        panel.label(x_label, panel.offset(across, -self._width(x_label) / 2 - 1, 0), "S", gap=5)
        if self._width(y_label) <= 44:
            panel.label(y_label, panel.offset(up, 0, -7), "W", gap=4)
        else:
            panel.label(y_label, panel.offset(up, 0, -7), "E", gap=5)
        return panel

    def chart(
        self,
        x: Range,
        y: Range,
        x_label: str,
        y_label: str,
        *,
        x_ticks: Ticks = (),
        y_ticks: Ticks = (),
        log: tuple[bool, bool] = (False, False),
        box: Box = WHOLE,
    ) -> Panel:
        """A graph of real data, with numbered axes. A logarithmic axis numbers its own decades."""
        across, up = _ticks(x_ticks, x, log[0]), _ticks(y_ticks, y, log[1])
        numbers = max((self._width(text) * SMALL / NORMAL for text in up.values() if text), default=0)
        panel = self.panel(Window(self.area(box, numbers + 19, 27, 9, 5), x, y, log))
        panel.line([(x[0], y[1]), (x[0], y[0]), (x[1], y[0])], "ink", THIN, layer=GUIDE, name="axes")
        panel.ticks(across, up)
        x0, y0, x1, y1 = panel.window.box
        panel.label(x_label, panel.window.data(((x0 + x1) / 2, y0 - 21)))
        panel.label(y_label, panel.window.data((x0 - numbers - 12.5, (y0 + y1) / 2)), turn=math.pi / 2)
        return panel

    @contextmanager
    def answer(self) -> Iterator[None]:
        """What is drawn inside is left out of the student's version."""
        before, self.page.answering = self.page.answering, True
        yield
        self.page.answering = before

    def drawn(self, name: str) -> list[Array]:
        """The vertices, in their panel's data, of each visible artist of that name."""
        found = [each for each in self.page.drawn if each.name == name and each.artist.get_visible()]
        return [each.window.data(each.artist.get_path().vertices) for each in found]

    def words(self) -> list[Words]:
        """The labels on the page."""
        return [label.shown for label in self._labels if label.shown]

    def faults(self) -> list[Fault]:
        marks = [each.mark() for each in self.page.drawn if each.artist.get_visible()]
        words, frame = self.words(), self.page.frame
        return [*text_faults(words, frame, SMALLEST), *mark_faults(words, marks, frame)]

    def save(self, path: Path) -> None:
        """Write the format that the name's ending asks for."""
        self.page.save(path)

    def finish(self) -> None:
        set_labels(self.page, self._labels)

    def _width(self, text: str) -> float:
        bounds = typeset(text, self.context).bounds
        return float(bounds[2] - bounds[0]) * NORMAL


def _ticks(ticks: Ticks, span: Range, log: bool) -> Mapping[float, str]:
    if isinstance(ticks, Mapping):
        return ticks
    if ticks or not log:
        return {value: f"${value:g}$" for value in ticks}
    decades = range(math.floor(math.log10(span[0])), math.ceil(math.log10(span[1])) + 1)
    every, minor = 1 + len(decades) // 9, range(1, 10 if len(decades) < 9 else 2)
    marks = {step * 10.0**power: "" for power in decades for step in minor}
    marks |= {10.0**power: f"$10^({power})$" for power in decades if power % every == 0}
    return {value: text for value, text in marks.items() if span[0] * 0.999 <= value <= span[1] * 1.001}


def compose(item: Item, context: Context) -> Sheet:
    """Draw a figure of the outline."""
    module = load(item)
    if not callable(getattr(module, "draw", None)):
        raise InputError(f"{item.module} has no figure in it. Give it a function draw(sheet, p).")
    parameters = parameter_model(module).read(item.parameters)
    context.bind(**parameters.model_dump())
    sheet = Sheet(context, getattr(module, "SIZE", (8, 6)))
    module.draw(sheet, parameters)
    sheet.finish()
    return sheet
