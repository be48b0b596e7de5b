import numpy as np
import pytest
from scipy.integrate import solve_ivp

from physics import CentralOrbit, PhysicsError, PowerLaw
from physics.pushed import PushedOrbit


@pytest.mark.parametrize("state", [([1, 0], [0.2, 0.9]), ([1, 0.2, 0.3], [0, -0.8, 0.4])])
def test_pushed_orbit_obeys_newtons_second_law(state):
    mass, push = 2.0, 0.7
    pushed = PushedOrbit(CentralOrbit(PowerLaw(mass, 1), *state, mass), push, 0.5, 1.0)

    def slope(_, y, size):
        r, v = y[:3], y[3:]
        normal = np.cross(r, v) / np.linalg.norm(np.cross(r, v))
        return [*v, *(size * normal / mass - r / np.linalg.norm(r) ** 3)]

    y = np.concatenate([[*each, 0][:3] for each in state])
    for span, size in (((0, 0.5), 0), ((0.5, 1.5), push), ((1.5, 3), 0)):
        y = solve_ivp(slope, span, y, "DOP853", args=(size,), rtol=1e-11, atol=1e-12).y[:, -1]
        assert np.ravel(pushed.state(span[1])) == pytest.approx(y, abs=1e-7)
        assert np.linalg.norm(pushed.force(np.mean(span))) == pytest.approx(size)


def test_a_radial_fall_has_no_plane_to_tilt():
    with pytest.raises(PhysicsError, match="no plane"):
        PushedOrbit(CentralOrbit(PowerLaw(1, 1), [1, 0], [0, 0]), 1.0, 0.0, 0.1)
