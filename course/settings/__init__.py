"""A teacher's `course.toml`, read and checked. Nothing heavy is imported: every command starts here."""

from course.settings.model import Settings, load

__all__ = ["Settings", "load"]
