"""The system in Y and θ, step by step: why Euler's method drifts away, and why Verlet's does not."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Window
from course.typesetting.markup import number
from physics.integrators import PolarRun, dimensionless_orbit, step_dimensionless
from scenes.kit import SMALL, Bounded, Clip, appear, arrow_scale, parameter, vanish
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, THIN
from scenes.kit.trails import between, trail
from scenes.props.numerical_integration.errors import percent, rounded, thinned
from scenes.props.numerical_integration.round_trip import trip
from scenes.props.numerical_integration.scaled_orbits import coordinates, sibling
from scenes.props.numerical_integration.strides import COUNT, METHODS, RULES, Method, Strides

PICTURE = (-6.5, -3.65, 0.2, 2.3)
COLUMN, EDGE = 1.0, 6.5
ORIGIN = np.zeros(2)
TRIP_STEP = 0.15  # long enough for each step to be seen
PERIODS = 5  # or fewer, if they would take more steps than:
MOST_STEPS = 200_000
INSTANTS = 12  # marked round the first orbit
UNITS = {  # the units of length and of time, by where they are written
    COLUMN: (r"$r_0 = m C_area^2 \/ K$", r"$Y = r \/ r_0$"),
    COLUMN + 3.1: (r"$tau = r_0^2 \/ C_area$", r"$X = t \/ tau$"),
}


class Parameters(Bounded):
    step: float = parameter(0.03, 0.002, 0.15, "Time step, in units of τ")
    radial_speed: float = parameter(0.3, 0.01, 0.98, "Initial value of Y', with Y = 1")


class NumericalIntegration(Clip[Parameters]):
    poster = "spiral"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.orbit = orbit = dimensionless_orbit(1.0, self.p.radial_speed)
        self.periods = int(np.clip(MOST_STEPS * self.p.step / orbit.period, 1, PERIODS))
        self.runs = {
            each: thinned(self.solve(each, self.p.step, self.periods * orbit.period)) for each in METHODS
        }
        near = self.runs["euler"].y < 2.5 * orbit.apoapsis  # it may leave for good
        self.wide = Window.around(PICTURE, orbit.path(), self.runs["euler"].position[near], margin=0.2)
        self.worst = {method: float(np.abs(run.energy_error).max()) for method, run in self.runs.items()}
        self.graph = Window(
            (COLUMN + 1.3, -3.1, EDGE - 0.3, 0.3), (0, 1.08 * self.periods), (0, 1.25 * self.worst["euler"])
        )
        self.tell(self.question, self.scales, self.euler, self.spiral, self.verlet, self.race, self.rewind)

    def solve(self, method: Method, step: float, until: float) -> PolarRun:
        return step_dimensionless(method, (1.0, self.p.radial_speed, 0.0), step, round(until / step))

    def question(self) -> None:
        draw, orbit = self.draw, self.orbit
        self.view = view = Window.around(PICTURE, orbit.path(), margin=0.4)
        t, centre = self.clock(0.0, "t"), view(ORIGIN)
        state = self.live(lambda: orbit.state(t()))
        body = self.live(lambda: view(state()[0]))
        self.sun = draw.star(centre, float(np.clip(0.4 * view.scale * orbit.periapsis, 0.05, 0.17)))
        times = orbit.period * np.linspace(0, 1, 20 * INSTANTS + 1)
        room = (-7, -4.2, COLUMN - 0.2, 2.4)
        speed = arrow_scale(room, view(orbit.position(times)), orbit.state(times)[1], 1.45)
        force = min(0.85, 1.4 * orbit.periapsis**2)
        known = draw.column([self.text(f"known.{key}") for key in "rva"], (COLUMN, -3, EDGE, 1.9), gap=0.45)
        model = draw.remark(self.text("model"), (COLUMN, -1.25), fit=5.5)
        position = [
            draw.vector(centre, body() - centre, "muted", 3, layer=GUIDE),
            draw.label("$vec(r)$", view((0.4, 0)), "S", "muted"),
        ]
        self.show(self.sun, draw.dot(body, radius=0.11, name="body"), position, known[0])
        self.wait(0.8)
        self.show(draw.arrow(body, lambda: speed * state()[1], "velocity", "$vec(v)$"), known[1])
        pull = draw.arrow(
            body, lambda: force * orbit.acceleration(t()), "force", "$vec(a)$", side=lambda: state()[1]
        )
        self.show(pull, known[2], model)
        self.cue(2)
        ask = draw.question(self.text("ask"), (COLUMN, -2.6), fit=5.5)
        self.play(appear(ask, seconds=0.4), vanish(position, seconds=0.4))
        t.run(orbit.period / (0.4 * INSTANTS), until=orbit.period)
        for time in np.arange(INSTANTS) * orbit.period / INSTANTS:
            place, velocity = orbit.state(time)
            self.add(
                draw.vector(view(place), speed * velocity, "velocity", 3, opacity=0.55, layer=GUIDE),
                draw.vector(
                    view(place), force * orbit.acceleration(time), "force", 3, opacity=0.55, layer=GUIDE
                ),
                draw.dot(view(place), "muted", 0.07, layer=2.5, name="instant"),
            )
            self.wait(0.4)

    def scales(self) -> None:
        """Orbits of one shape and three sizes become one, in their own units of length and time."""
        self.clear_stage(self.sun)
        draw, view, unit = self.draw, self.view, self.orbit
        t, merged = self.clock(0.0, "real"), self.dial(0.0, "merged")
        # Periods in the ratios 1/4, 1/2 and 1, so that the three bodies come home together.
        shares = {"area_alt": 0.25, "strand": 0.5, "ink": 1.0}
        family = [sibling(draw, view, unit, share, role, t, merged) for role, share in shares.items()]
        known = [
            draw.remark(self.text("laws"), (COLUMN, 2.0), fit=5.5),
            draw.write("$ddot(r) = C_area^2/r^3 - K/(m r^2)$", (COLUMN, 1.15), fit=2.8),
            draw.write("$dot(theta) = C_area/r^2$", (COLUMN + 3.1, 1.15)),
        ]
        units = [
            draw.write(text, (x, y), fit=2.7)
            for x, texts in UNITS.items()
            for text, y in zip(texts, (0.0, -0.7), strict=True)
        ]
        self.show(family, known)
        self.wait(t.run(unit.period / 3.6, until=unit.period).remaining)
        self.cue(2)
        self.play(merged.to(1.0, 3), appear(units))
        self.hide(family[:2], seconds=0.2)
        self.wait(t.run(unit.period / 6, until=1.15 * unit.period).remaining)
        self.cue(3)
        system = [
            draw.write("$Y'' = 1/Y^3 - 1/Y^2$", (COLUMN + 0.2, -2.05), fit=2.9),
            draw.write("$theta' = 1/Y^2$", (COLUMN + 3.6, -2.05)),
        ]
        self.show(coordinates(draw, view, unit.position(t())), system, draw.frame(*system), stagger=0.3)
        self.show(draw.write(self.text("state"), (COLUMN, -3.45), fit=5.5))

    def euler(self) -> None:
        self.strides("euler", {(2, 0): [0], (3, 1): [1], (4, 2): [2]})

    def spiral(self) -> None:
        self.clear_stage()
        self.zoom = self.dial(1.0, "zoom")
        self.set_track()
        self.launch("euler", 9.0)

    def verlet(self) -> None:
        self.strides("verlet", {(1, 0): [0, 1], (2, 1): [2], (3, 2): [3]})

    def race(self) -> None:
        self.clear_stage()
        draw, zoom = self.draw, self.zoom
        (chart, ticks), euler = self.set_track(), self.runs["euler"]
        ghost = draw.line(self.wide(euler.position), "euler", THIN, within=PICTURE, opacity=0.55)
        self.show(ghost, error := self.error_curve("euler"), name := self.curve_name("euler"), seconds=0.4)
        trace, verlet = self.launch("verlet", 6.0)
        self.cue(2)
        power = max(2.0, rounded(self.worst["euler"] / self.worst["verlet"]))
        self.add(curve := self.error_curve("verlet"))
        self.hide(trace, verlet, ticks, name, seconds=0.4)
        self.play(zoom.to(power, 2.4, lambda share: (power**share - 1) / (power - 1)))
        self.hide(error, seconds=0.2)
        words = draw.write(
            self.text("zoom", power=round(power)), (EDGE, 0.45), "accent", align="right", size=SMALL
        )
        self.show(ticks := self.error_tick(), words)
        self.cue(3)
        self.hide(chart, ticks, words, curve)
        self.orders()

    def orders(self) -> None:
        """The greatest error over the first turn, with the step and with half of it."""
        draw, steps, places = self.draw, (self.p.step, self.p.step / 2), (COLUMN + 2.3, COLUMN + 4.6)
        self.show(
            draw.remark(self.text("first_turn"), (COLUMN, 0.55), fit=5.5),
            draw.write("$Delta X$", (places[0], -0.15), align="center"),
            draw.write(r"$Delta X \/ 2$", (places[1], -0.15), align="center"),
        )
        for method, y in zip(METHODS, (-0.85, -1.55), strict=True):
            row = [draw.write(self.text(method), (COLUMN, y), method)]
            for x, step in zip(places, steps, strict=True):
                worst = np.abs(self.solve(method, step, self.orbit.period).energy_error).max()
                row.append(draw.write(percent(worst), (x, y), method, align="center", fit=2.1))
            self.show(row)
            self.wait(1.2)
        self.cue(4)
        self.show(draw.result(self.text("orders"), (COLUMN + 0.2, -2.65)))

    def rewind(self) -> None:
        """Out and back: only a method that is symmetric in time comes home."""
        self.clear_stage()
        draw, trips = self.draw, {}
        for method in METHODS:
            out = self.solve(method, TRIP_STEP, min(0.75 * self.orbit.period, 9))
            turn = out.y[-1], out.dy[-1], out.angle[-1]
            trips[method] = out, step_dimensionless(method, turn, -TRIP_STEP, len(out.x) - 1)
        everywhere = [run.position for both in trips.values() for run in both]
        t, end, verdicts, tracks = self.clock(0.0, "round trip"), out.x[-1], [], []
        for method, left in zip(METHODS, (-6.5, 0.3), strict=True):
            view = Window.around((left + 0.8, -2.6, left + 5.6, 2.2), ORIGIN, *everywhere, margin=0.3)
            tracks += [
                draw.write(self.text(method), (left, 1.9), method),
                draw.write(self.text("out"), (left, 1.4), method, size=SMALL),
                draw.write(self.text("back"), (left, 1.0), size=SMALL),
                trip(draw, method, *trips[method], view, t),
            ]
            miss = round(math.dist(trips[method][1].position[-1], (1, 0)), 9)
            for words, y in (
                (self.text(f"verdict.{method}"), -3.0),
                (self.text("miss", miss=f"{number(miss, 2)} thin r_0" if miss else 0), -3.55),
            ):
                verdicts.append(draw.write(words, (left + 3.1, y), method, align="center", fit=6))
        step = draw.write(self.text("step", step=TRIP_STEP), (0, -2.4), "muted", align="center", size=SMALL)
        self.show(tracks, step)
        self.cue(2)
        t.run(end / 3.2, until=end)
        self.wait(t.remaining)
        self.cue(3)
        t.run(end / 3.6, until=2 * end)
        self.wait(t.remaining)
        self.show(verdicts)
        self.cue(4)
        self.wait(2)
        self.show(
            draw.result(self.text("reversible"), (EDGE - 0.1, 1.85), role="accent", align="right", size=SMALL)
        )

    def strides(self, method: Method, script: dict[tuple[int, int], list[int]]) -> None:
        """`script` gives the rules that come with a sentence, and with the step that it is said over."""
        self.clear_stage()
        draw, t = self.draw, self.clock(0.0, method)
        steps = Strides(draw, self.orbit, method, t)
        rules = draw.column(RULES[method], (COLUMN, -3, EDGE, 2.2), gap=0.24)
        outsize = draw.write(
            self.text("outsize", stride=steps.stride), (-5.5, 2.0), "muted", size=SMALL, fit=5.5
        )
        self.show(steps.scenery(), steps.key(), outsize)
        told = {k: (sentence, shown) for (sentence, k), shown in script.items()}
        for k in range(COUNT):
            if k in told:
                self.cue(told[k][0])
                self.show([rules[index] for index in told[k][1]])
            seconds = 1.0 if k in told else 0.4
            if k or method == "verlet":
                self.show(steps.straight(k), steps.kick(k), seconds=seconds, stagger=seconds / 2)
            self.wait(t.run(steps.stride / seconds, until=steps.run.x[k + 1]).remaining)

    def set_track(self) -> tuple[list[Part], list[Part]]:
        """The exact orbit, and axes for the error in the energy. Returns those, then their one number."""
        draw, graph = self.draw, self.graph
        side = "S" if self.wide.scale * self.orbit.semi_minor_axis > 1.4 else "W"  # inside, if there is room
        chart = [
            *draw.axes(graph, "$t$", "$epsilon$"),
            *draw.ticks(graph, {self.periods: f"${self.periods} T$"}, {0: "$0$"}),
        ]
        self.show(
            draw.star(
                self.wide(ORIGIN), float(np.clip(0.4 * self.wide.scale * self.orbit.periapsis, 0.04, 0.13))
            ),
            draw.guide(self.wide(self.orbit.path()), "ink", layer=3.5, name="exact"),
            draw.label(
                self.text("exact"), self.wide((0, self.orbit.apoapsis)), side, size=SMALL, gap=0.5, halo=True
            ),
            draw.write(self.text("step"), (COLUMN, 1.9), "muted"),
            draw.write(r"$epsilon = abs(Delta E_m \/ E_m)$", (COLUMN, 1.2), fit=2.6),
            chart,
            ticks := self.error_tick(),
        )
        return chart, ticks

    def error_tick(self) -> list[Part]:
        error = rounded(self.worst["euler"] / self.zoom())
        return self.draw.ticks(self.graph, {}, {error * self.zoom(): percent(error, 1)})

    def launch(self, method: Method, seconds: float) -> tuple[list[Part], Part]:
        """Run a method, its path beside its error. Returns the parts on the graph."""
        draw, run, t = self.draw, self.runs[method], self.clock(0.0, f"{method} run")
        places, errors = self.wide(run.position), self.graph(self.errors(run))
        trace = [
            *trail(draw, t, run.x, errors, method, 4.5),
            draw.dot(self.follow(t, run.x, errors), method, 0.08, name="error"),
        ]
        decimals = max(0, 3 - math.ceil(math.log10(100 * self.worst[method])))
        reading = draw.write(
            f'${{:.{decimals}f}} "%"$',
            (EDGE, 1.2),
            method,
            align="right",
            values=lambda: 100 * np.interp(t(), run.x, np.abs(run.energy_error)),
        )
        body = draw.dot(self.follow(t, run.x, places), radius=0.11, within=PICTURE, name="body")
        path = trail(draw, t, run.x, places, method, 4.5, within=PICTURE, name=method)
        self.show(path, body, trace, reading, seconds=0.4)
        t.run(run.x[-1] / seconds, until=run.x[-1])
        self.wait(t.remaining)
        self.show(name := self.curve_name(method), seconds=0.4)
        return [*trace, reading], name

    def errors(self, run: PolarRun, zoom: float = 1.0) -> Array:
        return np.column_stack([run.x / self.orbit.period, zoom * np.abs(run.energy_error)])

    def error_curve(self, method: Method) -> Part:
        def curve() -> Array:
            return self.graph(self.errors(self.runs[method], self.zoom()))

        return self.draw.line(curve, method, 4.5, within=self.graph.box, name=f"{method} error")

    def curve_name(self, method: Method) -> Part:
        at = self.graph((0.7 * self.periods, self.worst[method]))
        return self.draw.label(self.text(method), at, "N", method, size=SMALL)

    def follow(self, t: Callable[[], float], times: Array, places: Array) -> Callable[[], Array]:
        return lambda: between(t(), times, places)
