"""Lets a process that lasts, such as `watch`, run our own code as it is now on disk."""

from contextlib import suppress
from importlib.util import cache_from_source
from pathlib import Path

from apsides.build.files import stamp
from apsides.build.process import PACKAGES, forget_our_code
from apsides.build.sources import ROOT


class OurCode:
    """Our modules and texts, as they were at the last `refresh`."""

    def __init__(self) -> None:
        self.files = {path: stamp(path) for path in _files()}

    def changed(self) -> bool:
        return any(stamp(path) != mark for path, mark in self.files.items())

    def refresh(self) -> None:
        """If any has been saved, the next import of each module reads it again."""
        before, self.files = self.files, {path: stamp(path) for path in _files()}
        saved = [path for path, mark in self.files.items() if before.get(path) != mark]
        for path in (each for each in saved if each.suffix == ".py"):
            with suppress(OSError):  # bytecode passes for fresh if the size and the second are the same
                Path(cache_from_source(str(path))).unlink()
        if saved:
            forget_our_code()


def _files() -> list[Path]:
    return [path for name in PACKAGES for kind in ("py", "toml") for path in (ROOT / name).rglob(f"*.{kind}")]
