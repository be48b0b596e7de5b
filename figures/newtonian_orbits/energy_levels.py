"""Four energies on one effective potential, beside the four paths that they give."""

from course.geometry import polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.wells import level, well
from physics import KeplerOrbit

SIZE = (16, 7.4)


class Parameters(Bounded):
    bound: float = parameter(0.65, 0.5, 0.7, "Eccentricity of the ellipse")
    free: float = parameter(1.3, 1.2, 1.45, "Eccentricity of the hyperbola")


def draw(sheet: Sheet, p: Parameters) -> None:
    circle, ellipse, parabola, hyperbola = orbits = [
        KeplerOrbit.from_periapsis(1 / (1 + e), e) for e in (0, p.bound, 1, p.free)
    ]
    r0, bottom = circle.well
    r_max = 1.9 * ellipse.apoapsis
    top = hyperbola.energy + 0.3

    graph = sheet.graph((0, r_max), (1.42 * bottom, top), "$r$", "$E_eff$", box=(0, 0, 0.56, 1))
    well(graph, circle.effective_potential, forbidden=sheet.text("forbidden"))
    graph.y_mark(bottom, "$E_0$", to=r0)

    reach = max(0.8 * ellipse.apoapsis, 2.25 * r0)
    space = sheet.space(
        ellipse.path(), circle.path(), [(0, -reach), (0, reach)], box=(0.58, 0, 1, 1), margin=6
    )
    space.dot((0, 0), "$O$", "NW")

    with sheet.answer():
        for orbit, relation in zip(orbits, ("= E_0", "< 0", "= 0", "> 0"), strict=True):
            kind, energy = orbit.kind, orbit.energy
            level(graph, energy, orbit.turning_points, kind)
            text = sheet.text("level", relation=relation, kind=sheet.text(kind))
            if orbit is circle:
                graph.label(text, (0.75 * r0, energy), "SE", kind, gap=8)
            elif orbit is ellipse:
                graph.label(text, (orbit.apoapsis, energy), "SE", kind, gap=4)
            else:
                graph.label(text, (0.96 * r_max, energy), "NW", kind, gap=4)
            path = orbit.path(4 * reach)
            space.line(path, kind, arrows=[{"circle": 0.62, "ellipse": 0.86}.get(kind, 0.8)], name=kind)
        graph.x_mark(r0, "$r_0$", "circle", to=bottom, side="SE")
        graph.x_mark(hyperbola.periapsis, "$r_1$", "hyperbola", to=hyperbola.energy, side="SW")
        for radius, name, side in ((ellipse.periapsis, "$r_2$", (0.4, 1)), (ellipse.apoapsis, "$r_3$", "SE")):
            graph.x_mark(radius, name, "ellipse", to=ellipse.energy, side=side)
        for state, height in (("free", hyperbola.energy / 2), ("bound", ellipse.energy / 2)):
            at = ((r0 + ellipse.apoapsis) / 2, height)
            graph.label(sheet.text(state), at, role="muted", size=SMALL, italic=True)
        space.dimension((-ellipse.apoapsis, 0), (0, 0), "$r_3$", "ellipse", name="farthest")
        space.dimension((0, 0), polar(r0, -2.4), "$r_0$", "circle")
        space.dot((-ellipse.apoapsis, 0), role="ellipse", name="apsis")
        space.guide((0, 0), (0, -2.0))
        for orbit, name, depth in ((hyperbola, "$r_1$", -1.4), (ellipse, "$r_2$", -1.9)):
            x, kind = orbit.periapsis, orbit.kind
            space.dot((x, 0), role=kind, name="apsis")
            space.guide((x, 0), (x, depth - 0.1), role=sheet.context.colour(kind))
            space.dimension((0, depth), (x, depth), name, kind, side="right", name="nearest")
        space.label("$e = 0$", polar(r0, 2.5), "NW", "circle")
        space.label_along(f"$e = {p.bound:g}$", ellipse.path(), 0.1, "right", "ellipse")
        space.label_along("$e = 1$", parabola.path(4 * reach), 0.92, "left", "parabola")
        space.label_along(f"$e = {p.free:g}$", hyperbola.path(4 * reach), 0.88, "right", "hyperbola")
