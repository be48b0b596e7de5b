"""Runs a build on behalf of a command."""

import time
from collections.abc import Sequence
from typing import Any

import click

from apsides.actions.build import Request, build
from apsides.build.manifest import Manifest
from apsides.build.pool import Pool
from apsides.build.sources import Sources
from apsides.cli.options import Options
from apsides.cli.report import Display, conclude
from course.settings import Settings

__all__ = ["make"]


def make(
    options: Options,
    settings: Settings,
    look_at: Sequence[str] | None = (),
    *,
    pool: Pool | None = None,
    sources: Sources | None = None,
    **wanted: Any,
) -> Manifest:
    """Bring up to date what `wanted`, the fields of a `Request`, asks for. Exits 1 if any of it fails.

    `look_at` has the paths in the build folder that the closing message points to, besides the gallery.
    With None it points to nothing.
    """
    start, request = time.monotonic(), Request(parameters=options.parameters, **wanted)
    with Display(in_seconds=True) as display:
        for warning in settings.warnings():
            display.say(warning)
        outcome = build(
            request, settings, options.out, display, options.jobs, options.force, pool=pool, sources=sources
        )
    places = (
        []
        if look_at is None
        else [options.out / name for name in (*look_at, *(() if request.stills else ["index.html"]))]
    )
    conclude(outcome, time.monotonic() - start, places)
    if outcome.failures:
        raise click.exceptions.Exit(1)
    return outcome.manifest
