"""The course as the page shows it. A `title` is HTML, in which all that a teacher typed is escaped."""

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from apsides.build.entries import chapter_title
from apsides.clips.beat_names import beat_names, told_beats
from apsides.lectures.programme import Card, programme
from apsides.slides.look import dotted
from apsides.speech import voice_files
from apsides.studio import arranging, takes, wording
from apsides.studio.course_file import Version
from apsides.studio.editing import leaves, value_at
from course.context import Choices, Context, Lang
from course.messages import current_language, tr
from course.notation import SPELLINGS
from course.order import followed
from course.outline import Chapter, Item
from course.settings import Settings
from course.settings.table import folded

View = dict[str, Any]
_ABOUT = ("title", "caption", "alt")


def page_context() -> Context:
    """For the words of the page, whose language is the browser's."""
    lang: Lang = "fr" if current_language() == "fr" else "en"
    return Context(None, Choices(lang=lang))


def course(version: Version) -> View:
    settings = version.settings
    context = Context(None, settings.choices())
    taught = {chapter.id: chapter for chapter in settings.chapters}
    chapters = [_chapter(version, taught.get(name), name, context) for name in arranging.chapter_ids(version)]
    homes = {
        (item.kind, item.id): each for each in settings.chapters for item in (*each.figures, *each.clips)
    }
    items = [item for kind in arranging.KINDS for item in settings.items(kind).values()]
    usual = context.words("common", "course")
    return {
        "revision": version.revision,
        "error": version.error,
        "lang": settings.lang,
        "title": _html(context, context.typed(settings.title) or usual),
        "usualTitle": context.plain(usual),
        "values": {_key(path): as_json(value) for path, value in leaves(version.values)},
        "chapters": chapters,
        "items": {
            f"{item.kind}/{item.id}": _item(version, item, homes.get((item.kind, item.id))) for item in items
        },
        "warnings": settings.warnings(),
        "symbols": {name: _symbol(context, spelling) for name, spelling in SPELLINGS.items()},
        "takes": _takes(settings),
        "voiceAbsent": bool(voice_files.absent(settings.lang)),
    }


def as_json(value: object) -> Any:
    """TOML also has dates and nan."""
    return json.loads(json.dumps(value, default=str), parse_constant=str)


def _key(path: tuple[str, ...]) -> str:
    """The key of a label is case-sensitive: M and m are two."""
    at = [*map(folded, path), "labels"].index("labels") + 1
    return "/".join([*map(folded, path[:at]), *path[at:]]).replace(".", "/")


def _html(context: Context, markup: str) -> str:
    return dotted(context.html(markup))


def _symbol(context: Context, spelling: str) -> View:
    symbol = context.notation.symbol(spelling)
    plain = "_".join(filter(None, [symbol.base, symbol.sub])) if symbol else ""
    return {"html": _html(context, f"${spelling}$"), "plain": plain}


def _text(context: Context, key: str, otherwise: str = "") -> str:
    return context.text(key) if context.has_text(key) else otherwise


def _item(version: Version, item: Item, chapter: Chapter | None) -> View:
    context = Context(item, version.settings.choices(item))
    title, table = _text(context, "title", item.id), arranging.home(version, item)
    plain = context.plain(title)
    about = [re.sub(r"\$.*?\$|\{\w+\}", " ", _text(context, key)) for key in _ABOUT]
    after = followed(item, chapter) if chapter and item.is_proof else None
    return {
        "kind": item.kind,
        "id": item.id,
        "title": _html(context, title),
        "plain": plain,
        "search": " ".join([item.id, plain, *about]),
        "chapter": chapter.id if chapter else "",
        "table": table,
        "changed": bool(value_at(version.values, table)),
        "added": arranging.is_added(version, item),
        "proof": item.is_proof,
        "follows": arranging.follows(version, item),
        "after": f"{after.kind}/{after.id}" if after else "",
    }


def _chapter(version: Version, chapter: Chapter | None, name: str, context: Context) -> View:
    typed = str(value_at(version.values, ("chapters", name, "title")) or "")
    ours = context.fact(f"text:common:chapter.{name}")
    shown = chapter or Chapter(name, (), (), typed or (None if ours else name))
    title = chapter_title(shown, context)
    return {
        "id": name,
        "title": dotted(title.html),
        "plain": title.plain,
        "taught": bool(chapter),
        "figures": [item.id for item in shown.figures],
        "clips": [item.id for item in shown.clips],
        "parts": [_part(version.settings, part) for part in programme(version.settings, chapter)]
        if chapter
        else [],
    }


def _part(settings: Settings, part: Item | Card) -> View:
    """A part of a lecture, which can be recorded."""
    item = part.figure if isinstance(part, Card) else part
    context = Context(item, settings.choices(item))
    title = context.plain(_text(context, "title", item.id)) if item else ""
    if isinstance(part, Item):
        return {"kind": "clip", "id": part.id, "title": title, "beats": len(told_beats(part))}
    page = page_context()
    kind = page.plain(page.fact(f"text:studio:card.{part.item.source}") or part.item.source)
    return {
        "kind": "card",
        "id": part.item.id,
        "title": " · ".join(filter(None, [kind, title])),
        "beats": len(part.beats),
    }


def _takes(settings: Settings) -> View:
    if not (recorded := {folded(path.name) for path in takes.folders(settings)}):
        return {}
    beats = {name: beat_names(item) for name, item in settings.items("clip").items() if name in recorded}
    parts = [part for chapter in settings.chapters for part in programme(settings, chapter)]
    beats |= {
        part.item.id: list(part.beats)
        for part in parts
        if isinstance(part, Card) and part.item.id in recorded
    }
    return {name: takes.listing(settings, name, names) for name, names in beats.items()}


def parameters(fields: Mapping[str, View]) -> View:
    page = page_context()

    def named(choice: object) -> str:
        found = page.fact(f"text:common:{choice}") or page.fact(f"text:studio:choice.{choice}")
        return page.plain(found) if found else str(choice)

    return {
        name: field
        | {"description": tr(field.get("description", "")), "unit": tr(field.get("unit", ""))}
        | ({"choices": [[each, named(each)] for each in field["enum"]]} if "enum" in field else {})
        for name, field in fields.items()
    }


def exercises(settings: Settings, found: list[View]) -> list[View]:
    context = Context(None, settings.choices())

    def typeset(part: View, *keys: str) -> View:
        return part | {key: _html(context, part[key]) for key in keys}

    return [
        typeset(each, "title")
        | {"data": [typeset(datum, "symbol") for datum in each["data"]]}
        | {"rows": [typeset(row, *row) for row in each["rows"]]}
        for each in found
    ]


def script(settings: Settings, item: Item, found: View) -> View:
    """The beats with their sentences, and each text as we word it."""
    choices = settings.choices(item)
    context, ours = Context(item, choices), Context(item, replace(choices, texts={}))
    context.bound |= (bound := found["bound"])
    beats = [
        beat
        | {"heading": context.plain(_text(context, f"heading.{beat['name']}"))}
        | {"lines": [{"start": a, "end": b, "html": _html(context, text)} for a, b, text in beat["lines"]]}
        for beat in found["beats"]
    ]
    labels, texts = found.get("labels", {}), list[View]()
    shown = labels or [key for key in found["texts"] if key not in _ABOUT]
    others = [f"narration.{beat['name']}" for beat in beats] if beats else ["task"]
    for key in dict.fromkeys([*shown, *_ABOUT, *others]):
        if key in labels and key not in found["texts"]:
            markup = labels[key]
        else:  # an item of the teacher's has no words but theirs
            own = {
                name: value for name, value in found["texts"].get(key, {}).items() if value != bound.get(name)
            }
            markup = ours.text(key, **own) if ours.has_text(key) else ""
        texts.append(
            {
                "key": key,
                "plain": ours.plain(wording.filled(markup, bound)) or key,
                "typable": wording.typable(ours, markup, bound),
                "arrows": "vec(" in markup and not wording.is_vector(markup),
                "typed": choices.texts.get(key),
            }
        )
    gaps = wording.gaps(" ".join([*(each["typable"] for each in texts), *choices.texts.values()]), bound)
    return {
        "beats": beats,
        "poster": found.get("poster", ""),
        "texts": texts,
        "gaps": {name: _html(context, markup) for name, markup in gaps.items()},
        "caption": _html(context, _text(context, "caption")),
    }
