import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from course.any_potential.potential import FormulaPotential
from course.errors import InputError
from course.settings.formula import FUNCTIONS, as_markup, parse

FORMULAS = {
    "-1/r + 0.02/r^2": lambda r: -1 / r + 0.02 / r**2,
    "V(r) = −1/r + 0,02/r²": lambda r: -1 / r + 0.02 / r**2,
    "-r^2": lambda r: -(r**2),
    "2^r^2": lambda r: 2 ** (r**2),
    "r**-1.5 - 1 - 2": lambda r: r**-1.5 - 3,
    "8/r/2*3": lambda r: 12 / r,
    "0.5(r - 2)^2 + 2pi r": lambda r: (r - 2) ** 2 / 2 + 2 * mp.pi * r,
    "-e^(-r/3)/r": lambda r: -mp.exp(-r / 3) / r,
    "r^r + 1e-3 log(r)": lambda r: r**r + mp.log(r) / 1000,
    "7": lambda r: mp.mpf(7),
} | {
    f"{name}(r^2/3)": lambda r, name=name: getattr(mp, {"abs": "fabs"}.get(name, name))(r**2 / 3)
    for name in FUNCTIONS
}


@pytest.mark.parametrize("text", FORMULAS)
def test_energy_and_force_agree_with_mpmath(text):
    potential, radii = FormulaPotential(parse(text)), np.array([0.3, 1.0, 1.7])
    energies = [float(FORMULAS[text](mp.mpf(r))) for r in radii]
    forces = [-float(mp.diff(FORMULAS[text], r)) for r in radii]
    assert potential.energy(radii) == pytest.approx(energies, rel=1e-13)
    assert potential.force(radii) == pytest.approx(forces, rel=1e-12)
    assert potential.force(1.7) == pytest.approx(forces[2], rel=1e-12)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("open('x', 'w')", 'but not "open"'),
        ("r.real", "is expected here"),
        ("-k/r", "Write constants as numbers"),
        ("epx(r)", 'Did you mean "exp"'),
        ("1/2r^2", r"1/\(2\*r\)"),
        ("sin r", "needs brackets"),
        ("(r", "closing bracket"),
        ("r)", "closes nothing"),
        ("", "is expected here"),
        ("1e999", "too large"),
        ("r+" * 150 + "r", "300 characters"),
        ("(" * 30 + "r" + ")" * 30, "20 deep"),
        ("-" * 30 + "r", "20 deep"),
    ],
    ids=lambda text: text[:20],
)
def test_anything_but_arithmetic_is_refused(text, message):
    with pytest.raises(InputError, match=message):
        parse(text)


def test_a_tower_of_powers_overflows_at_once():
    assert FormulaPotential(parse("9^9^9^9")).energy(1.0) == math.inf


@pytest.mark.parametrize(
    ("text", "markup"),
    [
        ("-1/r+0,02/r²", "-(1)/(r) + (0.02)/(r^(2))"),
        ("1-(r-2)", "1 - (r - 2)"),
        ("(-r)^2*-3", "(-r)^(2) times (-3)"),
        ("2e-7*(r+1)", "2 times 10^(-7) thin (r + 1)"),
    ],
)
def test_a_formula_is_typeset_with_the_brackets_that_it_needs(text, markup):
    assert as_markup(parse(text)) == markup


@settings(derandomize=True, max_examples=200, deadline=None, database=None)
@given(st.lists(st.sampled_from([*"r r 0 2 1,5 + - * / ^ ( ) ln( e ² .".split(), " "]), max_size=9))  # noqa: SIM905
def test_any_text_is_refused_or_has_a_value(tokens):
    try:
        potential = FormulaPotential(parse("".join(tokens)))
    except InputError:
        return
    assert isinstance(potential.force(1.3), float)
