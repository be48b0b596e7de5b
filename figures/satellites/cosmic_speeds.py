"""Newton's cannon: one horizontal shot at rising speeds."""

from course.drawing.globe import Globe
from course.geometry import Perspective
from course.values import worked
from figures.kit import Bounded, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics.satellites import cannon, escape_speed

SIZE = (16, 9)
GROUND = 0.82  # the summit is at 1, where the circular speed is 1


class Parameters(Bounded):
    ellipse: float = parameter(1.18, 1.14, 1.21, "Speed of the elliptic shot, over the circular speed")
    hyperbola: float = parameter(1.62, 1.55, 1.7, "Speed of the hyperbolic shot, over the circular speed")


def draw(sheet: Sheet, p: Parameters) -> None:
    speeds = {"circle": 1, "ellipse": p.ellipse, "parabola": escape_speed(1, 1.0), "hyperbola": p.hyperbola}
    orbits = {kind: cannon(1, GROUND, 1 - GROUND, speed)[0] for kind, speed in speeds.items()}
    bottom = -max(2.3, orbits["ellipse"].apoapsis) - 0.05
    space = sheet.space([(-1.68, bottom), (4.9, 1.32)], margin=2)

    earth(space, (0, 0), GROUND, Globe(Perspective(-25, 15)), pale=0.6)
    mountain = [(-0.17, 0.79), (-0.08, 0.91), (-0.05, 0.9), (0, 1), (0.07, 0.88), (0.15, 0.79)]
    space.fill(mountain, "rock", 1, layer=2.4)
    space.dot((0, 0), "$O$", "W")
    space.dimension((0, 0), (0, -GROUND), "$R_Earth$", side="right")
    space.dot((0, 1), radius=2.4)
    space.vector((0, 1), (0.75, 0), "velocity", "$vec(v)$", "NE")
    space.label(sheet.text("mountain"), (-0.05, 1.06), "NW", "muted", size=SMALL, italic=True)

    for speed in (0.55, 0.82, 0.92):
        shot, landing = cannon(1, GROUND, 1 - GROUND, speed)
        space.line(shot.arc(0, landing), "capture", MEDIUM, name="fall")
        space.dot(shot.position(landing), role="capture", radius=1.6, name="impact")
    for kind, orbit in orbits.items():
        path = orbit.arc(0, orbit.period, 361) if orbit.bound else orbit.arc(0, 9, 241)
        space.line(path, kind, arrows=[0.3, 0.75] if orbit.bound else [0.45], name=kind)

    with sheet.answer():
        space.label(sheet.text("falls"), (0.44, 0.1), role="capture", wrap=34, align="center")
        space.label(sheet.text("on_circle"), (0, -1), "S", "circle", gap=5)
        space.label(sheet.text("on_ellipse"), (0, 0.36 - orbits["ellipse"].apoapsis), role="ellipse")
        space.label(sheet.text("on_parabola"), orbits["parabola"].position(5.1), "W", "parabola", gap=9)
        space.label(sheet.text("on_hyperbola"), orbits["hyperbola"].position(2.5), "NE", "hyperbola")
        for y, name, role in ((1.1, "low-orbit-speed", "circle"), (0.72, "escape-speed", "parabola")):
            value = worked(sheet.context, name)
            sheet.bind(**{role: value.math_in("km/s")})
            space.label(f"${value.equation} = {value.math_in('km/s')}$", (2.55, y), "E", role, size=10.5)
