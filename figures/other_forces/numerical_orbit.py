"""The dimensionless system solved numerically: Y against X, and the polar plot of Y against the angle."""

import math

import numpy as np
from matplotlib.ticker import MaxNLocator

from course.geometry import Array, arc, polar
from course.typesetting.markup import number
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.integrators import dimensionless_orbit, solve_dimensionless

SIZE = (16, 8.2)
STEPS = ("system", "distance", "grid", "path", "marks")


class Parameters(Bounded):
    distance: float = parameter(1.0, 0.2, 5, "Initial value of Y = r/r0")
    radial_speed: float = parameter(0.3, -2, 2, "Initial value of Y'")
    duration: int = parameter(10, 1, 60, "Final value of X = t/τ")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = dimensionless_orbit(p.distance, p.radial_speed)
    rate = 40 if orbit.periapsis > 0.55 else 120  # points a unit
    x = np.linspace(0, p.duration, rate * p.duration + 1)
    y, _, theta = solve_dimensionless(x, p.distance, p.radial_speed)
    path, rings = polar(y, theta), _round_values(1.025 * y.max(), 4)

    notes = sheet.plain((0.56, 0.7, 1, 1))
    notes.label("$Y'' = 1/Y^3 - 1/Y^2 quad quad theta' = 1/Y^2$", (0.52, 0.68))
    notes.label(f"$Y(0) = {p.distance:g} quad quad Y'(0) = {p.radial_speed:g}$", (0.52, 0.18), role="accent")
    chart = sheet.chart(
        (-0.03 * p.duration, 1.03 * p.duration),
        (0, rings[-1]),
        r"$X = t \/ tau$",
        r"$Y = r \/ r_0$",
        x_ticks=[tick for tick in _round_values(p.duration, 6) if tick <= p.duration],
        y_ticks=rings,
        box=(0.56, 0, 1, 0.68),
        squared=True,
    )
    chart.dot((0, y[0]), role="accent", radius=2.6)
    corner = chart.offset((chart.window.x[1], 0), 0, 7)
    chart.blank(sheet.text("asked"), corner, "NW")
    with sheet.step("distance"), sheet.answer():
        chart.line(np.column_stack([x, y]), "orbit", name="distance")
        if orbit.energy < 0:
            chart.note(sheet.text("period", period=number(orbit.period, 2)), corner, "NW", "orbit")

    sheet.step("grid")
    space = _grid(sheet, rings[1:])
    space.dot(path[0], role="accent", radius=2.6, layer=5.1, name="start")
    space.label("$0$", path[0], "NE", "accent", gap=4, size=SMALL)
    sheet.step("path")
    space.line(path, "orbit", arrows=[0.5], name="path")

    sheet.step("marks")
    key = sheet.text("twice" if theta[-1] > math.tau else "marks")
    sheet.plain().note(key, (0.26, 0.025), role="orbit", size=SMALL)
    numbered: list[Array] = [space.window(path[0])]
    for index in range(rate, len(x), rate):
        again, size = theta[index] > math.tau, 2.1 if p.duration < 25 else 1.4
        space.dot(path[index], role="orbit", radius=size, hollow=again, name="mark")
        with sheet.answer():
            chart.dot((x[index], y[index]), role="orbit", radius=size, hollow=again)
        away = polar(-1.0 if again else 1.0, theta[index])
        place = space.window(path[index]) + 8 * away
        if theta[index] < 2 * math.tau and np.hypot(*(numbered - place).T).min() > 14:
            numbered.append(place)
            space.label(f"${x[index]:.0f}$", path[index], away, "orbit", gap=4, size=SMALL)


def _round_values(largest: float, most: int) -> list[float]:
    """Evenly spaced, from 0 to `largest` or just beyond."""
    return [float(value) for value in MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(0, largest)]


def _grid(sheet: Sheet, rings: list[float]) -> Panel:
    rim = rings[-1]
    space = sheet.space(arc((0, 0), rim), box=(0, 0.07, 0.52, 1), margin=15)
    for degrees in range(0, 360, 45):
        end = polar(rim, math.radians(degrees))
        space.line(
            [end * (rings[0] / rim if degrees % 90 else 0), end], "faint", THIN, layer=1.5, name="grid"
        )
        space.label(f"${degrees}°$", end, end, "muted", size=SMALL)
    space.dot((0, 0), "$O$", "SW", radius=2.6, name="centre")
    for radius in rings:
        space.line(arc((0, 0), radius), "faint", THIN, layer=1.5, name="grid")
        space.label(
            f"$Y = {radius:g}$", polar(radius, math.radians(-68)), "C", "muted", size=SMALL, backed=True
        )
    return space
