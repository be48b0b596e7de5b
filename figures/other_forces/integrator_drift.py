"""Three methods with one step: their paths against the exact orbit, and their errors in the energy."""

import numpy as np

from course.geometry import Window
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.integrators import integrate

SIZE, PROJECTED_SIZE = (16, 7.6), (16, 8.4)
STEPS = ("exact", "euler", "verlet", "rk4")
FARTHEST = 4.0  # in semi-major axes: a path that goes beyond leaves the picture
BOXES = {"euler": (0, 0, 0.39, 1), "verlet": (0.39, 0.5, 0.6, 1), "rk4": (0.39, 0, 0.6, 0.5)}


class Parameters(Bounded):
    eccentricity: float = parameter(0.3, 0.01, 0.98, "Eccentricity of the exact orbit")
    steps: int = parameter(200, 10, 2000, "Number of steps in one period")
    periods: int = parameter(5, 1, 20, "Duration, in periods of the exact orbit")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = KeplerOrbit.from_elements(1.0, p.eccentricity)
    runs = {method: integrate(method, orbit, orbit.period / p.steps, p.steps * p.periods) for method in BOXES}
    errors = {method: np.abs(run.energy_error).clip(1e-30) for method, run in runs.items()}
    peaks = [error.max() for error in errors.values()]
    chart = sheet.chart(
        (0, p.periods),
        (10 ** np.floor(np.log10(min(peaks)) - 1.6), max(5, 8 * max(peaks))),
        r"$t \/ T$",
        r"$abs(Delta E_m \/ E_m)$",
        x_ticks=range(0, p.periods + 1, 1 if p.periods < 8 else 2 if p.periods < 15 else 5),
        log=(False, True),
        box=(0.62, 0, 1, 1),
    )
    spiral = runs["euler"].position
    spiral = np.vstack([orbit.path(), spiral[np.hypot(*spiral.T) < FARTHEST]])
    scale = min(Window.around(sheet.area(BOXES["euler"]), spiral, margin=4).scale, 42)

    for (method, run), letter in zip(runs.items(), "ABC", strict=True):
        sheet.step("exact")
        shown = spiral if method == "euler" else orbit.path()
        area, middle = sheet.area(BOXES[method]), (shown.min(axis=0) + shown.max(axis=0)) / 2
        half = np.array([area[2] - area[0], area[3] - area[1]]) / (2 * scale)
        space = sheet.panel(Window.around(area, [middle - half, middle + half]))
        if sheet.context.fact("print"):  # a photocopier would blacken a grey band, and lose the path on it
            space.line(orbit.path(), "ink", 5.2, layer=2, name="exact", main=True)
            space.line(orbit.path(), "background", 4.4, layer=2.1, main=True)
        else:
            space.line(orbit.path(), "faint", 3.6, layer=2, name="exact", main=True)
        space.dot((0, 0), "$O$", "W", name="centre")
        space.dot(run.position[0], hollow=True)
        inside = (-p.eccentricity, -0.42 * orbit.semi_minor_axis)
        if method == "euler":
            space.note(sheet.text("exact"), inside, "C", "muted", size=SMALL, align="center")

        sheet.step(method)
        arrows = [0.3, 0.95] if method == "euler" else [0.25 / p.periods]
        space.line(run.position, method, MEDIUM, arrows=arrows, name=method, main=True)
        error, failed = errors[method][1:], errors[method].max() > 0.02
        chart.line(np.column_stack([run.t[1:] / orbit.period, error]), method, 1.1, name=f"{method} error")
        at = space.offset(shown[shown[:, 1].argmax()], 0, 10) if method == "euler" else inside
        height = np.quantile(error[len(error) // 2 :], 0.1) if method == "rk4" else error.max()
        end, side = (p.periods, max(height, chart.window.y[0])), "SW" if method == "rk4" else "NW"
        with sheet.answer():
            space.note(sheet.text(method), at, "C", method, size=SMALL, backed=failed)
            chart.label(sheet.text(method), end, side, method, gap=7, size=SMALL, backed=True)
        with sheet.given():  # blanks of one length, which would otherwise tell the longest name
            space.note(letter, at, "C", method, backed=failed)
            chart.label(f"{letter} {'.' * 20}", end, side, method, gap=7, backed=True)
    sheet.plain().blank(sheet.text("asked"), (0, 0), "NE", length=60)
