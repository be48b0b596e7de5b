"""The Earth in a clip."""

import numpy as np

from course.drawing import shapes
from course.drawing.globe import Globe, paints
from course.geometry import Array, points, straight
from scenes.kit.diagram import Diagram
from scenes.kit.live import Moving, present
from scenes.kit.part import NOTHING, Coat, Part
from scenes.kit.pen import Place

LAYER = 2.5


def earth(
    draw: Diagram,
    at: Place,
    radius: Moving[float],
    globe: Moving[Globe] | None = None,
    *,
    grid: bool = True,
    pale: float = 0.0,
    opacity: Moving[float] = 1.0,
    layer: float = LAYER,
    name: str = "earth",
) -> list[Part]:
    """A shaded sea, then its continents. For a turning Earth, `globe` is a function that reads a clock.

    `pale`, up to 1, fades it towards the background so that lines can be drawn on it.
    """
    seen = globe or Globe()
    shades, green = paints(draw.context, int(np.clip(present(radius) * 20, 10, 30)), pale)

    def sea(_entrance: float) -> list[Coat]:
        centre, size = points(at() if callable(at) else at), present(radius)
        return [
            Coat(shapes.disc_curves(centre + shift * size, share * size), tone)
            for shift, share, tone in shades
        ]

    def land(_entrance: float) -> list[Coat]:
        centre, size, now = points(at() if callable(at) else at), present(radius), present(seen)
        coasts = np.concatenate([NOTHING, *map(straight, now.land())])
        coats = [Coat(centre + size * coasts, green, 0.8)]
        if grid:
            coats.append(Coat(centre + size * _segments(now.grid()), "#FFFFFF", 0.2 * (1 - pale), 1.3))
        return coats

    return [
        draw.part(sea, at, radius, name=name, layer=layer, opacity=opacity),
        draw.part(
            land, at, radius, seen, name=f"{name} land", layer=layer + 0.01, opacity=opacity, wash=True
        ),
    ]


def _segments(broken: Array) -> Array:
    curves = straight(broken)
    whole: Array = curves[np.isfinite(curves).all(axis=(1, 2))]
    return whole
