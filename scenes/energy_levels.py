"""One body climbs the well of its effective potential, from a circle to a hyperbola.

The level rises only while time is stopped, by a kick along the radius, which leaves L alone. It is given at
r = r0, at the point that all the conics of that L share. The units make r0, the circular speed and GM one.
"""

import math

import numpy as np

from course.beats import TICK, ticks
from course.geometry import unit
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.orbiting import gently, pace, stop_at_next
from scenes.kit.part import Part
from scenes.kit.screen import THIN
from scenes.props.energy_levels.views import GRAPH, SKY, SUN, Views, conic, edge, position

RATE, LONGEST_LAP = 1.6, 14.0  # units of time in a second, and seconds
SLOW = 3  # an open path is shown this many times slower
ARROW = 0.82  # the length of the circular velocity
RELATIONS = {"hyperbola": "> 0", "parabola": "= 0", "ellipse": "< 0", "circle": "= E_0"}


class Parameters(Bounded):
    bound: float = parameter(0.68, 0.01, 0.98, "Eccentricity of the ellipse")
    free: float = parameter(1.35, 1.01, 4.0, "Eccentricity of the hyperbola")


class EnergyLevels(Clip[Parameters]):
    poster = "family"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.orbits = {orbit.kind: orbit for orbit in map(conic, (0.0, self.p.bound, 1.0, self.p.free))}
        self.t, self.e = self.clock(0.0, "t"), self.dial(0.0, "e")
        self.views = Views(self, self.t, self.p.bound)
        self.radius_drawn = self.dial(0.0)
        self.orbit = self.live(lambda: conic(self.e()))
        self.kind = self.live(lambda: str(self.orbit().kind))
        self.tell(
            self.question,
            self.circle,
            self.kick,
            self.ellipse,
            self.parabola,
            self.hyperbola,
            self.family,
            self.table,
        )

    def question(self) -> None:
        draw, views = self.draw, self.views
        name = draw.label("$O$", SUN, "W", gap=0.17, size=SMALL, halo=False, opacity=self.uncrossed)
        self.sun = [draw.star(SUN, lambda: 0.11 / views.wide() ** 0.4), name]
        self.paths = {
            kind: views.path(orbit, kind, kind, arrows=[0.15]) for kind, orbit in self.orbits.items()
        }
        self.bodies = [views.body(orbit, kind, f"body {kind}") for kind, orbit in self.orbits.items()]
        given = draw.write(self.text("given"), (-6.5, 0.7), size=LARGE, wrap=6)
        self.slow = pace(draw, "slow_motion")
        self.t.run(RATE / 4, start=-2.0)
        self.show([self.sun, given, self.slow], *self.paths.values(), self.bodies, stagger=0.2)
        self.cue(3)
        ask = draw.question(self.text("ask"), (-6.5, -1.5), size=LARGE, wrap=6)
        self.show(ask)

    def circle(self) -> None:
        draw, views, orbit, kind = self.draw, self.views, self.orbit, self.kind
        graph = views.graph
        r0, bottom = orbit().well
        self.clear_stage(self.sun, self.paths.values(), self.bodies)
        self.t.run(RATE)
        self.graph = [
            *draw.axes(GRAPH, "$r$", "$E_eff$"),
            *views.well(),
            *draw.ticks(GRAPH, {}, {0: "$0$"}),
        ]
        self.law = draw.write(
            "$E_m = tint(kinetic, 1/2 m dot(r)^2) + E_eff (r)$", (GRAPH.box[2], 1.7), align="right", fit=4
        )
        self.show(self.graph, self.law, seconds=1.4, stagger=0.6)
        self.cue(2)
        notes = [
            draw.remark(self.text("forbidden"), (x - 0.15, -3.4), align="right")
            for x in (GRAPH.box[2], SKY[2])
        ]
        sample = views.bead(self.orbits["ellipse"], "ellipse", "bead ellipse")
        others = [path for kind, path in self.paths.items() if kind != "ellipse"]
        self.play(appear(sample, notes[0], stagger=2.5), dim(others, self.bodies[0]))
        self.cue(3)
        self.play(
            vanish(sample, self.paths.values(), self.bodies), views.bound.to(0, 0.6 + (views.wide() > 1))
        )
        self.note = notes[1]
        energy = self.live(lambda: orbit().energy)
        self.graph += [
            draw.guide(lambda: graph([(0, bottom), (r0, bottom)])),
            draw.label("$E_0$", lambda: graph((0, bottom)), "W", "muted", size=SMALL),
        ]
        self.level = [
            draw.fill(lambda: views.pool(orbit()), kind, 0.14),
            *views.level(orbit, kind),
            draw.label(
                "$E_m$",
                lambda: graph((0, energy())),
                "W",
                kind,
                opacity=lambda: 30 * min(abs(energy()), energy() - bottom) - 2.7,
            ),
            draw.guide(lambda: graph([(0, energy()), (orbit().periapsis, energy())]), kind),
            draw.write(lambda: self.verdict(kind()), (GRAPH.box[2], 0.82), kind, align="right"),
        ]
        self.radius = draw.label("$r_0$", lambda: graph((r0, bottom)), "S", "circle", gap=0.2, halo=False)
        self.bead = views.bead(orbit, "ink", "bead")
        self.ring, self.trail = views.allowed(orbit), views.path(orbit, kind, "conic")
        self.mover = [
            draw.line(lambda: [SUN, views.sky(position(orbit(), self.t()))], "ink", THIN, within=SKY),
            views.body(orbit, "ink", "body"),
        ]
        self.t.run(RATE, start=-RATE * (self.left() + 0.6))
        self.radius_drawn.set(1.0)
        self.show(
            [self.graph[-2:], self.level, self.bead, self.radius],
            [self.ring, self.trail, self.mover, self.note],
        )

    def kick(self) -> None:
        draw, views = self.draw, self.views
        top = self.live(lambda: views.sky((0, 1)))
        self.wait(stop_at_next(self.t, 0.0, math.tau))
        self.t.set(0.0)
        across = np.array([-ARROW, 0.0])
        velocity = self.live(
            lambda: ARROW * self.orbit().state(self.orbit().time_at_anomaly(-math.pi / 2))[1]
        )
        self.push = [
            draw.vector(top, velocity, "velocity", name="velocity"),
            draw.label("$vec(v)$", lambda: top() + velocity(), "W", "velocity", gap=0.1),
            draw.guide(lambda: [top(), top() + across], "velocity"),
            draw.guide(lambda: [top() + across, top() + velocity() + (0, 1e-6)], "velocity"),
            draw.vector(top, lambda: velocity() - across, "force", name="kick"),
            draw.write(self.text("paused"), (SKY[0] + 0.2, 1.75), "accent", size=SMALL, halo=True),
            draw.write(self.text("push"), (SKY[0] + 0.2, 1.33), "force", size=SMALL, halo=True),
        ]
        self.show(self.push)
        self.cue(2)
        rise = [dial.to(self.p.bound, max(4.0, self.left(2)), gently) for dial in (self.e, views.bound)]
        self.play(*rise, vanish(self.radius, self.note))
        self.cue(3)
        orbit = self.orbit()
        self.apsides: list[Part] = []
        for name, r, sign, side in (("P", orbit.periapsis, -1, "NE"), ("A", orbit.apoapsis, 1, "N")):
            at = views.sky((sign * r, 0))
            self.apsides += [
                draw.guide(views.graph([(r, orbit.energy), (r, 0)]), "ellipse"),
                draw.label(f"$r_{name}$", views.graph((r, 0)), side, "ellipse", gap=0.12),
                draw.dot(at, "ellipse", 0.075, layer=4.5, name="apsis"),
                draw.label(f"${name}$", at, (sign, 0), "ellipse", gap=0.16),
            ]
        self.play(appear(self.apsides), vanish(self.push))

    def ellipse(self) -> None:
        period = self.orbit().period
        lap = TICK * ticks(min(period / RATE, LONGEST_LAP))
        self.loop(lap)
        self.t.run(period / lap)
        if period / RATE > LONGEST_LAP:
            self.apsides.append(self.draw.remark(self.text("fast_motion"), (SKY[0] + 0.2, -3.4)))
            self.add(self.apsides[-1])

    def parabola(self) -> None:
        self.t.set(0.0)
        self.play(vanish(self.apsides), appear(self.push))
        self.climb(1.0, max(4.0, self.left(1) + 2))
        self.play(self.views.bound.to(0, self.left(2) - 0.4))
        self.cue(3)
        self.escape()
        self.wait(self.t.remaining)

    def hyperbola(self) -> None:
        self.hide(self.mover, self.bead, self.slow, seconds=0.4)
        self.t.set(0.0)
        self.show(self.mover, self.bead, self.push)
        self.climb(self.p.free, 3.0)
        self.cue(2)
        self.escape()
        self.cue(3)
        ends = self.views.graph([(GRAPH.x[1] - 0.15, energy) for energy in (0, self.orbit().energy)])
        self.show(self.draw.dimension(ends[0], ends[1], r"$m v_oo^2 \/ 2$", "kinetic"))
        self.wait(self.t.remaining)

    def family(self) -> None:
        draw, views, p = self.draw, self.views, self.p
        roomy = p.bound <= 0.72 and 1.2 <= p.free <= 1.4  # for a name on each level; else they make a key
        self.clear_stage(self.sun, self.graph, [self.law] if roomy else [])
        self.radius_drawn.set(0.0)
        self.play(views.bound.to(p.bound, 0.2 if roomy else 1.2))
        self.t.run(RATE / SLOW, start=-2.6, until=edge(self.orbits["hyperbola"]) - 0.15)
        rows = []
        for row, ((kind, orbit), body) in enumerate(zip(self.orbits.items(), self.bodies, strict=True)):
            height = max(orbit.energy, -0.27) if kind == "ellipse" else orbit.energy  # clear of the curve
            at, side = GRAPH((0.9, height)), "SE" if kind == "circle" else "NE"
            name = (
                draw.label(self.verdict(kind), at, side, kind, gap=0.3)
                if roomy
                else draw.write(self.verdict(kind), (-3.6, 0.75 + 0.42 * row), kind, size=SMALL)
            )
            bead = views.bead(orbit, kind, f"bead {kind}")[1]
            rows.append([*views.level(orbit, kind), name, bead, self.paths[kind], body])
        self.play(appear(*rows, stagger=0.3), appear(self.slow))
        self.wait(self.t.remaining)
        self.hide(self.slow, seconds=0.4)

    def table(self) -> None:
        draw = self.draw
        self.t.run(RATE)
        self.clear_stage(self.sun, self.paths.values(), self.bodies)
        left, right = -6.3, -0.5
        numbers = [draw.remark(self.text("eccentricity"), (right, -3.55), align="right")]
        states = ("bound", -1.15, ("ellipse", "circle")), ("free", 1.7, ("hyperbola", "parabola"))
        for sentence, (state, top, kinds) in enumerate(states, 1):
            rows = []
            for kind, y in zip(kinds, (top - 0.95, top - 1.62), strict=True):
                floor = "E_0 < " if kind == "ellipse" else ""
                relation = draw.write(f"${floor}E_m {RELATIONS[kind]}$", (left, y), kind)
                rows.append([relation, draw.write(self.text(kind), (left + 2.7, y), kind)])
                numbers.append(draw.write(self.text(f"e_{kind}"), (right, y), kind, align="right"))
            self.cue(sentence)
            self.show(draw.result(self.text(f"state_{state}"), (left, top)), *reversed(rows), stagger=1.2)
        self.cue(3)
        self.show(numbers)

    def climb(self, e: float, seconds: float) -> None:
        """Raise the level, and leave a ghost of the path that it gave."""
        ghost = self.views.path(self.orbit(), self.kind(), "ghost", width=3, opacity=0.3, layer=2)
        dials = [self.e, self.views.free] if e > 1 else [self.e]
        self.play(appear(ghost, seconds=0.2), *(dial.to(e, seconds, gently) for dial in dials))

    def escape(self) -> None:
        """Let time run, slowly, until the body is about to leave the picture."""
        self.hide(self.push, seconds=0.4)
        self.t.run(RATE / SLOW, until=edge(self.orbit()))
        self.show(self.slow, seconds=0.4)

    def uncrossed(self) -> float:
        """The letter O fades while the radius passes over it."""
        if not self.radius_drawn():
            return 1.0
        return min(1.0, 8 * (0.88 + float(unit(position(self.orbit(), self.t()))[0])))

    def verdict(self, kind: str) -> str:
        return self.text("level", relation=RELATIONS[kind], kind=self.text(kind))
