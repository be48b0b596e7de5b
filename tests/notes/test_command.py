import pytest
from click.testing import CliRunner
from PIL import Image, ImageChops, ImageStat
from pypdf import PdfReader

from apsides.cli import main
from apsides.notes.plan import Supply, plan
from course import settings


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, ["notes", *words], catch_exceptions=False)


def test_sixteen_numbered_images_are_restored(run, tmp_path):
    names = [f"figure{number}.png" for number in range(52, 68)]
    note = "".join(f"Schéma :\r\n![[{name}]]^s\r\n\r\n" for name in names).encode("utf-16")
    (tmp_path / "n.md").write_bytes(note)
    result = run("n.md")
    assert result.exit_code == 0, result.output
    assert sorted(path.name for path in tmp_path.glob("[!.]*")) == [*names, "n.md"]
    pictures = [Image.open(tmp_path / name).convert("L") for name in names]
    assert len({picture.tobytes() for picture in pictures}) == 16
    assert all(picture.getextrema()[0] < 80 for picture in pictures)
    assert (tmp_path / "n.md").read_bytes() == note


def test_each_image_has_its_format_and_a_teachers_file_is_kept_until_forced(run, tmp_path):
    (tmp_path / "course.toml").write_text('aliases."Mon schéma.png" = "energy-levels"', encoding="utf-8")
    (tmp_path / "n.md").write_text(
        "![](img/mon%20sch%C3%A9ma.jpg) ![[energy-levels.png]] ![[figure64.svg]]"
        "![[figure64.pdf]] ![[photo.png]]"
    )
    (tmp_path / "figure64.svg").write_text("mine")
    result = run("n.md")
    assert result.exit_code == 0
    assert "Cannot supply:\n  photo.png" in result.output
    assert (tmp_path / "figure64.svg").read_text() == "mine"
    assert len(PdfReader(tmp_path / "figure64.pdf").pages) == 1
    with (
        Image.open(tmp_path / "img/mon schéma.jpg") as jpeg,
        Image.open(tmp_path / "energy-levels.png") as png,
    ):
        assert (jpeg.format, png.format) == ("JPEG", "PNG")
        assert max(ImageStat.Stat(ImageChops.difference(jpeg, png.convert("RGB"))).mean) < 1

    # Ours are refreshed, but one that was retouched has become the teacher's.
    (tmp_path / "figure64.pdf").write_text("retouched")
    run("n.md", "--theme", "dark")
    with Image.open(tmp_path / "energy-levels.png") as png:
        assert png.convert("L").getpixel((0, 0)) < 40
    assert (tmp_path / "figure64.pdf").read_text() == "retouched"
    forced = plan(tmp_path / "n.md", settings.load(), force=True)
    assert {"figure64.svg", "figure64.pdf"} < {
        step.target.name for step in forced if isinstance(step, Supply)
    }


def test_a_missing_note_is_bad_input(run):
    result = run("none.md")
    assert (result.exit_code, result.output) == (2, "Error: There is no file none.md.\n")
