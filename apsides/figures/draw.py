"""Draws a figure."""

from collections.abc import Sequence
from typing import Any

from apsides.build.job import Work
from figures.kit import Sheet, compose, project

_SUFFIXES = ("pdf", "svg", "png")


def draw(work: Work, name: str, steps: bool = False) -> dict[str, Any]:
    """The figure for paper, or else each of its steps."""
    assert work.context.item is not None
    sheet = compose(work.context.item, work.context)
    if work.context.fact("student"):
        sheet.write_task()
    page = _written(work, sheet, f"figures/{name}", not steps, steps, _SUFFIXES)
    return {"size": [float(side) for side in sheet.size], "bound": work.context.bound, **page}


def draw_projected(
    work: Work, stem: str, whole: bool, steps: bool, suffixes: Sequence[str]
) -> dict[str, Any]:
    assert work.context.item is not None
    pages = [
        _written(work, sheet, f"{stem}-{number}" if number > 1 else stem, whole, steps, suffixes)
        for number, sheet in enumerate(project(work.context.item, work.context), 1)
    ]
    return {"pages": pages, "faults": [fault for page in pages for fault in page["faults"]]}


def _written(
    work: Work, sheet: Sheet, stem: str, whole: bool, steps: bool, suffixes: Sequence[str]
) -> dict[str, Any]:
    listed = [
        {"key": step.key, "name": step.name, "title": step.title, "stem": f"{stem}-step-{number}"}
        for number, step in enumerate(sheet.steps(), 1)
    ]
    for suffix in suffixes:
        if whole:
            sheet.save(work.path(f"{stem}.{suffix}"))
        for number, step in enumerate(listed if steps else [], 1):
            sheet.save(work.path(f"{step['stem']}.{suffix}"), step=number)
    faults = [[fault.kind, fault.label] for fault in (*sheet.faults(), *sheet.crowding())]
    return {"stem": stem, "steps": listed, "faults": faults}
