"""Draws figures and plays clips so that tests can measure them."""

import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from course import settings
from course.clashes import clashes
from course.context import Choices, Context
from course.outline import CLIPS, FIGURES
from course.settings.symbols import PRESETS


def figure(name, choices=None, **parameters):
    """The finished sheet. `sheet.drawn(name)` gives the vertices of its artists, in data coordinates."""
    from figures.kit import compose

    item = replace(FIGURES[name], parameters=parameters)
    return compose(item, Context(item, choices or Choices()))


def projected(name, choices=None, **parameters):
    """The finished sheet of each slide."""
    from figures.kit import project

    item = replace(FIGURES[name], parameters=parameters)
    return project(item, Context(item, choices or Choices()))


@cache
def _presets():
    with TemporaryDirectory() as folder:
        path, found = Path(folder) / "course.toml", {}
        for name in PRESETS:
            path.write_text(f'notation.preset = "{name}"', encoding="utf-8")
            found[name] = settings.load(path).choices().notation
    return found


def notation_faults(context):
    """Of an item that was drawn in this context: its clashes in every preset, and fractions such as m/2a."""
    formulas = context.shown()
    return [
        *(
            f"{name}: {clash.told()}"
            for name, notation in _presets().items()
            for clash in clashes(formulas, notation, context.lang)
        ),
        *(
            f"bracket the denominator: {formula}"
            for formula in formulas
            if re.search(r"\\/\s*\d+\s+(?!quad|wide|approx|prop|times|thin)[A-Za-z]", formula)
        ),
    ]


@dataclass
class Frame:
    time: float
    beat: str
    last: bool  # the end of its beat
    readings: dict  # name of a clock or a dial -> its value
    shapes: dict  # name -> for each part that has fully come in, its corners on the screen
    texts: list  # plain text of the labels on show
    said: str = ""  # the sentence under way, as markup

    def one(self, name):
        (shape,) = self.shapes[name]
        return shape

    def centre(self, name):
        return centre(self.one(name))


@cache
def frames(name, step=1.0, **parameters):
    """A clip's frames every `step` seconds and at the end of each beat, read from the Manim mobjects."""
    from scenes.kit.inspection import rehearse
    from scenes.kit.label import Label
    from scenes.kit.part import Part

    item = replace(CLIPS[name], parameters=parameters)
    context = Context(item, Choices(theme="dark"))
    seen = []

    def visit(clip, last):
        shapes, texts = {}, []
        for part in clip.mobjects:
            if isinstance(part, Part) and part.entrance == 1 and part.has_points():
                corners = np.vstack([part.points[0::4, :2], part.points[-1:, :2]])
                shapes.setdefault(part.name, []).append(corners)
                texts += [context.plain(part.text)] if isinstance(part, Label) else []
        readings = {source.name: source.peek() for source in clip.timeline.sources if source.name}
        seen.append(Frame(clip.timeline.now, clip.beat, last, readings, shapes, texts))

    lines = [line for beat in rehearse(item, context, visit, step).beats for line in beat.lines]
    for frame in seen:
        frame.said = next((line.markup for line in lines if line.start <= frame.time < line.end), "")
    return seen


def shows(frame, words):
    """Whether a label holds those words, whatever their spaces."""
    return any("".join(words.split()) in "".join(text.split()) for text in frame.texts)


def centre(outline):
    """The middle of a dot."""
    return (outline.min(axis=0) + outline.max(axis=0)) / 2


def area(polygon):
    x, y = polygon.T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


def arrow(outline):
    """The tail of a drawn arrow, and the vector from there to its tip."""
    tail = (outline[3] + outline[4]) / 2
    return tail, outline[0] - tail
