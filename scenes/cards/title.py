"""The opening of a lecture: its title, then the questions that it answers."""

from functools import partial

import numpy as np

from physics import KeplerOrbit
from scenes.cards.card import CAPITAL, Card, Step, extent, pages
from scenes.cards.picture import picture
from scenes.kit import LARGE, NORMAL, SMALL, Bounded
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, THIN

_LEFT, _WIDTH = -6.3, 7.0
_SUN, _TILT = np.array([2.9, -1.78]), np.radians(238)
_PERIAPSIS = 0.85
_APOAPSES = np.linspace(_PERIAPSIS, 5.1, 8)
_TARGET, _REACH = np.array([3.85, -0.7]), 2.7  # the Sun of the hyperbolas, and how far they are drawn
_AIMS = np.linspace(0.8, 2.3, 6)  # the nearest clears the Sun


class Parameters(Bounded):
    """All are markup, but for the path of the logo."""

    course: str = ""
    chapter: str = ""
    number: int = 1
    author: str = ""
    questions: tuple[str, ...] = ()
    proofs: int = 0
    logo: str = ""
    bound: bool = True


class Title(Card[Parameters]):
    poster = "title"

    def construct(self) -> None:
        steps = {"title": Step(self.sentences("opening.welcome"), self.title)}
        if self.p.questions:
            steps["questions"] = Step([self.words("opening.announce"), *self.p.questions], self.questions)
        self.present("", steps)

    def title(self) -> None:
        p, draw = self.p, self.draw
        self.add(self.paragraph(p.course, _LEFT, 2.62, (_WIDTH + 1.5, 1.1), NORMAL, "muted"))
        room = _WIDTH, 1.9 if len(p.chapter) < 50 else 2.7
        height = extent(self.paragraph(p.chapter, _LEFT, 0, room, 0.92))[1]
        top = height / 2 - 0.72
        self.block: list[Part] = [
            draw.write(self.words("opening.number"), (_LEFT, top + 0.42), "accent", size=LARGE),
            self.paragraph(p.chapter, _LEFT, top, room, 0.92),
            draw.line([(_LEFT, top - height - 0.45), (_LEFT + 1.5, top - height - 0.45)], "accent", MEDIUM),
        ]
        self.add(*self.block)
        self._sign()
        if p.bound:
            self._launch()
        else:
            self._scatter()
        self.wait(5)

    def questions(self) -> None:
        self.hide(self.block)
        heading = [self.draw.write(self.words("opening.questions"), (_LEFT, 1.15), "accent", size=LARGE)]
        if self.p.proofs:
            tag = self.words("opening.proof" + "s" * (self.p.proofs > 1), count=self.p.proofs)
            heading.append(
                self.draw.write(tag, (_LEFT + extent(heading[0])[0] + 0.3, 1.15), "muted", size=SMALL)
            )
        self.show(heading)
        number, shown = 0, list[Part]()
        for page in pages(self.p.questions, 4):
            write = partial(self.paragraph, left=_LEFT + 0.55, room=(_WIDTH - 0.2, 0.86))
            size = min(write(question, top=0, size=0.33).size for question in page)
            write = partial(write, size=size)
            heights = [extent(write(question, top=0))[1] for question in page]
            top, gap = 0.72, min(0.5, (3.3 - sum(heights)) / max(1, len(page) - 1))
            for question, height in zip(page, heights, strict=True):
                number += 1
                self.cue(number + 1)
                if shown and question == page[0]:
                    self.hide(shown, seconds=0.4)
                    shown = []
                rank = self.draw.write(f"${number}$", (_LEFT, top - CAPITAL * size), "accent", size=size)
                shown += [rank, write(question, top=top)]
                self.show(shown[-2:], seconds=0.6)
                top -= height + gap
        self.wait(self.left() + 0.6)

    def _sign(self) -> None:
        """The logo and the author, at the foot."""
        left = _LEFT
        if self.p.logo:
            logo = picture(self.p.logo, (_LEFT, -3.7, _LEFT + 2.4, -2.95))
            self.add(logo)
            left += logo.width + 0.35
        if self.p.author:
            room = 6.5 - left, 0.92
            height = extent(self.paragraph(self.p.author, left, 0, room, SMALL))[1]
            self.add(
                self.paragraph(
                    self.p.author, left, max(-3.33 + height / 2, height - 3.7), room, SMALL, "muted"
                )
            )

    def _launch(self) -> None:
        """Bodies leave one point together, each faster than the last, and go round in their true times."""
        orbits = [
            KeplerOrbit.from_periapsis(_PERIAPSIS, (far - _PERIAPSIS) / (far + _PERIAPSIS), angle=_TILT)
            for far in _APOAPSES
        ]
        time, draw = self.clock(0, "t").run(2.2), self.draw
        paths = [
            draw.line(_SUN + orbit.path(), orbit.kind, THIN, opacity=0.85 - 0.07 * index, name="orbit")
            for index, orbit in enumerate(orbits)
        ]
        bodies = draw.dot(
            lambda: _SUN + [orbit.position(time()) for orbit in orbits], radius=0.07, name="body"
        )
        self.add(draw.star(_SUN, 0.2), bodies, *paths)

    def _scatter(self) -> None:
        """Bodies come from afar at one speed, each aimed wider than the last, and pass in true time."""
        time, draw = self.clock(0, "t").run(0.9), self.draw

        def passage(aim: float) -> list[Part]:
            orbit = KeplerOrbit.from_flyby(1.0, aim, 0.75)
            half = orbit.time_at_radius(_REACH) - orbit.periapsis_time

            def since_periapsis() -> float:
                return float((time() + half * aim) % (2 * half) - half)

            return [
                draw.line(_TARGET + orbit.path(_REACH), orbit.kind, THIN, opacity=0.8, name="orbit"),
                draw.dot(
                    lambda: _TARGET + orbit.position(orbit.periapsis_time + since_periapsis()),
                    radius=0.07,
                    opacity=lambda: min(1.0, 3 * (half - abs(since_periapsis()))),
                    name="body",
                ),
            ]

        self.add(draw.star(_TARGET, 0.2), *(part for aim in _AIMS for part in passage(aim)))
