"""The jobs of a lab and of the notebooks."""

from apsides.build.job import Job
from course.context import TEXTS
from course.settings import Settings


def lab(settings: Settings, name: str) -> Job:
    """It has the look of its clip."""
    return Job(
        f"lab {name}",
        "apsides.labs.page:write",
        {"name": name},
        contexts={"lab": (None, settings.choices(settings.item("clip", name)))},
        inputs={"shared": TEXTS / "labs.toml", "own": TEXTS / "labs" / f"{name}.toml"},
        cost=0.2,
    )


def notebooks(settings: Settings) -> Job:
    contexts = {"course": (None, settings.choices(None))}
    return Job("notebooks", "apsides.labs.notebook:write", contexts=contexts, cost=0.1)
