"""Pictures and videos as PresentationML shapes."""

import hashlib
from pathlib import Path
from typing import Any, NamedTuple

from PIL import Image
from pptx.opc.constants import RELATIONSHIP_TYPE as RT
from pptx.opc.package import Part
from pptx.opc.packuri import PackURI
from pptx.oxml import parse_xml
from pptx.presentation import Presentation

from apsides.slides.look import render
from apsides.slides.order import Film

Element = Any  # of lxml, with python-pptx's prefixes known to `xpath`
_TYPES = {".png": "image/png", ".jpg": "image/jpeg", ".jpeg": "image/jpeg", ".mp4": "video/mp4"}


class Box(NamedTuple):
    """A rectangle in EMU, 360 000 to the centimetre."""

    x: int
    y: int
    width: int
    height: int

    def fit(self, aspect: float) -> "Box":
        """The largest centred rectangle inside this one whose width is `aspect` times its height."""
        if abs(self.width - self.height * aspect) <= 1 + aspect:
            return self
        width = min(self.width, round(self.height * aspect))
        height = min(self.height, round(self.width / aspect))
        return Box(self.x + (self.width - width) // 2, self.y + (self.height - height) // 2, width, height)


def aspect_of(picture: Path) -> float:
    with Image.open(picture) as image:
        return image.width / image.height


class Media:
    """Adds files of the build folder to one deck, each once."""

    def __init__(self, deck: Presentation, build: Path) -> None:
        self.build = build
        self._package = deck.part.package
        self._parts = {str(part.partname): part for part in self._package.iter_parts()}

    def shape(
        self,
        owner: Part,
        number: int,
        name: str,
        alt: str,
        box: Box,
        picture: str,
        film: Film | None = None,
        placeholder: int | None = None,
    ) -> Element:
        """A `p:pic` for the slide `owner`: the picture alone, or the film with the picture as its poster."""
        links = {"image": owner.relate_to(self._part(picture), RT.IMAGE)}
        if film:
            video = self._part(film.file)
            links |= {"video": owner.relate_to(video, RT.VIDEO), "media": owner.relate_to(video, RT.MEDIA)}
        values = {"number": number, "name": name, "alt": alt, "box": box, "placeholder": placeholder}
        return parse_xml(render("picture.xml", film=film, links=links, **values))

    def _part(self, file: str) -> Part:
        path = self.build / file
        blob, suffix = path.read_bytes(), path.suffix.lower()
        name = f"/ppt/media/apsides{hashlib.sha256(blob).hexdigest()[:16]}{suffix}"
        if name not in self._parts:
            self._parts[name] = Part(PackURI(name), _TYPES[suffix], self._package, blob)
        return self._parts[name]
