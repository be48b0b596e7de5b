"""The work of a card's job. Its files stay in the cache, for the lecture."""

import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, cast

from apsides.build.job import Work
from apsides.clips.film import film
from apsides.clips.performance import Performance
from apsides.lectures.views import inked, slides, views, write
from apsides.video.quality import QUALITIES
from course.context import Context
from course.settings.logo import read_logo
from scenes.cards.figure import figure_box, has_column
from scenes.kit.screen import FRAME


def render(work: Work, quality: str) -> dict[str, Any]:
    with TemporaryDirectory() as scratch:
        furnish(work.contexts, work.inputs, Path(scratch), QUALITIES[quality].height)
        performance = Performance(work.context, work.inputs, QUALITIES[quality], brief=True)
        reel = film(work, performance, posters=performance.item.source == "title")
    reel.bound = {}  # it holds the scratch paths
    if reel.title == reel.id:  # the title card has no heading
        reel.title = work.context.plain(work.context.words("cards", "opening.label"))
    elif (
        "whole" in work.contexts and not performance.item.parameters["source"]
    ):  # its clip may have its title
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
    if context := contexts.get("whole"):
        more |= _figure(card, context, folder, rows)
    card.item = replace(card.item, parameters={**card.item.parameters, **more})


def _figure(card: Context, context: Context, folder: Path, rows: int) -> dict[str, object]:
    assert card.item is not None and context.item is not None
    sheets, source = slides(context.item, context), card.item.parameters["source"]
    title = context.text("title") if context.has_text("title") else context.item.id
    if source:
        sentences = card.words(f"figures/{source}", "lecture.narration").split("\n")
    else:
        caption = context.text("caption") if context.has_text("caption") else title
        sentences = re.split(r"(?<=[.?!…]) +(?=[A-ZÀ-Ý])", caption)
    named = cast(list[str], card.item.parameters["steps"])
    shown = views([[step.key for step in sheet.steps()] for sheet in sheets], len(sentences), named)
    boxes = list(map(inked, sheets))
    aspects = [float((box[2] - box[0]) / (box[3] - box[1])) for box in boxes]
    column = bool(source) and has_column([aspects[view.page] for view in shown])
    for index, view in enumerate(shown):
        left, _, right, _ = figure_box(aspects[view.page], column)
        pixels = round((right - left) / (FRAME[3] - FRAME[1]) * rows)
        write(sheets[view.page], view, boxes[view.page], pixels, folder / f"{index}.png")
    return {
        "title": title,
        "caption": [] if source else sentences,
        "column": column,
        "pictures": [str(folder / f"{index}.png") for index in range(len(shown))],
        "aspects": [aspects[view.page] for view in shown],
        "cues": [view.sentence for view in shown],
    }
