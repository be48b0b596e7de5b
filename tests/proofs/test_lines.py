"""Each line of each proof, as it is shown, is true on the orbits of `physics`, and no slip in it would be."""

import sys
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest
from proofs.mistakes import mistakes, without
from proofs.trees import statements
from proofs.worlds import WORLDS

from course.context import Context
from course.outline import PROOFS
from course.proofs.proof import read_proof
from physics import KeplerOrbit


def claims(name, formula=lambda step: step.formula):
    for step in read_proof(Context(PROOFS[name])).lines:
        if not (step.unchecked or step.code):
            worlds = WORLDS.get(f"{name}/{step.name}") or WORLDS[name]
            several = isinstance(worlds, tuple)
            known = set.union(*(world.known for world in worlds)) if several else worlds.known
            for at, statement in enumerate(statements(formula(step), known)):
                yield step, worlds[at] if several else worlds, statement


def counts_for_nothing(node, world, members, relations):
    """It is zero, or a term that a cross product wipes out."""
    rest = [without(member, node) for member in members]
    return world.vanishes(node) or (rest != members and world.holds(rest, relations))


@pytest.mark.parametrize("name", PROOFS)
def test_every_line_holds(name):
    false = [
        (step.name, [world.value(each, world.samples[0])[0] for each in members if each != ("constant",)])
        for step, world, (members, relations) in claims(name)
        if not world.holds(members, relations, step.within)
    ]
    assert not false


@pytest.mark.parametrize("name", PROOFS)
def test_a_wrong_sign_or_a_lost_factor_fails(name):
    """A slip may pass only where it leaves a true statement: in a term that is zero, or in a mere bound."""
    unseen, caught = [], 0
    for step, world, statement in claims(name):
        for what, members, relations, holders, exact in mistakes(*statement):
            if not world.holds(members, relations, step.within):
                caught += 1
            elif exact and not any(counts_for_nothing(each, world, *statement) for each in holders):
                unseen.append((step.name, what))
    assert caught
    assert not unseen


@pytest.mark.parametrize(
    ("right", "wrong", "line"),
    [
        ("= - tint(velocity, v^2)/r", "= tint(velocity, v^2)/r", "acceleration"),
        ("+ m (dif tint(velocity, v))/(dif t) tint(basis, vec(u_theta))", "+ m v vec(u_theta)", "together"),
        ("r^cancel(2)", "r", "radial"),
        ("sqrt((G m')", "sqrt((G m)", "speed"),
        ("tint(velocity, v) = ", "vec(v) = ", "uniform"),
    ],
)
def test_a_slip_in_the_text_of_a_line_fails(right, wrong, line):
    edited = claims("proof-circular-orbit", lambda step: step.formula.replace(right, wrong))
    assert line in [step.name for step, world, statement in edited if not world.holds(*statement)]


def test_an_approximation_states_its_error_and_every_world_is_used():
    lines = {
        f"{name}/{step.name}": step for name in PROOFS for step in read_proof(Context(PROOFS[name])).lines
    }
    assert all(step.within <= 0.1 for step in lines.values())
    assert set(WORLDS) <= {*PROOFS, *lines}


def test_the_program_that_is_shown_draws_the_orbit(monkeypatch):
    lines = read_proof(Context(PROOFS["proof-first-order"])).lines
    drawn, names = [], {}
    monkeypatch.setitem(
        sys.modules, "matplotlib.pyplot", SimpleNamespace(polar=lambda *both: drawn.extend(both), show=list)
    )
    exec("\n".join(line for step in lines for line in step.code), names)
    exact = KeplerOrbit.from_state((1, 0), (0.3, 1), 1.0).position(names["X"])
    np.testing.assert_allclose(drawn[1] * np.exp(1j * drawn[0]), exact @ (1, 1j), atol=1e-5)


def test_the_manual_counts_the_lines():
    lines = [step for item in PROOFS.values() for step in read_proof(Context(item)).lines]
    code, unchecked = sum(bool(step.code) for step in lines), sum(bool(step.unchecked) for step in lines)
    page = " ".join((Path(__file__).parents[2] / "docs" / "proofs.md").read_text("utf-8").split())
    formulas = len(lines) - code - unchecked
    assert f"{len(PROOFS)} proofs have {formulas} lines that are checked so, {code} of code" in page
    assert f"and {unchecked} unchecked" in page
