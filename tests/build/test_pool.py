"""Which worker does a task, and what it has in memory then."""

import shutil
import tempfile
from pathlib import Path

import pytest
from commands import course

from apsides.build import pool as pools
from apsides.build.pool import Pool, Task
from apsides.build.sources import Sources
from apsides.build.vetting import vetted
from course.errors import InputError
from course.settings import load

# What it finds, before it leaves its mark.
PROBE = "[(vars(sys).get('mark'), 'numpy' in sys.modules), vars(sys).update(mark=%r)][0]"
BOUNDED = """
from pathlib import Path
from course.parameters import Bounded, parameter

class Parameters(Bounded):
    height: float = parameter(1, 0, float(Path(__file__).with_name("most").read_text()), "Height")
"""


def probe(pool, mark, *modules):
    code = f"(lambda sys: {PROBE % mark})(__import__('sys'))"
    return dict(pool.run({0: Task("builtins:eval", tuple(map(str, modules)), (code,))}))[0]


def test_a_teachers_file_has_a_new_worker_that_does_nothing_else(tmp_path):
    own = tmp_path / "own.py"
    with Pool(1) as pool:
        found = [probe(pool, "ours"), probe(pool, "a", own), probe(pool, "b", own), probe(pool, "ours again")]
    assert [mark for mark, _ in found] == [None, None, None, "ours"]


@pytest.mark.parametrize("longest", [70, 0], ids=["as the system allows", "with no fork"])
def test_a_lasting_pool_gives_each_build_an_unused_worker_with_the_libraries(monkeypatch, longest):
    monkeypatch.setattr(pools, "_LONGEST_TEMPORARY", longest)
    with Pool(1) as pool:
        pool.expect(["numpy"])
        with pool:
            probe(pool, "first build")
        with pool:
            assert probe(pool, "second build") == (None, True)


def test_vetting_is_done_again_when_a_file_read_at_import_changes(tmp_path):
    course(tmp_path, {"line": BOUNDED})
    settings = load(tmp_path / "course.toml")

    def vet(most, pool):
        (tmp_path / "most").write_text(most)
        sources = Sources(tmp_path / "memo.json")
        vetted(settings, [settings.item("figure", "line")], {"height": "5"}, sources, pool)
        sources.save()

    with Pool(1) as pool:
        vet("9", pool)
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(pool, "start", None)
            vet("9", pool)
        with pytest.raises(InputError, match="height"):
            vet("2", pool)


@pytest.mark.parametrize(("library", "name"), [("manim", "manim.cfg"), ("matplotlib", "matplotlibrc")])
def test_the_settings_that_a_library_reads_at_import_count(tmp_path, monkeypatch, library, name):
    monkeypatch.chdir(tmp_path)
    (own := tmp_path / "own.py").write_text(f"import {library}")
    before = Sources().code([str(own)]).digest
    (tmp_path / name).write_text("# mine")
    assert Sources().code([str(own)]).digest != before


def test_a_killed_builds_scratch_folder_is_removed_where_no_open_file_can_be(tmp_path, monkeypatch):
    (left := tmp_path / "apsides-scratch-killed").mkdir()
    (left / "in-use").write_text("123")
    (left / "work").mkdir()
    opened, real_open, real_remove = [], Path.open, shutil.rmtree

    def remove(folder, **options):
        if any(not file.closed and Path(file.name).is_relative_to(folder) for file in opened):
            raise PermissionError(32, "The file is being used by another process")
        real_remove(folder, **options)

    def remember(path, *arguments, **options):
        opened.append(real_open(path, *arguments, **options))
        return opened[-1]

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(Path, "open", remember)
    monkeypatch.setattr(shutil, "rmtree", remove)
    with Pool(1) as pool:
        probe(pool, "")
    assert not list(tmp_path.glob("apsides-scratch-*"))
