"""`apsides embed`: figures and clips in a teacher's own deck."""

import os
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from tempfile import NamedTemporaryFile

import click

from apsides.cli.options import Options, build_options, examples
from course.errors import InputError
from course.messages import plural, tr


@click.command(epilog=examples("apsides embed lesson.pptx -o lesson-with-clips.pptx"))
@click.argument("deck", type=click.Path(path_type=Path), metavar="DECK")
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path),
    required=True,
    metavar="FILE",
    help="The deck to write.",
)
@click.option("--overwrite", is_flag=True, help="Replace the output even if it has been edited since.")
@build_options
def embed(deck: Path, output: Path, overwrite: bool, options: Options) -> None:
    """Put figures and clips into your own PowerPoint deck.

    Each text box of DECK that reads {{clip:ID}}, {{clip:ID/BEAT}} or {{figure:ID}} gives way to that item.
    With {{figure:ID/steps}}, a step of the figure appears at each click.
    {{figure:ID/slide}} and {{figure:ID/slide/steps}} take its projected version, with large labels.
    Items that an earlier run put there are refreshed. DECK itself is never changed.
    The new deck is of the same kind: .pptx, .pptm, .ppsx, .ppsm, .potx or .potm.
    """
    from apsides.actions.embed import fill
    from apsides.build.files import place
    from apsides.cli.running import make
    from apsides.slides.package import kind_of, open_deck

    with _closed(deck):
        presentation = open_deck(deck)
    with _closed(output):
        _check_output(deck, output, overwrite, *kind_of(presentation))
    settings = options.settings()
    build = partial(make, options, settings, None)
    count = fill(presentation, deck, settings, options.out, build, partial(click.echo, err=True))
    with _closed(output):
        _check_output(deck, output, overwrite, *kind_of(presentation))  # it may have been saved meanwhile
        place(presentation.archive.to_bytes(), output)
    click.echo(
        plural(
            count,
            "Wrote {output} with {count} item.",
            "Wrote {output} with {count} items.",
            output=output,
        )
    )


@contextmanager
def _closed(file: Path) -> Iterator[None]:
    """Windows denies access to a deck that is open in PowerPoint."""
    from apsides.build.files import HeldError

    try:
        yield
    except PermissionError:
        raise HeldError(file) from None


def _same_file(deck: Path, output: Path) -> bool:
    """Whether writing `output` would replace `deck`. Inode numbers cannot tell on a network drive."""
    deck, output = Path(os.path.realpath(deck)), Path(os.path.realpath(output))
    if len({unicodedata.normalize("NFC", each.name).casefold() for each in (deck, output)}) > 1:
        return False
    if deck.parent == output.parent:
        return True
    # One folder can have two paths, as when a share is mapped to a drive letter.
    with NamedTemporaryFile(dir=output.parent, prefix=".apsides-") as probe:
        return deck.with_name(Path(probe.name).name).exists()


def _check_output(deck: Path, output: Path, overwrite: bool, ending: str, kind: str) -> None:
    from apsides.slides.package import untouched

    if output.is_dir() or output.suffix.lower() != ending:
        raise InputError(
            tr(
                '"{output}" cannot be the new deck. "{deck}" is {kind}, and the new deck keeps its kind: '
                "give -o the name of a file that ends in {ending}.",
                output=output,
                deck=deck,
                kind=tr(kind),
                ending=ending,
            )
        )
    if output.exists() and _same_file(deck, output):
        raise InputError(
            tr(
                '"{output}" is the deck that is read, which is never changed. Give -o another name.',
                output=output,
            )
        )
    if output.exists() and not (overwrite or untouched(output)):
        raise InputError(
            tr(
                '"{output}" exists and may hold your own work. Give -o another name, or add --overwrite.',
                output=output,
            )
        )
