"""Under repulsion the path is the far branch, and the Runge-Lenz vector points away from its vertex."""

from figures.kit import Sheet
from figures.kit.hyperbolas import BRANCH_STEPS, Hyperbola, branch

SIZE = (8, 6.6)
STEPS = BRANCH_STEPS


class Parameters(Hyperbola):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    branch(sheet, p.eccentricity, gm=-1.0)
