"""`apsides clean`."""

import click

from apsides.cli.options import Options, examples, with_options
from apsides.cli.report import Display, shown
from course.messages import plural, tr


@click.command(epilog=examples("apsides clean", "apsides clean --out ~/Cours"))
@with_options("out", unused=("config",))
def clean(options: Options) -> None:
    """Remove what Apsides made, and its cache. Your own files stay, and so do outputs that you edited."""
    from apsides.build import loose_files
    from apsides.build.folder import STATE, opened

    count = loose_files.remove(options.out, ".csv")  # trajectories. The images of a note stay with it
    if not (count or (options.out / STATE).is_dir()):
        click.echo(tr("Apsides has made nothing in {out}.", out=shown(options.out)))
        return
    with opened(options.out, Display().say) as folder:
        count += folder.clean()
    click.echo(
        plural(
            count,
            "Removed {count} file and the cache from {folder}.",
            "Removed {count} files and the cache from {folder}.",
            folder=shown(options.out),
        )
    )
