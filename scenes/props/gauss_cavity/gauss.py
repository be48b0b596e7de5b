"""Drawing parts for Gauss's theorem and the hollow ball."""

import math
from collections.abc import Callable

import numpy as np

from course.drawing import shapes
from course.examples.cavity import Cavity
from course.geometry import Array, Box, Points, Side, Window, arc, bearing, clip_line, points, polar, straight
from scenes.kit.diagram import Diagram
from scenes.kit.live import Moving, present
from scenes.kit.part import Coat, Part
from scenes.kit.pen import Place, where
from scenes.kit.screen import MEDIUM, THIN

CENTRE = np.array([-3.3, -0.72])  # of the picture, on the screen
REACH = 2.95  # its radius
PICTURE: Box = (-6.5, -3.7, -0.1, 2.27)
VEILED: Box = (-6.53, -3.73, -0.07, 2.3)  # the picture and the ends of the lines that it cuts
FIELD: Box = (-6.5, -3.65, 0.3, 2.2)  # where field lines are drawn
RAYS = polar(1.0, (np.arange(12) + 0.5) * math.tau / 12)


def disc(
    draw: Diagram,
    centre: Place,
    radius: Moving[float],
    role: str,
    wash: float,
    *,
    rim: str | None = None,
    layer: float = 1.0,
    name: str = "disc",
) -> Part:
    """A sphere cut through its centre: a wash inside a rim."""

    def paint(_entrance: float) -> list[Coat]:
        edge, colour = shapes.disc_curves(where(centre), present(radius)), draw.context.colour
        return [Coat(edge, colour(role), wash), Coat(edge, colour(rim or role), width=MEDIUM)]

    return draw.part(paint, centre, radius, name=name, layer=layer, wash=True)


def sphere(draw: Diagram, radius: Moving[float]) -> list[Part]:
    """A Gauss sphere about the centre: its outline, and an equator whose far half is dashed."""

    def equator(start: float) -> Place:
        half = arc((0, 0), 1, start, start + math.pi)[::3] * (1, 0.2)
        return lambda: CENTRE + present(radius) * half

    return [
        disc(draw, CENTRE, radius, "surface", 0.07, layer=3.2, name="sphere"),
        draw.line(equator(math.pi), "surface", THIN, opacity=0.55, layer=3.2),
        draw.guide(equator(0), "surface", opacity=0.35),
    ]


def crossings(source: Array, radius: float) -> tuple[Array, Array]:
    """Where the field lines of a point mass enter a circle about the centre, and where they leave it."""
    offset = source - CENTRE
    middle = -RAYS @ offset
    with np.errstate(invalid="ignore"):
        half = np.sqrt(middle**2 - offset @ offset + radius**2)
    far, near = (source + (RAYS * cut[:, None])[cut > 0] for cut in (middle + half, middle - half))
    return far, near


def field_lines(draw: Diagram, source: Place) -> Part:
    """The straight lines that run from the edge of the picture to a point mass."""

    def paint(_entrance: float) -> list[Coat]:
        at, colour = where(source), draw.context.colour("field")
        lines = [clip_line(np.array([at + 9 * ray, at]), FIELD)[0] for ray in RAYS]
        heads = [straight(shapes.travel_head(line, 0.2, 0.22)) for line in lines]
        shafts = np.concatenate([straight(line) for line in lines])
        return [Coat(shafts, colour, 0.8, width=3), Coat(np.concatenate(heads), colour)]

    return draw.part(paint, source, name="field lines", layer=3)


def sea(draw: Diagram, outline: Place, surface: Place) -> list[Part]:
    return [
        draw.fill(outline, "water", 0.45, layer=1.6, name="sea"),
        draw.line(surface, "water", name="level"),
    ]


def guessed_surface(cavity: Cavity, depth: float, bend: float) -> Array:
    """A surface between the two shores: flat when `bend` is 0, and a circle about O when it is 1."""
    last, first = cavity.sea(depth)[[0, -1]]
    flat = np.linspace(first, last, 25)
    curved = polar(np.linalg.norm(first), np.linspace(bearing(first), math.pi - bearing(first), 25))
    return points(flat + bend * (curved - flat))


def vignette(draw: Diagram, opacity: Moving[float]) -> Part:
    """Veils of the background's colour, under which the rock fades out towards the sides and the bottom."""
    (left, bottom, right, _), top = VEILED, PICTURE[3]
    outside = [(right, top), (right, bottom), (left, bottom), (left, top)]
    bend, count, colour = 2.4, 24, draw.context.colour("background")
    quarter = polar(1.0, np.linspace(math.pi, 1.5 * math.pi, 16))

    def veil(k: int) -> Coat:
        depth = 0.04 + 0.85 * k / count
        side = np.vstack([(left + depth, top), (left + bend, bottom + bend) + (bend - depth) * quarter])
        facing = (left + right, 0) + side[::-1] * (-1, 1)
        return Coat(straight(np.vstack([side, facing, outside, side[0]])), colour, 1 / (k + 1))

    coats = [veil(k) for k in reversed(range(count))]
    return draw.part(lambda _entrance: coats, name="vignette", layer=1.1, opacity=opacity, wash=True)


class Section:
    """The hollow ball on the screen, in units of its radius. At a `zoom` of 1 the cavity is seen close up."""

    def __init__(self, draw: Diagram, cavity: Cavity, zoom: Callable[[], float]) -> None:
        top = cavity.offset + cavity.radius
        low, side = min(0.0, cavity.offset - cavity.radius) - 0.12 * top, 1.35 * cavity.radius
        self._near = Window.around(PICTURE, (-side, min(1.0, 1.07 * top)), (side, low), margin=0.03)
        self._draw, self._cavity = draw, cavity
        self._zoom = zoom if self._near.scale > 1.3 * REACH else lambda: 0.0  # a large one is close enough

    def scale(self) -> float:
        return REACH + self._zoom() * (self._near.scale - REACH)

    def __call__(self, places: Points) -> Array:
        origin = CENTRE + self._zoom() * (self._near((0, 0)) - CENTRE)
        return points(origin + self.scale() * points(places))

    def rock(self) -> list[Part]:
        draw, rim = self._draw, arc((0, 0), 1)
        # Many veils round to a tint of their own, so the sky is painted again over them.
        sky = np.vstack([arc((0, 0), 1.006, 0, math.pi), (-1.1, 1.1), (1.1, 1.1)])

        def close() -> float:
            return min(1.0, 15 * self._zoom())

        return [
            draw.fill(lambda: self(rim), "rock", 0.26, within=PICTURE, name="earth"),
            draw.line(lambda: self(rim), "rock", MEDIUM, within=PICTURE, layer=1.05),
            vignette(draw, close),
            draw.fill(lambda: self(sky), "background", close, within=VEILED, layer=1.15, name="sky"),
            *self.point((0, 0), "$O$", "SW", "centre"),
        ]

    def point(self, at: Place, text: str, side: Moving[Side], name: str) -> list[Part]:
        return [
            self._draw.dot(lambda: self(where(at)), radius=0.06, name=name),
            self._draw.label(text, lambda: self(where(at)), side, gap=0.13, halo=False),
        ]

    def hole(
        self,
        centre: Place,
        role: str = "background",
        wash: float = 1,
        rim: str = "rock",
        share: Moving[float] = 1.0,
    ) -> Part:
        def radius() -> float:
            return self.scale() * self._cavity.radius * present(share)

        return disc(
            self._draw, lambda: self(where(centre)), radius, role, wash, rim=rim, layer=1.2, name="cavity"
        )

    def arrows(self, tails: Place, fields: Place, role: str, name: str, width: float = 4.5) -> Part:
        return self._draw.vector(
            lambda: self(where(tails)), lambda: self.scale() * where(fields), role, width, name=name
        )
