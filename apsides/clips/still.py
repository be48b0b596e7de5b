"""The last frame of one beat, with no filming."""

from apsides.build.job import Work
from apsides.clips.beat_names import file_name, no_such_beat, same_beat
from apsides.clips.performance import Performance
from apsides.video.display import Snapshot
from apsides.video.painter import picture
from apsides.video.quality import QUALITIES
from apsides.video.record import write_png
from apsides.video.stage import Order
from apsides.video.tiles import Pixels


class _Photographer:
    def __init__(self, performance: Performance, beat: str) -> None:
        self.names: list[str] = []
        self.snapshot: Snapshot | None = None
        self._performance, self._beat = performance, beat

    def begin(self, name: str) -> Order:
        self.names.append(name)
        wanted = same_beat(self._beat, name, len(self.names))
        return Order(0 if wanted else None, self._performance.least(name))

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        self.snapshot = snapshot

    def end(self, frames: int) -> bool:
        return self.snapshot is None


def take(work: Work, beat: str, quality: str) -> None:
    performance = Performance(work.context, work.inputs, QUALITIES[quality])
    pixels = photograph(performance, beat)
    write_png(pixels, work.path(f"stills/{performance.item.id}/{file_name(beat)}.png"))


def photograph(performance: Performance, beat: str) -> Pixels:
    """`beat` is a name or a number."""
    with performance.holding():
        performance.play(photographer := _Photographer(performance, beat))
    if photographer.snapshot is None:
        raise no_such_beat(performance.item, beat, photographer.names)
    return picture(photographer.snapshot, performance.quality)
