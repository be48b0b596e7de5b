"""Remakes the small pictures of the README in `docs/pictures/`."""

import shutil
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

from apsides.clips.performance import Performance
from apsides.clips.still import photograph
from apsides.studio.server import serving
from apsides.video.quality import QUALITIES
from apsides.video.record import write_png
from course.context import Choices, Context
from course.outline import CLIPS, FIGURES
from figures.kit import compose

FOLDER = Path(__file__).parents[1] / "docs" / "pictures"
WIDTH = 960


def _save(picture: Image.Image, name: str) -> None:
    small = picture.convert("RGB").resize((WIDTH, round(picture.height * WIDTH / picture.width)))
    small.save(FOLDER / name, optimize=True)


def _still(name: str, beat: str) -> None:
    performance = Performance(Context(CLIPS[name], Choices(theme="dark")), {}, QUALITIES["hd"])
    with TemporaryDirectory() as folder:
        write_png(photograph(performance, beat), path := Path(folder, "still.png"))
        _save(Image.open(path), f"clip-{name}.png")


def _figure(name: str) -> None:
    with TemporaryDirectory() as folder:
        compose(FIGURES[name], Context(FIGURES[name])).save(path := Path(folder, "figure.png"))
        _save(Image.open(path), f"figure-{name}.png")


def _studio(lang: str) -> None:
    """This needs Chromium and its driver."""
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium") or ""
    for flag in ("headless", "no-sandbox", "disable-background-networking", f"accept-lang={lang}"):
        options.add_argument(f"--{flag}")
    with TemporaryDirectory() as folder:
        (config := Path(folder, "course.toml")).write_text(f'lang = "{lang}"', encoding="utf-8")
        driver = webdriver.ChromeService(shutil.which("chromedriver"))
        with serving(config, Path(folder, "build")) as studio, webdriver.Chrome(options, driver) as browser:
            size = {"width": 1280, "height": 720, "deviceScaleFactor": 1, "mobile": False}
            browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
            browser.get(f"{studio.address}#item/clip/equal-areas")
            ready = "body:has(.beats button):has([type=range]):not(:has([aria-busy]))"
            WebDriverWait(browser, 300).until(lambda _: browser.find_elements("css selector", ready))
            shot = Image.open(BytesIO(browser.get_screenshot_as_png()))
    shot.convert("RGB").save(FOLDER / f"studio-{lang}.png", optimize=True)


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for clip_id, poster in (("equal-areas", "sweep"), ("ellipse-foci", "string")):
        _still(clip_id, poster)
    for figure_id in ("energy-levels", "launch-latitude"):
        _figure(figure_id)
    for language in ("fr", "en"):
        _studio(language)
