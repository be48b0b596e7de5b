"""One ellipse, twice: polar coordinates at the focus, Cartesian ones at the centre."""

import math

from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import locate
from physics import KeplerOrbit

SIZE = (16, 7.1)
SLIDES = [(0, 0, 0.5, 1), (0.5, 0, 1, 1)]
STEPS = ("ellipse", "polar", "parameter", "centre", "cartesian")


class Parameters(Bounded):
    eccentricity: float = parameter(0.6, 0.01, 0.98, "Eccentricity of the ellipse")
    angle: float = parameter(48, -360, 360, "Polar angle of the point", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    a, b, c = orbit.semi_major_axis, orbit.semi_minor_axis, orbit.focal_distance
    here = orbit.position(orbit.time_at_anomaly(math.radians(p.angle)))
    right, top = a - c + 0.22, b + 0.2
    inside = b > 0.7 and here[1] > -0.2  # else the formulas go under the ellipse
    low = -0.55 * b if inside else -b - 0.45
    corners = [(-a - c - 0.03, min(-b - 0.02, low - 0.2)), (right + 0.03, top + 0.02)]
    focal, central = (sheet.space(corners, box=(x, 0, x + 0.48, 0.92), margin=3) for x in (0, 0.52))
    for space, origin, (across, up), view in ((focal, 0, "xy", "focus"), (central, -c, "XY", "centre")):
        sheet.step("ellipse" if space is focal else "centre")
        sheet.plain().label(sheet.text(f"from_{view}"), (0.22 if space is focal else 0.74, 0.96), size=10)
        space.fill(orbit.path(), "ellipse", 0.05)
        space.line(orbit.path(), "ellipse", arrows=[0.87], name=f"ellipse from its {view}")
        space.axis((-a - c, 0), (right, 0), f"${across}$", "S")
        space.axis((origin, min(0, here[1])), (origin, top), f"${up}$", "SW")

    sheet.step("ellipse")
    focal.dot((0, 0), "$O$", "S", radius=2.6, name="focus")
    sheet.step("polar")
    locate(focal, here, here, at=0.65, arc=14, angle=math.radians(p.angle))
    sheet.step("centre")
    central.dot(orbit.centre, "$C$", "NW", radius=2.6, name="centre")
    central.dot((0, 0), "$O$", "SE", "muted")
    central.dot(here, "$M$", here)

    with sheet.answer():
        sheet.step("parameter")
        chord = [(0, 0), (0, orbit.semi_latus_rectum)]
        focal.line(chord, "accent", 1.8, layer=4.5, name="latus")
        focal.dot(chord[1], role="accent")
        focal.right_angle((0, 0), chord[1], (-1, 0))
        focal.label_along("$p$", chord, role="accent", size=10.5)
        focal.note("$r = tint(accent, p)/(1 + e cos theta)$", (-c, low), size=11, blank="$r =$")

        sheet.step("cartesian")
        central.guide((here[0], 0), here)
        central.dimension((-c, here[1]), here, "$X = x + e a$", "muted", side="right")
        sheet.step("centre")
        central.dimension((-a - c, 0), (-c, 0), "$a$", offset=-7, side="right", name="major")
        central.dimension((-c, 0), (0, 0), "$c = e a$", offset=-7, side="right", name="shift")
        central.dimension((-c, 0), (-c, b), "$b$", offset=18, name="minor")
        sheet.step("cartesian")
        central.note("$X^2/a^2 + Y^2/b^2 = 1$", (-c, low), size=11, blank=True)
        central.note(r"$tint(accent, p) = b^2 \/ a$", (right, b + 0.08), "W", size=10.5, blank="$p =$")
