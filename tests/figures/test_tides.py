import re

import numpy as np
import pytest
from drawing import arrow, centre, figure


def arrows(sheet, name):
    return np.array([arrow(outline) for outline in sheet.drawn(name)])


@pytest.mark.parametrize("distance", [5, 7, 60])
def test_the_moon_pulls_by_the_inverse_square_and_the_centres_pull_is_subtracted(distance):
    sheet = figure("tidal-field", distance=distance)
    ((_, central),) = arrows(sheet, "central")
    for tail, pull in arrows(sheet, "field"):
        towards = (distance, 0) - tail
        assert pull == pytest.approx(central[0] * distance**2 * towards / np.hypot(*towards) ** 3, abs=1e-9)
    near, flank, far = arrows(sheet, "difference")[:, 1]
    assert near == pytest.approx([(1 - 1 / distance) ** -2 - 1, 0], abs=1e-9)
    assert far == pytest.approx([(1 + 1 / distance) ** -2 - 1, 0], abs=1e-9)
    assert flank[1] == pytest.approx(-1 / distance, rel=0.07)


def test_the_tide_stretches_twice_as_hard_as_it_squeezes_and_raises_two_bulges():
    sheet = figure("tidal-field", bulge=0.3)
    tails, tides = arrows(sheet, "tide").transpose(1, 0, 2)
    assert tides / abs(tides[4, 1]) == pytest.approx(tails * (2, -1), abs=0.06)
    (ocean,) = sheet.drawn("ocean")
    assert ocean.max(axis=0) == pytest.approx(-ocean.min(axis=0))
    assert ocean[:, 0].max() - ocean[:, 1].max() == pytest.approx(0.3)


def test_dots_stand_at_the_published_tidal_terms():
    dots = figure("tidal-magnitudes").drawn("term")
    ends = np.sqrt([dot[:, 0].min() * dot[:, 0].max() for dot in dots])  # their middles, on a log scale
    assert ends[:2] == pytest.approx([1.10e-6, 5.05e-7], rel=0.01)
    masses, distances = np.array([[4.87e24, 1.898e27, 6.42e23], [4.14e10, 6.29e11, 7.83e10]])
    assert ends[2:] * 1e12 == pytest.approx(2e12 * 6.674e-11 * masses * 6.371e6 / distances**3, rel=0.02)


def test_each_printed_tidal_term_follows_from_the_printed_data():
    shown = " ".join(words.name for words in figure("tidal-magnitudes").words())
    found = re.findall(r"(\d[.,]\d+)\s×\s10([⁻⁰¹²³⁴-⁹]+)", shown)
    plain = str.maketrans(",⁻⁰¹²³⁴⁵⁶⁷⁸⁹", ".-0123456789")
    rows = np.reshape([float("e".join(each).translate(plain)) for each in found], (5, 3))
    for term, distance, mass in np.sort(rows):
        assert f"{2 * 6.67e-11 * mass * 6.37e6 / distance**3:.1e}" == f"{term:.1e}"


def test_a_stronger_tide_has_a_longer_stem_and_mars_is_said_to_be_at_its_mean_opposition():
    sheet = figure("tidal-magnitudes")
    lengths = [np.ptp(np.log10(stem[:, 0])) for stem in sheet.drawn("stem")]
    assert lengths == sorted(lengths, reverse=True)
    assert "opposition moyenne" in sheet.text("caption")


def test_tide_and_self_gravity_cross_at_the_roche_limit():
    sheet = figure("roche-limit", distance=1.5)
    limit, gravity = centre(sheet.drawn("crossing")[0])
    assert sheet.drawn("gravity")[0][:, 1] == pytest.approx(gravity)
    distances, tides = sheet.drawn("tide")[0].T
    assert tides == pytest.approx(gravity * (limit / distances) ** 3, rel=1e-3)
    ((_, hold),), ((_, lift),) = arrows(sheet, "hold"), arrows(sheet, "lift")
    assert hold[0] > 0
    assert lift == pytest.approx(-hold / 1.5**3)
    ((_, held),), ((_, lifted),) = arrows(sheet, "limit hold"), arrows(sheet, "limit lift")
    assert held == pytest.approx(hold) and lifted == pytest.approx(-hold)
