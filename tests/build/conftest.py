"""A course with one Python file of the teacher's, whose reads are traced."""

import textwrap

import pytest

from apsides.build.sources import Sources
from apsides.build.worker import Failure, call, read_so_far
from course.item_code import load
from course.outline import Item

START = """import glob, importlib, os, subprocess, sys, tempfile
from pathlib import Path
HERE = Path(__file__).parent
def at(name): return str(HERE / "da" "ta".lower() / name)
"""


def run_file(path):
    load(Item("figure", "own", path, "own"))
    return read_so_far()


class Course:
    def __init__(self, folder):
        self.folder = folder
        for name in ("course.toml", "other.csv", "data/r.csv", "../shared/far.csv"):
            self.write(name, "1")

    def write(self, name, text="2"):
        (path := self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")

    @property
    def modules(self):
        return [str(self.folder / "own.py")]

    def attempt(self, code):
        self.write("own.py", START + textwrap.dedent(code))
        return call(f"{__name__}:run_file", self.modules, *self.modules)

    def run(self, code):
        self.reads = self.attempt(code)
        assert not isinstance(self.reads, Failure), self.reads.cause

    @property
    def fresh(self):
        return Sources().hold(self.reads, self.modules)


@pytest.fixture
def course(tmp_path, monkeypatch):
    course = Course(tmp_path / "term" / "Cours d'été")
    (tmp_path / "scratch").mkdir()
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path / "scratch"))
    monkeypatch.chdir(course.folder)
    return course
