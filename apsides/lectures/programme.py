"""The running order of a chapter's lecture."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import cast

from course.context import Context
from course.order import followed, source, teaching_order
from course.outline import CHAPTERS, Chapter, Item
from course.settings import Settings
from course.topics import FIGURES_AROUND, KEY_FIGURES, NUMBERS, RESULTS, Numbers, Result, texts_of


@dataclass(frozen=True)
class Card:
    """A part of a lecture that is no clip. Its id has a dot, which no clip's may have."""

    item: Item
    beats: tuple[str, ...]
    figure: Item | None = None


def programme(settings: Settings, chapter: Chapter) -> list[Item | Card]:
    """A title card, the clips, proofs and key figures, worked numbers after their clip, and a summary."""
    numbers = [name for name, each in NUMBERS.items() if _belongs(each, chapter)]
    parts: list[Item | Card] = [_title(settings, chapter)]
    shown = _figures(chapter)
    items = [each for each in teaching_order(chapter) if each.kind == "clip" or each in shown]
    for index, item in enumerate(items):
        parts.append(item if item.kind == "clip" else _figure(item))
        over = [
            name for name in numbers if _is_over(NUMBERS[name].clip, items[: index + 1], items[index + 1 :])
        ]
        parts += map(_numbers, over)
        numbers = [name for name in numbers if name not in over]
    parts += map(_numbers, numbers)
    if results := [name for name, each in RESULTS.items() if _belongs(each, chapter)]:
        taught = [source(clip) for clip in chapter.clips]
        results.sort(
            key=lambda name: taught.index(RESULTS[name].clip) if RESULTS[name].clip in taught else -1
        )
        formulas = [RESULTS[name].formula for name in results]
        tables = [texts_of(RESULTS[name]) for name in results]
        summary = _item(chapter.id, "summary", results=results, formulas=formulas, tables=tables)
        parts.append(Card(summary, tuple(results)))
    return parts


def summary(settings: Settings, chapter: Chapter) -> list[dict[str, str]]:
    """The results that a chapter's lecture sums up: the name, the formula and the table of words of each."""
    found: dict[str, dict[str, str]] = {}
    for part in reversed(programme(settings, chapter)):
        if isinstance(part, Card) and part.item.source == "summary" and not found:
            columns = (
                cast(list[str], part.item.parameters[key]) for key in ("results", "formulas", "tables")
            )
            for name, formula, table in zip(*columns, strict=True):
                found[name] = {"name": name, "formula": formula, "table": table}
    return list(found.values())


def _clips(items: Sequence[Item]) -> list[str]:
    return [source(each) for each in items if each.kind == "clip" and not each.is_proof]


def _is_over(clip: str, past: Sequence[Item], coming: Sequence[Item]) -> bool:
    """Whether that clip has been played, with its variants, its proofs and the figures that follow it."""
    if clip not in _clips(past) or clip in _clips(coming):
        return False
    following = FIGURES_AROUND[clip][1].split()
    return not any(
        each.is_proof or (each.kind == "figure" and source(each) in following) for each in coming[:1]
    )


def _belongs(topic: Numbers | Result, chapter: Chapter) -> bool:
    """It goes with its clip. Its figures bring it where it has no clip, or where the teacher put them."""
    if topic.clip and topic.clip in _clips(chapter.clips):
        return True
    figures = _brought(chapter) if topic.clip and _clips(chapter.clips) else chapter.figures
    return any(source(figure) in topic.figures.split() for figure in figures)


def _brought(chapter: Chapter) -> list[Item]:
    """The figures that our outline does not have in this chapter."""
    usual = [figure.id for each in CHAPTERS if each.id == chapter.id for figure in each.figures]
    return [each for each in chapter.figures if source(each) not in usual]


def _figures(chapter: Chapter) -> list[Item]:
    """The key figures, those of proofs and those that the teacher brought in; all, where there is no clip."""
    if not _clips(chapter.clips):
        return list(chapter.figures)
    needed = [*_brought(chapter), *(followed(each, chapter) for each in chapter.clips if each.is_proof)]
    return [each for each in chapter.figures if each.id in KEY_FIGURES or each in needed]


def _item(name: str, kind: str, **parameters: object) -> Item:
    return Item("clip", f"{name}.{kind}", f"scenes.cards.{kind}", kind, parameters)


def _title(settings: Settings, chapter: Chapter) -> Card:
    context = Context(None, settings.choices(None))
    questions = list(dict.fromkeys(_question(settings, clip) for clip in chapter.clips if not clip.is_proof))
    order = [each.id for each in settings.chapters]
    item = _item(
        chapter.id,
        "title",
        course=context.typed(settings.title) or context.words("common", "course"),
        chapter=context.typed(chapter.title or "") or context.words("common", f"chapter.{chapter.id}"),
        number=order.index(chapter.id) + 1,
        author=context.typed(settings.author),
        questions=questions,
    )
    return Card(item, ("title", "questions") if questions else ("title",))


def _question(settings: Settings, clip: Item) -> str:
    context, table = Context(clip, settings.choices(clip)), f"clips/{source(clip)}"
    if context.fact(f"text:{table}:lecture.question"):
        return context.words(table, "lecture.question")
    return context.text("title") if context.has_text("title") else clip.id


def _figure(figure: Item) -> Card:
    """Our commentary is for a figure under its own id. A variant is read its caption."""
    commented = figure.id == source(figure) and figure.id in KEY_FIGURES
    return Card(_item(figure.id, "figure", source=figure.id if commented else ""), ("figure",), figure)


def _numbers(name: str) -> Card:
    values, table = NUMBERS[name].values, texts_of(NUMBERS[name])
    item = _item(name, "numbers", topic=name, table=table, values=list(values), units=list(values.values()))
    return Card(item, tuple(values))
