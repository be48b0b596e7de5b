"""The tension of a pendulum's string always points at the pivot. The weight does not."""

import math

import numpy as np

from course.geometry import arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics.mechanics import pendulum_tension, polar_basis

SIZE = (8, 6.2)
STEPS = ("pendulum", "position", "tension", "swing", "weight")
DOWN = -math.pi / 2
WEIGHT, BOB = 0.29, 0.048  # drawn sizes, for a string of length 1


class Parameters(Bounded):
    amplitude: float = parameter(50, 1, 90, "Amplitude of the swing", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    o, amplitude = (0, 0), math.radians(p.amplitude)
    theta = 0.66 * amplitude
    m, swing = polar(1, DOWN + theta), arc(o, 1, DOWN - amplitude, DOWN + amplitude)
    u_r, u_theta = polar_basis(m)

    space = sheet.space(
        swing, [(-0.45, 0.13), (0.45, -1.1), m + 0.3 * u_r, m + np.array([0, -WEIGHT - 0.03])], margin=9
    )
    strokes = [[(x, 0), (x + 0.04, 0.04), (np.nan, np.nan)] for x in np.linspace(-0.3, 0.26, 25)]
    space.line(np.concatenate(strokes), "muted", 0.35, name="ceiling")
    space.line([(-0.3, 0), (0.3, 0)], width=MEDIUM)
    space.dot(o, name="pivot")
    space.label("$O$", (0, 0.045), "N")
    space.line(swing, "orbit", MEDIUM, layer=2, name="path")
    space.guide(o, (0, -1.08))
    with sheet.step("position"):
        space.angle(o, DOWN, DOWN + theta, "$theta$", radius=32)
    space.line([o, m], width=MEDIUM, name="string")
    space.ball(m, BOB, "orbit", layer=5, name="bob")
    space.label("$M(m)$", m, "E", gap=12)
    sheet.step("position")
    space.vector(m, 0.22 * u_r, "basis", "$vec(u_r)$", width=1.1, name="u_r")

    for angle in (theta, -0.2 * amplitude, -0.6 * amplitude, -amplitude):
        at = polar(1, DOWN + angle)
        tension = -at * WEIGHT * pendulum_tension(angle, amplitude, gravity=1.0)
        sheet.step("tension" if angle == theta else "swing")
        if angle != theta:
            space.line([o, at], "faint", THIN, name="string")
            space.ball(at, BOB, "faint", layer=5, name="bob")
        with sheet.answer():
            space.vector(at, tension, "force", width=1.8 if angle == theta else 1.2, name="tension")
            if angle == theta:
                space.label(
                    "$vec(T_string) = T_string thin vec(u_r)$\n$T_string < 0$",
                    at + 0.95 * tension,
                    u_theta,
                    "force",
                    gap=7,
                    blank="$vec(T_string) =$",
                )
    sheet.plain().blank(sheet.text("central"), (0.01, 0.03), "E", length=70)
    with sheet.answer(), sheet.step("weight"):
        space.vector(m, (0, -WEIGHT), "force", "$m vec(g)$", (-1, 0.4), width=1.2, name="weight")
