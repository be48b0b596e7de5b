"""The geostationary orbit to scale: from above the pole at two times, and from the side with its lengths."""

import math

from course.drawing.globe import ABOVE_POLE, Globe, parallel
from course.examples.missions import Stationary, kilometres
from course.geometry import Perspective, arc, polar
from course.values import datum, worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth, round_earth, satellite, spin
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.constants import HOUR

SIZE = (16, 8)
PROJECTED_SIZE = (25, 7.6)
STEPS = ("turn", "motion", "radius", "altitude")
ABOVE, SIDE = SLIDES = (0, 0, 0.49, 1), (0.51, 0, 1, 1)
NOW = math.radians(35)  # the polar angle of the satellite


class Parameters(Bounded):
    hours: int = parameter(4, 1, 23, "Hours between the two positions of the satellite")


def draw(sheet: Sheet, p: Parameters) -> None:
    data = Stationary.read(sheet.context)
    hand_out(sheet, *(f"geostationary.{name}" for name in ("G", "mass", "rotation", "radius")))
    _bind_lengths(sheet)
    _from_above(sheet, data.orbit_radius, data.rotation * p.hours * HOUR % math.tau)
    _from_the_side(sheet, data.orbit_radius)


def _bind_lengths(sheet: Sheet) -> None:
    """The radius and the altitude are rounded to one decimal place, so that the printed sum is right."""
    ground = datum(sheet.context, "geostationary.radius")
    orbit, altitude = (worked(sheet.context, f"geostationary-{name}") for name in ("radius", "altitude"))
    places = max(3, orbit.figures) - 1 - math.floor(math.log10(orbit.value))
    r0 = round(orbit.value, places)
    sheet.bind(
        R=kilometres(ground.value, ground.figures),
        r0=kilometres(r0, 9),
        h=kilometres(round(r0 - ground.value, places), 9),
        about=kilometres(altitude.value, 2),
    )


def _from_above(sheet: Sheet, r0: float, turned: float) -> None:
    """The meridian of Greenwich turns with the satellite."""
    o, body = (0, 0), polar(r0, NOW)
    sheet.plain(ABOVE).label(sheet.text("above"), (0.5, 0.97), role="muted", size=SMALL, italic=True)
    space = sheet.space(arc(o, r0), box=(*ABOVE[:3], 0.95), margin=11, follow=True)
    earth(space, globe=Globe(ABOVE_POLE, NOW), pale=0.55, grid=False)
    space.line(arc(o, r0), "circle", arrows=(0.4, 0.65), name="orbit")
    for angle, role in ((NOW - turned, "muted"), (NOW, "ink")):
        ground, overhead = polar(1, angle), polar(r0, angle)
        space.line([o, ground], role, MEDIUM, name="meridian")
        space.dot(ground, role=role, radius=1.8, hollow=role == "muted", name="place")
        space.line([ground, overhead], role, THIN, dashed=True, name="vertical")
        satellite(space, overhead, angle + math.pi / 2, role)
    space.label("$M$", body, body, gap=6)
    before = polar(r0, NOW - turned)
    space.label(sheet.text("earlier"), before, -before, "muted", gap=8, size=SMALL)
    space.label(
        sheet.text("place"),
        before / r0,
        polar(1, NOW - turned - 1.2),
        "muted",
        size=SMALL,
        tied=True,
    )
    reach = (0.72 + 0.28 * r0) * space.window.scale
    space.angle(o, NOW - turned, NOW, "$omega Delta t$", radius=reach)

    sheet.step("motion")
    with sheet.answer():
        ahead = polar(0.42 * r0, NOW + math.pi / 2)
        space.vector(body, ahead, "velocity", "$v_c = r_0 omega$", "right", name="velocity")
        space.vector(body, -0.3 * (1 - 1 / r0) * body, "force", "$vec(F)$", "right", name="force")


def _from_the_side(sheet: Sheet, r0: float) -> None:
    sheet.step("radius")
    o, body, globe = (0, 0), (r0, 0), Globe(Perspective(-90, 0))
    words = sheet.plain(SIDE)
    words.label(sheet.text("side"), (0.5, 0.97), role="muted", size=SMALL, italic=True)
    space = sheet.space([(-1, -1.3), (r0, 1.6)], box=(SIDE[0], 0.33, 1, 0.93), margin=16)
    earth(space, globe=globe, pale=0.55, grid=False)
    round_earth(space, globe, parallel(0), "ink", THIN, hidden=False)
    space.line([(0, -1), (0, 1.75)], "ink", THIN)
    spin(space, Globe(), 1.5, 0.4, "$omega$")
    space.dot(o, "$O$", "NW", radius=1.7)
    space.line([(1, 0), body], "circle", MEDIUM)
    space.label_along(sheet.text("plane"), [(1, 0), body], 0.5, "right", "muted", size=SMALL, italic=True)
    satellite(space, body, math.pi / 2, name="side satellite")
    space.label("$M$", body, "E", gap=5)
    below = space.window.scale + 7
    space.dimension(o, body, "", offset=-below, name="r0")
    middle = space.offset((0.56 * r0, 0), 0, -below)
    space.label(sheet.text("orbit"), middle, "S", gap=5.5, blank="$r_0 approx$")
    with sheet.answer():
        words.note("$m r_0 omega^2 = (G M_Earth m)/r_0^2$", (0.27, 0.17), size=10.5)
    words.note("$r_0^3 = (G M_Earth)/omega^2$", (0.76, 0.17), size=10.5, blank="$r_0^3 =$")

    sheet.step("altitude")
    space.dimension((1, 0), body, "", "accent", offset=12, name="h")
    space.label(
        sheet.text("altitude"), space.offset(((1 + r0) / 2, 0), 0, 12), "N", "accent", blank="$h approx$"
    )
    space.dimension((-1, 0), o, "", offset=-below, name="R")
    space.label(sheet.text("radius"), space.offset((-0.5, 0), 0, -below), "S", gap=5.5)
