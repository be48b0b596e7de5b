"""The time that a build has left, from the costs of its jobs and the time that like jobs really took."""

import time
from collections.abc import Callable, Iterable
from typing import NamedTuple

from apsides.build.job import Job

QUICK = 5.0  # a job that costs less is over in a moment, whatever the quality

_DOUBT = 3.0  # so much cost counts at face value, or one slow start would set the pace
_OVERRUN = 1.2  # a late job is taken to need this many times what it has had


class _Sample(NamedTuple):
    kind: str
    cost: float
    seconds: float


class Pace:
    """`weight` scales the cost of the slow jobs, until some have been timed."""

    def __init__(self, weight: float = 1.0, clock: Callable[[], float] = time.monotonic) -> None:
        self.weight, self._clock = weight, clock
        self._origin = clock()
        self._starts: dict[Job, float] = {}
        self._samples: list[_Sample] = []

    @property
    def elapsed(self) -> float:
        return self._clock() - self._origin

    def start(self, job: Job) -> None:
        self._starts[job] = self._clock()

    def end(self, job: Job, whole: bool = True) -> None:
        """A job that failed is not `whole`, and tells nothing."""
        seconds = self._clock() - self._starts.pop(job)
        if whole:
            self._samples.append(self._sample(job, seconds))

    def left(self, jobs: Iterable[Job], workers: int, more: float = 0.0) -> float:
        """Seconds until these jobs are done, the running ones among them, and `more` cost of others."""
        spent = {job: self._clock() - start for job, start in self._starts.items()}
        expected = self._forecast(self._samples)
        late = [
            sample
            for job, seconds in spent.items()
            if (sample := self._sample(job, _OVERRUN * seconds)).seconds > expected(sample)
        ]
        expected = self._forecast([*self._samples, *late])
        work = expected(_Sample("", more, 0))
        for job in jobs:
            had = spent.get(job, 0.0)
            work += max(expected(self._sample(job, had)), _OVERRUN * had) - had
        return work / workers

    def _sample(self, job: Job, seconds: float) -> _Sample:
        return _Sample(
            job.name.partition(" ")[0], job.cost * (self.weight if job.cost >= QUICK else 1), seconds
        )

    @staticmethod
    def _forecast(samples: list[_Sample]) -> Callable[[_Sample], float]:
        """A job goes at the pace of its kind; that of all jobs counts for one more job of that kind."""
        overall = (_DOUBT + sum(each.seconds for each in samples)) / (
            _DOUBT + sum(each.cost for each in samples)
        )
        kinds: dict[str, tuple[float, float]] = {}
        for kind, cost, seconds in samples:
            costs, times = kinds.get(kind, (0.0, 0.0))
            kinds[kind] = costs + cost, times + seconds

        def expected(job: _Sample) -> float:
            costs, times = kinds.get(job.kind, (0.0, 0.0))
            return job.cost and job.cost * (times + overall * job.cost) / (costs + job.cost)

        return expected
