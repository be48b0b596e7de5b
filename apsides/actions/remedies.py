"""The commands that mend an installation, as this computer's terminal takes them."""

import os
import platform
import re
import shlex
import shutil
import sys
from collections.abc import Iterable, Mapping
from importlib import metadata, util

from packaging.requirements import Requirement

# By the program that installs packages. The first that is found wins.
CAIRO = {
    "apt-get": "sudo apt-get install build-essential pkg-config libcairo2-dev libpango1.0-dev python3-dev",
    "dnf": "sudo dnf install gcc pkgconf-pkg-config cairo-devel pango-devel python3-devel",
    "pacman": "sudo pacman -S --needed base-devel cairo pango",
    "zypper": "sudo zypper install gcc pkg-config cairo-devel pango-devel python3-devel",
    "port": "sudo port install pkgconfig cairo",
    "brew": "brew install pkgconf cairo",
}
TEX = {
    "apt-get": "sudo apt-get install texlive-latex-extra dvisvgm",
    "dnf": "sudo dnf install texlive-scheme-medium texlive-standalone texlive-preview",
    "pacman": "sudo pacman -S --needed texlive-latexextra dvisvgm",
    "port": "sudo port install texlive-latex-extra dvisvgm",
    "brew": "brew install --cask mactex-no-gui",
    "winget": "winget install --id MiKTeX.MiKTeX -e",
}
WINDOWS_RUNTIME = "winget install --id Microsoft.VCRedist.2015+.x64 -e"


def for_this_system(commands: Mapping[str, str]) -> list[str]:
    return [command for tool, command in commands.items() if shutil.which(tool)][:1]


def unmet() -> list[Requirement]:
    """The requirements of Apsides that what is installed does not meet."""
    needed = [Requirement(line) for line in metadata.requires("apsides") or ()]
    return [
        each
        for each in needed
        if (not each.marker or each.marker.evaluate({"extra": ""}))
        and not ((found := installed(each.name)) and each.specifier.contains(found, prereleases=True))
    ]


def installed(name: str) -> str | None:
    try:
        return metadata.version(name)
    except metadata.PackageNotFoundError:
        return None


def install(requirements: Iterable[str], *options: str) -> str:
    """With pip, or with uv in an environment that uv made, which has no pip."""
    if util.find_spec("pip"):
        return _typed([sys.executable, "-m", "pip", "install", *options, *requirements])
    return _typed(["uv", "pip", "install", "--python", sys.executable, *options, *requirements])


def reinstall(names: Iterable[str]) -> str:
    """The same versions, afresh: a later one may have no wheel here, or not suit the other libraries."""
    versions = {name: installed(name) for name in names}
    pins = [f"{name}=={found}" if found else name for name, found in versions.items()]
    return install(pins, "--force-reinstall", "--no-cache-dir", *["--no-deps"] * all(versions.values()))


def _typed(words: list[str]) -> str:
    if platform.system() != "Windows":
        return shlex.join(words)
    line = " ".join(word if re.fullmatch(r"[\w\\:.=-]+", word) else f'"{word}"' for word in words)
    # PowerShell takes a quoted path for mere text. The older cmd, which refuses the &, sets PROMPT.
    return f"& {line}" if line.startswith('"') and "PROMPT" not in os.environ else line
