"""A PPTX file as a package: reading a teacher's, and writing ours."""

import io
import zipfile
import zlib
from pathlib import Path
from typing import IO, Any

import pptx
from lxml import etree
from pptx.opc.packuri import PackURI
from pptx.opc.serialized import PackageWriter
from pptx.presentation import Presentation

from course.errors import InputError

LARGEST_DECK = 2_000_000_000  # bytes, unpacked
LARGEST_MARKUP = 100_000_000  # of which XML, which grows tenfold in memory
_STAMP = (2000, 1, 1, 12, 0, 0)  # the date of every member, so that equal decks are equal files
_SAVE_AS = (
    "Open it in PowerPoint or LibreOffice, save it as a PowerPoint presentation (.pptx), and try again."
)
_MAIN_TYPES = {
    b"slideshow.main": "a PowerPoint show (.ppsx)",
    b"presentationml.template.main": "a PowerPoint template (.potx)",
    b"macroEnabled.main": "a file with macros (.pptm)",
}
_NOT_DECKS = {"word/document.xml": "a Word document", "xl/workbook.xml": "an Excel workbook"}


def open_deck(path: Path) -> Presentation:
    """Read a teacher's deck, or say what the file is and what to do with it."""
    if not path.is_file():
        problem = "is a folder" if path.is_dir() else "does not exist"
        raise InputError(f'"{path}" {problem}. Give the path of a .pptx file.')
    with path.open("rb") as stream:
        _refuse_other_formats(path, stream)
        try:
            with zipfile.ZipFile(stream) as archive:
                _refuse_other_archives(path, archive)
            deck = pptx.Presentation(stream)
            for slide in deck.slides:
                _ = slide.slide_layout.slide_master, slide.shapes
        except (
            zipfile.BadZipFile,
            zlib.error,
            etree.XMLSyntaxError,
            AttributeError,
            EOFError,
            LookupError,
            NotImplementedError,
            OSError,
            ValueError,
            pptx.exc.PythonPptxError,
        ):
            raise InputError(
                f'"{path}" is damaged, or was not copied to the end. Copy it again, or let PowerPoint or '
                "LibreOffice repair it and save it as a new .pptx file."
            ) from None
    return deck


def _refuse_other_formats(path: Path, stream: IO[bytes]) -> None:
    head = stream.read(8)
    if head.startswith(b"\xd0\xcf\x11\xe0"):
        ends = stream.read(1 << 20)
        stream.seek(max(path.stat().st_size - (1 << 20), 0))
        if "EncryptedPackage".encode("utf-16-le") in ends + stream.read():
            raise _encrypted(path)
        raise InputError(f'"{path}" is in the old format of PowerPoint 97–2003 (.ppt). {_SAVE_AS}')
    if not head.startswith(b"PK"):
        what = "empty" if not head else "a PDF" if head.startswith(b"%PDF") else "damaged or of another kind"
        raise InputError(f'"{path}" is not a PowerPoint deck: it is {what}. Give a .pptx file.')


def _encrypted(path: Path) -> InputError:
    return InputError(f'"{path}" is encrypted. Open it, save a .pptx copy with no password, and try again.')


def _refuse_other_archives(path: Path, archive: zipfile.ZipFile) -> None:
    members, names = archive.infolist(), archive.namelist()
    markup = [member for member in members if member.filename.endswith((".xml", ".rels"))]
    for counted, limit, what in ((members, LARGEST_DECK, ""), (markup, LARGEST_MARKUP, " of XML")):
        if (size := sum(member.file_size for member in counted)) > limit:
            raise InputError(
                f'"{path}" is too large: it unpacks to {size // 10**6} MB{what}, and the limit is '
                f"{limit // 10**6} MB. Split it into smaller decks."
            )
    if any(member.flag_bits & 1 for member in members):
        raise _encrypted(path)
    if "mimetype" in names and b"opendocument" in archive.read("mimetype"):
        raise InputError(f'"{path}" is an OpenDocument file (.odp), as LibreOffice saves them. {_SAVE_AS}')
    if "Index/Document.iwa" in names:
        raise InputError(f'"{path}" is a Keynote file. Export it from Keynote as .pptx, and try again.')
    for name, what in _NOT_DECKS.items():
        if name in names:
            raise InputError(f'"{path}" is not a PowerPoint deck: it is {what}. Give a .pptx file.')
    types = archive.read("[Content_Types].xml")
    for mark, what in _MAIN_TYPES.items():
        if mark in types:
            raise InputError(f'"{path}" is {what}. {_SAVE_AS}')
    if b"purl.oclc.org" in archive.read("_rels/.rels"):
        raise InputError(f'"{path}" is in the "Strict Open XML" format. {_SAVE_AS}')


class _Writer(PackageWriter):
    """Stores videos and pictures as they are: deflating them again takes seconds and gains nothing."""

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
        packed = name.ext.lower() in ("mp4", "png", "jpg", "jpeg")
        method = zipfile.ZIP_STORED if packed else zipfile.ZIP_DEFLATED
        self.archive.writestr(zipfile.ZipInfo(name.membername, _STAMP), blob, method)


def deck_bytes(deck: Presentation) -> bytes:
    """The deck as a file. Media that no slide uses any more are left out."""
    package, stream = deck.part.package, io.BytesIO()
    _Writer(stream, package._rels, tuple(package.iter_parts())).pack(stream)
    return stream.getvalue()


def untouched(path: Path) -> bool:
    """Whether `path` is a deck that we wrote and that no program has saved since."""
    try:
        with zipfile.ZipFile(path) as archive:
            return {member.date_time for member in archive.infolist()} == {_STAMP}
    except (OSError, zipfile.BadZipFile):
        return False
