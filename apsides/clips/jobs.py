"""The jobs of a clip. This runs at every build, so it imports nothing heavy."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from apsides.build.entries import entry
from apsides.build.job import Job, Result
from apsides.build.manifest import Entry
from apsides.clips.beat_names import beat_names, file_name, no_such_beat, same_beat, told_beats
from apsides.speech.jobs import voiced
from apsides.speech.recordings import FOLDER, recordings
from apsides.video.quality import QUALITIES
from course.context import TEXTS
from course.messages import tr
from course.outline import Item
from course.settings import Settings


def film(settings: Settings, item: Item) -> Job:
    """The pictures of a clip, which no voice changes."""
    return Job(
        f"film {item.id}",
        "apsides.clips.film:render",
        {"quality": settings.quality},
        contexts={"clip": (item, settings.choices(item))},
        code=(item.module,),
        inputs=recorded(settings, item, beat_names(item) if has_recordings(settings) else ()),
        cost=_cost(item),
        in_pieces=True,
    )


def clip(settings: Settings, item: Item, voice: str | None = None) -> Job:
    pictures, choices = film(settings, item), settings.choices(item)

    def describe(result: Result) -> Entry:
        shown = {key: result.data[key] for key in ("beats", "background")}
        bound, size = result.data["bound"], frame_size(settings)
        return entry("clip", item, choices, bound, files=result.public, size=size, **shown)

    speaker, files = voiced(settings, voice)
    return Job(
        f"clip {item.id}",
        "apsides.clips.clip:join",
        {"name": item.id, **speaker},
        contexts={"course": (None, choices)},
        inputs={**pictures.inputs, **files},
        needs={"film": pictures},
        entry=describe,
    )


def still(settings: Settings, item: Item, beat: str) -> Job:
    """The last frame of a beat, which is given by its name or its number."""
    if told := told_beats(item):
        found = [name for number, name in enumerate(told, 1) if same_beat(beat, name, number)]
        if not found:
            raise no_such_beat(item, beat, told)
        beat = found[0]
    return replace(
        film(settings, item),
        name=f"still {item.id}/{file_name(beat)}",
        function="apsides.clips.still:take",
        arguments={"beat": beat, "quality": settings.quality},
        cost=2,
        in_pieces=False,
    )


def converted(clip: Job, suffix: str) -> Job:
    """A clip and its beats as "gif" or "webm"."""
    name, cost = f"{suffix} {clip.name.partition(' ')[2]}", clip.needs["film"].cost
    return Job(
        name, "apsides.clips.conversion:convert_all", {"suffix": suffix}, needs={"clip": clip}, cost=cost
    )


def crowding(results: Mapping[str, Result]) -> Iterator[str]:
    """A warning for each clip that its parameters have crowded."""
    for name, result in sorted(results.items()):
        kind, _, item = name.partition(" ")
        if kind == "film" and (labels := result.data.get("crowded")):
            yield tr(
                'Warning: clip "{id}" is drawn, but crowded or cut off at {labels}. '
                "Try less extreme parameters.",
                id=item,
                labels=", ".join(f'"{label}"' for label in labels[:4]),
            )


def recorded(settings: Settings, item: Item, beats: Collection[str]) -> dict[str, Path]:
    return {f"beat {beat}": path for beat, path in recordings(settings, item.id, beats).items()}


def _cost(item: Item) -> float:
    """Rough seconds of work. A clip lasts as long as its narration, which is most of its texts."""
    texts = TEXTS / "clips" / f"{item.source}.toml"
    return 6 + (texts.stat().st_size / 500 if texts.is_file() else 10)


def has_recordings(settings: Settings) -> bool:
    return (settings.folder / FOLDER).is_dir()


def frame_size(settings: Settings) -> tuple[int, int]:
    quality = QUALITIES[settings.quality]
    return quality.width, quality.height
