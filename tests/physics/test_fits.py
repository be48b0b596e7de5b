import numpy as np
import pytest
from scipy.stats import binom
from tracks import CENTRE, hooke, kepler, moved, newton, noisy, spring

from physics import PhysicsError
from physics.fits import fit_third_law, fit_track
from physics.fits.areas import Sweep, fit_areas
from physics.fits.conics import fit_hooke, fit_kepler
from physics.fits.noise import roughness

T = np.linspace(0, 1, 30)
THROWN = T, np.column_stack([2 * T, 4 * T - 4.9 * T**2])


def covers(estimate, truth):
    return abs(estimate.value - truth) <= estimate.uncertainty


def assert_95_in_100(hits):
    """Each count is one that a true rate of 95 % gives 998 times in 1000, and some draws do miss."""
    counts, (least, most) = np.sum(hits, axis=0), binom.interval(0.998, len(hits), 0.95)
    assert least <= counts.min() < len(hits) and counts.max() <= most, counts


@pytest.mark.parametrize("drag", [0, 0.03])
def test_the_uncertainties_of_the_areas_cover_the_truth(drag):
    track, hits = moved(spring, 32, 8, drag=drag), []
    mean = 0.6 * (1 - np.exp(-8 * drag)) / (8 * drag) if drag else 0.6
    for seed in range(100):
        times, points = noisy((track[0] / 8, track[1] - CENTRE), 0.004, seed)
        sweep = Sweep(times, points, roughness(times, points).deviation)
        law = fit_areas(sweep, np.zeros(2) if drag else None, drifting=bool(drag))
        others = [covers(law.decay, 8 * drag)] if drag else [covers(each, 0) for each in law.centre]
        hits.append([covers(law.constant, 8 * mean), *others])
    assert_95_in_100(hits)


@pytest.mark.parametrize(
    ("fit", "track", "e"), [(fit_kepler, kepler(16, 0.4, 0.8), 0.4), (fit_hooke, moved(hooke, 16, 5), 0.8)]
)
def test_the_uncertainties_of_the_conics_cover_the_truth(fit, track, e):
    conics = [fit(*noisy(track, 0.004, seed), CENTRE, fixed=True).conic for seed in range(100)]
    assert_95_in_100(
        [
            [covers(c.eccentricity, e), covers(c.semi_major_axis, 1), covers(c.period, 2 * np.pi)]
            for c in conics
        ]
    )


def test_the_uncertainties_of_the_third_law_cover_the_truth():
    a = np.array([4e8, 7e8, 1.1e9, 1.9e9, 3e9])
    periods = 2 * np.pi * np.sqrt(a**3 / (6.6743e-11 * 1.9e27))
    laws = [fit_third_law(a, periods * np.random.default_rng(seed).normal(1, 0.01, 5)) for seed in range(200)]
    assert_95_in_100([[covers(law.exponent, 1.5), covers(law.mass(), 1.9e27)] for law in laws])
    assert {law.verdict for law in laws} == {"holds"}
    assert fit_third_law(a, a).verdict == "fails"


@pytest.mark.parametrize(
    ("track", "noise", "place", "e", "constant"),
    [
        (kepler(15), 0.003, "focus", 0.5, 0.75**0.5),
        (kepler(20, 0.8), 0, "focus", 0.8, 0.6),
        (kepler(25, 0.5, 0.55), 0.002, "focus", 0.5, 0.75**0.5),
        (kepler(60, 0.3, 5), 0.004, "focus", 0.3, 0.91**0.5),
        (kepler(30, 0), 0.004, "both", 0, 1),
        (moved(hooke, 30, 6), 0.004, "middle", 0.8, 0.6),
        (moved(hooke, 30, 6, -0.6), 0.004, "middle", 0.8, 0.6),
    ],
)
def test_an_ellipse_and_the_place_of_its_centre(track, noise, place, e, constant):
    found = fit_track(*noisy(track, noise))
    assert (found.verdict, found.conic.centre_at, found.strays) == ("holds", place, [])
    assert [each.value for each in found.centre] == pytest.approx(CENTRE, abs=0.02)
    assert found.areal_constant.value == pytest.approx(constant, rel=0.02)
    assert found.conic.eccentricity.value == pytest.approx(e, abs=0.01)
    assert found.conic.period.value == pytest.approx(2 * np.pi, rel=0.02)


def test_a_hyperbola_has_no_period_and_a_rosette_no_conic():
    conic = fit_track(*moved(newton, 30, 3, 1.7)).conic
    assert (conic.eccentricity.value, conic.period) == (pytest.approx(1.7**2 - 1), None)
    rosette = fit_track(*noisy(moved(spring, 40, 9), 0.004))
    assert (rosette.verdict, rosette.conic) == ("holds", None)


def test_friction_is_a_drift():
    found = fit_track(*noisy(moved(spring, 40, 9, drag=0.02), 0.004))
    assert (found.verdict, found.drift.value) == ("drifts", pytest.approx(np.expm1(-0.18), abs=0.02))


@pytest.mark.parametrize(("force", "seed"), [(spring, 1), (spring, 2), (hooke, 3), (hooke, 4)])
def test_a_slight_friction_shows_in_one_turn_about_an_unknown_centre(force, seed):
    """The areas alone miss it two times in three."""
    free, slowed = (fit_track(*noisy(moved(force, 30, 6.4, drag=drag), 0.004, seed)) for drag in (0, 0.008))
    assert (free.verdict, slowed.verdict) == ("holds", "drifts")
    assert (slowed.conic and slowed.conic.centre_at) == ("middle" if force is hooke else None)
    assert slowed.drift.value == pytest.approx(np.expm1(-0.008 * 6.4), abs=0.02)
    assert [each.value for each in slowed.centre] == pytest.approx(CENTRE, abs=0.01)
    assert slowed.areal_constant.value == pytest.approx(0.6 * np.exp(-0.004 * 6.4), rel=0.01)


@pytest.mark.parametrize(
    ("track", "centre", "finding"),
    [
        (moved(lambda p: -p * [1, 1.4], 40, 7), None, "varies"),
        (kepler(30), CENTRE + 0.15, "varies"),
        (moved(hooke, 40, 9, drag=-0.03), None, "grows"),
        (THROWN, None, "parallel"),
        ((T, np.column_stack([np.cos(7 * T), np.sin(7 * T), T])), None, "twisted"),
        ((T, np.outer(T, [2, 1])), None, "straight"),
        ((T, np.outer(T, [2, 1])), (0, 1), "holds"),
        (kepler(20, 0.5, 0.2, 2), None, "short"),
    ],
)
def test_findings(track, centre, finding):
    assert fit_track(*noisy(track, 0.004), centre).finding == finding


def test_lost_frames_and_a_slip_of_the_mouse_change_nothing():
    times, points = (np.delete(each, [5, 6, 7, 30], axis=0) for each in noisy(kepler(40), 0.002))
    points[15] += 0.12
    found = fit_track(times, points)
    assert (found.verdict, found.strays) == ("holds", [15])
    assert found.conic.eccentricity.value == pytest.approx(0.5, abs=0.005)


def test_a_long_record_needs_no_square_of_its_length():
    import tracemalloc

    tracemalloc.start()
    found = fit_track(*noisy(kepler(2000, 0.3, 8), 0.003))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert found.conic.period.value == pytest.approx(2 * np.pi, rel=1e-4)
    assert peak < 8 * 2000**2 / 2


@pytest.mark.parametrize("track", [(T[:5], THROWN[1][:5]), (T, np.ones((30, 2))), (T[::-1], THROWN[1])])
def test_impossible_records_are_refused(track):
    with pytest.raises(PhysicsError):
        fit_track(*track)
