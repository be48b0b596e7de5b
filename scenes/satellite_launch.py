"""The launch exercise: what the turning ground gives, what an orbit costs, and how little a site saves."""

import math

import numpy as np

from course.geometry import Array, Window, arc, bearing, polar, rectangle
from course.globe import ABOVE_POLE, Globe
from course.markup import number, quantity
from course.missions import Launch, craft, energy_unit
from course.values import datum, worked
from physics.satellites import axis_distance, ground_energy, ground_speed, inclined_orbit
from scenes.kit import SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.launch_sites import CENTRE, COLUMN, EDGE, SIZE, LaunchSites
from scenes.kit.part import Part
from scenes.kit.screen import DOT, MEDIUM, THIN

DAY = 8.0  # seconds on screen for one turn of the Earth
ELEVATION = 24  # of the camera, in degrees


class Parameters(Bounded):
    latitude: float = parameter(46, 35, 54, "Latitude of the pad that is compared with Kourou", "°")


class SatelliteLaunch(Clip[Parameters]):
    poster = "circles"

    def construct(self) -> None:
        self.launch = launch = Launch.read(self.context)
        self.day, self.cost = math.tau / launch.rotation, worked(self.context, "launch-energy-kourou")
        self.gain = worked(self.context, "launch-gain-kourou").value
        self.bind(
            z=datum(self.context, "satellite.altitude").math_in("km"),
            m=datum(self.context, "satellite.mass").math,
            share=number(100 * self.gain / self.cost.value, 2),
        )
        self.t, self.elevation = self.clock(-0.07 * self.day, "t"), self.dial(ELEVATION, "elevation")
        self.tell(self.question, self.ground, self.circles, self.latitude, self.climb, self.speed, self.gift)

    def place_sites(self) -> LaunchSites:
        return LaunchSites(
            self.draw, self.launch.sites, lambda: self.launch.rotation * self.t(), self.elevation
        )

    def compare(self, values: list[float], unit: str, role: str) -> list[Part]:
        grown = self.dial(0.0)
        bars = self.sites.bars(values, unit, role, grown)
        self.play(appear(bars, seconds=1.2), grown.to(1, 1.2))
        return bars

    def question(self) -> None:
        self.sites = sites = self.place_sites()
        self.t.run(self.day / 45, until=0.015 * self.day)
        self.show(sites.planet)
        self.show(*zip(sites.pads[::-1], sites.rows[::-1], strict=True), stagger=1.3)
        self.cue(2)
        self.ask = self.draw.write(self.text("ask"), (COLUMN, -2.5), "accent", italic=True, fit=5.5)
        self.show(self.ask)

    def ground(self) -> None:
        launch = self.launch
        self.t.run(self.day / 26)
        self.play(vanish(self.ask), appear(self.sites.arrows))
        self.cue(2)
        self.play(self.elevation.to(90, 2.4))
        self.t.run(self.day / DAY)
        rotation = datum(self.context, "satellite.rotation")
        self.same = self.draw.write(
            self.text("same", rotation=rotation.math), (COLUMN, -2.6), "muted", fit=5.5
        )
        self.show(self.same)
        self.cue(3)
        self.speeds = self.compare(
            [ground_speed(launch.radius, launch.rotation, site.latitude) for site in launch.sites],
            "m/s",
            "velocity",
        )

    def circles(self) -> None:
        self.loop(DAY)

    def latitude(self) -> None:
        draw, launch, sites = self.draw, self.launch, self.sites
        self.t.stop()
        self.play(
            self.elevation.to(0, 1.8), vanish(sites.pads, sites.arrows, sites.rows, self.speeds, self.same)
        )
        angle = self.dial(math.radians(self.p.latitude), "latitude")
        pad = self.live(lambda: CENTRE + polar(SIZE, angle()))
        foot = self.live(lambda: np.array([CENTRE[0], pad()[1]]))
        room = self.live(lambda: 8 * (angle() - 0.45))
        self.show(
            draw.fill(arc(CENTRE, SIZE + 0.01), "background", 0.35, layer=2.6),
            draw.line(CENTRE + np.array([(0, -SIZE - 0.25), (0, SIZE + 0.3)]), "muted", THIN),
            draw.line(CENTRE + np.array([(-SIZE, 0), (SIZE, 0)]), "muted", THIN),
            draw.line(lambda: [CENTRE, pad()], "ink", MEDIUM),
            draw.line(lambda: [foot(), pad()], "accent", name="d"),
            draw.dot(pad, "accent", 0.115),
            draw.line(lambda: arc(CENTRE, 0.8, 0, angle()), "ink", 3),
            draw.label("$lambda$", lambda: CENTRE + polar(1.1, angle() / 2), opacity=room, halo=False),
            draw.label(
                "$R_Earth$",
                lambda: CENTRE + polar(0.74 * SIZE, angle()),
                lambda: polar(1, angle() - math.pi / 2),
                opacity=room,
                halo=False,
            ),
            draw.label("$d$", lambda: 0.6 * foot() + 0.4 * pad(), "N", "accent", gap=0.1),
        )
        lines = draw.column(
            [
                "$tint(accent, d) = R_Earth cos lambda$",
                "$tint(velocity, v) = Omega thin tint(accent, d) = R_Earth Omega cos lambda$",
            ],
            (COLUMN + 0.2, 0, EDGE, 1.5),
            size=0.46,
            gap=0.7,
        )

        def speed() -> float:
            return ground_speed(launch.radius, launch.rotation, angle())

        self.show(lines[0])
        self.show(
            [lines[1], draw.frame(lines[1], role="velocity")],
            draw.write("$lambda = {:.0f}°$", (COLUMN, -1.6), values=lambda: math.degrees(angle())),
            draw.write('$v = {:.0f} "m/s"$', (EDGE, -1.6), "velocity", align="right", values=speed),
            draw.fill(rectangle((COLUMN, -2.3, EDGE, -2.0)), "shade", 1),
            draw.fill(
                lambda: rectangle((COLUMN, -2.3, COLUMN + axis_distance(EDGE - COLUMN, angle()), -2.0)),
                "velocity",
                0.85,
                layer=2,
            ),
        )
        self.cue(2)
        self.play(angle.to(abs(launch.sites[0].latitude), 3))
        self.wait(1)
        self.play(angle.to(math.radians(self.p.latitude), 2))

    def climb(self) -> None:
        """The energy is paid in two steps, which is a way of counting and not a rocket's path."""
        draw, launch = self.draw, self.launch
        self.clear_stage()
        top = 1 + launch.altitude / launch.radius
        self.orbit = inclined_orbit(launch.gm / launch.radius**3, top, phase=math.pi / 2)
        self.flight, self.lifted, self.pushed = (
            self.clock(0.0, "flight"),
            self.dial(0, "lifted"),
            self.dial(0, "pushed"),
        )
        size, low = 2.4 / top, launch.energies(0).potential
        pad = ground_energy(launch.gm, launch.radius, launch.rotation, launch.sites[0].latitude, launch.mass)
        self.levels = levels = Window((COLUMN + 0.5, -2.5, COLUMN + 1.4, 1.75), (0, 1), (low, 0))

        def altitude() -> float:
            return self.lifted() * launch.altitude

        def reached() -> float:
            return pad + launch.energies(altitude()).potential - low

        self.here = here = self.live(
            lambda: size * (1 + altitude() / launch.radius) / top * self.orbit.position(self.flight())[:2]
        )
        self.pad, self.reached = pad, reached
        turn = math.pi / 2 - launch.sites[0].longitude
        self.show(
            earth(
                draw,
                CENTRE,
                size,
                lambda: Globe(ABOVE_POLE, turn + launch.rotation * self.flight()),
                name="planet",
            ),
            draw.line(arc(CENTRE, size * top), "circle", MEDIUM, name="orbit"),
            draw.fill(
                lambda: craft(CENTRE + here(), 0.3, bearing(here()) + math.pi / 2),
                "ink",
                1,
                layer=DOT,
                name="satellite",
            ),
            draw.write(
                "$z = {z}, quad m = {m}$".format(**self.context.bound),
                (CENTRE[0], -3.72),
                align="center",
                size=SMALL,
            ),
        )
        self.cue(2)
        self.show(
            draw.vector(levels((0, low)) - (0, 0.2), (0, 4.8), "muted", 2.6),
            draw.guide([levels((0, 0)), (EDGE, 1.75)]),
            draw.write(self.text("infinity"), (EDGE, 1.9), "muted", align="right", size=SMALL),
            draw.line(levels([(0, pad), (1.1, pad)]), "ink", MEDIUM),
            draw.label("$E_m0$", levels((0, pad)), "W"),
        )
        ground = draw.write(
            self.text("pad", energy=self.joules(pad)), (COLUMN + 1.7, -2.62), "muted", size=SMALL, fit=3.8
        )
        self.show(ground)
        self.cue(3)
        self.show(
            draw.fill(lambda: levels(rectangle((0.2, pad, 1, reached()))), "potential", 0.8, name="climb"),
            seconds=0.2,
        )
        self.play(self.lifted.to(1, 2.4))
        self.rise = max(-2.0, min(0.3, levels((0, (pad + reached()) / 2))[1] - 0.1))
        self.show(self.price("rise", reached() - pad, self.rise, "potential"))

    def joules(self, value: float) -> str:
        """An energy in the same power of ten as the total, so that the sum can be checked by eye."""
        power = math.floor(math.log10(abs(self.cost.value)))
        return f'{value / 10**power:.2f} times 10^({power}) "J"'

    def price(self, key: str, joules: float, y: float, role: str) -> Part:
        return self.draw.write(self.text(key, energy=self.joules(joules)), (COLUMN + 1.7, y), role, fit=3.8)

    def speed(self) -> None:
        draw, levels, start = self.draw, self.levels, self.reached()
        final, speed = worked(self.context, "satellite-energy"), worked(self.context, "satellite-speed")

        def total() -> float:
            return start + (final.value - start) * self.pushed() ** 2

        def velocity() -> Array:
            return polar(1.15 * self.pushed(), bearing(self.here()) + math.pi / 2)

        arrow = draw.vector(lambda: CENTRE + self.here(), velocity, "velocity", name="velocity")
        reading = draw.label(
            f"$v = {speed.math_in('km/s')}$",
            CENTRE + np.array([-0.7, 2.6]),
            "NW",
            "velocity",
            size=SMALL,
            gap=0.08,
        )
        self.show(
            arrow,
            draw.fill(lambda: levels(rectangle((0.2, start, 1, total()))), "kinetic", 0.55, name="push"),
            seconds=0.2,
        )
        self.play(self.pushed.to(1, 2.4))
        y = max(self.rise + 0.6, min(0.9, levels((0, (start + final.value) / 2))[1] - 0.1))
        top = levels((0, final.value))
        self.show(reading, self.price("push", final.value - start, y, "kinetic"))
        self.cue(2)
        self.flight.run(self.orbit.period / 8, until=self.orbit.period)
        self.show(
            draw.line([top, levels((1.1, final.value))], "circle", MEDIUM),
            draw.label("$E_m$", top, "W", "circle"),
        )
        if top[1] < 0.9:
            self.show(
                draw.write(
                    self.text("orbit", energy=self.joules(final.value)),
                    (COLUMN + 1.7, top[1] - 0.1),
                    "circle",
                    size=SMALL,
                    fit=3.8,
                )
            )
        self.cue(3)
        law = draw.write(
            f"$Delta E_m = E_m - E_m0 = {self.cost.math}$",
            (EDGE - 0.2, -3.5),
            "accent",
            align="right",
            fit=5.6,
        )
        self.show(law, draw.frame(law), stagger=0.3)
        self.wait(self.flight.remaining)

    def gift(self) -> None:
        draw, launch = self.draw, self.launch
        self.clear_stage()
        self.elevation.set(ELEVATION)
        self.t.set(0.015 * self.day)
        self.sites = sites = self.place_sites()
        size, unit = energy_unit(launch.gift(0))
        gifts = [launch.gift(site.latitude) for site in launch.sites]
        low, top = -2.65, -2.35
        sliver = (EDGE - COLUMN) * gifts[0] / self.cost.value
        end, foot = sites.bar_end(gifts, 0)
        self.show(
            sites.planet,
            sites.pads,
            draw.fill(rectangle((COLUMN + sliver, low, EDGE, top)), "accent", 0.45, name="total"),
            draw.fill(rectangle((COLUMN, low, COLUMN + sliver, top)), "kinetic", 1, name="sliver"),
            draw.write(
                f"$Delta E_m = {self.cost.math}$", (EDGE, top + 0.16), "accent", align="right", size=SMALL
            ),
        )
        self.wait(1.5)
        cone = [(COLUMN, top), (COLUMN + sliver, top), (end, foot), (COLUMN, foot)]
        zoom = draw.write(
            f"$times {float(f'{(end - COLUMN) / sliver:.2g}'):.10g}$",
            (COLUMN + 0.15, foot - 0.42),
            "kinetic",
            size=SMALL,
        )
        self.show([draw.fill(cone, "kinetic", 0.16), zoom], sites.rows, stagger=0.5)
        self.compare([gift / size for gift in gifts], unit, "kinetic")
        self.cue(2)
        law = draw.write(
            self.text("gain", gain=quantity(self.gain / size, unit)), (COLUMN + 0.2, -3.45), "accent", fit=5.1
        )
        self.show(law, draw.frame(law), stagger=0.3)
        self.cue(3)
        near, flat = (
            arc((0, 0), 1, math.pi, math.tau),
            SIZE * np.array([1, math.sin(math.radians(ELEVATION))]),
        )
        self.show(
            draw.fill(CENTRE - 1.25 * flat * near, "circle", 0.3),
            draw.fill(CENTRE + flat * np.vstack([1.25 * near, near[::-1]]), "circle", 0.3, layer=2.7),
            draw.label(self.text("plane"), CENTRE + np.array([0, -1.45]), "S", size=SMALL, italic=True),
            seconds=1.5,
        )
