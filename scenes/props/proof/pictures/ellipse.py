"""The pictures of the proofs on an elliptic orbit."""

import math

import numpy as np

from course.geometry import Array, Box, Window, arc, normal, polar, unit
from physics import KeplerOrbit
from physics.mechanics import runge_lenz_terms
from scenes.kit.diagram import derive
from scenes.props.proof.sketch import Picture, Sketch

ORBIT = KeplerOrbit.from_elements(1.0, 0.6)
_HERE = 1.35  # the angle at which the hodograph comes to rest


def _ellipse(sketch: Sketch, box: Box | None = None, margin: float = 0.42) -> Window:
    view = Window.around(box or sketch.box, ORBIT.path(), margin=margin)
    sketch.add("orbit", sketch.draw.line(view(ORBIT.path()), "orbit", 4, arrows=[0.8]))
    sketch.star(view((0, 0)), side="SW")
    return view


def _apsides(sketch: Sketch, view: Window, name: str = "") -> tuple[Array, Array]:
    """The two extreme distances, and the places of the periapsis and the apoapsis."""
    near, far = view([(ORBIT.periapsis, 0), (-ORBIT.apoapsis, 0)])
    sketch.point(near, "$P$", "E")
    sketch.point(far, "$A$", "W")
    sketch.length("strand", far, view((0, 0)), "$r_A$", name=name)
    sketch.length("strand_alt", view((0, 0)), near, "$r_P$", name=name)
    return near, far


def _semi_axes(sketch: Sketch, view: Window, minor: str) -> None:
    middle = view(ORBIT.centre)
    sketch.length("accent", view((-ORBIT.apoapsis, 0)), middle, "$a$", name="axes")
    sketch.length(
        "velocity", middle, middle + np.array([0, view.scale * ORBIT.semi_minor_axis]), "$b$", name=minor
    )


def ellipse(sketch: Sketch) -> None:
    view = _ellipse(sketch)
    centre, body = view((0, 0)), view(ORBIT.position(ORBIT.time_at_anomaly(1.75)))
    near, far = _apsides(sketch, view, "apsides")
    sketch.point(body, "$M$", "NE", name="polar")
    sketch.length("ink", centre, body, "$r$", name="polar")
    sketch.add("", sketch.draw.guide([centre, near]), name="polar")
    sketch.angle("ink", centre, 0, 1.75, "$theta$", 0.3, name="polar")
    _semi_axes(sketch, view, "minor")
    sketch.length("circle", view(ORBIT.centre), centre, "$c$", name="axes")
    for way, text in (((0.5, 0), "$x$"), ((0, 1.7), "$y$")):
        sketch.arrow("muted", centre, way, text, 1 - (text == "$y$"), name="cartesian", width=2.6)
    scale = 1.85 / ORBIT.speed_at_radius(ORBIT.periapsis)
    for place, time, text, side in ((near, 0.0, "$vec(v_P)$", 0), (far, ORBIT.period / 2, "$vec(v_A)$", 0)):
        velocity = scale * ORBIT.state(time)[1]
        sketch.arrow("velocity", place, velocity, "", side, name="speeds")
        away = "N" if velocity[1] > 0 else (-0.8, -1)
        sketch.add("velocity", sketch.label(text, place + velocity, away, "velocity"), name="speeds")


def swept_ellipse(sketch: Sketch) -> None:
    view, t = _ellipse(sketch, margin=0.15), sketch.time(0.0, ORBIT.period)

    def sector() -> Array:
        return view(np.vstack([(0, 0), ORBIT.arc(0.0, max(t(), 1e-6))]))

    sketch.add("area", sketch.draw.fill(sector, "area", 0.25))
    sketch.add("", sketch.draw.line(lambda: view([(0, 0), ORBIT.position(t())]), "ink", 3))
    sketch.add("", sketch.draw.dot(lambda: view(ORBIT.position(t())), radius=0.085))
    _semi_axes(sketch, view, "axes")


def ellipse_well(sketch: Sketch) -> None:
    top, bottom = sketch.split(0.56)
    _apsides(sketch, _ellipse(sketch, top, margin=0.1))
    depth = ORBIT.well[1]
    graph = sketch.graph(bottom, (0, 2.1), (1.12 * depth, -0.3 * depth), "$r$", "")
    r = np.linspace(0.2, 2.1, 160)
    sketch.curve("ink", graph, r, ORBIT.effective_potential(r))
    ends = graph([(ORBIT.periapsis, ORBIT.energy), (ORBIT.apoapsis, ORBIT.energy)])
    sketch.add(
        "orbit", sketch.draw.line(ends, "orbit"), sketch.label("$E_m$", ends.mean(axis=0), "N", "orbit")
    )
    sketch.add("", sketch.label("$E_eff$", graph((1.8, ORBIT.effective_potential(1.8))), (0.3, -1), gap=0.16))
    for end, role, text, side in zip(
        ends, ("strand_alt", "strand"), ("$r_P$", "$r_A$"), ("NE", "N"), strict=True
    ):
        foot = end[0], graph((0, 0))[1]
        marks = sketch.draw.guide([end, foot], role), sketch.draw.dot(end, role, 0.07)
        sketch.add(role, marks, sketch.label(text, foot, side, role))


def runge_lenz(sketch: Sketch) -> None:
    """The orbit, over the two terms drawn from one origin."""
    top, bottom = sketch.split(0.4)
    view, rest = _ellipse(sketch, top, margin=0.14), ORBIT.time_at_anomaly(1.75)
    t, centre = sketch.time(rest - ORBIT.period, rest, 7.0), view((0, 0))
    terms = Window.around(bottom, [(-1, -1), (1 + ORBIT.eccentricity, 1.25)], margin=0.08)
    origin = terms((0, 0))

    def body() -> Array:
        return view(ORBIT.position(t()))

    def turned() -> Array:
        return terms.scale * runge_lenz_terms(*ORBIT.state(t()), ORBIT.gm)[0][:2]

    def outward() -> Array:
        return terms.scale * unit(ORBIT.position(t()))

    sketch.add("", sketch.draw.guide(lambda: [centre, body()]), sketch.draw.dot(body, radius=0.085))
    sketch.arrow("velocity", body, lambda: 0.6 * ORBIT.state(t())[1], "$vec(v)$")
    sketch.add("basis", sketch.draw.guide(arc(origin, terms.scale), "faint"))
    sketch.arrow("basis", origin, outward, "")
    sketch.add(
        "basis",
        sketch.label("$vec(u_r)$", lambda: origin + 0.4 * outward(), lambda: normal(outward()), "basis"),
    )
    sketch.arrow("accent", origin, turned, "")
    spot = derive(lambda step: origin + 0.5 * step, turned)
    sketch.add("accent", sketch.label("$vec(v) cross vec(L) \\/ K$", spot, (1, -0.25), "accent", halo=True))
    sketch.arrow("lenz", lambda: origin + outward(), lambda: turned() - outward(), "")
    tip = derive(lambda a, b: origin + (a + b) / 2, outward, turned)
    sketch.add("lenz", sketch.label("$vec(A_lenz)$", tip, "N", "lenz"))


def projection(sketch: Sketch) -> None:
    view, angle = _ellipse(sketch, (*sketch.box[:3], sketch.box[3] - 1.1), margin=0.15), 2.1
    centre, body = view((0, 0)), view(ORBIT.position(ORBIT.time_at_anomaly(angle)))
    sketch.point(body, "$M$", "NE")
    sketch.length("orbit", centre, body, "$r$")
    sketch.arrow("basis", body, polar(0.95, angle), "$vec(u_r)$")
    sketch.arrow("lenz", centre, 0.95 * ORBIT.runge_lenz[:2], "")
    sketch.add("lenz", sketch.label("$vec(A_lenz)$", centre + np.array([0.38, 0]), "S", "lenz", gap=0.2))
    sketch.angle("ink", centre, 0, angle, "$theta$", 0.33, name="angle")


def hodograph(sketch: Sketch) -> None:
    top, bottom = sketch.split(0.38)
    view, rest = _ellipse(sketch, top, margin=0.1), ORBIT.time_at_anomaly(_HERE)
    t, circle = sketch.time(rest - ORBIT.period, rest, 7.0), ORBIT.hodograph
    rim = arc(circle.centre[:2], circle.radius)
    speeds = Window.around(bottom, rim, margin=0.12)
    origin, middle = speeds((0, 0)), speeds(circle.centre)

    def body() -> Array:
        return view(ORBIT.position(t()))

    def velocity() -> Array:
        return ORBIT.state(t())[1]

    sketch.add("", sketch.draw.dot(body, radius=0.085), sketch.draw.dot(origin, radius=0.05))
    sketch.arrow("velocity", body, lambda: 0.4 * velocity(), "")
    sketch.arrow("velocity", origin, lambda: speeds.scale * velocity(), "$vec(v)$", 1)
    sketch.add("velocity", sketch.draw.line(speeds(rim), "velocity", 2.5), name="circle")
    sketch.arrow("lenz", origin, middle - origin, "$prop vec(e_vector)$", -1, name="circle")
    sketch.arrow("basis", middle, lambda: speeds(velocity()) - middle, "", name="circle")
    spot = derive(lambda step: 0.3 * middle + 0.7 * speeds(step), velocity)
    text = sketch.label("$prop vec(u_theta)$", spot, lambda: -normal(speeds(velocity()) - middle), "basis")
    sketch.add("basis", text, name="circle")
    sketch.add(
        "",
        sketch.draw.guide([speeds(circle.centre[:2] + polar(circle.radius, math.pi / 2)), middle]),
        name="angle",
    )
    sketch.angle("ink", middle, math.pi / 2, math.pi / 2 + _HERE, "$theta$", 0.22, name="angle")


def binet(sketch: Sketch) -> None:
    top, bottom = sketch.split(0.52)
    view, angle = _ellipse(sketch, top, margin=0.12), 1.9
    centre, body = view((0, 0)), view(ORBIT.position(ORBIT.time_at_anomaly(angle)))
    sketch.point(body, "", "N")
    sketch.length("orbit", centre, body, "$r$")
    sketch.add("", sketch.draw.guide([centre, view((ORBIT.periapsis, 0))]))
    sketch.angle("ink", centre, 0, angle, "$theta$", 0.24)
    turn = np.linspace(0, math.tau, 121)
    inverse = 1 / np.hypot(
        *ORBIT.position([ORBIT.time_at_anomaly(math.remainder(at, math.tau)) for at in turn]).T
    )
    graph = sketch.graph(bottom, (0, 6.9), (0, 3.1), "$theta$", "")
    mean, here = 1 / ORBIT.semi_latus_rectum, graph((angle, view.scale / math.dist(centre, body)))
    sketch.curve("accent", graph, turn, inverse)
    level = (
        sketch.draw.guide(graph([(0, mean), (math.tau, mean)])),
        sketch.label("$1\\/p$", graph((math.pi, mean)), "N"),
    )
    sketch.add("", level, name="mean")
    sketch.add("", sketch.draw.dot(here, radius=0.07))
    sketch.add("accent", sketch.label("$u_inverse$", graph((0.7, 2.35)), "NE", "accent"))


def conics(sketch: Sketch) -> None:
    view = sketch.view([(-2.5, -2.6), (0.9, 2.6)], margin=0.1)
    for role, eccentricity in (("ellipse", 0.55), ("parabola", 1.0), ("hyperbola", 1.9)):
        orbit = KeplerOrbit.from_periapsis(1 / (1 + eccentricity), eccentricity)
        path = view(orbit.path(9.0))
        sketch.add(role, sketch.draw.line(path, role, 4, within=sketch.box, arrows=[0.8]))
    for role, spot, side in (
        ("ellipse", (-1.5, -1.02), "SW"),
        ("parabola", (-1.75, 2.12), "SW"),
        ("hyperbola", (-0.2, 1.42), "NE"),
    ):
        sketch.add(role, sketch.label(sketch.context.text(role), view(spot), side, role, size=0.28))
    sketch.star(view((0, 0)), side="W")
    sketch.add("accent", sketch.draw.line(view([(0, 0), polar(1 / 1.55, 0)]), "accent", 3))
    sketch.add("accent", sketch.label("$r_P$", view((1 / 1.55, 0)), "E", "accent"))


PICTURES: dict[str, Picture] = {
    "ellipse": ellipse,
    "swept-ellipse": swept_ellipse,
    "ellipse-well": ellipse_well,
    "runge-lenz": runge_lenz,
    "projection": projection,
    "hodograph": hodograph,
    "binet": binet,
    "conics": conics,
}
