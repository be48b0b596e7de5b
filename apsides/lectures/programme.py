"""The running order of a chapter's lecture."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from apsides.lectures.passages import bridge_name
from apsides.lectures.story import bridge
from course.context import Context
from course.order import followed, source, teaching_order
from course.outline import CHAPTERS, Chapter, Item
from course.settings import Settings
from course.topics import (
    FIGURES_AROUND,
    KEY_FIGURES,
    LAWS,
    LAWS_FIGURE,
    NUMBERS,
    OPEN_ORBITS,
    RESULTS,
    Numbers,
    Result,
    texts_of,
)


@dataclass(frozen=True)
class Card:
    """A part of a lecture that is no clip. Its id has a dot, which no clip's may have."""

    item: Item
    beats: tuple[str, ...]
    figure: Item | None = None


def programme(settings: Settings, chapter: Chapter) -> list[Item | Card]:
    """A title card, the body, a summary; and last the card of the bridges, whose beats go between these."""
    body = _body(chapter)
    results = _results(chapter, body)
    ending = [_table(f"{chapter.id}.summary", "summary", results)] if results else []
    return [_title(settings, chapter), *body, *ending, _bridges(settings, chapter, body)]


def _body(chapter: Chapter) -> list[Item | Card]:
    """The clips, the proofs and the key figures, with worked numbers after their clip."""
    numbers = [name for name, each in NUMBERS.items() if _belongs(each, chapter)]
    shown, parts = _figures(chapter), list[Item | Card]()
    items = [each for each in teaching_order(chapter) if each.kind == "clip" or each in shown]
    for count, item in enumerate(items, 1):
        parts.append(item if item.kind == "clip" else _figure(item))
        if item.kind == "figure" and item.id == source(item) == LAWS_FIGURE:
            parts.append(_table("kepler.laws", "laws", LAWS))
        over = [name for name in numbers if _is_over(NUMBERS[name].clip, items[:count], items[count:])]
        parts += map(_numbers, over)
        numbers = [name for name in numbers if name not in over]
    return [*parts, *map(_numbers, numbers)]


def summary(settings: Settings, chapter: Chapter) -> list[dict[str, str]]:
    """The results that a chapter's lecture sums up: the name, the formula and the table of words of each."""
    results = _results(chapter, _body(chapter)).items()
    return [{"name": name, "formula": each.formula, "table": texts_of(each)} for name, each in results]


def _results(chapter: Chapter, body: Sequence[Item | Card]) -> dict[str, Result]:
    """Each in its turn: that of its clip, or of its first figure if this came later."""
    shown = [each.figure if isinstance(each, Card) else each for each in body]
    ranks = {(each.kind, source(each)): rank for rank, each in reversed(list(enumerate(shown))) if each}

    def turn(name: str) -> int:
        clip, figures, _ = RESULTS[name]
        return max(ranks.get(("clip", clip), -1), ranks.get(("figure", figures.split()[0]), -1))

    return {name: RESULTS[name] for name in sorted(RESULTS, key=turn) if _belongs(RESULTS[name], chapter)}


def _table(name: str, words: str, results: Mapping[str, Result]) -> Card:
    parameters = {
        "words": words,
        "results": list(results),
        "formulas": [each.formula for each in results.values()],
        "tables": list(map(texts_of, results.values())),
    }
    return Card(Item("clip", name, "scenes.cards.summary", "summary", parameters), tuple(results))


def _bridges(settings: Settings, chapter: Chapter, body: Sequence[Item | Card]) -> Card:
    context, at = Context(None, settings.choices(None)), _number(settings, chapter)
    earlier = {
        _name(part): number
        for number, each in enumerate(settings.chapters[: at - 1], 1)
        for part in _body(each)
    }
    beats: list[tuple[str, str, str, str]] = []
    for index, part in enumerate(body):
        item = part.item if isinstance(part, Card) else part
        kind = item.source if isinstance(part, Card) else "proof" if part.is_proof else "clip"
        if kind != "summary":
            title = _heading(settings, part)
            ours = bridge(context, _name(part), list(map(_name, body[:index])), earlier)
            words = ours or context.words("cards", f"bridge.{kind}", title=title)
            beats.append((bridge_name(item.id), context.words("cards", f"tag.{kind}"), title, words))
    names, tags, titles, sentences = zip(*beats, ("closing", *_closing(settings, chapter)), strict=True)
    lists = {"beats": names, "tags": tags, "titles": titles, "sentences": sentences}
    parameters = {key: list(each) for key, each in lists.items()}
    heading = _chapter_title(context, chapter)
    return Card(_item(chapter.id, "bridges", chapter=heading, bound=_is_bound(chapter), **parameters), names)


def _closing(settings: Settings, chapter: Chapter) -> tuple[str, str, str]:
    """A tag, a title and the words. Our last word on a chapter needs all its clips."""
    context, number = Context(None, settings.choices(None)), _number(settings, chapter)
    words = partial(context.words, "cards")
    whole = [each.id for each in CHAPTERS if set(_clips(each.clips)) == set(_clips(chapter.clips))]
    last = context.words("bridges", f"closing.{whole[0]}") if whole else words("closing.any")
    if number == len(settings.chapters):
        return words("closing.end"), words("closing.thanks"), f"{last}\n{words('closing.farewell')}"
    coming = settings.chapters[number]
    title, asked = _chapter_title(context, coming), _questions(settings, coming)[:1]
    lead = [words("closing.next", title=title), *(each for each in asked if each.endswith("?"))]
    return words("closing.tag", number=number + 1), title, "\n".join([last, *lead])


def _name(part: Item | Card) -> str:
    """Its name in the texts of the bridges, which know no variant and no file of a teacher's."""
    subject = (part.figure or part.item) if isinstance(part, Card) else part
    own = subject.module.startswith("scenes.cards.") or (
        subject.id == source(subject) and "line" not in subject.proof
    )
    return (part.item if isinstance(part, Card) else part).id.replace(".", "-") if own else ""


def _heading(settings: Settings, part: Item | Card) -> str:
    subject = (part.figure or part.item) if isinstance(part, Card) else part
    context = Context(subject, settings.choices(subject))
    if isinstance(part, Card) and not part.figure:
        table, topic = (str(subject.parameters[key]) for key in ("table", "topic"))
        return context.words(table, f"lecture.numbers.{topic}.title")
    return context.text("title") if context.has_text("title") else subject.id


def _number(settings: Settings, chapter: Chapter) -> int:
    return [each.id for each in settings.chapters].index(chapter.id) + 1


def _chapter_title(context: Context, chapter: Chapter) -> str:
    return context.typed(chapter.title or "") or context.words("common", f"chapter.{chapter.id}")


def _clips(items: Sequence[Item]) -> list[str]:
    return [source(each) for each in items if each.kind == "clip" and not each.is_proof]


def _is_bound(chapter: Chapter) -> bool:
    """Whether closed orbits suit its cards."""
    clips = set(_clips(chapter.clips))
    return not clips or not clips <= OPEN_ORBITS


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
    questions = _questions(settings, chapter)
    item = _item(
        chapter.id,
        "title",
        course=context.typed(settings.title) or context.words("common", "course"),
        chapter=_chapter_title(context, chapter),
        number=_number(settings, chapter),
        author=context.typed(settings.author),
        questions=questions,
        proofs=sum(clip.is_proof for clip in chapter.clips),
        bound=_is_bound(chapter),
    )
    return Card(item, ("title", "questions") if questions else ("title",))


def _questions(settings: Settings, chapter: Chapter) -> list[str]:
    return list(dict.fromkeys(_question(settings, clip) for clip in chapter.clips if not clip.is_proof))


def _question(settings: Settings, clip: Item) -> str:
    context, table = Context(clip, settings.choices(clip)), f"clips/{source(clip)}"
    if context.fact(f"text:{table}:lecture.question"):
        return context.words(table, "lecture.question")
    return _heading(settings, clip)


def _figure(figure: Item) -> Card:
    """Our commentary is for a figure under its own id. A variant is read its caption."""
    commented = figure.id == source(figure) and figure.id in KEY_FIGURES
    steps = KEY_FIGURES[figure.id].split() if commented else []
    item = _item(figure.id, "figure", source=figure.id if commented else "", steps=steps)
    return Card(item, ("figure",), figure)


def _numbers(name: str) -> Card:
    values, table = NUMBERS[name].values, texts_of(NUMBERS[name])
    item = _item(name, "numbers", topic=name, table=table, values=list(values), units=list(values.values()))
    return Card(item, tuple(values))
