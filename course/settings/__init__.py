"""All that reads what a teacher typed. Nothing heavy is imported: every command starts here."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from course.settings.model import Settings, load

__all__ = ["Settings", "load"]


def __getattr__(name: str) -> Any:
    """On demand, so that a figure which reads a quantity does not depend on all the settings."""
    if name not in __all__:
        raise AttributeError(name)
    return getattr(import_module(f"{__name__}.model"), name)
