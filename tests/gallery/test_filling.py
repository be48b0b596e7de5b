"""The gallery of a running build, on disk and in an open browser. The test plays the part of the runner."""

import json
import re
import time
from types import SimpleNamespace
from urllib.parse import unquote

import pytest
from selenium.webdriver.support.wait import WebDriverWait
from slides.conftest import browser  # noqa: F401
from slides.sample import clip, figure

from apsides.build.entries import GALLERY, gather
from apsides.build.folder import STATE, opened
from apsides.gallery.filling import Filling
from apsides.gallery.page import gallery
from course.settings import load

JOBS = ["figure swept-area", "clip angular-momentum", "clip equal-areas", "lecture central-forces"]


class Build:
    def __init__(self, folder, scratch):
        self.folder, self.scratch, self.said = folder, scratch, []
        (scratch / "course.toml").write_text('lang = "en"')
        self.settings, self.index = load(scratch / "course.toml"), folder.root / "index.html"
        self.runner = SimpleNamespace(pending=list(JOBS), results={}, failures={}, restored=[], force=False)
        self.filling = Filling(folder, self.settings, self.runner, self.said.append, ["central-forces"])

    def make(self, job):
        kind, name = job.split()
        entry = figure(self.scratch, name, "", (8, 8)) if kind == "figure" else clip(self.scratch, name, "")
        self.folder.write(job, {file: (self.scratch / file).read_bytes() for file in entry.files})
        self.folder.entries[job] = entry.model_dump(mode="json")
        self.runner.results[job] = SimpleNamespace(public=entry.files)
        self.runner.pending.remove(job)
        self.runner.on_progress(300)

    def plain_page(self):
        return gallery(gather(self.folder, self.settings), self.folder.root)

    def finish(self):
        self.folder.write(GALLERY, {"index.html": self.plain_page().encode()})
        self.runner.results[GALLERY] = SimpleNamespace(public=["index.html"])


@pytest.fixture
def build(tmp_path):
    with opened(tmp_path / "Cours d'été #1", print) as folder:
        yield Build(folder, tmp_path)


@pytest.fixture
def tab(browser):  # noqa: F811
    def ask(expression):
        return browser.execute_script(f"return {expression}")

    def until(expression):
        WebDriverWait(browser, 60, 0.1).until(lambda _: ask(expression))

    yield SimpleNamespace(open=lambda path: browser.get(path.as_uri()), ask=ask, until=until)
    assert browser.get_log("browser") == []
    browser.get("about:blank")


def test_it_comes_with_the_figures_and_links_to_nothing_that_is_to_come(build):
    with build.filling:
        build.runner.on_progress(300)
        assert not build.index.exists()
        build.make("figure swept-area")
        page = build.index.read_text("utf-8")
        build.make("clip equal-areas")
        items = json.loads((build.folder.root / "manifest.json").read_bytes())["items"]
    assert [str(build.index) in line for line in build.said] == [True]
    assert [item["id"] for item in items] == ["swept-area", "equal-areas"]
    coming = re.findall(r'class="film coming" id="(.+?)"', page)
    assert coming == ["lecture-central-forces", "clip-angular-momentum", "clip-equal-areas"]
    links = {unquote(link) for link in re.findall(r'(?:href|src|poster)="(?!#|data:)(.+?)"', page)}
    assert links
    assert [link for link in links if not (build.folder.root / link).is_file()] == []


def test_an_interrupted_build_leaves_a_page_that_promises_nothing(build):
    with pytest.raises(KeyboardInterrupt), build.filling:
        build.make("figure swept-area")
        raise KeyboardInterrupt
    assert build.index.read_text("utf-8") == build.plain_page()
    assert '"stopped"' in (build.folder.root / STATE / "news.js").read_text()


def test_a_teachers_own_index_is_left_alone(build):
    build.index.write_text("mine")
    with build.filling:
        build.make("figure swept-area")
    assert (build.index.read_text(), build.said) == ("mine", [])


def test_an_open_page_fills_in_around_a_playing_video(build, tab):
    video = "document.querySelector('#clip-equal-areas video')"
    with build.filling:
        build.make("figure swept-area")
        build.make("clip equal-areas")
        tab.open(build.index)
        tab.until("banner.textContent.includes('5 min')")
        tab.ask(f"(window.playing = {video}).scrollIntoView({{block: 'center'}})")
        tab.ask("(playing.muted = playing.loop = true) && playing.play()")
        top = tab.ask("playing.getBoundingClientRect().top")
        build.runner.pending.remove("lecture central-forces")
        build.runner.failures["lecture central-forces"] = "It broke."
        build.make("clip angular-momentum")
        build.finish()
    tab.until("document.body.dataset.state === 'failed'")
    assert tab.ask("all('.coming, .promise').length") == 0
    assert tab.ask(f"{video} === playing && !playing.paused")
    assert tab.ask("playing.getBoundingClientRect().top") == pytest.approx(top, abs=1)
    tab.ask("document.querySelector('#clip-angular-momentum li:last-child button').click()")
    tab.until("document.querySelector('#clip-angular-momentum video').currentTime >= 2")


def test_the_page_of_a_killed_build_stops_promising(build, tab, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(time, "time", lambda: 1e9)
        build.filling.__enter__()
        build.make("figure swept-area")
    tab.open(build.index)
    tab.until("document.body.dataset.state === 'stopped'")
    text = tab.ask("document.body.innerText")
    assert "Not made yet" in text
    assert "to come" not in text.lower()
