"""Finds the teacher's recordings, at `voice/LANG/CLIP/BEAT.EXT`, and the files of a speech engine."""

import shutil
import sys
import unicodedata
from collections.abc import Collection, Iterator, Mapping
from importlib.util import find_spec
from pathlib import Path

from course.errors import InputError, nearest
from course.settings import Settings

FOLDER = "voice"
# The ending only marks a file as a recording: its format is known by its content.
SUFFIXES = (
    *(".wav", ".wave", ".w64", ".aif", ".aiff", ".aifc", ".caf", ".au", ".flac", ".wv"),
    *(".mp3", ".mp2", ".mpga", ".m4a", ".m4b", ".m4r", ".qta", ".aac", ".adts", ".ac3", ".wma", ".asf"),
    *(".ogg", ".oga", ".opus", ".spx", ".weba", ".mka", ".amr", ".awb", ".3ga"),
    *(".webm", ".mp4", ".m4v", ".mov", ".3gp", ".3gpp", ".3g2", ".mkv", ".wmv", ".avi", ".mpeg", ".mpg"),
)
_NOT_RECORDINGS = (".txt", ".md", ".ini", ".db")  # notes, and what a file manager leaves


def recordings(settings: Settings, clip: str, beats: Collection[str]) -> dict[str, Path]:
    """The file of each beat that has one. Of several, the latest counts."""
    found: dict[str, Path] = {}
    for folder in _entries(settings.folder / FOLDER / settings.lang):
        if _folded(folder.name) == clip:
            files = [
                path for path in _entries(folder) if path.suffix.lower() in SUFFIXES and not path.is_dir()
            ]
            found |= {_beat(path): path for path in sorted(files, key=_modified)}
    return {beat: found[_folded(beat)] for beat in beats if _folded(beat) in found}


def strays(settings: Settings, beats: Mapping[str, Collection[str]]) -> Iterator[str]:
    """A warning for each file of the voice folder that is not used. `beats` are those of every clip."""
    root, lang = settings.folder / FOLDER, settings.lang
    used = {
        f"{FOLDER}/{lang}/{clip}/{_folded(beat)}": path
        for clip in {_folded(folder.name) for folder in _entries(root / lang)} & set(beats)
        for beat, path in recordings(settings, clip, beats[clip]).items()
    }
    places = [f"{FOLDER}/{lang}/{clip}/{beat}" for clip, names in beats.items() for beat in names]
    for path in _walk(root):
        shown = path.relative_to(settings.folder)
        if path in used.values() or path.suffix.lower() in _NOT_RECORDINGS:
            continue
        if shown.parts[1] in {"fr", "en"} - {lang}:
            continue
        place, name = f"{_folded(shown.parent.as_posix())}/{_beat(path)}", shown.as_posix()
        if path.suffix.lower() not in SUFFIXES:
            yield f"{name} is not used: a recording must be a sound or video file, such as WAV, MP3 or M4A."
        elif place in used:
            yield f"{name} is not used: {used[place].name}, beside it, is more recent."
        else:
            siblings = [each for each in places if each.rpartition("/")[0] == place.rpartition("/")[0]]
            meant = nearest(place + path.suffix, [each + path.suffix for each in siblings or places])
            yield f"{name} matches no beat, and is not used.{meant}"


def engine(voice: str | None) -> tuple[str | None, dict[str, Path]]:
    """The engine that `--voice` names, and the files on which its sound depends."""
    if voice is None:
        return None, {}
    name, _, model = voice.strip().partition(":")
    if name.lower() in ("espeak", "espeak-ng") and not model:
        program = shutil.which("espeak-ng") or shutil.which("espeak")
        if not program:
            raise InputError(
                "--voice espeak needs the program espeak-ng. "
                "Install it, for instance with: sudo apt install espeak-ng"
            )
        return "espeak", {"program": Path(program)}
    if name.lower() != "piper" or not model:
        raise InputError(f'--voice "{voice}" names no voice. Give espeak, or piper:MODEL.onnx.')
    path = Path(model).expanduser().absolute()
    files = {"model": path, "settings": path.with_name(path.name + ".json")}
    for file in files.values():
        if not file.is_file():
            raise InputError(
                f"--voice: there is no {file}. Piper needs MODEL.onnx, and MODEL.onnx.json beside it."
            )
    if find_spec("piper") is None:
        raise InputError(
            f'--voice piper needs Piper. Install it with: "{sys.executable}" -m pip install "piper-tts>=1.3"'
        )
    return "piper", files


def _beat(path: Path) -> str:
    """Windows hides endings, so that a teacher who types sweep.wav gets sweep.wav.m4a."""
    name = Path(path.stem)
    return _folded(name.stem if name.suffix.lower() in SUFFIXES else path.stem)


def _folded(name: str) -> str:
    return unicodedata.normalize("NFC", name).strip().lower().replace("_", "-")


def _modified(path: Path) -> int:
    return (path.stat() if path.exists() else path.lstat()).st_mtime_ns


def _entries(folder: Path) -> list[Path]:
    return sorted(path for path in folder.iterdir() if path.name[0] != ".") if folder.is_dir() else []


def _walk(folder: Path, depth: int = 5) -> Iterator[Path]:
    for path in _entries(folder) if depth else ():
        yield from _walk(path, depth - 1) if path.is_dir() else [path]
