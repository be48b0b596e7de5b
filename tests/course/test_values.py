import contextlib
import json
import math
import re
import shutil
import subprocess
import sys

import pytest
from pytest import approx
from rich.console import Console

from apsides.printed.values import values_table, write_values
from course.context import Choices, Context
from course.errors import InputError
from course.exercises import DATA
from course.notation import Symbol
from course.typesetting.markup import tokens
from course.typesetting.typesetter import typeset
from course.values import datum, worked
from course.values.table import RECIPES

# As the course prints them, or worked by hand from its data.
ANSWERS = {
    "low-orbit-speed": "7.92 × 10³ m·s⁻¹",
    "escape-speed": "1.12 × 10⁴ m·s⁻¹",
    "schwarzschild-sun": "3.0 × 10³ m",
    "schwarzschild-earth": "8.9 × 10⁻³ m",
    "geostationary-radius": "4.2 × 10⁷ m",
    "geostationary-altitude": "3.6 × 10⁷ m",
    "satellite-energy": "−1.62 × 10¹¹ J",
    "earth-rotation": "7.29 × 10⁻⁵ rad·s⁻¹",
    "ground-energy-kourou": "−3.738 × 10¹¹ J",
    "launch-energy-kourou": "2.120 × 10¹¹ J",
    "launch-energy-canaveral": "2.121 × 10¹¹ J",
    "launch-energy-baikonur": "2.123 × 10¹¹ J",
    "launch-share-kourou": "0.30 %",
    "surface-gravity-ratio": "28",
    "launch-gain-kourou": "3.30 × 10⁸ J",
    "surface-gravity-earth": "9.82 m·s⁻²",
    "surface-gravity-sun": "273.8 m·s⁻²",
    "force-earth-sun": "3.5 × 10²² N",
    "force-earth-moon": "2.0 × 10²⁰ N",
    "force-earth-jupiter": "1.9 × 10¹⁸ N",
    "force-jupiter-sun": "4.2 × 10²³ N",
    "tide-moon": "1.1 × 10⁻⁶ m·s⁻²",
    "tide-sun": "5.1 × 10⁻⁷ m·s⁻²",
    "roche-moon-by-earth": "9.48 × 10⁶ m",
}


def course(lang="en", **choices):
    return Context(choices=Choices(lang=lang, **choices))


def shown(context, formula):
    return " ".join(context.plain(f"${formula}$").split())


def test_the_answers_of_the_course():
    context = course()
    assert {name: shown(context, worked(context, name).math) for name in ANSWERS} == ANSWERS
    assert worked(context, "roche-earth-by-moon").value == approx(2e6, rel=0.1)


def evaluate(formula, data):
    """Do as a student would: put the printed data into the printed formula."""
    formula = re.sub(r"cos(\^2)? (\w+)", lambda m: f"cos({m[2]}){m[1] or ''}", formula).replace("\\/", "/")
    functions = {"sqrt": math.sqrt, "cos": math.cos, "arctan": math.atan}
    code, after_value = "", False
    for token in (token for token in tokens(formula) if not token.isspace()):
        if after_value and (token[0].isalnum() or token == "("):
            code += "*"
        code += "**" if token == "^" else token
        after_value = token == ")" or (token[0].isalnum() and token not in functions)
    return eval(code, {"pi": math.pi, **functions, **data})


@pytest.mark.parametrize("name", RECIPES)
def test_the_printed_formula_and_data_give_the_value(name):
    value = worked(course(data={key: 1.03 * known.default for key, known in DATA.items()}), name)
    assert evaluate(value.formula, {given.symbol: given.value for given in value.data}) == approx(
        value.value, rel=1e-9, abs=0
    )


def test_a_value_reads_its_own_data_and_no_other():
    context = course()
    worked(context, "escape-speed")
    assert {key for key in context.used if "datum" in key} == {"datum:cosmic.gravity", "datum:cosmic.radius"}
    for name in RECIPES:
        worked(context, name)
    assert {key.removeprefix("datum:") for key in context.used if "datum" in key} == set(DATA)


def test_a_teachers_datum_keeps_its_figures_and_moves_the_answer():
    context = course("fr", data={"satellite.altitude": 8e5, "satellite.kourou": math.radians(5.236)})
    assert shown(context, datum(context, "satellite.altitude").math_in("km")) == "800 km"
    assert shown(context, datum(context, "satellite.kourou").math) == "5,236°"
    assert shown(context, worked(context, "satellite-energy").math) == "−1,66 × 10¹¹ J"
    assert shown(context, worked(context, "escape-speed").math_in("km/s")) == "11,2 km·s⁻¹"
    with pytest.raises(ValueError, match="km/s"):
        worked(context, "escape-speed").to("km")


def test_data_at_their_bounds_give_a_number_or_a_clear_error():
    for key, known in DATA.items():
        assert known.bounds[0] <= known.default <= known.bounds[1]
        for bound in known.bounds:
            context = course(data={key: bound})
            for name in RECIPES:
                with contextlib.suppress(InputError):
                    assert math.isfinite(worked(context, name).value)


def test_impossible_data_are_named_and_nothing_is_written(tmp_path):
    with pytest.raises(InputError, match=r"below the ground.*data\.geostationary\.radius"):
        write_values(course(data={"geostationary.radius": 5e7}), tmp_path)
    assert not list(tmp_path.iterdir())
    with pytest.raises(InputError, match='Did you mean "escape-speed"'):
        worked(course(), "escape")


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_the_files_and_the_table_follow_the_language_and_the_notation(lang, tmp_path):
    context = course(lang, notation={"earth_radius": Symbol("ρ")})
    write_values(context, tmp_path)
    entry = json.loads((tmp_path / "values.json").read_text("utf-8"))["low-orbit-speed"]
    assert (entry["value"], entry["unit"]) == (approx(math.sqrt(9.81 * 6.4e6)), "m/s")
    assert "√(g₀ρ)" in entry["formula"]
    rows = [line for line in (tmp_path / "values.md").read_text("utf-8").splitlines() if line.endswith("` |")]
    assert len(rows) == len(RECIPES)
    assert {row.count("|") for row in rows} == {6}
    assert ("7{,}92" if lang == "fr" else "7.92") in rows[0] and r"\rho" in rows[0]
    for formula in re.findall(r"\$(.*?)\$", "".join(rows)):
        assert formula.count("{") == formula.count("}") and formula == formula.strip()
    console = Console(width=80)
    with console.capture() as screen:
        console.print(values_table(context))
    assert entry["text"] in screen.get() and entry["title"] in screen.get()


def test_every_formula_can_be_typeset():
    context = course("fr")
    values = [worked(context, name) for name in RECIPES]
    markup = "\n".join(f"${v.equation} = {v.math}$" for v in [*values, datum(context, "gravity.G")])
    assert not typeset(markup, context).missing_glyph


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_latex_prints_every_macro(tmp_path):
    from pypdf import PdfReader

    write_values(course("fr"), tmp_path)
    uses = r"\apsidestitle{@} $\apsidessymbol{@}=\apsidesformula{@}$ \apsidesvalue{@} \apsidesdata{@}\par "
    body = "\n".join(uses.replace("@", name) for name in RECIPES)
    source = rf"\documentclass{{article}}\input{{values}}\begin{{document}}{body}\end{{document}}"
    (tmp_path / "sheet.tex").write_text(source, "utf-8")
    subprocess.run(["pdflatex", "-halt-on-error", "sheet"], cwd=tmp_path, check=True, capture_output=True)
    text = "".join("".join(page.extract_text().split()) for page in PdfReader(tmp_path / "sheet.pdf").pages)
    assert "7,92×103m·s−1" in text and "273,8m·s−2" in text


def test_light_modules_stay_light():
    code = "import sys, course.exercises; assert 'numpy' not in sys.modules; import course.values"
    subprocess.run([sys.executable, "-c", f"{code}; assert 'scipy' not in sys.modules"], check=True)
