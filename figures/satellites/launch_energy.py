"""The energy that a launch takes, beside the part of it that the turning Earth gives at each latitude."""

import math

import numpy as np
from matplotlib.ticker import MaxNLocator

from course.examples.missions import Launch, energy_unit
from course.typesetting.markup import number, quantity
from course.values import datum, worked
from figures.kit import Bounded, Sheet
from figures.kit.givens import hand_out
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM

SIZE = (16, 8.4)
PROJECTED_SIZE = (25, 8)
STEPS = ("orbit", "ground", "cost", "gift", "sites")
BUDGET, GIFTS = SLIDES = (0, 0, 0.41, 1), (0.44, 0, 1, 1)


class Parameters(Bounded):
    pass


def draw(sheet: Sheet, _p: Parameters) -> None:
    launch = Launch.read(sheet.context)
    sheet.bind(
        z=datum(sheet.context, "satellite.altitude").math_in("km"),
        m=datum(sheet.context, "satellite.mass").math,
    )
    names = ("G", "earth_mass", "earth_radius", "rotation", "mass")
    hand_out(sheet, *(f"satellite.{name}" for name in names))
    budget(sheet, launch)
    gifts(sheet, launch)
    table(sheet, launch)


def budget(sheet: Sheet, launch: Launch) -> None:
    """From the pad at Kourou up to the energy of the circular orbit."""
    z, orbit = launch.altitude, worked(sheet.context, "satellite-energy")
    pad = worked(sheet.context, "ground-energy-kourou")
    far, floor = max(3.4 * z, 0.9 * launch.radius), min(pad.value, launch.energies(0).potential)
    graph = sheet.graph((0, far), (1.2 * floor, -0.14 * floor), "", "$E_m$", box=BUDGET, left=14)
    graph.y_mark(0, "$0$")
    graph.label(sheet.text("altitude"), (far, 0), "S" if z < launch.radius else "N", size=SMALL, gap=4)
    graph.x_mark(z, sheet.text("z"), "accent", to=orbit.value, side=(0.5, 1))
    curve = [(height, launch.energies(height).mechanical) for height in far * np.linspace(0, 1, 80) ** 2]
    graph.line(curve, "circle", name="orbits")
    if z < launch.radius:
        graph.label_along(sheet.text("orbits"), curve, 0.8, "left", "circle", size=SMALL)
    graph.dot((z, orbit.value), role="circle", radius=2.6, name="satellite")
    graph.label(f"$E_m = {orbit.math}$", (z, orbit.value), "SE", "circle", gap=7, blank="$E_m =$")

    sheet.step("ground")
    graph.dot((0, pad.value), role="rock", radius=2.6, name="pad")
    graph.guide((0, pad.value), (1.15 * z, pad.value), role="rock", name="pad guide")
    graph.label(sheet.text("ground"), (0, pad.value), "SE", "rock", size=SMALL, gap=6)
    under = graph.offset((0, pad.value), 4, -23)
    graph.note(f"$E_m0 = {pad.math_in('J', orbit.figures)}$", under, "E", "rock", blank="$E_m0 =$")

    sheet.step("cost")
    with sheet.answer():
        graph.vector((z, pad.value), (0, orbit.value - pad.value), "accent", name="cost")
        cost = worked(sheet.context, "launch-energy-kourou")
        beside = (z, 0.6 * pad.value + 0.4 * orbit.value)
        text = f"$Delta E_m = {cost.math_in('J', orbit.figures)}$"
        graph.label(text, beside, "E", "accent", gap=5, blank="$Delta E_m =$")


def gifts(sheet: Sheet, launch: Launch) -> None:
    sheet.step("gift")
    size, unit = energy_unit(launch.gift(0))
    most = launch.gift(0) / size
    ticks = [
        float(tick)
        for tick in MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(0, most)
        if 0 < tick < 1.2 * most
    ]
    chart = sheet.chart(
        (0, 90),
        (0, 1.3 * most),
        sheet.text("latitude"),
        sheet.text("gift", unit=unit),
        x_ticks={degrees: f"${degrees}°$" for degrees in range(0, 91, 15)},
        y_ticks=ticks,
        box=(GIFTS[0], 0.23, 1, 1),
        squared=True,
    )
    curve = [(degrees, launch.gift(math.radians(degrees)) / size) for degrees in range(91)]
    spots = [(abs(math.degrees(site.latitude)), launch.gift(site.latitude) / size) for site in launch.sites]
    gain, cost = (worked(sheet.context, f"launch-{name}-kourou").value for name in ("gain", "energy"))
    sheet.bind(
        gain=quantity(gain / size, unit),
        share=number(100 * gain / cost, 2),
        free=worked(sheet.context, "launch-share-kourou").math,
    )
    law = "$E_c = 1/2 m (R_Earth Omega cos lambda)^2$"
    chart.note(law, (90, 1.2 * most), "W", "kinetic", blank="$E_c =$")
    chart.blank(sheet.text("best"), (90, 0.98 * most), "W")
    with sheet.answer():
        chart.line(curve, "kinetic", name="gift")
        chart.fill([(0, 0), *curve], chart.context.colour("kinetic"), 0.06)
        sheet.step("sites")
        for site, spot in zip(launch.sites, spots, strict=True):
            chart.guide((spot[0], 0), spot)
            chart.dot(spot, radius=2.4, name=site.name)
            text = sheet.text("point", name=sheet.text(site.name), energy=quantity(spot[1], unit, 4))
            chart.label(text, spot, "NE", gap=5, size=SMALL)
        (near, high), (away, low) = spots[0], spots[2]
        chart.line([(near, low), (away, low)], "muted", MEDIUM / 2, dashed=True)
        chart.vector((near, low), (0, high - low), "ink", width=0.9, name="gain")
        chart.label(sheet.text("gain"), (near, 0.65 * low + 0.35 * high), "E", gap=4)


def table(sheet: Sheet, launch: Launch) -> None:
    """The three sites agree on three figures, so four are given."""
    sheet.step("sites")
    cells = sheet.plain((GIFTS[0], 0, 1, 0.21))
    cells.line([(0, 0.68), (1, 0.68)], "ink", MEDIUM / 2)
    cells.label("$lambda$", (0.09, 0.48))
    cells.label("$Delta E_m$ (J)", (0.09, 0.16), role="accent")
    for site, x in zip(launch.sites, (0.33, 0.6, 0.87), strict=True):
        cells.label(sheet.text(site.name), (x, 0.85), size=SMALL)
        cells.label(f"${datum(sheet.context, f'satellite.{site.name}').math}$", (x, 0.48), size=SMALL)
        cost = worked(sheet.context, f"launch-energy-{site.name}")
        cells.label(f"${cost.number}$", (x, 0.16), role="accent", size=SMALL, blank=True)
