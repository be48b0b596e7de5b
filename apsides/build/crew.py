"""Lets idle workers assist a long job. All run its function, and share out its pieces through a folder."""

import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from apsides.build.files import read_json, try_lock, write_json

if TYPE_CHECKING:
    from apsides.build.job import Result


@dataclass(frozen=True)
class Crew:
    """What a job that works piece by piece is told. Only the lead's result counts."""

    folder: Path = Path()  # the runner removes it when the lead is done
    earlier: Sequence["Result"] = ()  # past results of a job of this name, which may since have been damaged
    machinery: str = ""  # the digest of the job's function, with all that it imports
    code: str = ""  # the same with the job's own `code`
    assisting: bool = False

    @property
    def wanted(self) -> bool:
        return self.folder.is_dir()

    @property
    def called(self) -> bool:
        return (self.folder / "call").exists()

    def call(self, settled: Sequence[int]) -> None:
        """Ask for assistants. The `settled` pieces need no work."""
        if not (self.assisting or self.called):
            write_json({"settled": settled}, self.folder / "call")

    def settled(self) -> list[int]:
        return list(read_json(self.folder / "call").get("settled", []))

    @contextmanager
    def claim(self, piece: str) -> Iterator[bool]:
        """Whether a piece is ours to do. The claim lapses if we die."""
        with (self.folder / f"{piece}.claim").open("ab") as file:
            yield try_lock(file) and not (self.folder / f"{piece}.json").exists()

    def report(self, piece: str, outcome: Mapping[str, Any]) -> None:
        write_json(outcome, self.folder / f"{piece}.json")

    def outcome(self, piece: str) -> dict[str, Any]:
        """What was reported of a piece, once it is done. Nothing, if whoever claimed it gave up."""
        while not (found := read_json(self.folder / f"{piece}.json")):
            with self.claim(piece) as lapsed:
                if lapsed:
                    break
            time.sleep(0.03)
        return found
