"""Where proofs go in a course, and a teacher's own."""

import pytest

from apsides.clips.beat_names import beat_names
from course.context import Context
from course.errors import InputError
from course.outline import PROOFS
from course.proofs.proof import read_proof
from course.settings import load
from scenes.kit.inspection import faults, rehearse
from scenes.kit.label import Label

OWN = """
title = "Chute libre #1 à 5 $"
after = "cosmic-speeds"
system = "une bille de masse $m$"

[[line]]
name = "newton"
formula = "$ma = mg$"
reason = "Deuxième loi *de* Newton"

[[line]]
formula = "a = GM/r^2"
narration = "La masse disparaît. Tout tombe pareil !"
boxed = true
"""


def course(tmp_path, text="", proof=OWN):
    (tmp_path / "chute.toml").write_text(proof, encoding="utf-8")
    (tmp_path / "course.toml").write_text(
        text + '\n[clips.proof-fall]\nfile = "chute.toml"', encoding="utf-8"
    )
    return load(tmp_path / "course.toml")


def clips(settings):
    return {chapter.id: [item.id for item in chapter.clips] for chapter in settings.chapters}


def test_every_proof_is_taught_once_by_default(tmp_path):
    taught = [
        name for names in clips(course(tmp_path)).values() for name in names if name.startswith("proof-")
    ]
    assert sorted(taught) == sorted([*PROOFS, "proof-fall"])


def test_a_proof_follows_its_item_to_another_chapter(tmp_path):
    moved = clips(course(tmp_path, '[chapters.mine]\nclips = ["cosmic-speeds", "energy-levels"]'))
    assert moved["mine"][0] == "cosmic-speeds"
    at = moved["mine"].index("energy-levels")
    assert "proof-fall" in moved["mine"][:at] and "proof-circular-orbit" in moved["mine"][at:]
    assert "proof-circular-orbit" not in moved["newtonian-orbits"]


def test_a_proof_falls_back_on_its_second_item_and_leaves_with_the_last(tmp_path):
    alone = clips(course(tmp_path, 'outline = ["satellites"]'))["satellites"]
    assert alone.index("proof-circular-orbit") < alone.index("cosmic-speeds")
    left = clips(course(tmp_path, 'outline = ["gravitation"]'))
    assert list(left) == ["gravitation"] and not {"proof-fall", "proof-circular-orbit"} & set(
        left["gravitation"]
    )


@pytest.mark.parametrize(("choice", "kept"), [("none", set()), ("Syllabus", {"proof-circular-orbit"})])
def test_the_setting_chooses_the_proofs_but_paper_has_them_all(tmp_path, choice, kept):
    settings = course(tmp_path, f'proofs = "{choice}"', "syllabus = false" + OWN)
    taught = {name for names in clips(settings).values() for name in names}
    assert taught & {"proof-circular-orbit", "proof-fall", "proof-binet"} == kept
    assert {*PROOFS, "proof-fall"} <= {item.id for chapter in settings.complete for item in chapter.clips}


def test_a_teachers_proof_is_played_with_its_text_as_typed(tmp_path):
    settings = course(tmp_path)
    item = settings.item("clip", "proof-fall")
    context = Context(item, settings.choices(item))
    assert [step.formula for step in read_proof(context).lines] == ["m a = m g", "a = G M/r^2"]
    clip = rehearse(item, context, lambda *_: None, step=1000)
    assert [beat.name for beat in clip.beats] == beat_names(item) == ["hypotheses", "newton", "line-2"]
    assert [len(beat.lines) for beat in clip.beats] == [1, 2, 2]
    shown = {context.plain(each.text) for each in clip.mobjects if isinstance(each, Label)}
    assert {"Chute libre #1 à 5 $", "Deuxième loi *de* Newton"} <= shown


def test_a_long_proof_makes_room_and_keeps_the_line_that_it_will_need(tmp_path):
    lines = "".join(f'[[line]]\nformula = "x_{n} = a/b"\n' for n in range(12)) + "from = 1"
    settings = course(tmp_path, proof=lines)
    item = settings.item("clip", "proof-fall")
    assert not faults(item, Context(item, settings.choices(item)))
    clip = rehearse(item, Context(item, settings.choices(item)), lambda *_: None, step=1000)
    assert {"line-1", "line-11", "line-12"} <= set(clip.rows) and "line-2" not in clip.rows


@pytest.mark.parametrize(
    ("right", "wrong", "message"),
    [
        ("GM/r^2", '#read(\\"secret\\")', r"line 12, line.formula: .*cannot hold #"),
        ("GM/r^2", r"\\frac{GM}{r^2}", "LaTeX"),
        ("GM/r^2", "(G M/r", "brackets"),
        ("*de*", "$#panic()$", "line 9, line.reason: .*cannot hold #"),
        ("boxed = true", 'from = "neuton"', 'Did you mean "newton"'),
        ("boxed = true", 'light = ["forse"]', 'Did you mean "force"'),
        ("boxed", "boxd", 'Did you mean "boxed"'),
        ("cosmic-speeds", "cosmic-speed", 'Did you mean "cosmic-speeds"'),
        ("[[line]]", "[[lines]]", 'Did you mean "line"'),
    ],
)
def test_a_mistake_in_a_proof_is_named(tmp_path, right, wrong, message):
    with pytest.raises(InputError, match=message):
        course(tmp_path, proof=OWN.replace(right, wrong))
