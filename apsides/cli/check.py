"""`apsides check`."""

import click

from apsides.cli.options import Options, examples, ids_argument, pick_any, with_options
from apsides.cli.report import Display, counted


@click.command(
    epilog=examples(
        "apsides check",
        "apsides check --lang en --student",
        "apsides check clip:energy-levels --bounds",
    )
)
@ids_argument("figure", "clip")
@with_options("config", "lang", "theme", "parameters", "jobs", unused=("out", "quality"))
@click.option("--student", is_flag=True, help="Also check the figures' student versions.")
@click.option("--bounds", is_flag=True, help="Also try each parameter at its lowest and highest value.")
def check(ids: tuple[str, ...], options: Options, student: bool, bounds: bool) -> None:
    """Look for text that overlaps, is crossed, cut off, too small or lacks a glyph. Exits 1 on a fault.

    Nothing is written. Where a figure and a clip share an id, figure:ID or clip:ID picks one.
    """
    from apsides.check import check as find_faults

    settings = options.settings()
    items = pick_any(settings, ids)
    with Display() as display:
        found = find_faults(
            settings, items, options.parameters, display, jobs=options.jobs, student=student, bounds=bounds
        )
    faults = [f"{name}: {fault}" for name, listed in found.items() for fault in listed]
    scope = counted(len(items), "item") + (f" ({len(found)} versions)" if len(found) > len(items) else "")
    click.echo("\n".join([*faults, f"{counted(len(faults), 'fault') if faults else 'No fault'} in {scope}."]))
    if faults:
        raise click.exceptions.Exit(1)
