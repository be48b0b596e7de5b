"""The launch exercise: what the turning ground gives, what an orbit costs, and how little the site changes."""

import math

import numpy as np

from course.geometry import Array, Perspective, Window, arc, bearing, polar, rectangle
from course.globe import Globe, parallel
from course.markup import number, quantity
from course.missions import Launch, Site, craft, energy_unit
from course.values import datum, worked
from physics.satellites import axis_distance, ground_energy, ground_speed, inclined_orbit
from scenes.kit import SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import DOT, MEDIUM, THIN

CENTRE, SIZE = np.array([-3.45, -0.72]), 2.6
COLUMN, EDGE = 1.0, 6.5
DAY = 8.0  # seconds on screen for one turn of the Earth
ROLES = ("accent", "hyperbola", "momentum")  # of the three sites


class Parameters(Bounded):
    latitude: float = parameter(60, 35, 70, "Latitude from which the pad slides down to that of Kourou", "°")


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
        self.t, self.elevation = self.clock(-0.07 * self.day, "t"), self.dial(24, "elevation")
        self.globe = self.live(lambda: Globe(Perspective(-8, self.elevation()), launch.rotation * self.t()))
        self.tell(self.question, self.ground, self.circles, self.latitude, self.climb, self.speed, self.gift)

    def site(self, site: Site, role: str) -> tuple[list[Part], list[Part]]:
        """A pad with its parallel, and its velocity."""
        draw, globe = self.draw, self.globe
        pad = self.live(lambda: globe().place(site.latitude, site.longitude))

        def here() -> Array:
            return CENTRE + SIZE * globe().view(pad())

        def facing() -> float:
            return float(12 * globe().view.depth(pad()))

        def ring() -> Array:
            return CENTRE + SIZE * Globe(Perspective(-8, self.elevation())).split(parallel(site.latitude))[0]

        def velocity() -> Array:
            return 1.25 * globe().view(np.cross((0, 0, 1), pad()))

        return [
            draw.line(ring, self.context.colour(role), MEDIUM, name="parallel"),
            draw.dot(here, "background", 0.15, opacity=facing),
            draw.dot(here, role, 0.115, opacity=facing, name=site.name),
        ], [draw.vector(here, velocity, "velocity", opacity=facing, name=f"{site.name} velocity")]

    def sites(self) -> None:
        made = [self.site(site, role) for site, role in zip(self.launch.sites, ROLES, strict=True)]
        self.pads, self.arrows = [pad for pad, _ in made], [arrow for _, arrow in made]
        self.planet = earth(self.draw, CENTRE, SIZE, self.globe, pale=0.42)

    def names(self) -> list[list[Part]]:
        """The three sites, from the top row down: Baikonur, Cape Canaveral, Kourou."""
        return [
            [
                self.draw.write(self.text(site.name), (COLUMN, _row(k)), ROLES[k]),
                self.draw.write(
                    f"$lambda = {quantity(math.degrees(site.latitude), '°')}$", (EDGE, _row(k)), "muted", align="right", size=SMALL
                ),
            ]
            for k, site in enumerate(self.launch.sites)
        ]

    def bars(self, values: list[float], unit: str, role: str) -> list[list[Part]]:
        """A bar under each site's name, all to one scale."""
        grown = self.dial(0.0)

        def bar(k: int) -> list[Part]:
            end, y = COLUMN + 3.9 * values[k] / max(values), _row(k) - 0.55
            return [
                self.draw.fill(lambda: rectangle((COLUMN, y, COLUMN + (end - COLUMN) * grown(), y + 0.3)), role, 0.85, name="bar"),
                self.draw.write(f"${quantity(values[k], unit)}$", (end + 0.15, y + 0.03), role, size=SMALL, fit=1.9),
            ]

        bars = [bar(k) for k in range(len(values))]
        self.play(appear(bars, seconds=1.2), grown.to(1, 1.2))
        return bars

    def question(self) -> None:
        self.sites()
        self.rows = self.names()
        self.t.run(self.day / 90, until=0.035 * self.day)
        self.show(self.planet)
        self.show(*([pad, row] for pad, row in zip(self.pads[::-1], self.rows[::-1], strict=True)), stagger=1.3)
        self.cue(2)
        self.ask = self.draw.write(self.text("ask"), (COLUMN, -3.1), "accent", italic=True, fit=5.5)
        self.show(self.ask)

    def ground(self) -> None:
        launch = self.launch
        self.t.run(self.day / DAY)
        self.play(vanish(self.ask), appear(self.arrows))
        self.wait(2)
        self.play(self.elevation.to(90, 3))
        self.cue(3)
        self.speeds = self.bars(
            [ground_speed(launch.radius, launch.rotation, site.latitude) for site in launch.sites], "m/s", "velocity"
        )

    def circles(self) -> None:
        self.loop(DAY)

    def latitude(self) -> None:
        draw, launch = self.draw, self.launch
        self.t.stop()
        self.play(vanish(self.pads, self.arrows, self.rows, self.speeds), self.elevation.to(0, 1.8))
        angle = self.dial(math.radians(self.p.latitude), "latitude")
        pad = self.live(lambda: CENTRE + polar(SIZE, angle()))
        foot = self.live(lambda: np.array([CENTRE[0], pad()[1]]))
        self.show(
            draw.fill(arc(CENTRE, SIZE + 0.01), "background", 0.55, layer=2.6),
            draw.line(CENTRE + np.array([(0, -SIZE - 0.25), (0, SIZE + 0.3)]), "muted", THIN),
            draw.line(CENTRE + np.array([(-SIZE, 0), (SIZE, 0)]), "muted", THIN),
            draw.line(lambda: [CENTRE, pad()], "ink", MEDIUM),
            draw.line(lambda: [foot(), pad()], "accent", name="d"),
            draw.dot(pad, "accent", 0.115),
            draw.line(lambda: arc(CENTRE, 0.9, 0, angle()), "ink", 3),
            draw.label("$lambda$", lambda: CENTRE + polar(1.2, angle() / 2), opacity=lambda: 8 * (angle() - 0.42)),
            draw.label("$R_Earth$", lambda: CENTRE + polar(0.72 * SIZE, angle()), lambda: polar(1, angle() - 1.57)),
            draw.label("$d$", lambda: (foot() + pad()) / 2, "N", "accent"),
        )
        lines = draw.column(
            ["$tint(accent, d) = R_Earth cos lambda$", "$tint(velocity, v) = Omega thin tint(accent, d) = R_Earth Omega cos lambda$"],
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
                lambda: rectangle((COLUMN, -2.3, COLUMN + axis_distance(EDGE - COLUMN, angle()), -2.0)), "velocity", 0.85, layer=2
            ),
        )
        self.cue(2)
        self.play(angle.to(abs(launch.sites[0].latitude), 3.6))

    def climb(self) -> None:
        """The energy is paid in two steps, which is a way of counting and not a rocket's path."""
        draw, launch = self.draw, self.launch
        self.clear_stage()
        top = 1 + launch.altitude / launch.radius
        self.orbit = inclined_orbit(launch.gm / launch.radius**3, top, phase=math.pi / 2)
        self.flight, self.lifted, self.pushed = self.clock(0.0, "flight"), self.dial(0, "lifted"), self.dial(0, "pushed")
        size, low = 2.3 / top, launch.energies(0).potential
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
        pole = Perspective(-90, 90)
        turn = math.pi / 2 - launch.sites[0].longitude
        self.show(
            earth(draw, CENTRE, size, lambda: Globe(pole, turn + launch.rotation * self.flight()), name="planet"),
            draw.line(arc(CENTRE, size * top), "circle", MEDIUM, name="orbit"),
            draw.fill(lambda: craft(CENTRE + here(), 0.3, bearing(here()) + math.pi / 2), "ink", 1, layer=DOT, name="satellite"),
            draw.write("$z = {z}, quad m = {m}$".format(**self.context.bound), (CENTRE[0], -3.7), align="center", size=SMALL),
            draw.vector(levels((0, low)) - (0, 0.2), (0, 4.8), "muted", 2.6),
            draw.guide([levels((0, 0)), (EDGE, 1.75)]),
            draw.write(self.text("infinity"), (EDGE, 1.9), "muted", align="right", size=SMALL),
            draw.line(levels([(0, pad), (1.1, pad)]), "ink", MEDIUM),
            draw.label("$E_m0$", levels((0, pad)), "W"),
        )
        ground = draw.write(self.text("pad", energy=quantity(pad, "J")), (COLUMN + 1.7, -2.62), "muted", size=SMALL, fit=3.8)
        self.show(ground)
        self.cue(3)
        self.show(draw.fill(lambda: levels(rectangle((0.2, pad, 1, reached()))), "potential", 0.8, name="climb"), seconds=0.2)
        self.play(self.lifted.to(1, 2.4))
        self.rise = max(-2.0, min(0.3, levels((0, (pad + reached()) / 2))[1] - 0.1))
        self.show(self.price("rise", reached() - pad, self.rise, "potential"))

    def price(self, key: str, joules: float, y: float, role: str) -> Part:
        return self.draw.write(self.text(key, energy=quantity(joules, "J")), (COLUMN + 1.7, y), role, fit=3.9)

    def speed(self) -> None:
        draw, levels, start = self.draw, self.levels, self.reached()
        final, speed = worked(self.context, "satellite-energy"), worked(self.context, "satellite-speed")

        def total() -> float:
            return start + (final.value - start) * self.pushed() ** 2

        def velocity() -> Array:
            return polar(1.6 * self.pushed(), bearing(self.here()) + math.pi / 2)

        arrow = draw.vector(lambda: CENTRE + self.here(), velocity, "velocity", name="velocity")
        reading = draw.label(f"$v = {speed.math_in('km/s')}$", CENTRE + np.array([-0.4, 2.45]), "NW", "velocity", size=SMALL, gap=0.08)
        self.show(arrow, draw.fill(lambda: levels(rectangle((0.2, start, 1, total()))), "kinetic", 0.8, name="push"), seconds=0.2)
        self.play(self.pushed.to(1, 2.4))
        y = max(self.rise + 0.6, min(0.9, levels((0, (start + final.value) / 2))[1] - 0.1))
        top = levels((0, final.value))
        self.show(reading, self.price("push", final.value - start, y, "kinetic"))
        self.cue(2)
        self.flight.run(self.orbit.period / 8, until=self.orbit.period)
        self.show(draw.line([top, levels((1.1, final.value))], "circle", MEDIUM), draw.label("$E_m$", top, "W", "circle"))
        if top[1] < 0.9:
            self.show(draw.write(self.text("orbit", energy=final.math), (COLUMN + 1.7, top[1] - 0.1), "circle", size=SMALL, fit=3.8))
        self.cue(3)
        law = draw.write(f"$Delta E_m = E_m - E_m0 = {self.cost.math}$", (EDGE - 0.2, -3.5), "accent", align="right", fit=5.6)
        self.show(law, draw.frame(law), stagger=0.3)
        self.wait(self.flight.remaining)

    def gift(self) -> None:
        draw, launch = self.draw, self.launch
        self.clear_stage()
        self.elevation.set(24)
        self.t.set(-0.06 * self.day)
        self.sites()
        size, unit = energy_unit(launch.gift(0))
        self.t.run(self.day / 200, until=0.03 * self.day)
        self.show(self.planet, self.pads, self.arrows, self.names(), draw.write(self.text("gifts"), (COLUMN, 2.0), "kinetic", fit=5.5))
        self.bars([launch.gift(site.latitude) / size for site in launch.sites], unit, "kinetic")
        self.cue(2)
        law = draw.write(self.text("gain", gain=quantity(self.gain / size, unit)), (COLUMN + 0.2, -3.3), "accent", fit=5.1)
        self.show(law, draw.frame(law), stagger=0.3)


def _row(index: int) -> float:
    return -1.5 + 1.3 * index
