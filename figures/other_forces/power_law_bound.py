"""A bound state when n is a little above 1: the apoapsis moves on at each turn, and draws a rosette."""

import math

from course.examples.power_laws import swinging
from course.geometry import polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import CENTRE, RATIO, WELL_EXPONENT, law_note, name_rosette, rosette

SIZE, PROJECTED_SIZE = (8, 8.4), (13, 7.6)
STEPS = ("circles", "swing", "advance", "rosette")
START = math.radians(-62)  # so that the advance is labelled in a corner


class Parameters(Bounded):
    exponent: float = WELL_EXPONENT
    ratio: float = RATIO
    swings: int = parameter(5, 1, 40, "Number of oscillations of the distance that are drawn")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(p.exponent, p.ratio, START)
    advance = math.fmod(2 * orbit.apsidal_angle - math.tau, math.tau)
    sheet.bind(advance=round(math.degrees(advance)))
    space, apoapses = rosette(sheet, orbit, p.swings)
    law_note(space, f"$n = {p.exponent:g}$")
    name_rosette(sheet, space, orbit, apoapses)

    sheet.step("advance")
    radius = space.window.scale + 7
    for place in apoapses[:2]:
        space.guide(place / p.ratio, place * (radius + 2) / space.window.scale)
    if abs(advance) > math.radians(3):
        space.angle(CENTRE, START, START + advance, radius=radius, name="advance")
    middle = polar(1.0, START + math.copysign(min(abs(advance) / 2, 0.33), advance))
    space.label(sheet.text("advance"), middle * radius / space.window.scale, middle, blank=True)
