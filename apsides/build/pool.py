"""Worker processes. Each does one task at a time, so that its death costs one task and names it."""

import multiprocessing
import os
import signal
import sys
import tempfile
from collections.abc import Hashable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.connection import wait
from multiprocessing.process import BaseProcess
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar

from apsides.build.files import stamp, try_lock
from apsides.build.process import LIBRARY_SETTINGS, MARK, Failure, remove_scratch, serve

Token = TypeVar("Token", bound=Hashable)

_ONE_THREAD = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS")
_SLOW_TO_IMPORT = ("numpy", "scipy", "matplotlib", "manim", "av", "fontTools", "pydantic", "typst")
_STANDARD = ("dataclasses", "difflib", "hashlib", "importlib.metadata", "json", "tomllib")  # all workers use
_MOST_SPARES = 4  # without a fork, each has its own copy of the libraries in memory
_SCRATCH = "apsides-scratch-"
_LONGEST_TEMPORARY = 70  # bytes. The fork server's socket lies under it, and its path is limited to 107.


class Task(NamedTuple):
    function: str  # "module:function"
    modules: tuple[str, ...]  # those that it loads by name
    arguments: tuple[Any, ...]
    language: str = ""  # of its messages; by default, that of whoever starts it


class _Worker(NamedTuple):
    process: BaseProcess
    connection: Any

    def end(self) -> None:
        self.process.kill()
        self.process.join()
        self.connection.close()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


class Pool:
    """Starts no process until there is a task, and leaves none behind.

    A task with a teacher's own file has a worker that has done nothing before, and does nothing after.

    A pool outlives its builds if each enters it again, within an outer `with`. At the end of each, spare
    workers start and import the libraries. They read our code only when they get a task.
    """

    def __init__(self, size: int | None = None) -> None:
        self._size = size or cores()
        self._spares: list[_Worker] = []
        self._idle: list[_Worker] = []
        self._running: dict[_Worker, tuple[Any, bool]] = {}  # its token, and whether it may serve again
        self._libraries: set[str] = set()
        self._setting: tuple[Any, Path] | None = None
        self._configured: object = None
        self._depth = 0
        self._exits = ExitStack()

    def __enter__(self) -> Self:
        if not self._depth:
            self._strangers = set(multiprocessing.active_children())
        configured = [Path.cwd(), *map(stamp, LIBRARY_SETTINGS.values())]
        if configured != self._configured:
            self._close()
        self._configured, self._depth = configured, self._depth + 1
        return self

    def __exit__(self, kind: type[BaseException] | None, *error: object) -> None:
        self._depth -= 1
        if not self._depth:
            return self._close()
        self._dismiss()
        while kind is not KeyboardInterrupt and len(self._spares) < min(self._size + 1, _MOST_SPARES):
            self._spares.append(self._worker(sorted(self._libraries)))

    @property
    def running(self) -> list[Any]:
        return [token for token, _ in self._running.values()]

    @property
    def has_room(self) -> bool:
        return len(self._running) < self._size

    @property
    def scratch(self) -> Path:
        """The temporary folder that the workers share. It goes with the pool."""
        return self._ready()[1]

    def expect(self, libraries: Iterable[str]) -> None:
        """Name libraries that tasks will import, so that they are imported once for all workers."""
        slow = (name for name in libraries if name.partition(".")[0] in _SLOW_TO_IMPORT)
        self._libraries.update(name.rpartition(".")[0] or name for name in slow)

    def start(self, token: object, task: Task) -> None:
        from course.messages import current_language  # this module outlasts that one: see `forget_our_code`

        task = task._replace(language=task.language or current_language())
        ours = not any(module.endswith(".py") for module in task.modules)
        waiting = self._idle if ours and self._idle else self._spares
        while waiting and not waiting[0].process.is_alive():
            waiting.pop(0).end()
        worker = waiting.pop(0) if waiting else self._worker([])
        self._running[worker] = token, ours
        with suppress(OSError):  # it has just died, as `finished` will find
            worker.connection.send(tuple(task))

    def finished(self, timeout: float | None = None) -> list[tuple[Any, Any]]:
        """Wait for a task to end, or for so many seconds. Gives tokens, each with a value or a `Failure`."""
        signs = {each: (each.connection, each.process.sentinel) for each in self._running}
        ready = wait([sign for pair in signs.values() for sign in pair], timeout) if signs else []
        ended = []
        for worker in [each for each, pair in signs.items() if any(sign in ready for sign in pair)]:
            try:
                outcome = worker.connection.recv() if worker.connection.poll() else _death()
            except Exception as error:
                outcome = _death() if isinstance(error, EOFError | OSError) else Failure(str(error))
            token, reusable = self._running.pop(worker)
            if reusable and not isinstance(outcome, Failure):
                self._idle.append(worker)
            else:
                worker.end()
            ended.append((token, outcome))
        return ended

    def run(self, tasks: Mapping[Token, Task]) -> Iterator[tuple[Token, Any]]:
        """Start the tasks in order, and give each outcome as it comes."""
        waiting = list(tasks)[::-1]
        while waiting or self._running:
            while waiting and self.has_room:
                token = waiting.pop()
                self.start(token, tasks[token])
            yield from self.finished()

    def _ready(self) -> tuple[Any, Path]:
        if self._setting is None:
            self._setting = self._exits.enter_context(_context(self._libraries)), self._scratch()
        return self._setting

    def _worker(self, libraries: list[str]) -> _Worker:
        context, scratch = self._ready()
        near, far = context.Pipe()
        with far:
            process = context.Process(target=serve, args=(far, scratch, libraries))
            process.start()
        return _Worker(process, near)

    def _dismiss(self) -> None:
        """End the workers that have read our code."""
        workers, self._idle, self._running = [*self._idle, *self._running], [], {}
        for worker in workers:
            worker.end()

    def _close(self) -> None:
        with self._exits:
            for process in set(multiprocessing.active_children()) - self._strangers:
                process.kill()
            self._idle += self._spares
            self._spares, self._setting = [], None
            self._dismiss()

    def _scratch(self) -> Path:
        """A temporary folder, locked while in use. Those of killed builds are removed."""
        for mark in Path(tempfile.gettempdir()).glob(f"{_SCRATCH}*/{MARK}"):
            with suppress(OSError):
                with mark.open("rb") as file:
                    abandoned = file.read() and try_lock(file)
                if abandoned:  # Windows removes no file that is open
                    remove_scratch(mark.parent)
        scratch = Path(tempfile.mkdtemp(prefix=_SCRATCH))
        self._exits.callback(remove_scratch, scratch)
        lock = self._exits.enter_context((scratch / MARK).open("wb", buffering=0))
        try_lock(lock)
        lock.write(b"%d" % os.getpid())
        return scratch


def _death() -> Failure:
    from course.messages import tr

    return Failure(tr("Its worker process died. If memory ran out, try --jobs 1 or a lower --quality."))


@contextmanager
def _context(libraries: set[str]) -> Iterator[Any]:
    """Workers fork from a server that has no thread, and that has imported the slow libraries."""
    for name in _ONE_THREAD:
        os.environ.setdefault(name, "1")
    # Elsewhere, forking after the system's graphics libraries have loaded is unsafe.
    if sys.platform != "linux" or len(os.fsencode(tempfile.gettempdir())) > _LONGEST_TEMPORARY:
        yield multiprocessing.get_context("spawn")
        return
    from multiprocessing import forkserver, resource_tracker

    forkserver.set_forkserver_preload([*_STANDARD, *sorted(libraries)])
    before = os.environ.get("PYTHONSAFEPATH", "")
    os.environ["PYTHONSAFEPATH"] = "1"  # or a teacher's numbers.py would stand in for Python's
    resource_tracker.ensure_running()
    mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})  # the server inherits the mask
    try:
        forkserver.ensure_running()
    finally:
        os.environ["PYTHONSAFEPATH"] = before
        signal.pthread_sigmask(signal.SIG_SETMASK, mask)
    try:
        yield multiprocessing.get_context("forkserver")
    finally:
        # It would end by itself, a little after us; but then `time` would not count the workers' CPU time.
        with suppress(AttributeError, TypeError, OSError):
            server = vars(forkserver)["_forkserver"]
            os.kill(server._forkserver_pid, signal.SIGKILL)
            server._stop()
