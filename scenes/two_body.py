"""Two stars loop across the sky. Seen from their barycentre, they are two copies of one Kepler orbit."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from course.geometry import Array, Window, normal, points, rectangle, unit
from physics.two_body import TwoBody
from physics.vectors import rotate
from scenes.kit import LEFT, RIGHT, STAGE, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.label import Label
from scenes.kit.live import Moving
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, THIN

COLUMN, WIDTH = RIGHT[0] + 0.1, 4.5
ROLES = ("primary", "secondary")
PERIOD = math.tau  # the total mass, the semi-major axis and G are all 1
DRIFT = np.array([1.15, 0.24]) / PERIOD
LAP = 6.0  # seconds on screen for one period
POSE = 0.46  # the pair stands still for a construction when its distance is 1 + POSE * e
HEAVY = 50.0  # the last mass ratio, unless the first is greater
FOOT = -3.35  # the baseline of the formulas under the loops


class Parameters(Bounded):
    mass_ratio: float = parameter(1.5, 1, 1000, "Mass of the first body over that of the second")
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the orbits")


class TwoBodies(Clip[Parameters]):
    poster = "copies"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.t = self.clock(0.0, "t")
        self.heavier = self.dial(math.log(self.p.mass_ratio), "log ratio")
        self.aboard, self.zoom = self.dial(0, "aboard"), self.dial(0)
        self.pair = self.live(lambda: self.with_ratio(math.exp(self.heavier())))
        self.orbit = self.pair().relative
        self.path = self.orbit.path(n=121)
        self.r = self.live(lambda: self.orbit.position(self.t()))

        self.phase = self.orbit.time_at_radius(1 + POSE * self.p.eccentricity)
        self.end = self.phase + 2 * PERIOD
        rush = [self.orbit.time_at_anomaly(nu) for nu in np.arange(0, 2.4 * math.tau, 0.15)]
        times = np.union1d(np.arange(0, self.end, PERIOD / 120), rush)
        self.times = times[times < self.end]
        self.wide = Window.around(
            (STAGE[0], FOOT + 0.4, *STAGE[2:]), *self.pair().positions(self.times), margin=0.6
        )
        self.close = Window.around(LEFT, self.path, -self.path / 2, margin=0.4)
        self.near = Window.around(LEFT, *(k * self.path for k in self.pair().ratios), margin=0.6)
        self.g = self.live(lambda: self.view(self.pair().barycentre(self.t()), self.t()))
        self.places = self.live(lambda: self.view(np.array(self.pair().positions(self.t())), self.t()))
        self.tell(
            self.question,
            self.barycentre,
            self.frame,
            self.waltz,
            self.fictitious,
            self.reduced_mass,
            self.copies,
            self.ratio,
        )

    def question(self) -> None:
        self.trails = [self.trail(k) for k in range(2)]
        self.stars = [self.star(k) for k in range(2)]
        self.show(self.stars, self.trails)
        self.t.run(self.end / 10, until=self.end)
        self.wait(self.t.remaining)

    def barycentre(self) -> None:
        draw, places = self.draw, self.places
        self.hide(self.stars, self.trails, seconds=0.4)
        self.t.set(self.phase)
        flashes = np.arange(0, self.end, PERIOD / 6)
        self.rod = draw.line(places, "muted", THIN, name="rod")
        self.centre = [
            draw.dot(self.g, "background", 0.09, layer=5.2),
            draw.dot(self.g, radius=0.065, layer=5.3, name="barycentre"),
            draw.label("$G_centre$", self.g, lambda: -normal(self.r()), gap=0.28),
        ]
        pull = -min(0.85, 0.42 * math.dist(*places())) * unit(self.r())
        forces = [
            [
                draw.vector(at, force, "force", name="force"),
                draw.label(f"$vec({name})$", at + 0.7 * force, -normal(force), "force"),
            ]
            for at, force, name in zip(places(), (-pull, pull), ("F_21", "F_12"), strict=True)
        ]
        opposite = draw.write("$vec(F_12) + vec(F_21) = vec(0)$", (STAGE[0], FOOT), "force")
        self.track = draw.dot(
            lambda: self.view(self.pair().barycentre(flashes), flashes)[flashes <= self.t()],
            radius=0.05,
            layer=3.5,
            name="track",
        )
        self.show([self.stars, self.trails], self.rod, forces, opposite, stagger=0.4)
        self.cue(2)
        self.steady = draw.result(self.text("steady"), (STAGE[2] - 0.2, FOOT), align="right")
        self.show(self.steady)
        self.steady.append(opposite)
        self.cue(3)
        self.play(vanish(forces), appear(self.centre, self.track), dim(self.trails, to=0.4))
        self.t.run(self.end / 10, until=self.end)
        self.wait(self.t.remaining)

    def frame(self) -> None:
        self.play(vanish(self.steady), dim(self.trails, to=1))
        self.play(self.aboard.to(1, 4.5))
        self.ellipses = [self.ellipse(k) for k in range(2)]
        self.play(appear(self.ellipses, seconds=0.2))
        self.hide(self.trails, self.track, seconds=0.2)
        self.play(self.zoom.to(1, 1.5))
        self.t.run(PERIOD / LAP)
        self.notes = [self.note("balance", -0.2), self.note("galilean", 1.5, "muted")]
        self.show(self.notes)

    def waltz(self) -> None:
        self.loop(LAP)

    def fictitious(self) -> None:
        draw, slide = self.draw, self.dial(0, "slide")
        tail = self.live(lambda: self.places()[0] + slide() * (self.g() - self.places()[0]))
        step = self.live(lambda: self.places()[1] - self.places()[0])
        self.arrow = [
            draw.vector(tail, step, "fictitious", 5, name="r"),
            draw.label("$vec(r)$", lambda: tail() + 0.42 * step(), lambda: normal(step()), "fictitious"),
        ]
        self.pose()
        self.play(vanish(self.notes), appear(self.arrow))
        self.notes = [self.note("relative", 1.5, "fictitious")]
        self.play(appear(self.notes), self.zoom.to(2, 1.6))
        self.wait(self.t.remaining)
        self.cue(2)
        self.play(slide.to(1, 2))
        self.tip = tip = self.live(lambda: self.close(self.r()))
        self.particle = [
            draw.dot(tip, "fictitious", 0.12, name="particle"),
            draw.label("$M$", tip, self.r, "fictitious", gap=0.2),
        ]
        self.notes.append(self.note("defined", 0.7, "fictitious"))
        self.show(self.particle, self.notes[-1])
        start = self.t()
        traced = draw.line(
            lambda: self.close(self.orbit.arc(start, max(self.t(), start + 1e-6), 150)), "fictitious"
        )
        self.show(traced, seconds=0.2)
        self.t.run(PERIOD / LAP, until=start + PERIOD)
        self.wait(self.t.remaining)
        self.add(draw.line(self.close(self.path), "fictitious", name="orbit"))
        self.remove(traced)

    def reduced_mass(self) -> None:
        """The particle's acceleration is the two bodies' put end to end."""
        draw, carry, places = self.draw, self.dial(0, "carry"), self.places()
        whole = -unit(self.r()) * 2.1
        first, second = (ratio * whole for ratio in self.pair().ratios)
        aside = normal(whole) * 0.26

        def carried(k: int, end: Array, step: Callable[[], Array], text: Moving[str]) -> list[Part]:
            tail = self.live(lambda: places[k] + carry() * (end + aside - places[k]))
            return [
                draw.vector(tail, step, ROLES[k], 7, name=f"a{k + 1}"),
                draw.label(text, lambda: tail() + 0.88 * step(), aside, ROLES[k], gap=0.15),
            ]

        pulls = [
            carried(1, self.tip(), second.copy, "$vec(a_2)$"),
            carried(
                0,
                self.tip() + second,
                lambda: rotate(first, math.pi * carry()),
                lambda: "$-vec(a_1)$" if carry() > 0.5 else "$vec(a_1)$",
            ),
        ]
        names = [star[1] for star in self.stars]
        self.play(vanish(self.notes, self.arrow, names), dim(self.ellipses))
        lines = [self.note("each", 1.5), self.note("both", 0.15), self.note("newton", -1.3)]
        self.show(pulls, lines[0], stagger=0.4)
        self.cue(2)
        self.play(
            carry.to(1, 2.4), vanish([star[0] for star in self.stars], self.rod, self.ellipses, seconds=1)
        )
        total = [
            draw.vector(self.tip(), whole, "fictitious", 8, name="a"),
            draw.label("$vec(a) = vec(a_2) - vec(a_1)$", self.tip() + 0.95 * whole, -aside, "fictitious"),
        ]
        self.show(total, lines[1])
        self.cue(3)
        mu = self.note("mu", -2.85, "accent", x=COLUMN + 0.2)
        box = draw.frame(mu)
        self.show(lines[2], [mu, box], stagger=1)
        self.proof = [pulls, total, lines, mu, box]

    def copies(self) -> None:
        self.play(vanish(self.proof), appear(self.stars, self.rod, self.arrow))
        for sentence, k in ((1, 1), (2, 0)):
            self.cue(sentence)
            scale = self.dial(1.0)
            copy = [
                self.draw.line(self.scaled(scale, self.path), ROLES[k], name="copy"),
                self.draw.dot(self.scaled(scale, self.r()), ROLES[k], 0.09),
            ]
            self.show(copy, self.note(f"copy_{k + 1}", 2.8 - 1.4 * sentence, ROLES[k]), seconds=0.6)
            self.play(scale.to(self.pair().ratios[k], 2.8))
            self.play(vanish(copy), dim(self.ellipses[k], to=1))

    def ratio(self) -> None:
        draw = self.draw
        self.t.run(PERIOD / LAP)

        def share(k: int) -> Array:
            cut = COLUMN + WIDTH * self.pair().m1
            return rectangle(((COLUMN, cut)[k], -2.0, (cut, COLUMN + WIDTH)[k], -1.7))

        gauge = appear(
            draw.guide(lambda: [self.places()[1], self.tip()]),
            draw.fill(lambda: share(0), ROLES[0], 0.9),
            draw.fill(lambda: share(1), ROLES[1], 0.9),
            self.note("ratio", -1.4, values=lambda: self.pair().m1 / self.pair().m2),
            self.note("lighter", -2.8, "accent", values=lambda: self.pair().reduced_mass / self.pair().m2),
        )
        self.play(gauge, vanish(self.arrow))
        self.play(self.heavier.to(0, 2.4))
        self.cue(2)
        self.play(self.heavier.to(math.log(max(HEAVY, self.p.mass_ratio)), self.left(2)))

    def with_ratio(self, ratio: float) -> TwoBody:
        m2 = 1 / (1 + ratio)
        return TwoBody.from_elements(1 - m2, m2, 1.0, self.p.eccentricity, drift=DRIFT)

    def view(self, places: Array, times: ArrayLike) -> Array:
        """Where places held at those times are seen, from a frame that has a share of G's velocity."""
        seen = places - self.aboard() * np.multiply.outer(times, DRIFT)
        wide = self.wide(seen) + self.aboard() * (self.near((0, 0)) - self.wide((0, 0)))
        near = wide + min(self.zoom(), 1) * (self.near(seen) - wide)
        blended: Array = near + max(self.zoom() - 1, 0) * (self.close(seen) - near)
        return blended

    def pose(self) -> None:
        """Let the pair run on to the next time that it is in its `POSE`."""
        self.t.stop_at(self.phase + PERIOD * math.ceil((self.t() - self.phase) / PERIOD))

    def scaled(self, scale: Callable[[], float], places: Array) -> Callable[[], Array]:
        return lambda: self.close(scale() * places)

    def trail(self, k: int) -> Part:
        whole = self.pair().positions(self.times)[k]

        def so_far() -> Array:
            past = self.times <= self.t()
            return np.vstack([self.view(whole[past], self.times[past]), self.places()[k]])

        return self.draw.line(so_far, ROLES[k], MEDIUM, name=f"trail {k + 1}")

    def ellipse(self, k: int) -> Part:
        return self.draw.line(
            lambda: self.view(self.pair().ratios[k] * self.path, 0.0), ROLES[k], MEDIUM, name=f"path {k + 1}"
        )

    def star(self, k: int) -> list[Part]:
        def at() -> Array:
            return points(self.places()[k])

        def radius() -> float:
            return max(0.08, 0.22 * math.cbrt((self.pair().m1, self.pair().m2)[k]))

        def side() -> Array:
            """The light star's name stays off its ellipse, and moves inwards when it nears the particle's."""
            inwards = float(np.clip((self.pair().m1 - 0.8) / 0.1, 0, 1))
            aside = max(min(1.0, 3 * float(unit(self.r())[1])), 2 * inwards - 1)
            return unit(self.r()) * (-1, 1 - 1.8 * inwards)[k] + normal(self.r()) * (0, -1.2 * aside)[k]

        return [
            self.draw.dot(at, ROLES[k], radius, layer=5.1, name=f"body {k + 1}"),
            self.draw.label(f"$M_{k + 1}$", at, side, ROLES[k], gap=0.26),
        ]

    def note(self, key: str, y: float, role: str = "ink", x: float = COLUMN, **style: Any) -> Label:
        return self.draw.write(self.text(key), (x, y), role, fit=WIDTH, **style)
