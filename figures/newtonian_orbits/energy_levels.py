"""Four energies on one effective potential, beside the four paths that they give."""

import math
from contextlib import nullcontext

from course.geometry import polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import overview
from figures.kit.labels import SMALL
from figures.kit.wells import level, well
from physics import KeplerOrbit

SIZE = (16, 8)
GRAPH, PATHS = (0.0, 0.0, 0.62, 1.0), (0.63, 0.0, 1.0, 1.0)
STEPS = ("well", "circle", "ellipse", "parabola", "hyperbola")
FARTHEST = 7.0  # in radii of the circle: a longer ellipse is seen near its focus, and whole underneath


class Parameters(Bounded):
    bound: float = parameter(0.65, 0.01, 0.98, "Eccentricity of the ellipse")
    free: float = parameter(1.3, 1.01, 3, "Eccentricity of the hyperbola")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbits = [KeplerOrbit.from_periapsis(1 / (1 + e), e) for e in (0, p.bound, 1, p.free)]
    _levels(sheet, orbits)
    _paths(sheet, orbits)


def _levels(sheet: Sheet, orbits: list[KeplerOrbit]) -> None:
    circle, ellipse, _, hyperbola = orbits
    (r0, bottom), far = circle.well, min(ellipse.apoapsis, FARTHEST)
    r_max, top = max(1.15 * far, 3.3), 1.15 * hyperbola.energy + 0.2
    graph = sheet.graph((0, r_max), (1.3 * bottom - 0.22 * top, top), "$r$", "$E_eff$", box=GRAPH)
    sheet.step("well")
    well(graph, circle.effective_potential, forbidden=sheet.text("forbidden"))

    # Whether a line of text fits between each of these levels and the axis.
    below, above = (
        abs(graph.window((0, each.energy))[1] - graph.window((0, 0))[1]) > 22 for each in (ellipse, hyperbola)
    )

    for orbit, name, sign in zip(orbits, ("E_0", "A_2", "0", "A_1"), ("", " < 0", "", " > 0"), strict=True):
        kind, energy = orbit.kind, orbit.energy
        sheet.step(kind)
        if name != "0":
            graph.y_mark(energy, f"${name}$", kind, to=orbit.periapsis)
            with sheet.given():
                graph.guide((orbit.periapsis, energy), (r_max, energy))
        text, prompt = (
            sheet.text("level", relation=f"= {name}{sign}", kind=word) for word in (sheet.text(kind), "")
        )
        if orbit is circle:
            graph.label(text, (0.75 * r0, energy), "SE", kind, gap=8, blank=prompt)
        elif orbit is ellipse and not (below and far > 2.7):
            under = (r_max, float(circle.effective_potential(0.55 * r_max)))
            graph.label(text, under, "SW", kind, gap=5, blank=prompt)
        else:
            side, share = ("NW", 0.97) if above or kind != "parabola" else ("SW", 0.82)
            graph.label(text, (share * min(r_max, orbit.apoapsis), energy), side, kind, blank=prompt)
        with sheet.answer():
            level(
                graph, energy, (orbit.periapsis, orbit.apoapsis if orbit.apoapsis < r_max else math.inf), kind
            )

    with sheet.answer():
        sheet.step("circle")
        graph.x_mark(r0, "$r_0$", "circle", to=bottom)
        sheet.step("ellipse")
        for radius, name in ((ellipse.periapsis, "$r_2$"), (ellipse.apoapsis, "$r_3$")):
            if radius < r_max:
                graph.x_mark(radius, name, "ellipse", to=ellipse.energy, side="SE" if radius > r0 else "N")
        if below:
            state = (0.48 * r_max, ellipse.energy / 2.2)
            graph.note(sheet.text("bound"), state, role="muted", size=SMALL, italic=True)
        sheet.step("hyperbola")
        graph.x_mark(hyperbola.periapsis, "$r_1$", "hyperbola", to=hyperbola.energy, side="SW")
        if above:
            state = (0.75 * r_max, 0.65 * hyperbola.energy)
            graph.note(sheet.text("free"), state, role="muted", size=SMALL, italic=True)
        r = 0.38 * r_max
        foot, head = (r, float(circle.effective_potential(r))), (r, hyperbola.energy)
        graph.dimension(foot, head, "", "kinetic", name="radial energy")
        graph.label(r"$m dot(r)^2 \/ 2$", (r, 0.6 * hyperbola.energy), "W", "kinetic")


def _paths(sheet: Sheet, orbits: list[KeplerOrbit]) -> None:
    circle, ellipse, _, hyperbola = orbits
    far, r0 = min(ellipse.apoapsis, FARTHEST), circle.periapsis
    whole = ellipse.apoapsis <= FARTHEST
    far = far if whole else 3.4 * r0
    reach = max(0.8 * far, 2.25 * r0) if whole else 2.6 * r0
    box = PATHS if whole else (PATHS[0], 0.15, 1, 1)
    space = sheet.space([(-far, -reach), (1.1 * r0, reach)], box=box, margin=6)
    sheet.step("circle")
    space.dot((0, 0), "$O$", "NW")
    space.dimension((0, 0), polar(r0, -2.4), "$r_0$", "circle")
    for orbit, arrow, at, side in zip(
        orbits,
        (0.62, 0.86, 0.8, 0.8),
        (0.85, 0.12, 0.92, 0.88),
        ("right", "right", "left", "right"),
        strict=True,
    ):
        sheet.step(kind := orbit.kind)
        with nullcontext() if orbit is circle else sheet.answer():
            path = orbit.path(4 * reach)
            space.line(path, kind, arrows=[arrow], name=kind)
            if orbit is not circle:
                space.label_along(sheet.text(kind), path, at, side, kind)
            else:
                with sheet.answer():
                    space.label(sheet.text(kind), polar(r0, 2.6), "NW", kind)

    with sheet.answer():
        sheet.step("ellipse")
        if whole:
            space.dimension((-far, 0), (0, 0), "$r_3$", "ellipse", side="right", name="farthest")
            space.dot((-far, 0), role="ellipse", name="apsis")
        else:
            space.vector((0, 0), (-far, 0), "ellipse", width=0.6)
            space.label(f"$r_3 = {ellipse.apoapsis:.3g} thin r_0$", (-0.65 * far, 0), "S", "ellipse")
            overview(sheet, space, ellipse.path(), (PATHS[0], 0, 1, 0.14))
        for orbit, name, depth in ((hyperbola, "$r_1$", -0.62 * reach), (ellipse, "$r_2$", -0.84 * reach)):
            x, kind = orbit.periapsis, orbit.kind
            sheet.step(kind)
            space.dot((x, 0), role=kind, name="apsis")
            space.guide((0, 0), (0, depth - 0.1))
            space.guide((x, 0), (x, depth - 0.1), role=sheet.context.colour(kind))
            space.dimension((0, depth), (x, depth), name, kind, side="right", name="nearest")
