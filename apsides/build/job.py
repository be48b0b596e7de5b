"""A job: one function that writes files into an empty folder, and all that those files depend on."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from apsides.build.crew import Crew
from course.context import Choices, Context
from course.outline import Item

if TYPE_CHECKING:
    from apsides.build.manifest import Entry

__all__ = ["PRIVATE", "Job", "Result", "Work"]

PRIVATE = "_/"  # files under this folder are kept for other jobs, and never appear in the build folder


@dataclass(frozen=True)
class Result:
    """A finished job. Its files stay in `folder`, to be read only, until the build ends."""

    folder: Path
    files: Mapping[str, str]  # path within `folder` -> SHA-256
    data: Any  # what the function returned
    facts: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)  # what it asked of each context

    @property
    def public(self) -> list[str]:
        """The paths that appear in the build folder."""
        return [path for path in self.files if not path.startswith(PRIVATE)]


@dataclass(frozen=True)
class Work:
    """What a job's function is given, in a worker process."""

    folder: Path
    contexts: Mapping[str, Context]
    needs: Mapping[str, Result]
    inputs: Mapping[str, Path]
    crew: Crew

    @property
    def context(self) -> Context:
        """The first of the job's contexts."""
        return next(iter(self.contexts.values()))

    def path(self, name: str) -> Path:
        """Where to write the file that is to be `name` in the build folder. Its parent exists."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        return path


@dataclass(frozen=True, eq=False)
class Job:
    """A call of `function(work, **arguments)`, which returns JSON data.

    It is made again when any of these changes: the function's module or those of `code`, the project
    modules and libraries that they import, the arguments, the items of the contexts, a fact read from
    a context, the content of an input, or the files or data of a job that it needs.
    """

    name: str  # "KIND ID", such as "clip equal-areas": one name, one set of files in the build folder
    function: str  # "package.module:function"
    arguments: Mapping[str, Any] = field(default_factory=dict)  # JSON data
    contexts: Mapping[str, tuple[Item | None, Choices]] = field(default_factory=dict)
    code: tuple[str, ...] = ()  # modules that are loaded by name, such as `item.module`
    inputs: Mapping[str, Path] = field(default_factory=dict)  # a folder is passed on, but not watched
    needs: Mapping[str, "Job"] = field(default_factory=dict)
    cost: float = 1.0  # rough seconds, for the order of work and the progress bar
    entry: Callable[[Result], "Entry"] | None = None  # its line of the manifest; called at every build
    in_pieces: bool = False  # whether it is told of its earlier results, and may call for assistants
    errand: bool = (
        False  # it leaves no file, is never cached, and its data is None or the cause of its failure
    )
    crew: Crew = Crew()  # noqa: RUF009 (the runner sets it)
