"""The engines, the cache of sentences, and the fitting of a sentence into its slot."""

import os
import shutil
import sys
from types import SimpleNamespace

import numpy as np
import pytest
import sounds

from apsides.speech import store
from apsides.speech.choice import engine, lecture_voice
from apsides.speech.sound import _loudness
from apsides.speech.speaker import Speaker, fitted
from apsides.speech.voice_files import obtain
from course import settings
from course.beats import Line, speaking_times
from course.context import Choices, Context
from course.errors import InputError
from course.typesetting.spoken import spoken


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("APSIDES_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def pitch(samples):
    return np.abs(np.fft.rfft(samples)).argmax() * 48000 / len(samples)


@pytest.mark.parametrize(("lang", "markup"), [("fr", "Kepler : $2 a$."), ("en", "Euler errs.")])
def test_kokoro_speaks_into_the_slot_with_no_click(kokoro_files, lang, markup):
    obtain(lang, kokoro_files)
    context = Context(None, Choices(lang=lang))
    (slot,) = speaking_times([context.plain(markup)], said=[spoken(markup, context)])
    speaker = Speaker("kokoro", context, {}, {})
    sound = speaker(Line(markup, 3, 3 + slot))
    assert 0.6 < len(sound) / 48000 <= slot - 0.1
    assert np.abs(sound).max() < 0.85
    assert max(np.abs(sound[:48]).max(), np.abs(sound[-48:]).max()) < 1e-3
    assert _loudness(sound) == pytest.approx(-18, abs=1.5)
    # A woman's voice, and not noise: the loudest 40 ms repeat themselves at her pitch.
    vowel = max(np.array_split(sound, len(sound) // 1920), key=np.std)
    likeness = np.correlate(vowel, vowel, "full")[len(vowel) - 1 :] / (vowel @ vowel)
    assert likeness[48000 // 350 : 48000 // 140].max() > 0.5
    assert speaker.unspoken([markup, markup.replace(" ", "  "), "…"]) == []


def test_a_long_sentence_is_given_to_kokoro_in_breaths():
    from apsides.speech.kokoro import _breaths

    for text in ("bɔ̃ʒuʁ mɛsjø e dam, " * 60, "bɔ̃ʒuʁ " * 200, "a" * 900):
        breaths = list(_breaths(text))
        assert max(map(len, breaths)) <= 220
        assert "".join(breaths).replace(" ", "") == text.replace(" ", "")
        assert "," not in text or all(breath.endswith(",") for breath in breaths)


@pytest.mark.parametrize(("slot", "seconds"), [(9, 3.12), (2.6, 2.5), (1.1, 1.0)])
def test_speech_is_quickened_only_to_fit_and_keeps_its_pitch_and_its_end(slot, seconds):
    speech = sounds.bursts([(0.5, 2.9)], 4.5, level=1.0) + sounds.bursts(
        [(3.2, 3.5)], 4.5, level=1.0, pitch=1000
    )
    sound = fitted(speech, slot)
    assert len(sound) / 48000 == pytest.approx(seconds, abs=0.03)
    assert pitch(sound) == pytest.approx(440, abs=3)
    assert pitch(sound[-len(sound) // 10 :]) == pytest.approx(1000, abs=30)
    assert sound[0] == 0 and abs(sound[-1]) < 1e-6
    assert len(fitted(np.zeros(9000, np.float32), slot)) == 0


@pytest.mark.skipif(not shutil.which("espeak-ng"), reason="espeak-ng is not installed")
@pytest.mark.parametrize(
    ("lang", "text"), [("fr", "-w La planète tourne."), ("en", "--help the planet turn.")]
)
def test_espeak_speaks_even_what_looks_like_an_option(lang, text):
    name, files = engine("espeak")
    sound = Speaker(name, Context(None, Choices(lang=lang)), files, {})(Line(text, 0, 9))
    assert 1 < len(sound) / 48000 < 4


@pytest.fixture
def piper(tmp_path, monkeypatch):
    """Piper is optional, so a stand-in takes its place. It lists what it is given."""

    def synthesize_wav(text, file):
        given.append(text)
        file.setparams((1, 2, 48000, 0, "NONE", ""))
        file.writeframes((9000 * sounds.bursts([(0, 1)], 1)).astype("<i2").tobytes())

    def speaker(model="voice.onnx", **lexicon):
        (path := tmp_path / model).write_text(str(path))
        return Speaker("piper", Context(), {"model": path, "settings": path}, lexicon)

    given, voices = [], {str(tmp_path / "voice.onnx"): SimpleNamespace(synthesize_wav=synthesize_wav)}
    monkeypatch.setitem(
        sys.modules, "piper", SimpleNamespace(PiperVoice=SimpleNamespace(load=voices.__getitem__))
    )
    speaker.given = given
    return speaker


def test_a_sentence_is_spoken_once_whatever_its_slot_and_again_if_its_sound_would_change(piper):
    for slot in (9, 0.8):
        piper()(Line("Kepler, 3 km", 0, slot))
    piper(Halley="Alé")(Line("Kepler, 3 km", 0, 9))
    piper(Kepler="Képla")(Line("Kepler, 3 km", 0, 9))
    assert piper.given == ["Képlère, 3 kilomètres", "Képla, 3 kilomètres"]
    with pytest.raises(InputError, match=r"Piper cannot load the voice .*other\.onnx"):
        piper("other.onnx").speak("Kepler, 3 kilomètres")


@pytest.mark.parametrize("length", [0, 20, 5000])
def test_a_sentence_that_was_cut_short_on_the_disk_is_spoken_again(piper, length):
    os.truncate(piper().speak("Bonjour"), length)
    assert len(piper()(Line("Bonjour", 0, 9))) == 48000


def test_the_cache_drops_what_was_used_longest_ago_and_nothing_else(piper, cache):
    first, second, third = (piper().speak(word) for word in ("un", "deux", "trois"))
    (left := first.with_suffix(".abc.part")).touch()
    (foreign := first.with_name("mine.wav")).write_bytes(bytes(10**6))
    for age, path in enumerate((foreign, left, first, second, third)):
        os.utime(path, (age, age))
    piper().speak("un")
    store.prune(2 * first.stat().st_size)
    assert set(first.parent.iterdir()) == {foreign, first, third}


def test_a_cache_that_cannot_be_written_is_named(piper, cache):
    cache.touch()
    with pytest.raises(InputError, match="APSIDES_CACHE"):
        piper().speak("Bonjour")


@pytest.mark.parametrize(
    ("text", "asked", "voice"),
    [
        ("", None, "kokoro"),
        ('quality = "draft"', None, "none"),
        ('quality = "draft"', "kokoro", "kokoro"),
        ('quality = "draft"\nvoice = "eSpeak-NG"', None, "espeak"),
        ('voice = "None"', None, "none"),
        ("voice = false", "espeak", "espeak"),
        ('voice = "kokoro: ma voix"', None, "kokoro:{}ma voix"),
    ],
)
def test_which_voice_a_lecture_has(tmp_path, text, asked, voice):
    (tmp_path / "course.toml").write_text(text)
    assert lecture_voice(settings.load(tmp_path / "course.toml"), asked) == voice.format(
        f"{tmp_path}{os.sep}"
    )


@pytest.mark.parametrize(
    ("voice", "message"),
    [
        ("kokoro2", 'Did you mean "kokoro"'),
        ("piper", "Give kokoro, none, espeak or piper:MODEL"),
        ("piper:nowhere.onnx", "no .*nowhere"),
        ("espeak", "apt install espeak-ng"),
    ],
)
def test_a_voice_that_cannot_speak_is_refused(voice, message, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=message):
        engine(voice)
