"""The energy that a launch takes, beside the part of it that the turning Earth gives at each latitude."""

import math

import numpy as np
from matplotlib.ticker import MaxNLocator

from course.examples.missions import Launch, energy_unit
from course.typesetting.markup import number, quantity
from course.values import datum, worked
from figures.kit import Bounded, Sheet
from figures.kit.labels import SMALL
from figures.kit.strokes import MEDIUM
from physics.satellites import ground_energy

SIZE = (16, 7.6)


class Parameters(Bounded):
    pass


def draw(sheet: Sheet, _p: Parameters) -> None:
    launch = Launch.read(sheet.context)
    sheet.bind(
        z=datum(sheet.context, "satellite.altitude").math_in("km"),
        m=datum(sheet.context, "satellite.mass").math,
    )
    budget(sheet, launch)
    gifts(sheet, launch)


def budget(sheet: Sheet, launch: Launch) -> None:
    """From the pad at Kourou up to the energy of the circular orbit."""
    z, orbit = launch.altitude, worked(sheet.context, "satellite-energy")
    pad = ground_energy(launch.gm, launch.radius, launch.rotation, launch.sites[0].latitude, launch.mass)
    far, floor = max(3.4 * z, 0.9 * launch.radius), min(pad, launch.energies(0).potential)
    graph = sheet.graph((0, far), (1.14 * floor, -0.14 * floor), "", "$E$", box=(0, 0, 0.41, 1), left=14)
    graph.y_mark(0, "$0$")
    graph.label(sheet.text("altitude"), (far, 0), "S" if z < launch.radius else "N", size=SMALL, gap=4)
    graph.x_mark(z, sheet.text("z"), "accent", to=orbit.value, side=(0.5, 1))
    curve = [(height, launch.energies(height).mechanical) for height in far * np.linspace(0, 1, 80) ** 2]
    graph.line(curve, graph.context.colour("circle"), name="orbits")
    if z < launch.radius:
        graph.label_along(sheet.text("orbits"), curve, 0.8, "left", "circle", size=SMALL)
    graph.line([(0, pad), (far, pad)], "rock", name="pad")
    graph.label(sheet.text("ground"), (far, pad), "NW", "rock", size=SMALL)
    graph.dot((z, orbit.value), role="circle", radius=2.6, name="satellite")
    with sheet.answer():
        graph.label(f"$E_m0 = {quantity(pad, 'J')}$", (far / 2, pad), "S", "rock", gap=4)
        graph.label(
            f"$E_m = {orbit.math}$", (z, orbit.value), "SE", "circle", gap=7 if z < 20 * launch.radius else 12
        )
        graph.vector((z, pad), (0, orbit.value - pad), "accent", name="cost")
        cost = worked(sheet.context, "launch-energy-kourou")
        graph.label(f"$Delta E_m = {cost.math}$", (z, 0.6 * pad + 0.4 * orbit.value), "E", "accent", gap=5)


def gifts(sheet: Sheet, launch: Launch) -> None:
    size, unit = energy_unit(launch.gift(0))
    most = launch.gift(0) / size
    ticks = [
        float(tick) for tick in MaxNLocator(7, steps=[1, 2, 5, 10]).tick_values(0, most) if tick < 1.2 * most
    ]
    chart = sheet.chart(
        (0, 90),
        (0, 1.24 * most),
        sheet.text("latitude"),
        sheet.text("gift", unit=unit),
        x_ticks={degrees: f"${degrees}°$" for degrees in range(0, 91, 15)},
        y_ticks=ticks,
        box=(0.44, 0, 1, 1),
    )
    curve = [(degrees, launch.gift(math.radians(degrees)) / size) for degrees in range(91)]
    spots = [(abs(math.degrees(site.latitude)), launch.gift(site.latitude) / size) for site in launch.sites]
    for site, spot in zip(launch.sites, spots, strict=True):
        chart.guide((spot[0], 0), spot)
        chart.dot(spot, radius=2.4, name=site.name)
        corner = spot if spot[0] < 47 else curve[47]
        if corner is not spot:
            chart.guide(spot, chart.offset(corner, 40, 0))
        chart.label(sheet.text(site.name), chart.offset(corner, 4, 17), "E")
        with sheet.answer():
            cost = worked(sheet.context, f"launch-energy-{site.name}").math_in("J", 4)
            chart.label(f"$Delta E_m = {cost}$", chart.offset(corner, 4, 6.5), "E", "accent", size=SMALL)
    with sheet.answer():
        chart.line(curve, chart.context.colour("kinetic"), name="gift")
        chart.fill([(0, 0), *curve], chart.context.colour("kinetic"), 0.08)
        chart.label("$E_c = 1/2 m (R_Earth Omega cos lambda)^2$", (90, 1.15 * most), "W", "kinetic", gap=0)
        (near, high), (away, low) = spots[0], spots[2]
        gain = worked(sheet.context, "launch-gain-kourou").value
        sheet.bind(
            gain=quantity(gain / size, unit),
            share=number(100 * gain / worked(sheet.context, "launch-energy-kourou").value, 2),
        )
        chart.line([(near, low), (away, low)], "muted", MEDIUM / 2, dashed=True)
        chart.vector((near, low), (0, high - low), "ink", width=0.9, name="gain")
        chart.label(sheet.text("gain"), (near, 0.65 * low + 0.35 * high), "E", gap=4)
