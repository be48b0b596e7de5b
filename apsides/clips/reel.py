"""What filming a clip or a card leaves for the jobs that follow."""

from typing import NamedTuple

from pydantic import BaseModel

from apsides.build.manifest import BeatEntry
from apsides.speech.cues import Cue
from course.beats import Line


class Take(BaseModel):
    """A filmed section."""

    digest: str  # of all its frames
    outline: str  # the digest of its sampled frames and of the scene's code
    background: str


class Shot(BeatEntry):
    """A filmed beat, with no sound."""

    take: Take
    sentences: list[Cue]  # its subtitles
    lines: list[Line]  # what a voice is to say, each in its slot: nothing, if the beat has a recording


class Sound(NamedTuple):
    """A recording, by its name among the job's inputs, or a scene's own sound, by its path in the reel."""

    start: float
    source: str
    gain: float | None = None  # dB. A recording has none: it is brought to the usual loudness.


class Reel(BaseModel):
    """Paths are within the job's folder, and times from the start of the clip."""

    id: str
    title: str
    shots: list[Shot]
    sounds: list[Sound]
    poster: str
    bound: dict[str, str]

    @property
    def seconds(self) -> float:
        return self.shots[-1].end

    @property
    def sentences(self) -> list[Cue]:
        return [sentence for shot in self.shots for sentence in shot.sentences]
