"""A file of measurements, held whole so that what is drawn is what was read."""

from dataclasses import dataclass, field
from hashlib import sha256
from pathlib import Path

from course.settings.text_files import read_bytes

LARGEST = 5_000_000  # bytes


@dataclass(frozen=True)
class DataFile:
    name: str
    content: bytes = field(repr=False)

    @classmethod
    def read(cls, path: Path) -> "DataFile":
        return cls(path.name, read_bytes(path, LARGEST))

    def __str__(self) -> str:
        """What stands for it in a job's key: an edit draws it again, and moving the course does not."""
        return f"{self.name} {sha256(self.content).hexdigest()}"
