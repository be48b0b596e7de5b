"""Long work, each in a process of its own, so that the page stays live and the work can be stopped."""

import _thread
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any
from uuid import uuid4

from apsides.actions.build import Request, build
from apsides.actions.embed import fill
from apsides.build.files import place
from apsides.build.manifest import Manifest
from apsides.build.runner import Watcher
from apsides.build.titles import job_title
from apsides.build.worker import cause
from apsides.slides.package import open_deck
from course.errors import InputError
from course.messages import about, current_language, language, tr
from course.settings import Settings

_GRACE = 5.0  # s for an errand to stop by itself


@dataclass
class Errand:
    """What the page is told of one. `file` is what it makes for the teacher to download."""

    name: str
    file: Path | None = None
    id: str = field(default_factory=lambda: uuid4().hex[:8])
    state: str = "running"  # then "done", "failed" or "stopped"
    share: float = 0.0
    left: float | None = None  # s
    running: list[tuple[str, str]] = field(default_factory=list)  # the name and the title of each job
    notes: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)

    def start(self, work: Callable[[Watcher], object]) -> None:
        spawn = multiprocessing.get_context("spawn")
        self._line, far = spawn.Pipe()
        with far:
            self._process = spawn.Process(target=_run, args=(far, work, current_language()))
            self._process.start()
        self._listener = threading.Thread(
            target=self._listen, args=(tr("It ended unexpectedly."),), daemon=True
        )
        self._stopping = False
        self._listener.start()

    def stop(self) -> None:
        """What was finished is kept, as after Ctrl-C."""
        self._stopping = True
        with suppress(OSError):
            self._line.send(None)
        self._listener.join(_GRACE)
        self._process.kill()
        self._listener.join()

    def view(self) -> dict[str, Any]:
        shown = {key: value for key, value in vars(self).items() if key[0] != "_"}
        return shown | {"file": self.file.name if self.file and self.state == "done" else ""}

    def _listen(self, death: str) -> None:
        state, done = "", 0.0
        with suppress(EOFError, OSError):
            while not state:
                match self._line.recv():
                    case "progress", spent, total, running:  # the estimate may rise; the bar never falls
                        self.share += (1 - self.share) * (spent - done) / max(total - done, 1e-9)
                        done, self.left, self.running = spent, total - spent, running
                    case "note", text:
                        self.notes.append(text)
                    case "end", state, faults:
                        self.faults, self.state = faults, state
        if not state:
            self.faults, self.state = ([], "stopped") if self._stopping else ([death], "failed")
        self._process.join(_GRACE)
        self._process.kill()
        self._line.close()


class _Reporter:
    def __init__(self, line: Any) -> None:
        self._line = line

    def progress(self, done: float, total: float, running: list[str]) -> None:
        self._line.send(("progress", done, total, [(name, job_title(name)) for name in running]))

    def made(self, name: str) -> None:
        pass

    def say(self, text: str) -> None:
        self._line.send(("note", text))


def _run(line: Any, work: Callable[[Watcher], object], lang: str) -> None:
    def await_stop() -> None:
        with suppress(EOFError, OSError):  # the studio's end stops it too
            line.recv()
        _thread.interrupt_main()

    signal.signal(signal.SIGINT, signal.default_int_handler)
    if sys.platform != "win32":
        os.nice(2)  # previews come first
    with language(lang):
        try:
            threading.Thread(target=await_stop, daemon=True).start()
            work(_Reporter(line))
            end: tuple[str, list[str]] = "done", []
        except KeyboardInterrupt:
            end = "stopped", []
        except Exception as error:
            end = "failed", cause(error).split("\n")
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with suppress(OSError):
        line.send(("end", *end))


def make(request: Request, settings: Settings, out: Path, watcher: Watcher) -> Manifest:
    for warning in settings.warnings():
        watcher.say(warning)
    outcome = build(request, settings, out, watcher)
    if outcome.failures:
        raise InputError(
            "\n".join(about(job_title(name), why) for name, why in sorted(outcome.failures.items()))
        )
    return outcome.manifest


def fill_deck(deck: Path, name: str, filled: Path, settings: Settings, out: Path, watcher: Watcher) -> None:
    try:
        presentation = open_deck(deck)
        fill(presentation, deck, settings, out, partial(_make_items, settings, out, watcher), watcher.say)
    except InputError as error:
        raise InputError(str(error).replace(str(deck), name)) from None
    finally:
        deck.unlink()
    place(presentation.archive.to_bytes(), filled)


def _make_items(settings: Settings, out: Path, watcher: Watcher, **wanted: Any) -> Manifest:
    return make(Request(**wanted), settings, out, watcher)
