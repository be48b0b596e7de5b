"""What a drag draws, measured with the page's own scale bar and held to `physics`."""

import math

import numpy as np
import pytest
from labs.student import DAYS, GM, UP
from scipy.spatial import KDTree

from physics import KeplerOrbit
from physics.bodies import EARTH, SUN
from physics.constants import AU
from physics.scattering import critical_impact_parameter


def polygon_area(points):
    x, y = points.T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


def off_conic(points, orbit):
    """How far each point is from r = p - e·r, which holds on every conic."""
    towards = orbit.eccentricity * orbit.axes[0]
    return np.abs(np.hypot(*points.T) + points @ towards - orbit.semi_latus_rectum).max()


@pytest.mark.parametrize(("speed", "kind"), [(28, "ellipse"), (72, "hyperbole")])
def test_a_thrown_planet_draws_its_true_orbit_and_equal_areas(student, speed, kind):
    student.open("equal-areas", "dt=20")
    sun, ruler = student.dot("sun"), student.ruler()
    arrow = np.hypot(*(student.handle("velocity") - student.handle("body"))) / 47.094
    position, velocity = np.array([0.4, -0.6]), speed * np.array([0.6, 0.8])
    student.drag("body", sun + ruler * position * UP)
    student.drag("velocity", student.handle("body") + arrow * velocity * UP)

    orbit = KeplerOrbit.from_state(position, velocity, GM)
    assert student.text("#kind").startswith(kind)
    assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.003
    assert student.number("e") == pytest.approx(orbit.eccentricity, abs=0.006)
    assert student.number("T") == pytest.approx(orbit.period * DAYS, abs=1)
    sectors, bars = (student.pieces("area", on) + student.pieces("area-alt", on) for on in ("orbit", "strip"))
    assert len(sectors) == len(bars) >= 6
    areas = np.array([polygon_area(each) for each in sectors]) / ruler**2
    assert areas == pytest.approx(orbit.swept_area(0, 20 / DAYS), rel=0.004)
    assert np.ptp([np.ptp(each[:, 1]) for each in bars]) < 0.05


def test_a_planet_that_is_caught_in_flight_keeps_its_orbit(student):
    student.open("equal-areas", "t=100")
    sun, ruler = student.dot("sun"), student.ruler()
    student.drag("body", student.handle("body") + np.array([0.02, 0]))
    assert student.number("t") == 0
    assert off_conic((student.curve("path") - sun) * UP / ruler, KeplerOrbit.from_periapsis(0.6, 0.5)) < 0.003


@pytest.mark.parametrize(("address", "sign"), [("", 1), ("r0=0.5&theta=80&v0=80&alpha=10&x=-1.2&y=-0.5", -1)])
def test_the_string_keeps_its_length_whichever_point_is_dragged(student, address, sign):
    student.open("ellipse-foci", address)
    places = {name: student.handle(name) for name in ("sun", "focus", "body")}
    for name in places:
        places[name] = places[name] + (7, 12)
        student.drag(name, places[name])
        for each, place in places.items():
            assert student.dot(each) == pytest.approx(place, abs=0.2)
        first, second = (np.hypot(*(student.curve("path") - places[end]).T) for end in ("sun", "focus"))
        assert (second + sign * first) / student.ruler() == pytest.approx(2 * student.number("a"), abs=0.012)


def test_the_level_goes_through_every_conic_with_no_jump_and_the_two_drawings_agree(student):
    student.open("energy-levels", "t=40")
    sun, ruler, start = student.dot("sun"), student.ruler(), student.handle("level")
    axis = student.curve("radius-axis", "energy")[0]
    unit = student.curve("grid", "energy")[0, 0] - axis[0]  # of 1 au
    per_pixel = 330 / (start[1] - axis[1])
    student.mouse("Pressed", start)
    kinds, bodies = [], []
    for y in np.arange(axis[1] + 460 / per_pixel, axis[1] - 100 / per_pixel, -25 / per_pixel):
        student.mouse("Moved", (start[0], y))
        student.look()
        kinds.append(student.text("#kind").split()[0])
        bodies.append(student.dot("body"))
        if len(kinds) % 5 == 3:
            level = student.curve("level", "energy")
            orbit = KeplerOrbit.from_energy((axis[1] - level[0, 1]) * per_pixel, 30, GM)
            assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.004
            assert (level[0, 0] - axis[0]) / unit == pytest.approx(orbit.periapsis, abs=0.003)
            distance = (student.dot("body", "energy")[0] - axis[0]) / unit
            assert distance == pytest.approx(np.hypot(*(bodies[-1] - sun)) / ruler, abs=0.004)
            r, energy = ((student.curve("curve", "energy") - axis) / (unit, -1 / per_pixel)).T
            assert energy[r > 0.7] == pytest.approx(orbit.effective_potential(r[r > 0.7]), abs=1)
    student.mouse("Released", start)
    assert list(dict.fromkeys(kinds)) == ["cercle", "ellipse", "parabole", "hyperbole"]
    assert np.hypot(*np.diff(bodies[8:], axis=0).T).max() < 0.035 * ruler


def test_the_meteorite_turns_by_the_true_angle_or_ends_on_the_sun(student):
    student.open("hyperbolic-flyby")
    sun, ruler = student.dot("sun"), student.ruler()
    student.drag("aim", (student.handle("aim")[0], sun[1] + 0.8 * ruler))
    orbit = KeplerOrbit.from_flyby(30, 0.8, GM)
    assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.003
    x, y = np.diff(student.curve("departure"), axis=0)[0] * UP
    assert math.atan2(y, x) == pytest.approx(orbit.deflection, abs=0.002)
    critical = critical_impact_parameter(speed=30, radius=SUN.radius / AU, gm=GM)
    for share in (1.01, 0.99, 0):
        student.enter("b", f"{share * critical:.5f}".replace(".", ","))
        assert ("heurte" in student.text("#kind")) == (share < 1)


def test_a_slow_ball_stops_on_the_ground_when_it_should(student):
    student.open("cosmic-speeds", "v0=3")
    student.click("#play")
    student.wait(lambda: student.number("t") > 0 and student.text("#play") == "Lancer")
    orbit = KeplerOrbit.from_state([0, EARTH.radius + 8e5], [3e3, 0], EARTH.gm)
    landing = orbit.time_at_radius(EARTH.radius, inbound=True) % orbit.period
    assert student.number("t") == pytest.approx(landing / 60, abs=0.01)
    drawn = (student.dot("body") - student.dot("earth")) * UP / student.ruler()
    assert drawn == pytest.approx(orbit.position(landing) / 1e3, abs=10)
    student.click("#reset")
    assert (student.number("t"), student.number("v0")) == (0, 8.4)


@pytest.mark.parametrize("address", ["", "b=0.3&v0=8", "b=-2&v0=60&zoom=2"])
def test_the_well_is_true_up_to_the_edges_of_the_diagram(student, address):
    student.open("hyperbolic-flyby", address)
    axis, grid = student.curve("radius-axis", "energy")[0], student.pieces("grid", "energy")
    level, b, speed = student.curve("level", "energy")[0, 1], student.number("b"), student.number("v0")
    first_tick = float(student.text("#energy span[data-name=r1]").replace(",", "."))
    scales = (grid[0][0, 0] - axis[0]) / first_tick, (level - axis[1]) / (speed**2 / 2)
    drawn = student.curve("curve", "energy")
    radii = np.geomspace(1e-4, 5, 100_000)
    well = np.column_stack([radii, KeplerOrbit.from_flyby(speed, b, GM).effective_potential(radii)])
    assert KDTree(axis + scales * well).query(drawn)[0][drawn[:, 0] > axis[0] + 1].max() < 0.3
    bottom, top = grid[0][:, 1]
    assert drawn[0, 1] == pytest.approx(top, abs=0.05) and drawn[:, 1].max() < bottom + 0.05


def test_the_remark_leaves_the_corner_that_the_path_crosses(student):
    student.open("hyperbolic-flyby")
    box = student.one("#orbit span[data-name=note]").rect
    offsets = np.abs(student.curve("path") - student.place("#orbit span[data-name=note]"))
    assert box["x"] > 0 and not (offsets < (box["width"] / 2, box["height"] / 2)).all(axis=1).any()
