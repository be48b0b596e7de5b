"""`outline` and `[chapters.ID]`: which items are taught, in what order, under which headings."""

from collections.abc import Iterator, Mapping

from course.errors import InputError, nearest
from course.messages import tr
from course.order import teaching_order
from course.outline import CHAPTERS, Chapter, Item, Kind
from course.settings.items import Catalogue, named_tables
from course.settings.table import Table, choose, folded

EXTRAS = "extras"  # the chapter of a teacher's items that no other chapter takes
PROOF_CHOICES = ("all", "syllabus", "none")
_EXTRAS_TITLE = {"fr": "Compléments", "en": "Further material"}  # not a message

_Lists = dict[str, list[str]]  # chapter -> the ids of its items of one kind


def read_chapters(root: Table, catalogue: Catalogue, lang: str, proofs: str) -> tuple[Chapter, ...]:
    """The chapters in teaching order. An item is in one at most, and an empty chapter is left out."""
    tables = dict(named_tables(root.table("chapters")))
    ours = [chapter.id for chapter in CHAPTERS]
    for name, table in tables.items():
        table.allow(("title", "figures", "clips"))
        if name not in (*ours, EXTRAS) and not (table.words("figures") or table.words("clips")):
            raise table.error(
                "",
                tr(
                    "A new chapter needs a list of figures or of clips. Ours are: {names}.",
                    names=", ".join(ours),
                ),
            )
    order = _order(root, list(dict.fromkeys([*ours, *tables, EXTRAS])))
    lists = {kind: _lists(kind, tables, catalogue, order) for kind in catalogue}
    _place_proofs(lists, catalogue, order)

    def items(kind: Kind, name: str) -> tuple[Item, ...]:
        listed = (catalogue[kind][each].item for each in lists[kind].get(name, ()))
        return tuple(item for item in listed if not item.is_proof or _chosen(item, proofs))

    def title(name: str) -> str | None:
        default = None if name in ours else _EXTRAS_TITLE[lang] if name == EXTRAS else name
        return (tables[name].text("title") if name in tables else "") or default

    chapters = (Chapter(name, items("figure", name), items("clip", name), title(name)) for name in order)
    return tuple(chapter for chapter in chapters if chapter.figures or chapter.clips)


def _order(root: Table, known: list[str]) -> list[str]:
    if "outline" not in root:
        return known
    words = root.words("outline")
    with root.at("outline"):
        order = [choose(word, known) for word in words]
    if not order or len(set(order)) < len(order):
        raise root.error("outline", tr("Name each chapter that you teach, once."))
    return list(dict.fromkeys([*order, EXTRAS]))


def _lists(kind: Kind, tables: dict[str, Table], catalogue: Catalogue, order: list[str]) -> _Lists:
    key, entries = f"{kind}s", catalogue[kind]
    lists: _Lists = {}
    listed: dict[str, str] = {}  # item -> the chapter being taught that names it
    known = set()  # the items that have a chapter, taught or not
    for name, table in tables.items():
        if key not in table:
            continue
        words = table.words(key)
        with table.at(key):
            lists[name] = [choose(word, entries) for word in words]
        known |= set(lists[name])
        for each in lists[name] if name in order else ():
            if each in listed:
                raise table.error(
                    key,
                    tr(
                        '"{each}" is already in "{listed}". To show it twice, make a variant of it.',
                        each=each,
                        listed=listed[each],
                    ),
                )
            listed[each] = name
    for chapter in CHAPTERS:
        ids = [item.id for item in getattr(chapter, key)]
        known |= set(ids)
        lists.setdefault(chapter.id, [each for each in ids if each not in listed])
    lists.setdefault(EXTRAS, [])
    for each, entry in entries.items():
        if each not in known and not entry.item.is_proof:
            home = next(
                (lists[name] for name in order if entry.original in lists.get(name, ())), lists[EXTRAS]
            )
            kin = [at for at, other in enumerate(home) if entry.original in (other, entries[other].original)]
            home.insert(kin[-1] + 1 if entry.original and kin else len(home), each)
    return lists


def _chosen(proof: Item, proofs: str) -> bool:
    return proofs == "all" or (proofs == "syllabus" and proof.proof["syllabus"])


def _place_proofs(lists: Mapping[Kind, _Lists], catalogue: Catalogue, order: list[str]) -> None:
    """Each proof that no chapter names goes after its item, and after the proofs that are there already."""
    listed = {each for ids in lists["clip"].values() for each in ids}
    taught = [(kind, each) for kind in catalogue for name in order for each in lists[kind].get(name, ())]
    followers: dict[tuple[Kind, str], list[str]] = {}
    for name, entry in catalogue["clip"].items():
        if not entry.item.is_proof or name in listed:
            continue
        try:
            wanted = [anchor(word, catalogue) for word in entry.item.proof["after"]]
        except InputError as error:
            assert entry.table is not None
            raise entry.table.error("file", str(error)) from None
        places = (
            (kind, each)
            for target in wanted
            for exact in (True, False)
            for kind, each in taught
            if (kind, each if exact else catalogue[kind][each].original) == target
        )
        if place := next(places, None):
            followers.setdefault(place, []).append(name)
            taught.append(("clip", name))
        elif "line" in entry.item.proof and not wanted:
            lists["clip"][EXTRAS].append(name)
            taught.append(("clip", name))

    def clips(kind: Kind, name: str) -> Iterator[str]:
        if kind == "clip":
            yield name
        for proof in followers.get((kind, name), ()):
            yield from clips("clip", proof)

    def items(kind: Kind, name: str) -> tuple[Item, ...]:
        return tuple(catalogue[kind][each].item for each in lists[kind].get(name, ()))

    for name in order:
        bare = teaching_order(Chapter(name, items("figure", name), items("clip", name)))
        lists["clip"][name] = [each for item in bare for each in clips(item.kind, item.id)]


def anchor(word: str, catalogue: Catalogue) -> tuple[Kind, str]:
    """The item that "clip:ID", "figure:ID" or a bare id names. A clip wins over a figure."""
    prefix, _, name = folded(word).rpartition(":")
    kinds: tuple[Kind, ...] = ("clip", "figure")
    for kind in kinds:
        if prefix.strip() in ("", kind) and name.strip() in catalogue[kind]:
            return kind, name.strip()
    known = [*catalogue["clip"], *catalogue["figure"]]
    raise InputError(
        tr('The proof comes after "{name}", which is no item.', name=word) + nearest(name, known)
    )
