"""Why there are two tides a day: the Earth falls as a whole, and only differences of pull are left."""

import math
from collections.abc import Callable

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe
from course.examples.tides import AROUND, level
from course.geometry import Array, Window, arc, points, polar
from physics.bodies import EARTH, MOON, SUN, Body
from physics.constants import DAY, EARTH_ROTATION, HOUR
from physics.fields import point_mass
from physics.tides import Swarm, tidal_field, tidal_term
from physics.vectors import rotate
from scenes.kit import SMALL, STAGE, Bounded, Clip, appear, dim, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, THIN
from scenes.props.tides.charts import Race, apart, cube_law, record, subtraction, two_tides

CENTRE = np.array([-2.9, -0.65])  # of the Earth, on the screen
SPAN = 9.0  # the most from the Earth to the Moon on the screen
SIZES = 1.5, 2.2  # of the Earth's radius there, while the two are to scale
NEARBY = 1.95  # the nearest that the Moon stands when only its direction counts, in Earth radii
PULL, STRETCH = 0.62, 0.55  # drawn lengths, in Earth radii: the field at the centre, the enlarged tide
TRUE_DISTANCE = MOON.semi_major_axis / EARTH.radius
GRAPH = (1.7, -2.6, 6.2, 0.5)
MOON_RATE, SUN_RATE = math.tau / MOON.period, math.tau / EARTH.period
LUNAR_DAY = math.tau / (EARTH_ROTATION - MOON_RATE)
FORTNIGHT = math.pi / (MOON_RATE - SUN_RATE)
# The Moon's phase, its tide, and where the graph names that tide
PHASES = (("full", "spring", 0.44, "NE"), ("quarter", "neap", 0.24, "N"), ("new", "spring", 0.44, "NW"))


class Parameters(Bounded):
    distance: float = parameter(4.5, 3.0, 60.0, "Distance at which the Moon is first drawn, in Earth radii")
    arrows: int = parameter(2, 1, 8, "Number of arrows on each quarter of the Earth")
    bulge: float = parameter(0.15, 0.01, 0.4, "Drawn amplitude of the lunar tide, in Earth radii")


class Tides(Clip[Parameters]):
    poster = "bulges"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.rim = polar(1.0, np.arange(4 * self.p.arrows) * math.tau / (4 * self.p.arrows))
        self.source = np.array([self.p.distance, 0.0])
        self.gm = PULL * self.p.distance**2
        self.t, self.month = self.clock(0.0, "t"), self.clock(0.0, "month")
        self.away, self.aside = self.dial(0.0, "away"), self.dial(0.0)
        self.size = self.dial(float(np.clip(SPAN / self.p.distance, *SIZES)))  # the Earth's radius
        self.span = self.size() * self.p.distance
        self.afar = self.span > SPAN + 1e-9
        self.nearby = max(NEARBY, 1.46 + 2.92 * self.p.bulge)  # clear of the highest tide
        self.tell(self.question, self.pull, self.fall, self.subtract, self.bulges, self.sun, self.spring)

    def view(self, places: Array) -> Array:
        """Earth radii from the Earth's centre, on the screen."""
        return points(CENTRE + (self.aside(), 0) + self.size() * places)

    def question(self) -> None:
        draw, heap = self.draw, self.dial(0.0)

        def moon() -> Array:
            return points(CENTRE + polar(min(self.span, SPAN) + 6 * self.away(), 0.0))

        self.earth = earth(
            draw,
            lambda: self.view(np.zeros(2)),
            self.size,
            lambda: Globe(ABOVE_POLE, EARTH_ROTATION * self.t()),
            grid=False,
            pale=0.55,
        )
        self.moon = [
            draw.vector(lambda: moon() - (0.4, 0), (1.0, 0), "moon")
            if self.afar
            else draw.ball(moon, self.size() * MOON.radius / EARTH.radius, "moon", name="moon"),
            draw.label(self.text("moon"), moon(), "N", "moon", gap=0.2 if self.afar else 0.75),
        ]
        self.intruder = self.moon if self.span < SPAN - 0.1 else []  # so near that it hides the charts
        guess = self.sea(lambda: self.view(polar(1.17 + 0.15 * heap() * np.cos(AROUND), AROUND)), "guess")
        self.note = self.remark("afar" if self.afar else "closer")
        self.show(self.earth, guess, self.moon, self.note, stagger=0.2)
        self.play(heap.to(1, 2))
        expected = draw.write(self.text("expected"), (2.9, 1.6), "water", align="center")
        self.show(expected)
        self.cue(2)
        observed, trace = two_tides(draw, LUNAR_DAY)
        self.play(appear(observed), appear(trace, seconds=2.4), dim(expected, to=0.7), vanish(self.intruder))
        self.opening = [guess, expected, observed, trace]

    def pull(self) -> None:
        draw, field = self.draw, point_mass(self.gm, self.source).field
        self.play(vanish(self.opening), appear(self.intruder, seconds=0.6, delay=0.6 * bool(self.intruder)))
        self.pulls, self.central = self.size() * field(self.rim), self.size() * field((0, 0))
        self.field = draw.vector(self.view(self.rim), self.pulls, "field", 5, name="field")
        self.middle = [draw.dot(CENTRE, radius=0.07), draw.label("$T_centre$", CENTRE, "S")]
        self.mean = [
            draw.vector(CENTRE, self.central, "ink", 5, name="central"),
            draw.label("$vec(G_field) (T_centre)$", CENTRE + self.central / 2, "N"),
        ]
        point = self.view(self.rim[0])
        self.middle += [draw.dot(point, radius=0.07), draw.label("$P_point$", point, "SE")]
        rays = [
            draw.guide(self.view(np.array([(0, y), self.source])), "faint", within=STAGE) for y in (-1, 1)
        ]
        self.show(rays, self.field, [self.middle, self.mean], stagger=0.6)
        self.cue(2)
        strong = draw.label(self.text("stronger"), self.view(self.rim[0]) + self.pulls[0], "E", "field")
        weak = draw.label(self.text("weaker"), self.view(-self.rim[0]), "W", "field")
        self.show(strong, weak, stagger=1.6)
        self.opening = [rays, strong, weak]

    def fall(self) -> None:
        draw, t = self.draw, self.clock(0.0, "fall")
        start = np.vstack([(0, 0), polar(1.0, np.arange(36) * math.tau / 36)])
        swarm = Swarm(start - self.source, (0, 0), self.gm)
        fallen = self.live(lambda: swarm.positions(t()) + self.source)
        lag = 1 - 0.8 * SPAN / self.span if self.afar else 0.0  # the camera follows a long fall
        places = self.live(lambda: self.view(fallen() - lag * fallen()[0]))
        ghost = draw.dot(self.view(start), "faint", 0.04, opacity=float(not self.afar), layer=GUIDE)
        cloud = [
            draw.dot(lambda: places()[1:], "water", 0.075, name="pebbles"),
            draw.dot(lambda: places()[0], radius=0.09, name="falling centre"),
            draw.label("$T_centre$", lambda: places()[0], "S"),
            draw.line(lambda: arc(places()[0], self.size())[::2], "muted", THIN, layer=GUIDE),
        ]
        self.play(vanish(self.opening, self.field, self.mean, self.middle, self.earth), appear(cloud, ghost))
        self.wait(1.6)
        end = 0.38 * swarm.periods[1]  # the nearest pebble would land after half a period
        t.run(end / 6, until=end)
        self.wait(t.remaining)
        marks = []
        for pebble, side, key in ((places()[1], 1, "ahead"), (places()[19], -1, "behind")):
            edge = places()[0] + (side * self.size(), 0)
            name = draw.label(self.text(key), pebble, (side, 0), "tide", gap=0.25)
            marks.append([draw.vector(edge, pebble - edge, "tide"), name])
        self.play(vanish(ghost), appear(*marks, stagger=1.2))
        self.opening = [cloud, marks]

    def subtract(self) -> None:
        draw, quarter = self.draw, self.p.arrows
        self.play(vanish(self.opening, self.intruder), appear(self.earth, self.field, self.mean, self.middle))
        formula = draw.write(self.text("term"), (3.6, 1.8), align="center")
        self.cue(2)
        self.show(formula)
        gain, steps = 1.8 / self.central[0], []
        for row, key in enumerate(("near", "flank", "far")):
            index, start = row * quarter, np.array([2.1, (0.9, -0.6, -2.5)[row]])
            pull = self.pulls[index]
            given, back, rest = subtraction(draw, key, start, gain * pull, gain * self.central)
            carried = self.dial(0.0)
            copy = self.opposite([index], carried, apart(pull))
            left = draw.vector(self.view(self.rim[index]), pull - self.central, "tide", 5, layer=4.5)
            self.cue(3 + row)
            self.show(given, copy, seconds=0.4)
            self.play(carried.to(1, 1.2), appear(back, seconds=1.2))
            self.show(rest, left, seconds=0.7)
            steps.append(([given, back, rest], [copy, left]))
        self.cue(6)
        others, carried = (
            [k for k in range(len(self.rim)) if k not in (0, quarter, 2 * quarter)],
            self.dial(0.0),
        )
        copies = self.opposite(others, carried, np.zeros(2))
        self.play(appear(copies, seconds=0.3), carried.to(1, 1.2))
        self.tide = [self.stretch(self.rim, "tide")]
        self.show(self.tide)
        self.wait(0.6)
        self.hide(self.field, copies, self.mean, [marks for _, marks in steps])
        self.wait(1.2)
        self.cue(7)
        self.hide(self.note, self.moon[1], [row for row, _ in steps], seconds=0.4)
        self.note = self.remark("true_distance")
        towards = draw.arrow((-3.4, 2.0), (0.9, 0), "moon", self.text("towards"))
        self.play(self.away.to(1, 1.6), appear(self.note, towards))
        self.remove(self.moon[0])
        self.tide.append(self.stretch(rotate(self.rim, math.pi / len(self.rim)), "more tide"))
        self.show(self.tide[1])
        self.opening = [formula, towards, law := cube_law(draw)]
        for sentence, step in enumerate(law, 8):
            self.cue(sentence)
            self.show(step)

    def bulges(self) -> None:
        draw, swell = self.draw, self.dial(0.0)
        self.solar = self.dial(0.0, "solar")
        gain = self.p.bulge / level(MOON, 0.0)

        def bearing() -> float:
            """The Moon's direction: against the stars for a day, then against the Sun for a fortnight."""
            return MOON_RATE * self.t() + (MOON_RATE - SUN_RATE) * self.month()

        def radii(angle: Array) -> Array:
            height = level(MOON, angle - bearing()) + self.solar() * level(SUN, angle)
            return 1.04 + 1.46 * self.p.bulge + swell() * gain * height

        def port() -> Array:
            angle = np.array([EARTH_ROTATION * self.t() - math.pi / 2] * 2)
            return self.view(polar((1.0, radii(angle)[0]), angle))

        self.hide(self.opening, self.note, self.middle, seconds=0.4)
        self.note = self.remark("exaggerated")
        moon = draw.ball(lambda: self.view(polar(self.nearby, bearing())), 0.23, "moon", name="moon")
        self.ocean = [*self.sea(lambda: self.view(polar(radii(AROUND), AROUND)), "ocean"), moon]
        name = draw.label(
            self.text("moon"),
            lambda: self.view(polar(self.nearby, bearing())),
            "N",
            "moon",
            gap=0.35,
            size=SMALL,
        )
        self.play(self.size.to(1.5 * NEARBY / self.nearby, 0.8))
        self.show(self.ocean, name, self.note, seconds=0.5)
        self.play(swell.to(1, 1.6))
        self.cue(2)
        window = Window(GRAPH, (0, LUNAR_DAY), (-0.33, 0.33))
        times = np.linspace(0, LUNAR_DAY, 121)
        heights = level(MOON, (EARTH_ROTATION - MOON_RATE) * times - math.pi / 2)
        marks = {hours * HOUR: f'${hours} "h"$' for hours in (0, 12, 24)}
        gauge = [
            draw.line(port, "accent", 8, layer=4.6, name="gauge"),
            draw.dot(lambda: port()[0], "accent", 0.1, name="port"),
        ]
        graph = record(draw, window, times, heights, self.t, marks, "level")
        self.play(appear(gauge, graph), vanish(self.tide))
        self.t.run(LUNAR_DAY / 8, until=LUNAR_DAY)
        self.wait(0.75 * self.t.remaining)
        hours, minutes = divmod(round(LUNAR_DAY / 120), 60)
        first, second = (window((LUNAR_DAY * k / 4, 0.33)) for k in (1, 3))
        span = draw.dimension(first, second, f'${hours} "h" {minutes} "min"$', role="accent")
        self.show(span)
        self.wait(self.t.remaining)

    def sun(self) -> None:
        self.clear_stage()
        draw, heavy, far = self.draw, self.dial(0.0, "heavy"), self.dial(0.0, "far")
        race = Race(draw, heavy, far)
        self.show(race.stage(), self.remark("logarithmic"))
        self.wait(0.8)
        self.play(heavy.to(1, 2), appear(draw.star(race.body, 0.26, name="sun"), seconds=2))
        self.show(race.start())
        self.cue(2)
        self.play(far.to(1, 4), appear(race.laws()))
        self.show(draw.label(self.text("sun"), race.body(), "E", "sun", gap=0.8))
        self.cue(3)
        self.show(*race.finish(), stagger=3)

    def spring(self) -> None:
        draw = self.draw
        self.clear_stage()
        self.t.set(0.0)
        self.size.set(1.2 * NEARBY / self.nearby)
        self.aside.set(0.9)
        window = Window(GRAPH, (0, FORTNIGHT), (-0.44, 0.44))
        times = np.linspace(0, FORTNIGHT, 460)
        heights = level(MOON, (EARTH_ROTATION - MOON_RATE) * times)
        heights += level(SUN, (EARTH_ROTATION - SUN_RATE) * times)
        marks = {days * DAY: self.text("days", days=days) for days in (7, 14)}
        self.show(
            self.earth[0],
            self.ocean,
            draw.star((-5.9, CENTRE[1]), 0.24, name="sun"),
            draw.write(self.text("sun"), (-5.9, 0.15), "sun", align="center", size=SMALL),
            self.remark("sun_fixed"),
            record(draw, window, times, heights, self.month, marks, "month"),
        )
        lunar = self.axis(MOON, lambda: (MOON_RATE - SUN_RATE) * self.month(), -5.7)
        self.show(lunar, draw.guide(self.view(arc((0, 0), self.nearby, 0, math.pi)), "faint"))
        self.play(self.solar.to(1, 1.2), appear(self.axis(SUN, lambda: 0.0, -2.3), seconds=1.2))
        shown: list[Part] = []
        for index, (phase, tide, height, side) in enumerate(PHASES):
            date = index * FORTNIGHT / 2
            if shown:
                self.cue(2 * index + 1)
                self.month.run(FORTNIGHT / 7, until=date)
                self.hide(shown, seconds=0.4)
                self.wait(self.month.remaining)
            self.cue(2 * index + 2)
            at = self.view(polar(self.nearby, index * math.pi / 2)) + polar(0.2 * (1 - index), 0.0)
            shown = [
                draw.label(
                    self.text(phase),
                    at,
                    ("S", "NE", "S")[index],
                    "moon",
                    size=SMALL,
                    gap=0.35,
                    align="center",
                )
            ]
            self.show(
                shown,
                draw.label(self.text(tide), window((date, height)), side, "accent", size=SMALL, gap=0.2),
            )
            self.wait(1.2)

    def opposite(self, indices: list[int], carried: Callable[[], float], step: Array) -> Part:
        """The field at the centre, reversed, on its way to the tips of these arrows."""
        tips = (self.view(self.rim) + self.pulls)[indices] + step
        return self.draw.vector(
            lambda: (CENTRE + self.central) * (1 - carried()) + tips * carried(),
            np.tile(-self.central, (len(tips), 1)),
            "ink",
            3.5,
            layer=4.2,
        )

    def stretch(self, rim: Array, name: str) -> Part:
        """Arrows of the tidal field that are enlarged as the Moon goes away."""

        def arrows() -> Array:
            distance = self.p.distance * (TRUE_DISTANCE / self.p.distance) ** self.away()
            first = tidal_term(self.gm, self.p.distance, 1.0)
            gm = (first + (STRETCH - first) * self.away()) / tidal_term(1.0, distance, 1.0)
            return self.size() * tidal_field(rim, gm, (distance, 0))

        return self.draw.vector(lambda: self.view(rim), arrows, "tide", 5, layer=4.5, name=name)

    def axis(self, body: Body, bearing: Callable[[], float], x: float) -> list[Part]:
        """A double arrow along which a body stretches the Earth, as long as its tide is high, and its key."""
        draw, centre, key = self.draw, self.view(np.zeros(2)), (x + 0.4, -2.75)
        length = 0.92 * self.size() * level(body, 0.0) / level(MOON, 0.0)
        return [
            draw.vector(
                [centre] * 2,
                lambda: polar((length, -length), bearing()),
                body.name,
                7,
                name=f"{body.name} axis",
            ),
            draw.vector([key] * 2, [(0.4, 0), (-0.4, 0)], body.name, 5),
            draw.label(self.text(f"{body.name}_tide"), key, "E", body.name, size=SMALL, gap=0.55),
        ]

    def sea(self, outline: Callable[[], Array], name: str) -> list[Part]:
        shore = self.live(outline)
        return [self.draw.fill(shore, "water", 0.4), self.draw.line(shore, "water", MEDIUM, name=name)]

    def remark(self, key: str) -> Part:
        return self.draw.remark(self.text(key), (-6.5, -3.63), size=0.27)
