"""The jobs of figures and documents. Those of clips and lectures are in `apsides.lectures.jobs`."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING

from apsides.build.entries import GALLERY, entry
from apsides.build.job import Job, Result
from apsides.manifest import Entry, Manifest
from course.context import TEXTS
from course.outline import Item
from course.settings import Settings

if TYPE_CHECKING:
    from apsides.build.folder import Folder

__all__ = ["figure"]


def figure(settings: Settings, item: Item) -> Job:
    choices = settings.choices(item)

    def describe(result: Result) -> Entry:
        return entry(
            "figure", item, choices, result.data["bound"], files=result.public, size=result.data["size"]
        )

    return Job(
        f"figure {item.id}",
        "apsides.build.works.figure:draw",
        {"name": item.id},
        contexts={"figure": (item, choices)},
        code=(item.module,),
        cost=0.5,
        entry=describe,
    )


def student(settings: Settings, item: Item) -> Job:
    return replace(
        figure(settings, item),
        name=f"student {item.id}",
        arguments={"name": f"{item.id}-student"},
        contexts={"figure": (item, replace(settings.choices(item), student=True))},
        entry=None,
    )


def converted(clip: Job, suffix: str) -> Job:
    """A clip and its beats as "gif" or "webm"."""
    name = f"{suffix} {clip.name.partition(' ')[2]}"
    return Job(
        name, "apsides.build.works.clip:convert_all", {"suffix": suffix}, needs={"clip": clip}, cost=clip.cost
    )


def values(settings: Settings) -> Job:
    contexts = {"course": (None, settings.choices(None))}
    return Job("values", "apsides.build.works.values:write", contexts=contexts, cost=0.5)


def booklet(folder: "Folder", manifest: Manifest, settings: Settings, for_students: bool) -> Iterator[Job]:
    suffix = "-student" if for_students else ""
    figures = [
        each.model_copy(update={"files": [file], "alt": ""})
        for each in manifest.of("figure")
        if each.chapter and (file := f"figures/{each.id}{suffix}.pdf") in each.files
    ]
    if figures:
        yield _document(
            f"booklet{suffix}",
            "apsides.booklet:write_booklet",
            f"figures{suffix}.pdf",
            folder,
            _cut(manifest, figures),
            texts=("booklet",),
            options={"for_students": for_students, "grey": settings.chosen_theme == "print"},
        )


def slides(folder: "Folder", manifest: Manifest, chapters: list[str], whole: bool) -> Iterator[Job]:
    """The decks of some chapters and the presenter. `whole` adds the decks of the whole course."""
    shown = [
        each.model_copy(update={"files": [file for file in each.files if not _is_version(file)]})
        for each in manifest.items
        if each.chapter and each.kind != "lecture"
    ]
    course, deck = _cut(manifest, shown), "apsides.slides.deck:write_deck"
    for name in chapters:
        if items := [each for each in shown if each.chapter == name]:
            part = _cut(manifest, items)
            yield _document(
                f"deck {name}", deck, f"slides/{name}.pptx", folder, part, options={"chapter": name}
            )
    yield _document(
        "presenter", "apsides.slides.presenter:write_presenter", "slides/index.html", folder, course
    )
    if whole:
        yield _document("deck", deck, "slides/course.pptx", folder, course)
        yield _document("beamer", "apsides.slides.beamer:write_beamer", "slides/beamer", folder, course)


def gallery(folder: "Folder", manifest: Manifest) -> Job:
    return _document(
        GALLERY, "apsides.gallery.page:write_gallery", "index.html", folder, manifest, ("gallery", "slides")
    )


def _document(
    name: str,
    writer: str,
    target: str,
    folder: "Folder",
    manifest: Manifest,
    texts: tuple[str, ...] = ("slides",),
    options: Mapping[str, object] | None = None,
) -> Job:
    """A file or folder that is written from a manifest, and from the files that it names."""
    files = [file for each in manifest.items for file in each.files]
    files += [file for each in manifest.items for b in each.beats for file in (b.file, b.poster, b.still)]
    arguments = {
        "writer": writer,
        "target": target,
        "manifest": manifest.model_dump(mode="json"),
        "options": options or {},
        "contents": {file: folder.content(file) for file in [*files, manifest.logo] if file},
    }
    return Job(
        name,
        "apsides.build.works.document:write",
        arguments,
        code=(writer.partition(":")[0],),
        inputs={"build": folder.root} | {table: TEXTS / f"{table}.toml" for table in texts},
        cost=0.2 + min(len(files) / 200, 4),
    )


def _cut(manifest: Manifest, items: list[Entry]) -> Manifest:
    chapters = [each for each in manifest.chapters if any(item.chapter == each.id for item in items)]
    return manifest.model_copy(update={"items": items, "chapters": chapters, "documents": []})


def _is_version(file: str) -> bool:
    return file.endswith((".gif", ".webm")) or file.rpartition(".")[0].endswith("-student")
