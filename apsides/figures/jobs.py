"""The jobs of a figure and of its student version."""

from dataclasses import replace

from apsides.build.entries import entry
from apsides.build.job import Job, Result
from apsides.build.manifest import Entry
from course.outline import Item
from course.settings import Settings


def figure(settings: Settings, item: Item) -> Job:
    choices = settings.choices(item)

    def describe(result: Result) -> Entry:
        return entry(
            "figure", item, choices, result.data["bound"], files=result.public, size=result.data["size"]
        )

    return Job(
        f"figure {item.id}",
        "apsides.figures.draw:draw",
        {"name": item.id},
        contexts={"figure": (item, choices)},
        code=(item.module,),
        cost=0.5,
        entry=describe,
    )


def student(settings: Settings, item: Item) -> Job:
    return replace(
        figure(settings, item),
        name=f"student {item.id}",
        arguments={"name": f"{item.id}-student"},
        contexts={"figure": (item, replace(settings.choices(item), student=True))},
        entry=None,
    )
