"""Finding `{{clip:ID}}`, `{{figure:ID}}` and their parts in a deck, and the items put there before."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass

from apsides.slides.media import Box, Element
from apsides.slides.parts import Deck, Page
from apsides.slides.timing import find
from course.messages import tr

_MARKER = re.compile(r"\{\{(clip|figure):([^{}/]*)(?:/([^{}]+))?\}\}")
_ALMOST = re.compile(
    r"\{\{\s*(?:clip|fig|vid)[^{}]{0,80}\}{0,2}|\{\s*(?:clip|figure)\s*:[^{}]{0,80}\}+", re.I
)
_VERSION = re.compile(
    r"(?:(?P<slide>slide|diapo)(?:-?(?P<page>\d{1,3}))?(?:/|$))?(?P<steps>steps|[ée]tapes)?"
)
_FRAME = "p:spPr/a:xfrm[a:off and a:ext]"  # not a message


@dataclass(frozen=True)
class Version:
    """Of a figure: as on paper or one of its projected slides, whole or step by step."""

    slide: int | None = None
    steps: bool = False

    @property
    def job(self) -> str:
        """The kind of job that draws it; none for the figure itself."""
        return "-".join(["projected"] * (self.slide is not None) + ["steps"] * self.steps)

    @property
    def ending(self) -> str:
        """What its files add to the figure's id."""
        return "" if self.slide is None else "-projected" + f"-{self.slide}" * (self.slide != 1)

    @property
    def address(self) -> str:
        """What its marker adds to that id, as we spell it."""
        return self.ending.replace("-projected", "/slide") + "/steps" * self.steps


@dataclass(frozen=True)
class Marker:
    kind: str
    id: str
    beat: str | None
    place: str  # such as "Slide 3"
    page: Page  # the slide, layout or master
    shape: Element  # the text shape, or the picture that took its place
    frame: Element | None  # the a:xfrm that gives the shape its box

    @property
    def version(self) -> Version | None:
        """None for a clip, and for a figure whose marker ends in something unknown."""
        if self.kind != "figure" or not (match := _VERSION.fullmatch(self.beat or "")):
            return None
        return Version(int(match["page"] or 1) if match["slide"] else None, bool(match["steps"]))

    @property
    def box(self) -> Box:
        if self.frame is None:
            return Box(0, 0, 0, 0)
        offset, extent = find(self.frame, "a:off | a:ext")
        return Box(whole(offset, "x"), whole(offset, "y"), whole(extent, "cx"), whole(extent, "cy"))


def whole(node: Element, name: str) -> int:
    """A length or an angle. Some programs write fractions, or no number at all, which counts as 0."""
    try:
        return round(float(node.get(name, 0)))
    except (ValueError, OverflowError):
        return 0


def folded(text: str) -> str:
    """`text` without what typing adds: spaces of any kind, capitals, and typographic dashes."""
    kinds = ((char, unicodedata.category(char)) for char in unicodedata.normalize("NFKC", text).casefold())
    return "".join(
        "-" if kind == "Pd" or char in "_−" else char for char, kind in kinds if kind[0] not in "ZC"
    )


def find_markers(deck: Deck) -> tuple[list[Marker], list[str]]:
    """The markers, and a warning for each text that looks like one but is not."""
    markers, warnings, seen = [], [], set()
    for place, page in _pages(deck):
        if page is None:
            warnings.append(tr("{place} is missing or damaged, and was left as it is.", place=place))
        if page is None or page in seen:
            continue
        seen.add(page)
        taken = set()
        for shape in find(page.element, "p:cSld/p:spTree//p:sp | p:cSld/p:spTree//p:pic"):
            parents = _inherited(page, shape)
            if not page.is_slide and find(shape, "*/p:nvPr/p:ph"):
                taken.update(
                    find(shape, ".//a:p")
                )  # a prompt, which stands for the slides that leave it empty
            elif match := _MARKER.fullmatch(folded(_label(shape, parents))):
                frame = next((found for each in (shape, *parents) for found in find(each, _FRAME)), None)
                markers.append(Marker(match[1], match[2], match[3], place, page, shape, frame))
                taken.update(find(shape, ".//a:p"))
        warnings += [
            tr(
                '{place}: "{almost}" was left as it is. A marker is the only text of its text box, '
                "outside tables, and reads {{{{clip:ID}}}}, {{{{clip:ID/BEAT}}}} or {{{{figure:ID}}}}.",
                place=place,
                almost=almost,
            )
            for paragraph in find(page.element, ".//a:p")
            if paragraph not in taken
            for almost in _ALMOST.findall(_text(paragraph))
        ]
    return markers, warnings


def _pages(deck: Deck) -> Iterator[tuple[str, Page | None]]:
    for number, slide in enumerate(deck.slides, 1):
        yield tr("Slide {number}", number=number), slide
    for master in filter(None, deck.main.listed("p:sldMasterIdLst/p:sldMasterId")):
        yield tr("The slide master"), master
        for layout in filter(None, master.listed("p:sldLayoutIdLst/p:sldLayoutId")):
            yield tr('The layout "{names}"', names="".join(find(layout.element, "p:cSld/@name"))), layout


def _text(node: Element) -> str:
    return "".join(find(node, ".//a:t/text()"))


def _label(shape: Element, parents: list[Element]) -> str:
    """A shape's text, or its layout's prompt if it has none.

    A picture carries its marker as its name. A video has it at the end of its alt text too, because
    LibreOffice saves videos with no name.
    """
    if shape.tag.endswith("}pic"):
        name, alt = ("".join(find(shape, f"p:nvPicPr/p:cNvPr/@{each}")) for each in ("name", "descr"))
        return name or alt.rpartition(" ")[2]
    return _text(shape).strip() or "".join(_text(parent) for parent in parents[:1])


def _inherited(page: Page, shape: Element) -> list[Element]:
    """The placeholders of the layout and of the master that a slide's placeholder takes its box from."""
    own = find(shape, "*/p:nvPr/p:ph")
    if not (own and page.is_slide and (layout := page.parent)):
        return []
    offered = find(layout.element, ".//p:ph")
    same = [each for each in offered if each.get("idx", "0") == own[0].get("idx", "0")]
    same = (same or [each for each in offered if _family(each) == _family(own[0])])[:1]
    if master := layout.parent:
        same += [each for each in find(master.element, ".//p:ph") if _family(each) == _family(own[0])]
    return [each.getparent().getparent().getparent() for each in same]


def _family(placeholder: Element) -> str:
    kind: str = placeholder.get("type", "obj")
    return "title" if kind == "ctrTitle" else kind if kind in ("title", "dt", "ftr", "sldNum") else "body"
