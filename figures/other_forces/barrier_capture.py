"""States b and a.2: over the barrier or already behind it, the body spirals onto the centre."""

import numpy as np

from course.examples.power_laws import landscape, launched
from course.geometry import arc, bearing, polar
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.power_laws import BARRIER_EXPONENT, CENTRE, HIGH_ENERGY, LOW_ENERGY, law_note
from figures.kit.strokes import MEDIUM, THIN
from physics.vectors import rotate

SIZE, PROJECTED_SIZE = (8, 7.2), (11, 6.6)
STEPS = ("barrier", "over", "vectors", "behind")
HIDDEN = 0.025  # the distance within which the dot at the centre hides a path
LEFT = np.linspace(1, 0, 600) ** 3  # shares of a fall's duration still to go, dense at its fast end


class Parameters(Bounded):
    exponent: float = BARRIER_EXPONENT
    low_energy: float = LOW_ENERGY
    high_energy: float = HIGH_ENERGY


def draw(sheet: Sheet, p: Parameters) -> None:
    curve = landscape(p.exponent)
    farthest = curve.crossings(p.low_energy * curve.energy(1.0), (0.1, 1e3))[0]
    last = max(HIDDEN, 1e-6 ** (1 / p.exponent))  # a steep fall is straight from there on
    # Followed backwards from its end, a fall is spared the many small steps that reach the centre itself.
    over, behind = launched(p.exponent, p.high_energy, last), launched(p.exponent, p.low_energy, farthest)
    crossing = over.time_at_radius(1.0, inbound=True)
    turn = 2.0 - bearing(over.position(crossing))
    path = rotate(over.position(over.time_at_radius(3.0, inbound=True) * LEFT), turn)
    distance = np.hypot(*path.T)
    space = sheet.space(arc(CENTRE, 1.0), path[distance < 2], (1.85, 0), margin=10)
    law_note(space, f"$n = {p.exponent:g}$", "NW")
    space.dot(CENTRE, "$O$", "NE", radius=2.8, name="centre")
    space.line(arc(CENTRE, 1.0), "muted", THIN, dashed=True, name="summit")
    space.label(sheet.text("summit"), polar(1.0, 0.0), "E", "muted", italic=True, size=SMALL)

    sheet.step("over")
    far = distance > 1.3
    space.line(path[far], "capture", arrows=[0.7], name="approach", main=True)
    space.label_along(sheet.text("over"), path[far], 0.5, "right", "capture")
    with sheet.answer():
        space.line([*path[far.sum() - 1 :], CENTRE], "capture", arrows=[0.75], name="path", main=True)

    sheet.step("vectors")
    place, velocity, force = rotate([*over.state(crossing), over.acceleration(crossing)], turn)
    space.dot(place, "$M$", "N", name="body")
    with sheet.answer():
        space.vector(place, 0.6 * velocity, "velocity", "$vec(v)$", "right", width=1.5, name="velocity")
        space.vector(place, 0.45 * force, "force", "$vec(F)$", "left", name="force")

    sheet.step("behind")
    start = polar(farthest, -0.7)
    space.dot(start, role="capture", name="start")
    space.label(sheet.text("behind"), polar(1.0, -0.7), "E", "capture")
    space.line([CENTRE, start], "accent", MEDIUM, name="radius")
    space.label_along("$r_max$", [CENTRE, start], 0.55, "left", "accent")
    with sheet.answer():
        fall = behind.position(behind.time_at_radius(last, inbound=True) * (1 - LEFT))
        inside = [*rotate(fall, bearing(start)), CENTRE]
        space.line(inside, "capture", MEDIUM, arrows=[0.3], name="inner path", main=True)
