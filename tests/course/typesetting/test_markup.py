import re
import tomllib

import numpy as np
import pytest

from course.context import TEXTS, Choices, Context
from course.errors import InputError
from course.notation import SPELLINGS, Symbol
from course.outline import FIGURES
from course.typesetting.markup import number
from course.typesetting.typesetter import typeset

AWKWARD = 'L\'énergie & <b>#1 $5 \\ 100 % "q" *a* _b_ // [c] @d'


def context(**choices):
    return Context(None, Choices(**choices))


def same_picture(one, other):
    return len(one.glyphs) == len(other.glyphs) and all(
        a.shape == b.shape and np.allclose(a, b, atol=1e-3)
        for (_, a), (_, b) in zip(one.glyphs, other.glyphs, strict=True)
    )


@pytest.mark.parametrize(
    ("lang", "markup", "expected"),
    [
        ("fr", "$e = 0.65$", "e = 0,65"),
        ("en", "$e = 0.65$", "e = 0.65"),
        ("fr", '$h = 35786 "km"$', "h = 35 786 km"),
        ("fr", "$vec(O M) cross vec(v)$", "OM ∧ v"),
        ("en", "$vec(O M) cross vec(v)$", "OM × v"),
        ("en", "$1/2 m v_0^2$", "½mv₀²"),
        ("fr", "$-2 times 10^(-3)$", "−2 × 10⁻³"),
    ],
)
def test_formulas_in_plain_text(lang, markup, expected):
    assert re.sub(r"\s", " ", context(lang=lang).plain(markup)) == expected


@pytest.mark.parametrize(
    ("value", "digits", "expected"),
    [
        (7923.6, 3, "7.92 times 10^(3)"),
        (9.8, 3, "9.80"),
        (0.09996, 2, "0.10"),
        (999.7, 3, "1.00 times 10^(3)"),
    ],
)
def test_significant_figures(value, digits, expected):
    assert number(value, digits) == expected


def test_one_change_of_notation_reaches_every_form_of_the_symbol():
    theirs = context(notation={"angle": Symbol("φ"), "unit_vector": Symbol("e")})
    formula = "$r dot(theta) vec(u_theta) + theta_0 + v_theta$"
    by_hand = "$r dot(phi) vec(e_phi) + phi_0 + v_phi$"
    assert same_picture(typeset(formula, theirs), typeset(by_hand, context()))
    assert not same_picture(typeset(formula, theirs), typeset(formula, context()))
    assert "θ" not in theirs.plain(formula) + theirs.html(formula)
    assert "theta" not in theirs.latex(formula)


def test_a_product_is_bracketed_under_a_power():
    assert context(notation={"force_constant": Symbol("Gmm′")}).plain("$K^2$") == "(Gmm′)²"


def test_a_chosen_force_constant_stands_for_the_product():
    theirs = context(notation={"force_constant": Symbol("α")})
    assert theirs.plain("$-G m m'\\/r$") == "−α/r"
    assert same_picture(typeset("$(G m m')/r$", theirs), typeset("$alpha/r$", context()))


def test_numbers_keep_their_leading_zeros_when_grouped():
    assert context().plain("$00000$") == "00\u202f000"


def test_every_symbol_can_be_typeset():
    for lang in ("fr", "en"):
        assert not typeset("$" + " ".join(SPELLINGS.values()) + "$", context(lang=lang)).missing_glyph


def test_a_teachers_text_stays_text():
    ours = context()
    markup = ours.typed(AWKWARD)
    assert ours.plain(markup) == AWKWARD
    assert "<b>" not in ours.html(markup)
    assert r"\& \textless{}b\textgreater{}\#1 \$5 \textbackslash{} 100 \%" in ours.latex(markup)
    assert len(typeset(markup, ours).glyphs) == len(AWKWARD.replace(" ", ""))


def test_a_teachers_caption_may_name_a_symbol():
    choices = Choices(texts={"caption": "L'angle {angle}, {inconnu}"}, notation={"angle": Symbol("φ")})
    ours = Context(FIGURES["polar-basis"], choices)
    assert ours.plain(ours.text("caption")) == "L'angle φ, {inconnu}"


def test_a_broken_formula_is_named():
    with pytest.raises(InputError, match="nonsense"):
        typeset("$nonsense(x)$", context())


def test_the_context_records_only_what_was_read():
    ours = context()
    ours.plain("$theta$")
    ours.colour("force")
    assert set(ours.used) == {"lang", "symbol:angle", "shows:theta", "colour:force"}


def keys(table, prefix=""):
    for key, value in table.items():
        if isinstance(value, dict):
            yield from keys(value, f"{prefix}{key}.")
        else:
            yield prefix + key, len(value) if isinstance(value, list) and "narration" in prefix else None


def test_both_languages_have_the_same_texts_and_as_many_sentences():
    for path in set(TEXTS.rglob("*.toml")) - {TEXTS / "lexicon.toml"}:  # each language mangles other words
        texts = tomllib.loads(path.read_text(encoding="utf-8"))
        if path.name == "spoken.toml":  # each language has its own abbreviations, but the same signs
            texts = {
                lang: {part: each[part] for part in ("sign", "function")} for lang, each in texts.items()
            }
        assert dict(keys(texts["fr"])) == dict(keys(texts["en"])), path.name


@pytest.mark.parametrize(
    ("formula", "shown"),
    [
        ('7.9 "km/s"', "7,9 km·s⁻¹"),
        ('9.8 "m/s"^2', "9,8 m·s⁻²"),
        ('7 "m3/kg/s2"', "7 m³·kg⁻¹·s⁻²"),
        ('900 "kg/m³"', "900 kg·m⁻³"),
        ('33 "tr/min"', "33 tr·min⁻¹"),
        ('"oui/non"', "oui/non"),
        ("-(G m m')/(2 a)", "−Gmm′/(2a)"),
        ("(a + b)/(2 a)", "(a + b)/(2a)"),
    ],
)
def test_units_have_exponents_and_a_fraction_brackets_what_it_must(formula, shown):
    assert Context().plain(f"${formula}$").replace("\u00a0", " ") == shown
