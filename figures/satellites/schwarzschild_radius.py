"""The escape speed of a body of fixed mass, squeezed until it reaches that of light."""

import numpy as np

from course.geometry import Window, rectangle
from course.typesetting.markup import quantity
from course.values import Value, datum, worked
from figures.kit import Bounded, Sheet
from figures.kit.earth import earth
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics.constants import SPEED_OF_LIGHT
from physics.satellites import escape_speed

SIZE = (16, 8)
STEPS = ("today", "squeeze", "light", "radius")


class Parameters(Bounded):
    pass


def draw(sheet: Sheet, _p: Parameters) -> None:
    def given(name: str) -> float:
        return datum(sheet.context, name).value

    small, large = (worked(sheet.context, f"schwarzschild-{body}") for body in ("earth", "sun"))
    bodies = [
        ("earth", given("gravity.G") * given("gravity.earth_mass"), given("gravity.earth_radius"), small),
        ("sun", given("schwarzschild.G") * given("schwarzschild.mass"), given("gravity.sun_radius"), large),
    ]
    sheet.bind(earth=quantity(small.value * 1e3, "mm", small.figures), sun=large.math_in("km"))
    light = Value(SPEED_OF_LIGHT, "m/s", 3, "c_light")
    hand_out(sheet, "schwarzschild.G", "gravity.earth_mass", "schwarzschild.mass", light)
    radii = [value for _, _, radius, limit in bodies for value in (radius, limit.value)]
    slowest = min(escape_speed(gm, radius) for _, gm, radius, _ in bodies)
    x, y = (min(radii) / 30, max(radii) * 300), (min(slowest, 1e7) / 4, 12 * SPEED_OF_LIGHT)
    chart = sheet.chart(x, y, sheet.text("radius"), sheet.text("speed"), log=(True, True), squared=True)

    sheet.step("light")
    chart.fill(rectangle((x[0], SPEED_OF_LIGHT, x[1], y[1])), "shade", 1)
    chart.line([(x[0], SPEED_OF_LIGHT), (x[1], SPEED_OF_LIGHT)], "ink", MEDIUM, name="light")
    chart.label("$v_esc = c_light$", (x[1], SPEED_OF_LIGHT), "SW", gap=4)
    chart.label(sheet.text("black_hole"), (x[1] / 1.3, 3.5 * SPEED_OF_LIGHT), "W", "muted", italic=True)
    for name, gm, radius, limit in bodies:
        role, speed = {"earth": "earth", "sun": "accent"}[name], escape_speed(gm, radius)
        sheet.step("today")
        if name == "earth":
            centre = chart.window((radius, speed))
            earth(
                sheet.panel(Window(sheet.page.frame, sheet.page.frame[::2], sheet.page.frame[1::2])),
                centre,
                7,
                layer=5,
            )
        else:
            chart.star((radius, speed), radius=6)
        today = sheet.text("today", body=sheet.text(name), speed=quantity(speed / 1e3, "km/s"))
        chart.label(today, (radius, speed), "E" if name == "earth" else "S", role, gap=14)
        with sheet.answer():
            sheet.step("squeeze")
            r = np.geomspace(radius, limit.value, 40)
            curve = np.column_stack([r, escape_speed(gm, r)])
            chart.line(curve, role, main=True, arrows=[0.3, 0.75], name=f"{name} curve")
            chart.label_along(sheet.text(f"{name}_mass"), curve, 0.5, "right", role, size=SMALL)
            sheet.step("radius")
            chart.guide(curve[-1], (limit.value, y[0]), role=role)
            chart.dot(curve[-1], role=role, radius=2.8, name=f"{name} limit")
            chart.label(sheet.text(f"{name}_limit"), curve[-1], "N", role, gap=7)
    words = sheet.plain()
    for step, symbol, law, height in (
        ("squeeze", "v_esc", "sqrt((2 G m')/r)", 0.43),
        ("radius", "r_0", "(2 G m')/c_light^2", 0.27),
    ):
        sheet.step(step)
        words.note(f"${symbol} = {law}$", (0.21, height), "E", size=10.5, blank=f"${symbol} =$")
    for name, height in (("earth", 0.73), ("sun", 0.63)):
        words.blank(sheet.text("asked", body=sheet.text(name)), (0.98, height), "W")
