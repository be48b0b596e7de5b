"""Where a note looks for each of its images, and where we may write."""

import json
import os
import re
from functools import cached_property
from pathlib import Path, PurePosixPath

from apsides.notes.embed import IMAGES, Embed, composed, mkdocs_file
from course.errors import InputError
from course.settings.file_names import on_disk
from course.settings.text_files import read_text

_ANY_ENDING = (".png", ".svg", ".pdf", ".jpg", ".jpeg", ".gif", ".webp")


class Places:
    """Images are written within the note's folder, or within `out` if it is given."""

    def __init__(self, note: Path, out: Path | None = None, root: Path | None = None) -> None:
        self.root = root  # of the book or the site
        self.note, self.folder, self.out = note, note.parent.resolve(), out and on_disk(out).resolve()
        around = (self.folder, *self.folder.parents)
        self.vault = next((each for each in around if (each / ".obsidian").is_dir()), None)

    def allows(self, path: Path) -> bool:
        return path.is_relative_to(self.out or self.folder)

    def find(self, embed: Embed) -> Path:
        """The file that the note shows now, or else the best place for a new one."""
        options = [_real(path) for path in self._options(embed)]
        present = [path for path in options if os.path.lexists(path)]
        best = next((path for path in present[:1] or options if self.allows(path)), None)
        if best or not self.out:
            return best or (present or options)[0]
        # `out` is somewhere else: it stands for the note's folder.
        inside = [path for path in present + options if path.is_relative_to(self.folder)]
        return _real(self.out / (inside[0].relative_to(self.folder) if inside else options[0].name))

    def _options(self, embed: Embed) -> list[Path]:
        """Every path under which the note would find the image, the best first."""
        name = embed.name
        if embed.style == "latex":
            endings = ("",) if name.lower().endswith(IMAGES) else (".pdf", ".png", ".jpg", ".jpeg", ".eps")
            folders = [each for each in (*embed.folders, "") if "\\" not in each]
            return [self.folder / each / (name + ending) for ending in endings for each in folders]
        if embed.style == "path" or embed.folders or not self.vault:
            path = self._plain(embed)
            # Sphinx takes whichever format exists. A PNG serves both its pages and its PDF.
            return [path.with_suffix(each) for each in _ANY_ENDING] if path.suffix == ".*" else [path]
        name = composed(name)  # as Obsidian does
        if name.startswith(("./", "../", "/")):
            return [self.vault / name.lstrip("/") if name.startswith("/") else self.folder / name]
        # Obsidian finds a name anywhere in its vault, so a new file may always go beside the note.
        beside = self.folder / name
        usual = self.vault / name if "/" in name else self._attachments / name
        ending = "/" + _folded(name)
        known = [path for path in self._files if _folded(path.as_posix()).endswith(ending)]
        known.sort(key=lambda path: (path != beside, not self.allows(path), len(path.parts), path))
        return known + ([usual, beside] if embed.style == "wiki" else [beside])

    def _plain(self, embed: Embed) -> Path:
        name, path = embed.name, self.folder.joinpath(*embed.folders[:1], embed.name)
        if (
            self.root
            and name.startswith("/")
            and not (path.is_relative_to(self.root) or os.path.lexists(path))
        ):
            return self.root / name.lstrip("/")
        if embed.style == "html" and name.startswith("../") and self._served_as_folder:
            return self.folder / name.removeprefix("../")
        return path

    @cached_property
    def _served_as_folder(self) -> bool:
        """MkDocs serves a.md as a/index.html, and leaves the addresses in raw HTML as they are."""
        settings = mkdocs_file(self.root) if self.root else None
        if not settings or self.note.suffix != ".md" or self.note.stem in ("index", "README"):
            return False
        return not re.search(r"(?im)^use_directory_urls: *(false|no)", read_text(settings))

    @cached_property
    def _attachments(self) -> Path:
        """The vault's "default location for new attachments"."""
        assert self.vault
        try:
            chosen = str(json.loads(read_text(self.vault / ".obsidian/app.json"))["attachmentFolderPath"])
        except (InputError, ValueError, KeyError, TypeError):
            return self.folder
        return self.folder / chosen if chosen.split("/")[0] == "." else self.vault / chosen.strip("/")

    @cached_property
    def _files(self) -> list[Path]:
        assert self.vault
        found = []
        for folder, children, names in os.walk(self.vault):
            children[:] = [child for child in children if not child.startswith(".")]
            found += [Path(folder, name) for name in names if PurePosixPath(name).suffix.lower() in IMAGES]
        return found


def _real(path: Path) -> Path:
    """The path once links to folders are followed. A link to a file is itself the file to replace."""
    return on_disk(Path(os.path.realpath(on_disk(path.parent))) / path.name)


def _folded(name: str) -> str:
    return composed(name).lower()
