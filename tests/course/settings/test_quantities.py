import math
from typing import Literal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import model_validator

from course.errors import InputError
from course.parameters import Bounded, parameter
from course.settings.quantities import read_quantity


@pytest.mark.parametrize(
    ("text", "unit", "expected"),
    [
        ("30 km/s", "m/s", 30_000),
        ("30 km.s-1", "km/s", 30),
        ("30\u202fkm·s⁻¹", "m/s", 30_000),
        ("108 km/h", "m/s", 30),
        ("0,5 ua", "m", 74_798_935_350),
        ("1.2 AU", "km", 179_517_444.84),
        ("1 u.a.", "au", 1),
        ("5,23°", "rad", 0.091_280_72),
        ("0.5 rad", "°", 28.647_89),
        ("6,38e6 m", "km", 6380),
        ("6,38 × 10^6 m", "km", 6380),
        ("6,38.10⁶ m", "km", 6380),
        ("10^3 km", "m", 1e6),
        ("36 000 km", "m", 3.6e7),
        ("−1,2", "", -1.2),
        ("0,850", "", 0.85),
        ("85 %", "", 0.85),
        ("6 t", "kg", 6000),
        ("5 MeV", "J", 8.010_883e-13),
        ("7,29e-5 s-1", "rad/s", 7.29e-5),
        ("1 tr/j", "rad/s", 7.272_205e-5),
        ("6,67e-11 N m² kg⁻²", "m3/kg/s2", 6.67e-11),
        ("6,67e-11 m^3/(kg s^2)", "m3/kg/s2", 6.67e-11),
        ("3", "Earth radii", 3),
    ],
)
def test_a_quantity_is_converted_into_the_unit_asked_for(text, unit, expected):
    assert read_quantity(text, unit) == pytest.approx(expected, rel=1e-6, abs=0)


@pytest.mark.parametrize(
    ("value", "unit", "message"),
    [
        ("30 km", "m/s", "is a length, but a speed is expected"),
        ("5°", "", "is an angle, but a plain number"),
        ("2 kg", "au", "is a mass, but a length"),
        ("30 kms", "m/s", 'no unit "kms". Did you mean'),
        ("3 km", "Earth radii", "counted in Earth radii"),
        ("fast", "m/s", "not a number"),
        ("1,2,3", "", "not a number"),
        ("1.00,5", "", "not a number"),
        ("1e999", "", "not a finite number"),
        (math.nan, "", "not a finite number"),
        (True, "", "A number is expected"),
        ("1" * 101, "", "100 characters"),
    ],
)
def test_a_wrong_quantity_is_refused_with_its_cause(value, unit, message):
    with pytest.raises(InputError, match=message):
        read_quantity(value, unit)


def test_a_comma_before_three_digits_is_refused_only_where_it_could_mark_thousands():
    with pytest.raises(InputError, match=r"can mean 36\.000 or 36000"):
        read_quantity("36,000 km", "m", 0, 1e9)
    assert read_quantity("1,524 ua", "au", 0.1, 50) == 1.524


@settings(derandomize=True, max_examples=150, deadline=None, database=None)
@given(st.text("0123456789,.e-+ ^×/()kms°⁻²٣", max_size=14))
def test_any_text_is_a_finite_number_or_a_refusal(text):
    try:
        number = read_quantity(text, "m/s")
    except InputError:
        return
    assert math.isfinite(number)


class Flyby(Bounded):
    speed: float = parameter(3e4, 1e3, 1e5, "Speed", "m/s")
    count: int = parameter(8, 2, 16, "Sectors")
    trail: bool = True
    method: Literal["euler", "verlet"] = "euler"
    levels: tuple[float, ...] = ()

    @model_validator(mode="after")
    def _even(self):
        if self.method == "verlet" and self.count % 2:
            raise ValueError("Verlet needs an even count")
        return self


def test_parameters_are_read_from_the_strings_of_a_command_line():
    typed = {"Speed": "42 km/s", "count": "6", "trail": "No", "method": " Verlet", "levels": "0,5; 2"}
    assert Flyby.read(typed) == Flyby(speed=42_000, count=6, trail=False, method="verlet", levels=(0.5, 2))
    assert Flyby.bounds() == {"speed": (1e3, 1e5), "count": (2, 16)}


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"sped": 1}, 'sped: There is no such parameter. Did you mean "speed"'),
        ({"speed": "300 km/s"}, "speed: .* out of bounds. Choose from 1000 to 100000 m/s"),
        ({"count": 2.5}, "not a whole number"),
        ({"method": "rk"}, "not one of euler, verlet"),
        ({"method": "verlet", "count": 3}, r"^Verlet needs an even count\.$"),
    ],
)
def test_a_wrong_parameter_is_named(values, message):
    with pytest.raises(InputError, match=message):
        Flyby.read(values)
