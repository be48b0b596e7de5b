"""Bound orbits of a power law whose exponent is on a slider, and the wave that their distance traces."""

import math
from collections.abc import Callable

import numpy as np
from scipy.interpolate import CubicSpline

from course.examples.power_laws import swinging
from course.geometry import Array, Box, Window, arc
from physics import CentralOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, SMALL, THIN
from scenes.kit.trails import moments, trail


def _distances(inner: float, count: int) -> Array:
    """From 1 down to `inner`, crowded at both ends, where a small change of distance takes a wide angle."""
    return np.asarray(inner ** ((1 - np.cos(np.linspace(0, math.pi, count))) / 2))


def _descent(orbit: CentralOrbit, count: int) -> tuple[Array, Array]:
    """The times and angles at which an orbit that starts at its apoapsis, r = 1, reaches those distances."""
    times = orbit.radial_period / 2 * np.sin(np.linspace(0, math.pi / 2, 600))
    r, _, angle = orbit.polar(times)
    phase = np.maximum.accumulate(np.arccos(np.clip(1 - 2 * np.log(r) / np.log(r[-1]), -1, 1)))
    wanted = np.linspace(0, math.pi, count)
    return np.interp(wanted, phase, times), np.interp(wanted, phase, angle)


def _repeated(half: Array, count: int) -> Array:
    """Times or angles over `count` swings, from those of the way down."""
    swing = np.concatenate([half[:-1], 2 * half[-1] - half[:0:-1]])
    return np.append(2 * half[-1] * np.arange(count)[:, None] + swing, 2 * half[-1] * count)


def swings(orbit: CentralOrbit, count: int) -> Array:
    """Times that give a smooth path over `count` swings, however thin the orbit."""
    return _repeated(_descent(orbit, 30 + round(12 * orbit.apsidal_angle))[0], count)


class Rosettes:
    """The orbits that swing between the same two circles, for any exponent from -2 to 1 or to `highest`.

    A few are integrated; between them the shape is interpolated, so that the exponent can glide.
    """

    def __init__(self, ratio: float, highest: float) -> None:
        exponents = [
            -2.0,
            -1.3,
            -0.6,
            0.1,
            0.6,
            *np.linspace(1, max(highest, 1.2), 4 if highest > 1.3 else 2),
        ]
        if min(abs(n - highest) for n in exponents) > 0.01:
            exponents = sorted([*exponents, highest])
        orbits = [swinging(n, ratio) for n in exponents]
        self.turns = max(3, math.ceil(orbits[-1].apsidal_angle / math.pi))
        self.end, self._r = self.turns * math.tau, _distances(1 / ratio, 20 * self.turns)
        angles = [_descent(orbit, len(self._r))[1] for orbit in orbits]
        self._shape = CubicSpline(exponents, [[1 / each[-1] ** 2, *(each / each[-1])] for each in angles])

    def swing(self, n: float) -> float:
        """The angle from one apoapsis to the next."""
        return 2 / math.sqrt(self._shape(n)[0])

    def wave(self, n: float) -> Array:
        """Rows of angle and distance, over `turns` turns from an apoapsis."""
        count, end = math.ceil(self.end / self.swing(n)), self.end
        angle = _repeated(self._shape(n)[1:] * self.swing(n) / 2, count)
        r = np.append(np.tile(np.concatenate([self._r[:-1], self._r[:0:-1]]), count), 1.0)
        return np.vstack([np.column_stack([angle, r])[angle < end], (end, np.interp(end, angle, r))])

    def peaks(self, n: float) -> Array:
        """The angles of the apoapses on that wave."""
        return np.arange(0, self.end + 1e-4, self.swing(n))


def slider(draw: Diagram, n: Callable[[], float], box: Box) -> list[Part]:
    """The exponent on a ruler at the foot of `box`, under the energy and the force that it belongs to."""
    x0, y, x1, top = box
    ruler, text = Window((x0, y, x1, y + 1), (-2.15, 3.15), (0, 1)), draw.context.text
    force = r"$F = -tint(accent, n) K_any \/ r^(tint(accent, n) + 1)$"
    return [
        draw.write(r"$E_p = -K_any \/ r^tint(accent, n)$", (x0, top), fit=2.6),
        draw.write(force, (x1, top), align="right", fit=3.0),
        draw.write(lambda: text("pulls", sign=">" if n() > 0 else "<"), (x0, y + 0.33), "muted", size=SMALL),
        draw.write("$n = {:.2f}$", (x1, y + 0.33), "accent", align="right", values=n, name="exponent"),
        draw.line([(x0, y), (x1, y)], "muted", THIN, layer=GUIDE),
        *draw.ticks(ruler, {value: f"${value}$" for value in range(-2, 4)}, {}),
        draw.dot(lambda: ruler((n(), 0)), "accent", 0.11, name="knob"),
    ]


def ring(draw: Diagram, view: Window, inner: float) -> list[Part]:
    """The two circles between which a bound body stays."""
    return [draw.guide(view(arc((0, 0), radius)), "faint", name="circle") for radius in (inner, 1.0)]


def turns_graph(draw: Diagram, graph: Window, turns: int) -> list[Part]:
    """Axes for the distance against the angle, with a rule at each whole turn."""
    rules = [[(math.tau * turn, y) for y in graph.y] for turn in range(1, turns + 1)]
    return [
        *draw.axes(graph, "$theta$", "$r$"),
        *draw.ticks(graph, {math.tau * turn: f"${360 * turn}°$" for turn in range(1, turns + 1)}, {}),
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
