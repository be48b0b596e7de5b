"""The labels of a figure, which are known once it is drawn."""

from dataclasses import replace

from course.context import Context
from course.outline import FIGURES, Item
from course.settings import Settings
from figures.kit.composing import label_texts


def labels(settings: Settings, item: Item) -> dict[str, str]:
    """The key of each label under `[figures.ID.labels]`, and its present text: "" if it is hidden."""
    context = Context(item, settings.choices(item))
    return {key: context.plain(markup) for key, markup in label_texts(item, context).items()}


def vet(settings: Settings, item: Item) -> None:
    """Refuses a label that the figure has neither as it is set nor by default."""
    plain = Context(item, replace(settings.choices(item), texts={}))
    usual = label_texts(FIGURES.get(item.source, item), plain)
    settings.check_labels(item, [*(labels(settings, item) | usual)])
