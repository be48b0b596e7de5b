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

    def command(*arguments):
        where = ["--config", folder / "course.toml", "--out", folder / "build", "--jobs", 1]
        outcome = CliRunner().invoke(main, list(map(str, [*arguments, *where])), catch_exceptions=False)
        assert outcome.exit_code == 0, outcome.output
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
    deck = pptx.Presentation()
    box = deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_textbox(0, 0, Cm(12), Cm(12))
    box.text = "{{figure:Letters/steps}}"
    deck.save(tmp_path / "deck.pptx")
    run("embed", tmp_path / "deck.pptx", "-o", tmp_path / "new.pptx")
    [slide] = pptx.Presentation(tmp_path / "new.pptx").slides
    assert clicks(slide) == [[("entr", slide.shapes[1].shape_id)]]
    assert (
        grey(slide.shapes[1]) == np.asarray(Image.open(run.out / "figures/letters.png").convert("L"))
    ).all()
