"""Orbits of one shape and several sizes, which become one when each is measured in its own units."""

from course.geometry import Array, Window, bearing
from physics import KeplerOrbit
from physics.satellites import similar_orbit
from scenes.kit.diagram import Diagram
from scenes.kit.live import Clock, Dial
from scenes.kit.part import Part
from scenes.kit.screen import MEDIUM


def sibling(
    draw: Diagram, view: Window, model: KeplerOrbit, share: float, role: str, t: Clock, merged: Dial
) -> list[Part]:
    """The orbit with `share` of the model's period, and its body. `merged` grows it into the model."""
    orbit = similar_orbit(model, share)
    size, path = orbit.periapsis / model.periapsis, orbit.path(n=120)
    return [
        draw.line(lambda: view(path / size ** merged()), role, MEDIUM, name="sibling"),
        draw.dot(lambda: view(orbit.position(t()) / size ** merged()), role, 0.11),
    ]


def yardstick(draw: Diagram, start: tuple[float, float], share: float, role: str, merged: Dial) -> Part:
    """A bar for an orbit's unit, which is `share` of the model's until it is taken as 1."""
    x, y = start
    return draw.line(lambda: [(x, y), (x + 2.2 * share ** (1 - merged()), y)], role, 9, name="yardstick")


def coordinates(draw: Diagram, view: Window, place: Array) -> tuple[list[Part], list[Part]]:
    """The marks of a point's polar coordinates, and those that its Cartesian ones add."""
    centre, body, foot = view([(0, 0), place, (place[0], 0)])
    polar = [
        draw.guide(view([(0, 0), (1, 0)]), "muted"),
        draw.line([centre, body], "accent", MEDIUM),
        draw.label("$Y$", (centre + body) / 2, "NW", "accent"),
        *draw.angle(centre, 0.0, bearing(place), "$theta$", "accent", 0.7),
    ]
    cartesian = [
        draw.line([centre, foot, body], "orbit", MEDIUM),
        draw.label("$x$", (centre + foot) / 2, "S", "orbit"),
        draw.label("$y$", 0.6 * foot + 0.4 * body, "W", "orbit"),
    ]
    return polar, cartesian
