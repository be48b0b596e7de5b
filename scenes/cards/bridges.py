"""Between the parts of a lecture, and at its end: where we are on the way, and what comes next."""

from functools import partial

import numpy as np

from physics import KeplerOrbit
from scenes.cards.card import Card, Step, extent
from scenes.kit import LARGE, NORMAL, SMALL, Bounded, appear
from scenes.kit.label import Label
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, THIN

_LEFT, _WIDTH = -6.5, 7.4
_ELLIPSE = np.array([3.35, -1.75]), KeplerOrbit.from_elements(2.7, 0.52, angle=np.radians(238))
_HYPERBOLA = np.array([4.85, -1.75]), KeplerOrbit.from_periapsis(0.9, 1.25, angle=np.radians(-42))
_FIRST_STOP, _BRANCH = 3.5, 4.1  # distances from the Sun, on the hyperbola


class Parameters(Bounded):
    """An entry of each list for each beat, in markup. The last is the closing word."""

    chapter: str = ""
    beats: tuple[str, ...] = ()
    tags: tuple[str, ...] = ()
    titles: tuple[str, ...] = ()
    sentences: tuple[str, ...] = ()  # one to a line
    bound: bool = True


class Bridges(Card[Parameters]):
    """A body goes once round the Sun in a lecture, or past it, and sweeps an equal area for each part."""

    def construct(self) -> None:
        p, draw = self.p, self.draw
        sun, orbit = self.sun, self.orbit = _ELLIPSE if p.bound else _HYPERBOLA
        end = orbit.period if p.bound else orbit.time_at_radius(_FIRST_STOP)
        self.time_of = np.linspace(0 if p.bound else -end, end, len(p.beats) + 1)
        self.now, self.block = self.dial(float(self.time_of[0])), list[Part]()
        self.add(
            draw.line(sun + orbit.path(np.inf if p.bound else _BRANCH), "faint", THIN, name="orbit"),
            draw.dot(sun + orbit.position(self.time_of[1:]), "muted", 0.055, name="stops"),
            draw.star(sun, 0.2),
            draw.dot(lambda: sun + orbit.position(self.now()), "accent", 0.12, name="body"),
        )
        steps = {
            name: Step(words.split("\n"), partial(self.advance, index))
            for index, (name, words) in enumerate(zip(p.beats, p.sentences, strict=True))
        }
        self.present(p.chapter, steps)

    def advance(self, index: int) -> None:
        draw, (start, end) = self.draw, self.time_of[index : index + 2]
        sun, orbit = self.sun, self.orbit

        def arc() -> np.ndarray:
            return np.asarray(sun + orbit.arc(start, float(np.clip(self.now(), start + 1e-6, end)), 41))

        def swept(path: np.ndarray | None = None) -> list[Part]:
            shade = 0.16 + 0.14 * (index % 2)
            outline = (lambda: np.vstack([sun, arc()])) if path is None else np.vstack([sun, path])
            edge = arc if path is None else path
            return [draw.fill(outline, orbit.kind, shade), draw.line(edge, orbit.kind, MEDIUM, name="orbit")]

        closing, said = index == len(self.p.beats) - 1, self.p.sentences[index].split("\n")
        self.remove(*self.block)
        seen, coming = self._words(index)
        first = [self.paragraph(said[0], _LEFT, 0.1, (_WIDTH, 2.6), LARGE)] if closing else coming
        self.block, sweeping = [*seen, *first], swept()
        self.add(*sweeping, *seen)
        self.play(self.now.to(end, 0.8), appear(first, seconds=0.4))
        self.remove(*sweeping)
        self.add(*swept(arc()))
        if closing:
            self.cue(2)
            self.remove(*first)
            self.show(coming, seconds=0.4)
            for question in said[2:]:
                self.cue(3)
                top = -1.0 - extent(coming[-1])[1]
                self.show(self.paragraph(question, _LEFT, top, (_WIDTH, 1.0), NORMAL, "muted"), seconds=0.4)
            self.wait(self.left() + 0.6)

    def _words(self, index: int) -> tuple[list[Label], list[Label]]:
        """The two parts just seen, and the one to come."""
        p, write = self.p, partial(self.draw.write, fit=_WIDTH)
        past = [title for title in dict.fromkeys(p.titles[:index][::-1]) if title != p.titles[index]]
        seen = [
            write(title, (_LEFT, 0.95 + 0.6 * row), "muted", size=SMALL, opacity=1 - 0.3 * row)
            for row, title in enumerate(past[:2])
        ]
        tag = write(p.tags[index], (_LEFT, -0.25), "accent", size=NORMAL)
        return seen, [tag, self.paragraph(p.titles[index], _LEFT, -0.62, (_WIDTH, 1.6), 0.62)]
