"""The proofs and the exercises on paper."""

import pytest
from commands import run
from pypdf import PdfReader

COURSE = """
title = "Cours #1 *gras*"
proofs = "none"
outline = ["short"]

[notation]
altitude = "y"

[data.satellite]
altitude = "400 km"

[chapters.short]
clips = ["energy-levels", "satellite-launch"]

[clips.proof-mine]
file = "mine.toml"
"""
MINE = """
title = "Ma preuve #panic() ]"
after = "energy-levels"
[[line]]
formula = "x = 12345"
reason = "Car _oui_"
"""


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    folder = tmp_path_factory.mktemp("paper")
    (folder / "course.toml").write_text(COURSE, encoding="utf-8")
    (folder / "mine.toml").write_text(MINE, encoding="utf-8")
    run(folder, "proofs", "--student", "--jobs", "1")
    return {
        path.stem: "".join("".join(page.extract_text().split()) for page in PdfReader(path).pages)
        for path in (folder / "build").glob("*.pdf")
    }


def test_paper_has_the_proofs_that_the_lectures_leave_out_and_the_summary(text):
    for words in ("Lavitesseenorbitecirculaire", "Àretenir", "Bilan", "hyperbole", "12345"):
        assert words in text["proofs"]


def test_a_teachers_words_stay_words(text):
    assert all(words in text["proofs"] for words in ("Cours#1*gras*", "Mapreuve#panic()]", "Car_oui_"))


def test_students_get_the_reasons_and_not_the_lines(text):
    assert "Car_oui_" in text["proofs-student"] and "12345" not in text["proofs-student"]


def test_the_exercise_has_the_teachers_data_and_its_answers_follow(text):
    # −G M m / (2 (R + z)) = −6.67e-11 × 5.97e24 × 6000 / (2 × 6.78e6) = −1.762e11 J
    assert "4,00×105" in text["exercises"] and "1,76×1011" not in text["exercises"]
    assert "1,76×1011" in text["exercises-answers"]
    assert text["exercises-answers"].count("(2)") == 5  # a line of each part, and two reasons that cite one
    assert text["exercises"].count("Question") == 11 and "météorite" not in text["exercises"]
