"""A simulated air-table record: a puck on a spring, marked at equal times, and the areas between marks."""

import math
from itertools import pairwise

import numpy as np
from matplotlib.ticker import MaxNLocator

from course.drawing.shapes import coil
from course.geometry import Array, arc, normal, rectangle
from figures.kit import Bounded, Panel, Sheet, parameter
from figures.kit.labels import SMALL
from physics import CentralOrbit, Spring
from physics.mechanics import triangle_area

SIZE = (16, 6.6)
PROJECTED_SIZE = (16, 8)
STEPS = ("apparatus", "marks", "triangles", "areas", "law")
MASS, STIFFNESS, REST_LENGTH, START = 0.6, 5.0, 0.06, 0.36  # kg, N/m, m, m
CM = 100
SHADES = ("area", "area_alt")


class Parameters(Bounded):
    interval: float = parameter(0.16, 0.02, 0.3, "Time between two marks", "s")
    speed: float = parameter(0.42, 0.1, 2, "Launch speed, at right angles to the spring", "m/s")


def draw(sheet: Sheet, p: Parameters) -> None:
    orbit = CentralOrbit(Spring(STIFFNESS, REST_LENGTH), (START, 0), (0, p.speed), MASS)
    times = p.interval * np.arange(math.ceil(2.5 / p.interval))
    times = times[orbit.polar(times)[2] < 1.7 * math.pi]
    marks, o = CM * orbit.position(times), np.zeros(2)
    areas = triangle_area(marks[:-1], marks[1:])
    end = times[-1] + 0.9 * p.interval
    puck, path = CM * orbit.position(end), CM * orbit.arc(0, end, 200)
    count, top = len(areas), 1.3 * CM**2 * float(orbit.swept_area(0, p.interval))
    every = math.ceil(count / 14)  # of the triangles that are numbered
    sheet.bind(tau=f"{1000 * p.interval:.0f}")

    table = sheet.space(path, puck - 4, puck + 4, box=(0, 0, 0.61, 1), margin=21)
    (x0, x1), (y0, y1) = table.window.x, table.window.y
    table.fill(rectangle((x0, y0, x1, y1)), "shade", 0.7, layer=0.5, name="table")
    sheet.step("marks")
    table.line(path, "muted", 0.5, arrows=[0.245], name="path")
    for mark in marks:
        table.dot(mark, radius=1.7 if count < 40 else 1.0, name="mark")
    for index in (0, 1, 2) if every == 1 else (0,):
        table.label(f"$M_{index}$", marks[index], marks[index], size=SMALL, gap=4)
    table.note(sheet.text("interval"), table.offset((x0, y1), 5, -5), "SE", "muted", size=SMALL)
    sheet.step("apparatus")
    table.line(coil(o, puck, 9, 1.3), width=0.7, layer=4, name="spring")
    table.fill(arc(table.offset(puck, 1.2, -1.2), 3.4), "muted", 0.3, layer=3.4, name="shadow", plain=True)
    table.dot(puck, role="moon", radius=3.4 * table.window.scale, layer=3.5, name="puck")
    table.fill(arc(puck, 2.6), "faint", 1, layer=3.6, name="lid")
    table.dot(puck, radius=1.2)
    table.label(sheet.text("puck"), puck, "E", size=SMALL, gap=3.4 * table.window.scale + 4, italic=True)
    table.label(sheet.text("spring"), 0.55 * puck, normal(puck), size=SMALL, gap=7, italic=True)
    table.note(sheet.text("table"), table.offset((x1, y0), -6, 5), "NW", "muted", size=SMALL, italic=True)
    table.blank(sheet.text("conclusion"), table.offset((x1, y1), -6, -11), "W", length=100)
    table.dot(o, radius=2.6)
    table.label("$O$", o, "N", gap=5, backed=bool(sheet.context.fact("print")))
    corner = table.offset((x0, y0), 9, 8)
    table.dimension(corner, corner + np.array([10, 0]), '$10 "cm"$', name="scale")

    sheet.step("areas")
    ticks = MaxNLocator(7, steps=[1, 2, 2.5, 5, 10]).tick_values(0, top)
    chart = sheet.chart(
        (0.3, count + 0.7),
        (0, top),
        sheet.text("number"),
        sheet.text("area"),
        x_ticks={k: "" if (k - 1) % (2 * every) else f"${k}$" for k in range(1, count + 1, every)},
        y_ticks=[float(tick) for tick in ticks if tick <= top],
        box=(0.63, 0, 1, 1),
        squared=True,
    )
    with sheet.answer():
        triangles(sheet, table, chart, marks, areas, every)
        sheet.step("law")
        swept = CM**2 * orbit.swept_area(0, p.interval)
        chart.guide((0.3, swept), (count + 0.7, swept), role="ink", name="swept")
        chart.label(sheet.text("swept"), (count / 2 + 0.5, swept), "N", gap=5)


def triangles(sheet: Sheet, table: Panel, chart: Panel, marks: Array, areas: Array, every: int) -> None:
    """Each triangle on the table, and in the same colour the bar of its area."""
    for index, ((one, other), area) in enumerate(zip(pairwise(marks), areas, strict=True), 1):
        shade = table.context.colour(SHADES[1 - index % 2])
        # In print, plain greys: hatching would drown the numbers.
        strength = 0.2 if table.context.fact("print") else 0.36
        sheet.step("triangles")
        table.fill([(0, 0), one, other], shade, strength, name="triangle")
        if (index - 1) % every == 0:
            table.label(f"${index}$", 0.39 * (one + other), size=SMALL, leader=True)
        sheet.step("areas")
        chart.fill(rectangle((index - 0.4, 0, index + 0.4, area)), shade, 1.4 * strength, name="bar")
