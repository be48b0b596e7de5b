"""Recordings and synthetic sentences, as WAV files that any browser plays."""

import wave
from pathlib import Path

from apsides.build.job import Work
from apsides.speech.errands import prepare
from apsides.speech.sound import LONGEST, RATE, Samples, levelled, read
from apsides.speech.speaker import Speaker
from course.beats import Line
from course.errors import InputError
from course.messages import tr


def recording(work: Work, new: bool) -> None:
    """A `new` one stays as loud as it was said. One that is to be heard is levelled, as in a clip."""
    try:
        samples = read(work.inputs["sound"])
    except InputError:
        if not new:
            raise
        raise InputError(
            tr(
                "Nothing was heard, or it lasts more than {minutes} minutes. "
                "Check the microphone, and record again.",
                minutes=LONGEST // 60,
            )
        ) from None
    _write(samples if new else levelled(samples), work.path("sound.wav"))


def sentence(work: Work, markup: str, engine: str, lexicon: dict[str, str], folder: str | None) -> None:
    speaker = Speaker(engine, work.context, work.inputs, lexicon)
    if engine == "kokoro" and speaker.unspoken([markup]):
        prepare(work, work.context.lang, folder)
    _write(speaker(Line(markup, 0, LONGEST)), work.path("sound.wav"))


def _write(samples: Samples, path: Path) -> None:
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, RATE, 0, "NONE", ""))
        file.writeframes((32767 * samples.clip(-1, 1)).astype("<i2").tobytes())
