"""The launch exercise: what the turning ground gives, what an orbit costs, and how little a site saves."""

import math

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe
from course.examples.missions import Launch, craft, energy_unit
from course.geometry import Array, Perspective, arc, bearing, points, polar, rectangle
from course.typesetting.markup import number, quantity
from course.values import datum, worked
from physics.satellites import axis_distance, ground_speed, inclined_orbit
from scenes.kit import SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import DOT, MEDIUM, THIN
from scenes.props.satellite_launch.launch_budget import Well, tiles
from scenes.props.satellite_launch.launch_sites import CENTRE, COLUMN, EDGE, SIZE, LaunchSites

LEDGER = 1.95  # where the formulas beside the well start
DAY = 4.8  # seconds on screen for one turn of the Earth
ELEVATION = 24  # of the camera, in degrees
PLANET, ORBIT = points((-5.1, -0.6)), 1.3  # the centre and the radius of the orbit beside the well


class Parameters(Bounded):
    latitude: float = parameter(46, -90, 90, "Latitude of the pad that is compared with Kourou", "°")


class SatelliteLaunch(Clip[Parameters]):
    poster = "circles"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.launch = launch = Launch.read(self.context)
        self.day, self.cost = math.tau / launch.rotation, worked(self.context, "launch-energy-kourou")
        self.gain = worked(self.context, "launch-gain-kourou").value
        self.bind(
            z=datum(self.context, "satellite.altitude").math_in("km"),
            m=datum(self.context, "satellite.mass").math,
            share=number(100 * self.gain / self.cost.value, 2),
            gift=number(100 * launch.gift(launch.sites[0].latitude) / self.cost.value, 2),
        )
        self.t, self.elevation = self.clock(0.015 * self.day, "t"), self.dial(ELEVATION, "elevation")
        self.chosen = self.dial(0.0, "chosen")
        self.tell(
            self.question,
            self.ground,
            self.circles,
            self.latitude,
            self.climb,
            self.speed,
            self.gift,
            self.plane,
        )

    def place_sites(self) -> LaunchSites:
        return LaunchSites(
            self.draw, self.launch.sites, lambda: self.launch.rotation * self.t(), self.elevation, self.chosen
        )

    def compare(self, values: list[float], unit: str, role: str, digits: int = 3) -> list[Part]:
        grown = self.dial(0.0)
        bars = self.sites.bars(values, unit, role, grown, digits)
        self.play(appear(bars, seconds=1.2), grown.to(1, 1.2))
        return bars

    def question(self) -> None:
        self.sites = sites = self.place_sites()
        self.show(sites.planet)
        self.show(*zip(sites.pads[::-1], sites.rows[::-1], strict=True), stagger=1.3)
        self.cue(2)
        self.ask = self.draw.question(self.text("ask"), (COLUMN, -2.5), fit=5.5)
        self.show(self.ask)

    def ground(self) -> None:
        launch = self.launch
        self.t.run(self.day / 26, until=self.t() + 2.8 * self.day / 26)
        self.play(vanish(self.ask), appear(self.sites.arrows))
        self.cue(2)
        self.play(self.elevation.to(90, 1.6))
        self.t.run(self.day / DAY, until=self.t() + self.day)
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
        self.chosen.set(1.0)

    def circles(self) -> None:
        self.loop(DAY)
        self.t.run(self.day / DAY)

    def latitude(self) -> None:
        draw, launch, sites = self.draw, self.launch, self.sites
        self.t.stop()
        self.play(
            self.elevation.to(0, 1.2), vanish(sites.pads, sites.arrows, sites.rows, self.speeds, self.same)
        )
        # The triangle is named where it is open enough to be read.
        angle = self.dial(
            math.radians(math.copysign(np.clip(abs(self.p.latitude), 35, 55), self.p.latitude)), "latitude"
        )
        north = math.copysign(1, self.p.latitude)
        pad = self.live(lambda: CENTRE + polar(SIZE, angle()))
        foot = self.live(lambda: np.array([CENTRE[0], pad()[1]]))
        self.show(
            draw.fill(arc(CENTRE, SIZE + 0.01), "background", 0.35, layer=2.6),
            draw.line(CENTRE + np.array([(0, -SIZE - 0.25), (0, SIZE + 0.3)]), "muted", THIN),
            draw.line(CENTRE + np.array([(-SIZE, 0), (SIZE, 0)]), "muted", THIN),
            draw.line(lambda: [CENTRE, pad()], "ink", MEDIUM),
            draw.line(lambda: [foot(), pad()], "accent", name="d"),
            draw.dot(pad, "accent", 0.115),
            draw.line(lambda: arc(CENTRE, 0.8, 0, angle()), "ink", 3),
            draw.label(
                "$lambda$",
                lambda: CENTRE + polar(0.8, angle() / 2),
                lambda: polar(1, angle() / 2),
                halo=False,
            ),
            draw.label(
                "$R_Earth$",
                lambda: CENTRE + polar(0.74 * SIZE, angle()),
                lambda: polar(1, angle() - north * math.pi / 2),
                halo=False,
            ),
            draw.label("$d$", lambda: 0.6 * foot() + 0.4 * pad(), (0, north), "accent", gap=0.1, halo=False),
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
            draw.write("$lambda = {:.1f}°$", (COLUMN, -1.6), values=lambda: math.degrees(angle())),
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
        self.play(angle.to(launch.sites[0].latitude, 3))
        self.wait(1)
        self.play(angle.to(math.radians(self.p.latitude), 2))

    def climb(self) -> None:
        """The energy is paid in two steps, which is a way of counting and not a rocket's path."""
        draw, launch = self.draw, self.launch
        self.clear_stage()
        top = 1 + launch.altitude / launch.radius
        self.orbit = inclined_orbit(launch.gm / launch.radius**3, top, phase=math.pi / 2)
        self.flight = self.clock(0.0, "flight")
        lifted, self.pushed = self.dial(0, "lifted"), self.dial(0, "pushed")
        self.well = well = Well(draw, launch, (-2.4, -2.7, 1.5, 1.85), lifted, self.pushed)

        def here() -> Array:
            share = (1 + lifted() * (top - 1)) / top
            return share * ORBIT / top * self.orbit.position(self.flight())[:2]

        self.here = self.live(here)
        globe = Globe(ABOVE_POLE, math.pi / 2 - launch.sites[0].longitude)
        self.show(
            earth(draw, PLANET, ORBIT / top, globe, name="planet"),
            draw.line(arc(PLANET, ORBIT), "circle", MEDIUM, name="orbit"),
            draw.fill(
                lambda: craft(PLANET + here(), 0.26, bearing(here()) + math.pi / 2),
                "ink",
                1,
                layer=DOT,
                name="satellite",
            ),
            draw.write(self.text("mass"), (PLANET[0], -3.0), align="center", size=SMALL, fit=3.1),
            draw.write(self.text("height"), (PLANET[0], -3.5), align="center", size=SMALL, fit=3.1),
        )
        self.cue(2)
        self.show(well.scenery, seconds=1.2)
        self.show(well.bead, well.level(well.pad, "$E_m0$", "ink"))
        self.cue(3)
        self.earlier = [
            self.entry(r"$tint(kinetic, E_c0) = m (R_Earth Omega cos lambda)^2 \/ 2$", 1.9),
            self.entry("$E_m0 = tint(kinetic, E_c0) - (G M_Earth m)/R_Earth$", 1.1),
            self.entry("$E_p (z) = -(G M_Earth m)/(R_Earth + z)$", 0.1, "potential"),
        ]
        self.show(*self.earlier[:2], stagger=0.8)
        self.cue(4)
        self.show(well.climb, self.earlier[2], seconds=0.4)
        self.play(lifted.to(1, 2.8))
        self.show(self.price("rise", well.pad, well.high, "potential"))

    def entry(self, text: str, y: float, role: str = "ink") -> Part:
        """A line of the account, beside the well."""
        return self.draw.write(text, (LEDGER, y), role, size=0.34, fit=EDGE - LEDGER)

    def price(self, key: str, low: float, high: float, role: str) -> list[Part]:
        return self.well.step(low, high, self.text(key, energy=self.well.joules(high - low)), role)

    def speed(self) -> None:
        draw, well, speed = self.draw, self.well, worked(self.context, "satellite-speed")

        def velocity() -> Array:
            return polar(0.9 * self.pushed(), bearing(self.here()) + math.pi / 2)

        arrow = draw.vector(lambda: PLANET + self.here(), velocity, "velocity", name="velocity")
        self.play(dim(self.earlier, to=0.35, seconds=1.2))
        self.show(arrow, well.push, seconds=0.2)
        self.play(self.pushed.to(1, 2.8))
        self.flight.run(self.orbit.period / 8, until=self.orbit.period)
        self.show(
            draw.write(
                "$v = sqrt((G M_Earth)/(R_Earth + z))$",
                (PLANET[0], 1.5),
                "velocity",
                align="center",
                size=SMALL,
            ),
            draw.write(
                f"$v = {speed.math_in('km/s')}$", (PLANET[0], -2.5), "velocity", align="center", size=SMALL
            ),
        )
        self.cue(2)
        self.show(
            self.entry(self.text("push_cost"), -0.8, "kinetic"),
            self.entry(f"$= {well.joules(*well.kinetic)}$", -1.3, "kinetic"),
            self.price("push", well.high, well.final, "kinetic"),
            stagger=1.0,
        )
        self.cue(3)
        self.show(
            well.level(well.final, "$E_m$", "circle"),
            self.entry(
                f"$E_m = -(G M_Earth m)/(2 (R_Earth + z)) = {well.joules(well.final)}$",
                -2.2,
                "circle",
            ),
        )
        self.cue(4)
        law = draw.write(
            f"$Delta E_m = E_m - E_m0 = {well.joules(self.cost.value)}$",
            (2.15, -3.43),
            "accent",
            align="center",
        )
        self.show(law, draw.frame(law), stagger=0.3)
        self.wait(self.flight.remaining)

    def gift(self) -> None:
        draw, launch = self.draw, self.launch
        self.clear_stage()
        size, unit = energy_unit(launch.gift(0))
        gifts = [launch.gift(site.latitude) for site in launch.sites]
        count, corner = self.cost.value / gifts[0], points((-6.3, -2.9))
        whole, one = tiles(draw, count, corner, 4.6)
        self.show(self.sites.rows)
        self.compare(
            [gift / size for gift in gifts], unit, "kinetic", 4
        )  # so that the gain is their difference
        self.cue(2)
        named = self.text("tile", count=f"{float(f'{count:.2g}'):.10g}")
        self.show(
            one,
            draw.vector(corner + np.array([0.12, -0.7]), (0, 0.62), "kinetic", 3),
            draw.write(named, corner + np.array([0.35, -0.7]), "kinetic", fit=5.6),
        )
        self.wait(0.8)
        self.show(
            whole,
            draw.write(
                f"$Delta E_m = {self.well.joules(self.cost.value)}$", (corner[0] + 0.65, 1.9), "accent"
            ),
            seconds=1.6,
        )
        self.cue(3)
        law = draw.write(
            self.text("gain", gain=quantity(self.gain / size, unit, 4)),
            (COLUMN + 0.2, -2.6),
            "accent",
            fit=5.1,
        )
        self.show(law, draw.frame(law), stagger=0.3)

    def plane(self) -> None:
        """From the side, where the equator and each orbit are seen edge on."""
        draw, sites, size = self.draw, self.sites, 2.2
        self.clear_stage(sites.rows)
        equator = CENTRE + np.array([(-3.2, 0), (3.2, 0)])
        self.show(
            earth(draw, CENTRE, size, Globe(Perspective(-20, 0)), pale=0.6),
            draw.line(equator, "circle", MEDIUM),
            draw.label(
                self.text("plane"), CENTRE + np.array([1.35, 0]), "S", "circle", size=SMALL, halo=True
            ),
            draw.write(self.text("edge_on"), (-6.5, -3.6), "muted", size=SMALL),
        )
        self.show(*(sites.edge_on(site, size) for site in self.launch.sites[::-1]), stagger=1.2)
        law = draw.write(self.text("tilt"), (COLUMN + 0.2, -2.6), "accent", fit=5.1)
        self.show(law, draw.frame(law), stagger=0.3)
