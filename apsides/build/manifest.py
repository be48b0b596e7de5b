"""`manifest.json`: what a build made. The gallery and the decks are written from it alone.

Paths are relative to the build folder, with forward slashes. Times are in seconds.
"""

from typing import Literal

from pydantic import BaseModel


class Text(BaseModel):
    """One text, written for each medium."""

    plain: str = ""
    html: str = ""
    latex: str = ""
    typst: str = ""


class BeatEntry(BaseModel):
    name: str
    start: float
    end: float
    file: str
    poster: str = ""  # its first frame
    still: str = ""  # its last frame
    loop: bool = False
    narration: str = ""


class StepEntry(BaseModel):
    """A figure up to one of its steps."""

    name: str
    png: str
    pdf: str = ""


class SlideEntry(BaseModel):
    """One 16:9 page of a figure, as the decks show it."""

    background: str
    steps: list[StepEntry]


class Entry(BaseModel):
    kind: Literal["figure", "clip", "lecture"]
    id: str
    title: str
    files: list[str]
    beats: list[BeatEntry] = []
    chapter: str = ""
    heading: Text = Text()  # the title again, for each medium
    caption: Text = Text()
    alt: str = ""
    size: tuple[float, float] = (0, 0)  # cm for a figure, pixels for a video
    background: str = ""  # "#RRGGBB"
    task: Text = Text()  # of a figure's student version
    steps: list[Text] = []  # the names of a figure's steps
    slides: list[SlideEntry] = []  # of a figure, once a deck has been made with it
    proof: bool = False

    def file(self, suffix: str) -> str | None:
        """The item's main file with that ending, such as ".png"."""
        return next((path for path in self.files if path.endswith(f"/{self.id}{suffix}")), None)


class ChapterEntry(BaseModel):
    id: str
    title: Text
    order: list[str] = []  # its items as they are taught, such as "figure/polar-basis"


class LabEntry(BaseModel):
    id: str  # that of the clip which it follows
    file: str
    chapter: str = ""
    heading: Text = Text()
    caption: Text = Text()


class Manifest(BaseModel):
    format: Literal[1] = 1
    lang: Literal["fr", "en"] = "fr"
    title: Text = Text()
    author: Text = Text()
    logo: str | None = None
    chapters: list[ChapterEntry] = []
    items: list[Entry] = []
    labs: list[LabEntry] = []
    documents: list[str] = []  # the other files: booklets, decks, worked values

    def of(self, kind: str, chapter: str | None = None) -> list[Entry]:
        """The items of one kind in teaching order, for the course or for one chapter."""
        return [item for item in self.items if item.kind == kind and chapter in (None, item.chapter)]
