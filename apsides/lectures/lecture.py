"""The work of a lecture's job, which renders nothing: it joins what its clips and cards have filmed."""

import shutil
from itertools import accumulate, pairwise
from typing import Any

from apsides.build.job import Work
from apsides.clips.assembly import Piece, assemble
from apsides.clips.reel import Reel
from apsides.speech.cues import Cue, cut
from apsides.speech.subtitles import clock, write_subtitles


def join(work: Work, name: str, title: str, lang: str) -> list[dict[str, Any]]:
    """The result is the list of the parts."""
    parts = [(part.folder, Reel.model_validate(part.data)) for part in work.needs.values()]
    spans = list(pairwise(accumulate((reel.seconds for _, reel in parts), initial=0.0)))
    pieces, cues, chapters = list[Piece](), list[Cue](), list[Cue]()
    for (folder, reel), (start, end) in zip(parts, spans, strict=True):
        pieces += [Piece(folder / shot.file, shot.end - shot.start, shot.voiced) for shot in reel.shots]
        cues += [Cue(start + cue.start, start + cue.end, cue.text) for cue in cut(reel.sentences)]
        chapters.append(Cue(round(start, 3), round(end, 3), " ".join(reel.title.split())))

    video = work.path(f"lectures/{name}.mp4")
    assemble(pieces, video, lang, title=title, cues=cues, chapters=chapters)
    write_subtitles(cues, video)
    listed = "".join(f"{clock(chapter.start)} {chapter.text}\n" for chapter in chapters)
    video.with_suffix(".txt").write_bytes(listed.encode())
    shutil.copyfile(parts[0][0] / parts[0][1].poster, video.with_suffix(".png"))
    return [
        {"name": reel.id, "start": start, "end": end, "narration": text, "file": f"lectures/{name}.mp4"}
        for (_, reel), (start, end, text) in zip(parts, chapters, strict=True)
    ]
