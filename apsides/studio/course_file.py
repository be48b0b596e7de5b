"""`course.toml`, which a text editor or another tab may be changing too. Nothing of theirs is overwritten."""

import codecs
import os
import re
import stat
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path
from typing import Any, NamedTuple
from uuid import uuid4

from apsides.build.files import HeldError, digest, insist, stamp
from apsides.studio.editing import Change, applied, leaves, rewritten, value_at
from course.errors import InputError
from course.messages import tr
from course.settings import Settings
from course.settings.file_names import on_disk
from course.settings.model import LARGEST_FILE, read_settings
from course.settings.syntax import parse
from course.settings.table import Table, folded
from course.settings.text_files import read_text

_MOST_STEPS = 200  # that can be undone
_MARKS = {codecs.BOM_UTF8: "utf-8", codecs.BOM_UTF16_LE: "utf-16-le", codecs.BOM_UTF16_BE: "utf-16-be"}


class ConflictError(InputError):
    def __init__(self) -> None:
        super().__init__(tr("This was changed meanwhile, in course.toml or in another tab."))


@dataclass(frozen=True)
class Version:
    """The file at one moment. If it has an `error`, its `settings` are the last that had none."""

    content: bytes | None  # None if there is no file yet
    text: str
    values: Mapping[str, Any]
    settings: Settings
    error: str = ""
    legible: bool = True  # whether it is TOML at least, so that an edit may mend it

    @property
    def revision(self) -> str:
        return digest(self.content or b"")[:16]


class Step(NamedTuple):
    """An edit that is ready to be saved, or that was."""

    before: Version
    after: Version
    changes: Sequence[Change]


class CourseFile:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.done: list[Step] = []
        self.undone: list[Step] = []
        self._last = Version(None, "", {}, read_settings(Table({}, path), present=False))
        self._mark: object = None

    def read(self) -> Version:
        """The file as it is now. While there is none, it is the one that `apsides init` would write."""
        last = self._last
        try:
            content = self._content()
        except OSError:
            content = b""  # reading its text will say why
        else:
            if content == last.content and self._mark == self.stamps(last) and not last.error:
                return last
        text, values = "", None
        try:
            text = _starter() if content is None else read_text(self.path, LARGEST_FILE, composed=False)
            values = self._values(text)
            self._last = Version(content, text, values, read_settings(Table(values, self.path, text)))
            self._mark = self.stamps(self._last)
        except InputError as error:
            self._last = Version(
                content, text, values or last.values, last.settings, str(error), values is not None
            )
        return self._last

    def stamps(self, version: Version) -> list[object]:
        """What changes when a file that the settings name is saved."""
        names = [str(value) for path, value in leaves(version.values) if folded(path[-1]) in ("file", "logo")]
        return [
            stamp(on_disk(self.path.parent / name.replace("\\", "/"))) for name in names if "\0" not in name
        ]

    def tried(self, changes: Sequence[Change], logo: bool = False) -> Settings:
        """The settings as these changes would make them. Reading the `logo` takes time."""
        version = self.read()
        if not changes:
            return version.settings
        values = applied(version.values, [*changes, *([] if logo else [Change(("logo",), None)])])
        return read_settings(Table(values, self.path))

    def prepare(self, before: Version, changes: Sequence[Change]) -> Step:
        """Refuses changes that leave settings which cannot be read."""
        if not before.legible:
            raise InputError(tr("Mend course.toml first, in a text editor."))
        text = rewritten(before.text, changes)
        content, values = _encoded(text, before.content or b""), self._values(text)
        if len(content) > LARGEST_FILE:
            raise InputError(tr("course.toml would be larger than its limit of 1 MB."))
        return Step(
            before, Version(content, text, values, read_settings(Table(values, self.path, text))), changes
        )

    def save(self, step: Step) -> None:
        if step.after.text != step.before.text:
            self._replace(step.before.content, step.after.content)
            self.done, self.undone = [*self.done[-_MOST_STEPS:], step], []

    def undo(self) -> Sequence[Change]:
        return self._reverse(self.done, self.undone)

    def redo(self) -> Sequence[Change]:
        return self._reverse(self.undone, self.done)

    def brief(self, message: str) -> str:
        """A message without its place in the file, to stand beside its field."""
        return re.sub(rf"^{re.escape(str(self.path))}[^:]*:\s+", "", message)

    def _reverse(self, source: list[Step], target: list[Step]) -> Sequence[Change]:
        """Go back to the very bytes; or, after an edit from outside, to the values that it left alone."""
        if not source:
            return []
        last, present = source[-1], self.read()
        back = [Change(path, value_at(last.before.values, path)) for path, _ in reversed(last.changes)]
        if present.content == last.after.content:
            step = Step(present, last.before, back)
        elif all(value_at(present.values, path) == value_at(last.after.values, path) for path, _ in back):
            step = self.prepare(present, back)
        else:
            source.pop()
            raise ConflictError
        self._replace(present.content, step.after.content)
        source.pop()
        target.append(step)
        return back

    def _values(self, text: str) -> dict[str, Any]:
        return parse(unicodedata.normalize("NFC", text), str(self.path))

    def _content(self) -> bytes | None:
        with suppress(FileNotFoundError), self.path.open("rb") as file:
            return file.read(LARGEST_FILE + 1)
        return None

    def _replace(self, expected: bytes | None, content: bytes | None) -> None:
        """The new file is whole and on the disk before the last look at the old one."""
        target = self.path.resolve()
        if expected is not None and target.exists() and not target.stat().st_mode & stat.S_IWUSR:
            raise HeldError(target)
        partial = target.with_name(f".{uuid4().hex[:8]}.apsides")

        def swap() -> None:
            if self._content() != expected:
                raise ConflictError
            if content is None:
                target.unlink()
            else:
                partial.replace(target)

        try:
            with partial.open("xb") as file:
                file.write(content or b"")
                file.flush()
                os.fsync(file.fileno())
            with suppress(OSError):
                partial.chmod(target.stat().st_mode)
            insist(swap, target)
        finally:
            partial.unlink(missing_ok=True)


def _starter() -> str:
    return files("course.settings").joinpath(tr("starter.toml")).read_text(encoding="utf-8")


def _encoded(text: str, former: bytes) -> bytes:
    """With the mark and the line ends that the file had. Windows-1252 becomes UTF-8, which has φ."""
    mark = next((mark for mark in _MARKS if former.startswith(mark)), b"")
    windows = b"\r\n" in former.replace(b"\0", b"")
    return mark + (text.replace("\n", "\r\n") if windows else text).encode(_MARKS.get(mark, "utf-8"))
