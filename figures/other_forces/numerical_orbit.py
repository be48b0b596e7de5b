"""The dimensionless system solved numerically: Y against X, and the polar plot of Y against the angle."""

import math

import numpy as np

from course.geometry import arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.integrators import solve_dimensionless

SIZE = (16, 7.6)


class Parameters(Bounded):
    distance: float = parameter(1.0, 0.85, 1.3, "Initial value of Y = r/r0")
    radial_speed: float = parameter(0.3, 0.0, 0.45, "Initial value of Y'")
    duration: int = parameter(10, 5, 14, "Final value of X = t/τ")


def draw(sheet: Sheet, p: Parameters) -> None:
    x = np.linspace(0, p.duration, 40 * p.duration + 1)
    y, _, theta = solve_dimensionless(x, p.distance, p.radial_speed)
    path, rings = polar(y, theta), 0.5 * np.arange(1, math.ceil(2.05 * y.max()) + 1)
    rim = float(rings[-1])

    space = sheet.space(arc((0, 0), rim), box=(0, 0, 0.52, 1), margin=15)
    for radius in rings:
        space.line(arc((0, 0), radius), "faint", THIN, layer=1.5, name="grid")
    for degrees in range(0, 360, 45):
        end = polar(rim, math.radians(degrees))
        space.line([end * (0.5 / rim if degrees % 90 else 0), end], "faint", THIN, layer=1.5, name="grid")
        space.label(f"${degrees}°$", end, end, "muted", size=SMALL)
    space.dot((0, 0), "$O$", "SW", radius=2.6, name="centre")
    for radius in rings:
        at = polar(radius, math.radians(-67))
        space.label(f"${radius:g}$", at, "C", "muted", size=SMALL, backed=True)
    space.dot(path[0], role="accent", radius=2.6, layer=5.1, name="start")
    space.label("$X = 0$", path[0], "SE", "accent", gap=5, size=SMALL, backed=True)

    chart = sheet.chart(
        (-0.3, p.duration + 0.3),
        (0, rim),
        r"$X = t \/ tau$",
        r"$Y = r \/ r_0$",
        x_ticks=range(0, p.duration + 1, 2),
        y_ticks=[0, *rings.tolist()],
        box=(0.56, 0, 1, 0.68),
    )
    notes = sheet.plain((0.56, 0.7, 1, 1))
    notes.label("$Y'' = 1/Y^3 - 1/Y^2 quad quad theta' = 1/Y^2$", (0.56, 0.68))
    notes.label(f"$Y(0) = {p.distance:g} quad quad Y'(0) = {p.radial_speed:g}$", (0.56, 0.18), role="accent")
    chart.dot((0, y[0]), role="accent", radius=2.6)

    with sheet.answer():
        space.line(path, "orbit", arrows=[0.5], name="path")
        chart.line(np.column_stack([x, y]), "orbit", name="distance")
        for index in range(40, len(x), 40):
            again = theta[index] > math.tau
            space.dot(path[index], role="orbit", hollow=again, name="mark")
            chart.dot((x[index], y[index]), role="orbit", hollow=again)
            away = path[index] * (-1 if again else 1)
            space.label(f"${x[index]:.0f}$", path[index], away, "orbit", gap=4, size=SMALL)
