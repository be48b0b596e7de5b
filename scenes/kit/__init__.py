"""The moving parts of clips. A clip's module has one `Clip` class, told in beats.

The names below are public, with the methods of `Clip` and of its `draw` that docs/writing.md lists.
The modules of this package are internal: they may change from one version to the next.
"""

from course.parameters import Bounded, parameter
from scenes.kit.changes import appear, dim, vanish
from scenes.kit.clip import Clip
from scenes.kit.framing import arrow_scale
from scenes.kit.screen import LARGE, LEFT, NORMAL, RIGHT, SMALL, STAGE

__all__ = [
    "LARGE",
    "LEFT",
    "NORMAL",
    "RIGHT",
    "SMALL",
    "STAGE",
    "Bounded",
    "Clip",
    "appear",
    "arrow_scale",
    "dim",
    "parameter",
    "vanish",
]
