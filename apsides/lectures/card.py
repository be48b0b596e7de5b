"""The work of a card's job. Its files stay in the cache, for the lecture."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from apsides.build.job import Work
from apsides.clips.film import film
from apsides.clips.performance import Performance
from apsides.video.quality import QUALITIES
from course.context import Context
from course.settings.logo import read_logo
from figures.kit import compose
from scenes.cards.figure import figure_box
from scenes.kit.screen import FRAME


def render(work: Work, quality: str) -> dict[str, Any]:
    with TemporaryDirectory() as scratch:
        furnish(work.contexts, work.inputs, Path(scratch), QUALITIES[quality].height)
        performance = Performance(work.context, work.inputs, QUALITIES[quality], brief=True)
        reel = film(work, performance, posters=performance.item.source == "title")
    reel.bound = {}  # it holds the scratch paths
    if reel.title == reel.id:  # the title card has no heading
        reel.title = work.context.plain(work.context.words("cards", "opening.label"))
    elif "whole" in work.contexts and "question" not in work.contexts:  # its clip may have the same title
        reel.title = f"{reel.title} (figure)"
    return reel.model_dump(mode="json")


def furnish(contexts: Mapping[str, Context], inputs: Mapping[str, Path], folder: Path, rows: int) -> None:
    """Give a card its logo, or its figure drawn into `folder` for a screen of that many rows."""
    card = contexts["card"]
    assert card.item is not None
    more: dict[str, object] = {}
    if "logo" in inputs:
        (folder / "logo").write_bytes(read_logo(inputs["logo"]).content)
        more["logo"] = str(folder / "logo")
    for name in ("question", "whole"):
        if context := contexts.get(name):
            assert context.item is not None
            sheet = compose(context.item, context)
            aspect = sheet.size[0] / sheet.size[1]
            left, _, right, _ = figure_box(aspect, "question" in contexts)
            pixels = round((right - left) / (FRAME[3] - FRAME[1]) * rows)
            figure, path = sheet.page.figure, folder / f"{name}.png"
            figure.savefig(path, dpi=pixels / figure.get_figwidth(), pil_kwargs={"compress_level": 0})
            more |= {name: str(path), "aspect": aspect}
    if context := contexts.get("whole"):
        assert context.item is not None
        title = more["title"] = context.text("title") if context.has_text("title") else context.item.id
        if "question" not in contexts:
            caption = context.text("caption") if context.has_text("caption") else title
            more["caption"] = re.split(r"(?<=[.?!…]) +(?=[A-ZÀ-Ý])", caption)
    card.item = replace(card.item, parameters={**card.item.parameters, **more})
