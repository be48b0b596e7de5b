"""Predict, then try."""

import math
import tomllib

import numpy as np
import pytest

from course.context import TEXTS

# For each challenge: what a student sets, and numbers that its explanation then promises.
SOLUTIONS = {
    "equal-areas": [("t", 240, {"v": 15.7}), ("v0", 40, {"dS": 0.37}), ("v0", 56, {})],
    "ellipse-foci": [("", 0, {"e": 0}), ("alpha", 40, {"a": 1.11}), ("v0", 82, {})],
    "energy-levels": [("E", -900, {"e": 0}), ("E", 0, {"e": 1}), ("C", 24, {"T": 657})],
    "hyperbolic-flyby": [("b", 1, {"D": 89.2}), ("v0", 50, {"rmin": 1.19}), ("b", 0.096, {})],
    "cosmic-speeds": [("v0", 6.2, {"vc": 6.2}), ("v0", 10.6, {"vesc": 10.5}), ("alpha", 60, {"T": math.inf})],
}


@pytest.mark.parametrize("name", SOLUTIONS)
def test_each_challenge_is_judged_only_once_it_has_been_tried(student, name):
    challenges = tomllib.loads((TEXTS / f"labs/{name}.toml").read_text("utf-8"))["challenges"].values()
    student.open(name)
    for number, (challenge, (key, value, promised)) in enumerate(
        zip(challenges, SOLUTIONS[name], strict=True), 1
    ):
        card, right = f".challenge:nth-of-type({number})", number != 2
        if number > 1:
            student.click(f"{card} summary")
        student.click(f"{card} .options > :nth-child({(challenge['answer'] - right) % 3 + 1})")
        assert student.one(card).get_attribute("data-stage") == "try"
        if key:
            student.enter(key, value)
        else:
            student.drag("focus", student.dot("sun") + 2)
        assert student.one(f"{card} .verdict").text.startswith("Bien prévu" if right else "Ce n’est pas")
        assert {each: student.number(each) for each in promised} == promised


def test_a_challenge_holds_what_must_not_change(student):
    student.open("equal-areas", "r0=0.8&v0=20&challenges=2x-1-0")
    student.drag("velocity", student.handle("velocity") + np.array([30, -10]))
    assert student.number("alpha") == 0 and student.number("v0") > 22
    assert not student.one("[data-handle=body]").is_displayed()
    assert student.text(".verdict").startswith("Bien")
