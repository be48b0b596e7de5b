"""From a motion in a plane to a bead in a well: where the effective potential comes from.

The graph has the scale of the orbit, so that the radius can be laid along its axis. The units make GM and
the semi-major axis one.
"""

import math
from collections.abc import Callable

import numpy as np

from course import shapes
from course.geometry import Array, Window, arc, unit
from physics import KeplerOrbit
from physics.mechanics import kinetic_split
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.label import Label
from scenes.kit.orbiting import carried, gently, planet, stop_at_next
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM

SCALE = 2.3  # the length of the semi-major axis
BOX, ZERO = (-0.5, -3.6, 6.2, 1.95), np.array([-0.5, -0.45])  # the graph, and where its axes cross
REACH = (BOX[2] - BOX[0]) / SCALE
LAP = 8.0  # seconds on screen for one period
RADIAL = "tint(kinetic, 1/2 m dot(r)^2)"
CENTRIFUGAL = "tint(centrifugal, (m C_area^2)/(2 r^2))"


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.5, 0.65, "Eccentricity of the orbit")


class EffectivePotential(Clip[Parameters]):
    poster = "bead"

    def construct(self) -> None:
        self.e, self.t = self.dial(self.p.eccentricity, "e"), self.clock(math.pi, "t")
        self.orbit = self.live(lambda: KeplerOrbit.from_elements(1.0, self.e(), angle=-math.pi / 2))
        orbit = self.orbit()
        self.period, self.rate = orbit.period, orbit.period / LAP
        self.sun = np.array([-4.4, -2.2])
        self.state = self.live(lambda: self.orbit().state(self.t()))
        self.body = self.live(lambda: self.sun + SCALE * self.state()[0])
        self.r = self.live(lambda: math.hypot(*self.state()[0]))
        self.gain = self.dial(2.15 / orbit.centrifugal(orbit.periapsis), "gain")
        self.radii = np.geomspace(0.06, REACH, 140)
        self.tell(
            self.question, self.split, self.centrifugal, self.add_up, self.bead, self.swing, self.barrier
        )

    def graph(self, r: float | Array, energy: float | Array) -> Array:
        return ZERO + np.stack(np.broadcast_arrays(r * SCALE, energy * self.gain()), axis=-1)

    def question(self) -> None:
        draw, sun, flat = self.draw, self.sun, self.dial(0, "flat")
        self.t.run(self.rate)
        self.planet = planet(draw, sun, self.body)
        self.show(
            [draw.star(sun, 0.14), draw.label("$O$", sun, "W", gap=0.34, halo=True)],
            draw.line(lambda: sun + SCALE * self.orbit().path(n=161), "orbit", MEDIUM, name="orbit"),
            self.planet,
            stagger=0.3,
        )
        self.ask = draw.write(self.text("ask"), (0.6, 1.3), "accent", size=LARGE, wrap=6, italic=True)
        self.show(self.ask)
        self.cue(2)
        rod = self.live(lambda: carried(sun, self.body() - sun, ZERO, 0.0, flat()))
        self.rod = [
            draw.line(rod, "ink", 3, name="rod"),
            draw.dot(lambda: rod()[0], "sun", 0.09),
            draw.dot(lambda: rod()[1], radius=0.11, name="slider"),
        ]
        self.t.stop()
        axes = draw.axes(Window(BOX, (0, 1), (BOX[1] - ZERO[1], BOX[3] - ZERO[1])), "$r$", "$E$")
        self.upright = axes[1::2]
        self.play(appear(self.rod, seconds=0.2), flat.to(1, 1.6), appear(axes[::2], delay=0.8))
        self.t.run(self.rate)
        self.wait(4)

    def split(self) -> None:
        draw, body, state = self.draw, self.body, self.state
        orbit = self.orbit()
        length = 2.0 / orbit.speed_at_radius(orbit.periapsis)
        whole = self.live(lambda: length * state()[1])
        along = self.live(lambda: unit(state()[0]) * (unit(state()[0]) @ whole()))
        self.arrows = [
            draw.vector(body, whole, "ink", 4, name="velocity"),
            draw.vector(body, along, "kinetic", name="radial velocity"),
            draw.vector(body, lambda: whole() - along(), "centrifugal", name="turning velocity"),
            draw.guide(lambda: body() + np.array([along(), whole(), whole() - along()])),
        ]
        stop_at_next(self.t, orbit.time_at_anomaly(1.75), self.period)
        self.play(vanish(self.ask), appear(self.arrows))
        self.wait(self.t.remaining)
        names = [
            draw.label("$vec(v)$", body() + whole(), whole(), gap=0.08, halo=True),
            draw.label("$dot(r)$", body() + along(), along(), "kinetic", gap=0.1, halo=True),
            draw.label("$r dot(theta)$", body() + whole() - along(), "NW", "centrifugal", gap=0.1, halo=True),
        ]
        self.show(names)
        self.cue(2)
        parts = self.live(lambda: [float(part) for part in kinetic_split(*state())])
        self.turning = self.bar(lambda: 0.0, lambda: parts()[1], "centrifugal", "turning energy")
        self.radial = self.bar(lambda: parts()[1], lambda: sum(parts()), "kinetic", "radial energy")
        self.formula = self.below(f"$E_c = {RADIAL} + tint(centrifugal, 1/2 m (r dot(theta))^2)$", -1.8)
        self.show([self.upright, self.formula], self.turning, self.radial, stagger=0.6)
        self.wait(self.left(2))
        self.hide(names, seconds=0.4)
        self.t.run(self.rate)

    def centrifugal(self) -> None:
        draw, orbit = self.draw, self.orbit()
        self.hide(self.radial)
        times = self.t() + np.linspace(0, self.period, 41)[:-1]
        positions, velocities = orbit.state(times)
        spots = self.graph(np.hypot(*positions.T), kinetic_split(positions, velocities)[1])
        marks = draw.dot(lambda: spots[times <= self.t()], "centrifugal", 0.045, name="marks")
        self.show(marks, seconds=0.2)
        self.cue(2)
        law = self.below("$r^2 dot(theta) = C_area$", -3.0, 0.2)
        self.show(law)
        self.wait(max(self.left(2) - 1.5, (times[-1] - self.t()) / self.rate))
        self.wall = [
            self.curve(lambda r: self.orbit().centrifugal(r), "centrifugal"),
            draw.label(f"${CENTRIFUGAL}$", (ZERO[0] + 1.35, 1.35), "E", gap=0),
        ]
        result = self.below(f"$quad => quad E_c = {RADIAL} + {CENTRIFUGAL}$", -3.0, 2.05)
        self.show(self.wall, result, seconds=1.2)
        self.hide(marks)
        self.working = [self.formula, law, result]

    def add_up(self) -> None:
        draw, orbit = self.draw, self.orbit()
        self.hide(self.working, self.turning, self.arrows)
        self.pull = [
            self.curve(orbit.potential, "potential"),
            draw.label("$E_p = -K/r$", self.graph(1.0, orbit.potential(1.0)), "SE", "potential", gap=0.25),
        ]
        self.show(self.pull, seconds=1.4)
        self.cue(2)
        at, last = self.dial(math.log(REACH - 0.1), "sweep"), 0.8 * orbit.periapsis
        r = self.live(lambda: math.exp(at()))
        lift = self.live(lambda: (0, self.gain() * orbit.centrifugal(r())))
        arrows = [
            draw.vector(lambda: self.graph(r(), 0.0), lift, "centrifugal", opacity=0.45),
            draw.vector(lambda: self.graph(r(), orbit.potential(r())), lift, "centrifugal", name="lift"),
        ]

        def total() -> Array:
            radii = np.geomspace(REACH, r(), 90)
            return self.graph(radii, orbit.effective_potential(radii))

        self.trace = draw.line(total, "ink", 4.5, within=BOX, name="sum")
        self.show(arrows, self.trace, seconds=0.4)
        self.play(at.to(math.log(last * 1.25), 5, gently))
        self.play(vanish(arrows), at.to(math.log(0.08), 1.4, gently))
        self.cue(3)
        self.formula = self.above(f"$E_eff = {CENTRIFUGAL} + tint(potential, E_p)$")
        self.show(self.formula, frame := draw.frame(self.formula))
        self.working = [self.formula, *frame]

    def bead(self) -> None:
        draw, orbit, energy = self.draw, self.orbit, self.orbit().energy
        window = Window(BOX, BOX[::2], BOX[1::2])
        curve = self.live(lambda: self.graph(self.radii, orbit().effective_potential(self.radii)))
        self.show(draw.line(curve, "ink", 4.5, within=BOX, name="potential"), seconds=0.2)
        self.hide(self.trace, self.working, self.wall, self.pull)
        self.play(self.gain.to(-2.55 / orbit().well[1], 1.6))
        start = self.live(lambda: self.graph(0.0, energy))
        ends = self.live(lambda: self.graph(np.array(orbit().turning_points), energy))
        self.top = self.live(lambda: self.graph(self.r(), energy))
        self.ball = [
            self.bar(lambda: orbit().effective_potential(self.r()), lambda: energy, "kinetic", "gap"),
            draw.dot(self.top, radius=0.13, name="bead"),
            draw.guide(lambda: [self.graph(self.r(), 0.0), self.top()]),
        ]
        self.formula = self.above(f"$E_m = {RADIAL} + E_eff (r)$")
        self.show(
            draw.guide(lambda: [start(), self.graph(orbit().periapsis, energy)], "orbit"),
            draw.label("$E_m$", start, "W", "orbit"),
            self.formula,
            draw.label("$E_eff$", lambda: curve()[-4], "S", gap=0.22, halo=False),
            draw.line(ends, "orbit", name="level"),
        )
        self.cue(2)
        self.show(self.ball, draw.frame(self.formula))
        self.cue(3)
        self.limits = [
            draw.guide(lambda k=k: self.limit(k), "orbit", name="limit", within=(-7, -3.9, -0.9, 2.4))
            for k in (0, 1)
        ]
        self.show(
            draw.fill(lambda: shapes.under(curve(), window), "shade", 1, layer=0.5),
            draw.write(self.text("forbidden"), (6.05, -3.4), "muted", align="right", size=SMALL, italic=True),
            draw.dot(ends, "orbit", 0.08, layer=4.5, name="turning point"),
            self.limits,
        )
        self.marks = []
        for r, name, side in zip(orbit().turning_points, ("$r_min$", "$r_max$"), ("NE", "N"), strict=True):
            foot = self.graph(r, 0.0)
            self.marks += [
                draw.guide([foot, self.graph(r, energy)], "orbit"),
                draw.label(name, foot, side, "orbit", gap=0.2),
            ]
        self.show(self.marks)

    def swing(self) -> None:
        self.loop(LAP)

    def barrier(self) -> None:
        draw = self.draw
        wall = draw.write(self.text("barrier"), (ZERO[0] + 0.9, 0.15), "centrifugal")
        self.play(vanish(self.marks), appear(wall))
        self.cue(2)
        moving = [self.ball, self.planet, self.rod]
        note = draw.write(self.text("less"), (BOX[2] - 0.3, -2.75), "centrifugal", align="right")
        self.play(vanish(moving), appear(note), self.gain.to(1.3, 1.2))
        self.play(self.e.to(0.88, 4, gently))
        self.t.run(self.rate, start=-0.25 * self.period)
        self.show(moving)

    def limit(self, k: int) -> Array:
        """The circle of closest approach, or an arc of the farthest."""
        radius = SCALE * self.orbit().turning_points[k]
        return arc(self.sun, radius, math.pi / 2 - 0.65, math.pi / 2 + 0.55) if k else arc(self.sun, radius)

    def curve(self, energy: Callable[[Array], Array], role: str) -> Part:
        return self.draw.line(self.graph(self.radii, energy(self.radii)), role, 4.5, within=BOX, name=role)

    def bar(self, low: Callable[[], float], high: Callable[[], float], role: str, name: str) -> Part:
        """An energy, upright at the body's distance."""

        def outline() -> Array:
            (x, bottom), (_, top) = self.graph(self.r(), np.array([low(), high()]))
            return np.array([(x - 0.08, bottom), (x + 0.08, bottom), (x + 0.08, top), (x - 0.08, top)])

        return self.draw.fill(outline, role, 0.9, layer=2.8, name=name)

    def below(self, formula: str, y: float, x: float = 0.2) -> Label:
        return self.draw.write(formula, (x, y))

    def above(self, formula: str) -> Label:
        return self.draw.write(formula, (BOX[2] + 0.1, 1.35), align="right")
