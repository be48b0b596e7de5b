"""`apsides doctor`."""

import shutil
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from apsides.cli.options import Options, examples, with_options
from course.errors import InputError
from course.messages import later, tr

if TYPE_CHECKING:
    from apsides.actions.doctor import Finding

_COLOURS = {"ok": "green", "FAILED": "red"}
_VERDICTS = (later("ok"), later("FAILED"), later("skipped"), later("absent"))


@click.command(epilog=examples("apsides doctor"))
@with_options("config")
def doctor(options: Options) -> None:
    """Try the libraries and the settings, build a tiny course, and give the remedy for what fails."""
    from apsides.actions.doctor import system

    click.echo(system())
    failed, width = False, max(len(tr(each)) for each in _VERDICTS)
    for name, verdict, text, remedy in _findings(options):
        click.echo(f"{click.style(tr(verdict).ljust(width), fg=_COLOURS.get(verdict))} {tr(name):12} {text}")
        advice = later("Run: {command}") if verdict == "FAILED" else later("To add it: {command}")
        for command in remedy:
            click.echo(" " * (width + 1) + tr(advice, command=command))
        failed |= verdict == "FAILED"
    if failed:
        raise click.exceptions.Exit(1)
    click.echo(tr("Everything works."))


def _findings(options: Options) -> Iterator["Finding"]:
    from apsides.actions.doctor import Finding, examine

    yield from examine()
    try:
        path = options.settings().path
        yield Finding(later("Settings"), "ok", str(path or tr("the defaults (there is no course.toml)")))
    except InputError as error:
        yield Finding(later("Settings"), "FAILED", str(error))
    if not shutil.which("espeak-ng"):
        yield Finding(later("Voice"), "absent", tr("Install espeak-ng if you want --voice espeak."))
