"""A teacher's deck, edited in place: only the pages that hold our items are written again.

python-pptx is no use here. It renames slides, drops what it cannot follow, and gives a broken link's id to
the next picture.
"""

import posixpath
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property
from itertools import count
from pathlib import Path

from lxml import etree
from pptx.opc.constants import CONTENT_TYPE as CT
from pptx.opc.constants import NAMESPACE
from pptx.opc.constants import RELATIONSHIP_TYPE as RT

from apsides.slides.archive import UNREADABLE, Archive, part_key
from apsides.slides.media import Element, media_part
from apsides.slides.timing import find

DAMAGED = (*UNREADABLE, etree.XMLSyntaxError)
_TYPES = "[Content_Types].xml"
_FIRST_LINK = 1001  # far from PowerPoint's ids, which a diagram's own parts may cite too


class Deck:
    def __init__(self, archive: Archive) -> None:
        self.archive = archive
        self._types = _parsed(archive.read(_TYPES))
        self._pages: dict[str, Page | None] = {}
        [name, *_] = [
            _target("", link)
            for link in _parsed(archive.read("_rels/.rels")).iterfind("{*}Relationship")
            if link.get("Type") == RT.OFFICE_DOCUMENT
        ]
        self.main = Page(self, archive.find(name) or name)

    def page(self, name: str) -> "Page | None":
        """None if the part is missing or damaged."""
        name = self.archive.find(name) or name
        if name not in self._pages:
            self._pages[name] = None
            with suppress(*DAMAGED):
                self._pages[name] = Page(self, name)
        return self._pages[name]

    @property
    def slides(self) -> list["Page | None"]:
        return self.main.listed("p:sldIdLst/p:sldId")

    def content_type(self, name: str) -> str:
        ending = name.rpartition(".")[2].lower()
        usual = [
            each for each in self._types.iterfind("{*}Default") if each.get("Extension", "").lower() == ending
        ]
        return next((each.get("ContentType", "") for each in self._overrides(name) + usual), "")

    def add(self, name: str, content_type: str, content: bytes) -> None:
        """A new part is declared by its name: a default for its ending would hold for their parts too."""
        self.archive.write(name, content)
        if self.content_type(name) != content_type:
            tag = f"{{{NAMESPACE.OPC_CONTENT_TYPES}}}Override"
            self._undeclare(name)
            etree.SubElement(self._types, tag, PartName=f"/{name}", ContentType=content_type)
            self.archive.write(_TYPES, _serialized(self._types))

    def add_media(self, file: Path) -> str:
        """The name of the part that holds a picture or a video, which is stored once."""
        name, content_type, content = media_part(file)
        while present := self.archive.find(name):
            with suppress(*DAMAGED):
                if self.archive.read(present) == content:
                    return present
            name = "_".join(posixpath.splitext(name))
        self.add(name, content_type, content)
        return name

    def discard(self, names: set[str]) -> None:
        """Remove those of our former media that nothing else links to."""
        with suppress(*DAMAGED):  # links that cannot be read might lead to them
            linked = set(self._linked()) if names else set()
            for name in names:
                if part_key(name) not in linked and self.archive.find(name):
                    self.archive.write(name, None)
                    self._undeclare(name)

    def _linked(self) -> Iterator[str]:
        for name in self.archive.names():
            if name.lower().endswith(".rels"):
                owner = posixpath.dirname(part_key(name))  # "ppt/slides/_rels" lies beside the slide
                for link in _parsed(self.archive.read(name)).iterfind("{*}Relationship"):
                    yield part_key(_target(owner, link))

    def _overrides(self, name: str) -> list[Element]:
        key = part_key(name)
        return [
            each for each in self._types.iterfind("{*}Override") if part_key(each.get("PartName", "")) == key
        ]

    def _undeclare(self, name: str) -> None:
        for override in self._overrides(name):
            self._types.remove(override)
            self.archive.write(_TYPES, _serialized(self._types))


class Page:
    """A slide, a layout, a master or the presentation itself, with its relationships."""

    def __init__(self, deck: Deck, name: str) -> None:
        self.deck, self.name = deck, name
        self.element = _parsed(deck.archive.read(name))
        folder, file = posixpath.split(name.replace("\\", "/"))
        self._listing = posixpath.join(folder, "_rels", f"{file}.rels")
        empty = f'<Relationships xmlns="{NAMESPACE.OPC_RELATIONSHIPS}"/>'.encode()
        self._links = _parsed(deck.archive.read(self._listing) if deck.archive.find(self._listing) else empty)

    def listed(self, path: str) -> list["Page | None"]:
        """The pages that the elements at `path` link to."""
        targets = {
            link.get("Id"): _target(self.name, link) for link in self._links.iterfind("{*}Relationship")
        }
        return [self.deck.page(targets.get(each, "")) for each in find(self.element, f"{path}/@r:id")]

    @property
    def is_slide(self) -> bool:
        return bool(find(self.element, "self::p:sld"))

    @cached_property
    def parent(self) -> "Page | None":
        """A slide's layout, or a layout's master."""
        links = self._of_type(RT.SLIDE_LAYOUT if self.is_slide else RT.SLIDE_MASTER)
        return next((self.deck.page(_target(self.name, link)) for link in links), None)

    def link(self, file: Path, kind: str) -> str:
        """The id of a relationship to a picture or a video. A new id is one that the page cites nowhere."""
        name = self.deck.add_media(file)
        for link in self._of_type(kind):
            if link.get("Id") and part_key(_target(self.name, link)) == part_key(name):
                return str(link.get("Id"))
        taken = {*find(self.element, "//@*"), *find(self._links, "//@Id")}
        new = next(f"rId{number}" for number in count(_FIRST_LINK) if f"rId{number}" not in taken)
        target = posixpath.relpath(f"/{name}", posixpath.dirname(posixpath.dirname(f"/{self._listing}")))
        tag = f"{{{NAMESPACE.OPC_RELATIONSHIPS}}}Relationship"
        etree.SubElement(self._links, tag, Id=new, Type=kind, Target=target)
        return new

    def unlink(self, ids: Iterable[str]) -> set[str]:
        """Remove the links of ours that the page no longer cites. Returns the parts that they led to."""
        unused = set(ids) - set(find(self.element, "//@*"))
        links = [link for link in self._of_type(RT.IMAGE, RT.VIDEO, RT.MEDIA) if link.get("Id") in unused]
        for link in links:
            self._links.remove(link)
        return {_target(self.name, link) for link in links} - {""}

    def save(self) -> None:
        archive = self.deck.archive
        archive.write(self.name, _serialized(self.element))
        if archive.find(self._listing):
            archive.write(self._listing, _serialized(self._links))
        else:
            self.deck.add(self._listing, CT.OPC_RELATIONSHIPS, _serialized(self._links))

    def _of_type(self, *kinds: str) -> list[Element]:
        return [link for link in self._links.iterfind("{*}Relationship") if link.get("Type") in kinds]


def _target(owner: str, link: Element) -> str:
    """The name of the part that a relationship of `owner` leads to, or "" if it leads out of the deck."""
    if link.get("TargetMode") == "External":
        return ""
    folder, target = posixpath.dirname(owner.replace("\\", "/")), link.get("Target", "").replace("\\", "/")
    return posixpath.normpath(posixpath.join("/", folder, str(target))).lstrip("/")


def _parsed(xml: bytes) -> Element:
    return etree.fromstring(xml, etree.XMLParser(resolve_entities=False, huge_tree=True))


def _serialized(root: Element) -> bytes:
    xml: bytes = etree.tostring(root.getroottree(), encoding="UTF-8", xml_declaration=False)
    return b'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n' + xml
