"""The jobs of a figure and of its other versions."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from apsides.build.entries import entry, text
from apsides.build.job import Job, Result
from apsides.build.manifest import Entry, SlideEntry, StepEntry
from course.context import Context
from course.errors import InputError
from course.messages import tr
from course.outline import Item
from course.settings import Settings
from course.themes import ThemeName


def figure(settings: Settings, item: Item) -> Job:
    choices = settings.choices(item)

    def describe(result: Result) -> Entry:
        data, context = result.data, Context(item, choices)
        names = [text(step["name"], context) for step in data["steps"]]
        return entry(
            "figure", item, choices, data["bound"], files=result.public, size=data["size"], steps=names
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


def steps(settings: Settings, item: Item) -> Job:
    arguments = {"name": item.id, "steps": True}
    return replace(figure(settings, item), name=f"steps {item.id}", arguments=arguments, cost=1.5, entry=None)


def projected(
    settings: Settings,
    item: Item,
    *,
    name: str = "projected",
    whole: bool = True,
    steps: bool = False,
    theme: ThemeName | None = None,
    folder: str = "figures",
    suffixes: Sequence[str] = ("pdf", "svg", "png"),
) -> Job:
    """The figure's slides, `whole` or step by step or both. Another `theme` needs its own name and folder.

    Its data has the `pages`, each with its `stem` (a path with no ending) and its `steps`. A step has a
    `key`, a `name` in markup, a plain `title` and a `stem`.
    """
    stem = f"{folder}/{item.id}-projected"
    return Job(
        f"{name} {item.id}",
        "apsides.figures.draw:draw_projected",
        {"stem": stem, "whole": whole, "steps": steps, "suffixes": list(suffixes)},
        contexts={"figure": (item, settings.choices(item, theme))},
        code=(item.module,),
        cost=0.7 + 1.5 * steps,
    )


def projected_steps(settings: Settings, item: Item) -> Job:
    return projected(settings, item, name="projected-steps", whole=False, steps=True)


def slide(settings: Settings, item: Item) -> Job:
    """The figure as the decks show it: step by step, and in the theme of the clips."""
    theme: ThemeName = settings.chosen_theme or "dark"

    def describe(result: Result) -> Entry:
        background = Context(item, settings.choices(item, theme)).colour("background")
        slides = [
            SlideEntry(background=background, steps=steps)
            for page in result.data["pages"]
            if (steps := [_step(each["title"], each["stem"]) for each in page["steps"]])
        ]
        return Entry(kind="figure", id=item.id, title="", files=[], slides=slides)

    job = projected(
        settings,
        item,
        name="slide",
        whole=False,
        steps=True,
        theme=theme,
        folder="slides/figures",
        suffixes=("pdf", "png"),
    )
    return replace(job, entry=describe)


def _step(name: str, stem: str) -> StepEntry:
    return StepEntry(name=name, png=f"{stem}.png", pdf=f"{stem}.pdf")


def vet_names(settings: Settings, items: Sequence[Item]) -> None:
    """Refuses an id whose files would be those of another figure's slide or step."""
    ids = "|".join(item.id for item in items)
    for name in settings.items("figure"):
        if re.fullmatch(rf"({ids})-(projected(-\d+)?(-step-\d+)?|step-\d+)", name):
            raise InputError(
                tr(
                    'The id "{id}" is needed for the files of --steps or --projected. Rename that figure.',
                    id=name,
                )
            )


def crowding(results: Mapping[str, Result]) -> Iterator[str]:
    """A warning for each figure that was drawn crowded or with a fault of layout, in any of its versions."""
    crowded: dict[str, list[str]] = {}
    for name, result in results.items():
        kind, _, item = name.partition(" ")
        if kind in ("figure", "student", "projected", "slide"):
            crowded.setdefault(item, []).extend(f'"{label}"' for _, label in result.data["faults"])
    for item, labels in sorted(crowded.items()):
        if labels:
            yield tr(
                'Warning: figure "{id}" is drawn, but crowded or cut off at {labels}. '
                "Try less extreme parameters, widen it, or shorten or hide some labels: "
                "apsides list {id} names them.",
                id=item,
                labels=", ".join(list(dict.fromkeys(labels))[:4]),
            )
