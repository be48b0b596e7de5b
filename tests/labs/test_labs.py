"""The labs in Chromium. What is drawn is measured with the page's own scale bar, and held to `physics`."""

import json
import math
import re
import tomllib

import numpy as np
import pytest
from click.testing import CliRunner
from labs.student import Student
from selenium.webdriver import Keys
from selenium.webdriver.support.wait import WebDriverWait
from slides.conftest import browser  # noqa: F401
from slides.sample import clip

from apsides.build.manifest import Manifest
from apsides.cli import main
from apsides.labs import page as pages
from apsides.slides.presenter import write_presenter
from course.context import TEXTS, Choices, Context
from course.labs import LABS
from course.notation import Symbol
from physics import KeplerOrbit
from physics.bodies import EARTH, SUN
from physics.constants import AU, DAY
from physics.scattering import critical_impact_parameter

GM = SUN.gm / AU / 1e6  # au km²/s²
DAYS = AU / 1e3 / DAY  # in an au per km/s
UP = np.array([1, -1])


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("labs") / "Cours d'été #1"
    outcome = CliRunner().invoke(main, ["labs", "--out", str(folder), "--jobs", "1"], catch_exceptions=False)
    assert outcome.exit_code == 0, outcome.output
    return folder


@pytest.fixture
def student(browser, site):  # noqa: F811
    student = Student(browser, site)
    student.screen(1200, 640)
    yield student
    assert browser.get_log("browser") == []


def wait(student, condition):
    WebDriverWait(student.browser, 30, 0.05).until(lambda _: condition())


def polygon_area(points):
    x, y = points.T
    return abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2


def off_conic(points, orbit):
    """How far each point is from r = p - e·r, which holds on every conic."""
    towards = orbit.eccentricity * orbit.axes[0]
    return np.abs(np.hypot(*points.T) + points @ towards - orbit.semi_latus_rectum).max()


def test_each_lab_is_one_small_file_and_is_listed(site):
    manifest = json.loads((site / "manifest.json").read_bytes())
    assert {lab["id"]: lab["chapter"] for lab in manifest["labs"]} == {
        "equal-areas": "central-forces",
        "energy-levels": "newtonian-orbits",
        "ellipse-foci": "newtonian-orbits",
        "cosmic-speeds": "satellites",
        "hyperbolic-flyby": "scattering",
    }
    notebooks = [f"notebooks/orbit-{a}.{b}" for a in ("solution", "student") for b in ("ipynb", "py")]
    for file in [*(lab["file"] for lab in manifest["labs"]), *notebooks]:
        assert f'href="{file}"' in (site / "index.html").read_text("utf-8")
        assert (site / file).stat().st_size < 500_000
        assert not re.search(
            r'(?m)(src|href)="(?!data:)|@import (url|")|^import \{', (site / file).read_text("utf-8")
        )


def test_an_unknown_lab_is_refused_with_the_nearest(tmp_path):
    outcome = CliRunner().invoke(main, ["labs", "equal-area", "--out", str(tmp_path / "out")])
    assert outcome.exit_code == 2 and "equal-areas" in outcome.output
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("table", ["labs", "notebook", *(f"labs/{name}" for name in LABS)])
def test_both_languages_have_the_same_words(table):
    texts = tomllib.loads((TEXTS / f"{table}.toml").read_text("utf-8"))
    assert list(pages._keys(texts["fr"])) == list(pages._keys(texts["en"]))


def test_the_kit_agrees_with_physics_on_every_conic(student):
    rng = np.random.default_rng(18)
    # Squares of the speed over the circular one: both sides of the circle and of the parabola.
    squares = [0.01, 0.5, 1 - 1e-12, 1, 1 + 1e-7, 1.5, 1.99, 2 - 1e-9, 2, 2 + 1e-13, 2 + 1e-6, 3, 40]
    cases = []
    for gm, r in [(1, 1), (GM, 0.6), (EARTH.gm / 1e9, 7171)]:
        for square in squares:
            for tilt in [0, math.pi, 1.5, *rng.uniform(-math.pi, math.pi, 2)]:
                place, speed = rng.uniform(-3, 3), math.sqrt(square * gm / r)
                position = [r * math.cos(place), r * math.sin(place)]
                velocity = [-speed * math.sin(place + tilt), speed * math.cos(place + tilt)]
                times = [each * math.sqrt(r**3 / gm) for each in (0, 1e-6, 0.3, -2, 9, 60)]
                cases.append(["fromState", [gm, position, velocity], times])
    cases += [["fromFlyby", [GM, speed, b], [-0.2, 0, 0.05]] for speed in (5, 60) for b in (-2, 0.01, 1.5)]
    student.open("equal-areas")
    found = student.js(
        (pages._HERE / "kit/kepler.js").read_text("utf-8").replace("export ", "")
        + """return arguments[0].map(([maker, given, times]) => {
            const orbit = Orbit[maker](...given);
            const anomalies = times.map((t) => orbit.anomaly(t));
            return [anomalies.map((s) => orbit.point(s)), anomalies.map((s) => orbit.velocity(s)),
                [orbit.e, orbit.periapsis, orbit.energy, 1 / orbit.period, orbit.effectivePotential(2)],
                orbit.deflection];
        })""",
        cases,
    )
    for (maker, (gm, *given), times), (*state, numbers, turn) in zip(cases, found, strict=True):
        flyby = maker == "fromFlyby"
        orbit = (
            KeplerOrbit.from_flyby(given[0], -given[1], gm) if flyby else KeplerOrbit.from_state(*given, gm)
        )
        for ours, true in zip(state, orbit.state(times), strict=True):
            assert (np.hypot(*(ours - true).T) <= 1e-9 * np.hypot(*true.T)).all(), (given, gm)
        true = [
            orbit.eccentricity,
            orbit.periapsis,
            orbit.energy,
            1 / orbit.period,
            orbit.effective_potential(2),
        ]
        assert numbers == pytest.approx(true, rel=1e-9, abs=1e-11)
        assert not flyby or turn == pytest.approx(orbit.deflection, rel=1e-9)


@pytest.mark.parametrize(("speed", "kind"), [(28, "ellipse"), (72, "hyperbole")])
def test_a_thrown_planet_draws_its_true_orbit_and_equal_areas(student, speed, kind):
    student.open("equal-areas", "dt=20")
    sun, ruler = student.dot("sun"), student.ruler()
    arrow = np.hypot(*(student.handle("velocity") - student.handle("body"))) / 47.094
    position, velocity = np.array([0.4, -0.6]), speed * np.array([0.6, 0.8])
    student.drag("body", sun + ruler * position * UP)
    student.drag("velocity", student.handle("body") + arrow * velocity * UP)

    orbit = KeplerOrbit.from_state(position, velocity, GM)
    assert student.text("#kind").startswith(kind)
    assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.003
    assert student.number("e") == pytest.approx(orbit.eccentricity, abs=0.006)
    assert student.number("T") == pytest.approx(orbit.period * DAYS, abs=1)
    areas = [polygon_area(student.curve(f"sector{n}")) / ruler**2 for n in range(6)]
    assert areas == pytest.approx([orbit.swept_area(0, 20 / DAYS)] * 6, rel=0.004)
    assert np.ptp([np.ptp(student.curve(f"bar{n}", "strip")[:, 1]) for n in range(6)]) < 0.05


def test_a_planet_that_is_caught_in_flight_keeps_its_orbit(student):
    student.open("equal-areas", "t=100")
    sun, ruler = student.dot("sun"), student.ruler()
    student.drag("body", student.handle("body") + np.array([0.02, 0]))
    assert student.number("t") == 0
    assert off_conic((student.curve("path") - sun) * UP / ruler, KeplerOrbit.from_periapsis(0.6, 0.5)) < 0.003


@pytest.mark.parametrize(("address", "sign"), [("", 1), ("r0=0.5&theta=80&v0=80&alpha=10&x=-1.2&y=-0.5", -1)])
def test_the_string_keeps_its_length_whichever_point_is_dragged(student, address, sign):
    student.open("ellipse-foci", address)
    places = {name: student.handle(name) for name in ("sun", "focus", "body")}
    for name in places:
        places[name] = places[name] + (7, 12)
        student.drag(name, places[name])
        for each, place in places.items():
            assert student.dot(each) == pytest.approx(place, abs=0.2)
        first, second = (np.hypot(*(student.curve("path") - places[end]).T) for end in ("sun", "focus"))
        assert (second + sign * first) / student.ruler() == pytest.approx(2 * student.number("a"), abs=0.012)


def test_the_level_goes_through_every_conic_with_no_jump_and_the_two_drawings_agree(student):
    student.open("energy-levels", "t=40")
    sun, ruler, start = student.dot("sun"), student.ruler(), student.handle("level")
    axis = student.curve("radius-axis", "energy")[0]
    unit = student.curve("r1", "energy")[0, 0] - axis[0]  # of 1 au
    per_pixel = 330 / (start[1] - axis[1])
    student.mouse("Pressed", start)
    kinds, bodies = [], []
    for y in np.arange(axis[1] + 460 / per_pixel, axis[1] - 100 / per_pixel, -25 / per_pixel):
        student.mouse("Moved", (start[0], y))
        student.look()
        kinds.append(student.text("#kind").split()[0])
        bodies.append(student.dot("body"))
        if len(kinds) % 5 == 3:
            level = student.curve("level", "energy")
            orbit = KeplerOrbit.from_energy((axis[1] - level[0, 1]) * per_pixel, 30, GM)
            assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.004
            assert (level[0, 0] - axis[0]) / unit == pytest.approx(orbit.periapsis, abs=0.003)
            distance = (student.dot("body", "energy")[0] - axis[0]) / unit
            assert distance == pytest.approx(np.hypot(*(bodies[-1] - sun)) / ruler, abs=0.004)
            r, energy = ((student.curve("curve", "energy") - axis) / (unit, -1 / per_pixel)).T
            assert energy[r > 0.7] == pytest.approx(orbit.effective_potential(r[r > 0.7]), abs=1)
    student.mouse("Released", start)
    assert list(dict.fromkeys(kinds)) == ["cercle", "ellipse", "parabole", "hyperbole"]
    assert np.hypot(*np.diff(bodies[8:], axis=0).T).max() < 0.035 * ruler


def test_the_meteorite_turns_by_the_true_angle_or_ends_on_the_sun(student):
    student.open("hyperbolic-flyby")
    sun, ruler = student.dot("sun"), student.ruler()
    student.drag("aim", (student.handle("aim")[0], sun[1] + 0.8 * ruler))
    orbit = KeplerOrbit.from_flyby(30, 0.8, GM)
    assert off_conic((student.curve("path") - sun) * UP / ruler, orbit) < 0.003
    x, y = np.diff(student.curve("departure"), axis=0)[0] * UP
    assert math.atan2(y, x) == pytest.approx(orbit.deflection, abs=0.002)
    critical = critical_impact_parameter(speed=30, radius=SUN.radius / AU, gm=GM)
    for share in (1.01, 0.99, 0):
        student.enter("b", f"{share * critical:.5f}".replace(".", ","))
        assert ("heurte" in student.text("#kind")) == (share < 1)


def test_a_slow_ball_stops_on_the_ground_when_it_should(student):
    student.open("cosmic-speeds", "v0=3")
    student.click("#play")
    wait(student, lambda: student.number("t") > 0 and student.text("#play") == "Lancer")
    orbit = KeplerOrbit.from_state([0, EARTH.radius + 8e5], [3e3, 0], EARTH.gm)
    landing = orbit.time_at_radius(EARTH.radius, inbound=True) % orbit.period
    assert student.number("t") == pytest.approx(landing / 60, abs=0.01)
    drawn = (student.dot("body") - student.dot("earth")) * UP / student.ruler()
    assert drawn == pytest.approx(orbit.position(landing) / 1e3, abs=10)
    student.click("#reset")
    assert (student.number("t"), student.number("v0")) == (0, 8.4)


def test_keys_reach_the_exact_conics_and_the_address_and_the_description_follow(student):
    student.open("cosmic-speeds", "v0=10.4")
    student.press("[data-quantity=v0] [type=range]", Keys.RIGHT, Keys.RIGHT)
    assert student.text("#kind").startswith("parabole")
    wait(student, lambda: "parabole" in student.text("#description"))
    assert "libération 10,5\u00a0kilomètres par seconde" in student.text("#description")
    student.press("[data-handle=velocity]", Keys.UP * 6, " ")
    wait(student, lambda: student.number("t") > 1)
    student.press("[data-handle=velocity]", " ")
    wait(
        student, lambda: f"t={student.js('return bench.now.state.t'):.6f}"[:6] in student.browser.current_url
    )
    before = student.curve("path"), student.dot("body")
    assert student.number("alpha") > 10
    student.browser.refresh()
    student.look()
    assert student.curve("path") == pytest.approx(before[0], abs=0.02)
    assert student.dot("body") == pytest.approx(before[1], abs=0.02)


# For each challenge: what a student sets, and numbers that its explanation then promises.
SOLUTIONS = {
    "equal-areas": [("t", 240, {"v": 15.7}), ("v0", 40, {"dS": 0.37}), ("v0", 56, {})],
    "ellipse-foci": [("", 0, {"e": 0}), ("alpha", 40, {"a": 1.11}), ("v0", 82, {})],
    "energy-levels": [("E", -900, {"e": 0}), ("E", 0, {"e": 1}), ("C", 24, {"T": 657})],
    "hyperbolic-flyby": [("b", 1, {"D": 89.2}), ("v0", 50, {"rmin": 1.19}), ("b", 0.096, {})],
    "cosmic-speeds": [("v0", 6.2, {"vc": 6.2}), ("v0", 10.6, {"vesc": 10.5}), ("alpha", 60, {"T": math.inf})],
}


@pytest.mark.parametrize("name", SOLUTIONS)
def test_each_challenge_is_judged_only_once_it_has_been_tried(student, name):
    challenges = tomllib.loads((TEXTS / f"labs/{name}.toml").read_text("utf-8"))["challenges"].values()
    student.open(name)
    for number, (challenge, (key, value, promised)) in enumerate(
        zip(challenges, SOLUTIONS[name], strict=True), 1
    ):
        card, right = f".challenge:nth-of-type({number})", number != 2
        if number > 1:
            student.click(f"{card} summary")
        student.click(f"{card} .options > :nth-child({(challenge['answer'] - right) % 3 + 1})")
        assert student.one(card).get_attribute("data-stage") == "try"
        if key:
            student.enter(key, value)
        else:
            student.drag("focus", student.dot("sun") + 2)
        assert student.one(f"{card} .verdict").text.startswith("Bien prévu" if right else "Ce n’est pas")
        assert {each: student.number(each) for each in promised} == promised


def test_a_challenge_holds_what_must_not_change(student):
    student.open("equal-areas", "r0=0.8&v0=20&challenges=2x-1-0")
    student.drag("velocity", student.handle("velocity") + np.array([30, -10]))
    assert student.number("alpha") == 0 and student.number("v0") > 22
    assert not student.one("[data-handle=body]").is_displayed()
    assert student.text(".verdict").startswith("Bien")


@pytest.mark.parametrize("name", LABS)
def test_no_extreme_and_no_broken_address_spoils_the_page(student, name):
    student.open(
        name, "v0=abc&r0=-4&E=1e99&C=&b=NaN&h=Infinity&t=-1e30&zoom=77&constructor=1&challenges=9-<b>"
    )
    faults = student.js(
        """const faults = [], start = bench.now.state;
        const entries = Object.entries(bench.lab.parameters);
        for (let corner = -1; corner < 30; corner++) {
          const pick = (range, at) => [range[0], range[1], 0][(corner * (at + 1) + (corner >> at)) % 3];
          if (corner >= 0) bench.change({ ...Object.fromEntries(entries.map(([key, { range }], at) =>
            [key, pick(range, at)])), t: [0, 30, 4000][corner % 3], zoom: [-4, 0, 2, 0][corner % 4] });
          bench.draw();
          const shown = document.querySelector("main").innerHTML + bench.describe();
          if (/NaN|Infinity|undefined|[{}]/.test(shown)) faults.push(bench.now.state);
        }
        return faults"""
    )
    assert faults == []


def test_a_finger_drags_a_handle_on_a_phone_and_scrolls_elsewhere(student):
    student.screen(360, 700, phone=True)
    student.open("hyperbolic-flyby")
    student.js("scrollTo(0, 0)")
    assert student.js("return document.documentElement.scrollWidth") == 360
    assert student.js("return document.getElementById('energy').getBoundingClientRect().bottom") < 700
    start = student.handle("aim") + np.array([-8, 14])  # a finger is not precise
    student.swipe(start, start + np.array([0, student.ruler()]))
    assert (student.number("b"), student.js("return scrollY")) == (pytest.approx(0.5, abs=0.02), 0)
    empty = student.dot("sun") + np.array([-60, 80])
    student.swipe(empty, empty - np.array([0, 120]))
    wait(student, lambda: student.js("return scrollY") > 0)


def test_a_lab_has_the_language_the_notation_and_the_colours_of_the_course(student, site):
    notation = {"energy": Symbol("H"), "point": Symbol("</script>", style="upright")}
    choices = Choices(lang="en", theme="light", colours={"ellipse": "#123456"}, notation=notation)
    (site / "labs/own.html").write_text(pages.page("energy-levels", Context(None, choices)), "utf-8")
    student.open("own")
    assert student.text("#energy span[data-name=level]") == "H"
    assert student.text("#orbit span[data-name=body]") == "</script>"
    assert student.text("[data-quantity=e] dd") == "0.495"
    assert student.one("[data-name=path]").value_of_css_property("stroke") == "rgb(18, 52, 86)"
    tree = student.browser.execute_cdp_cmd("Accessibility.getFullAXTree", {})["nodes"]
    roles = ("slider", "textbox", "button", "combobox", "application", "image")
    names = [node["name"]["value"] for node in tree if node.get("role", {}).get("value") in roles]
    assert all(names) and {"Energy level", "Areal constant", "Play"} <= set(names)


def test_the_deck_shows_the_lab_after_its_clip_and_a_clicker_leaves_it(student, site):
    manifest = Manifest.model_validate_json((site / "manifest.json").read_bytes())
    manifest.items = [clip(site, name, "central-forces") for name in ("equal-areas", "effective-potential")]
    (site / "slides").mkdir()
    write_presenter(manifest, site, site / "slides/index.html")
    student.browser.get((site / "slides/index.html").as_uri() + "#lab/equal-areas")
    student.browser.switch_to.frame(student.one(".current iframe"))
    wait(student, lambda: student.js("return Boolean(window.bench)"))
    student.look()
    student.drag("velocity", student.handle("velocity") + np.array([0, 20]))
    assert student.number("v0") < 45
    student.press("[data-handle=velocity]", Keys.PAGE_DOWN)
    student.browser.switch_to.default_content()
    wait(student, lambda: "#clip/effective-potential" in student.browser.current_url)
