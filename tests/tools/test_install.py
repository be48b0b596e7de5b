"""The route with no make. `tools/check_wheels.py`, in CI, holds the list of missing wheels to the facts."""

import importlib
import subprocess
import tomllib

import pytest
from commands import ROOT
from packaging.requirements import Requirement


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools")
    return importlib.import_module


@pytest.fixture
def install(tool, monkeypatch):
    """Runs the installer as on some computer. Gives its last word, and the commands that it started."""

    def on(*computer):
        script, ran = tool("install"), []

        def run(command, **options):
            ran.append(" ".join(map(str, command)))
            return subprocess.CompletedProcess(command, 0, "bin\n")

        monkeypatch.setenv("UV", "uv")
        monkeypatch.setattr("sys.argv", ["install.py"])
        monkeypatch.setattr(subprocess, "run", run)
        monkeypatch.setattr(script, "this_computer", lambda: tool("wheels").Computer(*computer))
        try:
            script.main()
        except SystemExit as stop:
            return stop.code, ran
        return None, ran

    return on


@pytest.mark.parametrize(("machine", "python"), [("x86_64", (3, 15)), ("arm64", (3, 13))])
def test_windows_gets_the_python_that_has_every_wheel(install, machine, python):
    word, ran = install("Windows", machine, (), python)
    assert word is None
    assert "--python cpython-3.13-windows-x86_64-none" in ran[0] and "-c constraints.txt" in ran[0]
    assert ran[-1].endswith("apsides doctor")


def test_a_mac_with_no_wheel_of_av_is_told_before_anything_runs(install):
    word, ran = install("Darwin", "arm64", (13, 6), (3, 13))
    assert "av for macOS 13" in word and "Update macOS" in word
    assert ran == []


@pytest.mark.parametrize(("release", "voiced"), [((12, 7), False), ((13, 0), True)])
def test_an_intel_mac_gets_the_voice_if_it_can_run_it(install, release, voiced):
    assert ("--with onnxruntime" in install("Darwin", "x86_64", release, (3, 13))[1][1]) == voiced


def test_an_intel_mac_is_checked_for_cairo_first(install):
    word, ran = install("Darwin", "x86_64", (12, 7), (3, 13))
    assert (word, ran[0]) == (None, "sh tools/setup.sh libraries")


def test_every_dependency_has_a_lower_bound_that_the_check_installs(tool):
    oldest = tool("check_oldest").oldest
    held = Requirement(oldest('manim[typst]>=0.22,<0.23; os_name == "nt"'))
    assert list(held.specifier.filter(["0.21.0", "0.22.0", "0.22.1"])) == ["0.22.0"]
    assert held.extras == {"typst"} and held.marker
    with pytest.raises(SystemExit, match="no lower bound"):
        oldest("pillow<13")
    for each in tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["dependencies"]:
        oldest(each)
