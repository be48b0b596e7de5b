"""The PPTX deck of the course or of one chapter."""

import html
import uuid
from copy import deepcopy
from datetime import datetime
from itertools import groupby
from pathlib import Path
from typing import Any

from pptx.dml.color import RGBColor
from pptx.opc.constants import RELATIONSHIP_TYPE as RT
from pptx.oxml import parse_xml
from pptx.oxml.ns import nsdecls
from pptx.presentation import Presentation

from apsides.build.manifest import Entry, Manifest
from apsides.slides.look import render, stage_palette, words, writable
from apsides.slides.master import CAPTION, LAYOUTS, PICTURE, SLIDE, empty_deck, millimetres
from apsides.slides.media import Box, Media, aspect_of
from apsides.slides.order import Slide, course_title, filled, running_order
from apsides.slides.package import deck_bytes
from apsides.slides.runs import write_text
from apsides.slides.timing import autoplay, find

MOST_VIDEOS = 30  # PowerPoint is reported to stop playing decks that hold more at 1080p


def write_deck(manifest: Manifest, build: Path, target: Path, chapter: str | None = None) -> None:
    slides = running_order(manifest, [".png"], chapter, _kept_whole(manifest.of("clip", chapter), chapter))
    writer = _Deck(manifest, build)
    for slide in slides:
        writer.add(slide)
    _finish(writer.deck, manifest, slides)
    target.write_bytes(deck_bytes(writer.deck))


def _kept_whole(clips: list[Entry], chapter: str | None) -> set[str]:
    """The clips that take one slide: all in a course that has too many beats, the longest in a chapter."""
    excess = sum(max(len(clip.beats), 1) for clip in clips) - MOST_VIDEOS
    if excess > 0 and chapter is None:
        return {clip.id for clip in clips}
    whole = set()
    for clip in sorted(clips, key=lambda clip: -len(clip.beats)):
        if excess > 0:
            whole.add(clip.id)
            excess -= len(clip.beats) - 1
    return whole


class _Deck:
    def __init__(self, manifest: Manifest, build: Path) -> None:
        self.manifest, self.build = manifest, build
        self.deck = empty_deck(manifest)
        self.media = Media(self.deck, build)
        self.word = words(manifest, "slides")

    def add(self, slide: Slide) -> None:
        if slide.item is None:
            page = self._opening(slide)
        else:
            page = self._clip(slide, slide.item) if slide.film else self._figure(slide, slide.item)
        if slide.notes:
            page.notes_slide.notes_text_frame.text = writable(slide.notes)

    def _page(self, layout: str, title: str, size: int) -> Any:
        page = self.deck.slides.add_slide(self.deck.slide_layouts[LAYOUTS.index(layout)])
        write_text(page.shapes.title, title, self.manifest.lang, size)
        return page

    def _fill(self, page: Any, index: int, text: str, size: int) -> None:
        """Write in a placeholder, or take it away so that it shows no prompt."""
        shape = page.placeholders[index]
        if text:
            write_text(shape, text, self.manifest.lang, size)
        else:
            shape.element.getparent().remove(shape.element)

    def _opening(self, slide: Slide) -> Any:
        manifest = self.manifest
        page = self._page(slide.kind, slide.heading.html, 44)
        if slide.kind == "chapter":
            number = [each.id for each in manifest.chapters].index(slide.address.partition("/")[2]) + 1
            self._fill(page, 1, html.escape(self.word("chapter", number=number)), 22)
            return page
        lines = [course_title(manifest).html if slide.section else "", filled(manifest.author).html]
        self._fill(page, 1, " · ".join(filter(None, lines)), 22)
        if manifest.logo:
            box = millimetres(24, 14, 60, 22).fit(aspect_of(self.build / manifest.logo))
            box = box._replace(x=page.shapes.title.left)
            logo = self.media.shape(page.part, 10, "Logo", self.word("logo"), box, manifest.logo)
            page.shapes.element.append(logo)
        return page

    def _figure(self, slide: Slide, item: Entry) -> Any:
        picture = item.file(".png")
        assert picture
        aspect = aspect_of(self.build / picture)
        page = self._page("figure" if slide.wide else "figure_beside", slide.heading.html, 30)
        frame = page.placeholders[PICTURE]
        box = Box(frame.left, frame.top, frame.width, frame.height).fit(aspect)
        shape = self.media.shape(
            page.part, frame.shape_id, item.id, item.alt or item.title, box, picture, placeholder=PICTURE
        )
        page.shapes.element.replace(frame.element, shape)
        self._fill(page, CAPTION, filled(item.caption).html, 16 if slide.wide else 20)
        number = deepcopy(find(page.slide_layout.element, ".//p:sp[.//p:ph/@type='sldNum']")[0])
        find(number, ".//p:cNvPr")[0].set("id", "10")
        page.shapes.element.append(number)
        return page

    def _clip(self, slide: Slide, item: Entry) -> Any:
        """The video covers the slide and its title, which is there for the outline and for screen readers."""
        film = slide.film
        assert film
        page = self._page("clip", slide.heading.html + (f" ({slide.step})" if slide.step else ""), 30)
        if item.background not in ("", stage_palette(self.manifest).background):
            page.background.fill.solid()
            page.background.fill.fore_color.rgb = RGBColor.from_string(item.background[1:])
        box = SLIDE.fit(aspect_of(self.build / film.first))
        name = slide.address.partition("/")[2]
        shape = self.media.shape(page.part, 10, name, item.alt or item.title, box, film.first, film)
        page.shapes.element.append(shape)
        autoplay(page.element, 10, film)
        return page


def _finish(deck: Presentation, manifest: Manifest, slides: list[Slide]) -> None:
    """The properties, the list of the notes master, and a section for each chapter."""
    about = deck.core_properties
    about.title = writable(slides[0].heading.plain)[:255]
    about.author = about.last_modified_by = writable(manifest.author.plain)[:255]
    about.language, about.modified = manifest.lang, datetime(2000, 1, 1)
    root: Any = deck.element
    for link in deck.part.rels.values():
        if link.reltype == RT.NOTES_MASTER:
            notes = f'<p:notesMasterId r:id="{link.rId}"/>'
            root.insert(1, parse_xml(f"<p:notesMasterIdLst {nsdecls('p', 'r')}>{notes}</p:notesMasterIdLst>"))
    pages = zip(slides, deck.slides, strict=True)
    sections = [
        (name, str(uuid.UUID(int=number, version=4)).upper(), [page.slide_id for _, page in group])
        for number, (name, group) in enumerate(
            groupby(
                pages, lambda pair: (pair[0].section.title if pair[0].section else slides[0].heading).plain
            ),
            1,
        )
    ]
    root.append(parse_xml(render("sections.xml", sections=sections)))
