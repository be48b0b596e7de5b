"""The pictures of the proofs on open orbits. They are schematic, and take no data."""

import numpy as np

from course.geometry import Array, bearing, normal, unit
from physics import KeplerOrbit
from scenes.props.proof.sketch import Picture, Sketch

FLYBY = KeplerOrbit.from_flyby(1.0, 1.0, 0.72)  # shaped like the exercise's


def meteorite(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-2.0, -1.45), (2.0, 2.0)], margin=0.05)
    centre, nearest = view((0, 0)), view(FLYBY.position(0.0))
    t = sketch.time(-1.3, 0.0, 4.0)
    sketch.add("free", draw.line(view(FLYBY.arc(-4, 4)), "free", 4, within=sketch.box, arrows=[0.5]))
    sketch.add("", draw.guide(view([(-2, -1), (2, -1)])), draw.guide(view([(-2, 0), (2, 0)]), "faint"))
    sketch.star(centre, side="N")
    sketch.add("", draw.dot(lambda: view(FLYBY.position(t())), radius=0.085), name="passing")
    sketch.arrow("velocity", view((-1.95, -1)), (0.85, 0), "$vec(v_0)$", -1)
    sketch.length("accent", view((-0.95, -1)), view((-0.95, 0)), "")
    sketch.add("accent", sketch.label("$b_impact$", view((-0.95, -0.42)), "W", "accent"))
    for way, text in (((0.6, 0), "$vec(u_x)$"), ((0, 0.6), "$vec(u_y)$")):
        sketch.arrow("basis", view((-1.7, 0.8)), way, text)
    body = view(FLYBY.position(FLYBY.time_at_anomaly(1.7)))
    sketch.point(body, "$M$", "SE", name="polar")
    sketch.length("ink", centre, body, "$r$", name="polar")
    sketch.angle("ink", centre, 0, float(bearing(body - centre)), "$theta$", 0.46, name="polar")
    sketch.arrow("basis", body, 0.55 * unit(body - centre), "$vec(u_r)$", name="polar")
    sketch.arrow("basis", body, 0.55 * normal(body - centre), "$vec(u_theta)$", name="polar")
    label = sketch.label("$r_min$", (centre + nearest) / 2, (-1, -0.7), "circle", size=0.3, gap=0.08)
    sketch.add("circle", draw.line([centre, nearest], "circle", 4), label, name="nearest")


def meteorite_well(sketch: Sketch) -> None:
    draw, (radius, depth), energy = sketch.draw, FLYBY.well, FLYBY.energy
    graph = sketch.graph(sketch.box, (0, 5.5), (2.4 * depth, 1.45 * energy), "$r$", "")
    r = np.linspace(0.2, 5.5, 240)
    for role, curve, text, at, side, name in (
        ("centrifugal", FLYBY.centrifugal, "$prop 1\\/r^2$", 1.6, "NE", ""),
        ("potential", FLYBY.potential, "$E_p$", 1.6, "SE", ""),
        ("ink", FLYBY.effective_potential, "$E_eff$", 2.5, "N", "curve"),
    ):
        sketch.curve(role, graph, r, curve(r), 4.5 if name else 2.5, name=name)
        sketch.add(role, sketch.label(text, graph((at, curve(at))), side, role), name=name)
    bottom, foot = graph([(radius, depth), (radius, 0)])
    marks = draw.guide([bottom, foot], "accent"), draw.dot(bottom, "accent", 0.07)
    sketch.add("accent", marks, sketch.label("$r_0$", foot, "N", "accent"), name="bottom")
    level = graph([(FLYBY.periapsis, energy), (5.5, energy)])
    marks = draw.line(level, "free"), draw.dot(level[0], "free", 0.07)
    sketch.add("free", marks, sketch.label("$E_m$", level.mean(axis=0), "N", "free"), name="level")
    turning = sketch.label("$r >= r_min$", level[1], "SW", "free", size=0.3)
    sketch.add("free", turning, name="level")


def deflection(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, FLYBY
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
    sketch.arrow("velocity", view((-2.55, 1)), (0.7, 0), "$vec(v_0)$", -1)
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
