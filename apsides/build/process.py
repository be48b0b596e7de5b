"""The life of a worker process. It imports none of our code until it has a task, so it can wait for one."""

import gc
import importlib
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import threading
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

PACKAGES = ("apsides", "course", "figures", "physics", "scenes")
# What these libraries read from the working directory as they are imported.
LIBRARY_SETTINGS = {"manim": "manim.cfg", "matplotlib": "matplotlibrc"}
MARK = "in-use"  # the file of a scratch folder that its build keeps locked
# A running pool is made of these, so they stay as they are when the rest is read afresh.
_LASTING = ("apsides", "apsides.build", "apsides.build.pool", __name__)


@dataclass(frozen=True)
class Failure:
    cause: str
    bad_input: bool = False
    reads: Mapping[str, Any] = field(default_factory=dict)  # what a teacher's code had read by then


def serve(connection: Connection, scratch: Path, libraries: list[str]) -> None:
    """Import the libraries, then do each task that comes. Ctrl-C is left to the build."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tempfile.tempdir = str(scratch)
    threading.Thread(target=_end_with_parent, args=(scratch,), daemon=True).start()
    for name in libraries:
        with suppress(Exception):  # the task that needs it will say what is wrong
            importlib.import_module(name)
    gc.freeze()  # or each collection would go through all the libraries
    with suppress(EOFError, OSError):
        connection.poll(None)
        forget_our_code()  # the `apsides` script imports some, which may have been edited since
        while True:
            try:
                function, modules, arguments, language = connection.recv()
                call = importlib.import_module("apsides.build.worker").call
                with importlib.import_module("course.messages").language(language):
                    connection.send(call(function, modules, *arguments))
            except Exception as error:
                connection.send(Failure(f"{type(error).__name__}: {error}"))
    threading.Event().wait()  # the build is gone, and its scratch folder is being removed


def forget_our_code() -> None:
    """Have the next import of each of our modules read its file again."""
    for name in [name for name in sys.modules if name.partition(".")[0] in PACKAGES and name not in _LASTING]:
        parent, _, child = name.rpartition(".")
        if parent in _LASTING:
            vars(sys.modules[parent]).pop(child, None)
        del sys.modules[name]
    importlib.invalidate_caches()


def remove_scratch(scratch: Path) -> None:
    """The mark goes last. Windows removes no open file, and the next build must know to try again."""
    with suppress(OSError):
        for path in set(scratch.iterdir()) - {scratch / MARK}:
            if path.is_dir():
                shutil.rmtree(path, ignore_errors=True)
            else:
                path.unlink(missing_ok=True)
        if set(scratch.iterdir()) <= {scratch / MARK}:
            shutil.rmtree(scratch)


def _end_with_parent(scratch: Path) -> None:
    parent = multiprocessing.parent_process()
    assert parent is not None
    parent.join()
    remove_scratch(scratch)
    os._exit(1)
