"""The running order that the PPTX decks, their PDFs, the presenter and the Beamer deck all follow."""

import html
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

from apsides.build.manifest import BeatEntry, ChapterEntry, Entry, LabEntry, Manifest, StepEntry, Text
from course.context import Choices, Context


@dataclass(frozen=True)
class Film:
    """A whole clip or one beat of it. Paths are relative to the build folder."""

    file: str
    first: str  # the picture that it opens on
    still: str  # the picture that stands for it where it cannot play
    seconds: float
    loop: bool
    narration: str
    marks: tuple[tuple[str, float], ...] = ()  # the name and start of each beat inside


@dataclass(frozen=True)
class Slide:
    kind: Literal["title", "chapter", "figure", "clip", "lab"]
    address: str  # such as "clip/equal-areas/question"
    heading: Text
    section: ChapterEntry | None = None
    item: Entry | None = None
    film: Film | None = None
    step: str = ""  # "2/5" for a beat, or for one of a figure's pages
    lab: LabEntry | None = None  # only a browser can show one
    layers: tuple[StepEntry, ...] = ()  # a figure after each click; the last is whole
    background: str = ""  # "#RRGGBB", of a figure or a film

    @property
    def clicks(self) -> list[str]:
        """The numbered names of the steps, if there are several."""
        return [f"{n}. {layer.name}" for n, layer in enumerate(self.layers, 1)] if self.layers[1:] else []

    @property
    def notes(self) -> str:
        if self.lab:
            return self.lab.caption.plain
        if self.film:
            return self.film.narration
        return "\n".join(filter(None, [self.item.caption.plain, *self.clicks])) if self.item else ""


def film(clip: Entry, beat: BeatEntry | None = None) -> Film | None:
    """The clip or one of its beats, or None if the build has no video of it."""
    poster = clip.file(".png") or ""
    if beat:
        first = beat.poster or poster
        if not (beat.file and first):
            return None
        return Film(beat.file, first, beat.still or first, beat.end - beat.start, beat.loop, beat.narration)
    video, first = clip.file(".mp4"), (clip.beats[0].poster if clip.beats else "") or poster
    if not (video and first):
        return None
    narration = "\n".join(beat.narration for beat in clip.beats if beat.narration)
    seconds = max((beat.end for beat in clip.beats), default=0.0)
    marks = tuple((beat.name, beat.start) for beat in clip.beats)
    return Film(video, first, poster or first, seconds, False, narration, marks)


def filled(text: Text, plain: str = "") -> Text:
    """`text` with the media that it lacks written from its plain form."""
    plain = text.plain or plain
    return Text(
        plain=plain, html=text.html or html.escape(plain), latex=text.latex or Context().latex.text(plain)
    )


def course_title(manifest: Manifest) -> Text:
    context = Context(choices=Choices(lang=manifest.lang))
    return filled(manifest.title, context.plain(context.words("common", "course")))


def sections(manifest: Manifest) -> list[tuple[ChapterEntry | None, list[Entry]]]:
    """The chapters that hold something, then under None the items that belong to none."""
    groups: dict[str | None, list[Entry]] = {chapter.id: [] for chapter in manifest.chapters}
    for item in manifest.items:
        groups.setdefault(item.chapter if item.chapter in groups else None, []).append(item)
    known: dict[str | None, ChapterEntry] = {
        chapter.id: chapter.model_copy(update={"title": filled(chapter.title, chapter.id)})
        for chapter in manifest.chapters
    }
    return [(known.get(name), items) for name, items in groups.items() if items]


def running_order(manifest: Manifest, chapter: str | None = None, whole: Collection[str] = ()) -> list[Slide]:
    """The slides of the course or of a chapter.

    The clips in `whole` take one slide each, and the others one slide a beat.
    """
    slides = [] if chapter else [Slide("title", "title", course_title(manifest))]
    if chapter:
        section = next((each for each in manifest.chapters if each.id == chapter), None)
        slides.append(Slide("title", "title", filled(section.title if section else Text(), chapter), section))
    for section, items in sections(manifest):
        if chapter and (section is None or section.id != chapter):
            continue
        body = [slide for item in _taught(items, section) for slide in _slides(item, section, whole)]
        if body and section and not chapter:
            slides.append(Slide("chapter", f"chapter/{section.id}", section.title, section))
        slides += body
    return slides


def _taught(items: list[Entry], section: ChapterEntry | None) -> list[Entry]:
    ranks = {name: rank for rank, name in enumerate(section.order if section else ())}
    shown = (item for item in items if item.kind != "lecture")
    return sorted(shown, key=lambda item: ranks.get(f"{item.kind}/{item.id}", len(ranks)))


def _slides(item: Entry, section: ChapterEntry | None, whole: Collection[str]) -> Iterator[Slide]:
    heading, address = filled(item.heading, item.title), f"{item.kind}/{item.id}"
    slide = Slide("clip", address, heading, section, item, background=item.background)
    if item.kind == "figure":
        yield from _pages(replace(slide, kind="figure"), item)
    elif item.id in whole or not item.beats:
        if video := film(item):
            yield replace(slide, film=video)
    else:
        for number, beat in enumerate(item.beats, 1):
            if video := film(item, beat):
                step = f"{number}/{len(item.beats)}"
                yield replace(slide, address=f"{address}/{beat.name}", film=video, step=step)


def _pages(slide: Slide, figure: Entry) -> Iterator[Slide]:
    """A figure that has not been drawn for the decks is shown as it is on paper."""
    for number, page in enumerate(figure.slides, 1):
        yield replace(
            slide,
            address=slide.address + (f"/{number}" if number > 1 else ""),
            step=f"{number}/{len(figure.slides)}" if figure.slides[1:] else "",
            layers=tuple(page.steps),
            background=page.background,
        )
    if not figure.slides and (picture := figure.file(".png")):
        yield replace(slide, layers=(StepEntry(name=figure.title, png=picture),))
