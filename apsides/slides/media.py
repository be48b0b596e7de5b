"""Pictures and videos as PresentationML shapes."""

import hashlib
from collections.abc import Callable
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


def media_part(file: Path) -> tuple[str, str, bytes]:
    """The name, the content type and the content of the part that holds a picture or a video."""
    content, suffix = file.read_bytes(), file.suffix.lower()
    return f"ppt/media/apsides{hashlib.sha256(content).hexdigest()[:16]}{suffix}", _TYPES[suffix], content


def picture_shape(
    link: Callable[[str, str], str],
    number: int,
    name: str,
    alt: str,
    box: Box,
    picture: str,
    film: Film | None = None,
) -> Element:
    """A `p:pic`: the picture alone, or the film with the picture as its poster.

    `link` gives the id of the slide's relationship to a file, of a given type.
    """
    links = {"image": link(picture, RT.IMAGE)}
    if film:
        links |= {"video": link(film.file, RT.VIDEO), "media": link(film.file, RT.MEDIA)}
    values = {"number": number, "name": name, "alt": alt, "box": box}
    return parse_xml(render("picture.xml", film=film, links=links, **values))


class Media:
    """Adds files of the build folder to a deck that we generate, each once."""

    def __init__(self, deck: Presentation, build: Path) -> None:
        self.build = build
        self._package = deck.part.package
        self._parts = {part.partname.membername: part for part in self._package.iter_parts()}

    def shape(self, owner: Part, *arguments: Any, **named: Any) -> Element:
        """A `picture_shape` for the slide `owner`."""

        def link(file: str, kind: str) -> str:
            return owner.relate_to(self._part(file), kind)

        return picture_shape(link, *arguments, **named)

    def _part(self, file: str) -> Part:
        name, content_type, content = media_part(self.build / file)
        if name not in self._parts:
            self._parts[name] = Part(PackURI(f"/{name}"), content_type, self._package, content)
        return self._parts[name]
