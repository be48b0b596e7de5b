"""Beats and the pace of their narration."""

import math
from dataclasses import dataclass

TICK = 0.2  # s. Every duration is a whole number of ticks, so a clip has one timeline at 15, 30 and 60 fps.
LONGEST_CLIP = 1800.0  # s
_SPEAKING_RATE = 15.0  # characters a second
_FASTEST_READING = 16.5
_BREATH = 0.35  # s after each sentence


@dataclass(frozen=True)
class Line:
    """A sentence of narration as markup, in seconds from the start of the clip."""

    markup: str
    start: float
    end: float


@dataclass(frozen=True)
class Beat:
    """One idea: a section of the clip, a slide, a block of subtitles and a speaker's note."""

    name: str
    start: float
    end: float
    lines: tuple[Line, ...]
    loop: bool = False


def ticks(seconds: float) -> int:
    """The fewest ticks that last `seconds`."""
    return math.ceil(seconds / TICK - 1e-6)


def speaking_times(sentences: list[str], recording: float | None = None) -> list[float]:
    """Seconds for each plain sentence. They share out a recording, but stay long enough to be read."""
    spoken = [max(len(sentence) / _SPEAKING_RATE, 1.2) + _BREATH for sentence in sentences]
    if recording is None or not spoken:
        return spoken
    stretch = recording / sum(spoken)
    return [
        max(seconds * stretch, len(sentence) / _FASTEST_READING + 0.1)
        for seconds, sentence in zip(spoken, sentences, strict=True)
    ]
