"""Bound orbits of a power law whose exponent is on a slider, and the wave that their distance traces."""

import math
from collections.abc import Callable

import numpy as np
from scipy.interpolate import CubicSpline

from course.examples.power_laws import swinging
from course.geometry import Array, Box, Window, arc
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, SMALL, THIN
from scenes.kit.trails import moments, trail

TURNS = 3
_SHARE = np.linspace(0, 1, 41)
_PHASES = _SHARE - 0.2 * np.sin(math.pi * _SHARE)  # of half a swing, crowded near the apoapsis


class Rosettes:
    """The orbits that swing between the same two circles, for any exponent from -2 to `highest`.

    A few are integrated; between them the shape is interpolated, so that the exponent can glide.
    """

    def __init__(self, ratio: float, highest: float) -> None:
        exponents, rows = [-2.0, -1.3, -0.6, 0.1, 0.6, 1.0, highest], []
        for n in exponents:
            orbit = swinging(n, ratio)
            r, _, angle = orbit.polar(np.linspace(0, orbit.radial_period / 2, 400))
            rows.append([1 / angle[-1] ** 2, *CubicSpline(angle / angle[-1], r)(_PHASES)])
        self._shape = CubicSpline(exponents, rows)

    def swing(self, n: float) -> float:
        """The angle from one apoapsis to the next."""
        return 2 / math.sqrt(self._shape(n)[0])

    def wave(self, n: float) -> Array:
        """Rows of angle and distance, over `TURNS` turns from an apoapsis."""
        half, swing, end = self._shape(n)[1:], self.swing(n), TURNS * math.tau
        count = math.ceil(end / swing) + 1
        phases = np.concatenate([_PHASES[:-1], 2 - _PHASES[:0:-1]]) / 2
        angle = swing * (np.arange(count)[:, None] + phases).ravel()
        r = np.tile(np.concatenate([half[:-1], half[:0:-1]]), count)
        return np.vstack([np.column_stack([angle, r])[angle < end], (end, np.interp(end, angle, r))])

    def peaks(self, n: float) -> Array:
        """The angles of the apoapses on that wave."""
        return np.arange(0, TURNS * math.tau + 1e-6, self.swing(n))


def slider(draw: Diagram, n: Callable[[], float], box: Box) -> list[Part]:
    """The exponent on a ruler at the foot of `box`, under the law that it belongs to."""
    x0, y, x1, top = box
    ruler = Window((x0, y, x1, y + 1), (-2.15, 3.15), (0, 1))
    return [
        draw.write(r"$E_p = -K_any \/ r^tint(accent, n)$", (x0, top)),
        draw.write("$(n K_any > 0)$", (x0 + 2.45, top), "muted", size=SMALL, fit=1.3),
        draw.write("$n = {:.2f}$", (x1, top), "accent", align="right", values=n, name="exponent"),
        draw.line([(x0, y), (x1, y)], "muted", THIN, layer=GUIDE),
        *draw.ticks(ruler, {value: f"${value}$" for value in range(-2, 4)}, {}),
        draw.dot(lambda: ruler((n(), 0)), "accent", 0.11, name="knob"),
    ]


def ring(draw: Diagram, view: Window, inner: float) -> list[Part]:
    """The two circles between which a bound body stays."""
    return [draw.guide(view(arc((0, 0), radius)), "faint", name="circle") for radius in (inner, 1.0)]


def turns_graph(draw: Diagram, graph: Window) -> list[Part]:
    """Axes for the distance against the angle, with a rule at each whole turn."""
    rules = [[(math.tau * turn, y) for y in graph.y] for turn in range(1, TURNS + 1)]
    return [
        *draw.axes(graph, "$theta$", "$r$"),
        *draw.ticks(graph, {math.tau * turn: f"${360 * turn}°$" for turn in range(1, TURNS + 1)}, {}),
        *(draw.line(graph(rule), "muted", THIN, layer=GUIDE, name="whole turn") for rule in rules),
    ]


def specimen(draw: Diagram, n: float, ratio: float, centre: Array, radius: float, t: Clock) -> list[Part]:
    """A small orbit that draws itself while `t` goes from 0 to 1."""
    orbit = swinging(n, ratio)
    end = orbit.radial_period * 5 * math.pi / orbit.apsidal_angle
    times = moments(orbit, end, 480)
    return [
        draw.dot(centre, "sun", 0.055),
        *trail(
            draw, t, times / end, centre + radius * orbit.position(times), "orbit", 2.8, name=f"path {n:g}"
        ),
        draw.dot(lambda: centre + radius * orbit.position(t() * end), radius=0.065),
    ]


def span(draw: Diagram, graph: Window, swing: Callable[[], float]) -> list[Part]:
    """The angle between the first two peaks of the wave, measured above it."""
    x, y = graph((0, 1.32))
    bar, _ = draw.dimension((x, y), lambda: graph((swing(), 1.32)), "$Delta theta$", "accent", name="swing")
    value = draw.write(
        "$Delta theta = {:.0f}°$", (x + 0.15, y + 0.22), "accent", values=lambda: math.degrees(swing())
    )
    return [bar, value]
