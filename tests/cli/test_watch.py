"""`watch` follows what a build read, and outlives any mistake."""

import os
import shutil
import signal
import subprocess

from commands import FIGURE, ROOT, contents, course, start, until

from apsides.build.process import PACKAGES

READS = """
    import pathlib
    for path in sorted(pathlib.Path(__file__).with_name("data").iterdir()):
        panel.line([(0.1, 0.1), (0.9, float(path.read_text()))], "force")
"""


def test_watch_follows_code_data_and_settings_through_failures(tmp_path):
    ours = tmp_path / "ours"
    for name in PACKAGES:
        shutil.copytree(ROOT / name, ours / name)
    folder = course(tmp_path / "course", {"line": FIGURE + READS})
    log, themes = tmp_path / "log", ours / "course/themes.py"
    settings, colours = (folder / "course.toml").read_text(), themes.read_text(encoding="utf-8")
    with log.open("w") as file:
        options = {"stdout": file, "stderr": subprocess.STDOUT, "env": {"PYTHONPATH": ours}}
        watch = start(folder, "watch", "line", "-j1", **options)

    def after(path=None, text=""):
        """What the next build says, and the figure that it leaves."""
        count = log.read_text().count("Watching")
        if path:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text, encoding="utf-8")
        until(lambda: log.read_text().count("Watching") > count or watch.poll() is not None)
        assert watch.poll() is None, log.read_text()
        return log.read_text().split("Watching")[count], contents(folder / "build").get("figures/line.png")

    try:
        assert "No such file" in after()[0]
        _, first = after(folder / "data/a", "0.3")
        said, kept = after(folder / "line.py", "def (")
        assert "line.py, line 1: SyntaxError" in said
        assert kept == first is not None
        assert "new.py" in after(folder / "course.toml", settings.replace("line.py", "more/new.py"))[0]
        assert "themes.py, line 1" in after(themes, "raise SystemExit\n")[0]
        assert "new.py" in after(themes, colours + 'ROLES["force"] = ROLES["velocity"]\n')[0]
        assert after(folder / "more/new.py", FIGURE + READS.replace(".with_name", ".parents[1].joinpath"))[
            1
        ] not in (first, None)
    finally:
        os.killpg(watch.pid, signal.SIGINT)
    assert watch.wait() == 0
    assert "Traceback" not in log.read_text()
