"""The moving parts of clips. A clip's module has one `Clip` class, told in beats."""

from course.parameters import Bounded, parameter
from scenes.kit.changes import appear, dim, vanish
from scenes.kit.clip import Clip, stage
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
    "dim",
    "parameter",
    "stage",
    "vanish",
]
