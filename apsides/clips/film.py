"""Films a clip or a card: one MP4 a beat, each with its sound."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import dub
from apsides.clips.reel import Reel, Shot
from apsides.clips.voice import Voice
from apsides.video.quality import QUALITIES
from apsides.video.record import record
from course.errors import InputError
from scenes.kit.clip import Clip, stage


def film(work: Work, folder: str, quality: str, engine: str | None) -> Reel:
    """Write the beats into `folder` of the work."""
    context, fps = work.context, QUALITIES[quality].fps
    item = context.item
    assert item is not None
    voice = Voice(context, work.inputs, engine)
    scenes: list[Clip[Any]] = []

    def make(renderer: Any) -> Clip[Any]:
        scenes.append(stage(item, context, renderer))
        return scenes[0]

    with TemporaryDirectory() as scratch:
        with voice.holding():
            takes = record(make, Path(scratch), QUALITIES[quality])
        if not takes:
            raise InputError(f'The clip "{item.id}" shows nothing. Give it a beat, and name that in `tell`.')
        scene, shots, frames = scenes[0], list[Shot](), 0
        sentences = [each for beat in scene.beats for each in voice.sentences(beat) if each.text.strip()]
        for number, take in enumerate(takes, 1):
            start, end = frames / fps, (frames + take.frames) / fps
            frames += take.frames
            stem = f"{folder}/{number:02}-{take.name}"
            said = [each for each in sentences if start <= each.start + 1e-6 < end]
            sound = voice.between(scene.beats, start, end)
            shot = Shot(
                name=take.name,
                start=start,
                end=end,
                file=f"{stem}.mp4",
                poster=f"{stem}-first.png",
                still=f"{stem}-last.png",
                loop=any(beat.loop for beat in scene.beats if beat.name == take.name),
                narration=" ".join(each.text for each in said),
                voiced=sound is not None,
                sentences=said,
            )
            if sound is None:
                take.video.rename(work.path(shot.file))
            else:
                dub(take.video, sound, end - start, work.path(shot.file), context.lang)
            take.first.rename(work.path(shot.poster))
            take.last.rename(work.path(shot.still))
            shots.append(shot)
    poster = next((shot for shot in shots if shot.name == scene.poster.replace("_", "-")), shots[-1])
    title = scene.context.plain(scene.context.text("title")) if scene.context.has_text("title") else item.id
    return Reel(id=item.id, title=title, shots=shots, poster=poster.still, bound=context.bound)
