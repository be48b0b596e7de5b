"""A class's measurements: a track and its swept areas, or the periods of orbits against their sizes."""

import numpy as np

from course.geometry import Box, along, distances, normal
from course.measurements.results import Measured
from course.measurements.shown import LAW_NAME, ShownOrbits, ShownTrack, shown
from figures.kit import Panel, Sheet
from figures.kit.labels import SMALL
from figures.kit.page import DOT
from figures.kit.strokes import MEDIUM, THIN

SIZE = (16, 8.6)
STEPS = ("points", "test", "results")
DATA = DOT - 0.1  # a layer of their own: measured points may fall on one another, and that is no fault

Parameters = Measured


def draw(sheet: Sheet, p: Measured) -> None:
    found = shown(p.measurement, sheet.context)
    if isinstance(found, ShownOrbits):
        return orbits(sheet, found)
    space = track(sheet, found, (0, 0.15, 0.5, 0.93) if found.bars else (0, 0.1, 1, 0.93))
    if found.bars:
        areas(sheet, space, found)
    page = sheet.plain()
    with sheet.answer(), sheet.step("results"):
        if found.shape:
            page.label(found.words(f"shape.{found.shape}"), (0.25, 0.97), role="ellipse")
        column(page, found.conic_results(), 0.25)
        page.label(found.verdict, (0.77 if found.bars else 0.5, 0.97), role=found.role)
        column(page, found.area_results(), 0.77)


def column(page: Panel, results: list[str], x: float) -> None:
    rows = [" $quad$ ".join(results[:-1]), *results[-1:]] if len(results) > 1 else results
    for index, text in enumerate(rows):
        page.label(text, (x, 0.1 - 0.066 * index), size=SMALL)


def track(sheet: Sheet, found: ShownTrack, box: Box) -> Panel:
    space = sheet.space(*found.contents, box=box, margin=17)
    space.line(found.path, "faint" if len(found.bars) > 30 else "muted", THIN, name="path")
    sense(space, found)
    for mark in found.marks:
        space.dot(mark, radius=1.6 if len(found.marks) < 90 else 0.9, layer=DATA, name="mark")
    outwards = found.marks[0] - found.marks.mean(axis=0)
    space.label("$M_0$", found.marks[0], outwards, size=SMALL, gap=4)
    (x0, x1), (y0, _) = space.window.x, space.window.y
    length, label = found.ruler(0.2 * (x1 - x0))
    corner = space.offset((x0, y0), 3, 4)
    space.dimension(corner, corner + np.array([length, 0]), "", "muted", name="scale")
    label += f" $quad$ {found.pace}" if found.pace else ""
    space.label(label, corner + np.array([length, 0]), "E", "muted", size=SMALL)
    with sheet.answer(), sheet.step("results"):
        if found.ellipse is not None and (conic := found.track.conic):
            space.line(found.ellipse, "ellipse", MEDIUM, name="ellipse")
            if conic.centre_at != "both":
                space.guide(*conic.at(np.array([0, np.pi])), name="major axis")
                for focus in conic.foci:
                    space.dot(focus, role="ellipse", radius=1.8, hollow=True, layer=4.5, name="focus")
    sheet.step("test")
    if found.centre is not None:
        space.dot(found.centre, radius=2.4, role="accent", name="centre")
        space.label(found.centre_name, found.centre, found.centre_side, gap=5)
    return space


def sense(space: Panel, found: ShownTrack) -> None:
    """An arrow beside the path, a little way from its start."""
    path = space.window(found.path)
    at, heading = along(path, min(0.3, 45 / distances(path)[-1]))
    side = normal(heading)
    side = side if side @ (at - path.mean(axis=0)) > 0 else -side
    tail, tip = space.window.data(at + 8 * side + np.outer([-9, 9], heading))
    space.vector(tail, tip - tail, "muted", width=0.8, name="sense")


def areas(sheet: Sheet, space: Panel, found: ShownTrack) -> None:
    """Each sector of the first turn on the track, and in the same colour the bar of its rate."""
    across, up = found.duration, found.heights
    chart = sheet.chart(
        across.span,
        up.span,
        found.time_name,
        found.rate_name,
        x_ticks={at: text for at, text in across.ticks.items() if at},
        y_ticks=up.ticks,
        box=(0.52, 0.15, 0.98, 0.91),
    )
    printed = sheet.context.fact("print")
    strength = 0.2 if printed else 0.33
    with sheet.answer():
        for bar in found.bars:
            shade = sheet.context.colour(bar.role)
            if bar.wedge is not None:
                space.fill(bar.wedge, shade, strength, name="sector")
                if printed:  # sectors then have edges, which the centre's name must avoid
                    space.line(bar.wedge[[1, 0, -1]], "ink", THIN, layer=1.5, name="seam")
            chart.fill(bar.outline, shade, (1.4 if bar.wedge is not None else 0.8) * strength, name="bar")
            chart.line(bar.error, "ink", THIN, name="error")
        sheet.step("results")
        chart.line(found.law, found.role, MEDIUM, dashed=not found.measurement.has_law, name="law")
        if found.measurement.has_law:
            chart.label(LAW_NAME, found.above_law, "N", found.role)


def orbits(sheet: Sheet, found: ShownOrbits) -> None:
    chart = sheet.chart(
        found.x,
        found.y,
        found.x_name,
        found.y_name,
        x_ticks=found.x_ticks,
        y_ticks=found.y_ticks,
        log=(True, True),
        box=(0, 0, 0.56, 1),
    )
    for index, (point, name) in enumerate(zip(found.points[:500], found.names, strict=False)):
        chart.dot(point, role="free" if index in found.law.odd else "ink", layer=DATA, name="orbit")
        if name:
            chart.label(name, point, "NW" if index % 2 else "SE", size=SMALL)
    page = sheet.plain((0.57, 0, 1, 1))
    with sheet.answer():
        sheet.step("test")
        chart.line(found.line, "orbit", MEDIUM, name="law")
        page.label(found.words("line"), (0.5, 0.8), role="orbit")
        sheet.step("results")
        page.label(found.verdict, (0.5, 0.64), role=found.role)
        for index, text in enumerate(found.results()):
            page.label(text, (0.5, 0.5 - 0.12 * index), size=SMALL)
