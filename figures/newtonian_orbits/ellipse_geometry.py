"""The three lengths of an ellipse, and the right triangle that ties them together."""

import math

import numpy as np

from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit

SIZE = (8, 6.4)
STEPS = ("axes", "foci", "string", "triangle")


class Parameters(Bounded):
    eccentricity: float = parameter(0.76, 0.01, 0.98, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    a, b, c = orbit.semi_major_axis, orbit.semi_minor_axis, orbit.focal_distance
    outline = orbit.path() - orbit.centre
    centre, top, first, second = np.array([(0, 0), (0, b), (-c, 0), (c, 0)])
    here = np.array([-0.31 * a, -math.sqrt(1 - 0.31**2) * b])

    space = sheet.space(outline, [(0, b + 0.22), (0, -b - 0.2)], margin=4, follow=True)
    space.fill(outline, "ellipse", 0.05)
    space.line(outline, "ellipse", 1.6, name="ellipse")
    space.line([(-a, 0), (a, 0), (np.nan, np.nan), (0, -b), top], "faint", THIN, layer=1.5)
    space.dot(centre, "$C$", "SW", name="centre")
    with sheet.step("string"):
        space.dot(here, "$M$", "SW", name="point")

    with sheet.answer():
        space.dimension((-a, b), top, "$a$", offset=6, name="half axis")
        space.guide((-a, 0), (-a, b))
        space.line([centre, top], "ink", 1.2)
        space.label_along("$b$", [centre, top], size=11)

        sheet.step("foci")
        for focus, name, out, width in ((first, "$F_1$", "NW", THIN), (second, "$F_2$", "NE", 1.2)):
            space.dot(focus, name, out, radius=2.6, name="focus")
            space.line([focus, centre], "ink", width)
            if c > 0.2 or focus is second:
                space.label("$c$", focus / 2, "S", size=11)

        sheet.step("string")
        for focus, role in ((first, "strand"), (second, "strand_alt")):
            space.line([focus, here], role, MEDIUM, name="strand")
        rule = "$tint(strand, M F_1) + tint(strand_alt, M F_2) = 2 a$"
        space.note(rule, (a, -b - 0.13), "W", blank="$M F_1 + M F_2 =$")

        sheet.step("triangle")
        space.fill([centre, second, top], "ellipse", 0.24, name="triangle")
        space.right_angle(centre, second, top, "ink")
        space.line([top, second], "ink", 1.2)
        space.label_along("$a$", [top, second], size=11)
        space.note("$a^2 = b^2 + c^2$", (a, b + 0.13), "W", size=10.5, blank="$a^2 =$")
