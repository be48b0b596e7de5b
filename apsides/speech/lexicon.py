"""Spells a sentence so that an engine, which knows no physicist's name, says it right."""

import re
import tomllib
import unicodedata
from collections.abc import Mapping
from functools import cache
from typing import Any

from course.context import TEXTS

_WORD_AND_VOWEL = re.compile(r"(\w*[sxztd]) (?=[aeiouyhàâéèêîôœ])", re.IGNORECASE)


def respelled(words: str, lang: str, lexicon: Mapping[str, str]) -> str:
    """`words` with our lexicon and the teacher's, which wins. Whole words match, in any case."""
    ours = _table(lang)
    entries = {_folded(name): said for name, said in (*ours["words"].items(), *lexicon.items())}
    names = "|".join(map(re.escape, sorted(entries, key=len, reverse=True)))
    text = unicodedata.normalize("NFC", words).replace("’", "'")
    text = re.sub(
        rf"(?<!\w)(?:{names})(?!\w)",
        lambda name: entries.get(_folded(name[0]), name[0]),
        text,
        flags=re.IGNORECASE,
    )
    if linked := ours.get("liaisons", "").split():
        # eSpeak makes a liaison wherever it can, forbidden ones too. An apostrophe stops it.
        text = _WORD_AND_VOWEL.sub(lambda word: word[0] + ("" if word[1].lower() in linked else "'"), text)
        text = re.sub(rf"(\d|moins) (?=(?:{'|'.join(ours['unlinked'].split())})\b)", r"\1 '", text)
    return text


def _folded(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).replace("’", "'").lower().split())


@cache
def _table(lang: str) -> dict[str, Any]:
    table: dict[str, Any] = tomllib.loads((TEXTS / "lexicon.toml").read_text(encoding="utf-8"))[lang]
    return table
