"""An orbit computed step by step: why Euler's method spirals out, and why Verlet's does not."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Window, arc
from physics.integrators import Run, dimensionless_orbit, integrate, round_trip
from scenes.kit import SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN, to_the_foot
from scenes.kit.trails import between, trail
from scenes.props.numerical_integration.scaled_orbits import coordinates, sibling, yardstick

PICTURE = (-6.5, -3.65, 0.2, 2.3)
COLUMN, EDGE = 1.0, 6.5
ORIGIN = np.zeros(2)
STRIDE = 0.6  # the outsize step that shows how a method works
TRIP_STEP = 0.1  # long enough for each step to be seen
PERIODS = 5
INSTANTS = 12  # marked round the first orbit
RULES = {
    "euler": [
        "$vec(r)_(k+1) = vec(r)_k + tint(velocity, vec(v)_k) Delta t$",
        "$tint(velocity, vec(v)_(k+1)) = tint(velocity, vec(v)_k) + tint(force, vec(a)_k) Delta t$",
    ],
    "verlet": [
        r"$tint(velocity, vec(w)) = tint(velocity, vec(v)_k) + tint(force, vec(a)_k) Delta t \/ 2$",
        "$vec(r)_(k+1) = vec(r)_k + tint(velocity, vec(w)) Delta t$",
        r"$tint(velocity, vec(v)_(k+1)) = tint(velocity, vec(w)) + tint(force, vec(a)_(k+1)) Delta t \/ 2$",
    ],
}


class Parameters(Bounded):
    step: float = parameter(0.03, 0.015, 0.045, "Time step, in units of τ")
    radial_speed: float = parameter(0.3, 0.2, 0.4, "Initial value of Y', with Y = 1")


class NumericalIntegration(Clip[Parameters]):
    poster = "spiral"
    subtitle_room = True

    def construct(self) -> None:
        self.orbit = orbit = dimensionless_orbit(1.0, self.p.radial_speed)
        steps = round(PERIODS * orbit.period / self.p.step)
        self.runs = {method: integrate(method, orbit, self.p.step, steps) for method in RULES}
        self.wide = Window.around(PICTURE, self.runs["euler"].position, margin=0.2)
        self.graph = Window((COLUMN + 1.0, -3.1, EDGE - 0.3, 0.3), (0, 1.08 * PERIODS), (0, 0.72))
        self.tell(self.question, self.scales, self.euler, self.spiral, self.verlet, self.race, self.rewind)

    def question(self) -> None:
        draw, orbit = self.draw, self.orbit
        self.view = view = Window.around(PICTURE, orbit.path(), margin=0.4)
        t, centre = self.clock(0.0, "t"), view(ORIGIN)
        state = self.live(lambda: orbit.state(t()))
        body = self.live(lambda: view(state()[0]))
        self.sun = draw.star(centre)
        known = draw.column([self.text(f"known.{key}") for key in "rva"], (COLUMN, -3, EDGE, 1.7), gap=0.45)
        position = [
            draw.vector(centre, body() - centre, "muted", 3, layer=GUIDE),
            draw.label("$vec(r)$", view((0.4, 0)), "S", "muted"),
        ]
        self.show(self.sun, draw.dot(body, radius=0.11, name="body"), position, known[0])
        self.wait(0.8)
        self.show(draw.arrow(body, lambda: 1.1 * state()[1], "velocity", "$vec(v)$"), known[1])
        pull = draw.arrow(
            body, lambda: 0.85 * orbit.acceleration(t()), "force", "$vec(a)$", side=lambda: state()[1]
        )
        self.show(pull, known[2])
        self.cue(2)
        ask = draw.question(self.text("ask"), (COLUMN, -2.2), fit=5.5)
        self.play(appear(ask, seconds=0.4), vanish(position, seconds=0.4))
        t.run(orbit.period / (0.4 * INSTANTS), until=orbit.period)
        for time in np.arange(INSTANTS) * orbit.period / INSTANTS:
            place, velocity = orbit.state(time)
            self.add(
                draw.vector(view(place), 1.1 * velocity, "velocity", 3, opacity=0.55, layer=GUIDE),
                draw.vector(
                    view(place), 0.85 * orbit.acceleration(time), "force", 3, opacity=0.55, layer=GUIDE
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
        units: list[Part] = []
        ratios = []
        for x, power, definition, ratio in (
            (COLUMN, 2 / 3, r"$r_0 = m C_area^2 \/ K$", r"$Y = r \/ r_0$"),
            (COLUMN + 3.1, 1, r"$tau = r_0^2 \/ C_area$", r"$X = t \/ tau$"),
        ):
            units.append(draw.write(definition, (x, 1.7), fit=2.7))
            for row, (role, share) in enumerate(shares.items()):
                units.append(yardstick(draw, (x, 1.2 - 0.22 * row), share**power, role, merged))
            ratios.append(draw.write(ratio, (x, 0.05)))
        self.show(family)
        t.run(unit.period / 4.6, until=unit.period)
        self.wait(1.2)
        self.show(units)
        self.wait(t.remaining)
        self.cue(2)
        self.play(merged.to(1.0, 3), appear(ratios))
        self.hide(family[:2], seconds=0.2)
        self.wait(t.run(unit.period / 6, until=1.15 * unit.period).remaining)
        polar_marks, cartesian_marks = coordinates(draw, view, unit.position(t()))
        self.cue(3)
        system = draw.column(["$Y'' = 1/Y^3 - 1/Y^2$", "$theta' = 1/Y^2$"], (COLUMN + 1.2, -3.5, EDGE, -0.9))
        self.show(polar_marks, system, draw.frame(*system), stagger=0.3)
        self.cue(4)
        self.show(cartesian_marks)

    def euler(self) -> None:
        self.strides("euler", 4, first=2)

    def spiral(self) -> None:
        self.clear_stage()
        self.zoom = self.dial(1.0, "zoom")
        self.set_track()
        self.launch("euler", 9.0)

    def verlet(self) -> None:
        self.strides("verlet", 11, first=1)

    def race(self) -> None:
        self.clear_stage()
        draw, graph, zoom = self.draw, self.graph, self.zoom
        ticks, euler = self.set_track(), self.runs["euler"]
        ghost = draw.line(self.wide(euler.position), "euler", THIN, opacity=0.55)
        error = self.error_curve("euler", slice(None, None, 4))
        self.show(ghost, error, name := self.curve_name("euler"), seconds=0.4)
        trace, verlet = self.launch("verlet", 6.0)
        self.cue(2)
        worst = np.abs(self.runs["verlet"].energy_error).max()
        power = max(each * 10**k for k in range(1, 5) for each in (1, 2, 5) if each * 10**k * worst < 0.56)
        self.add(self.error_curve("verlet", slice(None, None, 3)))
        self.hide(trace, verlet, ticks, name, seconds=0.4)
        self.play(zoom.to(power, 2.4, lambda share: (power**share - 1) / (power - 1)))
        self.hide(error, seconds=0.2)
        self.show(
            draw.ticks(graph, {}, {0.5: f'${50 / power:g} "%"$'}),
            draw.write(self.text("zoom", power=power), (EDGE, 0.2), "accent", align="right", size=SMALL),
        )

    def rewind(self) -> None:
        """Out and back: only a method that is symmetric in time comes home."""
        self.clear_stage()
        draw, count = self.draw, round(0.75 * self.orbit.period / TRIP_STEP)
        trips = {method: round_trip(method, self.orbit, TRIP_STEP, count) for method in RULES}
        everywhere = [run.position for trip in trips.values() for run in trip]
        t, end, verdicts, tracks = self.clock(0.0, "round trip"), count * TRIP_STEP, [], []
        for method, left in (("euler", -6.5), ("verlet", 0.3)):
            view = Window.around((left, -3.0, left + 6.2, 2.2), *everywhere, margin=0.2)
            tracks += [
                draw.write(self.text(method), (left, 1.8), method),
                self.trip(method, *trips[method], view, t),
            ]
            words = self.text(f"verdict.{method}")
            verdicts.append(draw.write(words, (left + 3.1, -3.45), method, align="center", fit=6))
        step = draw.write(self.text("step", step=TRIP_STEP), (0, -2.6), "muted", align="center", size=SMALL)
        self.show(tracks, step)
        t.run(end / 3.6, until=end)
        self.wait(t.remaining)
        self.cue(2)
        t.run(end / 4.4, until=2 * end)
        self.wait(t.remaining)
        self.show(verdicts[::-1], stagger=0.5)
        self.cue(3)
        self.wait(2)
        word = draw.write(self.text("reversible"), (EDGE - 0.2, 1.8), "accent", align="right")
        self.show(word, draw.frame(word), stagger=0.3)

    def trip(self, method: str, out: Run, back: Run, view: Window, t: Clock) -> list[Part]:
        """A mark at each step of the way out, and a smaller one at each step of the way back."""
        draw, end = self.draw, out.t[-1]
        there, home = view(out.position), view(back.position)
        times = np.concatenate([out.t, end + 1e-12 + back.t])
        body = self.follow(t, times, np.vstack([there, home]))
        velocity = self.follow(t, times, np.vstack([out.velocity, back.velocity]))
        return [
            draw.star(view(ORIGIN), 0.13),
            draw.line(arc(there[0], 0.2), "accent", MEDIUM, name=f"{method} start"),
            draw.label(self.text("start"), there[0], "W", "accent", size=SMALL, gap=0.28, halo=True),
            draw.dot(lambda: there[out.t <= t()], method, 0.062, layer=3, name=f"{method} out"),
            draw.dot(lambda: home[end + back.t < t()], "ink", 0.034, layer=3.2, name=f"{method} back"),
            draw.vector(body, lambda: 0.8 * velocity(), "velocity"),
            draw.dot(body, name=f"{method} body"),
        ]

    def strides(self, method: str, count: int, first: int) -> None:
        """Outsize steps: the way straight on, and the kick that bends it, brought from where it was read."""
        self.clear_stage()
        draw, orbit = self.draw, self.orbit
        corners = integrate(method, orbit, STRIDE, count).position
        ahead = np.vstack([corners[0] + STRIDE * orbit.state(0.0)[1], 2 * corners[1:-1] - corners[:-2]])
        view = Window.around(PICTURE, corners, ahead, [(0, -0.2), (-1.1, 0)], margin=0.15)
        t, times, places = self.clock(0.0, method), np.linspace(0, STRIDE * count, count + 1), view(corners)
        rules = draw.column(RULES[method], (COLUMN, -3, EDGE, 1.2), gap=0.45)
        self.show(
            draw.star(view(ORIGIN)),
            draw.line(view(orbit.path()), "muted", 3, within=to_the_foot(PICTURE), layer=GUIDE),
            draw.label(self.text("exact"), view((0, orbit.apoapsis)), "S", "muted", size=SMALL, gap=0.6),
            draw.write(self.text(method), (COLUMN, 1.7), method),
            draw.write(self.text("outsize", stride=STRIDE), (COLUMN, -3.0), "muted", size=SMALL, fit=5.5),
            trail(draw, t, times, places, method, 5.5, name="polygon"),
            draw.dot(lambda: places[times <= t() + 1e-9], method, 0.08),
            draw.dot(self.follow(t, times, places), radius=0.11, name="body"),
        )
        late = int(method == "euler")
        for k, (here, aim, there) in enumerate(zip(places, view(ahead), places[1:], strict=False)):
            slow = k < 2
            if slow:
                self.cue(first + k)
            straight = draw.vector(here, aim - here, "velocity", 4.5, layer=2.5)
            if k < late:
                self.show(straight, rules[0])
            elif k < 4:
                carried = self.dial(0.0)
                tail = self.follow(carried, np.arange(2.0), np.array([places[k - late], aim]))
                kick = draw.vector(tail, there - aim, "force", name="kick")
                self.show(straight, kick, rules[2 * k - late] if slow else [], seconds=0.8 if slow else 0.4)
                self.play(carried.to(1.0, 1.2 if slow else 0.4))
            if k == late:
                push = "$vec(a)_0 Delta t^2$" if late else r"$vec(a)_0 Delta t^2 \/ 2$"
                self.show(
                    draw.label("$vec(v)_0 Delta t$", (here + aim) / 2, "SE", "velocity", size=SMALL),
                    draw.label(push, aim, "N" if late else "NE", "force", size=SMALL, fit=1.05, gap=0.1),
                    seconds=0.2,
                )
            t.run(STRIDE / (1.2 if slow else 0.6 if k < 4 else 0.4), until=times[k + 1])
            if k == 0 and not late:
                self.show(rules[1])
            self.wait(t.remaining)

    def set_track(self) -> list[Part]:
        """The exact orbit, and axes for the error in the energy. Returns the marks that a zoom outdates."""
        draw, graph = self.draw, self.graph
        ticks = draw.ticks(graph, {}, {0.5: '$50 "%"$'})
        self.show(
            draw.star(self.wide(ORIGIN), 0.13),
            draw.line(self.wide(self.orbit.path()), "muted", 3, layer=GUIDE, name="exact"),
            draw.axes(graph, "$t$", "$epsilon$"),
            draw.ticks(graph, {PERIODS: f"${PERIODS} T$"}, {0: "$0$"}),
            draw.write(self.text("step"), (COLUMN + 0.8, 1.9), "muted"),
            draw.write(r"$epsilon = abs(Delta E_m \/ E_m)$", (COLUMN + 0.8, 1.2), fit=2.6),
            ticks,
        )
        return ticks

    def launch(self, method: str, seconds: float) -> tuple[list[Part], Part]:
        """Run a method, its path beside its error. Returns the parts on the graph."""
        draw, run, t = self.draw, self.runs[method], self.clock(0.0, f"{method} run")
        places, errors = self.wide(run.position), self.graph(self.errors(run))
        trace = [
            *trail(draw, t, run.t, errors, method, 4.5),
            draw.dot(self.follow(t, run.t, errors), method, 0.08, name="error"),
        ]
        reading = draw.write(
            '${:.1f} "%"$' if method == "euler" else '${:.3f} "%"$',
            (EDGE, 1.2),
            method,
            align="right",
            values=lambda: 100 * np.interp(t(), run.t, np.abs(run.energy_error)),
        )
        body = draw.dot(self.follow(t, run.t, places), radius=0.11, name="body")
        self.show(trail(draw, t, run.t, places, method, 4.5, name=method), body, trace, reading, seconds=0.4)
        t.run(run.t[-1] / seconds, until=run.t[-1])
        self.wait(t.remaining)
        self.show(name := self.curve_name(method), seconds=0.4)
        return [*trace, reading], name

    def errors(self, run: Run, zoom: float = 1.0) -> Array:
        return np.column_stack([run.t / self.orbit.period, zoom * np.abs(run.energy_error)])

    def error_curve(self, method: str, kept: slice) -> Part:
        def curve() -> Array:
            return self.graph(self.errors(self.runs[method], self.zoom())[kept])

        return self.draw.line(curve, method, 4.5, within=self.graph.box, name=f"{method} error")

    def curve_name(self, method: str) -> Part:
        at = self.graph((0.8 * PERIODS, abs(self.runs[method].energy_error[-1])))
        return self.draw.label(self.text(method), at, "N", method, size=SMALL)

    def follow(self, t: Callable[[], float], times: Array, places: Array) -> Callable[[], Array]:
        return lambda: between(t(), times, places)
