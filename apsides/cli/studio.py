"""`apsides studio`."""

import signal
import threading
import time
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from apsides.cli.options import Options, examples, with_options
from course.errors import InputError
from course.messages import tr


@click.command(epilog=examples("apsides studio", "apsides studio --port 8765 --no-browser"))
@with_options("out", "config")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=0,
    metavar="N",
    help="The port.  [default: any that is free]",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
def studio(options: Options, port: int, no_browser: bool) -> None:
    """Open a page on which to browse, change, record and build the course."""
    from apsides.studio.server import serving
    from course.settings.file_names import on_disk
    from course.settings.model import FILE

    config = on_disk((options.config or Path(FILE)).expanduser().absolute())
    if not config.parent.is_dir():
        raise InputError(tr("There is no folder {folder}.", folder=config.parent))
    for name in {"SIGTERM", "SIGHUP"} & set(vars(signal)):  # a closed window ends it as Ctrl-C does
        signal.signal(getattr(signal, name), signal.default_int_handler)
    with suppress(KeyboardInterrupt), serving(config, options.out, port) as guard:
        click.echo(tr("The studio is open, on the course in {folder}", folder=config.parent), err=True)
        click.echo(guard.address)
        click.echo(
            tr("Leave this window open while you work. Closing it, or Ctrl-C, ends the studio."), err=True
        )
        if not no_browser:  # some browsers return only when they are closed
            threading.Thread(target=webbrowser.open, args=(guard.entrance,), daemon=True).start()
        while True:
            time.sleep(1)
