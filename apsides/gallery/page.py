"""`index.html`: every item by chapter, in one page that works from disk."""

import re
from collections.abc import Callable, Collection
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from apsides.build.manifest import ChapterEntry, Entry, Manifest
from apsides.gallery.snippets import snippets
from apsides.slides.look import render, stage_palette, words
from apsides.slides.order import course_title, filled, sections

_FORMATS = (".mp4", ".webm", ".gif", ".pdf", ".svg", ".png", ".srt", ".vtt", ".txt")
_DOCUMENTS = {
    "deck": "slides/course.pptx",
    "deck_pdf": "slides/course.pdf",
    "beamer": "slides/beamer/course.tex",
    "figures": "figures.pdf",
    "student": "figures-student.pdf",
    "proofs": "proofs.pdf",
    "proofs_student": "proofs-student.pdf",
    "exercises": "exercises.pdf",
    "answers": "exercises-answers.pdf",
}
_TIME = r"((?:\d+:)?\d\d:\d\d\.\d+)"
_CUE = re.compile(rf"^{_TIME} --> {_TIME}.*\n((?:.+\n?)+)", re.MULTILINE)


@dataclass(frozen=True)
class _Step:
    """A place in a video to jump to."""

    name: str
    start: float
    label: str
    files: list[str]


@dataclass(frozen=True)
class Awaited:
    """What the page of a running build promises, and where it looks for news."""

    items: Collection[str]  # such as "clip equal-areas"
    decks: Collection[str]  # chapters
    version: str
    news: str
    page: str


def write_gallery(manifest: Manifest, build: Path, target: Path) -> None:
    target.write_text(gallery(manifest, build), encoding="utf-8", newline="\n")


def gallery(manifest: Manifest, build: Path, awaited: Awaited | None = None) -> str:
    word = words(manifest, "gallery")
    kinds = ("figure", "clip", "lecture")
    counts = {kind: sum(bool(item.files) for item in manifest.of(kind)) for kind in kinds}
    counts["lab"] = len(manifest.labs)
    return render(
        "gallery.html",
        Path(__file__).parent / "templates",
        manifest=manifest,
        awaited=awaited,
        title=course_title(manifest),
        stage=stage_palette(manifest),
        sections=_sections(manifest),
        numbers={chapter.id: number for number, chapter in enumerate(manifest.chapters, 1)},
        counts=[word(f"count.{kind}{'s' * (n > 1)}", number=n) for kind, n in counts.items() if n],
        documents={
            word(f"document.{key}"): path for key, path in _DOCUMENTS.items() if path in manifest.documents
        },
        values=[path for path in manifest.documents if path.startswith("values.")],
        notebooks=[path for path in manifest.documents if path.startswith("notebooks/")],
        word=word,
        filled=filled,
        snippets=snippets,
        downloads=_downloads,
        suffix=lambda path: PurePosixPath(path).suffix[1:].upper(),
        steps=lambda item: _steps(item, word),
        cues=lambda item: _cues(item, build),
    )


def _sections(manifest: Manifest) -> list[tuple[ChapterEntry | None, list[Entry]]]:
    """Those of the decks, and those that hold only a lab."""
    held = {chapter.id if chapter else "": (chapter, items) for chapter, items in sections(manifest)}
    places = {chapter.id: chapter for chapter in manifest.chapters} | {"": None}
    with_lab = {lab.chapter for lab in manifest.labs}
    return [held.get(name, (each, [])) for name, each in places.items() if name in held or name in with_lab]


def _downloads(item: Entry, variant: str = "") -> list[str]:
    return [file for ending in _FORMATS if (file := item.file(variant + ending))]


def _steps(item: Entry, word: Callable[..., str]) -> list[_Step]:
    """A clip's beats, or a lecture's parts, whose narration is their title."""
    steps = []
    for number, beat in enumerate(item.beats, 1):
        stem = beat.file.removesuffix(".mp4")
        files = [stem + ending for ending in (".mp4", ".webm", ".gif") if stem + ending in item.files]
        steps.append(_Step(beat.name, beat.start, beat.narration or word("beat", number=number), files))
    return steps


def _cues(item: Entry, build: Path) -> list[tuple[float, float, str]]:
    """The subtitles, to go inside the page: a browser does not read a `<track>` file from disk."""
    file = item.file(".vtt")
    text = (build / file).read_text(encoding="utf-8") if file else ""
    return [(_seconds(start), _seconds(end), cue.strip()) for start, end, cue in _CUE.findall(text)]


def _seconds(time: str) -> float:
    return round(sum(float(part) * 60.0**place for place, part in enumerate(reversed(time.split(":")))), 3)
