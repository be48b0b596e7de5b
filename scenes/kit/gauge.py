"""A named bar that shows a share of a whole."""

from collections.abc import Callable

from course.geometry import rectangle
from scenes.kit.diagram import Diagram
from scenes.kit.part import Part
from scenes.kit.screen import RIGHT


def gauge(
    draw: Diagram, text: str, at: tuple[float, float], role: str, share: Callable[[], float]
) -> list[Part]:
    """The bar runs from `at` to the right edge of the stage, under its name."""
    (x, y), width = at, RIGHT[2] - at[0]
    return [
        draw.write(text, (x, y + 0.5), role, fit=width),
        draw.fill(rectangle((x, y, x + width, y + 0.26)), "shade", 1),
        draw.fill(lambda: rectangle((x, y, x + width * share(), y + 0.26)), role, 0.85, layer=2),
    ]
