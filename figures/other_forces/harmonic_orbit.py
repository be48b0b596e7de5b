"""For n = -2 the force grows as the distance, and the path is an ellipse centred on the centre of force."""

from contextlib import nullcontext

import numpy as np

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import CENTRE, law_note

SIZE, PROJECTED_SIZE = (8, 6.4), (9.6, 6.4)
STEPS = ("body", "positions", "path", "forces", "radii")


class Parameters(Bounded):
    ratio: float = parameter(1.7, 1.02, 99, "Greatest distance over least: the ratio of the two axes")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(-2.0, p.ratio)
    (inner, outer), period = orbit.turning_points, 2 * orbit.radial_period
    path = orbit.arc(0, period, 361)
    space = sheet.space(path, margin=15)
    law_note(space, "$n = -2$")
    space.guide(*((x, 0) for x in space.window.x))
    space.guide((0, -inner - 0.1), (0, inner + 0.1))
    space.dot(CENTRE, "$O$", "SW", radius=2.8, name="centre")
    times = period * (np.arange(12) + 0.5) / 12
    places = orbit.position(times)
    space.label("$M$", places[1], "NE", gap=4)
    space.vector(places[1], 0.42 * orbit.state(times[1])[1], "velocity", "$vec(v)$", "N", name="velocity")
    for index, (place, force) in enumerate(zip(places, orbit.acceleration(times), strict=True)):
        named = index == 1
        sheet.step("body" if named else "positions")
        space.dot(place, radius=1.8, name="body")
        with sheet.step("body" if named else "forces"), nullcontext() if named else sheet.answer():
            space.vector(place, 0.38 * force, "force", "$vec(F)$" * named, width=1.1, name="force")

    with sheet.answer():
        sheet.step("path")
        space.line(path, "orbit", arrows=[0.335, 0.835], name="path")
        sheet.step("radii")
        for tip, name, side in (((outer, 0), "$r_max$", "right"), ((0, inner), "$r_min$", "left")):
            space.vector(CENTRE, tip, "accent", width=0.8, name="radius")
            space.label_along(name, [CENTRE, tip], 0.35, side, "accent")
    corner = space.offset((space.window.x[0], space.window.y[0]), 2, 2)
    with sheet.answer():
        space.note(sheet.text("centred"), corner, "NE", "orbit")
    space.blank(sheet.text("curve"), corner, "NE", length=140)
