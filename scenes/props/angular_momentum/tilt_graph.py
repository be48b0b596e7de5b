"""A graph of the angle through which a push has turned the angular momentum, traced as time runs."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Box, Window, rectangle
from physics.pushed import PushedOrbit
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import SMALL

MARGIN = 0.6  # the time shown before the push and after it, in lengths of the push


def tilt_graph(draw: Diagram, box: Box, motion: PushedOrbit, now: Callable[[], float]) -> list[Part]:
    """The time of the push is a band, named by the text "pushing"; the text "tilt" names the angle."""
    text, lasts = draw.context.text, motion.end - motion.start
    normal = motion.force(motion.start) / motion.push
    shares = np.concatenate([[-MARGIN], np.linspace(0, 1, 12), [1 + MARGIN]])
    cosines = [normal @ motion.turn(motion.start + share * lasts) @ normal for share in shares]
    angles = np.arccos(np.clip(cosines, -1, 1))
    top = 1.2 * angles[-1]
    graph = Window(box, (0, 1 + 2 * MARGIN), (0, top))

    def traced() -> Array:
        share = min((now() - motion.start) / lasts, shares[-1])
        past = np.append(shares[shares < share], share)
        return graph(np.column_stack([past + MARGIN, np.interp(past, shares, angles)]))

    return [
        *draw.axes(graph, "$t$", ""),
        draw.write(text("tilt"), (box[0], box[3] + 0.5), "momentum", size=SMALL),
        draw.fill(graph(rectangle((MARGIN, 0, 1 + MARGIN, top))), "force", 0.18, name="push time"),
        draw.label(text("pushing"), graph((0.5 + MARGIN, 0)), "S", "force", size=SMALL),
        draw.line(traced, "momentum", name="tilt"),
        draw.dot(lambda: traced()[-1], "momentum", 0.08),
    ]
