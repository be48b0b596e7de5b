"""`apsides values`."""

import click

from apsides.cli.options import Options, examples, with_options


@click.command(
    epilog=examples("apsides values", "apsides values satellite", "apsides values --json --lang en")
)
@click.argument("exercises", nargs=-1, metavar="[EXERCISE]...")
@with_options("out", "config", "lang", "force", unused=("theme", "quality", "jobs"))
@click.option("--json", "as_json", is_flag=True, help="Print JSON, in SI units, instead of the table.")
def values(exercises: tuple[str, ...], options: Options, as_json: bool) -> None:
    """Show the worked numbers, and write values.json, values.md and values.tex.

    Given exercises, show only theirs. The files hold them all.
    """
    from rich.console import Console

    from apsides.cli.running import make
    from apsides.printed.values import values_json, values_table
    from course.context import Context
    from course.settings.table import choose
    from course.values.table import GROUPS

    only = [choose(name, GROUPS) for name in exercises]
    settings = options.settings()
    context = Context(None, settings.choices(None))
    if as_json:
        click.echo(values_json(context, only), nl=False)
    else:
        Console().print(values_table(context, only))
    make(options, settings, ["values.md"], values=True)
