"""A body that flies past a centre of force, and a view that can close in on that centre."""

from collections.abc import Callable
from typing import Any

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Points, Window, points
from course.themes import blend
from physics import KeplerOrbit
from scenes.kit.changes import Change
from scenes.kit.clip import Clip
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock
from scenes.kit.part import Coat, Part
from scenes.kit.screen import LINE, WASH


class Lens:
    """Maps data to the screen as a `Window` does, and glides from one window to the next."""

    def __init__(self, clip: Clip[Any], window: Window) -> None:
        self._from = self.window = window
        self._share = clip.dial(1.0)

    @property
    def scale(self) -> float:
        return float(self._from.scale ** (1 - self._share()) * self.window.scale ** self._share())

    @property
    def origin(self) -> Array:
        return self._from((0, 0)) * (1 - self._share()) + self.window((0, 0)) * self._share()

    def __call__(self, data: Points) -> Array:
        return self.origin + self.scale * points(data)

    def to(self, window: Window, seconds: float) -> Change:
        self._from, self.window = self.window, window
        self._share.set(0.0)
        return self._share.to(1.0, seconds)


def centred(box: Box, origin: Points, scale: float) -> Window:
    """The view that puts the centre of force at a point of the screen."""
    (x0, y0), (x1, y1) = (np.reshape(box, (2, 2)) - points(origin)) / scale
    return Window(box, (x0, x1), (y0, y1))


def times_in_view(orbit: KeplerOrbit, view: Window, margin: float = 0.0) -> tuple[float, float]:
    """When an open orbit enters the view and when it leaves, `margin` inside its edge."""
    far = orbit.time_at_radius(max(30 / view.scale, 2 * orbit.periapsis))
    times = far * np.linspace(-1, 1, 1201) ** 3
    places = view(orbit.position(times))
    seen = times[((places - margin > view.box[:2]) & (places + margin < view.box[2:])).all(axis=1)]
    return float(seen[0]), float(seen[-1])


def tail(place: Callable[[Array], Array], now: float, span: float, width: float) -> Array:
    """The outline of a streak that tapers over the last `span` of time."""
    spine = place(now - span * np.linspace(0, 1, 12) ** 1.5)
    step = np.gradient(spine, axis=0)
    side = step[:, ::-1] * (-1, 1) / np.maximum(np.hypot(*step.T), 1e-12)[:, None]
    side *= width * np.linspace(1, 0, 12)[:, None]
    return np.vstack([spine + side, (spine - side)[::-1]])


def flyer(
    draw: Diagram,
    orbit: KeplerOrbit,
    view: Lens | Window,
    t: Clock,
    box: Box,
    name: str = "body",
) -> list[Part]:
    """A body with a streak behind it, which grows with its speed."""
    fastest = max(orbit.speed_at_infinity, orbit.speed_at_radius(orbit.periapsis))

    def streak() -> Array:
        return tail(lambda times: view(orbit.position(times)), t(), 1.2 / (fastest * view.scale), 0.1)

    return [
        draw.fill(streak, "ink", 0.4, within=box, layer=LINE + 0.1, name="streak"),
        draw.dot(lambda: view(orbit.position(t())), radius=0.105, within=box, name=name),
    ]


def flown(orbit: KeplerOrbit, path: Array, t: float) -> Array:
    """The part of an open orbit's `path` that lies behind the body at time t."""
    here = orbit.position(t)
    return np.vstack([path[path @ orbit.axes[1] < here @ orbit.axes[1]], here])


def stars(draw: Diagram, box: Box) -> Part:
    """A faint backdrop, the same in every build. It is left out of the light themes."""
    count = int(2.6 * (box[2] - box[0]) * (box[3] - box[1]))
    chance = np.random.default_rng(7)
    places = chance.uniform(box[:2], box[2:], (count, 2))
    discs = np.stack([shapes.disc_curves(at, 0.008 + 0.012 * chance.random() ** 3) for at in places])
    colour = draw.context.colour("muted")
    coats = [Coat(discs[k::2].reshape(-1, 4, 2), colour, shine) for k, shine in enumerate((0.25, 0.5))]
    return draw.part(lambda _: coats if draw.context.fact("dark") else [], name="stars", layer=0.1, wash=True)


def sun(draw: Diagram, at: Callable[[], Array], radius: Callable[[], float]) -> list[Part]:
    """A star that looks right at any size: a point in a glow, or a disc that darkens towards its limb."""
    colour = draw.context.colour("sun")
    limb, core = blend(colour, draw.context.colour("free"), 0.45), blend(colour, "#FFFFFF", 0.55)
    rings = [(float(np.sqrt(1 - k * k)), blend(limb, core, k)) for k in np.linspace(0, 0.97, 20)]

    def disc(entrance: float) -> list[Coat]:
        size = radius() * entrance
        shown = rings if size > 0.3 else rings[::4]
        return [Coat(shapes.disc_curves(at(), size * share), tone) for share, tone in shown]

    def glow(entrance: float) -> list[Coat]:
        size, reach = radius(), 0.3 + min(2.2 * radius(), 0.6)
        steps = np.linspace(1, 0.1, 18) ** 2
        return [Coat(shapes.disc_curves(at(), (size + reach * k) * entrance), colour, 0.024) for k in steps]

    return [
        draw.part(glow, at, name="glow", layer=WASH + 0.5, traced=True, wash=True),
        draw.part(disc, at, name="sun", layer=LINE + 0.5, traced=True),
    ]
