"""The running order of a chapter's lecture."""

from dataclasses import dataclass

from course.context import Context
from course.outline import CHAPTERS, Chapter, Item
from course.settings import Settings
from course.topics import KEY_FIGURES, NUMBERS, RESULTS, Numbers, Result, texts_of


@dataclass(frozen=True)
class Card:
    """A part of a lecture that is no clip. Its id has a dot, which no clip's may have."""

    item: Item
    beats: tuple[str, ...]
    figure: Item | None = None


def programme(settings: Settings, chapter: Chapter) -> list[Item | Card]:
    """A title card, each clip between its key figures and its numbers, the other figures, and a summary."""
    figures = _figures(chapter)
    numbers = [name for name, each in NUMBERS.items() if _belongs(each, chapter)]
    parts: list[Item | Card] = [_title(settings, chapter)]
    for index, clip in enumerate(chapter.clips):
        leading = [each for each in figures if KEY_FIGURES.get(_source(each)) == _source(clip) != ""]
        figures = [each for each in figures if each not in leading]
        parts += [*map(_figure, leading), clip]
        if all(_source(later) != _source(clip) for later in chapter.clips[index + 1 :]):
            following = [each for each in figures if _illustrates(each, clip)]
            figures = [each for each in figures if each not in following]
            parts += map(_figure, following)
            parts += [_numbers(name) for name in numbers if NUMBERS[name].clip == _source(clip)]
    parts += map(_figure, figures)
    parts += [card for card in map(_numbers, numbers) if card not in parts]
    if results := [name for name, each in RESULTS.items() if _belongs(each, chapter)]:
        taught = [_source(clip) for clip in chapter.clips]
        results.sort(
            key=lambda name: taught.index(RESULTS[name].clip) if RESULTS[name].clip in taught else -1
        )
        formulas = [RESULTS[name].formula for name in results]
        tables = [texts_of(RESULTS[name]) for name in results]
        summary = _item(chapter.id, "summary", results=results, formulas=formulas, tables=tables)
        parts.append(Card(summary, tuple(results)))
    return parts


def _source(item: Item) -> str:
    """The id of ours that an item stands for. A teacher's own file stands for none, whatever its name."""
    return "" if item.module.endswith(".py") else item.source


def _belongs(topic: Numbers | Result, chapter: Chapter) -> bool:
    """It goes with its clip. Its figures bring it where it has no clip, or where the teacher put them."""
    if topic.clip and topic.clip in map(_source, chapter.clips):
        return True
    figures = _brought(chapter) if topic.clip and chapter.clips else chapter.figures
    return any(_source(figure) in topic.figures.split() for figure in figures)


def _brought(chapter: Chapter) -> list[Item]:
    """The figures that our outline does not have in this chapter."""
    usual = [figure.id for each in CHAPTERS if each.id == chapter.id for figure in each.figures]
    return [each for each in chapter.figures if _source(each) not in usual]


def _figures(chapter: Chapter) -> list[Item]:
    """The key figures and those that the teacher brought in; all of them, in a chapter with no clip."""
    if not chapter.clips:
        return list(chapter.figures)
    return [each for each in chapter.figures if each.id in KEY_FIGURES or each in _brought(chapter)]


def _illustrates(figure: Item, clip: Item) -> bool:
    """Whether a figure that is no key figure shows a result of this clip."""
    return _source(figure) not in KEY_FIGURES and any(
        each.clip == _source(clip) != "" and _source(figure) in each.figures.split()
        for each in RESULTS.values()
    )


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
    context, table = Context(clip, settings.choices(clip)), f"clips/{_source(clip)}"
    if context.fact(f"text:{table}:lecture.question"):
        return context.words(table, "lecture.question")
    return context.text("title") if context.has_text("title") else clip.id


def _figure(figure: Item) -> Card:
    """Our commentary is for a figure under its own id. A variant is read its caption."""
    commented = figure.id == _source(figure) and figure.id in KEY_FIGURES
    return Card(_item(figure.id, "figure", source=figure.id if commented else ""), ("figure",), figure)


def _numbers(name: str) -> Card:
    values, table = NUMBERS[name].values, texts_of(NUMBERS[name])
    item = _item(name, "numbers", topic=name, table=table, values=list(values), units=list(values.values()))
    return Card(item, tuple(values))
