"""One satellite seen from the stars and from the ground, raised until it hangs still, then tilted."""

import math
from collections.abc import Callable

import numpy as np

from course.drawing.globe import ABOVE_POLE, Globe, parallel
from course.examples.missions import Stationary, craft, dish, kilometres
from course.geometry import Array, Perspective, arc, bearing, points, polar
from course.typesetting.markup import quantity
from course.values import datum, worked
from physics import KeplerOrbit
from physics.constants import HOUR
from physics.satellites import (
    IMAGING_ALTITUDE,
    inclined_orbit,
    orbital_period,
    seen_from_ground,
    synchronous_radius,
)
from physics.vectors import rotate
from scenes.kit import SMALL, Bounded, Clip, appear, parameter, vanish
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import DOT, GUIDE, MEDIUM, THIN

SKY, GROUND = points((-3.7, -1.05)), points((3.7, -1.05))  # the Earth's centre in the two views
SIDE = points((-2.8, -0.85))  # and in the view from the side
REACH = 2.4  # the widest orbit's radius on the screen
MARGIN = 1.4  # round the low orbit, since a large turning globe is slow to render
DAY = 6.0  # seconds on screen for one turn of the Earth
DISH = math.pi / 2  # its direction at t = 0
TURN = DISH - math.radians(15)  # it stands in Africa, at 15° east
STARS = polar(
    np.linspace(2.58, 2.72, 22), 2.4 * np.arange(22) + 0.1 * np.sin(np.arange(22) ** 2)
)  # beyond any orbit


class Parameters(Bounded):
    high: float = parameter(
        1.2, 1.02, 9.0, "Radius of the orbit that is too high, over the geostationary one"
    )
    inclination: float = parameter(33, 1, 90, "Inclination of the tilted orbit", "°")


class Geostationary(Clip[Parameters]):
    poster = "still"
    subtitle_room = tidy_labels = True

    def construct(self) -> None:
        self.data = data = Stationary.read(self.context)
        self.lengths = [worked(self.context, f"geostationary-{name}") for name in ("radius", "altitude")]
        self.bind(altitude=kilometres(self.lengths[1].value, self.lengths[1].figures).split()[0])
        self.t, self.since = self.clock(0.0, "t"), self.dial(0.0, "released")
        self.lead = self.dial(0.0, "lead")  # of the satellite on the dish, while it is carried back above it
        self.low = 1 + IMAGING_ALTITUDE / data.metres
        self.height = self.dial(math.log(self.low), "log radius")
        self.widest = self.dial(self.height(), "log widest")
        self.verdict: list[Part] = []
        self.tried: list[Part] = []
        self.tell(
            self.question,
            self.medium,
            self.high,
            self.match,
            self.still,
            self.altitude,
            self.tilt,
            self.equator,
        )

    def radius(self) -> float:
        return math.exp(self.height())

    def size(self) -> float:
        """The Earth's radius on the screen."""
        widest = math.exp(self.widest())
        return (REACH - 0.3 / widest) / widest

    def view(self, centre: Array, turn: Callable[[], float]) -> tuple[list[Part], list[Part]]:
        """The scenery and the satellite, from above the pole, with the Earth turned by `turn`."""
        draw, size = self.draw, self.size
        name = "sky" if centre is SKY else "ground"

        def offset() -> float:
            return turn() - self.data.rotation * self.t()

        def here() -> Array:
            return size() * rotate(self.orbit().position(self.t() - self.since())[:2], offset() + self.lead())

        def aerial() -> Array:
            height = min(0.2, 0.7 * size() * (self.radius() - 1))
            return dish(centre + polar(size() - 0.01, DISH + turn()), height, DISH + turn())

        scenery = [
            draw.dot(
                lambda: centre + rotate(STARS, offset()), "muted", 0.026, opacity=0.8, layer=0.5, name="stars"
            ),
            *earth(
                draw, centre, size, lambda: Globe(ABOVE_POLE, TURN + turn()), grid=False, name=f"{name} earth"
            ),
            draw.line(
                lambda: arc(centre, size() * self.radius()), "orbit", 3, layer=GUIDE, name=f"{name} orbit"
            ),
            draw.fill(aerial, "accent", 1, layer=3, name=f"{name} dish"),
            draw.guide(
                lambda: centre + polar([size() + 0.2, REACH], DISH + turn()), "accent", name=f"{name} beam"
            ),
        ]
        body = draw.fill(
            lambda: craft(centre + here(), 0.3, bearing(here()) + math.pi / 2),
            "ink",
            1,
            layer=DOT,
            name=f"{name} satellite",
        )
        return scenery, [body]

    def question(self) -> None:
        draw, data = self.draw, self.data
        self.orbit = self.live(
            lambda: inclined_orbit(data.gm, self.radius(), phase=DISH + data.rotation * self.since())
        )
        self.period = self.live(lambda: orbital_period(data.gm, self.radius()))
        self.sky, self.craft = self.view(SKY, self.live(lambda: data.rotation * self.t()))
        self.ground, self.seen = self.view(GROUND, lambda: 0.0)
        for dial in (
            self.height,
            self.widest,
        ):  # only now: a globe is shaded for the size at which it is made
            dial.set(math.log(data.orbit_radius))
        self.titles = [draw.write(self.text("sky"), (SKY[0], 1.92), align="center")]
        pole = draw.remark(self.text("pole"), (1.3, -3.2))
        self.show(self.sky, self.craft, self.titles, pole)
        self.t.run(data.day / DAY)
        said = draw.column([self.text("dish")], (1.3, 0, 6.5, 0.7), "accent")
        said += draw.column([self.text("must_move")], (1.3, 0, 6.5, -0.2))
        said.append(draw.question(self.text("ask"), (1.3, -1.8), wrap=5))
        for sentence, line in enumerate(said, 1):
            self.cue(sentence)
            self.show(line)
        self.cue(4)
        self.hide(said, pole)
        self.second_view()

    def second_view(self) -> None:
        draw, data = self.draw, self.data

        def thousands() -> tuple[int, int]:
            altitude = (self.radius() - 1) * data.metres / 1e3
            return divmod(round(float(f"{altitude:.{self.lengths[1].figures}g}")), 1000)

        self.craft += self.seen
        self.titles.append(draw.write(self.text("ground"), (GROUND[0], 1.92), align="center"))
        self.readings = [
            draw.write(
                lambda: (
                    '$h approx {:.0f} thin {:03.0f} "km"$' if thousands()[0] else '$h approx {:.0f} "km"$'
                ),
                (0, -2.55),
                align="center",
                size=SMALL,
                values=lambda: thousands() if thousands()[0] else thousands()[1],
            ),
            draw.write(
                '$T = {:.1f} "h"$',
                (0, -3.05),
                align="center",
                size=SMALL,
                values=lambda: self.period() / HOUR,
            ),
            draw.write(
                self.text("day", day=quantity(data.day / HOUR, "h")),
                (0, -3.6),
                "accent",
                align="center",
                size=SMALL,
            ),
        ]
        self.show(self.ground, self.seen, self.titles[1])
        self.cue(5)
        self.move_to(self.low, 2.4, MARGIN * self.low, ghost=False)
        self.t.run(self.period() / 3)
        self.cue(6)
        self.show(self.readings)
        self.verdict = self.judge("much_too_fast", "free")

    def judge(self, key: str, role: str) -> list[Part]:
        verdict: list[Part] = [self.draw.write(self.text(key), (0, 1.15), role, align="center", fit=3.0)]
        self.show(verdict)
        return verdict

    def move_to(self, radius: float, seconds: float, widest: float = 0.0, ghost: bool = True) -> None:
        """Carry the satellite to another orbit, straight above the dish. The view holds `widest` too."""
        self.t.stop()
        left, turned = self.radius(), bearing(self.orbit().position(self.t() - self.since()))
        self.lead.set(math.remainder(turned - DISH - self.data.rotation * self.t(), math.tau))
        self.since.set(self.t())
        if ghost:
            ring = self.live(lambda: arc((0, 0), min(left * self.size(), REACH)))
            seen = self.live(lambda: 1 + 20 * (self.widest() - math.log(left)))
            self.tried += [
                self.draw.line(lambda: SKY + ring(), "faint", THIN, layer=1.5, opacity=seen),
                self.draw.line(lambda: GROUND + ring(), "faint", THIN, layer=1.5, opacity=seen),
            ]
            self.add(*self.tried[-2:])
        self.play(
            vanish(self.verdict, seconds=0.2),
            self.height.to(math.log(radius), seconds),
            self.widest.to(math.log(max(radius, widest)), seconds),
            self.lead.to(0.0, seconds),
        )

    def drift(self, key: str, days: float) -> None:
        """Let time run, and draw the way that the satellite goes for someone on the ground."""
        data, start = self.data, self.t()

        def track() -> Array:
            times = np.linspace(0, self.t() - start, 70)
            seen = seen_from_ground(self.orbit(), times, data.rotation)[:, :2]
            return GROUND + self.size() * rotate(seen, -data.rotation * start)

        trail = self.draw.line(
            track,
            self.context.colour("free"),
            arrows=[0.5],
            opacity=lambda: 30 * (self.t() - start) / data.day,
            name="drift",
        )
        self.play(appear(trail, seconds=0.2))
        self.t.run(data.day / DAY, until=start + days * data.day)
        self.cue(2)
        self.verdict = [trail, *self.judge(key, "free")]
        self.wait(self.t.remaining)

    def medium(self) -> None:
        self.move_to(max(synchronous_radius(self.data.gm, 2 * self.data.rotation), self.radius()), 3)
        self.drift("too_fast", 0.85)

    def high(self) -> None:
        self.move_to(self.p.high * self.data.orbit_radius, 1.8)
        self.drift("too_slow", 1.05)

    def match(self) -> None:
        self.move_to(self.data.orbit_radius, 1.8, min(self.p.high, 1.4) * self.data.orbit_radius)
        self.t.run(self.data.day / DAY)
        self.cue(2)
        self.verdict = self.judge("hangs", "circle")

    def still(self) -> None:
        self.loop(DAY)

    def altitude(self) -> None:
        draw, (radius, altitude) = self.draw, self.lengths
        self.t.stop_at(self.data.day * (math.ceil(self.t() / self.data.day + 0.25) - 0.25))
        self.hide(self.ground, self.craft[1], self.titles[1], self.readings, self.verdict, self.tried)
        self.play(self.widest.to(self.height(), 0.8))
        size = self.size()
        result = f"$h = r_0 - R_Earth approx {kilometres(altitude.value, altitude.figures)}$"
        lines = draw.column(
            [
                self.text("spin", spin=datum(self.context, "geostationary.rotation").math),
                "$m r_0 omega^2 = tint(force, (G M_Earth m)/r_0^2)$",
                f"${radius.equation} approx {kilometres(radius.value, radius.figures)}$",
                result,
            ],
            (0.2, -3.6, 6.5, 2.1),
            size=0.42,
            gap=0.5,
        )
        here = self.live(lambda: self.orbit().position(self.t() - self.since())[:2])
        pull = draw.vector(lambda: SKY + size * here(), lambda: -0.9 * here() / self.radius(), "force")
        self.show(lines[0])
        self.cue(2)
        self.show(pull, lines[1])
        self.cue(3)
        self.show(lines[2])
        self.wait(self.t.remaining)
        self.hide(self.sky[0], pull)
        far = size * self.radius()
        self.show(
            draw.dimension(
                SKY + np.array([size, 0.5]), SKY + np.array([far, 0.5]), "$h$", "accent", name="h"
            ),
            draw.dimension(
                SKY + np.array([0, -0.62]), SKY + np.array([far, -0.62]), "$r_0$", side=-1, name="r0"
            ),
            [lines[3], draw.frame(lines[3])],
        )

    def tilt(self) -> None:
        draw, data, r0 = self.draw, self.data, self.data.orbit_radius
        self.t.stop()
        self.clear_stage()
        t, angle = self.clock(0.0, "tilted t"), self.dial(0.0, "inclination")
        orbit = self.live(lambda: inclined_orbit(data.gm, r0, angle(), -math.pi / 2))
        side, facing = Globe(Perspective(-90, 18)), Globe(Perspective(15, 0))
        steepest = inclined_orbit(data.gm, r0, math.radians(self.p.inclination), -math.pi / 2)
        size = min(3.5 / r0, 2.3 / side.view(steepest.path())[:, 1].max())
        centre, turn = SIDE, -math.pi / 2 - math.radians(15)
        day, big = np.linspace(0, data.day, 121), points((4.1, -0.9))

        def below(path: KeplerOrbit, times: Array | float) -> Array:
            return big + 2.4 * facing.view(rotate(seen_from_ground(path, times, data.rotation), -turn) / r0)

        def shown(path: Array) -> Array:
            return centre + size * side.split(path)[0]

        here = self.live(lambda: orbit().position(t()))
        drawn = self.live(lambda: min(1.0, t() / data.day))
        self.show(
            draw.write(self.text("sky"), (centre[0], 1.92), align="center"),
            draw.write(self.text("below"), (big[0], 1.92), align="center", fit=5),
            earth(draw, centre, size, lambda: Globe(side.view, turn + data.rotation * t()), grid=False),
            draw.line(shown(np.linspace((0, 0, -3.2), (0, 0, 3.4), 30)), "muted", THIN),
            draw.line(shown(parallel(0, r0)), "faint", THIN, layer=2.6),
            draw.line(lambda: shown(orbit().position(day)), "orbit", MEDIUM, name="tilted orbit"),
            draw.line(lambda: shown(np.linspace(here() / r0, here(), 12)), "accent", THIN),
            draw.fill(
                lambda: craft(centre + size * side.view(here()), 0.3, math.pi / 2),
                "ink",
                1,
                layer=DOT,
                name="tilted satellite",
            ),
            earth(draw, big, 2.4, facing, pale=0.4),
            draw.line(big + np.array([(-2.4, 0), (2.4, 0)]), "muted", THIN),
            draw.line(lambda: below(orbit(), day * drawn()), "accent", name="ground track"),
            draw.dot(lambda: below(orbit(), t()), radius=0.11, name="below"),
        )
        self.play(angle.to(math.radians(self.p.inclination), 2))
        t.run(data.day / DAY, until=2.2 * data.day)
        self.wait(t.remaining)
        self.tilted, self.inclination = t, angle
        self.fleet = lambda: centre + size * side.view(rotate(parallel(0, r0, 25)[1:-1], bearing(here())))

    def equator(self) -> None:
        draw, t = self.draw, self.tilted
        self.play(self.inclination.to(0, 3))
        t.run(self.data.day / DAY, until=t() + self.data.day)
        law = draw.write(self.text("law"), (SIDE[0], -3.3), "circle", align="center", fit=6.8)
        self.show(law, draw.frame(law, role="circle"), stagger=0.3)
        self.cue(2)
        self.show(draw.dot(self.fleet, radius=0.055))
        self.wait(t.remaining)
