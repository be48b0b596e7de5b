"""Kepler's second law: what is swept, that it is always the same, and Newton's reason why."""

import math
from collections.abc import Callable

import numpy as np

from course.geometry import Array, Points, Window, bearing, normal, points, unit
from physics import CentralOrbit, KeplerOrbit, PowerLaw
from physics.integrators import integrate
from physics.mechanics import triangle_area
from scenes.kit import LEFT, RIGHT, SMALL, Bounded, Clip, appear, arrow_scale, dim, parameter, vanish
from scenes.kit.gauge import gauge
from scenes.kit.orbiting import centre_name, pace
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.equal_areas.sectors import SHADES, sectors

COLUMN = RIGHT[0] + 0.3
BARS = (COLUMN, -3.15, RIGHT[2], -1.5)
FLASHES = 24
LAP = 6.0  # seconds on screen for one period


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the orbit")
    sectors: int = parameter(8, 2, 24, "Number of sectors of equal duration")


class EqualAreas(Clip[Parameters]):
    poster = "sweep"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.orbit = KeplerOrbit.from_elements(1.0, self.p.eccentricity)
        self.period = self.orbit.period
        self.view = Window.around(LEFT, self.orbit.path(), margin=0.55)
        self.t = self.clock(-self.period / 2, "t")
        self.tell(self.question, self.strobe, self.triangle, self.sweep, self.why, self.any_force)

    def question(self) -> None:
        draw, orbit, view = self.draw, self.orbit, self.view
        state = self.live(lambda: orbit.state(self.t()))
        self.body = body = self.live(lambda: view(state()[0]))
        fastest = orbit.speed_at_radius(orbit.periapsis)
        room = orbit.periapsis * view.scale
        self.sun = [
            draw.star(view((0, 0)), float(np.clip(0.4 * room, 0.07, 0.17))),
            centre_name(
                draw, view((0, 0)), body, "SE" if room > 0.8 else (-0.5, 1), 0.22 if room > 0.8 else 0.16
            ),
        ]
        self.path = draw.line(view(orbit.path()), "muted", 3, layer=GUIDE, name="orbit")
        self.planet = [
            draw.line(lambda: [view((0, 0)), body()], "ink", 3, name="radius"),
            draw.dot(body, radius=0.11, name="body"),
            draw.label("$M$", body, lambda: -normal(state()[1]) - 0.5 * unit(state()[1]), gap=0.2),
        ]
        places, velocities = orbit.state(
            np.array([orbit.time_at_anomaly(nu) for nu in np.arange(-3, 3, 0.1)])
        )
        length = arrow_scale(
            (-6.8, -3.7, COLUMN - 0.4, 2.2), view(places), velocities, 1.1 + 1.5 * orbit.eccentricity
        )
        self.speed = draw.arrow(
            body,
            lambda: length * state()[1],
            "velocity",
            "$vec(v)$",
            side=lambda: unit(state()[1]) - 0.9 * normal(state()[1]),
            name="velocity",
        )
        far = self.live(lambda: float(np.hypot(*state()[0])) / orbit.apoapsis)
        fast = self.live(lambda: float(np.hypot(*state()[1])) / fastest)
        self.gauges = [
            gauge(draw, self.text("distance"), (COLUMN, 0.9), "ink", far),
            gauge(draw, self.text("speed"), (COLUMN, -0.5), "velocity", fast),
        ]
        self.show(self.sun, self.path, [self.planet, self.speed], seconds=1, stagger=0.3)
        self.t.run(self.period / LAP)
        self.show(self.gauges)
        self.cue(3)
        self.ask = draw.question(self.text("ask"), (COLUMN, -2.0), fit=4.3)
        self.show(self.ask)
        self.finish_lap(0.5)

    def strobe(self) -> None:
        draw, orbit, start = self.draw, self.orbit, self.t()
        flashes = start + self.period * np.arange(FLASHES) / FLASHES
        marks = self.view(orbit.position(flashes))
        self.marks = draw.dot(lambda: marks[flashes <= self.t()], "accent", 0.06, layer=3.5, name="marks")
        self.t.run(self.period / LAP, until=flashes[19] + self.period)
        note = draw.write(self.text("flash", count=FLASHES), (COLUMN, -2.0), "accent", wrap=4.3)
        self.play(appear(self.marks, seconds=0.2), vanish(self.ask))
        self.show(note)
        self.wait(self.t.remaining)
        self.gauges.append([note])

    def triangle(self) -> None:
        draw, view = self.draw, self.view
        position, velocity = self.orbit.state(self.t())
        centre, here = view((0, 0)), view(position)
        step = unit(velocity) * 1.3
        self.play(vanish(self.gauges, self.marks, self.speed), dim(self.path, to=0.45))
        move = [
            draw.vector(here, step, "velocity"),
            draw.vector(centre, here - centre - 0.1 * unit(position), "ink", 4),
        ]
        half = draw.fill([centre, here, here + step], "area", 0.55, name="half")
        sides = draw.line([here + step, centre + step, centre], "area", THIN, dashed=True)
        whole = draw.fill([centre, here, here + step, centre + step], "area", 0.16, name="parallelogram")
        diagonal = draw.line([centre, here + step], "area", MEDIUM)
        names = [
            draw.label("$vec(v) dif t$", here + 0.6 * step, -normal(step), "velocity"),
            draw.label("$vec(r)$", 0.3 * centre + 0.7 * here, normal(centre - here)),
            draw.remark(self.text("enlarged"), (COLUMN, -2.9)),
        ]
        theta, swept = bearing(position), bearing(here + step - centre) % math.tau
        angles = [
            [
                draw.guide([centre, centre + np.array([1.0, 0])]),
                *draw.angle(centre, 0, theta, "$theta$", radius=0.5),
            ],
            draw.angle(centre, theta, swept, "$dif theta$", radius=0.5 * math.dist(here, centre)),
        ]
        lines: list[Part | list[Part]] = [
            draw.write(self.text("swept"), (COLUMN, 1.3), fit=4.3),
            draw.write(
                "$tint(area, dif S_area) = 1/2 norm(vec(r) cross tint(velocity, vec(v) dif t))$",
                (COLUMN, 0.2),
            ),
            draw.result(
                "$tint(area, dif S_area) = 1/2 r^2 dif theta = 1/2 r^2 dot(theta) dif t$",
                (COLUMN + 0.2, -1.35),
                fit=3.9,
            ),
        ]
        self.show([move, names])
        self.show([half, diagonal], lines[0], stagger=0.5)
        self.cue(2)
        self.show(sides, whole, seconds=1.2, stagger=0.6)
        self.show(lines[1])
        self.cue(3)
        self.show(*angles, lines[2], stagger=1.4)
        self.construction = [move, half, sides, whole, diagonal, names, angles, lines]

    def sweep(self) -> None:
        self.play(vanish(self.construction, self.planet), dim(self.path, to=1))
        self.t.set(0.0)
        slices = sectors(
            self.draw, self.orbit, self.view, self.t, self.period / self.p.sectors, self.p.sectors, BARS
        )
        caption = self.draw.write(self.text("bars"), (COLUMN, BARS[3] + 0.3), "muted", size=SMALL)
        clock = self.draw.write("$t = {:.2f} thin T$", (COLUMN, 0.0), values=lambda: self.t() / self.period)
        slow = pace(self.draw, "slow_motion")
        self.show(self.planet, slices, caption, clock, slow)
        self.t.run(self.period / 10, until=self.period)
        self.wait(self.t.remaining)
        self.cue(3)
        self.hide(slow)
        self.cue(4)
        law = self.draw.write(self.text("law"), (COLUMN + 0.2, 1.6), "accent", fit=3.9)
        self.show(law, self.draw.frame(law), stagger=0.3)

    def why(self) -> None:
        """Newton's polygon: straight flights between kicks towards the centre."""
        self.clear_stage()
        draw, orbit = self.draw, KeplerOrbit.from_state((0.72, 0.83), (-0.72, 0.6), 1.0)
        corners = integrate("verlet", orbit, orbit.period / 10, 9).position
        o, (a, b, c) = np.zeros(2), corners[:3]
        ahead, kick, zoom, flight = 2 * b - a, self.dial(0, "kick"), self.dial(0), self.clock()
        close, wide = (
            Window.around(LEFT, o, a, c, ahead, margin=0.45),
            Window.around(LEFT, corners, ahead, margin=0.3),
        )

        def view(places: Points) -> Array:
            return close(places) * (1 - zoom()) + wide(places) * zoom()

        def end() -> Array:
            return points(ahead + kick() * (c - ahead))

        def here() -> Array:
            return points(a + (b - a) * flight() if flight() < 1 else b + (end() - b) * (flight() - 1))

        def wedge(k: int, tip: Callable[[], Array]) -> list[Part]:
            return [
                draw.fill(lambda: view([o, corners[k], tip()]), SHADES[k % 2], 0.36, name="wedge"),
                draw.line(lambda: view([corners[k], tip()]), self.context.colour(SHADES[k % 2])),
                draw.dot(lambda: view(corners[k]), radius=0.06),
            ]

        def push(k: int) -> Part:
            turn = corners[k + 1] - 2 * corners[k] + corners[k - 1]
            return draw.vector(lambda: view(corners[k]), lambda: view(turn) - view(o), "force")

        wedges = (
            wedge(0, lambda: here() if flight() < 1 else b),
            wedge(1, lambda: b if flight() < 1 else here()),
        )
        names = [
            draw.label("$O$", lambda: view(o), "E", gap=0.36, halo=False),
            draw.label("$S_area1$", lambda: view((o + a + b) / 3), halo=False),
            draw.label("$S_area2$", lambda: view((o + b + end()) / 3), halo=False),
        ]
        body = draw.dot(lambda: view(here()), radius=0.11)
        notes = [
            draw.write(self.text(key), (COLUMN, y), role, fit=4.3)
            for key, y, role in (
                ("no_force", 1.5, "ink"),
                ("same_base", 0.95, "muted"),
                ("with_force", -0.3, "force"),
                ("same_height", -0.85, "muted"),
            )
        ]
        ratio = draw.write(
            r"$tint(area_alt, S_area2) \/ tint(area, S_area1) = {:.3f}$",
            (COLUMN, -2.3),
            values=lambda: triangle_area(b, end()) / triangle_area(a, b),
        )
        self.show(draw.star(lambda: view(o)), names[0], wedges, body, notes[0])
        self.cue(2)
        flight.run(0.6, until=2)
        self.wait(flight.remaining)
        self.show(names[1:], notes[1], ratio, stagger=0.3)
        self.cue(3)
        self.show(push(1), notes[2])
        rails = [
            draw.guide(lambda: view([ahead + 0.08 * b, ahead - 1.05 * b]), "ink"),
            draw.guide(lambda: view([b, ahead])),
        ]
        self.show(rails)
        self.play(kick.to(1, 3))
        self.cue(4)
        foot = unit(b) * (c @ unit(b))
        height = [
            draw.line(lambda: view([o, b]), "ink", MEDIUM),
            draw.line(view([c, foot]), "ink", THIN),
            draw.right_angle(view(foot), view(c), view(o), "ink"),
        ]
        self.show(height, notes[3], stagger=0.5)
        self.cue(5)
        self.hide(height[1:], body, seconds=0.4)
        self.play(zoom.to(1, 1.2))
        rest = [[wedge(k, corners[k + 1].copy), push(k)] for k in range(2, len(corners) - 1)]
        self.show(*rest, draw.dot(view(corners[-1]), radius=0.06), seconds=0.5, stagger=0.35)

    def any_force(self) -> None:
        self.clear_stage()
        draw, orbit = self.draw, CentralOrbit(PowerLaw(-1.0, -1.0), (1.0, 0.0), (0.0, 0.5))
        step = 1.5 * orbit.radial_period / self.p.sectors
        rosette = orbit.path(n=700, periods=7)
        view = Window.around(LEFT, rosette, margin=0.1)
        t = self.clock(0.0, "other")
        body = self.live(lambda: view(orbit.position(t())))
        pull = self.live(lambda: 0.8 * orbit.acceleration(t()))
        force = draw.write(self.text("other"), (COLUMN, 1.0), "force", fit=4.3)
        self.show(
            draw.dot(view((0, 0)), "sun", 0.13),
            draw.line(view(rosette), "faint", THIN, layer=0.5),
            draw.line(lambda: [view((0, 0)), body()], "ink", 3),
            draw.dot(body, radius=0.11, name="other body"),
            draw.vector(body, pull, "force"),
            centre_name(draw, view((0, 0)), body, "N", 0.22),
            draw.label("$vec(F)$", lambda: body() + 0.6 * pull(), lambda: -normal(pull()), "force"),
            draw.label("$M$", body, lambda: -pull()),
            force,
            sectors(draw, orbit, view, t, step, self.p.sectors, BARS, numbered=False),
            draw.write(self.text("other_bars"), (COLUMN, BARS[3] + 0.3), "muted", size=SMALL, fit=4.3),
        )
        t.run(step * self.p.sectors / 8, until=step * self.p.sectors)
        self.wait(t.remaining)
        self.cue(3)
        self.hide(force, seconds=0.4)
        self.show(draw.result("$(dif S_area)/(dif t) = 1/2 r^2 dot(theta) = C_area/2$", (COLUMN + 0.2, 1.48)))
        self.cue(4)
        self.show(
            draw.result(r"$C_area = r^2 dot(theta) = tint(momentum, L) \/ m$", (COLUMN + 0.2, 0.15), fit=3.9),
            draw.write(self.text("constant_name"), (COLUMN + 0.2, -0.47), "accent", size=SMALL, fit=3.9),
        )

    def finish_lap(self, phase: float) -> None:
        """Let the planet run on to the next time that it is at `phase` of a period."""
        laps = np.ceil((self.t() + self.t.rate * self.left()) / self.period - phase - 0.1)
        self.t.stop_at(float(laps + phase) * self.period)
        self.wait(self.t.remaining)
