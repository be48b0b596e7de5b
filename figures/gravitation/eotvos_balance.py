"""Eötvös's balance: if inertial and gravitational mass were not in one ratio, its fibre would twist."""

import math

import numpy as np

from course.drawing.globe import Globe
from course.geometry import Array, Perspective, arc, polar
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.earth import earth, spin
from figures.kit.labels import SMALL
from figures.kit.solid import UP, arrow, lifted, slab
from figures.kit.strokes import MEDIUM, THIN
from physics.mechanics import PlumbLine, plumb_line

SIZE = (16, 9)
VIEW = Perspective(-36, 18, 12)  # x is east, y north, and z runs up the fibre
EAST, NORTH = np.eye(3)[:2]
SPIN = math.sqrt(0.7)  # the Earth's rotation, hugely exaggerated, where g = R = 1
WEIGHT = 1.3  # its drawn length
HANG, BEAM, TOP = 1.22, 1.62, 2.42  # heights of the masses, the beam and the fibre's head


class Parameters(Bounded):
    latitude: float = parameter(47.5, 40, 55, "Latitude of the laboratory; by default that of Budapest", "°")
    excess: float = parameter(0.33, 0.25, 0.4, "Exaggerated departure of each inertial mass from their mean")


def draw(sheet: Sheet, p: Parameters) -> None:
    latitude = math.radians(p.latitude)
    mean, *masses = (plumb_line(latitude, 1, 1, SPIN, 1, 1 + k * p.excess) for k in (0, 1, -1))
    on_earth(sheet, latitude, mean)

    # The fibre hangs along the total force. Rows: the local directions of the meridian plane's two axes.
    tilt = latitude + mean.deviation
    local = WEIGHT * (np.outer(polar(1, tilt), UP) + np.outer(polar(1, tilt + math.pi / 2), NORTH))
    loads = np.array([-(each.weight + each.inertial) @ local @ UP for each in masses])
    arms = 2.5 * loads[::-1] / loads.sum() * (-1, 1)  # the beam is level

    floor = (-1.75, -0.85, 1.85, 0.85)
    corners = lifted([(x, y) for x in floor[::2] for y in floor[1::2]])
    space = sheet.space(VIEW(corners), VIEW([(TOP + 0.05) * UP]), box=(0.33, 0, 1, 1), margin=5)
    slab(space, VIEW, floor)
    suspension(sheet, space, arms)
    for k, (forces, arm, role) in enumerate(zip(masses, arms, ("rock", "moon"), strict=True), 1):
        at, foot = arm * EAST + HANG * UP, arm * EAST
        weight, inertial = forces.weight @ local, forces.inertial @ local
        total = weight + inertial
        space.fill(VIEW(foot + 0.075 * lifted(arc((0, 0), 1))), "ink", 0.12, name="shadow", plain=True)
        space.guide(*VIEW([at, foot]))
        space.ball(VIEW(at), 0.075 / (1 - float(VIEW.depth(at)) / VIEW.distance), role, layer=5, name="mass")
        space.label(f"${k}$", VIEW(at), "NE", gap=8)
        with sheet.answer():
            sides = VIEW([at + weight, at + total, at + inertial])
            space.fill([VIEW(at), *sides], role, 0.17, layer=1.5, name="meridian")
            space.line(sides, role, THIN, opacity=0.6, layer=1.5)
            tip = arrow(space, VIEW, at, weight, "force", "weight")
            space.label(f"$m_(g {k}) thin vec(g)$", (VIEW(at) + tip) / 2, "NE", "force")
            tip = arrow(space, VIEW, at, inertial, "centrifugal", "inertial")
            space.label(f"$vec(F)_(i {k})$", tip, "NW", "centrifugal")
            space.vector(VIEW(at), VIEW(at + total) - VIEW(at), "ink", width=0.9, name="total")
            push = (total @ NORTH) * NORTH
            space.guide(*VIEW([at + total, foot + push]))
            arrow(space, VIEW, foot, push, "accent", "push", 1.8)
            way, side = ("southwards", "S") if push @ NORTH < 0 else ("northwards", "S")
            space.label(sheet.text(way), VIEW(foot), side, "accent", size=SMALL, gap=7)
    for way, key in ((0.4 * NORTH, "north"), (0.45 * EAST, "east")):
        tip = arrow(space, VIEW, np.zeros(3), way, "muted", key, 0.8)
        space.label(sheet.text(key), tip, "SW" if key == "east" else "NW", "muted", size=SMALL, italic=True)
    sheet.plain().label(
        sheet.text("exaggerated"), (1, 0.99), "SW", "muted", size=SMALL, italic=True, align="right"
    )


def suspension(sheet: Sheet, space: Panel, arms: Array) -> None:
    """The fibre under its head, its mirror, and the beam with its two stems."""
    rim = lifted(arc((0, 0), 0.2))
    for height in np.linspace(TOP, TOP + 0.05, 16):
        space.fill(
            VIEW(rim + height * UP), "muted" if height < TOP + 0.05 else "faint", 1, layer=3.5, plain=True
        )
    space.line(VIEW([TOP * UP, BEAM * UP]), "ink", THIN, name="fibre")
    space.label(sheet.text("fibre"), VIEW((TOP - 0.18) * UP), "E", size=SMALL, gap=5)
    mirror = VIEW((BEAM + 0.2) * UP + arc((0, 0), 0.085) @ np.array([EAST, UP]))
    space.fill(mirror, "shade", 1, layer=3.5, plain=True)
    space.line(mirror, "muted", MEDIUM, layer=3.5)
    space.label(sheet.text("mirror"), mirror[0], "E", size=SMALL, gap=4)
    west, east = arms[:, None] * EAST
    frame = VIEW([west + HANG * UP, west + BEAM * UP, east + BEAM * UP, east + HANG * UP])
    space.line(frame, "muted", 1.2, name="stems")
    space.line(frame[1:3], "muted", 3.2, name="beam")
    space.line(space.offset(frame[1:3], 0, 0.6), "faint", 0.9)
    with sheet.answer():
        twist = VIEW((BEAM + 0.45) * UP + lifted(arc((0, 0), 0.3, 2.9, 6.3)))
        space.line(twist, "accent", 1.2, arrows=[0.95], name="twist")
        space.label(sheet.text("torque"), twist[twist[:, 0].argmin()], "NW", "accent", size=SMALL)


def on_earth(sheet: Sheet, latitude: float, forces: PlumbLine) -> None:
    """Where the two forces come from, in the plane of the meridian."""
    o, place, globe = (0, 0), polar(1, latitude), Globe(Perspective(-70, 0))
    space = sheet.space([(-1, -1.1), (1.3, 1.45)], box=(0, 0.22, 0.35, 1), margin=3)
    earth(space, globe=globe, pale=0.65, grid=False, layer=1)
    space.guide((0, -1.12), (0, 1.42))
    spin(space, Globe(), 1.28, 0.2, "$Omega$")
    space.guide((1, 0), o, place, (0, place[1]))
    space.angle(o, 0, latitude, "$lambda$", radius=15)
    space.dot(place, radius=2.3)
    space.vector(place, 0.62 * forces.weight, "force", width=1.5, name="earth weight")
    space.label("$m_g vec(g)$", 0.62 * place, "NW", "force", gap=2)
    space.vector(place, 0.62 * forces.inertial, "centrifugal", "$vec(F)_i$", "NE", width=1.5)
    words = sheet.plain((0, 0, 0.35, 0.22))
    words.label("$F_i = m_i thin Omega^2 R_Earth cos lambda$", (0.46, 0.75), role="centrifugal")
    words.label(sheet.text("suppose"), (0.46, 0.27))
