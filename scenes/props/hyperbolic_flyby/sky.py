"""The sky in which the meteorite flies: its views, the Sun, and the marks that go with a flight."""

import math
from typing import Any

import numpy as np

from course.examples.meteorite import Meteorite
from course.geometry import Array, Box, Window, arc, normal, polar
from physics import KeplerOrbit
from scenes.kit.clip import Clip
from scenes.kit.diagram import derive
from scenes.kit.flight import Lens, centred, flown, stars, sun, times_in_view
from scenes.kit.live import Dial, Moving
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, MEDIUM, SMALL, THIN, to_the_foot
from scenes.props.hyperbolic_flyby.instruments import foot

WIDE: Box = (-7.05, -3.85, 7.05, 2.3)
SKY: Box = (-7.05, -3.85, 1.4, 2.3)
OPEN_SKY = to_the_foot(SKY)  # where paths are drawn


class Sky:
    """Lengths are in units of b, and speeds in units of v0. `near` is the view of the bend."""

    def __init__(self, clip: Clip[Any], rock: Meteorite) -> None:
        self.draw, self.rock, self.orbit = clip.draw, rock, rock.orbit
        orbit, q = rock.orbit, rock.orbit.periapsis
        self.t = clip.clock(0.0, "t")
        self.state = clip.live(lambda: orbit.state(self.t()))
        self.lens = Lens(clip, centred(WIDE, (3.3, 0.2), 2.5))
        self.enlarged = clip.dial(1.0)
        self.scenery = [stars(self.draw, SKY), *sun(self.draw, lambda: self.lens.origin, self.sun_radius)]
        self.skims = rock.surface > 0.4 * q  # labels then lie over the Sun
        self.pace = min(1.5, 2.3 / orbit.speed_at_radius(q))  # the length of the arrow of v0
        size = min(1.0, 2.45 * q)
        self.near = self.framing(size, 1.9 * size, (0, -1 if q > 0.3 else -size), (q + 0.5 * size, 0))
        self.entry = times_in_view(orbit, self.near, 0.3)[0]
        times = np.linspace(0, times_in_view(orbit, self.near)[1], 200)
        places, speeds = orbit.state(times)
        tips = self.near(places) + self.pace * speeds
        self.exit = float(times[((tips > SKY[:2]) & (tips + 0.1 < SKY[2:])).all(axis=1)].max(initial=0.0))

    def framing(self, out: float, back: float, *more: Any) -> Window:
        """A view of the path from a distance `back` before the Sun to a distance 1.25 `out` after it."""
        orbit = self.orbit
        legs = orbit.arc(orbit.time_at_radius(back, inbound=True), orbit.time_at_radius(1.25 * out))
        return Window.around(SKY, legs, [(0, 0.9 * out), *more], margin=0.55)

    def body(self) -> Array:
        return self.lens(self.state()[0])

    def fly(self, start: float, end: float, seconds: float) -> None:
        self.t.run((end - start) / seconds, start=start, until=end)

    def path(self, width: float) -> Part:
        view = self.lens.window
        return self.draw.line(
            view(self.orbit.path(12 / view.scale)), "hyperbola", width, within=OPEN_SKY, name="path"
        )

    def trail(self, view: Window) -> Part:
        path = self.orbit.path(14 / view.scale, 161)
        return self.draw.line(lambda: view(flown(self.orbit, path, self.t())), "hyperbola", within=view.box)

    def velocity(self) -> list[Part]:
        def arrow() -> Array:
            return self.pace * self.state()[1]

        return [
            self.draw.vector(self.body, arrow, "velocity", name="velocity"),
            self.draw.label(
                "$vec(v)$", lambda: self.body() + 0.7 * arrow(), lambda: -normal(arrow()), "velocity"
            ),
        ]

    def force(self, length: float, radius: float) -> list[Part]:
        """The Sun's pull, drawn `length` long at that distance."""

        def pull() -> Array:
            return self.orbit.acceleration(self.t()) * length * radius**2 / self.orbit.gm

        return [
            self.draw.vector(self.body, pull, "force", name="force"),
            self.draw.label("$vec(F)$", lambda: self.body() + pull() / 2, lambda: normal(pull()), "force"),
        ]

    def stamps(self) -> Part:
        """The velocities that it has had at regular intervals."""
        times = np.linspace(self.entry, self.exit, 11)[:-1]
        places, speeds = self.orbit.state(times)
        return self.draw.vector(
            lambda: self.near(places[times < self.t()]),
            lambda: self.pace * speeds[times < self.t()],
            "velocity",
            4,
            opacity=0.4,
            layer=GUIDE,
        )

    def lever(self) -> tuple[list[Part], list[Part]]:
        """The lever arm of the velocity, and the rectangle built on the two."""
        draw, state, o = self.draw, self.state, self.near((0, 0))

        def sheet() -> Array:
            end, step = self.near(foot(*state())), self.pace * state()[1]
            return np.array([o, end, end + step, o + step, o])

        return [
            draw.line(lambda: [self.body(), sheet()[1]], "velocity", THIN, dashed=True),
            draw.line(lambda: sheet()[:2], "accent", name="lever arm"),
            draw.label(
                "$d$",
                lambda: 0.4 * o + 0.6 * sheet()[1],
                lambda: -state()[1],
                "accent",
                gap=0.12,
                halo=self.skims,
            ),
        ], [
            draw.fill(sheet, "momentum", 0.42, name="rectangle"),
            draw.line(lambda: sheet()[1:3], "velocity", MEDIUM),
        ]

    def line_of_approach(self, b: Moving[float] = 1.0) -> list[Part]:
        """Δ and b, if the view holds them."""
        draw, view = self.draw, self.lens.window
        if view((0, -1))[1] < SKY[1] + 0.3:
            return []
        x = view.x[0] + 2.4 / view.scale
        return [
            draw.guide(
                derive(lambda y: view([(view.x[0], -y), (view.x[1], -y)]), b),
                "muted",
                name="line of approach",
            ),
            draw.guide(view([(x, 0), (0, 0)]), "faint"),
            *draw.dimension(
                view((x, 0)), derive(lambda y: view((x, -y)), b), "$b_impact$", side=-1, halo=True
            ),
        ]

    def aimed_path(self, orbit: KeplerOrbit) -> Array:
        """A path on the screen, which ends at the Sun's surface if it meets it."""
        surface, reach = self.rock.surface, max(11 / self.lens.scale, 2 * orbit.periapsis)
        if orbit.periapsis >= surface * (1 - 1e-6):
            return self.lens(orbit.path(reach, 121))
        start, end = (orbit.time_at_radius(r, inbound=True) for r in (reach, surface))
        return self.lens(orbit.arc(start, end))

    def ghost(self, b: float, aim: Dial) -> Part:
        """The path for an impact parameter b, which stays once `aim`, the logarithm of b, has passed it."""
        orbit, passed = self.rock.aimed(b), math.log(b) + 1e-9
        return self.draw.line(
            lambda: self.aimed_path(orbit),
            "hyperbola",
            THIN,
            within=OPEN_SKY,
            opacity=lambda: 0.55 * (aim() <= passed),
            layer=GUIDE,
        )

    def target(self, centre: Array, radius: float, aim: Dial) -> list[Part]:
        """Seen from the meteorite: the Sun, the disc of all the aims that hit it, and the present aim."""
        draw, scale = self.draw, radius / self.rock.grazing

        def spot() -> Array:
            return centre + polar(scale * math.exp(aim()), math.pi)

        return [
            draw.fill(arc(centre, radius), "hyperbola", 0.16, name="target"),
            draw.line(arc(centre, radius), "hyperbola", THIN),
            draw.dot(centre, "sun", max(scale * self.rock.surface, 0.008), name="sun face on"),
            draw.label(
                draw.context.text("sun"),
                centre,
                "S",
                "sun",
                size=SMALL,
                gap=0.12 + scale * self.rock.surface,
                opacity=float(self.rock.grazing > 3 * self.rock.surface),
            ),
            draw.line(lambda: [centre, spot()], "ink", THIN),
            draw.dot(spot, radius=0.08, name="aim"),
            draw.label("$b_impact$", lambda: (centre + spot()) / 2, "N", gap=0.1),
            draw.label(draw.context.text("face_on"), centre - (0, radius), "S", "hyperbola", size=SMALL),
        ]

    def sun_radius(self) -> float:
        """Enlarged at first, but never so far as to touch the path."""
        symbol = min(0.24, max(0.05, 0.42 * self.orbit.periapsis * self.lens.scale)) * self.enlarged()
        return max(self.rock.surface * self.lens.scale, symbol, 0.025)
