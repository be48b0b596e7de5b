"""Each large file is on the disk once, and nothing that a teacher does to an output spoils the cache."""

import errno
import json
import os
import shutil

import pytest
from commands import contents

from apsides.build.cache import Cache
from apsides.build.folder import STATE, opened
from apsides.build.job import Job
from apsides.build.pool import Pool
from apsides.build.runner import Runner
from apsides.build.sources import Sources
from apsides.cli.report import Display

BEAT = 100_000  # bytes
TOY = f"""
def film(work, beats):
    for number, letter in enumerate(beats):
        work.path(f"_/{{number}}").write_text(letter * {BEAT})

def clip(work):
    film = work.needs["film"]
    beats = [(film.folder / name).read_text() for name in film.files]
    work.path("first.mp4").write_text(beats[0])
    for name in ("clip.mp4", "twin.mp4"):
        work.path(name).write_text("".join(beats))

def meddle(work):
    if (cue := work.inputs["out"] / "meddle").exists():
        cue.unlink()
        (work.inputs["out"] / "clip.mp4").write_text("edited")
    work.path("deck.pptx").write_text((work.needs["clip"].folder / "clip.mp4").read_text()[:6])
"""


class Course:
    """A slow private job, and a quick one that publishes what it made."""

    def __init__(self, folder, pool):
        self.out, self.pool, self.toy = folder / "out", pool, folder / "toy.py"
        self.toy.write_text(TOY)

    def job(self, name, **fields):
        return Job(name, f"toy:{name}", code=(str(self.toy),), **fields)

    def clip(self, beats):
        return self.job("clip", needs={"film": self.job("film", arguments={"beats": beats}, cost=20)})

    def run(self, job, limit=10**9):
        with opened(self.out, print) as folder:
            cache = Cache(self.out / STATE / "cache")
            runner = Runner(folder, cache, Sources(), self.pool, Display(), False)
            runner.run([job])
            cache.prune(limit, folder.sources())
        assert not runner.failures
        return runner.made

    def build(self, beats="abcd", **options):
        return self.run(self.clip(beats), **options)

    def hidden_beats(self):
        """The disk used beyond the visible files, in beats."""
        sizes = {path.stat().st_ino: path.stat().st_size for path in self.out.rglob("*") if path.is_file()}
        return round(
            (sum(sizes.values()) - sum(path.stat().st_size for path in self.out.glob("*.mp4"))) / BEAT
        )


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


@pytest.fixture
def course(tmp_path, pool):
    course = Course(tmp_path, pool)
    assert course.build() == ["film", "clip"]
    return course


def test_an_edit_costs_the_disk_one_beat_and_going_back_films_nothing(course):
    first = contents(course.out)
    assert course.hidden_beats() == 4
    for count, beats in enumerate(["abce", "abcf", "gbcf"], 5):
        course.build(beats)
        assert course.hidden_beats() == count
    assert course.build() == ["clip"]
    assert (contents(course.out), course.hidden_beats()) == (first, 7)


def test_the_build_after_an_edit_leaves_the_next_nothing_to_write(course):
    course.build("abce")
    before = {path: path.stat().st_ctime_ns for path in course.out.rglob("*")}
    assert course.build("abce") == []
    assert {path: path.stat().st_ctime_ns for path in course.out.rglob("*")} == before


@pytest.mark.parametrize("name", ["first", "clip"])
@pytest.mark.parametrize(("beats", "remade"), [("abcd", ["clip"]), ("abce", ["film", "clip"])])
def test_an_edit_in_place_is_set_aside_and_reaches_nothing_else(course, name, beats, remade):
    path, first = course.out / f"{name}.mp4", contents(course.out)
    was = path.stat()
    with path.open("r+") as file:
        file.write("edit")
    os.utime(path, ns=(was.st_atime_ns, was.st_mtime_ns))
    assert course.build(beats) == remade
    assert "film" not in course.build()
    kept = course.out / f"{name} (kept 1).mp4"
    assert (kept.read_text()[:6], kept.stat().st_size) == ("editaa", was.st_size)
    assert contents(course.out).items() > first.items()


def test_clean_keeps_a_file_that_was_edited_in_place(course):
    (course.out / "clip.mp4").write_text("edit")
    with opened(course.out, print) as folder:
        folder.clean()
    assert list(contents(course.out, hidden=True)) == ["clip.mp4"]


def test_an_output_that_was_moved_away_shares_nothing_with_the_new_one(course):
    (course.out / "clip.mp4").rename(course.out / "mine.mp4")
    assert course.build() == []
    assert len({path.stat().st_ino for path in course.out.glob("*.mp4")}) == 4
    assert (course.out / "mine.mp4").stat().st_nlink == 1


def test_what_was_made_from_an_output_edited_during_the_build_is_not_kept(course):
    deck = course.job("meddle", needs={"clip": course.clip("abcd")}, inputs={"out": course.out})
    (course.out / "meddle").touch()
    course.run(deck)
    course.run(deck)
    assert (course.out / "deck.pptx").read_text() == "aaaaaa"


def test_the_film_of_a_published_clip_outlives_any_limit(course):
    course.build("abce")
    course.run(Job("other", "toy:film", {"beats": ""}, code=(str(course.toy),)), limit=0)
    assert course.hidden_beats() == 4
    assert course.build("abce") == []


def test_a_copied_folder_is_up_to_date_and_shrinks_again(course, tmp_path):
    course.out = shutil.copytree(course.out, tmp_path / "copy")
    assert course.hidden_beats() == 4 + 9
    assert course.build() == []
    assert course.hidden_beats() == 4


def test_a_disk_without_links_gets_copies(course, monkeypatch):
    def refuse(*_, **__):
        raise OSError(errno.EPERM, "Operation not permitted")

    monkeypatch.setattr(os, "link", refuse)
    course.build("efgh")
    assert (course.out / "clip.mp4").read_text()[::BEAT] == "efgh"
    assert course.build("efgh") == []
    assert not list(course.out.rglob(".*.apsides"))


def test_a_onedrive_folder_gets_copies(course, tmp_path):
    course.out = tmp_path / "OneDrive - Lycée" / "build"
    course.build()
    assert (course.out / "clip.mp4").stat().st_nlink == 1


def test_the_cache_of_the_first_release_goes(course):
    old = course.out / STATE / "cache" / f"{'1' * 20}-{'2' * 20}"
    old.mkdir()
    (old / "clip.mp4").write_text("old")
    old.with_suffix(".json").write_text(json.dumps({"facts": {}, "files": {}, "stamps": {}, "data": None}))
    course.build()
    assert not list(old.parent.glob("1111111111*"))
