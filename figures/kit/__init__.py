"""The drawing parts of figures. A figure's module has a `SIZE` in cm and a `draw(sheet, p)` function.

The names below are public. The modules of this package are internal, and may change.
"""

from course.parameters import Bounded, parameter
from figures.kit.composing import compose, project
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet

__all__ = ["Bounded", "Panel", "Sheet", "compose", "parameter", "project"]
