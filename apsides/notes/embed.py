"""An image that a note asks for, and the reading of a note that finds them."""

import os
import unicodedata
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Literal

from course.errors import InputError
from course.messages import tr
from course.settings.file_names import on_disk
from course.settings.text_files import read_text

IMAGES = (".pdf", ".png", ".jpg", ".jpeg", ".svg", ".eps", ".webp", ".gif", ".bmp", ".tif", ".tiff", ".avif")
LARGEST_NOTE = 5_000_000  # bytes
_ROOT_FILES = ("conf.py", "_config.yml", "_toc.yml", "myst.yml", "_quarto.yml", "typst.toml", "main.typ")


@dataclass(frozen=True)
class Embed:
    """`name` is a path with forward slashes, or an address. Each style has its own way to find the file."""

    name: str
    style: Literal["link", "html", "wiki", "latex", "path"]
    folders: tuple[str, ...] = ()  # where the name starts from, if not from the note's folder


class Reading:
    """What is found in a note of `folder`, and in the files that it brings in."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder.resolve()
        self.embeds: list[Embed] = []
        self.held: list[str] = []  # the images that are stored in the note itself
        self.unread: dict[str, str] = {}  # what may hide an image, and why it was not read
        self._seen: set[tuple[Path, object]] = set()

    @cached_property
    def root(self) -> Path | None:
        """The top folder of the book or the site, where a path that begins with a slash starts."""
        for folder in (self.folder, *self.folder.parents):
            if any(os.path.isfile(folder / name) for name in _ROOT_FILES) or mkdocs_file(folder):  # noqa: PTH113
                return folder
        return None

    def follow(self, name: str, options: Iterable[Path], context: object = None) -> list[tuple[Path, str]]:
        """The first of `options` that exists, with its text; nothing if it was read in that `context`."""
        path = next((path.resolve() for path in map(on_disk, options) if os.path.isfile(path)), None)  # noqa: PTH113
        if path is None:
            self.unread[name] = tr("the note brings it in, but there is no such file")
        elif (path, context) not in self._seen:
            self._seen.add((path, context))
            try:
                return [(path, read_text(path, LARGEST_NOTE, composed=False))]
            except InputError as error:
                self.unread[name] = str(error)
        return []

    def include(self, name: str, folder: Path) -> list[tuple[Path, str]]:
        """A file that Sphinx brings in from the note's folder, or docutils from `folder`."""
        starts = [self.root or self.folder] if name.startswith("/") else [self.folder, folder]
        return self.follow(name, [start / name.lstrip("/") for start in starts] + [folder / name])


def mkdocs_file(pages: Path) -> Path | None:
    """The settings of the MkDocs site whose pages are in that folder."""
    return next(iter(pages.parent.glob("mkdocs.y*ml")), None)


def composed(name: str) -> str:
    return unicodedata.normalize("NFC", name)
