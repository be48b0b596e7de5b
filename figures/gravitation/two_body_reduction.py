"""Two bodies about their barycentre, and the one fictitious particle whose ellipse gives both of theirs."""

import math

import numpy as np

from course.geometry import Array, Box, Window, normal, unit
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.strokes import MEDIUM, THIN
from physics.two_body import TwoBody

SIZE = (16, 8.6)
STEPS = ("bodies", "forces", "positions", "particle", "copies")
ROLES = ("primary", "secondary")
REAL, REDUCED = (0, 0.25, 0.46, 0.93), (0.46, 0.13, 1, 0.93)
G = np.zeros(2)


class Parameters(Bounded):
    mass_ratio: float = parameter(1.5, 0.001, 1000, "Mass of the first body over that of the second")
    eccentricity: float = parameter(0.6, 0, 0.98, "Eccentricity of the three ellipses")


def draw(sheet: Sheet, p: Parameters) -> None:
    pair, e = TwoBody.from_elements(p.mass_ratio, 1.0, 1.0, p.eccentricity), p.eccentricity
    t = pair.relative.time_at_anomaly(2 * math.atan(1.64 * math.sqrt((1 + e) / (1 - e))))
    path, r, bodies = pair.relative.path(), pair.relative.position(t), pair.positions(t)
    paths = [ratio * path for ratio in pair.ratios]
    pull, beside = -0.25 * unit(r), unit(normal(r))

    real, reduced = to_one_scale(sheet, {REAL: np.vstack(paths), REDUCED: np.vstack([path, *paths])})
    words = sheet.plain()
    words.label(sheet.text("real"), (0.23, 0.965))
    real.dot(G, "$G_centre$", -beside, radius=1.9, layer=5.5, name="barycentre")
    real.line(bodies, "muted", THIN, layer=2)
    for k, (body, role, mass) in enumerate(zip(bodies, ROLES, (pair.m1, pair.m2), strict=True), 1):
        sheet.step("bodies")
        size, way = max(2.5, 6.5 * (mass / (pair.m1 + pair.m2)) ** (1 / 3)), (-1) ** k
        real.line(paths[k - 1], role, arrows=[0.14] * (abs(pair.ratios[k - 1]) > 0.1), name=f"path {k}")
        real.ball(body, size / real.window.scale, role, layer=5, name=f"body {k}")
        real.label(f"$M_{k} (m_{k})$", body, (-0.3 * way, way), role, gap=8)
        with sheet.answer():
            sheet.step("forces")
            real.vector(body, way * pull, "force", width=1.7, name=f"F_{3 - k}{k}")
            real.label(f"$vec(F)_({3 - k} -> {k})$", body + 0.75 * way * pull, -beside, "force")
            sheet.step("positions")
            position(real, body, beside, f"r_{k}", role, 0.92 if k == 1 else 0.5)
        sheet.step("positions")
        law = f"vec(r_{k}) = vec(G_centre M_{k}) ="
        share, y = (("-m_2", 0.185), ("m_1", 0.065))[k - 1]
        words.note(f"${law} {share}/(m_1 + m_2) vec(r)$", (0.04, y), "E", role, blank=f"${law}$")

        sheet.step("copies")
        reduced.line(paths[k - 1], role, THIN, name=f"copy {k}")
        reduced.dot(body, role=role, radius=2.3)
        reduced.label(f"$M_{k}$", body, (0.1, -1) if k == 1 else -beside, role, gap=4)
    reduced.line([G, bodies[0]], "muted", MEDIUM / 2, dashed=True)

    sheet.step("positions")
    words.note("$vec(r) = vec(M_1 M_2)$", (0.45, 0.065))

    sheet.step("particle")
    words.label(sheet.text("reduced"), (0.73, 0.965))
    reduced.dot(G, "$G_centre$", -beside, radius=1.9, name="barycentre")
    words.note("$vec(G_centre M) = vec(r)$", (0.66, 0.065))
    words.note("$mu = (m_1 m_2)/(m_1 + m_2)$", (0.86, 0.065), blank="$mu =$")
    with sheet.answer():
        reduced.line(path, "fictitious", arrows=[0.08, 0.27], name="path")
        reduced.line([G, r], "muted", THIN, layer=2)
        position(reduced, r, beside, "r", "ink")
        reduced.dot(r, role="fictitious", radius=3.6, hollow=True, layer=4.5, name="particle")
        reduced.label("$M (mu)$", r, r, "fictitious", gap=6)
        reduced.vector(r, pull, "force", width=1.7, name="pull")
        reduced.label("$vec(F)_(1 -> 2)$", r + 1.5 * pull, -beside, "force")


def position(
    panel: Panel, point: Array, beside: Array, symbol: str, role: str, named_at: float = 0.5
) -> None:
    """The vector from G, set off like a dimension, since a force lies on the same line."""
    shift = beside * 9 / panel.window.scale
    for end in (G, point):
        panel.guide(end, end + 1.25 * shift)
    panel.vector(shift, point, role, width=0.9, name=symbol)
    unseen = " approx vec(0)" * (math.hypot(*point) * panel.window.scale < 3)
    panel.label(f"$vec({symbol}){unseen}$", shift + named_at * point, beside, role)


def to_one_scale(sheet: Sheet, contents: dict[Box, Array]) -> list[Panel]:
    """A panel in each box, centred on its points."""
    areas = {sheet.area(box): cloud for box, cloud in contents.items()}
    scale = min(Window.around(box, cloud, margin=14).scale for box, cloud in areas.items())
    panels = []
    for box, cloud in areas.items():
        half, middle = np.subtract(box[2:], box[:2]) / 2 / scale, (cloud.min(axis=0) + cloud.max(axis=0)) / 2
        panels.append(sheet.panel(Window.around(box, middle - half, middle + half)))
    return panels
