"""Words as Kokoro's phonemes, through the eSpeak NG library that a wheel brings."""

import ctypes
import re
from contextlib import chdir, nullcontext
from functools import cache
from pathlib import Path
from threading import Lock

import espeakng_loader

from course.errors import InputError
from course.messages import tr

# The model's alphabet: a sign's place is its token. It has no use for the places marked "_".
_ALPHABET = (
    '_;:,.!?__—…"()“” \u0303ʣʥʦʨᵝꭧAI_____O_Q_ST__W_Y'
    "ᵊabcdef_hijklmnopqrstuvwxyzɑɐɒæ__βɔɕç_ɖðʤə_ɚɛɜ__ɟ_ɡ______ɥ_ɨɪʝ______ɯɰŋɳɲɴø_ɸθœ__ɹ_ɾɻ_ʁɽʂʃʈʧ_ʊʋ_ʌɣɤ_χʎ___ʒʔ"
    "_______ˈˌː___ʰ_ʲ____↓_→↗↘___ᵻ"
)
TOKENS = {sign: token for token, sign in enumerate(_ALPHABET) if sign != "_"}

_VOICES = {"fr": b"fr", "en": b"en-us"}
_IPA_WITH_TIES = 2 | 1 << 7 | ord("^") << 8
_MARKS = re.compile(r"((?:[;:!?…—]|(?<!\d)[,.]|[,.](?!\d))+)")


def _pairs(text: str) -> dict[str, str]:
    return dict(pair.split(">") for pair in text.split())


# eSpeak's signs as the model learnt them.
_SIGNS = {
    "fr": _pairs("d^ʒ>ʤ t^ʃ>ʧ d^z>ʣ t^s>ʦ ^> ->"),
    "en": _pairs(
        "a^ɪ>I a^ʊ>W e^ɪ>A o^ʊ>O ɔ^ɪ>Y d^ʒ>ʤ t^ʃ>ʧ ə^l>ᵊl n\u0329>ᵊn ɚ>əɹ ɜːɹ>ɜɹ ɜː>ɜɹ r>ɹ "
        "x>k ɬ>l ɐ>ə o>ɔ ɾ>T ʔ>t ː> ʲ> ^> ->"
    ),
}
# A word that eSpeak takes for English is said as a French speaker would say it.
_FRENCH_ACCENT = _pairs(
    "a^ɪ>aj a^ʊ>aw e^ɪ>ɛ ə^ʊ>o ɔ^ɪ>ɔj e^ə>ɛʁ ɜː>œʁ ɹ>ʁ r>ʁ θ>t ð>z ɪ>i ʊ>u ʌ>œ ɒ>ɔ ɑ>a æ>a ɐ>a ɜ>œ h> ː>"
)
_SWITCH = re.compile(r"\([a-z^-]+\)")
_FOREIGN = re.compile(rf"{_SWITCH.pattern}([^(,.;:!?]*)(?:{_SWITCH.pattern})?")
_HOME = Path(espeakng_loader.get_data_path()).parent
# eSpeak cannot open a long path, nor on Windows one with accents. It then gets a relative one.
_CAN_OPEN = str(_HOME).isascii() and len(str(_HOME)) < 120
_busy = Lock()  # the library has one state for the whole process


def phonemes(words: str, lang: str) -> str:
    """The phonemes of a sentence, with the punctuation that gives it its tune."""
    said = heard(words, lang)
    if lang == "fr":
        said = _FOREIGN.sub(lambda word: _replaced(word[1], _FRENCH_ACCENT), said)
        said = re.sub(
            r"\b(də-? s[ˈˌ]?ɔ̃)(?= [ˈˌ]?[aeɛioɔyɑ])", r"\1n", said
        )  # eSpeak takes this "son" for the noun
    return _replaced(_SWITCH.sub("", said), _SIGNS[lang])


def heard(words: str, lang: str) -> str:
    """What eSpeak makes of a sentence. Brackets, as in "(^e^n)", show where it changes language."""
    pieces = _MARKS.split(words)
    with _busy, nullcontext() if _CAN_OPEN else chdir(_HOME):
        pieces[::2] = [f" {_clause(piece, lang)}" if piece.strip() else "" for piece in pieces[::2]]
    return "".join(pieces).strip()


def _clause(words: str, lang: str) -> str:
    library = _library()
    if library.espeak_SetVoiceByName(
        _VOICES[lang]
    ):  # each time, for a foreign word leaves its language behind
        raise _broken(tr('it has no "{lang}"', lang=lang))
    rest, clauses = ctypes.c_char_p(words.strip().encode()), []
    while rest.value is not None:
        clauses.append(library.espeak_TextToPhonemes(ctypes.byref(rest), 1, _IPA_WITH_TIES).decode())
    return " ".join(" ".join(clauses).split())


@cache
def _library() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(espeakng_loader.get_library_path())
    except OSError as error:
        raise _broken(str(error)) from None
    synchronous, never_exit = 2, 0x8000
    if library.espeak_Initialize(synchronous, 0, bytes(_HOME) if _CAN_OPEN else b".", never_exit) <= 0:
        raise _broken(tr("its data cannot be read"))
    library.espeak_TextToPhonemes.restype = ctypes.c_char_p
    return library


def _broken(cause: str) -> InputError:
    return InputError(
        tr(
            "The package espeakng-loader does not work: {cause}. Reinstall it, or use --voice none.",
            cause=cause,
        )
    )


def _replaced(text: str, table: dict[str, str]) -> str:
    return re.sub("|".join(map(re.escape, table)), lambda sign: table[sign[0]], text)
