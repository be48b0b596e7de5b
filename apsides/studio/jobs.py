"""The jobs behind what the page shows. Those that are errands are not cached."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from apsides.build.job import Job
from apsides.figures import jobs as figure_jobs
from apsides.lectures.jobs import card
from apsides.lectures.programme import Card, programme
from apsides.speech.choice import kokoro_folder
from apsides.speech.jobs import voiced
from course.errors import InputError
from course.messages import tr
from course.outline import Item
from course.settings import Settings

_WORK = "apsides.studio.work"
MODULES = [f"{_WORK}.{name}" for name in ("drawing", "filming", "numbers")]
HEIGHT = 720  # pixels, of a still on the page

Subject = Item | Card


def subject(settings: Settings, kind: str, name: str) -> Subject:
    """A figure, a clip, or the card of a lecture."""
    if kind != "card":
        return settings.item("figure" if kind == "figure" else "clip", name)
    for chapter in settings.chapters:
        for part in programme(settings, chapter):
            if isinstance(part, Card) and part.item.id == name:
                return part
    raise InputError(tr('No lecture has a part "{name}".', name=name))


def item_of(shown: Subject) -> Item:
    return shown.item if isinstance(shown, Card) else shown


def _job(settings: Settings, shown: Subject, function: str, **arguments: Any) -> Job:
    """No recording is among its inputs: the page plays those beside the picture."""
    job = Job(f"studio {item_of(shown).id}", f"{_WORK}.{function}", arguments)
    if isinstance(shown, Item):
        return replace(job, contexts={shown.kind: (shown, settings.choices(shown))}, code=(shown.module,))
    whole = card(settings, shown)
    inputs = {name: path for name, path in whole.inputs.items() if not name.startswith("beat ")}
    return replace(job, contexts=whole.contexts, code=whole.code, inputs=inputs)


def figure(settings: Settings, item: Item, suffix: str = "svg", version: str = "") -> Job:
    job = _job(settings, item, "drawing:figure", suffix=suffix, projected=version == "projected")
    return replace(
        job, contexts={"figure": (item, replace(settings.choices(item), student=version == "student"))}
    )


def files(settings: Settings, item: Item, version: str) -> Job:
    """The very job of `apsides figures`."""
    others = {"student": figure_jobs.student, "projected": figure_jobs.projected, "steps": figure_jobs.steps}
    return others.get(version, figure_jobs.figure)(settings, item)


def still(settings: Settings, shown: Subject, beat: str = "", height: int = HEIGHT) -> Job:
    return _job(settings, shown, "filming:still", beat=beat, height=height)


def draft(settings: Settings, shown: Subject, beat: str) -> Job:
    return replace(_job(settings, shown, "filming:draft", beat=beat), cost=5)


def script(settings: Settings, shown: Subject) -> Job:
    """The beats, and the texts that are shown."""
    if isinstance(shown, Item) and shown.kind == "figure":
        usual = replace(settings.choices(shown), texts={})
        return replace(_job(settings, shown, "drawing:labels"), contexts={"figure": (shown, usual)})
    return _job(settings, shown, "filming:script")


def parameters(settings: Settings, item: Item) -> Job:
    return replace(_job(settings, item, "numbers:parameters"), errand=True)


def orbit(settings: Settings, item: Item) -> Job:
    return _job(settings, item, "numbers:orbit")


def measured(settings: Settings, item: Item) -> Job:
    return replace(_job(settings, item, "numbers:measured"), errand=True)


def exercises(settings: Settings) -> Job:
    return Job("studio values", f"{_WORK}.numbers:exercises", contexts={"course": (None, settings.choices())})


def recording(path: Path, new: bool = False) -> Job:
    return Job("studio sound", f"{_WORK}.sounds:recording", {"new": new}, inputs={"sound": path}, errand=True)


def sentence(settings: Settings, markup: str) -> Job:
    voice = settings.voice if settings.voice not in ("", "none") else "kokoro"
    (speaker, files), folder = voiced(settings, voice), kokoro_folder(voice)
    return Job(
        "studio sentence",
        f"{_WORK}.sounds:sentence",
        {"markup": markup, "folder": folder and str(folder), **speaker},
        contexts={"course": (None, settings.choices())},
        inputs=files,
        cost=15,  # the voice may have to be downloaded
        errand=True,
    )
