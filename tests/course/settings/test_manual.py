"""The manual's tables are held against the code, and its examples are loaded."""

import math
import re
from pathlib import Path

import pytest
from click.testing import CliRunner

from apsides.cli import main
from apsides.notes.embed import LARGEST_NOTE
from course import settings
from course.beats import LONGEST_CLIP
from course.context import Context
from course.exercises import DATA
from course.notation import SPELLINGS
from course.outline import CHAPTERS
from course.settings import aliases, formula, items, logo, model, table
from course.settings.quantities import UNITS, written
from course.settings.symbols import PRESETS
from course.themes import ROLES

DOCS = Path(__file__).parents[3] / "docs"
PAGES = "\n".join(
    (DOCS / f"{name}.md").read_text(encoding="utf-8") for name in ("settings", "notes", "any-potential")
)


def names(words):
    return ", ".join(f"`{word}`" for word in words)


def reference():
    """Each generated passage, as the manual must have it but for its line breaks."""
    symbols = {name: Context().notation.symbol(spelling) for name, spelling in SPELLINGS.items()}
    exercises = {}
    for name, datum in DATA.items():
        exercise, key = name.split(".")
        value = (math.degrees(datum.default), "°") if datum.unit == "rad" else (datum.default, datum.unit)
        exercises.setdefault(exercise, []).append(f"`{key}` {written(*value)}")
    return {
        "UNITS": names(UNITS),
        "ROLES": names(ROLES),
        "CHAPTERS": names(chapter.id for chapter in CHAPTERS),
        "SYMBOLS": ", ".join(f"`{name}` {s.base}{s.sub and '_'}{s.sub}" for name, s in symbols.items()),
        "ALIASES": ", ".join(f"`{name}` {figure}" for name, figure in aliases.BUILT_IN.items()),
        "PRESETS": "\n".join(
            f"| `{name}` | {', '.join(f'{key} {text}' for key, text in preset.items())} |"
            for name, preset in PRESETS.items()
        ),
        "DATA": "\n".join(f"| `{name}` | {', '.join(data)} |" for name, data in exercises.items()),
    }


@pytest.mark.parametrize(
    "passage",
    [
        *reference().values(),
        *(f"| `{key}` |" for key in model.TOP_KEYS),
        *(f"`{key}" for keys in items.KEYS.values() for key in keys),
        names(formula.FUNCTIONS),
        f"| The file | {model.LARGEST_FILE / 1e6:g} MB",
        f"| The logo | {logo.LARGEST / 1e6:g} MB",
        f"author | {model.LONGEST_TITLE} characters",
        f"`chapters` | {items.MOST_ITEMS} |",
        f"| A text | {table.LONGEST_TEXT} characters",
        f"{formula.LONGEST} characters, {formula.DEEPEST} levels",
        f"| A clip | {LONGEST_CLIP / 60:g} minutes",
        f"hold up to {LARGEST_NOTE / 1e6:g} MB",
        "{:g} to {:g} cm".format(*items.WIDTHS),
    ],
    ids=lambda passage: passage[:20],
)
def test_the_manual_says_what_the_code_has(passage):
    if " ".join(passage.split()) not in " ".join(PAGES.split()):
        pytest.fail(f"The manual should say:\n{passage}")


@pytest.mark.parametrize(
    "example", re.findall(r"```toml\n(.*?)```", PAGES, re.DOTALL), ids=lambda text: text[:20]
)
def test_each_example_is_accepted_and_changes_something(load, example):
    read = load(example)
    read.check_parameters()
    assert read != load("")


def test_init_writes_settings_whose_every_suggestion_works_and_never_overwrites(tmp_path):
    folder = tmp_path / "Cours d'été"
    assert CliRunner().invoke(main, ["init", str(folder)]).exit_code == 0
    path = folder / "course.toml"
    assert [each.figures for each in settings.load(path).chapters] == [each.figures for each in CHAPTERS]
    opened = re.sub(r"(?m)^# (?!logo)(?=\[|\S+ = )", "", path.read_text(encoding="utf-8"))
    path.write_text(opened, encoding="utf-8")
    (folder / "palet.csv").write_text("t;x;y\n" + "".join(f"{t};{t * t};{9 - t}\n" for t in range(9)))
    read = settings.load(path)
    assert [chapter.id for chapter in read.chapters] == ["central-forces", "kepler", "satellites", "extras"]
    assert CliRunner().invoke(main, ["init", str(folder)]).exit_code == 2
    assert path.read_text(encoding="utf-8") == opened
    read.check_parameters()
