"""The curves, the bead and the planet of the effective-potential clip, measured on the screen."""

import numpy as np
import pytest
from drawing import area, arrow, frames
from scipy.optimize import brentq

E = 0.5


def during(*beats):
    return [frame for frame in frames("effective-potential") if frame.beat in beats]


def semi_major_axis(frame):
    return np.ptp(frame.one("orbit")[:, 1]) / 2


def on_graph(frame, points):
    """Distances in units of a, and energies in units of GMm/a."""
    origin = during("swing")[0].one("rod")[0][0], frame.readings["zero"]
    return (points - origin) / (semi_major_axis(frame), frame.readings["gain"])


def test_the_planet_obeys_keplers_equation_and_the_bead_keeps_its_distance():
    for frame in during("swing"):
        mean = frame.readings["t"] % (2 * np.pi)
        u = brentq(lambda u, mean=mean: u - E * np.sin(u) - mean, -1, 8)
        place = (frame.centre("body") - frame.centre("star")) / semi_major_axis(frame)
        assert place == pytest.approx([np.sqrt(1 - E**2) * np.sin(u), E - np.cos(u)], abs=1e-6)
        r = 1 - E * np.cos(u)
        radial_speed = E * np.sin(u) / r
        in_the_bowl = [r, (1 - E**2) / (2 * r**2) - 1 / r]
        assert on_graph(frame, frame.centre("bead")) == pytest.approx(in_the_bowl, abs=1e-6)
        assert np.ptp(on_graph(frame, frame.one("gap"))[:, 1]) == pytest.approx(radial_speed**2 / 2, abs=1e-6)


def test_the_kinetic_energy_splits_as_the_velocity_does():
    frame = during("split")[-1]
    along, across = (arrow(frame.one(f"{name} velocity"))[1] for name in ("radial", "turning"))
    radial, turning = (np.ptp(frame.one(f"{name} energy")[:, 1]) for name in ("radial", "turning"))
    assert along + across == pytest.approx(arrow(frame.one("velocity"))[1])
    assert across @ (frame.centre("body") - frame.centre("star")) == pytest.approx(0, abs=1e-9)
    assert radial / turning == pytest.approx((along @ along) / (across @ across))
    small, large = map(area, frame.shapes["square"])
    assert small / large == pytest.approx(E**2)  # a quarter turn from the periapsis


def test_the_record_of_the_distance_ends_above_the_slider_and_spans_the_apsides():
    frame = during("question")[-1]
    r = on_graph(frame, frame.one("record"))[:, 0]
    assert [r.min(), r.max()] == pytest.approx([1 - E, 1 + E], abs=2e-3)
    assert frame.one("record")[-1, 0] == pytest.approx(frame.centre("slider")[0])


def test_the_cursor_adds_the_two_terms_at_the_planets_distance():
    seen = [frame for frame in during("add-up") if "cursor" in frame.shapes][1:]
    assert len(seen) > 5
    for frame in seen:
        r = np.hypot(*(frame.centre("body") - frame.centre("star"))) / semi_major_axis(frame)
        total = (1 - E**2) / (2 * r**2) - 1 / r
        heights = on_graph(frame, frame.one("lift"))[:, 1]
        assert [heights.min(), heights.max()] == pytest.approx([-1 / r, total], abs=1e-6)
        assert on_graph(frame, frame.centre("cursor")) == pytest.approx([r, total], abs=1e-6)


def test_the_two_curves_add_up_to_the_third():
    frame = during("add-up")[-1]
    r, total = on_graph(frame, frame.one("sum"))[:-1].T
    terms = [on_graph(frame, frame.one(name)).T for name in ("centrifugal", "potential")]
    shared = r > max(term[0][0] for term in terms)
    assert shared.sum() > 30
    assert total[shared] == pytest.approx(sum(np.interp(r[shared], *term) for term in terms), abs=2e-3)
    assert total == pytest.approx((1 - E**2) / (2 * r**2) - 1 / r, abs=1e-6)


def test_the_level_ends_on_the_curve_at_the_apsides_as_the_barrier_draws_back():
    nearest = []
    for frame in during("swing", "barrier"):
        r, height = on_graph(frame, frame.one("level")).T
        distances = np.hypot(*(frame.one("orbit") - frame.centre("star")).T) / semi_major_axis(frame)
        assert r == pytest.approx([distances.min(), distances.max()], abs=1e-6)
        assert height == pytest.approx(np.interp(r, *on_graph(frame, frame.one("potential")).T), abs=0.01)
        assert height == pytest.approx(-0.5)
        nearest.append(r[0])
    assert nearest[-1] < nearest[0] / 2


def test_the_constant_of_the_force_and_the_mechanical_energy_are_defined():
    assert any("".join(text.split()).startswith("K=Gmm") for text in during("add-up")[-1].texts)
    assert any(text.endswith("cte") for text in during("bead")[-1].texts)
