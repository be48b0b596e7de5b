"""Markup read aloud. Letters that would be taken for words are spelt "ha", "heu", "eigh" and so on."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from course.beats import speaking_times
from course.context import Choices, Context
from course.notation import Symbol
from course.typesetting.markup import escape
from course.typesetting.spoken import spoken

FRENCH, ENGLISH = Context(), Context(None, Choices(lang="en"))

FORMULAS = r"""
2 a | 2 ha | 2 eigh
r_min <= r_0 | r mine inférieur ou égal à r 0 | r min less than or equal to r 0
E_eff (r) | heu p effective de r | E p effective of r
tint(force, vec(F_12)) | vecteur F 1 2 | vector F 1 2
C_area = r^2 dot(theta) | C égale r au carré thêta point | C equals r squared theta dot
ddot(r) | r point point | r double dot
(dif S_area)/(dif t) | d S sur d t | d S over d t
(dif^2 r)/(dif t^2) | d 2 r sur d t au carré | d 2 r over d t squared
1/2 m v^2 | un demi de m v au carré | one half m v squared
- (G m m')/(2 r) | moins G m m prime sur 2 r | minus G m m prime over 2 r
G M m | G grand M m | G big M m
p/(1 + c) | p sur, 1 plusse c | p over, 1 plus c
(1 + c)/p | 1 plusse c, le tout sur p | 1 plus c, all over p
p (1 - c) | p facteur de 1 moins c | p times the quantity 1 minus c
(R + h)^3 | R plusse h, le tout au cube | R plus h, all cubed
m/r v | m sur r, fois v | m over r, times v
sqrt(2) thin v_c | racine de 2, fois v c | the square root of 2, times v c
sqrt(g R) + v | racine de g R, plusse v | the square root of g R, plus v
root(3, K) | racine cubique de K | the cube root of K
r^(3\/2) | r puissance trois demis | r to the power three halves
r^(-2) | r puissance moins 2 | r to the power minus 2
vec(r) cross vec(v) | vecteur r vectoriel vecteur v | vector r cross vector v
vec(F) dot vec(v) | vecteur F scalaire vecteur v | vector F dot vector v
abs(vec(v)) | norme de vecteur v | the norm of vector v
cos^2 theta | cosinus au carré thêta | cosine squared theta
integral_0^T dif r | intégrale de 0 à T, de d r | the integral from 0 to T, of d r
r -> oo | r tend vers l'infini | r tends to infinity
0.05 "km/s" | 0 virgule 0 5 kilomètres par seconde | 0 point 0 5 kilometres per second
1 "h" | une heure | one hour
2 times 10^(-3) "kg" | 2 fois 10 puissance moins 3 kilogrammes | 2 times 10 to the power minus 3 kilograms
9 " m/s"^2 | 9 mètres par seconde au carré | 9 metres per second squared
7 " m"^3 " kg"^(-1) | 7 mètres cubes par kilogramme | 7 metres cubed per kilogram
45° | 45 degrés | 45 degrees
"""


@pytest.mark.parametrize("line", FORMULAS.strip().splitlines())
def test_a_formula_is_read_as_a_teacher_reads_it(line):
    formula, french, english = line.split(" | ")
    assert (spoken(f"${formula}$", FRENCH), spoken(f"${formula}$", ENGLISH)) == (french, english)


def test_it_follows_the_teachers_notation_but_not_in_what_they_typed():
    notation = {"angle": Symbol("φ"), "energy": Symbol("ℰ", "M"), "force_constant": Symbol("α")}
    context = Context(None, Choices(notation=notation))
    assert spoken("$vec(u_theta)$, $E_m = - G m m' \\/ r$", context) == (
        "vecteur hu phi, heu M égale moins alpha sur r"
    )
    assert spoken(context.typed("{angle}, ou θ."), context) == "phi, ou thêta."


TYPED = """
v₀ = 7,9 km/s (environ). | v 0 égale 7 virgule 9 kilomètres par seconde, environ.
Elle vaut √(GM/r). | Elle vaut racine de G M sur r.
On a E_m = −GMm/2r. | On a heu m égale moins G grand M m sur 2 r.
T²/a³ = cte | T au carré sur ha au cube égale constante
6,67·10⁻¹¹ N·m²·kg⁻² | 6 virgule 67 fois 10 puissance moins 11 newtons mètre carrés par kilogramme au carré
3.10^8 m/s ou 3e8 m s⁻¹ | 3 fois 10 puissance 8 mètres par seconde ou 3 fois 10 puissance 8 mètres par seconde
À 35 786 km, en 23 h 56 min. | À 35786 kilomètres, en 23 heures 56 minutes.
800km, 50 %, -3 °C | 800 kilomètres, 50 pour cent, moins 3 degrés Celsius
ṙ = 0 et C = r²θ̇ | r point égale 0 et C égale r au carré thêta point
F⃗ ∧ v⃗ | vecteur F vectoriel vecteur v
½mv² - K/r <= 0 | un demi de m v au carré moins K sur r inférieur ou égal à 0
r = p/(1 + c cos θ) | r égale p sur, 1 plusse c cosinus thêta
1/2 m v² = 2 g h, à 2 m du sol | un demi de m v au carré égale 2 g h, à 2 mètres du sol
d²r/dt² est < 0 | d 2 r sur d t au carré est inférieur à 0
Au XVIIe siècle, x et y. | Au 17ème siècle, x et i grec.
dr/dt → 0 | d r sur d t tend vers 0
La 3e loi, le 1er cas, en km/s. | La 3ème loi, le 1er cas, en kilomètres par seconde.
Il y en a, si p = 2e. | Il y en a, si p égale 2 heu.
Il y a un axe a. | Il y a un axe ha.
« C'est-à-dire » — d’un trait 🙂 ! | C'est-à-dire, d'un trait!
… |
"""


@pytest.mark.parametrize("line", TYPED.strip().splitlines())
def test_a_teachers_own_symbols_are_read(line):
    typed, said = line.split(" |")
    assert spoken(escape(typed), FRENCH) == said.strip()


def test_english_numbers_have_their_own_marks():
    assert spoken("I see a body at 35,786 km, or 0.2 au.", ENGLISH) == (
        "I see a body at 35786 kilometres, or 0 point 2 astronomical units."
    )


@settings(max_examples=200, deadline=None)
@given(
    st.text("$\\\"()[]|^_/-+=,. '12arvθ²₀⃗̇√°%½", max_size=30), st.sampled_from(["", "sqrt(", "tint", "km "])
)
def test_any_text_gives_only_words_and_punctuation(text, start):
    assert all(char.isalnum() or char in " '.,;:!?-" for char in spoken(start + text, FRENCH))


def test_a_formula_gets_the_time_to_say_it_and_prose_keeps_its_own():
    def slot(markup):
        return speaking_times([FRENCH.plain(markup)], said=[spoken(markup, FRENCH)])[0]

    prose = "Y a-t-il pourtant quelque chose qui ne change pas ?"
    assert slot(prose) == speaking_times([prose])[0]
    aloud = "six virgule soixante-sept fois dix puissance moins onze kilomètres par seconde"
    assert len(aloud) / 18 < slot('$6.67 times 10^(-11) "km/s"$') < len(aloud) / 12
