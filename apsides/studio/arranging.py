"""What a teacher does to the outline, as changes to `course.toml`."""

import re
import unicodedata
from collections.abc import Mapping
from itertools import count
from typing import Any

from apsides.studio.course_file import Version
from apsides.studio.editing import Change, allowed, leaves, value_at
from course.errors import InputError
from course.messages import tr
from course.outline import CHAPTERS, CLIPS, FIGURES, Item, Kind
from course.settings.chapters import EXTRAS
from course.settings.items import checked_id
from course.settings.table import folded

SHELF = "unused"  # a chapter that is never taught: a teacher's item that no chapter names would be
KINDS: tuple[Kind, ...] = ("figure", "clip")

Edit = tuple[list[Change], str]  # with the id of what it makes


def chapter_ids(version: Version) -> list[str]:
    """Those that are taught, in order, then the others."""
    taught = [chapter.id for chapter in version.settings.chapters]
    written = map(folded, _table(version, "chapters"))
    known = dict.fromkeys([*taught, *(each.id for each in CHAPTERS), *written])
    return [name for name in known if name in taught or name not in (SHELF, EXTRAS)]


def home(version: Version, item: Item) -> tuple[str, str]:
    """The table that holds an item's parameters."""
    groups = ("orbits", "measurements", f"{item.kind}s")
    return next((group for group in groups if _table(version, group, item.id)), groups[-1]), item.id


def is_added(version: Version, item: Item) -> bool:
    group, name = home(version, item)
    return group != f"{item.kind}s" or any(
        value_at(version.values, (group, name, key)) for key in ("from", "file")
    )


def follows(version: Version, item: Item) -> bool:
    """Whether it is a proof that no chapter names, which goes where its item goes."""
    return item.is_proof and not any(
        item.id in _listed(version, name, "clip") for name in _table(version, "chapters")
    )


def outline(version: Version, order: list[str]) -> Edit:
    """Teach these chapters, in this order."""
    if not order:
        raise InputError(tr("A course needs one chapter at least."))
    changes, taught = [], _taught(version)
    if EXTRAS in taught and EXTRAS not in order:  # the settings teach it whenever it holds anything
        for kind in KINDS:
            shelved = [*_listed(version, SHELF, kind), *taught[EXTRAS][kind]]
            changes += [_list(SHELF, kind, shelved or None), _list(EXTRAS, kind, None)]
    for name in set(order) - set(taught):  # what was moved out of it meanwhile stays where it is
        for kind in KINDS:
            elsewhere = {each for other in order if other in taught for each in _listed(version, other, kind)}
            if elsewhere & set(listed := _listed(version, name, kind)):
                changes.append(_list(name, kind, [each for each in listed if each not in elsewhere]))
        if (
            value_at(version.values, ("chapters", name, "figures"))
            == []
            == value_at(version.values, ("chapters", name, "clips"))
        ):  # it was emptied, and comes back as we made it
            changes += [_list(name, kind, None) for kind in KINDS]
    return [*changes, Change(("outline",), order)], ""


def place(version: Version, item: Item, chapter: str, rank: int) -> Edit:
    """Put an item at that rank of a chapter; with no chapter, leave it out."""
    kind, taught, lists = item.kind, _taught(version), {}
    for name, kinds in taught.items():
        if item.id in kinds[kind] or name == chapter:
            lists[name] = [each for each in kinds[kind] if each != item.id]
    shelved = [each for each in _listed(version, SHELF, kind) if each != item.id]
    if chapter:
        lists.setdefault(chapter, []).insert(rank, item.id)
    elif is_added(version, item):
        shelved.append(item.id)
    changes = [_list(name, kind, names) for name, names in lists.items()]
    changes.append(_list(SHELF, kind, shelved or None))
    order = list(dict.fromkeys([*taught, *filter(None, [chapter])]))
    other = KINDS[kind == "figure"]
    for name in [name for name, names in lists.items() if not names and not taught[name][other]]:
        order.remove(name)
        changes.append(_list(name, other, []) if _is_ours(name) else Change(("chapters", name), None))
    if not order:
        raise InputError(tr("A course needs one chapter at least."))
    if shelved or value_at(version.values, ("outline",)) or order != list(taught):
        changes.append(Change(("outline",), order))
    return changes, ""


def chapter(version: Version, title: str, first: Item) -> Edit:
    name = _new_id(title, [*chapter_ids(version), SHELF, EXTRAS])
    return [Change(("chapters", name, "title"), title), *place(version, first, name, 0)[0]], name


def variant(version: Version, item: Item, title: str, restore: bool) -> Edit:
    """A copy with the item's present settings. To `restore` the item is to move them to the copy."""
    group = f"{item.kind}s"
    name, own = _new_id(title, version.settings.items(item.kind)), _table(version, group, item.id)
    kept = {key: value for key, value in own.items() if folded(key) not in ("from", "file", "scene", "title")}
    original = value_at(own, ("from",)) or item.id
    changes = [Change((group, name, "from"), original), Change((group, name, "title"), title)]
    changes += [Change((group, name, *path), value) for path, value in leaves(kept)]
    if restore and not is_added(version, item):
        changes.append(Change((group, item.id), None))
    return changes, name


def added(version: Version, group: str, title: str, values: Mapping[str, Any]) -> Edit:
    """A new table of "orbits" or of "measurements"."""
    name = _new_id(title, [*version.settings.items("figure"), *version.settings.items("clip")])
    given = {**values, "title": title}
    return [allowed(Change((group, name, key), value)) for key, value in given.items()], name


def forget(version: Version, item: Item) -> Edit:
    """One of our items goes back to what it was. One of the teacher's leaves the course."""
    group, name = home(version, item)
    if not is_added(version, item):
        return [Change((group, name), None)], ""
    kinds = KINDS if group != f"{item.kind}s" else [item.kind]
    changes = [Change((each, name), None) for each in dict.fromkeys([group, *(f"{kind}s" for kind in kinds)])]
    order = [folded(each) for each in _words(value_at(version.values, ("outline",)))]
    for each in map(folded, _table(version, "chapters")):
        before = {kind: _listed(version, each, kind) for kind in KINDS}
        after = {
            kind: [one for one in names if one != name or kind not in kinds] for kind, names in before.items()
        }
        if after != before and not any(after.values()) and not _is_ours(each):
            rest = [other for other in order if other != each]
            changes += [Change(("chapters", each), None), Change(("outline",), (order := rest) or None)]
        else:
            changes += [_list(each, kind, after[kind]) for kind in KINDS if after[kind] != before[kind]]
    return changes, ""


def _new_id(title: str, taken: Any) -> str:
    if not title.strip():
        raise InputError(tr("Give it a title."))
    unaccented = (
        unicodedata.normalize("NFKD", title.lower().replace("’", " ")).encode("ascii", "ignore").decode()
    )
    stem = re.sub(r"[^a-z0-9]+", "-", unaccented)[:40].strip("-") or "item"
    used = {*taken, *FIGURES, *CLIPS}
    for number in count(1):
        name = stem if number == 1 else f"{stem}-{number}"
        try:
            if checked_id(name) not in used:
                break
        except InputError:  # a name that is kept for other files
            continue
    return name


def _is_ours(name: str) -> bool:
    return any(each.id == name for each in CHAPTERS)


def _taught(version: Version) -> dict[str, dict[Kind, list[str]]]:
    return {
        each.id: {
            kind: [item.id for item in getattr(each, f"{kind}s") if not follows(version, item)]
            for kind in KINDS
        }
        for each in version.settings.chapters
    }


def _table(version: Version, *path: str) -> Mapping[str, Any]:
    found = value_at(version.values, path)
    return found if isinstance(found, dict) else {}


def _words(value: Any) -> list[str]:
    return [value] if isinstance(value, str) else list(value or [])


def _listed(version: Version, name: str, kind: Kind) -> list[str]:
    return [folded(each) for each in _words(value_at(version.values, ("chapters", name, f"{kind}s")))]


def _list(name: str, kind: Kind, names: list[str] | None) -> Change:
    return Change(("chapters", name, f"{kind}s"), names)
