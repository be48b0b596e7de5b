"""A circular orbit, beside its three energies against the radius."""

import math

import numpy as np

from course.geometry import Window, arc, polar, rectangle
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis
from physics.satellites import circular_energies

SIZE = (16, 7.2)


class Parameters(Bounded):
    angle: float = parameter(35, 25, 55, "Polar angle of the satellite", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    _orbit(sheet, math.radians(p.angle))
    _energies(sheet)


def _orbit(sheet: Sheet, angle: float) -> None:
    """The polar basis is at M, and the velocity and the force at three later times."""
    orbit, o = KeplerOrbit.from_elements(1.0, 0.0), (0, 0)
    here, *later = (orbit.time_at_anomaly(angle) + orbit.period * k / 4 for k in range(4))
    body = orbit.position(here)
    outward, forward = polar_basis(body)

    space = sheet.space(arc(o, 1.3), box=(0, 0, 0.46, 1), margin=2)
    space.fill([o, *arc(o, 1, 0, angle)], "circle", 0.1)
    space.line(orbit.path(), space.context.colour("circle"), arrows=[0.97], name="orbit")
    space.ball(o, 0.13, "earth", layer=4.5)
    space.label("$O thin (m')$", o, polar(1, angle + 0.75 * math.pi), gap=12)
    space.guide(o, (1, 0))
    space.line([o, body], "ink", THIN)
    space.label_along("$r_0$", [o, body], 0.6)
    space.angle(o, 0, angle, "$theta$", radius=30)
    space.dot(body, radius=2.6, name="body")
    space.label("$M thin (m)$", body, outward - 1.4 * forward, gap=5)
    space.vector(body, 0.36 * outward, "basis", "$vec(u_r)$")
    space.vector(body, 0.36 * forward, "basis", "$vec(u_theta)$", "N")
    for index, time in enumerate(later):
        place, velocity = orbit.state(time)
        space.dot(place, role="muted", radius=2.2)
        with sheet.answer():
            space.vector(place, 0.62 * velocity, "velocity", name="velocity")
            space.label("$vec(v)$", place + 0.4 * velocity, place, "velocity", gap=4)
            space.vector(
                place, -0.42 * place, "force", "$vec(F)$", "right" if index else "left", name="force"
            )
            space.right_angle(place, o, place + velocity, "ink")
    with sheet.answer():
        corner = space.window.x[0], space.window.y[1]
        space.label("$vec(v) = r_0 omega thin vec(u_theta)$", corner, "SE", "velocity")


def _energies(sheet: Sheet) -> None:
    graph = sheet.panel(Window(sheet.area((0.49, 0, 1, 1), left=12), (0, 3.25), (-1.4, 0.95)))
    graph.axis((0, -1.38), (0, 0.93), "$E$", "SW")
    graph.axis((0, 0), (3.23, 0), "$r$", "NW")
    graph.y_mark(0, "$0$")
    graph.x_mark(1, "")
    graph.label("$r_0$", (1.09, 0), "NE", gap=3, pinned=True)
    radii = np.linspace(0.55, 1.85, 60)
    curves = np.array([circular_energies(1.0, r) for r in radii]).T
    terms = (
        ("kinetic", "E_c", r"+G m m'\/(2 r)", (-0.06, 0.06)),
        ("potential", "E_p", r"-G m m'\/r", (-0.06, 0.0)),
        ("circle", "E_m", r"-G m m'\/(2 r)", (0.0, 0.06)),
    )
    with sheet.answer():
        for energy, curve, (role, symbol, formula, (left, right)) in zip(
            circular_energies(1.0, 1.0), curves, terms, strict=True
        ):
            graph.line(np.column_stack([radii, curve]), role, MEDIUM)
            graph.fill(rectangle((1 + left, 0, 1 + right, energy)), role, 0.55, name=symbol)
            graph.dot((1, energy), role=role)
            graph.label(f"${symbol} = {formula}$", (radii[-1], curve[-1]), "E", role, gap=4)
        graph.label(
            "$tint(circle, E_m) = -tint(kinetic, E_c) = tint(potential, E_p)/2$", (2.25, -1.08), size=12
        )
