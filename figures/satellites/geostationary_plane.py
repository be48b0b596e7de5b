"""Three circles for a satellite that is to stay above one place. Only the equatorial one will do."""

import math

import numpy as np

from course.drawing.globe import Globe, parallel
from course.geometry import Array, Perspective, bearing, unit
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.earth import earth, round_earth, satellite, spin
from figures.kit.labels import SMALL
from figures.kit.strokes import THIN
from physics.satellites import inclined_orbit

SIZE = (16, 7.4)
STEPS = ("parallel", "tilted", "equatorial")
RADIUS = 2.6  # of the orbit, in Earth radii: not to scale
GLOBE = Globe(Perspective(-90, 17), math.radians(-80))


class Parameters(Bounded):
    latitude: float = parameter(35, -90, 90, "Latitude of the first circle and tilt of the second", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    angle = math.radians(p.latitude)
    node = -math.pi / 2 - 0.45 * math.sin(angle) ** 6  # so that a polar orbit is not seen edge on
    tilted = inclined_orbit(1.0, RADIUS, angle, node, math.pi / 2)
    equator = parallel(0, RADIUS)
    cases = [
        ("parallel", parallel(angle, RADIUS), "free"),
        ("tilted", tilted.position(np.linspace(0, tilted.period, 181)), "orbit"),
        ("equatorial", equator, "circle"),
    ]
    reach = max(abs(GLOBE.view(path)[:, 1]).max() for _, path, _ in cases)
    top = max(2.68, reach + 0.7)
    for index, (name, path, role) in enumerate(cases):
        sheet.step(name)
        verdict = name if angle else "equatorial"  # at latitude 0, the three circles are one
        left, right = index / 3, (index + 1) / 3
        space = sheet.space(
            [(-2.8, -max(2, reach + 0.3)), (2.9, top + 0.2)], box=(left, 0.24, right, 0.93), margin=2
        )
        planet(space, top)
        if name == "tilted":
            round_earth(space, GLOBE, equator, "faint", THIN, hidden=False)
        circle(space, path, role, name)
        here = GLOBE.view(path[0])
        space.line([(0, 0), here], "muted", THIN, dashed=True)
        satellite(space, here, bearing(here) + math.pi / 2)
        words = sheet.plain((left, 0, right, 1))
        words.label(sheet.text(name), (0.5, 0.96), role=role)
        if name == "parallel":
            centre = GLOBE.view((0, 0, path[0, 2]))
            space.dot(centre, "$H$", (-1, math.copysign(0.4, angle)), role, radius=1.6)
            space.line([centre, here], role, THIN, dashed=True)
        with sheet.answer():
            space.vector(here, -1.15 * unit(here), "force", name=f"{name} force")
            space.label(
                "$vec(F)$", here - 0.95 * unit(here), "NW" if name == "tilted" else "SE", "force", gap=2
            )
            words.label(sheet.text(f"{verdict}_verdict"), (0.5, 0.2), role=role)
            why = sheet.text(f"{verdict}_why")
            words.label(why, (0.5, 0.15), "S", gap=0, size=SMALL, wrap=134, align="center", pinned=True)
        for height in (0.18, 0.11, 0.04):
            words.blank("", (0.5, height), length=128)


def planet(space: Panel, top: float) -> None:
    earth(space, globe=GLOBE, pale=0.55, grid=False)
    round_earth(space, GLOBE, parallel(0), "muted", THIN, hidden=False)
    round_earth(space, GLOBE, np.linspace((0, 0, min(-1.9, 0.8 - top)), (0, 0, top + 0.32), 30), "ink", THIN)
    spin(space, GLOBE, top, 0.42, "$omega$")
    space.dot((0, 0), "$O$", "W", radius=1.7)


def circle(space: Panel, path: Array, role: str, name: str) -> None:
    """An orbit and its disc, whose far half passes behind the globe."""
    if np.ptp(path[:, 0]) < 0.1:  # above a pole, a parallel is a point
        return
    space.fill(GLOBE.view(path), role, 0.11, name=f"{name} plane", plain=True)
    round_earth(space, GLOBE, path, space.context.colour(role), 1.2, name=name)
    space.line(
        GLOBE.view(path[(115 if name == "parallel" else 146) :][:10]),
        space.context.colour(role),
        1.2,
        arrows=[0.5],
    )
