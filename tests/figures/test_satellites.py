import math
import re

import numpy as np
import pytest
from drawing import arrow, centre, figure

from course.context import Choices


def texts(sheet):
    return " | ".join(words.name for words in sheet.words()).replace("\u202f", " ").replace("\xa0", " ")


def one(sheet, name):
    (shape,) = sheet.drawn(name)
    return shape


def cross(a, b):
    return (a[0] * b[1] - a[1] * b[0]) / math.hypot(*a) / math.hypot(*b)


def test_a_circular_orbit_has_a_central_force_and_energies_in_the_ratio_1_2_1():
    sheet = figure("circular-orbit")
    assert len(sheet.drawn("force")) == 3
    for pull, motion in zip(sheet.drawn("force"), sheet.drawn("velocity"), strict=True):
        (here, force), (_, velocity) = arrow(pull), arrow(motion)
        assert force / np.hypot(*force) == pytest.approx(-here)
        assert cross(here, velocity) == pytest.approx(1)
    heights = [np.sum([f(one(sheet, name)[:, 1]) for f in (min, max)]) for name in ("E_c", "E_p", "E_m")]
    assert np.divide(heights, heights[0]) == pytest.approx([1, -2, -1])


@pytest.mark.parametrize(
    ("kind", "speed"), [("circle", 1), ("ellipse", 1.18), ("parabola", math.sqrt(2)), ("hyperbola", 1.62)]
)
def test_each_cannon_shot_is_the_conic_of_its_speed(kind, speed):
    x, y = one(figure("cosmic-speeds"), kind)[:-1].T
    assert np.hypot(x, y) + (speed**2 - 1) * y == pytest.approx(speed**2, abs=1e-6)
    assert x[1] > 0


def test_slow_shots_land_on_the_ground_farther_and_farther_away():
    sheet = figure("cosmic-speeds")
    ends = np.array([fall[-1] for fall in sheet.drawn("fall")])
    assert np.hypot(*ends.T) == pytest.approx(np.ptp(one(sheet, "earth")[:, 0]) / 2)
    assert (np.diff(np.arctan2(*ends.T)) > 0).all()
    assert "7,92" in texts(sheet)
    assert "11,2" in texts(sheet)


@pytest.mark.parametrize(("body", "escape", "radius"), [("earth", 11.19e3, 8.87e-3), ("sun", 618e3, 2.95e3)])
def test_escape_speeds_reach_that_of_light_at_the_schwarzschild_radius(body, escape, radius):
    curve = one(figure("schwarzschild-radius"), f"{body} curve")
    assert curve[0, 1] == pytest.approx(escape, rel=0.005)
    assert curve[-1] == pytest.approx([radius, 2.998e8], rel=0.01)
    assert np.polyfit(*np.log(curve).T, 1)[0] == pytest.approx(-0.5)


@pytest.mark.parametrize(("name", "centred"), [("parallel", False), ("tilted", True), ("equatorial", True)])
def test_the_force_points_at_the_earth_which_is_not_the_centre_of_a_parallel(name, centred):
    sheet = figure("geostationary-plane")
    here, force = arrow(one(sheet, f"{name} force"))
    assert force / np.hypot(*force) == pytest.approx(-here / np.hypot(*here))
    assert (np.hypot(*centre(one(sheet, f"{name} plane"))) < 1e-3) == centred


@pytest.mark.parametrize(
    ("data", "radii"), [({}, 42_164 / 6_378), ({"geostationary.rotation": 1.46e-4}, 4.16)]
)
def test_the_geostationary_orbit_is_to_scale_and_follows_the_data(data, radii):
    sheet = figure("geostationary-altitude", Choices(data=data))
    earth = sheet.drawn("earth")[0]
    assert np.ptp(one(sheet, "orbit")[:, 0]) / np.ptp(earth[:, 0]) == pytest.approx(radii, rel=0.005)
    ground, altitude, radius = sorted(map(int, re.findall(r"(\d+)km", texts(sheet).replace(" ", ""))))
    assert ground + altitude == radius
    assert radius / ground == pytest.approx(radii, rel=0.005)


@pytest.mark.parametrize("hours", [1, 4, 18])
def test_the_geostationary_satellite_is_above_the_marked_meridian_at_both_times(hours):
    sheet = figure("geostationary-altitude", hours=hours)
    places, crafts = (
        np.array([complex(*centre(each)) for each in sheet.drawn(name)]) for name in ("place", "satellite")
    )
    assert np.angle(crafts / places) == pytest.approx([0, 0], abs=1e-6)
    assert np.angle(places[1] / places[0], deg=True) % 360 == pytest.approx(15.04 * hours, rel=0.005)
    assert cross(*arrow(one(sheet, "velocity"))) == pytest.approx(1)


@pytest.mark.parametrize(
    ("name", "km", "minutes"), [("low", 7171, 100.7), ("medium", 26_571, 718), ("stationary", 42_164, 1436)]
)
def test_an_hour_of_each_orbit_is_its_share_of_the_period(name, km, minutes):
    x, y = one(figure("satellite-orbits"), f"{name} hour").T
    assert np.hypot(x, y) == pytest.approx(km / 6371, rel=1e-3)
    assert np.unwrap(np.arctan2(y, x))[-1] == pytest.approx(math.tau * 60 / minutes, rel=2e-3)


def test_each_printed_altitude_gives_the_printed_period_with_the_students_data():
    words = texts(figure("satellite-orbits")).replace(" ", "")
    radii = [6.37e6 + 1e3 * int(km) for km in re.findall(r"h[=≈](\d+)km", words)]
    minutes = [60 * int(h) + int(m) for h, m in re.findall(r"T=(\d+)h(\d+)min", words)]
    assert len(minutes) == 3
    assert [round(math.tau * math.sqrt(r**3 / 3.99e14) / 60) for r in radii] == minutes


@pytest.mark.parametrize(("latitude", "d", "speed"), [(60, 0.5, 233), (5.23, 0.99584, 463), (-60, 0.5, 233)])
def test_the_pad_is_at_r_cos_latitude_from_the_axis_and_moves_east_along_its_parallel(latitude, d, speed):
    sheet = figure("launch-latitude", latitude=latitude)
    assert np.ptp(one(sheet, "d in the section"), axis=0) == pytest.approx([d, 0], abs=1e-5)
    (pad, velocity), ring = arrow(one(sheet, "velocity")), one(sheet, "parallel")
    k = np.hypot(*(ring - pad).T).argmin()
    assert cross(ring[k + 1] - ring[k - 1], velocity) == pytest.approx(0, abs=1e-3)
    assert velocity[0] > 0
    assert cross(arrow(one(sheet, "u_theta"))[1], velocity) == pytest.approx(0, abs=1e-9)
    assert f"={speed}m" in texts(sheet).replace(" ", "")
    assert not sheet.faults()


def test_the_pad_is_a_point_of_the_energy_graph_and_each_site_bears_its_kinetic_energy():
    sheet = figure("launch-energy")
    assert centre(one(sheet, "pad")) == pytest.approx([0, -3.738e11], rel=1e-3, abs=1)
    assert "Kourou : 643,6 MJ" in texts(sheet)
    assert "0,30" in sheet.context.plain(sheet.text("caption"))  # 3/1000 of the energy to supply


def test_a_student_has_the_data_of_the_launch_but_none_of_its_answers():
    sheet = figure("launch-energy", Choices(student=True))
    assert not any(sheet.drawn(name) for name in ("kourou", "canaveral", "baikonur", "gift", "cost"))
    assert "2,12" not in texts(sheet)
    assert all(number in sheet.text("task") for number in ("6.67", "5.97", "6.38", "7.29", "6.00"))


@pytest.mark.parametrize(("altitude", "mass"), [(1e6, 6e3), (4e5, 6e3), (3.6e7, 2e3)])
def test_the_launch_energy_follows_the_altitude_and_the_mass(altitude, mass):
    sheet = figure("launch-energy", Choices(data={"satellite.altitude": altitude, "satellite.mass": mass}))
    (z, _), (_, cost) = arrow(one(sheet, "cost"))
    assert z == pytest.approx(altitude)
    assert cost == pytest.approx(
        mass * (3.982e14 * (1 / 6.38e6 - 0.5 / (6.38e6 + z)) - 463.2**2 / 2), rel=1e-4
    )
    assert arrow(one(sheet, "gain"))[1][1] == pytest.approx(mass * (463.2**2 - 323.1**2) / 2e6, rel=1e-3)
    assert not sheet.faults()
