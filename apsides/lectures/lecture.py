"""The work of a lecture's job, which renders nothing: it joins what its clips and cards have filmed."""

import shutil
from collections.abc import Iterator
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import assemble
from apsides.clips.reel import Reel
from apsides.clips.soundtrack import is_heard, soundtrack
from apsides.speech.cues import Cue, cut
from apsides.speech.sound import Samples
from apsides.speech.speaker import Speaker
from apsides.speech.subtitles import clock, write_subtitles


def join(
    work: Work, name: str, title: str, engine: str | None, lexicon: dict[str, str]
) -> list[dict[str, Any]]:
    """The result is the list of the parts. An input named "PART beat NAME" is a recording of that part."""
    parts = [(part.folder, Reel.model_validate(part.data)) for part in work.needs.values()]
    spans = list(pairwise(accumulate((reel.seconds for _, reel in parts), initial=0.0)))
    videos, cues, chapters = list[Path](), list[Cue](), list[Cue]()
    for (folder, reel), (start, end) in zip(parts, spans, strict=True):
        videos += [folder / shot.file for shot in reel.shots]
        cues += [Cue(start + cue.start, start + cue.end, cue.text) for cue in cut(reel.sentences)]
        chapters.append(Cue(round(start, 3), round(end, 3), " ".join(reel.title.split())))
    speak = Speaker(engine, work.context, work.inputs, lexicon) if engine else None

    def sound() -> Iterator[Samples]:
        for key, (folder, reel) in zip(work.needs, parts, strict=True):
            inputs = {name.removeprefix(f"{key} "): path for name, path in work.inputs.items()}
            yield from soundtrack(reel, folder, inputs, speak)

    video, heard = work.path(f"lectures/{name}.mp4"), any(is_heard(reel, speak) for _, reel in parts)
    lang = work.context.lang
    assemble(videos, video, lang, sound=sound() if heard else None, title=title, cues=cues, chapters=chapters)
    write_subtitles(cues, video)
    listed = "".join(f"{clock(chapter.start)} {chapter.text}\n" for chapter in chapters)
    video.with_suffix(".txt").write_bytes(listed.encode())
    shutil.copyfile(parts[0][0] / parts[0][1].poster, video.with_suffix(".png"))
    return [
        {"name": reel.id, "start": start, "end": end, "narration": text, "file": f"lectures/{name}.mp4"}
        for (_, reel), (start, end, text) in zip(parts, chapters, strict=True)
    ]
