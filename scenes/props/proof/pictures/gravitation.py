"""The pictures of the proofs on fields, pairs of bodies and tides."""

import math

import numpy as np

from course.geometry import Array, Window, arc, bearing, normal, polar, unit
from physics.fields import Ball, point_mass
from physics.mechanics import plumb_line
from physics.two_body import TwoBody
from scenes.kit.earth import earth
from scenes.props.proof.sketch import Picture, Sketch


def two_masses(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-0.1, 0), (3.3, 3.8)], margin=0.4)
    spot, total = np.array([1.7, 3.4]), np.zeros(2)
    sketch.point(view(spot), "$M$", "NW")
    fields: list[Array] = []
    for number, (role, place, gm) in enumerate(
        (("primary", (0.1, 0.7), 15.0), ("secondary", (3.1, 0.4), 13.0)), 1
    ):
        name, field = "second" if number == 2 else "", view.scale * point_mass(gm, place).field(spot)
        ball = draw.ball(view(place), 0.085 * gm ** (1 / 3), role), draw.guide(view([spot, place]))
        sketch.add(
            role,
            ball,
            sketch.label(f"$P_{number} thin (m_{number})$", view(place), "S", role, gap=0.3),
            name=name,
        )
        sketch.arrow(role, view(spot), field, f"$vec(G_field)_{number}$", 2 * number - 3, name=name)
        total, fields = total + field, [*fields, field]
    first = np.array([0.1, 0.7])
    sketch.add("", sketch.label("$r$", view(0.7 * first + 0.3 * spot), normal(spot - first)))
    sketch.arrow("basis", view(spot), 0.55 * unit(spot - first), "$vec(u_r)$", -1)
    sketch.arrow("field", view(spot), total, "$vec(G_field)$", name="second")
    sketch.add(
        "field", draw.guide(view(spot) + np.array([fields[0], total, fields[1]]), "faint"), name="second"
    )


def gauss_surface(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view(arc((0, 0), 2.0), margin=0.05)
    centre, turn = view((0, 0)), np.linspace(0, math.tau, 181)

    def reach(angle: Array) -> Array:
        return 1.5 + 0.22 * np.cos(2 * angle - 0.4) + 0.13 * np.sin(3 * angle)

    outline = polar(reach(turn), turn)
    sketch.add("surface", draw.line(view(outline), "surface", 3, dashed=True))
    rays = [view(polar([2.0, 0.3], angle)) for angle in np.arange(8) * math.tau / 8 + 0.05]
    sketch.add("field", [draw.line(ray, "field", 2.5, arrows=[0.52]) for ray in rays], name="within")
    mass = draw.ball(centre, 0.16, "sun"), sketch.label("$m'$", centre, polar(1.0, 2.0), gap=0.22, halo=True)
    sketch.add("", mass, name="within")
    patch = sketch.label("$dif vec(S)$", view(polar(1.3, 5.15)), polar(1.0, 5.15), "surface", halo=True)
    sketch.add("surface", draw.line(view(arc((0, 0), 0.85)), "surface", 4), patch, name="within")
    sketch.arrow("surface", view(polar(0.85, 5.15)), polar(0.45, 5.15), "", name="within")
    wedge = np.linspace(0.22, 0.66, 12)
    cone = draw.fill(view(np.vstack([(0, 0), polar(reach(wedge), wedge)])), "accent", 0.3)
    angle = sketch.label("$dif Omega$", view(polar(1.35, 0.44)), "C", "accent", size=0.3)
    sketch.add("accent", cone, angle, name="cone")
    _from_outside(sketch, view, outline)


def _from_outside(sketch: Sketch, view: Window, outline: Array) -> None:
    """A cone from a mass outside cuts the surface twice."""
    draw, mass, aim = sketch.draw, np.array([-1.75, 1.75]), -0.8
    cut = outline[[abs(bearing(place - mass) - aim) < 0.11 for place in outline]]
    near, far = cut[cut @ polar(1.0, aim) < 0], cut[cut @ polar(1.0, aim) > 0]
    label = sketch.label("$m'$", view(mass), "E", gap=0.25)
    sketch.add("", draw.ball(view(mass), 0.16, "sun"), label, name="without")
    sketch.add("accent", draw.fill(view(np.vstack([mass, far])), "accent", 0.3), name="without")
    for patch, text, side in ((near, "$- dif Omega$", "NE"), (far, "$+ dif Omega$", "SE")):
        label = sketch.label(text, view(patch.mean(axis=0)), side, "accent", gap=0.2)
        sketch.add("accent", draw.line(view(patch), "accent", 7), label, name="without")


def small_volume(sketch: Sketch) -> None:
    """Inside a uniform ball, more of the field goes into a small sphere than comes out of it."""
    draw, view = sketch.draw, sketch.view(arc((0, 0), 1.0), margin=0.08)
    middle, size = np.array([0.42, 0.0]), 0.28
    sketch.add(
        "", draw.fill(view(arc((0, 0), 1.0)), "rock", 0.3), sketch.label("$rho$", view((-0.55, 0.35)), "C")
    )
    sketch.add("surface", draw.line(view(arc(middle, size)), "surface", 4))
    sketch.add("surface", sketch.label("$dif tau$", view((0.42, size)), "N", "surface", gap=0.2))
    places = middle + polar(size, np.arange(6) * math.tau / 6)
    sketch.add("field", draw.vector(view(places), 1.1 * Ball(1.0, 1.0).field(places), "field", 4.5))
    sketch.add("field", sketch.label("$vec(G_field)$", view(places[0]), "E", "field"))


def ball(sketch: Sketch) -> None:
    draw, (top, bottom), source = sketch.draw, sketch.split(0.6), Ball(1.0, 1.0)
    view = Window.around(top, arc((0, 0), 1.35), margin=0.04)
    centre = view((0, 0))
    sketch.add("", draw.fill(view(arc((0, 0), 1.0)), "rock", 0.45))
    sketch.length("ink", centre, view(polar(1.0, 3.53)), "")
    sketch.add("", sketch.label("$R$", view(polar(1.17, 3.53)), "C", size=0.28))
    ways = polar(1.0, np.arange(8) * math.tau / 8)
    for name, r in (("large", 1.35), ("small", 0.7)):
        sphere = [draw.line(view(each), "surface", 3.5) for each in (arc((0, 0), r), polar([0, r], 0.4))]
        label = sketch.label("$r$", view(polar(r, 0.4)), polar(1.0, 0.4), "surface", gap=0.06)
        sketch.add("surface", sphere, label, name=name)
        field = view.scale * 0.75 * source.radial_field(r) * ways
        sketch.add("field", draw.vector(view(r * ways), field, "field", 4.5), name=name)
    graph = sketch.graph(bottom, (0, 3.2), (0, 1.1), "$r$", "")
    sketch.add("field", sketch.label("$norm(vec(G_field))$", graph((1.9, 0.7)), "C", "field"))
    sketch.add("", draw.guide(graph([(1, 0), (1, 1)])), sketch.label("$R$", graph((1, 0)), "NE"))
    for name, r in (("inside", np.linspace(0, 1, 2)), ("outside", np.linspace(1, 3.2, 80))):
        sketch.curve("field", graph, r, -source.radial_field(r), name=name)


def two_bodies(sketch: Sketch) -> None:
    draw, pair = sketch.draw, TwoBody.from_elements(2.0, 1.0, 1.0, 0.35)
    period, rest = pair.relative.period, pair.relative.time_at_anomaly(2.35)
    paths = pair.positions(np.linspace(0, period, 241))
    view, t = sketch.view(*paths, margin=0.45), sketch.time(rest - period, rest)

    def body(index: int) -> Array:
        return view(pair.positions(t())[index])

    def star(index: int, role: str) -> None:
        def inward() -> Array:
            return unit(body(1 - index) - body(index))

        sketch.add(role, draw.line(view(paths[index]), role, 3, opacity=0.7))
        sketch.add(role, draw.ball(lambda: body(index), 0.16 - 0.035 * index, role, layer=5))
        sketch.add(
            role, sketch.label(f"$M_{index + 1}$", lambda: body(index), lambda: -inward(), role, gap=0.22)
        )
        sketch.arrow("force", lambda: body(index), lambda: 0.7 * inward(), "$vec(F)$" * index, 1)

    star(0, "primary")
    star(1, "secondary")
    sketch.point(view((0, 0)), "", "N", "accent")
    sketch.add("accent", sketch.label("$G_centre$", view((0, 0)), (0.6, 0.8), "accent", gap=0.2), name="name")

    def aside() -> Array:
        return 0.3 * normal(body(1) - body(0))

    def joining() -> Array:
        return body(1) - body(0)

    sketch.arrow("fictitious", lambda: body(0) + aside(), joining, "$vec(r)$", 1, name="relative", width=4.0)


def tide(sketch: Sketch) -> None:
    draw, (x0, y0, x1, y1) = sketch.draw, sketch.box
    centre, radius = np.array([x0 + 0.85, y1 - 1.3]), 0.8
    moon, near = np.array([x1 - 0.3, centre[1]]), centre + np.array([radius, 0])
    sketch.add("", earth(draw, centre, radius, grid=False, pale=0.55), draw.ball(moon, 0.2, "moon"))
    sketch.point(centre, "$T_centre$", "N")
    sketch.point(near, "$P_point$", "NE")
    sketch.add("", sketch.label("$M_i$", moon, "N", gap=0.28))
    sketch.length("ink", centre - (0, 1.0), moon - (0, 1.0), "$D_i$", -1)
    source = point_mass(1.0, moon)
    at_centre, at_surface = (source.field(place) / source.field(centre)[0] * 1.3 for place in (centre, near))
    start = np.array([x0 + 1.35, y0 + 1.35])
    for row, (role, text, tail, field) in enumerate(
        (
            ("field", "$vec(G_field)_i (P_point)$", 0.0, at_surface),
            ("accent", "$vec(G_field)_i (T_centre)$", 0.0, at_centre),
            ("tide", "$Delta vec(G_field)$", at_centre[0], at_surface - at_centre),
        )
    ):
        place, name = start + np.array([tail, -0.55 * row]), "tide" if role == "tide" else ""
        sketch.arrow(role, place, field, "", name=name)
        sketch.add(role, sketch.label(text, place, "W", role), name=name)


def plumb(sketch: Sketch) -> None:
    draw, view, latitude = sketch.draw, sketch.view([(-1, -1.05), (1.75, 1.4)], margin=0.05), 0.8
    centre, body = view((0, 0)), view(polar(1.0, latitude))
    pull, push, _ = plumb_line(latitude, 0.95, 1.0, 1.3)
    south = -normal(polar(1.0, latitude))
    sketch.add("", earth(draw, centre, view.scale, pale=0.62)[0])
    sketch.arrow("momentum", view((0, -1.05)), view((0, 1.4)) - view((0, -1.05)), "", width=3.5)
    sketch.add("momentum", sketch.label("$vec(Omega)$", view((0, 1.25)), "W", "momentum"))
    sketch.add(
        "", draw.guide(view([(1, 0), (0, 0), polar(1.0, latitude)]), layer=3), draw.dot(body, radius=0.09)
    )
    sketch.angle("ink", centre, 0, latitude, "$lambda$", 0.4)
    sketch.arrow("force", body, pull, "$vec(F)_g$", -1)
    sketch.arrow("centrifugal", body, push, "$vec(F)_i$", 1)
    sketch.arrow("accent", body, push @ south * south, "$F_s$", name="south")
    sketch.add("accent", draw.guide([body + push, body + push @ south * south]), name="south")
    sketch.add(
        "", sketch.label(sketch.context.text("not_to_scale"), view((0.3, -1.1)), "S", "muted", size=0.26)
    )


PICTURES: dict[str, Picture] = {
    "two-masses": two_masses,
    "gauss-surface": gauss_surface,
    "small-volume": small_volume,
    "ball": ball,
    "two-bodies": two_bodies,
    "tide": tide,
    "plumb-line": plumb,
}
