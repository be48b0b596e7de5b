"""What a teacher's code read, as facts that a later build can check without running it.

A fact is "KIND STATE PATH". The state is in the key, so that the union of two workers' facts, which saw
two versions of one file, holds for neither.
"""

import os
from collections.abc import Callable, Iterable, Mapping
from fnmatch import fnmatch
from pathlib import Path
from typing import Any, Literal

from apsides.build.files import fingerprint
from apsides.build.folder import STATE

READS = "@reads"  # their group, among a job's facts
Reads = Mapping[str, Any]
Kind = Literal["content", "presence", "listing"]
Digest = Callable[[Path], str]

ABSENT = "absent"
UNSETTLED = "unsettled"  # the state of a file that was saved while the job ran
ORIGIN = "origin"  # the key of the two folders that the job knew: its file's, and the working directory

_LITTER = ("__pycache__", ".DS_Store", "Thumbs.db", "desktop.ini", "*~", ".*.sw?", ".#*", "~$*", ".~lock.*")


def home_of(modules: Iterable[str]) -> Path | None:
    """The folder of the teacher's own file, if one is among a job's modules."""
    return next((Path(module).parent for module in modules if module.endswith(".py")), None)


def starts(home: Path) -> list[Path]:
    """Where a relative path may start: the working directory, the course's folder, then the file's own."""
    course = next((each for each in (home, *home.parents[:3]) if any(each.glob("*.toml"))), home)
    return list(dict.fromkeys([Path.cwd(), course, home]))


def start_of(name: str, folders: list[Path]) -> Path | None:
    """The first of the folders that has this relative path."""
    return next((each for each in folders if os.path.lexists(each / name)), None)


def state(kind: str, path: Path, digest: Digest) -> str:
    try:
        if kind == "listing":
            return fingerprint(sorted(listing(path)))
        if path.is_dir():
            return f"link-{fingerprint(path.readlink())}" if path.is_symlink() else "folder"
        if path.is_file():
            return digest(path) or "locked" if kind == "content" else "file"
    except (OSError, ValueError):
        pass
    return ABSENT


def listing(folder: Path) -> set[str]:
    """The names in a folder, less build folders and what editors and file managers leave."""
    with os.scandir(folder) as entries:
        return {
            entry.name
            for entry in entries
            if not any(fnmatch(entry.name, pattern) for pattern in _LITTER)
            if not (entry.is_dir() and is_built(entry.path))
        }


def is_built(folder: str | Path) -> bool:
    return os.path.lexists(Path(folder, STATE))


def hold(reads: Reads, home: Path, digest: Digest) -> bool:
    """Whether code in `home` would find today all that it found then."""
    if not reads:
        return True
    then, folders = [Path(each) for each in reads[ORIGIN]], starts(home)
    for kind, seen, name in (fact.split(" ", 2) for fact in reads if fact != ORIGIN):
        path = Path(name)
        if path.is_absolute():
            sure, others = _successors(path, then, home)
        else:
            sure, others = [(start_of(name, folders) or folders[0]) / path], []
        found = {state(kind, each, digest) for each in sure}
        found |= {state(kind, each, digest) for each in others} - {ABSENT}
        if (found or {ABSENT}) != {seen}:
            return False
    return True


def settled(reads: Reads) -> Reads:
    return {fact: value for fact, value in reads.items() if fact.split(" ")[1:2] != [UNSETTLED]}


def _successors(path: Path, then: list[Path], home: Path) -> tuple[list[Path], list[Path]]:
    """The path that now stands for an absolute one if that is sure, and those that may.

    We cannot tell whether it was typed out or built on `__file__` or on the working directory. So once the
    course has moved, each reading that leads to something must lead to what was seen.
    """
    old_home, old_start = then
    others = []
    if old_start != Path.cwd() and path.is_relative_to(old_start):
        others.append(Path.cwd() / path.relative_to(old_start))
    if old_home == home or path.anchor != old_home.anchor:
        return [path], others
    moved = Path(os.path.normpath(home / os.path.relpath(path, old_home)))
    return ([moved], [path, *others]) if path.is_relative_to(old_home) else ([], [moved, path, *others])
