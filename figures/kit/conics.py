"""What the figures of one conic share: the moving point in polar coordinates, and the Runge-Lenz vector."""

from course.geometry import Array, Side, bearing, unit
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet
from figures.kit.strokes import THIN
from physics import KeplerOrbit


def locate(space: Panel, here: Array, side: Side, *, at: float = 0.55, arc: float = 11) -> None:
    """The point M, its radius r named `at` a fraction of its length, and its angle from the +x axis."""
    space.line([(0, 0), here], "ink", 0.7, name="radius")
    space.label_along("$r$", [(0, 0), here], at)
    space.dot(here, "$M$", side, name="body")
    space.angle((0, 0), 0, bearing(here), "$theta$", radius=arc)


def lenz_frame(sheet: Sheet, space: Panel, orbit: KeplerOrbit, anomaly: float, length: float) -> None:
    """The axis, the focus, M and the Runge-Lenz vector. A unit vector is drawn `length` long."""
    here, vertex = orbit.position(orbit.time_at_anomaly(anomaly)), orbit.position(0.0)
    space.line([(space.window.x[0], 0), (space.window.x[1], 0)], "muted", THIN, layer=1.5)
    space.dot((0, 0), "$O$", "SW", radius=2.6, name="focus")
    locate(space, here, (-1, -0.1), at=0.5)
    space.vector(here, length * unit(here), "basis", "$vec(u_r)$", "N", name="radial")
    with sheet.answer():
        space.dot(vertex, "$P$", "SE", orbit.kind, name="vertex")
        space.vector((0, 0), length * orbit.runge_lenz, "lenz", "$vec(A_lenz)$", "right", name="lenz")
        space.vector(vertex, space.offset((0, 0), 0, 40), "velocity", "$vec(v)$", "E", name="velocity")
