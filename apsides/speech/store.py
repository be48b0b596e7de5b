"""The user's cache of spoken sentences, which all their courses share."""

import hashlib
import os
import time
import wave
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from platformdirs import user_cache_path

from course.errors import InputError
from course.messages import told, tr

LIMIT = 500_000_000  # bytes, or about three hours of speech
_IN_USE = 3600  # s since a file was last used, in which a running build may still need it


def home() -> Path:
    """The folder of the voice's files and of the sentences."""
    chosen = os.environ.get("APSIDES_CACHE")
    return Path(chosen).expanduser().absolute() if chosen else user_cache_path("apsides", appauthor=False)


def place(*given: str) -> Path:
    """Where the sound is kept that an engine makes of all that it is `given`."""
    return home() / "sentences" / f"{hashlib.sha256(chr(0).join(given).encode()).hexdigest()[:32]}.wav"


def holds(path: Path) -> bool:
    """Whether that sentence is there, and whole. It then counts as used just now."""
    try:
        with wave.open(str(path)) as file:
            whole: bool = path.stat().st_size >= 44 + 2 * file.getnframes()
    except (OSError, EOFError, wave.Error):
        return False
    with suppress(OSError):
        os.utime(path)
    return whole


def keep(path: Path, samples: bytes, rate: int) -> None:
    """Store 16-bit mono samples. The file appears whole or not at all."""
    partial = path.with_suffix(f".{uuid4().hex}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("wb") as raw, wave.open(raw, "wb") as file:
            file.setparams((1, 2, rate, 0, "NONE", ""))
            file.writeframes(samples)
        partial.replace(path)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        if not holds(path):  # Windows refuses to replace a file that another build is reading
            raise InputError(
                tr(
                    "Speech cannot be kept in {parent}: {cause}. Free some space, or name another folder "
                    "in the variable APSIDES_CACHE.",
                    parent=path.parent,
                    cause=told(error).lower(),
                )
            ) from None


def count() -> int:
    return sum(1 for _ in (home() / "sentences").glob("*.wav"))


def prune(limit: int = LIMIT) -> None:
    """Remove the sentences that were used longest ago, down to `limit`, and what a stopped build left."""
    files = []
    for path in (home() / "sentences").glob("[0-9a-f]" * 32 + ".*"):
        with suppress(OSError):
            files.append((path.stat().st_mtime, path.stat().st_size, path))
    size = sum(size for _, size, _ in files)
    for used, length, path in sorted(files):
        if used < time.time() - _IN_USE and (
            path.suffix == ".part" or (size > limit and path.suffix == ".wav")
        ):
            with suppress(OSError):
                path.unlink()
                size -= length
