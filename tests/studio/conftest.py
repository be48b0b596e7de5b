"""One studio, on a tiny course, and one browser. Each test starts from the same course.toml."""

import shutil

import commands
import pytest
from studio.driving import Client, Page, chromium

SETTINGS = """# Mon cours
lang = "fr"   # la langue
quality = "draft"
proofs = "none"
outline = ["mine", "satellites"]

[chapters.mine]
title = "Mon chapitre"
figures = ["line", "elliptic-orbit"]
clips = ["dot"]

[chapters.satellites]
figures = ["circular-orbit"]
clips = []

[figures.line]
file = "line.py"

[figures.gate]
file = "gate.py"

[chapters.aside]
figures = ["gate"]

[clips.dot]
file = "dot.py"
title = "Un point"
narration.first = "Un."
narration.second = "Deux."
"""

# It is drawn only once the test has opened its gate.
GATE = """
import os, time
from figures.kit import Bounded, parameter

class Parameters(Bounded):
    turn: int = parameter(0, 0, 99, "Turn")

def draw(sheet, p):
    open(os.path.join(FOLDER, f"reached-{p.turn}"), "w").close()
    while "open" not in os.listdir(FOLDER):
        time.sleep(0.05)
    sheet.plain().line([(0.1, 0.1), (0.9, 0.1)], "force")
"""


@pytest.fixture(scope="package")
def running(tmp_path_factory):
    folder = tmp_path_factory.mktemp("studio") / "Cours d'été"
    commands.course(folder, {"line": commands.FIGURE}, {"dot": commands.CLIP})
    process = commands.start(folder, "studio", "--no-browser", stderr=None)
    yield Client(process.stdout.readline().strip(), folder)
    process.terminate()
    assert process.wait() == 0
    commands.stop(process)


@pytest.fixture
def gate(tmp_path):
    (folder := tmp_path / "gate").mkdir()
    yield folder
    (folder / "open").touch()


@pytest.fixture
def studio(running, gate):
    shutil.rmtree(running.folder / "voice", ignore_errors=True)
    (running.folder / "gate.py").write_text(f"FOLDER = {str(gate)!r}\n{GATE}", encoding="utf-8")
    running.file.write_text(SETTINGS, encoding="utf-8")
    return running


@pytest.fixture(scope="package")
def microphone_browser(tmp_path_factory):
    with chromium(tmp_path_factory.mktemp("chromium")) as browser:
        yield browser


@pytest.fixture
def page(microphone_browser, studio, tmp_path):
    yield Page(microphone_browser, studio.address, tmp_path)
    logs = [each["message"] for each in microphone_browser.get_log("browser")]
    microphone_browser.get("about:blank")
    assert [text for text in logs if "status of 422" not in text and "status of 409" not in text] == []
