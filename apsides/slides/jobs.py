"""The jobs of the decks."""

from collections.abc import Iterator

from apsides.build.documents import document, narrowed
from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import Manifest


def slides(folder: Folder, manifest: Manifest, chapters: list[str], whole: bool) -> Iterator[Job]:
    """The decks of some chapters and the presenter. `whole` adds the decks of the whole course."""
    shown = [
        each.model_copy(update={"files": [file for file in each.files if not _is_version(file)]})
        for each in manifest.items
        if each.chapter and each.kind != "lecture"
    ]
    course, deck = narrowed(manifest, shown), "apsides.slides.deck:write_deck"
    for name in chapters:
        if items := [each for each in shown if each.chapter == name]:
            part = narrowed(manifest, items)
            yield document(
                f"deck {name}", deck, f"slides/{name}.pptx", folder, part, options={"chapter": name}
            )
    yield document(
        "presenter", "apsides.slides.presenter:write_presenter", "slides/index.html", folder, course
    )
    if whole:
        yield document("deck", deck, "slides/course.pptx", folder, course)
        yield document("beamer", "apsides.slides.beamer:write_beamer", "slides/beamer", folder, course)


def _is_version(file: str) -> bool:
    return file.endswith((".gif", ".webm")) or file.rpartition(".")[0].endswith("-student")
