"""All that the release offered is still offered. See README.md, beside this file."""

import json
import shutil

import pytest
from commands import CLIP, ROOT, run
from compatibility import face
from compatibility.face import recorded
from compatibility.promise import breaks, takes_the_same_calls

from course.context import Context
from course.settings import load

SETTINGS = recorded("settings")


@pytest.fixture
def loaded(tmp_path):
    def read(*lines):
        (tmp_path / "course.toml").write_text("\n".join(lines), encoding="utf-8")
        return load(tmp_path / "course.toml")

    return read


def test_commands_keep_their_arguments_options_and_choices():
    assert breaks(recorded("commands"), face.commands()) == []


@pytest.mark.skipif(not shutil.which("make"), reason="make is not installed")
def test_make_targets_run_the_same_commands():
    assert breaks(recorded("make"), face.make(ROOT / "Makefile", recorded("make"))) == []


def test_ids_are_still_listed():
    ids = [*recorded("parameters"), *(f"lecture:{name}" for name in recorded("chapters"))]
    assert breaks(ids, [f"{line['kind']}:{line['id']}" for line in face.printed("list")]) == []


def test_parameters_keep_their_defaults_and_units_and_their_bounds_only_widen():
    assert breaks(recorded("parameters"), face.items(recorded("parameters"))) == []


@pytest.mark.parametrize(("clip", "beats"), recorded("beats").items())
def test_a_clip_keeps_its_beats_and_their_ranks(clip, beats):
    """A rank is in the name of the beat's files, and in `{{clip:ID/2}}`. So new beats go last."""
    assert face.beats(clip)[: len(beats)] == beats


def test_every_name_of_a_recording_is_still_known(tmp_path):
    told = (
        recorded("beats") | recorded("cards") | {"equal-areas": [*recorded("beats")["equal-areas"], "typo"]}
    )
    for clip, beats in told.items():
        (folder := tmp_path / "voice/fr" / clip).mkdir(parents=True)
        for beat in beats:
            (folder / f"{beat}.wav").touch()
    (tmp_path / "dot.py").write_text(CLIP)
    (tmp_path / "course.toml").write_text(
        '[clips.dot]\nfile = "dot.py"\n[orbits.any-potential]\npotential = "-1/r"\nclip = true\n'
    )
    output = run(tmp_path, "clips", "dot", "--quality", "draft")
    unused = [line.split()[0] for line in output.splitlines() if "not used" in line]
    assert unused == ["voice/fr/equal-areas/typo.wav"]


def test_printed_json_keeps_its_keys():
    assert breaks(recorded("json"), face.json_shapes()) == []


def test_python_names_take_the_same_calls():
    now = {name: face.python(name) for name in recorded("python")}
    assert [
        f"{name} was {then}, and is {now[name]}"
        for name, then in recorded("python").items()
        if not takes_the_same_calls(then, now[name])
    ] == []


def test_presets_set_the_same_symbols(loaded):
    for preset, symbols in SETTINGS["presets"].items():
        spelt = loaded("[notation]", *(f'{name} = "{text}"' for name, text in symbols.items()))
        chosen = loaded("[notation]", f'preset = "{preset}"').choices().notation
        assert breaks(dict(spelt.choices().notation), dict(chosen), preset) == []


def test_each_symbol_can_be_set_and_reaches_the_formulas_that_spell_it(loaded):
    for name, spelling in SETTINGS["symbols"].items():
        sign = "×" if name == "cross" else "ξ"
        context = Context(None, loaded("[notation]", f'{name} = "{sign}"').choices())
        assert sign in context.plain(f"${spelling}$"), name


def test_each_colour_role_can_be_set(loaded):
    colours = {role: f"#1234{rank:02}" for rank, role in enumerate(SETTINGS["roles"])}
    settings = loaded("[colours.light]", *(f'{role} = "{colour}"' for role, colour in colours.items()))
    assert {role: Context(None, settings.choices()).colour(role) for role in colours} == colours


@pytest.mark.parametrize("end", [1, 2], ids=["lowest", "highest"])
def test_each_datum_can_be_set_to_its_bounds(loaded, end):
    data = SETTINGS["data"]
    settings = loaded("[data]", *(f'{name} = "{each[end]!r} {each[0]}"' for name, each in data.items()))
    context = Context(None, settings.choices())
    assert [context.datum(name, None) for name in data] == pytest.approx(
        [each[end] for each in data.values()]
    )


def test_built_in_aliases_name_the_same_figures(loaded):
    assert breaks(SETTINGS["aliases"], dict(loaded().aliases)) == []


def test_each_label_and_each_narration_can_be_set(loaded):
    lines = ["[orbits.any-potential]", 'potential = "-1/r"', "clip = true"]
    texts = dict(SETTINGS["labels"])
    texts["figure:polar-basis"] = sorted({*texts["figure:polar-basis"], *SETTINGS["common labels"]})
    for name, labels in texts.items():
        kind, _, item = name.partition(":")
        beats = recorded("beats")[item] if kind == "clip" else []
        lines += [f"[{kind}s.{item}]", *(f'labels.{json.dumps(key)} = "mine"' for key in labels)]
        lines += [f'narration.{beat} = "mine"' for beat in beats]
    settings = loaded(*lines)
    for name, labels in texts.items():
        item = settings.item(*name.split(":"))
        context = Context(item, settings.choices(item))
        assert [key for key in labels if context.text(key) != "mine"] == [], name
