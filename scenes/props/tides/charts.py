"""The constructions and the charts of the clip on tides."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Window
from course.typesetting.markup import number
from physics.bodies import EARTH, MOON, SUN, distance_from_earth
from physics.satellites import surface_gravity
from physics.tides import tidal_term
from scenes.kit.diagram import Diagram
from scenes.kit.earth import earth
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALL, THIN

SUN_DISTANCE = distance_from_earth(SUN) / distance_from_earth(MOON)
_RACE = Window((-3.6, -2.65, 2.7, 0.65), (1, SUN_DISTANCE), (0.05, 6e7), (True, True))
_TRACK = 1.5  # the height at which the body recedes


def apart(pull: Array) -> Array:
    """The step aside that keeps arrows along the axis from hiding one another."""
    return np.array([0, -0.17 if abs(pull[1]) < 1e-9 else 0])


def subtraction(draw: Diagram, key: str, start: Array, pull: Array, central: Array) -> list[list[Part]]:
    """In three steps: the field at a point, the opposite of the centre's from its tip, and their sum."""
    below = start + apart(pull)
    tail = below if pull[0] > central[0] else start
    return [
        [
            draw.write(draw.context.text(key), start + np.array([0, 0.3]), "muted", size=SMALL),
            draw.vector(start, pull, "field", name=f"{key} pull"),
            draw.dot(start, radius=0.06),
        ],
        [
            draw.vector(below + pull, -central, "ink", 4.5, name=f"{key} back"),
            draw.label("$-vec(G_field) (T_centre)$", below + pull - central / 2, "S", size=SMALL, gap=0.1),
        ],
        [draw.vector(tail, pull - central, "tide", 7, layer=4.5, name=f"{key} sum")],
    ]


def cube_law(draw: Diagram) -> list[list[Part]]:
    """The difference of the two fields on the near side, then its first order, in three steps."""
    exact = "$Delta G_field = tint(field, (G M_i)/(D_i - R_Earth)^2) - (G M_i)/D_i^2$"
    result = draw.write(
        "$Delta G_field approx (2 G M_i R_Earth)/D_i^3$", (3.6, -2.75), "tide", align="center"
    )
    return [
        [
            draw.write(draw.context.text("source"), (3.6, 0.85), "muted", size=SMALL, align="center"),
            draw.write(exact, (3.6, -0.2), align="center"),
        ],
        [draw.write(draw.context.text("first_order"), (3.6, -1.5), "muted", size=SMALL, align="center")],
        [result, *draw.frame(result, role="tide")],
    ]


def two_tides(draw: Diagram, lunar_day: float) -> tuple[list[Part], Part]:
    """A sketch of a day's sea level: its frame, and its curve."""
    window, text = Window((0.8, -2.0, 4.6, -0.2), (0, lunar_day), (-1, 1)), draw.context.text
    times = np.linspace(0, lunar_day, 100)
    frame: list[Part] = [
        draw.line(window([(0, -1.15), (lunar_day, -1.15)]), "muted", THIN),
        draw.label(text("one_day"), window((lunar_day / 2, -1.15)), "S", "muted", size=SMALL),
        draw.write(text("observed"), (2.7, 0.25), "accent", align="center"),
    ]
    return frame, draw.line(
        window(np.column_stack([times, -np.cos(4 * np.pi * times / lunar_day)])), "accent"
    )


def record(
    draw: Diagram,
    window: Window,
    times: Array,
    heights: Array,
    now: Callable[[], float],
    marks: dict[float, str],
    name: str,
) -> list[Part]:
    """A tide gauge's curve, traced as time passes."""
    curve = window(np.column_stack([times, heights]))
    x0, y0, x1, y1 = window.box

    def pen() -> Array:
        return window((now(), np.interp(now(), times, heights)))

    return [
        draw.line([(x0, y1), (x0, y0), (x1, y0)], "muted", THIN),
        draw.write(draw.context.text("level"), ((x0 + x1) / 2, y1 + 1.1), align="center"),
        *draw.ticks(Window(window.box, window.x, (0, 1)), marks, {}),
        *draw.ticks(window, {}, {-0.25: "$-25$", 0: "$0$", 0.25: "$25$"}),
        draw.line(lambda: np.vstack([curve[times <= now()], pen()]), "water", MEDIUM, name=name),
        draw.dot(pen, "accent", 0.08),
    ]


class Race:
    """A body's pull and tide, over the Moon's, as it takes the Sun's mass and then the Sun's distance.

    `heavy` and `far` go from 0, the Moon, to 1, the Sun. Both scales are logarithmic.
    """

    def __init__(self, draw: Diagram, heavy: Callable[[], float], far: Callable[[], float]) -> None:
        self.draw, self.heavy, self.far = draw, heavy, far

    @staticmethod
    def ratios(heavy: float, far: float) -> dict[str, float]:
        mass, distance = (SUN.gm / MOON.gm) ** heavy, SUN_DISTANCE**far
        radius = EARTH.radius / distance_from_earth(MOON)
        return {
            "field": surface_gravity(mass, distance),
            "tide": tidal_term(mass, distance, radius) / tidal_term(1.0, 1.0, radius),
        }

    def spot(self, role: str, heavy: float, far: float) -> Array:
        return _RACE((SUN_DISTANCE**far, self.ratios(heavy, far)[role]))

    def body(self) -> Array:
        return np.array([self.spot("tide", 0, self.far())[0], _TRACK])

    def stage(self) -> list[Part]:
        draw, text = self.draw, self.draw.context.text
        x0, y0, x1, y1 = _RACE.box
        return [
            *earth(draw, (-5.7, _TRACK), 0.5, grid=False),
            draw.guide([(-5.1, _TRACK), (x1, _TRACK)], "faint"),
            draw.ball((x0, _TRACK), 0.2, "moon"),
            draw.label(text("moon"), (x0, _TRACK), "N", "moon", size=SMALL, gap=0.34),
            draw.line([(x0, y1), (x0, y0), (x1, y0)], "muted", THIN),
            *draw.ticks(
                _RACE, {1: "$1$", 10: "$10$", 100: "$100$", SUN_DISTANCE: f"${SUN_DISTANCE:.0f}$"}, {}
            ),
            draw.write(text("distance"), (x1 + 0.6, y0 - 0.37), "muted", size=SMALL),
            draw.guide(_RACE([(1, 1), (SUN_DISTANCE, 1)]), "moon", name="lunar level"),
            draw.label(text("lunar_level"), _RACE((1, 1)), "W", "moon", size=SMALL, gap=0.25),
            *self._runner("field", 0.14),
            *self._runner("tide", 0.09),
        ]

    def _runner(self, role: str, radius: float) -> list[Part]:
        def now() -> Array:
            return self.spot(role, self.heavy(), self.far())

        return [
            self.draw.line(lambda: [self.spot(role, self.heavy(), 0), now()], role),
            self.draw.dot(now, role, radius, name=f"{role} ratio"),
        ]

    def start(self) -> Part:
        words = self.draw.context.text("millions", millions=round(SUN.gm / MOON.gm / 1e6))
        return self.draw.label(words, self.spot("tide", 1, 0), "W", size=SMALL, gap=0.25)

    def laws(self) -> list[Part]:
        text = self.draw.context.text
        return [
            self.draw.label(text("attraction"), self.spot("field", 1, 0.45), "NE", "field"),
            self.draw.label(text("tidal"), self.spot("tide", 1, 0.5), "SW", "tide"),
        ]

    def finish(self) -> list[Part]:
        return [
            self.draw.label(
                f"$times {number(ratio, 3 if ratio > 1 else 2)}$", self.spot(role, 1, 1), "E", role, gap=0.3
            )
            for role, ratio in self.ratios(1, 1).items()
        ]
