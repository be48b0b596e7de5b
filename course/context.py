"""What a picture may know of the teacher's choices, and a record of what it asked.

Every choice and every text is read through `Context.fact`. The build keeps `Context.used` beside the
output, which stays fresh for as long as those facts keep their values. Each formula that is shown
is kept among them too, as a fact that always holds.
"""

import re
import tomllib
from collections.abc import Collection, Iterable, Mapping
from dataclasses import astuple, dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any, Literal, get_args

from course.errors import InputError, kind_word, nearest
from course.messages import tr
from course.notation import DEFINITION, SPELLINGS, Notation, Symbol
from course.outline import Item
from course.themes import ROLES, ThemeName
from course.typesetting.markup import escape, french_spacing
from course.typesetting.to_html import Html
from course.typesetting.to_latex import Latex
from course.typesetting.to_plain import Plain

Lang = Literal["fr", "en"]
TEXTS = Path(__file__).parent / "texts"


@dataclass(frozen=True)
class Choices:
    """The teacher's choices as they apply to one item."""

    lang: Lang = "fr"
    theme: ThemeName = "light"
    student: bool = False
    width: float | None = None  # of a figure, in cm
    colours: Mapping[str, str] = field(default_factory=dict)  # role -> "#RRGGBB"
    notation: Mapping[str, Symbol] = field(default_factory=dict)  # name in SPELLINGS -> symbol
    data: Mapping[str, float] = field(default_factory=dict)  # "exercise.datum" -> SI value
    texts: Mapping[str, str] = field(default_factory=dict)  # "caption", "narration.BEAT", … -> as typed
    recordings: Mapping[str, float] = field(default_factory=dict)  # beat -> seconds


class Context:
    """Language, theme, notation, texts and data for one item, or for the course when `item` is None."""

    def __init__(self, item: Item | None = None, choices: Choices | None = None) -> None:
        self.item = item
        self._choices = choices or Choices()
        self.used: dict[str, Any] = {}
        self.bound: dict[str, str] = {}
        self.notation = Notation(self.lang, self._symbol, self._note)
        self.plain, self.html, self.latex = Plain(self.notation), Html(self.notation), Latex(self.notation)

    def fact(self, key: str) -> Any:
        """The present value of a fact such as "colour:force", as JSON data. The reading is recorded."""
        if key not in self.used:
            self.used[key] = self._evaluate(*key.split(":", 2 if key.startswith("text:") else 1))
        return self.used[key]

    def _evaluate(self, kind: str, name: str = "", key: str = "") -> Any:
        choices = self._choices
        match kind:
            case "lang" | "student" | "width":
                return getattr(choices, kind)
            case "print":
                return choices.theme == "print"
            case "dark":
                return choices.theme == "dark"
            case "colour":
                return choices.colours.get(name) or getattr(ROLES[name], choices.theme)
            case "symbol":
                return list(astuple(choices.notation[name])) if name in choices.notation else None
            case "datum":
                return choices.data.get(name)
            case "recording":
                return choices.recordings.get(name)
            case "shows":
                return True
            case "typed":
                return choices.texts.get(name)
            case "text":
                own = self.item and name == f"clips/{self.item.source}" and self.item.proof.get(choices.lang)
                return (own or _table(name, choices.lang)).get(key)
            case "proof":
                assert self.item is not None
                data = self.item.proof if "line" in self.item.proof else _file(f"clips/{self.item.source}")
                return {key: value for key, value in data.items() if key not in get_args(Lang)}
        raise KeyError(kind)

    @property
    def lang(self) -> Lang:
        lang: Lang = self.fact("lang")
        return lang

    def colour(self, role: str) -> str:
        """The "#RRGGBB" of a role. A colour that is already in that form passes through."""
        if role.startswith("#"):
            return role
        if role not in ROLES:
            raise InputError(
                tr('There is no colour role "{role}".{guess}', role=role, guess=nearest(role, ROLES))
            )
        return str(self.fact(f"colour:{role}"))

    def datum(self, name: str, default: float) -> float:
        chosen = self.fact(f"datum:{name}")
        return default if chosen is None else float(chosen)

    def _symbol(self, name: str) -> Symbol | None:
        fields = self.fact(f"symbol:{name}")
        return Symbol(*fields) if fields else None

    def _note(self, formula: str) -> None:
        # A running number would make a new fact of every frame.
        self.fact("shows:" + re.sub(r"(?<!\w)\d[\d.]+", "0", formula))
        if self.notation.needs_definition(formula):
            self.bound["definition"] = DEFINITION

    def shown(self) -> list[str]:
        """The formulas of the item's title, caption and alt text, and all those written so far."""
        for key in filter(self.has_text, ("title", "caption", "alt")):
            self.plain(self.text(key))
        return shown_in(self.used)

    def bind(self, **values: object) -> None:
        """Give values to the `{name}` gaps of this item's texts, its caption and narration included."""
        self.bound |= {name: _written(value) for name, value in values.items()}

    def has_text(self, key: str) -> bool:
        return self.fact(f"typed:{key}") is not None or self._ours(key) is not None

    def text(self, key: str, **values: object) -> str:
        """The markup of one of this item's texts, or of a word common to all items."""
        return " ".join(self.lines(key, **values))

    def lines(self, key: str, **values: object) -> list[str]:
        """A text as its sentences, for narration."""
        if (typed := self.fact(f"typed:{key}")) is not None:
            sentences = (
                re.split(r"(?<=[.?!…])\s+", typed.strip()) if key.startswith("narration.") else [typed]
            )
            return [self.typed(sentence) for sentence in sentences if sentence]
        ours = self._ours(key)
        if ours is None:
            owner = (
                tr('{kind} "{id}"', kind=kind_word(self.item.kind), id=self.item.id)
                if self.item
                else tr("course")
            )
            raise InputError(
                tr(
                    'The {owner} has no text "{key}" in "{lang}". Add it to its texts.',
                    owner=owner,
                    key=key,
                    lang=self.lang,
                )
            )
        lines = [ours] if isinstance(ours, str) else ours
        if key == "caption" and "definition" in self.bound and DEFINITION not in "".join(lines):
            lines = [*lines, self.fact("text:common:definition")]
        return [self._filled(line, values) for line in lines]

    def words(self, table: str, key: str, **values: object) -> str:
        """The markup of a text in `course/texts/TABLE.toml`."""
        text = self.fact(f"text:{table}:{key}")
        if text is None:
            raise KeyError(f'no text "{key}" in {table}.toml for "{self.lang}"')
        return self._filled(text if isinstance(text, str) else "\n".join(text), values)

    def keys(self, table: str) -> Collection[str]:
        """Those of `course/texts/TABLE.toml`. This reading is not recorded, so it is not for pictures."""
        return _table(table, self.lang).keys()

    def typed(self, text: str) -> str:
        """Markup for a teacher's text: all as typed, but for `{name}` of a symbol or a bound value."""
        known = self.bound | SPELLINGS
        return re.sub(
            r"\{(\w+)\}", lambda gap: f"${known[gap[1]]}$" if gap[1] in known else gap[0], escape(text)
        )

    def _ours(self, key: str) -> str | list[str] | None:
        own = self.fact(f"text:{self.item.kind}s/{self.item.source}:{key}") if self.item else None
        text: str | list[str] | None = self.fact(f"text:common:{key}") if own is None else own
        return text

    def _filled(self, text: str, values: Mapping[str, object]) -> str:
        known = self.bound | {name: _written(value) for name, value in values.items()}
        # "{coloured|shaded}" is the second word in the print theme.
        text = re.sub(r"\{([^{}|$]*)\|([^{}|$]*)\}", lambda pair: pair[1 + self.fact("print")], text)
        spaced = french_spacing(text) if self.lang == "fr" else text
        return re.sub(r"\{(\w+)\}", lambda gap: known.get(gap[1], gap[0]), spaced)


def shown_in(facts: Iterable[str]) -> list[str]:
    """The formulas among the facts that a context was asked for."""
    return [key.removeprefix("shows:") for key in facts if key.startswith("shows:")]


def _written(value: object) -> str:
    return f"{value:.4g}" if isinstance(value, float) else str(value)


def _file(name: str) -> dict[str, Any]:
    path = TEXTS / f"{name}.toml"
    return _read(path, path.stat().st_mtime_ns) if path.is_file() else {}


def _table(name: str, lang: str) -> dict[str, Any]:
    words: dict[str, Any] = _file(name).get(lang, {})
    return words


@lru_cache(maxsize=256)
def _read(path: Path, _modified: int) -> dict[str, Any]:
    data = tomllib.loads(path.read_text(encoding="utf-8"))
    return data | {lang: _flat(data.get(lang, {})) for lang in get_args(Lang)}


def _flat(table: dict[str, Any], prefix: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for key, value in table.items():
        flat |= _flat(value, f"{prefix}{key}.") if isinstance(value, dict) else {prefix + key: value}
    return flat
