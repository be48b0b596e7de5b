"""Particles fired at a repulsive centre. Lengths are in head-on approach distances, speeds in units of v0."""

from collections.abc import Callable

import numpy as np

from course.geometry import Array, Points, Window, arc, points, polar, rectangle
from physics import KeplerOrbit
from physics.scattering import deflection
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, THIN

GM = -0.5
_BREAK = np.full((1, 2), np.nan)


def shot(height: float, gm: float = GM) -> KeplerOrbit:
    """The flight of a particle that comes from the left at that height above the axis."""
    return KeplerOrbit.from_flyby(1.0, -height, gm)


def joined(lines: list[Array]) -> Array:
    """Several polylines as one, to be drawn as one part."""
    return np.vstack([piece for line in lines for piece in (line, _BREAK)])


class Beam:
    """Rows of particles that cross the left edge of a view abreast, one row every `gap` of time."""

    def __init__(self, heights: Array, view: Window, gap: float) -> None:
        self.heights, self._view, self._gap = heights, view, gap
        self._orbits = [shot(float(height)) for height in heights]
        self._reach = float(np.hypot(np.abs(view.x).max(), np.abs(view.y).max()))
        self.crossing = 2.3 * self._reach  # a row has left the view after this time
        self._ages = np.linspace(0, self.crossing, 500)
        starts = [
            orbit.time_at_radius(float(np.hypot(view.x[0], height)), inbound=True)
            for orbit, height in zip(self._orbits, heights, strict=True)
        ]
        flights = [
            orbit.position(start + self._ages) for orbit, start in zip(self._orbits, starts, strict=True)
        ]
        self._places = view(np.stack(flights, axis=1))

    def particles(self, t: float) -> Array:
        """Where they are on the screen, the first row having entered at t = 0."""
        steps = np.arange(t % self._gap, min(t + 1e-9, self.crossing), self._gap) / self._ages[1]
        index, share = steps.astype(int), (steps % 1)[:, None, None]
        return np.reshape(self._places[index] * (1 - share) + self._places[index + 1] * share, (-1, 2))

    def paths(self, kept: Callable[[float], bool] = lambda _: True) -> Array:
        """The paths whose impact parameter is `kept`."""
        pairs = zip(self._orbits, self.heights, strict=True)
        return joined([orbit.path(self._reach, 61) for orbit, height in pairs if kept(abs(height))])


def foil(draw: Diagram, t: Clock, centre: Array, radius: float, count: int) -> tuple[list[Part], list[Part]]:
    """The experiment from above, and the one particle that comes back. One leaves at each unit of time."""
    chance = np.random.default_rng(3)
    aims = 2.2 * 60 ** np.sqrt(chance.uniform(0, 1, count)) * chance.choice([-1, 1], count)
    rare = round(0.6 * count)
    aims[rare] = 0.22
    ends = centre + polar(radius, np.sign(aims) * deflection(1.0, aims, GM))
    source, speed = np.array([-5.3, centre[1]]), 0.42
    lead = float(centre[0] - source[0])

    def gone() -> Array:
        return speed * (t() - np.arange(count))

    def places() -> Array:
        way = gone()[:, None]
        after = centre + (ends - centre) * (way - lead) / radius
        return np.where(way < lead, source + way * (1, 0), after)[(gone() > 0) & (gone() < lead + radius)]

    def landed() -> Array:
        return points(ends[(gone() >= lead + radius) & (np.arange(count) != rare)])

    def rebound() -> Array:
        return np.array(
            [centre, centre + (ends[rare] - centre) * np.clip((gone()[rare] - lead) / radius, 0, 1)]
        )

    def tracks() -> Array:
        return joined([np.array([centre, centre]), *(np.array([centre, end]) for end in landed())])

    text, (x, y) = draw.context.text, centre
    return [
        draw.line(arc(centre, radius, -2.95, 2.95), "muted", 7, layer=GUIDE),
        draw.fill(rectangle((-6.5, y - 0.4, source[0], y + 0.4)), "faint", 1, layer=5.5),
        draw.fill(rectangle((x - 0.035, y - 0.9, x + 0.035, y + 0.9)), "sun", 1, layer=5.5),
        draw.line([source, centre], "hyperbola", THIN, opacity=0.4),
        draw.line(tracks, "hyperbola", THIN, opacity=0.4),
        draw.dot(places, "hyperbola", 0.065),
        draw.dot(landed, "ink", 0.06),
        draw.write(text("source"), (-6.5, y - 1.0), "hyperbola"),
        draw.label(text("foil"), (x, y - 0.9), "S", "sun"),
        draw.label(text("screen"), centre + polar(radius, 0.7), "NE", "muted"),
    ], [
        draw.line(rebound, "accent", opacity=lambda: float(gone()[rare] > lead)),
        draw.dot(lambda: rebound()[1], "accent", 0.1, opacity=lambda: float(gone()[rare] > lead)),
    ]


def pushes(draw: Diagram, orbit: Callable[[], KeplerOrbit], view: Window, t: Clock) -> list[Part]:
    """The force at regular intervals of time up to `t`, all to one scale."""
    times, box, scale = 0.6 * np.arange(-7, 8), view.box, 4.6

    def arrows() -> tuple[Array, Array]:
        tails, forces = view(orbit().position(times)), scale * orbit().acceleration(times)
        seen = (times <= t()) & ((tails + forces > box[:2]) & (tails + forces < box[2:])).all(axis=1)
        return tails[seen], forces[seen]

    def strongest() -> Array:
        return view(orbit().position(0.0)) + scale * orbit().acceleration(0.0)

    return [
        draw.vector(lambda: arrows()[0], lambda: arrows()[1], "force", 4.5, name="pushes"),
        draw.label("$vec(F)$", strongest, lambda: orbit().axes[0], "force", opacity=lambda: t()),
    ]


def nucleus(draw: Diagram, at: Points, radius: float = 0.14) -> Part:
    return draw.star(at, radius, name="nucleus")
