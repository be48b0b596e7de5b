"""The teacher's logo, whatever its format, as the one upright 8-bit sRGB picture that every output shows."""

import gzip
import zlib
from contextlib import suppress
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image, ImageCms, ImageColor, ImageOps, UnidentifiedImageError

from course.errors import InputError
from course.messages import told, tr

__all__ = ["Logo", "read_logo"]

LARGEST = 20_000_000  # bytes
_SIDE = 2000  # pixels at most, which is 1000 dpi in the booklet
_FORMATS = ("PNG", "JPEG", "WEBP", "GIF", "TIFF", "BMP", "ICO", "AVIF", "JPEG2000")
_HARMLESS = {"dpi", "jfif", "jfif_version", "jfif_unit", "jfif_density"}
_SVG = "{http://www.w3.org/2000/svg}"
_PAGE = f"""#set page(width: auto, height: auto, margin: 0pt, fill: none)
#context {{
  let size = measure(image("FILE"))
  image("FILE", width: {_SIDE}pt * calc.min(1, size.width / size.height))
}}"""


@dataclass(frozen=True)
class Logo:
    """`files` holds the picture by ending. Of a JPEG and a PNG, outputs use the PNG: it is transparent."""

    files: dict[str, bytes]

    @property
    def content(self) -> bytes:
        return self.files[max(self.files)]

    def lost_on(self, background: str) -> bool:
        """Whether it has no ground of its own, and most of it is too like `background` to be seen there."""
        with Image.open(BytesIO(self.content)) as image:
            if not image.has_transparency_data:
                return False
            small = image.convert("LA").resize((64, 64), Image.Resampling.NEAREST)
        ground = ImageColor.getcolor(background, "L")
        assert isinstance(ground, int)
        ink = small.getchannel("L").histogram(small.getchannel("A").point(lambda alpha: 255 * (alpha > 127)))
        return sum(ink[max(0, ground - 30) : ground + 31]) > 0.85 * sum(ink)


def read_logo(path: Path) -> Logo:
    """The file is known by its content. A name that ends as a JPEG's gives a JPEG, and any other a PNG."""
    try:
        if path.stat().st_size > LARGEST:
            raise InputError(
                tr("It is larger than the limit of {largest:g} MB.", largest=LARGEST / 1000000.0)
            )
        data = path.read_bytes()
        suffix = path.suffix.lower() if path.suffix.lower() in (".jpg", ".jpeg") else ".png"
        with _opened(data) as image:
            if image.format == ("PNG" if suffix == ".png" else "JPEG") and _is_plain(image):
                return Logo({suffix: data})
            picture = _plain(image)
    except InputError as error:
        raise InputError(tr("{path} cannot be the logo. {cause}", path=path, cause=told(error))) from None
    except (OSError, SyntaxError, ValueError, EOFError, zlib.error, Image.DecompressionBombError):
        raise InputError(
            tr("{path} cannot be read as a picture. Save it again as a PNG.", path=path)
        ) from None
    files = {}
    if suffix != ".png":
        paper = Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture.convert("RGBA"))
        files[suffix] = _saved(paper.convert("RGB"), "JPEG", quality=95, subsampling=0)
    if suffix == ".png" or picture.mode == "RGBA":
        files[".png"] = _saved(picture, "PNG")
    return Logo(files)


def _opened(data: bytes) -> Image.Image:
    Image.init()
    with suppress(UnidentifiedImageError):
        return Image.open(BytesIO(data), formats=[name for name in _FORMATS if name in Image.OPEN])
    if data[4:8] == b"ftyp":
        raise InputError(tr("It is a HEIC photograph or a film. Export it as a JPEG or a PNG."))
    if data.startswith(b"%PDF-"):
        return _drawn("logo.pdf", data)
    if data.startswith(b"\x1f\x8b"):
        data = gzip.GzipFile(fileobj=BytesIO(data)).read(LARGEST)
    return _drawn("logo.svg", _svg(data))


def _is_plain(image: Image.Image) -> bool:
    """Whether every program shows this file alike, so that it can be used as it is."""
    deep = ";16" in str(getattr(image, "tile", ""))
    if deep or image.mode not in ("RGB", "RGBA") or max(image.size) > _SIDE:
        return False
    image.load()
    return set(image.info) <= _HARMLESS and image.convert("RGBA").getbbox() is not None


def _plain(image: Image.Image) -> Image.Image:
    """Upright, in sRGB, with no metadata, and in RGBA only if some of it is transparent."""
    image.draft(None, (_SIDE, _SIDE))
    profile = image.info.get("icc_profile")
    image = _eight_bit(ImageOps.exif_transpose(image))
    alpha = image.convert("RGBA").getchannel("A") if image.has_transparency_data else None
    image.info = {}
    inks = image if image.mode == "CMYK" else image.convert("L" if image.mode in ("1", "L", "LA") else "RGB")
    picture = inks.convert("RGB")
    if profile:
        with suppress(ImageCms.PyCMSError):  # viewers too ignore a profile that is broken or does not fit
            srgb = ImageCms.createProfile("sRGB")
            picture = ImageCms.profileToProfile(inks, BytesIO(profile), srgb, outputMode="RGB") or picture
    if alpha is not None and alpha.getbbox() is None:
        raise InputError(tr("It is wholly transparent. Export it again as a PNG."))
    if alpha is not None and alpha.getextrema() != (255, 255):
        picture.putalpha(alpha)
    picture.thumbnail((_SIDE, _SIDE), Image.Resampling.LANCZOS)
    picture.info = {}
    return picture


def _eight_bit(image: Image.Image) -> Image.Image:
    """Pillow narrows deep colours by itself, but clips deep greys to white."""
    if image.mode[0] not in "IF":
        return image
    import numpy as np

    levels = np.nan_to_num(np.asarray(image, float))
    whites = {"F": (1, 255, 65535), "I": (65535, 2**31 - 1)}.get(image.mode, (65535,))
    white = next((each for each in whites if levels.max() <= each * 1.01), levels.max())
    grey = Image.fromarray((levels * (255 / white)).round().clip(0, 255).astype(np.uint8))
    if "transparency" in image.info:
        grey.putalpha(Image.fromarray(levels != image.info["transparency"]))
    return grey


def _svg(data: bytes) -> bytes:
    """The drawing as Typst needs it: in UTF-8, with its namespace, and with nothing it would omit."""
    from lxml import etree

    root = etree.fromstring(data.lstrip(b" \t\r\n"), etree.XMLParser(huge_tree=True, no_network=True))
    if root.tag == "svg":  # copied from a web page
        root.set("xmlns", _SVG[1:-1])
        root = etree.fromstring(etree.tostring(root), etree.XMLParser(huge_tree=True))
    if root.tag != f"{_SVG}svg":
        raise ValueError(root.tag)
    for image in root.iter(f"{_SVG}image"):
        link = image.get("href") or image.get("{http://www.w3.org/1999/xlink}href") or "data:"
        if not link.strip().startswith("data:"):
            raise InputError(
                tr('It only links to "{link}". Embed that picture, or export a PNG.', link=link[:100])
            )
    if any(each.getnext() is None for each in root.iter(f"{_SVG}foreignObject")):
        raise InputError(tr("Part of it is a web page, which only a browser can draw. Export it as a PNG."))
    return etree.tostring(root, encoding="utf-8")


def _drawn(name: str, data: bytes) -> Image.Image:
    import typst

    with TemporaryDirectory() as folder:
        (Path(folder) / name).write_bytes(data)
        (page := Path(folder) / "page.typ").write_text(_PAGE.replace("FILE", name), encoding="utf-8")
        fonts = typst.Fonts(include_system_fonts=b"text" in data and name.endswith(".svg"))
        try:
            png = typst.compile(str(page), root=folder, font_paths=fonts, format="png", ppi=72)
        except typst.TypstError as error:
            raise ValueError(error) from None
    assert isinstance(png, bytes)
    image = Image.open(BytesIO(png))
    image.format = None  # the teacher's file is no PNG
    return image


def _saved(picture: Image.Image, kind: str, **options: int) -> bytes:
    file = BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()
