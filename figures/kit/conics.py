"""What the figures of conics share: polar coordinates, a long ellipse seen whole, the Runge-Lenz vector."""

import math

import numpy as np

from course.geometry import Array, Box, Side, bearing, clip_line, normal, unit
from course.typesetting.markup import number
from figures.kit.labels import SMALL
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet
from figures.kit.strokes import THIN
from physics import KeplerOrbit
from physics.mechanics import runge_lenz_terms

ANOMALY = math.radians(60)  # of the point M whose sum is enlarged
_FIRST = r"$vec(v) cross vec(L) \/ K$"


def locate(
    space: Panel, here: Array, side: Side, *, at: float = 0.55, arc: float = 11, angle: float | None = None
) -> None:
    """The point M, its radius r named `at` a fraction of its length, and its angle from the +x axis."""
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], at)
    space.dot(here, "$M$", side, name="body")
    space.angle((0, 0), 0, bearing(here) if angle is None else angle, "$theta$", radius=arc)


def overview(sheet: Sheet, close: Panel, ellipse: Array, box: Box) -> None:
    """In `box`, the whole of an ellipse that is too long for the panel `close`. What that shows is bold."""
    x0, y0, x1, y1 = box
    lying = np.ptp(ellipse[:, 0]) > np.ptp(ellipse[:, 1])
    if lying:
        split = x0 + 0.56 * (x1 - x0)
        room, words = (x0, y0, split, y1), (split, y0, x1, y1)
    else:
        room, words = (x0, y0 + 0.17, x1, y1), (x0, y0, x1, y0 + 0.17)
    whole = sheet.space(ellipse, box=room, margin=2)
    whole.fill(ellipse, "ellipse", 0.05)
    whole.line(ellipse, "ellipse", THIN, name="whole ellipse")
    for piece in clip_line(close.window(ellipse), close.window.box):
        whole.line(close.window.data(piece), "ellipse", 1.2, name="part in view")
    whole.dot((0, 0), radius=1.0, name="far focus")
    text = sheet.text("whole_ellipse", times=number(close.window.scale / whole.window.scale, 2))
    sheet.plain(words).note(text, (0.5, 0.5), role="muted", size=SMALL, italic=True, align="center")


def lenz_frame(sheet: Sheet, space: Panel, orbit: KeplerOrbit, others: list[float], length: float) -> None:
    """The Runge-Lenz vector, built at M and at `others` (in degrees). A unit vector is `length` long."""
    (here, velocity), vertex = orbit.state(orbit.time_at_anomaly(ANOMALY)), orbit.position(0.0)
    space.line([(space.window.x[0], 0), (vertex[0], 0)], "faint", THIN, layer=1.5)
    space.dot((0, 0), "$O$", "SW", radius=2.6, name="focus")
    space.dot(vertex, "$P$", "E", name="vertex")
    locate(space, here, (-1, -0.1), at=0.5, arc=12)
    space.vector(here, length * unit(velocity), "velocity", "$vec(v)$", "N", name="velocity")
    corner = space.offset((space.window.x[0], space.window.y[1]), 8, -10)
    space.towards_reader(corner, "$vec(L)$", role="momentum")
    with sheet.given():
        corner = space.offset((space.window.x[0], space.window.y[0]), 5, 5)
        space.dimension(corner, corner + np.array([length, 0]), "$1$", name="scale")
    for anomaly in (ANOMALY, *np.radians(others)):
        place = orbit.position(orbit.time_at_anomaly(anomaly))
        knee = _add_terms(sheet, space, orbit, anomaly, place, length, 1.1)
        sheet.step("terms")
        space.dot(place, radius=1.8, name="place")
        if anomaly == ANOMALY:
            space.right_angle(here, here + velocity, knee)
            space.label(_FIRST, knee, "N", "accent", size=SMALL)
    with sheet.answer(), sheet.step("sum"):
        space.vector((0, 0), length * orbit.runge_lenz, "lenz", width=1.8, name="lenz")
        space.label("$vec(A_lenz)$", length * orbit.runge_lenz / 2, "S", "lenz")


def lenz_sum(sheet: Sheet, orbit: KeplerOrbit, equation: str) -> None:
    """On the right of the sheet, the sum at M enlarged, and its projection on the radius."""
    o, page = np.zeros(2), sheet.plain((0.58, 0, 1, 1))
    radial = unit(orbit.position(orbit.time_at_anomaly(ANOMALY)))
    end, aside = orbit.runge_lenz, -normal(radial)
    foot = end - (end @ radial) * radial
    close = sheet.space(
        [o, foot, end + radial + 0.4 * aside, foot + 0.4 * aside],
        end + radial,
        box=(0.58, 0.17, 0.98, 0.83),
        margin=2,
        follow=True,
    )
    sheet.step("terms")
    definition = "tint(accent, (vec(v) cross vec(L))/K) tint(basis, - vec(u_r))"
    page.note(f"$tint(lenz, vec(A_lenz)) = {definition}$", (0.5, 0.92), size=10.5)
    close.dot(o, "$M$", "W")
    knee = _add_terms(sheet, close, orbit, ANOMALY, o, 1.0, 1.7)
    with sheet.given():
        close.label_along(_FIRST, [o, knee], 0.55, "right", "accent")
        close.vector(o, radial, "basis", "$vec(u_r)$", width=0.9, name="given radial")
        close.dimension((0, -0.4), (1, -0.4), "$1$", name="scale")
    with sheet.answer():
        close.label_along(_FIRST, [o, knee], 0.55, role="accent")
        close.label_along("$-vec(u_r)$", [knee, end], 0.68, "right", "basis")
        sheet.step("sum")
        close.label_along("$vec(A_lenz)$", [o, end], 0.6, role="lenz")
        sheet.step("projection")
        close.line([foot, end], "muted", THIN, layer=1.5)
        close.guide(o, foot)
        if end[0] > 0.2:  # else the triangle is too thin for these marks
            close.right_angle(foot, o, end)
            close.angle(end, math.pi, math.pi + ANOMALY, "$theta$", radius=11, arrow=False)
        close.dimension(foot, end, "$e cos theta$", "lenz", offset=-7, side="right", name="shadow")
        close.dimension(end, knee, "$1$", "basis", offset=-7, side="right", name="unit")
        close.dimension(foot, knee, r"$p \/ r$", "accent", offset=-42, side="right", name="projection")
        page.note(equation, (0.5, 0.075), size=10.5, blank="$r =$")


def _add_terms(
    sheet: Sheet, space: Panel, orbit: KeplerOrbit, anomaly: float, start: Array, length: float, width: float
) -> Array:
    """The two terms end to end from `start`, and their sum. Returns where the terms meet."""
    state = orbit.state(orbit.time_at_anomaly(anomaly))
    first, second = (length * term for term in runge_lenz_terms(*state, orbit.gm))
    knee, end = start + first, start + first + second
    with sheet.step("terms"):
        space.vector(start, first, "accent", width=width, name="first term")
        with sheet.answer():
            space.vector(knee, second, "basis", width=width, name="second term")
            sheet.step("sum")
            space.fill([start, knee, end], "lenz", 0.08, plain=True)
            space.vector(start, end - start, "lenz", width=width + 0.7, name="sum")
    return knee
