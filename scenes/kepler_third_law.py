"""Kepler's third law: why size sets the period, why shape does not, and how it weighs a planet."""

import math
from itertools import cycle

import numpy as np

from course.geometry import Array, Points, Window, arc, points, polar, rectangle
from course.values import worked
from physics import KeplerOrbit
from physics.bodies import GALILEAN_MOONS, PLANETS, Orbiter
from physics.constants import AU, DAY, YEAR
from scenes.kit import LARGE, LEFT, RIGHT, SMALL, Bounded, Clip, appear, parameter
from scenes.kit.gauge import gauge
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALLEST
from scenes.props.kepler_third_law.falling_body import Faller
from scenes.props.kepler_third_law.period_graph import PeriodGraph, measured, orrery

COLUMN = RIGHT[0] + 0.1
GRAPH = (-0.5, -3.15, 6.2, 2.0)
INSET = (-6.5, -2.05, -1.7, 2.35)  # the system whose periods are on the graph
NEAR, FAR = "area_alt", "area"
FLEET = ("strand", "ellipse", "circle", "strand_alt", "mars", "earth", "venus")
LAW = "$T^2/a^3 = (4 pi^2)/(G m')$"
WEAK = r"g \/ 16"
FREE_FALL = "${h} approx 1/2 {g} t^2 quad => quad t^2 approx (2 {h})/{g}$".format(
    h="tint(accent, h)", g="tint(field, g)"
)
LAP = 7.0  # seconds on screen for the orbits of one period


class Parameters(Bounded):
    eccentricity: float = parameter(0.85, 0.01, 0.98, "Eccentricity of the thinnest orbit")
    orbits: int = parameter(5, 2, 16, "Number of orbits that share one semi-major axis")


class KeplerThirdLaw(Clip[Parameters]):
    poster = "launch"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.tell(
            self.race, self.fall, self.laps, self.launch, self.together, self.shape, self.slope, self.weigh
        )

    def race(self) -> None:
        draw, t, roles = self.draw, self.clock(0.0, "years"), ("moon", "venus", "earth", "mars")
        view = Window.around((-5.2, *LEFT[1:]), PLANETS[3].orbit(AU, YEAR).path(), margin=0.15)
        lap, unit = measured(PLANETS[3])[1], 2.2  # Mars's year, and the length of a bar for one year

        def lane(body: Orbiter, role: str, y: float) -> list[Part]:
            a, period = measured(body)
            run = self.live(lambda: min(t(), period))
            return [
                draw.write(self.text(body.name), (COLUMN, y + 0.36), role, size=SMALL),
                draw.write(self.text("size", a=f"{a:.2f}"), (COLUMN + 1.5, y + 0.36), "muted", size=SMALL),
                draw.fill(lambda: rectangle((COLUMN, y, COLUMN + unit * run(), y + 0.2)), role, 0.9),
                draw.write(self.text("lap"), (COLUMN, y - 0.38), role, size=SMALL, values=run),
            ]

        lanes = [lane(*each) for each in zip(PLANETS, roles, 1.5 - 1.45 * np.arange(4), strict=False)]
        note = draw.remark(self.text("unit"), (-6.5, -3.15))
        start = draw.guide(view([(0, 0), (1.55, 0)]), "ink")
        self.show(draw.star(view((0, 0))), orrery(draw, PLANETS[:4], roles, view, t), start, lanes, note)
        t.run(lap / max(12, self.left() - 3), until=lap)
        self.wait(t.remaining)

    def fall(self) -> None:
        """The same stretch of two circles, one four times the other, at one rate of time."""
        self.clear_stage()
        draw, answered = self.draw, self.dial(0)
        self.zoom = self.dial(-1, "zoom")
        self.near = near = Faller(draw, 1, NEAR, self.clock(0, "near"), self.lens)
        self.far = far = Faller(draw, 4, FAR, self.clock(0, "far"), self.lens)
        x, known = COLUMN + 0.3, self.dial(0)
        first = [
            draw.write(self.text("drop"), (x, 1.75), NEAR),
            draw.write(FREE_FALL, (x, 0.8), fit=4.3),
        ]
        formula = "$t'^2 approx (2 times tint(accent, 4 h))/tint(field, {}){}$"
        stages = [formula.format(*each) for each in (("?", ""), (WEAK, ""), (WEAK, " = 64 t^2"))]
        second = [
            draw.write(self.text("further"), (x, -0.5), FAR),
            draw.write(lambda: stages[int(known())], (x, -1.5)),
        ]
        result = draw.write("$t' = 8 t$", (x + 0.2, -3.2), "accent", size=1.2 * LARGE)
        durations = [self.text("duration", value=each) for each in ("$t$", "$t'$", "$t' = 8 t$")]
        falls, frame, pull = (near.fall(), far.fall()), draw.frame(result), near.pull("$vec(g)$")
        tiles = (
            near.tile((0.1, -3.05), self.text("gravity", value="$g$")),
            far.tile((-2.15, 0.4), self.text("gravity", value=f"${WEAK}$")),
        )
        names = (
            near.names("$h$", durations[0], self.text("radius", value="$r$")),
            far.names("$4 h$", lambda: durations[1 + int(answered())], self.text("radius", value="$4 r$")),
        )
        self.sketch = [first, second, result, frame, falls, pull, tiles, names]

        self.show(draw.star(lambda: self.lens((0, 0))), near.circle(), falls[0], pull)
        self.wait(near.t.run(0.8, until=near.end).remaining + 0.2)
        self.show(names[0])
        self.cue(2)
        self.show(first)
        self.cue(3)
        self.play(self.zoom.to(0, 1.6))
        self.show(far.circle(), falls[1], seconds=0.6)
        self.wait(far.t.run(0.8, until=far.end).remaining - 2)
        self.cue(4)
        self.wait(far.t.remaining)
        self.show(names[1], second)
        self.cue(5)
        self.show(*tiles, stagger=0.5)
        known.set(1)
        self.cue(6)
        known.set(2)
        self.wait(self.left(6) - 2.2)
        answered.set(1)
        self.show(result, frame, stagger=0.2)

    def lens(self, places: Points) -> Array:
        """The top of the small circle at a zoom of -1, that of the large one at 0, both whole at 1."""
        stops = ((-1.7, -1.7, -2.6), (-3.2, -3.2, -0.68), (4.8, 1.2, 0.68))
        x, y, scale = (float(np.interp(self.zoom(), (-1, 0, 1), each)) for each in stops)
        return points((x, y)) + scale * points(places)

    def laps(self) -> None:
        draw, near, far = self.draw, self.near, self.far
        self.hide(self.sketch, seconds=0.4)
        near.t.set(0.0)
        far.t.set(0.0)
        self.play(self.zoom.to(1, 1.2))

        def mark(lap: int) -> list[Part]:
            """Where the far body is when the near one ends that lap."""
            at = far.orbit.position(lap * near.orbit.period)
            reached = self.live(lambda: float(near.laps() > lap - 1e-6))
            return [
                draw.dot(self.lens(at), NEAR, 0.07, opacity=reached, layer=4),
                draw.label(f"${lap}$", self.lens(0.86 * at), role=NEAR, opacity=reached),
            ]

        self.show(
            draw.write(self.text("count"), (COLUMN, 1.75)),
            draw.write(self.text("near_laps"), (COLUMN, 1.05), NEAR, values=near.laps),
            draw.write(self.text("far_laps"), (COLUMN, 0.35), FAR, values=far.laps),
            draw.guide(self.lens([(0, 0), (0, 3)]), "ink"),
            [mark(lap) for lap in range(1, 9)],
            seconds=0.4,
        )
        for each in (near, far):
            each.t.run(far.orbit.period / 6.4, until=far.orbit.period)
        self.wait(far.t.remaining - 1)
        self.cue(2)
        self.wait(far.t.remaining)
        law = draw.write("$T^2 prop r^3$", (COLUMN + 0.2, -2.6), "accent", size=1.3 * LARGE)
        self.show(draw.write("$8^2 = 4^3$", (COLUMN + 0.2, -1.1), size=LARGE))
        self.show(law, draw.frame(law), stagger=0.3)

    def launch(self) -> None:
        """One point and one speed give one energy, and so one semi-major axis."""
        self.clear_stage()
        draw, t, home = self.draw, self.clock(0.0, "t"), np.array([1.0, 0.0])
        tilts = np.arcsin(self.p.eccentricity) * np.linspace(-1, 1, self.p.orbits)
        headings = polar(1.0, math.pi / 2 + tilts)
        fleet = [KeplerOrbit.from_state(home, heading, 1.0) for heading in headings]
        view = Window.around(LEFT, *(orbit.path() for orbit in fleet), margin=0.12)
        self.t, self.period, hub = t, fleet[0].period, np.array([COLUMN + 0.6, -3.1])

        def racer(orbit: KeplerOrbit, role: str) -> tuple[Part, Part]:
            return (
                draw.line(view(orbit.arc(0, self.period)), role, 3, opacity=0.8, name="path"),
                draw.dot(lambda: view(orbit.position(t())), role, 0.13, name="racer"),
            )

        paths, bodies = zip(*map(racer, fleet, cycle(FLEET)), strict=True)
        kicks = draw.vector([view(home)] * len(fleet), 1.3 * headings, "velocity", 4, name="kicks")
        lines = [
            draw.write(self.text("same_start"), (COLUMN, 1.85), fit=4.5),
            draw.write(self.text("recall"), (COLUMN, 0.25), fit=4.5),
            draw.remark(self.text("masses"), (COLUMN, -0.6), fit=4.5),
            draw.write(self.text("same_axis"), (COLUMN, -1.4), fit=4.5),
        ]
        watch = [
            draw.line(arc(hub, 0.55), "muted", 3),
            draw.line(hub + polar([0.43, 0.65], math.pi / 2), "muted", 3),
            draw.line(lambda: [hub, hub + polar(0.45, math.tau * (0.25 - t() / self.period))], "accent"),
            draw.label(self.text("watch"), hub, "E", "accent", gap=0.8),
        ]
        self.show(draw.star(view((0, 0)), 0.1), bodies, kicks, lines[0], stagger=0.5)
        self.show(*paths, seconds=1.2, stagger=2 / (len(paths) - 1))
        self.cue(2)
        self.show(lines[1:3])
        self.cue(3)
        self.show(lines[3], watch)

    def together(self) -> None:
        self.loop(LAP)
        self.t.run(self.period / LAP)

    def shape(self) -> None:
        """At the end of the minor axis the speed is that of the circle, and its lever arm is b."""
        self.t.stop()
        self.clear_stage()
        draw, e = self.draw, self.dial(0.0, "e")
        orbit = self.live(lambda: KeplerOrbit.from_elements(1.0, e()))
        view = Window.around(LEFT, [(-1 - self.p.eccentricity, -1), (1, 1.16)], margin=0.05)
        sun, centre = view((0, 0)), self.live(lambda: view(orbit().centre))
        state = self.live(lambda: orbit().state(orbit().time_at_radius(1.0) if e() else math.pi / 2))
        top = self.live(lambda: view(state()[0]))
        step = self.live(lambda: 0.62 * view.scale * state()[1])
        outline = self.live(lambda: view(orbit().path(n=121)))
        side = "E" if self.p.eccentricity > 0.65 else "W"  # clear of the circle, or of the radius
        self.show(
            draw.fill(outline, FAR, 0.2, name="whole"),
            draw.line(outline, "ellipse"),
            draw.guide(view(arc((0, 0), 1.0)), name="circular orbit"),
            draw.star(sun, 0.12),
            draw.dimension(lambda: centre() - (view.scale, 0), centre, "$a$", "muted", side=-1),
            draw.line(lambda: [centre(), top()], "ink", MEDIUM),
            draw.label("$b$", lambda: 0.75 * centre() + 0.25 * top(), side, halo=False),
            gauge(draw, self.text("whole"), (COLUMN, 1.45), FAR, lambda: orbit().semi_minor_axis),
        )
        self.play(e.to(self.p.eccentricity, self.left(1) - 0.2))
        self.cue(2)
        self.show(
            draw.line(lambda: [sun, top()], NEAR, MEDIUM),
            draw.dot(top),
            draw.label("$a$", lambda: (sun + top()) / 2, "E", NEAR, gap=0.3, halo=False),
            draw.vector(top, step, "velocity", name="velocity"),
            draw.label("$vec(v)$", lambda: top() + step(), "NW", "velocity", gap=0.08),
        )
        self.cue(3)
        self.show(draw.write(r"$tint(velocity, v) = sqrt(G m' \/ a)$", (COLUMN, -0.4)))
        self.play(e.to(0.0, self.left(3) - 0.6))
        self.cue(4)
        self.show(
            draw.fill(lambda: [sun, top(), top() + step()], NEAR, 0.65, layer=1.5, name="swept"),
            gauge(draw, self.text("rate"), (COLUMN, 0.35), NEAR, lambda: orbit().areal_constant),
        )
        self.play(e.to(self.p.eccentricity, self.left(4)))
        self.cue(5)
        self.show(draw.write(self.text("ratio"), (COLUMN, -1.4), fit=4.5))
        self.cue(6)
        self.show(draw.result(LAW, (COLUMN + 0.2, -3.05)), stagger=0.3)

    def slope(self) -> None:
        self.clear_stage()
        draw, t = self.draw, self.clock(0.0)
        self.graph = graph = PeriodGraph(draw, GRAPH, self.dial(0, "stretch"))
        view = Window.around(INSET, PLANETS[-1].orbit(AU, YEAR).path(), margin=0.15)
        self.system = [draw.star(view((0, 0)), 0.1), *orrery(draw, PLANETS[4:], [NEAR] * 4, view, t)]
        self.system.append(
            draw.write(self.text("giants"), (-4.1, 1.6), "muted", align="center", size=SMALLEST)
        )
        self.show(self.system, graph.axes(self.text("axis"), self.text("period")))
        self.years = t.run(8.0)
        self.show(*(graph.point(body, NEAR) for body in PLANETS), seconds=0.4, stagger=0.2)
        self.show(graph.law(PLANETS, NEAR))
        self.cue(2)
        self.play(graph.stretch.to(1, 2.6))
        names = [
            draw.label(self.text(body.name), graph(measured(body)), (1, -0.4), size=SMALLEST)
            for body in PLANETS
        ]
        corners = graph([(1, graph.period(PLANETS, 1)), *((a, graph.period(PLANETS, 10)) for a in (1, 10))])
        rise = [
            draw.guide(corners, "accent"),
            draw.label(self.text("rise"), corners[:2].mean(axis=0), "W", "accent", size=SMALLEST, gap=0.08),
            draw.label(self.text("run"), corners[1:].mean(axis=0), "N", "accent", size=SMALLEST),
            draw.write(self.text("slope"), graph((8, 1.5)), "accent"),
        ]
        self.show(names, rise, stagger=0.6)
        self.names = [*names, *rise]
        self.cue(3)
        law = draw.write(LAW, (-4.1, -3.08), align="center")
        self.show(law, draw.frame(law), stagger=0.3)

    def weigh(self) -> None:
        draw, graph, t = self.draw, self.graph, self.clock(0.0, "moons")
        self.hide(self.system, self.names)
        self.years.stop()
        view = Window.around(INSET, GALILEAN_MOONS[-1].orbit(AU, YEAR).path(), margin=0.15)
        system = [
            draw.ball(view((0, 0)), 0.16, "planet"),
            draw.write(self.text("moons"), (-4.1, 1.45), "muted", align="center", size=SMALLEST),
            *orrery(draw, GALILEAN_MOONS, [FAR] * 4, view, t),
        ]
        self.play(appear(system), graph.stretch.to(2, 2))
        t.run(DAY / YEAR)
        self.show(*(graph.point(body, FAR) for body in GALILEAN_MOONS), seconds=0.4, stagger=0.3)
        self.show(
            graph.law(GALILEAN_MOONS, FAR),
            draw.write(self.text("round_jupiter"), (0.75, 0.8), FAR, size=SMALL),
            draw.write(self.text("round_sun"), (3.55, -1.05), NEAR, size=SMALL),
            seconds=1.2,
        )
        self.cue(2)
        low, high = graph([(0.03, graph.period(bodies, 0.03)) for bodies in (PLANETS, GALILEAN_MOONS)])
        self.show(
            draw.vector(low, high - low, "accent", 4, name="gap"),
            draw.label("$times 32$", high - (0, 0.1), "E", "accent", size=SMALL, gap=0.2),
        )
        self.cue(3)
        self.hide(system, seconds=0.4)
        t.stop()
        sun, jupiter = (worked(self.context, f"mass-{key}") for key in ("sun", "jupiter"))
        ratio = f"tint({NEAR}, {sun.symbol})/tint({FAR}, {jupiter.symbol})"
        self.show(
            draw.result(f"${ratio} approx tint(accent, 32)^2 approx 1000$", (-4.1, 1.3), align="center")
        )
        for mass, y, role in ((sun, 0.0, NEAR), (jupiter, -0.9, FAR)):
            text = f"${mass.symbol} = {mass.math_in('kg', 3)}$"
            self.show(draw.write(text, (-4.1, y), role, align="center"))
