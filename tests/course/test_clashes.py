"""Symbols that a reader cannot tell apart. Our own items are checked by the tests that draw them all."""

from unittest.mock import Mock

import pytest
from drawing import figure, notation_faults

from apsides.actions.build import Request, build
from apsides.actions.check import Case, measure
from course import settings
from course.clashes import clashes
from course.context import Context
from course.outline import CLIPS, FIGURES
from course.settings.symbols import read_symbol
from scenes.kit.inspection import rehearse


@pytest.fixture
def course(tmp_path):
    def course(text):
        (tmp_path / "course.toml").write_text(f"[notation]\n{text}", encoding="utf-8")
        return settings.load(tmp_path / "course.toml")

    return course


@pytest.mark.parametrize(
    ("chosen", "formulas", "things"),
    [
        ({"central_mass": "M"}, "vec(O M); G m'", {"point", "central_mass"}),
        ({"central_mass": r"\mathrm{M}"}, "M; m'", {"point", "central_mass"}),
        ({"central_mass": "M_O"}, "M; m'", None),
        ({"central_mass": "ℳ"}, "M; m'", None),
        ({"central_mass": "M_T"}, "M_Earth; m'", {"earth_mass", "central_mass"}),
        ({"angular_momentum": "F"}, "vec(L); F", None),
        ({"angular_momentum": "F"}, "dot(vec(L)); tint(force, vec(F))", {"angular_momentum", "force"}),
        ({"angle": "ϕ", "latitude": "φ"}, "dot(theta); lambda", {"angle", "latitude"}),
        ({"radius": "d"}, "r = 2 d", {"radius", "d"}),
        ({"radius": "d"}, 'r = 2 "d"; m_(d 1)', None),
        ({"radius": "k"}, 'italic("k") r^2', {"radius", "k"}),
        ({"radius": "ξ"}, "r = ξ", {"radius", "ξ"}),
        ({"force": "f"}, "vec(F)_(O -> M); vec(f)", None),
        ({"force": "f", "time": "r"}, "tint(t_1, vec(F))_(O -> M); vec(f); r_1", None),
        ({"radius": "v"}, "r_A v_A", {"r_A", "v_A"}),
        ({"unit_vector": "e"}, "vec(u_theta); e", None),
        ({"unit_vector": "e"}, "vec(u_theta) + vec(e)", {"unit_vector", "eccentricity"}),
        ({"unit_vector": "e"}, "vec(u_theta) + vec(e_vector)", None),
        ({"force_constant": "a"}, "-(G m m')/(2 a)", {"force_constant", "semi_major_axis"}),
        ({"mass": "G"}, "x_; vec(; M_(", None),
    ],
)
def test_symbols_clash_as_the_reader_sees_them(chosen, formulas, things):
    found = clashes(formulas.split(";"), {name: read_symbol(text) for name, text in chosen.items()}, "fr")
    assert [set(clash.things) for clash in found] == ([things] if things else [])


def test_the_check_of_our_presets_can_fail():
    context = Context()
    context.plain(r"$S_area$, $A$, $m \/ 2 a$")
    faults = " ".join(notation_faults(context))
    assert "university: A stands for both apoapsis and area" in faults and "bracket" in faults


def test_a_preset_that_takes_a_letter_finds_another_for_our_items_only(course, tmp_path):
    (tmp_path / "own.py").touch()
    chosen = course('preset = "agregation"\n[figures.own]\nfile = "own.py"')
    item = FIGURES["attracted-point"]
    ours = Context(item, chosen.choices(item))
    assert ours.plain(ours.text("caption")).startswith("La masse M, fixe en O, attire le point N de masse m.")
    assert ours.plain("$M_1 M_Sun$") == "N₁M_S"
    assert Context(None, chosen.choices(chosen.item("figure", "own"))).plain("$G M$") == "GM"
    for line, shown in (('central_mass = "m_0"', "M"), ('point = "Q"', "Q")):
        assert Context(None, course(f'preset = "agregation"\n{line}').choices()).plain("$M$") == shown


@pytest.mark.parametrize("name", ["effective-potential", "elliptic-orbit"])
def test_alpha_is_defined_and_stands_beside_no_gm(course, name):
    sheet = figure(name, course('preset = "agregation"').choices())
    labels = " ".join(words.name for words in sheet.words())
    assert "α" in labels and "GM" not in labels and sheet.faults() == []
    assert sheet.context.plain(sheet.text("caption")).endswith("On a posé α\u00a0=\u00a0GmM.")


@pytest.mark.parametrize(
    ("preset", "shown"),
    [("alpha", "F = α/r² α = Gmm′"), ("Gmm'", "F = Gmm′/r²"), ("u_r", "F = Gmm′/r² K = Gmm′")],
)
def test_the_definition_of_the_constant_is_never_a_tautology(course, preset, shown):
    context = Context(None, course(f'preset = "{preset}"').choices())
    assert context.plain("$F = (G m m')/r^2 quad K = G m m'$").replace("\u00a0", " ") == shown


def test_every_build_names_the_items_of_a_clash_even_from_the_cache(course, tmp_path):
    chosen = course('central_mass = "M"\n[figures.central-force]\ncaption = "Attiré par {central_mass}."')
    request = Request(
        figures=[FIGURES[name] for name in ("attracted-point", "central-force", "plane-motion")]
    )
    for made in (True, False):
        outcome = build(request, chosen, tmp_path / "build", watcher := Mock(), 1)
        assert bool(outcome.made) == made
        assert [call.args[0] for call in watcher.say.mock_calls if "Warning" in call.args[0]] == [
            "Warning: M stands for both point and central_mass in figure attracted-point, figure "
            "central-force. Give point or central_mass another symbol under [notation]."
        ]


def test_the_check_warns_of_a_clash(course):
    item = FIGURES["angular-momentum"]
    found = measure(Case("", item, course('mass = "d"').choices(item)))
    text = "d stands for both the item's own d and mass. Give mass another symbol under [notation]."
    assert (text, True) in found


def test_narration_counts(course):
    text = '[clips.two-body]\nnarration.question = "Quelle est la période {period} ?"'
    item = CLIPS["two-body"]
    choices = course(f'period = "μ"\n{text}').choices(item)
    rehearse(item, context := Context(item, choices), Mock(), step=1000)
    (clash,) = clashes(context.shown(), choices.notation, "fr")
    assert clash.things == ("period", "reduced_mass")
