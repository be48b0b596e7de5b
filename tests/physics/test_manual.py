import doctest
import re
from pathlib import Path

from course.exercises import DATA

MANUAL = Path(__file__).parents[2] / "docs" / "physics.md"


def test_the_example_prints_what_it_shows():
    result = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed


def test_the_table_of_exercises_lists_every_datum():
    rows = re.findall(r"^\| `([a-z]+)` \| (.*) \|$", MANUAL.read_text("utf-8").split("| Exercise")[1], re.M)
    assert {f"{name}.{key}" for name, keys in rows for key in re.findall(r"`(\w+)`", keys)} == set(DATA)
