"""Cues: their size, their pace, their breaks, and text that stays text."""

import html
import re
import tomllib
from itertools import accumulate, pairwise

import av
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from apsides.speech.cues import Cue, cut
from apsides.speech.subtitles import clock, write_subtitles
from course.beats import speaking_times
from course.context import TEXTS, Choices, Context
from course.typesetting.markup import french_spacing


def cues_of(sentences, recording=None):
    times = pairwise(accumulate(speaking_times(sentences, recording), initial=0))
    return list(cut(Cue(*span, text) for span, text in zip(times, sentences, strict=True)))


def assert_readable(cues, sentences):
    for cue in cues:
        lines = cue.text.split("\n")
        assert len(lines) <= 2 and all(0 < len(line) <= 42 for line in lines), cue
        assert len(cue.text) <= 17 * (cue.end - cue.start), cue
    assert all(one.end <= other.start for one, other in pairwise(cues))
    assert "".join("".join(cue.text for cue in cues).split()) == "".join("".join(sentences).split())


def broken(sentence):
    """With a bar at each break, of a line or of a cue."""
    return "|".join(cue.text for cue in cues_of([sentence])).replace("\n", "|")


IN_A_NUMBER = r"\d\|(\d|k?m\b|fois|times)|[=×+−≈'’«]\||\|[=×+≈:;?!»%]"
BAD_BREAKS = {
    "fr": IN_A_NUMBER + r"|(?<![\w-])(l[ae]|les|une?|d[eu]|des|à|aux?|en|par|pour|sur|dans|avec|sans|vers)\|"
    r"|\|(cinétique|potentielle|effective|mécanique|centrifuge)|grand\|axe|\|de (Kepler|Runge|libération)",
    "en": IN_A_NUMBER + r"|\b(the|an?|of|to|in|on|at|by|for|from|with|its)\|"
    r"|(angular|kinetic|mechanical|effective|major|Runge-Lenz)\||potential\|energy|escape\|speed",
}


def narrations(table, said=False):
    for key, value in table.items():
        if isinstance(value, dict):
            yield from narrations(value, said or key == "narration")
        elif isinstance(value, list) and (said or key == "narration"):
            yield value


@pytest.mark.parametrize("lang", ["fr", "en"])
def test_every_narration_of_the_course_makes_readable_cues(lang):
    plain, count = Context(None, Choices(lang=lang)).plain, 0
    for path in TEXTS.glob("*/*.toml"):
        for lines in narrations(tomllib.loads(path.read_text(encoding="utf-8"))[lang]):
            sentences = [plain(french_spacing(line) if lang == "fr" else line) for line in lines]
            assert_readable(cues_of(sentences), sentences)
            for sentence in sentences:
                assert not re.search(BAD_BREAKS[lang], broken(sentence), re.IGNORECASE), broken(sentence)
            count += 1
    assert count > 50


@settings(derandomize=True, max_examples=40, deadline=None)
@given(
    st.lists(
        st.lists(st.text("aé,?«\u00a0", min_size=1, max_size=60), min_size=1, max_size=20),
        min_size=1,
        max_size=3,
    ),
    st.none() | st.floats(0.1, 100),
)
def test_any_text_makes_readable_cues_however_short_the_recording(words, recording):
    sentences = [" ".join(each) + "." for each in words]
    assert_readable(cues_of(sentences, recording), sentences)


def test_breaks_fall_between_clauses():
    sentence = (
        "Près du Soleil la planète va vite, mais elle ralentit beaucoup ; son aire balayée ne change pas."
    )
    assert [cue.text for cue in cues_of([sentence])] == [
        "Près du Soleil la planète va vite,\nmais elle ralentit beaucoup ;",
        "son aire balayée ne change pas.",
    ]


@pytest.mark.parametrize(
    "whole",
    [
        *("36 000 km", "6,4 × 10⁶ m", "11,2 km/s", "quatre fois", "E = Ec + Ep", "f(r, t)", "cos θ = 2"),
        *("le moment cinétique", "du demi-grand axe", "l’énergie potentielle effective", "l' orbite"),
        *("au vecteur de Runge-Lenz", "la troisième loi de Kepler", "à Cap Canaveral", "vers la Terre"),
        *("the angular momentum", "of the semi-major axis", "effective potential energy", "36,000 km"),
        *("Kepler’s third law", "the Runge-Lenz vector", "at escape speed"),
    ],
)
def test_a_number_a_formula_or_a_term_is_never_broken(whole):
    for before in range(2, 18):
        assert whole in broken(f"{'bla ' * before}{whole} {'bla ' * 7}fin.")


@pytest.mark.parametrize("space", [" ", "\u00a0"])
def test_french_punctuation_stays_with_its_word(space):
    for length in range(1, 42):
        sentence = f"{'a' * length} dit_: «_pourquoi donc_?_» puis_: «_parce que_!_» et voilà tout_; fin."
        for cue in cues_of([sentence.replace("_", space)]):
            assert not re.search(r"^\s*[:;?!»]|«\s*$", cue.text, re.MULTILINE)


def test_a_teachers_text_stays_text(tmp_path):
    texts = ["<b>gras</b> &amp; a --> b", "{\\an8} <font color=red>", "si r < a & v > 0"]
    write_subtitles([Cue(3600 + n, 3600.5 + n, text) for n, text in enumerate(texts)], tmp_path / "a.mp4")

    blocks = (tmp_path / "a.vtt").read_text(encoding="utf-8").strip().split("\n\n")
    assert blocks[0] == "WEBVTT" and blocks[1].startswith("01:00:00.000 --> 01:00:00.500\n")
    written = [block.split("\n")[1] for block in blocks[1:]]
    assert list(map(html.unescape, written)) == texts and not set("<>") & set("".join(written))

    assert (tmp_path / "a.srt").read_text(encoding="utf-8").count("-->") == 3
    with av.open(str(tmp_path / "a.srt")) as source:  # FFmpeg would turn a tag into a style
        shown = [each.ass.decode().split(",", 8)[8] for packet in source.demux() for each in packet.decode()]
    assert [text.replace("\u2060", "") for text in shown] == texts


def test_times_of_the_chapter_list():
    assert [clock(each) for each in (0, 59.9, 247, 3847)] == ["0:00", "0:59", "4:07", "1:04:07"]
