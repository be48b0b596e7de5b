"""A calculation that is run forwards, then backwards in time."""

import numpy as np

from course.geometry import Window, arc
from physics.integrators import PolarRun
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM, SMALL
from scenes.kit.trails import between


def trip(draw: Diagram, method: str, out: PolarRun, back: PolarRun, view: Window, t: Clock) -> list[Part]:
    """A mark at each step of the way out, and a smaller one at each step of the way back."""
    end, there, home = out.x[-1], view(out.position), view(back.position)
    times, places = np.concatenate([out.x, end + 1e-12 - back.x]), np.vstack([there, home])
    return [
        draw.star(view((0, 0)), 0.13),
        draw.line(arc(there[0], 0.2), "accent", MEDIUM, name=f"{method} start"),
        draw.label(draw.context.text("start"), there[0], "SE", "accent", size=SMALL, gap=0.28),
        draw.dot(lambda: there[out.x <= t()], method, 0.07, layer=3, name=f"{method} out"),
        draw.dot(lambda: home[end - back.x < t()], "ink", 0.038, layer=3.2, name=f"{method} back"),
        draw.dot(lambda: between(t(), times, places), name=f"{method} body"),
    ]
