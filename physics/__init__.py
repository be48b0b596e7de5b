"""Orbits, potentials, fields and bodies. It never draws and never reads settings."""

from physics.errors import PhysicsError
from physics.kepler import KeplerOrbit

__all__ = ["KeplerOrbit", "PhysicsError"]
