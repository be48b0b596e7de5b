"""The jobs of a lecture and of its cards. This runs at every build, so it imports nothing heavy."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from apsides.build.entries import chapter_title
from apsides.build.job import Job, Result
from apsides.build.manifest import BeatEntry, Entry
from apsides.clips.beat_names import beat_names
from apsides.clips.jobs import film, frame_size, has_recordings, recorded
from apsides.lectures.programme import Card, programme
from apsides.speech.choice import engine, lecture_voice
from apsides.speech.jobs import voiced
from apsides.speech.recordings import strays
from course.context import Choices, Context
from course.outline import Chapter, Item
from course.settings import Settings


def vet(settings: Settings, voice: str | None = None) -> list[str]:
    """Refuses a voice that cannot speak. The result has a warning for each recording that is not used."""
    engine(voice)
    if not has_recordings(settings):
        return []
    beats: dict[str, Collection[str]] = {
        name: beat_names(item) for name, item in settings.items("clip").items()
    }
    for chapter in settings.chapters:
        beats |= {part.item.id: part.beats for part in programme(settings, chapter) if isinstance(part, Card)}
    return list(strays(settings, beats))


def card(settings: Settings, part: Card) -> Job:
    item, choices = part.item, settings.choices(part.item)
    contexts: dict[str, tuple[Item | None, Choices]] = {"card": (item, choices)}
    inputs = recorded(settings, item, part.beats)
    if settings.logo and item.source == "title":
        inputs["logo"] = settings.logo
    if part.figure:
        own = settings.choices(part.figure)
        contexts["whole"] = part.figure, replace(choices, texts=own.texts, notation=own.notation)
    return Job(
        f"card {item.id}",
        "apsides.lectures.card:render",
        {"quality": settings.quality},
        contexts=contexts,
        code=(item.module, part.figure.module) if part.figure else (item.module,),
        inputs=inputs,
        cost=5 + len(part.beats) / 2,
        in_pieces=True,
    )


def lecture(settings: Settings, chapter: Chapter, voice: str | None = None) -> Job:
    parts, (speaker, files) = _parts(settings, chapter), voiced(settings, lecture_voice(settings, voice))
    context = Context(None, next(iter(parts.values())).contexts["card"][1])
    title = chapter_title(chapter, context)

    def describe(result: Result) -> Entry:
        return Entry(
            kind="lecture",
            id=chapter.id,
            title=title.plain,
            heading=title,
            alt=title.plain,
            files=result.public,
            beats=[BeatEntry.model_validate(part) for part in result.data],
            size=frame_size(settings),
            background=context.colour("background"),
        )

    return Job(
        f"lecture {chapter.id}",
        "apsides.lectures.lecture:join",
        {"name": chapter.id, "title": title.plain, **speaker},
        contexts={"course": (None, settings.choices(None))},
        inputs={f"{key} {name}": path for key, job in parts.items() for name, path in job.inputs.items()}
        | files,
        needs=parts,
        entry=describe,
    )


def extras(settings: Settings, chapters: Sequence[Chapter], voice: str | None = None) -> list[Job]:
    """The script of each lecture."""
    return [
        Job(
            f"script {chapter.id}",
            "apsides.lectures.script:write",
            {key: whole.arguments[key] for key in ("name", "title")},
            contexts={"course": (None, settings.choices(None))},
            needs=whole.needs,
            cost=0.1,
        )
        for chapter in chapters
        for whole in [lecture(settings, chapter, voice)]
    ]


def _parts(settings: Settings, chapter: Chapter) -> dict[str, Job]:
    """The jobs of a lecture's parts. Their names start with their rank, so a new order is a new lecture."""
    jobs = [
        card(settings, part) if isinstance(part, Card) else film(settings, part)
        for part in programme(settings, chapter)
    ]
    return {f"{rank:03} {job.name}": job for rank, job in enumerate(jobs)}
