"""The launch sites on a turning globe, and a table of bars that compares them."""

import math
from collections.abc import Callable, Sequence

import numpy as np

from course.drawing.globe import Globe, parallel
from course.examples.missions import Site
from course.geometry import Array, Perspective, points, polar, rectangle
from course.typesetting.markup import quantity
from scenes.kit.diagram import Diagram
from scenes.kit.earth import earth
from scenes.kit.live import Live, Moving
from scenes.kit.part import Part
from scenes.kit.pen import Place
from scenes.kit.screen import DOT, MEDIUM, SMALL, SMALLEST, THIN

CENTRE, SIZE = points((-3.45, -0.72)), 2.6  # of the globe
COLUMN, EDGE = 1.0, 6.5  # of the table
_LONGEST = 3.8
_ATLANTIC = -8  # the longitude from which all three sites can be seen


class LaunchSites:
    """The first site, on the bottom row, stands out once `chosen`. The camera's `elevation` is in degrees."""

    def __init__(
        self,
        draw: Diagram,
        sites: Sequence[Site],
        turn: Callable[[], float],
        elevation: Callable[[], float],
        chosen: Callable[[], float],
    ) -> None:
        self.draw, self.sites, self._elevation = draw, sites, elevation
        self._chosen = chosen
        self._globe = Live(draw.timeline, lambda: Globe(self._view(), turn()))
        self.planet = earth(draw, CENTRE, SIZE, self._globe, pale=0.42)
        self.pads, self.arrows = zip(*map(self._pad, sites), strict=True)
        self.rows = [self._row(site) for site in sites]

    def _view(self) -> Perspective:
        return Perspective(_ATLANTIC, self._elevation())

    def _role(self, site: Site) -> Moving[str]:
        return (lambda: "accent" if self._chosen() else "ink") if site is self.sites[0] else "ink"

    def _baseline(self, site: Site) -> float:
        return -0.75 + 1.2 * self.sites.index(site)

    def _pad(self, site: Site) -> tuple[list[Part], Part]:
        """A pad with its parallel, and its velocity."""
        draw, globe, role = self.draw, self._globe, self._role(site)
        pad = Live(draw.timeline, lambda: globe().place(site.latitude, site.longitude))

        def here() -> Array:
            return CENTRE + SIZE * globe().view(pad())

        def facing() -> float:
            return float(12 * globe().view.depth(pad()))

        def ring() -> Array:
            return CENTRE + SIZE * Globe(self._view()).split(parallel(site.latitude))[0]

        def velocity() -> Array:
            return 0.85 * globe().view(np.cross((0, 0, 1), pad()))

        return [
            draw.line(ring, role, MEDIUM, name="parallel"),
            draw.line(lambda: [CENTRE, here()], role, THIN, opacity=lambda: (self._elevation() - 86) / 4),
            *self._badge(site, here, facing),
        ], draw.vector(here, velocity, "velocity", opacity=facing, name=f"{site.name} velocity")

    def _badge(self, site: Site, at: Place, opacity: Moving[float] = 1.0) -> list[Part]:
        """A site's initial in a ring."""
        draw, role, initial = self.draw, self._role(site), self.draw.context.text(site.name)[0]
        return [
            draw.dot(at, role, 0.215, opacity=opacity, name=site.name),
            draw.dot(at, "background", 0.19, opacity=opacity, layer=DOT + 0.1),
            draw.label(initial, at, role=role, size=SMALLEST, halo=True, opacity=opacity),
        ]

    def _row(self, site: Site) -> list[Part]:
        draw, y, latitude = self.draw, self._baseline(site), quantity(math.degrees(site.latitude), "°")
        return [
            *self._badge(site, (COLUMN - 0.42, y + 0.13)),
            draw.write(draw.context.text(site.name), (COLUMN, y), self._role(site)),
            draw.write(f"$lambda = {latitude}$", (EDGE, y), "muted", align="right", size=SMALL),
        ]

    def edge_on(self, site: Site, radius: float) -> list[Part]:
        """The orbit that a launch due east reaches, seen edge on from a globe of that radius."""
        way = polar(1.0, site.latitude)
        ends = CENTRE + np.outer([-1.3, 1.3], radius * way)
        return [
            self.draw.line(ends, self._role(site), MEDIUM, name="reached orbit"),
            *self._badge(site, ends[1]),
        ]

    def bars(
        self, values: Sequence[float], unit: str, role: str, grown: Callable[[], float], digits: int
    ) -> list[Part]:
        """A bar under each site's name, all to one scale. They grow as `grown` goes from 0 to 1."""

        def bar(index: int) -> list[Part]:
            end, y = COLUMN + _LONGEST * values[index] / max(values), self._baseline(self.sites[index]) - 0.55
            text = f"${quantity(values[index], unit, digits)}$"

            def outline() -> Array:
                return rectangle((COLUMN, y, COLUMN + (end - COLUMN) * grown(), y + 0.3))

            return [
                self.draw.fill(outline, role, 0.85, name="bar"),
                self.draw.write(text, (end + 0.15, y + 0.03), role, size=SMALL),
            ]

        return [part for index in range(len(values)) for part in bar(index)]
