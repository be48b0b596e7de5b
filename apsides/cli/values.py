"""`apsides values`."""

import click

from apsides.cli.options import Options, examples, with_options


@click.command(epilog=examples("apsides values", "apsides values --json --lang en"))
@with_options("out", "config", "lang", "force", unused=("theme", "quality", "jobs"))
@click.option("--json", "as_json", is_flag=True, help="Print JSON, in SI units, instead of the table.")
def values(options: Options, as_json: bool) -> None:
    """Show the worked numbers, and write values.json, values.md and values.tex."""
    from rich.console import Console

    from apsides.cli.running import make
    from apsides.values import values_json, values_table
    from course.context import Context

    settings = options.settings()
    context = Context(None, settings.choices(None))
    if as_json:
        click.echo(values_json(context), nl=False)
    else:
        Console().print(values_table(context))
    make(options, settings, ["values.md"], values=True)
