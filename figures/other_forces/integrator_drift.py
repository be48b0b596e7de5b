"""Three methods with one step: their paths against the exact orbit, and their errors in the energy."""

import numpy as np

from course.geometry import Window
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.integrators import integrate

SIZE = (16, 7.2)
BOXES = {"euler": (0, 0, 0.39, 1), "verlet": (0.39, 0.5, 0.6, 1), "rk4": (0.39, 0, 0.6, 0.5)}


class Parameters(Bounded):
    eccentricity: float = parameter(0.3, 0.1, 0.4, "Eccentricity of the exact orbit")
    steps: int = parameter(200, 120, 300, "Number of steps in one period")
    periods: int = parameter(5, 3, 6, "Duration, in periods of the exact orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    runs = {method: integrate(method, orbit, orbit.period / p.steps, p.steps * p.periods) for method in BOXES}
    chart = sheet.chart(
        (0, p.periods),
        (10 ** np.floor(np.log10(np.abs(runs["rk4"].energy_error).max()) - 1.6), 5),
        r"$t \/ T$",
        r"$abs(Delta E_m \/ E_m)$",
        x_ticks=range(p.periods + 1),
        log=(False, True),
        box=(0.62, 0, 1, 1),
    )
    wide = Window.around(sheet.area(BOXES["euler"], top=14), runs["euler"].position, margin=4)
    scale = min(wide.scale, 42)

    for method, run in runs.items():
        shown = run.position if method == "euler" else orbit.path()
        area, middle = sheet.area(BOXES[method], top=14), (shown.min(axis=0) + shown.max(axis=0)) / 2
        half = np.array([area[2] - area[0], area[3] - area[1]]) / (2 * scale)
        space = sheet.panel(Window.around(area, [middle - half, middle + half]))
        space.line(orbit.path(), "faint", 3.6, layer=2, name="exact")
        space.dot((0, 0), "$O$", "W", name="centre")
        space.label(sheet.text(method), (middle[0], max(shown[:, 1].max(), 1.0)), "N", method, gap=5)
        space.dot(run.position[0], hollow=True)
        if method == "euler":
            space.label(
                sheet.text("exact"), (-p.eccentricity, -0.48), "C", "muted", size=SMALL, align="center"
            )
        with sheet.answer():
            colour = sheet.context.colour(method)
            space.line(
                run.position, colour, MEDIUM, arrows=[0.3, 0.99] if method == "euler" else [0.05], name=method
            )
            error = np.column_stack([run.t / orbit.period, np.abs(run.energy_error).clip(1e-30)])[1:]
            chart.line(error, method, 1.1, name=f"{method} error")
            side = "SW" if method == "rk4" else "NW"
            chart.label(
                sheet.text(method),
                (p.periods, error[(1 if method == "rk4" else -1) * p.steps // 2, 1]),
                side,
                method,
                gap=9,
                size=SMALL,
                backed=method == "rk4",
            )
