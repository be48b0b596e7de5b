"""course.toml keeps all that the teacher wrote in it."""

import tomllib

import pytest

from apsides.studio import arranging
from apsides.studio.course_file import ConflictError, CourseFile
from apsides.studio.editing import Change, rewritten
from course.errors import InputError
from course.settings import load


def change(path, value):
    return Change(tuple(path.split("/")), value)


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ('lang = "fr"   # ici\n# fin\n', "lang", "en", 'lang = "en"   # ici\n# fin\n'),
        ('LANG = "fr"', "lang", "en", 'LANG = "en"\n'),
        (
            "[Clips.Equal_Areas]\nsectors = 8\n",
            "clips/equal-areas/sectors",
            6,
            "[Clips.Equal_Areas]\nsectors = 6\n",
        ),
        ("clips.a.b = 1 # x\n", "clips/a/c", 2, "clips.a.b = 1 # x\nclips.a.c = 2\n"),
        ("[clips]\na = { b = 1 }\n", "clips/a/b", 2, "[clips]\na = { b = 2 }\n"),
        ('[x]\n"heading.one" = "a"\n', "x/heading/one", "b", '[x]\n"heading.one" = "b"\n'),
        ("a = 1\nb = 2 # à garder\nc = 3\n", "b", None, "a = 1\n# à garder\nc = 3\n"),
        ('o = [\n  "a", # un\n  "b", # deux\n]\n', "o", ["b", "a"], '# un\n# deux\no = ["b", "a"]\n'),
        ("[notation]\n# angle\nangle = 'a'\n", "notation/angle", None, "[notation]\n# angle\n"),
        ("[labels]\nM = 1\n", "labels/m", 2, "[labels]\nM = 1\nm = 2\n"),
        ("[a.b]\nc = 1\n", "a/b/c", None, ""),
        ("a\u00a0= 1\n", "a", 2, "a = 2\n"),
        ("a = nan\n", "b", '"""\\ # \n', 'a = nan\nb = "\\"\\"\\"\\\\ # \\n"\n'),
    ],
)
def test_an_edit_changes_its_own_line(before, path, value, after):
    assert rewritten(before, [change(path, value)]) == after


SCATTERED = """# Mon cours
title = "A # B"  # titre

# Les figures
[figures.polar-basis]  # base
labels.path = "ici"  # étiquette

[notation]
angle = "φ"

# Encore une
[figures.elliptic-orbit]
eccentricity = 0.5
[figures.elliptic-orbit.labels]
apsis_A = "loin"

[data]
satellite = { altitude = "800 km" }  # TD 3
"""


@pytest.mark.parametrize(
    "path",
    [
        "author",
        "figures/polar-basis/width",
        "figures/polar-basis/labels/other",
        "figures/elliptic-orbit/width",
        "figures/elliptic-orbit/labels/apsis_P",
        "figures/hodograph/labels/heading/one",
        "clips/equal-areas/narration/sweep",
        "data/satellite/mass",
        "data/cosmic/radius",
    ],
)
def test_a_new_key_finds_its_table_and_leaves_no_trace_once_removed(path):
    after = rewritten(SCATTERED, [change(path, "x")])
    found = tomllib.loads(after)
    for key in path.split("/"):
        found = found[key]
    assert found == "x"
    kept = [line for line in SCATTERED.split("\n") if line and "TD 3" not in line]
    assert [line for line in after.split("\n") if line in kept] == kept and "# TD 3" in after
    assert tomllib.loads(rewritten(after, [change(path, None)])) == tomllib.loads(SCATTERED)


@pytest.fixture
def file(tmp_path):
    return CourseFile(tmp_path / "course.toml")


def save(file, *changes):
    file.save(file.prepare(file.read(), changes))


@pytest.mark.parametrize(
    ("encoding", "written"), [("utf-8-sig", "utf-8-sig"), ("utf-16", "utf-16"), ("cp1252", "utf-8")]
)
def test_a_file_from_notepad_keeps_its_form_and_is_undone_to_the_byte(file, encoding, written):
    file.path.write_bytes(before := '# été\r\ntitle = "é"\r\n'.encode(encoding))
    save(file, change("title", "φ"))
    assert file.path.read_bytes() == (after := '# été\r\ntitle = "φ"\r\n'.encode(written))
    file.undo()
    assert file.path.read_bytes() == before
    file.redo()
    assert file.path.read_bytes() == after


def test_the_first_edit_writes_the_commented_file(file):
    save(file, change("title", "Kepler"), change("notation/angle", "φ"))
    assert load(file.path).title == "Kepler" and "# fr or en" in file.path.read_text("utf-8")
    file.undo()
    assert list(file.path.parent.iterdir()) == []


def test_an_editor_that_saves_first_wins(file):
    step = file.prepare(file.read(), [change("title", "studio")])
    file.path.write_text('author = "editor"\n')
    with pytest.raises(ConflictError):
        file.save(step)
    assert [path.read_text() for path in file.path.parent.iterdir()] == ['author = "editor"\n']


def test_undo_leaves_an_editors_work_alone(file):
    file.path.write_text('title = "a"\n')
    save(file, change("title", "b"))
    save(file, change("theme", "dark"))
    file.path.write_text('title = "c"\ntheme = "dark"\nauthor = "d"\n')
    file.undo()
    with pytest.raises(ConflictError):
        file.undo()
    assert file.path.read_text() == 'title = "c"\nauthor = "d"\n'


def test_a_write_that_fails_leaves_the_file_whole(file, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    file.path.write_text('title = "a"\n')
    monkeypatch.setattr("os.fsync", full)
    with pytest.raises(OSError, match="No space"):
        save(file, change("title", "b"))
    assert [path.read_text() for path in file.path.parent.iterdir()] == ['title = "a"\n']


def test_a_link_stays_a_link(file, tmp_path):
    (tmp_path / "shared.toml").write_text("")
    file.path.symlink_to("shared.toml")
    save(file, change("title", "b"))
    assert file.path.is_symlink() and (tmp_path / "shared.toml").read_text() == 'title = "b"\n'


def test_a_broken_file_is_never_written_but_a_bad_value_can_be_mended(file):
    file.path.write_text('title = "half')
    with pytest.raises(InputError, match="Mend"):
        save(file, change("author", "x"))
    file.path.write_text('lang = "de"\n')
    assert "line 1" in file.read().error
    save(file, change("lang", "en"))
    assert (file.read().error, file.read().settings.lang) == ("", "en")


def arrange(file, action, *details):
    """Details that name a figure stand for it. Gives the figures of each chapter, as a command reads them."""
    figures = file.read().settings.items("figure")
    given = [figures.get(each, each) if isinstance(each, str) else each for each in details]
    save(file, *action(file.read(), *given)[0])
    return {each.id: [item.id for item in each.figures] for each in load(file.path).chapters}


def test_a_variant_takes_the_changes_and_can_be_left_out_and_deleted(file):
    file.path.write_text("[figures.elliptic-orbit]\neccentricity = 0.4\nlabels.apsis_A = 'loin'\n")
    taught = arrange(file, arranging.variant, "elliptic-orbit", "L’été d'Halley", True)["newtonian-orbits"]
    name = "l-ete-d-halley"
    assert taught[taught.index("elliptic-orbit") + 1] == name
    settings = load(file.path)
    assert [settings.item("figure", each).parameters for each in ("elliptic-orbit", name)] == [
        {},
        {"eccentricity": 0.4},
    ]
    assert all(name not in ids for ids in arrange(file, arranging.place, name, "", 0).values())
    assert arrange(file, arranging.place, name, "satellites", 1)["satellites"][1] == name
    arrange(file, arranging.forget, name)
    assert name not in file.path.read_text()


def test_a_chapter_goes_with_its_last_item(file):
    assert arrange(file, arranging.chapter, "Index", "hodograph")["index-2"] == ["hodograph"]
    assert list(arrange(file, arranging.outline, ["index-2", "satellites"])) == ["index-2", "satellites"]
    assert list(arrange(file, arranging.place, "hodograph", "satellites", 0)) == ["satellites"]


def test_a_chapter_comes_back_without_what_was_taken_from_it(file):
    arrange(file, arranging.place, "polar-basis", "central-forces", 0)
    arrange(file, arranging.outline, ["satellites"])
    arrange(file, arranging.place, "polar-basis", "satellites", 0)
    chapters = arrange(file, arranging.outline, ["satellites", "central-forces"])
    assert (chapters["satellites"][0], chapters["central-forces"][0]) == ("polar-basis", "central-force")


def test_the_chapter_of_further_material_can_be_left_out(file):
    assert arrange(file, arranging.added, "orbits", "Ressort", {"potential": "r^2", "let": {"k": 1}})[
        "extras"
    ] == ["ressort"]
    assert list(arrange(file, arranging.outline, ["satellites"])) == ["satellites"]
