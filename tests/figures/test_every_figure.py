import pytest
from drawing import figure

from course.context import Choices
from course.notation import Symbol
from course.outline import FIGURES


def test_the_catalogue_is_whole():
    assert len(FIGURES) == 58


@pytest.mark.parametrize("name", FIGURES)
def test_figure_is_clean_described_and_has_a_student_version(name):
    french = figure(name)
    assert french.size[0] in (8, 16)
    notation = {"angle": Symbol("φ"), "unit_vector": Symbol("e"), "effective_potential": Symbol("V", "eff")}
    english = figure(name, Choices(lang="en", theme="print", notation=notation))
    for sheet in (french, english):
        assert sheet.faults() == []
        texts = [sheet.context.plain(sheet.text(key)) for key in ("title", "caption", "alt")]
        assert all(len(text) > 5 and "{" not in text for text in texts)
    shown = " ".join([*texts, *(words.name for words in english.words())])
    assert "θ" not in shown
    assert "p,eff" not in shown

    student = figure(name, Choices(student=True))
    kept, whole = (
        sum(each.get_visible() for each in sheet.page.figure.artists) for sheet in (student, french)
    )
    assert student.size == french.size
    assert 0 < kept < whole
