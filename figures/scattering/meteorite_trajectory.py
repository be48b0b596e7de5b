"""The meteorite's hyperbola between its asymptotes, and how near it comes to the Sun's surface."""

import numpy as np

from course.examples.meteorite import Flyby, Meteorite
from course.geometry import Array, arc, bearing
from course.typesetting.markup import number
from figures.kit import Panel, Sheet
from figures.kit.flybys import aim, deflection, views
from figures.kit.hyperbolas import Sighting, sun
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (16, 8.4)
STEPS = ("approach", "path", "basis", "nearest", "deflection")
SUN = 0.3  # its least drawn radius, in units of r_min
CENTRE = np.zeros(2)


class Parameters(Sighting, Flyby):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    """Lengths are in units of b, and speeds in units of v0."""
    rock = Meteorite.of(sheet.context, p)
    rock.require_miss()
    sheet.bind(gm=number(rock.gm, 4))
    orbit, q = rock.orbit, rock.orbit.periapsis
    here, (nearest, fastest) = _sample_point(orbit), orbit.state(0.0)
    unit, pace = min(0.62 * q, 0.35), min(0.55, 1.15 * q * q)
    outward, across = polar_basis(here)
    tips = [here + 1.5 * unit * outward, here + 1.5 * unit * across, (1.9 * q, 0), nearest + pace * fastest]
    whole, close = views(sheet, 1.0, q, orbit.deflection, tips, footer=0.21)

    left = whole.window.x[0]
    aim(whole, 1.0, -1.7)
    whole.label("$Delta$", whole.offset((whole.window.x[1], -1), -8, 0), "S")
    whole.vector((left + 0.1, -1), (pace if close is whole else 0.8, 0), "velocity", name="velocity")
    whole.label("$vec(v)_0$", (left + 0.3, -1), "S", "velocity", gap=4)
    if close is not whole:
        whole.star(CENTRE, "$O$", "NW", radius=float(np.clip(SUN * q * whole.window.scale, 0.8, 3.5)))
    _sun(sheet, close, rock.surface, q)
    page, row = sheet.plain(), 0.97 if close is whole else 0.17
    page.note(sheet.text("given"), (0.01, row), "E")

    with sheet.answer():
        sheet.step("path")
        whole.line(orbit.path(14, 721), "hyperbola", arrows=[0.25, 0.93], name="path")
        if close is not whole:
            close.line(orbit.path(12 * q), "hyperbola", arrows=[0.12], name="bend")

        sheet.step("basis")
        close.axis(CENTRE, (1.9 * q, 0), "$x$", "S")
        close.dot(here, "$M$", outward - across, name="body")
        close.line([CENTRE, here], "ink", MEDIUM, name="radius")
        close.label_along("$r$", [CENTRE, here], 0.65)
        close.angle(CENTRE, 0, bearing(here), "$theta$", radius=0.62 * q * close.window.scale)
        close.vector(here, unit * outward, "basis", "$vec(u_r)$", name="radial")
        close.vector(here, unit * across, "basis", "$vec(u_theta)$", name="angular")

        sheet.step("nearest")
        close.line(arc(CENTRE, q), "accent", THIN, dashed=True, name="closest circle")
        close.line([CENTRE, nearest], "accent", MEDIUM, name="closest approach")
        close.dot(nearest, role="accent")
        close.label_along("$r_min$", [CENTRE, nearest], 0.6, "right", "accent")
        close.right_angle(nearest, CENTRE, nearest + fastest, "ink")
        close.vector(nearest, pace * fastest, "velocity", "$vec(v)$", "right", width=1.6, name="fastest")

        sheet.step("deflection")
        deflection(whole, 1.0, orbit.deflection, "$D_turn$")
        page.note(sheet.text("found"), (0.01, row - 0.07), "E", "accent", blank=sheet.text("wanted"))
        page.note(sheet.text("misses"), (0.01, row - 0.14), "E", "accent", blank=sheet.text("condition"))


def _sun(sheet: Sheet, space: Panel, true: float, nearest: float) -> None:
    radius = max(true, SUN * nearest)
    sun(space, radius, 2.1)
    space.label("$O$", CENTRE, "SW", gap=min(radius * space.window.scale, 24) + 1)
    if radius > true:
        sheet.plain().note(sheet.text("enlarged"), (0.99, 0), "NW", "muted", size=SMALL - 1, italic=True)


def _sample_point(orbit: KeplerOrbit) -> Array:
    """A point of the way out, far enough from the axis for its polar angle to show."""
    places = [orbit.position(orbit.time_at_radius(k * orbit.periapsis)) for k in (2.1, 2.4, 1.7, 2.8, 1.35)]
    return next((place for place in places if abs(bearing(place)) > 0.5), places[0])
