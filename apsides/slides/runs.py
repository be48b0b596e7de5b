"""A text's HTML form as DrawingML runs: italic letters, indices, exponents, and vectors in bold."""

from html.parser import HTMLParser
from typing import Any

from pptx.util import Pt

from apsides.slides.look import writable

_LANGUAGES = {"fr": "fr-FR", "en": "en-GB"}
_STYLES = {"i": ("i", "1"), "b": ("b", "1"), "sub": ("baseline", "-25000"), "sup": ("baseline", "30000")}


class _Runs(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[str] = []
        self.runs: list[tuple[str, dict[str, str]]] = []

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        del self.open[-1:]

    def handle_data(self, data: str) -> None:
        self.runs.append((data, dict(_STYLES[tag] for tag in self.open if tag in _STYLES)))


def write_text(shape: Any, html: str, lang: str, largest: int) -> None:
    """Fill a placeholder, at its layout's size `largest` in points, or smaller if the text is long."""
    paragraph = shape.text_frame.paragraphs[0]
    write_runs(paragraph, html, lang)
    size = _fitting(len(paragraph.text), shape.width.pt, shape.height.pt, largest)
    for run in paragraph.runs if size < largest else ():
        run.font.size = Pt(size)


def write_runs(paragraph: Any, html: str, lang: str) -> None:
    parser = _Runs()
    parser.feed(html)
    parser.close()
    for text, style in parser.runs:
        run = paragraph.add_run()
        run.text = writable(text)
        run._r.get_or_add_rPr().attrib.update({"lang": _LANGUAGES[lang], **style})


def _fitting(length: int, width: float, height: float, size: int) -> int:
    """A size at which `length` characters fit a box, even where a wide font stands in for ours."""
    while size > 8 and length > (width / (0.56 * size) - 3) * int(height / (1.2 * size)):
        size -= 1
    return size
