import numpy as np
import pytest
from drawing import area, arrow, centre, figure

from course.geometry import Perspective


def arrows(sheet, name):
    tails, steps = zip(*map(arrow, sheet.drawn(name)), strict=True)
    return np.array(tails), np.array(steps)


def length(vectors):
    return np.linalg.norm(vectors, axis=-1)


@pytest.mark.parametrize(("kind", "sign"), [("charge", 1), ("mass", -1)])
def test_field_lines_leave_a_charge_and_reach_a_mass(kind, sign):
    sheet = figure("field-analogy")
    for line in sheet.drawn(f"{kind} line"):
        step = line[-1] - line[0]
        assert step / length(step) == pytest.approx(sign * line[0] / length(line[0]))
    assert np.sign(arrows(sheet, f"{kind} force")[1][0, 0]) == sign
    steps = np.diff([1 / length(ring).mean() for ring in sheet.drawn(f"{kind} equipotential")])
    assert steps == pytest.approx([steps[0]] * 4)


def test_field_of_a_ball_is_linear_inside_and_inverse_square_outside():
    sheet = figure("gauss-sphere", inner=0.65, outer=1.5)
    r, g = sheet.drawn("field")[0].T
    assert g == pytest.approx(-np.minimum(r, 1 / np.maximum(r, 1) ** 2), abs=1e-9)
    (inner, inside), (outer, outside) = (arrows(sheet, f"{case} field") for case in ("inside", "outside"))
    scale = length(inside[0]) / 0.65
    assert inside == pytest.approx(-scale * inner)
    assert outside == pytest.approx(-scale * outer / 1.5**3)
    assert area(sheet.drawn("inside mass")[0]) == pytest.approx(np.pi * 0.65**2, rel=1e-3)


def test_fields_add_to_one_vector_in_the_cavity_and_the_sea_is_square_to_it():
    sheet = figure("lidenbrock-cavity", offset=0.55)
    (tails, full), (_, hole), (_, total) = (arrows(sheet, name) for name in ("full", "hole", "sum"))
    scale = length(full[0]) / length(tails[0])
    assert full == pytest.approx(-scale * tails, abs=1e-9)
    assert full[: len(hole)] + hole == pytest.approx(total, abs=1e-9)
    assert total == pytest.approx(np.tile([0, -0.55 * scale], (len(total), 1)), abs=1e-9)
    (level,) = sheet.drawn("level")
    assert (level[1] - level[0]) @ total[0] == pytest.approx(0, abs=1e-9)
    assert sheet.drawn("sea")[0][:, 1].max() == pytest.approx(level[0, 1])


def test_two_bodies_balance_about_g_on_copies_of_the_particles_ellipse():
    sheet = figure("two-body-reduction", mass_ratio=2)
    one, two, particle = (centre(sheet.drawn(name)[0]) for name in ("body 1", "body 2", "particle"))
    assert 2 * one + two == pytest.approx([0, 0], abs=1e-9)
    assert particle == pytest.approx(two - one)
    (path,) = sheet.drawn("path")
    assert length(path) + 0.6 * path[:, 0] == pytest.approx(1 - 0.6**2)
    assert sheet.drawn("path 1")[0] == pytest.approx(-path / 3, abs=1e-9)
    assert sheet.drawn("path 2")[0] == pytest.approx(2 * path / 3, abs=1e-9)
    pull = arrows(sheet, "F_12")[1][0]
    assert pull == pytest.approx(-arrows(sheet, "F_21")[1][0])
    assert pull / length(pull) == pytest.approx(-particle / length(particle))


def test_eotvos_body_of_greater_inertia_is_pushed_south_and_the_couple_turns_that_way(monkeypatch):
    """Seen from the east, the picture is the meridian plane with north to the right."""
    view = "figures.gravitation.eotvos_balance.VIEW"
    monkeypatch.setattr(view, Perspective(0, 1e-9))
    sheet = figure("eotvos-balance", latitude=45)
    weight, inertial, total, push = (arrows(sheet, n)[1] for n in ("weight", "inertial", "total", "push"))
    assert weight + inertial == pytest.approx(total)
    cosines = (weight * inertial).sum(axis=1) / length(weight) / length(inertial)
    assert cosines == pytest.approx([-np.sqrt(0.5)] * 2)
    assert length(inertial[0]) > length(inertial[1])
    assert push[0, 0] < 0
    assert push[:, 0] == pytest.approx(total[:, 0])
    assert total[:, 0].sum() == pytest.approx(0, abs=1e-6)

    monkeypatch.setattr(view, Perspective(-90, 90))
    sheet = figure("eotvos-balance")
    (at, push), (twist,) = arrows(sheet, "push"), sheet.drawn("twist")
    torque = (at[:, 0] * push[:, 1]).sum()
    assert torque * (twist[0, 0] * twist[1, 1] - twist[0, 1] * twist[1, 0]) > 0
