"""The time left, against a clock that the test moves."""

import io
import sys

import pytest

from apsides.build.job import Job
from apsides.build.pace import Pace
from apsides.cli.report import Display


class Clock:
    now = 0.0

    def __call__(self):
        return self.now


def jobs(kind, count, cost):
    return [Job(f"{kind} {number}", "", cost=cost) for number in range(count)]


@pytest.mark.parametrize("slowness", [0.2, 1, 6])
def test_the_estimate_learns_the_computer_and_each_kind_of_job(slowness):
    seconds = {"figure": 0.4 * slowness, "film": 60 * slowness, "card": 5 * slowness}
    chapter = [*jobs("film", 3, 20), *jobs("card", 8, 5)]
    left = [*jobs("figure", 50, 0.5), *chapter, *jobs("film", 9, 20), *jobs("card", 30, 5)]
    pace = Pace(clock=(clock := Clock()))
    for _ in range(50 + len(chapter)):
        pace.start(job := left.pop(0))
        clock.now += seconds[job.name.split()[0]]
        pace.end(job)
    assert pace.left(left, workers=2) == pytest.approx((9 * 60 + 30 * 5) * slowness / 2, rel=0.15)


def test_it_counts_down_while_a_job_runs_and_rises_when_the_job_is_late():
    pace, films = Pace(weight=2, clock=(clock := Clock())), jobs("film", 3, 20)
    pace.start(films[0])
    clock.now = 10
    assert pace.left(films, workers=1) == pytest.approx(3 * 40 - 10)
    clock.now = 400
    assert pace.left(films, workers=1) > 2 * 400


def test_a_job_that_fails_at_once_does_not_make_the_others_look_quick():
    pace, films = Pace(clock=Clock()), jobs("film", 2, 20)
    pace.start(films[0])
    pace.end(films[0], whole=False)
    assert pace.left(films[1:], workers=1) == pytest.approx(20)


def test_a_log_has_the_time_left_now_and_then(capsys):
    display = Display(in_seconds=True)
    display.made("figure a")
    for done, total in [(2, 4502), (3, 4000), (40, 760), (41, 760), (80, 122), (120, 121)]:
        display.progress(done, total, ["film b", "film c"])
    assert capsys.readouterr().err.splitlines()[1:] == [
        "  about 1 h 15 min left: film b, film c",
        "  about 12 min left: film b, film c",
        "  about 40 s left: film b, film c",
    ]


def test_a_terminal_has_it_beside_the_bar(monkeypatch):
    monkeypatch.setattr(sys, "stderr", terminal := io.StringIO())
    terminal.isatty = lambda: True
    monkeypatch.setenv("TERM", "xterm")
    with Display(in_seconds=True) as display:
        display.progress(30, 750, ["film b"])
    assert "about 12 min left" in terminal.getvalue()
