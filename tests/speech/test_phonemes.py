"""What reaches Kokoro. We cannot listen, so we read it."""

import re
import tomllib

import pytest

from apsides.speech.lexicon import respelled
from apsides.speech.phonemes import TOKENS, heard, phonemes
from course import settings
from course.context import TEXTS, Choices, Context
from course.errors import InputError
from course.settings.symbols import PRESETS
from course.topics import RESULTS
from course.typesetting.markup import runs, tokens
from course.typesetting.spoken import spoken
from course.values import worked
from course.values.table import RECIPES

# Of a clip's or a figure's texts, those that only show.
SHOWN = re.compile(r"heading|alt|remarks|statement|parameters?")
SAID = re.compile(r"narration|caption|question|value|opening|summary|chapter")


def said(lang, markup, lexicon=None):
    words = respelled(spoken(markup, Context(None, Choices(lang=lang))), lang, lexicon or {})
    return re.sub("[ˈˌ]", "", phonemes(words, lang))


def our_sentences(lang):
    """The narration of clips and cards, the captions that a card may read, and every result and value."""

    def walk(table, aloud):
        if isinstance(table, dict):
            for key, value in table.items():
                if not SHOWN.fullmatch(key):
                    yield from walk(value, aloud or bool(SAID.fullmatch(key)))
        elif aloud:
            yield from (
                [table] if isinstance(table, str) else (each for row in table for each in walk(row, True))
            )

    for path in TEXTS.rglob("*.toml"):
        if path.parent != TEXTS or path.stem in ("cards", "common"):
            texts = walk(tomllib.loads(path.read_text(encoding="utf-8")).get(lang, {}), False)
            yield from (re.sub(r"(?<![\w^])\{\w+\}", "12", text) for text in texts)
    context = Context(None, Choices(lang=lang))
    yield from (f"${worked(context, name).math}$" for name in RECIPES)
    yield from (f"${result.formula.replace('{constant}', '0')}$" for result in RESULTS.values())


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_nothing_of_ours_is_dropped_on_its_way_to_the_engine(lang, tmp_path):
    sentences = set(our_sentences(lang))
    assert len(sentences) > 600
    default = Context(None, Choices(lang=lang))
    readings = {spoken(sentence, default) for sentence in sentences}
    formulas = {f"${text}$" for sentence in sentences for is_formula, text in runs(sentence) if is_formula}
    for preset in PRESETS:
        (tmp_path / "course.toml").write_text(f'[notation]\npreset = "{preset}"', encoding="utf-8")
        context = Context(None, settings.load(tmp_path / "course.toml", lang).choices())
        readings |= {spoken(formula, context) for formula in formulas}

    signs = {sign for formula in formulas for sign in tokens(formula[1:-1]) if sign.strip()}
    unsaid = {sign for sign in signs if spoken(f"$2 {sign} z$", default) == spoken("$2 z$", default)}
    prose = {
        char
        for sentence in sentences
        for is_formula, text in runs(sentence)
        if not is_formula
        for char in text
    }
    unsaid |= {char for char in prose if char.strip() and spoken(f"2 {char} z", default) == "2 z"}
    assert unsaid <= {*'_()[]&«»“”‘ʻ"', "thin", "med"}

    faults = {}
    for words in readings:
        given = respelled(words, lang, {})
        lost = re.findall(r"[^A-Za-zÀ-ÖØ-öø-œ0-9 '.,;:!?-]", given)
        lost += [sign for sign in phonemes(given, lang) if sign not in TOKENS]
        lost += (
            re.findall(r"\(.*?\)[^(]+", heard(given, lang))[:1] if lang == "fr" else []
        )  # a switch to English
        if lost:
            faults[words] = lost
    assert not faults


@pytest.mark.parametrize(
    ("lang", "words", "sounds"),
    [
        ("fr", "Kepler, Gauss, Euler, Newton", "keplɛʁ, ɡaus, ølɛʁ, njutɔn"),
        ("fr", "Tycho Brahe, Eötvös, Runge-Lenz", "tiko bʁae, øtvøʃ, ʁunɡølɛnts"),
        ("fr", "Rutherford, Schwarzschild, Jupiter", "ʁytɛʁfɔʁd, ʃvaʁtʃild, ʒypitɛʁ"),
        ("fr", "$2 a$, $1 + e$", "dø a, œ̃ plys ø"),
        ("fr", "$r_min$, $L$, $C$, $V$, $theta$", "ɛʁ min, ɛl, se, ve, tɛta"),
        ("fr", "Tirons vers l’est.", "tiʁɔ̃ vɛʁ lɛst."),
        ("fr", "Les orbites ont deux axes.", "lez ɔʁbit ɔ̃ døz aks."),
        ("fr", "le rayon de son orbite", "lə ʁɛjɔ̃ də sɔ̃n ɔʁbit"),
        ("fr", "Le parking, et la pente.", "lə pakiŋ, e la pɑ̃t."),
        ("en", "Euler, Verlet, Roche", "Yləɹ, vɛɹlA, ɹOʃ"),
        ("en", "$a$ is $2 a$ over two", "A ɪz tu A Ovəɹ tu"),
    ],
)
def test_names_letters_and_liaisons(lang, words, sounds):
    assert said(lang, words) == sounds


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_every_entry_of_our_tables_stays_in_its_language_and_is_not_spelt_out(lang):
    lexicon = tomllib.loads((TEXTS / "lexicon.toml").read_text(encoding="utf-8"))[lang]["words"]
    tables = tomllib.loads((TEXTS / "spoken.toml").read_text(encoding="utf-8"))[lang]
    del tables["prefix"]
    words = [*lexicon, *(str(each) for table in tables.values() for each in table.values())]
    sounds = {each: heard(respelled(re.sub(r"[][{}]", "", each), lang, {}), lang) for each in words}
    assert {each: sound for each, sound in sounds.items() if "(" in sound or "ˌɛsˈe^ɪt^ʃ" in sound} == {}


def test_a_teachers_lexicon_wins_and_holds_for_its_language(tmp_path):
    file = tmp_path / "course.toml"
    file.write_text('[lexicon]\nhalley = "Alé"\n[lexicon.en]\n"Le Verrier" = "Luh Verry"', encoding="utf-8")
    lexicon = settings.load(file).lexicon
    assert said("fr", "Halley, HALLEY, Kepler", lexicon) == "ale, ale, keplɛʁ"
    assert respelled("Halleyville, Le Verrier", "fr", lexicon) == "Halleyville, Le Verrier"
    assert respelled("Le Verrier", "en", settings.load(file, "en").lexicon) == "Luh Verry"
    file.write_text("[lexicon]\nKepler = 3", encoding="utf-8")
    with pytest.raises(InputError, match=r"line 2, lexicon\.Kepler"):
        settings.load(file)
