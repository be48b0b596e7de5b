"""The PPTX deck of the course or of one chapter."""

import html
import uuid
from collections.abc import Collection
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
from apsides.slides.clicks import appear
from apsides.slides.look import deck_palette, render, words, writable
from apsides.slides.master import LAYOUTS, SLIDE, empty_deck, millimetres
from apsides.slides.media import Media, aspect_of
from apsides.slides.order import Film, Slide, course_title, filled, running_order
from apsides.slides.package import deck_bytes
from apsides.slides.runs import write_runs, write_text
from apsides.slides.timing import autoplay

MOST_VIDEOS = 30  # PowerPoint is reported to stop playing decks that hold more at 1080p


def write_deck(manifest: Manifest, build: Path, target: Path, chapter: str | None = None) -> None:
    spared = _spared(manifest.of("clip", chapter), chapter)
    slides = running_order(manifest, chapter, {clip.id for clip in spared if not clip.proof})
    writer = _Deck(manifest, build, {clip.id for clip in spared if clip.proof})
    for slide in slides:
        writer.add(slide)
    _finish(writer.deck, manifest, slides)
    target.write_bytes(deck_bytes(writer.deck))


def _spared(clips: list[Entry], chapter: str | None) -> list[Entry]:
    """Those that give up a video a beat: a clip for a single video, a proof for a picture a line.

    All do in a course that has too many beats. In a chapter the proofs go first, and the longest first.
    """
    excess = sum(max(len(clip.beats), 1) for clip in clips) - MOST_VIDEOS
    if excess > 0 and chapter is None:
        return clips
    spared = []
    for clip in sorted(clips, key=lambda clip: (not clip.proof, -len(clip.beats))):
        if excess > 0:
            spared.append(clip)
            excess -= len(clip.beats) - (not clip.proof)
    return spared


class _Deck:
    def __init__(self, manifest: Manifest, build: Path, frozen: Collection[str]) -> None:
        self.manifest, self.build, self.frozen = manifest, build, frozen
        self.deck = empty_deck(manifest)
        self.media = Media(self.deck, build)
        self.word = words(manifest, "slides")
        self.background = deck_palette(manifest).background

    def add(self, slide: Slide) -> None:
        """A picture covers the slide and its title, which is there for the outline and for screen readers."""
        if slide.item is None:
            self._opening(slide)
            return
        page = self._page("picture", slide.heading.html + (f" ({slide.step})" if slide.step else ""), 30)
        if slide.background not in ("", self.background):
            page.background.fill.solid()
            page.background.fill.fore_color.rgb = RGBColor.from_string(slide.background[1:])
        if slide.film:
            self._clip(page, slide, slide.item, slide.film)
        else:
            self._figure(page, slide, slide.item)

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

    def _opening(self, slide: Slide) -> None:
        manifest = self.manifest
        page = self._page(slide.kind, slide.heading.html, 44)
        if slide.kind == "chapter":
            number = [each.id for each in manifest.chapters].index(slide.address.partition("/")[2]) + 1
            self._fill(page, 1, html.escape(self.word("chapter", number=number)), 22)
            return
        lines = [course_title(manifest).html if slide.section else "", filled(manifest.author).html]
        self._fill(page, 1, " · ".join(filter(None, lines)), 22)
        if manifest.logo:
            box = millimetres(24, 14, 60, 22).fit(aspect_of(self.build / manifest.logo))
            box = box._replace(x=page.shapes.title.left)
            logo = self.media.shape(page.part, 10, "Logo", self.word("logo"), box, manifest.logo)
            page.shapes.element.append(logo)

    def _show(self, page: Any, name: str, alt: str, picture: str, film: Film | None = None) -> int:
        """Add a picture as large as the slide, over all the others. Gives its id."""
        number, box = 9 + len(page.shapes), SLIDE.fit(aspect_of(self.build / picture))
        page.shapes.element.append(self.media.shape(page.part, number, name, alt, box, picture, film))
        return number

    def _figure(self, page: Any, slide: Slide, item: Entry) -> None:
        """Each step's picture holds the steps before it, and hides theirs."""
        shape = self._show(page, item.id, item.alt or item.title, slide.layers[0].png)
        for name, layer in zip(slide.clicks[1:], slide.layers[1:], strict=True):
            under, shape = shape, self._show(page, name, layer.name, layer.png)
            appear(page.element, shape, under)
        if slide.notes:
            notes = page.notes_slide.notes_text_frame
            write_runs(notes.paragraphs[0], filled(item.caption).html, self.manifest.lang)
            for name in slide.clicks:
                notes.add_paragraph().text = writable(name)

    def _clip(self, page: Any, slide: Slide, item: Entry, film: Film) -> None:
        """A video prints as the frame that it opens on, so its last lies over it, unseen in the show."""
        name, alt = slide.address.partition("/")[2], item.alt or item.title
        if item.id in self.frozen:
            self._show(page, name, alt, film.still)
        else:
            video = self._show(page, name, alt, film.first, film)
            autoplay(page.element, video, film, self._show(page, self.word("last_frame"), alt, film.still))
        if slide.notes:
            page.notes_slide.notes_text_frame.text = writable(slide.notes)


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
