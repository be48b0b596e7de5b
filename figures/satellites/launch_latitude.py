"""A launch pad carried round by the Earth: in perspective, then in its meridian plane."""

import math

import numpy as np

from course.drawing.globe import Globe, parallel
from course.geometry import Perspective, arc, polar
from course.typesetting.markup import quantity
from course.values import datum
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth, round_earth, spin
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.satellites import axis_distance, ground_speed, surface_point

SIZE = (16, 7.6)
GLOBE = Globe(Perspective(-42, 18), math.radians(-15))


class Parameters(Bounded):
    latitude: float = parameter(40, 25, 60, "Latitude of the launch pad", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    latitude, view = math.radians(p.latitude), GLOBE.view
    pad, d = surface_point(1.0, latitude, 0.0), axis_distance(1.0, latitude)
    foot = (0, 0, pad[2])

    space = sheet.space([(-1.05, -1.12), (1.3, 1.42)], box=(0, 0, 0.45, 1), margin=3)
    earth(space, globe=GLOBE, pale=0.6, grid=False)
    round_earth(space, GLOBE, np.linspace((0, 0, -1.18), (0, 0, 1.48), 30), "ink", THIN)
    spin(space, GLOBE, 1.28, 0.2, "$Omega$")
    round_earth(space, GLOBE, parallel(0), "muted", MEDIUM)
    round_earth(space, GLOBE, np.roll(parallel(latitude)[1:], 90, 0), "orbit", arrows=(0.3,), name="parallel")
    space.fill(view(parallel(latitude)), "orbit", 0.13, layer=2.6)
    space.line(view([(1, 0, 0), (0, 0, 0), pad]), "ink", MEDIUM)
    space.line(view(surface_point(1.0, np.linspace(0, math.pi / 2, 40), 0.0)), "muted", THIN)
    corner = view(surface_point(0.42, np.linspace(0, latitude, 20), 0.0))
    space.line(corner, "ink", 0.7)
    space.label("$lambda$", corner[9], "E")
    space.label(
        sheet.text("equator"), view(surface_point(1, 0, -1.15)), "S", "muted", size=SMALL, italic=True
    )
    space.dot((0, 0), radius=1.6)
    space.dot(view(pad), "$O$", "SE", name="pad")
    space.dot(view(foot), "$H$", "W", radius=1.6)

    cut = sheet.space([(-0.25, -0.22), (1.8, 1.38)], box=(0.47, 0, 1, 1), margin=3)
    here = polar(1.0, latitude)
    cut.fill([(0, 0), *arc((0, 0), 1, 0, math.pi / 2)], "earth", 0.16)
    cut.line(arc((0, 0), 1, -0.18, math.pi / 2 + 0.2), "earth", MEDIUM)
    cut.line([(0, -0.2), (0, 1.36)], "ink", THIN)
    cut.line([(-0.2, 0), (1, 0)], "muted", MEDIUM)
    spin(cut, GLOBE, 1.27, 0.14, "$Omega$")
    cut.label(sheet.text("equator"), (0.5, 0), "S", "muted", size=SMALL, italic=True)
    cut.line([(0, 0), here], "ink", MEDIUM, name="radius")
    cut.label_along("$R_Earth$", [(0, 0), here], 0.62, "right")
    cut.angle((0, 0), 0, latitude, "$lambda$", radius=30)
    cut.dot((0, 0), radius=1.6)
    cut.dot((0, here[1]), "$H$", "W", radius=1.6)
    cut.dot(here, "$O$", "NE")

    radius, rotation = (
        datum(sheet.context, f"satellite.{name}").value for name in ("earth_radius", "rotation")
    )
    sheet.bind(speed=quantity(ground_speed(radius, rotation, latitude), "m/s"))
    with sheet.answer():
        space.line(view([foot, pad]), "accent", name="d")
        space.label_along("$d$", view([foot, pad]), 0.5, "left", "accent")
        space.vector(view(pad), view((0, 1.05 * d, 0)), "velocity", "$vec(v) (O)$", "N", name="velocity")
        cut.line([(0, here[1]), here], "accent", name="d in the section")
        cut.right_angle((0, here[1]), (0, 0), here)
        cut.label("$d$", (d / 2, here[1]), "N", "accent")
        for y, text, role in (
            (1.32, "$d = R_Earth cos lambda$", "accent"),
            (1.13, "$v(O) = R_Earth Omega cos lambda$", "velocity"),
        ):
            cut.label(text, (0.85, y), "E", role, size=10.5)
        cut.label(sheet.text("example"), (1.44, 0.25), role="muted", size=SMALL, wrap=72, align="center")
