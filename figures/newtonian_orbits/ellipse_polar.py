"""One ellipse in two frames: polar coordinates at the focus, Cartesian ones at the centre."""

import math

from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import locate
from physics import KeplerOrbit

SIZE = (8, 7.2)


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.4, 0.68, "Eccentricity of the ellipse")
    angle: float = parameter(48, 40, 58, "Polar angle of the point", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    a, b, c = orbit.semi_major_axis, orbit.semi_minor_axis, orbit.focal_distance
    here = orbit.position(orbit.time_at_anomaly(math.radians(p.angle)))
    right, top = a - c + 0.27, b + 0.22

    space = sheet.space([(-a - c - 0.04, -b - 0.36), (right + 0.04, top + 0.04)], margin=1)
    space.line(orbit.path(), "ellipse", arrows=[0.87], name="ellipse")
    space.axis((-a - c, 0), (right, 0))
    space.label("$x$", (right - 0.05, 0), "N", gap=5)
    space.label("$X$", (right - 0.05, 0), "S", "muted", gap=5)
    space.axis((0, 0), (0, top), "$y$", "SE")
    space.vector((-c, 0), (0, top), "muted", "$Y$", "SW", width=0.6, name="axis")
    space.dot((0, 0), "$O$", "SE", radius=2.6, name="focus")
    space.dot(orbit.centre, "$C$", "NE", "muted", name="centre")
    locate(space, here, "NE", at=0.65, arc=14)

    with sheet.answer():
        chord = [(0, 0), (0, orbit.semi_latus_rectum)]
        space.line(chord, "accent", 1.8, layer=4.5, name="latus")
        space.dot(chord[1], role="accent")
        space.label_along("$p$", chord, role="accent", size=10.5)
        space.dimension((-a - c, 0), (-c, 0), "$a$", "muted", offset=-7, side="right", name="major")
        space.dimension((-c, 0), (0, 0), "$e a$", "muted", offset=-7, side="right", name="shift")
        space.dimension((-c, 0), (-c, b), "$b$", "muted", offset=7, name="minor")
        space.label("$r = tint(accent, p)/(1 + e cos theta)$", (right, -b - 0.18), "W", gap=0)
        space.label("$X^2/a^2 + Y^2/b^2 = 1$", (-a - c, -b - 0.16), "E", "muted", gap=0)
