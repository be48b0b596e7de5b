"""`doctor`, and output through a pipe. CI also runs `doctor` on a sound installation."""

import json
import re
import sys

import pytest
from commands import FIGURE, course, run, start

from apsides.actions import doctor, remedies


def test_doctor_finds_what_only_a_real_build_meets_and_gives_remedies(tmp_path):
    (tmp_path / "cairo.py").write_text('raise ImportError("libcairo.so.2: cannot open shared object file")')
    (tmp_path / "matplotlib.py").write_text('raise ImportError("DLL load failed while importing _path")')
    output = run(tmp_path, "doctor", status=1, env={"PYTHONPATH": tmp_path})
    verdicts = {line.split()[1]: line.split()[0] for line in output.splitlines()[1:] if line[0] != " "}
    assert {name for name in verdicts if verdicts[name] == "FAILED"} == {"Cairo", "Figures"}
    assert (verdicts["Typesetting"], verdicts["Lectures"], verdicts["Settings"]) == ("ok", "skipped", "ok")
    assert "libcairo.so.2" in output and "--no-deps pycairo==" in output
    assert re.search("FAILED  Figures .*DLL load failed.*\n +Run: .*VCRedist", output)


def test_doctor_names_a_library_that_is_too_old(monkeypatch):
    real = remedies.installed
    monkeypatch.setattr(remedies, "installed", lambda name: "15.1.0" if name == "av" else real(name))
    monkeypatch.setattr(remedies.metadata, "requires", lambda _: ["av>=16.1", "click", "x; extra == 'dev'"])
    finding = next(doctor.examine())
    assert (finding.verdict, finding.text) == ("FAILED", "av>=16.1 is needed, and 15.1.0 is installed.")
    assert "av>=16.1" in finding.remedy[0]


@pytest.mark.parametrize(
    ("system", "python", "pip", "command"),
    [
        ("Windows", r"C:\Mes cours\python.exe", True, r'& "C:\Mes cours\python.exe" -m pip install "av>=16"'),
        ("Windows", r"C:\uv\python.exe", False, r'uv pip install --python C:\uv\python.exe "av>=16"'),
        ("Darwin", "/Mes cours/python", False, "uv pip install --python '/Mes cours/python' 'av>=16'"),
    ],
)
def test_a_remedy_can_be_typed_on_that_computer(monkeypatch, system, python, pip, command):
    monkeypatch.delenv("PROMPT", raising=False)
    monkeypatch.setattr(sys, "executable", python)
    monkeypatch.setattr(remedies.platform, "system", lambda: system)
    monkeypatch.setattr(remedies.util, "find_spec", lambda _: pip)
    assert remedies.install(["av>=16"]) == command


def test_a_pipe_gets_utf8_where_the_system_would_choose_a_code_page(tmp_path):
    course(tmp_path, {"line": FIGURE + '\nprint("\\u03b8 from a figure")'})
    windows = {"PYTHONIOENCODING": "cp1252"}
    printed, _ = start(tmp_path, "values", "--json", env=windows).communicate()
    assert json.loads(printed) == json.loads((tmp_path / "build" / "values.json").read_text("utf-8"))
    assert max(printed) > "\xff"
    assert "θ from a figure" in run(tmp_path, "figures", "--format", "png", env=windows)
