"""`[figures.ID]`, `[clips.ID]`, `[orbits.ID]` and `[measurements.ID]`: changed items, and a teacher's own."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import get_args

from course.context import TEXTS
from course.errors import InputError, kind_word, nearest
from course.messages import later, tr
from course.outline import CLIPS, FIGURES, PROOF_SCENE, PROOFS, Item, Kind
from course.settings.data_file import DataFile
from course.settings.proofs import read_own_proof
from course.settings.table import Table, folded
from course.themes import ThemeName

MOST_ITEMS = 500  # tables of each kind
WIDTHS = (4.0, 60.0)  # cm
THEMES: tuple[ThemeName, ...] = get_args(ThemeName)
# The keys of an item's table that are not parameters.
KEYS: dict[Kind, tuple[str, ...]] = {
    "figure": ("from", "file", "title", "caption", "alt", "labels", "theme", "width", "task"),
    "clip": ("from", "file", "title", "caption", "alt", "labels", "theme", "narration"),
}
ORBITS: dict[Kind, Item] = {
    "figure": Item("figure", "orbit", "figures.any_potential", "any-potential"),
    "clip": Item("clip", "orbit", "scenes.any_potential", "any-potential"),
}
MEASUREMENTS: dict[Kind, Item] = {
    "figure": Item("figure", "measurement", "figures.measurement", "measurement"),
    "clip": Item("clip", "measurement", "scenes.measurement", "measurement"),
}
_OURS: dict[Kind, dict[str, Item]] = {"figure": FIGURES, "clip": CLIPS | PROOFS}
# Names that the build folder uses for something else, and those that Windows keeps for devices.
_TAKEN = re.compile(r".*-student|course|index|beamer|con|prn|aux|nul|com\d|lpt\d")


@dataclass(frozen=True)
class Entry:
    """An item with all that the settings say of it."""

    item: Item
    table: Table | None = None
    texts: Mapping[str, str] = field(default_factory=dict)
    theme: ThemeName | None = None
    width: float | None = None
    original: str | None = None  # the id of the item that it is a variant of
    # The labels that only a drawing can vouch for, each with its table and its key there.
    drawn: Mapping[str, tuple[Table, str]] = field(default_factory=dict)


Catalogue = dict[Kind, dict[str, Entry]]


def read_items(root: Table) -> Catalogue:
    """Our items as the settings change them, and then the teacher's."""
    catalogue: Catalogue = {
        kind: {name: Entry(item) for name, item in items.items()} for kind, items in _OURS.items()
    }
    for name, table in named_tables(root.table("orbits")):
        _add_orbit(catalogue, name, table)
    for name, table in named_tables(root.table("measurements")):
        _add_measurement(catalogue, name, table)
    for kind, entries in catalogue.items():
        tables = named_tables(root.table(f"{kind}s"))
        # Originals come first, so that a variant takes their changes wherever it is written.
        for name, table in sorted(tables, key=lambda named: "from" in named[1]):
            entries[name] = _changed(_starting_point(kind, name, table, entries), table)
    return catalogue


def named_tables(group: Table) -> Iterator[tuple[str, Table]]:
    """The tables of a group, each under an id that is safe as the name of a file."""
    if len(group.values) > MOST_ITEMS:
        raise group.error("", tr("There may be {most_items} of these at most.", most_items=MOST_ITEMS))
    seen = set()
    for key in group:
        table = group.table(key)
        with group.at(key):
            name = checked_id(key)
        if name in seen:
            raise group.error(key, tr("This is given twice. Gather both under one heading."))
        seen.add(name)
        yield name, table


def checked_id(word: str) -> str:
    """`word` as an id. It becomes the name of files, so it can hold no path."""
    name = folded(word)
    if not re.fullmatch(r"[a-z0-9][a-z0-9-]{0,63}", name):
        unaccented = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode()
        offer = re.sub(r"[^a-z0-9]+", "-", unaccented)[:64].strip("-") or "my-item"
        raise InputError(
            tr('An id holds up to 64 unaccented letters, digits and hyphens, such as "{offer}".', offer=offer)
        )
    if _TAKEN.fullmatch(name):
        raise InputError(tr('The name "{name}" is kept for other files. Choose another id.', name=name))
    return name


def _starting_point(kind: Kind, name: str, table: Table, entries: dict[str, Entry]) -> Entry:
    new = [key for key in ("from", "file") if key in table]
    if len(new) == 2:
        raise table.error("file", tr('Give either "from", for a variant, or "file", for your own code.'))
    if new and name in entries:
        raise table.error(
            new[0],
            tr(
                'There is already a {kind} "{name}". Give the new one another id.',
                kind=kind_word(kind),
                name=name,
            ),
        )
    if "file" in table:
        path = table.existing_file("file", (".py", ".toml") if kind == "clip" else (".py",))
        if path.suffix.lower() == ".toml":
            proof = read_own_proof(path)
            untitled = {} if "title" in proof["fr"] else {"title": name}
            return Entry(Item(kind, name, PROOF_SCENE, name, proof=proof), texts=untitled)
        if path.suffix != ".py":
            raise table.error("file", tr("Rename the file so that it ends in .py, in lower case."))
        title = table.text("title") or name
        return Entry(
            Item(kind, name, str(path), name), texts=dict.fromkeys(("title", "caption", "alt"), title)
        )
    if "from" in table:
        original = table.choice("from", entries)
        assert original is not None
        return replace(entries[original], item=replace(entries[original].item, id=name), original=original)
    if name not in entries:
        other: Kind = "clip" if kind == "figure" else "figure"
        hint = nearest(name, entries)
        if name in _OURS[other]:
            hint = tr(
                " It is a {kind}: write [{other}s.{name}].", kind=kind_word(other), other=other, name=name
            )
        raise table.error(
            "",
            tr(
                'There is no {kind} "{name}".{hint} A new {kind} needs from = "ID" or file = "NAME.py".',
                kind=kind_word(kind),
                name=name,
                hint=hint,
            ),
        )
    return entries[name]


def _changed(entry: Entry, table: Table, skip: tuple[str, ...] = ()) -> Entry:
    item = entry.item
    other = "narration" if item.kind == "figure" else "width"
    if other in table and other not in skip:
        raise table.error(other, tr("A {kind} has no {other}.", kind=kind_word(item.kind), other=other))
    if item.kind == "clip" and item.module.endswith(".py") and isinstance(table.get("scene"), str):
        item, skip = replace(item, scene=table.text("scene")), (*skip, "scene")
    taken = (*KEYS[item.kind], *skip)
    parameters = {key: table.get(key) for key in table if folded(key) not in taken}
    for key, value in parameters.items():  # a variant that changes one constant keeps the others
        if isinstance(value, dict) and isinstance(inherited := item.parameters.get(key), dict):
            parameters[key] = inherited | value
    texts = {key: table.text(key) for key in ("title", "caption", "alt") if table.text(key)}
    texts |= _texts(item, table.table("labels"), "")
    drawn = {}
    if item.kind == "figure":
        texts |= {"task": table.text("task")} if "task" in table else {}
        drawn = {} if item.module.endswith(".py") else _drawn_labels(item, table.table("labels"))
    if item.kind == "clip":
        texts |= _texts(item, table.table("narration"), "narration.")
    sized = item.kind == "figure" and "width" in table
    return replace(
        entry,
        item=replace(item, parameters={**item.parameters, **parameters}),
        table=table,
        texts={**entry.texts, **texts},
        drawn={**entry.drawn, **drawn},
        theme=table.choice("theme", THEMES) or entry.theme,
        width=table.quantity("width", "cm", *WIDTHS) if sized else entry.width,
    )


def _texts(item: Item, table: Table, prefix: str) -> dict[str, str]:
    """The texts of a `labels` or `narration` table. Those of our items must be ones that they have."""
    flat = dict(_leaves(table))
    if not flat or item.module.endswith(".py") or "line" in item.proof:
        return {prefix + name: owner.text(key) for name, (owner, key) in flat.items()}
    known = _text_keys(f"{item.kind}s/{item.source}")
    if prefix:
        names = offered = [key.removeprefix(prefix) for key in known if key.startswith(prefix)]
    else:
        offered = [key for key in known if not key.startswith("narration.") and key not in KEYS[item.kind]]
        names = offered + _text_keys("common")
    spelt = {folded(name): name for name in names}
    for name, (owner, key) in flat.items():
        if item.kind == "clip" and folded(name) not in spelt:  # for a figure, see `Settings.check_labels`
            fault = later('"{id}" has no such beat.') if prefix else later('"{id}" has no such label.')
            offer = later(" Its beats are: {names}.") if prefix else later(" Its labels are: {names}.")
            listed = tr(offer, names=", ".join(offered)) if offered else ""
            raise owner.error(key, tr(fault, id=item.id) + nearest(name, names) + listed)
    return {prefix + spelt.get(folded(name), name): owner.text(key) for name, (owner, key) in flat.items()}


def _drawn_labels(item: Item, table: Table) -> dict[str, tuple[Table, str]]:
    if not (flat := dict(_leaves(table))):
        return {}
    texts = {*_text_keys(f"figures/{item.source}"), *_text_keys("common")} - set(KEYS["figure"])
    return {name: place for name, place in flat.items() if folded(name) not in map(folded, texts)}


def _leaves(table: Table, prefix: str = "") -> Iterator[tuple[str, tuple[Table, str]]]:
    for key in table:
        if isinstance(table.get(key), dict):
            yield from _leaves(table.table(key), f"{prefix}{key}.")
        else:
            yield prefix + key, (table, key)


def _text_keys(name: str) -> list[str]:
    path = TEXTS / f"{name}.toml"
    texts = tomllib.loads(path.read_text(encoding="utf-8")) if path.is_file() else {}
    return [key for key, _ in _leaves(Table(texts.get("fr", {}), path)) if not key.startswith("lecture.")]


def _add_orbit(catalogue: Catalogue, name: str, table: Table) -> None:
    if "potential" not in table:
        raise table.error("", tr('An orbit needs its potential energy, such as potential = "-1/r".'))
    for key in ("from", "file"):
        if key in table:
            raise table.error(
                key, tr('An orbit has no "{key}". Give its potential, radius and speed.', key=key)
            )
    _add_pair(catalogue, name, table, ORBITS)


def _add_measurement(catalogue: Catalogue, name: str, table: Table) -> None:
    if "file" not in table or "from" in table:
        raise table.error("", tr('A measurement needs its own file, such as file = "table.csv".'))
    path = table.existing_file("file")
    with table.at("file"):
        data = {"data": DataFile.read(path)}
    _add_pair(
        catalogue, name, table, {kind: replace(item, parameters=data) for kind, item in MEASUREMENTS.items()}
    )


def _add_pair(catalogue: Catalogue, name: str, table: Table, items: Mapping[Kind, Item]) -> None:
    """A figure, and its clip if the table asks for it."""
    if "labels" in table:
        raise table.error(
            "labels", tr("Change labels under [figures.{name}.labels] or [clips.{name}.labels].", name=name)
        )
    if not isinstance(table.get("clip"), bool | None):
        raise table.error("clip", tr("Write clip = true or clip = false, without quotes."))
    for kind, item in items.items():
        if kind == "figure" or table.get("clip"):
            if name in catalogue[kind]:
                raise table.error(
                    "",
                    tr(
                        'There is already a {kind} "{name}". Give the new one another id.',
                        kind=kind_word(kind),
                        name=name,
                    ),
                )
            entry = Entry(replace(item, id=name))
            catalogue[kind][name] = _changed(entry, table, skip=("clip", "width", "narration"))
