"""A teacher's own potential: its effective potential and energy level, beside the path."""

import math

import numpy as np

from course.any_motion import Launch, Motion
from course.geometry import Window, arc, polar
from course.typeset import typeset
from figures.kit import Panel, Sheet
from figures.kit.labels import NORMAL
from figures.kit.strokes import MEDIUM, THIN

SIZE = (16, 8.6)
GRAPH, SPACE = (0, 0.09, 0.52, 0.87), (0.55, 0.09, 1, 0.92)

Parameters = Launch


def draw(sheet: Sheet, p: Launch) -> None:
    motion = Motion(p)
    sheet.bind(formula=motion.formula, verdict=sheet.text(f"kind.{motion.kind}"))
    headings(sheet, motion)
    potential(sheet, motion)
    path(sheet, motion)


def headings(sheet: Sheet, motion: Motion) -> None:
    page, formula = sheet.plain(), f"$E_p (r) = {motion.formula}$"
    x0, y0, x1, y1 = typeset(formula, sheet.context).bounds * NORMAL
    width, height = sheet.page.frame[2:]
    if x1 - x0 < 0.54 * width and y1 - y0 < 0.13 * height:  # a longer one is left to the caption
        page.label(formula, (0.28, 0.935))
    page.label(" $quad$ ".join(motion.givens), (0.28, 0.03))
    with sheet.answer():
        page.label(sheet.text(f"kind.{motion.kind}"), (0.78, 0.965), role=motion.role)
        if results := " $quad$ ".join(motion.results()):
            wide = typeset(results, sheet.context).bounds[2] * NORMAL > 0.43 * width
            page.label(
                results, (1, 0.03) if wide else (0.78, 0.03), "W" if wide else "C", motion.role, pinned=True
            )


def potential(sheet: Sheet, motion: Motion) -> None:
    (_, right), (low, high), role = motion.distances, motion.energies, motion.role
    graph = sheet.panel(Window(sheet.area(GRAPH, 30, 15, 9, 9), (0, right), (low, high)))
    graph.axis((0, low), graph.offset((right, low), 8, 0))
    graph.axis((0, low), graph.offset((0, high), 0, 8))
    graph.label("$r$", graph.offset((right, low), 5, 0), "S", gap=5)
    graph.label("$E_eff$", graph.offset((0, high), 0, 2), "W", gap=4)
    graph.fill(motion.forbidden, "shade", 1)
    graph.line(motion.curve, name="potential")
    if low < 0 < high:
        graph.line([(0, 0), (right, 0)], "faint", THIN, layer=2, name="zero")
        if min(abs(motion.energy), high) > 0.07 * (high - low):
            graph.label("$0$", (0, 0), "W", gap=4)
    graph.label("$E_m$", (0, motion.energy), "W", role, gap=4)
    graph.guide((0, motion.energy), (right, motion.energy), role="faint")
    with sheet.answer():
        graph.line(motion.level, role, name="level")
        crowded = motion.kind == "bound" and (motion.outer - motion.inner) * graph.window.scale < 26
        for (name, r), side in zip(motion.turning_points.items(), ("SW", "SE"), strict=False):
            graph.guide((r, low), (r, motion.energy))
            graph.dot((r, motion.energy), role=role, name="turning point")
            graph.label(f"${name}$", graph.offset((r, low), 0, -3), side if crowded else "S", role, gap=2)


def path(sheet: Sheet, motion: Motion) -> None:
    origin, role = (0, 0), motion.role
    circles = {name: arc(origin, r) for name, r in motion.turning_points.items()}
    launch = 0.4 * min(motion.reach, np.ptp([*motion.path, origin], axis=0).max()) * motion.heading
    space = sheet.space(motion.path, origin, motion.start + launch, *circles.values(), box=SPACE, margin=19)
    rosette = motion.kind == "bound" and motion.span[1] > 1.5 * motion.orbit.radial_period
    # Labels cannot keep clear of a path that fills the ring or winds round the centre.
    turned = float(np.ptp(motion.orbit.polar(motion.span)[2]))
    hemmed = turned > 2.1 * math.pi and motion.inner * space.window.scale < 22
    space.dot(origin)
    space.label("$O$", origin, "SW" if motion.kind != "bound" else "S", backed=hemmed)
    with sheet.answer():
        if rosette:
            first = motion.times <= motion.orbit.radial_period
            space.line(motion.path, role, MEDIUM, opacity=0.45, name="path")
            space.line(motion.path[first], role, arrows=[0.35, 0.85], name="first period")
        else:
            arrows = [0.15, 0.85] if motion.kind == "scattering" else [0.6]
            space.line(motion.path, role, arrows=arrows if motion.orbit.areal_constant else [], name="path")
        if motion.kind != "circular":
            rings(space, motion)
        if motion.apsides:
            apsidal_angle(space, motion, *motion.apsides)
    inwards = motion.kind == "bound" and motion.launch.radius < 1.01 * motion.inner < 0.9 * motion.outer
    side = "S" if not motion.orbit.areal_constant else "SW" if inwards and not hemmed else "SE"
    space.dot(motion.start, name="start")
    space.label("$M_0$", motion.start, side, backed=rosette)
    if motion.speed:
        space.vector(motion.start, launch, "velocity")
        space.label("$vec(v_0)$", motion.start + launch, "NE", "velocity", gap=1.5, backed=rosette)


def rings(space: Panel, motion: Motion) -> None:
    """The circles that the path touches. A small one is left unnamed."""
    away = sum(motion.apsides) / 2 + math.pi if motion.apsides else -2.2
    for name, r in motion.turning_points.items():
        space.guide(*arc((0, 0), r), name="ring")
        if name == "r_max" or motion.kind == "scattering":
            space.label(f"${name}$", polar(r, away), polar(1, away), "muted")
        elif r * space.window.scale > 32:
            space.label(f"${name}$", polar(r, 2.0), -polar(1, 2.0), "muted")


def apsidal_angle(space: Panel, motion: Motion, first: float, second: float) -> None:
    if second - first > 1.9 * math.pi:
        return
    reach = motion.outer * space.window.scale + 5
    for direction in (first, second):
        space.line([(0, 0), polar((reach + 2) / space.window.scale, direction)], "accent", THIN, name="apsis")
    space.angle((0, 0), first, second, "$Delta theta$", "accent", radius=reach)
