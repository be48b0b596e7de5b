"""Beats and the pace of their narration."""

import math
import re
from dataclasses import dataclass

TICK = 0.2  # s. Every duration is a whole number of ticks, so a clip has one timeline at 15, 30 and 60 fps.
LONGEST_CLIP = 1800.0  # s
RESULT_SHOWN, RESULT_SILENT = 6.0, 2.0  # s for which a boxed result stays, and of those with nothing said
_PONDERING = 1.5  # s of silence after a question
_SPEAKING_RATE = 15.0  # characters a second
_FASTEST_SPEAKING = 16.5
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


def speaking_times(
    sentences: list[str], recording: float | None = None, said: list[str] | None = None
) -> list[float]:
    """Seconds for each plain sentence. They share out a recording, but stay long enough to be read.

    `said` has the same sentences in words: a formula or a number takes longer to say than to write.
    """
    spoken = [
        max(len(sentence) / _SPEAKING_RATE, _length(words) / _FASTEST_SPEAKING, 1.2) + _BREATH
        for sentence, words in zip(sentences, said or [""] * len(sentences), strict=True)
    ]
    if recording is None or not spoken:
        return spoken
    stretch = recording / sum(spoken)
    return [
        max(seconds * stretch, len(sentence) / _FASTEST_READING + 0.1)
        for seconds, sentence in zip(spoken, sentences, strict=True)
    ]


def pause_after(sentence: str) -> float:
    """The seconds of silence, with no subtitle, that follow a plain sentence."""
    return _PONDERING if re.search(r"\?[\s!…»”\"')]*$", sentence) else 0.0


def _length(words: str) -> int:
    """In characters of prose. A digit is a word or two, and a lone consonant is a syllable."""
    syllables = re.findall(r"0|(?<![\w'-])[b-df-hj-np-tv-xz](?![\w'-])", words, re.IGNORECASE)
    return len(words) + 6 * len(re.findall("[1-9]", words)) + 2 * len(syllables)
