"""What the scene of the proofs draws."""

from functools import cache

import numpy as np
import pytest
from drawing import notation_faults

from course.context import Choices, Context
from course.notation import Symbol
from course.outline import PROOFS
from course.proofs.proof import read_proof
from course.proofs.terms import clauses, cut, matches
from course.themes import ROLES
from course.typesetting.markup import tokens
from course.typesetting.typesetter import typeset
from scenes.kit.inspection import rehearse
from scenes.kit.part import Part
from scenes.props.proof.pictures import PICTURES

# Geometry, a program and fields: these have no frame to choose, and no force to list.
NO_MOTION = {
    f"proof-{name}"
    for name in ("ellipse-equation", "first-order", "field", "gauss", "ball", "cavity", "local-laws")
}


@cache
def frames(name="proof-circular-orbit", step=0.2):
    """For each beat, and each tick, the parts in view as (name, strength, coats)."""
    item, seen = PROOFS[name], {}

    def visit(clip, _last):
        parts = [each for each in clip.mobjects if isinstance(each, Part) and each.strength]
        seen.setdefault(clip.beat, []).append([(each.name, each.strength, each.coats) for each in parts])

    rehearse(item, Context(item, Choices(theme="dark")), visit, step=step)
    return seen


def named(frame, name):
    return [(strength, coats) for each, strength, coats in frame if each == name]


def box(coats):
    cloud = np.concatenate([coat.curves.reshape(-1, 2) for coat in coats])
    return np.array([cloud.min(axis=0), cloud.max(axis=0)])


def inside(small, large, margin=0.0):
    return (small[0] >= large[0] - margin).all() and (small[1] <= large[1] + margin).all()


def test_terms_leave_the_lines_that_they_come_from_and_land_on_the_new_one():
    beat = frames()["together"]
    flying = [named(frame, "travelling terms")[0][1] for frame in beat if named(frame, "travelling terms")]
    newton, acceleration, together = (
        box(named(beat[-1], f"line {name}")[0][1]) for name in ("newton", "acceleration", "together")
    )
    starts = [box([coat]) for coat in flying[0]]
    assert sum(inside(start, newton, 0.01) for start in starts) >= 8  # m, =, and the force
    assert sum(inside(start, acceleration, 0.01) for start in starts) >= 10  # all that stands for a
    np.testing.assert_allclose(box(flying[-1]), together, atol=0.08)


def test_what_cancels_is_struck_out_in_the_step_that_cancels_it():
    assert not named(frames()["radial"][-1], "strike")
    last = frames()["speed"][-1]
    strokes = named(last, "strike")
    assert len(strokes) == 4
    assert all(inside(box(coats), box(named(last, "line radial")[0][1]), 0.1) for _, coats in strokes)


def test_the_force_lights_up_in_the_formula_and_in_the_picture_at_once():
    frame = next(frame for frame in frames()["newton"] if [s for s, _ in named(frame, "lit")] == [1])
    arrows = {coats[0].colour: strength for strength, coats in named(frame, "vector")}
    assert named(frame, "lit")[0][1][0].colour == ROLES["force"].dark
    assert arrows[ROLES["force"].dark] == 1 > 0.6 > arrows[ROLES["velocity"].dark]
    assert named(frame, "line newton")[0][0] < 0.8


def test_all_the_lines_stay_and_the_results_are_boxed():
    last = frames()["speed"][-1]
    assert [strength for name, strength, _ in last if name.startswith("line ")] == [1] * 6
    frame, line = box(named(last, "frame")[-1][1]), box(named(last, "line speed")[0][1])
    assert line[0, 0] < frame[0, 0] < line[1, 0] < frame[1, 0]  # round what follows the arrow alone


def test_the_question_of_an_exercise_comes_before_its_answer_and_stays_above_it():
    beats = frames("proof-launch-ground", 1.0)

    def questions(frame):
        return [(name, box(coats)) for name, _, coats in frame if name.startswith("question ")]

    assert [name for name, _ in questions(beats["distance"][2])] == ["question distance"]
    assert not named(beats["distance"][2], "line distance") + named(beats["distance"][2], "travelling terms")
    ((asked, place),) = questions(last := beats["speed"][-1])
    assert asked == "question distance"
    assert all(box(coats)[1, 1] < place[0, 1] for name, _, coats in last if name.startswith("line "))


def test_cutting_a_formula_moves_no_glyph_and_follows_the_notation():
    context = Context(None, Choices(notation={"angle": Symbol("φ"), "central_mass": Symbol("M")}))
    formula = (
        'r^2 dot(theta) = - (G m m\')/(2 a) cos theta = 9.81 "m/s2" quad => quad vec(O M) cross vec(u_theta)'
    )
    lettering, terms = cut(formula.replace("G m m'", "tint(force, G cancel(m) m')"), context)
    np.testing.assert_allclose(lettering.bounds, typeset(f"${formula}$", context).bounds, atol=0.03)
    assert [term.key for term in terms if term.struck] == ["m"]
    assert len(clauses(terms)) == 3


def test_an_exponent_travels_only_with_its_base():
    (_, before), (_, after) = cut("x = r^2", Context()), cut("x = y^2", Context())
    assert {after[index].key for index in matches(after, [before])} == {"x", "="}


@pytest.mark.parametrize("name", PROOFS)
def test_a_proof_has_its_hypotheses_reasons_words_and_picture(name):
    for lang in ("fr", "en"):
        context = Context(PROOFS[name], Choices(lang=lang))
        proof = read_proof(context)
        mechanics = [context.has_text(key) for key in ("system", "frame", "forces")]
        assert all(mechanics) or (name in NO_MOTION and context.has_text("given"))
        assert proof.goal and proof.picture in PICTURES
        assert len(context.lines("narration.hypotheses")) > len(proof.premises) + bool(proof.opening.question)
        assert any(step.boxed for step in proof.lines)
        earlier = set()
        for step in (proof.opening, *proof.lines):
            said = context.lines(f"narration.{step.name}")
            assert len(step.light) <= len(said) and set(" ".join(step.light).split()) <= set(ROLES)
            assert (step.reason or not step.number) and set(step.sources) <= earlier
            assert "{" not in "".join([*said, step.reason, *tokens(step.formula)])
            earlier.add(step.name)


@pytest.mark.parametrize("name", PROOFS)
@pytest.mark.sweep
def test_no_preset_gives_two_things_of_a_proof_one_symbol(name):
    context = Context(PROOFS[name], Choices(theme="dark"))
    rehearse(PROOFS[name], context, lambda *_: None, step=1000)
    assert notation_faults(context) == []
