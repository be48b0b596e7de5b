"""Keys, fingers, addresses and the deck."""

import numpy as np
import pytest
from selenium.webdriver import Keys
from slides.sample import clip

from apsides.build.manifest import Manifest
from apsides.slides.presenter import write_presenter
from course.labs import LABS


def test_keys_reach_the_exact_conics_and_the_address_and_the_description_follow(student):
    student.open("cosmic-speeds", "v0=10.4")
    student.press("[data-quantity=v0] [type=range]", Keys.RIGHT, Keys.RIGHT)
    assert student.text("#kind").startswith("parabole")
    student.wait(lambda: "parabole" in student.text("#description"))
    assert "libération 10,5 kilomètres par seconde" in student.text("#description")
    student.press("[data-handle=velocity]", Keys.UP * 6, " ")
    student.wait(lambda: student.number("t") > 1)
    student.press("[data-handle=velocity]", " ")
    lag = "return Math.abs(new URLSearchParams(location.hash.slice(1)).get('t') - bench.now.state.t)"
    student.wait(lambda: student.js(lag) < 1e-9)
    before = student.curve("path"), student.dot("body")
    assert student.number("alpha") > 10
    student.browser.refresh()
    student.look()
    assert student.curve("path") == pytest.approx(before[0], abs=0.02)
    assert student.dot("body") == pytest.approx(before[1], abs=0.02)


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
    student.wait(lambda: student.js("return scrollY") > 0)


def test_the_deck_shows_the_lab_after_its_clip_and_a_clicker_leaves_it(student, site):
    manifest = Manifest.model_validate_json((site / "manifest.json").read_bytes())
    manifest.items = [clip(site, name, "central-forces") for name in ("equal-areas", "effective-potential")]
    (site / "slides").mkdir()
    write_presenter(manifest, site, site / "slides/index.html")
    student.browser.get((site / "slides/index.html").as_uri() + "#lab/equal-areas")
    student.browser.switch_to.frame(student.one(".current iframe"))
    student.wait(lambda: student.js("return Boolean(window.bench)"))
    student.look()
    student.drag("velocity", student.handle("velocity") + np.array([0, 20]))
    assert student.number("v0") < 45
    student.press("[data-handle=velocity]", Keys.PAGE_DOWN)
    student.browser.switch_to.default_content()
    student.wait(lambda: "#clip/effective-potential" in student.browser.current_url)
