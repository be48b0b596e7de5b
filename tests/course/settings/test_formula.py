import math

import mpmath as mp
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from course.any_potential.potential import FormulaPotential
from course.any_potential.written import as_markup
from course.context import Choices, Context
from course.errors import InputError
from course.notation import Symbol
from course.settings.constants import read_constants
from course.settings.formula import FUNCTIONS, parse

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
    "max(1/2; r; 0,8r^2) - min(r, 1,5)": lambda r: max(0.5, r, 0.8 * r**2) - min(r, 1.5),
    "sqrt(max(0, r - 0.5))": lambda r: mp.sqrt(max(0, r - 0.5)),
    "½r² + 0,5.r.lg(r) + log₁₀(r)": lambda r: r**2 / 2 + (r / 2 + 1) * mp.log10(r),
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
        ("r.real", 'but not "real"'),
        ("-k/r", "Write constants as numbers"),
        ("epx(r)", 'Did you mean "exp"'),
        ("1/2r^2", r"1/\(2\*r\)"),
        ("asin(r)", 'but not "asin"\\.\n'),
        ("max(r)", "two values or more"),
        ("max(1,5,r)", "can mean 1.5, or 1 and 5"),
        ("1/r.exp(r)", "above the fraction bar"),
        ("-1/r + R", "Both r and R"),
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


@pytest.mark.parametrize(
    ("text", "value"),
    [("max(1,r)", 2), ("min(r,1)", 1), ("max(1-r,0)", 0), ("min(1,5, r)", 1.5), ("min(r;1,5)", 1.5),
     ("min(r^2,3)", 3), ("min(9, 7, 500)", 7), ("max(0,min(r,(1,5)))", 1.5), ("MAX[r, 4.10^2]", 400)],
)  # fmt: skip
def test_a_comma_parts_the_values_of_min_and_max_unless_it_is_plainly_decimal(text, value):
    assert FormulaPotential(parse(text)).energy(2.0) == value


CONSTANTS = {"G": "2", "M": 3, "m": "5 t", "R": "0,007 km", "e": 11, "ε₀": "1,125", "k'": "-13", "mu": 17}


@pytest.mark.parametrize(
    ("text", "value", "plain"),
    [
        ("-GMm/r", -15_000, "−GMm/(r)"),
        ("G.M × R/r", 21, "GMR/(r)"),
        ("Mr^2 + k'", -1, "Mr²+k′"),
        ("e²/(4πε0r)", 121 / (9 * math.pi), "e²/(4πε₀r)"),
        ("mu log10(50r)", 34, "μlog₁₀(50r)"),
        ("max(1,5; R)", 7, "max(1,5;R)"),
    ],
)
def test_a_formula_names_constants_in_the_teachers_own_letters(text, value, plain):
    tree = parse(text, read_constants(CONSTANTS))
    assert FormulaPotential(tree).energy(2.0) == pytest.approx(value)
    context = Context(None, Choices(notation={"point": Symbol("P"), "mass": Symbol("x")}))
    shown = "".join(context.plain(f"${as_markup(tree)}$").split())
    assert shown == plain


@pytest.mark.parametrize(
    ("text", "constants", "message"),
    [
        ("-GM/r", {}, "--let GM=VALUE"),
        ("-GM/r", {"gm": 1}, 'Did you mean "gm"'),
        ("GMm", {"G": 1, "M": 1, "GM": 1, "m": 1}, r"can mean G\*M\*m or GM\*m"),
        ("1/kr", {"k": 1}, "above the fraction bar"),
        ("r", {"r": 1}, "already has a meaning"),
        ("r", {'a"b': 1}, "cannot name a constant"),
        ("r", {"k": "3 parsecs"}, 'k: There is no unit "parsecs"'),
        ("r", {"k": "6,378 km"}, "can mean 6.378 or 6378"),
        ("r", {"k": math.inf}, "not a finite number"),
        ("r", "k=1; k=2", "given twice"),
        ("r", "k", "NAME=VALUE"),
        ("r", 3, "names and values are expected"),
    ],
)
def test_a_wrong_constant_is_refused_with_its_cause(text, constants, message):
    with pytest.raises(InputError, match=message):
        parse(text, read_constants(constants))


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
@given(st.lists(st.sampled_from([*"rr02+-*/^()e².;, ", "1,5", "10", "ln(", "max("]), max_size=9))
def test_any_text_is_refused_or_has_a_value(tokens):
    try:
        potential = FormulaPotential(parse("".join(tokens)))
    except InputError:
        return
    assert isinstance(potential.force(1.3), float)
