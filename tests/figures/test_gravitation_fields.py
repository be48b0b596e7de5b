import numpy as np
import pytest
from drawing import area, arrow, centre, figure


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
    (tail,), (outward,) = (each[[int(kind == "mass")]] for each in arrows(sheet, "u_r"))
    assert tail[0] == pytest.approx(centre(sheet.drawn(f"{kind} probe")[0])[0])
    assert -0.2 < sheet.drawn("u_r")[kind == "mass"][:, 1].max() < sheet.drawn(f"{kind} force")[0][:, 1].min()
    assert np.sign(outward @ arrows(sheet, f"{kind} force")[1][0]) == sign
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
    assert centre(sheet.drawn("hole wall")[0]) == pytest.approx([0, 0.55], abs=1e-3)
    (level,) = sheet.drawn("level")
    assert (level[1] - level[0]) @ total[0] == pytest.approx(0, abs=1e-9)
    assert sheet.drawn("sea")[0][:, 1].max() == pytest.approx(level[0, 1])


def test_the_sum_of_the_two_fields_is_built_outside_the_rock():
    sheet = figure("lidenbrock-cavity")
    on_page = {each.name: each.artist.get_path().vertices for each in sheet.page.drawn}
    assert on_page["total"][:, 0].min() > on_page["inset"][:, 0].min() > on_page["cavity"][:, 0].max()
    assert arrows(sheet, "term")[1].sum(axis=0) == pytest.approx([0, -0.51])


def test_a_tiny_cavity_is_enlarged_and_its_field_keeps_the_scale_of_the_others():
    sheet = figure("lidenbrock-cavity", cavity_radius=0.05)
    on_page = {each.name: each.artist.get_path().vertices for each in reversed(sheet.page.drawn)}
    assert np.ptp(on_page["cavity"][:, 0]) > 56  # 2 cm
    full, hole, total = (arrow(on_page[name])[1] for name in ("full", "hole", "sum"))
    assert full + hole == pytest.approx(total)


def test_the_analogy_defines_its_symbols_and_writes_the_operators_of_the_proofs():
    shown = " ".join(words.name for words in figure("field-analogy").words())
    assert all(word in shown for word in ("grad", "div", "masse volumique ρ", "source ponctuelle"))
    assert "∇" not in shown


@pytest.mark.parametrize(("ratio", "e"), [(2, 0.6), (81, 0.05), (0.1, 0.98)])
def test_two_bodies_balance_about_g_on_copies_of_the_particles_ellipse(ratio, e):
    sheet = figure("two-body-reduction", mass_ratio=ratio, eccentricity=e)
    one, two, particle = (centre(sheet.drawn(name)[0]) for name in ("body 1", "body 2", "particle"))
    assert ratio * one + two == pytest.approx([0, 0], abs=1e-9)
    assert particle == pytest.approx(two - one)
    (path,) = sheet.drawn("path")
    assert length(path) + e * path[:, 0] == pytest.approx(1 - e**2)
    assert sheet.drawn("path 1")[0] == pytest.approx(-path / (1 + ratio), abs=1e-9)
    assert sheet.drawn("path 2")[0] == pytest.approx(ratio * path / (1 + ratio), abs=1e-9)
    assert np.vstack([arrows(sheet, name)[1] for name in ("r_1", "r_2")]) == pytest.approx(
        np.array([one, two])
    )
    assert arrows(sheet, "pull")[0][0] == pytest.approx(particle)
    pull = arrows(sheet, "F_12")[1][0]
    assert pull == pytest.approx(-arrows(sheet, "F_21")[1][0])
    assert pull / length(pull) == pytest.approx(-particle / length(particle))


@pytest.mark.parametrize(("latitude", "south"), [(45, 1), (5, 1), (-70, -1)])
def test_eotvos_body_of_greater_inertia_is_pushed_to_the_equator_and_the_beam_turns_that_way(latitude, south):
    sheet = figure("eotvos-balance", latitude=latitude)
    weight, inertial, total, push = (arrows(sheet, n)[1] for n in ("weight", "inertial", "total", "push"))
    assert weight + inertial == pytest.approx(total)
    cosines = (weight * inertial).sum(axis=1) / length(weight) / length(inertial)
    assert cosines == pytest.approx([-np.cos(np.radians(latitude))] * 2)
    assert length(inertial[0]) > length(inertial[1])
    assert (south * push[:, 0] < 0).all()  # north is to the right
    assert push[:, 0] == pytest.approx(total[:, 0])
    assert length(push) == pytest.approx(length(inertial) * abs(np.sin(np.radians(latitude))))

    at, top = arrows(sheet, "top push")
    assert (south * top[:, 1] < 0).all()  # north is up
    assert top[:, 0] == pytest.approx([0] * 4, abs=1e-9)
    assert top[0, 1] / top[1, 1] == pytest.approx(1.33 / 0.67)
    before, after = (at[:, 0] * top[:, 1]).reshape(2, 2).sum(axis=1)
    assert after == pytest.approx(-before)
    for torque, twist in zip((before, after), sheet.drawn("twist"), strict=True):
        assert torque * (twist[0, 0] * twist[1, 1] - twist[0, 1] * twist[1, 0]) > 0


@pytest.mark.parametrize("values", [{"latitude": 0}, {"latitude": 90}, {"excess": 0}])
def test_eotvos_balance_has_no_torque_at_the_equator_at_a_pole_or_with_equal_ratios(values):
    sheet = figure("eotvos-balance", **values)
    assert not sheet.drawn("twist")
    assert len(sheet.drawn("push")) == 2 * ("excess" in values)
    assert "aucun couple" in [words.name for words in sheet.words()]
