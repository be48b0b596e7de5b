"""The speech engines, which speak the beats that have no recording."""

import re
import subprocess
import unicodedata
import wave
from collections.abc import Callable, Mapping
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory

from apsides.speech.sound import LONGEST, Samples, fitted, levelled
from apsides.speech.tracks import track
from course.beats import Line
from course.context import Context
from course.errors import InputError

_Engine = Callable[[str, Path], None]  # writes a text as a WAV file
_ESPEAK_VOICES = {"fr": "fr", "en": "en-gb"}
_UNITS = ("km/s", "m/s²", "m/s", "km", "kg", "m", "J", "GJ", "MJ", "ua", "au")


def speaker(engine: str, files: Mapping[str, Path], context: Context) -> Callable[[Line], Samples]:
    """A function that speaks a sentence into its slot. `files` are those that `recordings.engine` found."""
    write = _espeak(files["program"], context.lang) if engine == "espeak" else _piper(files["model"])

    def speak(line: Line) -> Samples:
        with TemporaryDirectory() as folder:
            write(pronounceable(context.plain(line.markup), context), path := Path(folder, "speech.wav"))
            return fitted(levelled(track(path, 0, LONGEST)), line.end - line.start - 0.1)

    return speak


def pronounceable(sentence: str, context: Context) -> str:
    """A sentence with its units, powers and subscripts written out, for an engine would garble them."""

    def word(key: str) -> str:
        return f" {context.words('speech', key)} "

    text = re.sub(r"(?<=\d)\u202f(?=\d)", "", sentence)
    text = re.sub(rf"(?<=[\d⁰¹²³⁴-⁹])\s({'|'.join(_UNITS)})(?![\w/’'])", lambda unit: word(unit[1]), text)
    text = re.sub(r"(?<=\D)²", lambda _: word("squared"), text)
    text = re.sub(r"[⁻⁰¹²³⁴-⁹]+", lambda power: word("power") + power[0], text)
    text = re.sub(r"[₀-ₜᵢᵣ]+", r" \g<0>", text)
    text = re.sub(r"[−×]", lambda sign: word(sign[0]), unicodedata.normalize("NFKC", text))
    return " ".join(text.replace("_", " ").replace("[[", "[ [").split())  # [[ would open phonemes


def _espeak(program: Path, lang: str) -> _Engine:
    def write(text: str, target: Path) -> None:
        command = [
            str(program),
            "-v",
            _ESPEAK_VOICES[lang],
            "-s",
            "165",
            "-b",
            "1",
            "--stdin",
            "-w",
            str(target),
        ]
        done = subprocess.run(command, input=f"{text}\n".encode(), capture_output=True, check=False)
        if done.returncode or not target.exists():
            said = done.stderr.decode(errors="replace").strip()
            raise InputError(f'espeak could not speak "{text}": {said} Reinstall it, or leave out --voice.')

    return write


def _piper(model: Path) -> _Engine:
    try:
        voice = import_module("piper").PiperVoice.load(str(model))
    except Exception as error:  # onnxruntime's errors have no common class
        raise InputError(
            f"Piper cannot load the voice {model}: {error}. Download it again, with its .json file."
        ) from error

    def write(text: str, target: Path) -> None:
        with wave.open(str(target), "wb") as file:
            voice.synthesize_wav(text, file)

    return write
