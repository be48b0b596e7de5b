"""The jobs of the booklets, of the exercises and of the worked values."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from apsides.build.documents import document, narrowed
from apsides.build.entries import chapter_title, text
from apsides.build.folder import Folder
from apsides.build.job import Job
from apsides.build.manifest import ChapterEntry, Manifest
from course.context import TEXTS, Context
from course.outline import Chapter, Item
from course.settings import Settings
from course.topics import EXERCISES


def values(settings: Settings) -> Job:
    contexts = {"course": (None, settings.choices(None))}
    return Job("values", "apsides.printed.values:write", contexts=contexts, cost=0.5)


def booklet(folder: Folder, manifest: Manifest, settings: Settings, for_students: bool) -> Iterator[Job]:
    suffix = "-student" if for_students else ""
    figures = [
        each.model_copy(update={"files": [file], "alt": "", "slides": []})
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


def proofs(
    settings: Settings, summaries: Mapping[str, Sequence[Mapping[str, str]]], student: bool
) -> Iterator[Job]:
    """The booklet of all the proofs that go with what is taught, and the exercises that are among them.

    `summaries` has each chapter's results, as their name, their formula and the table of their words.
    """
    course, taught = (
        settings.choices(None),
        [each for each in settings.complete if _proofs(each) or summaries[each.id]],
    )
    if course.theme == "dark":
        course = replace(course, theme="light", colours={})
    context = Context(None, course)
    pages = {
        item.id: Job(
            f"paper {item.id}",
            "apsides.printed.proof:set_proof",
            contexts={"proof": (item, replace(course, texts=settings.choices(item).texts))},
            cost=0.3,
        )
        for chapter in taught
        for item in _proofs(chapter)
    }
    cover = Manifest(
        lang=settings.lang,
        title=text(context.typed(settings.title) or context.words("common", "course"), context),
        author=text(context.typed(settings.author), context),
        logo="logo" if settings.logo else None,
        chapters=[ChapterEntry(id=each.id, title=chapter_title(each, context)) for each in taught],
        items=[],
        documents=[],
    ).model_dump(mode="json")

    def job(name: str, function: str, needed: Iterable[str], **arguments: object) -> Job:
        return Job(
            name,
            f"apsides.printed.proofs:{function}",
            {"cover": cover, **arguments},
            contexts={"course": (None, course)},
            inputs={"words": TEXTS / "booklet.toml"} | ({"logo": settings.logo} if settings.logo else {}),
            needs={each: pages[each] for each in needed},
        )

    chapters = [
        {"proofs": [item.id for item in _proofs(each)], "results": summaries[each.id]} for each in taught
    ]
    for for_students in (False, True)[: 1 + student] if taught else ():
        name = "proofs-student" if for_students else "proofs"
        yield job(name, "write_proofs", pages, chapters=chapters, for_students=for_students)
    if names := [name for name, needed in EXERCISES.items() if set(needed) <= set(pages)]:
        yield job(
            "exercises", "write_exercises", (each for name in names for each in EXERCISES[name]), names=names
        )


def _proofs(chapter: Chapter) -> list[Item]:
    return [item for item in chapter.clips if item.is_proof]
