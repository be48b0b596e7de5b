"""One line on the board, and the ways in which its terms travel, light up and are struck out."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np
from manim import smooth

from course.context import Context
from course.drawing.shapes import rounded
from course.geometry import Array, Box, normal, straight
from course.proofs.proof import Step
from course.proofs.terms import Term, clauses, cut, matches
from course.themes import blend
from course.typesetting.typesetter import Lettering, typeset
from scenes.kit.diagram import Diagram
from scenes.kit.label import Label
from scenes.kit.part import Coat, Part
from scenes.kit.screen import TEXT, THIN, WASH

PADDING = 0.13  # between a result and its box
_FLIGHT = 1.15  # s for one term
_WAVE = 0.75  # s between the terms of two sources
_STAGGER = 0.35  # s between the leftmost term and the rightmost
_FADE = 0.5  # s


@dataclass(frozen=True)
class Formula:
    """A step as it is typeset, in ems."""

    step: Step
    lettering: Lettering
    terms: list[Term]

    @classmethod
    def of(cls, step: Step, context: Context) -> "Formula":
        if not step.code:
            return cls(step, *cut(step.formula, context))
        lettering = typeset(step.markup, context)
        return cls(step, lettering, [Term("", "sign", None, 0, curves) for _, curves in lettering.glyphs])

    @property
    def lead(self) -> float:
        """The width of what stands before its first relation."""
        first = next((term for term in self.terms if term.kind == "relation"), None)
        return float(extent([first.shape])[0] - self.lettering.bounds[0]) if first else 0.0

    @property
    def result(self) -> list[Term]:
        """What its box holds: all that follows the last ⇒."""
        arrows = [extent([term.shape])[2] for term in self.terms if term.kind == "then"]
        return [term for term in self.terms if extent([term.shape])[0] >= max(arrows, default=-np.inf)]


def extent(shapes: Iterable[Array]) -> Box:
    cloud = np.concatenate(list(shapes)).reshape(-1, 2)
    (x0, y0), (x1, y1) = cloud.min(axis=0).tolist(), cloud.max(axis=0).tolist()
    return x0, y0, x1, y1


class Row:
    """`origin()` is the start of its baseline, which rises when older lines make room."""

    def __init__(self, draw: Diagram, formula: Formula, size: float, origin: Callable[[], Array]) -> None:
        self.step, self.formula, self.size, self.origin = formula.step, formula, size, origin
        self._draw, self._colour = draw, draw.context.colour
        self.label = Label(
            draw.timeline,
            draw.context,
            lambda: (self.step.markup, formula.lettering),
            lambda _: origin(),
            "ink",
            size,
            follows=False,
            room=draw.screen.room(),
            moves=True,
            halo=False,
            name=f"line {self.step.name}",
        )
        self._struck: set[int] = set()
        self.margins: list[Part] = []  # its number and its reason
        self.marks: list[Part] = []  # its strokes and its box

    def drawn(self, term: Term) -> Array:
        return term.shape * self.size + self.origin()

    def strokes(self, terms: Iterable[Term]) -> list[Part]:
        """A stroke through each of these terms that cancels, and has none yet."""
        struck = [term for term in terms if term.struck and term.struck not in self._struck]
        struck.sort(key=lambda term: term.struck)
        self._struck |= {term.struck for term in struck}

        def stroke(terms: list[Term]) -> Part:
            x0, y0, x1, y1 = extent(term.shape for term in terms)
            ends = np.array([(x0 - 0.08, y0 - 0.12), (x1 + 0.08, y1 + 0.12)]) * self.size
            colour = self._colour("free")  # as a colour, it is not dashed in print
            line = self._draw.line(lambda: ends + self.origin(), colour, 2.0, layer=TEXT + 0.2, name="strike")
            line.wash = True  # the check lets it cross text
            return line

        return [stroke(list(terms)) for _, terms in groupby(struck, key=lambda term: term.struck)]

    def box(self) -> list[Part]:
        x0, y0, x1, y1 = extent(term.shape * self.size for term in self.formula.result)
        outline = rounded((x0 - 1.3 * PADDING, y0 - PADDING, x1 + 1.3 * PADDING, y1 + PADDING), 0.1)
        return [
            self._draw.fill(lambda: outline + self.origin(), "accent", 0.07, name="frame"),
            self._draw.line(lambda: outline + self.origin(), self._colour("accent"), THIN, name="frame"),
        ]

    def glow(self, role: str) -> list[Part]:
        """The terms of a role at full strength, each run of them on a patch of its colour."""
        runs = [list(run) for lit, run in groupby(self.formula.terms, lambda term: term.role == role) if lit]
        if not runs:
            return []
        colour = self._colour(role)
        boxes = [np.add(extent(map(self.drawn, run)), (-0.06, -0.06, 0.06, 0.06)) for run in runs]
        patches = np.concatenate([straight(rounded(tuple(box), 0.08)) for box in boxes])
        ink = np.concatenate([self.drawn(term) for run in runs for term in run])
        return [
            self._draw.part(lambda _: [Coat(patches, colour, 0.17)], name="glow", layer=WASH, wash=True),
            self._draw.part(lambda _: [Coat(ink, colour)], name="lit", layer=TEXT + 0.1),
        ]

    def clauses(self) -> list[list[Term]]:
        return [each for each in clauses(self.formula.terms) if each]

    def arrival(
        self, terms: list[Term], sources: Sequence[tuple["Row", list[Term]]], clock: Callable[[], float]
    ) -> tuple[Part, float]:
        """Some of its terms on their way, and the seconds of `clock` that they need.

        Those of the first source come first. What is substituted follows, and what is new fades in last.
        """
        found = matches(terms, [offered for _, offered in sources])
        ends = [self.drawn(term) for term in terms]
        left, _, right, _ = extent(ends)
        across = [(extent([end])[0] - left) / (right - left) for end in ends]
        waves = sorted({match.source for match in found.values()})
        starts = {
            index: _fitted(ends[index], extent([sources[source][0].drawn(sources[source][1][twin])]))
            for index, (source, twin, _) in found.items()
        }
        flights = []
        for index, (term, end) in enumerate(zip(terms, ends, strict=True)):
            colour = self._colour(term.role or "ink")
            if match := found.get(index):
                first = self._colour(term.role or ("accent" if match.source else "ink"))
                begins = _WAVE * waves.index(match.source) + _STAGGER * across[match.run]
                way = ends[match.run][0, 0] - starts[match.run][0, 0]
                bend = 0.25 if match.source or abs(way[1]) < 0.3 else 0.0  # along a line, it hops
                aside = normal(way) * min(0.6, np.hypot(*way) * bend)
                flights.append(_Flight(starts[index], end, first, colour, begins, aside))
            else:
                begins = _WAVE * len(waves) + (_STAGGER if found else 0.8) * across[index]
                flights.append(_Flight(None, end, colour, colour, begins, np.zeros(2)))

        def paint(_entrance: float) -> list[Coat]:
            return [flight.at(clock()) for flight in flights]

        seconds = max(flight.begins + (_FADE if flight.start is None else _FLIGHT) for flight in flights)
        return self._draw.part(paint, clock, name="travelling terms", layer=TEXT + 0.3), seconds


@dataclass(frozen=True)
class _Flight:
    start: Array | None  # a term that comes from nowhere fades in
    end: Array
    first: str
    last: str
    begins: float
    aside: Array  # how far from the straight line it is, half way

    def at(self, time: float) -> Coat:
        if self.start is None:
            share = smooth(min(1.0, max(0.0, (time - self.begins) / _FADE)))
            return Coat(self.end - (0, 0.06 * (1 - share)), self.last, share)
        elapsed = min(1.0, max(0.0, (time - self.begins) / _FLIGHT))
        share = (1 - np.cos(np.pi * elapsed)) / 2
        curves = self.start + share * (self.end - self.start) + self.aside * np.sin(np.pi * share)
        colour = blend(self.first, self.last, share**6)
        return Coat(curves, colour, min(1.0, 8 * elapsed))


def _fitted(curves: Array, box: Box) -> Array:
    """`curves` stretched to fill a box."""
    own, wanted = np.reshape(extent([curves]), (2, 2)), np.reshape(box, (2, 2))
    fitted: Array = wanted[0] + (curves - own[0]) * (wanted[1] - wanted[0]) / (own[1] - own[0])
    return fitted
