"""`apsides doctor`."""

import shutil
from collections.abc import Iterator
from typing import TYPE_CHECKING

import click

from apsides.cli.options import Options, examples, with_options
from course.errors import InputError

if TYPE_CHECKING:
    from apsides.actions.doctor import Finding

_COLOURS = {"ok": "green", "FAILED": "red"}


@click.command(epilog=examples("apsides doctor"))
@with_options("config")
def doctor(options: Options) -> None:
    """Try the libraries and the settings, build a tiny course, and give the remedy for what fails."""
    from apsides.actions.doctor import system

    click.echo(system())
    failed = False
    for name, verdict, text, remedy in _findings(options):
        click.echo(f"{click.style(f'{verdict:7}', fg=_COLOURS.get(verdict))} {name:12} {text}")
        for command in remedy:
            click.echo(f"        {'Run' if verdict == 'FAILED' else 'To add it'}: {command}")
        failed |= verdict == "FAILED"
    if failed:
        raise click.exceptions.Exit(1)
    click.echo("Everything works.")


def _findings(options: Options) -> Iterator["Finding"]:
    from apsides.actions.doctor import Finding, examine

    yield from examine()
    try:
        path = options.settings().path
        yield Finding("Settings", "ok", str(path or "the defaults (there is no course.toml)"))
    except InputError as error:
        yield Finding("Settings", "FAILED", str(error))
    if not shutil.which("espeak-ng"):
        yield Finding("Voice", "absent", "Install espeak-ng if you want --voice espeak.")
