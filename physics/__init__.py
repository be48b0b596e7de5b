"""Orbits, potentials, fields and bodies. It never draws and never reads settings.

The orbits and the potentials are here. The rest is imported from its module, such as `physics.satellites`.
"""

from physics.central import CentralOrbit
from physics.errors import PhysicsError
from physics.kepler import KeplerOrbit
from physics.potentials import Potential, PowerLaw, Spring, Yukawa

__all__ = ["CentralOrbit", "KeplerOrbit", "PhysicsError", "Potential", "PowerLaw", "Spring", "Yukawa"]
