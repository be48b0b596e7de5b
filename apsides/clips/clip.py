"""The work of a clip's job."""

import shutil
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import Piece, assemble
from apsides.clips.film import film
from apsides.speech.cues import cut
from apsides.speech.subtitles import write_subtitles


def render(work: Work, name: str, quality: str, engine: str | None) -> dict[str, Any]:
    reel = film(work, f"clips/{name}", quality, engine)
    video = work.path(f"clips/{name}.mp4")
    pieces = [Piece(work.folder / shot.file, shot.end - shot.start, shot.voiced) for shot in reel.shots]
    assemble(pieces, video, work.context.lang, title=reel.title)
    write_subtitles(list(cut(reel.sentences)), video)
    shutil.copyfile(work.folder / reel.poster, video.with_suffix(".png"))
    return reel.model_dump(mode="json")
