"""The work of the errands. What they make goes to the user's cache, not to the build's."""

from pathlib import Path

from apsides.build.job import Work
from apsides.speech.speaker import Speaker
from apsides.speech.voice_files import obtain, remedy
from course.errors import InputError
from course.messages import told, tr


def prepare(_: Work, lang: str, folder: str | None) -> None:
    """Get Kokoro's files, and see that it runs on this machine."""
    try:
        from apsides.speech import kokoro
    except ImportError as error:
        raise InputError(
            tr("The voice cannot run: {cause}. Run apsides doctor.", cause=told(error))
        ) from None
    try:
        obtain(lang, Path(folder) if folder else None)
    except InputError as error:
        raise InputError(f"{error} {remedy()}") from None
    kokoro.session()


def speak(work: Work, words: str, engine: str, lexicon: dict[str, str]) -> None:
    Speaker(engine, work.context, work.inputs, lexicon).speak(words)
