"""What the graphs of a non-Newtonian force share with the paths that go with them."""

import math
from collections.abc import Sequence

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Side, arc, polar, rectangle
from course.parameters import parameter
from figures.kit.labels import SMALL
from figures.kit.panel import Panel
from figures.kit.sheet import WHOLE, Sheet
from figures.kit.strokes import MEDIUM, THIN
from figures.kit.wells import level
from physics import CentralOrbit
from physics.effective import EffectivePotential

CENTRE = np.zeros(2)
CENTRIFUGAL = "$(m C_area^2)/(2 r^2)$"

# One definition of each parameter, so that a level on a graph is the energy of the matching path.
RATIO = parameter(3.4, 2.8, 4.0, "Greatest distance over least, which sets the energy of the bound state")
WELL_EXPONENT = parameter(1.2, 1.1, 1.3, "Exponent n of the potential energy -K/r^n")
FREE_ENERGY = parameter(0.55, 0.45, 0.8, "Energy of the scattering state, in depths of the well")
BARRIER_EXPONENT = parameter(3.0, 2.9, 4.0, "Exponent n of the potential energy -K/r^n")
LOW_ENERGY = parameter(0.96, 0.85, 0.97, "Energy of states a.1 and a.2, in heights of the barrier")
HIGH_ENERGY = parameter(1.2, 1.1, 1.5, "Energy of state b, in heights of the barrier")


def two_terms(graph: Panel, curve: EffectivePotential) -> tuple[Array, Array]:
    """The potential energy and the centrifugal term as thin curves, which are returned."""
    r = shapes.radii(graph.window)
    potential, centrifugal = (np.column_stack([r, f(r)]) for f in (curve.potential.energy, curve.centrifugal))
    graph.line(potential, "potential", MEDIUM, name="potential energy")
    graph.line(centrifugal, "centrifugal", MEDIUM, name="centrifugal")
    return potential, centrifugal


def bound_level(graph: Panel, orbit: CentralOrbit, sides: Sequence[Side | None] = (None, None)) -> None:
    """The level of a bound orbit, and its two turning points carried to the axis."""
    level(graph, orbit.energy, orbit.turning_points, "orbit")
    for radius, name, side in zip(orbit.turning_points, ("$r_min$", "$r_max$"), sides, strict=True):
        graph.x_mark(radius, name, "orbit", to=orbit.energy, side=side)


def corner_note(space: Panel, text: str) -> None:
    space.label(text, (space.window.x[1], space.window.y[1]), "SW", "muted", gap=5)


def limit(space: Panel, radius: float, *, outer: bool = False) -> None:
    """A circle that the body cannot cross, shaded on its forbidden side."""
    circle = arc(CENTRE, radius)
    if outer:
        (x0, x1), (y0, y1) = space.window.x, space.window.y
        space.fill(rectangle((x0, y0, x1, y1)), "shade", 1, layer=0.3)
    space.fill(circle, "background" if outer else "shade", 1, layer=0.4 if outer else 0.5)
    space.line(circle, "accent", THIN, dashed=True, name="outer circle" if outer else "inner circle")


def aim(space: Panel, b: float, at: float) -> None:
    """The line along which a body comes from the left, and its distance from O, marked at x = `at`."""
    space.guide((space.window.x[0], -b), (at, -b), name="incoming line")
    space.guide(CENTRE, (at, 0))
    space.dimension((at, -b), (at, 0), "$b_impact$", side="right", name="impact parameter")


def radius_mark(space: Panel, tip: Array, text: str, at: float = 0.5, side: str = "left") -> None:
    space.vector(CENTRE, tip, "accent", width=0.8, name="radius")
    space.label_along(text, [CENTRE, tip], at, side, "accent")


def passing(space: Panel, orbit: CentralOrbit, times: Sequence[float], speed: float, pull: float) -> None:
    """The body, its velocity and the force at some times, each kind to one scale, and named at t = 0."""
    places, velocities = orbit.state(times)
    for time, place, velocity, force in zip(
        times, places, velocities, orbit.acceleration(times), strict=True
    ):
        named = time == 0
        space.dot(place, "$M$" * named, place, name="body")
        space.vector(
            place, speed * velocity, "velocity", "$vec(v)$" * named, "right", width=1.5, name="velocity"
        )
        side = "right" if place[1] > 0 else "left"
        space.vector(place, pull * force, "force", "$vec(F)$" * named, side, name="force")


def rosette(sheet: Sheet, orbit: CentralOrbit, swings: int, box: Box = WHOLE) -> tuple[Panel, Array]:
    """A bound orbit from its apoapsis, the first swing in bold. Returns the panel and the apoapses."""
    inner, outer = orbit.turning_points
    space = sheet.space(arc(CENTRE, outer), box=box, margin=15)
    period = orbit.radial_period
    apoapses = orbit.position(period * np.arange(swings + 1))
    limit(space, outer, outer=True)
    limit(space, inner)
    space.dot(CENTRE, radius=2.4, name="centre")
    space.line(orbit.arc(0, period, 200), "orbit", 1.5, arrows=[0.22, 0.75], name="first swing")
    space.dot(apoapses[0], role="orbit", name="apoapsis")
    with sheet.answer():
        rest = orbit.arc(period, swings * period, 160 * swings)
        space.line(rest, "orbit", 0.7, opacity=0.7, name="path")
        for place in apoapses[1:]:
            space.dot(place, role="orbit", name="apoapsis")
    return space, apoapses


def widest_gap(apoapses: Array) -> float:
    """The direction in which a rosette leaves most room."""
    angles = np.sort(np.arctan2(apoapses[:, 1], apoapses[:, 0]))
    gaps = np.diff(angles, append=angles[0] + math.tau)
    return float((angles + gaps / 2)[np.argmax(gaps + 1e-6 * np.cos(angles))])


def name_rosette(space: Panel, orbit: CentralOrbit, apoapses: Array) -> None:
    """Number the apoapses in order, and mark the two radii where there is room."""
    (inner, outer), free = orbit.turning_points, widest_gap(apoapses)
    for index, place in enumerate(apoapses, start=1):
        space.label(f"${index}$", place, place, "orbit", gap=4, size=SMALL)
    space.vector(CENTRE, polar(outer, free), "accent", width=0.8, name="radius")
    space.label_along("$r_max$", [CENTRE, polar(outer, free)], 0.8, "left", "accent")
    down = math.sin(free) < 0
    space.vector(CENTRE, (-inner if math.cos(free) > 0 else inner, 0), "accent", width=0.8, name="radius")
    space.label(
        "$r_min$", (-0.25 * inner * np.sign(math.cos(free)), 0), "N" if down else "S", "accent", gap=4.5
    )
    space.label("$O$", CENTRE, polar(1.0, free + (1.2 if down == (math.cos(free) < 0) else -1.2)), gap=4)
