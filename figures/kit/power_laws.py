"""What the graphs of a non-Newtonian force share with the paths that go with them."""

import math
from collections.abc import Sequence
from contextlib import nullcontext

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Points, Side, arc, points, polar, rectangle
from course.parameters import parameter
from figures.kit.labels import SMALL
from figures.kit.panel import Panel
from figures.kit.sheet import WHOLE, Sheet
from figures.kit.strokes import MEDIUM, THIN
from figures.kit.wells import level, well
from physics import CentralOrbit
from physics.effective import EffectivePotential

CENTRE = np.zeros(2)
_BAND = 6.0  # pt
CENTRIFUGAL = "$(m C_area^2)/(2 r^2)$"
LAW = r"$E_p = -K_any \/ r^n$"

# One definition of each parameter, so that a level on a graph is the energy of the matching path.
RATIO = parameter(3.4, 1.02, 99, "Greatest distance over least, which sets the energy of the bound state")
WELL_EXPONENT = parameter(1.2, 0.1, 1.9, "Exponent n of the potential energy -K/r^n")
FREE_ENERGY = parameter(0.55, 0.02, 10, "Energy of the scattering state, in depths of the well")
BARRIER_EXPONENT = parameter(3.0, 2.1, 8, "Exponent n of the potential energy -K/r^n")
LOW_ENERGY = parameter(0.96, 0.05, 0.999, "Energy of states a.1 and a.2, in heights of the barrier")
HIGH_ENERGY = parameter(1.2, 1.01, 5, "Energy of state b, in heights of the barrier")


def named_terms(
    graph: Panel, curve: EffectivePotential, potential: tuple[float, str], centrifugal: tuple[float, str]
) -> None:
    """The two terms as thin curves. Each is named at a fraction of its length, on its left or its right."""
    r = shapes.radii(graph.window)
    for energy, role, name, text, (at, side) in (
        (curve.potential.energy(r), "potential", "potential energy", "$E_p$", potential),
        (curve.centrifugal(r), "centrifugal", "centrifugal", CENTRIFUGAL, centrifugal),
    ):
        term = np.column_stack([r, energy])
        if graph.context.fact("print"):  # a clear lane through the hatching
            graph.line(term, "background", 4, layer=0.6, name="lane")
        graph.line(term, role, MEDIUM, name=name)
        graph.label_along(text, term, at, side, role, size=SMALL)


def radial_energy(graph: Panel, curve: EffectivePotential, r: float, energy: float) -> None:
    """The gap between the curve and a level, if it is wide enough to show."""
    ends = (r, curve.energy(r)), (r, energy)
    if np.ptp(graph.window(ends)[:, 1]) > 8:
        graph.dimension(*ends, r"$m dot(r)^2\/2$", "kinetic", side="right")


def bound_level(graph: Panel, orbit: CentralOrbit, sides: Sequence[Side | None] = (None, None)) -> None:
    """The level of a bound orbit, and its two turning points carried to the axis."""
    level(graph, orbit.energy, orbit.turning_points, "orbit")
    inner, outer = orbit.turning_points
    if (outer - inner) * graph.window.scale < 22:  # their names lean apart, so as to keep their order
        sides = ("NW", "NE") if orbit.energy < 0 else ("SW", "SE")
    for radius, name, side in zip(orbit.turning_points, ("$r_min$", "$r_max$"), sides, strict=True):
        graph.x_mark(radius, name, "orbit", to=orbit.energy, side=side)


def asked_sum(sheet: Sheet, graph: Panel, curve: EffectivePotential, energy: float, role: str) -> None:
    """The step "sum", which students build, and the energy that they have at the step "level"."""
    with sheet.given():
        graph.label("$0$", graph.origin, "SW")
    with sheet.step("sum"), sheet.answer():
        well(graph, curve.energy)
    sheet.step("level")
    graph.y_mark(energy, "$E_m$", role, to=graph.window.x[1])


def name_state(sheet: Sheet, graph: Panel, key: str, at: Points, side: Side, role: str) -> None:
    """Above a level. Its blank stands clear of the dashes, and has one length whatever the answer."""
    with sheet.answer():
        graph.label(sheet.text(key), at, side, role, gap=4)
    graph.blank(sheet.text("asked_state"), graph.offset(at, 0, 4), side, length=42)


def law_note(space: Panel, case: str, side: str = "SW") -> None:
    """The law that gives n its meaning, over the case in hand, on that side of a corner of the panel."""
    right, up = (1 if "E" in side else -1), (1 if "N" in side else -1)
    corner = space.offset((space.window.x[right < 0], space.window.y[up < 0]), 4 * right, 4 * up)
    space.note(f"{LAW}\n{case}", corner, side, "muted", align="left" if right > 0 else "right")


def limit(space: Panel, radius: float, *, outer: bool = False, solid: bool = False) -> None:
    """A circle that the body cannot cross, shaded on its forbidden side: all over if `solid`."""
    circle, band = arc(CENTRE, radius), _BAND / space.window.scale
    hatched = space.context.fact("print")  # along the circle alone, or it would drown what is drawn there
    if outer:
        (x0, x1), (y0, y1) = space.window.x, space.window.y
        beyond = arc(CENTRE, radius + band) if hatched else rectangle((x0, y0, x1, y1))
        space.fill(beyond, "shade", 1, layer=0.3)
    space.fill(circle, "background" if outer else "shade", 1, layer=0.4 if outer else 0.5)
    if hatched and not (outer or solid) and radius > band:
        space.fill(arc(CENTRE, radius - band), "background", 1, layer=0.55, name="clear")
    space.line(circle, "accent", THIN, dashed=True, name="outer circle" if outer else "inner circle")


def flight(sheet: Sheet, space: Panel, orbit: CentralOrbit, reach: float, name: str = "path") -> None:
    """A free path out to `reach`. Students have its start, and draw the rest."""
    path = orbit.path(reach, 601 + round(40 * orbit.deflection))
    coming = path[: len(path) // 2]
    with sheet.given():
        space.line(coming[np.hypot(*coming.T) > 1.1 * orbit.turning_points[0]], "free", arrows=[0.5])
    with sheet.answer():
        space.line(path, "free", arrows=[0.15, 0.76] if name == "path" else [0.12], name=name, main=True)


def radius_mark(space: Panel, tip: Array, text: str, at: float = 0.5, side: str = "left") -> None:
    space.vector(CENTRE, tip, "accent", width=0.8, name="radius")
    space.label_along(text, [CENTRE, tip], at, side, "accent")


def passing(sheet: Sheet, space: Panel, orbit: CentralOrbit, other: float, lengths: Points) -> None:
    """The velocity and the force at the least distance, where they have these lengths, and at another time.

    Students have the first point alone.
    """
    places, velocities = orbit.state([0.0, other])
    forces = orbit.acceleration([0.0, other])
    speed, pull = points(lengths) / np.hypot(*np.transpose([velocities[0], forces[0]]))
    space.dot(places[0], "$M$", places[0], name="body")
    with sheet.answer():
        space.dot(places[1], name="body")
        for place, velocity, force, named in zip(places, velocities, forces, (True, False), strict=True):
            label = "$vec(v)$" * named
            space.vector(place, speed * velocity, "velocity", label, "right", width=1.5, name="velocity")
            space.vector(place, pull * force, "force", "$vec(F)$" * named, "left", name="force")


def rosette(sheet: Sheet, orbit: CentralOrbit, swings: int, box: Box = WHOLE) -> tuple[Panel, Array]:
    """A bound orbit from its apoapsis, at the steps "swing" and "rosette". Returns the panel and apoapses."""
    inner, outer = orbit.turning_points
    space = sheet.space(arc(CENTRE, outer), box=box, margin=15)
    period, count = orbit.radial_period, round(160 * max(1.0, orbit.apsidal_angle / math.pi))
    apoapses = orbit.position(period * np.arange(swings + 1))
    sheet.bind(swing=round(math.degrees(2 * orbit.apsidal_angle)))
    limit(space, outer, outer=True)
    limit(space, inner)
    space.dot(CENTRE, radius=float(np.clip(0.5 * inner * space.window.scale, 1, 2.4)), name="centre")
    with sheet.step("swing"):
        space.line(orbit.arc(0, period, count + 40), "orbit", 1.5, arrows=[0.22, 0.75], name="first swing")
        for place in apoapses[:2]:
            space.dot(place, role="orbit", name="apoapsis")
    if swings > 1:
        with sheet.step("rosette"), sheet.answer():
            rest = orbit.arc(period, swings * period, count * swings)
            space.line(rest, "orbit", 0.7, opacity=0.7, name="path")
            for place in apoapses[2:]:
                space.dot(place, role="orbit", name="apoapsis")
    return space, apoapses


def widest_gap(apoapses: Array) -> float:
    """The direction in which a rosette leaves most room."""
    angles = np.sort(np.arctan2(apoapses[:, 1], apoapses[:, 0]))
    gaps = np.diff(angles, append=angles[0] + math.tau)
    return float((angles + gaps / 2)[np.argmax(gaps + 1e-6 * np.cos(angles))])


def name_rosette(sheet: Sheet, space: Panel, orbit: CentralOrbit, apoapses: Array) -> None:
    """Mark O and the two radii, and number in order the first apoapses that stand apart."""
    (inner, outer), free = orbit.turning_points, widest_gap(apoapses)
    dense = len(apoapses) * orbit.apsidal_angle > 8 * math.pi  # no room is left between the loops
    down, way = math.sin(free) < 0, -math.copysign(1, math.cos(free))
    small = inner * space.window.scale < 20
    side = polar(1.0, free + (1.2 if down == (way > 0) else -1.2))
    space.label("$O$", CENTRE, side, gap=4, backed=dense and small)
    with sheet.blanks():
        space.vector(CENTRE, polar(outer, free), "accent", width=0.8, name="radius")
        space.label_along("$r_max$", [CENTRE, polar(outer, free)], 0.8, "left", "accent", backed=dense)
        space.vector(CENTRE, (way * inner, 0), "accent", width=0.8, name="radius")
        at, beside = ((way * inner, 0), (way, 0)) if small else ((way * inner / 4, 0), "N" if down else "S")
        space.label("$r_min$", at, beside, "accent", gap=4.5, backed=dense and small)
    for index, place in enumerate(apoapses[:13]):
        if (np.hypot(*(apoapses[:index] - place).T) * space.window.scale > 11).all():
            later = index > 1
            with sheet.step("rosette" if later else "swing"), sheet.answer() if later else nullcontext():
                space.label(f"${index + 1}$", place, place, "orbit", gap=4, size=SMALL)
