"""A scene of any length. Each beat is a lap of a planet, with a new label so that none is reused."""

import numpy as np

from physics import KeplerOrbit
from scenes.kit import Bounded, Clip, parameter

_LAP = 6.0  # seconds


class Parameters(Bounded):
    laps: int = parameter(2, 1, 100, "Number of laps")


class Laps(Clip[Parameters]):
    def construct(self) -> None:
        self._orbit = KeplerOrbit.from_state([1.5, 0.0], [0.0, 1.0], 1.0)
        path = self._orbit.state(np.linspace(0, self._orbit.period, 400))[0]
        self.add(self.draw.line(path), self.draw.dot((0, 0)))
        self.tell(*[self.lap] * self.p.laps)

    def lap(self) -> None:
        orbit, clock = self._orbit, self.clock()
        swept = self.live(lambda: orbit.state(np.linspace(0, clock(), 200))[0])
        parts = (
            self.draw.fill(lambda: np.vstack([(0, 0), swept()]), "ink"),
            self.draw.line(lambda: [(0, 0), swept()[-1]]),
            self.draw.dot(lambda: swept()[-1]),
            self.draw.label(f"$M_{len(self.beats)}$", lambda: swept()[-1], "NE"),
        )
        self.show(*parts)
        clock.run(orbit.period / _LAP, until=orbit.period)
        self.wait(_LAP)
        self.hide(*parts)
