"""For n = -2 the force grows as the distance, and the path is an ellipse centred on the centre of force."""

import numpy as np

from course.examples.power_laws import swinging
from figures.kit import Bounded, Sheet, parameter
from figures.kit.power_laws import CENTRE, corner_note

SIZE = (8, 5.8)


class Parameters(Bounded):
    ratio: float = parameter(1.7, 1.3, 2.2, "Greatest distance over least: the ratio of the two axes")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = swinging(-2.0, p.ratio)
    (inner, outer), period = orbit.turning_points, 2 * orbit.radial_period
    path = orbit.arc(0, period, 361)
    space = sheet.space(path, margin=15)
    corner_note(space, "$n = -2$")
    space.guide((-outer, 0), CENTRE)
    space.guide((0, -inner), CENTRE)
    space.dot(CENTRE, "$O$", "SW", radius=2.8, name="centre")
    times = period * (np.arange(12) + 0.5) / 12
    places = orbit.position(times)
    for place in places:
        space.dot(place, radius=1.8, name="body")
    space.label("$M$", places[1], "NE", gap=4)
    space.vector(places[1], 0.42 * orbit.state(times[1])[1], "velocity", "$vec(v)$", "N", name="velocity")

    with sheet.answer():
        space.line(path, "orbit", arrows=[0.335, 0.835], name="path")
        for index, (place, force) in enumerate(zip(places, orbit.acceleration(times), strict=True)):
            space.vector(place, 0.38 * force, "force", "$vec(F)$" * (index == 1), width=1.1, name="force")
        for tip, name, side in (((outer, 0), "$r_max$", "right"), ((0, inner), "$r_min$", "left")):
            space.vector(CENTRE, tip, "accent", width=0.8, name="radius")
            space.label_along(name, [CENTRE, tip], 0.35, side, "accent")
