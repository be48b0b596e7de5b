"""`apsides watch`."""

import importlib
import time
import traceback
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

import click

from apsides.cli.options import Options, examples, ids_argument, pick_any, with_options
from course.messages import about, current_language, located, tr

if TYPE_CHECKING:
    from apsides.build.pool import Pool
    from apsides.build.sources import Sources

_PAUSE = 0.2  # s between two looks at the files
_MOST_AT_ONCE = 3  # builds in a row for a file that changed during a job: the job itself may be writing it


@click.command(epilog=examples("apsides watch equal-areas", "apsides watch my-figure --theme dark"))
@ids_argument("figure", "clip")
@with_options("out", "config", "lang", "theme", "quality", "parameters", "jobs")
@click.option("--once", is_flag=True, hidden=True)
def watch(ids: tuple[str, ...], options: Options, once: bool) -> None:
    """Rebuild items, at draft quality unless told otherwise, each time that one of their files is saved."""
    from apsides.build.afresh import OurCode
    from apsides.build.pool import Pool

    options, code = replace(options, quality=options.quality or "draft"), OurCode()
    if once:
        return _build(ids, options)
    pick_any(options.settings(), ids)
    with suppress(KeyboardInterrupt), Pool(options.jobs) as pool:
        at_once = 0
        while True:
            code.refresh()
            try:
                with importlib.import_module("course.messages").language(current_language()):
                    outdated = importlib.import_module(__name__).attempt(ids, options, pool)
            except (Exception, SystemExit) as error:
                _report(error)
                outdated = None
            click.echo(tr("Watching for changes. Ctrl-C stops."), err=True)
            if outdated and outdated(at_once < _MOST_AT_ONCE):
                at_once += 1
            else:
                at_once = 0
                while not (code.changed() or (outdated and outdated(False))):
                    time.sleep(_PAUSE)
            time.sleep(_PAUSE)  # an editor may save in several steps


def attempt(ids: tuple[str, ...], options: Options, pool: "Pool") -> Callable[[bool], bool]:
    """Build, and say what went wrong. The result tells whether there is cause to build again."""
    from apsides.actions.build import MEMO
    from apsides.build import reads
    from apsides.build.files import stamp
    from apsides.build.sources import Sources
    from apsides.build.tracing import Trace
    from apsides.build.worker import cause
    from apsides.speech.recordings import FOLDER
    from course.errors import InputError

    home = options.config.expanduser().absolute().parent if options.config else Path.cwd()
    sources, trace = Sources(options.out / MEMO), Trace(home, fall_back=False)
    voice = {path: stamp(path) for path in [home / FOLDER, *(home / FOLDER).rglob("*")]}
    try:
        with trace.running():  # the settings, and the files that they name, which may be yet to come
            items = pick_any(options.settings(), ids)
        pool.expect(sources.code(item.module for item in items).libraries)
        _build(ids, options, pool, sources)
    except click.exceptions.Exit:
        pass
    except (InputError, OSError) as error:
        click.echo(tr("Error: {message}", message=cause(error)), err=True)
    except (Exception, SystemExit) as error:
        _report(error)
    read = trace.facts()
    return lambda unsettled: (
        sources.outdated(unsettled)
        or not reads.hold(read if unsettled else reads.settled(read), home, sources.present)
        or any(stamp(path) != mark for path, mark in voice.items())
    )


def _report(error: BaseException) -> None:
    """Say where our own code, which is being edited, has failed."""
    line = traceback.extract_tb(error.__traceback__)[-1]
    place = error if isinstance(error, SyntaxError) else line
    message = about(located(place.filename, place.lineno), f"{type(error).__name__}: {error}")
    click.echo(tr("Error: {message}", message=message), err=True)


def _build(
    ids: tuple[str, ...], options: Options, pool: "Pool | None" = None, sources: "Sources | None" = None
) -> None:
    from apsides.cli.running import make

    settings = options.settings()
    items = pick_any(settings, ids)
    figures, clips = ([item for item in items if item.kind == kind] for kind in ("figure", "clip"))
    results = [*(f"figures/{item.id}.png" for item in figures), *(f"clips/{item.id}.mp4" for item in clips)]
    shown = results if len(results) < 4 else ()
    make(options, settings, shown, pool=pool, sources=sources, figures=figures, clips=clips)
