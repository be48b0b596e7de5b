"""Which language a user reads: that of their system, or of their browser."""

import os
import re
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from course.messages import LANGUAGES

_WINDOWS_FRENCH = 0x0C  # the low ten bits of a language's identifier, whatever the country


def system_language() -> str:
    get = os.environ.get
    if chosen := _first([get("APSIDES_MESSAGES", "")]):
        return chosen
    if get("LC_ALL") in ("C", "POSIX"):  # how a script asks for no translation
        return "en"
    locale = get("LC_ALL") or get("LC_MESSAGES") or get("LANG") or "C"
    names = _interface() if locale.partition(".")[0] in ("C", "POSIX") else [locale]
    return _first([*get("LANGUAGE", "").split(":"), *names]) or "en"


def browser_language(accepted: str) -> str:
    """The best of ours for an Accept-Language header, such as "de, fr-CH;q=0.8, en;q=0.5"."""
    offers = re.findall(r"([A-Za-z][\w-]*)\s*(?:;\s*q\s*=\s*(\d(?:\.\d*)?))?", accepted)
    weights = [(name, float(weight or 1)) for name, weight in offers]
    return _first(name for name, weight in sorted(weights, key=lambda offer: -offer[1]) if weight) or "en"


def _first(names: Iterable[str]) -> str:
    codes = (re.split(r"[-_.@]", name.strip().lower())[0] for name in names)
    return next((code for code in codes if code in LANGUAGES), "")


def _interface() -> list[str]:
    """The languages of the menus of Windows or macOS, where a program is often started with no locale."""
    with suppress(Exception):  # English will do
        if sys.platform == "win32":
            import ctypes

            french = ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_FRENCH
            return ["fr" if french else "en"]
        if sys.platform == "darwin":
            import plistlib

            preferences = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
            return list(map(str, plistlib.loads(preferences.read_bytes())["AppleLanguages"]))
    return []
