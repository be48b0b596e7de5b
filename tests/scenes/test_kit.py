import textwrap
from itertools import pairwise

import numpy as np
import pytest

from course.context import Context
from course.outline import Item
from course.settings import load
from scenes.kit import arrow_scale
from scenes.kit.inspection import faults, rehearse
from scenes.kit.label import Label

HEAD = """
from scenes.kit import *

class Trial(Clip):
    tidy_labels = True

    def construct(self):
        self.tell(self.only)

    def only(self):
        draw, t, k = self.draw, self.clock(), self.dial(0.0)
"""


def trial(folder, body, narration=""):
    (folder / "trial.py").write_text(HEAD + textwrap.indent(textwrap.dedent(body), " " * 8), encoding="utf-8")
    said = f'narration.only = "{narration}"' if narration else ""
    (folder / "course.toml").write_text(f'[clips.trial]\nfile = "trial.py"\n{said}\n', encoding="utf-8")
    settings = load(folder / "course.toml")
    item = settings.item("clip", "trial")
    return item, Context(item, settings.choices(item))


def watch(item, context, step=0.2):
    """The bounds of each label at each time, and the clip."""
    seen = {}

    def visit(clip, _last):
        labels = [each for each in clip.mobjects if isinstance(each, Label) and each.strength]
        seen[round(clip.timeline.now, 1)] = {each.text: each.bounds for each in labels}

    return seen, rehearse(item, context, visit, step)


BOX = "self.show(box := draw.result('$a = b$', (0, 0)))\n"
LONG = (
    "Cette phrase est assez longue pour que l'on ait fini de lire le résultat bien avant de l'avoir entendue."
)


@pytest.mark.parametrize(
    ("body", "narration"),
    [
        (BOX + "self.wait(4)", ""),
        (BOX, LONG),
        (BOX + "self.wait(2); self.hide(box[0]); self.wait(5)", ""),
        (BOX + "self.wait(2); self.play(dim(box)); self.wait(5)", ""),
    ],
    ids=["brief", "talked over", "emptied", "dimmed"],
)
def test_a_teachers_fleeting_result_is_a_warning(tmp_path, body, narration):
    (fault,) = faults(*trial(tmp_path, body, narration))
    assert (fault.kind, fault.warning) == ("fleeting", True)
    assert "self.hold()" in str(fault)


def test_our_own_result_is_held_to_the_end_of_its_beat_and_is_a_fault_if_it_leaves(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)
    for name, body in (("kept", BOX), ("wiped", BOX + "self.hide(box)")):
        (tmp_path / f"{name}.py").write_text(HEAD + textwrap.indent(body, " " * 8), encoding="utf-8")
    kept, wiped = (Item("clip", name, name, name) for name in ("kept", "wiped"))
    assert watch(kept, Context(kept))[1].beats[0].end == pytest.approx(0.8 + 6)
    assert faults(kept, Context(kept)) == []
    assert [(fault.kind, fault.warning) for fault in faults(wiped, Context(wiped))] == [("fleeting", False)]


@pytest.mark.parametrize("first", ["Voici.", LONG])
def test_hold_keeps_the_next_sentence_waiting(tmp_path, first):
    body, narration = BOX + "self.hold(); self.hide(box)", f"{first} Et ensuite."
    one, two = watch(*trial(tmp_path, body, narration))[1].beats[0].lines
    assert two.start == pytest.approx(max(0.8 + 6, one.end + 2) + 0.1, abs=0.1001)
    assert faults(*trial(tmp_path, body, narration)) == []


def test_a_question_is_followed_by_a_silence(tmp_path):
    (beat,) = watch(*trial(tmp_path, "pass", "Où va-t-elle ? Tout droit. Et après ?"))[1].beats
    assert [b.start - a.end for a, b in pairwise(beat.lines)] == pytest.approx([1.5, 0])
    assert 1.5 <= beat.end - beat.lines[-1].end <= 1.7


CROWDS = {
    "a line": "self.show(draw.label('un', (0, 0), 'E')); self.show(draw.line([(0.3, -1), (0.3, 1)]))",
    "the edge": "self.show(draw.label('au bord', (7, 0), 'E'))",
    "many names": "self.show([draw.label(f'point {n}', (0, 0), 'N') for n in range(8)])",
    "a point that stops on text": """
        self.show(draw.write('fixe', (0, 0)), draw.label('$M$', lambda: (t() - 3, 0), 'NE'))
        self.wait(t.run(1, until=3).remaining)""",
    "a line that a dial brings": """
        self.show(draw.label('un', (0, 0), 'E'), draw.line(lambda: [(3 - k(), -1), (3 - k(), 1)]))
        self.play(k.to(2.7))""",
}


@pytest.mark.parametrize("name", CROWDS)
def test_labels_find_a_free_place_whichever_frames_are_drawn(tmp_path, name):
    assert faults(*trial(tmp_path, CROWDS[name])) == []
    every, few = (watch(*trial(tmp_path, CROWDS[name]), step)[0] for step in (0.2, 1.0))
    assert all(every[time] == few[time] for time in few)
    assert faults(*trial(tmp_path, "self.tidy_labels = False\n" + textwrap.dedent(CROWDS[name])))


def test_a_label_that_goes_far_takes_a_leader_line_and_comes_back(tmp_path):
    body = """
        self.show(name := draw.label('$M$', (0, 0), 'N'))
        self.show(grid := [draw.line([(-1, y / 5), (1, y / 5)]) for y in range(-4, 5)])
        self.leader = name.coats[-1]
        self.hide(grid)"""
    seen, clip = watch(*trial(tmp_path, body))
    assert np.hypot(*clip.leader.curves[0, 0]) < 0.15
    assert np.hypot(*clip.leader.curves[-1, -1]) > 0.8
    assert seen[0.6]["$M$"] == seen[max(seen)]["$M$"] != seen[1.6]["$M$"]


def test_a_view_follows_its_subject_up_to_a_scale(tmp_path):
    body = """
        view = self.framing((0, 0, 5, 3), (0, 0), lambda: (k(), 0), margin=0.5, most=2)
        self.near = view.scale
        self.play(k.to(40))
        self.far = view([(0, 0), (40, 0)])"""
    clip = watch(*trial(tmp_path, body))[1]
    assert clip.near == pytest.approx(2)
    np.testing.assert_allclose(clip.far, [(0.5, 1.5), (4.5, 1.5)])


def test_arrows_are_scaled_to_the_nearest_edge_or_to_a_length():
    arrows = (-2, -1, 2, 1), [(0, 0), (1, 0)], [(0, -2), (4, 0)]
    assert arrow_scale(*arrows) == 0.25
    assert arrow_scale(*arrows, longest=0.5) == 0.125
