"""Finds the teacher's recordings, at `voice/LANG/CLIP/BEAT.EXT`."""

import unicodedata
from collections.abc import Collection, Iterator, Mapping
from pathlib import Path

from course.errors import nearest
from course.messages import tr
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
            yield tr(
                "{name} is not used: a recording must be a sound or video file, such as WAV, MP3 or M4A.",
                name=name,
            )
        elif place in used:
            yield tr(
                "{name} is not used: {other_name}, beside it, is more recent.",
                name=name,
                other_name=used[place].name,
            )
        else:
            siblings = [each for each in places if each.rpartition("/")[0] == place.rpartition("/")[0]]
            meant = nearest(place + path.suffix, [each + path.suffix for each in siblings or places])
            yield tr("{name} matches no beat, and is not used.{meant}", name=name, meant=meant)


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
