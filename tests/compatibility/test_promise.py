"""The checks tell a break from an addition."""

import pytest
from compatibility import face
from compatibility.promise import breaks, takes_the_same_calls

SPEED = {"default": 3, "minimum": 1, "maximum": 5, "unit": "km/s"}


@pytest.mark.parametrize(
    ("then", "now", "broken"),
    [
        (SPEED, SPEED | {"minimum": 0, "maximum": 9, "step": 1}, False),
        (SPEED, {"default": 3, "unit": "km/s"}, False),
        (SPEED, SPEED | {"minimum": 2}, True),
        (SPEED, SPEED | {"maximum": 4}, True),
        (SPEED, SPEED | {"default": 4}, True),
        (SPEED, SPEED | {"unit": "m/s"}, True),
        ({"minimum": 0}, {"minimum": 0, "maximum": 1}, True),
        ({"default": [1, 2]}, {"default": [2, 1]}, True),
        ({"enum": ["fr", "en"]}, {"enum": ["de", "en", "fr"]}, False),
        ({"enum": ["fr", "en"]}, {"enum": ["fr"]}, True),
        ({"default": "a"}, {"default": "a", "enum": ["a"]}, True),
        ({"build": {"--out": {}}}, {"build": {"--output": {}}}, True),
        (face.shape([{"a": 1}, {"b": None}]), face.shape([{"a": 2.5, "b": None, "c": ""}]), False),
        (face.shape([{"a": 1}, {"b": 1}]), face.shape([{"a": 1}]), True),
        (face.shape({"a": 1}), face.shape({"a": "1"}), True),
        (face.shape({"minimum": 1}), face.shape({}), True),
    ],
)
def test_data(then, now, broken):
    assert bool(breaks(then, now)) == broken


@pytest.mark.parametrize(
    ("then", "now", "kept"),
    [
        ("(a, b=1)", "(a, b=1, c=2, *, d=3, **more)", True),
        ("(a, b)", "(a, b=1)", True),
        ("(a, *, b=1)", "(a, b=1)", True),
        ("(a, b=1)", "(a, c=2, b=1)", False),
        ("(a, b=1)", "(a, b=2)", False),
        ("(a, b=1)", "(a, b)", False),
        ("(a, b=1)", "(a, *, b=1)", False),
        ("(a, b=1)", "(x, b=1)", False),
        ("(a)", "(a, /)", False),
        ("(a)", "(a, *, b)", False),
        ("(a, *, b=1)", "(a)", False),
        ("(*parts)", "(a=1, *parts)", False),
        ("(*parts)", "()", False),
        ("(**style)", "()", False),
        ("(a)", "value", False),
        ("value", "()", False),
        ("(a)", None, False),
    ],
)
def test_signatures(then, now, kept):
    assert takes_the_same_calls(then, now) == kept


@pytest.mark.parametrize("name", ["physics.gone:speed", "physics:Gone", "physics:KeplerOrbit.gone"])
def test_a_name_that_is_gone_is_seen_to_be(name):
    assert face.python(name) is None
