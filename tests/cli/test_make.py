"""The Makefile and its set-up script, on machines made of stand-in programs."""

import os
import re
import shutil
import subprocess
import tomllib

import pytest
from commands import ROOT

LOGGED = 'echo "${0##*/} $*" >> "$LOG"'
PYTHON = f"""
case "$*" in
    *version_info\\ \\<*) exit "${{TOO_OLD:-0}}" ;;
    *version_info*) echo python3.12 ;;
    *ensurepip*) ;;
    *wheels.py) [ -z "$NO_WHEEL" ] || {{ echo "$NO_WHEEL" >&2; exit 1; }} ;;
    *sysconfig*) echo "$HEADERS" ;;
    *"-m venv"*) mkdir -p .venv/bin && cp "$0" .venv/bin/python ;;
    *"pip install"*) {LOGGED}; [ -z "$PIP_SAYS" ] || {{ echo "$PIP_SAYS" >&2; exit 1; }} ;;
    *"-m apsides"*) {LOGGED} ;;
esac
"""


class Machine:
    def __init__(self, root):
        self.folder, self.bin, self.log = root / "Cours d'été", root / "bin", root / "log"
        shutil.copytree(ROOT / "tools", self.folder / "tools")
        for name in ("Makefile", "constraints.txt", "pyproject.toml"):
            shutil.copy(ROOT / name, self.folder)
        self.bin.mkdir()
        for name in ("awk", "cat", "cksum", "cp", "env", "make", "mkdir", "sh"):
            (self.bin / name).symlink_to(shutil.which(name))
        (root / "Python.h").touch()
        self.env = {"PATH": str(self.bin), "LOG": str(self.log), "HEADERS": str(root)}
        self.add({"python3": PYTHON, "cc": "", "pkg-config": "", "id": "echo 0", "uname": "echo Linux"})

    def add(self, programs):
        for name, script in programs.items():
            (self.bin / name).write_text(f"#!/bin/sh\n{script}\n")
            (self.bin / name).chmod(0o755)

    def make(self, *arguments, **env):
        """The result, and the commands that were run."""
        self.log.write_text("")
        command = [self.bin / "make", *arguments]
        result = subprocess.run(command, cwd=self.folder, env=self.env | env, capture_output=True, text=True)
        return result, self.log.read_text().splitlines()


@pytest.fixture
def machine(tmp_path):
    if os.name != "posix" or not shutil.which("make"):
        pytest.skip("make is not installed")
    return Machine(tmp_path)


@pytest.mark.parametrize("root", [True, False])
def test_make_installs_what_debian_lacks_then_the_pins_then_builds(machine, root):
    machine.add(
        {"pkg-config": "exit 1", "apt-get": LOGGED, "sudo": f'{LOGGED}; "$@"', "id": f"echo {int(not root)}"}
    )
    result, ran = machine.make()
    assert "missing: libcairo2-dev libpango1.0-dev\n" in result.stdout
    assert any(line.startswith("sudo") for line in ran) != root
    assert re.fullmatch(r"apt-get install -y .* libcairo2-dev libpango1\.0-dev", ran[-3])
    assert ran[-2].endswith("-c constraints.txt -e .")
    assert ran[-1] == "python -m apsides build"


@pytest.mark.parametrize(("tool", "command"), [("dnf", "sudo dnf install"), ("brew", "brew install")])
def test_elsewhere_it_prints_the_command(machine, tool, command):
    machine.add({"pkg-config": "exit 1", tool: LOGGED})
    result, ran = machine.make()
    assert (result.returncode, ran) == (2, [])
    assert re.search(f"{command} .*cairo", result.stderr)


@pytest.mark.parametrize(
    ("programs", "remedy"),
    [
        ({"cc": "exit 1"}, "xcode-select --install"),
        ({"pkg-config": "exit 1", "brew": ""}, "brew install pkgconf cairo\n"),
        ({"pkg-config": "exit 1", "port": ""}, "sudo port install pkgconfig cairo\n"),
        ({"pkg-config": "exit 1"}, "Install Homebrew"),
    ],
)
def test_a_mac_is_told_that_pycairo_has_no_wheel_and_what_compiles_it(machine, programs, remedy):
    machine.add({"uname": "echo Darwin"} | programs)
    result, ran = machine.make()
    assert (result.returncode, ran) == (2, [])
    assert "pycairo" in result.stdout and remedy in result.stderr


def test_a_mac_needs_no_pango(machine):
    machine.add({"uname": "echo Darwin", "pkg-config": '[ "$2" = cairo ]'})
    assert machine.make()[0].returncode == 0


def test_a_missing_wheel_is_named_before_compiling_and_the_network_is_not_blamed(machine):
    result, _ = machine.make(NO_WHEEL="No wheel of av", PIP_SAYS="error: libavformat not found")
    assert result.returncode == 2
    assert result.stderr.index("No wheel of av") < result.stderr.index("libavformat")
    assert "network" not in result.stderr
    assert "network" not in machine.make(PIP_SAYS="error: no space left")[0].stderr
    assert "network" in machine.make(PIP_SAYS="Retrying after NewConnectionError")[0].stderr


def test_a_python_with_every_wheel_is_preferred_even_to_that_of_the_environment(machine):
    machine.add({"python3": f"NO_WHEEL=pyglm\n{PYTHON}"})
    assert "pyglm" in machine.make()[0].stderr
    machine.add({"python3.13": PYTHON})
    (machine.folder / ".venv" / "ready").unlink()
    assert "pyglm" not in machine.make()[0].stderr
    assert "pyglm" not in (machine.folder / ".venv" / "bin" / "python").read_text()


def test_an_old_python_is_refused_or_passed_over(machine):
    result, ran = machine.make(TOO_OLD="1")
    assert (result.returncode, ran) == (2, [])
    assert "needs Python 3.11 or later" in result.stderr
    machine.add({"python3": "exit 1", "python3.12": PYTHON})
    assert machine.make()[0].returncode == 0


def test_it_installs_again_only_when_the_pins_change(machine):
    assert len(machine.make("setup")[1]) == 1
    assert machine.make("setup")[1] == []
    (machine.folder / "constraints.txt").write_text("click==9\n")
    assert len(machine.make("setup")[1]) == 1


@pytest.mark.parametrize(
    ("arguments", "command"),
    [
        ("figures", "figures"),
        ("CHAPTER=satellites QUALITY=draft", "build satellites --quality draft"),
        ("clips CHAPTER=satellites,scattering", "clips --chapter satellites --chapter scattering"),
        ("VOICE=none", "build --voice none"),
        ("figures VOICE=none", "figures"),
        ("build/lectures/satellites.mp4 VOICE=espeak", "lectures satellites --voice espeak"),
        ("sample", "lectures areas --config docs/sample.toml --out build-sample"),
        ("slides CHAPTER=satellites", "slides satellites"),
        ("clips QUALITY=draft THEME=light LANGUAGE=en", "clips --lang en --theme light --quality draft"),
        ("build/clips/equal-areas.mp4", "clips equal-areas"),
        ("build/clips/equal-areas/01-question.gif", "clips equal-areas --format gif"),
        ("build/figures/hodograph-student.svg", "figures hodograph --student"),
        ("build/figures.pdf", "figures"),
        ("build/lectures/satellites.srt", "lectures satellites"),
        ("build/slides/satellites.pptx", "slides satellites"),
        ("build/slides/course.pptx", "slides"),
        ("build/values.tex", "values"),
        ("build/index.html", "build"),
    ],
)
def test_targets_become_commands_whatever_the_locale(machine, arguments, command):
    assert machine.make(*arguments.split(), LANGUAGE="fr_FR:fr")[1][-1] == f"python -m apsides {command}"


def test_help_lists_the_targets_without_setting_up(machine):
    result, ran = machine.make("help")
    targets = {"setup", "figures", "clips", "lectures", "slides", "test", "lint", "bench", "clean"}
    assert targets <= set(re.findall(r"make (\w+)", result.stdout))
    assert ran == []


def test_every_dependency_is_pinned_with_no_address():
    lines = (ROOT / "constraints.txt").read_text().lower().replace("_", "-").splitlines()
    assert all(re.fullmatch(r"[\w.-]+==[\w.]+(; [^@/]+)?", line) for line in lines)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    needed = [*project["dependencies"], *project["optional-dependencies"]["dev"]]
    assert {re.match(r"[\w-]+", each)[0].lower() for each in needed} <= {
        line.split("==")[0] for line in lines
    }


def test_make_speaks_the_language_of_the_system_and_not_that_of_the_course(machine):
    assert "Installation d’Apsides" in machine.make("setup", "LANGUAGE=en", LANG="fr_FR.UTF-8")[0].stdout
    french, english = (machine.make("help", LANG=name)[0].stdout.splitlines() for name in ("fr_FR", "en_GB"))
    assert [line for line in french if line in english and line and "QUALITY" not in line] == []
