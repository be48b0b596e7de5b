"""The meteorite when it is first seen: its velocity, its line of approach, and the Sun."""

import numpy as np

from course.examples.meteorite import Meteorite
from course.geometry import polar
from figures.kit import Sheet
from figures.kit.hyperbolas import Sighting, sun
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN

SIZE = (8, 5.3)
STEPS = ("sun", "meteorite", "aim", "constants")
SUN = 0.36  # its drawn radius, with b = 1


class Parameters(Sighting):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    Meteorite.of(sheet.context, p)
    o, start = np.zeros(2), np.array([-2.6, -1.0])
    space = sheet.space([(-3.0, -1.82), (1.25, 0.95)], margin=1)

    space.axis((-2.95, 0), (1.2, 0), "$x$", "N")
    space.axis((0, -1.0), (0, 0.92), "$y$", "W")
    space.label("$O$", o, "SE", sun(space, SUN, 2.3), gap=2)
    space.label(sheet.text("sun_mass"), polar(SUN, 0.9), "NE")
    corner = np.array([-2.55, 0.25])
    space.vector(corner, (0.4, 0), "basis", "$vec(u_x)$", width=0.9)
    space.vector(corner, (0, 0.4), "basis", "$vec(u_y)$", "N", width=0.9)
    space.towards_reader(corner, "$vec(u_z)$", "W")

    space.note(sheet.text("not_to_scale"), (1.22, -1.3), "W", "muted", size=SMALL - 1, italic=True)

    sheet.step("meteorite")
    space.dot(start, role="rock", radius=3, name="meteorite")
    space.label("$M_0 (m)$", start, "N", gap=6)
    space.vector(start, (0.8, 0), "velocity", name="velocity")
    space.label("$vec(v)_0$", start + np.array([0.8, 0]), "N", "velocity", gap=4)
    space.label(sheet.text("speed"), start + np.array([0.3, 0]), "S", "velocity", gap=7)

    sheet.step("aim")
    space.line([(-2.95, -1), (1.2, -1)], "ink", THIN, dashed=True, name="line of approach")
    space.label("$Delta$", (1.1, -1), "N")
    space.right_angle((0, -1), o, (1, -1))
    space.dimension((-1.45, 0), (-1.45, -1), sheet.text("aim"), name="impact parameter")

    sheet.step("constants")
    space.note(r"$E_m = m v_0^2 \/ 2$", (-2.9, -1.66), "E", "accent", blank="$E_m =$")
    momentum = "$vec(L)_O = m v_0 b_impact thin vec(u_z)$"
    space.note(momentum, (-0.9, -1.66), "E", "accent", blank="$vec(L)_O =$")
