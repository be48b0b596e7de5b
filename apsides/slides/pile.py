"""The later steps of a figure in a teacher's deck: pictures that lie exactly on its first."""

import cmath
import math
import re
from collections.abc import Sequence
from copy import deepcopy
from dataclasses import replace
from itertools import count
from pathlib import Path

from pptx.opc.constants import RELATIONSHIP_TYPE as RT
from pptx.oxml.ns import qn

from apsides.slides.clicks import appear, forget
from apsides.slides.look import writable
from apsides.slides.markers import Marker, folded, whole
from apsides.slides.media import Element
from apsides.slides.timing import find

_PLACE = "p:spPr/a:xfrm/@* | p:spPr/a:xfrm/*/@* | p:blipFill/a:srcRect/@*"
_TURN = 21_600_000


def free_id(node: Element) -> int:
    """A shape id that the page cites nowhere."""
    cited = set(find(node, "//@id | //@spid"))
    return next(number for number in count(2) if str(number) not in cited)


class Pile:
    """Step N is the picture named "`name` N". It is in no group, where nothing can be animated."""

    def __init__(self, marker: Marker, name: str) -> None:
        self.marker, self.name = marker, name
        self.steps: dict[int, Element] = {}  # those of an earlier run
        pictures = find(marker.page.element, "p:cSld/p:spTree//p:pic")
        firsts = [each for each in pictures if folded(_own(each, "name")) == folded(name)]
        owner = firsts[0] if firsts else None  # where the figure is twice on the slide, the one just below
        for picture in pictures:
            owner = picture if picture in firsts else owner
            match = re.fullmatch(rf"{re.escape(folded(name))}(\d{{1,4}})", folded(_own(picture, "name")))
            if match and owner is not None and _own(owner, "id") == _own(marker.shape, "id"):
                self.steps.setdefault(int(match[1]), picture)

    def squared(self) -> Marker:
        """The marker, moved to where the teacher has put one picture of the pile without the others."""
        first = self.marker.shape
        beside = [each for each in self.steps.values() if each.getparent() is first.getparent()]
        pile = [*reversed([each for each in beside if find(each, "p:spPr/a:xfrm[a:off and a:ext]")]), first]
        places = [find(each, _PLACE) for each in pile]
        lead = pile[places.index(min(places, key=places.count))]
        if lead is first or not find(first, "p:spPr"):
            return self.marker
        first.replace(find(first, "p:spPr")[0], deepcopy(find(lead, "p:spPr")[0]))
        for crop in find(first, "p:blipFill/a:srcRect"):
            crop.getparent().remove(crop)
        for crop in find(lead, "p:blipFill/a:srcRect"):
            find(first, "p:blipFill")[0].append(deepcopy(crop))
        return replace(self.marker, frame=find(first, "p:spPr/a:xfrm")[0])

    def stack(self, first: Element, later: Sequence[tuple[Path, str]]) -> set[str]:
        """Lay these pictures, each with its alt text, on the `first`. Returns the parts that they replace."""
        page = self.marker.page
        links = [link for each in self.steps.values() for link in find(each, "p:blipFill//@r:*")]
        below, under = _outermost(first), int(_own(first, "id"))
        for rank, (file, alt) in enumerate(later, 2):
            old = self.steps.pop(rank, None)
            known = old is not None and _own(old, "id").isdecimal()
            number = int(_own(old, "id")) if known else free_id(first)
            new = _twin(first, number, f"{self.name} {rank}", alt, page.link(file, RT.IMAGE))
            loose = old is not None and _outermost(old) is old
            in_order = loose and old in below.itersiblings()
            (old if in_order else below).addnext(new)
            if old is not None:
                _remove(old)
            if not (known and loose):
                forget(page.element, number)
                appear(page.element, number, under)
            below, under = new, number
        for old in self.steps.values():
            if _own(old, "id").isdecimal():
                forget(page.element, int(_own(old, "id")))
            _remove(old)
        return page.unlink(links)


def _own(shape: Element, attribute: str) -> str:
    return "".join(find(shape, f"*/p:cNvPr/@{attribute}"))


def _outermost(shape: Element) -> Element:
    return find(shape, "ancestor-or-self::*[parent::p:spTree]")[0]


def _remove(shape: Element) -> None:
    shape.getparent().remove(shape)


def _twin(first: Element, number: int, name: str, alt: str, link: str) -> Element:
    """Another picture with the place, crop and border of `first`, in the slide's own coordinates."""
    twin = deepcopy(first)
    find(twin, "*/p:cNvPr")[0].attrib.update({"id": str(number), "name": name, "descr": writable(alt)})
    find(twin, "p:blipFill/a:blip")[0].set(qn("r:embed"), link)
    for identity in find(twin, "*/p:cNvPr/a:extLst"):
        _remove(identity)
    for group in reversed(find(first, "ancestor::p:grpSp/p:grpSpPr/a:xfrm[a:off][a:ext][a:chOff][a:chExt]")):
        _ungroup(find(twin, "p:spPr/a:xfrm")[0], group)
    return twin


def _ungroup(frame: Element, group: Element) -> None:
    """Apply a group's scale, flips and turn to the frame of a member. Points are complex numbers."""
    (corner, size), (origin, outer) = _box(frame, "a:off | a:ext"), _box(group, "a:off | a:ext")
    start, inner = _box(group, "a:chOff | a:chExt")
    across, down = (a / b if b else 1.0 for a, b in ((outer.real, inner.real), (outer.imag, inner.imag)))
    offset, turn = corner + size / 2 - start - inner / 2, whole(frame, "rot")
    x, y = offset.real * across, offset.imag * down
    if abs(math.sin(math.tau * turn / _TURN)) > math.sqrt(0.5):
        across, down = down, across
    size = complex(size.real * across, size.imag * down)
    for flip in ("flipH", "flipV"):
        if group.get(flip) in ("1", "true"):
            x, y, turn = (-x, y, -turn) if flip == "flipH" else (x, -y, -turn)
            frame.set(flip, "0" if frame.get(flip) in ("1", "true") else "1")
    centre = origin + outer / 2 + complex(x, y) * cmath.rect(1, math.tau * whole(group, "rot") / _TURN)
    frame.set("rot", str((turn + whole(group, "rot")) % _TURN))
    place, extent = find(frame, "a:off | a:ext")
    corner = centre - size / 2
    place.attrib.update({"x": str(round(corner.real)), "y": str(round(corner.imag))})
    extent.attrib.update({"cx": str(round(size.real)), "cy": str(round(size.imag))})


def _box(frame: Element, path: str) -> tuple[complex, complex]:
    place, extent = find(frame, path)
    return complex(whole(place, "x"), whole(place, "y")), complex(whole(extent, "cx"), whole(extent, "cy"))
