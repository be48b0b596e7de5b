import math

import numpy as np
import pytest
from drawing import area, arrow, centre, figure
from scipy.optimize import least_squares

from course.context import Choices
from figures.central_forces import angular_momentum, plane_motion


def vectors(sheet, name):
    return [arrow(outline) for outline in sheet.drawn(name)]


def vector(sheet, name):
    ((_, step),) = vectors(sheet, name)
    return step


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0]


def direction(a):
    return a / np.linalg.norm(a)


def unproject(view, seen, axes):
    """The coordinates along some axes of space of the point that is seen at `seen`."""
    fit = least_squares(lambda x: view(x @ np.eye(3)[axes]) - seen, np.zeros(len(axes)))
    assert fit.cost < 1e-12
    return fit.x


@pytest.mark.parametrize(("angle", "heading"), [(28, 52), (38, 42), (120, 70)])
def test_velocity_is_tangent_and_splits_along_a_direct_basis(angle, heading):
    sheet = figure("polar-basis", angle=angle, heading=heading)
    u_r, u_theta, v = (vector(sheet, name) for name in ("u_r", "u_theta", "velocity"))
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    assert np.array([u_r, u_theta]) / np.linalg.norm(u_r) == pytest.approx(
        np.array([(cos, sin), (-sin, cos)])
    )
    assert vector(sheet, "radial") + vector(sheet, "transverse") == pytest.approx(v)
    assert direction(vector(sheet, "radial")) == pytest.approx(direction(u_r))
    assert direction(vector(sheet, "transverse")) == pytest.approx(direction(u_theta))
    (path,) = sheet.drawn("path")
    k = np.linalg.norm(path - (cos, sin), axis=1).argmin()
    assert direction(path[k + 1] - path[k - 1]) == pytest.approx(direction(v), abs=0.01)


def test_swept_triangle_is_half_the_parallelogram_on_r_and_dl():
    sheet = figure("swept-area")
    m, later = map(centre, sheet.drawn("point"))
    assert area(sheet.drawn("parallelogram")[0]) == pytest.approx(cross(m, later - m))
    assert area(sheet.drawn("triangle")[0]) == pytest.approx(cross(m, later - m) / 2)
    assert direction(vector(sheet, "displacement")) == pytest.approx(direction(later - m))


@pytest.mark.parametrize(("name", "sign"), [("attractive", -1), ("repulsive", 1)])
def test_central_forces_lie_along_the_radius_at_one_scale(name, sign):
    forces = vectors(figure("central-force"), name)
    assert len(forces) == 6
    for at, force in forces:
        assert force * (at @ at) == pytest.approx(sign * 0.32 * direction(at))


@pytest.mark.parametrize("amplitude", [5, 40, 60, 85])
def test_tension_points_at_the_pivot_and_supplies_the_centripetal_force(amplitude):
    sheet = figure("pendulum-tension", amplitude=amplitude)
    weight, tensions = vector(sheet, "weight"), vectors(sheet, "tension")
    assert len(tensions) == 4
    for at, tension in tensions:
        fall = -at[1] - math.cos(math.radians(amplitude))
        assert direction(tension) == pytest.approx(-at)
        assert -(tension + weight) @ at == pytest.approx(2 * np.linalg.norm(weight) * fall, abs=1e-9)


def test_unequal_masses_attract_with_opposite_forces():
    sheet = figure("gravitational-force", mass_ratio=27)
    assert vector(sheet, "O -> M") == pytest.approx(-vector(sheet, "M -> O"))
    assert vector(sheet, "O -> M") @ vector(sheet, "u_r") < 0
    large, small = (np.ptp(body[:, 0]) for body in sheet.drawn("body"))
    assert large / small == pytest.approx(3)


@pytest.mark.parametrize(("positive", "strokes"), [(True, 7), (False, 5)])
def test_like_charges_repel_and_unlike_charges_attract(positive, strokes):
    sheet = figure("coulomb-force", positive_centre=positive)
    (_, like), (_, unlike) = vectors(sheet, "O -> M")
    assert like[0] > 0 > unlike[0]
    assert np.array([force for _, force in vectors(sheet, "M -> O")]) == pytest.approx(
        -np.array([like, unlike])
    )
    assert len(sheet.drawn("sign")) == strokes


def test_moments_stand_on_their_parallelograms_in_proportion_to_the_area():
    sheet, view = figure("angular-momentum"), angular_momentum.VIEW
    ratios = []
    for factor, product in (("velocity", "momentum"), ("force", "accent")):
        tip = unproject(view, sheet.drawn(factor)[0][0], [0, 1])
        (height,) = unproject(view, sheet.drawn(product)[0][0], [2])
        ratios.append(height / cross((1, 0), tip))
    assert ratios[0] == pytest.approx(ratios[1], rel=1e-5)
    assert ratios[0] > 0
    foot = unproject(view, sheet.drawn("lever arm")[0][-1], [0, 1])
    assert np.linalg.norm(foot) == pytest.approx(math.sin(math.radians(125)), rel=1e-5)


def test_path_lies_in_the_plane_and_turns_the_way_that_l_says():
    sheet, view = figure("plane-motion"), plane_motion.VIEW
    x, y = np.array([unproject(view, seen, [0, 1]) for seen in sheet.drawn("path")[0][::30]]).T
    assert np.hypot(x, y) - 0.35 * y == pytest.approx(1 - 0.35**2, abs=1e-5)
    assert (x[:-1] * y[1:] - y[:-1] * x[1:] > 0).all()
    assert unproject(view, sheet.drawn("momentum")[0][0], [2]) > 0
    tail, force = vectors(sheet, "force")[0]
    assert direction(force) == pytest.approx(-direction(tail))


@pytest.mark.parametrize(("interval", "speed"), [(0.16, 0.42), (0.18, 0.36), (0.13, 0.55), (0.04, 1.5)])
def test_air_table_triangles_nearly_have_the_area_that_the_launch_sets(interval, speed):
    sheet = figure("air-table", interval=interval, speed=speed)
    swept = 36 * 100 * speed * interval / 2  # cm², from 36 cm away
    areas = np.array([area(triangle) for triangle in sheet.drawn("triangle")])
    assert ((areas < swept) & (areas > 0.96 * swept)).all()
    assert [bar[:, 1].max() for bar in sheet.drawn("bar")] == pytest.approx(areas)
    assert sheet.drawn("swept")[0][:, 1] == pytest.approx(swept)


@pytest.mark.parametrize("angle", [-150, -60, 20])
def test_a_moment_follows_the_right_hand_rule_at_any_angle(angle):
    sheet, view = figure("angular-momentum", momentum_angle=90, force_angle=angle), angular_momentum.VIEW
    (whole,), (height,) = (unproject(view, sheet.drawn(n)[0][0], [2]) for n in ("momentum", "accent"))
    assert height / whole == pytest.approx(math.sin(math.radians(angle)), rel=1e-4)


def test_a_central_force_has_no_moment_and_no_lever_arm():
    sheet = figure("angular-momentum", force_angle=180)
    assert sheet.drawn("accent") == sheet.drawn("lever arm") == []


def test_the_heavier_body_may_be_the_moving_one():
    first, second = (np.ptp(b[:, 0]) for b in figure("gravitational-force", mass_ratio=0.001).drawn("body"))
    assert second / first == pytest.approx(10)


def test_the_distance_to_the_centre_is_marked():
    sheet = figure("central-force", points=1)
    start, end = (head[0] for head in sheet.drawn("distance")[:2])
    assert end - start == pytest.approx(centre(sheet.drawn("attractive point")[0]))


def test_students_get_the_marks_and_the_scale_but_no_area():
    sheet = figure("air-table", Choices(student=True))
    assert sheet.drawn("mark") and sheet.drawn("scale")
    assert sheet.drawn("bar") == sheet.drawn("swept") == []
