"""Newton's cannon: one horizontal shot at rising speeds."""

from course.drawing.globe import Globe
from course.geometry import Perspective
from course.values import worked
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.earth import earth
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics.satellites import cannon, escape_speed

SIZE = (16, 8.6)
STEPS = ("cannon", "falls", "circle", "ellipse", "parabola", "hyperbola")
GROUND = 0.82  # the summit is at 1, where the circular speed is 1
DEEPEST = 4.2  # a longer ellipse runs off the page, so that the Earth stays in sight


class Parameters(Bounded):
    ellipse: float = parameter(1.18, 1.005, 1.41, "Speed of the elliptic shot, over the circular speed")
    hyperbola: float = parameter(1.62, 1.42, 10, "Speed of the hyperbolic shot, over the circular speed")


def draw(sheet: Sheet, p: Parameters) -> None:
    speeds = {"circle": 1, "ellipse": p.ellipse, "parabola": escape_speed(1, 1.0), "hyperbola": p.hyperbola}
    orbits = {kind: cannon(1, GROUND, 1 - GROUND, speed)[0] for kind, speed in speeds.items()}
    depth = min(max(2.3, orbits["ellipse"].apoapsis), DEEPEST) + 0.05
    left, top = -0.2 - min(orbits["ellipse"].path()[:, 0].max(), 4.5), 1.15 + 0.1 * depth
    left = min(left, -1.75)
    space = sheet.space([(left, -depth), (left + 1.86 * (top + depth), top)], margin=2)
    hand_out(sheet, "cosmic.gravity", "cosmic.radius")
    _cannon(sheet, space)

    sheet.step("falls")
    for speed in (0.55, 0.82, 0.92):
        shot, landing = cannon(1, GROUND, 1 - GROUND, speed)
        space.line(shot.arc(0, landing), "capture", MEDIUM, name="fall")
        space.dot(shot.position(landing), role="capture", radius=1.6, name="impact")
    inland = 0.55 * shot.position(landing) + (0, 0.2)
    space.label(sheet.text("falls"), inland, role="capture", wrap=34, align="center", leader=True, blank=True)

    for kind, orbit in orbits.items():
        sheet.step(kind)
        path = orbit.arc(0, orbit.period, 721) if orbit.bound else orbit.arc(0, 30, 241)
        space.line(path, kind, arrows=[0.3, 0.75] if orbit.bound else [0.45], name=kind)
        text = sheet.text(f"on_{kind}")
        if kind == "circle" and orbits["ellipse"].apoapsis > 1.7:
            space.label(text, (0, -1), "S", kind, gap=5, blank=True)
        elif kind == "circle":
            space.label(text, (0.8, -0.6), role=kind, leader=True, blank=True)
        elif kind == "ellipse" and orbit.apoapsis < depth:
            space.label(
                text, (0, -orbit.apoapsis), "N" if orbit.apoapsis > 2 else "S", kind, gap=14, blank=True
            )
        else:
            at, side = {"ellipse": (0.7, "right"), "parabola": (0.85, "right")}.get(kind, (0.55, "left"))
            if kind == "hyperbola" and p.hyperbola > 2:
                at, side = 0.7, "right"
            space.label_along(text, path[:361], at, side, kind, blank=True)

    corner, drop = sheet.plain(), 0.3 * (p.hyperbola > 3.5)  # a fast shot crosses the top corner
    for y, name, role, key in (
        (0.94, "low-orbit-speed", "circle", "first"),
        (0.84, "escape-speed", "parabola", "second"),
    ):
        sheet.step(role)
        value = worked(sheet.context, name)
        sheet.bind(**{role: value.math_in("km/s")})
        corner.note(sheet.text(key), (0.99, y - drop), "W", role, size=10.5, blank=f"${value.symbol} =$")


def _cannon(sheet: Sheet, space: Panel) -> None:
    """The globe shows the Pacific, where there is room to write."""
    earth(space, (0, 0), GROUND, Globe(Perspective(-165, 0)), pale=0.7, grid=False)
    mountain = [(-0.17, 0.79), (-0.08, 0.91), (-0.05, 0.9), (0, 1), (0.07, 0.88), (0.15, 0.79)]
    space.fill(mountain, "rock", 0.55, layer=2.4)
    space.dot((0, 0), "$O$", "W")
    space.dimension((0, 0), (0, -GROUND), "$R_Earth$", side="right")
    space.dimension((0, GROUND), (0, 1), "", name="h")
    space.label("$h$", (0, GROUND), "S", gap=2)
    space.dot((0, 1), radius=1.6)
    space.vector((0, 1), (0.75, 0), "velocity", "$vec(v)$", "NE")
    space.label(sheet.text("mountain"), (-0.05, 1.06), "NW", "muted", size=SMALL, italic=True)
