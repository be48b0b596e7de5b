"""A satellite's ellipse: its apsides, and the two speeds there, to one scale."""

import math
from contextlib import nullcontext

import numpy as np

from course.geometry import unit
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.labels import SMALL
from physics import KeplerOrbit

SIZE = (16, 8.2)
STEPS = ("orbit", "apsides", "speeds", "areas", "energy")
EARTH = 0.125  # its radius in semi-major axes, unless the perigee is too low for that


class Parameters(Bounded):
    eccentricity: float = parameter(0.55, 0.01, 0.98, "Eccentricity of the orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit, e = KeplerOrbit.from_elements(1.0, p.eccentricity), p.eccentricity
    b, o, centre = orbit.semi_minor_axis, np.zeros(2), orbit.centre
    (near, fast), (far, slow) = orbit.state(0.0), orbit.state(orbit.period / 2)
    here, velocity = orbit.state(orbit.time_at_anomaly(math.acos((-0.42 - e) / (1 + 0.42 * e))))
    scale, globe = max(0.95 * b, 0.7) / fast[1], min(EARTH, 0.55 * near[0])
    level = -b - 0.07  # of the major axis's arrow
    laws = (-0.42 * b, -0.66 * b) if b > 0.7 else (level - 0.28, level - 0.45)  # inside, or else under it

    reach = [(0, min(level - 0.15, laws[1] - 0.1)), (0, b + 0.1), near + scale * fast]
    space = sheet.space(orbit.path(), reach, box=(0.235, 0, 0.765, 1), margin=4, follow=True)
    space.line(orbit.path(), "ellipse", 1.6, arrows=[0.2, 0.39, 0.7], name="ellipse")
    earth(space, o, globe)
    space.dot(o, radius=1.6, name="focus")
    space.label("$O = F_2$", (0, -globe), "S")
    space.label("$m'$", (0, globe), (0.4, 1))
    space.dot(2 * centre, "$F_1$", "N", "muted", radius=1.5, name="empty focus")
    space.line([o, here], "ink", 0.7, name="radius")
    space.label_along("$r$", [o, here], 0.4)
    space.dot(here, "$M (m)$", "N", radius=2.6, name="body")
    space.vector(here, -0.34 * unit(here), "force", "$vec(F)$", "left", width=1.5, name="force")

    page = sheet.plain()
    apsides = (("P", near, fast, "strand_alt", 1), ("A", far, slow, "strand", -1))
    for name, at, speed, role, out in apsides:
        tip, x = at + scale * speed, 0.5 + 0.378 * out
        sheet.step("apsides")
        space.dot(at, f"${name}$", (out, 0), radius=2.6, name="apsis")
        page.note(sheet.text(f"apsis_{name}"), (x, 0.62), role=role, size=11, blank=f"${name}$")
        with sheet.answer():
            space.line([o, at], role, 1.3)
            middle = (at[0] + globe) / 2 if out > 0 else -1.25 * e if e > 0.35 else at[0] / 2 - e
            text = "$r_P$" if out > 0 else "$r_A = O A$"  # its segment runs through the other focus
            space.label(text, (middle, 0), "S" if out > 0 else "N", role)
        space.guide(at, (at[0], level - 0.03))

        sheet.step("speeds")
        with sheet.answer() if name == "A" else nullcontext():
            arrow = f"$vec(v_{name})$"
            space.vector(at, scale * speed, "velocity", arrow, (out, 0), width=1.7, name="velocity")
        with sheet.answer():
            space.right_angle(at, o, tip, "ink")
            page.note(sheet.text(f"speed_{name}"), (x, 0.55), role="velocity")
            sheet.step("areas")
            space.fill([o, at, tip], role, 0.16, name="swept")
            sheet.step("energy")
            page.note(f"$v_{name} = sqrt(G m' (2/r_{name} - 1/a))$", (x, 0.28), size=SMALL)

    sheet.step("apsides")
    space.dimension((far[0], level), (near[0], level), "", name="major axis")
    total = "$2 a = tint(strand, r_A) + tint(strand_alt, r_P)$"
    space.label(total, (centre[0], level), "S", blank="$2 a =$")
    with sheet.answer():
        sheet.step("speeds")
        space.vector(here, scale * velocity, "velocity", "$vec(v)$", width=1.7, name="velocity")
        sheet.step("areas")
        law = "$C_area = tint(strand, r_A v_A) = tint(strand_alt, r_P v_P)$"
        space.note(law, (centre[0], laws[0]), size=10.5, blank="$C_area =$")
        sheet.step("energy")
        space.note(r"$E_m = -G m m' \/ (2 a)$", (centre[0], laws[1]), size=10.5, blank="$E_m =$")
