"""The figures of Newtonian orbits, measured on what is drawn."""

import math
from functools import cache

import numpy as np
import pytest
from drawing import area, arrow, centre, figure
from pytest import approx

from course.context import Choices

drawn = cache(figure)


def one(sheet, name):
    (shape,) = sheet.drawn(name)
    return shape


def dots(sheet, name):
    return np.array([centre(shape) for shape in sheet.drawn(name)])


def length(vectors):
    return np.hypot(*np.asarray(vectors).T)


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0]


def conic(path):
    """p and the eccentricity vector of r = p - e·x, which every point must satisfy."""
    terms = np.column_stack([np.ones(len(path)), -path])
    fit = np.linalg.lstsq(terms, length(path), rcond=None)[0]
    assert terms @ fit == approx(length(path), rel=2e-3)
    return fit[0], fit[1:]


@pytest.mark.parametrize(("angle", "sign"), [(30, 1), (210, -1)])
def test_the_force_points_at_the_centre_against_the_radial_vector(angle, sign):
    sheet = drawn("attracted-point", angle=angle)
    (tail, force), (_, radial), (_, angular) = (arrow(one(sheet, n)) for n in ("force", "radial", "angular"))
    assert tail / length(tail) == approx([sign * math.sqrt(3) / 2, sign / 2])
    assert force / length(force) == approx(-tail / length(tail))
    assert radial / length(radial) == approx(tail / length(tail))
    assert angular == approx([-radial[1], radial[0]])
    p, e = conic(one(sheet, "path"))
    assert length(tail) == approx(p - e @ tail, rel=1e-3)
    for place, later in map(arrow, sheet.drawn("later force")):
        assert later == approx(-length(force) * length(tail) ** 2 * place / length(place) ** 3)


def test_the_effective_potential_is_the_sum_of_its_two_terms():
    sheet = drawn("effective-potential")
    r = np.linspace(0.8, 4, 30)
    total, barrier, pull = (
        np.interp(r, *one(sheet, n).T) for n in ("potential", "centrifugal", "attraction")
    )
    assert total == approx(barrier + pull, abs=1e-3)
    assert barrier * r**2 == approx(0.5, rel=2e-3)
    assert pull * r == approx(-1, rel=2e-3)
    curve = one(sheet, "potential")
    assert dots(sheet, "minimum")[0] == approx(curve[curve[:, 1].argmin()], abs=0.01)
    upper, lower = sheet.drawn("band")
    assert area(upper) == approx(area(lower))


@pytest.mark.parametrize(("bound", "free"), [(0.65, 1.3), (0.5, 1.45), (0.1, 2.5)])
def test_each_energy_level_matches_its_path(bound, free):
    sheet = drawn("energy-levels", bound=bound, free=free)
    turning, curve = dots(sheet, "turning point"), one(sheet, "potential")
    assert turning[:, 1] == approx(np.interp(turning[:, 0], *curve.T), abs=5e-3)
    kinds = ("circle", "ellipse", "parabola", "hyperbola")
    for kind, e, level in zip(kinds, (0, bound, 1, free), sheet.drawn("level"), strict=True):
        path = one(sheet, kind)
        p, vector = conic(path)
        assert (p, length(vector)) == approx((1, e), abs=1e-3)  # one angular momentum for all four
        assert level[0] == approx([length(path).min(), (e * e - 1) / 2], abs=1e-3)
        if e < 1:
            assert level[-1, 0] == approx(length(path).max())


def test_the_conics_share_a_focus_and_a_periapsis():
    sheet = drawn("conic-family")
    paths = [path for kind in ("circle", "ellipse", "parabola", "hyperbola") for path in sheet.drawn(kind)]
    for path, e in zip(paths, (0, 0.5, 0.7, 1, 1.3, 2), strict=True):
        p, vector = conic(path)
        assert (p, *vector) == approx((1 + e, e, 0), abs=1e-6)


@pytest.mark.parametrize("e", [0.3, 0.76, 0.98])
def test_the_foci_and_the_triangle_of_the_ellipse(e):
    sheet = drawn("ellipse-geometry", eccentricity=e)
    outline, (first, second) = one(sheet, "ellipse"), dots(sheet, "focus")
    a, b = outline.max(axis=0)
    assert length(outline - first) + length(outline - second) == approx(2 * a)
    assert length(np.diff(one(sheet, "triangle")[:4], axis=0)) == approx([e * a, a, b], rel=1e-3)
    assert sum(length(end - start) for start, end in sheet.drawn("strand")) == approx(2 * a)


def test_the_parameter_is_the_radius_at_right_angles_to_the_major_axis():
    sheet = drawn("ellipse-polar", eccentricity=0.6, angle=45)
    a, b = np.ptp(one(sheet, "ellipse from its focus"), axis=0) / 2
    centred = one(sheet, "ellipse from its centre") - dots(sheet, "centre")[0]
    assert length(centred / (a, b)) == approx(1, abs=1e-3)
    assert one(sheet, "latus")[-1] == approx([0, b * b / a], abs=1e-3)
    assert dots(sheet, "centre")[0] == approx([-0.6 * a, 0], abs=1e-6)
    assert dots(sheet, "body")[0] == approx(np.ones(2) * 0.64 * a / (math.sqrt(2) + 0.6))


def test_the_speeds_on_the_ellipse_are_to_one_scale():
    sheet = drawn("elliptic-orbit", eccentricity=0.5)
    (near, fast), (far, slow), (here, velocity) = map(arrow, sheet.drawn("velocity"))
    assert (near @ fast, far @ slow) == approx((0, 0), abs=1e-9)
    assert length(fast) / length(slow) == approx(3)
    assert (cross(far, slow), cross(here, velocity)) == approx((cross(near, fast),) * 2)
    assert area(sheet.drawn("swept")[0]) == approx(area(sheet.drawn("swept")[1]))


@pytest.mark.parametrize(
    ("name", "e"), [("runge-lenz-ellipse", 0.55), ("runge-lenz-ellipse", 0.967), ("runge-lenz-parabola", 1)]
)
def test_the_runge_lenz_vector_is_the_eccentricity_vector_of_the_path(name, e):
    sheet = drawn(name, eccentricity=e) if e < 1 else drawn(name)
    p, vector = conic(one(sheet, "path"))
    assert vector == approx([e, 0], abs=1e-3)
    first, second, total = (
        np.array([arrow(each)[1] for each in sheet.drawn(n)]) for n in ("first term", "second term", "sum")
    )
    places = np.vstack([dots(sheet, "place"), dots(sheet, "body")])  # the last sum is the enlarged one
    assert second / length(second)[:, None] == approx(-places / length(places)[:, None], abs=1e-6)
    assert first + second == approx(total)
    assert total / length(second)[:, None] == approx(np.tile(vector, (len(places), 1)), abs=1e-3)
    assert arrow(one(sheet, "lenz"))[1] == approx(total[0])
    assert first[0] @ arrow(one(sheet, "velocity"))[1] == approx(0, abs=1e-9)
    start, end = (head[0] for head in sheet.drawn("projection"))
    assert length(end - start) == approx(p / length(places[0]), rel=1e-3)
    assert sheet.drawn("nearest")[1][0, 0] == approx(p / (1 + e), rel=1e-3)


@pytest.mark.parametrize("e", [0.45, 0.95])
def test_the_velocities_end_on_a_circle_offset_by_the_eccentricity(e):
    sheet = drawn("hodograph", eccentricity=e)
    places, velocities = np.array([arrow(each) for each in sheet.drawn("velocity")]).swapaxes(0, 1)
    origins, carried = np.array([arrow(each) for each in sheet.drawn("carried")]).swapaxes(0, 1)
    assert carried == approx(velocities)
    assert cross(places.T, velocities.T) == approx(cross(places[0], velocities[0]))
    circle = one(sheet, "hodograph")
    radius = np.ptp(circle[:, 0]) / 2
    assert length(origins + carried - centre(circle)) == approx(radius)
    assert arrow(one(sheet, "offset"))[1] == approx([0, e * radius], abs=1e-6)


def test_both_world_systems_show_the_same_sky():
    sheet = drawn("world-systems")
    earths = dots(sheet, "earth")
    for name in ("mercury", "venus", "mars"):
        tycho, copernicus = dots(sheet, name) - earths
        assert tycho == approx(copernicus)
    suns = dots(sheet, "star")
    left, right = suns[suns[:, 0].argsort()]
    for name, still, moving in (("sun", earths[0], left), ("earth", right, earths[1])):
        path = one(sheet, f"path of the {name}")
        assert length(conic(path - still)[1]) == approx(0.0167, abs=1e-4)
        assert length(path - moving).min() < 0.01


def test_mars_goes_backwards_twice_in_tychos_sky():
    sheet = drawn("world-systems")
    seen = one(sheet, "loops") - dots(sheet, "earth")[0]
    backwards = cross(seen[:-1].T, seen[1:].T) < 0
    assert np.count_nonzero(np.diff(backwards)) == 4
    assert length(seen).min() == approx(0.664, abs=0.005)  # au, in January 2010


def test_real_orbits_have_the_sun_at_a_focus():
    sheet = drawn("kepler-first-law")
    published = {
        "mercury": (0.387, 0.206),
        "venus": (0.723, 0.007),
        "earth": (1, 0.017),
        "mars": (1.524, 0.093),
    }
    for name, (a, e) in published.items():
        p, vector = conic(one(sheet, name))
        assert (p / (1 - vector @ vector), length(vector)) == approx((a, e), abs=1e-3)
    comet, mars = sheet.drawn("halley")[0], one(sheet, "mars")
    assert (length(comet).min(), length(comet).max()) == approx((0.58, 35.2), rel=0.02)
    assert cross(comet[0], comet[1]) < 0 < cross(mars[0], mars[1])


@pytest.mark.parametrize(("e", "count"), [(0.6, 12), (0.7, 9), (0.967, 6)])
def test_sectors_of_equal_duration_have_equal_areas(e, count):
    sheet = drawn("kepler-second-law", eccentricity=e, sectors=count)
    areas = [area(each) for each in (*sheet.drawn("sector"), *sheet.drawn("shown"))]
    assert areas == approx([math.pi * math.sqrt(1 - e * e) / count] * (count + 2), rel=1e-3)


@pytest.mark.parametrize(
    ("name", "mass", "days"), [("sun", 1.989e30, (87.97, 60189)), ("jupiter", 1.898e27, (1.769, 16.689))]
)
def test_observed_periods_lie_on_the_line_of_their_central_mass(name, mass, days):
    sheet = drawn("kepler-third-law")
    a, period = np.exp([centre(np.log(each)) for each in sheet.drawn(f"round {name}")]).T
    assert period[[0, -1]] / 86400 == approx(days, rel=1e-4)
    assert np.polyfit(np.log(a), np.log(period), 1)[0] == approx(1.5, abs=2e-3)
    a, period = one(sheet, f"line of {name}").T
    assert 4 * math.pi**2 * a**3 / (6.674e-11 * period**2) == approx(mass, rel=2e-3)


def names(sheet):
    return " ".join(words.name for words in sheet.words())


@pytest.mark.parametrize("e", [0.6, 0.967])
def test_the_first_law_shows_a_planet_two_foci_and_both_apsides(e):
    sheet = drawn("kepler-first-law", eccentricity=e)
    planet, empty, near, far = (
        dots(sheet, n)[0] for n in ("planet", "second focus", "perihelion", "aphelion")
    )
    assert length([near, far]) == approx([1 - e, 1 + e])
    assert length(planet) + length(planet - empty) == approx(2)
    assert "périhélie" in names(sheet) and "aphélie" in names(sheet)


def test_the_radial_kinetic_energy_runs_from_the_well_to_the_level():
    (r, foot), (_, head) = (tip[0] for tip in drawn("energy-levels").drawn("radial energy"))
    e, cos = 1.3, (1 / r - 1) / 1.3
    assert head - foot == approx(e**2 * (1 - cos**2) / 2)  # dr/dt = e sin θ, for p = GM = 1


def test_students_get_the_levels_but_not_the_names_of_the_paths():
    sheet = figure("energy-levels", Choices(student=True))
    assert names(sheet).count("…") == 4
    assert not any(word in names(sheet) for word in ("cercle", "ellipse", "parabole", "hyperbole"))


def test_the_dated_positions_let_students_find_mars_going_backwards():
    sheet = figure("world-systems", Choices(student=True))
    seen = dots(sheet, "dated mars") - dots(sheet, "dated earth")
    assert list(cross(seen[:-1].T, seen[1:].T) < 0) == [False, False, True, True, False, False]
    assert sheet.drawn("loops") == []


def test_the_parameter_of_the_family_is_drawn_on_its_larger_ellipse():
    assert length(one(drawn("conic-family", inner=0.8, outer=0.2), "latus")[-1]) == approx(1.8)


@pytest.mark.parametrize(
    ("name", "parameters"),
    [
        ("runge-lenz-ellipse", {"eccentricity": 0.96}),
        ("conic-family", {"outer": 0.96}),
        ("energy-levels", {"bound": 0.96}),
        ("cosmic-speeds", {"ellipse": 1.4}),  # e = 1.4² - 1
    ],
)
def test_an_ellipse_too_long_for_its_panel_is_also_shown_whole(name, parameters):
    sheet = figure(name, **parameters)
    outline = one(sheet, "whole ellipse")
    assert outline[0] == approx(outline[-1], abs=1e-6)
    assert min(np.ptp(outline, axis=0)) / max(np.ptp(outline, axis=0)) == approx(0.28, rel=1e-2)
    assert sheet.faults() == []


def test_students_can_measure_the_eccentricity_of_mars():
    sheet = figure("kepler-first-law", Choices(student=True))
    near, far = length(dots(sheet, "apsis of mars"))
    assert (far - near) / (far + near) == approx(0.0934, abs=1e-3)
    assert "0,09" not in names(sheet)


def test_students_get_squared_paper_but_not_the_third_law():
    sheet = figure("kepler-third-law", Choices(student=True))
    assert sheet.drawn("rule") and not drawn("kepler-third-law").drawn("rule")
    assert "π" not in names(sheet) and "π" in names(drawn("kepler-third-law"))
