"""The Runge-Lenz vector: its two terms, why it holds still, the conic that it gives, and the hodograph.

The orbit is on the left. On the right its vectors are drawn from one point, with `UNIT` for a length of one.
"""

import math

import numpy as np

from course.geometry import Array, Window, arc, bearing, normal, polar, unit
from physics import CentralOrbit, KeplerOrbit, PowerLaw
from physics.mechanics import runge_lenz_terms
from physics.vectors import rotate
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.orbiting import planet, stop_at_next
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM

ORBIT = (-6.4, -2.2, -1.3, 1.8)
HUB, UNIT = np.array([3.3, -0.7]), 2.15  # the tip of A, and the length of a unit vector
FOOT = (-6.3, -3.17)  # where the formulas go
LAP = 8.0  # seconds on screen for one period
STEPS = 12
PAUSE = math.tau / 3  # the angle at which the vector is built
TERM = r"vec(v) cross vec(L) \/ K"


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.45, 0.7, "Eccentricity of the orbit")


class RungeLenz(Clip[Parameters]):
    poster = "why"

    def construct(self) -> None:
        self.orbit = orbit = KeplerOrbit.from_elements(1.0, self.p.eccentricity)
        self.period, self.rate = orbit.period, orbit.period / LAP
        self.view = Window.around(ORBIT, orbit.path(), margin=0.1)
        self.sun = self.view((0, 0))
        self.t = self.clock(0.0, "t")
        self.state = self.live(lambda: orbit.state(self.t()))
        self.body = self.live(lambda: self.view(self.state()[0]))
        self.terms = self.live(lambda: UNIT * np.array(runge_lenz_terms(*self.state(), orbit.gm)))
        self.origin = HUB - UNIT * orbit.runge_lenz
        self.tip = self.live(lambda: self.origin + self.terms()[0])
        self.tell(self.question, self.build, self.fixed, self.why, self.equation, self.hodograph)

    def question(self) -> None:
        draw, orbit = self.draw, self.orbit
        other = CentralOrbit(PowerLaw(orbit.periapsis**0.1 / 1.1, 1.1), *orbit.state(0.0))
        end = 4 * other.radial_period
        turns = np.linspace(0, 4, 401)
        times = other.radial_period * (turns - 0.1 * np.sin(math.tau * turns))  # closer where the path bends
        rosette = other.position(times)
        view = Window.around((0.6, -2.6, 6.4, 2.2), rosette)
        points, t = view(rosette), self.clock(0.0, "other")
        body = self.live(lambda: view(other.position(t())))
        self.planet = planet(draw, self.sun, self.body)
        self.base = [
            draw.star(self.sun, 0.13),
            draw.line(self.view(orbit.path()), "orbit", MEDIUM, name="orbit"),
            draw.guide(self.view([(-orbit.apoapsis, 0), (orbit.periapsis, 0)])),
        ]
        self.t.run(2.2 * self.rate)
        self.show(
            self.base,
            self.planet,
            draw.write(r"$F = K\/r^2$", (-3.9, FOOT[1]), "force", align="center"),
        )
        t.run(end / 11, until=end)
        self.show(
            draw.star(view((0, 0)), 0.13),
            draw.line(lambda: np.vstack([points[times <= t()], body()]), "muted", 3),
            draw.dot(body, radius=0.11),
            draw.write(r"$F prop 1\/r^(2.1)$", (3.5, FOOT[1]), "force", align="center"),
        )
        self.wait(t.remaining - 2)
        stop_at_next(self.t, orbit.time_at_anomaly(PAUSE), self.period)
        self.wait(max(t.remaining, self.t.remaining))

    def build(self) -> None:
        draw, body, origin, terms = self.draw, self.body, self.origin, self.terms
        self.clear_stage(self.base, self.planet)
        length = 1.5 / self.orbit.speed_at_radius(self.orbit.periapsis)
        speed = self.live(lambda: length * self.state()[1])
        self.speed = draw.arrow(
            body, speed, "velocity", "$vec(v)$", side=lambda: unit(speed()) - normal(speed()), name="velocity"
        )
        self.show(self.speed)
        moved, turn = self.dial(0), self.dial(0)

        def first() -> Array:
            size = math.hypot(*speed()) + turn() * (math.hypot(*terms()[0]) - math.hypot(*speed()))
            return polar(size, bearing(speed()) - turn() * math.pi / 2)

        copy = draw.vector(lambda: body() + moved() * (origin - body()), first, "velocity")
        self.pivot = draw.dot(origin, radius=0.06)
        self.play(appear(copy, seconds=0.2), moved.to(1, 1.4), appear(self.pivot, delay=1))
        ghost = [
            draw.vector(origin, speed(), "velocity", opacity=0.35),
            draw.label("$vec(v)$", origin + speed(), speed(), "velocity", opacity=0.6),
        ]
        self.show(ghost, seconds=0.2)
        self.play(turn.to(1, 2))
        ghost.append(draw.right_angle(origin, origin + speed(), self.tip()))
        self.first = [
            draw.vector(origin, lambda: terms()[0], "velocity", name="first term"),
            draw.label(f"${TERM}$", self.tip, lambda: -terms()[1], "velocity"),
        ]
        self.show(self.first, ghost[-1])
        self.hide(copy, seconds=0.2)
        self.cue(3)
        slid = self.dial(0)
        tail = self.live(lambda: body() + slid() * (self.tip() - body()))
        self.second = [
            draw.vector(tail, lambda: terms()[1], "basis", name="second term"),
            draw.label(
                "$-vec(u_r)$",
                lambda: tail() + 0.5 * terms()[1],
                lambda: normal(terms()[1]),
                "basis",
                gap=0.1,
            ),
        ]
        self.play(appear(self.second), vanish(ghost))
        self.play(slid.to(1, 1.8))
        self.cue(4)
        self.lenz = [
            draw.vector(origin, lambda: terms().sum(axis=0), "lenz", 8, layer=4.2, name="lenz"),
            draw.label("$vec(A_lenz)$", HUB, "SE", "lenz", size=LARGE, halo=True, gap=0.08),
        ]
        self.formula = self.result(
            f"$tint(lenz, vec(A_lenz)) = tint(velocity, {TERM}) - tint(basis, vec(u_r))$"
        )
        self.show(self.lenz, self.formula, stagger=0.5)
        self.circle = draw.line(arc(HUB, UNIT), "faint", 3, layer=GUIDE, name="circle")
        self.show(self.circle)

    def fixed(self) -> None:
        self.loop(LAP)
        self.t.run(self.rate)

    def why(self) -> None:
        """Equal angles give equal kicks, which step round a regular polygon."""
        draw, orbit, start = self.draw, self.orbit, self.t()
        self.t.stop()
        self.hide(self.formula, self.speed, self.first[1], self.second[1])
        first = PAUSE + math.tau * round((start - orbit.time_at_anomaly(PAUSE)) / self.period)
        times = [orbit.time_at_anomaly(first + math.tau * k / STEPS) for k in range(STEPS + 1)]
        tips = self.origin + UNIT * runge_lenz_terms(*orbit.state(np.array(times)), orbit.gm)[0]
        self.t.run(self.period / 20, until=times[-1])

        def step(k: int) -> list[Part]:
            role = ("area", "area_alt")[k % 2]
            until = self.live(lambda: min(max(self.t(), times[k]), times[k + 1]))
            tip = self.live(lambda: self.origin + UNIT * runge_lenz_terms(*orbit.state(until()), orbit.gm)[0])
            middle = orbit.position(orbit.time_at_anomaly(first + math.tau * (k + 0.5) / STEPS))

            def push() -> Array:
                return -0.5 * math.dist(tip(), tips[k]) * unit(middle)

            return [
                draw.fill(
                    lambda: np.vstack([self.sun, self.view(orbit.arc(times[k], until(), 16))]), role, 0.22
                ),
                draw.fill(lambda: [HUB, tips[k], tip()], role, 0.22),
                draw.vector(self.view(middle), push, "force", 5, name="push"),
                draw.vector(tips[k], lambda: tip() - tips[k], "force", name="kick"),
            ]

        self.steps = [part for k in range(STEPS) for part in step(k)]
        self.show(self.steps, seconds=0.2)
        self.cue(2)
        reasons = [
            draw.write(r"$tint(force, F) prop 1\/r^2$", (FOOT[0], -2.8)),
            draw.write(r"$dif t prop r^2 dif theta$", (FOOT[0], -3.5)),
            draw.write(r"$=> tint(force, F) dif t prop dif theta$", (FOOT[0] + 2.5, -3.15)),
        ]
        self.show(*reasons[:2], stagger=2)
        self.cue(3)
        self.show(reasons[2])
        self.steps += reasons
        self.wait(self.t.remaining)

    def equation(self) -> None:
        draw, orbit, origin, sun = self.draw, self.orbit, self.origin, self.sun
        self.t.run(self.period / 5)
        stop_at_next(self.t, orbit.time_at_anomaly(0.95), self.period)
        axis = draw.vector(sun, UNIT * orbit.runge_lenz, "lenz", 8, name="axis")
        reach = max(UNIT * orbit.eccentricity, self.view.scale * orbit.periapsis)
        named = draw.label("$vec(A_lenz)$", sun + polar(reach, 0), "E", "lenz", size=LARGE, halo=True)
        self.play(
            vanish(self.steps), appear(axis, named, self.first[1], self.second[1]), dim(self.circle, to=0.4)
        )
        self.wait(self.t.remaining)
        outward, tip = unit(self.state()[0]), self.tip()
        angle, side = bearing(outward), normal(outward)
        knee, end = (origin + outward * ((point - origin) @ outward) for point in (HUB, tip))
        self.projection = [
            *draw.angle(sun, 0, angle, "$theta$", radius=0.32),
            draw.label("$r$", (sun + self.body()) / 2, side),
            draw.line(arc(origin, 0.42, 0, angle), "ink", 3),
            draw.guide([origin, end]),
            draw.guide([HUB, knee]),
            draw.guide([tip, end]),
            draw.right_angle(end, origin, tip),
        ]
        self.cue(2)
        self.show(self.projection)
        for start, stop, text, role in ((origin, knee, "$e cos theta$", "lenz"), (knee, end, "$1$", "basis")):
            self.projection += draw.dimension(
                start + 0.3 * side, stop + 0.3 * side, text, role, name="shadow", halo=True
            )
            self.show(self.projection[-2:], seconds=1.2)
        self.cue(3)
        shadow = "$tint(velocity, (L r dot(theta))/K = p/r) = tint(lenz, e cos theta) + tint(basis, 1)$"
        lines: list[Part] = [
            draw.write(shadow, (FOOT[0] - 0.2, FOOT[1])),
            draw.line([origin, end], "velocity", MEDIUM, name="whole shadow"),
            draw.label(r"$p \/ r$", end, (0.35, 1), "velocity", gap=0.24),
            draw.write(r"$p = m C_area^2 \/ K$", (6.6, -3.6), "muted", align="right", size=SMALL),
            draw.write("$e = norm(vec(A_lenz))$", (6.6, -3.0), "muted", align="right", size=SMALL),
        ]
        self.show(lines)
        self.cue(4)
        lines += self.result("$r = p/(1 + e cos theta)$", -1.5)
        self.show(lines[-3:])
        self.projection += [*lines, axis, named]

    def hodograph(self) -> None:
        draw, back = self.draw, self.dial(0, "back")
        self.hide(self.projection, self.first, self.lenz, self.pivot, self.second, seconds=0.4)
        origin = self.live(lambda: HUB + rotate(self.origin - HUB, back() * math.pi / 2))
        step = self.live(lambda: rotate(self.terms()[0], back() * math.pi / 2))
        self.show(
            draw.dot(origin, radius=0.06),
            draw.vector(origin, lambda: HUB - origin(), "lenz", 8),
            draw.vector(origin, step, "velocity", name="hodograph"),
            draw.guide(lambda: [HUB, origin() + step()], "basis"),
            self.speed,
            seconds=0.4,
        )
        self.play(back.to(1, 2.5), dim(self.circle, to=1))
        start, centre = self.t(), origin()
        nu = bearing(self.state()[0]) + math.tau * np.arange(24) / 24
        times = np.array([self.orbit.time_at_anomaly(each) for each in nu])
        times = start + (times - times[0])
        tips = centre + UNIT * rotate(
            runge_lenz_terms(*self.orbit.state(times), self.orbit.gm)[0], math.pi / 2
        )
        spokes = np.insert(self.view(self.orbit.position(times)), range(24), self.sun, axis=0)
        count = self.live(lambda: float((times <= self.t()).sum()))
        self.show(
            draw.label(
                r"$vec(v) thin L \/ K$", lambda: centre + step(), lambda: centre + step() - HUB, "velocity"
            ),
            draw.vector(
                lambda: np.tile(centre, (int(count()), 1)),
                lambda: tips[: int(count())] - centre,
                "velocity",
                3,
                opacity=0.45,
                layer=3,
            ),
            draw.line(lambda: spokes[: 2 * int(count())], "faint", 2, layer=GUIDE),
        )
        self.cue(2)
        self.t.run(self.rate)
        self.wait(LAP - 2)
        self.show(
            draw.line(arc(HUB, UNIT, bearing(tips[0] - HUB), bearing(tips[0] - HUB) + math.tau), "velocity"),
            seconds=2,
        )
        self.show(self.result(self.text("hodograph")))

    def result(self, formula: str, x: float = FOOT[0]) -> list[Part]:
        label = self.draw.write(formula, (x, FOOT[1]))
        return [label, *self.draw.frame(label)]
