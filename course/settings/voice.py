"""`voice`, which speaks the lectures, and `[lexicon]`, which tells it how to say a word."""

import os
from pathlib import Path

from course.errors import InputError, nearest
from course.messages import tr
from course.settings.table import Table, folded

_ENGINES = ("kokoro", "none", "espeak", "piper")
_OTHER_NAMES = {"espeak-ng": "espeak", "true": "kokoro"} | dict.fromkeys(
    ("false", "off", "no", "non", "aucune"), "none"
)


def read_voice(voice: str, folder: Path) -> tuple[str, Path | None]:
    """The engine and the path of ENGINE or ENGINE:PATH. A path starts from `folder`."""
    name, _, path = (part.strip() for part in voice.partition(":"))
    name = _OTHER_NAMES.get(folded(name), folded(name))
    if name not in (("kokoro", "piper") if path else ("kokoro", "none", "espeak")):
        meant = "" if name in _ENGINES else nearest(name[:100], _ENGINES)
        raise InputError(
            tr(
                '"{voice}" names no voice.{meant} Give kokoro, none, espeak or piper:MODEL.onnx.',
                voice=voice[:100],
                meant=meant,
            )
        )
    return name, folder / os.path.expanduser(path.replace("\\", "/")) if path else None  # noqa: PTH111


def chosen_voice(root: Table) -> str:
    """The voice of the file, with a path that holds from any folder, or "" if it gives none."""
    value = root.get("voice")
    text = str(value) if isinstance(value, bool) else root.text("voice")
    if not text:
        return ""
    with root.at("voice"):
        name, path = read_voice(text, root.file.absolute().parent)
    return f"{name}:{path}" if path else name


def read_lexicon(table: Table, lang: str) -> dict[str, str]:
    """Word -> spelling to say. `[lexicon.fr]` and `[lexicon.en]` hold for one language."""
    groups = [name for name in table if folded(name) in ("fr", "en") and isinstance(table.get(name), dict)]
    lexicon = _entries(table, [word for word in table if word not in groups])
    for name in groups:
        entries = _entries(table.table(name), list(table.table(name)))
        lexicon |= entries if folded(name) == lang else {}
    return lexicon


def _entries(table: Table, words: list[str]) -> dict[str, str]:
    for word in words:
        if folded(word) in ("voice", "lang", "theme", "quality", "outline"):
            raise table.error(word, tr("Move this line to the top of the file, above every [heading]."))
        if not word.strip() or not table.text(word):
            raise table.error(word, tr('Give a word, and a spelling that says it right: Kepler = "Képlère".'))
    return {word: table.text(word) for word in words}
