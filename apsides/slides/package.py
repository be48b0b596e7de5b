"""A PowerPoint file: telling what kind a teacher's is, and writing ours."""

import io
import zipfile
from pathlib import Path
from typing import IO, Any

from pptx.opc.packuri import PackURI
from pptx.opc.serialized import PackageWriter
from pptx.presentation import Presentation

from apsides.slides.archive import PACKED, STAMP, Archive
from apsides.slides.parts import DAMAGED, Deck
from course.errors import InputError
from course.messages import later, tr

LARGEST_DECK = 2_000_000_000  # bytes, unpacked
LARGEST_MARKUP = 100_000_000  # of which XML, which grows tenfold in memory
MOST_PARTS = 60_000  # a plain ZIP file holds 65 535, ours included
_SAVE_AS = later(
    "Open it in PowerPoint or LibreOffice, save it as a PowerPoint presentation (.pptx), and try again."
)
_KINDS = {  # by the content type of the main part
    "presentationml.presentation.main+xml": (".pptx", later("a presentation")),
    "presentationml.slideshow.main+xml": (".ppsx", later("a slide show")),
    "presentationml.template.main+xml": (".potx", later("a template")),
    "presentation.macroenabled.main+xml": (".pptm", later("a presentation with macros")),
    "slideshow.macroenabled.main+xml": (".ppsm", later("a slide show with macros")),
    "template.macroenabled.main+xml": (".potm", later("a template with macros")),
}
_KEYNOTE = {"Index/Document.iwa", "Index.zip", "index.apxl"}
_NOT_DECKS = {"word/document.xml": later("a Word document"), "xl/workbook.xml": later("an Excel workbook")}


def open_deck(path: Path) -> Deck:
    """Read a teacher's deck, or say what the file is and what to do with it."""
    if path.suffix.lower() == ".key" and path.is_dir():
        raise _keynote(path)
    if not path.is_file():
        problem = tr("is a folder") if path.is_dir() else tr("does not exist")
        raise InputError(tr('"{path}" {problem}. Give the path of a .pptx file.', path=path, problem=problem))
    with path.open("rb") as stream:
        _refuse_other_formats(path, stream)
        try:
            with zipfile.ZipFile(stream) as archive:
                _refuse_other_archives(path, archive)
            stream.seek(0)
            deck = Deck(_transitional(path, Archive(stream.read())))
        except DAMAGED:
            raise _damaged(path) from None
    if not kind_of(deck)[0]:
        raise InputError(
            tr(
                '"{path}" is not a PowerPoint presentation, slide show or template. {remedy}',
                path=path,
                remedy=tr(_SAVE_AS),
            )
        )
    if deck.slides and not any(deck.slides):
        raise _damaged(path)
    return deck


def kind_of(deck: Deck) -> tuple[str, str]:
    """The ending that PowerPoint requires of this deck's file, and the kind in words."""
    declared = deck.content_type(deck.main.name).lower()
    return next((kind for mark, kind in _KINDS.items() if declared.endswith(mark)), ("", ""))


def _refuse_other_formats(path: Path, stream: IO[bytes]) -> None:
    head = stream.read(4096)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        ends = head + stream.read(1 << 20)
        stream.seek(max(path.stat().st_size - (1 << 20), 0))
        if "EncryptedPackage".encode("utf-16-le") in ends + stream.read():
            raise _encrypted(path)
        if path.suffix.lower() not in (".doc", ".xls"):
            raise InputError(
                tr(
                    '"{path}" is in the old format of PowerPoint 97–2003 (.ppt). {remedy}',
                    path=path,
                    remedy=tr(_SAVE_AS),
                )
            )
    if b"<office:document" in head and not head.startswith(b"PK"):
        raise InputError(
            tr('"{path}" is a flat OpenDocument file (.fodp). {remedy}', path=path, remedy=tr(_SAVE_AS))
        )
    if not head.startswith(b"PK"):
        what = (
            tr("empty")
            if not head
            else tr("a PDF")
            if head.startswith(b"%PDF")
            else tr("damaged or of another kind")
        )
        raise InputError(
            tr('"{path}" is not a PowerPoint deck: it is {what}. Give a .pptx file.', path=path, what=what)
        )


def _damaged(path: Path) -> InputError:
    return InputError(
        tr(
            '"{path}" is damaged, or was not copied to the end. Copy it again, or let PowerPoint or '
            "LibreOffice repair it and save it as a new .pptx file.",
            path=path,
        )
    )


def _keynote(path: Path) -> InputError:
    return InputError(
        tr('"{path}" is a Keynote file. Export it from Keynote as .pptx, and try again.', path=path)
    )


def _encrypted(path: Path) -> InputError:
    return InputError(
        tr('"{path}" is encrypted. Open it, save a .pptx copy with no password, and try again.', path=path)
    )


def _refuse_other_archives(path: Path, archive: zipfile.ZipFile) -> None:
    members, names = archive.infolist(), archive.namelist()
    markup = [member for member in members if member.filename.lower().endswith((".xml", ".rels"))]
    for counted, limit, what in ((members, LARGEST_DECK, ""), (markup, LARGEST_MARKUP, tr(" of XML"))):
        if (size := sum(member.file_size for member in counted)) > limit:
            raise InputError(
                tr(
                    '"{path}" is too large: it unpacks to {size} MB{what}, and the limit is {limit} MB. '
                    "Split it into smaller decks.",
                    path=path,
                    size=size // 10**6,
                    what=what,
                    limit=limit // 10**6,
                )
            )
    if len(members) > MOST_PARTS:
        raise InputError(
            tr(
                '"{path}" has more than {most_parts} parts. Split it into smaller decks.',
                path=path,
                most_parts=MOST_PARTS,
            )
        )
    if any(member.flag_bits & 1 for member in members):
        raise _encrypted(path)
    if "mimetype" in names and b"opendocument" in archive.read("mimetype"):
        raise InputError(
            tr(
                '"{path}" is an OpenDocument file (.odp), as LibreOffice saves them. {remedy}',
                path=path,
                remedy=tr(_SAVE_AS),
            )
        )
    if _KEYNOTE.intersection(names) or (path.suffix.lower() == ".key" and "_rels/.rels" not in names):
        raise _keynote(path)
    for name, what in _NOT_DECKS.items():
        if name in names:
            raise InputError(
                tr(
                    '"{path}" is not a PowerPoint deck: it is {what}. Give a .pptx file.',
                    path=path,
                    what=tr(what),
                )
            )


def _transitional(path: Path, archive: Archive) -> Archive:
    if b"purl.oclc.org/ooxml/officeDocument/relationships/officeDocument" in archive.read("_rels/.rels"):
        raise InputError(
            tr('"{path}" is in the "Strict Open XML" format. {remedy}', path=path, remedy=tr(_SAVE_AS))
        )
    return archive


class _Writer(PackageWriter):
    """Stores videos and pictures as they are, and dates every member alike."""

    def pack(self, stream: IO[bytes]) -> None:
        sink: Any = _Members(stream)
        with sink.archive:
            self._write_content_types_stream(sink)
            self._write_pkg_rels(sink)
            self._write_parts(sink)


class _Members:
    def __init__(self, stream: IO[bytes]) -> None:
        self.archive = zipfile.ZipFile(stream, "w")

    def write(self, name: PackURI, blob: bytes) -> None:
        method = zipfile.ZIP_STORED if name.lower().endswith(PACKED) else zipfile.ZIP_DEFLATED
        self.archive.writestr(zipfile.ZipInfo(name.membername, STAMP), blob, method)


def deck_bytes(deck: Presentation) -> bytes:
    """A deck that we generated, as a file."""
    package, stream = deck.part.package, io.BytesIO()
    _Writer(stream, package._rels, tuple(package.iter_parts())).pack(stream)
    return stream.getvalue()


def untouched(path: Path) -> bool:
    """Whether `path` is a deck that we wrote and that no program has saved since."""
    try:
        with zipfile.ZipFile(path) as archive:
            return {member.date_time for member in archive.infolist()} == {STAMP}
    except (FileNotFoundError, zipfile.BadZipFile):
        return False
