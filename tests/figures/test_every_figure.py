import re

import numpy as np
import pytest
from drawing import figure, notation_faults, projected

from course.context import Choices, Context
from course.item_code import load
from course.notation import Symbol
from course.outline import FIGURES

COLOURS = re.compile(
    r"\b(colou?r\w*|couleurs?|(?:bleu|vert|orangé|doré|violett?)e?s?|(?:rouge|orange|jaune|rose|mauve)s?"
    r"|blue|green|red|yellow|purple|pink|brown|teal)\b",
    re.IGNORECASE,
)


def test_the_catalogue_is_whole():
    assert len(FIGURES) == 58


@pytest.mark.parametrize("name", FIGURES)
def test_figure_is_clean_described_and_has_a_student_version(name):
    french = figure(name)
    assert french.size[0] in (8, 16)
    notation = {"angle": Symbol("φ"), "unit_vector": Symbol("e"), "effective_potential": Symbol("V", "eff")}
    english = figure(name, Choices(lang="en", theme="print", notation=notation))
    for sheet in (french, english):
        assert sheet.faults() == sheet.crowding() == []
        texts = [sheet.context.plain(sheet.text(key)) for key in ("title", "caption", "alt")]
        assert all(len(text) > 5 and "{" not in text for text in texts)
    shown = " ".join([*texts, *(words.name for words in english.words())])
    assert "θ" not in shown
    assert "p,eff" not in shown

    student = figure(name, Choices(student=True))
    assert student.size == french.size
    kept, whole = (
        {tuple(each.artist.get_path().vertices.flat) for each in s.page.pieces} for s in (student, french)
    )
    assert kept & whole and whole - kept

    if name in FIGURES:
        assert [step.key for step in french.steps()] == list(load(FIGURES[name]).STEPS)
        assert 3 <= len(french.steps()) <= 6
        for sheet in (french, english):
            assert all(sheet.context.has_text(f"step.{step.key}") for step in sheet.steps())
            assert len(sheet.text("task")) > 20 and "{" not in sheet.context.plain(sheet.text("task"))
        student.write_task()
        assert student.faults() == student.crowding() == []
    for sheet in (french, english, student):
        assert notation_faults(sheet.context) == []


@pytest.mark.parametrize("name", FIGURES)
def test_projected_figure_is_clean_whole_and_read_from_the_back_of_the_room(name):
    slides = projected(name)
    for sheet in slides:
        assert sheet.faults() == sheet.crowding() == []
        width, height = sheet.page.figure.get_size_inches()
        assert width / height == pytest.approx(16 / 9)
        for label in (label for label in sheet._labels if label.shown):
            side_note = label.aside
            assert label.shown.size * 960 / np.ptp(sheet.page.view[::2]) >= (16 if side_note else 20) - 1e-6
    assert {step.key for sheet in slides for step in sheet.steps()} == set(load(FIGURES[name]).STEPS)


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_no_caption_or_task_names_a_colour_in_print(lang):
    for item in FIGURES.values():
        context = Context(item, Choices(lang=lang, theme="print"))
        texts = " ".join(context.text(key) for key in ("caption", "task") if context.has_text(key))
        assert not COLOURS.findall(texts), item.id
