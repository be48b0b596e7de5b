"""The jobs of the decks."""

from collections.abc import Iterator

from apsides.build.documents import document, narrowed
from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import Entry, Manifest

_DECK, _PDF = "apsides.slides.deck:write_deck", "apsides.slides.pdf:write_pdf"


def chapter_deck(folder: Folder, manifest: Manifest, chapter: str) -> Iterator[Job]:
    """It depends on no other chapter, so it need not wait for them."""
    if items := [each for each in _shown(manifest) if each.chapter == chapter]:
        part, stem, options = narrowed(manifest, items), f"slides/{chapter}", {"chapter": chapter}
        yield document(f"deck {chapter}", _DECK, f"{stem}.pptx", folder, part, options=options)
        yield document(f"deck-pdf {chapter}", _PDF, f"{stem}.pdf", folder, part, options=options)


def course_slides(folder: Folder, manifest: Manifest, whole: bool) -> Iterator[Job]:
    """The presenter. `whole` adds the decks of the whole course."""
    course = narrowed(manifest, _shown(manifest))
    live = course.model_copy(update={"labs": manifest.labs})
    yield document("presenter", "apsides.slides.presenter:write_presenter", "slides/index.html", folder, live)
    if whole:
        yield document("deck", _DECK, "slides/course.pptx", folder, course)
        yield document("deck-pdf", _PDF, "slides/course.pdf", folder, course)
        yield document("beamer", "apsides.slides.beamer:write_beamer", "slides/beamer", folder, course)


def _shown(manifest: Manifest) -> list[Entry]:
    return [
        each.model_copy(update={"files": [file for file in each.files if not _is_version(file)]})
        for each in manifest.items
        if each.chapter and each.kind != "lecture"
    ]


def _is_version(file: str) -> bool:
    return file.endswith((".gif", ".webm")) or file.rpartition(".")[0].endswith("-student")
