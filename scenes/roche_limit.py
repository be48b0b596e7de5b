"""The Roche limit: the two pulls on a pebble meet, and Kepler's third law spreads the rubble into a ring."""

import math
from typing import Self

import numpy as np
from numpy.typing import NDArray
from pydantic import model_validator

from course.drawing.shapes import rounded
from course.examples.missions import kilometres
from course.examples.tides import rubble
from course.geometry import Array, Window, arc, points, polar
from course.messages import tr
from course.typesetting.markup import number, quantity
from physics import KeplerOrbit
from physics.bodies import SATURN, SATURN_RINGS
from physics.satellites import circular_speed, impact_time, surface_gravity
from physics.tides import Swarm, roche_fluid, roche_mass_ratio, roche_rigid, tidal_term
from scenes.kit import SMALL, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.roche_limit.saturn import MIMAS, mimas, saturn, tilted

# The unit of length is the Roche limit, and the planet has GM = 1.
START = 1.5
PLANET, SCALE = np.array([-3.6, -0.55]), 1.85  # on the screen
LENS, ENLARGED = np.array([4.3, 0.85]), 1.4  # the moon's close-up, and its radius
SHIFT = np.array([-0.9, -1.4])  # of the close-up, to make room as it stretches
ARROW = 1.15  # the drawn length of its surface gravity
GRAPH = Window((1.7, -3.0, 6.2, -0.95), (0, 1.6), (0, 1.6))
COLUMN = 1.0
ICE = 900.0  # kg/m³


class Parameters(Bounded):
    size: float = parameter(0.065, 0.02, 0.2, "Radius of the moon, in Roche limits")
    density_ratio: float = parameter(3.0, 0.7, 12.0, "Density of the planet over that of the moon")
    pebbles: int = parameter(400, 20, 2000, "Number of pebbles")

    @property
    def planet(self) -> float:
        """Its radius. At equal radii, mass goes as density."""
        return 1 / roche_rigid(self.density_ratio, 1.0, 1.0)

    @model_validator(mode="after")
    def _reaches_its_limit(self) -> Self:
        if self.planet + self.size >= 0.99:
            raise ValueError(
                tr("The moon would touch the planet before its limit. Lower size, or raise density_ratio")
            )
        return self


class RocheLimit(Clip[Parameters]):
    poster = "limit"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.release = max(0.9, (1 + self.p.planet + self.p.size) / 2)
        self.pile = rubble(self.p.pebbles)
        self.gravity = surface_gravity(roche_mass_ratio(self.p.size, 1.0), self.p.size)
        self.distance, self.zoom = self.dial(START, "distance"), self.dial(SCALE, "zoom")
        self.days, self.t = self.clock(0.0), self.clock(0.0, "t")
        self.tell(self.question, self.pebble, self.approach, self.limit, self.breakup, self.ring, self.answer)

    def view(self, places: Array) -> Array:
        return points(PLANET + self.zoom() * places)

    def lift(self, distance: float) -> float:
        """The tide over the moon's own gravity."""
        return tidal_term(1.0, distance, self.p.size) / self.gravity

    def question(self) -> None:
        self.days.run(MIMAS.period / 30, start=-0.25 * MIMAS.period)
        self.show(saturn(self.draw), mimas(self.draw, self.days), seconds=1)
        self.show(self.pointer(self.text("rings"), polar(np.mean(SATURN_RINGS[1]), 2.9), "ink"))
        self.show(self.pointer(self.text("moons"), polar(MIMAS.periapsis, 0.75), "ink"))

    def pebble(self) -> None:
        self.clear_stage()
        self.days.stop()
        draw, size, spot = self.draw, self.p.size, LENS - (ENLARGED, 0)
        moon = self.live(lambda: self.view(polar(self.distance(), 0.0)))
        planet = self.p.planet
        self.planet = draw.ball(PLANET, lambda: planet * self.zoom(), "planet", name="planet")
        self.moon = [
            draw.line(lambda: self.view(arc((0, 0), self.distance())), "faint", THIN, layer=GUIDE),
            draw.ball(moon, size * SCALE, "moon", name="moon"),
        ]
        self.names = [
            draw.label("$M_i$", PLANET, "N", "on_planet", gap=0.12, pinned=True),
            draw.line(lambda: [PLANET, moon()], "faint", MEDIUM, layer=2.6),
            draw.dot(PLANET, "faint", 0.06),
            draw.label(
                "$D_i$",
                lambda: (moon() + PLANET + (SCALE * (planet - size), 0)) / 2,
                "N",
                size=SMALL,
                halo=False,
            ),
        ]
        self.grain = 0.8 * ENLARGED / math.sqrt(self.p.pebbles)
        self.heap = draw.dot(LENS + ENLARGED * self.pile, "moon", self.grain, opacity=0.3, layer=2)
        self.close_up = [
            draw.guide(lambda: [moon(), LENS + polar(ENLARGED, 1.85)], "faint"),
            draw.guide(lambda: [moon(), LENS + polar(ENLARGED, -1.45)], "faint"),
            draw.write(self.text("heap"), (2.9, 2.05), "moon", size=SMALL, align="right"),
        ]
        self.note = self.remark("follow")
        self.show([self.planet, self.moon, self.note], [self.close_up, self.heap], stagger=1.6)
        self.cue(2)
        self.show(self.names)
        self.cue(3)
        name = draw.label(
            self.text("hold"), np.add(spot, (0.35, 0.2)), "NE", "field", halo=True, gap=0.1, pinned=True
        )
        name.whole()
        x0, y0, x1, y1 = name.bounds
        hold = [
            draw.fill(rounded((x0 - 0.1, y0 - 0.08, x1 + 0.1, y1 + 0.08), 0.1), "background", 0.9, layer=2.1),
            draw.dot(spot, radius=0.1),
            draw.vector(spot, (ARROW, 0), "field", 7, name="hold"),
            name,
        ]
        self.show(hold)
        self.cue(4)
        lift = [
            draw.vector(spot, lambda: (-ARROW * self.lift(self.distance()), 0), "tide", 7, name="lift"),
            draw.label(self.text("lift"), np.add(spot, (-0.1, -0.12)), "SW", "tide", gap=0.1),
        ]
        self.show(lift)
        self.close_up += [*hold, *lift]

    def approach(self) -> None:
        draw = self.draw

        def curve() -> Array:
            return GRAPH([(each, self.lift(each)) for each in np.linspace(START, self.distance(), 30)])

        self.graph = [
            *draw.axes(GRAPH, "", "")[:2],
            draw.label("$D_i$", GRAPH((1.6, 0)), "S", size=SMALL),
            draw.line(GRAPH([(0, 1), (1.6, 1)]), "field", name="gravity"),
            draw.label(r"$G M_Moon \/ R_Moon^2$", GRAPH((0.03, 1)), "NE", "field", size=SMALL),
            draw.dot(lambda: GRAPH((self.distance(), 1)), "field"),
            draw.line(curve, "tide", name="tide"),
            draw.dot(lambda: GRAPH((self.distance(), self.lift(self.distance()))), "tide"),
        ]
        self.show(self.graph)
        self.play(self.distance.to(1.3, self.left(1)))
        self.cue(2)
        law = draw.label(r"$2 G M_i R_Moon \/ D_i^3$", GRAPH((1.08, 0.4)), "W", "tide", size=SMALL, gap=0)
        self.graph.append(law)
        self.play(self.distance.to(1, 5.5), appear(law))

    def limit(self) -> None:
        draw = self.draw
        self.boundary = draw.line(
            lambda: self.view(arc((0, 0), 1.0)), "tide", MEDIUM, dashed=True, layer=2.2, name="limit"
        )
        name = draw.label(self.text("limit"), self.view(polar(1.0, math.pi / 2)), "N", "tide")
        crossing = draw.dot(GRAPH((1, 1)), "ink", 0.13, layer=5.1)
        self.show(crossing, [self.boundary, name], stagger=0.8, seconds=1.2)
        self.cue(2)
        self.hide(self.graph, crossing)
        balance = draw.write(
            "$tint(tide, (2 G M_i R_Moon)/d^3) = tint(field, (G M_Moon)/R_Moon^2)$",
            (0.55, -2.45),
            align="center",
        )
        result = draw.write(r"$d = R_Moon ((2 M_i)/M_Moon)^(1\/3)$", (4.4, -2.45), align="center")
        box = draw.frame(result)
        self.show(balance, [result, box], stagger=1.8)
        self.graph = [balance, result, *box, name]

    def breakup(self) -> None:
        draw, size, release = self.draw, self.p.size, self.release
        self.play(self.distance.to(release, 2), vanish(self.graph, self.names))
        self.cue(2)
        self.orbit = KeplerOrbit.from_elements(release, 0.0)
        starts, velocity = size * self.pile + (release, 0), (0, circular_speed(1.0, release))
        swarm = Swarm(starts, velocity, 1.0)
        self.orbits = [KeplerOrbit.from_state(start, velocity, 1.0) for start in starts]
        self.impacts = np.array([impact_time(orbit, self.p.planet) for orbit in self.orbits])
        places = self.live(lambda: swarm.positions(self.t()))
        inner, shrink = self.pile[:, 0] < 0, self.dial(0.0)

        def aloft(half: NDArray[np.bool_]) -> NDArray[np.bool_]:
            """Those that have not fallen onto the planet."""
            return half & (self.impacts > self.t())

        def enlarged() -> Array:
            gain = ENLARGED / size * (1 - 0.15 * shrink())
            return points(LENS + shrink() * SHIFT + gain * (places() - self.orbit.position(self.t())))

        self.lens = [
            draw.dot(lambda: enlarged()[aloft(inner)], "area_alt", 0.8 * self.grain),
            draw.dot(lambda: enlarged()[aloft(~inner)], "area", 0.8 * self.grain),
        ]
        self.rubble = [
            draw.dot(lambda: self.view(places()[aloft(inner)]), "area_alt", 0.027, name="inner"),
            draw.dot(lambda: self.view(places()[aloft(~inner)]), "area", 0.027, name="outer"),
        ]
        self.hide(self.close_up, self.note, seconds=0.4)
        self.note = self.remark("free")
        self.play(vanish(self.heap, self.moon), appear(self.lens, self.rubble, self.note))
        self.play(
            self.zoom.to(min(2.55, 2.85 / max(orbit.apoapsis for orbit in self.orbits)), 1.2),
            shrink.to(1, 1.2),
        )
        outline = [
            draw.guide(arc(LENS + SHIFT, 0.85 * ENLARGED)),
            draw.write(self.text("close_up"), (LENS[0] + SHIFT[0], 1.4), "muted", align="center"),
            draw.write(self.text("near_half"), (1.9, -2.5), "area_alt", size=SMALL, align="center"),
            draw.write(self.text("far_half"), (4.9, -2.5), "area", size=SMALL, align="center"),
        ]
        self.lens += outline
        self.show(outline, seconds=0.4)
        self.t.run(self.orbit.period / 30, until=0.16 * self.orbit.period)
        self.wait(self.t.remaining)

    def ring(self) -> None:
        draw, period = self.draw, self.orbit.period
        self.play(vanish(self.lens), dim(self.boundary, to=0.5))
        self.t.run(period / 6)
        law = draw.write("$T^2 prop a^3$", (COLUMN, 1.4), size=0.5)
        lasting = [
            orbit for orbit, impact in zip(self.orbits, self.impacts, strict=True) if math.isinf(impact)
        ]
        first, *_, last = sorted(lasting, key=lambda orbit: orbit.period)
        counts = [self.follow(first, "inner", "area_alt", 0.2), self.follow(last, "outer", "area", -1.5)]
        closed = max(5.5 * period, 2.3 / (1 / first.period - 1 / last.period))
        self.show(*counts, law, stagger=1.2)
        self.cue(2)
        self.t.run(max(period / 2, closed / 14), until=closed)
        self.show(draw.remark(self.text("faster"), (COLUMN, -3.0)))
        self.wait(self.t.remaining)

    def answer(self) -> None:
        self.clear_stage()
        self.show(saturn(self.draw))
        ice = SATURN.density, ICE, SATURN.radius
        near, limit = roche_rigid(*ice), roche_fluid(*ice)
        sphere = self.text("sphere", factor=number(roche_rigid(1, 1, 1)), limit=kilometres(near, 2))
        fluid = self.text("fluid", factor=number(roche_fluid(1, 1, 1)), limit=kilometres(limit, 2))
        densities = [quantity(density, "kg/m3") for density in ice[:2]]
        planet = self.text("saturn_data", radius=kilometres(SATURN.radius, 3), density=densities[0])
        self.show(
            self.draw.write(planet, (-6.4, -1.45), "planet", size=0.27),
            self.draw.write(self.text("ice_data", density=densities[1]), (4.4, -1.75), "moon", size=0.27),
            self.draw.write(sphere, (-6.4, -3.0), "tide", size=SMALL, fit=5),
        )
        self.wait(self.left(1) / 2)
        self.show(self.circle(near, "tide", "sphere limit"))
        self.cue(2)
        self.show(self.circle(limit, "surface", "fluid limit"), seconds=2)
        self.cue(3)
        words = self.text("ice", limit=kilometres(limit, 2))
        self.show(
            self.draw.result(fluid, (1.5, -3.0), "surface", role="surface", size=SMALL, fit=5),
            self.pointer(words, polar(limit, 2.95), "surface"),
        )
        self.cue(4)
        edge = SATURN_RINGS[-1][1]
        words = self.text("edge", edge=kilometres(edge, 3))
        self.show(self.circle(edge, "ink", "edge"), self.pointer(words, polar(edge, 0.2), "ink"), stagger=0.8)

    def circle(self, radius: float, role: str, name: str) -> list[Part]:
        """In the plane of the rings: half behind Saturn, half in front."""
        return [
            self.draw.line(
                tilted(arc((0, 0), radius, start, start + math.pi)), role, MEDIUM, layer=layer, name=name
            )
            for start, layer in ((0, 2.2), (math.pi, 3))
        ]

    def follow(self, orbit: KeplerOrbit, key: str, role: str, y: float) -> list[Part]:
        """One pebble, its orbit, and the count of its turns."""
        draw = self.draw
        return [
            draw.line(self.view(orbit.path()), role, THIN, opacity=0.5),
            draw.dot(lambda: self.view(orbit.position(self.t())), role, 0.09, name=f"{key} pebble"),
            draw.write(self.text(key), (COLUMN, y), role),
            draw.write(
                self.text("turns") + " ${:.1f}$", (COLUMN, y - 0.6), values=lambda: self.t() / orbit.period
            ),
        ]

    def pointer(self, text: str, place: Array, role: str) -> list[Part]:
        """Words above Saturn, with an arrow down to a place in the plane of its rings."""
        tip = tilted(place)
        side = np.sign(tip[0])
        tail = np.array([5.7 * side, 1.6])
        return [
            self.draw.write(text, (6.5 * side, 1.85), role, align="right" if side > 0 else "left", fit=6.2),
            self.draw.vector(tail, tip - tail, role, 3),
        ]

    def remark(self, key: str) -> Part:
        return self.draw.remark(self.text(key), (-6.5, -3.65), size=0.27)
