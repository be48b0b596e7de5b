"""A bound state when n is a little above 1: the apoapsis moves on at each turn, and draws a rosette."""

import math

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import CENTRE, RATIO, WELL_EXPONENT, corner_note, name_rosette, rosette

SIZE = (8, 8)
START = math.radians(-62)  # so that the advance is labelled in a corner


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    ratio: float = RATIO
    swings: int = parameter(5, 2, 6, "Number of oscillations of the distance that are drawn")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio, START)
    advance = 2 * orbit.apsidal_angle - math.tau
    sheet.bind(advance=round(math.degrees(advance)))
    space, apoapses = rosette(sheet, orbit, p.swings)
    corner_note(space, f"$n = {p.exponent:g}$")
    with sheet.answer():
        name_rosette(space, orbit, apoapses)
        margin = math.radians(4.5)
        radius = space.window.scale + 5
        space.angle(
            CENTRE,
            START + margin,
            START + advance - margin,
            sheet.text("advance"),
            radius=radius,
            name="advance",
        )
