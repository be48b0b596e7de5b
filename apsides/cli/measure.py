"""`apsides measure`: the laws of motion, tested on a class's own measurements."""

import json
import re
import unicodedata
from dataclasses import replace
from pathlib import Path

import click

from apsides.cli.options import Options, examples, projected_option, steps_option, with_options
from course.errors import InputError
from course.messages import tr


@click.command(
    epilog=examples(
        "apsides measure mercury",
        "apsides measure palet.csv --clip",
        'apsides measure marks.xlsx --interval "40 ms" --centre "12,5 ; 8"',
        "apsides measure moons.txt --units km,d --json --no-figure",
    )
)
@click.argument("file", type=click.Path(path_type=Path), metavar="FILE")
@click.option(
    "--centre",
    "--center",
    metavar="X,Y",
    help="The centre of force, in the units of the file.  [default: found from the track]",
)
@click.option(
    "--interval", metavar="TIME", help='The time between two rows, if the file has no times: "40 ms", 1/25.'
)
@click.option("--columns", metavar="t=1,x=2,y=3", help="What the columns hold, by their numbers or names.")
@click.option("--units", metavar="cm,s", help="The units of the columns, in place of the file's.")
@click.option("--decimal", metavar="comma|point", help="The decimal mark, where 1,234 can be read two ways.")
@click.option("--dates", metavar="day-first|month-first", help="How to read 01/02/2025.")
@click.option(
    "--y-axis", metavar="up|down", help="Which way y points in the file.  [default: up, unless the file says]"
)
@click.option("--sheet", metavar="NAME", help="The sheet of a workbook, or the page of Regressi.")
@click.option("--json", "as_json", is_flag=True, help="Print the results as JSON, in SI.")
@click.option("--figure/--no-figure", default=True, help="Draw the figure.  [default: yes]")
@click.option("--clip", is_flag=True, help="Also make the clip.")
@click.option("--student", is_flag=True, help="Also make the figure with its answers left out.")
@steps_option
@projected_option
@click.option("--id", "name", metavar="ID", help="The name of the files.  [default: that of FILE]")
@with_options("out", "config", "lang", "theme", "quality", "jobs", "force")
def measure(
    file: Path,
    as_json: bool,
    figure: bool,
    clip: bool,
    student: bool,
    steps: bool,
    projected: bool,
    name: str | None,
    options: Options,
    **typed: str | None,
) -> None:
    """Test the law of areas on recorded positions, or the third law on a table of periods, and draw it.

    FILE is text, CSV, .xlsx, .ods or Regressi's .rw3. It may also be the id of a measurement in
    course.toml, or "mercury", the example.
    """
    from apsides.build.vetting import overridden
    from course.measurements.options import MERCURY
    from course.measurements.report import report
    from course.measurements.results import Measured
    from course.parameters import ParameterError
    from course.settings.data_file import DataFile
    from course.settings.items import MEASUREMENTS, checked_id

    settings, item = options.settings(), MEASUREMENTS["figure"]
    figures = settings.items("figure")
    taken = figures.keys() | settings.items("clip").keys()
    if not file.is_file() and str(file) in figures and figures[str(file)].module == item.module:
        item = figures[str(file)]
    else:
        example = not file.is_file() and str(file).lower() in ("mercury", "mercure")
        item = replace(
            item,
            id=_free_id(file.stem, taken),
            parameters={"data": DataFile.read(MERCURY if example else file)},
        )
    if name and (name := checked_id(name)) != item.id and name in taken:
        raise InputError(
            tr('The course already has an item "{name}". Choose another name with --id.', name=name)
        )
    item = overridden(
        replace(item, id=name or item.id), {key: each for key, each in typed.items() if each is not None}
    )
    try:
        measurement = Measured.read(item.parameters).measurement
    except ParameterError as error:
        raise InputError(
            f"--{error}".replace("--y_axis", "--y-axis") if typed.get(error.key) else str(error)
        ) from None
    lines = report(measurement)
    if as_json:
        click.echo(json.dumps(measurement.summary(), indent=2))
        lines = [line for line in lines if line[0] == tr("note")]
    width = max((len(label) for label, _ in lines), default=0) + 2
    for label, text in lines:
        click.echo(f"{label:<{width}}{text}", err=as_json)
    if figure or clip:
        from apsides.cli.running import make

        film = replace(MEASUREMENTS["clip"], id=item.id, parameters=item.parameters)
        look_at = [f"figures/{item.id}.pdf"] * figure + [f"clips/{item.id}.mp4"] * clip
        make(
            options,
            settings,
            look_at,
            figures=[item] * figure,
            clips=[film] * clip,
            student=student,
            steps=steps,
            projected=projected,
        )


def _free_id(stem: str, taken: set[str]) -> str:
    """The file's name as an id, so that one group's figure does not replace another's."""
    from course.settings.items import checked_id

    unaccented = unicodedata.normalize("NFKD", stem).encode("ascii", "ignore").decode().lower()
    name = re.sub(r"[^a-z0-9]+", "-", unaccented)[:50].strip("-")
    try:
        if checked_id(name) not in taken:
            return name
    except InputError:
        pass
    return next(
        each for n in range(len(taken) + 1) if (each := f"{name}-measured-{n or ''}".strip("-")) not in taken
    )
