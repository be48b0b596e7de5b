"""Finds a file by its typed name. A Mac may store é as e and an accent, where a keyboard types one letter."""

import os
import unicodedata
from contextlib import suppress
from pathlib import Path

__all__ = ["on_disk"]


def on_disk(path: Path) -> Path:
    """`path` as the disk spells it, however the accents of each part are composed. If absent, as it is."""
    if os.path.lexists(path) or path.parent == path:
        return path
    folder, name = on_disk(path.parent), unicodedata.normalize("NFC", path.name)
    if not os.path.lexists(folder / path.name):
        with suppress(OSError, ValueError):
            for entry in sorted(folder.iterdir()):
                if unicodedata.normalize("NFC", entry.name) == name:
                    return entry
    return folder / path.name
