"""The speech engines. Each says what it would be given for a sentence, and makes the sound of that."""

import hashlib
import io
import subprocess
import wave
from collections.abc import Callable, Mapping
from functools import cache
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import numpy as np

from apsides.speech import voice_files
from course.errors import InputError
from course.messages import told, tr

Sound = tuple[bytes, int]  # 16-bit mono samples, and their rate

KOKORO_SPEED = 0.9  # about 17 characters a second, which is calm and fits a slot
_ESPEAK_VOICES = {"fr": "fr", "en": "en-gb"}
_ESPEAK_SPEED = "165"


class Engine(NamedTuple):
    identity: tuple[str, ...]  # all that shapes the sound, but for the sentence
    given: Callable[[str], str]  # words -> what `make` takes
    make: Callable[[str], Sound]


def load(name: str, files: Mapping[str, Path], lang: str) -> Engine:
    """`files` are those that `choice.engine` found. No model is opened until a sentence must be made."""
    if name == "kokoro":
        return _kokoro(lang)
    return _espeak(files["program"], lang) if name == "espeak" else _piper(files["model"], files["settings"])


def _kokoro(lang: str) -> Engine:
    from apsides.speech.phonemes import phonemes

    style = voice_files.STYLES[lang]

    def make(sentence: str) -> Sound:
        from apsides.speech import kokoro

        if voice_files.absent(lang):
            raise InputError(
                tr(
                    "The files of the voice are not in {parent}. {remedy}",
                    parent=style.path.parent,
                    remedy=voice_files.remedy(),
                )
            )
        styles = np.fromfile(style.path, "<f4").reshape(-1, 256)
        samples = kokoro.synthesise(sentence, styles, KOKORO_SPEED)
        scale = 32767 / max(1, np.abs(samples).max(initial=0))
        return (samples * scale).round().astype("<i2").tobytes(), kokoro.RATE

    identity = voice_files.MODEL.sha256, style.sha256, str(KOKORO_SPEED)
    return Engine(identity, lambda words: phonemes(words, lang), make)


def _espeak(program: Path, lang: str) -> Engine:
    options = "-v", _ESPEAK_VOICES[lang], "-s", _ESPEAK_SPEED, "-b", "1"

    def make(text: str) -> Sound:
        with TemporaryDirectory() as folder:
            target = Path(folder, "speech.wav")
            command = [str(program), *options, "--stdin", "-w", str(target)]
            done = subprocess.run(command, input=f"{text}\n".encode(), capture_output=True, check=False)
            if done.returncode or not target.exists():
                said = done.stderr.decode(errors="replace").strip()
                raise InputError(
                    tr(
                        'espeak could not speak "{text}": {said} Reinstall it, or use --voice none.',
                        text=text,
                        said=said,
                    )
                )
            return _sound(target.read_bytes())

    return Engine(
        (_digest(program), *options), lambda words: words.replace("[", " "), make
    )  # [[ opens phonemes


def _piper(model: Path, settings: Path) -> Engine:
    identity = _digest(model), _digest(settings)

    def make(text: str) -> Sound:
        voice, content = _piper_voice(model, identity), io.BytesIO()
        with wave.open(content, "wb") as file:
            voice.synthesize_wav(text, file)
        return _sound(content.getvalue())

    return Engine(identity, lambda words: words.replace("[", " "), make)


@cache
def _piper_voice(model: Path, _identity: tuple[str, ...]) -> Any:
    try:
        return import_module("piper").PiperVoice.load(str(model))
    except Exception as error:  # onnxruntime's errors have no common class
        raise InputError(
            tr(
                "Piper cannot load the voice {model}: {cause}. Download it again, with its .json file.",
                model=model,
                cause=told(error),
            )
        ) from error


def _sound(wav: bytes) -> Sound:
    with wave.open(io.BytesIO(wav)) as file:
        return file.readframes(file.getnframes()), file.getframerate()


def _digest(path: Path) -> str:
    return _digest_at(path, path.stat().st_mtime_ns)


@cache
def _digest_at(path: Path, _modified: int) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
