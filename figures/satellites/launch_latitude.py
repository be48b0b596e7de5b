"""A launch pad carried round by the Earth: in perspective, then in its meridian plane."""

import math

import numpy as np

from course.drawing.globe import Globe, parallel
from course.examples.missions import Launch
from course.geometry import Perspective, arc, polar
from course.typesetting.markup import quantity
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth, round_earth, spin
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics.satellites import axis_distance, ground_speed, surface_point

SIZE = (16, 7.6)
PROJECTED_SIZE = (20, 7.2)
STEPS = ("pad", "circle", "section", "velocity")
GLOBE, SECTION = SLIDES = (0, 0, 0.46, 1), (0.47, 0, 1, 1)
TINY, FLAT = 1e-6, 0.35  # rad. Under the second, the triangle has no room for its labels


class Parameters(Bounded):
    latitude: float = parameter(40, -90, 90, "Latitude of the launch pad", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    launch, latitude = Launch.read(sheet.context), math.radians(p.latitude)
    hand_out(sheet, "satellite.earth_radius", "satellite.rotation")
    sites = (site.longitude for site in launch.sites if abs(site.latitude - latitude) < 0.005)
    _in_perspective(sheet, latitude, next(sites, math.radians(15)))
    _in_section(sheet, latitude)

    def speed(at: float) -> str:
        return quantity(round(ground_speed(launch.radius, launch.rotation, at), 9), "m/s")

    sheet.step("velocity")
    sheet.bind(speed=speed(latitude))
    words = sheet.plain(SECTION)
    words.note(
        "$v(O) = R_Earth Omega cos lambda$", (0.98, 0.83), "W", "velocity", size=10.5, blank="$v(O) =$"
    )
    with sheet.answer():
        words.note(sheet.text("example"), (0.98, 0.68), "W", size=SMALL, align="right")
        speeds = [sheet.text("site", name=sheet.text(s.name), v=speed(s.latitude)) for s in launch.sites]
        words.note("\n".join(speeds), (0.98, 0.02), "NW", "muted", size=SMALL, align="right")
    words.blank(sheet.text("value"), (0.98, 0.68), "W", length=40)
    sheet.step("section")
    words.note("$d = R_Earth cos lambda$", (0.98, 0.94), "W", "accent", size=10.5, blank="$d =$")


def _in_perspective(sheet: Sheet, latitude: float, longitude: float) -> None:
    """Seen from the pad's side of the equator."""
    globe = Globe(Perspective(-42, 18 if latitude >= 0 else -18), -longitude)
    view, pad, d = globe.view, surface_point(1.0, latitude, 0.0), axis_distance(1.0, latitude)
    foot, east, flat = (0, 0, pad[2]), view((0, 1, 0)), abs(latitude) < FLAT

    space = sheet.space([(-1.05, -1.12), (1.3, 1.42)], box=GLOBE, margin=3, follow=True)
    earth(space, globe=globe, pale=0.6, grid=False)
    round_earth(space, globe, np.linspace((0, 0, -1.18), (0, 0, 1.48), 30), "ink", THIN)
    spin(space, globe, 1.28, 0.2, "$Omega$")
    round_earth(space, globe, parallel(0), "muted", MEDIUM)
    space.line(view([(1, 0, 0), (0, 0, 0), pad]), "ink", MEDIUM)
    meridian = surface_point(1.0, np.linspace(-1, 1, 61) * math.pi / 2, 0.0)
    round_earth(space, globe, meridian, "muted", THIN, hidden=False)
    if abs(latitude) > TINY:
        corner = view(surface_point(0.62 if flat else 0.42, np.linspace(0, latitude, 20), 0.0))
        space.line(corner, "ink", 0.7)
        space.label("$lambda$", corner[9], "S" if flat else "E", tied=flat)
    rim, away = view(surface_point(1, 0, -1.15)), "S" if latitude >= 0 else "N"
    space.label(sheet.text("equator"), rim, away, "muted", size=SMALL, italic=True)
    space.dot((0, 0), "$T_centre$", "SW" if latitude >= 0 else "NW", radius=1.6, name="centre")
    space.dot(view(pad), "$O$", (0.3, 1) if 0 < latitude < FLAT else "SE", name="pad")

    sheet.step("circle")
    space.dot(view(foot), "$H$", "NW" if latitude >= 0 else "SW", radius=1.6)
    if d < TINY:
        return
    with sheet.answer():
        ring = np.roll(parallel(latitude)[1:], 90, 0)
        round_earth(space, globe, np.vstack([ring, ring[:1]]), "orbit", arrows=(0.3,), name="parallel")
        space.fill(view(ring), "orbit", 0.13, layer=2.6, plain=True)
        space.line(view([foot, pad]), "accent", name="d")
        space.label_along(
            "$d$", view([foot, pad]), 0.3 if flat else 0.5, "left" if latitude >= 0 else "right", "accent"
        )
        sheet.step("velocity")
        space.vector(view(pad), 1.05 * d * east, "velocity", "$vec(v) (O)$", "N", name="velocity")
        space.vector(view(pad), 0.36 * east, "basis", width=1.6, layer=4.2, name="u_theta")
        space.label("$vec(u_theta)$", view(pad) + 0.3 * east, "S" if d < 0.6 else "N", "basis", gap=4)


def _in_section(sheet: Sheet, latitude: float) -> None:
    sheet.step("section")
    o, here, up = (0, 0), polar(1.0, latitude), 1 if latitude >= 0 else -1
    low, high = (-0.4, 1.38) if up > 0 else (-1.38, 0.4)
    cut = sheet.space([(-0.25, low), (1.85, high)], box=SECTION, margin=3)
    cut.fill([o, *arc(o, 1, 0, up * math.pi / 2)], "earth", 0.16, plain=True)
    cut.line(arc(o, 1, -0.12 * up, up * (math.pi / 2 + 0.2)), "earth", MEDIUM)
    cut.line([(0, low + 0.2), (0, high)], "ink", THIN)
    cut.line([(-0.2, 0), (1, 0)], "muted", MEDIUM)
    spin(cut, Globe(), high - 0.06, 0.14, "$Omega$")
    outside = "S" if up > 0 else "N"
    flat = abs(latitude) < FLAT
    cut.label(sheet.text("equator"), (0.2 if flat else 0.72, 0), outside, "muted", size=SMALL, italic=True)
    cut.line([o, here], "ink", MEDIUM, name="radius")
    if flat:
        cut.label("$R_Earth$", 0.55 * here, outside, tied=True)
    else:
        cut.label_along("$R_Earth$", [o, here], 0.62, "right" if up > 0 else "left")
    if abs(latitude) > TINY:
        cut.angle(o, 0, latitude, "" if flat else "$lambda$", radius=0.85 * cut.window.scale if flat else 30)
        if flat:
            cut.label("$lambda$", polar(0.85, latitude / 2), (-0.4, -up), tied=True)
    cut.dot(o, "$T_centre$", f"{outside}W", radius=1.6)
    cut.dot(here, "$O$", here)
    foot = (0, here[1])
    cut.dot(foot, "$H$", (-1, 0.4 * up), radius=1.6)
    if here[0] > TINY:
        with sheet.answer():
            cut.line([foot, here], "accent", name="d in the section")
            cut.right_angle(foot, (0, here[1] + (up if flat else -up)), here)
            cut.label("$d$", (here[0] / 2, here[1]), (0, up), "accent")
