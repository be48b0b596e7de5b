"""Eötvös's balance: if inertial and gravitational mass were not in one ratio, its fibre would twist."""

import math

import numpy as np

from course.drawing.globe import Globe
from course.geometry import Array, Perspective, arc, polar
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.earth import earth, spin
from figures.kit.labels import SMALL
from figures.kit.solid import UP, arrow, lifted
from figures.kit.strokes import MEDIUM, THIN
from physics.mechanics import PlumbLine, plumb_line

SIZE = (16, 12)
STEPS = ("earth", "forces", "resultants", "balance", "torque")
SLIDES = [(0, 0.45, 1, 1), (0, 0, 1, 0.45)]
VIEW = Perspective(-62, 22)  # x is east, y north, and z runs up the fibre
EAST, NORTH = np.eye(3)[:2]
BEAM, TOP = 0.4, 1.45  # heights of the beam and the fibre's head above the masses
ROLES = ("rock", "moon")
TINY = 1e-6


class Parameters(Bounded):
    latitude: float = parameter(47.5, -90, 90, "Latitude of the laboratory; by default that of Budapest", "°")
    excess: float = parameter(0.33, 0, 0.9, "Exaggerated departure of each inertial mass from their mean")


def draw(sheet: Sheet, p: Parameters) -> None:
    latitude = math.radians(p.latitude)
    # Where g = R = 1, the Earth turns hugely too fast, but never so fast that a body would fly off.
    rotation = math.sqrt(min(0.7, 0.8 / (1 + p.excess) / max(math.cos(latitude), TINY)))
    mean, *bodies = (plumb_line(latitude, 1, 1, rotation, 1, 1 + k * p.excess) for k in (0, 1, -1))
    on_earth(sheet, latitude, mean)

    # The fibre hangs along the total force. Local vectors are (north, up).
    tilt = latitude + mean.deviation
    local = np.column_stack([polar(1, tilt + math.pi / 2), polar(1, tilt)])
    forces = np.array([[each.weight, each.inertial] for each in bodies]) @ local
    in_the_meridian(sheet, forces, "suppose" if p.excess else "equal")

    pushes, loads = forces.sum(axis=1).T
    arms = 2.5 * loads[::-1] / loads.sum() * (-1, 1)  # the beam is level
    pushes = pushes * min(4.0, 0.7 / max(abs(pushes[0]), TINY))
    balance(sheet, arms, pushes)
    from_above(sheet, arms, pushes)


def aside(panel: Panel, text: str, at: tuple[float, float]) -> None:
    panel.note(text, at, role="muted", size=SMALL, italic=True)


def on_earth(sheet: Sheet, latitude: float, forces: PlumbLine) -> None:
    """Where the two forces come from, in the plane of the meridian."""
    o, place, globe = (0, 0), polar(1, latitude), Globe(Perspective(-70, 0))
    space = sheet.space([(-1, -1.1), (1.3, 1.45)], box=(0, 0.54, 0.33, 1), margin=3, follow=True)
    earth(space, globe=globe, pale=0.65, grid=False, layer=1)
    space.guide((0, -1.12), (0, 1.42))
    spin(space, Globe(), 1.28, 0.2, "$Omega$")
    space.guide((1, 0), o, place, (0, place[1]))
    if latitude:
        space.angle(o, 0, latitude, "$lambda$", radius=15)
    space.dot(place, radius=2.3)
    with sheet.answer():
        space.vector(place, 0.62 * forces.weight, "force", width=1.5, name="earth weight")
        beside = polar(1, latitude + math.copysign(math.pi / 2, latitude))
        space.label("$m_g vec(G_field)$", 0.55 * place, beside, "force", gap=2)
        if forces.inertial[0] > TINY:
            space.vector(place, 0.62 * forces.inertial, "centrifugal", "$vec(F)_i$", "NE", width=1.5)
    law = "$F_i = m_i thin Omega^2 R_Earth cos lambda$"
    sheet.plain().note(law, (0.16, 0.5), role="centrifugal", blank="$F_i =$")


def in_the_meridian(sheet: Sheet, forces: Array, hypothesis: str) -> None:
    """The two forces on each body and their sum, seen from the east and to one scale."""
    sheet.step("forces")
    words, o = sheet.plain(), np.zeros(2)
    words.label(sheet.text(hypothesis), (0.68, 0.975))
    aside(words, sheet.text("meridian"), (0.68, 0.505))
    aside(words, sheet.text("exaggerated"), (0.68, 0.472))
    cloud = np.vstack([o, *forces, forces.sum(axis=1), (-0.4, 0.15), (0.4, 0.15)])
    for k, ((weight, inertial), left) in enumerate(zip(forces, (0.35, 0.675), strict=True), 1):
        sheet.step("forces")
        space = sheet.space(cloud, box=(left, 0.525, left + 0.325, 0.955), margin=14)
        total, floor = weight + inertial, cloud[:, 1].min()
        space.guide(o, (0, floor))
        space.ball(o, 5 / space.window.scale, ROLES[k - 1], layer=5, name="mass")
        space.label(f"${k}$", o, (math.copysign(0.7, weight[0]), 1), gap=7)
        outer = "left" if weight[0] >= 0 else "right"
        space.vector(o, weight, "force", f"$m_(g {k}) thin vec(G_field)$", outer, name="weight")
        if math.hypot(*inertial) > TINY:
            space.vector(o, inertial, "centrifugal", f"$vec(F)_(i {k})$", "N", name="inertial")
        sheet.step("resultants")
        with sheet.answer():
            space.line([weight, total, inertial], "faint", THIN, layer=1.5)
            space.vector(o, total, "ink", width=0.9, name="total")
            space.label(f"$vec(R)_{k}$", total, (total[0] * 5, -1))
            if abs(total[0]) > TINY:
                foot = np.array([0, total[1]])
                space.vector(foot, (total[0], 0), "accent", width=1.8, layer=4.2, name="push")
                space.label(f"$vec(f)_{k}$", foot, (-np.sign(total[0]), 0), "accent")


def balance(sheet: Sheet, arms: Array, pushes: Array) -> None:
    """The fibre under its head, its mirror, and the beam with its two bodies."""
    sheet.step("balance")
    west, east = ends = arms[:, None] * EAST
    reach = VIEW([west - 0.7 * NORTH, east + 0.7 * NORTH, east - 0.7 * NORTH, (TOP + 0.1) * UP])
    space = sheet.space(reach, box=(0, 0, 0.5, 0.44), margin=6)
    rim = lifted(arc((0, 0), 0.2))
    for height in np.linspace(TOP, TOP + 0.05, 6):
        role = "muted" if height < TOP + 0.05 else "faint"
        space.fill(VIEW(rim + height * UP), role, 1, layer=3.5, plain=True)
    space.line(VIEW([TOP * UP, BEAM * UP]), "ink", THIN, name="fibre")
    space.label(sheet.text("fibre"), VIEW((TOP - 0.22) * UP), "E", size=SMALL, gap=5)
    mirror = VIEW((BEAM + 0.28) * UP + arc((0, 0), 0.1) @ np.array([EAST, UP]))
    space.fill(mirror, "shade", 1, layer=3.5, plain=True)
    space.line(mirror, "muted", MEDIUM, layer=3.5)
    space.label(sheet.text("mirror"), mirror[0], "E", size=SMALL, gap=4)
    frame = VIEW([west, west + BEAM * UP, east + BEAM * UP, east])
    space.line(frame, "muted", 1.2, name="stems")
    space.line(frame[1:3], "muted", 3.2, name="beam")
    for k, (end, role) in enumerate(zip(ends, ROLES, strict=True), 1):
        space.ball(VIEW(end), 0.09, role, layer=5)
        space.label(f"${k}$", VIEW(end), "NW" if k == 1 else "SE", gap=8)
    if abs(pushes[0]) < TINY:
        return
    sheet.step("torque")
    with sheet.answer():
        for k, (end, push) in enumerate(zip(ends, pushes, strict=True), 1):
            tip = arrow(space, VIEW, end, push * NORTH, "accent", "side push", 1.8)
            space.label(f"$vec(f)_{k}$", tip, tip - VIEW(end), "accent")
        turn = arc((0, 0), 0.32, 2.6, 6.9)[:: 1 if pushes[0] < 0 else -1]
        twist = VIEW((BEAM + 0.65) * UP + lifted(turn))
        space.line(twist, "accent", 1.2, arrows=[0.95])
        space.label(sheet.text("torque"), twist[twist[:, 0].argmin()], "W", "accent", size=SMALL)


def from_above(sheet: Sheet, arms: Array, pushes: Array) -> None:
    sheet.step("balance")
    words, o = sheet.plain((0.52, 0, 1, 0.44)), (0, 0)
    aside(words, sheet.text("above"), (0.5, 0.04))
    space = sheet.space([(arms[0] - 0.4, -0.8), (arms[1] + 0.4, 0.8)], box=(0.52, 0.04, 1, 0.44))
    space.line([(arms[0], 0), (arms[1], 0)], "muted", 3.2)
    space.dot(o)
    for k, (arm, role) in enumerate(zip(arms, ROLES, strict=True), 1):
        space.ball((arm, 0), 0.09, role, layer=5)
        space.label(f"${k}$", (arm, 0), (arm, 0), gap=8)
    rose = np.array([0.08, 0.72] if pushes[0] < TINY else [0.08, 0.1])
    for way, key in (((0, 0.14), "north"), ((0.1, 0), "east")):
        words.vector(rose, way, "muted", width=0.8, name=key)
        words.label(sheet.text(key), rose + way, way, "muted", size=SMALL, italic=True)

    sheet.step("torque")
    with sheet.answer():
        if abs(pushes[0]) < TINY:
            space.note(sheet.text("still"), (arms.mean(), 0.4), role="accent")
            return
        for k, (arm, push) in enumerate(zip(arms, pushes, strict=True), 1):
            space.vector((arm, 0), (0, push), "accent", width=1.8, name="top push")
            text = f"$vec(f)_{k}$ {sheet.text('southwards' if push < 0 else 'northwards')}"
            space.label(text, (arm, push), (0, push), "accent", size=SMALL, gap=4)
        space.line(
            arc(o, 0.3, 0.4, 2.75)[:: 1 if pushes[0] < 0 else -1], "accent", 1.2, arrows=[0.92], name="twist"
        )
