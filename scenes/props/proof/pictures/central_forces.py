"""The pictures of the proofs on any central force."""

import numpy as np

from course.drawing.shapes import coil
from course.geometry import Array, Perspective, Window, arc, bearing, normal, polar, rectangle, unit
from physics import CentralOrbit, KeplerOrbit, PowerLaw
from scenes.kit.diagram import derive
from scenes.props.proof.sketch import Picture, Sketch

ROSETTE = CentralOrbit(PowerLaw(1.0, 0.5), (0.55, 0.0), (0.0, 1.22))


def four_forces(sketch: Sketch) -> None:
    draw, (x0, y0, _, y1) = sketch.draw, sketch.box
    for row, role in enumerate(("accent", "force", "positive", "circle")):
        centre = np.array([x0 + 0.45, y1 - (row + 0.55) * (y1 - y0) / 4])
        body = centre + np.array([2.45, 0.0])
        sketch.add(
            role,
            sketch.label(f"({row + 2})", centre + np.array([0.75, 0]), "N", "muted", size=0.265, gap=0.2),
        )
        sketch.point(centre, "$O$" if role != "positive" else "$q_1$", "W", role)
        sketch.point(body, "$M$" if role != "positive" else "$q_2$", "N", role)
        sketch.arrow(
            role,
            body,
            (0.95 if role == "positive" else -0.95, 0),
            "$vec(F)$",
            1 if role == "positive" else -1,
        )
        if role == "accent":
            sketch.add(role, draw.line([centre, body], "muted", 2.5))
        elif role == "force":
            sketch.add(role, draw.ball(centre + np.array([0.12, 0]), 0.22, "sun", layer=5.5))
        elif role == "circle":
            sketch.add(
                role, draw.line([*coil(centre, centre + np.array([1.2, 0]), 6, 0.12), body], "muted", 2.5)
            )
    start = np.array([x0 + 2.9, y1 - 0.55 * (y1 - y0) / 4])
    sketch.arrow("basis", start, (0.6, 0), "$vec(u_r)$", -1)


def angular_momentum(sketch: Sketch) -> None:
    draw, camera = sketch.draw, Perspective(-75, 32)
    orbit = KeplerOrbit.from_elements(1.0, 0.3)
    floor = rectangle((-1.55, -1.2, 1.05, 1.2))
    view = sketch.view(camera(np.pad(floor, ((0, 0), (0, 1)))), camera([(0, 0, 1.75)]), margin=0.05)
    rest = orbit.time_at_anomaly(-2.2)
    t, centre = sketch.time(rest - orbit.period, rest), view((0, 0))

    def flat(places: Array) -> Array:
        return view(camera(np.concatenate([places, np.zeros_like(places[..., :1])], axis=-1)))

    def body() -> Array:
        return flat(orbit.position(t()))

    sketch.add("", draw.fill(flat(floor), "shade", 1))
    sketch.star(centre, side="E")
    sketch.arrow("momentum", centre, view(camera((0, 0, 1.6))) - centre, "$vec(L)$", -1)
    sketch.add("", draw.line(flat(orbit.path()), "orbit", 3.5), name="central")
    sketch.point(body, "$M$", "SW", name="central")
    sketch.add("accent", draw.line(lambda: [centre, body()], "accent", 3), name="central")
    sketch.arrow("force", body, lambda: 0.6 * (centre - body()), "$vec(F)$", 1, name="central")
    sketch.arrow("velocity", body, lambda: flat(orbit.state(t())[1]) - centre, "$vec(v)$", -1, name="central")
    # Before that, a force in any direction, with its lever arm.
    place, force = np.array([-1.15, -0.75]), np.array([0.95, -0.2])
    foot = place - place @ unit(force) * unit(force)
    sketch.point(flat(place), "$M$", "W", name="any")
    sketch.arrow("accent", centre, 0.95 * (flat(place) - centre), "", name="any", width=3.5)
    sketch.arrow("force", flat(place), flat(0.75 * force) - centre, "$vec(F)$", -1, name="any")
    sketch.arrow("velocity", flat(place), flat(np.array([0.1, -1.0])) - centre, "$vec(v)$", name="any")
    sketch.add("force", draw.guide(flat(np.array([place, place + 2 * force])), "force"), name="arm")
    sketch.length("ink", centre, flat(foot), "$d$", name="arm")


def two_origins(sketch: Sketch) -> None:
    view = sketch.view([(0, 0), (3.3, 3.6)], margin=0.3)
    other, centre, body = view([(0.2, 0.5), (3.0, 0.2), (2.5, 2.7)])
    for place, text, side in ((other, "$B$", "SW"), (centre, "$O$", "SE"), (body, "$M$", "NE")):
        sketch.point(place, text, side)
    for role, tail, tip, text, hand in (
        ("circle", other, body, "$vec(B M)$", 1),
        ("strand", other, centre, "$vec(B O)$", -1),
        ("accent", centre, body, "$vec(O M)$", -1),
    ):
        sketch.arrow(role, tail, tip - tail - 0.08 * unit(tip - tail), "", width=4.5)
        sketch.add(role, sketch.label(text, (tail + tip) / 2, hand * normal(tip - tail), role))
    sketch.arrow("velocity", body, (-1.3, 0.6), "$m vec(v)$")


def _passing(sketch: Sketch) -> tuple[Window, KeplerOrbit, float]:
    """A stretch of path, its centre, and the time at which the point is drawn on it."""
    orbit = KeplerOrbit.from_periapsis(1.0, 0.8, angle=-0.45)
    view = sketch.view([(-0.45, -0.25), (1.45, 2.2)], margin=0.1)
    path = view(orbit.arc(-0.1, orbit.time_at_anomaly(2.25)))
    sketch.add("orbit", sketch.draw.line(path, "orbit", 3, within=sketch.box, opacity=0.7))
    sketch.star(view((0, 0)), side="SW")
    return view, orbit, orbit.time_at_anomaly(1.35)


def polar_motion(sketch: Sketch) -> None:
    view, orbit, t = _passing(sketch)
    centre, (position, velocity) = view((0, 0)), orbit.state(t)
    body, outward, speed = view(position), unit(position), 1.6 * velocity
    sketch.point(body, "$M$", (1, -0.9))
    sketch.length("accent", centre, body, "$r$")
    sketch.add("", sketch.draw.guide([centre, centre + np.array([1.5, 0])]))
    sketch.angle("ink", centre, 0, float(bearing(position)), "$theta$", 0.65)
    sketch.arrow("force", body, -1.0 * outward, "$vec(F)$", 1)
    sketch.arrow("basis", body, 0.62 * outward, "")
    sketch.add("basis", sketch.label("$vec(u_r)$", body + 0.62 * outward, (1, -0.3), "basis", gap=0.2))
    sketch.arrow("basis", body, 0.55 * normal(outward), "$vec(u_theta)$", 1)
    sketch.arrow("velocity", body, speed, "$vec(v)$", name="velocity")
    radial = speed @ outward * outward
    for role, part, text in (("strand", radial, "$dot(r)$"), ("circle", speed - radial, "$r dot(theta)$")):
        sketch.arrow(role, body, part, text, name="components")
        sketch.add(role, sketch.draw.guide([body + part, body + speed]), name="components")


def work(sketch: Sketch) -> None:
    draw, view = sketch.draw, sketch.view([(-0.15, -0.15), (1.35, 1.45)], margin=0.1)
    centre, start, end = view((0, 0)), polar(0.95, 0.6), polar(1.3, 1.05)
    corner = polar(0.95, 1.05)
    sketch.star(centre, side="SW")
    sketch.add("", [draw.line(view(arc((0, 0), r, 0.0, 1.6)), "faint", 2.5) for r in (0.95, 1.3)])
    sketch.add("", draw.guide(view([start, (0, 0), corner])))
    sketch.point(view(start), "$M$", (1, -0.2))
    sketch.add("circle", draw.line(view(arc((0, 0), 0.95, 0.6, 1.05)), "circle"))
    sketch.add("circle", sketch.label("$r dif theta$", view(polar(0.95, 0.83)), polar(-1.0, 0.83), "circle"))
    sketch.add("strand", draw.line(view([corner, end]), "strand"))
    sketch.add("strand", sketch.label("$dif r$", view((corner + end) / 2), normal(corner), "strand"))
    sketch.arrow("velocity", view(start), view(end) - view(start), "")
    sketch.add(
        "velocity",
        sketch.label("$dif vec(O M)$", view(0.5 * start + 0.5 * end), "E", "velocity", halo=True, gap=0.2),
    )
    sketch.arrow("force", view(start), -1.2 * unit(start), "$vec(F)$", 1)


def swept_area(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, KeplerOrbit.from_elements(1.0, 0.55)
    view, t = sketch.view(orbit.path(), [(0, 1.3)], margin=0.12), orbit.time_at_anomaly(1.75)
    centre, (position, velocity) = view((0, 0)), orbit.state(t)
    body, step = view(position), 0.62 * view.scale * velocity
    sketch.add("orbit", draw.line(view(orbit.path()), "orbit", 3, opacity=0.7))
    sketch.star(centre, side="E")
    sketch.point(body, "$M$", "NE")
    sketch.add("area", draw.fill([centre, body, body + step], "area", 0.45))
    sketch.add("area", sketch.label("$dif S_area$", (centre + 2 * body + step) / 3, "C"))
    sketch.add("", draw.guide([centre, centre + step, body + step]))
    sketch.arrow("accent", centre, 0.95 * (body - centre), "", width=4.0)
    sketch.arrow("velocity", body, step, "$vec(v) dif t$", -1)
    for start in (orbit.period / 2, orbit.period - 0.75):
        sector = view(np.vstack([(0, 0), orbit.arc(start, start + 0.62)]))
        label = sketch.label("$Delta S_area$", 0.7 * sector[len(sector) // 2] + 0.3 * centre, "C", size=0.28)
        sketch.add("area", draw.fill(sector, "area", 0.3), label, name="sectors")


def radial_well(sketch: Sketch) -> None:
    draw, (top, bottom) = sketch.draw, sketch.split(0.5)
    (near, far), period = ROSETTE.turning_points, ROSETTE.radial_period
    view, rest = Window.around(top, ROSETTE.path(periods=3), margin=0.08), 0.13 * period
    t, times = sketch.time(rest, rest + 2 * period, 7.0), np.linspace(0, 3 * period, 900)
    places = ROSETTE.position(times)
    r = np.linspace(0.6 * near, 1.35 * far, 160)
    well, energy = ROSETTE.effective_potential(r), ROSETTE.energy
    depth = energy - well.min()
    graph = sketch.graph(bottom, (0, r[-1]), (0, 1.75 * depth), "$r$", "")

    def now() -> Array:
        return np.array([np.interp(t(), times, column) for column in places.T])

    def gap(position: Array) -> Array:
        radius = float(np.hypot(*position))
        return graph(
            [(radius, 1.15 * depth), (radius, ROSETTE.effective_potential(radius) - energy + 1.15 * depth)]
        )

    sketch.add("", draw.line(view(places), "muted", 2.5), draw.star(view((0, 0)), 0.09))
    sketch.add(
        "", draw.line(lambda: view([(0, 0), now()]), "ink", 3), draw.dot(lambda: view(now()), radius=0.08)
    )
    sketch.curve("ink", graph, r, well - energy + 1.15 * depth)
    sketch.add("", sketch.label("$E_eff$", graph((1.02 * far, 1.12 * depth)), "SE"))
    level = graph([(near, 1.15 * depth), (far, 1.15 * depth)])
    sketch.add("orbit", draw.line(level, "orbit"), sketch.label("$E_m$", level.mean(axis=0), "N", "orbit"))
    sketch.add("", draw.dot(derive(lambda position: gap(position)[0], now), radius=0.08))
    sketch.add("kinetic", draw.line(derive(gap, now), "kinetic"), name="gap")
    for end, text, side in zip(level, ("$r_min$", "$r_max$"), ("NW", "NE"), strict=True):
        foot = end[0], graph((0, 0))[1]
        sketch.add(
            "orbit", draw.guide([end, foot]), sketch.label(text, foot, side, size=0.28, gap=0.06), name="gap"
        )


PICTURES: dict[str, Picture] = {
    "four-forces": four_forces,
    "angular-momentum": angular_momentum,
    "two-origins": two_origins,
    "polar-motion": polar_motion,
    "work": work,
    "swept-area": swept_area,
    "radial-well": radial_well,
}
