"""The pictures of a figure's card: its slides, built up and lit as the sentences go."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from PIL import Image

from course.context import Context
from course.outline import Item
from figures.kit import Sheet, project
from figures.kit.labels import NORMAL
from figures.kit.layers import Step
from figures.kit.projection import LABEL, SLIDE

ALL = "*"  # in place of a step: all that is there
_SHRUNK = 0.88  # down to this share of their size, labels are better left where the slide has them
_MARGIN = 5.0  # pt of the slide
_BAND = (884.0, 410.0)  # pt of a slide that lie within the margins, between a heading and the subtitles


class View(NamedTuple):
    sentence: int  # from 1; the one after the last has the finished picture
    page: int
    shown: frozenset[str]
    lit: frozenset[str]


def views(pages: Sequence[Sequence[str]], sentences: int, named: Sequence[str] = ()) -> list[View]:
    """`pages` has the steps of each slide, and `named` those of each sentence, joined by "+".

    Names that do not fit the figure are dropped, and its steps are then spread over the sentences.
    """
    steps = [(page, key) for page, keys in enumerate(pages) for key in keys]
    plan = _as_named(pages, named) if len(named) == sentences else None
    plan = plan or [(1 + at * sentences // len(steps), page, {key}) for at, (page, key) in enumerate(steps)]
    found: list[View] = []
    seen: list[frozenset[str]] = [frozenset()] * len(pages)
    for at, (sentence, page, keys) in enumerate(plan):
        last = all(other != page for _, other, _ in plan[at + 1 :])
        shown = frozenset(pages[page]) if last else seen[page] | {pages[page][0]} | keys - {ALL}
        plain = ALL in keys or set(pages[page]) <= {"given", "answer"}  # these are no subjects to point at
        found.append(View(sentence, page, shown, shown if plain else frozenset(keys | shown - seen[page])))
        seen[page] = shown
    if found and found[-1].lit != found[-1].shown:
        found.append(found[-1]._replace(sentence=sentences + 1, lit=found[-1].shown))
    return found or [View(1, 0, frozenset(), frozenset())]


def _as_named(pages: Sequence[Sequence[str]], named: Sequence[str]) -> list[tuple[int, int, set[str]]] | None:
    """A step that several slides have is sought from the present one on; "2:KEY" is on the second."""
    plan, page = [], 0
    for sentence, word in enumerate(named, 1):
        number, _, names = word.rpartition(":")
        keys, start = set(names.split("+")), int(number or page + 1) - 1
        order = sorted(range(len(pages)), key=lambda each: (each - start) % len(pages))
        if (page := next((each for each in order if pages[each] and keys <= {*pages[each], ALL}), -1)) < 0:
            return None
        plan.append((sentence, page, keys))
    return plan


def slides(item: Item, context: Context) -> list[Sheet]:
    """The projected figure, laid out afresh for the card where that gives larger labels and crowds none."""
    usual = project(item, context)
    if all(_zoom(sheet) >= LABEL / NORMAL * _SHRUNK for sheet in usual):
        return usual
    return [
        low if _zoom(low) > _zoom(sheet) and len(low.faults()) <= len(sheet.faults()) else sheet
        for sheet, low in zip(usual, project(item, context, _BAND), strict=True)
    ]


def _zoom(sheet: Sheet) -> float:
    box = inked(sheet)
    return sheet.page.zoom * float(min(np.divide(_BAND, box[2:] - box[:2])))


def inked(sheet: Sheet) -> np.ndarray:
    """The box of all that a slide shows, in its points from the top left."""
    page = sheet.page
    places = [np.asarray(piece.artist.get_path().vertices) for piece in page.pieces]
    cloud = (np.concatenate(places) - page.view[:2]) * page.zoom if places else np.array([(0, 0), SLIDE])
    cloud = (cloud[np.isfinite(cloud).all(axis=1)] * (1, -1) + (0, SLIDE[1])).clip(0, SLIDE)
    return np.array([cloud.min(axis=0) - _MARGIN, cloud.max(axis=0) + _MARGIN]).clip(0, SLIDE).ravel()


def write(sheet: Sheet, view: View, box: np.ndarray, pixels: int, path: Path) -> None:
    """That box of the slide, so many pixels wide."""
    steps, scale = sheet.steps(), pixels / (box[2] - box[0])
    lit = Step("", "", "", [artist for step in steps if step.key in view.lit for artist in step.artists])
    sheet.page.save(
        path, [step for step in steps if step.key in view.shown], lit, math.ceil(scale * SLIDE[0])
    )
    left, top, _, bottom = (box * scale).astype(int)
    with Image.open(path) as slide:
        part = slide.crop((left, top, min(left + pixels, slide.width), min(bottom, slide.height)))
    part.save(path, compress_level=0)
