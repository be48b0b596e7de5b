"""Why an orbit closes: the distance swings to one rhythm and the body turns to another."""

import math

import numpy as np
from pydantic import field_validator

from course.examples.power_laws import attraction, landscape, launched, swinging
from course.geometry import Array, Window, arc, polar
from course.messages import tr
from physics import CentralOrbit
from physics.vectors import Real
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.live import Clock
from scenes.kit.orbiting import gently, planet
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.kit.trails import moments, trail
from scenes.kit.wells import well
from scenes.props.power_laws.rosettes import Rosettes, ring, slider, span, specimen, swings, turns_graph

PICTURE = (-6.5, -3.65, -0.5, 2.3)
COLUMN = 0.5
CLOSED = (-2.0, 1.0)
STIFFNESS = "$m omega_r^2 = (dif^2 E_eff)/(dif r^2) = (2 - n) thin m dot(theta)^2$"


class Parameters(Bounded):
    exponent: float = parameter(1.2, -1.9, 1.9, "Exponent n of the rosette, in E_p = -K/r^n")
    ratio: float = parameter(3.4, 1.02, 99.0, "Greatest distance over least")
    margin: float = parameter(0.04, 0.001, 0.7, "How far the last two energies are from the barrier's top")

    @field_validator("exponent")
    @classmethod
    def _opens(cls, n: float) -> float:
        if n in (0, 1):
            raise ValueError(
                tr("n = 0 gives no force, and n = 1 an ellipse: for a rosette, choose another exponent")
            )
        return n


class PowerLaws(Clip[Parameters]):
    poster = "rhythms"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.n = self.dial(1.0, "n")
        self.family = Rosettes(self.p.ratio, self.p.exponent)
        self.view = Window.around(PICTURE, arc((0, 0), 1.0), margin=0.12)
        self.graph = Window((COLUMN + 0.2, -3.05, 6.2, -1.0), (0, 1.08 * self.family.end), (0, 1.08))
        self.slider = slider(self.draw, self.n, (COLUMN, 0.95, 6.4, 1.95))
        self.tell(
            self.question, self.rosette, self.rhythms, self.sweep, self.bertrand, self.bowl, self.barrier
        )

    def question(self) -> None:
        draw, view, orbit = self.draw, self.view, swinging(1.0, self.p.ratio)
        t, times = self.clock(0.0, "newton"), swings(orbit, 1)
        self.path = trail(draw, t, times, view(orbit.position(times)), "orbit", 4.5)
        self.body = self.planet(orbit, t)
        self.notes = [draw.write(self.text("newton"), (COLUMN, -0.9), fit=5.9)]
        self.show(
            draw.star(view((0, 0)), float(np.clip(0.5 * view.scale / self.p.ratio, 0.04, 0.17))),
            ring(draw, view, 1 / self.p.ratio),
            self.body,
            self.path,
            self.slider,
            self.notes,
        )
        t.run(orbit.radial_period / 3.8, until=2 * orbit.radial_period)
        self.cue(2)
        self.notes.append(draw.question(self.text("ask"), (COLUMN, -2.0), fit=5.9))
        self.show(self.notes[-1])
        self.wait(t.remaining)

    def rosette(self) -> None:
        draw, view, t = self.draw, self.view, self.clock(0.0, "rosette")
        self.orbit = orbit = swinging(self.p.exponent, self.p.ratio)
        self.play(self.n.to(self.p.exponent, 1.6), vanish(self.notes, self.path, self.body, seconds=1))
        count = min(6, math.ceil(8 * math.pi / orbit.apsidal_angle))
        returns = orbit.radial_period * np.arange(count + 1)
        times, apoapses = swings(orbit, count), view(orbit.position(returns))
        self.path = trail(draw, t, times, view(orbit.position(times)), "orbit", MEDIUM, name="rosette")
        self.body = self.planet(orbit, t)
        self.marks = draw.dot(lambda: apoapses[returns <= t() + 1e-9], "accent", 0.09, name="apoapses")
        self.show(self.path, self.body, self.marks, seconds=0.4)
        t.run(returns[-1] / 10.8, until=returns[-1])
        self.wait(10.8 / count)
        advance = 2 * orbit.apsidal_angle - math.tau
        self.bind(advance=f"{abs(math.degrees(advance)):.{0 if abs(advance) > 0.05 else 1}f}")
        wedge = view(np.vstack([(0, 0), arc((0, 0), 1.0, 0, math.fmod(advance, math.tau))]))
        self.aside = [
            draw.fill(wedge, "accent", 0.2, name="advance"),
            draw.write(self.text("advance" if advance > 0 else "retreat"), (COLUMN, -1.1), "accent", fit=5.9),
        ]
        self.show(self.aside)
        self.wait(t.remaining)

    def rhythms(self) -> None:
        """The same orbit unrolled: its distance against the angle turned."""
        draw, view, graph, orbit = self.draw, self.view, self.graph, self.orbit
        count = math.ceil(self.family.end / (2 * orbit.apsidal_angle))
        t, times = self.clock(0.0, "rhythms"), swings(orbit, count)
        r, _, angle = orbit.polar(times)
        self.play(vanish(self.aside, self.body, self.marks), dim(self.path, to=0.2))
        reached = self.live(lambda: float(t() // orbit.radial_period))
        self.marks = draw.dot(lambda: self.apoapses(int(reached()) + 1), "accent", 0.09, name="peaks")
        self.traces = [
            trail(draw, t, times, view(polar(r, angle)), "orbit", 4.5),
            trail(draw, t, times, graph(np.column_stack([angle, r])), "orbit", 4.5),
            self.twins(orbit, t),
        ]
        start = draw.line(view([(0, 0), (1, 0)]), "muted", THIN)
        self.show(turns_graph(draw, graph, self.family.turns), start, self.traces, self.marks)
        end = float(np.interp(self.family.end, angle, times))
        t.run(end / 10, until=end)
        self.cue(2)
        self.show(span(draw, graph, lambda: self.family.swing(self.n())))
        self.wait(t.remaining)

    def sweep(self) -> None:
        draw, view, n = self.draw, self.view, self.n
        wave = self.live(lambda: self.family.wave(n()))
        curves = [
            draw.line(lambda: view(polar(wave()[:, 1], wave()[:, 0])), "orbit", 4.5, name="path"),
            draw.line(lambda: self.graph(wave()), "orbit", 4.5, name="wave"),
            draw.dot(self.apoapses, "accent", 0.09, name="peaks"),
        ]
        self.add(*curves)
        self.hide(self.traces, self.path, self.marks, seconds=0.4)
        self.play(n.to(1.0, 2.4))
        verdict = self.verdict(1.0, "once", 1)
        self.cue(2)
        self.play(n.to(0.2, self.left(2), gently), vanish(verdict, seconds=0.4))
        self.cue(3)
        self.play(n.to(-2.0, self.left(3), gently))
        self.cue(4)
        self.verdict(-2.0, "twice", 2)

    def bertrand(self) -> None:
        self.clear_stage()
        draw, t = self.draw, self.clock(0.0, "gallery")
        columns, frames = [], []
        for x, n in zip(np.linspace(-5.2, 5.2, 5), (-2.0, -1.0, 0.5, 1.0, 1.4), strict=True):
            role = "accent" if n in CLOSED else "ink"
            title = draw.write(f"$n = {n:g}$", (x, 1.65), role, align="center")
            orbits = [
                specimen(draw, n, ratio, np.array([x, y]), radius, t)
                for ratio, y, radius in ((1.9, 0.34, 1.0), (3.3, -1.88, 1.08))
            ]
            columns.append([title, orbits])
            if n in CLOSED:
                word = draw.write(self.text("closed"), (x, -3.3), "accent", align="center", size=SMALL)
                band = [(x - 1.25, -3.55), (x + 1.25, -3.55), (x + 1.25, 2.2), (x - 1.25, 2.2)]
                frames += [word, draw.fill(band, "accent", 0.08)]
        self.show(columns)
        t.run(1 / 8, until=1.0)
        self.cue(2)
        self.show(frames)
        self.wait(t.remaining)

    def bowl(self) -> None:
        """Near a circular orbit, the shape of the well sets the rhythm of the distance."""
        self.clear_stage()
        draw, n = self.draw, self.n
        self.tilt = self.dial(0.0)
        self.pit = Window((-5.6, -3.1, -0.6, 1.85), (0, 3.0), (0, 1))
        self.circle = draw.guide(lambda: self.pit([(1, 0), (1, self.height(np.ones(1))[0])]), "faint")
        self.landscape = [
            draw.axes(self.pit, "$r$", "$E_eff$"),
            draw.ticks(self.pit, {1.0: "$r_0$"}, {}),
            draw.remark(self.text("offset"), (-5.35, 2.02)),
            well(draw, self.pit, self.height, moves=True),
        ]
        small = Window.around((0.0, -3.7, 4.4, 0.3), arc((0, 0), 1.36))
        self.inset = self.circular(small)
        self.show(self.landscape, self.circle, self.slider, self.inset)
        self.cue(2)
        rocking = self.rock(-2.0, small)
        for sentence, exponent in ((3, 1.0), (4, 1.8)):
            self.cue(sentence)
            self.play(n.to(exponent, 1.6), vanish(rocking, seconds=0.4))
            rocking = self.rock(exponent, small)
        self.cue(5)
        self.cue(6)
        stiffness = draw.write(STIFFNESS, (-2.3, 1.0), align="center", fit=4.4)
        self.show(stiffness)
        self.cue(7)
        law = draw.result("$Delta theta approx (360°)/sqrt(2 - n)$", (-2.4, -0.45), align="center")
        self.show(law)
        self.hold()
        self.cue(8)
        self.play(n.to(1.99, 2.4), vanish(rocking, seconds=0.4))
        self.inset += [*self.rock(1.99, small), stiffness, *law]

    def barrier(self) -> None:
        draw, pit = self.draw, self.pit
        self.hide(self.inset, seconds=0.4)
        terms = "$E_eff = tint(centrifugal, (m C_area^2)/(2 r^2)) - tint(potential, K_any/r^n)$"
        rivals = draw.result(terms, (3.45, -1.3), align="center", size=LARGE)
        self.play(self.n.to(3.0, 3.6, gently), appear(rivals))
        self.play(self.tilt.to(1.0, 1.6))
        self.hold()
        turned, caught = (launched(3.0, 1 + sign * self.p.margin, 2.9, angle=0.55) for sign in (-1, 1))
        flights = {
            "free": (turned, moments(turned, turned.time_at_radius(2.9), 240)),
            "capture": (caught, moments(caught, caught.time_at_radius(0.03, inbound=True), 240)),
        }
        paths = [orbit.position(times) for orbit, times in flights.values()]
        view = Window.around((COLUMN - 0.3, -3.65, 6.5, 2.3), *paths, arc((0, 0), 1.0), margin=0.15)
        self.hide(self.slider, rivals, seconds=0.4)
        centre = self.circular(view)
        self.show(centre, draw.write("$n = 3$", (-0.6, 2.02), "accent", align="right"), seconds=0.6)
        for sentence, (role, (orbit, times)) in enumerate(flights.items(), start=2):
            t, level = self.clock(0.0, role), self.level(orbit.energy)
            self.cue(sentence)
            self.show(self.traveller(orbit, t, times, view, role), seconds=0.4)
            t.run(2.0, until=times[-1])
            self.wait(t.remaining)
            side = "SW" if role == "free" else "NW"
            self.show(draw.label(self.text(f"fate.{role}"), pit((2.8, level)), side, role), seconds=0.4)

    def planet(self, orbit: CentralOrbit, t: Clock) -> list[Part]:
        return planet(self.draw, self.view((0, 0)), self.live(lambda: self.view(orbit.position(t()))))

    def circular(self, view: Window) -> list[Part]:
        """The centre, and the circular orbit with its radius."""
        draw, centre = self.draw, view((0, 0))
        return [
            draw.star(centre, 0.12),
            draw.guide(view(arc((0, 0), 1.0)), "muted"),
            draw.line([centre, view((0, 1))], "muted", THIN, layer=GUIDE),
            draw.label("$r_0$", view((0, 0.5)), "W", "muted", size=SMALL),
        ]

    def apoapses(self, count: int | None = None) -> Array:
        """The farthest points on the orbit, and the same as peaks of the wave."""
        angles = self.family.peaks(self.n())[:count]
        return np.vstack([self.view(polar(1.0, angles)), self.graph([(angle, 1.0) for angle in angles])])

    def twins(self, orbit: CentralOrbit, t: Clock) -> list[Part]:
        """The body on its radius, and the same radius stood upright on the graph."""

        def unrolled() -> Array:
            distance, _, turned = orbit.polar(t())
            return self.graph([(turned, 0), (turned, distance)])

        return [
            *self.planet(orbit, t),
            self.draw.line(unrolled, "ink", 3, name="height"),
            self.draw.dot(lambda: unrolled()[1], radius=0.11, name="tracer"),
        ]

    def verdict(self, n: float, key: str, turns: int) -> list[Part]:
        """Say how a closed orbit keeps time, while a body goes round it."""
        orbit, t = swinging(n, self.p.ratio), self.clock(0.0, key)
        lap = orbit.radial_period * math.pi / orbit.apsidal_angle
        words = self.draw.write(self.text(key), (6.4, -0.3), align="right", size=SMALL, fit=3.1)
        self.show(parts := [words, *self.twins(orbit, t)], seconds=0.4)
        self.wait(t.run(lap / 2.8, until=turns * lap).remaining)
        return parts

    def level(self, energy: Real) -> Real:
        """Where an energy lies on the graph, which slides so that the circular orbit keeps its place."""
        circular = landscape(self.n() or 1e-6).energy(1.0)
        gain = min(4.0, 0.9 / self.p.margin)  # on the barrier, where the higher level must stay in view
        return 0.3 + 0.42 * self.tilt() + (2.2 + (gain - 2.2) * self.tilt()) * (energy - circular)

    def height(self, r: Array) -> Array:
        return self.level(landscape(self.n() or 1e-6).energy(r))

    def rock(self, n: float, view: Window) -> list[Part]:
        """A body nudged off the circular orbit, its bead in the well, and the angle of its first swing."""
        draw, t, orbit = (
            self.draw,
            self.clock(0.0, f"rock {n:g}"),
            CentralOrbit(attraction(n), (1.35, 0), (0, 1 / 1.35)),
        )
        end = orbit.radial_period * max(1.0, math.pi / orbit.apsidal_angle)
        times = moments(orbit, end, 200 + round(20 * orbit.apsidal_angle))
        level = self.level(orbit.energy)
        parts = [
            draw.line(self.pit([(r, level) for r in orbit.turning_points]), "orbit", MEDIUM, name="level"),
            *trail(draw, t, times, view(orbit.position(times)), "orbit", MEDIUM),
            draw.dot(lambda: view(orbit.position(t())), name="body"),
            draw.dot(lambda: self.pit((orbit.polar(t())[0], level)), radius=0.1, name="bead"),
            draw.write(
                "$Delta theta = {:.0f}°$",
                (4.3, -3.5),
                "accent",
                values=lambda: math.degrees(orbit.polar(min(t(), orbit.radial_period))[2]),
            ),
        ]
        self.show(parts, seconds=0.2)
        t.run(max(2.6, end / 7), until=end)
        self.wait(t.remaining)
        return parts

    def traveller(self, orbit: CentralOrbit, t: Clock, times: Array, view: Window, role: str) -> list[Part]:
        """A body on its path, and its distance on its energy level."""
        draw, pit, level = self.draw, self.pit, self.level(orbit.energy)
        return [
            draw.line(
                pit([(3.0, level), (orbit.turning_points[0], level)]), role, MEDIUM, name=f"{role} level"
            ),
            *trail(draw, t, times, view(orbit.position(times)), role, 4.5, name=f"{role} path"),
            draw.dot(lambda: view(orbit.position(t())), role, 0.11, name=f"{role} body"),
            draw.dot(lambda: pit((orbit.polar(t())[0], level)), role, 0.11, name=f"{role} bead"),
        ]
