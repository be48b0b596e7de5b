"""The figures of non-Newtonian forces, measured against quadratures and closed forms."""

import math

import numpy as np
import pytest
from drawing import arrow, centre, figure
from scipy.integrate import quad, solve_ivp

from course.context import Choices, Context
from course.outline import Item
from course.parameters import ParameterError
from figures.kit import compose, project


def radius(points):
    return np.hypot(*np.transpose(points))


def turned(path):
    return np.unwrap(np.arctan2(path[:, 1], path[:, 0]))


def one(sheet, name):
    (shape,) = sheet.drawn(name)
    return shape


def swing_angle(potential, inner, outer):
    """From one apoapsis to the next, by quadrature of dθ = C dr / (r² ṙ)."""
    c2 = 2 * (potential(outer) - potential(inner)) / (inner**-2 - outer**-2)
    energy = potential(outer) + c2 / 2 / outer**2

    def rate(phase):
        r = (inner + outer) / 2 + (outer - inner) / 2 * math.sin(phase)
        speed = math.sqrt(2 * (energy - potential(r)) - c2 / r**2)
        return math.sqrt(c2) / r**2 / speed * (outer - inner) / 2 * math.cos(phase)

    return 2 * quad(rate, -math.pi / 2, math.pi / 2)[0]


@pytest.mark.parametrize(
    ("name", "potential"),
    [
        ("confining-potential", lambda r: r**1.2 / 1.2),
        ("power-law-potential", lambda r: -(r**-1.2) / 1.2),
        ("barrier-potential", lambda r: -(r**-3) / 3),
        ("spring-orbit", lambda r: (r - 1) ** 2 / 2),
    ],
)
def test_curve_is_the_sum_of_its_terms_and_levels_end_on_it(name, potential):
    sheet = figure(name)
    r, spin = one(sheet, "centrifugal")[5]
    for points in (one(sheet, "potential")[1:-1], np.array([*map(centre, sheet.drawn("turning point"))])):
        x, y = points.T
        assert y == pytest.approx(potential(x) + spin * (r / x) ** 2, abs=1e-6)


@pytest.mark.parametrize(
    ("name", "potential", "inner", "outer"),
    [
        ("confining-orbit", lambda r: r**1.5, 1 / 3.4, 1),
        ("power-law-bound", lambda r: -(r**-1.2), 1 / 3.4, 1),
        ("spring-orbit", lambda r: (r - 1) ** 2, 0.65, 1.8),
    ],
)
def test_rosette_touches_both_circles_and_turns_by_the_apsidal_angle(name, potential, inner, outer):
    sheet = figure(name)
    r = radius(one(sheet, "path"))
    assert (r.min(), r.max()) == pytest.approx((inner, outer), rel=2e-3)
    assert radius(one(sheet, "inner circle")) == pytest.approx(inner)
    assert radius(one(sheet, "outer circle")) == pytest.approx(outer)
    angle = turned(one(sheet, "first swing"))
    assert angle[-1] - angle[0] == pytest.approx(swing_angle(potential, inner, outer), abs=1e-5)


def test_levels_of_the_well_are_those_of_its_two_paths():
    graph = figure("power-law-potential")
    bound, free = graph.drawn("level")
    rosette = radius(one(figure("power-law-bound"), "path"))
    assert bound[:, 0] == pytest.approx([rosette.min(), rosette.max()], rel=2e-3)
    curve = one(graph, "potential")
    bottom = curve[curve[:, 1].argmin(), 0]  # the path's unit of length
    nearest = radius(one(figure("power-law-scattering"), "path")).min()
    assert free[0, 0] / bottom == pytest.approx(nearest, rel=0.01)
    assert bound[0, 1] < 0 < free[0, 1]


def test_levels_of_the_barrier_are_those_of_its_three_paths():
    outside, inside, over = figure("barrier-potential").drawn("level")
    assert outside[0, 1] == pytest.approx(inside[0, 1])
    assert outside[0, 1] < 1 / 6 < over[0, 1]
    assert radius(one(figure("barrier-escape"), "path")).min() == pytest.approx(outside[0, 0], rel=1e-3)
    capture = figure("barrier-capture")
    for name in ("path", "inner path"):
        r = radius(one(capture, name))
        assert (np.diff(r) < 0).all() and r[-1] < 0.03
    assert radius(one(capture, "inner path"))[0] == pytest.approx(inside[1, 0])
    speed = radius(arrow(one(capture, "velocity"))[1]) / 0.6  # drawn where r = 1
    assert speed**2 / 2 - 1 / 3 == pytest.approx(over[0, 1])


@pytest.mark.parametrize(
    ("name", "n"), [("power-law-scattering", 1.2), ("barrier-escape", 3), ("harmonic-orbit", -2)]
)
def test_forces_point_at_the_centre_and_follow_the_law(name, n):
    tails, forces = map(np.array, zip(*map(arrow, figure(name).drawn("force")), strict=True))
    scales = radius(forces) * radius(tails) ** (n + 1)
    assert forces / radius(forces)[:, None] == pytest.approx(-tails / radius(tails)[:, None], abs=1e-6)
    assert scales == pytest.approx(scales[0])


@pytest.mark.parametrize(
    ("name", "n", "energy"), [("power-law-scattering", 1.2, 0.55 / 3), ("barrier-escape", 3, 0.16)]
)
def test_body_comes_along_the_incoming_line_and_turns_by_the_marked_angle(name, n, energy):
    def slope(_, s):
        return [*s[2:], *(-s[:2] * math.hypot(*s[:2]) ** (-n - 2))]

    sheet, speed = figure(name), math.sqrt(2 * energy)
    line = one(sheet, "incoming line")
    assert line[:, 1] == pytest.approx(-1 / speed)  # C = b v = 1
    far = 10 ** (7 / n)  # where the potential energy is negligible
    start = [-far, line[0, 1], speed, 0]
    run = solve_ivp(slope, (0, 2 * far / speed), start, "DOP853", rtol=1e-11, atol=1e-12, dense_output=True)
    near = run.sol(run.t[np.hypot(*run.y[:2]).argmin()] + np.linspace(-20, 20, 20000))[:2].T
    assert max(radius(near - point).min() for point in one(sheet, "path")[::20]) < 0.005
    mark = one(sheet, "deflection")
    swept = np.ptp(turned(np.diff(mark, axis=0))) * (len(mark) - 1) / (len(mark) - 2)
    assert swept == pytest.approx(math.atan2(run.y[3, -1], run.y[2, -1]) % math.tau, abs=0.01)
    start, end = one(sheet, "outgoing asymptote")
    x, y = heading = (end - start) / radius(end - start)
    assert heading == pytest.approx(run.y[2:, -1] / speed, abs=0.01)
    assert start[0] * y - start[1] * x == pytest.approx(1 / speed)


def test_hyperbola_shares_the_least_distance_and_the_impact_parameter():
    sheet = figure("power-law-scattering")
    q, b = radius(one(sheet, "path")).min(), -one(sheet, "incoming line")[0, 1]
    e = (b * b + q * q) / (b * b - q * q)
    half = math.asin(1 / e)  # of the deflection
    conic = one(sheet, "hyperbola")
    assert radius(conic) + e * conic @ (math.sin(half), -math.cos(half)) == pytest.approx(
        q * (1 + e), rel=2e-3
    )
    assert turned(np.array([arrow(one(sheet, "after"))[1]]))[0] > 2 * half + 0.3


def test_only_the_ring_between_the_two_turning_points_is_shaded():
    outside, inside, _ = figure("barrier-potential").drawn("level")
    sheet = figure("barrier-escape")
    assert radius(one(sheet, "behind the barrier")) == pytest.approx(inside[1, 0])
    assert radius(one(sheet, "inner circle")) == pytest.approx(outside[0, 0])


def test_harmonic_path_is_an_ellipse_about_the_centre():
    x, y = one(figure("harmonic-orbit", ratio=2.0), "path").T
    assert x**2 + (2 * y) ** 2 == pytest.approx(1, abs=1e-6)


def test_numerical_orbit_is_what_a_students_script_finds():
    def slope(_, state):
        return [state[1], state[0] ** -3 - state[0] ** -2, state[0] ** -2]

    y, _, theta = solve_ivp(slope, (0, 10), [1, 0.3, 0], t_eval=range(1, 11), rtol=1e-9, atol=1e-9).y
    marks = np.array([*map(centre, figure("numerical-orbit").drawn("mark"))])
    assert marks == pytest.approx(np.column_stack([y * np.cos(theta), y * np.sin(theta)]), abs=1e-5)


def test_errors_drift_or_not_and_shrink_with_each_methods_order():
    coarse, fine = (figure("integrator-drift", steps=steps, periods=3) for steps in (150, 300))
    euler = one(fine, "euler error")[:, 1]
    assert (np.diff(euler) > 0).all()
    assert radius(one(fine, "euler")).max() > 1.5 * 1.3
    t, verlet = one(fine, "verlet error").T
    assert verlet[t > 2].max() == pytest.approx(verlet[t < 1].max(), rel=1e-3)
    gain = {
        m: one(coarse, f"{m} error")[:, 1].max() / one(fine, f"{m} error")[:, 1].max()
        for m in ("verlet", "rk4")
    }
    assert gain["verlet"] == pytest.approx(4, rel=0.05)
    assert 15 < gain["rk4"] < 33


@pytest.mark.parametrize(("n", "ratio"), [(0.3, 1.5), (1.8, 30)])
def test_caption_gives_the_swing_of_any_rosette(n, ratio):
    sheet = figure("power-law-bound", exponent=n, ratio=ratio, swings=2)
    swing = math.degrees(swing_angle(lambda r: -(r**-n), 1 / ratio, 1))
    assert f"balaie {swing:.0f}°" in sheet.context.plain(sheet.text("caption"))


def test_arc_of_the_advance_spans_the_whole_angle_that_it_names():
    angles = turned(one(figure("power-law-bound"), "advance"))
    advance = swing_angle(lambda r: -(r**-1.2), 1 / 3.4, 1) - math.tau
    assert angles[-1] - angles[0] == pytest.approx(advance, abs=1e-3)


def test_summit_is_enlarged_when_it_hardly_shows_above_the_level():
    r, energy = one(figure("barrier-potential"), "summit")[1:-1].T
    assert energy == pytest.approx(0.5 / r**2 - 1 / 3 / r**3)
    assert np.ptp(energy) < 0.1 / 6
    assert not figure("barrier-potential", low_energy=0.7).drawn("summit")


@pytest.mark.parametrize(
    ("name", "kept", "hidden"),
    [
        ("power-law-potential", "potential", "level"),
        ("barrier-potential", "potential", "level"),
        ("power-law-scattering", "inner circle", "path"),
        ("numerical-orbit", "mark", "distance"),
    ],
)
def test_students_have_the_data_and_not_the_answer(name, kept, hidden):
    sheet = figure(name, Choices(student=True))
    assert sheet.drawn(kept) and not sheet.drawn(hidden)


@pytest.mark.parametrize(
    "name",
    [
        "confining-potential",
        "confining-orbit",
        "power-law-potential",
        "power-law-bound",
        "power-law-scattering",
        "barrier-potential",
        "barrier-escape",
        "barrier-capture",
        "harmonic-orbit",
    ],
)
def test_an_exponent_is_never_shown_without_its_law(name):
    assert any("K/rⁿ" in words.name for words in figure(name).words())


@pytest.mark.parametrize(
    ("name", "prompt", "answer"),
    [("confining-orbit", "de 1 à 2", "189°"), ("numerical-orbit", "période", "7,2")],  # 2π/0.91^1.5 = 7.24
)
def test_what_students_measure_has_a_blank_and_an_answer(name, prompt, answer):
    for student, ending in ((True, "…"), (False, answer)):
        names = [words.name for words in figure(name, Choices(student=student)).words()]
        assert [ending in each for each in names if each.startswith(prompt)] == [True]


def test_students_have_the_three_errors_without_their_names():
    sheet = figure("integrator-drift", Choices(student=True), periods=1)
    assert all(sheet.drawn(f"{method} error") for method in ("euler", "verlet", "rk4"))
    assert not {"Euler", "Verlet"} & {words.name for words in sheet.words()}


def test_a_spring_cannot_be_more_compressed_than_stretched():
    with pytest.raises(ParameterError, match=r"set stretched above 1\.7"):
        figure("spring-orbit", compressed=0.3, stretched=1.5)


def test_a_teachers_potential_has_steps_a_slide_and_an_exercise():
    item = Item("figure", "orbit", "figures.any_potential", "any-potential", {"speed": 1.1})
    (slide,) = project(item, Context(item, Choices()))
    assert [step.key for step in slide.steps()] == ["potential", "level", "start", "path", "results"]
    student = compose(item, Context(item, Choices(student=True)))
    student.write_task()
    assert slide.faults() == student.faults() == []
    names = {words.name for words in student.words()}
    assert "task" in names and "état lié" not in names
