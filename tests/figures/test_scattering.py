import numpy as np
import pytest
from drawing import arrow, centre, figure

from course.context import Choices
from course.errors import InputError
from course.item_code import load, parameter_model
from course.outline import CLIPS, FIGURES
from course.parameters import ParameterError

GM, AU = 6.67e-11 * 1.99e30, 149_597_870_700
METEORITE = ["meteorite-setup", "meteorite-trajectory", "meteorite-potential"]
CASES = [
    ({}, 3.5e4, 1.5e11),
    ({"speed": "42 km/s", "impact_parameter": "0,5 ua"}, 4.2e4, AU / 2),
    ({"speed": "4 km/s", "impact_parameter": "12 ua"}, 4e3, 12 * AU),
]
STUDENT = Choices(student=True)


def one(sheet, name):
    (shape,) = sheet.drawn(name)
    return shape


def said(sheet):
    return " ".join([sheet.context.plain(sheet.text("caption")), *(words.name for words in sheet.words())])


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0]


def test_meteorite_starts_below_the_axis_and_moves_along_x():
    tail, velocity = arrow(one(figure("meteorite-setup"), "velocity"))
    assert tail[1] == pytest.approx(-1)
    assert velocity / np.hypot(*velocity) == pytest.approx([1, 0], abs=1e-9)


@pytest.mark.parametrize(("parameters", "v0", "b"), CASES)
def test_trajectory_has_the_closest_approach_and_the_deflection_of_the_exercise(parameters, v0, b):
    sheet, a = figure("meteorite-trajectory", **parameters), GM / v0**2 / b
    nearest = max(np.roots([1, 2 * a, -1]))
    assert np.hypot(*one(sheet, "path").T).min() == pytest.approx(nearest, rel=1e-3)
    assert np.hypot(*one(sheet, "closest circle").T) == pytest.approx(nearest)
    start, end = one(sheet, "outgoing asymptote")
    heading = (end - start) / np.hypot(*(end - start))
    assert np.arctan2(heading[1], heading[0]) == pytest.approx(2 * np.arctan(a))
    assert cross(start, heading) == pytest.approx(1)
    (here, radial), (_, angular) = arrow(one(sheet, "radial")), arrow(one(sheet, "angular"))
    assert radial / np.hypot(*radial) == pytest.approx(here / np.hypot(*here))
    assert angular == pytest.approx([-radial[1], radial[0]])
    place, velocity = arrow(one(sheet, "fastest"))
    assert np.hypot(*place) == pytest.approx(nearest)
    assert place @ velocity == pytest.approx(0, abs=1e-9) and cross(place, velocity) > 0


def test_sun_is_inside_the_closest_circle_and_to_scale_when_it_is_large_enough():
    sheet = figure("meteorite-trajectory")
    assert np.hypot(*arrow(one(sheet, "sun's radius"))[1]) < 0.513 and "grossi" in said(sheet)
    sheet = figure("meteorite-trajectory", speed="600 km/s", impact_parameter="0.01 au")
    assert np.hypot(*arrow(one(sheet, "sun's radius"))[1]) == pytest.approx(6.96e8 / (0.01 * AU))
    assert "grossi" not in said(sheet)


def test_printed_data_give_the_printed_results():
    a, b = GM / 3.5e4**2 / AU, 1.003
    text = said(figure("meteorite-potential"))
    assert all(
        value.replace(".", ",") in text for value in (f"{b}", f"{np.hypot(a, b) - a:.3f}", f"{b * b / a:.2f}")
    )


def test_students_have_the_meteorites_data_and_none_of_its_answers():
    assert figure("meteorite-setup", STUDENT).drawn("impact parameter")
    assert not figure("meteorite-potential", STUDENT).drawn("potential")
    sheet = figure("meteorite-trajectory", STUDENT, speed="20 km/s")
    assert sheet.drawn("aim") and not sheet.drawn("path") and not sheet.drawn("bend")


@pytest.mark.parametrize(("parameters", "v0", "b"), CASES)
def test_turning_point_is_not_the_bottom_of_the_well(parameters, v0, b):
    sheet, a = figure("meteorite-potential", **parameters), GM / v0**2 / b
    r, energy = one(sheet, "potential")[1:].T
    assert energy == pytest.approx(0.5 / r**2 - a / r)
    assert centre(one(sheet, "turning point")) == pytest.approx([max(np.roots([1, 2 * a, -1])), 0.5])
    assert centre(one(sheet, "bottom")) == pytest.approx([1 / a, -a * a / 2])


@pytest.mark.parametrize("name", METEORITE)
def test_exercise_data_apply_unless_the_figure_has_its_own(name):
    choices = Choices(data={"meteorite.speed": 4.7e4, "meteorite.impact_parameter": 2 * AU})
    text = said(figure(name, choices))
    assert "47" in text
    assert "2,00" in text
    text = said(figure(name, choices, speed="35 km/s"))
    assert "47" not in text
    assert "2,00" in text


def test_a_meteorite_that_hits_the_sun_has_no_flyby():
    with pytest.raises(InputError, match=r"hits the Sun.*above 0\.287 au"):
        figure("meteorite-trajectory", speed="10 km/s", impact_parameter="0.2 au")


@pytest.mark.parametrize("item", [FIGURES["meteorite-trajectory"], CLIPS["hyperbolic-flyby"]])
def test_a_hit_is_refused_as_the_parameters_are_read(item):
    model = parameter_model(load(item))
    assert model.read({"speed": "10 km/s", "impact_parameter": "0.29 au"}).speed == 1e4
    with pytest.raises(ParameterError, match="hits the Sun"):
        model.read({"speed": "10 km/s", "impact_parameter": "0.28 au"})


def test_repulsive_potential_has_no_well_and_meets_its_level_once():
    sheet = figure("repulsive-potential")
    r, energy = one(sheet, "potential").T
    assert (np.diff(energy) < 0).all()
    terms = sum(np.interp(r, *one(sheet, name).T) for name in ("potential energy", "centrifugal"))
    assert energy == pytest.approx(terms, rel=1e-3)
    turn, level = centre(one(sheet, "turning point"))
    assert np.interp(turn, r, energy) == pytest.approx(level, rel=1e-3)


@pytest.mark.parametrize("e", [1.01, 1.7, 20])
def test_repelled_body_grazes_its_circle_and_its_arrows_share_a_scale(e):
    sheet = figure("repulsive-scattering", eccentricity=e)
    assert np.hypot(*one(sheet, "inner circle").T) == pytest.approx(
        np.hypot(*one(sheet, "path").T).min(), rel=1e-3
    )
    moments = [cross(*arrow(shape)) for shape in sheet.drawn("velocity")]
    strengths = [np.dot(*arrow(shape)) * np.hypot(*arrow(shape)[0]) for shape in sheet.drawn("force")]
    assert moments == pytest.approx([moments[0]] * 3)
    assert strengths == pytest.approx([abs(strengths[0])] * 3)


def test_attracted_body_leaves_at_the_angle_that_cancels_the_denominator():
    x, y = one(figure("attractive-hyperbola", eccentricity=2), "escape angle")[-1] - (1, 0)
    assert np.degrees(np.arctan2(y, x)) == pytest.approx(120)


@pytest.mark.parametrize(("name", "sign"), [("attractive-hyperbola", 1), ("repulsive-hyperbola", -1)])
def test_branch_and_runge_lenz_vector_follow_the_sign_of_the_force(name, sign):
    sheet = figure(name, eccentricity=2)
    path = one(sheet, "path")[1:-1]
    # The foci are 2 apart, so 2a = 1.
    assert np.hypot(*(path - (2, 0)).T) - np.hypot(*path.T) == pytest.approx(sign)
    unit = np.hypot(*arrow(one(sheet, "radial"))[1])
    assert arrow(one(sheet, "lenz"))[1] / unit == pytest.approx([2 * sign, 0], abs=1e-9)
    for start, end in sheet.drawn("asymptote"):
        assert abs(end - start)[1] / abs(end - start)[0] == pytest.approx(np.sqrt(3))


def test_parameter_is_the_half_chord_of_the_other_branch():
    ends = np.concatenate(figure("repulsive-hyperbola", eccentricity=1.25).drawn("parameter"))
    assert np.ptp(ends[:, 1]) == pytest.approx(0.6**2 / 0.8)  # b²/a, with c = 1
