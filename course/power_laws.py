"""The orbits in E_p = -K/rⁿ that graphs, paths and clips share. The mass is 1."""

from physics import CentralOrbit, PowerLaw
from physics.effective import EffectivePotential


def attraction(n: float) -> PowerLaw:
    """The power law that pulls with a unit force at r = 1, whatever the sign of n."""
    return PowerLaw(1 / n, n)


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
