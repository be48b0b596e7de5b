"""The meteorite's hyperbola between its asymptotes, and a close-up of the bend in polar coordinates."""

import numpy as np

from course.examples.meteorite import Flyby, Meteorite
from course.geometry import Array, Box, arc, bearing, rectangle
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis

SIZE = (16, 7.2)


class Parameters(Flyby):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    rock = Meteorite.of(sheet.context, p)
    rock.require_miss()
    close = _bend(sheet, rock.orbit)
    _whole(sheet, rock.orbit, close)
    page = sheet.plain()
    page.label(sheet.text("given"), (0, 1), "SE", backed=True)
    with sheet.answer():
        page.label(sheet.text("found"), (0, 0.9), "SE", "accent", backed=True)
    page.label(sheet.text("enlarged"), (0.99, 0.02), "NW", "muted", gap=1, size=SMALL - 1, italic=True)


def _whole(sheet: Sheet, orbit: KeplerOrbit, close: Panel) -> None:
    """In units of b. Where the asymptotes cross too far away, the angle is drawn from a parallel."""
    crossing, _, out = orbit.asymptotes
    vertex = np.array([min(crossing[0], 2.4), -1.0])
    path = orbit.arc(orbit.time_at_radius(3.4, inbound=True), orbit.time_at_radius(2.3))
    space = sheet.space(path, [vertex + np.array([1.1, -0.4]), (0, 1.3)], box=(0, 0, 0.54, 1), margin=4)
    left, right = space.window.x

    space.star((0, 0), "$O$", "NW", radius=min(3.5, max(0.8, 0.45 * orbit.periapsis * space.window.scale)))
    space.guide((left, -1), (right, -1), role="ink", name="incoming asymptote")
    space.label("$Delta$", (right - 0.2, -1), "S")
    space.vector((left + 0.1, -1), (0.8, 0), "velocity", name="velocity")
    space.label("$vec(v)_0$", (left + 0.5, -1), "S", "velocity", gap=4)
    space.guide((-2.0, 0), (0, 0))
    space.dimension((-1.9, -1), (-1.9, 0), "$b_impact$", name="impact parameter")
    (x0, x1), (y0, y1) = close.window.x, close.window.y
    if (x1 - x0) * space.window.scale > 25 and x1 < right:
        _frame(space, (x0, y0, x1, y1))
        page = sheet.plain()
        for corner in ((x1, y0), (x1, y1)):
            ends = [space.window(corner), close.window((x0, corner[1]))]
            page.line(page.window.data(ends), "faint", THIN, layer=0.3, name="leader")

    with sheet.answer():
        whole = orbit.path(12)
        space.line(whole, sheet.context.colour("hyperbola"), arrows=[0.36, 0.88], name="path")
        space.guide(crossing, crossing + (crossing[0] + 12) * out, role="ink", name="outgoing asymptote")
        if vertex[0] < crossing[0]:
            space.guide(vertex, vertex + out)
        steep = orbit.deflection > 0.6
        space.angle(vertex, 0, orbit.deflection, "$D_turn$" * steep, "accent", radius=17 if steep else 40)
        if not steep:
            space.label("$D_turn$", space.offset(vertex, 40, 0), "S", "accent")


def _bend(sheet: Sheet, orbit: KeplerOrbit) -> Panel:
    q, o = orbit.periapsis, np.zeros(2)
    here, nearest = _sample_point(orbit), orbit.position(0.0)
    outward, across = polar_basis(here)
    unit = 0.62 * q
    tips = [
        here + 1.5 * unit * outward,
        here + 1.5 * unit * across,
        (1.9 * q, 0),
        1.4 * nearest,
    ]
    space = sheet.space(arc(o, 1.1 * q), tips, box=(0.58, 0, 1, 1), margin=9)
    (x0, x1), (y0, y1) = space.window.x, space.window.y
    _frame(space, (x0, y0, x1, y1))

    space.axis(o, space.offset((x1, 0), -5, 0), "$x$", "S")
    space.star(o, "$O$", "W", radius=4.5)
    space.line(orbit.path(9 * q), sheet.context.colour("hyperbola"), arrows=[0.12], name="bend")
    space.dot(here, "$M$", outward - across, name="body")
    with sheet.answer():
        space.line(arc(o, q), "accent", THIN, dashed=True, name="closest circle")
        space.line([o, nearest], "accent", MEDIUM, name="closest approach")
        space.dot(nearest, role="accent", radius=1.7)
        space.label_along("$r_min$", [o, nearest], 0.55, "right", "accent")
        space.right_angle(nearest, o, nearest + orbit.axes[1], "ink")
        space.line([o, here], "ink", MEDIUM, name="radius")
        space.label_along("$r$", [o, here], 0.65)
        space.angle(o, 0, bearing(here), "$theta$", radius=26)
        space.vector(here, unit * outward, "basis", "$vec(u_r)$", name="radial")
        space.vector(here, unit * across, "basis", "$vec(u_theta)$", name="angular")
    return space


def _frame(space: Panel, box: Box) -> None:
    space.fill(rectangle(box), "shade", 0.55, layer=0.4)
    space.line(rectangle(box), "faint", THIN, layer=0.45)


def _sample_point(orbit: KeplerOrbit) -> Array:
    """A point of the way out, far enough from the axis for its polar angle to show."""
    places = [orbit.position(orbit.time_at_radius(k * orbit.periapsis)) for k in (2.1, 2.4, 1.7, 2.8, 1.35)]
    return next((place for place in places if abs(bearing(place)) > 0.55), places[0])
