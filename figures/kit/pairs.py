"""Two bodies that act on each other, one at O and one at M."""

import numpy as np

from figures.kit.panel import Panel
from physics.mechanics import inverse_square

CENTRE, POINT = np.zeros(2), np.array([1.0, 0.0])
UNIT = 0.2  # drawn length of the unit vector


def mutual_forces(space: Panel, strength: float) -> None:
    """The two opposite forces, of drawn length `strength`, which is positive for an attraction."""
    on_point = inverse_square(POINT, strength)
    for at, force, name in ((POINT, on_point, "O -> M"), (CENTRE, -on_point, "M -> O")):
        space.vector(at, force, "force", width=1.7, name=name)
        space.label(f"$vec(F)_({name})$", at + 0.85 * force, "N", "force", gap=5)
