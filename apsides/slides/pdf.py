"""The deck of the course or of one chapter as a PDF: each figure whole, and each beat's last frame."""

import io
import struct
from pathlib import Path

import typst
from PIL import Image
from pypdf import PdfReader, PdfWriter
from pypdf.generic import DictionaryObject, NameObject, PdfObject, StreamObject

from apsides.build.manifest import Manifest, Text
from apsides.slides.look import deck_palette, emblem, words
from apsides.slides.order import Slide, course_title, running_order
from course.typesetting.to_typst import string
from course.typesetting.typesetter import FONT, fonts

WIDTH, HEIGHT = 960, 540  # pt
_LAYOUT = Path(__file__).parent / "templates" / "openings.typ"


def write_pdf(manifest: Manifest, build: Path, target: Path, chapter: str | None = None) -> None:
    slides, pdf = running_order(manifest, chapter), PdfWriter()
    openings = iter(_openings([each for each in slides if not each.item], manifest, build).pages)
    background, section, former = deck_palette(manifest).background, None, None
    for number, slide in enumerate(slides):
        if not slide.item:
            pdf.add_page(next(openings))
        elif slide.layers and slide.layers[-1].pdf:
            pdf.add_page(PdfReader(build / slide.layers[-1].pdf).pages[0])
        else:
            picture = slide.film.still if slide.film else slide.layers[-1].png
            _add_picture(pdf, build / picture, slide.background or background)
        if slide.kind == "chapter":
            section = pdf.add_outline_item(title=slide.heading.plain, page_number=number)
        elif slide.item and slide.item is not former:
            pdf.add_outline_item(title=slide.heading.plain, page_number=number, parent=section)
        former = slide.item
    pdf.add_metadata({"/Title": slides[0].heading.plain, "/Author": manifest.author.plain})
    pdf.write(target)


def _openings(slides: list[Slide], manifest: Manifest, build: Path) -> PdfReader:
    """The pages of the titles."""
    look, word, (arcs, focus) = deck_palette(manifest), words(manifest, "slides"), emblem()
    colours = (look.background, look.ink, look.muted, look.area, look.area_alt, look.sun)
    values = {
        "font": string(FONT),
        "lang": string(manifest.lang),
        "size": f"({WIDTH}pt, {HEIGHT}pt)",
        "colours": f"({', '.join(map(string, colours))})",
        "logo": string(f"/{manifest.logo}") if manifest.logo else "none",
        "arcs": tuple(map(tuple, arcs)),
        "focus": tuple(map(float, focus)),
    }
    source = [f"#let {name} = {value}" for name, value in values.items()]
    source.append(_LAYOUT.read_text(encoding="utf-8"))
    numbers = {each.id: number for number, each in enumerate(manifest.chapters, 1)}
    for slide in slides:
        if slide.kind == "chapter" and slide.section:
            above = string(word("chapter", number=numbers[slide.section.id]))
            source.append(f"#chapter({above}, {_content(slide.heading)})")
        else:
            lines = [course_title(manifest)] * bool(slide.section) + [manifest.author]
            below = " + [ · ] + ".join(_content(line) for line in lines if line.plain) or "[]"
            source.append(f"#cover({_content(slide.heading)}, {below})")
    pages = typst.Compiler(root=build, font_paths=fonts()).compile("\n".join(source).encode(), format="pdf")
    assert isinstance(pages, bytes)
    return PdfReader(io.BytesIO(pages))


def _content(text: Text) -> str:
    return f"[{text.typst}]" if text.typst else f"text({string(text.plain)})"


def _add_picture(pdf: PdfWriter, file: Path, background: str) -> None:
    """A page for a PNG. A PDF takes its packed rows as they are, so a frame costs no more than a copy."""
    width, height, rows = _packed(file)
    scale = min(WIDTH / width, HEIGHT / height)
    across, up = scale * width, scale * height
    paint = " ".join(f"{part / 255:.4f}" for part in bytes.fromhex(background[1:]))
    drawing = (
        f"{paint} rg 0 0 {WIDTH} {HEIGHT} re f "  # not a message
        f"{across:.2f} 0 0 {up:.2f} {(WIDTH - across) / 2:.2f} {(HEIGHT - up) / 2:.2f} cm /Frame Do"
    )
    image = (
        f"/Type /XObject /Subtype /Image /Width {width} /Height {height} /ColorSpace /DeviceRGB "
        f"/BitsPerComponent 8 /Filter /FlateDecode "
        f"/DecodeParms << /Predictor 15 /Colors 3 /Columns {width} >>"
    )
    page = pdf.add_blank_page(WIDTH, HEIGHT)
    frames = DictionaryObject({NameObject("/Frame"): _stream(pdf, rows, image)})
    page[NameObject("/Resources")] = DictionaryObject({NameObject("/XObject"): frames})
    page[NameObject("/Contents")] = _stream(pdf, drawing.encode())


def _stream(pdf: PdfWriter, data: bytes, keys: str = "") -> PdfObject:
    stream = StreamObject()
    stream.update(DictionaryObject.read_from_stream(io.BytesIO(f"<< {keys} >> ".encode()), None))
    stream.set_data(data)
    return pdf._add_object(stream)


def _packed(file: Path) -> tuple[int, int, bytes]:
    """The width, the height and the compressed rows of a picture, as a PNG of 8-bit RGB holds them."""
    png = file.read_bytes()
    if png[24:29] != b"\x08\x02\x00\x00\x00":
        with Image.open(file) as image:
            image.convert("RGB").save(plain := io.BytesIO(), "PNG")
        png = plain.getvalue()
    at, chunks = 8, []
    while at < len(png):
        length, kind = struct.unpack_from(">I4s", png, at)
        chunks += [png[at + 8 : at + 8 + length]] if kind == b"IDAT" else []
        at += 12 + length
    width, height = struct.unpack_from(">II", png, 16)
    return width, height, b"".join(chunks)
