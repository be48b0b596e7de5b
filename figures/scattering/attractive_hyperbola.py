"""Under attraction the path is the branch round the focus, and the Runge-Lenz vector points to its vertex."""

from figures.kit import Sheet
from figures.kit.hyperbolas import BRANCH_STEPS, Hyperbola, branch

SIZE = (8, 6.6)
STEPS = BRANCH_STEPS


class Parameters(Hyperbola):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    branch(sheet, p.eccentricity, gm=1.0)
