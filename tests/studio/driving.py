"""A client of a running studio, and a hand on its page in Chromium."""

import os
import tomllib

import requests
from selenium import webdriver
from selenium.common.exceptions import StaleElementReferenceException
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.support.wait import WebDriverWait
from slides.sample import program


class Client:
    def __init__(self, address, folder):
        self.address, self.folder, self.file = address, folder, folder / "course.toml"
        self.http = requests.Session()
        self.http.trust_env = False  # no proxy

    def get(self, route, **options):
        return self.http.get(self.address + route, timeout=300, **options)

    def post(self, route, body=None, **options):
        return self.http.post(f"{self.address}api/{route}", json=body, timeout=300, **options)

    def course(self):
        return self.get("api/course").json()

    def edit(self, path, value, was=None, **options):
        return self.post(
            "edit", {"changes": [{"path": path.split("/"), "value": value, "was": was}]}, **options
        )

    def arrange(self, action, **details):
        answer = self.post(f"arrange/{action}", {"revision": self.course()["revision"], **details})
        assert answer.ok, answer.text
        return answer.json()

    def saved(self, path=""):
        found = tomllib.loads(self.file.read_text("utf-8"))
        for key in filter(None, path.split("/")):
            found = (found or {}).get(key)
        return found


def chromium(profile):
    options = webdriver.ChromeOptions()
    options.binary_location = program("chromium")
    flags = """headless disable-gpu disable-quic no-first-run disable-background-networking disable-sync
        disable-component-update mute-audio use-fake-device-for-media-stream use-fake-ui-for-media-stream
        force-prefers-reduced-motion"""
    for flag in [*flags.split(), f"user-data-dir={profile}"]:
        options.add_argument(f"--{flag}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    browser = webdriver.Chrome(options, webdriver.ChromeService(program("chromedriver")))
    size = {"width": 1280, "height": 720, "deviceScaleFactor": 1, "mobile": False}
    browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", size)
    browser.execute_cdp_cmd("Network.enable", {})
    return browser


class Page:
    def __init__(self, browser, address, downloads):
        self.browser, self.address, self.downloads = browser, address, downloads
        command = browser.execute_cdp_cmd
        command("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": str(downloads)})
        permissions = ["clipboardReadWrite", "clipboardSanitizedWrite", "audioCapture"]
        command("Browser.grantPermissions", {"permissions": permissions})

    def open(self, screen="", lang="fr"):
        self.browser.execute_cdp_cmd("Network.setExtraHTTPHeaders", {"headers": {"Accept-Language": lang}})
        self.browser.get("about:blank")
        self.browser.get(f"{self.address}#{screen}")
        self.one("main > *")

    def wait(self, condition):
        waiting = WebDriverWait(
            self.browser, float(os.environ.get("W", 180)), 0.2, [StaleElementReferenceException]
        )
        return waiting.until(lambda _: condition())

    def ask(self, expression):
        return self.browser.execute_script(f"return {expression}")

    def all(self, selector, text=""):
        return self.browser.execute_script(
            "return [...document.querySelectorAll(arguments[0])]"
            ".filter((each) => each.checkVisibility() && each.textContent.includes(arguments[1]))",
            selector,
            text,
        )

    def one(self, selector, text=""):
        return self.wait(lambda: self.all(selector, text))[0]

    def click(self, selector, text=""):
        self.wait(lambda: self.one(selector, text).click() or True)

    def press(self, *keys):
        ActionChains(self.browser).send_keys(*keys).perform()

    def type(self, path, text, enter=True):
        """In the box of a setting."""
        box = self.one(f'[data-path="{path}"] :is([type=text], [role=textbox])')
        box.send_keys(Keys.CONTROL, "a")
        box.send_keys(text, *[Keys.ENTER] * enter)

    def picture(self, other_than=None, selector=".stage .plate"):
        """The pixels of a preview, once it is up to date."""
        script = """const image = document.querySelector(arguments[0] + ":not([aria-busy]) img[src]");
            if (!image?.complete || !image.naturalWidth) return null;
            const canvas = Object.assign(document.createElement("canvas"), { width: 320, height: 200 });
            canvas.getContext("2d").drawImage(image, 0, 0, 320, 200);
            return canvas.toDataURL();"""
        return self.wait(
            lambda: (seen := self.browser.execute_script(script, selector)) != other_than and seen
        )

    def download(self, name):
        self.wait((self.downloads / name).exists)
        return self.downloads / name
