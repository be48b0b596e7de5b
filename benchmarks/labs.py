"""The work of a frame while a lab is dragged, from Chromium's own counters."""

import math
import os
import shutil
from pathlib import Path

import click
from selenium import webdriver

from benchmarks.process import apsides

# The handle that changes the most, and how far it goes each way, in pixels: through every conic.
_DRAGS = {
    "equal-areas": ("velocity", 40, 70),
    "ellipse-foci": ("velocity", 70, 40),
    "energy-levels": ("level", 0, 70),
    "hyperbolic-flyby": ("aim", 0, -130),
    "cosmic-speeds": ("velocity", 50, 30),
}
_WARM, _FRAMES = 40, 100
_CENTRE = (
    "const box = arguments[0].getBoundingClientRect(); return [box.x + box.width / 2, box.y + box.height / 2]"
)
_PAINTED = "new Promise((done) => requestAnimationFrame(() => setTimeout(done)))"


def frame_times(folder: Path) -> dict[str, list[float]]:
    """For each lab, the milliseconds of the page's thread at each move: event, script, style, layout, paint.

    That leaves out the rasteriser, which has other threads.
    """
    binary, driver = shutil.which("chromium"), shutil.which("chromedriver")
    if not (binary and driver):
        raise click.ClickException("This needs chromium and chromedriver.")
    apsides("labs", folder=folder)
    options = webdriver.ChromeOptions()
    options.binary_location = binary
    for flag in ("headless", "disable-background-networking", "window-size=1600,1000"):
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as browser:
        return {name: _drag(browser, folder / "build" / "labs" / f"{name}.html") for name in _DRAGS}


def _drag(browser: webdriver.Chrome, page: Path) -> list[float]:
    def mouse(kind: str, x: float, y: float) -> None:
        event = {"type": kind, "x": x, "y": y, "button": "left", "buttons": 1}
        browser.execute_cdp_cmd("Input.dispatchMouseEvent", event)

    def spent() -> float:
        metrics = browser.execute_cdp_cmd("Performance.getMetrics", {})["metrics"]
        seconds = {each["name"]: float(each["value"]) for each in metrics}
        return 1000 * (seconds["TaskDuration"] - seconds["DevToolsCommandDuration"])

    handle, across, up = _DRAGS[page.stem]
    browser.get(page.as_uri())
    browser.execute_cdp_cmd("Performance.disable", {})
    browser.execute_cdp_cmd("Performance.enable", {"timeDomain": "threadTicks"})
    x, y = browser.execute_script(_CENTRE, browser.find_element("css selector", f"[data-handle={handle}]"))
    mouse("mousePressed", x, y)
    times = []
    for frame in range(1, _WARM + _FRAMES + 1):
        turn, before = frame / 12, spent()
        mouse("mouseMoved", x + across * math.sin(turn), y - up * math.sin(turn / 2))
        browser.execute_cdp_cmd("Runtime.evaluate", {"expression": _PAINTED, "awaitPromise": True})
        times.append(spent() - before)
    mouse("mouseReleased", x, y)
    return times[_WARM:]
