"""The double-click launchers, with stand-ins for uv, Homebrew and the installed command."""

import importlib
import shutil
import subprocess

import pytest
from commands import ROOT


def program(path, code=""):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\necho "{path.name} $*" >> "{path.parent}/log"\n{code}\n')
    path.chmod(0o755)


@pytest.fixture
def launch(tmp_path, monkeypatch):
    """Gives the commands that one double-click has run."""
    monkeypatch.syspath_prepend(ROOT / "tools")
    monkeypatch.chdir(tmp_path)
    script, install = map(importlib.import_module, ("launch", "install"))
    folder, root = tmp_path / "bin", tmp_path / "Mes cours"
    program(folder / "uv", f'[ "$2" != dir ] || echo "{folder}$([ "$3" = --bin ] || echo /tools)"')
    program(folder / "apsides", f'echo "in $PWD" >> "{folder}/log"')
    (folder / "tools/apsides").mkdir(parents=True)
    (root / "course").mkdir(parents=True)
    program(root / "tools/setup.sh")
    monkeypatch.setattr(install, "ROOT", root)
    monkeypatch.setattr(install, "gap", lambda computer: None)
    monkeypatch.setenv("UV", str(folder / "uv"))

    def click(*arguments, ending="0"):
        (folder / "log").write_text("")
        monkeypatch.setattr("sys.argv", ["launch.py", *map(str, arguments)])
        with pytest.raises(SystemExit, match=ending):
            script.main()
        return (folder / "log").read_text()

    click.root, click.install = root, lambda *options: install.install(str(folder / "uv"), list(options))
    return click


def test_it_installs_the_first_time_and_after_an_update_only(launch):
    first, second = launch(), launch()
    assert "tool install" in first and "tool install" not in second
    assert second.endswith(f"apsides studio\nin {launch.root}\n")
    launch.install("--with", "sympy")
    (launch.root / "course.toml").write_text("# the teacher's")
    assert "tool install" not in launch()
    (launch.root / "course/outline.py").write_text("# a new version")
    assert ". --with sympy\n" in launch()


def test_a_course_dropped_on_it_is_the_one_opened(launch, tmp_path):
    assert launch(tmp_path).endswith(f"apsides studio\nin {tmp_path}\n")
    (tmp_path / "mpsi.toml").touch()
    assert launch(tmp_path / "mpsi.toml").endswith(f"apsides studio --config mpsi.toml\nin {tmp_path}\n")


def test_what_is_no_course_is_refused_before_anything_is_installed(launch, tmp_path):
    (tmp_path / "cours.pptx").touch()
    for name in ("cours.pptx", "gone"):
        assert launch(tmp_path / name, ending=f"{name}\nCe n'est pas un cours") == ""


@pytest.mark.parametrize("cairo", [True, False])
def test_the_mac_launcher_gets_what_is_missing(tmp_path, cairo):
    for name, code in {"uv": "", "brew": "", "pkg-config": f"exit {int(not cairo)}"}.items():
        program(tmp_path / name, code)
    (home := tmp_path / "Cours d'été").mkdir()
    shutil.copy(ROOT / "Studio-Mac.command", home)
    subprocess.run([home / "Studio-Mac.command"], env={"PATH": f"{tmp_path}:/usr/bin:/bin"}, check=True)
    log = (tmp_path / "log").read_text()
    assert ("brew install uv pkgconf cairo" in log) != cairo
    assert log.endswith(f"uv run {home}/tools/launch.py\n")


def test_the_windows_launcher_has_the_bytes_that_cmd_reads_right():
    """It misreads labels in a file with bare line feeds, and anything but ASCII in most code pages."""
    text = (ROOT / "Studio-Windows.bat").read_bytes()
    assert text.isascii() and text.count(b"\n") == text.count(b"\r\n")
