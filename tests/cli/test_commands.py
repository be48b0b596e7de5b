"""The commands as a teacher meets them."""

import json
import shlex

import click
import pytest
from click.testing import CliRunner
from commands import FIGURE, course, run, start

from apsides.cli import COMMANDS, main
from course.outline import CHAPTERS, CLIPS, FIGURES, PROOFS


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def invoke(*arguments, **options):
    return CliRunner().invoke(main, arguments, prog_name="apsides", catch_exceptions=False, **options)


@pytest.mark.parametrize("name", COMMANDS)
def test_each_help_page_has_examples_whose_options_exist(name):
    command = main.get_command(click.Context(main), name)
    flags = {flag for each in command.params for flag in (*each.opts, *each.secondary_opts)}
    examples = invoke(name, "--help").output.partition("Examples:")[2]
    lines = [shlex.split(line, comments=True) for line in examples.splitlines() if f"apsides {name}" in line]
    assert lines
    assert {word for line in lines for word in line if word.startswith("--")} <= flags | {"--"}


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("figure", 'Did you mean "figures"'),
        ("figures polar-bases", 'Did you mean "polar-basis"'),
        ("figures equal-areas", "apsides clips equal-areas"),
        ("lectures satelites", 'Did you mean "satellites"'),
        ("check hodografe", 'Did you mean "hodograph"'),
        ("list equal-area", 'Did you mean "equal-areas"'),
        ("watch equal-area", 'Did you mean "equal-areas"'),
        ("values satelite", 'Did you mean "satellite"'),
        ("clips --set eccentricity", "KEY=VALUE"),
        ("clips --quality best", "draft"),
        ("clips --voice nobody", "espeak"),
        ("build --jobs 0", "--jobs"),
        ("build --config absent.toml", "absent.toml"),
    ],
)
def test_a_mistake_exits_2_with_its_remedy_and_writes_nothing(tmp_path, arguments, message):
    result = invoke(*arguments.split())
    assert (result.exit_code, message in result.output) == (2, True), result.output
    assert not list(tmp_path.iterdir())


def test_a_folder_that_cannot_be_made_is_bad_input(tmp_path):
    (tmp_path / "file").touch()
    result = invoke("figures", "--out", "file/build")
    assert (result.exit_code, "Choose another folder" in result.output) == (2, True)


def test_list_gives_every_item_in_the_language_asked():
    lines = json.loads(invoke("list", "--json", "--lang", "EN").stdout)
    for kind, ids in {"figure": FIGURES, "clip": CLIPS, "lecture": [each.id for each in CHAPTERS]}.items():
        listed = [line["id"] for line in lines if line["kind"] == kind]
        assert [name for name in listed if name not in PROOFS] == list(ids)
    assert set(PROOFS) <= {line["id"] for line in lines}
    assert lines[0]["title"] == "Central forces"


def test_list_gives_the_default_the_bounds_and_the_teachers_value(tmp_path):
    course(tmp_path, {"line": FIGURE})
    with (tmp_path / "course.toml").open("a") as file:
        file.write('height = "0,3"')
    (line,) = json.loads(invoke("list", "line", "--json").stdout)
    expected = {"default": 0.2, "value": 0.3, "minimum": 0.1, "maximum": 0.7}
    assert expected.items() <= line["parameters"]["height"].items()
    assert "0.1 to 0.7" in invoke("list", "line").stdout


@pytest.mark.parametrize(
    ("words", "offers"),
    [
        ("clips eq", ["equal-areas"]),
        ("figures kepler-f", ["kepler-first-law"]),
        ("check lin", ["line"]),
        ("lectures m", ["mine"]),
        ("fig", ["figures"]),
    ],
)
def test_the_shell_completes_ids(tmp_path, words, offers):
    course(tmp_path, {"line": FIGURE})
    env = {"_APSIDES_COMPLETE": "bash_complete", "COMP_WORDS": f"apsides {words}"}
    result = invoke(env=env | {"COMP_CWORD": str(len(words.split()))})
    assert [line.partition(",")[2] for line in result.stdout.split()] == offers


def test_check_names_the_item_the_bound_and_the_label(tmp_path):
    course(tmp_path, {"line": FIGURE, "broken": "def draw(sheet, p):\n    1 / 0"})
    for namesake in ("course", "numbers", "physics"):  # of our modules and of Python's
        (tmp_path / f"{namesake}.py").write_text("raise SystemExit(3)")
    assert run(tmp_path, "check", "line", "--student", "-j1") == "No fault in 1 item (2 versions).\n"
    crossed, broken, total = run(
        tmp_path, "check", "line", "broken", "--bounds", "-j1", status=1
    ).splitlines()
    assert crossed.startswith('figure line, height = 0.7: "orbite"')
    assert broken.startswith("figure broken: cannot be drawn")
    assert total == "2 faults in 2 items (4 versions)."
    assert not (tmp_path / "build").exists()


def test_check_of_a_chapter_reads_its_cards_and_warns_of_a_clash(tmp_path):
    course(tmp_path, {"line": FIGURE}, more='author = "\\u4e2d"\n[notation]\nangle = "r"')
    with (tmp_path / "course.toml").open("a") as file:
        file.write(f'caption = "{"Une longue phrase. " * 9}"')
    output = run(tmp_path, "check", "mine", "-j1", status=1)
    assert "nothing new" not in output
    assert output.startswith("card mine.title: ") and "in 1 item and 3 lecture cards." in output
    assert "radius and angle are written alike" in output


def test_list_has_a_word_for_a_default_that_is_computed(tmp_path):
    (tmp_path / "course.toml").write_text('[orbits.mine]\npotential = "-1/r"')
    assert "automatic" in invoke("list", "mine").stdout


def test_clean_removes_the_trajectories_but_for_an_edited_one(tmp_path):
    for name in ("ours", "edited"):
        invoke("orbit", "-1/r", "--no-figure", "--id", name, "--csv")
    (tmp_path / "build" / "edited.csv").write_text("mine")
    assert "Removed 1 file" in invoke("clean").output
    assert [path.name for path in (tmp_path / "build").glob("*.csv")] == ["edited.csv"]


def test_values_prints_what_it_writes(tmp_path):
    printed = start(tmp_path, "values", "--json").communicate()[0]
    assert json.loads(printed) == json.loads((tmp_path / "build" / "values.json").read_bytes())
    assert json.loads(printed)["escape-speed"]["value"] == pytest.approx(11.2e3, rel=0.005)


def test_values_shows_one_exercise_alone(monkeypatch):
    monkeypatch.setattr("apsides.cli.running.make", lambda *arguments, **wanted: None)
    assert list(json.loads(invoke("values", "Weighing", "--json").stdout)) == ["mass-sun", "mass-jupiter"]
    table = invoke("values", "satellite").stdout
    assert "launch-energy-kourou" in table and "escape-speed" not in table
