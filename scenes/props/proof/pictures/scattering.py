"""The pictures of the proofs on open orbits. They are schematic, and take no data."""

import numpy as np

from course.geometry import Array, arc, bearing, polar, unit
from physics import KeplerOrbit
from scenes.props.proof.sketch import Picture, Sketch

FLYBY = KeplerOrbit.from_flyby(1.0, 1.0, 0.5)


def meteorite(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-1.9, -1.5), (1.25, 1.7)], margin=0.05)
    centre, nearest = view((0, 0)), view(FLYBY.position(0.0))
    t = sketch.time(-1.3, 0.0, 4.0)
    sketch.add("free", draw.line(view(FLYBY.arc(-4, 4)), "free", 4, within=sketch.box, arrows=[0.85]))
    sketch.add(
        "", draw.guide(view([(-1.9, -1), (1.25, -1)])), draw.guide(view([(-1.9, 0), (1.25, 0)]), "faint")
    )
    sketch.star(centre, side="N")
    sketch.add("", draw.dot(lambda: view(FLYBY.position(t())), radius=0.085))
    sketch.arrow("velocity", view((-1.85, -1)), (0.95, 0), "$vec(v_0)$", -1)
    sketch.length("accent", view((-0.95, -1)), view((-0.95, 0)), "")
    sketch.add("accent", sketch.label("$b_impact$", view((-0.95, -0.42)), "W", "accent"))
    for way, text in (((0.6, 0), "$vec(u_x)$"), ((0, 0.6), "$vec(u_y)$")):
        sketch.arrow("basis", view((-1.6, 0.7)), way, text)
    sketch.length("ink", centre, nearest, "$r$", -1, name="polar")
    turned = draw.line(arc(centre, 0.5, 0, float(bearing(nearest - centre))), "ink", 2.5, arrows=[0.6])
    sketch.add("", turned, sketch.label("$theta$", centre + polar(0.5, -0.5), "E"), name="polar")
    sketch.add("circle", draw.line([centre, nearest], "circle", 4), name="nearest")
    sketch.add(
        "circle", sketch.label("$r_min$", (centre + nearest) / 2, (-1, -0.3), "circle"), name="nearest"
    )


def meteorite_well(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_flyby(0.75, 1.35, 1.0)
    (radius, depth), energy = orbit.well, orbit.energy
    graph = sketch.graph(sketch.box, (0, 5.5), (1.35 * depth, 2.6 * energy), "$r$", "")
    r = np.linspace(0.2, 5.5, 240)
    sketch.curve("centrifugal", graph, r, orbit.centrifugal(r), 2.5)
    sketch.curve("potential", graph, r, orbit.potential(r), 2.5)
    sketch.curve("ink", graph, r, orbit.effective_potential(r), 4.5, name="curve")
    sketch.add(
        "",
        sketch.label("$E_eff$", graph((2.3, orbit.effective_potential(2.3))), (-0.3, 1), gap=0.2),
        name="curve",
    )
    bottom, foot = graph([(radius, depth), (radius, 0)])
    marks = draw.guide([bottom, foot], "accent"), draw.dot(bottom, "accent", 0.07)
    sketch.add("accent", marks, sketch.label("$r_0$", foot, "N", "accent"), name="bottom")
    level = graph([(orbit.periapsis, energy), (5.5, energy)])
    marks = draw.line(level, "free"), draw.dot(level[0], "free", 0.07)
    sketch.add("free", marks, sketch.label("$E_m$", level.mean(axis=0), "N", "free"), name="level")


def deflection(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_flyby(1.0, 1.0, 0.75)
    view = sketch.view([(-1.15, -1.1), (1.55, 1.5)], margin=0.05)
    crossing, arriving, leaving = orbit.asymptotes
    corner, centre, t = view(crossing), view((0, 0)), sketch.time(-0.9, 0.0, 4.0)
    sketch.add("free", draw.line(view(orbit.arc(-5, 5)), "free", 4, within=sketch.box, arrows=[0.85]))
    sketch.star(centre, side="W")
    sketch.add("", draw.dot(lambda: view(orbit.position(t())), radius=0.085))
    lines = [view([(-2.0, -1), crossing + 2 * arriving]), view([crossing, crossing + 4 * leaving])]
    sketch.add("", [draw.guide(line, within=sketch.box) for line in lines])
    sketch.angle("accent", corner, float(bearing(arriving)), float(bearing(leaving)), "$D_turn$", 0.55)
    rays = [draw.guide([centre, view(end)], "circle") for end in (crossing, 1.4 * leaving)]
    sketch.add("circle", rays, name="asymptote")
    axis, far = float(bearing(crossing)), float(bearing(leaving))
    sketch.angle("circle", centre, axis, far, "$theta_oo$", 0.24, name="asymptote")


def repulsion(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_flyby(1.0, -1.0, -0.75)
    view = sketch.view([(-3.3, -0.7), (1.3, 4.1)], margin=0.05)
    crossing, arriving, leaving = orbit.asymptotes
    corner, centre, t = view(crossing), view((0, 0)), sketch.time(-2.2, 0.0, 4.0)

    def body() -> Array:
        return view(orbit.position(t()))

    sketch.add("free", draw.line(view(orbit.arc(-5, 5)), "free", 4, within=sketch.box, arrows=[0.85]))
    sketch.point(centre, "$O$", "SE", "positive")
    sketch.add("", draw.dot(body, radius=0.085))
    sketch.arrow("force", body, lambda: 0.75 * unit(body() - centre), "$vec(F)$")
    lines = [view([(-3.3, 1), crossing + 2 * arriving]), view([crossing, crossing + 4 * leaving])]
    sketch.add("", [draw.guide(line, within=sketch.box) for line in (*lines, view([(-3.3, 0), (0, 0)]))])
    sketch.length("ink", view((-2.7, 0)), view((-2.7, 1)), "$b_impact$")
    sketch.angle("accent", corner, float(bearing(arriving)), float(bearing(leaving)), "$D_turn$", 0.55)
    axis = float(bearing(crossing))
    rays = [draw.guide([centre, end], "circle") for end in (view(orbit.position(0.0)), view((-1.2, 0)))]
    sketch.add("circle", rays, name="asymptote")
    sketch.angle("circle", centre, axis, np.pi, "$theta_oo$", 0.45, name="asymptote")


PICTURES: dict[str, Picture] = {
    "meteorite": meteorite,
    "meteorite-well": meteorite_well,
    "deflection": deflection,
    "repulsion": repulsion,
}
