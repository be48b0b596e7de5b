"""What filming a clip or a card leaves for the jobs that follow."""

from pydantic import BaseModel

from apsides.build.manifest import BeatEntry
from apsides.speech.cues import Cue


class Shot(BeatEntry):
    """A filmed beat."""

    voiced: bool = False
    sentences: list[Cue]


class Reel(BaseModel):
    """Paths are within the job's folder, and times from the start of the clip."""

    id: str
    title: str
    shots: list[Shot]
    poster: str
    bound: dict[str, str]

    @property
    def seconds(self) -> float:
        return self.shots[-1].end

    @property
    def sentences(self) -> list[Cue]:
        return [sentence for shot in self.shots for sentence in shot.sentences]
