"""Finds where each sentence lies in a recording, from the speaker's pauses."""

from collections.abc import Sequence

import numpy as np

from apsides.speech.cues import Cue
from apsides.speech.sound import RATE, Samples

_STEP = 0.02  # s
_SHORTEST_PAUSE = 0.15  # s
_FASTEST_READING = 16.8  # characters a second
_LEAD, _LINGER = 0.1, 0.4  # s that a subtitle shows before and after the speech


def follow(sentences: Sequence[str], samples: Samples, start: float, end: float) -> list[Cue]:
    """The times of the sentences of a beat that runs from `start` to `end`, and opens on the recording."""
    if not sentences:
        return []
    onset, close, pauses = _speech(samples)
    marks = [onset]
    for index, sentence in enumerate(sentences[:-1]):
        span = (close - marks[-1]) * len(sentence) / sum(map(len, sentences[index:]))
        due, reach = marks[-1] + span, 0.5 + 0.4 * span
        near = [
            (length * (1 - abs(at - length / 2 - due) / (reach + length / 2)), at)
            for at, length in pauses
            if at > marks[-1]
        ]
        score, at = max(near, default=(0, due))
        marks.append(at if score > 0 else due)
    times = [max(start, start + mark - _LEAD) for mark in marks] + [start + close + _LINGER]

    needs = [len(sentence) / _FASTEST_READING + 0.02 for sentence in sentences]
    for index, need in enumerate(needs):
        times[index + 1] = max(times[index + 1], times[index] + need)
    times[-1] = min(times[-1], end)
    for index, need in reversed(list(enumerate(needs))):
        times[index] = max(start, min(times[index], times[index + 1] - need))
    return [Cue(*fields) for fields in zip(times, times[1:], sentences, strict=False)]


def _speech(samples: Samples) -> tuple[float, float, list[tuple[float, float]]]:
    """When speech starts and ends, and the end and length of each pause in between."""
    size = round(_STEP * RATE)
    blocks = np.pad(samples, (0, size - len(samples) % size)).reshape(-1, size)
    levels = blocks.std(axis=1)
    loud = np.flatnonzero(levels >= 0.12 * np.percentile(levels, 95)) * _STEP
    gaps = np.diff(loud) - _STEP
    pauses = [
        (float(at), float(gap)) for at, gap in zip(loud[1:], gaps, strict=True) if gap > _SHORTEST_PAUSE
    ]
    return float(loud[0]), float(loud[-1]) + _STEP, pauses
