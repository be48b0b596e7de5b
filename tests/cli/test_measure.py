import json
from dataclasses import replace

import numpy as np
import pytest
from click.testing import CliRunner
from tracks import CENTRE, kepler, moved, noisy, spring

from apsides.build.files import fingerprint
from apsides.build.sources import portable
from apsides.cli import main
from course.context import Choices, Context
from course.errors import InputError
from course.measurements.results import Measured
from course.settings import load
from course.settings.data_file import DataFile
from course.settings.items import MEASUREMENTS
from figures.kit import compose

MOONS = "lune;a (km);T (j)\nIo $#;421800;1,769\nEurope;671100;3,551\nGanymède;1070400;7,155\n"


def table(track):
    return "t (s);x (cm);y (cm)\n" + "".join(f"{t};{x};{y}\n" for t, (x, y) in zip(*track, strict=True))


@pytest.fixture
def measure(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def results(*words):
        done = CliRunner().invoke(main, ["measure", *words, "--json", "--no-figure"], catch_exceptions=False)
        assert done.exit_code == 0, done.stderr
        return json.loads(done.stdout)

    return results


def test_mercury(measure):
    found = measure("mercury")
    assert (round(found["eccentricity"], 4), round(found["period"] / 86400, 1)) == (0.2056, 88.0)
    assert found["semi_major_axis"] == pytest.approx(57.909e9, rel=1e-4)
    assert found["centre"] == pytest.approx([0, 0, 0], abs=7e6)
    assert (found["verdict"], found["centre_at"], found["central_mass"]) == ("holds", "focus", None)


def test_the_mass_of_jupiter(measure, tmp_path):
    (tmp_path / "moons.csv").write_text(MOONS, encoding="cp1252")
    found = measure("moons.csv")
    assert (found["central_mass"], found["verdict"]) == (pytest.approx(1.898e27, rel=2e-3), "holds")
    assert {
        found[key] for key in ("centre", "areal_constant", "eccentricity", "semi_major_axis", "period")
    } == {None}


@pytest.mark.parametrize("centre", ["0.3,-0.2", "0,3 ; -0,2", "(0,3, -0,2)", "3 mm; -2 mm", "0,3 -0,2"])
def test_a_centre_is_in_the_units_of_the_file_and_the_results_in_si(measure, tmp_path, centre):
    (tmp_path / "a.csv").write_text(table(kepler(20)))
    found = measure("a.csv", "--centre", centre)
    assert found["centre"] == pytest.approx([0.003, -0.002])
    assert found["areal_constant"] == pytest.approx(0.75**0.5 * 1e-4)


def test_a_measurement_in_the_course_follows_its_file(measure, tmp_path):
    (tmp_path / "course.toml").write_text(
        '[measurements.tp]\nfile = "a.csv"\ncentre = [0.3, -0.2]\nclip = true\n'
    )
    keys = set()
    for e in (0.2, 0.4, 0.2):
        (tmp_path / "a.csv").write_text(table(kepler(20, e)))
        keys.add(fingerprint(portable(load().item("clip", "tp"))))
        assert measure("tp")["eccentricity"] == pytest.approx(e)
    assert len(keys) == 2
    (tmp_path / "a.csv").write_text("t;x;y\n0;1;2\n1;2;oops\n")
    with pytest.raises(InputError, match=r"measurements\.tp.*a\.csv, line 3"):
        load().check_parameters()


def item(kind, text):
    return replace(MEASUREMENTS[kind], parameters={"data": DataFile("f.csv", text.encode())})


def test_the_sectors_that_are_drawn_have_equal_areas():
    figure = item("figure", table(kepler(24)))
    sheet = compose(figure, Context(figure))
    areas = [abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2 for x, y in (each.T for each in sheet.drawn("sector"))]
    assert areas == pytest.approx([np.pi * 0.75**0.5 / 12] * 11, rel=2e-3)
    assert sheet.faults() == []


@pytest.mark.parametrize(
    ("head", "senses", "options"),
    [
        ("t;x;y", (1, 1), {}),
        ("t;x (px);y (px)", (1, -1), {"y_axis": "down"}),
        ("t;pixel_{x};pixel_{y}", (1, -1), {}),
        ("#pymecavideo\n#sens axe des X = 1\n#sens axe des Y = -1", (1, -1), {}),
        ("#pymecavideo\n#sens axe des X = -1\n#sens axe des Y = 1", (-1, 1), {}),
        ("#I1\n#(ivecteur\n#.", (1, -1), {}),
    ],
)
def test_a_track_is_drawn_as_it_was_seen_whichever_way_its_axes_point(head, senses, options):
    times, seen = kepler(20)
    text = head + "\n" + table((times, seen * senses)).partition("\n")[2]
    parameters = {"data": DataFile("f.csv", text.encode()), "centre": list(CENTRE * senses), **options}
    figure = replace(MEASUREMENTS["figure"], parameters=parameters)
    marks = np.array(compose(figure, Context(figure)).drawn("mark"))
    assert (marks.min(axis=1) + marks.max(axis=1)) / 2 == pytest.approx(seen, abs=1e-3)
    assert Measured.read(parameters).measurement.summary()["centre"] == pytest.approx(CENTRE * senses)


@pytest.mark.parametrize(
    "text", [MOONS, table(noisy(moved(spring, 30, 7, drag=0.04), 0.004))], ids=["moons", "puck"]
)
def test_the_pictures_are_tidy(text):
    from scenes.kit.inspection import faults

    figure, clip = item("figure", text), item("clip", text)
    assert compose(figure, Context(figure, Choices(lang="en"))).faults() == []
    assert [
        str(each) for each in faults(clip, Context(clip, Choices(theme="dark"))) if not each.warning
    ] == []
