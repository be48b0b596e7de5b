"""The build folder, which may hold a teacher's own files too. A ledger says which files are ours."""

import itertools
import json
import os
import shutil
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from apsides.build.files import Stamp, digest, insist, partial_name, place, read_json, stamp, try_lock
from course.errors import InputError
from course.messages import told, tr

STATE = ".apsides"  # within the build folder: the lock, the ledger, the cache
_CHANCES = 3  # so many locks in a row on what seems another file mean that inode numbers tell nothing
Content = tuple[Path | bytes, str]  # and its digest


class InTheWayError(Exception):
    """A file that we did not make has the name of one of our outputs."""


class Folder:
    """Use through `opened`, which makes this process the only one that writes there."""

    def __init__(self, root: Path, say: Callable[[str], None]) -> None:
        self.root, self._say = root, say
        self._ledger = root / STATE / "ledger.json"
        ledger = read_json(self._ledger)
        # path -> its owner, its digest, the digest that it had before, its stamp, where it came from
        self._files: dict[str, dict[str, Any]] = {
            name: line for name, line in ledger.get("files", {}).items() if _within(name)
        }
        self._folders: set[str] = set(filter(_within, ledger.get("folders", [])))
        self.entries: dict[str, dict[str, Any]] = ledger.get("entries", {})  # owner -> line of the manifest
        self.written: set[str] = set()
        self.cleaned = False
        self._trusted: set[str] = set()  # the files that were whole at some time during this build
        self._saved = self._encoded()

    def __contains__(self, name: str) -> bool:
        return name in self._files

    def by_owner(self) -> dict[str, list[str]]:
        """Our files, by the job that made them."""
        files: dict[str, list[str]] = {}
        for name, line in self._files.items():
            files.setdefault(line["owner"], []).append(name)
        return files

    def sources(self, owner: str | None = None) -> set[str]:
        """The names of the cached results that are in the folder now, or of one job's."""
        return {line["source"] for line in self._files.values() if owner in (None, line["owner"])}

    def content(self, name: str) -> str | None:
        """The digest of one of our files, or None if it is not there as we made it."""
        line, mark = self._files.get(name), stamp(f"{self.root}/{name}")
        if line is None or mark is None:
            return None
        if mark != line["stamp"]:
            found = _digest(self.root / name)
            if not found or found not in (line["digest"], line.get("earlier")):
                return None
            line |= {"digest": found, "stamp": mark}
        self._trusted.add(name)
        return str(line["digest"])

    def disturbed(self) -> bool:
        """Whether a file was edited after this build found it whole: a job may have read the edit."""
        return not all(self.content(name) for name in self._trusted if name in self._files)

    def restamp(self, name: str) -> Stamp | None:
        """The stamp of a file that has gained or lost a hard link. None if it was written to as well."""
        line, mark = self._files[name], stamp(f"{self.root}/{name}")
        if not (mark and line["stamp"] and mark[:2] == line["stamp"][:2]):
            return None
        line["stamp"] = mark
        return mark

    def write(self, owner: str, files: Mapping[str, bytes], force: bool = False) -> None:
        """Publish what no job made."""
        self.publish(
            owner, {name: (content, digest(content)) for name, content in files.items()}, force=force
        )

    def publish(
        self, owner: str, files: Mapping[str, Content], source: str = "", force: bool = False
    ) -> None:
        """Make `files` the owner's files. `force` lets a stranger's file be renamed out of the way."""
        due: dict[str, dict[str, Any]] = {}
        for name, (content, wanted) in files.items():
            if (present := self.content(name)) == wanted:
                self._files[name] |= {"owner": owner, "source": source}
                continue
            path = self.root / name
            if present is None and os.path.lexists(path):
                if name not in self._files and _digest(path) == wanted:
                    continue
                if name not in self._files and not force:
                    raise InTheWayError(
                        tr(
                            "{path} is in the way, and Apsides did not make it. Move it, choose another "
                            "folder with --out, or add --force to have it renamed.",
                            path=path,
                        )
                    )
                if name not in self._files or not self._truncated(name, content):
                    self._set_aside(path)
            due[name] = {
                "owner": owner,
                "source": source,
                "digest": wanted,
                "earlier": present,
                "stamp": None,
            }
        if due:  # written down first, so that a file is never taken for a stranger's after a crash
            self._files |= due
            parents = {parent for name in due for parent in Path(name).parents}
            self._folders |= {parent.as_posix() for parent in parents if not (self.root / parent).exists()}
            self.save()
        for name, line in due.items():
            place(files[name][0], self.root / name)
            line["stamp"] = stamp(self.root / name)
            del line["earlier"]
            self.written.add(name)
            self._trusted.add(name)
        self._remove(
            name for name, line in self._files.items() if line["owner"] == owner and name not in files
        )

    def withdraw(self, owner: str) -> None:
        self.entries.pop(owner, None)
        self._remove(self.by_owner().get(owner, []))

    def clean(self) -> int:
        """Remove all that we made, and count the outputs among it."""
        count = self._remove(self._files)
        self.entries.clear()
        self._saved = self._encoded()
        shutil.rmtree(self.root / STATE, ignore_errors=True)
        self.cleaned = True
        return count

    def save(self) -> None:
        if (encoded := self._encoded()) != self._saved:
            place(encoded, self._ledger)
            self._saved = encoded

    def _encoded(self) -> bytes:
        ledger = {"files": self._files, "folders": sorted(self._folders), "entries": self.entries}
        return json.dumps(ledger, separators=(",", ":")).encode()

    def _remove(self, names: Iterable[str]) -> int:
        count, names = 0, list(names)
        for name in names:
            path = self.root / name
            if self.content(name) or self._truncated(name):
                insist(path.unlink, path)
                count += 1
            elif os.path.lexists(path):
                self._say(tr("Kept {path}: it was changed after it was built.", path=path))
            with suppress(OSError):
                partial_name(path).unlink()
            del self._files[name]
        for name in sorted(self._folders, reverse=True) if names else ():
            with suppress(OSError):
                (self.root / name).rmdir()
            if not (self.root / name).exists():
                self._folders.remove(name)
        return count

    def _truncated(self, name: str, coming: Path | bytes = b"") -> bool:
        """Whether a file of ours holds nothing but the start of what we made."""
        path, line = self.root / name, self._files[name]
        with suppress(OSError):
            if not path.is_file():
                return False
            start = path.read_bytes()
            if (coming if isinstance(coming, bytes) else coming.read_bytes()).startswith(start):
                return True
            made: bytes = (self.root / STATE / "cache" / line["source"] / name).read_bytes()
            return made.startswith(start) and digest(made) == str(line["digest"])  # an edit may show there
        return False

    def _set_aside(self, path: Path) -> None:
        names = (path.with_stem(f"{path.stem} (kept {number})") for number in itertools.count(1))
        aside = next(name for name in names if not os.path.lexists(name))
        insist(lambda: path.rename(aside), path)
        self._say(
            tr('{path} was not as Apsides makes it. It is kept as "{name}".', path=path, name=aside.name)
        )


def _within(name: str) -> bool:
    return not {"", ".."} & set(name.replace("\\", "/").split("/")) and ":" not in name


def _digest(path: Path) -> str | None:
    """None for what is no file, or cannot be read."""
    with suppress(OSError):
        return digest(path) if path.is_file() else None
    return None


@contextmanager
def opened(root: Path, say: Callable[[str], None]) -> Iterator[Folder]:
    """The folder, once any other build into it has ended."""
    path = root / STATE / "lock"
    with _locked(path, root, say):
        folder = Folder(root, say)
        try:
            yield folder
        finally:
            with suppress(OSError):  # each file was written down before it was made
                folder.save()
    if (
        folder.cleaned and sys.platform == "win32"
    ):  # it removes no open file: not ours before, nor another's now
        with suppress(OSError):
            path.unlink()
            path.parent.rmdir()


def _locked(path: Path, root: Path, say: Callable[[str], None]) -> IO[bytes]:
    """The open file of the lock, once it is ours."""
    waiting, strange = False, 0
    while True:
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            lock = path.open("ab")
        except OSError as error:
            if isinstance(error, FileNotFoundError) and waiting:
                continue
            raise InputError(
                tr(
                    "Cannot write in {root}: {cause}. Choose another folder with --out.",
                    root=root,
                    cause=told(error),
                )
            ) from None
        if try_lock(lock):
            # `clean` removes the lock's file, so the one that we hold may no longer be the one that counts.
            strange += 1
            with suppress(OSError):
                if strange == _CHANCES or os.path.samestat(os.fstat(lock.fileno()), path.stat()):
                    return lock
            lock.close()
            continue
        if not waiting and not _has_locks(path.parent):
            say(tr("The disk of {root} has no locks, so run only one build into it at a time.", root=root))
            return lock
        lock.close()
        if not waiting:
            say(tr("Waiting for another build into {root} to end.", root=root))
        waiting, strange = True, 0
        time.sleep(0.1)


def _has_locks(folder: Path) -> bool:
    """A disk that has none may refuse one just as if it were taken, so try a file that nobody else knows."""
    with suppress(OSError), tempfile.TemporaryFile(dir=folder) as file:
        return try_lock(file)
    return True
