"""Workers that stay warm, for all that the page waits for. One thread owns them, and their cache."""

import shutil
import threading
import time
from collections.abc import Iterable
from concurrent.futures import Future, InvalidStateError
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple, Self

from apsides.build.cache import Cache
from apsides.build.files import fingerprint
from apsides.build.job import Job, Result
from apsides.build.pool import Pool, Task
from apsides.build.process import Failure
from apsides.build.sources import Sources, portable
from apsides.build.worker import cause, execute
from course.errors import InputError
from course.messages import current_language, language, tr

WORKERS = 2
CACHE_LIMIT = 200_000_000  # bytes kept of earlier sessions
PATIENCE = 120.0  # s for a job that costs 1 or less
_GLANCE = 0.005  # s between two looks for new orders, while workers work


class Made(NamedTuple):
    data: Any
    files: dict[str, bytes]

    @property
    def file(self) -> bytes:
        """Of a job that writes only one."""
        (content,) = self.files.values()
        return content


class DroppedError(Exception):
    """A newer order has taken this one's place."""


class FaultError(InputError):
    """An item has failed for another cause than a bad value."""


@dataclass(eq=False)
class _Order:
    job: Job
    channel: str
    background: bool
    language: str
    future: Future[Made] = field(default_factory=Future)
    key: str = ""
    looked_up: bool = False
    deadline: float = 0.0

    def settle(self, outcome: Made | Exception) -> None:
        with suppress(InvalidStateError):  # whoever asked has left
            if isinstance(outcome, Exception):
                self.future.set_exception(outcome)
            else:
                self.future.set_result(outcome)


class Workshop:
    """`modules` are those whose libraries the workers import before they are asked for anything."""

    def __init__(self, folder: Path, modules: Iterable[str]) -> None:
        self._folder, self._modules = folder, list(modules)
        self._waiting: list[_Order] = []
        self._signal, self._closing = threading.Condition(), False
        self._thread = threading.Thread(target=self._serve, name="workshop", daemon=True)

    def __enter__(self) -> Self:
        self._thread.start()
        return self

    def __exit__(self, *error: object) -> None:
        with self._signal:
            self._closing = True
            self._signal.notify()
        self._thread.join()

    def order(self, job: Job, channel: str = "", background: bool = False) -> Future[Made]:
        """An order drops those of its `channel` that still wait. A cancelled one is dropped too."""
        order = _Order(replace(job, entry=None), channel, background, current_language())
        with self._signal:
            for older in self._waiting:
                if channel and older.channel == channel:
                    older.settle(DroppedError())
            self._waiting.append(order)
            self._signal.notify()
        return order.future

    def _serve(self) -> None:
        self._sources, self._cache = Sources(self._folder / "memo.json"), Cache(self._folder / "cache")
        self._pruned = False
        with Pool(WORKERS) as pool:
            pool.expect(self._sources.code(self._modules).libraries)
            self._sources.save()
            with pool:  # on leaving, it starts its spare workers
                pass
            while not self._closing:
                with self._signal:
                    self._waiting = [each for each in self._waiting if not each.future.done()]
                    self._signal.wait_for(lambda: self._waiting or pool.running or self._closing)
                    waiting = sorted(self._waiting, key=lambda order: order.background)
                for order in waiting:
                    self._guarded(order, self._advance, pool)
                for order, outcome in pool.finished(_GLANCE):
                    self._guarded(order, self._receive, outcome)
                if any(order.deadline < time.monotonic() for order in pool.running):
                    self._give_up(pool)
        self._sources.save()

    @staticmethod
    def _guarded(order: _Order, step: Any, argument: object) -> None:
        with language(order.language):
            try:
                step(order, argument)
            except Exception as error:  # a full disk fails this order, not all that follow
                order.settle(FaultError(cause(error)))

    def _advance(self, order: _Order, pool: Pool) -> None:
        """Answer from the cache, or start the job if a worker is free and none is doing the same."""
        job = order.job
        if order.future.done() or order in pool.running:
            return
        if not (job.errand or order.looked_up):
            sources = self._sources
            if any(each.endswith(".py") for each in job.code):  # unlike ours, it may have been edited
                sources = Sources()
                sources.memo = self._sources.memo
            code = sources.code([job.function.rpartition(":")[0], *job.code])
            items = [item and portable(item) for item, _ in job.contexts.values()]
            inputs = {name: sources.present(path) for name, path in job.inputs.items()}
            order.key, order.looked_up = (
                fingerprint([job.function, job.arguments, code.digest, items, inputs]),
                True,
            )
            if result := self._cache.find(order.key, job, sources.hold):
                return order.settle(_made(result))
        if pool.has_room and not (order.key and any(each.key == order.key for each in pool.running)):
            with self._signal:
                if order.future.done():
                    return
                self._waiting.remove(order)
            order.deadline = time.monotonic() + PATIENCE * max(job.cost, 1)
            pool.start(order, Task(f"{__name__}:perform", job.code, (job,)))

    def _receive(self, order: _Order, outcome: Any) -> None:
        if isinstance(outcome, Failure):
            return order.settle((InputError if outcome.bad_input else FaultError)(outcome.cause))
        if isinstance(outcome, str):
            return order.settle(InputError(outcome))
        result, facts = outcome
        try:
            order.settle(_made(result))
            if order.key:
                self._keep(order, facts, result)
        finally:
            shutil.rmtree(result.folder, ignore_errors=True)

    def _keep(self, order: _Order, facts: Any, result: Result) -> None:
        self._cache.add(order.key, facts, result, order.job.name)
        with self._signal:
            for other in self._waiting:
                other.looked_up &= other.key != order.key
        if not self._pruned:  # now, as most sessions end with their window being closed
            self._pruned = True
            self._cache.prune(CACHE_LIMIT, set())

    def _give_up(self, pool: Pool) -> None:
        """A pool ends all its workers or none, so the orders that are not late start again."""
        for order in pool.running:
            if order.deadline < time.monotonic():
                with language(order.language):
                    order.settle(FaultError(tr("This takes too long, and was stopped.")))
            else:
                with self._signal:
                    self._waiting.append(order)
        with pool:
            pass


def perform(job: Job) -> Any:
    """In a worker. A bad value is an answer here, since a worker that fails is ended."""
    try:
        return execute(job, {})
    except InputError as error:
        if any(module.endswith(".py") for module in job.code):
            raise  # it is ended anyway, and the failure names the teacher's line
        return str(error)


def _made(result: Result) -> Made:
    return Made(result.data, {name: (result.folder / name).read_bytes() for name in result.files})
