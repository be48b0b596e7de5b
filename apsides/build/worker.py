"""What runs in a worker process. A worker writes in the scratch folder only, never in the build folder."""

import gc
import importlib
import json
import multiprocessing
import os
import shutil
import sys
import tempfile
import traceback
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import nullcontext
from pathlib import Path
from typing import Any

from apsides.build import own_code
from apsides.build.files import digest
from apsides.build.job import Job, Result, Work
from apsides.build.process import Failure
from apsides.build.reads import READS, home_of
from apsides.build.sources import ROOT
from apsides.build.tracing import RUNNING, Trace
from course.context import Context
from course.errors import InputError
from course.messages import about, located, told, tr

__all__ = ["Failure", "call", "cause", "execute", "read_so_far"]


def call(function: str, modules: Iterable[str], *arguments: Any) -> Any:
    """The value of "module:function", or a `Failure`. `modules` may name a teacher's own files."""
    own = [module for module in modules if module.endswith(".py")]
    trace = Trace(home) if (home := home_of(own)) else None
    try:
        with own_code.running(trace) if trace else nullcontext():
            return _find(function)(*arguments)
    except BaseException as error:
        if isinstance(error, KeyboardInterrupt) and multiprocessing.parent_process() is None:
            raise
        if os.environ.get("APSIDES_TRACEBACK"):
            traceback.print_exc()
        files = [*own, *trace.own_files] if trace else []
        return Failure(cause(error, files), isinstance(error, InputError), trace.facts() if trace else {})
    finally:
        sys.stdout.flush()


def read_so_far() -> dict[str, Any]:
    """The facts of `reads` for the present call. There are none unless it has a teacher's own file."""
    return RUNNING[-1].facts() if RUNNING else {}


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
    facts = {name: context.used for name, context in contexts.items()}
    return result, facts | ({READS: reads} if (reads := read_so_far()) else {})


def cause(error: BaseException, own: Collection[str] = ()) -> str:
    """An error in one line, with its place in the teacher's `own` files or else in ours."""
    if isinstance(error, SyntaxError) and error.filename in own and error.lineno:
        return about(located(error.filename, error.lineno), f"{type(error).__name__}: {error.msg}")
    while isinstance(error, BaseExceptionGroup):
        error = error.exceptions[0]
    text, places = _in_words(error), _places(error)
    if place := next((located(file, line) for file, line in places if file in own), None):
        return text if text.startswith(place) else about(place, text)
    if isinstance(error, InputError):
        return text
    if own:  # what their code set up has failed after it returned
        return about(next(iter(own)), text)
    for file, line in () if isinstance(error, OSError) else places:
        if any(Path(file).is_relative_to(ROOT / package) for package in ("figures", "scenes")):
            return about(located(file, line), text)
    return text


def _in_words(error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, OSError) and error.strerror:
        return about(told(error), error.filename) if error.filename else told(error)
    if isinstance(error, SyntaxError) and error.filename:
        return about(located(error.filename, error.lineno), f"{type(error).__name__}: {error.msg}")
    if isinstance(error, SystemExit):
        return tr(
            "SystemExit: the code called exit({value})", value="" if error.code is None else repr(error.code)
        )
    return f"{type(error).__name__}: {told(error)}".removesuffix(": ")


def _places(error: BaseException) -> list[tuple[str, int]]:
    """Files and lines, the innermost first. Those of an error that it stands for come second."""
    frames = traceback.walk_tb(error.__traceback__)
    places = [(frame.f_code.co_filename, line) for frame, line in frames][::-1]
    first = error.__cause__
    return [*places[:1], *(_places(first) if first and first is not error else ()), *places[1:]]


def _find(function: str) -> Callable[..., Any]:
    module, _, name = function.rpartition(":")
    found: Callable[..., Any] = getattr(importlib.import_module(module), name)
    return found
