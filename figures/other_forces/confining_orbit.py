"""For n < 0 the distance swings between two circles, along a path that does not close."""

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import RATIO, law_note, name_rosette, rosette

SIZE, PROJECTED_SIZE = (8, 8.4), (13, 7.6)
STEPS = ("circles", "swing", "rosette")


class Parameters(Bounded):
    exponent: float = parameter(-1.5, -8, -0.1, "Exponent n of the potential energy -K/r^n")
    ratio: float = RATIO
    swings: int = parameter(11, 1, 40, "Number of oscillations of the distance that are drawn")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio)
    space, apoapses = rosette(sheet, orbit, p.swings)
    law_note(space, f"$n = {p.exponent:g}$")
    name_rosette(sheet, space, orbit, apoapses)

    sheet.step("swing")
    corner = space.offset((space.window.x[0], space.window.y[0]), 4, 4)
    space.note(sheet.text("swept"), corner, "NE", "orbit", blank=sheet.text("asked"))
