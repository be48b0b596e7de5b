"""Our words as a teacher meets them in the page."""

import re

import pytest
from commands import ROOT
from selenium.webdriver import Keys

from apsides.studio.wording import typable
from course.context import Context

BOUND = {"h": '800 "km"', "altitude": "3", "body": "la Terre"}


@pytest.mark.parametrize(
    ("markup", "typed"),
    [
        ("$v_c = r_0 omega$", "{circular_speed} = {circular_radius}{angular_speed}"),
        ("à $h approx {h}$ de {body}", "à {altitude} ≈ {h} de la Terre"),
        ("${altitude}$ fois", "3 fois"),  # typed, that name would be the symbol h
        ("$r^2 dot(theta)$", "{radius}²θ̇"),
        ("$vec(F)$", "F"),
        ("$vec(u_r)$", "u_r"),
        ("$tint(force, m) x$", "{mass}x"),
    ],
)
def test_symbols_and_values_go_on_following(markup, typed):
    assert typable(Context(), markup, BOUND).replace("\u00a0", " ") == typed


def test_a_word_is_added_to_a_formula_and_no_gap_shows_its_name(page, studio):
    page.open("item/figure/geostationary-altitude")
    page.click("[role=tab]", "Textes")
    path = "figures/geostationary-altitude/labels/v_c-eq"
    box = page.one(f'[data-path="{path}"] [role=textbox]')
    assert "{" not in page.one("aside").text
    assert page.ask("[...document.querySelectorAll('.panel')].every((p) => p.scrollWidth <= p.clientWidth)")
    page.ask("""navigator.clipboard.write([new ClipboardItem({
        "text/html": new Blob(["<img src=x>"], { type: "text/html" }),
        "text/plain": new Blob(["<b>"], { type: "text/plain" }) })])""")
    box.send_keys(Keys.END, " ", Keys.CONTROL, "v", Keys.NULL, Keys.ENTER)
    saved = page.wait(lambda: studio.saved(path))
    assert saved.replace("\u00a0", " ") == "{circular_speed} = {circular_radius}{angular_speed} <b>"
    page.click("nav a", "Fabriquer")
    page.click("#undo")
    page.one("#toast", "L’altitude de l’orbite géostationnaire")


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_no_message_of_the_work_that_the_page_does_advises_a_command(page, lang):
    files = (ROOT / "course/messages/fr").glob("*.txt")
    rooms = [path for path in files if not re.search("actions|cli\\.|click|notes|studio|tools", path.name)]
    lines = [line for path in rooms for line in path.read_text("utf-8").splitlines()]
    advice = re.compile(r" --[a-z]|\bapsides [a-z]")
    messages = [
        line.strip() for line in lines if advice.search(line) and line.startswith(" ") == (lang == "fr")
    ]
    page.open("deck", lang)
    script = "return import('./page/flags.js').then(({ unflagged }) => arguments[0].map(unflagged))"
    shown = page.browser.execute_script(script, messages)
    assert len(shown) > 15 and list(filter(advice.search, shown)) == []


def test_a_builds_report_names_things_by_their_titles(page):
    page.open("build")
    running = [
        ["film dot", "tournage dot"],
        ["card mine.title", "carton mine.title"],
        ["sentence 9f", "phrase 9f"],
    ]
    errand = {"name": "build", "state": "running", "left": 11300, "running": running, "notes": []}
    script = """const modules = [import("./page/api.js"), import("./page/errands.js")];
        return Promise.all(modules).then(([api, errands]) => {
        api.now.errands = [arguments[0]];
        const element = document.createElement("div");
        errands.report(element, "build");
        return [...element.querySelectorAll("p")].map((each) => each.textContent); })"""
    shown = page.browser.execute_script(script, errand | {"faults": ["figure elliptic-orbit : non"]})
    assert [" ".join(each.split()) for each in shown] == [
        "Encore 3 h 10 environ",
        "tournage « Un point »",
        "carton « Ouverture »",
        "phrase",
        "figure « Apogée et périgée » : non",
    ]
