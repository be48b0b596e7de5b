"""`apsides watch`."""

import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import click

from apsides.cli.options import Options, examples, ids_argument, pick_any, with_options
from course.errors import InputError

_PAUSE = 0.2  # s between two looks at the files


@click.command(epilog=examples("apsides watch equal-areas", "apsides watch my-figure --theme dark"))
@ids_argument("figure", "clip")
@with_options("out", "config", "lang", "theme", "quality", "parameters", "jobs")
@click.option("--once", is_flag=True, hidden=True)
def watch(ids: tuple[str, ...], options: Options, once: bool) -> None:
    """Rebuild items, at draft quality unless told otherwise, each time that one of their files is saved."""
    from apsides.build.files import stamp

    options = replace(options, quality=options.quality or "draft")
    if once:
        return _build(ids, options)
    files = _files(ids, options)
    # A new process for each build: edited code is read afresh, and no mistake in it can end the watch.
    command = [sys.executable, "-P", "-m", "apsides", "watch", "--once", *_arguments(options), "--", *ids]
    with suppress(KeyboardInterrupt):
        while True:
            seen = list(map(stamp, files))
            subprocess.run(command, check=False)
            click.echo("Watching for changes. Ctrl-C stops.", err=True)
            while seen == list(map(stamp, files)):
                time.sleep(_PAUSE)
            time.sleep(_PAUSE)  # an editor may save in several steps
            with suppress(InputError):  # the build will say what is wrong with the settings
                files = list({*files, *_files(ids, options)})


def _build(ids: tuple[str, ...], options: Options) -> None:
    from apsides.cli.running import make

    settings = options.settings()
    items = pick_any(settings, ids)
    figures, clips = ([item for item in items if item.kind == kind] for kind in ("figure", "clip"))
    results = [*(f"figures/{item.id}.png" for item in figures), *(f"clips/{item.id}.mp4" for item in clips)]
    make(options, settings, results if len(results) < 4 else (), figures=figures, clips=clips)


def _files(ids: tuple[str, ...], options: Options) -> list[Path]:
    """All that the items depend on. That includes the neighbours that a teacher has yet to write."""
    from apsides.build.sources import Sources
    from apsides.speech.recordings import FOLDER
    from course.context import TEXTS

    settings = options.settings()
    items = pick_any(settings, ids)
    code = Sources().code(item.module for item in items)
    texts = [*TEXTS.glob("*.toml"), *(TEXTS / f"{item.kind}s" / f"{item.source}.toml" for item in items)]
    homes = {Path(item.module).parent for item in items if item.module.endswith(".py")}
    awaited = [home / f"{name.partition('.')[0]}.py" for home in homes for name in code.libraries]
    voice = [settings.folder / FOLDER, *(settings.folder / FOLDER).rglob("*")]
    return [settings.path or settings.folder / "course.toml", *code.files, *texts, *awaited, *voice]


def _arguments(options: Options) -> list[str]:
    names = ("out", "config", "lang", "theme", "quality", "jobs")
    given = [f"--{name}={value}" for name in names if (value := getattr(options, name))]
    return [*given, *(f"--set={key}={value}" for key, value in options.parameters.items())]
