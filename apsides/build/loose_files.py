"""Files that we write among a teacher's own. A hidden record of digests tells ours from theirs."""

import json
import os
import unicodedata
from hashlib import sha256
from pathlib import Path

from apsides.build.files import place

NAME = ".apsides-files.json"


def is_foreign(path: Path) -> bool:
    """Whether something is at `path` that is not just as we wrote it."""
    if path.is_symlink() or not path.is_file():
        return os.path.lexists(path)
    return _digest(path.read_bytes()) not in _read(path.parent).get(_key(path), [])


def write(path: Path, content: bytes) -> bool:
    """Puts `content` at `path` as ours. False if it was there already."""
    present = path.read_bytes() if path.is_file() and not path.is_symlink() else None
    if present == content and not is_foreign(path):
        return False
    path.parent.mkdir(parents=True, exist_ok=True)
    # The record comes first and keeps the former digest, so that a stop between the two disowns nothing.
    digests = [_digest(each) for each in (content, present) if each is not None]
    record = _read(path.parent) | {_key(path): digests[:1] if is_foreign(path) else digests}
    _save(record, path.parent)
    place(content, path)
    return True


def remove(folder: Path, suffix: str) -> int:
    """Removes from `folder` our files of one ending, but for those changed since, and counts them."""
    record = _read(folder)
    ours = [path for path in folder.glob(f"*{suffix}") if _key(path) in record and not is_foreign(path)]
    for path in ours:
        path.unlink()
        del record[_key(path)]
    if ours and record:
        _save(record, folder)
    elif ours:
        (folder / NAME).unlink()
    return len(ours)


def _key(path: Path) -> str:
    """A file stays ours when a Mac or a synchronised folder composes the accents of its name anew."""
    return unicodedata.normalize("NFC", path.name)


def _save(record: dict[str, list[str]], folder: Path) -> None:
    place(json.dumps(record, indent=1, sort_keys=True).encode(), folder / NAME)


def _digest(content: bytes) -> str:
    return sha256(content).hexdigest()


def _read(folder: Path) -> dict[str, list[str]]:
    try:
        record = json.loads((folder / NAME).read_bytes())
        return {_key(Path(name)): list(digests) for name, digests in record.items()}
    except (OSError, ValueError, AttributeError, TypeError):
        return {}
