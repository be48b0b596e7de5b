"""The voice of one clip or card: the teacher's recordings, and an engine's speech for the other beats."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from apsides.speech.cues import Cue
from apsides.speech.engines import speaker
from apsides.speech.pauses import follow
from apsides.speech.sound import RATE, Samples, levelled, read
from course.beats import Beat, speaking_times
from course.context import Context
from scenes.kit.inspection import rehearse

_BREATH = 0.3  # s of silence after a recording, in which the sounds of two beats are spliced


class Voice:
    """`inputs` holds each recording as "beat NAME", and the files of the engine."""

    def __init__(self, context: Context, inputs: Mapping[str, Path], engine: str | None) -> None:
        self._context = context
        self._recorded = {
            name.removeprefix("beat "): levelled(read(path))
            for name, path in inputs.items()
            if name.startswith("beat ")
        }
        self._lengths = {beat: len(sound) / RATE + _BREATH for beat, sound in self._recorded.items()}
        self._spoken: dict[str, list[Samples]] = {}
        if engine:
            self._speak(engine, inputs)

    def _speak(self, engine: str, inputs: Mapping[str, Path]) -> None:
        """Each sentence is spoken alone, to start on its cue. A beat slows down until they all fit."""
        context = self._context
        assert context.item is not None
        speak = speaker(engine, inputs, context)
        for beat in rehearse(context.item, context, lambda *_: None, step=3600).beats:
            if beat.lines and beat.name not in self._recorded:
                sentences = [context.plain(line.markup) for line in beat.lines]
                sounds = self._spoken[beat.name] = [levelled(_trimmed(speak(each))) for each in sentences]
                allowed = speaking_times(sentences)
                stretch = max((len(s) / RATE + 0.15) / t for s, t in zip(sounds, allowed, strict=True))
                if stretch > 1:
                    self._lengths[beat.name] = stretch * sum(allowed)

    @contextmanager
    def holding(self) -> Iterator[None]:
        """Within this, beats hold for their sound. The build watches the files, not these lengths."""
        facts = {f"recording:{beat}": seconds for beat, seconds in self._lengths.items()}
        self._context.used.update(facts)
        try:
            yield
        finally:
            self._context.used.update(dict.fromkeys(facts))

    def sentences(self, beat: Beat) -> list[Cue]:
        """A beat's plain sentences, at the times when they are said."""
        lines = [Cue(line.start, line.end, self._context.plain(line.markup)) for line in beat.lines]
        if beat.name in self._recorded:
            return follow([line.text for line in lines], self._recorded[beat.name], beat.start, beat.end)
        return lines

    def between(self, beats: Sequence[Beat], start: float, end: float) -> Samples | None:
        """What is heard from `start` to `end`, if anything."""
        track = None
        for at, sound in (each for beat in beats for each in self._placed(beat)):
            offset, size = round((at - start) * RATE), round((end - start) * RATE)
            first, last = max(offset, 0), min(offset + len(sound), size)
            if first < last:
                track = np.zeros(size, np.float32) if track is None else track
                track[first:last] += sound[first - offset : last - offset]
        return track

    def _placed(self, beat: Beat) -> list[tuple[float, Samples]]:
        if beat.name in self._recorded:
            return [(beat.start, self._recorded[beat.name])]
        return list(zip((line.start for line in beat.lines), self._spoken.get(beat.name, ()), strict=False))


def _trimmed(samples: Samples) -> Samples:
    """Without the silence that an engine leaves at the end."""
    heard = np.flatnonzero(np.abs(samples) > 0.003)
    return samples[: heard[-1] + 1] if len(heard) else samples
