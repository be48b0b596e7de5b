"""Every message has its French, and reaches each user in their language."""

import ast
import importlib
import os
import plistlib
import re
import shutil
import subprocess
import tomllib
from string import Formatter
from types import SimpleNamespace

import pytest
from click.testing import CliRunner
from commands import ROOT

from apsides.build.pool import Pool, Task
from apsides.build.sources import Sources
from apsides.cli import COMMANDS, main
from course.messages import CATALOGUE, language, plural, told, tr
from course.messages.choice import browser_language, system_language
from physics import PhysicsError
from physics.errors import positive

VARIABLES = ("APSIDES_MESSAGES", "LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


@pytest.fixture
def tool(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools")
    return importlib.import_module("messages")


@pytest.fixture
def unset(monkeypatch):
    for name in VARIABLES:
        monkeypatch.delenv(name, raising=False)
    return monkeypatch


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words, code="fr": CliRunner().invoke(main, words, env={"APSIDES_MESSAGES": code})


def gaps(text):
    return {(name, form) for _, name, form, _ in Formatter().parse(text) if name is not None}


def test_every_message_has_its_french_with_the_same_gaps(tool):
    french, used = tool.catalogue() | tool.catalogue(foreign=True), tool.messages()
    assert [text for text, each in used.items() if len(french.get(text, [])) != 1 + bool(each.many)] == []
    for text, each in used.items():
        english = [text, each.many] if each.many else [text]
        assert list(map(gaps, french[text])) == list(map(gaps, english)), text
    assert all(gaps(form) <= gaps(text) for text, [form] in tool.catalogue(foreign=True).items())


def test_no_english_bypasses_the_catalogue(tool):
    assert list(tool.bypasses()) == []


@pytest.mark.parametrize(
    ("code", "found"),
    [
        ('raise InputError(f"Unknown beat {name}")', 1),
        ('click.echo("Done.")', 1),
        ('reason = "it has no sound"', 1),
        ('tr(f"There is no {name}.")', 1),
        ('tr("It failed: {cause}", cause="it is too long")', 1),
        ('tr("There is no {name}.", name=name)', 0),
        ('parameter(1, 0, 2, "Mass of the body")', 0),
    ],
)
def test_the_search_for_english_tells_marked_from_unmarked(tool, code, found):
    assert len(list(tool.unmarked(ast.parse(code)))) == found


def test_french_has_its_typography_and_its_plurals():
    with language("fr"):
        assert tr('Did you mean "{word}"?', word="l'a ?") == "Vouliez-vous dire «\xa0l'a ?\xa0»\xa0?"
        counts = [plural(count, "{count} item", "{count} items") for count in range(3)]
        assert counts == ["0 élément", "1 élément", "2 éléments"]
        assert told(OSError(28, "No space left on device")) == "Le disque est plein"
    assert plural(0, "{count} item", "{count} items") == "0 items"


def test_an_error_of_physics_is_english_until_it_is_told():
    with language("fr"), pytest.raises(PhysicsError, match=r"above zero, not -0\.5") as caught:
        positive(mass=-0.5)
    with language("fr"):
        assert told(caught.value) == "mass doit être un nombre fini strictement positif, et non -0,5."


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("", "en"),
        ("LANG=fr_FR.UTF-8", "fr"),
        ("LANG=de_DE.UTF-8", "en"),
        ("LANG=fry_NL", "en"),
        ("LANG=fr_FR LC_MESSAGES=en_GB", "en"),
        ("LC_MESSAGES=en_GB LC_ALL=fr_CA", "fr"),
        ("LANG=en_US LANGUAGE=br:fr:en", "fr"),
        ("LANGUAGE=fr LC_ALL=C", "en"),
        ("LC_ALL=C APSIDES_MESSAGES=FR", "fr"),
        ("LANG=fr_FR APSIDES_MESSAGES=en", "en"),
    ],
)
def test_the_command_and_the_set_up_follow_the_locale(unset, given, expected):
    unset.setattr("course.messages.choice._interface", list)
    pairs = dict(each.split("=") for each in given.split())
    for name, value in pairs.items():
        unset.setenv(name, value)
    assert system_language() == expected
    if shell := shutil.which("sh"):
        said = subprocess.check_output([shell, ROOT / "tools/language.sh"], env=pairs | {"PATH": os.devnull})
        assert said.decode().strip() == expected


def test_with_no_locale_windows_and_a_mac_are_asked(unset, tmp_path):
    (tmp_path / "Library/Preferences").mkdir(parents=True)
    preferences = plistlib.dumps({"AppleLanguages": ["fr-FR", "en-FR"]}, fmt=plistlib.FMT_BINARY)
    (tmp_path / "Library/Preferences/.GlobalPreferences.plist").write_bytes(preferences)
    unset.setattr("pathlib.Path.home", lambda: tmp_path)
    swiss = SimpleNamespace(kernel32=SimpleNamespace(GetUserDefaultUILanguage=lambda: 0x100C))
    unset.setattr("ctypes.windll", swiss, raising=False)
    for platform, expected in {"darwin": "fr", "win32": "fr", "linux": "en"}.items():
        unset.setattr("course.messages.choice.sys", SimpleNamespace(platform=platform))
        assert system_language() == expected


def test_a_browser_gets_the_language_that_it_ranks_first():
    headers = ["fr-FR,fr;q=0.9,en;q=0.8", "de, en;q=0.5, fr-CH;q=0.8", "en-GB,fr;q=0.9", "fr;q=0", ""]
    assert list(map(browser_language, headers)) == ["fr", "fr", "en", "en", "en"]


def test_one_worker_answers_each_task_in_its_own_language():
    task = Task("course.messages:tr", (), ("Everything works.",))
    with Pool(1) as pool, language("fr"):
        answers = dict(pool.run({1: task, 2: task._replace(language="en")}))
    assert answers == {1: "Tout fonctionne.", 2: "Everything works."}


def test_the_catalogue_is_in_no_key():
    files = Sources().code(["course.parameters"]).files
    assert CATALOGUE.parent / "__init__.py" in files
    assert not any(path.is_relative_to(CATALOGUE) for path in files)


@pytest.mark.parametrize("words", [[], *([name] for name in COMMANDS)])
def test_each_help_page_is_french(run, words):
    page = run(*words, "--help").output
    assert page.startswith("Utilisation")
    assert not re.findall(r"(?<![-\w])(?:the|and|of|default|Show|Examples|required|FILE|DIR)(?![-\w])", page)


@pytest.mark.parametrize(
    ("words", "french"),
    [
        ("figures --lang de", "ne fait pas partie des choix possibles"),
        ("figures --jobs", "doit être suivie d’une valeur"),
        ("figures --forc", "Vouliez-vous dire"),
        ("embed", "Il manque l’argument"),
        ("list --lang en polar-base", "Aucune figure ni animation"),
        ("orbit 1/r", "la force n’y est pas attractive"),
    ],
)
def test_a_refusal_is_french_and_keeps_its_exit_code(run, words, french):
    result, english = run(*words.split()), run(*words.split(), code="en")
    assert french in result.stderr and result.stderr.count("Erreur\xa0: ") == 1
    assert "Error: " in english.stderr
    assert result.exit_code == english.exit_code == 2


def test_json_is_the_same_in_both_languages(run, tmp_path):
    (tmp_path / "broken.py").write_text("1 / 0")
    (tmp_path / "course.toml").write_text(
        '[orbits.mine]\npotential = "-1/r"\n[figures.broken]\nfile = "broken.py"'
    )
    for words in ("list --json figure:mine broken", "orbit mine --json --no-figure"):
        assert run(*words.split()).stdout == run(*words.split(), code="en").stdout != ""


def test_the_two_starters_differ_only_by_their_comments(run, tmp_path):
    run("init", "fr"), run("init", "en", code="en")
    french, english = ((tmp_path / code / "course.toml").read_text(encoding="utf-8") for code in ("fr", "en"))
    assert french.startswith("# Les réglages")
    in_use = [re.sub(r"(?m)^# (?=\[|\S+ = )", "", text) for text in (french, english)]
    assert tomllib.loads(in_use[0]) == tomllib.loads(in_use[1])
