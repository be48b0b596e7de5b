"""Speaks a sentence once, and fits its sound into the time that the script gives it."""

from collections.abc import Iterable, Mapping
from pathlib import Path

import numpy as np

from apsides.speech import engines, store
from apsides.speech.lexicon import respelled
from apsides.speech.sound import LONGEST, RATE, Samples, filtered, levelled
from apsides.speech.tracks import track
from course.beats import Line
from course.context import Context
from course.typesetting.spoken import spoken

_GAP = 0.1  # s of silence, at least, at the end of a slot
_FADE = RATE // 100  # samples
_QUIET = 10 ** (-50 / 20)  # under this, a levelled sound is silence
_MARGINS = 4, 8  # steps of `_FADE` that are kept before and after the speech


class Speaker:
    """An engine in the language and the notation of `context`. `inputs` are those of `jobs.voiced`."""

    def __init__(
        self, engine: str, context: Context, inputs: Mapping[str, Path], lexicon: Mapping[str, str]
    ) -> None:
        files = {name.removeprefix("voice "): path for name, path in inputs.items()}
        self._engine = engines.load(engine, files, context.lang)
        self._context, self._lexicon = context, lexicon

    def __call__(self, line: Line) -> Samples:
        """A sentence at the common loudness, from silence to silence, within its slot."""
        if not (words := spoken(line.markup, self._context)):
            return np.zeros(0, np.float32)
        return fitted(track(self.speak(words), 0, LONGEST), line.end - line.start)

    def unspoken(self, markups: Iterable[str]) -> list[str]:
        """The words of the sentences that the cache does not hold, each once."""
        sentences = filter(None, (spoken(markup, self._context) for markup in markups))
        places = {self._order(words)[0]: words for words in sentences}
        return [words for place, words in places.items() if not store.holds(place)]

    def speak(self, words: str) -> Path:
        """The file of a sentence, as the engine made it."""
        place, given = self._order(words)
        if not store.holds(place):
            store.keep(place, *self._engine.make(given))
        return place

    def _order(self, words: str) -> tuple[Path, str]:
        given = self._engine.given(respelled(words, self._context.lang, self._lexicon))
        return store.place(*self._engine.identity, given), given


def fitted(samples: Samples, seconds: float) -> Samples:
    """Speech that is too long is quickened, at the same pitch. It is never slowed, so the pace stays even."""
    sound, room = natural(samples), max(round((seconds - _GAP) * RATE), 2 * _FADE)
    if len(sound) > room:
        tempo = min(1.01 * len(sound) / room, 100)
        sound = filtered(np.pad(sound, (0, RATE // 4)), "atempo", f"{tempo:.4f}")[:room]
    if len(sound) >= 2 * _FADE:
        ramp = np.sin(np.linspace(0, np.pi / 2, _FADE, dtype=np.float32)) ** 2
        sound[:_FADE] *= ramp
        sound[-_FADE:] *= ramp[::-1]
    return sound


def natural(samples: Samples) -> Samples:
    """Levelled, and without the silence that an engine leaves at both ends."""
    sound = levelled(samples)
    steps = sound[: len(sound) // _FADE * _FADE].reshape(-1, _FADE)
    heard = np.flatnonzero(np.sqrt((steps**2).mean(axis=1)) > _QUIET)
    if not len(heard):
        return sound[:0]
    return steps[max(heard[0] - _MARGINS[0], 0) : heard[-1] + 1 + _MARGINS[1]].flatten()
