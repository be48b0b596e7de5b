"""Converts a clip and its beats."""

from apsides.build.job import Work
from apsides.video.convert import convert


def convert_all(work: Work, suffix: str) -> None:
    clip = work.needs["clip"]
    for name in clip.public:
        if name.endswith(".mp4"):
            convert(clip.folder / name, work.path(name).with_suffix(f".{suffix}"))
