"""Says which pinned libraries have no wheel for this computer, and what to do. Exits 1 if there is one.

It runs before anything is installed, so it needs only Python. `tools/check_wheels.py` holds it to the facts.
"""

import platform
import subprocess
import sys
import sysconfig
from pathlib import Path
from typing import NamedTuple

sys.path.append(str(Path(__file__).absolute().parents[1]))  # Apsides is not installed yet

from course.messages import language, tr
from course.messages.choice import system_language

BEST_PYTHON = (3, 13)  # the latest with every wheel, on every computer


class Computer(NamedTuple):
    system: str  # as `platform.system` has it
    machine: str  # the one that Python was built for
    release: tuple[int, ...]  # of macOS, or of Linux's C library
    python: tuple[int, int]


class Gap(NamedTuple):
    libraries: str
    place: str
    remedy: str

    def __str__(self) -> str:
        return (
            tr(
                "There is no ready-made build (wheel) of {libraries} for {place}.",
                libraries=self.libraries,
                place=self.place,
            )
            + f"\n{self.remedy}"
        )


def this_computer() -> Computer:
    system, machine, release = platform.system(), platform.machine(), platform.libc_ver()[1]
    if system == "Windows":
        machine = sysconfig.get_platform().removeprefix("win-")
    elif system == "Darwin":  # `platform.mac_ver` says 10.16 to a Python built on an old Mac
        release = subprocess.check_output(["/usr/bin/sw_vers", "-productVersion"], text=True)
    machine = {"amd64": "x86_64", "aarch64": "arm64"}.get(machine, machine)
    numbers = tuple(int(part) for part in release.strip().split(".")[:2] if part.isdigit())
    return Computer(system, machine, numbers, sys.version_info[:2])


def gap(computer: Computer) -> Gap | None:
    """Besides pycairo and ManimPango, which compile in a moment wherever Cairo and Pango are installed."""
    system, machine, release, python = computer
    name = "Python " + "{}.{}".format(*python)
    other_python = tr(
        "Use Python {version}: `uv run tools/install.py` brings its own.",
        version="{}.{}".format(*BEST_PYTHON),
    )
    if system == "Windows" and machine != "x86_64":
        remedy = tr(
            "Use a Python for x64, which Windows 11 on ARM runs too: `uv run tools/install.py` brings one."
        )
        return Gap("typst", tr("a Windows Python built for {machine}", machine=machine), remedy)
    if system not in ("Windows", "Darwin", "Linux") or machine not in ("x86_64", "arm64"):
        return Gap(
            tr("manim's libraries"),
            tr("{system} on {machine}", system=system, machine=machine),
            tr("Use Windows, macOS or Linux, in 64 bits."),
        )
    if system == "Darwin" and machine == "arm64" and release < (14,):
        remedy = tr(
            "Update macOS in System Settings: every Mac with Apple silicon can run macOS 14 or later."
        )
        return Gap("av", tr("macOS {release} on Apple silicon", release=release[0]), remedy)
    if system == "Darwin" and release < (11,):
        return Gap("av", "macOS 10", tr("Update to macOS 11 or later."))
    if system == "Linux" and release < (2, 28):
        return Gap(
            tr("av or typst"),
            tr("this Linux"),
            tr("Use one with glibc 2.28 or later, such as Debian or Ubuntu."),
        )
    if python >= (3, 15):
        return Gap(tr("pyglm, numpy or scipy"), name, other_python)
    if (system, machine) == ("Linux", "arm64"):
        return Gap("moderngl", tr("Linux on ARM"), tr("`make` compiles it, which needs a C++ compiler."))
    if python >= (3, 14) and (system, machine) == ("Darwin", "x86_64"):
        return Gap("moderngl", tr("{name} on an Intel Mac", name=name), other_python)
    return None


if __name__ == "__main__":
    with language(system_language()):
        found = gap(this_computer())
        sys.exit(str(found) if found else 0)
