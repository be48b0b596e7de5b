"""Takes each job from the cache or has a worker do it, and puts its files in the build folder."""

import re
import shutil
import tempfile
import uuid
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple, Protocol

from apsides.build.cache import Cache
from apsides.build.crew import Crew
from apsides.build.files import fingerprint
from apsides.build.folder import Folder, InTheWayError
from apsides.build.job import Job, Result
from apsides.build.pace import QUICK, Pace
from apsides.build.pool import Pool, Task
from apsides.build.reads import READS
from apsides.build.sources import Code, Sources, portable
from apsides.build.titles import job_title
from apsides.build.worker import Failure, cause
from course.messages import tr

_MOST_ASSISTANTS = 7  # of one job: a clip has eight beats at most
_TICK = 1.0  # s between two reports of progress


class Watcher(Protocol):
    def progress(self, done: float, total: float, running: list[str]) -> None: ...
    def made(self, name: str) -> None: ...
    def say(self, text: str) -> None: ...


class _Sequel(NamedTuple):
    """Jobs that can be described only once others are settled."""

    after: list[Job]
    jobs: Callable[[], Iterable[Job]]
    rank: int
    cost: float


class Runner:
    def __init__(
        self, folder: Folder, cache: Cache, sources: Sources, pool: Pool, watcher: Watcher, force: bool
    ) -> None:
        self._folder, self._cache, self._sources = folder, cache, sources
        self._pool, self._watcher, self.force = pool, watcher, force
        self.results: dict[str, Result] = {}
        self.done: dict[str, tuple[Job, Result]] = {}  # the jobs whose files are in the folder
        self.failures: dict[str, str] = {}
        self.made: list[str] = []
        self.restored: list[str] = []
        self.wanted: Callable[[str], bool] = lambda path: True  # which of a result's files to publish
        self.on_progress: Callable[[float], None] = lambda seconds_left: None  # called while workers work
        # Asked of a job that is to be made. If it says yes, the job waits for a call of `substitute`.
        self.hold: Callable[[Job], bool] = lambda job: False
        self.pace = Pace()
        self._jobs: dict[str, Job] = {}
        self._ranks: dict[str, int] = {}
        self._last_rank = 0
        self._waiting: list[Job] = []
        self._sequels: list[_Sequel] = []
        self._leads: dict[str, tuple[Job, Code, Iterator[int]]] = {}  # with their places for assistants

    @property
    def pending(self) -> dict[str, Job]:
        """The jobs that are neither done nor failed, by name."""
        return {name: job for name, job in self._jobs.items() if not self._settled(job)}

    def queue(
        self, jobs: Iterable[Job], then: Callable[[], Iterable[Job]] | None = None, cost: float = 0
    ) -> None:
        """Give these jobs, and all that they need, the next rank in the order of work, unless they have one.

        Once they are done or have failed, `then` gives more jobs of that rank, of about that `cost`.
        """
        self._last_rank += 1
        self._enlist(jobs := list(jobs), self._last_rank)
        if then:
            self._sequels.append(_Sequel(jobs, then, self._last_rank, cost))

    def substitute(self, job: Job) -> None:
        """Do this in place of the job of its name, which is on hold or settled."""
        for table in (self._jobs, self.results, self.failures):
            table.pop(job.name, None)
        self.made, self.restored = (
            [name for name in names if name != job.name] for names in (self.made, self.restored)
        )
        self._enlist([job], self._ranks[job.name])

    def run(self, jobs: Iterable[Job] = ()) -> None:
        """Do what is queued, then these. Within a rank, quick jobs come first, and then the longest."""
        self.queue(jobs)
        ready: list[tuple[Job, str, Code]] = []
        while self._waiting or self._sequels or ready or self._pool.running:
            ready += self._advance()
            ready.sort(key=lambda order: self._priority(order[0]))
            while ready and self._pool.has_room:
                self._start(ready.pop(0))
            self._assist()
            if running := [order[0] for order in self._pool.running]:
                self._report(running)
                listening = self._pool.has_room and self._leads
                for (job, key, code), outcome in self._pool.finished(_TICK / 10 if listening else _TICK):
                    self._receive(job, key, code, outcome)
        self._jobs.clear()

    def _start(self, order: tuple[Job, str, Code]) -> None:
        job, _, code = order
        bare = replace(job, needs={}, entry=None)
        if job.in_pieces:
            crew = Crew(
                Path(tempfile.mkdtemp(dir=self._pool.scratch)),
                () if self.force else self._cache.earlier(job.name),
                self._sources.code([job.function.rpartition(":")[0]]).digest,
                code.digest,
            )
            bare = replace(bare, crew=crew)
            self._leads[job.name] = bare, code, iter(range(_MOST_ASSISTANTS))
        self._pool.start(order, Task("apsides.build.worker:execute", job.code, (bare, self._needs(job))))
        self.pace.start(job)

    def _assist(self) -> None:
        """Send the workers that have nothing to do to the jobs that have called for them."""
        for lead, code, places in self._leads.values():
            while self._pool.has_room and lead.crew.called and next(places, None) is not None:
                job = replace(lead, crew=replace(lead.crew, assisting=True))
                self._pool.start((job, "", code), Task("apsides.build.worker:execute", job.code, (job, {})))

    def _enlist(self, jobs: Iterable[Job], rank: int) -> None:
        for job in _with_needs(jobs):
            self._ranks[job.name] = min(rank, self._ranks.get(job.name, rank))
            if job.name not in self._jobs and not self._settled(job):
                self._jobs[job.name] = job
                self._waiting.append(job)

    def _priority(self, job: Job) -> tuple[int, bool, float]:
        return self._ranks[job.name], job.cost >= QUICK, -job.cost

    def _advance(self) -> list[tuple[Job, str, Code]]:
        """Settle all that takes no worker, and give the orders that have become possible."""
        orders: list[tuple[Job, str, Code]] = []
        while True:
            for job in self._waiting[:]:
                if all(map(self._settled, job.needs.values())):
                    self._waiting.remove(job)
                    orders += self._consider(job)
            if not (due := [each for each in self._sequels if all(map(self._settled, each.after))]):
                return orders
            for sequel in due:
                self._sequels.remove(sequel)
                self._enlist(sequel.jobs(), sequel.rank)

    def _report(self, running: list[Job]) -> None:
        left = self.pace.left(self.pending.values(), len(running), sum(each.cost for each in self._sequels))
        spent = self.pace.elapsed
        self._watcher.progress(spent, spent + left, list(dict.fromkeys(job.name for job in running)))
        self.on_progress(left)

    def _settled(self, job: Job) -> bool:
        return job.name in self.results or job.name in self.failures

    def _needs(self, job: Job) -> dict[str, Result]:
        return {name: self.results[need.name] for name, need in job.needs.items()}

    def _consider(self, job: Job) -> list[tuple[Job, str, Code]]:
        """Settle a job whose needs are settled, or give the order for a worker."""
        if failed := [need.name for need in job.needs.values() if need.name in self.failures]:
            titles = (
                job_title(re.sub("^film ", "clip ", name)) for name in failed
            )  # a teacher knows no films
            self.failures[job.name] = tr("It needs {names}.", names=", ".join(dict.fromkeys(titles)))
            return []
        code = self._sources.code([job.function.rpartition(":")[0], *job.code])
        if job.errand:
            return [(job, "", code)]
        key = fingerprint(
            [
                [job.name, job.function, job.arguments, code.digest],
                {name: item and portable(item) for name, (item, _) in job.contexts.items()},
                {name: self._sources.content(path) for name, path in _input_files(job).items()},
                {name: [result.files, result.data] for name, result in self._needs(job).items()},
            ]
        )
        if not self.force and (result := self._cache.find(key, job, self._sources.hold)):
            before = len(self._folder.written)
            if self._publish(job, result) and len(self._folder.written) > before:
                self.restored.append(job.name)
            return []
        if self.hold(job):
            return []
        self._pool.expect(code.libraries)
        return [(job, key, code)]

    def _receive(self, job: Job, key: str, code: Code, outcome: Any) -> None:
        if job.crew.assisting:  # if it failed, the lead does its share
            return
        if lead := self._leads.pop(job.name, None):
            shutil.rmtree(lead[0].crew.folder, ignore_errors=True)
        self.pace.end(job, whole=not isinstance(outcome, Failure))
        if job.errand:
            failed = isinstance(outcome, Failure)
            self.results[job.name] = Result(Path(), {}, outcome.cause if failed else None)
            if not failed:
                shutil.rmtree(outcome[0].folder, ignore_errors=True)
            return
        if isinstance(outcome, Failure):
            self.failures[job.name] = outcome.cause
            self._sources.follow(outcome.reads, job.code)
            return
        made, facts = outcome
        self._sources.follow(facts.get(READS, {}), job.code)
        saved = not self._sources.unchanged([*code.files, *_input_files(job).values()])
        if saved or (_derived(job) and self._folder.disturbed()):
            key = uuid.uuid4().hex  # saved while we worked: we cannot tell which version this shows
        try:
            result = self._cache.add(key, facts, made, job.name)
        except OSError as error:
            self.failures[job.name] = cause(error)
            return
        finally:
            shutil.rmtree(made.folder, ignore_errors=True)
        if self._publish(job, result):
            self.made.append(job.name)
            self._watcher.made(job.name)

    def _publish(self, job: Job, result: Result) -> bool:
        shown = {name: result.files[name] for name in result.public if self.wanted(name)}
        try:
            entry = job.entry(replace(result, files=shown)) if job.entry else None
        except Exception as error:  # a broken text of one item must not stop the others
            self.failures[job.name] = cause(error)
            return False
        try:
            files = {name: (result.folder / name, content) for name, content in shown.items()}
            former, quick = self._folder.sources(job.name), _derived(job) and job.cost < QUICK
            self._folder.publish(job.name, files, result.folder.name, self.force)
            self._cache.published(result, self._folder, former, self._needs(job).values(), quick)
        except (OSError, InTheWayError) as error:
            self.failures[job.name] = cause(error) if isinstance(error, OSError) else str(error)
            return False
        if entry:
            self._folder.entries[job.name] = entry.model_dump(mode="json")
        self.results[job.name], self.done[job.name] = result, (job, result)
        return True


def _derived(job: Job) -> bool:
    """Whether a job reads what others made, in their results or in the build folder."""
    return bool(job.needs) or len(_input_files(job)) < len(job.inputs)


def _input_files(job: Job) -> dict[str, Path]:
    return {name: path for name, path in job.inputs.items() if not path.is_dir()}


def _with_needs(jobs: Iterable[Job]) -> list[Job]:
    """The jobs and all that they need, each once and after its needs."""
    ordered: dict[str, Job] = {}

    def add(job: Job) -> None:
        if job.name not in ordered:
            for need in job.needs.values():
                add(need)
            ordered[job.name] = job

    for job in jobs:
        add(job)
    return list(ordered.values())
