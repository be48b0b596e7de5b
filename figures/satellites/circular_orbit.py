"""A circular orbit, beside its three energies as bars."""

import math

from course.geometry import Window, polar, rectangle
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis
from physics.satellites import circular_energies

SIZE = (16, 6.8)


class Parameters(Bounded):
    angle: float = parameter(35, 25, 55, "Polar angle of the satellite", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit, angle = KeplerOrbit.from_elements(1.0, 0.0), math.radians(p.angle)
    here, velocity = orbit.state(orbit.time_at_anomaly(angle))
    outward, forward = polar_basis(here)

    space = sheet.space([(-1, -1), (1.25, 1.3)], box=(0, 0, 0.45, 1), margin=4)
    space.line(orbit.path(), space.context.colour("circle"), arrows=[0.2, 0.9], name="orbit")
    space.guide((0, 0), (1, 0))
    space.guide((0, 0), here)
    space.angle((0, 0), 0, angle, "$theta$", radius=24)
    space.vector((0, 0), polar(1.0, 2.8), "ink", "$r_0$", "right", width=THIN)
    space.dot((0, 0), "$O thin (m')$", "S", radius=3.2)
    space.dot(here, radius=2.6, name="body")
    space.label("$M thin (m)$", here, (1, -0.35), gap=8)
    space.vector(here, 0.3 * outward, "basis", "$vec(u_r)$", width=0.8)
    space.vector(here, 0.3 * forward, "basis", width=0.8, layer=4.5)
    space.label("$vec(u_theta)$", here + 0.24 * forward, outward, "basis", gap=4)
    with sheet.answer():
        space.vector(
            here, 0.75 * velocity, "velocity", "$vec(v) = r_0 omega thin vec(u_theta)$", "N", name="velocity"
        )
        space.vector(here, -0.5 * outward, "force", "$vec(F)$", "right", name="force")

    kinetic, potential, mechanical = circular_energies(1.0, 1.0)
    bars = sheet.panel(Window(sheet.area((0.48, 0, 1, 1), left=14), (0, 3.3), (-1.4, 0.98)))
    bars.axis((0, -1.35), (0, 0.95), "$E$", "SW")
    bars.line([(0, 0), (3.3, 0)], "ink", THIN)
    bars.y_mark(0, "$0$")
    for x, energy, role, symbol, formula in (
        (0.6, kinetic, "kinetic", "E_c", "+(G m m')/(2 r_0)"),
        (1.65, potential, "potential", "E_p", "-(G m m')/r_0"),
        (2.7, mechanical, "ink", "E_m", "-(G m m')/(2 r_0)"),
    ):
        bars.label(f"${symbol}$", (x, 0), "S" if energy > 0 else "N", role, gap=4)
        with sheet.answer():
            outline = rectangle((x - 0.3, 0, x + 0.3, energy))
            bars.fill(outline, role, 0.3, name=symbol)
            bars.line(outline, bars.context.colour(role), MEDIUM)
            bars.label(f"${formula}$", (x, energy), "N" if energy > 0 else "S", role, gap=4)
    with sheet.answer():
        bars.line([(1.35, mechanical), (2.4, mechanical)], "muted", THIN, dashed=True)
        bars.label("$E_m = -tint(kinetic, E_c) = tint(potential, E_p)/2$", (2.25, 0.6), size=11)
