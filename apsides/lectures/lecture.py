"""The work of a lecture's job, which renders nothing: it joins what its clips and cards have filmed."""

import shutil
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import assemble
from apsides.clips.reel import Reel
from apsides.clips.soundtrack import is_heard, soundtrack
from apsides.lectures.passages import passages
from apsides.speech.cues import Cue, cut
from apsides.speech.sound import Samples
from apsides.speech.speaker import Speaker
from apsides.speech.subtitles import clock, write_subtitles


def join(
    work: Work, name: str, title: str, engine: str | None, lexicon: dict[str, str]
) -> list[dict[str, Any]]:
    """The result is the list of the parts. An input named "PART beat NAME" is a recording of that part."""
    reels = {key: Reel.model_validate(part.data) for key, part in work.needs.items()}
    parts, now = passages(reels), 0.0
    videos, cues, chapters = list[Path](), list[Cue](), list[Cue]()
    for part, stretches in parts:
        start = now
        for stretch in stretches:
            videos += [work.needs[stretch.key].folder / shot.file for shot in stretch.shots]
            said = cut([sentence for shot in stretch.shots for sentence in shot.sentences])
            shift = now - stretch.shots[0].start
            cues += [Cue(shift + cue.start, shift + cue.end, cue.text) for cue in said]
            now += stretch.seconds
        chapters.append(Cue(round(start, 3), round(now, 3), " ".join(part.title.split())))
    speak = Speaker(engine, work.context, work.inputs, lexicon) if engine else None

    def track(key: str) -> Iterator[Samples]:
        inputs = {name.removeprefix(f"{key} "): path for name, path in work.inputs.items()}
        return soundtrack(reels[key], work.needs[key].folder, inputs, speak)

    def sound() -> Iterator[Samples]:
        tracks: dict[str, Iterator[Samples]] = {}
        for key, reel, shots in (stretch for part in parts for stretch in part.stretches):
            yield from islice(tracks.setdefault(key, track(key)), len(shots))
            if shots[-1] is reel.shots[-1]:  # free its recordings
                del tracks[key]

    video, heard = work.path(f"lectures/{name}.mp4"), any(is_heard(reel, speak) for reel in reels.values())
    lang = work.context.lang
    assemble(videos, video, lang, sound=sound() if heard else None, title=title, cues=cues, chapters=chapters)
    write_subtitles(cues, video)
    listed = "".join(f"{clock(chapter.start)} {chapter.text}\n" for chapter in chapters)
    video.with_suffix(".txt").write_bytes(listed.encode())
    shutil.copyfile(next(iter(work.needs.values())).folder / parts[0].part.poster, video.with_suffix(".png"))
    return [
        {"name": reel.id, "start": start, "end": end, "narration": text, "file": f"lectures/{name}.mp4"}
        for (reel, _), (start, end, text) in zip(parts, chapters, strict=True)
    ]
