"""A run of the tests ends and leaves no process, whatever its tests do."""

import os
import shutil
import signal
import subprocess
import sys

import psutil
import pytest
from commands import ROOT
from keeper import Keeper, is_alive

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs signals and process groups")

UNRULY = """
import os, signal, subprocess, time
import commands, psutil, pytest
from keeper import is_alive

commands.COMMAND[:] = ["sh", "-c"]
LEFT = []

def test_ctrl_c():
    command = commands.start(".", "exec sleep 600")
    os.killpg(command.pid, signal.SIGINT)
    assert command.wait(60) == -signal.SIGINT

def test_failure():
    command = commands.start(".", "sleep 600 & echo $!")
    LEFT.append(psutil.Process(int(command.stdout.readline())))
    command.wait()
    assert False

def test_the_worker_of_that_command_is_gone():
    commands.until(lambda: not is_alive(LEFT[0]))

def test_stray():
    with open("stray", "w") as file:
        print(subprocess.Popen(["sleep", "600"], start_new_session=True).pid, file=file)

@pytest.fixture
def never_closes():
    yield
    time.sleep(600)

@pytest.mark.timeout(2)
def test_hang(never_closes):
    time.sleep(600)
"""


def test_a_run_in_the_background_of_a_script_ends_and_leaves_nothing(tmp_path):
    shutil.copytree(
        ROOT / "tests", tmp_path / "tests", ignore=only("conftest.py", "commands.py", "keeper.py")
    )
    shutil.copy(ROOT / "pyproject.toml", tmp_path)
    (tmp_path / "tests/test_unruly.py").write_text(UNRULY)
    script = ["sh", "-c", '"$0" -m pytest -rA --tb=line & wait', sys.executable]
    report = subprocess.run(script, cwd=tmp_path, capture_output=True, text=True, timeout=500).stdout
    outcomes = [line.replace("tests/test_unruly.py::test_", "").split()[:2] for line in report.splitlines()]
    assert sorted(" ".join(each) for each in outcomes if {"PASSED", "FAILED", "ERROR"} & {*each[:1]}) == [
        "ERROR hang",
        "FAILED failure",
        "FAILED hang",
        "PASSED ctrl_c",
        "PASSED stray",
        "PASSED the_worker_of_that_command_is_gone",
    ], report
    stray = int((tmp_path / "stray").read_text())
    assert not (psutil.pid_exists(stray) and is_alive(psutil.Process(stray)))


def only(*kept):
    return lambda _, names: set(names) - set(kept)


def test_the_keeper_ends_a_process_that_lost_its_parent_and_no_other():
    """As LibreOffice does when its launcher is killed."""
    launcher = subprocess.Popen(["sh", "-c", "sleep 600 & echo $!; wait"], stdout=subprocess.PIPE)
    orphan, stranger = psutil.Process(int(launcher.stdout.readline())), subprocess.Popen(["sleep", "600"])
    keeper = Keeper(psutil.Process(launcher.pid))
    keeper.look()
    launcher.kill()
    launcher.wait()
    assert is_alive(orphan)
    keeper.end()
    stranger.terminate()
    assert not is_alive(orphan)
    assert stranger.wait() == -signal.SIGTERM


def test_every_test_has_a_limit(pytestconfig):
    assert 0 < float(pytestconfig.getini("timeout")) < float(pytestconfig.getini("faulthandler_timeout"))
    assert pytestconfig.getini("faulthandler_exit_on_timeout")
