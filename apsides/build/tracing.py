"""Records the files that a teacher's code reads, the folders that it lists and the paths that it tries.

Python's audit events tell of opens and listings. Those who only ask after a path raise none, so they are
wrapped. `handover` adds what compiled libraries and other programs are given to read.
"""

import functools
import os
import sys
import sysconfig
import tempfile
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from types import FrameType
from typing import Any, Literal

from apsides.build import reads
from apsides.build.files import Stamp, digest, stamp
from apsides.build.folder import STATE
from apsides.build.process import PACKAGES
from apsides.build.reads import ABSENT, UNSETTLED, Kind
from apsides.build.sources import ROOT

Owner = Literal["teacher", "machine", "library"]

_ASKS_PRESENCE = {"exists", "lexists", "isfile", "isdir", "is_file", "is_dir", "access", "glob", "rglob"}
_MAKES = {"os.mkdir": 0, "os.remove": 0, "os.rmdir": 0, "os.rename": 1, "os.link": 1, "os.symlink": 1}
_SYSTEM = ("/usr", "/etc", "/bin", "/sbin", "/var/lib", "/var/cache", "/System", "/Library", "/Applications")
_PERSONAL = (".cache", ".config", ".local", ".matplotlib", "Library/Caches", "Library/Fonts", "AppData")
_VARIABLES = ("SYSTEMROOT", "PROGRAMFILES", "PROGRAMDATA", "XDG_CACHE_HOME", "MPLCONFIGDIR")


class Trace:
    """What is read while `running`, on behalf of a teacher's file in the folder `home`.

    With `fall_back`, a relative path that the working directory lacks is sought in the course.
    """

    def __init__(self, home: Path, fall_back: bool = True) -> None:
        self.home, self.launch = home, Path.cwd()
        self.own_files: set[str] = set()  # the teacher's Python files that have been run
        self.listeners: list[Callable[[str, tuple[Any, ...]], None]] = []  # of the other audit events
        self._starts = reads.starts(home) if fall_back else [self.launch]
        self._owners = _owners(home)
        self._seen: dict[tuple[Kind, str], tuple[Path, str, Stamp | None]] = {}
        self._listings: dict[Path, set[str]] = {}
        self._written: set[Path] = set()
        self._handed: set[Path] = set()  # compiled code may as well write these
        self._inside = threading.local()

    @contextmanager
    def running(self) -> Iterator[None]:
        _listen()
        with ExitStack() as exits:
            exits.callback(os.chdir, self.launch)
            for module, names in [(os, "stat lstat access"), (os.path, "exists lexists isfile isdir")]:
                for name in names.split():
                    exits.enter_context(patched(module, name, self._asking(getattr(module, name))))
            RUNNING.append(self)
            exits.callback(RUNNING.remove, self)
            yield

    def facts(self) -> dict[str, Any]:
        """All that was read and is an input, each as it was when first seen."""
        found: dict[str, Any] = {reads.ORIGIN: [str(self.home), str(self.launch)]}
        with self._aside():
            for (kind, name), (path, seen, mark) in list(self._seen.items()):
                now = seen if stamp(path) == mark else reads.state(kind, path, _digest)
                if kind == "listing" and path in self._listings and now != ABSENT:
                    new = self._listings[path] ^ reads.listing(path)
                    ours = all(self._made(path / each) for each in new)
                elif (ours := self._made(path)) and (seen == ABSENT or kind == "presence"):
                    continue
                rewritten = kind == "content" and stamp(path) != mark and path not in self._handed
                settled = ours or (now == seen and not (rewritten and seen != "folder"))
                found[f"{kind} {now if settled else UNSETTLED} {name}"] = True
        return found

    def note(self, kind: Kind, target: object, direct: bool = False, handed: bool = False) -> None:
        """Record a path if it is an input. `direct`: the teacher named it. `handed`: to compiled code."""
        if (name := path_text(target)) is None:
            return
        path, name = self.locate(name)
        if (kind, name) in self._seen or self._written.intersection([path, *path.parents]):
            return
        if not self.counts(path, direct):
            return
        if kind == "listing":
            if any(map(reads.is_built, [path, *path.parents])):
                return
            with suppress(OSError):
                self._listings[path] = reads.listing(path)
        elif self.surrounds(path):
            return
        if handed:
            self._handed.add(path)
        self.add(kind, name, path)

    def add(self, kind: Kind, name: str, path: Path) -> None:
        mark = stamp(path)  # before the content, so that a save between the two is noticed
        self._seen.setdefault((kind, name), (path, reads.state(kind, path, _digest), mark))

    def locate(self, name: str) -> tuple[Path, str]:
        """A path made absolute, and its name among the facts. We move to where a relative one exists."""
        if self._starts and not Path(name).anchor:
            self._move(reads.start_of(name, self._starts))
            return _absolute(name), str(Path(name))
        return (path := _absolute(name)), str(path)

    def owner(self, path: Path) -> Owner:
        if {"site-packages", "dist-packages", STATE}.intersection(path.parts):
            return "library"
        return next((self._owners[each] for each in (path, *path.parents) if each in self._owners), "teacher")

    def counts(self, path: Path, direct: bool) -> bool:
        owner = self.owner(path)
        return owner == "teacher" or (owner == "machine" and (direct or self._caller()[0]))

    def surrounds(self, path: Path) -> bool:
        """Whether this is a folder that the course or the command lies in."""
        return self.home.is_relative_to(path) or self.launch.is_relative_to(path)

    def quietly(self, function: Callable[..., object], *arguments: Any) -> None:
        """Call a function of ours from within the teacher's work, which it must neither add to nor fail."""
        if not getattr(self._inside, "now", False):
            with self._aside(), suppress(OSError, ValueError):
                function(*arguments)

    def hear(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open":
            target, _, flags = arguments
            if flags & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL):
                self._write(target)
            elif not self._incidental():
                self.note("content", target)
        elif event in ("os.listdir", "os.scandir"):
            if not self._incidental():
                self.note("listing", "." if arguments[0] is None else arguments[0])
        elif event == "pathlib.Path.glob" and not set("*?[").intersection(str(arguments[1])):
            self.note("presence", arguments[0] / arguments[1])
        elif event == "os.chdir":
            self._starts = []  # the teacher's code has chosen its own working directory
        elif event in _MAKES:
            self._write(arguments[_MAKES[event]], event)
        else:
            for listener in self.listeners:
                listener(event, arguments)

    def _write(self, target: object, event: str = "open") -> None:
        if (name := path_text(target)) is None or self._incidental():
            return
        if event not in ("os.remove", "os.rmdir") and not Path(name).anchor:
            self._move(reads.start_of(str(Path(name).parent), self._starts))
        if not ((path := _absolute(name)).is_dir() and event in ("open", "os.mkdir")):
            self._written.add(path)

    def _made(self, path: Path) -> bool:
        """Whether the job itself wrote this."""
        if path in self._handed and path.exists():
            return any(seen[:2] == (path, ABSENT) for seen in self._seen.values()) or path in self._written
        return bool(self._written.intersection([path, *path.parents]))

    def _move(self, folder: Path | None) -> None:
        if folder and len(self._starts) > 1:
            os.chdir(folder)

    def _asking(self, function: Callable[..., Any]) -> Callable[..., Any]:
        def record(target: object) -> None:
            # A library that asks after a file may go on to open it where we cannot see.
            theirs, through = self._caller()
            mere = theirs and _ASKS_PRESENCE.intersection([function.__name__, *through])
            if theirs or not Path(path_text(target) or ".").is_dir():
                self.note("presence" if mere else "content", target)

        @functools.wraps(function)
        def asking(*arguments: Any, **options: Any) -> Any:
            if options.get("dir_fd") is None:
                self.quietly(record, arguments[0] if arguments else options.get("path"))
            return function(*arguments, **options)

        return asking

    def _caller(self) -> tuple[bool, list[str]]:
        """Whether the teacher's code makes this call, with only Python's own functions between; and those."""
        through: list[str] = []
        for frame in _frames():
            if frame.f_code.co_filename in self.own_files:
                return True, through
            if _module(frame).partition(".")[0] not in sys.stdlib_module_names:
                break
            through.append(frame.f_code.co_name)
        return False, through

    @staticmethod
    def _incidental() -> bool:
        """Whether Python is searching for a module, or removing a folder by names that are not paths."""
        frame = next(_frames())
        name = frame.f_code.co_name
        searching = name in ("_fill_cache", "children") and "importlib" in _module(frame)
        return searching or name.startswith("_rmtree_safe")

    @contextmanager
    def _aside(self) -> Iterator[None]:
        self._inside.now = True
        try:
            yield
        finally:
            self._inside.now = False


RUNNING: list[Trace] = []


@contextmanager
def patched(owner: object, name: str, value: object) -> Iterator[None]:
    before = getattr(owner, name)
    setattr(owner, name, value)
    try:
        yield
    finally:
        setattr(owner, name, before)


def path_text(target: object) -> str | None:
    name = os.fsdecode(target) if isinstance(target, str | bytes | os.PathLike) else ""
    return name if name and "\0" not in name else None


@functools.cache
def _listen() -> None:
    """An audit hook cannot be removed, so there is one for all traces."""
    events = ("open", "os.", "pathlib.", "subprocess.", "sqlite3.connect", "ctypes.dlopen")

    def hook(event: str, arguments: tuple[Any, ...]) -> None:
        if RUNNING and event.startswith(events):
            RUNNING[-1].quietly(RUNNING[-1].hear, event, arguments)

    sys.addaudithook(hook)


def _owners(home: Path) -> dict[Path, Owner]:
    """Whose files some folders hold. The innermost decides. The machine's count if the teacher names them."""
    machine = [*_SYSTEM, sys.prefix, sys.base_prefix, *filter(None, map(os.environ.get, _VARIABLES))]
    machine += [os.path.expanduser(f"~/{name}") for name in _PERSONAL]  # noqa: PTH111 (there may be no home)
    libraries = [sysconfig.get_path(name) for name in ("stdlib", "platstdlib")]
    libraries += ["/proc", "/sys", "/dev", *(str(ROOT / name) for name in PACKAGES)]
    groups: list[tuple[Owner, list[str]]] = [
        ("machine", machine),
        ("library", [*libraries, tempfile.gettempdir()]),
        ("teacher", [str(home)]),
    ]
    return {
        path: owner
        for owner, names in groups
        for name in names
        for path in (_absolute(name), Path(name).resolve())
    }


def _absolute(name: str) -> Path:
    path = Path(name).absolute()
    return path.resolve() if ".." in path.parts else path


def _digest(path: Path) -> str:
    with suppress(OSError):
        return digest(path)
    return ""


def _frames() -> Iterator[FrameType]:
    """The calls under way, innermost first, less ours in this module."""
    frame: FrameType | None = sys._getframe()
    while frame:
        if _module(frame) != __name__:
            yield frame
        frame = frame.f_back


def _module(frame: FrameType) -> str:
    return str(frame.f_globals.get("__name__"))
