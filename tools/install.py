# /// script
# requires-python = "==3.13.*"
# ///
"""`uv run tools/install.py` installs the `apsides` command for this user, with nothing to activate.

Run it again to update or to repair. It does not touch `.venv`. Options, such as `--with NAME`, go to uv.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from wheels import BEST_PYTHON, gap, this_computer

sys.path.append(str(Path(__file__).absolute().parents[1]))  # Apsides is not installed yet

from course.messages import language, tr
from course.messages.choice import system_language

ROOT = Path(__file__).absolute().parents[1]


def main() -> None:
    uv = os.environ.get("UV") or shutil.which("uv")
    if not uv:
        sys.exit(tr("This needs uv. docs/install.md says how to get it."))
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
    install = [uv, "tool", "install", "--python", python, "--reinstall", "--compile-bytecode"]
    if (computer.system, computer.machine) == ("Darwin", "x86_64") and computer.release >= (13,):
        install += [
            "--with",
            "onnxruntime",
        ]  # for the voice. No marker of pyproject.toml can tell macOS 13 from 12
    if subprocess.run([*install, "-c", "constraints.txt", ".", *sys.argv[1:]], cwd=ROOT).returncode:
        sys.exit(tr("The installation failed; the cause is above. docs/install.md has the usual remedies."))
    folder = subprocess.check_output([uv, "tool", "dir", "--bin", "--color=never"], encoding="utf-8").strip()
    if Path(folder) not in map(Path, os.get_exec_path()):
        subprocess.run([uv, "tool", "update-shell"])
    if subprocess.run([Path(folder) / "apsides", "doctor"]).returncode:
        sys.exit(1)
    print(tr("\nOpen a new terminal in the folder of your course, and type: apsides build --quality draft"))


if __name__ == "__main__":
    with language(system_language()):
        main()
