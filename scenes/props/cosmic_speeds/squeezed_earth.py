"""The Earth squeezed at constant mass down to its Schwarzschild radius, beside its escape speed."""

import math

import numpy as np

from course.geometry import Array, Window, arc, polar
from course.typesetting.markup import quantity
from course.values import datum, worked
from physics.constants import SPEED_OF_LIGHT
from physics.satellites import escape_speed
from scenes.kit.diagram import Diagram
from scenes.kit.earth import earth
from scenes.kit.live import Dial
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALL

CENTRE = np.array([-3.7, -0.3])
_UNITS = {-3: "mm", -2: "cm", 0: "m", 3: "km"}  # by power of ten, in metres


class Squeeze:
    """`share` runs from 0, the Earth as it is, to 1, a black hole; the radius falls geometrically."""

    def __init__(self, draw: Diagram, share: Dial) -> None:
        self.draw, self.share, self.context = draw, share, draw.context
        self.gm = self._given("gravity.G") * self._given("gravity.earth_mass")
        self.start = self._given("gravity.earth_radius")
        self.limit = worked(self.context, "schwarzschild-earth")
        self.sun, self.sun_radius = (
            worked(self.context, "schwarzschild-sun"),
            self._given("gravity.sun_radius"),
        )
        radii = self.start, self.limit.value, self.sun.value, self.sun_radius
        x, y = (min(radii) / 12, max(radii) * 6), (escape_speed(self.gm, self.start) / 4, 9 * SPEED_OF_LIGHT)
        self.window = Window((1.1, -3.05, 6.3, 1.35), x, y, (True, True))

    def _given(self, name: str) -> float:
        return datum(self.context, name).value

    def radius(self) -> float:
        return self.start * math.pow(self.limit.value / self.start, self.share())

    def share_at(self, factor: float) -> float:
        """The share at which the radius has been divided by `factor`."""
        return min(0.9, math.log(factor) / math.log(self.start / self.limit.value))

    def size(self) -> float:
        """Its radius on the screen, where the view zooms in almost as fast as it shrinks."""
        return 2.0 * math.pow(0.55, self.share())

    def picture(self) -> list[Part]:
        draw, outwards = self.draw, polar(1.0, np.arange(8) * math.tau / 8 + math.tau / 16)
        self.press = draw.vector(lambda: CENTRE + (self.size() + 0.65) * outwards, -0.5 * outwards, "muted")

        def power() -> int:
            return math.floor(math.log10(2 * self.radius()))

        def half() -> Array:
            return np.array([0.5 * self.size() * 10.0 ** power() / self.radius(), 0])

        def length() -> str:
            unit = max((each for each in _UNITS if each <= power()), default=-3)
            return f'${10.0 ** (power() - unit):.10g} "{_UNITS[unit]}"$'

        foot = np.array([CENTRE[0], -3.05])
        return [
            *earth(draw, CENTRE, self.size),
            self.press,
            draw.dimension(lambda: foot - half(), lambda: foot + half(), "", name="scale")[0],
            draw.write(length, (CENTRE[0], -3.6), align="center"),
        ]

    def _curve(self, gm: float, start: float, end: float) -> Array:
        return self.window([(r, escape_speed(gm, r)) for r in (start, end)])

    def chart(self) -> list[Part]:
        draw, window = self.draw, self.window
        light = window([(x, SPEED_OF_LIGHT) for x in window.x])
        decades = [p for p in range(-30, 30, 3) if window.x[0] < 10.0**p < window.x[1]]
        decades = decades[:: 1 + len(decades) // 6]

        def curve() -> Array:
            return self._curve(self.gm, self.start, self.radius())

        def speed() -> list[str]:
            return f"{escape_speed(self.gm, self.radius()):.1e}".split("e")

        powers = [p for p in range(-3, 8) if window.y[0] < 10.0**p]
        self.speeds = draw.ticks(window, {}, {10.0**p: f'$10^({p}) "m/s"$' for p in powers})
        self.reading = draw.write(
            lambda: f'$v_esc = {{:.1f}} times 10^({int(speed()[1])}) "m/s"$',
            (2.2, 1.85),
            "parabola",
            values=lambda: float(speed()[0]),
        )
        return [
            *draw.axes(window, "$r$", "$v_esc$"),
            *draw.ticks(window, {10.0**p: f'$10^({p}) "m"$' for p in decades}, {}),
            *self.speeds,
            draw.line(light, "ink", MEDIUM, dashed=True, name="light"),
            draw.label("$c_light$", light[0], "W"),
            draw.label(self.context.text("log"), (1.4, -2.7), "E", "muted", size=SMALL, italic=True, gap=0),
            draw.line(curve, self.context.colour("earth"), name="earth curve"),
            draw.dot(curve()[0], "earth", 0.08),
            draw.dot(lambda: curve()[1], "parabola", 0.11, name="escape speed"),
            self.reading,
        ]

    def horizon(self) -> list[Part]:
        return [
            self.draw.star(CENTRE, self.size(), "accent", layer=2.6),
            self.draw.fill(arc(CENTRE, self.size() + 0.005), "#000000", 1, layer=2.7, name="horizon"),
        ]

    def limits(self) -> list[Part]:
        """The Sun's line, and the two radii."""
        draw, text = self.draw, self.context.text
        sun = self._curve(
            self._given("schwarzschild.G") * self._given("schwarzschild.mass"),
            self.sun_radius,
            self.sun.value,
        )
        ours = self._curve(self.gm, self.start, self.limit.value)
        parts = [draw.line(sun, "sun", name="sun curve"), draw.dot(sun, "sun", 0.09)]
        for curve, name, size in (
            (ours, "earth", quantity(self.limit.value * 1e3, "mm", self.limit.figures)),
            (sun, "sun", self.sun.math_in("km")),
        ):
            parts.append(draw.label(f"${size}$", curve[1], (0.35, 1), name, size=SMALL, avoid=parts))
            parts.append(
                draw.label(
                    text(name), curve[0], "S" if name == "sun" else "NE", name, size=SMALL, avoid=parts
                )
            )
        return parts
