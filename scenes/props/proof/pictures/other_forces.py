"""The pictures of the proofs on other laws of force, and on the numerical method."""

import math

import numpy as np

from course.drawing.shapes import coil
from course.geometry import Array, Window, arc, polar
from physics import CentralOrbit, PowerLaw, Spring
from physics.effective import EffectivePotential
from physics.integrators import dimensionless_orbit
from scenes.props.proof.sketch import Picture, Sketch


def three_wells(sketch: Sketch) -> None:
    x0, y0, x1, y1 = sketch.box
    height, r = (y1 - y0) / 3, np.linspace(0.12, 4.5, 300)
    cases = (
        ("orbit", "$n < 0$", PowerLaw(-0.35, -1.5), (0, 3.2), (3.5, 0.75), "confined", [1.75]),
        ("accent", "$0 < n < 2$", PowerLaw(1.0, 1.2), (-0.9, 0.9), (2.9, -0.72), "open", [-0.3, 0.45]),
        ("capture", "$n > 2$", PowerLaw(0.3, 3.0), (-0.2, 0.3), (2.9, -0.12), "falls", [0.1, 0.27]),
    )
    for row, (role, text, potential, span, spot, name, energies) in enumerate(cases):
        graph = sketch.graph(
            (x0, y1 - (row + 1) * height + 0.05, x1, y1 - row * height), (0, 4.5), span, "$r$", ""
        )
        well = EffectivePotential(potential, 1.0).energy(r)
        sketch.curve(role, graph, r, well)
        for energy in energies:
            barred = np.flatnonzero(well > energy)
            reached = r[well <= energy] if row < 2 or not barred.size else r[barred[-1] :]
            level = graph([(reached[0], energy), (reached[-1], energy)])
            sketch.add(role, sketch.draw.line(level, "ink", 2.5), name=name)
        turning = EffectivePotential(potential, 1.0).circular_orbits()[0].radius
        extremum = graph((turning, np.interp(turning, r, well)))
        sketch.add(role, sketch.draw.dot(extremum, radius=0.06), name="circle")
        sketch.add(role, sketch.label(text, graph(spot), "C", role))
    sketch.add("", sketch.label("$E_eff$", (x0 + 0.85, y1 - 0.2), "E", size=0.3))


def rosette(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, CentralOrbit(PowerLaw(1.0, 0.35), (0.84, 0.0), (0.0, 0.7))
    times = np.linspace(0, 2 * orbit.radial_period, 500)
    places, turn = orbit.position(times), 2 * orbit.apsidal_angle
    view, circle = sketch.view(places, margin=0.15), orbit.effective.circular_orbits()[0].radius
    centre, t = view((0, 0)), sketch.time(0.0, orbit.radial_period)
    sketch.add("orbit", draw.line(view(places), "orbit", 3.5))
    sketch.add(
        "", draw.dot(lambda: view([np.interp(t(), times, column) for column in places.T]), radius=0.085)
    )
    sketch.add("sun", draw.star(centre, 0.12))
    sketch.add("accent", draw.guide(view(arc((0, 0), circle)), "accent"))
    sketch.length("accent", centre, view(polar(circle, -0.7)), "$r_0$")
    rays = view([polar(0.84, 0), (0, 0), polar(0.84, turn)])
    sketch.add("circle", draw.guide(rays, "circle"), name="angle")
    sketch.angle("circle", centre, 0, turn, "$Delta theta$", 0.45, name="angle")


def harmonic(sketch: Sketch) -> None:
    draw, a, b = sketch.draw, 1.0, 0.62
    orbit = CentralOrbit(Spring(1.0), (a, 0.0), (0.0, b))
    view, t = sketch.view([(-a, -b), (a + 0.2, b + 0.3)], margin=0.15), sketch.time(0.9 - math.tau, 0.9)
    centre = view((0, 0))

    def body() -> Array:
        return view(orbit.position(t() % math.tau))

    sketch.add("orbit", draw.line(view(arc((0, 0), 1.0) * (a, b)), "orbit", 4, arrows=[0.4]))
    for way, text in (((a + 0.2, 0), "$x$"), ((0, b + 0.3), "$y$")):
        sketch.add(
            "", draw.vector(centre, view(way) - centre, "muted", 2.6), sketch.label(text, view(way), "N")
        )
    sketch.star(centre, side="SW")
    sketch.point(body, "$M$", lambda: body() - centre)
    sketch.arrow("force", body, lambda: 0.6 * (centre - body()), "$vec(F)$", 1)

    def shadow(role: str, axis: tuple[int, int]) -> None:
        def foot() -> Array:
            return centre + (body() - centre) * axis

        sketch.add(
            role, draw.guide(lambda: [body(), foot()], role), draw.dot(foot, role, 0.07), name="coordinates"
        )

    sketch.add(
        "", sketch.label("$a$", view((a, 0)), "SE"), sketch.label("$b$", view((0, b)), "NW"), name="axes"
    )
    shadow("strand", (1, 0))
    shadow("circle", (0, 1))


def spring(sketch: Sketch) -> None:
    draw, (top, bottom), law = sketch.draw, sketch.split(0.22), Spring(2.0, 1.0)
    graph, well = sketch.graph(bottom, (0, 2.6), (0, 2.4), "$r$", ""), EffectivePotential(law, 1.1)
    r, radius, y = np.linspace(0.02, 2.6, 200), well.circular_orbits()[0].radius, (top[1] + top[3]) / 2 - 0.1
    centre, body = np.array([graph((0, 0))[0], y]), np.array([graph((2.2, 0))[0], y])
    sketch.point(centre, "$O$", "N")
    sketch.point(body, "$M$", "NE")
    sketch.add("", draw.line([*coil(centre, body - (0.9, 0), 8, 0.12), body], "muted", 2.5))
    sketch.arrow("force", body, (-0.85, 0), "$vec(F)$", -1)
    sketch.curve("potential", graph, r, law.energy(r), 3)
    sketch.add("potential", sketch.label("$E_p$", graph((2.0, 1.0)), "SE", "potential"))
    rest = graph((1.0, 0))
    sketch.add("circle", draw.dot(rest, "circle", 0.07), sketch.label("$ell_0$", rest, "N", "circle"))
    sketch.curve("ink", graph, r, well.energy(r), 4.5, name="well")
    sketch.add("", sketch.label("$E_eff$", graph((0.6, well.energy(0.6))), "E", gap=0.2), name="well")
    level = graph([(each, 1.5) for each in r[well.energy(r) <= 1.5][[0, -1]]])
    sketch.add(
        "orbit",
        draw.line(level, "orbit"),
        sketch.label("$E_m$", level.mean(axis=0), "S", "orbit"),
        name="level",
    )
    lowest = graph((radius, well.energy(radius)))
    sketch.add(
        "accent",
        draw.dot(lowest, "accent", 0.07),
        sketch.label("$r_0$", lowest, "N", "accent"),
        name="bottom",
    )


def scaled_orbit(sketch: Sketch) -> None:
    draw, orbit = sketch.draw, dimensionless_orbit()
    view = Window.around(sketch.box, orbit.path(), arc((0, 0), 1.0), margin=0.3)
    centre, body = view((0, 0)), view(orbit.position(1.7))
    sketch.add("orbit", draw.line(view(orbit.path()), "orbit", 3.5))
    sketch.add("accent", draw.guide(view(arc((0, 0), 1.0)), "accent"), draw.guide(view([(0, 0), (1, 0)])))
    sketch.star(centre, side="SE")
    sketch.length("accent", centre, view(polar(1.0, 3.5)), "$r_0$", -1)
    sketch.point(body, "$M$", "NE")
    sketch.add("velocity", draw.line([centre, body], "velocity", 3.6))
    sketch.add("velocity", sketch.label("$r_0 Y$", 0.55 * centre + 0.45 * body, "W", "velocity"))
    sketch.angle("ink", centre, 0, math.atan2(*(body - centre)[::-1]), "$theta$")
    sketch.add(
        "", draw.dot(view(orbit.position(np.linspace(0, 10, 70))), "orbit", 0.045, layer=3.5), name="samples"
    )


PICTURES: dict[str, Picture] = {
    "three-wells": three_wells,
    "rosette": rosette,
    "harmonic": harmonic,
    "spring": spring,
    "scaled-orbit": scaled_orbit,
}
