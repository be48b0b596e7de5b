"""From a motion in a plane to a bead in a well: where the effective potential comes from.

The graph has the scale of the orbit, so that the radius can be laid along its axis. The units make GM and
the semi-major axis one.
"""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Window, arc, rectangle, unit
from physics import KeplerOrbit
from physics.mechanics import kinetic_split
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.label import Label
from scenes.kit.orbiting import carried, centre_name, gently, planet
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM
from scenes.props.effective_potential.velocity_squares import velocity_squares

SCALE = 2.25  # the length of the semi-major axis
BOX = (-0.4, -3.6, 6.2, 1.95)  # the graph
LOW, MIDDLE = -3.2, -0.45  # the height of zero energy, before and after negative energies come in
REACH = (BOX[2] - BOX[0]) / SCALE
LAP = 8.0  # seconds on screen for one period
NARROWED = (0.01, 0.3, 0.5, 0.75, 0.98), (0.52, 0.72, 0.82, 0.88, 0.99)  # the first e, and the last
RADIAL = "tint(kinetic, 1/2 m dot(r)^2)"
CENTRIFUGAL = "tint(centrifugal, (m C_area^2)/(2 r^2))"


class Parameters(Bounded):
    eccentricity: float = parameter(0.5, 0.01, 0.98, "Eccentricity of the orbit")


class EffectivePotential(Clip[Parameters]):
    poster = "bead"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.e, self.t = self.dial(self.p.eccentricity, "e"), self.clock(math.pi, "t")
        self.orbit = self.live(lambda: KeplerOrbit.from_elements(1.0, self.e(), angle=-math.pi / 2))
        orbit = self.orbit()
        self.period, self.rate = orbit.period, orbit.period / LAP
        self.narrow = float(np.interp(self.e(), *NARROWED))
        self.sun = np.array([-3.9, 2.05 - SCALE * (1 + self.narrow)])
        self.state = self.live(lambda: self.orbit().state(self.t()))
        self.body = self.live(lambda: self.sun + SCALE * self.state()[0])
        self.r = self.live(lambda: math.hypot(*self.state()[0]))
        self.gain = self.dial(min(4.5, 4.8 / orbit.centrifugal(orbit.periapsis)), "gain")
        self.zero = self.dial(LOW, "zero")
        self.radii = np.geomspace(min(0.06, (1 - self.narrow) / 3), REACH, 140)
        self.tell(
            self.question, self.split, self.centrifugal, self.add_up, self.bead, self.swing, self.barrier
        )

    def graph(self, r: float | Array, energy: float | Array) -> Array:
        return np.stack(np.broadcast_arrays(BOX[0] + r * SCALE, self.zero() + energy * self.gain()), axis=-1)

    def moments(self, end: float) -> Array:
        """Times from now to `end`, close enough to follow the rush past the Sun."""
        rush = np.array([self.orbit().time_at_anomaly(nu) for nu in np.linspace(-math.pi, math.pi, 25)])
        times = (rush + self.period * np.arange(end // self.period + 2)[:, None]).ravel()
        return np.union1d(np.linspace(self.t(), end, 140), times[(times > self.t()) & (times < end)])

    def question(self) -> None:
        draw, sun, orbit, flat = self.draw, self.sun, self.orbit(), self.dial(0, "flat")
        times = self.moments(2 * self.period + orbit.time_at_anomaly(math.pi / 2))
        self.t.run(self.rate, until=times[-1])
        self.planet = planet(draw, sun, self.body)
        self.centre = centre_name(draw, sun, self.body, "S", 0.3)
        path = draw.line(lambda: sun + SCALE * self.orbit().path(n=161), "orbit", MEDIUM, name="orbit")
        self.show([draw.star(sun, 0.12), self.centre], path, self.planet, stagger=0.3)
        ask = draw.question(self.text("ask"), (3.0, -0.3), align="center", size=LARGE, wrap=5)
        self.show(ask)
        self.cue(2)
        rod = self.live(lambda: carried(sun, self.body() - sun, self.graph(0.0, 0.0), 0.0, flat()))
        self.rod = [
            draw.line(rod, "ink", 3, name="rod"),
            draw.dot(lambda: rod()[0], "sun", 0.09),
            draw.dot(lambda: rod()[1], radius=0.11, name="slider"),
        ]
        axis = [
            draw.vector(lambda: self.graph(0.0, 0.0), (SCALE * REACH + 0.25, 0), "muted", 2.6, layer=GUIDE),
            draw.write("$r$", lambda: self.graph(REACH, 0.0) + np.array([0.25, 0.2]), align="right"),
            draw.vector(BOX[:2], (0, BOX[3] - BOX[1] + 0.25), "muted", 2.6, layer=GUIDE),
        ]
        self.t.stop()
        self.play(vanish(ask), appear(self.rod, seconds=0.2), flat.to(1, 1.6), appear(axis, delay=0.8))

        def plot(t: float | Array) -> Array:
            height = LOW + (BOX[3] - LOW - 0.15) * (t - times[0]) / np.ptp(times)
            return np.column_stack([BOX[0] + SCALE * np.hypot(*orbit.position(t).T), height])

        record, pen = plot(times), self.live(lambda: plot(self.t())[0])
        self.opening = [
            draw.label("$t$", (BOX[0], BOX[3] + 0.08), "W"),
            draw.line(lambda: np.vstack([record[times < self.t()], pen()]), "orbit", name="record"),
            draw.dot(pen, "orbit", 0.08),
            draw.guide(lambda: [rod()[1], pen()]),
        ]
        self.show(self.opening, seconds=0.2)  # before time runs, so that the record never lags its pen
        self.t.run(self.rate, until=times[-1])
        self.cue(3)
        nearest = BOX[0] + SCALE * orbit.periapsis
        wall = [
            draw.fill(rectangle((BOX[0], LOW, nearest, BOX[3])), "centrifugal", 0.16),
            draw.write(self.text("bounce"), (6.5, -1.2), "accent", align="right", wrap=3.6, italic=True),
        ]
        self.show(wall)
        self.opening += wall
        self.wait(self.t.remaining)

    def split(self) -> None:
        draw, body, state, orbit = self.draw, self.body, self.state, self.orbit()
        length = (1.1 + 0.6 * self.e()) / orbit.speed_at_radius(orbit.periapsis)
        whole = self.live(lambda: length * state()[1])
        along = self.live(lambda: unit(state()[0]) * (unit(state()[0]) @ whole()))
        self.arrows = [
            draw.vector(body, whole, "velocity", name="velocity"),
            draw.vector(body, along, "kinetic", 3.5, name="radial velocity"),
            draw.vector(body, lambda: whole() - along(), "centrifugal", 3.5, name="turning velocity"),
            draw.guide(lambda: body() + np.array([along(), whole(), whole() - along()])),
        ]
        name = draw.label("$vec(v)$", body() + whole(), "E", "velocity", halo=True)
        self.play(vanish(self.opening), appear(self.arrows, name))
        grown = self.dial(0, "grown")
        copy, legs, squares = velocity_squares(draw, body(), along(), whole(), (2.85, -2.9), 3.4, grown)
        self.play(appear(copy, seconds=0.2), grown.to(1, 1.6))
        self.show(*legs, stagger=0.8)
        self.cue(2)
        self.hide(legs[1:], seconds=0.4)
        self.show(squares, seconds=1.2)
        self.names = [name, *copy, legs[0], *squares]
        parts = self.live(lambda: [float(part) for part in kinetic_split(*state())])
        self.turning = self.bar(lambda: 0.0, lambda: parts()[1], "centrifugal", "turning energy")
        self.radial = self.bar(lambda: parts()[1], lambda: sum(parts()), "kinetic", "radial energy")
        self.formula = self.stated(f"$E_c = {RADIAL} + tint(centrifugal, 1/2 m (r dot(theta))^2)$")
        energy = draw.label("$E$", (BOX[0], BOX[3] + 0.08), "W")
        self.show([energy, self.turning, self.radial], self.formula, stagger=1.2)

    def centrifugal(self) -> None:
        draw, orbit = self.draw, self.orbit()
        self.hide(self.radial, self.names)
        self.t.run(self.rate)
        times = self.t() + np.linspace(0, self.period, 61)[:-1]
        positions, velocities = orbit.state(times)
        spots = self.graph(np.hypot(*positions.T), kinetic_split(positions, velocities)[1])
        marks = draw.dot(lambda: spots[times <= self.t()], "centrifugal", 0.05, name="marks")
        self.show(marks, seconds=0.2)
        self.cue(2)
        law = self.stated("$r^2 dot(theta) = C_area$", 0.15)
        self.show(law)
        self.wait(max(self.left(2) - 1.5, (times[-1] - self.t()) / self.rate))
        self.wall = self.curve(orbit.centrifugal, "centrifugal")
        result = self.stated(f"$E_c = {RADIAL} + {CENTRIFUGAL}$", -1.0)
        self.cue(3)
        self.show(self.wall, result, box := draw.frame(result), seconds=1.2)
        self.hide(marks)
        self.working: list[Part] = [self.formula, law, result, *box]

    def add_up(self) -> None:
        draw, orbit, r = self.draw, self.orbit(), self.r
        self.hide(self.working, self.arrows)
        inner = orbit.periapsis
        self.play(self.zero.to(MIDDLE, 1.4), self.gain.to(-2.7 / orbit.potential(inner), 1.4))
        high, low = math.sqrt(orbit.centrifugal(1.0) * self.gain() / 1.9), self.gain() / 1.2  # two radii
        self.terms: list[Part] = [
            draw.label(f"${CENTRIFUGAL}$", self.graph(high, orbit.centrifugal(high)), "E", gap=0.45),
            self.curve(orbit.potential, "potential"),
            draw.label("$E_p = -K/r$", self.graph(low, orbit.potential(low)), "SE", "potential", gap=0.3),
        ]
        self.show(self.terms, seconds=1.2)
        self.cue(2)
        self.terms += [
            draw.write("$K = G m m'$", (BOX[2] + 0.1, -3.05), "potential", align="right"),
            draw.write(self.text("masses"), (BOX[2] + 0.1, -3.55), "muted", align="right", size=SMALL),
        ]
        self.show(self.terms[-2:])
        self.cue(3)
        total = self.live(lambda: self.graph(r(), orbit.effective_potential(r())))
        times = self.moments(self.t() + self.period)
        radii = np.hypot(*orbit.position(times).T)
        sums = self.graph(radii, orbit.effective_potential(radii))
        trace = draw.line(lambda: np.vstack([sums[times <= self.t()], total()]), "ink", 4.5)
        cursor = [
            self.bar(
                lambda: float(orbit.potential(r())),
                lambda: float(orbit.effective_potential(r())),
                "centrifugal",
                "lift",
            ),
            draw.guide(lambda: [self.graph(r(), 0.0), total()]),
            draw.dot(total, radius=0.08, name="cursor"),
        ]
        self.show(cursor, trace, seconds=0.4)
        self.cue(4)
        inwards = self.radii[::-1]
        self.trace = draw.line(
            self.graph(inwards, orbit.effective_potential(inwards)), "ink", 4.5, within=BOX, name="sum"
        )
        self.formula = self.stated(f"$E_eff = {CENTRIFUGAL} + tint(potential, E_p)$")
        self.working = [self.formula, *draw.frame(self.formula), *cursor, self.turning]
        self.show(self.trace, seconds=1.6)
        self.play(appear(self.working[:3]), vanish(trace))

    def bead(self) -> None:
        draw, orbit, energy = self.draw, self.orbit, self.orbit().energy
        window = Window(BOX, BOX[::2], BOX[1::2])
        curve = self.live(lambda: self.graph(self.radii, orbit().effective_potential(self.radii)))
        self.show(draw.line(curve, "ink", 4.5, within=BOX, name="potential"), seconds=0.2)
        self.hide(self.trace, self.working, self.wall, self.terms)
        self.play(self.gain.to(-2.55 / orbit().well[1], 1.6))
        start = self.live(lambda: self.graph(0.0, energy))
        ends = self.live(lambda: self.graph(np.array(orbit().turning_points), energy))
        bead = self.live(lambda: self.graph(self.r(), orbit().effective_potential(self.r())))
        self.ball = [
            self.bar(lambda: orbit().effective_potential(self.r()), lambda: energy, "kinetic", "gap"),
            draw.dot(bead, radius=0.13, name="bead"),
            draw.guide(lambda: [self.graph(self.r(), 0.0), self.graph(self.r(), energy)]),
        ]
        self.formula = self.stated(f"$E_m = {RADIAL} + E_eff (r)$", 0.8)
        self.cue(2)
        self.show(
            draw.guide(lambda: [start(), self.graph(orbit().periapsis, energy)], "orbit"),
            draw.label("$E_m$", start, "W", "orbit"),
            self.stated(self.text("conserved"), 1.92),
            draw.label("$E_eff$", lambda: curve()[-4], "S", gap=0.22, halo=False),
            draw.line(ends, "orbit", name="level"),
        )
        self.cue(3)
        self.show(self.ball, self.formula, draw.frame(self.formula))
        self.cue(4)
        self.limits = [draw.guide(partial(self.limit, k), "orbit", name="limit") for k in (0, 1)]
        self.show(
            draw.fill(lambda: shapes.under(curve(), window), "shade", 1, layer=0.5),
            draw.remark(self.text("forbidden"), (6.05, -3.45), align="right"),
            draw.dot(ends, "orbit", 0.08, layer=4.5, name="turning point"),
            self.limits,
        )
        self.marks = []
        sides = ((0.7, 1), (0, 1)) if self.e() > 0.3 else ((-0.7, 1), (0.7, 1))
        for r, name, side in zip(orbit().turning_points, ("$r_min$", "$r_max$"), sides, strict=True):
            foot = self.graph(r, 0.0)
            self.marks += [
                draw.guide([foot, self.graph(r, energy)], "orbit"),
                draw.label(name, foot, side, "orbit", gap=0.21),
            ]
        self.show(self.marks)
        self.hold()
        halfway = orbit().time_at_anomaly(1.9)  # the beat ends with the gap wide open
        self.wait(min((time - self.t()) % self.period for time in (halfway, -halfway)) / self.rate - 0.4)

    def swing(self) -> None:
        self.loop(LAP)

    def barrier(self) -> None:
        draw = self.draw

        def steep() -> Array:
            r = self.orbit().periapsis * np.linspace(1, 0.3, 40)
            return self.graph(r, self.orbit().effective_potential(r))

        wall = [
            draw.line(steep, "centrifugal", 9, within=BOX, layer=3.2),
            draw.write(
                self.text("barrier"),
                lambda: (self.graph(self.orbit().well[0] / 2, 0.0)[0] + 0.2, -0.12),
                "centrifugal",
            ),
        ]
        depth = KeplerOrbit.from_elements(1.0, self.narrow).well[1]
        self.play(vanish(self.marks, self.centre), self.gain.to(-2.85 / depth, 1.4))
        self.show(wall, draw.remark(self.text("rescaled"), (BOX[0] - 0.2, -3.15), align="right"))
        self.cue(2)
        moving, orbit = [self.ball, self.planet, self.rod], self.orbit()
        well = self.graph(self.radii, orbit.effective_potential(self.radii))
        before = [
            draw.line(self.sun + SCALE * orbit.path(), "faint", 3, layer=GUIDE),
            draw.line(well, "faint", 3, within=(*BOX[:3], MIDDLE), layer=GUIDE),
            draw.write(self.text("less"), (BOX[2] - 0.15, -2.98), "centrifugal", align="right", size=SMALL),
        ]
        self.play(vanish(moving), appear(before, seconds=0.6))
        self.play(self.e.to(self.narrow, 4, gently))
        self.t.run(self.rate, start=-0.25 * self.period)
        self.show(moving)

    def limit(self, k: int) -> Array:
        """The circle of closest approach, or an arc of the farthest."""
        radius = SCALE * self.orbit().turning_points[k]
        return arc(self.sun, radius, math.pi / 2 - 0.55, math.pi / 2 + 0.55) if k else arc(self.sun, radius)

    def curve(self, energy: Callable[[Array], Array], role: str) -> Part:
        values = energy(self.radii)
        return self.draw.line(lambda: self.graph(self.radii, values), role, 4.5, within=BOX, name=role)

    def bar(self, low: Callable[[], float], high: Callable[[], float], role: str, name: str) -> Part:
        """An energy, upright at the body's distance."""

        def outline() -> Array:
            (x, bottom), (_, top) = self.graph(self.r(), np.array([low(), high()]))
            return np.array([(x - 0.1, bottom), (x + 0.1, bottom), (x + 0.1, top), (x - 0.1, top)])

        return self.draw.fill(outline, role, 0.9 if role == "kinetic" else 0.6, layer=2.8, name=name)

    def stated(self, formula: str, y: float = 1.35) -> Label:
        return self.draw.write(formula, (BOX[2] + 0.1, y), align="right")
