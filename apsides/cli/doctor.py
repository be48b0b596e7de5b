"""`apsides doctor`."""

import shutil

import click

from apsides.cli.options import Options, examples, with_options
from course.errors import InputError


@click.command(epilog=examples("apsides doctor"))
@with_options("config")
def doctor(options: Options) -> None:
    """Try typesetting, Cairo, the encoder and the settings, and give the remedy for what fails."""
    from apsides.actions.doctor import TRIALS, system
    from apsides.build.pool import Pool, Task
    from apsides.build.worker import Failure

    click.echo(system())
    with Pool() as pool:  # a broken library may well crash the process that loads it
        found = dict(
            pool.run(
                {each.name: Task(f"apsides.actions.doctor:{each.run.__name__}", (), ()) for each in TRIALS}
            )
        )
    try:
        found["Settings"] = str(options.settings().path or "the defaults (there is no course.toml)")
    except InputError as error:
        found["Settings"] = Failure(str(error))
    remedies: dict[str, list[str]] = {each.name: each.remedy() for each in TRIALS} | {"Settings": []}
    for name, remedy in remedies.items():
        if isinstance(found[name], Failure):
            click.echo(f"{click.style('FAILED', fg='red', bold=True)}  {name:12} {found[name].cause}")
            click.echo("".join(f"        Run: {command}\n" for command in remedy), nl=False)
        else:
            click.echo(f"{click.style('ok', fg='green')}      {name:12} {found[name]}")
    if not shutil.which("espeak-ng"):
        click.echo(f"absent  {'Voice':12} Install espeak-ng if you want --voice espeak.")
    if any(isinstance(outcome, Failure) for outcome in found.values()):
        raise click.exceptions.Exit(1)
    click.echo("Everything works.")
