"""One body climbs the well of its effective potential, from a circle to a hyperbola.

The level rises only while time is stopped, by a kick along the radius, which leaves L alone. It is given at
r = r0, at the point that all the conics of that L share. The units make r0, the circular speed and GM one.
"""

import math
from collections.abc import Callable

import numpy as np

from course.beats import TICK, ticks
from course.geometry import Array, Window, arc, rectangle, unit
from physics import KeplerOrbit
from scenes.kit import LARGE, SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.diagram import derive
from scenes.kit.live import Moving, present
from scenes.kit.orbiting import gently, pace, stop_at_next
from scenes.kit.part import Part
from scenes.kit.screen import THIN
from scenes.kit.wells import level, well

GRAPH = Window((-5.55, -3.6, -0.55, 1.95), (0, 4.4), (-0.71, 0.92))
SKY, SUN, SCALE = (0.1, -3.6, 6.7, 2.2), np.array([2.0, -0.7]), 1.25
SLOW = 3  # an open path is shown this many times slower
ARROW = 0.82  # the length of the circular velocity
RELATIONS = {"hyperbola": "> 0", "parabola": "= 0", "ellipse": "< 0", "circle": "= E_0"}


class Parameters(Bounded):
    bound: float = parameter(0.68, 0.5, 0.7, "Eccentricity of the ellipse")
    free: float = parameter(1.35, 1.2, 1.4, "Eccentricity of the hyperbola")


def conic(e: float) -> KeplerOrbit:
    return KeplerOrbit.from_periapsis(1 / (1 + e), e, angle=math.pi)


def position(orbit: KeplerOrbit, t: float | Array) -> Array:
    """Where the body is, a time `t` after the point of the kicks."""
    return orbit.position(t + orbit.time_at_anomaly(-math.pi / 2))


def sky(points: Array) -> Array:
    return np.asarray(SUN + SCALE * points)


def edge(orbit: KeplerOrbit) -> float:
    """When the body of an open path reaches the bottom of the picture."""
    times = np.linspace(0, 6, 301)
    return float(times[sky(position(orbit, times))[:, 1] > SKY[1] + 0.1][-1])


def pool(orbit: KeplerOrbit) -> Array:
    """The part of the well that lies under the level."""
    r = np.geomspace(orbit.periapsis, min(orbit.apoapsis, GRAPH.x[1]), 50)
    return GRAPH(np.vstack([np.column_stack([r, orbit.effective_potential(r)]), (r[-1], orbit.energy)]))


class EnergyLevels(Clip[Parameters]):
    poster = "family"
    subtitle_room = True

    def construct(self) -> None:
        self.orbits = {orbit.kind: orbit for orbit in map(conic, (0.0, self.p.bound, 1.0, self.p.free))}
        period = self.orbits["ellipse"].period
        self.lap = TICK * ticks(period / 1.6)
        self.rate = period / self.lap
        self.t, self.e = self.clock(0.0, "t"), self.dial(0.0, "e")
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
        draw = self.draw
        name = draw.label("$O$", SUN, "W", gap=0.17, size=SMALL, halo=False, opacity=self.uncrossed)
        self.sun = [draw.star(SUN, 0.11), name]
        self.paths = {kind: self.path(orbit, kind, kind) for kind, orbit in self.orbits.items()}
        self.bodies = [self.body(orbit, kind, f"body {kind}") for kind, orbit in self.orbits.items()]
        given = draw.write(self.text("given"), (-6.5, 0.7), size=LARGE, wrap=6)
        self.slow = pace(draw, "slow_motion")
        self.t.run(self.rate / 4, start=-2.0)
        self.show([self.sun, given, self.slow], *self.paths.values(), self.bodies, stagger=0.2)
        self.cue(3)
        ask = draw.question(self.text("ask"), (-6.5, -1.5), size=LARGE, wrap=6)
        self.show(ask)

    def circle(self) -> None:
        draw, orbit, kind = self.draw, self.orbit, self.kind
        r0, bottom = orbit().well
        self.clear_stage(self.sun, self.paths.values(), self.bodies)
        self.t.run(self.rate)
        self.graph = [
            *draw.axes(GRAPH, "$r$", "$E_eff$"),
            *well(draw, GRAPH, orbit().effective_potential),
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
        sample = self.on_graph(self.orbits["ellipse"], "ellipse", "bead ellipse")
        others = [path for kind, path in self.paths.items() if kind != "ellipse"]
        self.play(appear(sample, notes[0], stagger=2.5), dim(others, self.bodies[0]))
        self.cue(3)
        self.hide(sample, self.paths.values(), self.bodies)
        self.note = notes[1]
        energy = self.live(lambda: orbit().energy)
        self.graph += [
            draw.guide(GRAPH([(0, bottom), (r0, bottom)])),
            *draw.ticks(GRAPH, {}, {bottom: "$E_0$"}),
        ]
        self.level = [
            draw.fill(lambda: pool(orbit()), kind, 0.14),
            *level(draw, GRAPH, energy, lambda: orbit().turning_points, kind),
            draw.label(
                "$E_m$",
                lambda: GRAPH((0, energy())),
                "W",
                kind,
                opacity=lambda: 30 * min(abs(energy()), energy() - bottom) - 2.7,
            ),
            draw.guide(lambda: GRAPH([(0, energy()), (orbit().periapsis, energy())]), kind),
            draw.write(lambda: self.verdict(kind()), (GRAPH.box[2], 0.82), kind, align="right"),
        ]
        self.radius = draw.label("$r_0$", GRAPH((r0, bottom)), "S", "circle", gap=0.2)
        self.bead = self.on_graph(orbit, "ink", "bead")
        self.ring, self.trail = self.allowed(), self.path(orbit, kind, "conic")
        self.mover = [
            draw.line(lambda: [SUN, sky(position(orbit(), self.t()))], "ink", THIN, within=SKY),
            self.body(orbit, "ink", "body"),
        ]
        self.t.run(self.rate, start=-self.rate * (self.left() + 0.6))
        self.radius_drawn.set(1.0)
        self.show(
            [self.graph[-3:], self.level, self.bead, self.radius],
            [self.ring, self.trail, self.mover, self.note],
        )

    def kick(self) -> None:
        draw, top = self.draw, sky(position(self.orbit(), 0.0))
        self.wait(stop_at_next(self.t, 0.0, math.tau))
        self.t.set(0.0)
        across = np.array([-ARROW, 0.0])
        velocity = self.live(
            lambda: ARROW * self.orbit().state(self.orbit().time_at_anomaly(-math.pi / 2))[1]
        )
        self.push = [
            draw.vector(top, velocity, "velocity", name="velocity"),
            draw.label("$vec(v)$", lambda: top + velocity(), "W", "velocity", gap=0.1),
            draw.guide([top, top + across], "velocity"),
            draw.guide(lambda: [top + across, top + velocity() + (0, 1e-6)], "velocity"),
            draw.vector(top, lambda: velocity() - across, "force", name="kick"),
            draw.write(self.text("paused"), (SKY[0] + 0.2, 1.75), "accent", size=SMALL, halo=True),
            draw.write(self.text("push"), (SKY[0] + 0.2, 1.33), "force", size=SMALL, halo=True),
        ]
        self.show(self.push)
        self.cue(2)
        self.play(self.e.to(self.p.bound, max(4.0, self.left(2)), gently), vanish(self.radius, self.note))
        self.cue(3)
        orbit = self.orbit()
        self.apsides: list[Part] = []
        for name, r, sign, side in (("P", orbit.periapsis, -1, "NE"), ("A", orbit.apoapsis, 1, "N")):
            at = sky(np.array([sign * r, 0]))
            self.apsides += [
                draw.guide(GRAPH([(r, orbit.energy), (r, 0)]), "ellipse"),
                draw.label(f"$r_{name}$", GRAPH((r, 0)), side, "ellipse", gap=0.12),
                draw.dot(at, "ellipse", 0.075, layer=4.5, name="apsis"),
                draw.label(f"${name}$", at, (sign, 0), "ellipse", gap=0.16),
            ]
        self.play(appear(self.apsides), vanish(self.push))

    def ellipse(self) -> None:
        self.loop(self.lap)
        self.t.run(self.rate)

    def parabola(self) -> None:
        self.t.set(0.0)
        self.play(vanish(self.apsides), appear(self.push))
        self.climb(1.0, 6.0)
        self.wait(self.left(2) - 1.5)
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
        ends = GRAPH([(GRAPH.x[1] - 0.15, energy) for energy in (0, self.orbit().energy)])
        self.show(self.draw.dimension(ends[0], ends[1], r"$m v_oo^2 \/ 2$", "kinetic"))
        self.wait(self.t.remaining)

    def family(self) -> None:
        draw = self.draw
        self.clear_stage(self.sun, self.graph, self.law)
        self.radius_drawn.set(0.0)
        self.t.run(self.rate / SLOW, start=-2.6, until=edge(self.orbits["hyperbola"]) - 0.15)
        rows = []
        for (kind, orbit), body in zip(self.orbits.items(), self.bodies, strict=True):
            height = max(orbit.energy, -0.27) if kind == "ellipse" else orbit.energy  # clear of the curve
            at, side = GRAPH((0.9, height)), "SE" if kind == "circle" else "NE"
            rows.append(
                [
                    *level(draw, GRAPH, orbit.energy, orbit.turning_points, kind),
                    draw.label(self.verdict(kind), at, side, kind, gap=0.3),
                    self.on_graph(orbit, kind, f"bead {kind}")[1],
                    self.paths[kind],
                    body,
                ]
            )
        self.play(appear(*rows, stagger=0.3), appear(self.slow))
        self.wait(self.t.remaining)
        self.hide(self.slow, seconds=0.4)

    def table(self) -> None:
        draw = self.draw
        self.t.run(self.rate)
        self.clear_stage(self.sun, self.paths.values(), self.bodies)
        left, right = -6.5, -0.4
        for state, top, kinds in (
            ("bound", -1.05, ("ellipse", "circle")),
            ("free", 1.7, ("hyperbola", "parabola")),
        ):
            head = [
                draw.write(self.text(state), (left, top), "muted", italic=True),
                draw.line([(left, top - 0.25), (right, top - 0.25)], "muted", THIN),
            ]
            rows = [
                [
                    draw.write(f"$E_m {RELATIONS[kind]}$", (left, top - 0.9 - 0.8 * k), kind),
                    draw.write(self.text(kind), (left + 2.2, top - 0.9 - 0.8 * k), kind),
                    draw.write(self.text(f"e_{kind}"), (right, top - 0.9 - 0.8 * k), kind, align="right"),
                ]
                for k, kind in enumerate(kinds)
            ]
            self.show(head, *reversed(rows), stagger=0.6)
            self.cue(2)

    def climb(self, e: float, seconds: float) -> None:
        """Raise the level, and leave a ghost of the path that it gave."""
        ghost = self.draw.line(sky(self.orbit().path(5.0)), self.kind(), 3, within=SKY, opacity=0.3, layer=2)
        self.play(appear(ghost, seconds=0.2), self.e.to(e, seconds, gently))

    def escape(self) -> None:
        """Let time run, slowly, until the body is about to leave the picture."""
        self.hide(self.push, seconds=0.4)
        self.t.run(self.rate / SLOW, until=edge(self.orbit()))
        self.show(self.slow, seconds=0.4)

    def uncrossed(self) -> float:
        """The letter O fades while the radius passes over it."""
        if not self.radius_drawn():
            return 1.0
        return min(1.0, 8 * (0.88 + float(unit(position(self.orbit(), self.t()))[0])))

    def verdict(self, kind: str) -> str:
        return self.text("level", relation=RELATIONS[kind], kind=self.text(kind))

    def path(self, orbit: Moving[KeplerOrbit], role: Moving[str], name: str) -> Part:
        curve = derive(lambda each: sky(each.path(5.0, 181)), orbit)
        return self.draw.line(curve, role, within=SKY, arrows=() if callable(orbit) else [0.15], name=name)

    def body(self, orbit: Moving[KeplerOrbit], role: str, name: str) -> Part:
        return self.draw.dot(
            lambda: sky(position(present(orbit), self.t())), role, 0.12, within=SKY, name=name
        )

    def on_graph(self, orbit: Moving[KeplerOrbit], role: str, name: str) -> list[Part]:
        """The body's radial kinetic energy, from the curve up to its level, and the bead on top."""
        r = self.live(lambda: math.hypot(*position(present(orbit), self.t())))
        ends = self.live(
            lambda: GRAPH([(r(), present(orbit).effective_potential(r())), (r(), present(orbit).energy)])
        )
        return [
            self.draw.line(ends, "kinetic", 7, within=GRAPH.box, layer=2.8, name="radial energy"),
            self.draw.dot(lambda: ends()[1], role, 0.12, within=GRAPH.box, name=name),
        ]

    def allowed(self) -> list[Part]:
        """The plane, shaded like the graph wherever the body cannot go."""
        draw = self.draw

        def rim(k: int) -> Callable[[], Array]:
            return self.live(lambda: arc(SUN, SCALE * min(self.orbit().turning_points[k], 6.0)))

        inner, outer = rim(0), rim(1)
        return [
            draw.fill(rectangle(SKY), "shade", 1, layer=0.4),
            draw.fill(outer, "background", 1, within=(SKY[0] - 0.02, -3.62, 6.72, 2.22), layer=0.5),
            draw.fill(inner, "shade", 1, layer=0.6),
            *(draw.guide(edge, within=SKY, name="limit") for edge in (inner, outer)),
        ]
