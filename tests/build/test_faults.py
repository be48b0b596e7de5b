"""Builds that are interrupted, killed, starved of disk or run twice at once, as real processes."""

import json
import os
import resource
import signal
from contextlib import suppress
from pathlib import Path

import pytest
from commands import FIGURE, contents, course, finish, made, run, start, until

pytestmark = pytest.mark.skipif(not Path("/proc/self/stat").exists(), reason="processes are found in /proc")

# Tells the test who draws it, then holds on for as long as the file "hold" is there.
SLOW = (
    FIGURE
    + """
    import os, pathlib, posix, time
    pathlib.Path("worker").write_text(str(os.getpid()))
    while posix.access("hold", os.F_OK):  # a look that the build does not trace
        time.sleep(0.05)
"""
)
BUILD = ("figures", "--jobs", "1")


def alive(session):
    """The processes of a session that are still running."""
    found = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            state, _, _, owner = path.read_text().rpartition(")")[2].split()[:4]
            if int(owner) == session and state != "Z":
                found.append(path.parent.name)
    return found


@pytest.fixture(scope="module")
def reference(tmp_path_factory):
    """What an undisturbed build gives."""
    folder = course(tmp_path_factory.mktemp("reference"), {"quick": FIGURE, "slow": SLOW, "last": FIGURE})
    run(folder, *BUILD)
    return contents(folder / "build")


@pytest.fixture
def temporary(tmp_path_factory, monkeypatch):
    """A temporary folder whose path is short enough for workers to be forked, as they usually are."""
    monkeypatch.setenv("TMPDIR", str(path := tmp_path_factory.mktemp("t")))
    return path


@pytest.fixture
def folder(tmp_path, temporary):
    folder = course(tmp_path / "Cours d'été", {"quick": FIGURE, "slow": SLOW, "last": FIGURE})
    yield folder
    (folder / "hold").unlink(missing_ok=True)


def held(folder):
    """A build that has made the first figure and is drawing the second, and the id of its worker."""
    (folder / "hold").touch()
    (folder / "worker").write_text("")
    build = start(folder, *BUILD)
    worker = until(lambda: (folder / "worker").read_text() or build.poll() is not None)
    assert build.poll() is None, build.communicate()
    return build, int(worker)


def test_the_next_build_completes_what_each_kind_of_death_left(folder, reference, temporary):
    def left_whole(build):
        until(lambda: not alive(build.pid))
        figures = {name: content for name, content in contents(folder / "build").items() if "/" in name}
        assert figures.items() <= reference.items()
        return {Path(name).stem for name in figures}

    build, _ = held(folder)
    os.killpg(build.pid, signal.SIGINT)
    assert "Stopped" in finish(build, 130)
    assert left_whole(build) == {"quick"}

    for kill in (os.kill, os.killpg):  # the build alone, then its workers with it
        build, _ = held(folder)
        kill(build.pid, signal.SIGKILL)
        finish(build, -signal.SIGKILL)
        assert left_whole(build) == {"quick"}

    build, worker = held(folder)
    os.kill(worker, signal.SIGKILL)
    assert "1 failed:\n  figure slow: Its worker process died" in finish(build, 1)
    assert left_whole(build) == {"quick", "last"}

    (folder / "hold").unlink()
    assert made(run(folder, *BUILD)) == {"figure slow", "booklet", "gallery"}
    assert contents(folder / "build") == reference
    assert not list(temporary.glob("apsides*"))


def test_a_disk_that_takes_no_more_fails_cleanly(folder, reference):
    def small_disk():
        resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))

    output = run(folder, *BUILD, status=1, preexec_fn=small_disk, env={"PYTHONDONTWRITEBYTECODE": 1})
    assert "File too large" in output
    for path in (folder / "build").rglob("*.json"):
        json.loads(path.read_bytes())
    figures = {name: content for name, content in contents(folder / "build").items() if "/" in name}
    assert figures.items() <= reference.items()
    run(folder, *BUILD)
    assert contents(folder / "build") == reference


def test_a_second_build_waits_for_the_first(folder, reference):
    first, _ = held(folder)
    second = start(folder, *BUILD)
    assert "Waiting for another build" in second.stderr.readline()
    (folder / "hold").unlink()
    finish(first)
    assert made(finish(second)) == set()
    assert contents(folder / "build") == reference


def test_a_temporary_folder_too_long_for_a_socket_still_builds(tmp_path):
    (long := tmp_path / ("x" * 110)).mkdir()
    folder = course(tmp_path / "course", {"quick": FIGURE})
    assert "figure quick" in made(run(folder, *BUILD, env={"TMPDIR": long}))
