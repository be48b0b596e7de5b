"""What to do about each image of a note."""

import os
import re
from dataclasses import dataclass
from difflib import get_close_matches
from pathlib import Path

from apsides.build.loose_files import is_foreign
from apsides.notes.embed import IMAGES, Embed, composed
from apsides.notes.formats import can_write
from apsides.notes.kinds import read_note
from apsides.notes.places import Places
from course.messages import tr
from course.outline import Item
from course.settings import Settings
from course.settings.aliases import alias
from course.settings.file_names import on_disk


@dataclass(frozen=True)
class Supply:
    """A figure to write."""

    item: Item
    target: Path


@dataclass(frozen=True)
class Skip:
    """An image that is not written. One that is `present` shows in the note all the same."""

    name: str
    reason: str
    present: bool = False


@dataclass(frozen=True)
class Unread(Skip):
    """A file or a command that may hide an image."""


def embeds(note: Path) -> list[Embed]:
    """The images of a note, each once, in order."""
    return list(dict.fromkeys(read_note(note).embeds))


def plan(note: Path, settings: Settings, out: Path | None = None, force: bool = False) -> list[Supply | Skip]:
    """One step for each image. Nothing is written."""
    note = on_disk(note)
    reading = read_note(note)
    places, figures = Places(note, out, reading.root), settings.items("figure")
    names = figures | {name: figures[figure] for name, figure in settings.aliases.items()}
    steps: dict[Path | str, Supply | Skip] = {}
    for embed in dict.fromkeys(reading.embeds):
        step = _step(embed, names, places, force)
        steps.setdefault(step.target if isinstance(step, Supply) else step.name, step)
    held = [
        Skip(name, tr("it is stored in the note itself"), present=True)
        for name in dict.fromkeys(reading.held)
    ]
    return [*steps.values(), *held, *(Unread(name, reason) for name, reason in reading.unread.items())]


def _step(embed: Embed, names: dict[str, Item], places: Places, force: bool) -> Supply | Skip:
    name = embed.name
    if re.match(r"(?i)https?:|//", name):
        return Skip(name, tr("it is on the web"), present=True)
    if re.match(r"[A-Za-z][A-Za-z+.-]*:", name):
        return Skip(name, tr("its address is absolute; give its path from the note's folder"))
    if embed.style == "latex" and re.search(r"[\\#]", name):
        return Skip(name, tr("its name holds a macro; write the name in full"))
    if not _is_file_name(name):
        return Skip(repr(name[:60]), tr("no file can have that name on this system"))
    target, key = places.find(embed), alias(composed(name).removesuffix(".*"))
    item = names.get(key) or names.get(re.sub("[_ ]", "-", key))
    if item is None:
        if target.is_file():
            return Skip(name, tr("it is your own"), present=True)
        close = [each for each in get_close_matches(key, names, cutoff=0.8) if not each[-1].isdigit()]
        return Skip(
            name,
            tr("no figure has that name") + (tr(' (did you mean "{word}"?)', word=close[0]) if close else ""),
        )
    if target.suffix.lower() not in IMAGES or not can_write(target.suffix):
        return Skip(name, tr("its format is unknown; end the name in .png, .svg or .pdf"))
    if target.is_dir() or any(parent.is_file() for parent in target.parents):
        return Skip(name, tr("{target} cannot be a file: a folder or a file is in the way", target=target))
    if not places.allows(target):
        reason = tr(
            'it belongs outside the note\'s folder; to allow that, add --out "{parent}"', parent=target.parent
        )
        return Skip(name, reason, present=target.is_file())
    if is_foreign(target) and not force:
        return Skip(name, tr("a file that we did not make is there; --force replaces it"), present=True)
    return Supply(item, target)


def _is_file_name(name: str) -> bool:
    try:
        path = os.fsencode(name)
    except UnicodeEncodeError:
        return False
    return 0 < len(path) < 1000 and min(path) >= 32 and all(len(part) < 230 for part in path.split(b"/"))
