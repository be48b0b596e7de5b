"""Values that change with time. All state is a function of absolute time; nothing adds up steps.

Clocks and dials are the only sources of change. A `Live` value notes which of them it read, and is
worked out again only when one of those has moved.
"""

import math
from collections.abc import Callable
from typing import Generic, Protocol, Self, TypeAlias, TypeVar

from manim import smooth

from scenes.kit.changes import Change

T = TypeVar("T")
Moving: TypeAlias = T | Callable[[], T]
_GRAIN = 6_000_000  # in a second: a whole number of them in a frame


def present(value: Moving[T]) -> T:
    return value() if callable(value) else value


class Readable(Protocol):
    def peek(self) -> float: ...


class Timeline:
    """The time of a clip, and the sources of change that run on it."""

    def __init__(self) -> None:
        self.now = 0.0
        self.epoch = 0  # goes up with each step of the storyboard, which may change anything
        self.sources: list[Source] = []
        self.readers: list[dict[Readable, float]] = []

    def since(self, time: float) -> float:
        """Seconds from an earlier frame, the same to the last bit wherever the two lie in the clip."""
        return round((self.now - time) * _GRAIN) / _GRAIN


class Source:
    def __init__(self, timeline: Timeline, name: str) -> None:
        self.timeline, self.name = timeline, name
        timeline.sources.append(self)

    def peek(self) -> float:
        raise NotImplementedError

    def __call__(self) -> float:
        value = self.peek()
        if self.timeline.readers:
            self.timeline.readers[-1][self] = value
        return value


class Clock(Source):
    """Physical time. It runs at a steady rate or stands still, and cannot be eased."""

    def __init__(self, timeline: Timeline, start: float, name: str) -> None:
        super().__init__(timeline, name)
        self._since, self._start, self.rate, self._lasts = timeline.now, start, 0.0, 0.0
        self._end = start

    def peek(self) -> float:
        elapsed = self.timeline.since(self._since)
        return self._end if elapsed >= self._lasts - 1e-9 else self._start + self.rate * elapsed

    def run(self, rate: float, *, start: float | None = None, until: float | None = None) -> Self:
        """From now on, `rate` units of physical time pass each second, up to `until`."""
        self._start = self.peek() if start is None else start
        self._since, self.rate = self.timeline.now, rate
        self._end = self._start if until is None else until
        self._lasts = math.inf if until is None else max(0.0, (until - self._start) / rate)
        return self

    def set(self, time: float) -> Self:
        """Stand still at `time`."""
        return self.run(1.0, start=time, until=time)

    def stop(self) -> Self:
        return self.set(self.peek())

    def stop_at(self, time: float) -> Self:
        """Go on at the same rate up to `time`."""
        return self.run(self.rate, until=time)

    @property
    def remaining(self) -> float:
        """Seconds of the clip until it stops."""
        return max(0.0, self._lasts - self.timeline.since(self._since))


class Dial(Source):
    """A setting that the storyboard turns: an eccentricity, an energy, a zoom. Never a time."""

    def __init__(self, timeline: Timeline, value: float, name: str) -> None:
        super().__init__(timeline, name)
        self._value = value

    def peek(self) -> float:
        return self._value

    def set(self, value: float) -> None:
        self._value = value

    def to(self, value: float, seconds: float = 2.0, ease: Callable[[float], float] = smooth) -> Change:
        """The animation that turns it to `value`."""

        def begin() -> Callable[[float], None]:
            start = self._value
            return lambda share: self.set(start * (1 - ease(share)) + value * ease(share))

        return Change(begin, seconds)


class Live(Generic[T]):
    """The value of `compute` at the present frame. If it comes out as the same number, its readers rest."""

    def __init__(self, timeline: Timeline, compute: Callable[[], T]) -> None:
        self._timeline, self._compute = timeline, compute
        self._epoch, self._version = -1, 0
        self._read: dict[Readable, float] = {}

    def peek(self) -> float:
        """A count that goes up whenever the value changes."""
        timeline = self._timeline
        if self._epoch != timeline.epoch or any(each.peek() != was for each, was in self._read.items()):
            timeline.readers.append({})
            try:
                value = self._compute()
            finally:
                self._read = timeline.readers.pop()
            if not (self._version and isinstance(value, float | str) and value == self._value):
                self._value: T = value
                self._version += 1
            self._epoch = timeline.epoch
        return self._version

    @property
    def running(self) -> bool:
        """Whether, when it was last worked out, it read a clock that still runs."""
        return any(
            each.running if isinstance(each, Live) else isinstance(each, Clock) and each.remaining > 1e-9
            for each in self._read
        )

    def __call__(self) -> T:
        version = self.peek()
        if self._timeline.readers:
            self._timeline.readers[-1][self] = version
        return self._value
