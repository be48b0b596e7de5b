"""A build from start to end: check the input, make the items, then what is written from them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from apsides.build.cache import Cache, size_limit
from apsides.build.entries import GALLERY, LOGO, MANIFEST, VERSIONS, gather
from apsides.build.files import digest
from apsides.build.folder import STATE, Folder, InTheWayError, opened
from apsides.build.job import Job
from apsides.build.manifest import Manifest
from apsides.build.pool import Pool
from apsides.build.runner import Runner, Watcher
from apsides.build.sources import Sources
from apsides.build.vetting import vetted
from apsides.build.worker import cause
from apsides.clips import jobs as clip_jobs
from apsides.figures.jobs import figure, student
from apsides.gallery.jobs import gallery
from apsides.lectures import jobs as lecture_jobs
from apsides.printed.jobs import booklet, values
from apsides.slides.jobs import slides
from course.outline import Chapter, Item
from course.settings import Settings

FIGURE_FORMATS = ("pdf", "svg", "png")


@dataclass(frozen=True)
class Request:
    """What to bring up to date."""

    figures: Sequence[Item] = ()
    clips: Sequence[Item] = ()
    lectures: Sequence[Chapter] = ()
    decks: Sequence[Chapter] = ()
    booklet: bool = False
    values: bool = False
    everything: bool = False  # then what has left the outline is removed
    student: bool = False
    formats: Sequence[str] = ()  # of figures, in place of all three; of clips, besides MP4
    voice: str | None = None
    parameters: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Outcome:
    manifest: Manifest
    made: list[str]  # names of jobs
    restored: list[str]  # from the cache
    failures: dict[str, str]  # name -> cause


def build(
    request: Request,
    settings: Settings,
    out: Path,
    watcher: Watcher,
    jobs: int | None = None,
    force: bool = False,
) -> Outcome:
    """Bad input raises `InputError`, and does so before anything in `out` changes."""
    limit, sources = size_limit(), Sources(out / STATE / "memo.json")
    with Pool(jobs) as pool:
        request = _vetted(request, settings, sources, pool)
        films = list(_films(request, settings, watcher))
        with opened(out, watcher.say) as folder:
            cache = Cache(out / STATE / "cache")
            runner = Runner(folder, cache, sources, pool, watcher, force)
            runner.wanted = lambda name: _wanted(name, request, folder)
            try:
                runner.run(
                    [*_figures(request, settings, folder), *films, *_conversions(request, films, folder)]
                )
                manifest = _write_documents(request, settings, folder, runner)
            finally:
                sources.save()
            cache.prune(limit, folder.sources())
    return Outcome(manifest, runner.made, runner.restored, runner.failures)


def _vetted(request: Request, settings: Settings, sources: Sources, pool: Pool) -> Request:
    """The request with the `--set` values in its items, and with the items that its chapters need."""
    figures = [*request.figures, *(item for chapter in request.decks for item in chapter.figures)]
    clips = [
        *request.clips,
        *(item for chapter in (*request.decks, *request.lectures) for item in chapter.clips),
    ]
    shown = [item for chapter in request.lectures for item in chapter.figures]
    items = vetted(settings, [*figures, *clips, *shown], request.parameters, sources, pool)

    def checked(listed: Sequence[Item]) -> tuple[Item, ...]:
        return tuple({item.id: items[item.kind, item.id] for item in listed}.values())

    lectures = [
        replace(each, figures=checked(each.figures), clips=checked(each.clips)) for each in request.lectures
    ]
    return replace(request, figures=checked(figures), clips=checked(clips), lectures=lectures)


def _figures(request: Request, settings: Settings, folder: Folder) -> Iterator[Job]:
    present = folder.by_owner()
    for item in request.figures:
        yield figure(settings, item)
        if request.student or f"student {item.id}" in present:
            yield student(settings, item)
    if request.values:
        yield values(settings)


def _films(request: Request, settings: Settings, watcher: Watcher) -> Iterator[Job]:
    if not (request.clips or request.lectures):
        return
    for warning in lecture_jobs.vet(settings, request.voice):
        watcher.say(warning)
    yield from (clip_jobs.clip(settings, item, request.voice) for item in request.clips)
    yield from (lecture_jobs.lecture(settings, chapter, request.voice) for chapter in request.lectures)
    if request.lectures:
        yield from lecture_jobs.extras(settings, request.lectures, request.voice)


def _conversions(request: Request, films: list[Job], folder: Folder) -> Iterator[Job]:
    """Like a student version, a GIF or WebM that is in the folder is kept up to date unasked."""
    present = folder.by_owner()
    for job in films:
        kind, _, name = job.name.partition(" ")
        for suffix in VERSIONS["clip"] if kind == "clip" else ():
            if suffix in request.formats or f"{suffix} {name}" in present:
                yield clip_jobs.converted(job, suffix)


def _wanted(name: str, request: Request, folder: Folder) -> bool:
    chosen = tuple(f".{suffix}" for suffix in request.formats if suffix in FIGURE_FORMATS)
    return not (chosen and name.startswith("figures/")) or name.endswith(chosen) or name in folder


def _write_documents(request: Request, settings: Settings, folder: Folder, runner: Runner) -> Manifest:
    def publish(owner: str, files: dict[str, bytes]) -> None:
        try:
            contents = {name: (content, digest(content)) for name, content in files.items()}
            folder.publish(owner, contents, force=runner.force)
        except (OSError, InTheWayError) as error:
            runner.failures[owner] = cause(error) if isinstance(error, OSError) else str(error)

    publish(LOGO, {f"slides/logo{suffix}": content for suffix, content in settings.logo_files.items()})
    manifest, jobs = gather(folder, settings), list[Job]()
    if request.booklet:
        for for_students in (False, True):
            jobs += booklet(folder, manifest, settings, for_students)
    if chapters := [chapter.id for chapter in request.decks]:
        jobs += slides(folder, manifest, chapters, whole=len(chapters) == len(settings.chapters))
    runner.run(jobs)
    if request.everything:
        _withdraw_leftovers(folder, {*runner.results, *runner.failures})
    manifest = gather(folder, settings)
    publish(MANIFEST, {"manifest.json": manifest.model_dump_json(indent=1).encode() + b"\n"})
    runner.run([gallery(folder, manifest)])
    return manifest


def _withdraw_leftovers(folder: Folder, current: set[str]) -> None:
    """Remove what the outline no longer has. An item that was asked for outside the outline stays."""
    kept = current | {LOGO, MANIFEST, GALLERY}
    for owner, line in folder.entries.items():
        if not line["chapter"]:
            kept |= {owner, *(f"{version} {line['id']}" for version in VERSIONS[line["kind"]])}
    for owner in set(folder.by_owner()) - kept:
        folder.withdraw(owner)
