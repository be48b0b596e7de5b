"""The pictures of the proofs on the Newtonian field and its well."""

import numpy as np

from physics import KeplerOrbit
from scenes.props.proof.sketch import Picture, Sketch

CIRCLE = KeplerOrbit.from_elements(1.0, 0.0)


def newtonian_field(sketch: Sketch) -> None:
    top, bottom = sketch.split(0.3)
    graph = sketch.graph(bottom, (0, 3.0), (-2.3, 0.25), "$r$", "")
    r, here, height = np.linspace(0.3, 3.0, 160), 1.55, (top[1] + top[3]) / 2
    centre, body = np.array([graph((0, 0))[0], height]), np.array([graph((here, 0))[0], height])
    spot = graph((here, CIRCLE.potential(here)))
    sketch.star(centre, side="N")
    sketch.point(body, "$M$", "N")
    sketch.arrow("force", body, (-1.15, 0), "$vec(F)$", -1)
    sketch.arrow("basis", body, (0.6, 0), "$vec(u_r)$")
    sketch.curve("potential", graph, r, CIRCLE.potential(r))
    sketch.add("potential", sketch.label("$E_p$", graph((0.6, CIRCLE.potential(0.6))), "SE", "potential"))
    sketch.add("", sketch.draw.guide([body, spot]), sketch.draw.dot(spot, radius=0.06))
    near = here + np.array([-0.75, 0.75])
    tangent = CIRCLE.potential(here) - CIRCLE.acceleration(0.0)[0] / here**2 * (near - here)
    sketch.add("force", sketch.draw.line(graph(np.column_stack([near, tangent])), "force", 2.5), name="slope")


def effective_well(sketch: Sketch) -> None:
    graph = sketch.graph(sketch.box, (0, 4.2), (-1.15, 1.0), "$r$", "")
    r = np.linspace(0.2, 4.2, 240)
    for role, energy, text, at, side in (
        ("centrifugal", CIRCLE.centrifugal, "$(m C_area^2)/(2 r^2)$", 0.95, (1, 0.45)),
        ("potential", CIRCLE.potential, "$- K/r$", 1.5, "SE"),
        ("ink", CIRCLE.effective_potential, "$E_eff$", 1.9, "N"),
    ):
        sketch.curve(role, graph, r, energy(r), width=4.5 if role == "ink" else 3)
        sketch.add(role, sketch.label(text, graph((at, energy(at))), side, role, gap=0.22))
    radius, depth = CIRCLE.well
    bottom, foot, wall = graph([(radius, depth), (radius, 0), (0, depth)])
    marks = sketch.draw.guide([bottom, foot], "accent"), sketch.draw.dot(bottom, "accent", 0.07)
    sketch.add("accent", marks, sketch.label("$r_0$", foot, (-0.3, 1), "accent"), name="bottom")
    sketch.add(
        "circle",
        sketch.draw.guide([bottom, wall], "circle"),
        sketch.label("$E_0$", wall, "W", "circle"),
        name="depth",
    )


PICTURES: dict[str, Picture] = {"newtonian-field": newtonian_field, "effective-well": effective_well}
