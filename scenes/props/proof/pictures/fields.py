"""The pictures of the proofs on the gravitational field."""

import math

import numpy as np

from course.geometry import Array, Window, arc, bearing, normal, polar, rectangle, unit
from physics.fields import Ball, point_mass
from scenes.props.proof.sketch import Picture, Sketch


def _lumpy(angle: Array) -> Array:
    """The radius of a closed curve with no symmetry."""
    return 1.5 + 0.25 * np.cos(2 * angle - 0.4) + 0.15 * np.sin(3 * angle)


def two_masses(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-0.1, 0), (3.3, 3.8)], margin=0.4)
    spot, total = np.array([1.7, 3.4]), np.zeros(2)
    sketch.point(view(spot), "$M$", "NW")
    fields: list[Array] = []
    for number, (role, place, gm) in enumerate(
        (("primary", (0.1, 0.7), 15.0), ("secondary", (3.1, 0.4), 13.0)), 1
    ):
        name, field = ("first", "second")[number - 1], view.scale * point_mass(gm, place).field(spot)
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
    sketch.add("", sketch.label("$r$", view(0.7 * first + 0.3 * spot), normal(spot - first)), name="first")
    sketch.arrow("basis", view(spot), 0.55 * unit(spot - first), "$vec(u_r)$", -1, name="first")
    turn, cell = np.linspace(0, math.tau, 121), np.array([0.95, 0.75])
    body = draw.fill(view(np.array([1.6, 0.85]) + polar(_lumpy(turn), turn) * (0.95, 0.62)), "rock", 0.45)
    small = draw.fill(view(cell + rectangle((-0.13, -0.13, 0.13, 0.13))), "primary", 0.9)
    labels = (
        sketch.label("$P$", view(cell), "W", gap=0.2),
        sketch.label("$rho dif tau$", view(cell), "SE", "primary", gap=0.2),
    )
    sketch.add("", body, small, labels, draw.guide(view([spot, cell])), name="body")
    sketch.arrow("primary", view(spot), 0.9 * unit(cell - spot), "$dif vec(G_field)$", -1, name="body")
    sketch.arrow("field", view(spot), total, "$vec(G_field)$", name="second")
    sketch.add(
        "field", draw.guide(view(spot) + np.array([fields[0], total, fields[1]]), "faint"), name="second"
    )


def gauss_surface(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view(arc((0, 0), 2.0), margin=0.05)
    centre, turn = view((0, 0)), np.linspace(0, math.tau, 181)
    outline = polar(_lumpy(turn), turn)
    sketch.add("surface", draw.line(view(outline), "surface", 3, dashed=True))
    rays = [view(polar([2.0, 0.3], angle)) for angle in np.arange(6) * math.tau / 6 + 0.35]
    sketch.add("field", [draw.line(ray, "field", 2.5, arrows=[0.52]) for ray in rays], name="within")
    mass = draw.ball(centre, 0.16, "sun"), sketch.label("$m'$", centre, polar(1.0, 2.97), gap=0.36, size=0.3)
    sketch.add("", mass, name="within")
    sketch.add("surface", draw.line(view(arc((0, 0), 0.85)), "surface", 4), name="within")
    sketch.arrow("surface", view(polar(0.85, 6.1)), polar(0.45, 6.1), "", name="sphere")
    sketch.add(
        "surface",
        sketch.label("$dif vec(S)$", view(polar(1.1, 6.1)), "S", "surface", size=0.3),
        name="sphere",
    )
    wedge = np.linspace(0.75, 1.1, 13)
    patch = view(polar(_lumpy(wedge), wedge))
    cone, cut = draw.fill([centre, *patch], "accent", 0.3), draw.line(view(polar(0.85, wedge)), "accent", 7)
    angle = sketch.label("$dif Omega$", view(polar(1.17, 0.93)), "C", "accent", size=0.26)
    sketch.add("accent", cone, cut, angle, name="cone")
    sketch.add("surface", draw.line(patch, "surface", 7), name="cone")
    sketch.arrow("surface", patch[6], -0.6 * normal(patch[7] - patch[5]), "$dif vec(S)$", name="cone")
    sketch.arrow("basis", patch[6], polar(0.55, wedge[6]), "$vec(u_r)$", name="cone")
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
    view = Window.around(top, arc((0, 0), 1.35), margin=0.12)
    centre = view((0, 0))
    sketch.add("", draw.fill(view(arc((0, 0), 1.0)), "rock", 0.45))
    sketch.length("ink", centre, view(polar(1.0, 3.53)), "")
    sketch.add("", sketch.label("$R$", view(polar(1.17, 3.53)), "C", size=0.28))
    ways = polar(1.0, np.arange(8) * math.tau / 8)
    for name, r in (("large", 1.35), ("small", 0.7)):
        sphere = [draw.line(view(each), "surface", 3.5) for each in (arc((0, 0), r), polar([0, r], 1.18))]
        label = sketch.label("$r$", view(polar(r, 1.18)), polar(1.0, 1.18), "surface", gap=0.06)
        sketch.add("surface", sphere, label, name=name)
        field = view.scale * 0.75 * source.field(r * ways)
        sketch.add("field", draw.vector(view(r * ways), field, "field", 4.5), name=name)
    graph = sketch.graph(bottom, (0, 3.2), (0, 1.1), "$r$", "$norm(vec(G_field))$")
    sketch.add("", draw.guide(graph([(1, 0), (1, 1)])), sketch.label("$R$", graph((1, 0)), "NE"))
    for name, radii in (("inside", np.linspace(0, 1, 2)), ("outside", np.linspace(1, 3.2, 80))):
        sketch.curve("field", graph, radii, -source.radial_field(radii), name=name)


def cavity(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view(arc((0, 0), 1.0), margin=0.05)
    middle, point, size = np.array([0.0, 0.36]), np.array([0.4, 0.5]), 0.6
    hollow, place = Ball(1.0, 1.0).hollowed(size, middle), view(point)
    rock = np.vstack([arc((0, 0), 1.0), arc(middle, size)[::-1]])
    sketch.add("", draw.fill(view(rock), "rock", 0.45), sketch.label("$rho$", view((-0.5, -0.55)), "C"))
    sketch.point(view((0, 0)), "$O$", "SW")
    sketch.point(view(middle), "$O'$", "W")
    sketch.point(place, "$P_point$", "N")
    for role, source, text, side, name in (
        ("primary", hollow.first, "$vec(G_field)_1$", 1, "full"),
        ("secondary", hollow.second, "$vec(G_field)_2$", -1, "hole"),
        ("field", hollow, "$vec(G_field)$", 1, "sum"),
    ):
        sketch.arrow(role, place, 0.95 * view.scale * source.field(point), text, side, name=name)
    others = np.array([(-0.42, 0.6), (-0.2, 0.85), (0.12, 0.9)])
    sketch.add(
        "field",
        draw.vector(view(others), 0.95 * view.scale * hollow.field(others), "field", 3.5),
        name="uniform",
    )
    sketch.add("accent", draw.line(view([(0, 0), middle]), "accent", 4), name="uniform")


PICTURES: dict[str, Picture] = {
    "two-masses": two_masses,
    "gauss-surface": gauss_surface,
    "small-volume": small_volume,
    "ball": ball,
    "cavity": cavity,
}
