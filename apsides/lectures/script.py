"""The script that a teacher reads aloud: each beat's sentences, under the name of its recording."""

from apsides.build.job import Work
from apsides.clips.beat_names import file_name
from apsides.clips.reel import Reel
from apsides.lectures.passages import passages
from apsides.speech.recordings import FOLDER
from apsides.speech.subtitles import clock


def write(work: Work, name: str, title: str) -> None:
    context = work.context

    def words(key: str) -> list[str]:
        return [context.plain(line) for line in context.words("script", key).split("\n")]

    heading = f"{title} — {words('title')[0]}"
    lines = [heading, "=" * len(heading), "", *words("advice")]
    for part, stretches in passages(
        {key: Reel.model_validate(each.data) for key, each in work.needs.items()}
    ):
        lines += ["", "", part.title, "-" * len(part.title)]
        for reel, shot in ((each.reel, shot) for each in stretches for shot in each.shots):
            file = f"{FOLDER}/{context.lang}/{reel.id}/{file_name(shot.name)}.wav"
            lines += ["", f"{file}  ({shot.end - shot.start:.0f} s)"]
            lines += [f"  {clock(each.start - shot.start + 0.5)}  {each.text}" for each in shot.sentences]
    work.path(f"lectures/{name}.script.txt").write_bytes("\n".join([*lines, ""]).encode())
