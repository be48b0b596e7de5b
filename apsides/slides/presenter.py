"""The browser presenter: one page in `slides/`, which plays the clips and figures where they lie."""

from pathlib import Path

from apsides.build.manifest import Manifest
from apsides.slides.look import page_palette, palette, render, stage_palette, words
from apsides.slides.order import course_title, filled, running_order


def write_presenter(manifest: Manifest, build: Path, target: Path) -> None:
    page = render(
        "presenter.html",
        manifest=manifest,
        title=course_title(manifest),
        slides=running_order(manifest, [".svg", ".png"]),
        numbers={chapter.id: number for number, chapter in enumerate(manifest.chapters, 1)},
        page=page_palette(manifest),
        stage=stage_palette(manifest),
        palette=palette,
        filled=filled,
        word=words(manifest, "slides"),
    )
    target.write_text(page, encoding="utf-8", newline="\n")
