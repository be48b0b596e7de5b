"""What the figures of one conic share: the moving point in polar coordinates, and the Runge-Lenz vector."""

import math

import numpy as np

from course.geometry import Array, Side, bearing, normal, unit
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet
from figures.kit.strokes import THIN
from physics import KeplerOrbit
from physics.mechanics import runge_lenz_terms

ANOMALY = math.radians(60)  # of the point M whose sum is enlarged


def locate(space: Panel, here: Array, side: Side, *, at: float = 0.55, arc: float = 11) -> None:
    """The point M, its radius r named `at` a fraction of its length, and its angle from the +x axis."""
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], at)
    space.dot(here, "$M$", side, name="body")
    space.angle((0, 0), 0, bearing(here), "$theta$", radius=arc)


def lenz_frame(sheet: Sheet, space: Panel, orbit: KeplerOrbit, others: list[float], length: float) -> None:
    """The Runge-Lenz vector, built at M and at `others` (in degrees). A unit vector is `length` long."""
    (here, velocity), vertex = orbit.state(orbit.time_at_anomaly(ANOMALY)), orbit.position(0.0)
    space.line([(space.window.x[0], 0), (vertex[0], 0)], "faint", THIN, layer=1.5)
    space.dot((0, 0), "$O$", "SW", radius=2.6, name="focus")
    locate(space, here, (-1, -0.1), at=0.5, arc=12)
    space.vector(here, length * unit(velocity), "velocity", "$vec(v)$", "N", name="velocity")
    with sheet.answer():
        space.dot(vertex, "$P$", "E", name="vertex")
        space.vector((0, 0), length * orbit.runge_lenz, "lenz", width=1.8, name="lenz")
        space.label("$vec(A_lenz)$", length * orbit.runge_lenz / 2, "S", "lenz")
    for anomaly in (ANOMALY, *np.radians(others)):
        place = orbit.position(orbit.time_at_anomaly(anomaly))
        space.dot(place, radius=1.8, name="place")
        with sheet.answer():
            knee = _add_terms(space, orbit, anomaly, place, length, 1.1)
            if anomaly == ANOMALY:
                space.right_angle(here, here + velocity, knee)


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
    )
    definition = "tint(velocity, (vec(v) cross vec(L))/K) tint(basis, - vec(u_r))"
    page.label(f"$tint(lenz, vec(A_lenz)) = {definition}$", (0.5, 0.92), size=10.5)
    close.dot(o, "$M$", "W")
    knee = _add_terms(close, orbit, ANOMALY, o, 1.0, 1.7)
    with sheet.answer():
        close.label_along(r"$vec(v) cross vec(L) \/ K$", [o, knee], 0.55, role="velocity")
        close.label_along("$-vec(u_r)$", [knee, end], 0.68, "right", "basis")
        close.label_along("$vec(A_lenz)$", [o, end], 0.6, role="lenz")
        close.line([foot, end], "muted", THIN, layer=1.5)
        close.guide(o, foot)
        close.right_angle(foot, o, end)
        close.angle(end, math.pi, math.pi + ANOMALY, "$theta$", radius=11, arrow=False)
        close.dimension(foot, end, "$e cos theta$", "lenz", offset=-7, side="right", name="shadow")
        close.dimension(end, knee, "$1$", "basis", offset=-7, side="right", name="unit")
        close.dimension(foot, knee, r"$p \/ r$", "velocity", offset=-42, side="right", name="projection")
        page.label(equation, (0.5, 0.075), size=10.5)


def _add_terms(
    space: Panel, orbit: KeplerOrbit, anomaly: float, start: Array, length: float, width: float
) -> Array:
    """The two terms end to end from `start`, and their sum. Returns where the terms meet."""
    state = orbit.state(orbit.time_at_anomaly(anomaly))
    first, second = (length * term for term in runge_lenz_terms(*state, orbit.gm))
    knee, end = start + first, start + first + second
    space.fill([start, knee, end], "lenz", 0.08)
    space.vector(start, first, "velocity", width=width, name="first term")
    space.vector(knee, second, "basis", width=width, name="second term")
    space.vector(start, end - start, "lenz", width=width + 0.7, name="sum")
    return knee
