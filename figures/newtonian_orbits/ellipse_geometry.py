"""The three lengths of an ellipse, and the right triangle that ties them together."""

import math

import numpy as np

from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit

SIZE = (8, 6.4)


class Parameters(Bounded):
    eccentricity: float = parameter(0.76, 0.45, 0.85, "Eccentricity of the ellipse")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    a, b, c = orbit.semi_major_axis, orbit.semi_minor_axis, orbit.focal_distance
    outline = orbit.path() - orbit.centre
    centre, top, first, second = np.array([(0, 0), (0, b), (-c, 0), (c, 0)])
    here = orbit.position(orbit.time_at_anomaly(math.radians(-150))) - orbit.centre

    space = sheet.space(outline, [(0, b + 0.17), (0, -b - 0.17)], margin=4)
    space.fill(outline, "ellipse", 0.05)
    space.line(outline, "ellipse", 1.6, name="ellipse")
    space.line([(-a, 0), (a, 0), (np.nan, np.nan), (0, -b), top], "faint", THIN, layer=1.5)
    space.dot(centre, "$C$", "SW", name="centre")

    with sheet.answer():
        space.dot(first, "$F_1$", "NW", radius=2.6, name="focus")
        space.dot(second, "$F_2$", "NE", radius=2.6, name="focus")
        space.fill([centre, second, top], "ellipse", 0.24, name="triangle")
        space.right_angle(centre, second, top, "ink")
        for start, end, name in ((centre, top, "$b$"), (top, second, "$a$"), (second, centre, "$c$")):
            space.line([start, end], "ink", 1.2)
            space.label_along(name, [start, end], size=11)
        space.dimension((-a, b), top, "$a$", offset=6, name="half axis")
        space.guide((-a, 0), (-a, b))
        space.label("$a^2 = b^2 + c^2$", (a, b + 0.11), "W", gap=0, size=10.5)
        space.line([first, centre], "ink", THIN)
        space.label_along("$c$", [first, centre], side="right", size=11)

        for focus, role in ((first, "strand"), (second, "strand_alt")):
            space.line([focus, here], role, MEDIUM, name="strand")
        space.dot(here, "$M$", "SW", name="point")
        rule = "$tint(strand, M F_1) + tint(strand_alt, M F_2) = 2 a$"
        space.label(rule, (a, -b - 0.11), "W", gap=0)
