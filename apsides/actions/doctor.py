"""Tries what a build stands on, then builds a tiny course with the real commands and reads it back."""

import os
import platform
import re
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator, Sequence
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path
from typing import Literal, NamedTuple

from apsides.actions import remedies
from apsides.actions.trials import libraries, outputs
from apsides.build.pool import Pool, Task
from apsides.build.worker import Failure
from apsides.speech import voice_files
from course.messages import current_language, later, tr


class Finding(NamedTuple):
    name: str  # in English, as is the verdict
    verdict: Literal["ok", "FAILED", "skipped", "absent"]  # what is absent is optional
    text: str
    remedy: Sequence[str] = ()  # commands


class Trial(NamedTuple):
    name: str
    function: Callable[..., str]
    packages: str  # to install again if it fails
    needs: tuple[str, ...] = ()  # the trials without which it cannot pass
    command: str = ""  # to run first on the trial course. The function then reads the build folder


TRIALS = (
    Trial(later("Typesetting"), libraries.typesetting, "typst fonttools"),
    Trial("Cairo", libraries.drawing, "pycairo"),
    Trial(later("Animation"), libraries.animation, "manim manimpango", ("Cairo",)),
    Trial(later("Encoder"), libraries.encoder, "av"),
    Trial(later("Figures"), outputs.figure, "matplotlib pillow", ("Typesetting",), "figures"),
    Trial(
        later("Clips"), outputs.clip, "av manim", ("Typesetting", "Cairo", "Animation", "Encoder"), "clips"
    ),
    Trial(later("Lectures"), outputs.lecture, "av", ("Figures", "Clips"), "lectures"),
    Trial(later("Slides"), outputs.deck, "python-pptx lxml pypdf", ("Figures", "Clips"), "slides trial"),
)


def system() -> str:
    return f"Apsides {version('apsides')}, Python {platform.python_version()}, {platform.platform()}"


def examine() -> Iterator[Finding]:
    """Each finding, as soon as it is known."""
    yield (versions := _versions())
    passed = set()
    # A broken library may well crash the process that loads it.
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder, Pool(1) as pool:
        outputs.lay_out(Path(folder))
        for trial in TRIALS:
            if lacking := [name for name in trial.needs if name not in passed]:
                yield Finding(trial.name, "skipped", tr("Mend {lacking} first.", lacking=tr(lacking[0])))
            elif isinstance(found := _try(trial, Path(folder), pool), Failure):
                yield Finding(
                    trial.name, "FAILED", found.cause, versions.remedy or _remedy(trial, found.cause)
                )
            else:
                passed.add(trial.name)
                yield Finding(trial.name, "ok", found)
        yield _voice(pool)
        if "Animation" in passed:
            yield _tex(pool)


def _versions() -> Finding:
    if not (unmet := remedies.unmet()):
        return Finding("Versions", "ok", tr("every library is of a version that Apsides supports"))
    faults = [
        tr(
            "{wanted} is needed, and {found} is installed.",
            wanted=f"{each.name}{each.specifier}",
            found=remedies.installed(each.name) or tr("none"),
        )
        for each in unmet
    ]
    wanted = [f"{each.name}{each.specifier}" for each in unmet]
    return Finding("Versions", "FAILED", " ".join(faults), [remedies.install(wanted)])


def _try(trial: Trial, folder: Path, pool: Pool) -> str | Failure:
    if not trial.command:
        return _call(pool, trial.function)
    command = [sys.executable, "-P", "-m", "apsides", *trial.command.split()]
    result = subprocess.run(
        command,
        cwd=folder,
        env=os.environ | {"APSIDES_TRACEBACK": "", "APSIDES_MESSAGES": current_language()},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
    )
    if result.returncode:
        return Failure(
            _cause(result.stderr) or tr("It stopped with status {returncode}.", returncode=result.returncode)
        )
    return _call(pool, trial.function, folder / "build")


def _cause(printed: str) -> str:
    """The first failure that a build lists, or else the last line of a command that crashed."""
    listed = re.search(r"^\d+ \w+\s?:\n  [^:]+: (.+)", printed, re.MULTILINE)
    return listed[1] if listed else printed.strip().rpartition("\n")[2]


def _call(pool: Pool, function: Callable[..., str], *arguments: Path) -> str | Failure:
    task = Task(f"{function.__module__}:{function.__name__}", (), arguments)
    found: str | Failure = dict(pool.run({0: task}))[0]
    return found


def _remedy(trial: Trial, cause: str) -> list[str]:
    if "DLL load failed" in cause:
        first = [remedies.WINDOWS_RUNTIME]
    else:
        first = remedies.for_this_system(remedies.CAIRO) if trial.name in ("Cairo", "Animation") else []
    return [*first, remedies.reinstall(trial.packages.split())]


def _voice(pool: Pool) -> Finding:
    if not find_spec("onnxruntime"):
        text = tr("Without onnxruntime, lectures have subtitles alone. On an Intel Mac it needs macOS 13.")
        return Finding("Voice", "absent", text, [remedies.install(["onnxruntime"])])
    if isinstance(found := _call(pool, libraries.voice), Failure):
        trial = Trial("Voice", libraries.voice, "onnxruntime espeakng-loader")
        return Finding("Voice", "FAILED", found.cause, _remedy(trial, found.cause))
    if voice_files.absent("fr") or voice_files.absent("en"):
        text = tr(
            "Kokoro is not yet in {parent}: the first spoken lecture gets it.",
            parent=voice_files.MODEL.path.parent,
        )
        return Finding("Voice", "absent", f"{text} {voice_files.remedy()}")
    return Finding("Voice", "ok", found)


def _tex(pool: Pool) -> Finding:
    if isinstance(found := _call(pool, libraries.tex), Failure):
        text = tr("{cause} Only a scene of your own that uses MathTex or Tex needs TeX.", cause=found.cause)
        if not (remedy := remedies.for_this_system(remedies.TEX)):
            text += tr(" MiKTeX provides it on Windows, MacTeX on a Mac, and TeX Live on Linux.")
        return Finding("TeX", "absent", text, remedy)
    return Finding("TeX", "ok", found)
