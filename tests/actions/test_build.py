"""A small course, built whole by the project as a wheel installs it, then edited as a teacher would."""

import json
import re
import shutil
import subprocess
import sys
import zipfile

import pypdf
import pytest
from commands import CLIP, FIGURE, ROOT, contents, course, made, run
from PIL import Image

TITLE = r"L'énergie & <b>#1 $5 \ 100 %"
ORBIT = "from physics import KeplerOrbit\n" + FIGURE


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    """The files of the wheel, which is built from the source archive."""
    folder = tmp_path_factory.mktemp("installed")
    command = [sys.executable, "-m", "build", "--no-isolation", "--outdir", folder, ROOT]
    subprocess.run(command, check=True, capture_output=True)
    with zipfile.ZipFile(next(folder.glob("*.whl"))) as wheel:
        wheel.extractall(folder / "site")
    return folder / "site"


@pytest.fixture(scope="module")
def built(tmp_path_factory, installed):
    settings = f'quality = "draft"\ntitle = {json.dumps(TITLE)}'
    folder = course(
        tmp_path_factory.mktemp("built"), {"line": FIGURE, "orbit": ORBIT}, {"dot": CLIP}, settings
    )
    run(folder, "build", "--student", "--jobs", "1", env={"PYTHONPATH": installed})
    return folder


class Teacher:
    """A copy of the built course, in another folder."""

    def __init__(self, built, installed, folder):
        self.folder, self.out, self.site = folder, folder / "build", installed
        shutil.copytree(built, folder)

    def run(self, *arguments, env=None, **options):
        return run(self.folder, *arguments, "-j1", env={"PYTHONPATH": self.site} | (env or {}), **options)

    def edit(self, name, old, new):
        path = self.folder / name
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new), encoding="utf-8")

    def items(self):
        items = json.loads((self.out / "manifest.json").read_bytes())["items"]
        return {f"{item['kind']} {item['id']}": item for item in items}


@pytest.fixture
def teacher(built, installed, tmp_path):
    return Teacher(built, installed, tmp_path / "Cours d'été")


def pages(path):
    return " ".join(" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages)


def test_the_wheel_holds_every_file_of_the_packages(installed):
    for package in ("apsides", "course", "figures", "physics", "scenes"):
        ours = {name for name in contents(ROOT / package) if "__pycache__" not in name}
        assert ours <= set(contents(installed / package))


def test_the_manifest_names_every_file_and_no_other(teacher):
    manifest, items = json.loads((teacher.out / "manifest.json").read_bytes()), teacher.items()
    assert manifest["format"] == 1
    assert list(items) == ["figure line", "figure orbit", "clip dot", "lecture mine"]
    assert [beat["name"] for beat in items["clip dot"]["beats"]] == ["first", "second"]
    named = {"index.html", "manifest.json", *manifest["documents"]}
    for item in items.values():
        named |= {
            *item["files"],
            *(beat[key] for beat in item["beats"] for key in ("file", "poster", "still")),
        }
    assert named - {""} == set(contents(teacher.out))
    assert {"slides/course.pptx", "slides/mine.pptx", "slides/beamer/course.tex", "values.tex"} <= named


def test_the_page_that_filled_in_ends_as_one_that_was_written_at_once(teacher):
    assert '"finished"' in (teacher.out / ".apsides/news.js").read_text()
    before = contents(teacher.out)
    for path in [teacher.out / "manifest.json", *teacher.out.glob("**/index.html")]:
        path.unlink()
    assert "fills in" not in teacher.run("build")
    assert contents(teacher.out) == before


def test_an_idle_build_writes_nothing_and_imports_no_heavy_library(teacher):
    teacher.run("build")  # notices that the folder has moved
    before = {path: path.stat().st_mtime_ns for path in teacher.out.rglob("*")}
    output = teacher.run("build", env={"PYTHONPROFILEIMPORTTIME": 1})
    assert "Everything is up to date" in output
    imported = set(re.findall(r"^import time:.*\| +(\w+)", output, re.MULTILINE))
    assert "click" in imported
    assert not imported & {"av", "manim", "matplotlib", "numpy", "pptx", "scipy", "typst"}
    assert {path: path.stat().st_mtime_ns for path in teacher.out.rglob("*")} == before


def test_editing_a_scene_rebuilds_it_and_what_is_assembled_from_it(teacher):
    teacher.edit("dot.py", "(1, 0)", "(2, 0)")
    jobs = made(teacher.run("build", "--format", "gif"))
    assert {"clip dot", "lecture mine", "deck mine", "deck", "gif dot"} <= jobs
    assert not {name.partition(" ")[0] for name in jobs} & {"figure", "student", "booklet", "values"}
    assert "clips/dot.gif" in teacher.items()["clip dot"]["files"]
    assert len(list(teacher.out.glob("clips/dot/*.gif"))) == 2


def test_editing_the_physics_rebuilds_what_uses_it(teacher, tmp_path):
    teacher.site = shutil.copytree(teacher.site, tmp_path / "site")
    with (teacher.site / "physics" / "kepler.py").open("a") as file:
        file.write("EDITED = True\n")
    before = contents(teacher.out)
    documents = {"booklet", "booklet-student", "gallery"}  # their ornaments are orbits
    assert made(teacher.run("figures")) - documents == {"figure orbit", "student orbit"}
    assert contents(teacher.out) == before  # drawn again, to the same bytes


def test_a_new_caption_draws_nothing_and_is_printed_as_typed(teacher):
    teacher.edit(
        "course.toml", 'file = "line.py"', f'file = "line.py"\ncaption = {json.dumps(TITLE + " [x]")}'
    )
    assert made(teacher.run("figures", "line")) - {"booklet-student"} == {"booklet", "gallery"}
    assert len(teacher.items()) == 4  # a partial build keeps the rest
    assert f"Figure 1 line {TITLE} [x]" in pages(teacher.out / "figures.pdf")
    sheets = pages(teacher.out / "figures-student.pdf")
    assert TITLE in sheets
    assert "Figure 2 orbit" in sheets and sheets.startswith("Nom")  # a few figures need no cover
    assert "[x]" not in sheets


def test_the_chapter_list_tells_a_figure_from_a_clip(built):
    assert "line (figure)" in (built / "build/lectures/mine.txt").read_text("utf-8")


def test_a_student_version_lacks_the_answer_and_nothing_else(built):
    full, blank = (
        Image.open(built / f"build/figures/line{end}.png").convert("RGB") for end in ("", "-student")
    )
    width, height = full.size
    above, below = (0, 0, width, int(0.85 * height)), (0, int(0.85 * height), width, height)
    assert blank.size == full.size
    assert blank.crop(above).tobytes() == full.crop(above).tobytes()
    assert len(blank.crop(below).getcolors()) == 1 < len(full.crop(below).getcolors())


def test_a_bad_parameter_changes_nothing(teacher):
    before = contents(teacher.out, hidden=True)
    assert "0.7" in teacher.run("figures", "line", "--set", "height=3", status=2)
    assert 'Did you mean "height"' in teacher.run("figures", "--set", "hieght=0.3", status=2)
    teacher.edit("course.toml", 'file = "line.py"', 'file = "line.py"\nheight = 3')
    assert "course.toml, line" in teacher.run("clips", "--lang", "en", status=2)
    assert contents(teacher.out, hidden=True) == before


def test_a_broken_item_is_named_and_the_others_are_made(teacher):
    teacher.edit("orbit.py", "def draw", "def (draw")
    before = contents(teacher.out)
    output = teacher.run("figures", "--set", "height=0,3", status=1)
    assert re.search(r"figure orbit: .*orbit\.py, line 10: SyntaxError", output)
    changed = {
        name
        for name, content in contents(teacher.out / "figures").items()
        if before[f"figures/{name}"] != content
    }
    assert changed == {f"line{end}.{suffix}" for end in ("", "-student") for suffix in ("pdf", "png", "svg")}


def test_what_leaves_the_course_leaves_the_folder_and_clean_takes_the_rest(teacher):
    (teacher.out / "figures" / "photo.png").write_text("mine")
    teacher.edit("course.toml", ', "orbit"]', "]")
    teacher.edit("course.toml", '[figures.orbit]\nfile = "orbit.py"', "")
    teacher.run("build")
    assert "figure orbit" not in teacher.items()
    assert not list(teacher.out.glob("figures/orbit*"))
    run(teacher.folder, "clean")
    assert list(contents(teacher.out, hidden=True)) == ["figures/photo.png"]
