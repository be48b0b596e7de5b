"""Lists the computers that have a wheel of every pinned library, and fails if `wheels.py` says otherwise."""

import subprocess
import sys
import tomllib
from pathlib import Path
from typing import Any

from packaging import tags
from packaging.markers import Marker
from packaging.utils import parse_wheel_filename
from wheels import Computer, gap

ROOT = Path(__file__).parents[1]
PYTHONS = [(3, 11), (3, 12), (3, 13), (3, 14), (3, 15)]
PLACES = [  # each side of every limit in `gap`
    ("Windows", "x86_64", ()),
    ("Windows", "arm64", ()),
    ("Darwin", "arm64", (14, 0)),
    ("Darwin", "arm64", (13, 0)),
    ("Darwin", "x86_64", (11, 0)),
    ("Darwin", "x86_64", (10, 15)),
    ("Linux", "x86_64", (2, 28)),
    ("Linux", "x86_64", (2, 27)),
    ("Linux", "arm64", (2, 28)),
]
OWN_NAMES = {("Windows", "x86_64"): "AMD64", ("Windows", "arm64"): "ARM64", ("Linux", "arm64"): "aarch64"}
# srt is plain Python, published as source.
FROM_SOURCE = {"Windows": {"srt"}, "Darwin": {"srt", "pycairo"}, "Linux": {"srt", "pycairo", "manimpango"}}


def resolved() -> list[dict[str, Any]]:
    """The libraries of every computer, each with its marker and its wheels."""
    command = [sys.executable, "-m", "uv", "pip", "compile", "pyproject.toml", "-c", "constraints.txt"]
    command += ["--universal", "--python-version", "{}.{}".format(*PYTHONS[0]), "--format", "pylock.toml"]
    result = subprocess.run(command, cwd=ROOT, capture_output=True, encoding="utf-8")
    if result.returncode:
        sys.exit(result.stderr)
    return list(tomllib.loads(result.stdout)["packages"])


def lacking(computer: Computer, libraries: list[dict[str, Any]]) -> list[str]:
    system, machine, release, python = computer
    machine, version = OWN_NAMES.get((system, machine), machine), "{}.{}".format(*python)
    if system == "Windows":
        platforms = [f"win_{machine.lower()}"]
    elif system == "Darwin":
        platforms = list(tags.mac_platforms((release[0], release[1]), machine))
    else:
        platforms = [f"manylinux_2_{minor}_{machine}" for minor in range(release[1] + 1)]
        platforms.append(f"manylinux2014_{machine}")
    abi = "cp{}{}".format(*python)
    usable = {*tags.cpython_tags(python, [abi], platforms), *tags.compatible_tags(python, abi, platforms)}
    environment = {
        "os_name": "nt" if system == "Windows" else "posix",
        "sys_platform": "win32" if system == "Windows" else system.lower(),
        "platform_system": system,
        "platform_machine": machine,
        "python_version": version,
        "python_full_version": f"{version}.0",
    }
    return [
        "{name} {version}".format(**library)
        for library in libraries
        if library["name"] not in FROM_SOURCE[system]
        and ("marker" not in library or Marker(library["marker"]).evaluate(environment))
        and not any(usable & _tags(wheel) for wheel in library.get("wheels", ()))
    ]


def _tags(wheel: dict[str, Any]) -> frozenset[tags.Tag]:
    return parse_wheel_filename(wheel.get("name") or wheel["url"].rpartition("/")[2].replace("%2B", "+"))[3]


def main() -> None:
    libraries, faults = resolved(), []
    for system, machine, release in PLACES:
        ready = []
        for python in PYTHONS:
            computer = Computer(system, machine, release, python)
            if not (missing := lacking(computer, libraries)):
                ready.append("{}.{}".format(*python))
            if bool(missing) != bool(gap(computer)):
                faults.append(f"{computer} lacks {', '.join(missing) or 'nothing'}.")
        place = f"{system} {machine} {'.'.join(map(str, release))}"
        print(f"{place:20} has every wheel for {', '.join(ready) or 'no Python'}")
    if faults:
        sys.exit(
            "\n".join([*faults, "Add a pin with a marker to constraints.txt, or correct tools/wheels.py."])
        )


if __name__ == "__main__":
    main()
