"""The manifest and its lines. Texts are worked out here at every build, so a new caption renders nothing."""

from collections.abc import Collection, Mapping
from typing import TYPE_CHECKING, Any

from apsides.build.manifest import ChapterEntry, Entry, LabEntry, Manifest, Text
from course.context import Choices, Context
from course.errors import InputError
from course.labs import LABS, labs_of
from course.order import teaching_order
from course.outline import Chapter, Item, Kind
from course.settings import Settings
from course.typesetting.to_typst import to_typst

if TYPE_CHECKING:
    from apsides.build.folder import Folder

__all__ = ["chapter_title", "entry", "text"]

# Jobs whose files join the entry of another: "gif equal-areas" those of "clip equal-areas".
VERSIONS = {
    "figure": ("student", "steps", "projected", "projected-steps"),
    "clip": ("gif", "webm"),
    "lecture": (),
}
LOGO, MANIFEST, GALLERY = "logo", "manifest", "gallery"


def text(markup: str, context: Context) -> Text:
    return Text(
        plain=context.plain(markup),
        html=context.html(markup),
        latex=context.latex(markup),
        typst=to_typst(markup, context.notation),
    )


def entry(kind: Kind, item: Item, choices: Choices, bound: Mapping[str, str], **fields: Any) -> Entry:
    """An item's line. `bound` is the `Context.bound` of the job that drew it."""
    context = Context(item, choices)
    context.bound |= bound
    title, caption, alt = (
        context.text(key) if context.has_text(key) else "" for key in ("title", "caption", "alt")
    )
    heading = text(title or item.id, context)
    described = {
        "title": heading.plain,
        "heading": heading,
        "caption": text(caption, context),
        "alt": context.plain(alt or caption) or heading.plain,
        "task": text(context.text("task") if kind == "figure" and context.has_text("task") else "", context),
        "background": context.colour("background"),
        "proof": item.is_proof,
    }
    return Entry.model_validate({"kind": kind, "id": item.id, **described, **fields})


def chapter_title(chapter: Chapter, context: Context) -> Text:
    markup = (
        context.typed(chapter.title) if chapter.title else context.words("common", f"chapter.{chapter.id}")
    )
    return text(markup, context)


def manifest_file(manifest: Manifest) -> dict[str, bytes]:
    return {"manifest.json": manifest.model_dump_json(indent=1).encode() + b"\n"}


def gather(folder: "Folder", settings: Settings, coming: Collection[str] = ()) -> Manifest:
    """The manifest of all that is whole in the folder, whichever build made it.

    The items of the jobs named in `coming` keep their place, with no file if they have none yet.
    """
    taught = {
        f"{kind} {name}": chapter.id
        for chapter in settings.chapters
        for kind, name in [
            *((item.kind, item.id) for item in (*chapter.figures, *chapter.clips)),
            ("lecture", chapter.id),
        ]
    }
    whole = {
        owner: sorted(names) for owner, names in folder.by_owner().items() if all(map(folder.content, names))
    }
    items = []
    for owner in dict.fromkeys([*taught, *sorted({*folder.entries, *coming})]):
        if owner in folder.entries and owner in whole and owner.partition(" ")[0] in VERSIONS:
            if owner in taught:
                folder.entries[owner]["chapter"] = taught[owner]
            line = Entry.model_validate(folder.entries[owner] | {"chapter": taught.get(owner, "")})
            for version in VERSIONS[line.kind]:
                line.files += whole.pop(f"{version} {line.id}", [])
            if line.kind == "figure" and (slide := f"slide {line.id}") in whole and slide in folder.entries:
                line.slides = Entry.model_validate(folder.entries[slide]).slides
            items.append(line)
        elif owner in coming:
            items.append(_awaited(owner, taught.get(owner, ""), settings))
    others = [owner for owner in whole if owner.partition(" ")[0] not in _NO_DOCUMENTS]
    context = Context(None, settings.choices(None))
    return Manifest(
        lang=settings.lang,
        title=text(context.typed(settings.title) or context.words("common", "course"), context),
        author=text(context.typed(settings.author), context),
        logo=whole[LOGO][-1] if LOGO in whole else None,  # of a JPEG and a PNG, the PNG
        chapters=[_chapter(each, context) for each in settings.chapters],
        items=items,
        labs=_labs(whole, settings, context),
        documents=sorted(name for owner in others for name in whole[owner]),
    )


def _chapter(chapter: Chapter, context: Context) -> ChapterEntry:
    order = [f"{item.kind}/{item.id}" for item in teaching_order(chapter)]
    return ChapterEntry(id=chapter.id, title=chapter_title(chapter, context), order=order)


def _labs(made: Mapping[str, list[str]], settings: Settings, context: Context) -> list[LabEntry]:
    taught = labs_of(settings.chapters)
    return [
        LabEntry(
            id=name,
            file=made[f"lab {name}"][0],
            chapter=taught.get(name, ""),
            heading=text(context.words(f"labs/{name}", "title"), context),
            caption=text(context.words(f"labs/{name}", "caption"), context),
        )
        for name in dict.fromkeys([*taught, *LABS])
        if f"lab {name}" in made
    ]


def _awaited(job: str, chapter: str, settings: Settings) -> Entry:
    """The line of an item that is yet to be made."""
    kind, _, name = job.partition(" ")
    if kind == "lecture":
        context = Context(None, settings.choices(None))
        heading = chapter_title(next(each for each in settings.chapters if each.id == name), context)
    else:
        item = settings.item("clip" if kind == "clip" else "figure", name)
        context = Context(item, settings.choices(item))
        try:
            heading = text(context.text("title"), context)
        except (InputError, ValueError):  # it has none, or its job will say what is wrong with it
            heading = text(name, context)
    fields = {"title": heading.plain, "heading": heading, "background": context.colour("background")}
    return Entry.model_validate({"kind": kind, "id": name, "chapter": chapter, "files": [], **fields})


_NO_DOCUMENTS = {
    "still",
    LOGO,
    MANIFEST,
    GALLERY,
    *VERSIONS,
    *(each for names in VERSIONS.values() for each in names),
}
