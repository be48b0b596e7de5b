"""The jobs of a clip. This runs at every build, so it imports nothing heavy."""

from collections.abc import Collection
from pathlib import Path

from apsides.build.entries import entry
from apsides.build.job import Job, Result
from apsides.build.manifest import Entry
from apsides.clips.beat_names import beat_names
from apsides.speech.recordings import FOLDER, engine, recordings
from apsides.video.quality import QUALITIES
from course.context import TEXTS
from course.outline import Item
from course.settings import Settings


def clip(settings: Settings, item: Item, voice: str | None = None) -> Job:
    choices = settings.choices(item)

    def describe(result: Result) -> Entry:
        fields = {"files": result.public, "beats": result.data["shots"], "size": frame_size(settings)}
        return entry("clip", item, choices, result.data["bound"], **fields)

    beats = beat_names(item) if has_recordings(settings) else ()
    speaker, inputs = voice_of(settings, item, beats, voice)
    return Job(
        f"clip {item.id}",
        "apsides.clips.clip:render",
        {"name": item.id, "quality": settings.quality, "engine": speaker},
        contexts={"clip": (item, choices)},
        code=(item.module,),
        inputs=inputs,
        cost=_cost(item),
        entry=describe,
    )


def converted(clip: Job, suffix: str) -> Job:
    """A clip and its beats as "gif" or "webm"."""
    name = f"{suffix} {clip.name.partition(' ')[2]}"
    return Job(
        name, "apsides.clips.conversion:convert_all", {"suffix": suffix}, needs={"clip": clip}, cost=clip.cost
    )


def voice_of(
    settings: Settings, item: Item, beats: Collection[str], voice: str | None
) -> tuple[str | None, dict[str, Path]]:
    speaker, files = engine(voice)
    return speaker, files | {
        f"beat {beat}": path for beat, path in recordings(settings, item.id, beats).items()
    }


def _cost(item: Item) -> float:
    """Rough seconds of work. A clip lasts as long as its narration, which is most of its texts."""
    texts = TEXTS / "clips" / f"{item.source}.toml"
    return 6 + (texts.stat().st_size / 500 if texts.is_file() else 10)


def has_recordings(settings: Settings) -> bool:
    return (settings.folder / FOLDER).is_dir()


def frame_size(settings: Settings) -> tuple[int, int]:
    quality = QUALITIES[settings.quality]
    return quality.width, quality.height
