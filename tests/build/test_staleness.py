"""A job runs again exactly when something that it depends on has changed."""

from dataclasses import replace

import pytest
from commands import ROOT

from apsides.build import sources
from apsides.build.cache import Cache
from apsides.build.folder import STATE, opened
from apsides.build.job import Job
from apsides.build.pool import Pool
from apsides.build.runner import Runner
from apsides.build.sources import Sources
from apsides.cli.report import Display
from course.context import Choices

TOY = """
import pathlib
from helper import WORD

def paint(work, name):
    table = pathlib.Path(__file__).with_name("table.csv").read_text()
    work.path(name).write_text(" ".join([WORD, table, work.context.colour("force")]))
    work.path("_/private").write_text("")

def shout(work):
    work.path("loud.txt").write_text((work.needs["source"].folder / "a.txt").read_text().upper())

def copy(work):
    work.path("copy.txt").write_bytes(work.inputs["source"].read_bytes())

def overtaken(work):
    work.path("late.txt").write_text("late")
    work.inputs["source"].write_text("saved meanwhile")

def fail(work):
    return 1 / 0
"""


class Bench:
    def __init__(self, folder, pool):
        self.folder, self.out, self.pool = folder, folder / "out", pool
        for name, text in {"toy.py": TOY, "helper.py": 'WORD = "one"', "table.csv": "1,2"}.items():
            (folder / name).write_text(text)

    def job(self, function, **fields):
        return Job(function, f"toy:{function}", code=(str(self.folder / "toy.py"),), **fields)

    def paint(self, name="a.txt", **choices):
        return self.job("paint", arguments={"name": name}, contexts={"it": (None, Choices(**choices))})

    def build(self, *jobs, force=False, limit=10**9):
        """The names of the jobs that ran."""
        with opened(self.out, print) as folder:
            cache = Cache(self.out / STATE / "cache")
            self.runner = Runner(folder, cache, Sources(), self.pool, Display(), force)
            self.runner.run(jobs)
            cache.prune(limit, folder.sources())
        return self.runner.made

    def read(self, name="a.txt"):
        return (self.out / name).read_text()


@pytest.fixture(scope="module")
def pool():
    with Pool(1) as pool:
        yield pool


@pytest.fixture
def bench(tmp_path, pool):
    bench = Bench(tmp_path, pool)
    assert bench.build(bench.paint()) == ["paint"]
    return bench


def test_nothing_runs_twice_unless_forced(bench):
    assert bench.build(bench.paint()) == []
    assert bench.build(bench.paint(), force=True) == ["paint"]
    assert {path.name for path in bench.out.iterdir()} == {"a.txt", STATE}


def test_only_the_facts_that_were_read_count(bench):
    assert bench.build(bench.paint(colours={"velocity": "#123456"}, student=True)) == []
    assert bench.build(bench.paint(colours={"force": "#123456"})) == ["paint"]
    assert bench.read() == "one 1,2 #123456"


def test_an_earlier_choice_comes_from_the_cache(bench):
    light = bench.read()
    assert bench.build(bench.paint(theme="dark")) == ["paint"]
    assert bench.read() != light
    assert bench.build(bench.paint()) == []
    assert bench.read() == light


def test_the_cache_drops_the_oldest_results_past_its_limit(bench):
    size = sum(path.stat().st_size for path in (bench.out / STATE / "cache").rglob("*") if path.is_file())
    for digit in "1234":
        bench.build(bench.paint(colours={"force": f"#00000{digit}"}), limit=int(2.5 * size))
    assert len(list((bench.out / STATE / "cache").glob("*.json"))) == 3  # the present one, and two more
    assert bench.build(bench.paint(colours={"force": "#000002"})) == []
    assert bench.build(bench.paint(colours={"force": "#000001"})) == ["paint"]


@pytest.mark.parametrize(
    ("name", "text", "start"), [("helper.py", 'WORD = "two"', "two 1,2"), ("table.csv", "3,4", "one 3,4")]
)
def test_the_neighbours_of_a_teachers_file_count(bench, name, text, start):
    (bench.folder / "unrelated.py").write_text("")
    assert bench.build(bench.paint()) == []
    (bench.folder / name).write_text(text)
    assert bench.build(bench.paint()) == ["paint"]
    assert bench.read().startswith(start)
    assert not (bench.folder / "__pycache__").exists()


def test_only_the_libraries_that_are_imported_count(bench, monkeypatch):
    (bench.folder / "helper.py").write_text('import click\nWORD = "one"')
    bench.build(bench.paint())
    real = sources._version
    for library, expected in [("manim", []), ("click", ["paint"])]:
        monkeypatch.setattr(
            sources, "_version", lambda name, new=library: "99" if name == new else real(name)
        )
        assert bench.build(bench.paint()) == expected


@pytest.mark.parametrize("damage", [lambda path: path.unlink(), lambda path: path.write_text("on")])
def test_a_deleted_or_truncated_output_is_remade(bench, damage):
    whole = bench.read()
    damage(bench.out / "a.txt")
    assert bench.build(bench.paint()) == []
    assert bench.read() == whole
    for copy in bench.out.rglob("a.txt"):
        damage(copy)
    assert bench.build(bench.paint()) == ["paint"]
    assert bench.read() == whole
    assert {path.name for path in bench.out.iterdir()} == {"a.txt", STATE}


def test_a_file_that_a_job_no_longer_makes_is_removed(bench):
    bench.build(bench.paint("b.txt"))
    assert {path.name for path in bench.out.iterdir()} == {"b.txt", STATE}


def test_a_dependent_follows_what_its_need_makes(bench):
    def shout(source):
        return bench.job("shout", needs={"source": source})

    assert bench.build(shout(bench.paint())) == ["shout"]
    assert bench.build(shout(bench.paint(lang="en"))) == ["paint"]  # to the same bytes
    assert bench.build(shout(bench.paint(colours={"force": "#abcdef"}))) == ["paint", "shout"]
    assert bench.read("loud.txt") == "ONE 1,2 #ABCDEF"


@pytest.mark.parametrize("length", [10, 10**6])
def test_an_input_counts_by_its_content(bench, length):
    source = bench.folder / "voice.wav"
    job = bench.job("copy", inputs={"source": source})
    for letter, expected in [("a", ["copy"]), ("a", []), ("b", ["copy"])]:
        source.write_text(letter * length)
        assert bench.build(job) == expected


def test_a_result_is_not_kept_if_a_file_was_saved_while_it_was_made(bench):
    source = bench.folder / "voice.wav"
    for _ in range(2):
        source.write_text("at first")
        assert bench.build(bench.job("overtaken", inputs={"source": source})) == ["overtaken"]


def test_a_failure_stops_its_dependents_alone(bench):
    dependent = bench.job("shout", needs={"source": bench.job("fail")})
    assert bench.build(dependent, bench.paint(theme="dark")) == ["paint"]
    line = TOY.splitlines().index("    return 1 / 0") + 1
    assert bench.runner.failures == {
        "fail": f"{bench.folder / 'toy.py'}, line {line}: ZeroDivisionError: division by zero",
        "shout": "It needs fail.",
    }


def test_within_a_rank_quick_jobs_come_first_and_then_the_longest(bench):
    costs = {"short": 10, "figure": 0.5, "long": 40}
    jobs = [replace(bench.paint(name), name=name, cost=cost) for name, cost in costs.items()]
    assert bench.build(*jobs) == ["figure", "long", "short"]


def test_a_rank_passes_to_what_a_job_needs_and_to_what_follows_it(bench):
    def job(name, cost, **needs):
        return replace(bench.paint(name), name=name, cost=cost, needs=needs)

    main, other = job("main", 1, film=job("short film", 10)), job("other", 1, film=job("long film", 40))
    with opened(bench.out, print) as folder:
        runner = Runner(folder, Cache(bench.out / STATE / "cache"), Sources(), bench.pool, Display(), False)
        runner.queue([main])
        runner.queue([other, main, bench.job("fail")], then=lambda: [job(f"deck of {len(runner.made)}", 9)])
        runner.run([job("last", 0.1)])
    assert runner.made == ["short film", "main", "long film", "other", "deck of 4", "last"]


@pytest.mark.parametrize(
    ("module", "counted", "left_out"),
    [
        (
            "scenes.equal_areas",
            ["physics/kepler.py", "scenes/kit/clip.py"],
            ["figures", "apsides", "course/texts"],
        ),
        ("apsides.figures.draw", ["figures/kit/page.py"], ["scenes", "apsides/video", "apsides/cli"]),
        ("apsides.clips.conversion", ["apsides/video/convert.py"], ["figures", "apsides/build/runner.py"]),
        ("apsides.printed.booklet", ["apsides/printed/booklet.typ"], ["apsides/gallery"]),
        ("apsides.gallery.page", ["apsides/gallery/templates"], ["figures", "scenes"]),
    ],
)
def test_a_module_stands_on_what_it_imports_and_on_its_data(module, counted, left_out):
    files = Sources().code([module]).files
    within = [
        place for place in counted + left_out if any(file.is_relative_to(ROOT / place) for file in files)
    ]
    assert within == counted
