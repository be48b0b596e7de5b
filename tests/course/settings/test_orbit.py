import json
import math
from dataclasses import replace

import mpmath as mp
import numpy as np
import pytest
from click.testing import CliRunner

from apsides.cli import main
from course.context import Choices, Context
from course.settings.items import ORBITS
from figures.kit import compose


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda *words: CliRunner().invoke(main, ["orbit", *words], catch_exceptions=False)


# For -k/r + b/r², the radial motion is Kepler's with L² + 2mb in place of L².
ROSETTE = {"kind": "bound", "turning_points": [1, 5 / 3], "apsidal_angle": math.pi * 1.1 / math.sqrt(1.25)}
# Rutherford: tan(D/2) = k / (L v), with v at infinity.
FLYBY = {"kind": "scattering", "turning_points": [1, None], "deflection": 2 * math.atan(1 / math.sqrt(3))}


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["-1/r + 0.02/r^2", "--radius", "1", "--speed", "1,1"], ROSETTE),
        (["--speed", "1", "1/r"], FLYBY),
        (["-1/r", "--speed", "0"], {"kind": "falls", "collision_time": math.pi / math.sqrt(8)}),
        (["r^2", "--mass", "2"], {"kind": "circular", "speed": 1, "apsidal_angle": math.pi / 2}),
        (["-3.986004e14/r", "--radius", "42164.17 km"], {"speed": 3074.66, "radial_period": 86_164.1}),
        (["-4.10^14/r", "--radius", "7.10^6 m"], {"speed": 7559.29, "apsidal_advance": 0}),
        (["-GM/r", "--let", "GM=398 600,4 km³/s²", "--radius", "42 164,17 km"], {"speed": 3074.66}),
        (["log10(r)"], {"speed": math.log(10) ** -0.5, "apsidal_angle": math.pi / math.sqrt(2)}),
        (["-1/r", "--speed", "0.01"], {"apsidal_advance": 0}),
        (["max(1, r)"], {"kind": "circular", "speed": 1, "apsidal_angle": None}),
        (["max(1, r)", "--speed", "0,8"], {"kind": "circular", "turning_points": [1, 1]}),
        (["max(1, r)", "--radius", "1.0002"], {"apsidal_angle": math.pi / math.sqrt(3)}),
        (["max(1, r)", "--speed", "1.0000001"], {"apsidal_angle": math.pi / math.sqrt(3)}),
        # A fall of 1 under a unit force takes √2, and the last unit is covered at that speed, √2.
        (["max(1, r)", "--radius", "2", "--speed", "0"], {"collision_time": 1.5 * math.sqrt(2)}),
    ],
)
def test_the_results_are_those_of_the_textbook(run, words, expected):
    found = json.loads(run(*words, "--json", "--no-figure").stdout)
    for key, value in expected.items():
        assert found[key] == pytest.approx(value)


def test_the_text_gives_the_advance_of_mercury(run):
    """6πGM / c²p is 5.02e-7 rad, or 43 seconds of arc in the 415 turns of a century."""
    words = "-1.327e20/r - 1.087e34/r^3", "--radius", "4.6001e10", "--speed", "58976", "--no-figure"
    assert "5.02e-07 rad a turn = 0.104 arcseconds" in run(*words).stdout


@pytest.mark.parametrize(
    ("formula", "energy", "kink"),
    [
        ("-1/max(0.5, r)", lambda r: -1 / max(0.5, r), 0.5),
        ("-1/r + 1e6 max(0, 0.5 - r)", lambda r: -1 / r + 1e6 * max(0, 0.5 - r), 0.5),
        ("min(3r - 1.4, r)", lambda r: min(3 * r - 1.4, r), 0.7),
        ("r + abs(r - 0.7)/2", lambda r: r + abs(r - 0.7) / 2, 0.7),
    ],
)
def test_an_orbit_across_a_kink_has_the_apsidal_angle_of_the_quadrature(run, formula, energy, kink):
    def gap(r):
        return energy(1) + 0.045 - energy(r) - 0.045 / r**2

    found = json.loads(run(formula, "--speed", "0.3", "--json", "--no-figure").stdout)
    with mp.workdps(30):
        inner = mp.findroot(gap, (0.01, kink), solver="bisect", maxsteps=200, verify=False)
        angle = mp.quad(lambda r: 0.3 / r**2 / mp.sqrt(2 * abs(gap(r)) + 1e-40), [inner, kink, 1])
    assert found["turning_points"] == pytest.approx([float(inner), 1], rel=1e-10)
    assert found["apsidal_angle"] == pytest.approx(float(angle), rel=1e-7)


def test_constants_come_from_the_settings_a_variant_and_the_command_line(run, tmp_path):
    (tmp_path / "course.toml").write_text(
        '[orbits.a]\npotential = "-GM/r"\nlet = { G = "0,5", M = 8 }\n[figures.b]\nfrom = "a"\nlet.M = 18'
    )
    asked = (["a"], ["b"], ["b", "--let", "G=2"])
    speeds = [json.loads(run(*words, "--json", "--no-figure").stdout)["speed"] for words in asked]
    assert speeds == pytest.approx([2, 3, 6])


def test_a_bad_constant_in_the_settings_is_named_by_line(refusal):
    assert "line 3, orbits.a.let: k:" in refusal('[orbits.a]\npotential = "-k/r"\nlet.k = "much"')
    for value in ("3,986e14", "4.10^14", "7000 km"):
        assert f'Write "{value}".' in refusal(f"[orbits.a]\nlet = {{ a = 1.5, k = {value}, b = 2 }}")


def test_the_figure_and_the_table_are_written_and_a_teachers_table_is_kept(run, tmp_path):
    result = run("-1/r + 0.02/r^2", "--speed", "1.1", "--csv", "--projected")
    assert (tmp_path / "build/figures/orbit-projected.png").is_file()
    assert "bound" in result.stdout
    assert "177.097°" in result.stdout
    assert (tmp_path / "build/figures/orbit.pdf").read_bytes().startswith(b"%PDF")
    rows = np.genfromtxt(tmp_path / "build/orbit.csv", delimiter=",", names=True)
    assert rows["x"] * rows["vy"] - rows["y"] * rows["vx"] == pytest.approx(1.1)
    assert rows["r"] == pytest.approx(1.25 / (1 + 0.25 * np.cos(rows["theta"] * math.sqrt(1.25) / 1.1)))
    assert run("-1/r", "--csv", "--no-figure").exit_code == 0
    (tmp_path / "mine.csv").write_text("marks")
    assert run("-1/r", "--csv", "mine.csv", "--no-figure").exit_code == 2
    assert (tmp_path / "mine.csv").read_text() == "marks"


def test_an_orbit_of_the_settings_is_known_by_its_id(run, tmp_path):
    (tmp_path / "course.toml").write_text('[orbits.flyby]\npotential = "1/r"\nspeed = 1')
    assert json.loads(run("flyby", "--json", "--no-figure").stdout)["deflection"] == pytest.approx(
        math.pi / 3
    )


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["open('made', 'w')"], 'not "open"'),
        (["-1/r", "+", "2"], "in quotes"),
        (["-1/r", "--sped", "1"], 'Did you mean "--speed"'),
        (["-1/r", "--radius", "0"], "out of bounds"),
        (["-1/r", "--speed", "3 kg"], "a speed is expected"),
        (["1/r"], "does not attract"),
        (["ln(r - 2)", "--speed", "1"], "no value at the start"),
        (["sqrt(r - 0.5)", "--speed", "0.1"], "no value at r"),
        (["0", "--speed", "0"], "at rest"),
        (["-1/r", "--id", "../x"], "An id holds"),
        (["-1/r", "--id", "hodograph"], "already has"),
    ],
)
def test_bad_input_exits_2_and_writes_nothing(run, tmp_path, words, message):
    result = run(*words)
    assert (result.exit_code, list(tmp_path.iterdir())) == (2, [])
    assert message in result.stderr


def test_a_bad_formula_in_the_settings_is_named_by_line(refusal):
    assert "line 3, orbits.a.potential: A closing" in refusal('[orbits.a]\nspeed = 1\npotential = "(r"')


@pytest.mark.parametrize(
    ("launch", "potential", "radii"),
    [
        ({"potential": "-1/r + 0.02/r^2", "speed": 1.1}, lambda r: 0.625 / r**2 - 1 / r, (1, 5 / 3)),
        ({"potential": "-1/r"}, lambda r: 0.5 / r**2 - 1 / r, (1, 1)),
        ({"potential": "1/r", "speed": 1}, lambda r: 0.5 / r**2 + 1 / r, (1, 4.5)),
        ({"potential": "-1/r^3", "speed": 1.5}, lambda r: 1.125 / r**2 - 1 / r**3, (0, 1)),
    ],
)
def test_the_drawn_level_ends_on_the_curve_where_the_drawn_path_turns(launch, potential, radii):
    item = replace(ORBITS["figure"], parameters=launch)
    sheet = compose(item, Context(item, Choices()))
    r, energy = sheet.drawn("potential")[0][1:-1].T
    assert energy == pytest.approx(potential(r), abs=1e-9)
    assert sheet.drawn("level")[0][:, 1] == pytest.approx(potential(1))
    assert sheet.drawn("level")[0][:, 0] == pytest.approx(radii, abs=1e-6)
    distances = np.hypot(*sheet.drawn("path")[0].T)
    assert (distances.min(), distances.max()) == pytest.approx(radii, abs=1e-3)
    assert sheet.faults() == []


def test_in_the_clip_the_body_obeys_the_orbit_equation_and_the_bead_keeps_its_distance():
    from scenes.kit.inspection import rehearse

    item, seen = replace(ORBITS["clip"], parameters={"potential": "r^2/2", "speed": 0.5}), []

    def visit(clip, last):
        parts = {part.name: part for part in clip.mobjects if getattr(part, "entrance", 0) == 1}
        if "bead" in parts:
            body, bead = (parts[name].get_center() for name in ("body", "bead"))
            seen.append([clip.t.peek(), *clip.view.data(body), clip.graph.data(bead)[0]])

    rehearse(item, Context(item, Choices(theme="dark")), visit, 2.0)
    t, x, y, r = np.array(seen).T
    assert len(set(t)) > 4
    assert np.array([x, y, r]) == pytest.approx(
        np.array([np.cos(t), np.sin(t) / 2, np.hypot(x, y)]), abs=1e-6
    )
