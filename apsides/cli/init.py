"""`apsides init`: a first course.toml."""

from importlib.resources import files
from pathlib import Path

import click

from apsides.cli.options import examples
from course.errors import InputError
from course.messages import told, tr


@click.command(epilog=examples("apsides init", 'apsides init "Mon cours"'))
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path), default=".", metavar="[DIR]")
def init(folder: Path) -> None:
    """Write a short, commented course.toml to start from."""
    path = folder / "course.toml"
    content = files("course.settings").joinpath(tr("starter.toml")).read_bytes()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with path.open("xb") as file:
            file.write(content)
    except FileExistsError:
        raise InputError(
            tr("{path} already exists, and is left as it is. Name another folder.", path=path)
        ) from None
    except OSError as error:
        raise InputError(
            tr("{path} cannot be written: {cause}. Name another folder.", path=path, cause=told(error))
        ) from None
    click.echo(tr("Wrote {path}. Edit it, then run in its folder: apsides build", path=path))
