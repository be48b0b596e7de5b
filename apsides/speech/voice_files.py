"""Gets Kokoro's files into the user's cache. They are known by their SHA-256, wherever they come from."""

import hashlib
import io
import os
import zipfile
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from apsides.speech.store import home
from course.errors import InputError
from course.messages import about, told, tr


class File(NamedTuple):
    name: str
    size: int
    sha256: str

    @property
    def path(self) -> Path:
        return home() / "kokoro" / self.name

    @property
    def present(self) -> bool:
        return self.path.is_file() and self.path.stat().st_size == self.size

    def matches(self, content: bytes) -> bool:
        return hashlib.sha256(content).hexdigest() == self.sha256


MODEL = File(
    "kokoro-v1.0.int8.onnx", 92_361_271, "6e742170d309016e5891a994e1ce1559c702a2ccd0075e67ef7157974f6406cb"
)
STYLES = {
    "fr": File("ff_siwis.bin", 522_240, "a35f5675ad08948e326ae75fd0ea16ba5d0042e4f76b5f3d1df77d0a48c54861"),
    "en": File("af_heart.bin", 522_240, "d583ccff3cdca2f7fae535cb998ac07e9fcb90f09737b9a41fa2734ec44a8f0b"),
}
# Upstream has the styles of all its voices in one NumPy archive.
ALL_STYLES = File(
    "voices-v1.0.bin", 28_214_398, "bca610b8308e8d99f32e6fe4197e7ec01679264efed0cac9140fe9c29f1fbf7d"
)
UPSTREAM = "https://github.com/thewh1teagle/kokoro-onnx/releases/download/model-files-v1.0/"
_PATIENCE = 15  # s without an answer


def address() -> str:
    """Where the files are downloaded from: upstream, or the mirror in APSIDES_VOICE_URL."""
    return (os.environ.get("APSIDES_VOICE_URL") or UPSTREAM).rstrip("/") + "/"


def absent(lang: str) -> list[File]:
    """The files to get before that language can be spoken, as upstream has them."""
    return [sent for kept, sent in ((MODEL, MODEL), (STYLES[lang], ALL_STYLES)) if not kept.present]


def remedy() -> str:
    return tr(
        "To get the voice, build again with a network. Or put {name} and {other_name}, from "
        '{address}, in a folder, and write voice = "kokoro:FOLDER" in course.toml. To do without it, '
        'write voice = "none".',
        name=MODEL.name,
        other_name=ALL_STYLES.name,
        address=address(),
    )


def obtain(lang: str, folder: Path | None = None) -> None:
    """Get what is absent, from `folder` or else by download. `InputError` gives the cause of a failure."""
    try:
        for file in absent(lang):
            admit(*(_found(file, folder, lang) if folder else (file, _download(file))))
    except OSError as error:
        raise InputError(about(error.filename or MODEL.path.parent, told(error).lower()) + ".") from None


def notice(lang: str) -> str:
    """What a download is about to do."""
    size = sum(file.size for file in absent(lang))
    return tr(
        "Downloading the Kokoro voice, once: {size:.0f} MB from {address} into {parent}.",
        size=size / 1000000.0,
        address=address(),
        parent=MODEL.path.parent,
    )


def admit(file: File, content: bytes) -> None:
    """Keep `content` if it is that file."""
    if file == ALL_STYLES:
        for style in STYLES.values():
            rows = _member(content, style)
            if len(rows) != style.size or not (style.matches(rows) or file.matches(content)):
                raise _damaged(file)
            _write(style.path, rows)
    elif file.matches(content):
        _write(file.path, content)
    else:
        raise _damaged(file)


def verified_model() -> Path:
    """The model's path. One that was damaged on the disk is removed, so that the next build gets it again."""
    with MODEL.path.open("rb") as content:
        sound = hashlib.file_digest(content, "sha256").hexdigest() == MODEL.sha256
    if not sound:
        MODEL.path.unlink(missing_ok=True)
        raise InputError(
            tr("{path} was damaged, and is removed. Run the command again to replace it.", path=MODEL.path)
        )
    return MODEL.path


def _found(file: File, folder: Path, lang: str) -> tuple[File, bytes]:
    for each in [STYLES[lang], file] if file == ALL_STYLES else [file]:
        if (folder / each.name).is_file():
            return each, (folder / each.name).read_bytes()
    raise InputError(tr("There is no {name} in {folder}.", name=file.name, folder=folder))


def _download(file: File) -> bytes:
    import requests  # only the first build needs it

    content = bytearray()
    try:
        with requests.get(address() + file.name, stream=True, timeout=_PATIENCE) as answer:
            if not answer.ok:
                raise InputError(
                    tr(
                        "{address}{name} answers {status_code} {reason}.",
                        address=address(),
                        name=file.name,
                        status_code=answer.status_code,
                        reason=answer.reason,
                    )
                )
            for block in answer.iter_content(1 << 16):
                content += block
                if len(content) > 2 * file.size:
                    raise _damaged(file)
    except requests.RequestException:
        cause = (
            tr("The download of {name} was cut off.", name=file.name)
            if content
            else tr("{address} cannot be reached.", address=address())
        )
        raise InputError(cause) from None
    return bytes(content)


def _member(archive: bytes, style: File) -> bytes:
    import numpy as np

    try:
        rows: bytes = np.load(io.BytesIO(archive))[Path(style.name).stem].astype("<f4").tobytes()
    except (OSError, EOFError, ValueError, LookupError, zipfile.BadZipFile, zlib.error):
        return b""
    return rows


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory(dir=path.parent) as scratch:
        (partial := Path(scratch, path.name)).write_bytes(content)
        partial.replace(path)


def _damaged(file: File) -> InputError:
    return InputError(
        tr("{name} is incomplete or damaged: its SHA-256 is not the right one.", name=file.name)
    )
