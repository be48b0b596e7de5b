"""Orbits made from their two apsides, and numerical runs turned back on themselves."""

import pytest

from physics import CentralOrbit, KeplerOrbit, PhysicsError, PowerLaw
from physics.integrators import round_trip


def test_newtonian_orbit_from_its_apsides_has_the_energy_of_its_major_axis():
    orbit = CentralOrbit.from_apsides(PowerLaw(6.0, 1), 1.0, 3.0, mass=2.0)
    assert orbit.energy == pytest.approx(-6.0 / 4.0)
    assert orbit.position(0.0) == pytest.approx([3.0, 0.0])


@pytest.mark.parametrize(("k", "n", "inner"), [(-1, 1, 1), (1, 3, 1), (1, 1, 4)])
def test_apsides_that_no_orbit_joins_are_refused(k, n, inner):
    with pytest.raises(PhysicsError):
        CentralOrbit.from_apsides(PowerLaw(k, n), inner, 3.0)


def test_verlet_retraces_its_steps():
    out, back = round_trip("verlet", KeplerOrbit.from_elements(1.0, 0.5), 0.1, 40)
    assert back.position[::-1] == pytest.approx(out.position, abs=1e-10)
