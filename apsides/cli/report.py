"""What a build shows while it runs, and when it ends. All of it goes to standard error."""

import sys
from collections import Counter
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Self

import click

from apsides.build.titles import job_title
from course.messages import about, decimal, joined, plural, tr

if TYPE_CHECKING:
    from rich.progress import Progress

    from apsides.actions.build import Outcome

_COUNTED: dict[str, Callable[[int], str]] = {
    "figure": lambda count: plural(count, "{count} figure", "{count} figures"),
    "student": lambda count: plural(count, "{count} student figure", "{count} student figures"),
    "projected": lambda count: plural(count, "{count} projected figure", "{count} projected figures"),
    "steps": lambda count: plural(count, "{count} step-by-step figure", "{count} step-by-step figures"),
    "projected-steps": lambda count: plural(
        count, "{count} projected step-by-step figure", "{count} projected step-by-step figures"
    ),
    "clip": lambda count: plural(count, "{count} clip", "{count} clips"),
    "still": lambda count: plural(count, "{count} still", "{count} stills"),
    "gif": lambda count: plural(count, "{count} GIF", "{count} GIFs"),
    "webm": lambda count: plural(count, "{count} WebM", "{count} WebMs"),
    "lecture": lambda count: plural(count, "{count} lecture", "{count} lectures"),
    "deck": lambda count: plural(count, "{count} deck", "{count} decks"),
    "deck-pdf": lambda count: plural(count, "{count} deck in PDF", "{count} decks in PDF"),
    "slide": lambda count: plural(count, "{count} figure for the decks", "{count} figures for the decks"),
    "lab": lambda count: plural(count, "{count} lab", "{count} labs"),
    "booklet": lambda _: tr("the booklet"),
    "booklet-student": lambda _: tr("the students' booklet"),
    "proofs": lambda _: tr("the proofs"),
    "proofs-student": lambda _: tr("the students' proofs"),
    "exercises": lambda _: tr("the exercises"),
    "values": lambda _: tr("the worked values"),
    "notebooks": lambda _: tr("the notebooks"),
    "presenter": lambda _: tr("the browser slides"),
    "beamer": lambda _: tr("the Beamer slides"),
}
_LOG_EVERY = 30  # s between two lines of progress in a log
_WORTH_TELLING = 5  # s left


class Display:
    """A progress bar on a terminal; elsewhere, a line for each thing made.

    When progress is counted `in_seconds`, both give the time left.
    """

    def __init__(self, in_seconds: bool = False) -> None:
        self._bar: Progress | None = None
        self._in_seconds = in_seconds
        self._share = self._done = 0.0
        self._next_line: float = _LOG_EVERY
        self._timed = False  # whether any job has shown how fast this computer is

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        if self._bar is not None:
            self._bar.stop()

    def progress(self, done: float, total: float, running: list[str]) -> None:
        left, names = "", ", ".join(map(job_title, running))
        if self._in_seconds:  # the estimate may rise, but the bar never goes back
            self._share += (1 - self._share) * (done - self._done) / max(total - self._done, 1e-9)
            self._done, left = done, _left(total - done)
        else:
            self._share = done / total
        if sys.stderr.isatty():
            self._bar = self._bar or _bar()
            self._bar.update(self._bar.task_ids[0], completed=self._share, description=names, left=left)
        elif left and done >= self._next_line and total - done >= _WORTH_TELLING:
            self._next_line = done + _LOG_EVERY
            self.say("  " + about(left, names))

    def made(self, name: str) -> None:
        if not self._timed:
            self._timed, self._next_line = True, 0
        if self._bar is None:
            self.say("  " + tr("made {name}", name=job_title(name)))

    def say(self, text: str) -> None:
        if self._bar is None:
            click.echo(text, err=True)
        else:
            self._bar.console.print(text, markup=False, highlight=False, soft_wrap=True)


def _bar() -> "Progress":
    from rich import progress
    from rich.console import Console
    from rich.table import Column

    bar = progress.Progress(
        progress.BarColumn(bar_width=28),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
        progress.TextColumn("{task.fields[left]}"),
        progress.TextColumn("{task.description}", markup=False, table_column=Column(no_wrap=True, ratio=1)),
        console=Console(stderr=True),
        transient=True,
        expand=True,
        refresh_per_second=2,
        redirect_stdout=False,
    )
    bar.add_task("", total=1, left="")
    bar.start()
    return bar


def conclude(outcome: "Outcome", seconds: float, places: Iterable[Path]) -> None:
    """Say what was made, what failed and why, and where to look."""
    lines = []
    if made := _summary(outcome.made):
        lines.append(tr("Made {made} in {duration}.", made=made, duration=_duration(seconds)))
    if restored := _summary(outcome.restored):
        lines.append(tr("Took {restored} from the cache.", restored=restored))
    if not (lines or outcome.failures):
        lines.append(tr("Everything is up to date."))
    if outcome.failures:
        lines.append(
            click.style(
                plural(len(outcome.failures), "{count} failed:", "{count} failed:"), fg="red", bold=True
            )
        )
        lines += ["  " + about(job_title(name), cause) for name, cause in sorted(outcome.failures.items())]
    if present := [shown(path) for path in places if path.exists()]:
        first, *others = (click.style(path, bold=True) for path in present)
        lines += [tr("Open {path}", path=first), *("  " + tr("or {path}", path=path) for path in others)]
    click.echo("\n".join(lines), err=True)


def shown(path: Path) -> str:
    return str(path.relative_to(Path.cwd()) if path.is_relative_to(Path.cwd()) else path)


def _summary(jobs: list[str]) -> str:
    counts = Counter(name.partition(" ")[0] for name in jobs)
    parts = [words(counts[kind]) for kind, words in _COUNTED.items() if counts[kind]]
    return joined(parts) or (tr("the gallery") if counts["gallery"] else "")


def _left(seconds: float) -> str:
    """No more precise than the estimate is."""
    fives = 5 * max(round(seconds / 5), 1)
    hours, minutes = divmod(round(seconds / 60), 60)
    amount = f"{fives} s" if fives < 60 else f"{hours} h {minutes:02} min" if hours else f"{minutes} min"
    return tr("about {amount} left", amount=amount)


def _duration(seconds: float) -> str:
    return (
        decimal(f"{seconds:.1f} s") if seconds < 60 else "{} min {:02} s".format(*divmod(round(seconds), 60))
    )
