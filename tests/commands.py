"""Runs the real `apsides` command on a small course of a teacher's own files."""

import hashlib
import json
import os
import re
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[1]
COMMAND = [sys.executable, "-P", "-m", "apsides"]
STARTED = []  # conftest.py stops them when their test ends

FIGURE = """
from figures.kit import Bounded, parameter

SIZE = (4, 2)

class Parameters(Bounded):
    height: float = parameter(0.2, 0.1, 0.7, "Height of the line")

def draw(sheet, p):
    panel = sheet.plain()
    panel.line([(0.1, p.height), (0.9, p.height)], "force")
    with sheet.answer():
        panel.line([(0.1, 0.05), (0.9, 0.05)], "velocity")
    panel.label("orbite", (0.5, 0.7))
"""

CLIP = """
from scenes.kit import Clip

class Dot(Clip):
    def construct(self):
        self.tell(self.first, self.second)

    def first(self):
        self.show(self.draw.dot((0, 0)), seconds=0.2)

    def second(self):
        self.show(self.draw.dot((1, 0)), seconds=0.2)
"""


def course(folder, figures=None, clips=None, more=""):
    """Write a course of one chapter, "mine". `figures` and `clips` give the code of each id."""
    folder.mkdir(parents=True, exist_ok=True)
    lines = ['outline = ["mine"]', more, "[chapters.mine]"]
    kinds = {"figures": figures or {}, "clips": clips or {}}
    lines += [f"{kind} = {json.dumps(list(items))}" for kind, items in kinds.items()]
    for kind, items in kinds.items():
        for name, code in items.items():
            (folder / f"{name}.py").write_text(code)
            lines += [f"[{kind}.{name}]", f'file = "{name}.py"']
    (folder / "course.toml").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder


def start(folder, *arguments, env=None, **options):
    """The command, running in a session of its own."""
    process = subprocess.Popen(
        [*COMMAND, *arguments],
        cwd=folder,
        env=os.environ | {name: str(value) for name, value in (env or {}).items()},
        encoding="utf-8",
        start_new_session=True,
        **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options,
    )
    STARTED.append(process)
    return process


def stop(process):
    """Kill a command and its workers, which may have outlived it."""
    reused = process.poll() is not None and psutil.pid_exists(process.pid)
    if os.name == "posix" and not reused:
        with suppress(ProcessLookupError, PermissionError):  # macOS refuses a group of zombies
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()
    process.wait()


def finish(process, status=0):
    """All that the command printed, once it has ended with that status and no traceback."""
    try:
        output = "".join(process.communicate(timeout=600))
    finally:
        process.kill()
    assert process.returncode == status, output
    assert "Traceback" not in output, output
    return output


def run(folder, *arguments, status=0, **options):
    return finish(start(folder, *arguments, **options), status)


def made(output):
    """The names of the jobs that ran."""
    return set(re.findall(r"^  made (.+)$", output, re.MULTILINE))


def contents(folder, hidden=False):
    """The digest of each file under a folder."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {
        path.relative_to(folder).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in paths
        if hidden or ".apsides" not in path.parts
    }


def until(condition):
    """Wait for something that another process is to do."""
    for _ in range(6000):
        if found := condition():
            return found
        time.sleep(0.05)
    raise AssertionError("it never happened")
