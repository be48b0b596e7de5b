# /// script
# requires-python = "==3.13.*"
# ///
"""What the launchers run: it installs this folder's Apsides unless that is done, and opens the studio.

The course is in the folder that is given, or else beside the launcher.
"""

import json
import os
import subprocess
import sys
from pathlib import Path

import install  # first: it puts this folder's packages within reach

from course.messages import language
from course.messages.choice import system_language


def main() -> None:
    given = Path(sys.argv[1] if sys.argv[1:] else install.ROOT)
    if not (given.is_dir() or (given.is_file() and given.suffix.lower() == ".toml")):
        sys.exit(
            f"{given}\n"
            "Ce n'est pas un cours. Déposez le dossier d'un cours sur le lanceur, ou double-cliquez dessus.\n"
            "This is not a course. Drop a course's folder on the launcher, or just double-click it."
        )
    uv = install.find_uv()
    command, record = install.command(uv), install.record(uv)
    try:
        last = json.loads(record.read_bytes())
    except (OSError, ValueError):
        last = {}
    if last.get("sources") != install.sources() or not command.exists():
        install.install(uv, last.get("options", []))
    folder, options = (given, []) if given.is_dir() else (given.parent, ["--config", given.name])
    os.chdir(folder)
    try:
        sys.exit(subprocess.run([command, "studio", *options]).returncode)
    except KeyboardInterrupt:
        sys.exit(0)


if __name__ == "__main__":
    with language(system_language()):
        main()
