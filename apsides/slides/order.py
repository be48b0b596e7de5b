"""The running order that the PPTX decks, the presenter and the Beamer deck all follow."""

import html
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Literal

from apsides.build.manifest import BeatEntry, ChapterEntry, Entry, LabEntry, Manifest, Text
from course.context import Choices, Context

# A clip comes after the figure that prepares it: one of those named here, else the one of its own id.
_AFTER = {
    "angular-momentum": "plane-motion",
    "equal-areas": "swept-area kepler-second-law",
    "runge-lenz": "hodograph",
    "ellipse-foci": "kepler-first-law",
    "geostationary": "geostationary-altitude",
    "hyperbolic-flyby": "meteorite-potential",
    "power-laws": "barrier-capture",
    "gauss-cavity": "lidenbrock-cavity",
    "two-body": "two-body-reduction",
    "tides": "tidal-magnitudes",
}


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
    step: str = ""  # "2/5" for a beat
    lab: LabEntry | None = None  # only a browser can show one

    @property
    def wide(self) -> bool:
        """Whether a figure is better shown with its caption below it than beside it."""
        return self.item is not None and self.item.size[0] > 1.6 * self.item.size[1]

    @property
    def notes(self) -> str:
        if self.lab:
            return self.lab.caption.plain
        return self.film.narration if self.film else self.item.caption.plain if self.item else ""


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
        chapter.id: ChapterEntry(id=chapter.id, title=filled(chapter.title, chapter.id))
        for chapter in manifest.chapters
    }
    return [(known.get(name), items) for name, items in groups.items() if items]


def running_order(
    manifest: Manifest, pictures: Collection[str], chapter: str | None = None, whole: Collection[str] = ()
) -> list[Slide]:
    """The slides of the course or of a chapter.

    A figure needs a file with one of the endings in `pictures`. The clips in `whole` take one slide each,
    and the others one slide a beat.
    """
    slides = [] if chapter else [Slide("title", "title", course_title(manifest))]
    if chapter:
        section = next((each for each in manifest.chapters if each.id == chapter), None)
        slides.append(Slide("title", "title", filled(section.title if section else Text(), chapter), section))
    for section, items in sections(manifest):
        if chapter and (section is None or section.id != chapter):
            continue
        body = [
            slide for item in _woven(items) for slide in _slides(item, section, pictures, item.id in whole)
        ]
        if body and section and not chapter:
            slides.append(Slide("chapter", f"chapter/{section.id}", section.title, section))
        slides += body
    return slides


def _woven(items: list[Entry]) -> Iterator[Entry]:
    """The figures in their order and the clips in theirs."""
    clips = [item for item in items if item.kind == "clip"]
    shown: set[str] = set()
    for figure in (item for item in items if item.kind == "figure"):
        yield figure
        shown.add(figure.id)
        while clips and shown.intersection(_AFTER.get(clips[0].id, clips[0].id).split()):
            yield clips.pop(0)
    yield from clips


def _slides(
    item: Entry, section: ChapterEntry | None, pictures: Collection[str], whole: bool
) -> Iterator[Slide]:
    heading, address = filled(item.heading, item.title), f"{item.kind}/{item.id}"
    if item.kind == "figure":
        if any(map(item.file, pictures)):
            yield Slide("figure", address, heading, section, item)
    elif whole or not item.beats:
        if video := film(item):
            yield Slide("clip", address, heading, section, item, video)
    else:
        for number, beat in enumerate(item.beats, 1):
            if video := film(item, beat):
                step = f"{number}/{len(item.beats)}"
                yield Slide("clip", f"{address}/{beat.name}", heading, section, item, video, step)
