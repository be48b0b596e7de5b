"""The sound of a filmed clip or card: recordings, the scene's own sounds, and speech for the other beats."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import numpy as np

from apsides.clips.reel import Reel
from apsides.speech.sound import RATE, Samples, effect, levelled, read
from course.beats import Line

Speak = Callable[[Line], Samples]  # a sentence, no longer than its slot


def is_heard(reel: Reel, speak: Speak | None) -> bool:
    return bool(reel.sounds or (speak and any(shot.lines for shot in reel.shots)))


def soundtrack(
    reel: Reel, folder: Path, inputs: Mapping[str, Path], speak: Speak | None
) -> Iterator[Samples]:
    """What is heard in each shot. `folder` is the reel's, and `inputs` has its recordings."""
    effects = {
        source: effect(folder / source, 2 * reel.seconds, source.partition("-")[2])
        for source in {each.source for each in reel.sounds if each.gain is not None}
    }
    placed = [
        (start, levelled(read(inputs[source])), 1.0)
        if gain is None
        else (start, effects[source], 10 ** (gain / 20))
        for start, source, gain in reel.sounds
    ]
    for shot in reel.shots:
        placed += [(line.start, speak(line), 1.0) for line in shot.lines] if speak else []
        origin = round(shot.start * RATE)
        track = np.zeros(round(shot.end * RATE) - origin, np.float32)
        for start, sound, factor in placed:
            offset = round(start * RATE) - origin
            first, last = max(offset, 0), min(offset + len(sound), len(track))
            if first < last:
                track[first:last] += factor * sound[first - offset : last - offset]
        placed = [each for each in placed if each[0] + len(each[1]) / RATE > shot.end]
        yield track.clip(-1, 1)
