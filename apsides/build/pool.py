"""Worker processes. Each has an executor to itself, so that its death costs one task and names it."""

import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
from collections.abc import Hashable, Iterable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing.context import BaseContext
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar

from apsides.build import worker
from apsides.build.files import try_lock
from apsides.build.worker import Failure

Token = TypeVar("Token", bound=Hashable)

_ONE_THREAD = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "RAYON_NUM_THREADS")
_SLOW_TO_IMPORT = ("numpy", "scipy", "matplotlib", "manim")
_SCRATCH = "apsides-scratch-"
_LONGEST_TEMPORARY = 70  # bytes. The fork server's socket lies under it, and its path is limited to 107.
_DEATH = "Its worker process died. If memory ran out, try --jobs 1 or a lower --quality."


class Task(NamedTuple):
    function: str  # "module:function"
    modules: tuple[str, ...]  # those that it loads by name
    arguments: tuple[Any, ...]


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


class Pool:
    """Starts no process until there is a task, and leaves none behind."""

    def __init__(self, size: int | None = None) -> None:
        self._size = size or cores()
        self._idle: list[ProcessPoolExecutor] = []
        self._running: dict[Future[Any], tuple[Any, ProcessPoolExecutor]] = {}
        self._libraries: set[str] = set()
        self._setting: tuple[BaseContext, Path] | None = None
        self._exits = ExitStack()

    def __enter__(self) -> Self:
        self._strangers = set(multiprocessing.active_children())
        return self

    def __exit__(self, *error: object) -> None:
        with self._exits:
            for process in set(multiprocessing.active_children()) - self._strangers:
                process.kill()
            for executor in [*self._idle, *(executor for _, executor in self._running.values())]:
                executor.shutdown(cancel_futures=True)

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
        self._libraries.update(name for name in libraries if name.partition(".")[0] in _SLOW_TO_IMPORT)

    def start(self, token: object, task: Task) -> None:
        executor = self._idle.pop() if self._idle else self._executor()
        try:
            future = executor.submit(worker.call, task.function, task.modules, *task.arguments)
        except BrokenProcessPool:  # it died between two tasks
            executor.shutdown()
            return self.start(token, task)
        self._running[future] = token, executor

    def finished(self, timeout: float | None = None) -> list[tuple[Any, Any]]:
        """Wait for a task to end, or for so many seconds. Gives tokens, each with a value or a `Failure`."""
        ended = []
        for future in wait(self._running, timeout, return_when=FIRST_COMPLETED).done:
            token, executor = self._running.pop(future)
            try:
                ended.append((token, future.result()))
                self._idle.append(executor)
            except Exception as error:
                ended.append((token, Failure(_DEATH if isinstance(error, BrokenProcessPool) else str(error))))
                executor.shutdown()
        return ended

    def run(self, tasks: Mapping[Token, Task]) -> Iterator[tuple[Token, Any]]:
        """Start the tasks in order, and give each outcome as it comes."""
        waiting = list(tasks)[::-1]
        while waiting or self._running:
            while waiting and self.has_room:
                token = waiting.pop()
                self.start(token, tasks[token])
            yield from self.finished()

    def _executor(self) -> ProcessPoolExecutor:
        context, scratch = self._ready()
        return ProcessPoolExecutor(1, context, worker.prepare, (scratch,))

    def _ready(self) -> tuple[Any, Path]:
        if self._setting is None:
            self._setting = self._exits.enter_context(_context(self._libraries)), self._scratch()
        return self._setting

    def _scratch(self) -> Path:
        """A temporary folder, locked while in use. Those of killed builds are removed."""
        for mark in Path(tempfile.gettempdir()).glob(f"{_SCRATCH}*/in-use"):
            with suppress(OSError):
                with mark.open("rb") as file:
                    abandoned = file.read() and try_lock(file)
                if abandoned:  # Windows removes no file that is open
                    shutil.rmtree(mark.parent)
        scratch = Path(tempfile.mkdtemp(prefix=_SCRATCH))
        self._exits.callback(shutil.rmtree, scratch, ignore_errors=True)
        lock = self._exits.enter_context((scratch / "in-use").open("wb", buffering=0))
        try_lock(lock)
        lock.write(b"%d" % os.getpid())
        return scratch


@contextmanager
def _context(libraries: set[str]) -> Iterator[BaseContext]:
    """Workers fork from a server that has no thread, and that has imported the slow libraries."""
    for name in _ONE_THREAD:
        os.environ.setdefault(name, "1")
    # Elsewhere, forking after the system's graphics libraries have loaded is unsafe.
    if sys.platform != "linux" or len(os.fsencode(tempfile.gettempdir())) > _LONGEST_TEMPORARY:
        yield multiprocessing.get_context("spawn")
        return
    from multiprocessing import forkserver, resource_tracker

    modules = {name.rpartition(".")[0] or name for name in libraries}
    forkserver.set_forkserver_preload(sorted(modules))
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
