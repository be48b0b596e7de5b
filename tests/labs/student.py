"""Someone at a lab in Chromium: real mouse, finger and key events, and what is then on the screen."""

import math
import re

import numpy as np
from selenium.webdriver import ActionChains
from selenium.webdriver.support.wait import WebDriverWait

from physics.bodies import SUN
from physics.constants import AU, DAY

GM = SUN.gm / AU / 1e6  # au km²/s²
DAYS = AU / 1e3 / DAY  # in an au per km/s
UP = np.array([1, -1])
PAINTED = "const done = arguments[0]; requestAnimationFrame(() => requestAnimationFrame(() => done()))"

_ALONG = np.linspace(0, 1, 21)[1:]
_BERNSTEIN = np.column_stack([math.comb(3, k) * _ALONG**k * (1 - _ALONG) ** (3 - k) for k in range(4)])


class Student:
    def __init__(self, browser, site):
        self.browser, self.site = browser, site
        self.js = browser.execute_script

    def screen(self, width, height, phone=False):
        metrics = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": phone}
        self.browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", metrics)
        self.browser.execute_cdp_cmd("Emulation.setTouchEmulationEnabled", {"enabled": phone})

    def open(self, name, address=""):
        """The page is kept if it is the one that is open: an address is all of its state."""
        url = (self.site / "labs" / f"{name}.html").as_uri()
        if self.browser.current_url.partition("#")[0] == url:
            self.js("history.replaceState(null, '', '#-'); location.hash = arguments[0]", address)
        else:
            self.browser.get(f"{url}#{address}")
        self.look()

    def look(self):
        self.browser.execute_async_script(PAINTED)

    def wait(self, condition):
        WebDriverWait(self.browser, 30, 0.05).until(lambda _: condition())

    def one(self, selector):
        return self.browser.find_element("css selector", selector)

    def text(self, selector):
        return self.js("return document.querySelector(arguments[0]).textContent", selector)

    def place(self, selector):
        """The middle of an element, on the screen."""
        box = self.js("return document.querySelector(arguments[0]).getBoundingClientRect()", selector)
        return np.array([box["x"] + box["width"] / 2, box["y"] + box["height"] / 2])

    def handle(self, name):
        return self.place(f"[data-handle={name}]")

    def mouse(self, kind, point):
        event = {"x": point[0], "y": point[1], "button": "left", "buttons": int(kind != "Released")}
        self.browser.execute_cdp_cmd(
            "Input.dispatchMouseEvent", {"type": f"mouse{kind}", "clickCount": 1, **event}
        )

    def click(self, selector):
        for kind in ("Pressed", "Released"):
            self.mouse(kind, self.place(selector))
        self.look()

    def drag(self, name, to):
        self.mouse("Pressed", self.handle(name))
        self.mouse("Moved", to)
        self.mouse("Released", to)
        self.look()

    def swipe(self, start, end):
        for kind, points in [("Start", [start]), ("Move", [(start + end) / 2]), ("Move", [end]), ("End", [])]:
            touches = [{"x": x, "y": y} for x, y in points]
            self.browser.execute_cdp_cmd(
                "Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches}
            )
        self.look()

    def press(self, selector, *keys):
        self.js("document.querySelector(arguments[0]).focus()", selector)
        ActionChains(self.browser, duration=0).send_keys(*keys).perform()
        self.look()

    def enter(self, quantity, text):
        self.press(f"[data-quantity={quantity}] [type=text]", f"{text}\n")

    def number(self, quantity):
        """As it is written in the table, or beside its slider."""
        script = "const e = document.querySelector(arguments[0]); return e.value ?? e.textContent"
        text = self.js(script, f"[data-quantity={quantity}] :is(dd, [type=text])").partition(" ")[0]
        return float(text.translate(str.maketrans({",": ".", "−": "-", "∞": "inf", "\u202f": "", "°": ""})))

    def pieces(self, name, plot="orbit"):
        """The points of each piece of a drawn line, on the screen, with twenty along each Bézier arc."""
        path, box = self.js(
            "const plot = document.getElementById(arguments[0]);"
            "return [plot.querySelector(`path[data-name=${arguments[1]}]`).getAttribute('d'),"
            "plot.querySelector('svg').getBoundingClientRect()]",
            plot,
            name,
        )
        found = []
        for piece in path.split("M")[1:]:
            corners, _, arcs = piece.partition("C")
            points = np.array(corners.split(), dtype=float).reshape(-1, 2)
            for arc in np.array(arcs.split(), dtype=float).reshape(-1, 3, 2):
                points = np.vstack([points, _BERNSTEIN @ np.vstack([points[-1], arc])])
            found.append(points + np.array([box["x"], box["y"]]))
        return found

    def curve(self, name, plot="orbit"):
        return np.vstack(self.pieces(name, plot))

    def dot(self, name, plot="orbit"):
        return self.place(f"#{plot} path[data-name={name}]")

    def ruler(self):
        """Pixels in a unit of length, from the scale bar."""
        length = re.sub(r"[^\d.]", "", self.text("#orbit span[data-name=scale]").replace(",", "."))
        return np.ptp(self.curve("scale")[:, 0]) / float(length)
