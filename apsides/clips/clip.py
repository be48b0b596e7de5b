"""The work of a clip's job, which draws nothing: it names the filmed beats, and gives them their sound."""

import shutil
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import assemble
from apsides.clips.beat_names import file_name
from apsides.clips.reel import Reel
from apsides.clips.soundtrack import is_heard, soundtrack
from apsides.speech.cues import cut
from apsides.speech.speaker import Speaker
from apsides.speech.subtitles import write_subtitles


def join(work: Work, name: str, engine: str | None, lexicon: dict[str, str]) -> dict[str, Any]:
    film, lang = work.needs["film"], work.context.lang
    folder, reel = film.folder, Reel.model_validate(film.data)
    speak = Speaker(engine, work.context, work.inputs, lexicon) if engine else None
    sounds = list(soundtrack(reel, folder, work.inputs, speak)) if is_heard(reel, speak) else []
    video = work.path(f"clips/{name}.mp4")
    assemble([folder / shot.file for shot in reel.shots], video, lang, sound=sounds or None, title=reel.title)
    write_subtitles(list(cut(reel.sentences)), video)
    shutil.copyfile(folder / reel.poster, video.with_suffix(".png"))
    beats = []
    for index, shot in enumerate(reel.shots):
        stem = f"clips/{name}/{index + 1:02}-{file_name(shot.name)}"
        paths = {"file": f"{stem}.mp4", "poster": f"{stem}-first.png", "still": f"{stem}-last.png"}
        for key, path in paths.items():
            shutil.copyfile(folder / getattr(shot, key), work.path(path))
        if sounds and sounds[index].any():
            assemble([folder / shot.file], work.path(paths["file"]), lang, sound=[sounds[index]])
        beats.append(shot.model_dump(mode="json", exclude={"take", "sentences", "lines"}) | paths)
    return {"beats": beats, "bound": reel.bound, "background": reel.shots[0].take.background}
