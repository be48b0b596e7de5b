"""Files that are whole or absent, their digests, and locks that die with their process."""

import errno
import hashlib
import io
import json
import os
import shutil
import sys
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from course.messages import tr

__all__ = ["place"]

Stamp = list[int]

_SYNCED = ("OneDrive", "MEGA")  # folders whose programs stumble on a file with two names, or leave it out
_RETRIES = (0.05, 0.2, 0.5)  # s. A virus scanner or a preview holds a file for a moment only.


class HeldError(PermissionError):
    """A file cannot be replaced, renamed or removed. Windows says so of one that a program has open."""

    def __init__(self, path: Path) -> None:
        super().__init__(
            errno.EACCES,
            tr(
                "This file is open in another program, or is read-only. Close it in PowerPoint, your PDF "
                "reader or your video player, then run the command again"
            ),
            str(path),
        )


def place(source: Path | bytes, target: Path) -> None:
    """Give `target` the content of `source`. However it ends, `target` is as it was, or whole."""
    target.parent.mkdir(parents=True, exist_ok=True)
    partial = partial_name(target)
    try:
        partial.unlink(missing_ok=True)
        with io.BytesIO(source) if isinstance(source, bytes) else source.open("rb") as content:
            if not _write_unseen(content, partial):
                content.seek(0)
                with partial.open("xb") as file:
                    shutil.copyfileobj(content, file, 1 << 20)
        insist(lambda: partial.replace(target), target)
    except HeldError:
        raise
    except OSError as error:
        raise OSError(error.errno, error.strerror, str(target)) from None
    finally:
        partial.unlink(missing_ok=True)


def link(source: Path, target: Path) -> bool:
    """Make `target` a second name of `source`, if the file system can. If not, `target` stays as it was."""
    if any(part.startswith(_SYNCED) for part in target.parts):
        return False
    partial = partial_name(target)
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        partial.unlink(missing_ok=True)
        os.link(source, partial)
        partial.replace(target)
    except OSError:
        return False
    finally:
        with suppress(OSError):
            partial.unlink()
    return True


def insist(action: Callable[[], object], path: Path) -> None:
    """Do something to a file that another program may hold. Raises `HeldError` if that lasts."""
    for pause in (0, *_RETRIES):
        time.sleep(pause)
        try:
            action()
        except OSError as error:
            if error.errno not in (errno.EACCES, errno.EPERM, errno.EBUSY) or not path.is_file():
                raise
        else:
            return
    raise HeldError(path)


def partial_name(target: Path) -> Path:
    """It is short, as Windows allows a whole path 259 characters."""
    return target.with_name(f".{digest(os.fsencode(target.name))[:6]}.apsides")


def _write_unseen(content: IO[bytes], path: Path) -> bool:
    """Write a file that gets its name only once it is whole, where the file system can."""
    if sys.platform != "linux":
        return False
    try:
        descriptor = os.open(path.parent, os.O_TMPFILE | os.O_WRONLY, 0o666)
    except OSError:
        return False
    with os.fdopen(descriptor, "wb") as file:
        shutil.copyfileobj(content, file, 1 << 20)
        file.flush()
        try:  # any `src_dir_fd` makes Python call linkat, which follows the link in /proc
            os.link(f"/proc/self/fd/{descriptor}", path, src_dir_fd=descriptor)
        except OSError:
            return False
    return True


def digest(source: Path | bytes) -> str:
    if isinstance(source, bytes):
        return hashlib.sha256(source).hexdigest()
    with source.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fingerprint(data: object) -> str:
    """A short digest of JSON-like data."""

    def plain(value: object) -> object:
        return dict(value) if isinstance(value, Mapping) else str(value)

    return digest(json.dumps(data, sort_keys=True, default=plain).encode())[:20]


def stamp(path: Path | str) -> Stamp | None:
    """What changes whenever a file does; None if there is no such file."""
    try:
        status = os.stat(path)  # noqa: PTH116 (a Path is slow to make, thousands of times)
    except OSError:
        return None
    return [status.st_size, status.st_mtime_ns, status.st_ctime_ns]


def read_json(path: Path) -> dict[str, Any]:
    """One of our own records; empty when it is absent or damaged."""
    try:
        data = json.loads(path.read_bytes())
    except (OSError, ValueError):
        return {}
    return data if isinstance(data, dict) else {}


def write_json(data: Mapping[str, Any], path: Path) -> None:
    place(json.dumps(data, separators=(",", ":")).encode(), path)


def try_lock(file: IO[bytes]) -> bool:
    """Take the lock of an open file, if it is free and its disk has locks. Closing the file releases it."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True
