import io
from html.parser import HTMLParser
from urllib.parse import unquote

import pytest
from PIL import Image
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait
from slides.sample import AWKWARD, FIRST, NARRATION, STEPS, shows

from apsides.build.manifest import Manifest
from apsides.gallery.page import write_gallery
from apsides.slides.deck import write_deck
from apsides.slides.presenter import write_presenter


@pytest.fixture(scope="module")
def site(manifest, build):
    (build / "slides").mkdir(exist_ok=True)
    write_presenter(manifest, build, build / "slides/index.html")
    write_deck(manifest, build, build / "slides/forces.pptx", "forces")
    listed = manifest.model_copy(update={"documents": ["slides/index.html", "slides/forces.pptx"]})
    write_gallery(listed, build, build / "index.html")
    return build


class Tab:
    def __init__(self, browser, site):
        self.browser, self.site = browser, site

    def open(self, page, address=""):
        self.browser.get("about:blank")
        self.browser.get((self.site / page).as_uri() + address)

    def one(self, selector):
        return self.browser.find_element("css selector", selector)

    def visible(self, selector):
        return [each for each in self.browser.find_elements("css selector", selector) if each.is_displayed()]

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def wait(self, condition):
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: condition())

    def shows(self, colour, x=0.5):
        self.wait(lambda: shows(Image.open(io.BytesIO(self.browser.get_screenshot_as_png())), colour, x))

    @property
    def address(self):
        return self.browser.current_url.partition("#")[2]


@pytest.fixture
def tab(browser, site):
    yield Tab(browser, site)
    assert browser.get_log("browser") == []


@pytest.mark.parametrize("page", ["index.html", "slides/index.html"])
def test_every_link_is_a_file_of_the_build(site, page):
    links = []

    class Links(HTMLParser):
        def handle_starttag(self, tag, attrs):
            links.extend(
                url for name, url in attrs if name.removeprefix("data-") in ("href", "src", "poster", "video")
            )

    Links().feed((site / page).read_text(encoding="utf-8"))
    files = {unquote(link.partition("#")[0]) for link in links} - {"", "data:,"}
    assert len(files) > 10
    assert [file for file in files if not ((site / page).parent / file).is_file()] == []


def test_an_empty_build_still_has_its_pages(tmp_path):
    for write in (write_gallery, write_presenter):
        write(Manifest(lang="en"), tmp_path, tmp_path / "page")
        assert "<h1>Central forces and gravitation</h1>" in (tmp_path / "page").read_text(encoding="utf-8")


def test_keys_and_a_clicker_move_the_slides_and_the_video_plays(tab):
    tab.open("slides/index.html")
    assert tab.one(".current h1").text == AWKWARD
    tab.press(Keys.ARROW_RIGHT, Keys.PAGE_DOWN)
    assert tab.address == "figure/swept-area"
    for colour in STEPS.values():
        tab.shows(colour, 0.1)
        tab.press(" ")
    tab.wait(lambda: tab.one(".current video").get_property("ended"))
    tab.shows(FIRST["question"])
    tab.press(Keys.PAGE_DOWN)
    assert tab.one(".current video").get_property("loop")
    tab.press(Keys.PAGE_UP)
    assert tab.address == "clip/equal-areas/question"
    tab.press(Keys.END, Keys.ARROW_RIGHT, Keys.ARROW_LEFT)
    assert tab.address == "clip/ellipse-foci/sweep"
    assert len(tab.browser.find_elements("css selector", "video")) == 3


def test_going_back_finds_a_figure_whole_and_takes_its_steps_away(tab):
    tab.open("slides/index.html", "#clip/equal-areas")
    for colour in reversed(STEPS.values()):
        tab.press(Keys.PAGE_UP)
        tab.shows(colour)
    tab.one(".current").click()
    tab.press("n")
    assert tab.one("#counter").get_property("value") == "3 / 11 · 2/3"
    assert tab.one("#notes").text.endswith(f"{AWKWARD}\n1. Les axes\n2. L'aire & <co>\n3. La loi")


def test_an_address_opens_its_slide_with_its_notes(tab):
    tab.open("slides/index.html", "#clip/equal-areas/law")
    tab.wait(lambda: tab.one(".current video").get_property("currentTime") > 0)
    tab.press("n")
    assert tab.one("#notes").text == f"law : {NARRATION}"
    tab.press("s", Keys.ARROW_LEFT)
    main, speaker = tab.browser.window_handles
    tab.browser.switch_to.window(speaker)
    notes = tab.one("body").text
    tab.browser.close()
    tab.browser.switch_to.window(main)
    assert f"sweep : {NARRATION}" in notes


def test_the_overview_the_black_screen_and_full_screen(tab):
    tab.open("slides/index.html", "#2")
    assert tab.address == "chapter/forces"
    tab.press("o")
    slides = tab.visible(".slide")
    assert len(slides) == 11
    slides[6].click()
    assert (tab.address, len(tab.visible(".slide"))) == ("figure/air-table", 1)
    tab.press("b")
    tab.shows((0, 0, 0))
    for expected in (True, False):
        tab.press("f")
        tab.wait(
            lambda expected=expected: (
                tab.browser.execute_script("return !!document.fullscreenElement") == expected
            )
        )


def test_the_gallery_jumps_to_a_beat_and_shows_its_subtitle(tab):
    tab.open("index.html")
    assert tab.one("h1").text == tab.browser.title == AWKWARD
    video = tab.one("#clip-equal-areas video")
    tab.browser.execute_script(
        "arguments[0].onplaying = (e) => (e.target.began ??= e.target.currentTime)", video
    )
    tab.one("#clip-equal-areas li:last-child button").click()
    tab.wait(lambda: video.get_property("currentTime") > 2.1)
    assert video.get_property("began") >= 2
    tab.wait(lambda: tab.one("#clip-equal-areas .subtitle").text == "E < 0 & l'été")


def test_the_gallery_finds_an_item_and_copies_its_snippet(tab):
    tab.open("index.html")
    search = tab.one("nav input")
    search.send_keys("DERIVE air")
    assert [each.get_attribute("id") for each in tab.visible("article")] == ["figure-air-table"]
    tab.one("#figure-air-table summary").click()
    tools = {each.get_attribute("data-tool") for each in tab.visible(".snippet")}
    assert tools == {"Reveal.js", "Quarto", "Marp", "Obsidian", "LaTeX", "PowerPoint"}
    button = tab.one("#figure-air-table [data-tool=Obsidian] button")
    button.click()
    search.clear()
    search.send_keys(Keys.CONTROL, "v")
    assert search.get_property("value") == "![[air-table.png]]"
