"""`python -m benchmarks.laps LAPS QUALITY`: record a scene of any length, and print the CPU seconds."""

import sys
import time
from pathlib import Path
from typing import Any

import numpy as np

from apsides.video.join import join
from apsides.video.quality import QUALITIES
from apsides.video.record import record
from course.parameters import Bounded
from physics import KeplerOrbit
from scenes.kit.clip import Clip

_LAP = 6.0  # seconds


class Parameters(Bounded):
    pass


class Laps(Clip[Parameters]):
    """A beat a lap: a planet sweeps out its orbit, then the new parts fade away."""

    def __init__(self, laps: int, renderer: Any) -> None:
        super().__init__(renderer)
        self._laps = laps

    def construct(self) -> None:
        self._orbit = KeplerOrbit.from_state([1.5, 0.0], [0.0, 1.0], 1.0)
        path = self._orbit.state(np.linspace(0, self._orbit.period, 400))[0]
        self.add(self.draw.line(path), self.draw.dot((0, 0)))
        self.tell(*[self.lap] * self._laps)

    def lap(self) -> None:
        orbit, clock = self._orbit, self.clock()
        swept = self.live(lambda: orbit.state(np.linspace(0, clock(), 200))[0])
        parts = (
            self.draw.fill(lambda: np.vstack([(0, 0), swept()]), "ink"),
            self.draw.line(lambda: [(0, 0), swept()[-1]]),
            self.draw.dot(lambda: swept()[-1]),
            self.draw.label("$M$", lambda: swept()[-1], "NE"),
        )
        self.show(*parts)
        clock.run(orbit.period / _LAP, until=orbit.period)
        self.wait(_LAP)
        self.hide(*parts)


def main(laps: str, quality: str) -> None:
    start = time.process_time()
    takes = record(lambda renderer: Laps(int(laps), renderer), Path("laps"), QUALITIES[quality])
    join([take.video for take in takes], Path("laps.mp4"))
    print(time.process_time() - start)


if __name__ == "__main__":
    main(*sys.argv[1:])
