"""A number has one value, be it in a setting, a constant or a formula."""

import pytest

from course.any_potential.potential import FormulaPotential
from course.errors import InputError
from course.settings.formula import parse
from course.settings.quantities import read_quantity, read_si

FORMS = {
    4e14: ["4.10^14", "4.10¹⁴", "4.10**14", "4 . 10 ^ 14", "4x10^14", "4 10^14", "4*10^(14)", "4,0E+14"],
    3.986e14: ["3,986.10^14", "3.986.10^14", "3,986 10^14", "3,986\u202f×\u202f10¹⁴", "398 600.10^9"],
    6.67e-11: [
        *("6,67.10-11", "6,67.10−11", "6,67×10-11", "6,67 10-11", "6,67·10⁻¹¹", "6,67⋅10^-11", "6,67e–11"),
        *("6,67.10^(-11)", r"6{,}67\times10^{-11}", r"6,67 \cdot 10^{-11}"),
    ],
    6.674_30e-11: ["6,674 30.10^-11", "6,674\u2009300 10⁻¹¹"],
    5.97e24: ["5,97.1024", "5,97.10+24", "5,97 X 10^24"],
    1e6: ["10^6", "10⁶", "1.10^6", "1\u00a0000\u2009000", "1'000'000", "1.000.000", "1,000,000", "1_000_000"],
    1234.5: ["1 234,5", "1.234,5", "1,234.5"],
    4.1: ["4.10", "4,10"],
    6.106: ["6.106"],
    36_105: ["36 105"],
    -0.5: ["−0,5", "-,5", "- .5", "-5.10^-1"],
}


def in_formula(text):
    return FormulaPotential(parse(text)).energy(2.0)


@pytest.mark.parametrize(("text", "value"), [(text, value) for value in FORMS for text in FORMS[value]])
def test_a_number_is_read_alike_everywhere(text, value):
    found = read_quantity(f"{text} km", "m") / 1000, read_si(text), in_formula(f"{text}/r") * 2
    assert found == pytest.approx([value] * 3, rel=1e-14, abs=0)


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("4,10^14", r"4\*10\^… or \(4.1\)\^…"),
        ("4.10^1.5", r"4\*10\^… or \(4.1\)\^…"),
        ("6,67.10e-11", "6,67e-11 or 6,67e-10"),
        ("5,97×1024", "5,97e24 or 6113.28"),
        ("3,986.1014", "3,986e14 or 3986.1014"),
    ],
)
@pytest.mark.parametrize("read", [read_quantity, in_formula])
def test_a_number_with_two_readings_is_refused_with_both(read, text, readings):
    with pytest.raises(InputError, match=f"can mean {readings}"):
        read(text)


@pytest.mark.parametrize(("text", "value"), [("6.10-11", 6e-11), ("6*10-11", 6e-11), ("10-3", 1e-3)])
def test_a_quantity_holds_no_subtraction(text, value):
    assert read_quantity(f"{text} m", "m") == value


@pytest.mark.parametrize("text", ["6.10-11/r", "6,67*10-11", "4.10^r", "r/4×10^3", "r^2.10^3", "r^-2.10^3"])
def test_in_a_formula_arithmetic_may_give_a_second_reading(text):
    with pytest.raises(InputError, match="can mean"):
        parse(text)


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("r/4.10^3", 5e-4),
        ("r/4*10^3", 500),
        ("r².10³", 4000),
        ("r^2×10^3", 4000),
        ("3.10^2.r", 600),
        ("1,5.10^r", 150),
        ("6.10 - 11", -4.9),
        ("10-3/r", 8.5),
        ("2*10+r", 22),
        ("110^2", 12_100),
        ("0.10^2", 0.01),
        ("10^2^0.5", 10 ** (2**0.5)),
        ("1,125r", 2.25),
    ],
)
def test_a_number_keeps_its_place_in_the_arithmetic(text, value):
    assert in_formula(text) == pytest.approx(value)


@pytest.mark.parametrize("text", ["110^3", "2^10", "1 23", "4.10^", "10^2^3"])
def test_a_quantity_is_one_number(text):
    with pytest.raises(InputError):
        read_quantity(text)
