"""Text files as people save them: UTF-8 or UTF-16, with or without a mark, or Windows-1252."""

import codecs
import re
import unicodedata
from pathlib import Path

from course.errors import InputError
from course.messages import later, told, tr
from course.settings.file_names import on_disk

__all__ = ["decoded", "read_bytes", "read_text"]

# UTF-32 comes first: its little-endian mark begins with that of UTF-16.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_UTF8_ACCENT = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2\x80[\x80-\xbf]|\xce\xb8|\xcf\x86")
_REMEDY = later("Save it as plain text in UTF-8.")


def read_text(path: Path, largest: int = 20_000_000, *, composed: bool = True) -> str:
    """The file's text with composed accents and "\\n" line ends. It may hold `largest` bytes.

    Without `composed` the accents stay as typed, for a text that names files to another program.
    """
    return decoded(read_bytes(path, largest), path, composed=composed)


def read_bytes(path: Path, largest: int) -> bytes:
    try:
        path = on_disk(path)
        if not path.is_file():
            raise InputError(
                tr("{path} is not a file.", path=path)
                if path.exists()
                else tr("There is no file {path}.", path=path)
            )
        with path.open("rb") as file:
            data = file.read(largest + 1)
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=told(error))) from None
    if len(data) > largest:
        raise InputError(
            tr("{path} is larger than the limit of {largest:g} MB.", path=path, largest=largest / 1000000.0)
        )
    return data


def decoded(data: bytes, path: Path | str, *, composed: bool = True) -> str:
    """As `read_text`, for the content of a file."""
    try:
        text = _decode(data)
    except UnicodeDecodeError:
        raise InputError(
            tr("{path} is not in UTF-8, UTF-16 or Windows-1252. {remedy}", path=path, remedy=tr(_REMEDY))
        ) from None
    if "\0" in text or text.startswith(("{\\rtf", "%PDF-")):
        raise InputError(tr("{path} is not a plain text file. {remedy}", path=path, remedy=tr(_REMEDY)))
    text = re.sub(r"\r+\n|\r", "\n", text.strip("\ufeff\x1a"))
    return unicodedata.normalize("NFC", text) if composed else text


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    even, odd = data[::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 4:
        return data.decode("utf-16-le" if odd > even else "utf-16-be")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        if not _UTF8_ACCENT.search(data):
            return data.decode("cp1252")
    # UTF-8 into which some Windows-1252 was pasted: each keeps its own letters.
    strays = data.decode("utf-8", "surrogateescape")
    return re.sub("[\udc80-\udcff]", lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252"), strays)
