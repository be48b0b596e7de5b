"""The job of a document: a booklet, a deck or a page."""

from collections.abc import Mapping

from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import Entry, Manifest
from course.context import TEXTS


def document(
    name: str,
    writer: str,
    target: str,
    folder: Folder,
    manifest: Manifest,
    texts: tuple[str, ...] = ("slides",),
    options: Mapping[str, object] | None = None,
) -> Job:
    """A file or folder that is written from a manifest, and from the files that it names."""
    files = [file for each in manifest.items for file in each.files]
    files += [file for each in manifest.items for b in each.beats for file in (b.file, b.poster, b.still)]
    steps = [step for each in manifest.items for slide in each.slides for step in slide.steps]
    files += [file for step in steps for file in (step.png, step.pdf)]
    arguments = {
        "writer": writer,
        "target": target,
        "manifest": manifest.model_dump(mode="json"),
        "options": options or {},
        "contents": {file: folder.content(file) for file in [*files, manifest.logo] if file},
    }
    return Job(
        name,
        "apsides.build.writing:write",
        arguments,
        code=(writer.partition(":")[0],),
        inputs={"build": folder.root} | {table: TEXTS / f"{table}.toml" for table in texts},
        cost=0.2 + min(len(files) / 200, 4),
    )


def narrowed(manifest: Manifest, items: list[Entry]) -> Manifest:
    held = {f"{item.kind}/{item.id}" for item in items}
    chapters = [
        each.model_copy(update={"order": [name for name in each.order if name in held]})
        for each in manifest.chapters
        if any(item.chapter == each.id for item in items)
    ]
    return manifest.model_copy(update={"items": items, "chapters": chapters, "labs": [], "documents": []})
