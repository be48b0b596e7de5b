"""The sentences of our lectures, in their slots, without filming them."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from apsides.lectures import jobs
from apsides.lectures.card import furnish
from apsides.lectures.programme import Card, programme
from course.beats import Line
from course.context import Context
from course.settings import Settings
from scenes.kit.clip import Clip
from scenes.kit.inspection import rehearse


def narration(settings: Settings) -> Iterator[Line]:
    for part in (part for chapter in settings.chapters for part in programme(settings, chapter)):
        with TemporaryDirectory() as scratch:
            if isinstance(part, Card):
                job = jobs.card(settings, part)
                contexts = {name: Context(*subject) for name, subject in job.contexts.items()}
                furnish(contexts, job.inputs, Path(scratch), 90)
                context = contexts["card"]
            else:
                context = Context(part, settings.choices(part))
            assert context.item is not None
            scene = rehearse(context.item, context, lambda *_: None, step=3600)
            assert isinstance(scene, Clip)
            yield from (line for beat in scene.beats for line in beat.lines)
