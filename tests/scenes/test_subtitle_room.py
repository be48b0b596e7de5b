"""The bottom 15 % of the frame is the subtitles': who is held to it, and who is only warned."""

from dataclasses import replace

import numpy as np
import pytest
from commands import run

from apsides.clips.performance import Performance
from apsides.clips.still import photograph
from apsides.video.quality import Quality
from course.context import Choices, Context
from course.outline import Item
from scenes.kit.inspection import faults

SCENE = """
from manim import *
from scenes.kit import STAGE, Clip

class Trial(Clip):
    {option}

    def construct(self):
        self.tell(self.only)

    def only(self):
        self.add({part})
"""
PLAIN = """
from manim import *

class Plain(Scene):
    def construct(self):
        self.add(Text("bas").to_edge({}))
"""
LIFTED = "subtitle_room = True"


def trial(folder, part, option=""):
    (folder / "trial.py").write_text(SCENE.format(part=part, option=option), encoding="utf-8")
    return Item("clip", "trial", str(folder / "trial.py"), "trial")


def verdicts(item, **texts):
    return [(each.kind, each.warning) for each in faults(item, Context(item, Choices(texts=texts)))]


def inked_rows(item):
    pixels = photograph(Performance(Context(item, Choices(theme="dark")), {}, Quality(854, 480, 5)), "only")
    return np.flatnonzero((pixels != pixels[0, 0]).any(axis=1))


def test_only_a_scene_that_asks_is_lifted(tmp_path):
    assert inked_rows(trial(tmp_path, "Square(1).to_edge(UP, buff=0.5)"))[0] == pytest.approx(30, abs=2)
    foot = "self.draw.label('pq', (0, STAGE[1]), 'N', gap=0)"
    (tmp_path / "other").mkdir()
    assert 0.82 * 480 < inked_rows(trial(tmp_path / "other", foot, LIFTED))[-1] < 0.85 * 480


@pytest.mark.parametrize(
    ("part", "option", "warned"),
    [
        ("self.draw.label('x', (0, -2.79), 'N', gap=0)", "", False),
        ("self.draw.label('x', (0, -2.81), 'N', gap=0)", "", True),
        ("Text('x').to_edge(DOWN)", "", True),
        ("self.draw.label('x', (0, -3.9))", LIFTED, True),
        ("self.draw.label('x', lambda: (0, -4.5))", LIFTED, False),
        ("self.draw.line([(0, 0), (0, -4.8)])", LIFTED, False),
    ],
)
def test_a_teachers_scene_is_warned_of_text_in_the_band(tmp_path, part, option, warned):
    assert verdicts(trial(tmp_path, part, option)) == [("subtitles", True)] * warned


def test_it_is_a_fault_in_a_scene_of_ours_but_for_the_teachers_words_or_potential(tmp_path, monkeypatch):
    item = replace(trial(tmp_path, "self.draw.label('x', (0, -3.9))", LIFTED), module="trial")
    monkeypatch.syspath_prepend(tmp_path)
    assert verdicts(item) == [("subtitles", False)]
    assert verdicts(item, title="Mon titre") == [("subtitles", True)]

    monkeypatch.setattr("scenes.any_potential.BOTTOM", (3.3, -4))
    orbit = Item("clip", "orbit", "scenes.any_potential", "any-potential", {"potential": "-1/r"})
    assert set(verdicts(orbit)) == {("subtitles", True)}


def test_a_long_title_and_heading_stay_readable(tmp_path):
    texts = {"title": "Un titre assez long. " * 3, "heading.only": "Une étape assez longue. " * 3}
    assert verdicts(trial(tmp_path, "", LIFTED), **texts) == []


def test_a_warning_fails_no_check(tmp_path):
    for edge in ("UP", "DOWN"):
        (tmp_path / f"{edge}.py").write_text(PLAIN.format(edge))
    (tmp_path / "course.toml").write_text('[clips.high]\nfile = "UP.py"\n[clips.low]\nfile = "DOWN.py"')
    warning, verdict = run(tmp_path, "check", "high", "low", "-j1").splitlines()
    assert warning.startswith("Warning: clip low: ") and '"bas" is in the bottom 15 %' in warning
    assert verdict == "No fault in 2 items."
