"""A build from start to end: check the input, make the items, then what is written from them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from apsides.actions.speaking import Speaking
from apsides.actions.symbols import clash_warnings
from apsides.build.cache import Cache, size_limit
from apsides.build.entries import GALLERY, LOGO, MANIFEST, VERSIONS, gather, manifest_file
from apsides.build.folder import STATE, Folder, InTheWayError, opened
from apsides.build.job import Job
from apsides.build.manifest import Manifest
from apsides.build.pool import Pool
from apsides.build.runner import Runner, Watcher
from apsides.build.sources import Sources
from apsides.build.vetting import vetted
from apsides.build.worker import cause
from apsides.clips import jobs as clip_jobs
from apsides.figures import jobs as figure_jobs
from apsides.gallery.filling import Filling
from apsides.gallery.jobs import gallery
from apsides.labs.jobs import lab, notebooks
from apsides.lectures import jobs as lecture_jobs
from apsides.lectures.programme import summary
from apsides.printed.jobs import booklet, proofs, values
from apsides.slides.jobs import chapter_deck, course_slides
from apsides.speech.choice import kokoro_folder
from apsides.video.quality import QUALITIES
from course.labs import labs_of
from course.outline import MAIN_CLIPS, Chapter, Item
from course.settings import Settings

FIGURE_FORMATS = ("pdf", "svg", "png")
MEMO = f"{STATE}/memo.json"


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
    stills: Sequence[str] = ()  # beats of `clips`, whose last frames are then all that is made
    steps: bool = False
    versions: Sequence[str] = ()  # of single figures, by their jobs' names, such as "steps polar-basis"
    projected: bool = False
    labs: Sequence[str] = ()  # besides those of `decks`
    notebooks: bool = False
    proofs: bool = False  # on paper, with the exercises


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
    *,
    pool: Pool | None = None,
    sources: Sources | None = None,
) -> Outcome:
    """Bad input raises `InputError`, and does so before anything in `out` changes.

    Who builds again and again gives one `pool` that lasts, and new `sources` to ask when it is `outdated`.
    """
    limit, sources = size_limit(), sources or Sources(out / MEMO)
    with pool or Pool(jobs) as pool:
        request = _vetted(request, settings, sources, pool)
        films = {job.name: job for job in _films(request, settings, watcher)}
        with opened(out, watcher.say) as folder:
            cache = Cache(out / STATE / "cache")
            runner = Runner(folder, cache, sources, pool, watcher, force)
            runner.wanted = lambda name: _wanted(name, request, folder)
            runner.pace.weight = _weight(settings.quality)
            speaking = Speaking(runner, folder, watcher.say, kokoro_folder(request.voice, settings.voice))
            try:
                with Filling(folder, settings, runner, watcher.say, [each.id for each in request.decks]):
                    logos = {f"slides/logo{suffix}": data for suffix, data in settings.logo_files.items()}
                    _write(LOGO, logos, folder, runner)
                    _queue(request, settings, films, folder, runner)
                    speaking.run(films.values())
                    for warning in (
                        *figure_jobs.crowding(runner.results),
                        *clip_jobs.crowding(runner.results),
                    ):
                        watcher.say(warning)
                    manifest = _finish(request, settings, folder, runner)
            finally:
                sources.save()
            cache.prune(limit, folder.sources())
    for warning in clash_warnings(runner.done.values()):
        watcher.say(warning)
    return Outcome(manifest, runner.made, runner.restored, _told(runner.failures))


def _told(failures: Mapping[str, str]) -> dict[str, str]:
    """To a teacher, a film that fails is a clip that fails."""
    return {
        re.sub(r"^film ", "clip ", name): reason
        for name, reason in failures.items()
        if not (name.startswith("clip ") and name.replace("clip", "film", 1) in failures)
    }


def _vetted(request: Request, settings: Settings, sources: Sources, pool: Pool) -> Request:
    """The request with the `--set` values in its items, and with the items that its chapters need."""
    figures = [*request.figures, *(item for chapter in request.decks for item in chapter.figures)]
    clips = [
        *request.clips,
        *(item for chapter in (*request.decks, *request.lectures) for item in chapter.clips),
    ]
    shown = [item for chapter in request.lectures for item in chapter.figures]
    if request.steps or request.versions or request.projected:
        figure_jobs.vet_names(settings, figures)
    items = vetted(settings, [*figures, *clips, *shown], request.parameters, sources, pool)

    def checked(listed: Sequence[Item]) -> tuple[Item, ...]:
        return tuple({item.id: items[item.kind, item.id] for item in listed}.values())

    lectures = [
        replace(each, figures=checked(each.figures), clips=checked(each.clips)) for each in request.lectures
    ]
    return replace(request, figures=checked(figures), clips=checked(clips), lectures=lectures)


def _queue(
    request: Request, settings: Settings, films: Mapping[str, Job], folder: Folder, runner: Runner
) -> None:
    """The order of work: the figures, the main clips, each chapter whole, then what spans the course."""
    figures = {job.name: job for job in (figure_jobs.figure(settings, item) for item in request.figures)}
    taught = {item.id for chapter in request.decks for item in chapter.figures}
    slides = [figure_jobs.slide(settings, item) for item in request.figures if item.id in taught]
    items = figures | dict(films) | {job.name: job for job in slides}
    decks = [chapter.id for chapter in request.decks]
    labs = [lab(settings, name) for name in dict.fromkeys([*request.labs, *labs_of(request.decks)])]
    manifests: dict[int, Manifest] = {}

    def named(*names: str) -> list[Job]:
        return [items[name] for name in names if name in items]

    def so_far() -> Manifest:
        """Gathered anew only if a job has ended since, which spares an idle build."""
        if (count := len(runner.results) + len(runner.failures)) not in manifests:
            manifests[count] = gather(folder, settings)
        return manifests[count]

    def booklets() -> Iterator[Job]:
        for for_students in (False, True) if request.booklet else ():
            yield from booklet(folder, so_far(), settings, for_students)

    def deck(chapter: str) -> Iterator[Job]:
        return chapter_deck(folder, so_far(), chapter)

    runner.queue(figures.values())
    runner.queue([*figures.values(), *_sheets(request, settings, folder)], booklets)
    if request.proofs:
        summaries = {chapter.id: summary(settings, chapter) for chapter in settings.complete}
        runner.queue(proofs(settings, summaries, request.student or "proofs-student" in folder.by_owner()))
    runner.queue(labs + [notebooks(settings)] * request.notebooks)
    runner.queue(named(*(f"clip {name}" for name in MAIN_CLIPS)))
    for chapter in settings.chapters:
        shown = named(*(f"{item.kind} {item.id}" for item in (*chapter.figures, *chapter.clips)))
        shown += named(*(f"slide {item.id}" for item in chapter.figures))
        runner.queue(shown, partial(deck, chapter.id) if chapter.id in decks else None, cost=1)
        runner.queue(named(f"lecture {chapter.id}", f"script {chapter.id}"))
    runner.queue(films.values())
    if decks:
        whole = len(decks) == len(settings.chapters)
        shown = named(*figures, *(f"clip {item.id}" for item in request.clips))
        runner.queue(
            [*shown, *slides, *labs], lambda: course_slides(folder, so_far(), whole), cost=len(decks)
        )
    runner.queue(_conversions(request, films, folder))


def _weight(quality: str) -> float:
    """The time of filming over its cost, where a figure counts 1. All but a little goes with the pixels."""
    chosen, usual = (each.width * each.height * each.fps for each in (QUALITIES[quality], QUALITIES["hd"]))
    return 1.1 + 3.5 * chosen / usual


def _sheets(request: Request, settings: Settings, folder: Folder) -> Iterator[Job]:
    """The figures' other versions, which are kept up to date once they are there, and the worked values."""
    present = {*folder.by_owner(), *request.versions}
    for item in request.figures:
        for version, asked, job in (
            ("student", request.student, figure_jobs.student),
            ("steps", request.steps, figure_jobs.steps),
            ("projected", request.projected, figure_jobs.projected),
            ("projected-steps", request.projected and request.steps, figure_jobs.projected_steps),
        ):
            if asked or f"{version} {item.id}" in present:
                yield job(settings, item)
    if request.values:
        yield values(settings)


def _films(request: Request, settings: Settings, watcher: Watcher) -> Iterator[Job]:
    if not (request.clips or request.lectures):
        return
    if request.stills:
        yield from (
            clip_jobs.still(settings, item, beat) for item in request.clips for beat in request.stills
        )
        return
    for warning in lecture_jobs.vet(settings, request.voice):
        watcher.say(warning)
    yield from (clip_jobs.clip(settings, item, request.voice) for item in request.clips)
    yield from (lecture_jobs.lecture(settings, chapter, request.voice) for chapter in request.lectures)
    if request.lectures:
        yield from lecture_jobs.extras(settings, request.lectures, request.voice)


def _conversions(request: Request, films: Mapping[str, Job], folder: Folder) -> Iterator[Job]:
    """Like a student version, a GIF or WebM that is in the folder is kept up to date unasked."""
    present = folder.by_owner()
    for job in films.values():
        kind, _, name = job.name.partition(" ")
        for suffix in VERSIONS["clip"] if kind == "clip" else ():
            if suffix in request.formats or f"{suffix} {name}" in present:
                yield clip_jobs.converted(job, suffix)


def _wanted(name: str, request: Request, folder: Folder) -> bool:
    chosen = tuple(f".{suffix}" for suffix in request.formats if suffix in FIGURE_FORMATS)
    return not (chosen and name.startswith("figures/")) or name.endswith(chosen) or name in folder


def _finish(request: Request, settings: Settings, folder: Folder, runner: Runner) -> Manifest:
    """Write the manifest and the gallery of all that the folder now holds."""
    if request.everything:
        _withdraw_leftovers(folder, {*runner.results, *runner.failures})
    manifest = gather(folder, settings)
    if not request.stills:
        _write(MANIFEST, manifest_file(manifest), folder, runner)
        runner.run([gallery(folder, manifest)])
    return manifest


def _write(owner: str, files: Mapping[str, bytes], folder: Folder, runner: Runner) -> None:
    try:
        folder.write(owner, files, runner.force)
    except (OSError, InTheWayError) as error:
        runner.failures[owner] = cause(error) if isinstance(error, OSError) else str(error)


def _withdraw_leftovers(folder: Folder, current: set[str]) -> None:
    """Remove what the outline no longer has. An item that was asked for outside the outline stays."""
    kept = current | {LOGO, MANIFEST, GALLERY}
    for owner, line in folder.entries.items():
        if not line["chapter"] and owner.partition(" ")[0] in VERSIONS:
            kept |= {owner, *(f"{version} {line['id']}" for version in VERSIONS[line["kind"]])}
    for owner in set(folder.by_owner()) - kept:
        folder.withdraw(owner)
