"""A figure at its printed size: its panels, its texts, its files and its layout check."""

import math
from collections.abc import Mapping, Sequence
from contextlib import AbstractContextManager, ExitStack
from dataclasses import replace
from pathlib import Path

import numpy as np

from course.context import Context
from course.drawing.layout import Fault, Words, mark_faults, text_faults
from course.errors import InputError, nearest
from course.geometry import Array, Box, Points, Window
from course.messages import tr
from course.typesetting.typesetter import typeset
from figures.kit.crowding import crowding
from figures.kit.labels import NORMAL, SMALL, SMALLEST, Label, set_labels
from figures.kit.layers import Step
from figures.kit.page import DOT, GUIDE, POINTS_PER_CM, VECTOR, Page, Pen
from figures.kit.panel import Panel
from figures.kit.projection import LABEL, NOTE, Slide
from figures.kit.strokes import THIN

WHOLE: Box = (0.0, 0.0, 1.0, 1.0)
_EDGE = 2.0  # pt kept clear round every panel
Range = tuple[float, float]
Ticks = Sequence[float] | Mapping[float, str]


class Sheet:
    """What a figure's `draw` receives. A `box` is (left, bottom, right, top) in fractions of the sheet."""

    def __init__(
        self,
        context: Context,
        size: tuple[float, float],
        *,
        slide: Slide | None = None,
        steps: Sequence[str] = (),
        strays: Mapping[int, list[Array]] | None = None,
    ) -> None:
        if slide:
            self.size = (slide.size[0] / POINTS_PER_CM, slide.size[1] / POINTS_PER_CM)
        else:
            width = float(context.fact("width") or size[0])
            self.size = (width, size[1] * width / size[0])
        self.context, self.projected = context, slide is not None
        self.page = Page(context, self.size, slide)
        self.text, self.bind = self.page.wording.text, context.bind
        self._labels: list[Label] = []
        self._declared, self._order = tuple(steps), dict.fromkeys(steps)
        self._spaces: list[tuple[Window, Box]] = []  # each with the box that its marks may not leave
        self._strays = strays or {}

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

    def space(self, *contents: Points, box: Box = WHOLE, margin: float = 14.0, follow: bool = False) -> Panel:
        """A panel of equal aspect that frames the points in `contents`, with `margin` points for labels.

        The frame widens to take in any dot or arrow that would leave the page, or with `follow` its `box`.
        """
        strays = self._strays.get(len(self._spaces), [])
        margin = max(margin, 6) if strays else margin
        window = Window.around(self.area(box), *contents, *strays, margin=margin)
        self._spaces.append((window, window.box if follow else self.page.view))
        return self.panel(window)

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
        squared: bool = False,
    ) -> Panel:
        """A graph of real data, with numbered axes. A logarithmic axis numbers its own decades.

        If students have to plot on it or read from it, it is `squared` for them at each tick.
        """
        across, up = _ticks(x_ticks, x, log[0]), _ticks(y_ticks, y, log[1])
        size = max(SMALL, LABEL / self.page.zoom) if self.projected else SMALL
        numbers = max((self._width(text) * size / NORMAL for text in up.values() if text), default=0)
        panel = self.panel(Window(self.area(box, numbers + 19, 27, 9, 5), x, y, log))
        panel.line([(x[0], y[1]), (x[0], y[0]), (x[1], y[0])], "ink", THIN, layer=GUIDE, name="axes")
        panel.ticks(across, up)
        if squared:
            with self.given():
                panel.ruling(
                    [*([(at, y[0]), (at, y[1])] for at in across), *([(x[0], at), (x[1], at)] for at in up)]
                )
        x0, y0, x1, y1 = panel.window.box
        panel.label(x_label, panel.window.data(((x0 + x1) / 2, y0 - 21)))
        panel.label(y_label, panel.window.data((x0 - numbers - 12.5, (y0 + y1) / 2)), turn=math.pi / 2)
        return panel

    def step(self, key: str) -> AbstractContextManager[object]:
        """What is drawn from here on appears at that step; after `with`, only what is drawn inside.

        Steps come in the order of the module's `STEPS`, or of these calls. What precedes is in the first.
        """
        if self._declared and key not in self._declared:
            raise InputError(tr('The step "{key}" is not in STEPS.', key=key) + nearest(key, self._declared))
        self._order.setdefault(key)
        before, ending = self.page.pen.step, ExitStack()
        self.page.pen = replace(self.page.pen, step=key)
        ending.callback(lambda: setattr(self.page, "pen", replace(self.page.pen, step=before)))
        return ending

    def answer(self) -> AbstractContextManager[None]:
        """What is drawn inside is left out of the student's version."""
        return self.page.using(answer=True)

    def given(self) -> AbstractContextManager[None]:
        """What is drawn inside is in the student's version alone."""
        return self.page.using(given=True)

    def blanks(self) -> AbstractContextManager[None]:
        """In the student's version, each label that is written inside is a dotted blank."""
        return self.page.using(blank=True)

    def steps(self) -> list[Step]:
        """The steps that add something to this page. With none declared: what is given, then the answer."""
        keys, steps = list(self._order) or ["given", "answer"], []
        homes = [(each.step or keys[0]) if self._order else keys[each.answer] for each in self.page.pieces]
        for key in keys:
            artists = [each.artist for each, home in zip(self.page.pieces, homes, strict=True) if home == key]
            text = f"step.{key}"
            name = self.context.text(text) if self.context.has_text(text) else self.context.typed(key)
            steps += [Step(key, name, self.context.plain(name), artists)] if artists else []
        return steps

    def strays(self) -> dict[int, Array]:
        """For each `space` that has lost a dot or an arrow, the places of all of them in its data."""
        found = {}
        for index, (window, limit) in enumerate(self._spaces):
            own = [each.artist for each in self.page.drawn if each.window is window and not each.wash]
            solid = [np.asarray(each.get_path().vertices) for each in own if VECTOR <= each.zorder <= DOT]
            places = np.concatenate([np.empty((0, 2)), *solid])
            if np.isfinite(places).all() and ((places < limit[:2]) | (places > limit[2:])).any():
                found[index] = window.data(places)
        return found

    def drawn(self, name: str) -> list[Array]:
        """The vertices, in their panel's data, of each visible artist of that name."""
        found = [each for each in self.page.drawn if each.name == name and each.artist.get_visible()]
        return [each.window.data(each.artist.get_path().vertices) for each in found]

    def words(self) -> list[Words]:
        """The labels on the page."""
        return [label.shown for label in self._labels if label.shown]

    def faults(self) -> list[Fault]:
        marks = [each.mark() for each in self.page.drawn if each.artist.get_visible()]
        words, view = self.words(), self.page.view
        smallest = NOTE / self.page.zoom if self.projected else SMALLEST
        return [*text_faults(words, view, smallest), *mark_faults(words, marks, view)]

    def crowding(self) -> list[Fault]:
        """Warnings of what is too close together to be read. They fail no check."""
        return list(crowding([each for each in self.page.drawn if each.artist.get_visible()], self.words()))

    def save(
        self, path: Path, *, step: int | None = None, lit: int | None = None, pixels: int | None = None
    ) -> None:
        """Write the format that the name's ending asks for; a PNG may be given its width in `pixels`.

        Steps count from 1. The picture stops at `step`, and all but the one that is `lit` are dimmed.
        """
        steps = self.steps()
        self.page.save(path, steps[:step], steps[lit - 1] if lit else None, pixels)

    def finish(self) -> None:
        set_labels(self.page, self._labels)
        for drawn, role in self.page.paths:  # dashes only serve to tell a panel's paths apart
            if all(other == role for each, other in self.page.paths if each.window is drawn.window):
                drawn.artist.set(linestyle="-", capstyle="round")

    def write_task(self) -> None:
        """Add the student's task, if there is one, in a strip above the finished picture."""
        if not (self.context.has_text("task") and (task := self.context.text("task"))):
            return
        x0, _, x1, _ = self.page.view
        lettering = typeset(task, self.context, wrap=(x1 - x0 - 4 * _EDGE) / NORMAL)
        self.page.extend(float(np.ptp(lettering.bounds[1::2])) * NORMAL + 12)
        spot = np.array([x0 + 2 * _EDGE, self.page.view[3] - 3]), np.array([1, -1]) / math.sqrt(2), 0.0
        self._labels.append(Label("task", lettering, "ink", NORMAL, [spot], "pinned", False, Pen()))
        set_labels(self.page, self._labels[-1:])

    def _width(self, text: str) -> float:
        bounds = typeset(self.page.wording.reworded(text), self.context).bounds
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
