"""Draws a figure."""

from typing import Any

from apsides.build.job import Work
from figures.kit import compose


def draw(work: Work, name: str) -> dict[str, Any]:
    assert work.context.item is not None
    sheet = compose(work.context.item, work.context)
    for suffix in ("pdf", "svg", "png"):
        sheet.save(work.path(f"figures/{name}.{suffix}"))
    return {"size": [float(side) for side in sheet.size], "bound": work.context.bound}
