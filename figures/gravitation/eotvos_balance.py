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

SIZE, PROJECTED_SIZE = (16, 13.4), (16, 16.8)
STEPS = ("earth", "forces", "resultants", "balance", "torque", "turn")
HALF = 0.5
SLIDES = [(0, HALF, 1, 1), (0, 0, 1, HALF)]
VIEW = Perspective(-62, 22)  # x is east, y north, and z runs up the fibre
EAST, NORTH = np.eye(3)[:2]
BEAM, TOP = 0.4, 1.45  # heights of the beam and the fibre's head above the masses
ARMS = np.array([-1.25, 1.25])  # equal, as the two gravitational masses are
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

    # As in the proof, local vectors are (north, up), and up is along the Earth's radius.
    local = np.column_stack([polar(1, latitude + math.pi / 2), polar(1, latitude)])
    forces = np.array([[each.weight, each.inertial] for each in bodies]) @ local
    in_the_meridian(sheet, forces, "suppose" if p.excess else "equal")

    pushes = forces[:, 1, 0] * min(8.0, 0.8 / max(abs(forces[0, 1, 0]), TINY))
    balance(sheet, pushes)
    sheet.step("balance")
    words = sheet.plain((0.5, 0, 1, HALF))
    aside(words, sheet.text("above"), (0.6, 0.04))
    for way, key in (((0, 0.1), "north"), ((0.07, 0), "east")):
        words.vector((0.06, 0.44), way, "muted", width=0.8, name=key)
        words.label(sheet.text(key), np.add((0.06, 0.44), way), way, "muted", size=SMALL, italic=True)
    from_above(sheet, pushes, turned=False)
    from_above(sheet, pushes, turned=True)
    if abs(ARMS @ pushes) > TINY:
        with sheet.answer():
            sheet.plain().note(sheet.text("observed"), (0.25, 0.02))
            sheet.step("torque")
            sheet.plain().note(sheet.text("supposed"), (0.25, 0.48 if sheet.projected else 0.46))


def aside(panel: Panel, text: str, at: tuple[float, float]) -> None:
    panel.note(text, at, role="muted", size=SMALL, italic=True)


def on_earth(sheet: Sheet, latitude: float, forces: PlumbLine) -> None:
    """Where the two forces come from, in the plane of the meridian."""
    o, place, globe = (0, 0), polar(1, latitude), Globe(Perspective(-70, 0))
    space = sheet.space([(-1, -1.1), (1.3, 1.45)], box=(0, 0.6, 0.35, 1), margin=3, follow=True)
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
    sheet.plain().note(law, (0.17, 0.575), role="centrifugal", blank="$F_i =$")
    with sheet.step("resultants"):
        law = f"$F_s = F_i {'sin lambda' if latitude >= 0 else 'abs(sin lambda)'}$"
        heading = sheet.text("southwards" if latitude >= 0 else "northwards")
        sheet.plain().note(f"{law}, {heading}", (0.17, 0.53), role="accent", blank="$F_s =$")


def in_the_meridian(sheet: Sheet, forces: Array, hypothesis: str) -> None:
    """The two forces on each body, their sum and its horizontal part, seen from the east and to one scale."""
    sheet.step("forces")
    words, o = sheet.plain(), np.zeros(2)
    words.label(sheet.text(hypothesis), (0.68, 0.975))
    aside(words, sheet.text("meridian"), (0.68, 0.553))
    aside(words, sheet.text("exaggerated"), (0.68, 0.523))
    cloud = np.vstack([o, *forces, (-0.55, 0.15), (0.55, 0.15)])
    for k, ((weight, inertial), left) in enumerate(zip(forces, (0.35, 0.675), strict=True), 1):
        sheet.step("forces")
        space = sheet.space(cloud, box=(left, 0.57, left + 0.325, 0.95), margin=9)
        total, free = weight + inertial, -1 if inertial[0] > TINY else 1  # the side that no arrow takes
        space.guide((-0.6, 0), (0.6, 0))
        space.ball(o, 5 / space.window.scale, ROLES[k - 1], layer=5, name="mass")
        space.label(f"${k}$", o, (free, 1), gap=7)
        space.vector(o, weight, "force", name="weight")
        space.label(f"$m_(g {k}) thin vec(G_field)$", 0.6 * weight, (free, 0), "force", gap=4)
        if math.hypot(*inertial) > TINY:
            space.vector(o, inertial, "centrifugal", f"$vec(F)_(i {k})$", (free, 0.3), name="inertial")
        sheet.step("resultants")
        with sheet.answer():
            space.line([weight, total, inertial], "faint", THIN, layer=1.5)
            space.vector(o, total, "ink", width=0.9, name="total")
            space.label(f"$vec(R)_{k}$", total, (-free, -0.5))
            if abs(total[0]) > TINY:
                space.vector(o, (total[0], 0), "accent", width=1.8, layer=4.2, name="push")
                space.label(f"$vec(F)_(s {k})$", (total[0], 0), (-free, -0.9), "accent")


def balance(sheet: Sheet, pushes: Array) -> None:
    """The fibre under its head, its mirror, and the beam with its two bodies."""
    sheet.step("balance")
    west, east = ends = ARMS[:, None] * EAST
    pushed = [end + way * 0.8 * NORTH for end in ends for way in (0, np.sign(pushes[0]))]
    space = sheet.space(VIEW([*pushed, (TOP + 0.1) * UP]), box=(0, 0.07, 0.5, 0.47), margin=14)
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
    space.label(sheet.text("beam"), VIEW(0.1 * west + BEAM * UP), (-0.5, -1), size=SMALL, gap=7)
    for k, (end, role) in enumerate(zip(ends, ROLES, strict=True), 1):
        space.ball(VIEW(end), 0.09, role, layer=5)
        space.label(f"${k}$", VIEW(end), "NW" if k == 1 else "SE", gap=8)

    sheet.step("torque")
    law = "$Gamma approx ell (F_s1 - F_s2)$"
    sheet.plain().note(law, (0.25, 0.065), role="accent", blank="$Gamma approx$")
    with sheet.answer():
        for k, (end, push) in enumerate(zip(ends, pushes, strict=True), 1):
            if abs(push) > TINY:
                tip = arrow(space, VIEW, end, push * NORTH, "accent", "side push", 1.8)
                space.label(f"$vec(F)_(s {k})$", tip, (0.3, -1), "accent")
        if abs(torque := ARMS @ pushes) > TINY:
            turn = arc((0, 0), 0.32, 2.3, 6.1)[:: 1 if torque > 0 else -1]
            twist = VIEW((BEAM + 0.65) * UP + lifted(turn))
            space.line(twist, "accent", 1.2, arrows=[0.96])
            space.label(sheet.text("torque"), twist[twist[:, 0].argmin()], "W", "accent", size=SMALL)


def from_above(sheet: Sheet, pushes: Array, *, turned: bool) -> None:
    """Half a turn of the apparatus swaps the two bodies, and so reverses the torque."""
    sheet.step("turn" if turned else "balance")
    arms, o, floor = -ARMS if turned else ARMS, (0, 0), 0.04 if turned else 0.265
    way = 1 if pushes[0] > TINY else -1  # of the pushes: north or south
    space = sheet.space(
        [(-1.6, -0.45 * way), (1.6, 0.85 * way)], box=(0.6, floor, 1, floor + 0.215), margin=2
    )
    space.line([(arms[0], 0), (arms[1], 0)], "muted", 3.2)
    space.dot(o)
    for k, (arm, role) in enumerate(zip(arms, ROLES, strict=True), 1):
        space.ball((arm, 0), 0.09, role, layer=5)
        space.label(f"${k}$", (arm, 0), (arm, 0), gap=8)
    if turned:
        space.label(sheet.text("turned"), o, (0, -way), gap=7, size=SMALL)
    else:
        for arm in arms:
            space.dimension(
                (0, -0.22 * way), (arm, -0.22 * way), "$ell$", side="left" if arm * way < 0 else "right"
            )
        sheet.step("torque")

    with sheet.answer():
        for k, (arm, push) in enumerate(zip(arms, pushes, strict=True), 1):
            if abs(push) > TINY:
                space.vector((arm, 0), (0, push), "accent", width=1.8, name="top push")
                space.label(
                    f"$vec(F)_(s {k})$", (arm, way * max(0.36, 0.6 * abs(push))), (arm, 0), "accent", gap=5
                )
        if abs(torque := arms @ pushes) > TINY:
            curve = (way * arc(o, 0.42, 0.45, math.pi - 0.45))[:: 1 if torque > 0 else -1]
            space.line(curve, "accent", 1.2, arrows=[0.92], name="twist")
        else:
            space.note(sheet.text("still"), (0, 0.4 * way), role="accent")
