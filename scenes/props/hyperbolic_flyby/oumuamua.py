"""ʻOumuamua among the inner planets in 2017, in perspective."""

import math

import numpy as np

from course.geometry import Array, Box, Perspective, Window, bearing
from course.typesetting.markup import quantity
from physics.bodies import EARTH, MERCURY, OUMUAMUA, OUMUAMUA_PERIHELION, VENUS, Orbiter
from physics.constants import AU, DAY
from scenes.kit.diagram import Diagram
from scenes.kit.flight import flown, sun, tail
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.screen import GUIDE, LINE, SMALL, THIN


class Visit:
    """The view faces the hyperbola, which keeps its true shape. `t` is in days from perihelion."""

    def __init__(self, draw: Diagram, t: Clock, box: Box) -> None:
        self.draw, self.t = draw, t
        self.orbit = orbit = OUMUAMUA.orbit(AU, DAY, flat=False)
        eye = -np.cross(*orbit.axes)
        self._camera = Perspective(math.degrees(bearing(eye)), math.degrees(math.asin(eye[2])))
        plane = 1.3 * EARTH.orbit(AU, DAY, flat=False).path(n=121)
        self.start, self.end = orbit.time_at_radius(1.5, inbound=True), orbit.time_at_radius(1.72)
        ends = orbit.position([self.start, self.end])
        self._window = Window.around(box, self._camera(plane), self._camera(ends), margin=0.15)
        centre = self.view(np.zeros(3))
        self.system = [
            draw.fill(self.view(plane), "earth", 0.1, name="ecliptic"),
            *sun(draw, lambda: centre, lambda: 0.12),
            *self._planet(MERCURY, "moon", 0.05),
            *self._planet(VENUS, "venus", 0.07),
            *self._planet(EARTH, "earth", 0.09),
        ]
        path = orbit.arc(self.start, self.end, 161)
        posts = np.arange(-60.0, 65.0, 2.5)
        posts = posts[(posts > self.start) & (posts < self.end)]
        tops = orbit.position(posts)
        stems = np.stack([self.view(tops), self.view(tops * (1, 1, 0)), np.full((len(tops), 2), np.nan)], 1)

        def trace(above: bool) -> Array:
            done = flown(orbit, path, t())
            kept = (done[:, 2] > 0) == above
            kept[1:] |= kept[:-1]
            return np.where(kept[:, None], self.view(done), np.nan)

        def streak() -> Array:
            return tail(lambda times: self.view(orbit.position(times)), t(), 6.0, 0.1)

        self.visitor = [
            draw.line(
                lambda: stems[posts <= t()].reshape(-1, 2), "hyperbola", THIN, opacity=0.3, layer=GUIDE
            ),
            draw.line(lambda: trace(True), "hyperbola", layer=LINE + 0.6, name="above"),
            draw.line(lambda: trace(False), "hyperbola", opacity=0.55, layer=0.5, name="below"),
            draw.fill(streak, "ink", 0.4, layer=LINE + 0.7, name="streak"),
            draw.dot(lambda: self.view(orbit.position(t())), radius=0.1, name="visitor"),
        ]
        nearest = self.view(orbit.position(0.0))
        self.closest = [
            draw.line([centre, nearest], "accent", layer=LINE + 0.4, name="closest"),
            draw.label("$r_min$", nearest, nearest - centre, "accent", size=SMALL, halo=True),
        ]

    def facts(self) -> list[str]:
        """v0, b, r_min, Mercury's distance and the deflection, as markup."""
        orbit, au = self.orbit, self.draw.context.text("au")
        return [
            f"$tint(velocity, v_0 = {quantity(orbit.speed_at_infinity * AU / DAY / 1e3, 'km/s')})$",
            f"$b_impact = {quantity(orbit.semi_minor_axis, au, 2)}$",
            f"$tint(accent, r_min = {quantity(orbit.periapsis, au, 2)})$",
            self.draw.context.text("mercury_at", a=quantity(MERCURY.semi_major_axis / AU, au, 2)),
            f"$tint(accent, D_turn = {quantity(math.degrees(orbit.deflection), '°')})$",
        ]

    def view(self, space: Array) -> Array:
        return self._window(self._camera(space))

    def _planet(self, planet: Orbiter, role: str, radius: float) -> list[Part]:
        draw, orbit = self.draw, planet.orbit(AU, DAY, flat=False)

        def place() -> Array:
            return self.view(orbit.position(self.t() + OUMUAMUA_PERIHELION / DAY))

        ours = planet is EARTH
        parts = [
            draw.line(self.view(orbit.path(n=121)), role if ours else "faint", THIN + ours, layer=GUIDE),
            draw.dot(place, role, radius, name=planet.name),
        ]
        side = {EARTH: "SW", MERCURY: "N"}.get(planet)
        if side:
            parts.append(draw.label(draw.context.text(planet.name), place, side, role, size=SMALL))
        return parts
