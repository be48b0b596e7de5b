"""The orbits in E_p = -K/rⁿ that graphs, paths and clips share. The mass is 1."""

import math

from physics import CentralOrbit, KeplerOrbit, PowerLaw
from physics.effective import EffectivePotential


def attraction(n: float) -> PowerLaw:
    """The power law that pulls with a unit force at r = 1, whatever the sign of n."""
    return PowerLaw.pulling(1.0, 1.0, n)


def landscape(n: float) -> EffectivePotential:
    """Its effective potential for C = 1, whose well (n < 2) or barrier (n > 2) lies at r = 1."""
    return EffectivePotential(attraction(n), 1.0)


def swinging(n: float, ratio: float, angle: float = 0.0) -> CentralOrbit:
    """The bound orbit that starts at its apoapsis, r = 1, and comes `ratio` times closer."""
    return CentralOrbit.from_apsides(attraction(n), 1 / ratio, 1.0, angle=angle)


def launched(n: float, share: float, radius: float | None = None, angle: float = 0.0) -> CentralOrbit:
    """An orbit of `landscape(n)` whose energy is `share` of the well's depth or the barrier's height.

    It starts inwards from `radius`, or else at its periapsis.
    """
    energy = share * abs(landscape(n).energy(1.0))
    return CentralOrbit.from_energy(attraction(n), energy, 1.0, radius=radius, angle=angle)


def from_the_left(n: float, share: float) -> tuple[CentralOrbit, KeplerOrbit]:
    """The same orbit turned to come in along +x, below the centre, and a hyperbola to compare it with.

    The two have one incoming line, one energy and one least distance. Both are at that distance at t = 0.
    """
    orbit = launched(n, share)
    nearest = orbit.turning_points[0]
    gm = -nearest * float(orbit.potential.energy(nearest))  # so that the two potentials agree there
    conic = KeplerOrbit.from_energy(orbit.energy, 1.0, gm)
    return (
        launched(n, share, angle=(orbit.deflection - math.pi) / 2),
        KeplerOrbit.from_energy(orbit.energy, 1.0, gm, angle=(conic.deflection - math.pi) / 2),
    )
