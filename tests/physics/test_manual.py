import doctest
from pathlib import Path

MANUAL = Path(__file__).parents[2] / "docs" / "physics.md"


def test_the_example_prints_what_it_shows():
    result = doctest.testfile(str(MANUAL), module_relative=False, encoding="utf-8")
    assert result.attempted and not result.failed
