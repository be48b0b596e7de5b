"""Which engine a voice names. This runs at every build, so it imports nothing heavy."""

import shutil
import sys
from importlib.util import find_spec
from pathlib import Path

from course.errors import InputError
from course.messages import tr
from course.settings import Settings
from course.settings.voice import read_voice


def lecture_voice(settings: Settings, asked: str | None) -> str:
    """The command line decides, then course.toml. Otherwise lectures speak, unless they are drafts."""
    return asked or settings.voice or ("none" if settings.quality == "draft" else "kokoro")


def engine(voice: str | None) -> tuple[str | None, dict[str, Path]]:
    """The engine that a voice names, and its files. Kokoro's are known by digest, not listed."""
    try:
        name, path = read_voice("none" if voice is None else voice, Path.cwd())
    except InputError as error:
        raise InputError(f"--voice: {error}") from None
    if name == "espeak":
        program = shutil.which("espeak-ng") or shutil.which("espeak")
        if not program:
            raise InputError(
                tr(
                    "The voice espeak needs the program espeak-ng. Install it, for instance with: sudo "
                    "apt install espeak-ng"
                )
            )
        return name, {"program": Path(program)}
    if name == "piper" and path:
        return name, _piper_files(path)
    return (None if name == "none" else name), {}


def kokoro_folder(*voices: str | None) -> Path | None:
    """The folder of the first `kokoro:FOLDER`."""
    named = (read_voice(voice, Path.cwd()) for voice in voices if voice)
    return next((folder for name, folder in named if name == "kokoro" and folder), None)


def _piper_files(model: Path) -> dict[str, Path]:
    files = {"model": model, "settings": model.with_name(model.name + ".json")}
    for file in files.values():
        if not file.is_file():
            raise InputError(
                tr("There is no {file}. Piper needs MODEL.onnx, and MODEL.onnx.json beside it.", file=file)
            )
    if find_spec("piper") is None:
        raise InputError(
            tr(
                'This voice needs Piper. Install it with: "{executable}" -m pip install "piper-tts>=1.3"',
                executable=sys.executable,
            )
        )
    return files
