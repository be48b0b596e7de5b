"""The lectures as one story: what comes before what, and the words that join the parts."""

import re
import tomllib
from functools import cache
from importlib.util import find_spec
from pathlib import Path

import pytest

from apsides.lectures.programme import Card, programme
from course import settings
from course.context import TEXTS, Context
from course.outline import CHAPTERS

# What is defined, how it is written, the part that defines it, and words of the definition.
TERMS = [
    (r"\bC_area\b", "polar-basis.figure", "constante des aires"),
    (r"\bK(_any)?\b", "effective-potential", "$K = G m m'$"),
    (r"(?<![\w.])e(?![\w.])", "ellipse-foci", "excentricité"),
    (r"\bg_0\b", "cosmic-speeds", "pesanteur"),
]
WORDS = [
    ("foyer", "ellipse-foci", "ses foyers"),
    ("périhélie", "ellipse-foci", "le périhélie"),
    ("héliocentrique", "attracted-point.figure", "visent des étoiles"),
    ("géocentrique", "kepler.laws", "visent des étoiles"),
]


def lectures(tmp_path, text):
    (tmp_path / "course.toml").write_text(text, encoding="utf-8")
    course = settings.load(tmp_path / "course.toml")
    return {chapter.id: programme(course, chapter) for chapter in course.chapters}


def strings(data):
    if isinstance(data, str):
        return [data]
    values = data.values() if isinstance(data, dict) else data if isinstance(data, list) else ()
    return [text for each in values for text in strings(each)]


def card_texts(p):
    """The words and formulas of a title, of worked numbers or of a summary."""
    rows = zip(p.get("tables", ()), p.get("results", ()), strict=True)
    found = [table(home)["fr"]["lecture"]["result"][name] for home, name in rows]
    if "topic" in p:
        found.append(table(p["table"])["fr"]["lecture"]["numbers"][p["topic"]])
    return strings([*found, p.get("questions"), [f"${each}$" for each in p.get("formulas", ())]])


def written(part):
    """All that a part says or shows in French: its texts, and the formulas in its code."""
    item = (part.figure or part.item) if isinstance(part, Card) else part
    if isinstance(part, Card) and not part.figure:
        return "\n".join(card_texts(item.parameters))
    data = table(f"{item.kind}s/{item.source}")
    words = {key: value for key, value in data["fr"].items() if key not in ("caption", "alt", "task", "step")}
    words["lecture"] = (
        [data["fr"]["lecture"][key] for key in ("narration", "remarks")] if item.kind == "figure" else []
    )
    code = re.findall(r"\$[^$\n]*\$", Path(find_spec(item.module).origin).read_text(encoding="utf-8"))
    return "\n".join(
        [*strings(words), *code, *(f"${line.get('formula', '')}$" for line in data.get("line", ()))]
    )


@cache
def table(name):
    return tomllib.loads((TEXTS / f"{name}.toml").read_text(encoding="utf-8"))


def bridges(parts):
    given = parts[-1].item.parameters
    return {
        name.removeprefix("to-"): said for name, said in zip(given["beats"], given["sentences"], strict=True)
    }


@pytest.mark.parametrize("proofs", ["all", "syllabus", "none"])
def test_nothing_is_used_before_it_is_defined(tmp_path, proofs):
    course = []
    for parts in lectures(tmp_path, f'proofs = "{proofs}"').values():
        said = bridges(parts)
        for part in parts[:-1]:
            name = (part.item if isinstance(part, Card) else part).id
            course += [("bridge", said.get(name.replace(".", "-"), "")), (name, written(part))]
        course.append(("closing", said["closing"]))
    for symbol, home, definition in TERMS:
        formulas = (
            (name, text, re.sub(r"\{.*?\}", "", " ".join(text.split("$")[1::2]))) for name, text in course
        )
        name, text = next((name, text) for name, text, maths in formulas if re.search(symbol, maths))
        assert name == home and definition in text, symbol
    for word, home, definition in WORDS:
        name, text = next(each for each in course if word in each[1].lower())
        assert name == home and definition in text, word


@pytest.mark.parametrize("lang", ["fr", "en"])
@pytest.mark.parametrize("proofs", ["all", "syllabus", "none"])
def test_each_of_our_parts_has_a_bridge_of_its_own(tmp_path, proofs, lang):
    stock = tuple(text[:20] for text in table("cards")[lang]["bridge"].values())
    course = lectures(tmp_path, f'proofs = "{proofs}"\nlang = "{lang}"')
    said = [sentence for parts in course.values() for sentence in bridges(parts).values()]
    assert len(set(said)) == len(said) >= 49 and not [each for each in said if each.startswith(stock)]


def test_the_bridges_name_real_parts_and_the_same_in_both_languages(tmp_path):
    names = "|".join(name for parts in lectures(tmp_path, "").values() for name in bridges(parts))
    chapters = "|".join(chapter.id for chapter in CHAPTERS)
    known = re.compile(rf"({names})\.(alone|(after|recalling|since)\.({names}))|closing\.({chapters})")
    fr, en = (
        re.findall(r"^(\S+) =", half, re.M)
        for half in (TEXTS / "bridges.toml").read_text("utf-8").split("[en]")
    )
    assert fr == en and [key for key in fr if not known.fullmatch(key)] == []


def test_a_bridge_recalls_only_what_has_been_taught(tmp_path):
    def opening(text):
        return Context().plain(bridges(lectures(tmp_path, text)["scattering"])["meteorite-setup-figure"])

    assert "leçon 2" in opening("")
    assert "leçon 1" in opening('outline = ["newtonian-orbits", "scattering"]')
    assert "leçon" not in opening('outline = ["scattering", "newtonian-orbits"]')
    moved = bridges(lectures(tmp_path, '[chapters.mine]\nclips = ["tides", "two-body"]\n')["mine"])
    assert (
        "couple" not in moved["tides"] and "couple" in bridges(lectures(tmp_path, "")["gravitation"])["tides"]
    )


def test_the_closing_word_announces_the_next_lecture_that_is_taught(tmp_path):
    text = 'outline = ["scattering", "satellites"]\n'
    text += '[chapters.satellites]\ntitle = "En orbite"\nclips = ["geostationary"]'
    first, last = (bridges(parts)["closing"] for parts in lectures(tmp_path, text).values())
    assert "météorite" in first and "En orbite" in first and "immobile dans le ciel" in first
    assert "lancement" not in last and "prochaine" not in last and "merci" in last
