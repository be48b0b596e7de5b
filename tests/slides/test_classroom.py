"""Decks of real figures, made by the commands and measured once they are reopened."""

import io
import json

import numpy as np
import pptx
import pytest
from click.testing import CliRunner
from PIL import Image
from pptx.util import Cm
from pypdf import PdfReader
from slides.soundness import assert_sound, clicks

from apsides.cli import main

CAPITAL = 0.683  # of the type size, in Computer Modern
COURSE = """
lang = "en"
outline = ["mine"]
[chapters.mine]
figures = ["letters"]
[figures.letters]
file = "letters.py"
caption = "Two letters"
theme = "light"
"""
# Each slide takes 16 cm of it, the most that a figure is ever given, so its labels are at their smallest.
LETTERS = """
SIZE = (16, 18)
SLIDES = [(0, 0.5, 1, 1), (0, 0, 1, 0.5)]


def draw(sheet, p):
    panel = sheet.plain()
    sheet.step("label")
    panel.label("H", (0.3, 0.75))
    panel.label("I", (0.5, 0.25))
    sheet.step("note")
    panel.label("T", (0.7, 0.75), size=7.5, italic=True)
"""


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("classroom")
    (folder / "course.toml").write_text(COURSE)
    (folder / "letters.py").write_text(LETTERS)

    def command(*arguments, code=0):
        where = ["--config", folder / "course.toml", "--out", folder / "build", "--jobs", 1]
        outcome = CliRunner().invoke(main, list(map(str, [*arguments, *where])), catch_exceptions=False)
        assert outcome.exit_code == code, outcome.output
        return outcome.output

    command("slides")
    command.out = folder / "build"
    return command


def grey(picture):
    return np.asarray(Image.open(io.BytesIO(picture.image.blob)).convert("L"), dtype=float)


def test_labels_are_of_twenty_points_and_notes_of_sixteen(run):
    _, first, second = pptx.Presentation(run.out / "slides/mine.pptx").slides[1].shapes
    label, note = grey(first) - grey(first)[0, 0], grey(second) - grey(first)
    assert not (np.abs(note) * np.abs(label)).any(), "the steps are out of register"
    for ink, least in ((label, 20), (note, 16)):
        rows = (np.abs(ink).max(axis=1) / np.abs(ink).max()).sum()
        assert least - 0.3 < rows / len(ink) * first.height.pt / CAPITAL < least + 3


def test_each_page_of_a_figure_is_a_slide_in_the_clips_theme(run):
    assert_sound((run.out / "slides/mine.pptx").read_bytes())
    _, *slides = pptx.Presentation(run.out / "slides/mine.pptx").slides
    assert [len(clicks(slide)) for slide in slides] == [1, 0]
    assert [slide.notes_slide.notes_text_frame.text for slide in slides] == [
        "Two letters\n1. label\n2. note",
        "Two letters",
    ]
    assert all(grey(slide.shapes[1])[0, 0] < 40 for slide in slides)
    assert Image.open(run.out / "figures/letters.png").convert("L").getpixel((0, 0)) == 255


def test_the_pdfs_are_in_the_manifest_and_the_gallery(run):
    documents = json.loads((run.out / "manifest.json").read_bytes())["documents"]
    for name, count in (("slides/mine.pdf", 3), ("slides/course.pdf", 4)):
        assert name in documents
        assert f'href="{name}"' in (run.out / "index.html").read_text(encoding="utf-8")
        assert len(PdfReader(run.out / name).pages) == count
    assert "Everything is up to date" in run("slides")


def test_embed_draws_the_steps_that_a_marker_asks_for(run, tmp_path):
    run("embed", lesson(tmp_path / "deck.pptx", "{{figure:Letters/steps}}"), "-o", tmp_path / "new.pptx")
    [slide] = pptx.Presentation(tmp_path / "new.pptx").slides
    assert clicks(slide) == [[("entr", slide.shapes[1].shape_id)]]
    assert (
        grey(slide.shapes[1]) == np.asarray(Image.open(run.out / "figures/letters.png").convert("L"))
    ).all()


def lesson(path, *markers):
    deck = pptx.Presentation()
    for marker in markers:
        deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_textbox(0, 0, Cm(24), Cm(18)).text = marker
    deck.save(path)
    return path


def test_embed_takes_a_projected_slide_whole_or_by_steps_and_refreshes_it(run, tmp_path):
    deck = lesson(tmp_path / "deck.pptx", "{{figure:letters/Diapo/étapes}}", "{{figure:letters/slide 2}}")
    run("embed", deck, "-o", tmp_path / "new.pptx")
    run("embed", tmp_path / "new.pptx", "-o", tmp_path / "again.pptx")
    stepped, whole = pptx.Presentation(tmp_path / "again.pptx").slides
    assert clicks(stepped) == [[("entr", stepped.shapes[1].shape_id)]] and len(stepped.shapes) == 2
    [second] = whole.shapes
    assert second.name == "{{figure:letters/slide-2}}"
    assert second.width / second.height == pytest.approx(16 / 9, rel=1e-3)
    inked = [np.nonzero(grey(each) < 128)[1].max() / 1920 for each in (*stepped.shapes, second)]
    assert inked == pytest.approx([0.3, 0.7, 0.5], abs=0.02)  # where LETTERS puts H, T and I


@pytest.mark.parametrize("ending", ["slide-3", "slide-0/steps"])
def test_embed_says_how_many_slides_a_figure_has(run, tmp_path, ending):
    deck = lesson(tmp_path / "deck.pptx", f"{{{{figure:letters/{ending}}}}}")
    assert '"letters" has 2 slides' in run("embed", deck, "-o", tmp_path / "new.pptx", code=2)
    assert not (tmp_path / "new.pptx").exists()
