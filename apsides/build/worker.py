"""What runs in a worker process. A worker writes in the scratch folder only, never in the build folder."""

import gc
import importlib
import json
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from apsides.build.files import digest
from apsides.build.job import Job, Result, Work
from apsides.build.sources import PACKAGES, ROOT
from course.context import Context
from course.errors import InputError


@dataclass(frozen=True)
class Failure:
    cause: str
    bad_input: bool = False


def prepare(scratch: Path) -> None:
    """Leave Ctrl-C to the build, and end with it however it ends."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = str(scratch)

    def watch() -> None:
        parent = multiprocessing.parent_process()
        assert parent is not None
        parent.join()
        shutil.rmtree(scratch, ignore_errors=True)
        os._exit(1)

    threading.Thread(target=watch, daemon=True).start()


def call(function: str, modules: Iterable[str], *arguments: Any) -> Any:
    """The value of "module:function", or a `Failure`. `modules` may name a teacher's own files."""
    homes = [Path(module).parent for module in modules if module.endswith(".py")]
    try:
        with _neighbours(homes):
            return _find(function)(*arguments)
    except (Exception, SystemExit) as error:
        if os.environ.get("APSIDES_TRACEBACK"):
            traceback.print_exc()
        return Failure(cause(error, homes), isinstance(error, InputError))
    finally:
        sys.stdout.flush()


def execute(job: Job, needs: Mapping[str, Result]) -> tuple[Result, dict[str, dict[str, Any]]]:
    """A job's result, and the facts that it read."""
    folder = Path(tempfile.mkdtemp())
    contexts = {name: Context(*subject) for name, subject in job.contexts.items()}
    try:
        data = _find(job.function)(Work(folder, contexts, needs, job.inputs, job.crew), **job.arguments)
        paths = sorted(path for path in folder.rglob("*") if path.is_file())
        files = {path.relative_to(folder).as_posix(): digest(path) for path in paths}
        result = Result(folder, files, json.loads(json.dumps(data)))
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise
    if job.cost >= 5:
        gc.collect()  # a scene is full of cycles
    return result, {name: context.used for name, context in contexts.items()}


def cause(error: BaseException, homes: Iterable[Path] = ()) -> str:
    """An error in one line, with its place in the teacher's own file or else in ours."""
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return f"{error.strerror}: {error.filename}" if error.filename else error.strerror
    if isinstance(error, SyntaxError):
        return f"{error.filename}, line {error.lineno}: {type(error).__name__}: {error.msg}"
    frames = traceback.extract_tb(error.__traceback__)[::-1]
    for places in (homes, [ROOT / "figures", ROOT / "scenes"]):
        for frame in frames:
            if any(_lies_in(frame.filename, place) for place in places):
                return f"{frame.filename}, line {frame.lineno}: {type(error).__name__}: {error}"
    return f"{type(error).__name__}: {error}"


def _find(function: str) -> Callable[..., Any]:
    module, _, name = function.rpartition(":")
    found: Callable[..., Any] = getattr(importlib.import_module(module), name)
    return found


def _lies_in(file: str, folder: Path) -> bool:
    """Whether a file is of that folder itself: it may also hold a virtual environment, or this project."""
    path = Path(file)
    if not path.is_relative_to(folder):
        return False
    parts = path.relative_to(folder).parts
    return "site-packages" not in parts and not (folder == ROOT and parts[0] in PACKAGES)


@contextmanager
def _neighbours(homes: list[Path]) -> Iterator[None]:
    """Let a teacher's file import those beside it, afresh, and leave no bytecode in their folder."""
    if not homes:
        yield
        return
    path, known, writes = sys.path[:], set(sys.modules), sys.dont_write_bytecode
    sys.path += map(str, homes)
    sys.dont_write_bytecode = True
    try:
        yield
    finally:
        for name in set(sys.modules) - known:
            file = getattr(sys.modules[name], "__dict__", {}).get("__file__")
            if file and any(_lies_in(file, home) for home in homes):
                del sys.modules[name]
        sys.path[:], sys.dont_write_bytecode = path, writes
