"""The polar basis at a point of a path, and the velocity split along it."""

import math

import numpy as np

from course.geometry import arc, polar
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis, polar_components

SIZE = (8, 7.2)
UNIT = 0.23  # drawn length of a unit vector, for r = 1
SPEED = 0.95


class Parameters(Bounded):
    angle: float = parameter(28, 22, 38, "Polar angle of the point", "°")
    heading: float = parameter(52, 42, 58, "Angle from the radius to the velocity", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    theta, o = math.radians(p.angle), (0, 0)
    orbit = KeplerOrbit.from_state(polar(1, theta), polar(SPEED, theta + math.radians(p.heading)), 1.0)
    m, velocity = orbit.state(0.0)
    u_r, u_theta = polar_basis(m)
    v = velocity * 0.72 / SPEED
    split = polar_components(m, v)
    radial, transverse = split.radial * u_r, split.transverse * u_theta
    path = orbit.arc(-0.6, 2.1, 241)
    path = path[(path[:, 1] > -0.12) & (np.arctan2(path[:, 1], path[:, 0]) < theta + 0.8)]
    right, top = (m + radial)[0] + 0.27, max((m + v)[1], path[:, 1].max()) + 0.1

    space = sheet.space([(-0.08, -0.1), (right, top)], margin=5)
    space.axis(o, (right, 0), "$X$", "NW")
    space.axis(o, (0, top), "$Y$", "SW")
    space.line(path, "orbit", arrows=[0.2, 0.93], name="path")
    space.line([o, m], width=MEDIUM, name="radius")
    space.dot(o, radius=3.6, hollow=True, name="towards the reader")
    space.dot(o, radius=1.2)
    space.label("$O$", o, "W", gap=6)
    space.label("$vec(u_z)$", o, (0.6, -1), "basis", gap=6)
    space.dot(m, radius=2.6, name="point")
    space.label("$M$", m, polar(1, theta - 1.2), gap=5)
    space.vector(m, v, "velocity", "$vec(v)$", width=1.7, name="velocity")
    space.label_along(sheet.text("path"), path, 0.93, "right", "orbit", size=SMALL, italic=True)

    with sheet.answer():
        space.line(arc(o, 1, 0, math.pi / 2), "faint", THIN, dashed=True, layer=1.5, name="circle")
        space.label_along("$r$", [o, m], 0.55)
        space.angle(o, 0, theta, "$theta$", radius=36)
        space.fill([m, m + radial, m + v, m + transverse], "velocity", 0.08, name="rectangle")
        space.guide(m + radial, m + v, m + transverse, role="velocity")
        space.right_angle(m, o, m + u_theta)
        space.vector(m, radial, "velocity", width=0.9, name="radial")
        space.vector(m, transverse, "velocity", width=0.9, name="transverse")
        space.label("$dot(r) thin vec(u_r)$", m + radial, "E", "velocity")
        space.label("$r dot(theta) thin vec(u_theta)$", m + transverse, "W", "velocity")
        for name, vector, side in (("u_r", u_r, -u_theta), ("u_theta", u_theta, -u_r)):
            space.vector(m, UNIT * vector, "basis", width=1.6, layer=4.2, name=name)
            space.label(f"$vec({name})$", m + 0.9 * UNIT * vector, side, "basis", gap=4)
