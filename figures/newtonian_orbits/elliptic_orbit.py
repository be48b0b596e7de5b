"""A satellite's ellipse: its apsides, and the two speeds there, to one scale."""

import math

import numpy as np

from course.geometry import unit
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8.2)
EARTH = 0.125  # its radius, in semi-major axes


class Parameters(Bounded):
    eccentricity: float = parameter(0.55, 0.35, 0.62, "Eccentricity of the orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    b, o = orbit.semi_minor_axis, np.zeros(2)
    (near, fast), (far, slow) = orbit.state(0.0), orbit.state(orbit.period / 2)
    here, velocity = orbit.state(orbit.time_at_anomaly(math.radians(142)))
    scale = 0.95 * b / fast[1]

    space = sheet.space(orbit.path(), [(0, -b - 0.22), (0, b + 0.07)], margin=4)
    space.line(orbit.path(), "ellipse", 1.6, arrows=[0.2, 0.39, 0.7], name="ellipse")
    earth(space, o, EARTH)
    space.dot(o, radius=1.6, name="focus")
    space.label("$O$", (0, -EARTH), "S")
    space.label("$m'$", (0, EARTH), (0.4, 1))
    space.dot(orbit.centre, "$C$", "N", "muted", radius=1.5)
    space.line([o, here], "ink", 0.7, name="radius")
    space.label_along("$r$", [o, here], 0.4)
    space.dot(here, "$M (m)$", "N", radius=2.6, name="body")
    space.vector(here, -0.34 * unit(here), "force", "$vec(F)$", "left", width=1.5, name="force")

    page = sheet.plain()
    apsides = (("P", near, fast, "strand_alt", 1), ("A", far, slow, "strand", -1))
    for name, at, speed, role, out in apsides:
        space.dot(at, f"${name}$", (out, 0), radius=2.6, name="apsis")
        with sheet.answer():
            tip, level = at + scale * speed, -b - 0.07
            space.fill([o, at, tip], role, 0.16, name="swept")
            space.line([o, at], role, 1.3)
            space.right_angle(at, o, tip, "ink")
            space.vector(
                at, scale * speed, "velocity", f"$vec(v_{name})$", (out, 0), width=1.7, name="velocity"
            )
            space.label(f"$r_{name}$", (0.62 * at[0], 0), "S" if out > 0 else "N", role, size=10.5)
            space.guide(at, (at[0], level - 0.03))
            x = 0.5 + 0.387 * out
            page.label(sheet.text(f"apsis_{name}"), (x, 0.62), role=role, size=11)
            page.label(sheet.text(f"speed_{name}"), (x, 0.55), role="velocity")
            page.label(f"$v_{name} = sqrt(G m' (2/r_{name} - 1/a))$", (x, 0.28), size=SMALL)
    with sheet.answer():
        total = "$2 a = tint(strand, r_A) + tint(strand_alt, r_P)$"
        space.dimension((far[0], level), (near[0], level), total, side="right", name="major axis")
        space.vector(here, scale * velocity, "velocity", "$vec(v)$", width=1.7, name="velocity")
        law = "$C_area = tint(strand, r_A v_A) = tint(strand_alt, r_P v_P)$"
        space.label(law, (orbit.centre[0], -0.42 * b), size=10.5)
        space.label(r"$E_m = -G m m' \/ (2 a)$", (orbit.centre[0], -0.66 * b), size=10.5)
