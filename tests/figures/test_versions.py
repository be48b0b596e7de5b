"""The commands that make and check a figure's versions."""

import json

import pypdf
from commands import FIGURE, course, run


def test_versions_are_written_with_a_warning_when_crowded(tmp_path):
    (tmp_path / "course.toml").write_text('[figures.circular-orbit]\nwidth = 4\ntask = "Tracer *tout* #1."')
    words = ["figures", "circular-orbit", "--steps", "--projected", "--student", "--format", "pdf", "-j1"]
    assert 'figure "circular-orbit" is drawn, but crowded' in " ".join(run(tmp_path, *words).split())
    endings = {path.stem.removeprefix("circular-orbit") for path in (tmp_path / "build/figures").iterdir()}
    pages = {"": 5, "-projected": 2, "-projected-2": 3}
    steps = {f"{page}-step-{number + 1}" for page, count in pages.items() for number in range(count)}
    assert endings == {*pages, *steps, "-student"}
    (line,) = json.loads((tmp_path / "build/manifest.json").read_text(encoding="utf-8"))["items"]
    assert len(line["files"]) == len(endings) and line["steps"][2]["plain"] == "L’énergie potentielle"
    booklet = pypdf.PdfReader(tmp_path / "build/figures-student.pdf")
    assert "Tracer *tout* #1." in "".join(page.extract_text() for page in booklet.pages)


def test_a_true_but_crowded_figure_is_drawn_with_a_warning_and_fails_no_check(tmp_path):
    words = ["energy-levels", "--set", "free=1.01", "-j1"]
    assert "is drawn, but crowded" in " ".join(run(tmp_path, "figures", *words, "--format", "pdf").split())
    assert "curves that cannot be told apart" in run(tmp_path, "check", *words, "--only", "figures")


def test_the_fault_of_a_sample_says_which_version_has_it(tmp_path):
    marked = "sheet.context.fact('student') and panel.label('力' + "
    course(tmp_path, {"line": FIGURE.replace("panel.label(", marked)})
    assert ": line, for students: " in run(
        tmp_path, "check", "line", "--samples", "1", "--student", "-j1", status=1
    )


def test_check_fails_when_too_many_samples_have_a_fault(tmp_path):
    """Over half of its range, this figure lacks a glyph."""
    course(tmp_path, {"line": FIGURE.replace("panel.label(", "p.height > 0.4 and panel.label('力' + ")})
    printed = run(tmp_path, "check", "line", "--samples", "12", "-j1", status=1).splitlines()
    faulty = [line for line in printed if line.startswith("sample of figure line, height = ")]
    assert 0 < len(faulty) < 12 and f"{12 - len(faulty)} of 12" in printed[-1]
