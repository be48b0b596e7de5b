"""Fills the markers of a teacher's deck, once their items are built."""

from collections.abc import Callable
from pathlib import Path

from apsides.build.manifest import Manifest
from apsides.clips.beat_names import told_beats
from apsides.slides.embed import check_beats, embed_items, wanted
from apsides.slides.markers import find_markers
from apsides.slides.parts import Deck
from course.errors import InputError
from course.messages import tr
from course.settings import Settings


def fill(
    presentation: Deck,
    deck: Path,
    settings: Settings,
    out: Path,
    make: Callable[..., Manifest],
    say: Callable[[str], None],
) -> int:
    """In memory. `make` takes the fields of a `Request`, and builds in `out`. Gives the number of markers."""
    markers, warnings = find_markers(presentation)
    for warning in warnings:
        say(warning)
    if not markers:
        raise InputError(
            tr(
                '"{deck}" has no marker. Draw a text box where an item should go, and type in it, for '
                "instance, {{{{clip:equal-areas}}}} or {{{{figure:polar-basis}}}}.",
                deck=deck,
            )
        )
    ids = wanted(markers, settings.items("figure"), settings.items("clip"))
    check_beats(markers, {name: told_beats(settings.item("clip", name)) for name in ids["clip"]})
    manifest = make(
        figures=[settings.item("figure", name) for name in ids["figure"]],
        clips=[settings.item("clip", name) for name in ids["clip"]],
        versions=[
            f"{each.version.job} {settings.item('figure', each.id).id}"
            for each in markers
            if each.version and each.version.job
        ],
    )
    embed_items(presentation, markers, manifest, out)
    return len(markers)
