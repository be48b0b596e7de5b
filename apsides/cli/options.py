"""The options and arguments that commands share."""

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from course.errors import InputError, nearest
from course.labs import LABS, labs_of
from course.messages import later, tr

if TYPE_CHECKING:
    from course.outline import Chapter, Item, Kind
    from course.settings import Settings

__all__ = ["Options", "build_options", "examples", "pick"]

Decorator = Callable[[Callable[..., Any]], Callable[..., Any]]


@dataclass(frozen=True)
class Options:
    out: Path = field(default_factory=lambda: Path("build").absolute())
    config: Path | None = None
    lang: str | None = None
    theme: str | None = None
    quality: str | None = None
    parameters: Mapping[str, str] = field(default_factory=dict)
    jobs: int | None = None
    force: bool = False

    def settings(self) -> "Settings":
        from course.settings import load

        return load(self.config, lang=self.lang, theme=self.theme, quality=self.quality)


def _pairs(_context: click.Context, _option: click.Parameter, texts: tuple[str, ...]) -> dict[str, str]:
    pairs = [text.partition("=") for text in texts]
    for text, (key, _, value) in zip(texts, pairs, strict=True):
        if not (key.strip() and value.strip()):
            raise click.BadParameter(
                tr('"{text}" should be KEY=VALUE, such as eccentricity=0.85.', text=text)
            )
    return {key.strip(): value.strip() for key, _, value in pairs}


def choice(*words: str) -> click.Choice[str]:
    return click.Choice(words, case_sensitive=False)


_OPTIONS: dict[str, tuple[tuple[str, ...], dict[str, Any]]] = {
    "out": (
        ("--out",),
        {
            "type": click.Path(file_okay=False, path_type=Path),
            "default": "build",
            "metavar": "DIR",
            "callback": lambda _context, _option, path: path.expanduser().absolute(),
            "help": later("The folder of the outputs.  [default: build]"),
        },
    ),
    "config": (
        ("--config",),
        {
            "type": click.Path(dir_okay=False, path_type=Path),
            "metavar": "FILE",
            "help": later("The settings.  [default: course.toml, if present]"),
        },
    ),
    "lang": (("--lang",), {"type": choice("fr", "en"), "help": later("The language.  [default: fr]")}),
    "theme": (
        ("--theme",),
        {"type": choice("light", "dark", "print"), "help": later("[default: light figures, dark clips]")},
    ),
    "quality": (
        ("--quality",),
        {
            "type": choice("draft", "hd", "high", "4k30", "4k"),
            "help": later("480p15, 1080p30, 1080p60, 2160p30 or 2160p60.  [default: hd]"),
        },
    ),
    "parameters": (
        ("--set",),
        {
            "multiple": True,
            "metavar": "KEY=VALUE",
            "callback": _pairs,
            "help": later("A parameter, for each item that has it. May be repeated."),
        },
    ),
    "jobs": (
        ("--jobs", "-j"),
        {"type": click.IntRange(1), "metavar": "N", "help": later("Worker processes.  [default: all cores]")},
    ),
    "force": (("--force",), {"is_flag": True, "help": later("Make it again even if it is up to date.")}),
}


def with_options(*names: str, unused: tuple[str, ...] = ()) -> Decorator:
    """Give a command these options, gathered in its `options` argument.

    The `unused` ones are accepted but not shown, so that a script can give every command the same options.
    """

    def decorate(command: Callable[..., Any]) -> Callable[..., Any]:
        @functools.wraps(command)
        def gathering(*arguments: Any, **given: Any) -> Any:
            options = Options(**{name: given.pop(name) for name in (*names, *unused)})
            return command(*arguments, options=options, **given)

        decorated: Callable[..., Any] = gathering
        for name in reversed((*names, *unused)):
            flags, details = _OPTIONS[name]
            decorated = click.option(*flags, name, hidden=name in unused, **details)(decorated)
        return decorated

    return decorate


build_options = with_options(*(each.name for each in fields(Options)))
steps_option = click.option(
    "--steps", is_flag=True, help="Also make each figure step by step, as ID-step-1 and so on."
)
projected_option = click.option(
    "--projected", is_flag=True, help="Also make each figure for a 16:9 slide, with large labels."
)


def examples(*lines: str) -> str:
    """The end of a help page."""
    return "\n".join(["\b", later("Examples:"), *(f"  {line}" for line in lines)])


def ids_argument(*kinds: str) -> Decorator:
    """The argument `ids`, which the shell completes. A kind is "figure", "clip", "lab" or "chapter"."""

    def complete(context: click.Context, _argument: click.Parameter, start: str) -> list[str]:
        try:
            settings = Options(config=context.params.get("config")).settings()
        except InputError:
            return []
        known = {
            "figure": list(settings.items("figure")),
            "clip": list(settings.items("clip")),
            "lab": list(LABS),
            "chapter": [chapter.id for chapter in settings.chapters],
        }
        return sorted({name for kind in kinds for name in known[kind] if name.startswith(start)})

    return click.argument("ids", nargs=-1, metavar="[ID]...", shell_complete=complete)


def pick(
    settings: "Settings", kind: "Kind", ids: Iterable[str], chapters: Sequence[str] = ()
) -> list["Item"]:
    """The items of one kind that the ids and the chapters name; with neither, those of the outline."""
    known = settings.items(kind)
    other: Kind = "clip" if kind == "figure" else "figure"
    for name in ids:
        if name not in known and name in settings.items(other):
            raise InputError(
                tr('"{name}" is a clip, not a figure. Use: apsides clips {name}', name=name)
                if other == "clip"
                else tr('"{name}" is a figure, not a clip. Use: apsides figures {name}', name=name)
            )
    taught = [item for chapter in pick_chapters(settings, chapters) for item in getattr(chapter, f"{kind}s")]
    named = [settings.item(kind, name) for name in ids]
    return [*named, *taught] if chapters else named or taught


def pick_any(settings: "Settings", ids: Iterable[str]) -> list["Item"]:
    """The figures and clips that the ids name. "figure:ID" or "clip:ID" tells apart two of one id."""
    known: dict[str, list[Item]] = {}
    for item in [*settings.items("figure").values(), *settings.items("clip").values()]:
        known.setdefault(item.id, []).append(item)
        known[f"{item.kind}:{item.id}"] = [item]
    items = [
        item
        for name in ids
        for item in _named(name, known, later('There is no figure or clip "{name}".{guess}'))
    ]
    return list({(item.kind, item.id): item for item in items}.values()) or [
        *pick(settings, "figure", ()),
        *pick(settings, "clip", ()),
    ]


def pick_chapters(settings: "Settings", ids: Iterable[str]) -> list["Chapter"]:
    known = {chapter.id: [chapter] for chapter in settings.chapters}
    chapters = {
        chapter.id: chapter
        for name in ids
        for chapter in _named(name, known, later('There is no chapter "{name}".{guess}'))
    }
    return list(chapters.values() or settings.chapters)


def pick_labs(settings: "Settings", ids: Iterable[str], chapters: Sequence[str] = ()) -> list[str]:
    """The labs that the ids and the chapters name; with neither, all."""
    unknown = later('There is no lab "{name}".{guess}')
    named = [each for name in ids for each in _named(name, {lab: [lab] for lab in LABS}, unknown)]
    return [*named, *labs_of(pick_chapters(settings, chapters))] if chapters else named or list(LABS)


def _named(name: str, known: Mapping[str, list[Any]], unknown: str) -> list[Any]:
    word = name.strip().lower()
    if word not in known:
        raise InputError(tr(unknown, name=name, guess=nearest(word, known)))
    return known[word]
