import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from physics import KeplerOrbit, PhysicsError
from physics import integrators as numerics

ORBIT = KeplerOrbit.from_elements(1, 0.3)


@pytest.mark.parametrize(("method", "order"), [("euler", 1), ("verlet", 2), ("rk4", 4)])
def test_each_method_has_its_order(method, order):
    ends = [numerics.integrate(method, ORBIT, 1 / steps, steps).position[-1] for steps in (100, 200)]
    coarse, fine = np.linalg.norm(ends - ORBIT.position(1), axis=1)
    assert math.log2(coarse / fine) == approx(order, abs=0.1)


def test_euler_gains_energy_and_verlet_does_not_drift():
    assert numerics.integrate("euler", ORBIT, 0.05, 1300).energy_error[-1] > 0.5
    errors = np.abs(numerics.integrate("verlet", ORBIT, 0.05, 1300).energy_error)
    assert errors[-130:].max() == approx(errors[:130].max(), rel=0.01)


def test_the_script_of_the_syllabus():
    expected = approx([1.42314068, -0.03994492, 7.98752797], abs=1e-8)
    assert list(numerics.solve_dimensionless(10)) == expected
    stepped = solve_ivp(
        lambda _, y: numerics.dimensionless_slope(y), (0, 10), [1, 0.3, 0], rtol=1e-11, atol=1e-12
    )
    assert stepped.y[:, -1] == expected
    assert np.hypot(*numerics.dimensionless_orbit().position(10)) == approx(1.42314068, abs=1e-8)
    assert numerics.characteristic_scales(2, 4) == approx((8, 16))


def test_impossible_input_says_why():
    with pytest.raises(PhysicsError, match="euler, verlet, rk4"):
        numerics.integrate("leapfrog", ORBIT, 0.1, 1)
    with pytest.raises(PhysicsError, match="number of steps"):
        numerics.integrate("euler", ORBIT, 0.1, 10**9)


@pytest.mark.parametrize(("method", "order"), [("euler", 1), ("verlet", 2)])
def test_steps_in_y_and_theta_tend_to_the_conic_at_the_order_of_their_method(method, order):
    runs = [numerics.step_dimensionless(method, (1, 0.3, 0), 6 / count, count) for count in (1000, 2000)]
    coarse, fine = (np.abs(1 / run.y - 1 + 0.3 * np.sin(run.angle)).max() for run in runs)
    assert coarse / fine == approx(2**order, rel=0.02)


def test_a_step_through_the_centre_is_refused():
    with pytest.raises(PhysicsError, match="take a smaller one"):
        numerics.step_dimensionless("euler", (1, -0.9, 0), 2.0, 1)
