"""The layout check catches each kind of fault, in figures and in clips, and passes what is clean."""

import textwrap

import numpy as np
import pytest

from course.context import Choices, Context
from course.outline import Item
from figures.kit import Sheet
from scenes.kit import inspection

FIGURE_FAULTS = {
    "overlap": lambda panel: panel.label("autre", (0.52, 0.5)),
    "stroke": lambda panel: panel.line([(0.5, 0), (0.5, 1)]),
    "cut-off": lambda panel: panel.label("bord", (1, 0.2)),
    "too-small": lambda panel: panel.label("menu", (0.2, 0.2), size=5),
    "missing-glyph": lambda panel: panel.label("力", (0.2, 0.2)),
}


def sheet_with(extra, **choices):
    sheet = Sheet(Context(None, Choices(**choices)), (8, 6))
    panel = sheet.plain()
    panel.label("deux mots", (0.5, 0.5))
    extra(panel)
    sheet.finish()
    return sheet


@pytest.mark.parametrize("kind", FIGURE_FAULTS)
def test_figure_fault_is_caught(kind):
    assert [fault.kind for fault in sheet_with(FIGURE_FAULTS[kind]).faults()] == [kind]


def test_fault_names_the_label():
    (fault,) = sheet_with(FIGURE_FAULTS["overlap"]).faults()
    assert str(fault) == '"deux mots" overlaps "autre"'


def test_arrow_that_leaves_a_figure_is_caught():
    (fault,) = sheet_with(lambda panel: panel.vector((0.8, 0.1), (0.4, 0), "force", name="pull")).faults()
    assert (fault.kind, fault.label) == ("cut-off", "pull")


def test_label_steps_aside_from_a_line():
    def crowded(panel):
        panel.line([(0.1, 0.2), (0.9, 0.2)])
        panel.label("$M$", (0.5, 0.2), "E")

    assert sheet_with(crowded).faults() == []


def test_student_version_drops_answers_and_moves_nothing():
    def exercise(student):
        sheet = Sheet(Context(None, Choices(student=student)), (8, 6))
        panel = sheet.plain()
        panel.label("$M$", (0.5, 0.2), "E")
        with sheet.answer():
            panel.line([(0.1, 0.2), (0.9, 0.2)], name="answer")
            panel.label("$v$", (0.5, 0.8))
        sheet.finish()
        return sheet

    teacher, student = exercise(False), exercise(True)
    assert (len(teacher.drawn("answer")), len(student.drawn("answer"))) == (1, 0)
    assert [words.name for words in student.words()] == ["M"]
    assert np.array_equal(student.words()[0].boxes, teacher.words()[0].boxes)


def clip_faults(tmp_path, body):
    path = tmp_path / "trial.py"
    head = """
        from scenes.kit import Clip

        class Trial(Clip):
            def construct(self):
                self.tell(self.only)

            def only(self):
                draw, t = self.draw, self.clock()
                self.show(draw.label("deux mots", (0, 0)))
    """
    path.write_text(f"{textwrap.dedent(head)}        {body}\n", encoding="utf-8")
    item = Item("clip", "trial", str(path), "trial")
    return inspection.faults(item, Context(item))


PASSING = "t.run(1, until=4); self.show(draw.write('mobile', lambda: {})); self.wait(4)"


@pytest.mark.parametrize(
    ("kind", "body"),
    [
        ("overlap", "self.show(draw.label('autre', (0.2, 0)))"),
        ("overlap", "self.show(draw.label('caché', lambda: (0.2, 0)))"),
        ("overlap", PASSING.format("(2 * t() - 5, -0.1)")),
        ("stroke", "self.show(draw.line([(0, -1), (0, 1)]))"),
        ("cut-off", "self.show(draw.write('bord', (6.9, 2)))"),
        ("cut-off", "self.show(draw.line([(3, 0), (3, 5)]))"),
        ("cut-off", PASSING.format("(0, 5 - (t() - 2) ** 2)")),
        ("too-small", "self.show(draw.label('menu', (3, 2), size=0.15))"),
        ("too-small", "self.show(x := draw.label('menu', (3, 2))); x.scale(0.3)"),
        ("missing-glyph", "self.show(draw.label('力', (3, 2)))"),
        ("idle", "self.wait(10)"),
    ],
)
def test_clip_fault_is_caught(tmp_path, kind, body):
    (fault,) = clip_faults(tmp_path, body)
    assert fault.kind == kind
    assert "only" in fault.where


def test_label_that_follows_a_point_gives_way_and_stays_in_frame(tmp_path):
    body = "t.run(1, until=6); self.show(draw.label('$M$', lambda: (2 * t() - 4, 0))); self.wait(6)"
    assert clip_faults(tmp_path, body) == []
