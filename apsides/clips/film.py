"""Films a clip or a card: one silent MP4 a beat, kept in the cache for the jobs that give it sound."""

import shutil
from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any

from apsides.build.job import PRIVATE, Work
from apsides.clips.beat_names import file_name
from apsides.clips.performance import Performance
from apsides.clips.reel import Reel, Shot, Sound
from apsides.clips.takes import ENDINGS, assist, shoot
from apsides.speech.cues import Cue
from apsides.video.quality import QUALITIES
from course.context import Context
from course.errors import InputError
from course.messages import tr
from course.outline import CLIPS
from scenes.kit.clip import Clip
from scenes.kit.inspection import faults


def render(work: Work, quality: str) -> dict[str, Any] | None:
    performance = Performance(work.context, work.inputs, QUALITIES[quality])
    if not work.crew.assisting:
        return film(work, performance).model_dump(mode="json") | {"crowded": crowded(work.context)}
    with performance.holding():
        assist(work, performance)
    return None


def crowded(context: Context) -> list[str]:
    """What is at fault in the layout of one of our clips, if it has a teacher's parameters."""
    item = context.item
    if not (item and item.parameters and item.source in CLIPS):
        return []
    found = (fault.label for fault in faults(item, context) if fault.kind in ("overlap", "stroke", "cut-off"))
    return list(dict.fromkeys(found))


def film(work: Work, performance: Performance, posters: bool = True) -> Reel:
    item, fps = performance.item, performance.quality.fps
    with performance.holding():
        filmed = shoot(work, performance, posters)
    if not filmed:
        raise InputError(
            tr('The clip "{id}" shows nothing. Give it a beat, and name that in `tell`.', id=item.id)
        )
    marks = pairwise(accumulate((section.frames for section, _ in filmed), initial=0))
    spans = [(each.name, a / fps, b / fps) for (each, _), (a, b) in zip(filmed, marks, strict=True)]
    beats, scene, seconds = performance.beats(spans), performance.scene, spans[-1][2]
    sentences = [each for beat in beats for each in performance.sentences(beat) if each.text.strip()]
    sentences = sentences or list(_one_at_a_time(performance.extras.captions, seconds))
    lines = [line for beat in beats if beat.name not in performance.recorded for line in beat.lines]
    shots = []
    for (name, start, end), (_, take) in zip(spans, filmed, strict=True):
        said = [each for each in sentences if start <= each.start + 1e-6 < end]
        file, poster, still = (f"{PRIVATE}{take.digest}{ending}" for ending in ENDINGS)
        shots.append(
            Shot(
                name=name,
                start=start,
                end=end,
                file=file,
                poster=poster,
                still=still,
                loop=any(beat.loop for beat in beats if beat.name == name),
                narration=" ".join(each.text for each in said),
                take=take,
                sentences=said,
                lines=[each for each in lines if start <= each.start + 1e-6 < end and each.markup.strip()],
            )
        )
    sounds = [Sound(beat.start, f"beat {beat.name}") for beat in beats if beat.name in performance.recorded]
    context, chosen = (scene.context, scene.poster) if isinstance(scene, Clip) else (work.context, "")
    context.bound |= performance.bound
    return Reel(
        id=item.id,
        title=context.plain(context.text("title")) if context.has_text("title") else item.id,
        shots=shots,
        sounds=[*sounds, *_own_sounds(work, performance)],
        poster=next((shot for shot in shots if shot.name == chosen.replace("_", "-")), shots[-1]).still,
        bound=performance.bound,
    )


def _own_sounds(work: Work, performance: Performance) -> Iterator[Sound]:
    names = {path: "" for _, path, _ in performance.extras.sounds}
    for number, path in enumerate(names):
        names[path] = f"{PRIVATE}{number}-{file_name(path.name[-40:])}"
        shutil.copyfile(path, work.path(names[path]))
    return (Sound(start, names[path], gain) for start, path, gain in performance.extras.sounds)


def _one_at_a_time(captions: list[tuple[float, float, str]], seconds: float) -> Iterator[Cue]:
    """A scene's subcaptions, within the clip. Those that overlap are shown together."""
    times = sorted({round(min(max(time, 0.0), seconds), 3) for each in captions for time in each[:2]})
    for start, end in pairwise(times):
        if text := " ".join(text for a, b, text in sorted(captions) if a < (start + end) / 2 < b).strip():
            yield Cue(start, end, text)
