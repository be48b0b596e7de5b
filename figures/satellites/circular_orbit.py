"""A circular orbit, beside its three energies against the radius."""

import math
from contextlib import nullcontext

import numpy as np

from course.geometry import Window, arc, polar, rectangle
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis
from physics.satellites import circular_energies

SIZE = (16, 7.2)
PROJECTED_SIZE = (19, 7.2)
STEPS = ("orbit", "motion", "potential", "kinetic", "total")
ORBIT, ENERGIES = SLIDES = (0, 0, 0.46, 1), (0.49, 0, 1, 1)


class Parameters(Bounded):
    angle: float = parameter(35, -360, 360, "Polar angle of the satellite", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    _orbit(sheet, math.radians(p.angle))
    _energies(sheet)


def _orbit(sheet: Sheet, angle: float) -> None:
    """The polar basis is at M, and the velocity and the force there and at two later times."""
    orbit, o, body = KeplerOrbit.from_elements(1.0, 0.0), (0, 0), polar(1.0, angle)
    outward, forward = polar_basis(body)

    space = sheet.space(arc(o, 1.28), box=(0, 0.11, *ORBIT[2:]), margin=2, follow=True)
    space.fill([o, *arc(o, 1, 0, angle)], "circle", 0.1, plain=True)
    space.line(arc(o, 1, angle, angle + math.tau), "circle", arrows=[0.22, 0.88], name="orbit")
    space.ball(o, 0.13, "earth", layer=4.5)
    space.label("$O thin (m')$", o, polar(1, angle + math.pi), gap=12)
    space.guide(o, (1, 0))
    space.line([o, body], "ink", THIN)
    space.label_along("$r_0$", [o, body], 0.42)
    space.angle(o, 0, angle, "$theta$", radius=30 if abs(angle) < 2 else 15)
    space.dot(body, radius=2.6, name="body")
    space.label("$M thin (m)$", body, outward - 1.4 * forward, gap=5)
    space.vector(body, 0.3 * outward, "basis", "$vec(u_r)$")
    space.vector(body, 0.3 * forward, "basis", width=1.6, layer=4.2)
    space.label("$vec(u_theta)$", body + 0.27 * forward, outward, "basis", gap=4)

    sheet.step("motion")
    for turn in range(3):
        place, velocity = orbit.state(orbit.period * (angle / math.tau + turn / 3))
        if turn:
            space.dot(place, role="muted", radius=2.2)
        with sheet.answer():
            space.vector(place, 0.68 * velocity, "velocity", "$vec(v)$", place, name="velocity")
            space.vector(place, -0.4 * place, "force", "$vec(F)$", "right", name="force")
            space.right_angle(place, o, place + velocity, "ink")
    law = r"$vec(v) = r_0 omega thin vec(u_theta) = sqrt(G m' \/ r_0) thin vec(u_theta)$"
    sheet.plain(ORBIT).note(law, (0.5, 0.05), role="velocity", size=10.5, blank="$vec(v) =$")


def _energies(sheet: Sheet) -> None:
    """Each abscissa is another orbit. The bars are those of one of them."""
    sheet.step("potential")
    graph = sheet.panel(Window(sheet.area(ENERGIES, left=12), (0, 3.25), (-1.4, 0.95)))
    graph.axis((0, -1.38), (0, 0.93), "$E$", "SW")
    graph.axis((0, 0), (3.23, 0))
    graph.label(sheet.text("radius"), (3.23, -0.02), "SW")
    graph.y_mark(0, "$0$")
    radii = np.linspace(0.55, 1.8, 60)
    curves = np.array([circular_energies(1.0, r) for r in radii]).T
    terms = (
        ("kinetic", "kinetic", "E_c", r"+G m m'\/(2 r_0)", (-0.06, 0.06)),
        ("potential", "potential", "E_p", r"-G m m'\/r_0", (-0.06, 0.0)),
        ("total", "orbit", "E_m", r"-G m m'\/(2 r_0)", (0.0, 0.06)),
    )
    for energy, curve, term in zip(circular_energies(1.0, 1.0), curves, terms, strict=True):
        step, role, symbol, formula, (left, right) = term
        given = symbol == "E_p"
        with sheet.step(step), nullcontext() if given else sheet.answer():
            graph.line(np.column_stack([radii, curve]), role, MEDIUM)
            with sheet.answer():
                graph.fill(rectangle((1 + left, 0, 1 + right, energy)), role, 0.55, name=symbol)
                graph.dot((1, energy), role=role)
            end, blank = (radii[-1], curve[-1]), not given and f"${symbol} =$"
            graph.label(f"${symbol} = {formula}$", end, "E", role, gap=4, blank=blank)
    sheet.step("total")
    relation = "$tint(orbit, E_m) = -tint(kinetic, E_c) = tint(potential, E_p)/2$"
    graph.note(relation, (2.25, -1.08), size=12, blank=r"$E_m \/ E_p =$")
