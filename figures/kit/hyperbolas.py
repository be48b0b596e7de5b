"""One branch of a hyperbola about its focus, with its asymptotes and its Runge-Lenz vector."""

import numpy as np

from course.geometry import arc, bearing, unit
from course.parameters import Bounded, parameter
from figures.kit.labels import SMALL
from figures.kit.sheet import Sheet
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit


class Hyperbola(Bounded):
    eccentricity: float = parameter(1.9, 1.55, 2.6, "Eccentricity of the hyperbola")


def branch(sheet: Sheet, e: float, gm: float) -> None:
    """The branch that the sign of `gm` picks; the far one has the other as a ghost. Focal distance: 1."""
    orbit, other = (KeplerOrbit.from_elements(1 / e, e, sign) for sign in (gm, -gm))
    repelled, o, vertex = gm < 0, np.zeros(2), orbit.position(0.0)
    centre, incoming, outgoing = orbit.asymptotes
    space = sheet.space([(-0.68, -1.05), (2.5, 1.4)] if repelled else [(-0.2, -0.72), (1.85, 1.02)], margin=0)

    space.line([(space.window.x[0], 0), (space.window.x[1], 0)], "muted", THIN, layer=1.5)
    if repelled:
        space.line(other.path(6), "faint", MEDIUM, name="other branch")
    space.line(orbit.path(6), sheet.context.colour("hyperbola"), arrows=[0.15], name="path")
    space.dot(o, "$O$", "SW" if not repelled else "S", radius=2.6, name="focus")
    here = orbit.position(orbit.time_at_radius((1.3 if repelled else 1.5) * orbit.periapsis))
    space.line([o, here], "ink", 0.7, name="radius")
    space.label_along("$r$", [o, here], 0.75 if repelled else 0.55)
    space.dot(here, "$M$", "SE" if repelled else "W", name="body")
    space.angle(o, 0, bearing(here), "$theta$", radius=42 if repelled else 11)
    length = 0.27 if repelled else 0.75 * orbit.periapsis / e  # of a unit vector
    space.vector(here, length * unit(here), "basis", "$vec(u_r)$", "SE" if repelled else "N", name="radial")

    with sheet.answer():
        beyond = 4 if repelled else 0
        space.guide(centre - 4 * incoming, centre + beyond * incoming, name="asymptote")
        space.guide(centre - beyond * outgoing, centre + 4 * outgoing, name="asymptote")
        space.dot(vertex, "$S$", "SE", "hyperbola", name="vertex")
        space.vector(
            o,
            length * orbit.runge_lenz,
            "lenz",
            "$vec(A_lenz)$",
            "left" if repelled else "right",
            name="lenz",
        )
        space.vector(vertex, (0, 0.42), "velocity", "$vec(v)$", "NW" if repelled else "E", name="velocity")
        space.dimension(o, vertex, "$r_min$", "accent", offset=-24, side="right")
        if repelled:
            space.label(sheet.text("case"), (centre[0], space.window.y[1]), "S", "muted", gap=4, size=SMALL)
            space.label("$r = abs(p)/(e cos theta - 1)$", (space.window.x[0], 0.52), "E", "hyperbola", gap=1)
        else:
            space.fill([centre, *arc(centre, 0.17, 0, bearing(outgoing))], "accent", 0.15)
            reach = 0.17 * space.window.scale
            space.angle(
                centre, 0, bearing(outgoing), "$theta_oo$", "accent", radius=reach, name="escape angle"
            )
            space.label(sheet.text("case"), (1.4, 0.92), "C", "muted", size=SMALL)
            space.label("$r = p/(1 + e cos theta)$", (1.4, 0.66), "C", "hyperbola", size=11)
            space.label("$cos theta_oo = -1/e$", (1.45, -0.48), "C", "accent", size=11)
