"""A ZIP file whose members are carried over as they are packed, so that even a damaged one stays the same."""

import io
import posixpath
import struct
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from urllib.parse import unquote

STAMP = (2000, 1, 1, 12, 0, 0)  # the date of every member, so that equal decks are equal files
PACKED = (".mp4", ".png", ".jpg", ".jpeg")  # deflating these again takes seconds and gains nothing
UNREADABLE = (zipfile.BadZipFile, zlib.error, EOFError, LookupError, NotImplementedError, OSError, ValueError)
_UTF8, _SIZES_FOLLOW = 0x800, 0x8  # flags of a member


def part_key(name: str) -> str:
    """What all the spellings of a part's name have in common (ISO/IEC 29500-2: case does not count)."""
    path = posixpath.normpath(unquote(name).replace("\\", "/")).lstrip("/")
    return unicodedata.normalize("NFC", path).lower()


class Archive:
    def __init__(self, content: bytes) -> None:
        self._content, self._zip = content, zipfile.ZipFile(io.BytesIO(content))
        if not all(content.startswith(b"PK\3\4", info.header_offset) for info in self._zip.infolist()):
            raise zipfile.BadZipFile("a member is not where the directory says")  # not a message
        self._by_key = {part_key(name): name for name in self._zip.namelist()}
        self._names = set(self._zip.namelist())
        self._changes: dict[str, bytes | None] = {}

    def names(self) -> list[str]:
        return [name for name in self._by_key.values() if self._changes.get(name, b"") is not None]

    def find(self, name: str) -> str | None:
        """The member that `name` means."""
        return name if name in self._names else self._by_key.get(part_key(name))

    def read(self, name: str) -> bytes:
        member = self.find(name) or name
        return self._changes.get(member) or self._zip.read(member)

    def write(self, name: str, content: bytes | None) -> None:
        """Replace a member or add one. None removes it."""
        member = self.find(name) or name
        self._by_key.setdefault(part_key(member), member)
        self._changes[member] = content

    def to_bytes(self) -> bytes:
        """The file, by sections 4.3.7, 4.3.12 and 4.3.16 of PKWARE's note: `zipfile` cannot copy a member."""
        year, month, day, hour = STAMP[:4]
        when = (hour << 11, (year - 1980) << 9 | month << 5 | day)
        body, listing = io.BytesIO(), []
        for info, data in self._members():
            flags = info.flag_bits & ~_SIZES_FOLLOW
            name = info.orig_filename.encode("utf-8" if flags & _UTF8 else "cp437")
            sizes = (info.CRC, len(data), info.file_size, len(name), 0)
            about = struct.pack("<5H3I2H", 20, flags, info.compress_type, *when, *sizes)
            listing.append(b"PK\1\2\x14\0" + about + struct.pack("<3H2I", 0, 0, 0, 0, body.tell()) + name)
            body.writelines([b"PK\3\4", about, name, data])
        start, size = body.tell(), body.write(b"".join(listing))
        body.write(b"PK\5\6" + struct.pack("<4H2IH", 0, 0, len(listing), len(listing), size, start, 0))
        return body.getvalue()

    def _members(self) -> Iterator[tuple[zipfile.ZipInfo, bytes]]:
        """Each member in its order, with its packed content."""
        changes = dict(self._changes)
        for info in self._zip.infolist():
            # Of two members with one name, the last is the one that was read.
            if info.filename in changes and info is self._zip.getinfo(info.filename):
                if (content := changes.pop(info.filename)) is not None:
                    yield _packed(info.orig_filename, info.flag_bits & _UTF8, content)
            else:
                start = info.header_offset + 30
                start += sum(struct.unpack("<2H", self._content[start - 4 : start]))
                yield info, self._content[start : start + info.compress_size]
        yield from (
            _packed(name, 0 if name.isascii() else _UTF8, new) for name, new in changes.items() if new
        )


def _packed(name: str, flags: int, content: bytes) -> tuple[zipfile.ZipInfo, bytes]:
    info = zipfile.ZipInfo(name)
    info.flag_bits, info.CRC, info.file_size = flags, zlib.crc32(content), len(content)
    if name.lower().endswith(PACKED):
        return info, content
    info.compress_type = zipfile.ZIP_DEFLATED
    return info, zlib.compress(content, wbits=-15)
