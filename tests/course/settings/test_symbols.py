import pytest

from course.context import Context
from course.errors import InputError
from course.notation import SPELLINGS, Symbol
from course.settings.symbols import PRESETS, read_symbol


@pytest.mark.parametrize(
    ("text", "symbol"),
    [
        ("φ", Symbol("φ")),
        ("phi", Symbol("φ")),
        (r"\varphi", Symbol("φ")),
        (r"$\phi$", Symbol("ϕ")),
        ("\theta", Symbol("θ")),  # TOML, like Python, makes a tab of this backslash
        (r"\vec{e}_r", Symbol("e", "r")),
        (r"\overrightarrow{e_{\theta}}", Symbol("e", "θ")),
        (r"\vec e_r", Symbol("e", "r")),
        ("e⃗ᵣ", Symbol("e", "r")),
        ("E₀", Symbol("E", "0")),
        (r"\mathcal{E}_m", Symbol("E", "m", "script")),
        ("ℰ_m", Symbol("E", "m", "script")),
        (r"V_{\text{eff}}", Symbol("V", "eff")),
        (r"\mathcal{E}_{P_{eff}}", Symbol("E", "P,eff", "script")),
        (r"E_{p,\,\mathrm{eff}}", Symbol("E", "p,eff")),
        (r"\mathrm{M}", Symbol("M", style="upright")),
        ("G m m’", Symbol("Gmm′")),
        (r"m^{\prime}", Symbol("m′")),
        (r"M_\odot", Symbol("M", "⊙")),
    ],
)
def test_a_symbol_is_read_from_unicode_or_latex(text, symbol):
    assert read_symbol(text) == symbol


@pytest.mark.parametrize(
    "text", ["", r"\frac{a}{b}", r"\input{x}", "a#b", "E_{m", "r^2", r"\hat{r}", "_m", 3, "a" * 9]
)
def test_what_is_not_a_symbol_is_refused(text):
    with pytest.raises(InputError):
        read_symbol(text)


@pytest.mark.parametrize(
    ("notation", "spelling", "symbol"),
    [
        ("radial_vector = '\\vec{e}_r'\nangle = 'φ'", "u_theta", Symbol("e", "φ")),
        ("radial_vector = 'e_r'", "u_z", Symbol("e", "z")),
        ("preset = ['e_r', 'φ']", "u_theta", Symbol("e", "φ")),
        ("preset = 'University'", "E_eff", Symbol("V", "eff")),
        ("preset = 'university'\nangle = 'ψ'", "u_theta", Symbol("e", "ψ")),
        ("preset = 'agregation'", "E_0", Symbol("E", "0", "script")),
        ("preset = 'prepa'", "K", Symbol("Gmm′")),
        ("cross = '\\times'", "cross", Symbol("×")),
    ],
)
def test_a_choice_carries_to_the_symbols_made_from_it(load, notation, spelling, symbol):
    assert Context(None, load(f"[notation]\n{notation}").choices()).notation.symbol(spelling) == symbol


def test_every_preset_names_symbols_that_exist(load):
    for name in PRESETS:
        assert set() < set(load(f'notation.preset = "{name}"').choices().notation) <= set(SPELLINGS)


def test_only_the_clashes_that_a_teacher_creates_are_warned_of(load):
    for preset in PRESETS:
        assert load(f'[notation]\npreset = "{preset}"').warnings() == [], preset
    assert load('[notation]\nradial_vector = "e_r"\nangle = "φ"').warnings() == []
    (warning,) = load('[notation]\nangle = "λ"').warnings()
    assert "angle and latitude" in warning
