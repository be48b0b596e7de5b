"""A teacher's own potential: its effective potential and energy level, beside the path."""

import math

import numpy as np
from numpy.typing import ArrayLike

from course.any_potential.motion import Launch, Motion
from course.drawing.layout import Obstacles, Words, spots_around
from course.geometry import Side, Window, arc, direction, polar
from course.typesetting.typesetter import typeset
from figures.kit import Panel, Sheet
from figures.kit.labels import NORMAL, SMALL
from figures.kit.strokes import MEDIUM, THIN
from figures.kit.wells import level

SIZE = (16, 8.6)
STEPS = ("potential", "level", "start", "path", "results")
GRAPH, SPACE = (0, 0.09, 0.52, 0.87), (0.55, 0.09, 1, 0.92)

Parameters = Launch


def draw(sheet: Sheet, p: Launch) -> None:
    motion = Motion(p)
    sheet.bind(potential=motion.defined, verdict=verdict(sheet, motion))
    headings(sheet, motion)
    potential(sheet, motion)
    path(sheet, motion)


def headings(sheet: Sheet, motion: Motion) -> None:
    page, formula = sheet.plain(), f"$E_p (r) = {motion.formula}$"
    width, height = sheet.page.frame[2:]
    constants = " $quad$ ".join(f"${each}$" for each in motion.constants)
    sizes = (NORMAL,) if sheet.projected else (NORMAL, SMALL)
    whole = [(f"{formula} $quad$ {constants}", size) for size in sizes if constants]
    for text, size in (*whole, (formula, NORMAL)):  # what does not fit is left to the caption
        x0, y0, x1, y1 = typeset(text, sheet.context).bounds * size
        if x1 - x0 < 0.54 * width and y1 - y0 < 0.13 * height:
            page.label(text, (0.28, 0.935), size=size)
            break
    givens, results = (" $quad$ ".join(each) for each in (motion.givens, motion.results()))
    wide = typeset(results, sheet.context).bounds[2] * NORMAL > 0.43 * width
    size = SMALL if wide else NORMAL
    with sheet.step("level"):
        page.label(givens, (0, 0.03) if wide else (0.28, 0.03), "E" if wide else "C", size=size, pinned=True)
    with sheet.step("results"), sheet.answer():
        page.label(verdict(sheet, motion), (0.78, 0.965), role=motion.role, blank=True)
        page.label(
            results,
            (1, 0.03) if wide else (0.78, 0.03),
            "W" if wide else "C",
            motion.role,
            size=size,
            pinned=True,
        )


def verdict(sheet: Sheet, motion: Motion) -> str:
    return sheet.text("kind.unstable" if motion.unstable else f"kind.{motion.kind}")


def potential(sheet: Sheet, motion: Motion) -> None:
    (_, right), (low, high), role = motion.distances, motion.energies, motion.role
    graph = sheet.panel(Window(sheet.area(GRAPH, 39, 15, 9, 9), (0, right), (low, high)))
    graph.axis((0, low), graph.offset((right, low), 8, 0))
    graph.axis((0, low), graph.offset((0, high), 0, 8))
    graph.label("$r$", graph.offset((right, low), 5, 0), "S", gap=5)
    graph.label("$E_eff$", graph.offset((0, high), 0, 2), "W", gap=4)
    graph.fill(motion.forbidden, "shade", 1)
    graph.line(motion.curve, name="potential")
    if low < 0 < high:
        graph.line([(0, 0), (right, 0)], "faint", THIN, layer=2, name="zero")
        clear = abs(motion.energy) > 0.07 * (high - low)
        graph.label("$0$", (0 if clear else right, 0), "W" if clear else "E", gap=4)
    sheet.step("level")
    sign = " < 0" if high <= 0 else " > 0" if low >= 0 else ""  # the r axis is not the zero of energy
    graph.label(f"$E_m{sign}$", (0, motion.energy), "W", role, gap=4)
    graph.guide((0, motion.energy), (right, motion.energy), role="faint")
    with sheet.given():  # a level may cross several regions
        graph.dot((motion.launch.radius, motion.energy), "$M_0$", "NE", radius=1.6)
    with sheet.answer():
        level(graph, motion.energy, (motion.inner, motion.outer), role, solid=True)
        crowded = motion.kind == "bound" and (motion.outer - motion.inner) * graph.window.scale < 26
        for (name, r), side in zip(motion.turning_points.items(), ("SW", "SE"), strict=False):
            graph.guide((r, low), (r, motion.energy))
            graph.label(f"${name}$", graph.offset((r, low), 0, -3), side if crowded else "S", role, gap=2)


def path(sheet: Sheet, motion: Motion) -> None:
    origin, role = (0, 0), motion.role
    circles = {name: arc(origin, r) for name, r in motion.turning_points.items()}
    launch = 0.4 * min(motion.reach, np.ptp([*motion.path, origin], axis=0).max()) * motion.heading
    space = sheet.space(motion.path, origin, motion.start + launch, *circles.values(), box=SPACE, margin=19)
    sheet.step("start")
    space.dot(origin)
    space.dot(motion.start, name="start")
    if motion.speed:
        space.vector(motion.start, launch, "velocity")
    with sheet.step("path"), sheet.answer():
        if motion.kind == "bound" and motion.span[1] > 2.5 * motion.orbit.radial_period:
            first = motion.times <= motion.orbit.radial_period
            space.line(motion.path, role, MEDIUM, opacity=0.45, name="path")
            space.line(motion.path[first], role, arrows=[0.35, 0.85], name="first period")
        else:
            arrows = [0.12, 0.85] if motion.deflection is not None else [0.7]
            retraced = motion.inner and not motion.orbit.areal_constant
            space.line(motion.path, role, arrows=[] if retraced else arrows, name="path")
        if motion.apsides:
            with sheet.step("results"):
                apsidal_angle(space, motion, *motion.apsides)
        if motion.kind != "circular":
            rings(space, motion)
    tag(space, "$O$", origin, "SW")
    tag(space, "$M_0$", motion.start, "SE")
    if motion.speed:
        tag(space, "$vec(v_0)$", motion.start + launch, "NE", "velocity")


def tag(space: Panel, text: str, at: ArrayLike, side: Side, role: str = "ink") -> None:
    """A label that is backed only if the path leaves no free spot round its point."""
    obstacles = Obstacles(each.mark() for each in space.page.drawn)
    words = Words(text, typeset(text, space.context).boxes * NORMAL, NORMAL)
    spots = spots_around(space.window(at), direction(side), 3.0, NORMAL)
    shift = obstacles.place(words, spots, space.page.frame)
    space.label(text, at, side, role, backed=any(obstacles.crossing(words.boxes + np.tile(shift, 2))))


def rings(space: Panel, motion: Motion) -> None:
    """The circles that the path touches. A small one is left unnamed."""
    away = sum(motion.apsides) / 2 + math.pi if motion.apsides else -2.2
    for r in motion.turning_points.values():
        space.guide(*arc((0, 0), r), name="ring")
    for name, r in motion.turning_points.items():
        if name == "r_max" or (motion.kind == "scattering" and r * space.window.scale > 8):
            tag(space, f"${name}$", polar(r, away), polar(1, away), "muted")
        elif r * space.window.scale > 32:
            tag(space, f"${name}$", polar(r, 2.0), -polar(1, 2.0), "muted")


def apsidal_angle(space: Panel, motion: Motion, first: float, second: float) -> None:
    reach = motion.outer * space.window.scale + 5
    for bearing in (first, second):
        space.line([(0, 0), polar((reach + 2) / space.window.scale, bearing)], "accent", THIN, name="apsis")
    space.angle((0, 0), first, second, "$Delta theta$", "accent", radius=reach)
