"""The Runge-Lenz vector: its two terms, why it holds still, the conic that it gives, and the hodograph.

The orbit is on the left. On the right its vectors are drawn from one point, with `UNIT` for a length of one.
"""

import math

import numpy as np

from course.geometry import Array, Window, arc, bearing, normal, polar, unit
from physics import KeplerOrbit
from physics.mechanics import runge_lenz_terms
from physics.vectors import rotate
from scenes.kit import LARGE, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.orbiting import gently, pace, planet
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM
from scenes.props.runge_lenz.precession import precessing
from scenes.props.runge_lenz.same_step import same_step

ORBIT = (-6.5, -2.5, -0.7, 1.9)
HUB, UNIT = np.array([3.3, -0.3]), 2.35  # the tip of A, and the length of a unit vector
FOOT = (-6.3, -3.4)  # where the formulas go
LAP = 8.0  # seconds on screen for one period
STEPS, FOLLOWED = 12, 11  # equal angles, and the one that is looked at closely
PAUSE = math.tau / 6  # the angle at which the vector is built
TERM = r"vec(v) cross vec(L) \/ K"


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the orbit")


class RungeLenz(Clip[Parameters]):
    poster = "why"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.orbit = orbit = KeplerOrbit.from_elements(1.0, self.p.eccentricity)
        self.period, self.rate = orbit.period, orbit.period / LAP
        right = ORBIT[2] - 7 * max(0.0, orbit.eccentricity - 0.78)  # A, drawn from the Sun, needs the room
        self.view = Window.around((*ORBIT[:2], right, ORBIT[3]), orbit.path())
        self.sun = self.view((0, 0))
        self.t = self.clock(-self.period / 2, "t")
        self.state = self.live(lambda: orbit.state(self.t()))
        self.body = self.live(lambda: self.view(self.state()[0]))
        self.terms = self.live(lambda: UNIT * np.array(runge_lenz_terms(*self.state(), orbit.gm)))
        self.origin = HUB - UNIT * orbit.runge_lenz
        self.tip = self.live(lambda: self.origin + self.terms()[0])
        self.tell(self.question, self.build, self.fixed, self.why, self.equation, self.hodograph)

    def question(self) -> None:
        draw, orbit = self.draw, self.orbit
        self.planet = planet(draw, self.sun, self.body)
        self.base = [
            draw.star(self.sun, float(np.clip(0.4 * orbit.periapsis * self.view.scale, 0.07, 0.13))),
            draw.line(self.view(orbit.path()), "orbit", MEDIUM, name="orbit"),
            draw.guide(self.view([(-orbit.apoapsis, 0), (orbit.periapsis, 0)])),
        ]
        end = 3 * self.period + orbit.time_at_anomaly(PAUSE)
        other = precessing(draw, orbit, 2.1, HUB, UNIT - 0.1, self.t, end)
        laws = [
            draw.write(rf"$F prop 1\/r^({power})$", (x, FOOT[1]), "force", align="center")
            for power, x in ((2, (ORBIT[0] + ORBIT[2]) / 2), (2.1, HUB[0]))
        ]
        self.t.run((end - self.t()) / max(12, self.left() - 1), until=end)
        self.show([self.base, self.planet, laws[0], pace(draw, "fast_motion")], [other, laws[1]], stagger=0.6)
        self.wait(self.t.remaining)

    def build(self) -> None:
        draw, body, origin, terms = self.draw, self.body, self.origin, self.terms
        self.clear_stage(self.base, self.planet)
        length = 1.6 / self.orbit.speed_at_radius(self.orbit.periapsis)
        speed = self.live(lambda: length * self.state()[1])
        self.speed = [
            draw.vector(body, speed, "velocity", name="velocity"),
            draw.label("$vec(v)$", lambda: body() + 0.6 * speed(), lambda: -normal(speed()), "velocity"),
        ]
        self.show(self.speed)
        moved, turn, grown = self.dial(0), self.dial(0), self.dial(0)

        def first() -> Array:
            size = math.hypot(*speed()) + grown() * (math.hypot(*terms()[0]) - math.hypot(*speed()))
            return polar(size, bearing(speed()) - turn() * math.pi / 2)

        copy = draw.vector(lambda: body() + moved() * (origin - body()), first, "velocity")
        self.pivot = draw.dot(origin, radius=0.06)
        self.play(appear(copy, seconds=0.2), moved.to(1, 1.4), appear(self.pivot, delay=1))
        ghost = [
            draw.vector(origin, speed(), "velocity", opacity=0.35),
            draw.label("$vec(v)$", origin + speed(), speed(), "velocity", opacity=0.6),
        ]
        self.cue(2)
        self.play(appear(ghost, seconds=0.2), turn.to(1, 1.6, gently))
        ghost.append(draw.right_angle(origin, origin + speed(), self.tip()))
        self.show(ghost[-1], seconds=0.4)
        self.cue(3)
        newton = "$vec(F) = -K/r^2 vec(u_r) quad K = G m m'$"
        force = draw.write(newton, (6.6, FOOT[1]), "force", align="right")
        self.play(grown.to(1, 2), appear(force))
        self.first = [
            draw.vector(origin, lambda: terms()[0], "velocity", name="first term"),
            draw.label(
                f"${TERM}$", self.tip, lambda: terms()[1] * (-1, -0.4), "velocity", opacity=self.headroom
            ),
        ]
        self.cue(4)
        self.show(self.first)
        self.hide(copy, seconds=0.2)
        self.cue(5)
        slid = self.dial(0)
        tail = self.live(lambda: body() + slid() * (self.tip() - body()))
        self.second = [
            draw.vector(tail, lambda: terms()[1], "basis", name="second term"),
            draw.label(
                "$-vec(u_r)$",
                lambda: tail() + 0.5 * terms()[1],
                lambda: -np.sign(terms()[1][1]) * normal(terms()[1]),  # outside the triangle
                "basis",
                gap=0.16,
                opacity=lambda: 2 * abs(terms()[1][1]) - 0.3,
            ),
        ]
        self.play(appear(self.second), vanish(ghost))
        self.play(slid.to(1, 1.8))
        self.cue(6)
        self.lenz = [
            draw.vector(origin, lambda: terms().sum(axis=0), "lenz", 8, layer=4.2, name="lenz"),
            draw.label("$vec(A_lenz)$", HUB, "SE", "lenz", size=LARGE, halo=True, gap=0.08),
        ]
        self.formula = self.result(
            f"$tint(lenz, vec(A_lenz)) = tint(velocity, {TERM}) - tint(basis, vec(u_r))$"
        )
        self.show(self.lenz, self.formula, stagger=0.5)
        self.formula.append(force)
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
        self.t.run(self.period / max(14, self.left(4) - 0.6), until=times[-1])
        share = float(np.clip(0.7 * orbit.periapsis * self.view.scale, 0.25, 0.5))  # of a kick, on the orbit

        def step(k: int) -> list[Part]:
            role = ("area", "area_alt")[k % 2]
            until = self.live(lambda: min(max(self.t(), times[k]), times[k + 1]))
            tip = self.live(lambda: self.origin + UNIT * runge_lenz_terms(*orbit.state(until()), orbit.gm)[0])
            middle = orbit.position(orbit.time_at_anomaly(first + math.tau * (k + 0.5) / STEPS))

            def push() -> Array:
                return -share * math.dist(tip(), tips[k]) * unit(middle)

            return [
                draw.fill(
                    lambda: np.vstack([self.sun, self.view(orbit.arc(times[k], until(), 16))]), role, 0.22
                ),
                draw.fill(lambda: [HUB, tips[k], tip()], role, 0.22),
                draw.vector(self.view(middle), push, "force", 5, name="push"),
                draw.vector(tips[k], lambda: tip() - tips[k], "force", name="kick"),
            ]

        slow, steps = pace(draw, "slow_motion"), [step(k) for k in range(STEPS)]
        self.show(slow, steps, seconds=0.2)
        reasons = [
            draw.write(r"$tint(force, F) prop 1\/r^2$", FOOT),
            draw.write(r"$dif t prop r^2 dif theta$", (FOOT[0] + 2.3, FOOT[1])),
            draw.write(r"$==> quad tint(force, F) dif t prop dif theta$", (FOOT[0] + 4.6, FOOT[1])),
        ]
        for sentence, reason in enumerate(reasons, 2):
            self.cue(sentence)
            self.show(reason)
        self.wait(self.t.remaining)
        self.cue(5)
        others = [each for k, each in enumerate(steps) if k != FOLLOWED]
        before = draw.vector(self.origin, tips[FOLLOWED] - self.origin, "velocity", opacity=0.4)
        self.play(vanish(slow, self.second[0]), dim(others, to=0.2), appear(before))
        self.steps: list[object] = [
            steps,
            before,
            same_step(self, HUB, tips[FOLLOWED : FOLLOWED + 2], reasons, FOOT, TERM),
        ]
        self.cue(8)
        self.show(constant := self.result("$(dif tint(lenz, vec(A_lenz)))/(dif t) = vec(0)$", -0.4, 0.25))
        self.steps.append(constant)

    def equation(self) -> None:
        """The unit vector lies along the radius already: the other two sides drop onto its line."""
        draw, origin, sun, tip = self.draw, self.origin, self.sun, self.tip
        lenz, slid = HUB - origin, self.dial(0)
        axis = draw.vector(lambda: origin + slid() * (sun - origin), lenz, "lenz", 8, name="axis")
        size = draw.label("$e$", origin + 0.72 * lenz, "N", "lenz", gap=0.13)
        named = draw.label("$vec(A_lenz)$", sun + lenz, "SE", "lenz", size=LARGE)
        self.play(vanish(self.steps, self.circle), appear(self.first[1], self.second[0]))
        self.play(appear(axis, seconds=0.2), slid.to(1, 1.8))
        notes: list[Part] = [
            draw.write(text, (6.6, y), align="right")
            for text, y in (("$e = norm(vec(A_lenz))$", -2.8), (r"$p = m C_area^2 \/ K$", -3.55))
        ]
        self.play(appear(named, size, notes[0]), vanish(self.lenz[1]))
        outward = self.live(lambda: unit(self.state()[0]))
        foot = self.live(lambda: HUB - outward() * (lenz @ outward()))
        side, angle = -normal(outward()), bearing(outward())
        names = [
            *draw.angle(sun, 0, angle, "$theta$", radius=0.3),
            draw.label("$r$", (sun + self.body()) / 2, -side),
            *draw.angle(HUB, 0, angle, "$theta$", radius=0.4),
            draw.guide([HUB, HUB + polar(1.0, 0)]),
            draw.label("$1$", (HUB + tip()) / 2, side, "basis"),
        ]
        self.cue(2)
        self.show(names)
        drops, aside = (self.dial(0), self.dial(0)), self.dial(0, "aside")
        shift = self.live(lambda: -aside() * normal(outward()))
        shadows = [
            draw.guide(lambda: [origin, foot() + shift()]),
            draw.line(
                lambda: [origin + drops[0]() * (foot() - origin), HUB], "lenz", 8, layer=4.1, name="shadow"
            ),
            draw.guide(lambda: [tip(), tip() + shift() + 1e-6]),
            draw.line(
                lambda: np.array([origin + drops[1]() * (foot() - origin), tip()]) + shift(),
                "velocity",
                name="whole shadow",
            ),
            draw.label(r"$p \/ r$", lambda: (foot() + tip()) / 2 + shift(), shift, "velocity"),
        ]
        self.play(appear(shadows[:2], seconds=0.4), drops[0].to(1, 1.6))
        names += [
            draw.right_angle(foot(), origin, HUB),
            draw.label(
                "$e cos theta$", HUB - max(0.3, lenz @ outward() / 2) * outward(), "E", "lenz", gap=0.24
            ),
        ]
        self.show(names[-2:])
        self.cue(3)
        self.play(appear(shadows[2:4], seconds=0.2), drops[1].to(1, 1.6))
        self.play(aside.to(1.5, 1.2))
        law = "$tint(velocity, (L r dot(theta))/K = p/r) = tint(basis, 1) + tint(lenz, e cos theta)$"
        notes.append(draw.write(law, (FOOT[0] - 0.2, FOOT[1])))
        self.show(shadows[4], notes[1:], stagger=0.8)
        self.cue(4)
        self.play(vanish(names, self.first[1], size), aside.to(0.25, 0.6), appear(self.circle))
        self.t.run(self.rate, until=self.t() + self.period)
        self.cue(5)
        notes += self.result("$r = p/(1 + e cos theta)$", -1.4, 0.25)
        self.show(notes[-3:])
        self.wait(self.t.remaining)
        self.play(appear(names, size, self.first[1]), aside.to(1.5, 0.8), vanish(self.circle))
        self.wait(1)
        self.projection = [*names, *notes, *shadows, axis, named, size, self.first[1]]

    def hodograph(self) -> None:
        draw, back = self.draw, self.dial(0, "back")
        self.hide(self.projection, self.first[0], self.lenz[0], self.pivot, self.second[0], seconds=0.4)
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
        self.play(back.to(1, 2.5), appear(self.circle))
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
            draw.label("$e$", 0.15 * centre + 0.85 * HUB, "W", "lenz", size=LARGE, gap=0.24, halo=True),
            draw.line(lambda: spokes[: 2 * int(count())], "faint", 2, layer=GUIDE),
        )
        self.cue(2)
        self.t.run(self.rate)
        self.wait(LAP - 3)
        self.show(
            draw.line(arc(HUB, UNIT, bearing(tips[0] - HUB), bearing(tips[0] - HUB) + math.tau), "velocity"),
            self.result(self.text("hodograph")),
            seconds=2,
        )

    def result(self, formula: str, x: float = FOOT[0], lift: float = 0.0) -> list[Part]:
        return self.draw.result(formula, (x, FOOT[1] + lift))

    def headroom(self) -> float:
        """Falls to 0 as the tip nears the heading, where its label would have to cover it."""
        return float(np.clip((2.1 - self.tip()[1]) / 0.2, 0, 1))
