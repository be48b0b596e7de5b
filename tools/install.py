# /// script
# requires-python = "==3.13.*"
# ///
"""`uv run tools/install.py` installs the `apsides` command for this user, with nothing to activate.

Run it again to update or to repair. It does not touch `.venv`. Options, such as `--with NAME`, go to uv.
"""

import hashlib
import json
import os
import shutil
import subprocess
import sys
from contextlib import suppress
from pathlib import Path

from wheels import BEST_PYTHON, gap, this_computer

sys.path.append(str(Path(__file__).absolute().parents[1]))  # Apsides is not installed yet

from course.messages import language, tr
from course.messages.choice import system_language

ROOT = Path(__file__).absolute().parents[1]
PACKAGES = ("apsides", "course", "figures", "physics", "scenes")


def find_uv() -> str:
    return (
        os.environ.get("UV")
        or shutil.which("uv")
        or sys.exit(tr("This needs uv. docs/install.md says how to get it."))
    )


def _folder(uv: str, *options: str) -> Path:
    return Path(
        subprocess.check_output([uv, "tool", "dir", *options, "--color=never"], encoding="utf-8").strip()
    )


def command(uv: str) -> Path:
    return _folder(uv, "--bin") / ("apsides.exe" if os.name == "nt" else "apsides")


def record(uv: str) -> Path:
    """The note of what was installed, which goes when the command does."""
    return _folder(uv) / "apsides" / "installed.json"


def sources() -> str:
    """A digest of all that is installed from this folder."""
    packages = (each for name in PACKAGES for each in (ROOT / name).rglob("*") if each.suffix != ".pyc")
    files = [
        path
        for path in [ROOT / "constraints.txt", *sorted(packages)]
        if path.is_file() and path.name[0] != "."
    ]
    return hashlib.sha256(b"".join(path.read_bytes() for path in files)).hexdigest()


def install(uv: str, options: list[str]) -> None:
    computer = this_computer()._replace(python=BEST_PYTHON)
    python = "{}.{}".format(*BEST_PYTHON)
    if computer.system == "Windows":  # on ARM too, which has no wheels of its own but runs these
        computer, python = computer._replace(machine="x86_64"), f"cpython-{python}-windows-x86_64-none"
    if found := gap(computer):
        sys.exit(f"{found}\n" + tr("Nothing was installed."))
    if computer.system != "Windows":
        env = os.environ | {"PYTHON": sys.executable}
        if subprocess.run(["sh", "tools/setup.sh", "libraries"], cwd=ROOT, env=env).returncode:
            sys.exit(1)

    print(tr("Installing Apsides. The first time, this takes a few minutes."), flush=True)
    line = [uv, "tool", "install", "--python", python, "--reinstall", "--compile-bytecode"]
    if (computer.system, computer.machine) == ("Darwin", "x86_64") and computer.release >= (13,):
        line += [
            "--with",
            "onnxruntime",
        ]  # for the voice. No marker of pyproject.toml can tell macOS 13 from 12
    if subprocess.run([*line, "-c", "constraints.txt", ".", *options], cwd=ROOT).returncode:
        sys.exit(tr("The installation failed; the cause is above. docs/install.md has the usual remedies."))
    apsides, note = command(uv), record(uv)
    if apsides.parent not in map(Path, os.get_exec_path()):
        subprocess.run([uv, "tool", "update-shell"])
    with suppress(OSError):  # before the trial, or one fault would have the launchers install at every start
        note.write_text(json.dumps({"sources": sources(), "options": options}), encoding="utf-8")
    if subprocess.run([apsides, "doctor"]).returncode:
        sys.exit(1)


def main() -> None:
    install(find_uv(), sys.argv[1:])
    print(tr("\nOpen a new terminal in the folder of your course, and type: apsides studio"))


if __name__ == "__main__":
    with language(system_language()):
        main()
