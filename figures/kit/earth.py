"""The Earth in a figure."""

import numpy as np
from matplotlib.colors import to_rgba
from numpy.typing import ArrayLike

from course.drawing import shapes
from course.drawing.globe import Globe, paints
from course.examples.missions import craft
from course.geometry import arc, clip_line
from figures.kit.page import DOT, cubics, polylines
from figures.kit.panel import Panel
from figures.kit.strokes import BOLD, MEDIUM, THIN

LAYER = 2.5


def earth(
    panel: Panel,
    centre: ArrayLike = (0, 0),
    radius: float = 1.0,
    globe: Globe | None = None,
    *,
    grid: bool = True,
    pale: float = 0.0,
    layer: float = LAYER,
    name: str = "earth",
) -> None:
    """A shaded globe, its radius in data units. `pale`, up to 1, fades it for lines to be drawn on it."""
    globe, page = globe or Globe(), panel.page
    at, size = panel.window(centre), radius * panel.window.scale
    blotted = page.context.fact("print") and not pale  # a photocopier would blot it, so its coasts are drawn
    shades, land = paints(panel.context, int(np.clip(size, 10, 36)), 0.55 if blotted else pale)
    panel.dot(centre, role="earth", radius=size, layer=layer, name=name)
    for shift, share, tone in shades:
        disc = cubics(shapes.disc_curves(at + shift * size, share * size))
        page.add(disc, facecolor=tone, linewidth=0, zorder=layer)
    coasts, ink = polylines(at + size * ring for ring in globe.land()), page.context.colour("ink")
    page.add(
        coasts, facecolor=to_rgba(land, 0.8), edgecolor=ink, linewidth=0.25 * bool(blotted), zorder=layer
    )
    if grid and size > 12:
        lines = polylines(clip_line(at + size * globe.grid(), page.frame))
        page.add(lines, fill=False, edgecolor=to_rgba("#FFFFFF", 0.3), linewidth=0.3, zorder=layer)
    panel.rim(centre, radius, layer)


def round_earth(
    panel: Panel,
    globe: Globe,
    path: ArrayLike,
    role: str,
    width: float = BOLD,
    *,
    arrows: tuple[float, ...] = (),
    hidden: bool = True,
    name: str = "line",
) -> None:
    """A curve of space about a unit globe at the origin. What the globe hides is dashed, or left out."""
    seen, unseen = globe.split(path)
    panel.line(seen, role, width, arrows=arrows, name=name)
    if hidden:
        panel.line(unseen, role, THIN, dashed=True, opacity=0.7, name=f"{name} hidden")


def satellite(panel: Panel, at: ArrayLike, angle: float, role: str = "ink", name: str = "satellite") -> None:
    """A craft whose solar panels lie along `angle`, in radians."""
    panel.solid(craft(panel.window(at), 8, angle), role, DOT, name)


def spin(panel: Panel, globe: Globe, height: float, radius: float, label: str) -> None:
    """The curved arrow round the polar axis, at a height above the centre, that shows the eastward turn."""
    squash = (1, np.sin(np.radians(globe.view.elevation)))
    curve = globe.view((0, 0, height)) + arc((0, 0), radius, 2.1, 7.4) * squash
    panel.line(curve, "ink", MEDIUM, arrows=[0.96])
    panel.label(label, curve[curve[:, 0].argmin()], "W", gap=4)
