"""The browser presenter: one page in `slides/`, which plays the clips and figures where they lie."""

from pathlib import Path

from apsides.build.manifest import Manifest
from apsides.slides.look import deck_palette, palette, render, words
from apsides.slides.order import Slide, course_title, filled, running_order


def write_presenter(manifest: Manifest, build: Path, target: Path) -> None:
    page = render(
        "presenter.html",
        manifest=manifest,
        title=course_title(manifest),
        slides=_with_labs(running_order(manifest), manifest),
        numbers={chapter.id: number for number, chapter in enumerate(manifest.chapters, 1)},
        look=deck_palette(manifest),
        palette=palette,
        filled=filled,
        word=words(manifest, "slides"),
    )
    target.write_text(page, encoding="utf-8", newline="\n")


def _with_labs(slides: list[Slide], manifest: Manifest) -> list[Slide]:
    """Each lab comes after the last slide of its clip."""
    for lab in manifest.labs:
        own = [at for at, slide in enumerate(slides) if f"{slide.address}/".startswith(f"clip/{lab.id}/")]
        if own:
            slides.insert(
                own[-1] + 1, Slide("lab", f"lab/{lab.id}", lab.heading, slides[own[-1]].section, lab=lab)
            )
    return slides
