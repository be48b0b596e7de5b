"""The settings as a whole, and what they mean for one item."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from difflib import get_close_matches
from pathlib import Path
from typing import TYPE_CHECKING

from course.context import Choices, Context, Lang
from course.errors import InputError, kind_word, nearest
from course.messages import about, tr
from course.notation import SPELLINGS, Symbol
from course.outline import Chapter, Item, Kind
from course.settings.aliases import read_aliases
from course.settings.chapters import PROOF_CHOICES, read_chapters
from course.settings.colours import read_colours
from course.settings.data import read_data
from course.settings.file_names import on_disk
from course.settings.items import KEYS, ORBITS, THEMES, Catalogue, Entry, read_items
from course.settings.symbols import read_notation, written_alike
from course.settings.syntax import parse
from course.settings.table import Table, choose, folded
from course.settings.text_files import read_text
from course.settings.voice import chosen_voice, read_lexicon
from course.themes import ThemeName

if TYPE_CHECKING:
    from course.settings.logo import Logo

FILE = "course.toml"
LARGEST_FILE = 1_000_000  # bytes
LONGEST_TITLE = 200  # characters
LANGS: tuple[Lang, ...] = ("fr", "en")
QUALITIES = ("draft", "hd", "high", "4k30", "4k")
TOP_KEYS = ("format", "lang", "theme", "quality", "title", "author", "logo", "outline", "voice", "proofs")
GROUPS = (
    "notation",
    "colours",
    "figures",
    "clips",
    "orbits",
    "measurements",
    "chapters",
    "data",
    "aliases",
    "lexicon",
)


@dataclass(frozen=True)
class Settings:
    """What a teacher chose. Texts are as typed, and `title` and `author` are "" when not given."""

    path: Path | None
    folder: Path
    lang: Lang
    quality: str
    title: str
    author: str
    logo: Path | None
    aliases: Mapping[str, str]
    chapters: tuple[Chapter, ...]
    _forced_theme: ThemeName | None
    _theme: ThemeName | None
    _colours: Mapping[ThemeName, Mapping[str, str]]
    _notation: Mapping[str, Symbol]
    _data: Mapping[str, float]
    _catalogue: Catalogue
    voice: str = ""  # of the lectures
    lexicon: Mapping[str, str] = field(default_factory=dict)
    _picture: "Logo | None" = None
    proofs: str = "all"  # those that the chapters hold
    complete: tuple[Chapter, ...] = ()  # the chapters with every proof, for paper
    _stand_ins: Mapping[str, Symbol] = field(default_factory=dict)

    @property
    def chosen_theme(self) -> ThemeName | None:
        """The theme of the command line or of the file, if either gives one."""
        return self._forced_theme or self._theme

    @property
    def logo_files(self) -> Mapping[str, bytes]:
        """The logo as the outputs show it, by the ending of its file."""
        return self._picture.files if self._picture else {}

    def items(self, kind: Kind) -> dict[str, Item]:
        """Every item of a kind: those of the outline in its order, then those that it leaves out."""
        taught = {item.id: item for chapter in self.chapters for item in getattr(chapter, f"{kind}s")}
        return taught | {name: entry.item for name, entry in self._catalogue[kind].items()}

    def item(self, kind: Kind, name: str) -> Item:
        entries = self._catalogue[kind]
        if folded(name) not in entries:
            raise InputError(
                tr(
                    'There is no {kind} "{name}".{guess}',
                    kind=kind_word(kind),
                    name=name,
                    guess=nearest(folded(name), entries),
                )
            )
        return entries[folded(name)].item

    def choices(self, item: Item | None = None, theme: ThemeName | None = None) -> Choices:
        """The choices for an item, or for the course as a whole; in another `theme`, if one is given."""
        entry = self._entry(item)
        default: ThemeName = "dark" if item and item.kind == "clip" else "light"
        theme = theme or self._forced_theme or (entry and entry.theme) or self._theme or default
        theirs = item is not None and item.module.endswith(".py")  # their M may well be a mass
        return Choices(
            lang=self.lang,
            theme=theme,
            width=entry.width if entry else None,
            colours=self._colours[theme],
            notation=self._notation if theirs else {**self._stand_ins, **self._notation},
            data=self._data,
            texts=entry.texts if entry else {},
        )

    def where(self, item: Item) -> str:
        """Where an item is set, to start a message about it."""
        entry = self._entry(item)
        return (
            entry.table.where()
            if entry and entry.table
            else tr('{kind} "{id}"', kind=kind_word(item.kind), id=item.id)
        )

    def warnings(self) -> list[str]:
        """What is allowed, but may not be meant."""
        found = [
            tr(
                "Warning: in your notation, {names} are written alike. Give one of them another symbol "
                "under [notation].",
                names=tr(" and ").join(names),
            )
            for names in written_alike(self._notation, self.lang)
        ]
        if self.quality == "4k":  # H.264 level 5.2, where Windows's decoder is documented up to 5.1
            found.append(
                tr(
                    'Warning: PowerPoint and the players of Windows may refuse "4k", at 60 frames a '
                    'second. They take the quality "4k30".'
                )
            )
        pages, cards = self.choices(), self.choices(ORBITS["clip"])
        for place, choices in (
            (tr("the booklet and the gallery"), pages),
            (tr("title cards and slides"), cards),
        ):
            if self._picture and self._picture.lost_on(Context(None, choices).colour("background")):
                found.append(
                    tr(
                        "Warning: the logo will hardly show on the background of {place}. Use a version "
                        "of it that has a background of its own.",
                        place=place,
                    )
                )
        return found

    def check_parameters(self) -> None:
        """Refuses any parameter of the file that its item cannot take. This imports those items' code."""
        for entries in self._catalogue.values():
            for entry in entries.values():
                if entry.table and entry.item.parameters:
                    _check(entry.item, entry.table)

    def has_drawn_labels(self, item: Item) -> bool:
        """Whether the file names labels that are known only once this figure is drawn."""
        return bool((entry := self._entry(item)) and entry.drawn)

    def check_labels(self, item: Item, known: Sequence[str]) -> None:
        """Refuses any of those that is not among the figure's own."""
        entry = self._entry(item)
        for name, (table, key) in entry.drawn.items() if entry else ():
            if name not in known:
                reason = tr('"{id}" has no such label.', id=item.id) + nearest(name, known)
                raise table.error(key, reason + " " + tr("Its labels are: {keys}.", keys=", ".join(known)))

    def check_data(self) -> None:
        """Refuses data that are each within bounds but impossible together. This imports the physics."""
        if self._data:
            from course.values import worked
            from course.values.table import RECIPES

            try:
                for name in RECIPES:
                    worked(Context(None, self.choices()), name)
            except InputError as error:
                raise InputError(about(self.path, error)) from None

    def _entry(self, item: Item | None) -> Entry | None:
        entry = self._catalogue[item.kind].get(item.id) if item else None
        return entry if item and entry and entry.item.module == item.module else None


def load(
    path: Path | str | None = None,
    lang: str | None = None,
    theme: str | None = None,
    quality: str | None = None,
) -> Settings:
    """The settings of `path`, or of `course.toml` here if there is one. The keywords override the file."""
    file = on_disk(Path(FILE if path is None else path))
    present = path is not None or file.exists()
    source = read_text(file, LARGEST_FILE) if present else ""
    return read_settings(Table(parse(source, str(file)), file, source), present, lang, theme, quality)


def read_settings(
    root: Table,
    present: bool = True,
    lang: str | None = None,
    theme: str | None = None,
    quality: str | None = None,
) -> Settings:
    """The settings of a file's tables, which may be yet to be saved."""
    file = root.file
    if "format" in root and str(root.get("format")).strip() not in ("1", "1.0"):
        raise root.error(
            "format", tr("This version of Apsides reads format = 1. A later one needs an update.")
        )
    for symbol in SPELLINGS:
        if symbol in root:
            raise root.error(symbol, tr("A symbol goes under the heading [notation]."))
    root.allow((*TOP_KEYS, *GROUPS))
    written_lang, written_quality = root.choice("lang", LANGS), root.choice("quality", QUALITIES)
    language = choose(lang, LANGS) if lang else written_lang or "fr"
    catalogue = read_items(root)
    logo, picture = _logo(root)
    proofs = root.choice("proofs", PROOF_CHOICES) or "all"
    notation, stand_ins = read_notation(root.table("notation"))
    return Settings(
        path=file.resolve() if present else None,
        folder=file.absolute().parent,
        lang=language,
        quality=choose(quality, QUALITIES) if quality else written_quality or "hd",
        title=_line(root, "title"),
        author=_line(root, "author"),
        logo=logo,
        aliases=read_aliases(root.table("aliases"), catalogue["figure"]),
        chapters=read_chapters(root, catalogue, language, proofs),
        _forced_theme=choose(theme, THEMES) if theme else None,
        _theme=root.choice("theme", THEMES),
        _colours=read_colours(root.table("colours")),
        _notation=notation,
        _stand_ins=stand_ins,
        _data=read_data(root.table("data")),
        _catalogue=catalogue,
        voice=chosen_voice(root),
        lexicon=read_lexicon(root.table("lexicon"), language),
        _picture=picture,
        proofs=proofs,
        complete=read_chapters(root, catalogue, language, "all"),
    )


def _line(root: Table, key: str) -> str:
    text = root.text(key)
    if len(text) > LONGEST_TITLE:
        raise root.error(
            key,
            tr(
                "This may have {longest_title} characters at most, to fit on a title card.",
                longest_title=LONGEST_TITLE,
            ),
        )
    return text


def _logo(root: Table) -> "tuple[Path, Logo] | tuple[None, None]":
    if not root.text("logo"):
        return None, None
    from course.settings.logo import read_logo  # only a course with a logo needs Pillow

    path = root.existing_file("logo")
    with root.at("logo"):
        return path, read_logo(path)


def _check(item: Item, table: Table) -> None:
    from course.item_code import load as load_module
    from course.item_code import parameter_model
    from course.parameters import ParameterError

    try:
        model = parameter_model(load_module(item))
    except Exception:
        if item.module.endswith(".py"):
            return  # a fault in a teacher's own code fails that item alone, when it is built
        raise
    try:
        model.read(item.parameters)
    except ParameterError as error:
        known = [*model.model_fields, *KEYS[item.kind]]
        meant = get_close_matches(error.key.lower(), known, n=1)
        if error.key not in known and meant and meant[0] in KEYS[item.kind]:
            raise table.error(
                error.key, tr('There is no such setting. Did you mean "{meant}"?', meant=meant[0])
            ) from None
        raise table.error(error.key, error.reason) from None
