"""The jobs of the booklets and of the worked values."""

from collections.abc import Iterator

from apsides.build.documents import document, narrowed
from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import Manifest
from course.settings import Settings


def values(settings: Settings) -> Job:
    contexts = {"course": (None, settings.choices(None))}
    return Job("values", "apsides.printed.values:write", contexts=contexts, cost=0.5)


def booklet(folder: Folder, manifest: Manifest, settings: Settings, for_students: bool) -> Iterator[Job]:
    suffix = "-student" if for_students else ""
    figures = [
        each.model_copy(update={"files": [file], "alt": ""})
        for each in manifest.of("figure")
        if each.chapter and (file := f"figures/{each.id}{suffix}.pdf") in each.files
    ]
    if figures:
        yield document(
            f"booklet{suffix}",
            "apsides.printed.booklet:write_booklet",
            f"figures{suffix}.pdf",
            folder,
            narrowed(manifest, figures),
            texts=("booklet",),
            options={"for_students": for_students, "grey": settings.chosen_theme == "print"},
        )
