import os
import subprocess

import pytest
from slides.sample import program, small_course


@pytest.fixture(scope="session")
def build(tmp_path_factory):
    return tmp_path_factory.mktemp("build") / "Cours d'été #1"


@pytest.fixture(scope="session")
def manifest(build):
    return small_course(build)


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    binary, driver = program("chromium"), program("chromedriver")
    from selenium import webdriver

    options = webdriver.ChromeOptions()
    options.binary_location = binary
    flags = "headless disable-gpu disable-quic no-first-run disable-background-networking disable-sync"
    for flag in [*flags.split(), "disable-component-update", "mute-audio", "window-size=1280,860"]:
        options.add_argument(f"--{flag}")
    options.add_argument(f"--user-data-dir={tmp_path_factory.mktemp('chromium')}")
    if hasattr(os, "geteuid") and os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "SEVERE"})
    with webdriver.Chrome(options, webdriver.ChromeService(driver)) as chromium:
        yield chromium


@pytest.fixture(scope="session")
def libreoffice(tmp_path_factory):
    """Converts decks, and gives the new files."""
    soffice, profile = program("soffice"), tmp_path_factory.mktemp("libreoffice")

    def convert(ending, *decks):
        folder = tmp_path_factory.mktemp("converted")
        command = [soffice, f"-env:UserInstallation={profile.as_uri()}", "--headless", "--convert-to", ending]
        subprocess.run([*command, "--outdir", folder, *decks], check=True, capture_output=True, timeout=300)
        return [folder / f"{deck.stem}.{ending}" for deck in decks]

    return convert
