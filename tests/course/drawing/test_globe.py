import math

import numpy as np
import pytest
from matplotlib.path import Path

from course.drawing.globe import Globe, parallel
from course.geometry import Perspective

LAND = {"Sahara": (23, 10), "Siberia": (62, 100), "Brazil": (-10, -52), "Australia": (-25, 134)}
LAND |= {"Kansas": (39, -98), "Antarctica": (-82, 60)}
SEA = {"Atlantic": (25, -40), "Pacific": (0, -140), "Indian": (-25, 80), "Arctic": (86, 170)}


def signed_area(ring):
    x, y = ring.T
    return (x[:-1] @ y[1:] - y[:-1] @ x[1:]) / 2


@pytest.mark.parametrize("elevation", [-90, -50, -10, 0, 25, 60, 90])
def test_land_and_sea_are_where_an_atlas_has_them_from_every_side(elevation):
    checked = 0
    for turn in np.radians(np.arange(0, 360, 20)):
        globe = Globe(Perspective(33, elevation), turn)
        rings = globe.land()
        assert max(np.hypot(*ring.T).max() for ring in rings) < 1 + 1e-9
        for name, place in (LAND | SEA).items():
            point = globe.place(*np.radians(place))
            if globe.view.depth(point) > 0.25:
                inside = sum(Path(ring).contains_point(globe.view(point)) for ring in rings) % 2
                assert inside == (name in LAND), (name, turn)
                checked += 1
    assert checked >= 18


def test_land_covers_29_percent_of_the_globe_on_average():
    heights = np.linspace(-1, 1, 101)[:-1] + 0.01
    views = [Perspective(137.5 * k, math.degrees(math.asin(z))) for k, z in enumerate(heights)]
    shares = [sum(map(signed_area, Globe(view).land())) / math.pi for view in views]
    assert min(shares) > 0
    assert np.mean(shares) == pytest.approx(0.29, abs=0.015)


def test_the_globe_hides_the_far_side_of_an_orbit_from_limb_to_limb():
    seen, hidden = Globe(Perspective(-90, 0)).split(parallel(0, 3.0, 61))
    hidden = hidden[np.isfinite(hidden).all(axis=1)]
    assert hidden[[0, -1], 0] == pytest.approx([1, -1], abs=0.02)
    assert np.isfinite(seen[40:]).all()
