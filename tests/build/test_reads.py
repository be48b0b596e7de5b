"""A teacher's code depends on what it really reads, however it comes to read it."""

import shutil
import sys
from pathlib import Path

import pytest

from apsides.build.sources import Sources

FIRST_LINE = 5  # of a test's code, after the imports that `Course` puts before it


@pytest.mark.parametrize(
    ("code", "changed"),
    [
        ("open(at('r.csv')).close()", "data/r.csv"),
        ("Path('data', 'r' + '.csv').read_text()", "data/r.csv"),
        ("(HERE.parent / 'shared' / 'far.csv').read_bytes()", "../shared/far.csv"),
        ("open('../shared/far.csv', 'r+').close()", "../shared/far.csv"),
        ("import numpy; numpy.loadtxt(at('r.csv'))", "data/r.csv"),
        ("import numpy; numpy.fromfile(at('r.csv'))", "data/r.csv"),
        ("os.path.getsize(at('r.csv'))", "data/r.csv"),
        ("os.listdir(at(''))", "data/new.csv"),
        ("glob.glob('data/*.csv')", "data/new.csv"),
        ("list(HERE.rglob('*.csv'))", "data/deep/new.csv"),
        ("list(HERE.glob('later/*.csv'))", "later/new.csv"),
        ("list(HERE.glob('later.csv'))", "later.csv"),
        ("list(os.walk(HERE))", "data/new.csv"),
        ("Path(at('no.csv')).exists()", "data/no.csv"),
        ("os.path.isfile('no.csv')", "no.csv"),
        ("try: open(at('no.csv'))\nexcept OSError: pass", "data/no.csv"),
        ("try: importlib.import_module('ex' + 'tra')\nexcept ImportError: pass", "extra.py"),
        (
            "from concurrent.futures import ThreadPoolExecutor as T\n"
            "T().submit(Path(at('r.csv')).read_text).result()",
            "data/r.csv",
        ),
        ("import typst; typst.compile(b'#read(\"data/r.csv\")', root=HERE)", "data/r.csv"),
        (
            "subprocess.run([sys.executable, '-SIc', 'import sys; open(sys.argv[1])', at('r.csv')])",
            "data/r.csv",
        ),
        ("subprocess.run('sort r.csv', shell=True, cwd=at(''))", "data/r.csv"),
        ("os.system('sort data/*.csv')", "data/new.csv"),
    ],
)
def test_what_is_read_listed_or_sought_counts_and_nothing_else(course, code, changed):
    course.run(code)
    course.write("other.csv")
    course.write("build/.apsides/ledger.json")
    course.write(".DS_Store")
    assert course.fresh
    course.write(changed)
    assert not course.fresh


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1252"])
def test_a_python_file_saved_on_windows_runs(course, encoding):
    text = f"# coding: {encoding.removesuffix('-sig')}\r\nWORD = str('été')\r\n"
    (course.folder / "words.py").write_bytes(text.encode(encoding))
    course.run("import words; assert words.WORD == 'été'")


def test_a_module_of_a_computed_name_counts_and_is_read_from_its_source(course):
    code = "sys.path.insert(0, str(HERE.parent / 'shared')); assert importlib.import_module('la' + 'w').N == "
    course.write("../shared/law.py", "N = 1")
    course.run(code + "1")
    course.write("../shared/law.py", "N = 2")
    assert not course.fresh
    course.run(code + "2")
    assert not list(course.folder.parent.rglob("__pycache__"))


def test_what_is_no_input(course):
    course.run("""
        import json.tool, PIL.Image
        from course.typesetting.markup import escape
        escape("other.csv"), print("other.csv"), Path(at("r.csv")).is_file()
        if not os.path.exists("made.txt"):
            Path("made.txt").write_text("1")
        Path("made.txt").read_text()
        with tempfile.TemporaryDirectory(dir=HERE) as folder:
            Path(folder, "t").write_text("1"), Path(folder, "t").read_text(), os.listdir(folder)
        import cairo
        cairo.ImageSurface(cairo.FORMAT_A8, 1, 1).write_to_png("made.png")
        PIL.Image.open("made.png").close()
    """)
    for name in ("other.csv", "data/r.csv", "made.txt", "made.png", "new.csv"):
        course.write(name)
    assert course.fresh
    assert not [fact for fact in course.reads if sys.prefix in fact or sys.base_prefix in fact]


def test_a_job_that_lists_the_folder_where_it_writes_is_up_to_date(course):
    course.run("os.listdir(); open('log.txt', 'a').close()")
    assert course.fresh


def test_a_file_saved_during_the_job_is_not_taken_as_seen(course):
    """Not even when it is then put back: the job may have read it twice."""
    course.run("""
        open(at("r.csv")).close()
        subprocess.run([sys.executable, "-SI"], input=b"open('data/r.csv', 'w').write('22')")
    """)
    assert not course.fresh
    course.write("data/r.csv", "1")
    assert not course.fresh
    (sources := Sources()).follow(course.reads, course.modules)
    assert sources.outdated()
    assert not sources.outdated(unsettled=False)  # which is how `watch` gets out of a loop


def test_two_workers_that_saw_two_versions_hold_for_neither(course):
    course.run("open(at('r.csv')).close()")
    first = course.reads
    course.write("data/r.csv")
    course.run("open(at('r.csv')).close()")
    for merged in (first | course.reads, course.reads | first):
        assert not Sources().hold(merged, course.modules)


@pytest.mark.parametrize("whole_term", [False, True])
def test_a_moved_course_is_up_to_date_and_follows_its_own_files(course, monkeypatch, tmp_path, whole_term):
    far = "HERE.parent / 'shared/far.csv'" if whole_term else repr(str(tmp_path / "term/shared/far.csv"))
    course.run(f"open(at('r.csv')).close(); open({far}).close(); os.listdir(HERE); Path('data').resolve()")
    monkeypatch.chdir(tmp_path)
    if whole_term:
        course.folder = (tmp_path / "term").rename(tmp_path / "new") / course.folder.name
    else:
        course.folder = course.folder.rename(tmp_path / "new")
    monkeypatch.chdir(course.folder)
    assert course.fresh
    course.write("data/r.csv")
    assert not course.fresh


def test_a_copy_that_still_reads_the_original_follows_it(course, tmp_path):
    course.run(f"open({str(course.folder / 'data/r.csv')!r}).close()")
    original, course.folder = course.folder, shutil.copytree(course.folder, tmp_path / "copy")
    assert course.fresh
    (original / "data/r.csv").write_text("2")
    assert not course.fresh


@pytest.mark.parametrize(
    "text",
    [
        "open('data/r.csv').read()",
        "Path('data/r.csv').resolve().read_text()",
        "open(glob.glob('data/*')[0]).read()",
    ],
)
def test_a_relative_path_starts_at_the_working_directory_and_else_at_the_course(
    course, monkeypatch, tmp_path, text
):
    monkeypatch.chdir(tmp_path)
    course.run(f"assert {text} == '1'; open('other.csv', 'w').close()")
    assert course.fresh
    assert Path.cwd() == tmp_path
    assert (course.folder / "other.csv").read_text() == "1"
    course.write("../../data/r.csv", "here")
    assert not course.fresh
    course.run(f"assert {text} == 'here'")


def test_the_teachers_code_means_what_it_did(course):
    course.run("""
        from collections import namedtuple
        class A:
            def f(self, *more, **named): return more, named
        class B(A):
            __x = "x"
            y = [str.upper(each) for each in __x]
            def f(self, z): return super().f(*z, function=self.__x), eval("z")
        assert B().f("ab") == ((("a", "b"), {"function": "x"}), "ab") and B.y == ["X"]
        assert namedtuple("P", "x").__module__ == __name__
    """)


@pytest.mark.parametrize(
    ("code", "place", "words"),
    [
        ("def (", f"own.py, line {FIRST_LINE}", "SyntaxError"),
        ("sys.exit(3)", f"own.py, line {FIRST_LINE}", "exit(3)"),
        ("raise GeneratorExit", f"own.py, line {FIRST_LINE}", "GeneratorExit"),
        ("open('no.csv')", f"own.py, line {FIRST_LINE}", "No such file or directory: no.csv"),
        ("eval('1 +')", f"own.py, line {FIRST_LINE}", "SyntaxError"),
        ("HERE('x')", f"own.py, line {FIRST_LINE}", "Path' object is not callable"),
        (
            "from course.context import *; Context().colour('x')",
            f"own.py, line {FIRST_LINE}",
            "no colour role",
        ),
        ("import broken", "broken.py, line 2", "IndentationError"),
        (
            "sys.path.append('../shared'); import far; sorted([0], key=far.f)",
            "far.py, line 2",
            "ZeroDivision",
        ),
        ("\0", "own.py", "null bytes"),
    ],
)
def test_an_error_has_the_teachers_file_and_line(course, code, place, words):
    course.write("broken.py", "\n  x = 1")
    course.write("../shared/far.py", "def f(x):\n    return 1 / x")
    cause = course.attempt(code).cause
    assert place in cause.partition(": ")[0]
    assert words in cause
