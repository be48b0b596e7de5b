"""What a command costs, its workers included."""

import ctypes
import os
import subprocess
import sys
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

import click

ROOT = Path(__file__).resolve().parents[1]
_SET_CHILD_SUBREAPER = 36


@dataclass(frozen=True)
class Cost:
    cpu: float
    """Seconds, user and system, of all its processes."""
    wall: float
    peak: float
    """Megabytes resident in its largest process."""
    output: str


def python(*arguments: object, folder: Path) -> Cost:
    """Run Python in `folder`, and wait for every process that it starts."""
    # A fork server outlives its parent. Unless we adopt it, its workers' time is counted nowhere.
    if sys.platform != "linux" or ctypes.CDLL(None).prctl(_SET_CHILD_SUBREAPER, 1, 0, 0, 0):
        raise click.ClickException("The benchmark needs Linux, to count the time of worker processes.")
    command = [sys.executable, *map(str, arguments)]
    shown = " ".join(command[1:]).replace(f"{folder}/", "")
    click.echo(f"python {shown}", err=True)
    path = os.pathsep.join(filter(None, [os.environ.get("PYTHONPATH"), str(ROOT)]))
    with TemporaryFile("w+") as output, TemporaryFile("w+") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            command, cwd=folder, env=os.environ | {"PYTHONPATH": path}, stdout=output, stderr=errors
        )
        _, process.returncode, usage = os.wait4(process.pid, 0)
        wall, usages = time.perf_counter() - start, [usage]
        with suppress(ChildProcessError):
            while True:
                usages.append(os.wait4(-1, 0)[2])
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            raise click.ClickException(
                f"python {shown} failed:\n{output.read()[-2000:]}{errors.read()[-2000:]}"
            )
        cpu = sum(each.ru_utime + each.ru_stime for each in usages)
        return Cost(cpu, wall, max(each.ru_maxrss for each in usages) * 1024 / 1e6, output.read())


def apsides(*arguments: object, folder: Path) -> Cost:
    """Run the command with its default settings, building into `folder`/build."""
    folder.mkdir(exist_ok=True)
    return python("-m", "apsides", *arguments, folder=folder)
