"""A figure in one format, and its labels."""

from typing import Any

from apsides.build.job import Work
from apsides.studio.work.texts import noting
from figures.kit import compose, project
from figures.kit.composing import label_texts


def figure(work: Work, suffix: str, projected: bool) -> dict[str, str]:
    """Of a figure that takes several slides, the first."""
    context = work.context
    assert context.item is not None
    sheet = project(context.item, context)[0] if projected else compose(context.item, context)
    if context.fact("student"):
        sheet.write_task()
    sheet.save(work.path(f"figure.{suffix}"))
    return {"background": context.colour("background")}


def labels(work: Work) -> dict[str, Any]:
    context = work.context
    assert context.item is not None
    texts = noting(context)
    return {"labels": label_texts(context.item, context), "texts": texts, "bound": context.bound, "beats": []}
