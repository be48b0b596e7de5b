"""`apsides notes`: figures put back where a note expects them."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING

import click

from apsides.cli.options import Options, examples, with_options
from apsides.cli.report import Display, shown
from course.messages import about, plural, told, tr

if TYPE_CHECKING:
    from apsides.notes.plan import Supply
    from course.settings import Settings


@click.command(
    epilog=examples(
        'apsides notes "Forces centrales.md"',
        "apsides notes cours.tex --theme print",
        "apsides notes kepler.ipynb",
        "apsides notes vault/physique/kepler.md --out vault",
    )
)
@click.argument("note", type=click.Path(path_type=Path), metavar="FILE")
@click.option(
    "--out",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Write the images within this folder.  [default: the note's]",
)
@click.option("--force", is_flag=True, help="Replace images that Apsides did not make.")
@with_options("config", "lang", "theme", "parameters", "jobs")
def notes(note: Path, out: Path | None, force: bool, options: Options) -> None:
    """Write the figures that a note embeds. The note is never changed.

    FILE is Markdown (with MyST, MkDocs and Obsidian), a notebook, LaTeX, Typst, reStructuredText or HTML.
    An image is known by its name: the id of a figure, or an alias from course.toml.
    """
    from apsides.notes.plan import Skip, Supply, Unread, plan

    settings = options.settings()
    steps = plan(note, settings, out and out.expanduser(), force)
    if not steps:
        click.echo(tr("{note} embeds no image.", note=note))
    supplies = [step for step in steps if isinstance(step, Supply)]
    failures = _supply(supplies, settings, options) if supplies else []
    skips = [step for step in steps if type(step) is Skip]
    for heading, lines in (
        (tr("Left as they are:"), [about(skip.name, skip.reason) for skip in skips if skip.present]),
        (tr("Cannot supply:"), [about(skip.name, skip.reason) for skip in skips if not skip.present]),
        (tr("Not read:"), [about(step.name, step.reason) for step in steps if isinstance(step, Unread)]),
        (tr("Failed:"), failures),
    ):
        if lines:
            click.echo("\n  ".join([heading, *lines]))
    if any(skip.reason.startswith(tr("no figure has that name")) for skip in skips):
        click.echo(
            tr('To give a figure another name, add "NAME" = "FIGURE-ID" under [aliases] in course.toml.')
        )
    if failures:
        raise click.exceptions.Exit(1)


class _Quiet(Display):
    def made(self, name: str) -> None:
        """Each image is named when it is written."""


def _supply(supplies: list["Supply"], settings: "Settings", options: Options) -> list[str]:
    """Draws the figures out of sight and writes them in place. Returns what failed."""
    from apsides.actions.build import Request, build
    from apsides.build import loose_files
    from apsides.notes.formats import converted, source_format

    failures, written, kept = [], 0, 0
    request = Request(figures=[each.item for each in supplies], parameters=options.parameters)
    with TemporaryDirectory(prefix="apsides-") as scratch:
        with _Quiet() as display:
            causes = build(request, settings, Path(scratch), display, options.jobs).failures
        for each in supplies:
            target, name = each.target, each.item.id
            if cause := causes.get(f"figure {name}"):
                failures.append(about(f"{shown(target)} ({name})", cause))
                continue
            source = Path(scratch, "figures", name + source_format(target.suffix))
            try:
                if loose_files.write(target, converted(source, target.suffix)):
                    click.echo(f"  {shown(target)} ({name})")
                    written += 1
                else:
                    kept += 1
            except OSError as error:
                failures.append(about(f"{shown(target)} ({name})", told(error)))
    rest = plural(kept, "; {count} already up to date", "; {count} already up to date") if kept else ""
    click.echo(plural(written, "Wrote {count} image{rest}.", "Wrote {count} images{rest}.", rest=rest))
    return failures
