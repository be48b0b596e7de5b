"""The jobs of clips and lectures. This runs at every build, so it imports nothing heavy."""

from apsides.build.entries import entry
from apsides.build.job import Job, Result
from apsides.lectures.beats import beat_names
from apsides.lectures.recordings import FOLDER, engine, recordings
from apsides.manifest import Entry
from apsides.video.quality import QUALITIES
from course.outline import Chapter, Item
from course.settings import Settings


def clip(settings: Settings, item: Item, voice: str | None = None) -> Job:
    choices, quality = settings.choices(item), QUALITIES[settings.quality]
    name, files = engine(voice)
    recorded = recordings(settings, item.id, beat_names(item)) if (settings.folder / FOLDER).is_dir() else {}

    def describe(result: Result) -> Entry:
        fields = {"beats": result.data["shots"], "size": (quality.width, quality.height)}
        return entry("clip", item, choices, result.data["bound"], files=result.public, **fields)

    return Job(
        f"clip {item.id}",
        "apsides.lectures.clip:render",
        {"name": item.id, "quality": settings.quality, "engine": name},
        contexts={"clip": (item, choices)},
        code=(item.module,),
        inputs=files | {f"beat {beat}": path for beat, path in recorded.items()},
        cost=20,
        entry=describe,
    )


def vet(settings: Settings, voice: str | None = None) -> list[str]:
    engine(voice)
    return []


def extras(settings: Settings, chapters: list[Chapter], voice: str | None = None) -> list[Job]:
    return []
