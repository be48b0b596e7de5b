"""The pictures of the proofs on the Earth's satellites."""

import math

import numpy as np

from course.drawing.globe import Globe, parallel
from course.geometry import Array, Perspective, arc, polar, unit
from course.values import datum
from physics import KeplerOrbit, satellites
from scenes.kit.earth import earth
from scenes.props.proof.sketch import Picture, Sketch

_TILTED = Perspective(-90, 16)


def cosmic_speeds(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-1.25, -1.3), (2.1, 2.3)], margin=0.05)
    centre, start = view((0, 0)), view((0, 1.14))
    sketch.add("", earth(draw, centre, view.scale, pale=0.62)[0])
    sketch.length("strand", centre, view(polar(1.0, -0.6)), "$R_Earth$", -1)
    sketch.arrow("force", view((0, 1)), (0, -0.7), "$vec(g_0)$", -1)
    sketch.point(start, "", "N")
    sketch.add("circle", draw.line(view(arc((0, 0), 1.14)), "circle", 4), name="circle")
    sketch.arrow("circle", start, (0.95, 0), "", name="circle", layer=4.3)
    sketch.add("circle", sketch.label("$vec(v_c)$", start + np.array([0.6, 0]), "N", "circle"), name="circle")
    escape = KeplerOrbit.from_state((0, 1.14), (satellites.escape_speed(1.0, 1.14), 0), 1.0)
    sketch.add(
        "parabola", draw.line(view(escape.arc(0, 3)), "parabola", 4, within=sketch.box), name="parabola"
    )
    sketch.arrow(
        "parabola",
        start,
        (0.95 * satellites.escape_speed(1.0, 1.0) / satellites.circular_speed(1.0, 1.0), 0),
        "$vec(v_esc)$",
        name="parabola",
    )


def escape_speed(sketch: Sketch) -> None:
    graph = sketch.graph(sketch.box, (0, 5), (0, 1.75), "$r$", "")
    r = np.linspace(0.25, 5, 160)
    sketch.curve("parabola", graph, r, satellites.escape_speed(0.5, r))
    sketch.add("parabola", sketch.label("$v_esc$", graph((3, 0.6)), "NE", "parabola"))
    crossing, foot, wall = graph([(1, 1), (1, 0), (0, 1)])
    light = (
        sketch.draw.line([wall, graph((5, 1))], "velocity", 3),
        sketch.label("$c_light$", wall, "W", "velocity"),
    )
    radius = sketch.draw.guide([crossing, foot], "strand"), sketch.label("$r_0$", foot, "NE", "strand")
    sketch.add("velocity", light, name="light")
    sketch.add("strand", radius, sketch.draw.dot(crossing, "strand", 0.07), name="light")


def geostationary(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-3.1, -2.0), (3.1, 3.0)], margin=0.05)
    centre, size = view((0, 0)), 0.62

    def ring(latitude: float) -> tuple[Array, Array]:
        """A circle round the axis, less what the Earth hides, and its point on the right."""
        space = parallel(latitude, 2.9)
        seen = _TILTED(space)
        seen[(np.hypot(*seen.T) < size) & (space[:, 1] > 0)] = np.nan
        return view(seen), view(seen[0])

    sketch.add("", earth(draw, centre, size * view.scale, Globe(_TILTED), grid=False, pale=0.2))
    sketch.arrow("basis", view((0, size)), (0, 2.1 * view.scale), "$vec(u_z)$")
    sketch.add("", draw.guide(view([(0, -size), (0, -1.9)])))
    path, body = ring(0.6)
    sketch.add("", draw.guide(path, "free"), draw.dot(body, radius=0.085), name="wrong")
    sketch.arrow("force", body, 0.9 * unit(centre - body), "$vec(F)$", -1, name="wrong")
    plane = sketch.label(sketch.words("equator"), view((-3.1, 0)), "SE", "muted", size=0.26)
    sketch.add("", draw.guide(view([(-3.1, 0), (3.1, 0)])), draw.guide([centre, body]), plane, name="wrong")
    sketch.add("", sketch.label("$r$", (centre + body) / 2, "SE"), name="wrong")
    sketch.length("ink", (body[0], centre[1]), body, "$z$", -1, name="wrong")
    path, body = ring(0.0)
    sketch.add(
        "orbit", draw.line(path, "orbit", 4, arrows=[0.75]), draw.dot(body, radius=0.085), name="orbit"
    )
    sketch.add("accent", draw.line([centre, body], "accent", 3), name="orbit")
    sketch.add("accent", sketch.label("$r_0$", view((1.6, 0)), "N", "accent", halo=True), name="orbit")
    sketch.add(
        "", sketch.label(sketch.context.text("not_to_scale"), view((0, -2.0)), "S", "muted", size=0.26)
    )


def satellite(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_elements(1.0, 0.0)
    view, t = sketch.view(orbit.path(), margin=0.42), sketch.time(0.75 - orbit.period, 0.75)
    centre, size = view((0, 0)), 0.52

    def body() -> Array:
        return view(orbit.position(t()))

    sketch.add("", earth(draw, centre, size * view.scale, grid=False, pale=0.55))
    sketch.add("orbit", draw.line(view(orbit.path()), "orbit", 4), draw.dot(body, radius=0.085))
    for way in ((1.2, 0), (0, 1.2)):
        sketch.arrow("basis", centre, view(way) - centre, "", width=2.6)
    sketch.length("ink", view(polar(size, 3.6)), centre, "$R_Earth$", -1)
    sketch.length("accent", view(polar(1.0, 3.6)), view(polar(size, 3.6)), "$z$")
    sketch.arrow("force", body, lambda: 0.72 * unit(centre - body()), "$vec(F)$", 1)
    sketch.arrow("velocity", body, lambda: 1.1 * orbit.state(t())[1], "$vec(v)$", -1)


def _meridian(sketch: Sketch, radius: float, centre: Array) -> None:
    """The Earth cut along a meridian, with its axis."""
    draw = sketch.draw
    sketch.add("", earth(draw, centre, radius, pale=0.62)[0])
    sketch.add("", draw.guide(centre + radius * np.array([(0, 0), (1, 0)]), layer=3))
    sketch.arrow("momentum", centre - (0, radius + 0.15), (0, 2 * radius + 0.75), "", width=3.5)
    sketch.add(
        "momentum", sketch.label("$vec(Omega)$", centre + np.array([0, radius + 0.42]), "W", "momentum")
    )


def latitude(sketch: Sketch) -> None:
    view, angle = sketch.view([(-1, -1.1), (1.3, 1.35)], margin=0.05), 0.72
    centre, pad = view((0, 0)), view(polar(1.0, angle))
    _meridian(sketch, view.scale, centre)
    sketch.add(
        "",
        sketch.draw.line([centre, pad], "ink", 3),
        sketch.label("$R_Earth$", (centre + pad) / 2, (-0.8, 0.6), gap=0.06),
    )
    sketch.angle("circle", centre, 0, angle, "$lambda$", 0.7)
    sketch.length("accent", (centre[0], pad[1]), pad - (0.13, 0), "$d$")
    mark = pad + 0.12 * np.array([(-1, -1), (1, 1), (np.nan, np.nan), (-1, 1), (1, -1)]) / math.sqrt(2)
    away = sketch.draw.line(arc(pad, 0.12), "velocity", 3.5), sketch.draw.line(mark, "velocity", 3.5)
    sketch.add("velocity", away, sketch.label("$vec(v)$", pad, "NE", "velocity", gap=0.2))


def launch_sites(sketch: Sketch) -> None:
    """Beside each site, a bar as long as the kinetic energy that the ground gives there."""
    draw, (x0, y0, x1, y1) = sketch.draw, sketch.box
    radius = min(1.05, (y1 - y0 - 2.4) / 2)
    centre = np.array([x0 + 1.9, y1 - 0.6 - radius])
    _meridian(sketch, radius, centre)
    for row, site in enumerate(("baikonur", "canaveral", "kourou")):
        angle, role = datum(sketch.context, f"satellite.{site}").value, "accent" if row == 2 else "ink"
        sketch.add(role, draw.dot(centre + polar(radius, angle), role, 0.07))
        y, start = y0 + 1.3 - 0.52 * row, x0 + 1.85
        length = (x1 - start - 0.75) * float(satellites.rotation_energy(1.0, math.sqrt(2), angle))
        sketch.add(role, sketch.label(sketch.words(site), (start, y), "W", role, size=0.27))
        sketch.add("kinetic", draw.line([(start + 0.05, y), (start + 0.05 + length, y)], "kinetic", 16))
    sketch.add("kinetic", sketch.label("$E_c0$", (x1 - 0.65, y0 + 0.78), "E", "kinetic", gap=0.02))


PICTURES: dict[str, Picture] = {
    "cosmic-speeds": cosmic_speeds,
    "escape-speed": escape_speed,
    "geostationary": geostationary,
    "satellite": satellite,
    "latitude": latitude,
    "launch-sites": launch_sites,
}
