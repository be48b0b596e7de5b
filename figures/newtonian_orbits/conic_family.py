"""Conics of one focus and one periapsis: the parabola parts the closed ones from the open ones."""

import numpy as np

from course.geometry import Array
from figures.kit import Bounded, Sheet, parameter
from figures.kit.conics import locate, overview
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics import KeplerOrbit

SIZE = (8, 7.4)
STEPS = ("focus", "circle", "ellipse", "parabola", "hyperbola", "equation")
ANOMALY = 2.1  # of the point M, in radians
HEIGHT = 3.75  # where the open conics are cut, in periapses


class Parameters(Bounded):
    inner: float = parameter(0.5, 0.01, 0.98, "Eccentricity of the smaller ellipse")
    outer: float = parameter(0.7, 0.01, 0.98, "Eccentricity of the larger ellipse")
    widest: float = parameter(2.0, 1.01, 10, "Eccentricity of the wider hyperbola")


def draw(sheet: Sheet, p: Parameters) -> None:
    inner, outer = sorted((p.inner, p.outer))
    large = KeplerOrbit.from_periapsis(1.0, outer)
    whole = large.apoapsis < 9.5  # a longer ellipse is seen near its focus, and whole underneath
    zoom = max(1.0, large.apoapsis / 5.7) if whole else 1.15
    frame = zoom * np.array([(-6.3, -3.85), (2.5, 4.35)])
    space = sheet.space(frame, box=(0, 0 if whole else 0.17, 1, 1), margin=0)
    if not whole:
        with sheet.step("ellipse"):
            overview(sheet, space, large.path(), (0, 0, 1, 0.16))
    space.line([(space.window.x[0], 0), (2.2 * zoom, 0)], "muted", THIN, layer=1.5)
    space.dot((0, 0), "$O$", "SE", radius=2.6, name="focus")
    space.dot((1, 0), "$P$", "SE", name="periapsis")

    with sheet.step("equation"):
        locate(space, large.position(large.time_at_anomaly(ANOMALY)), "N", at=0.75, arc=7)
        chord = [(0, 0), (0, -large.semi_latus_rectum)]
        space.line(chord, "ink", 1.1, layer=4, name="latus")
        space.dot(chord[1], role="ellipse")
        space.label_along("$p$", chord, 0.35, "right")
        if whole:
            corner = space.offset((space.window.x[0], space.window.y[1]), 1, -3)
            space.note(sheet.text("shared"), corner, "SE", "muted", size=SMALL, italic=True)
        clear = (-4.6 * zoom, -3.25 * zoom) if whole else (-5.3 * zoom, -1.4 * zoom)
        space.note("$r = p/(1 + e cos theta)$", clear, blank="$r =$")

    for e in (0, inner, outer, 1, min(1.3, (1 + p.widest) / 2), p.widest):
        orbit = KeplerOrbit.from_periapsis(1.0, e)
        kind, path = orbit.kind, orbit.path(12 * zoom, n=721)
        path = path if orbit.bound else path[np.abs(path[:, 1]) <= HEIGHT * zoom]
        sheet.step(kind)
        space.line(path, kind, 1.2, arrows=[0.12] if orbit.bound else [0.92], name=kind)
        if orbit.bound:
            space.fill(path, kind if e == 0 else "orbit", 0.06)
            space.label_along(f"$e = {e:g}$", path, 0.9 if e else 0.95, "right", kind)
        else:
            side = "W" if e == 1 else "N" if e < p.widest else "E"
            space.label(f"$e = {e:g}$", path[-1], side, kind)

    def on_parabola(share: float) -> Array:
        """Its point at that share of the frame's height."""
        height, (x, y) = share * HEIGHT * zoom, KeplerOrbit.from_periapsis(1.0, 1.0).path(40 * zoom).T
        return np.array([np.interp(height, y, x), height])

    # For students: across its curve, and clear of the arrow on it.
    pointers: dict[str, tuple[Array, str]] = {
        "ellipse": (large.position(large.time_at_anomaly(-2.65)), "SW"),
        "parabola": (on_parabola(0.97), "SW"),
    }
    for kind, key, at, side in (
        ("circle", "circle", (-0.995, -0.1), "SW"),
        ("ellipse", "ellipses", large.position(large.time_at_anomaly(-2.6 if whole else -2.35)), "N"),
        ("parabola", "parabola", on_parabola(0.85 if whole else 0.96), "W" if whole else "SW"),
        ("hyperbola", "hyperbolas", path[len(path) // 40], "E"),
    ):
        sheet.step(kind)
        with sheet.answer():
            space.label(sheet.text(key), at, side, kind, tied=kind == "parabola" and not whole)
        at, side = pointers.get(kind, (at, side)) if whole else (at, side)
        space.blank("", at, side, length=38, tied=True)
