"""Laws turned round: the orbit, the force or the mass that gives a wanted result."""

import numpy as np
import pytest
from pytest import approx

from physics import KeplerOrbit, PhysicsError, PowerLaw, mechanics, satellites, scattering, tides


def test_an_orbit_with_eight_times_the_period_is_four_times_as_large():
    model = KeplerOrbit.from_elements(1.5, 0.6, 2.0)
    orbit = satellites.similar_orbit(model, 8.0)
    assert orbit.position(8 * np.arange(5.0)) == approx(4 * model.position(np.arange(5.0)))


@pytest.mark.parametrize("n", [-2, 0.5, 1, 3])
def test_a_power_law_pulls_with_the_force_asked_for(n):
    law = PowerLaw.pulling(5.0, 2.0, n)
    assert (law.force(2.0), law.force(4.0)) == approx((-5, -5 / 2 ** (n + 1)))


def test_at_the_roche_limit_the_tide_lifts_as_hard_as_the_moon_holds():
    moon = tides.roche_mass_ratio(0.2, 3.0)
    assert tides.tidal_term(1.0, 3.0, 0.2) == approx(moon / 0.2**2)


@pytest.mark.parametrize("gm", [3.0, -3.0])
def test_an_impact_parameter_gives_the_eccentricity_asked_for(gm):
    b = scattering.impact_parameter_for(2.0, 1.7, gm)
    assert KeplerOrbit.from_flyby(2.0, b, gm).eccentricity == approx(1.7)
    with pytest.raises(PhysicsError, match="eccentricity of 1 or more"):
        scattering.impact_parameter_for(2.0, 0.5, gm)


def test_an_alpha_particle_of_5_mev_flies_at_15_500_km_a_second():
    assert mechanics.speed_from_energy(5 * 1.602e-13, 6.645e-27) == approx(1.55e7, rel=3e-3)
