"""Installs exactly the lower bounds of pyproject.toml, in an environment of its own, and builds with them."""

import os
import shutil
import subprocess
import sys
import tempfile
import tomllib
from pathlib import Path

from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet

ROOT = Path(__file__).parents[1]
IMPORT_EVERYTHING = """
import importlib, pkgutil
for name in "apsides", "course", "figures", "physics", "scenes":
    for module in pkgutil.walk_packages(importlib.import_module(name).__path__, name + "."):
        importlib.import_module(module.name)
"""
COMMANDS = [
    "doctor",  # makes a figure, a clip with sound, a lecture and a deck, and reads them back
    "figures energy-levels launch-latitude --student",
    "clips ellipse-foci --quality draft",
    "values",
]


def oldest(requirement: str) -> str:
    """The same requirement, held to its lower bound."""
    parsed = Requirement(requirement)
    bounds = [each.version for each in parsed.specifier if each.operator in (">=", "==")]
    if not bounds:
        sys.exit(f'"{requirement}" has no lower bound in pyproject.toml.')
    parsed.specifier = SpecifierSet(f"=={bounds[0]}")
    return str(parsed)


def main() -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    extras = [
        each for name, group in project["optional-dependencies"].items() if name != "dev" for each in group
    ]
    wanted = [oldest(each) for each in [*project["dependencies"], *extras]]
    print("Trying", ", ".join(each.partition(";")[0] for each in wanted), flush=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        python = folder / "venv" / ("Scripts" if os.name == "nt" else "bin") / "python"
        env = {key: value for key, value in os.environ.items() if not key.startswith("PYTHON")}

        def run(*command: str | Path) -> None:
            if subprocess.run(command, cwd=folder, env=env).returncode:
                sys.exit(f"With the oldest versions, this failed: {' '.join(map(str, command))}")

        uv = sys.executable, "-m", "uv", "--quiet"
        (folder / "oldest.in").write_text("\n".join(wanted), "utf-8")
        # uv keeps the versions already in its output where it can, so indirect libraries stay at their pins.
        shutil.copy(ROOT / "constraints.txt", folder / "oldest.txt")
        run(*uv, "venv", "venv", "--python", project["requires-python"].removeprefix(">="))
        run(*uv, "pip", "compile", "--python", python, "oldest.in", "-o", "oldest.txt")
        run(*uv, "pip", "install", "--python", python, "-r", "oldest.txt", ROOT)
        run(python, "-c", IMPORT_EVERYTHING)
        for command in COMMANDS:
            run(python, "-m", "apsides", *command.split())
    print("The lower bounds hold.")


if __name__ == "__main__":
    main()
