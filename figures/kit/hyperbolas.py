"""What the figures of hyperbolas share: their parameters, and one branch about its focus."""

import numpy as np

from course.examples.meteorite import Approach
from course.exercises import DATA
from course.geometry import arc, bearing, polar, unit
from course.parameters import Bounded, parameter
from figures.kit.labels import SMALL
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.constants import AU

BRANCH_STEPS = ("path", "equation", "vertex", "lenz", "asymptotes")


class Hyperbola(Bounded):
    eccentricity: float = parameter(1.9, 1.01, 20, "Eccentricity of the hyperbola")


class Sighting(Approach):
    """A still picture can show any meteorite, from one aimed at the Sun's limb to one that is hardly bent."""

    speed: float = parameter(DATA["meteorite.speed"].default, 1e3, 1e6, "Speed far from the Sun", "m/s")
    impact_parameter: float = parameter(
        DATA["meteorite.impact_parameter"].default,
        0.005 * AU,
        1000 * AU,
        "Distance from the Sun to the line of approach",
        "m",
    )


def sun(space: Panel, radius: float, angle: float) -> str:
    """The Sun at the origin, its radius marked at that angle. Returns the role of what is drawn on it."""
    o, ink = (0, 0), "background" if space.context.fact("dark") else "ink"
    space.ball(o, radius, "sun", layer=1.5, name="sun")
    space.dot(o, role=ink, radius=1.5, name="centre")
    space.vector(o, polar(radius, angle), ink, width=0.55, name="sun's radius")
    space.label("$R_Sun$", polar(radius, angle), polar(1.0, angle), gap=2)
    return ink


def branch(sheet: Sheet, e: float, gm: float) -> None:
    """The branch that the sign of `gm` picks; the far one has the other as a ghost. Focal distance: 1."""
    orbit = KeplerOrbit.from_elements(1 / e, e, gm)
    repelled, o, vertex, q = gm < 0, np.zeros(2), orbit.position(0.0), orbit.periapsis
    centre, incoming, outgoing = orbit.asymptotes
    here = orbit.position(orbit.time_at_radius((1.3 if repelled else 1.5) * q))
    length = min(0.27, 0.55 / e) if repelled else 0.75 * q / e  # of a unit vector
    zoom = min(1.0, 3.2 * q)  # nearly a parabola, it is framed on its vertex and not on its centre
    frame = [(-0.72, -1.2), (q + 1.4, 1.5)] if repelled else [(-0.2, -0.72), (1.85, 1.02)]
    space = sheet.space(zoom * np.array(frame), here + (length + 0.15 * zoom) * unit(here), margin=0)
    (left, right), (bottom, top) = space.window.x, space.window.y

    space.line([(left, 0), (right, 0)], "muted", THIN, layer=1.5)
    space.line(orbit.path(8 * zoom), "hyperbola", arrows=[0.15], name="path")
    space.dot(o, "$O$", "SW", radius=2.6, name="focus")
    space.note(sheet.text("case"), (1 if repelled else 1.4 * zoom, 0.95 * top), "S", "muted", size=SMALL)
    if repelled:
        _ghost(sheet, space, KeplerOrbit.from_elements(1 / e, e))

    sheet.step("equation")
    space.line([o, here], "ink", 0.7, name="radius")
    space.label_along("$r$", [o, here], 0.75 if repelled else 0.55)
    space.dot(here, "$M$", "SE" if repelled else "W", name="body")
    space.angle(o, 0, bearing(here), "$theta$", radius=42 if repelled else 11)
    space.vector(here, length * unit(here), "basis", "$vec(u_r)$", "SE" if repelled else "N", name="radial")
    law = "$r = abs(p)/(e cos theta - 1)$" if repelled else "$r = p/(1 + e cos theta)$"
    space.note(law, space.offset((right, (0.28 if repelled else 0.6) * top), -3, 0), "W", "hyperbola")

    with sheet.answer():
        sheet.step("vertex")
        space.dot(vertex, "$S$", "SE", "hyperbola", name="vertex")
        side = "NW" if repelled else "E"
        space.vector(vertex, (0, 0.42 * zoom), "velocity", "$vec(v)$", side, name="velocity")
        space.dimension(o, vertex, "$r_min$", "accent", offset=-24, side="right")
        least = "$r_min = abs(p)/(e - 1)$" if repelled else "$r_min = p/(1 + e)$"
        space.note(least, space.offset((right, 0.36 * bottom), -5, 0), "W", "accent", blank="$r_min =$")
        sheet.step("lenz")
        side = "left" if repelled else "right"
        space.vector(o, length * orbit.runge_lenz, "lenz", "$vec(A_lenz)$", side, name="lenz")

        sheet.step("asymptotes")
        beyond = 4 if repelled else 0
        space.guide(centre - 4 * incoming, centre + beyond * incoming, name="asymptote")
        space.guide(centre - beyond * outgoing, centre + 4 * outgoing, name="asymptote")
        if not repelled:
            hub, reach, angle = centre, 19.0, bearing(outgoing)
            if zoom < 0.7:  # the centre is out of view: a parallel to the asymptote stands for it
                hub = np.array([1.2 * zoom, 0])
                space.guide(hub, hub + 0.4 * zoom * outgoing)
            space.fill([hub, *arc(hub, reach / space.window.scale, 0, angle)], "accent", 0.15)
            space.angle(hub, 0, angle, "$theta_oo$", "accent", radius=reach, name="escape angle")
            at = space.offset((right, 0.76 * bottom), -5, 0)
            space.note("$cos theta_oo = -1/e$", at, "W", "accent", blank="$cos theta_oo =$")


def _ghost(sheet: Sheet, space: Panel, other: KeplerOrbit) -> None:
    """The branch round the focus, whose half-chord there is |p|."""
    path, p = other.path(8), other.semi_latus_rectum
    space.line(path, "faint", MEDIUM, name="other branch")
    named = path[np.abs(path[:, 1] + 0.9).argmin()] if p > 0.7 else path[np.abs(path[:, 0] + 0.3).argmin()]
    below = (named[0], -abs(named[1]))
    space.label(sheet.text("other"), below, "W" if p > 0.7 else "S", "muted", size=SMALL, italic=True)
    if p < space.window.y[1]:
        with sheet.step("equation"):
            space.dimension((0, 0), (0, p), "$abs(p)$", name="parameter")
