"""Newton's cannon: one horizontal shot at rising speeds."""

from course.drawing.globe import Globe
from course.geometry import Perspective, along, clip_line
from course.values import worked
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.conics import overview
from figures.kit.earth import earth
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics import KeplerOrbit
from physics.satellites import cannon, escape_speed

SIZE = (16, 8.6)
STEPS = ("cannon", "falls", "circle", "ellipse", "parabola", "hyperbola")
GROUND = 0.82  # the summit is at 1, where the circular speed is 1
DEEPEST = 4.2  # a longer ellipse is seen near the Earth, and whole beside it
BLANK = 80  # pt
# For students: the fraction of each path at which its blank points, and from which side.
POINTERS = {"circle": (0.52, "S"), "ellipse": (0.38, "SE"), "parabola": (0.8, "E"), "hyperbola": (0.55, "E")}


class Parameters(Bounded):
    ellipse: float = parameter(1.18, 1.005, 1.41, "Speed of the elliptic shot, over the circular speed")
    hyperbola: float = parameter(1.62, 1.42, 10, "Speed of the hyperbolic shot, over the circular speed")


def draw(sheet: Sheet, p: Parameters) -> None:
    speeds = {"circle": 1, "ellipse": p.ellipse, "parabola": escape_speed(1, 1.0), "hyperbola": p.hyperbola}
    orbits = {kind: cannon(1, GROUND, 1 - GROUND, speed)[0] for kind, speed in speeds.items()}
    ellipse = orbits["ellipse"]
    whole = ellipse.apoapsis <= DEEPEST
    depth = (max(2.3, ellipse.apoapsis) if whole else 3.0) + 0.05
    outline, top = ellipse.path(n=721), 1.15 + 0.1 * depth
    left, edge = (min(outline[:, 0].min() - 0.2, -1.75), 0) if whole else (-1.75, 0.16)
    frame = [(left, -depth), (left + 1.86 * (1 - edge) * (top + depth), top)]
    space = sheet.space(frame, box=(edge, 0, 1, 1), margin=2)
    hand_out(sheet, "cosmic.gravity", "cosmic.radius")
    _cannon(sheet, space)

    sheet.step("falls")
    for speed in (0.55, 0.82, 0.92):
        shot, landing = cannon(1, GROUND, 1 - GROUND, speed)
        space.line(shot.arc(0, landing), "capture", MEDIUM, name="fall")
        space.dot(shot.position(landing), role="capture", radius=1.6, name="impact")
    with sheet.answer():
        inland = 0.55 * shot.position(landing) + (0, 0.2)
        space.label(sheet.text("falls"), inland, role="capture", wrap=34, align="center", leader=True)
    space.blank("", shot.position(0.76 * landing), "W", length=BLANK, tied=True)

    for kind, orbit in orbits.items():
        sheet.step(kind)
        path = orbit.arc(0, orbit.period, 721) if orbit.bound else orbit.arc(0, 30, 241)
        cut = orbit is ellipse and not whole
        path = outline if cut else path  # equal times are too coarse for it
        space.line(
            path, kind, arrows=[0.3, 0.75] if orbit.bound and not cut else [0.6 if cut else 0.45], name=kind
        )
        with sheet.answer():
            _name(space, sheet.text(f"on_{kind}"), kind, orbit, ellipse.apoapsis)
        seen = clip_line(space.window(path), space.window.box)[-1 if orbit is ellipse else 0]
        at, side = (0.93, "W") if cut else POINTERS[kind]
        space.blank("", space.window.data(along(seen, at)[0]), side, length=BLANK, tied=True)
    if not whole:
        sheet.step("ellipse")
        overview(sheet, space, outline, (0, 0, edge, 1))

    corner, drop = sheet.plain(), 0.3 * (p.hyperbola > 3.5)  # a fast shot crosses the top corner
    x, side = 0.99, "W"
    if not whole and p.hyperbola > 2:  # and a long ellipse takes the rest of that side
        x, side, drop = edge + 0.01, "E", 0.62
    for y, name, role, key in (
        (0.94, "low-orbit-speed", "circle", "first"),
        (0.84, "escape-speed", "parabola", "second"),
    ):
        sheet.step(role)
        value = worked(sheet.context, name)
        sheet.bind(**{role: value.math_in("km/s")})
        corner.note(sheet.text(key), (x, y - drop), side, role, size=10.5, blank=f"${value.symbol} =$")


def _name(space: Panel, text: str, kind: str, orbit: KeplerOrbit, apogee: float) -> None:
    """Beside a path, wherever the ellipse of that `apogee` leaves room."""
    if kind == "circle" and apogee > 1.7:
        space.label(text, (0, -1), "S", kind, gap=5)
    elif kind == "circle":
        space.label(text, (0.8, -0.6), role=kind, leader=True)
    elif kind == "ellipse" and apogee <= DEEPEST:
        space.label(text, (0, -apogee), "N" if apogee > 2 else "S", kind, gap=14)
    else:
        at, side = {"ellipse": (0.9, "right"), "parabola": (0.85, "right")}.get(kind, (0.55, "left"))
        if kind == "parabola" and apogee > DEEPEST:
            side = "left"
        if kind == "hyperbola" and orbit.eccentricity > 3:
            at, side = 0.7, "right"
        space.label_along(text, orbit.arc(0, min(30, orbit.period / 2), 241), at, side, kind)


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
