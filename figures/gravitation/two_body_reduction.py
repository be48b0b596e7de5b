"""Two bodies about their barycentre, and the one fictitious particle whose ellipse gives both of theirs."""

import numpy as np

from course.geometry import Array, Window, normal, unit
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics.two_body import TwoBody

SIZE = (16, 8.6)
ROLES = ("primary", "secondary")
ANOMALY = 2.55  # rad, where the bodies are shown


class Parameters(Bounded):
    mass_ratio: float = parameter(1.5, 1, 2.5, "Mass of the first body over that of the second")
    eccentricity: float = parameter(0.6, 0.3, 0.7, "Eccentricity of the three ellipses")


def draw(sheet: Sheet, p: Parameters) -> None:
    pair = TwoBody.from_elements(p.mass_ratio, 1.0, 1.0, p.eccentricity)
    path, t, g = pair.relative.path(), pair.relative.time_at_anomaly(ANOMALY), np.zeros(2)
    r, bodies = pair.relative.position(t), pair.positions(t)
    paths = [ratio * path for ratio in pair.ratios]
    pull, beside = -0.25 * unit(r), normal(r)

    reduced = sheet.space(path, *paths, box=(0.44, 0.13, 1, 0.92), margin=7)
    real = beside_it(sheet, reduced, np.vstack(paths))
    words = sheet.plain()
    words.label(sheet.text("real"), (0.22, 0.965))
    words.label(sheet.text("reduced"), (0.72, 0.965))

    for panel in (real, reduced):
        panel.dot(g, "$G_centre$", -beside, radius=1.9, name="barycentre")
    real.line(bodies, "muted", THIN, layer=2)
    for k, (body, role, mass) in enumerate(zip(bodies, ROLES, (pair.m1, pair.m2), strict=True), 1):
        size = 0.05 * mass ** (1 / 3)
        real.line(paths[k - 1], role, arrows=[0.14], name=f"path {k}")
        real.ball(body, size, role, layer=5, name=f"body {k}")
        real.label(f"$M_{k} (m_{k})$", body, (0.25, -1) if k == 1 else (-0.3, 1), role, gap=8)
        reduced.line(paths[k - 1], role, THIN, name=f"copy {k}")
        reduced.dot(body, role=role, radius=2.3)
        reduced.label(f"$M_{k}$", body, (0.1, -1) if k == 1 else (-1, -0.15), role, gap=4)

    with sheet.answer():
        for k, name in ((1, "F_21"), (2, "F_12")):
            body, force = bodies[k - 1], pull * (-1) ** k
            real.vector(body, force, "force", width=1.7, name=name)
            real.label(f"$vec({name})$", body + 0.75 * force, beside * (-1) ** k, "force", gap=3)
        reduced.line(path, "fictitious", arrows=[0.08, 0.27], name="path")
        reduced.vector(g, r, "ink", width=0.9, name="r")
        reduced.line([g, bodies[0]], "muted", MEDIUM / 2, dashed=True)
        reduced.dot(r, role="fictitious", radius=3.6, hollow=True, layer=3.9, name="particle")
        reduced.label("$M (mu)$", r, r, "fictitious", gap=6)
        reduced.label("$vec(r)$", 0.84 * r, beside, gap=4)
        shifted = reduced.offset(r + 0.3 * pull, *(-5 * unit(beside)))
        reduced.vector(shifted, pull, "force", width=1.7, name="pull")
        reduced.label("$vec(F_12)$", shifted + 0.8 * pull, -beside, "force", gap=4)
        for k, share, y in ((1, "-m_2", 0.185), (2, "m_1", 0.065)):
            law = f"vec(r_{k}) = vec(G_centre M_{k}) = {share}/(m_1 + m_2) vec(r)"
            words.label(f"${law}$", (0.08, y), "E", ROLES[k - 1], pinned=True)
        words.label(
            "$vec(r) = vec(G_centre M) = vec(M_1 M_2) quad quad mu = (m_1 m_2)/(m_1 + m_2)$",
            (0.72, 0.065),
        )


def beside_it(sheet: Sheet, other: Panel, contents: Array) -> Panel:
    """The left panel, centred on `contents`, to the scale of the other one."""
    box = sheet.area((0, 0.25, 0.44, 0.93))
    half = np.subtract(box[2:], box[:2]) / 2 / other.window.scale
    middle = (contents.min(axis=0) + contents.max(axis=0)) / 2
    return sheet.panel(Window.around(box, middle - half, middle + half))
