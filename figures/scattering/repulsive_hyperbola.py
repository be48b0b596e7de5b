"""Under repulsion the path is the branch far from the focus, and the Runge-Lenz vector points away from it."""

from figures.kit import Sheet
from figures.kit.hyperbolas import Hyperbola, branch

SIZE = (8, 6.6)


class Parameters(Hyperbola):
    pass


def draw(sheet: Sheet, p: Parameters) -> None:
    branch(sheet, p.eccentricity, gm=-1.0)
