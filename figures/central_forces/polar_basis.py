"""The polar basis at a point of a path, and the velocity split along it."""

import math

import numpy as np

from course.geometry import Array, arc, normal, polar, unit
from figures.kit import Bounded, Sheet, parameter
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM, THIN
from physics import KeplerOrbit
from physics.mechanics import polar_basis, polar_components

SIZE = (8, 7.6)
UNIT = 0.23  # drawn length of a unit vector, for r = 1
SPEED = 0.95
STEPS = ("path", "position", "basis", "velocity", "components")


class Parameters(Bounded):
    angle: float = parameter(28, -360, 360, "Polar angle of the point", "°")
    heading: float = parameter(52, -180, 180, "Angle from the radius to the velocity", "°")


def draw(sheet: Sheet, p: Parameters) -> None:
    theta, heading, o = math.radians(p.angle), math.radians(p.heading), (0, 0)
    m, v = polar(1, theta), polar(0.72, theta + heading)
    u_r, u_theta = polar_basis(m)
    split = polar_components(m, v)
    radial, transverse = split.radial * u_r, split.transverse * u_theta
    path, circle = _path(theta, heading), arc(o, 1, theta - 0.49, theta + 1.08)
    subject = np.vstack([path, circle, m + v, m + 1.35 * radial, m + transverse, m + 1.5 * UNIT * u_r])
    subject = np.vstack([subject, arc(o, 0.36, 0, theta)])
    low, (right, top) = np.minimum(subject.min(axis=0), 0), np.maximum(subject.max(axis=0) + 0.1, 0.6)

    space = sheet.space([low - 0.06, (right, top), (-0.12, -0.12)], box=(0, 0.08, 1, 1), margin=5)
    space.axis((low[0], 0), (right, 0), "$X$", "NW")
    space.axis((0, low[1]), (0, top), "$Y$", "SW")
    space.line(path, "orbit", arrows=[0.2, 0.93], name="path")
    space.label("$O$", o, "W", gap=6)
    space.towards_reader(o, "$vec(u_z)$", (0.6, -1))
    space.dot(m, radius=2.6, name="point")
    space.label("$M$", m, polar(1, theta - 1.2), gap=5)
    clear = 0.93 if math.cos(heading) > 0 else 0.1  # of the velocity
    space.label_along(sheet.text("path"), path, clear, "right", "orbit", size=SMALL, italic=True)
    with sheet.step("position"):
        space.line([o, m], width=MEDIUM, name="radius")
    with sheet.step("velocity"):
        space.vector(m, v, "velocity", "$vec(v)$", width=1.7, name="velocity")

    with sheet.answer():
        sheet.step("position")
        space.label_along("$r$", [o, m], 0.55)
        space.angle(o, 0, theta, "$theta$", radius=min(36, 0.32 * space.window.scale))

        sheet.step("basis")
        space.line(circle, "faint", THIN, dashed=True, layer=1.5, name="circle")
        space.right_angle(m, o, m + u_theta)
        for name, vector, side in (("u_r", u_r, -u_theta), ("u_theta", u_theta, -u_r)):
            space.vector(m, UNIT * vector, "basis", width=1.6, layer=4.2, name=name)
            space.label(f"$vec({name})$", m + 0.9 * UNIT * vector, side, "basis", gap=4)

        sheet.step("components")
        space.fill([m, m + radial, m + v, m + transverse], "velocity", 0.08, name="rectangle", plain=True)
        space.guide(m + radial, m + v, m + transverse, role="velocity")
        for name, part, text in (
            ("radial", radial, "$dot(r) thin vec(u_r)$"),
            ("transverse", transverse, "$r dot(theta) thin vec(u_theta)$"),
        ):
            if np.hypot(*part) > 1e-6:
                space.vector(m, part, "velocity", width=0.9, name=name)
                space.label(text, m + part, unit(part) - unit(v - part), "velocity")
        law = "$vec(v) = dot(r) thin vec(u_r) + r dot(theta) thin vec(u_theta)$"
        sheet.plain().note(law, (0.5, 0.04), role="velocity", size=10.5, blank="$vec(v) =$")


def _path(theta: float, heading: float) -> Array:
    """The stretch of a Kepler orbit on either side of the point."""
    m = polar(1, theta)
    if abs(math.sin(heading)) < 0.01:
        return m + np.outer([-0.6, 0.9], polar(0.7, theta + heading))
    path = KeplerOrbit.from_state(m, polar(SPEED, theta + heading), 1.0).position(np.linspace(-0.9, 2.1, 301))
    turned = np.arctan2(path @ normal(m), path @ m) * np.sign(math.sin(heading))
    far = np.flatnonzero((turned < -0.65) | (turned > 0.8) | (np.hypot(*path.T) < 0.4))
    return path[max(far[far < 90], default=-1) + 1 : min(far[far > 90], default=301)]
