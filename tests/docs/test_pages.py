import json
import re
import runpy
import shlex

import av
import pytest
from commands import ROOT, run

from course.settings import load

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.DOTALL)


def test_the_figure_and_the_scene_of_the_manual_build(tmp_path):
    for code in blocks("writing.md", "python") + blocks("writing.md", "toml"):
        (tmp_path / code.splitlines()[0].removeprefix("# ")).write_text(code, encoding="utf-8")
    for command in blocks("writing.md", "sh")[0].splitlines():
        run(tmp_path, *shlex.split(command)[1:])

    figure, clip = sorted(
        json.loads((tmp_path / "build" / "manifest.json").read_text("utf-8"))["items"],
        key=lambda item: item["id"],
    )
    assert (figure["title"], figure["size"]) == ("Une comète", [8, 6])
    assert [beat["name"] for beat in clip["beats"]] == ["flight", "law"]
    with av.open(str(tmp_path / "build" / "clips" / "comet-speed.mp4")) as video:
        assert sum(1 for _ in video.decode(video=0)) == round(15 * clip["beats"][-1]["end"])
    assert "Une comète" in (tmp_path / "build" / "index.html").read_text("utf-8")


def test_the_settings_of_the_quick_start_are_read(tmp_path):
    (tmp_path / "course.toml").write_text("\n".join(blocks("demarrage.md", "toml")), encoding="utf-8")
    settings = load(tmp_path / "course.toml")
    kepler = next(chapter for chapter in settings.chapters if chapter.id == "kepler")
    assert sum(not clip.is_proof for clip in kepler.clips) == 3
    assert settings.choices(None).data == {"satellite.altitude": 8e5}


def test_the_catalogue_page_is_what_the_code_says():
    printed = "\n".join(runpy.run_path(str(ROOT / "tools" / "catalogue.py"))["lines"]())
    assert (ROOT / "docs" / "catalogue.md").read_text("utf-8") == printed + "\n", "run `make docs`"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    text = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text("utf-8"), flags=re.DOTALL)
    targets = re.findall(r'(?:\]\(|src=")([^)#:"]+)[)#"]', text)
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    readme = PAGES[0].read_text("utf-8")
    assert [page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme] == []
