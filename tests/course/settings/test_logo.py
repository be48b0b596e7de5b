"""A logo of any format becomes one upright 8-bit picture, and a file is found whatever its accents."""

import gzip
import struct
import unicodedata
from io import BytesIO

import numpy as np
import pytest
import typst
from PIL import Image

from course import settings
from course.errors import InputError

RED, BLUE, CLEAR = (200, 0, 0, 255), (0, 0, 200, 255), (0, 0, 0, 0)
SHAPES = '<rect width="30" height="20" fill="#c80000"/><rect x="30" width="30" height="20" fill="#0000c8"/>'


def svg(body=SHAPES, head='xmlns="http://www.w3.org/2000/svg" viewBox="0 0 60 20"'):
    return f"<svg {head}>{body}</svg>"


def flag(left=RED, right=BLUE):
    image = Image.new("RGBA", (60, 20), right)
    image.paste(left, (0, 0, 30, 20))
    return image


def saved(image, kind, **options):
    image.save(file := BytesIO(), kind, **options)
    return file.getvalue()


def turned(kind):
    """Stored on its side. Orientation 6 asks for a quarter turn clockwise."""
    (exif := Image.Exif())[0x0112] = 6
    return saved(flag().convert("RGB").rotate(90, expand=True), kind, exif=exif, lossless=True)


def swapped_profile():
    """sRGB with its red and blue primaries exchanged."""
    from PIL import ImageCms

    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    return profile.replace(b"rXYZ", b"?XYZ").replace(b"bXYZ", b"rXYZ").replace(b"?XYZ", b"bXYZ")


def greys(kind, left, right, dtype, **options):
    return saved(Image.fromarray(np.repeat([[left, right]] * 20, 30, axis=1).astype(dtype)), kind, **options)


DARK, LIGHT = (64, 64, 64, 255), (192, 192, 192, 255)
LATIN = (
    '<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE svg [<!ENTITY ns "http://www.w3.org/2000/svg">]>'
)
CASES = {
    "turned.jpg": (lambda: turned("JPEG"), RED, BLUE),
    "turned.png": (lambda: turned("PNG"), RED, BLUE),
    "turned.webp": (lambda: turned("WEBP"), RED, BLUE),
    "turned.tif": (lambda: turned("TIFF"), RED, BLUE),
    "deep.png": (lambda: greys("PNG", 0x4040, 0xC0C0, "u2"), DARK, LIGHT),
    "deep-keyed.png": (lambda: greys("PNG", 0x4040, 7, "u2", transparency=7), DARK, CLEAR),
    "deep.tiff": (lambda: greys("TIFF", 0x4040, 0xC0C0, ">u2"), DARK, LIGHT),
    "float.tiff": (lambda: greys("TIFF", 0.25, 0.75, "f4"), DARK, LIGHT),
    "keyed.png": (lambda: greys("PNG", 64, 7, "u1", transparency=7), DARK, CLEAR),
    "cmyk.jpeg": (lambda: saved(flag().convert("CMYK"), "JPEG", quality=95), RED, BLUE),
    "palette.png": (lambda: saved(flag(right=CLEAR).quantize(), "PNG"), RED, CLEAR),
    "moving.gif": (
        lambda: saved(flag(right=CLEAR), "GIF", save_all=True, append_images=[flag()]),
        RED,
        CLEAR,
    ),
    "old.bmp": (lambda: saved(flag().convert("RGB"), "BMP"), RED, BLUE),
    "profile.png": (lambda: saved(flag(BLUE, CLEAR), "PNG", icc_profile=swapped_profile()), RED, CLEAR),
    "bad-profile.jpg": (lambda: saved(flag().convert("RGB"), "JPEG", icc_profile=b"none"), RED, BLUE),
    "jpeg.png": (lambda: saved(flag().convert("RGB"), "JPEG"), RED, BLUE),
    "png.jpg": (lambda: saved(flag(right=CLEAR), "PNG"), RED, CLEAR),
    "no-ending": (lambda: saved(flag(), "WEBP", lossless=True), RED, BLUE),
    "drawn.svg": (lambda: svg(SHAPES.partition("><")[0] + ">").encode(), RED, CLEAR),
    "inline.svg": (lambda: b"\n" + svg(head='width="60" height="20"').encode(), RED, BLUE),
    "wide.svg": (lambda: svg().encode("utf-16"), RED, BLUE),
    "latin.svg": (
        lambda: (LATIN + svg(f"<title>é</title>{SHAPES}", 'xmlns="&ns;" viewBox="0 0 60 20"')).encode(
            "latin-1"
        ),
        RED,
        BLUE,
    ),
    "packed.svgz": (lambda: gzip.compress(svg().encode()), RED, BLUE),
    "page.pdf": (
        lambda: typst.compile(
            b"#set page(width: 6cm, height: 2cm, margin: 0pt)\n"
            b'#rect(width: 50%, height: 100%, fill: rgb("c80000"))'
        ),
        RED,
        CLEAR,
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_any_logo_becomes_an_upright_picture_in_its_true_colours(load, tmp_path, name):
    content, *colours = CASES[name]
    (tmp_path / name).write_bytes(content())
    files = load(f'logo = "{name}"').logo_files
    for suffix, data in files.items():
        image = Image.open(BytesIO(data))
        assert image.format == ("PNG" if suffix == ".png" else "JPEG") and image.mode in ("RGB", "RGBA")
        assert not image.getexif() and "icc_profile" not in image.info
        assert image.width / image.height == pytest.approx(3, abs=0.01)
        for x, colour in zip((0.25, 0.75), colours, strict=True):
            pixel = image.convert("RGBA").getpixel((int(x * image.width), image.height // 2))
            if colour != CLEAR:
                assert pixel == pytest.approx(colour, abs=4)
            else:
                assert pixel[3] == 0 if suffix == ".png" else min(pixel) > 250
    ending = name[name.rfind(".") :]
    assert (ending if ending in (".jpg", ".jpeg") else ".png") in files
    assert CLEAR not in colours or ".png" in files


def test_a_plain_logo_is_used_as_it_is_and_a_huge_one_is_reduced(load, tmp_path):
    (tmp_path / "a.jpg").write_bytes(content := saved(flag().convert("RGB"), "JPEG"))
    assert load('logo = "a.jpg"').logo_files == {".jpg": content}
    Image.new("1", (6000, 300)).save(tmp_path / "a.png")
    assert struct.unpack(">II", load('logo = "a.png"').logo_files[".png"][16:24]) == (2000, 100)


def test_the_text_of_a_drawing_shows_even_if_its_font_is_missing(load, tmp_path):
    text = '<text y="15" font-size="14" font-family="No Such Font" fill="red">Lycée</text>'
    (tmp_path / "a.svg").write_text(svg(text), encoding="utf-8")
    left, _, right, _ = Image.open(BytesIO(load('logo = "a.svg"').logo_files[".png"])).getbbox()
    assert right - left > 800


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "cannot be read as a picture"),
        (b"<html><body>Not found</body></html>", "cannot be read as a picture"),
        (b"%PDF-1.4 and no more", "cannot be read as a picture"),
        (saved(Image.effect_noise((64, 64), 50), "JPEG")[:900], "cannot be read as a picture"),
        (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "HEIC .* Export it as a JPEG"),
        (saved(flag(CLEAR, CLEAR), "PNG"), "wholly transparent"),
        (svg('<image href="crest.png" width="9" height="9"/>').encode(), 'links to "crest.png". Embed'),
        (svg(SHAPES + "<foreignObject/>").encode(), "only a browser"),
    ],
    ids=range(8),
)
def test_a_logo_that_cannot_be_shown_is_refused_with_a_remedy(load, tmp_path, content, message):
    (tmp_path / "logo.png").write_bytes(content)
    with pytest.raises(InputError, match=f"line 1, logo: .*{message}"):
        load('logo = "logo.png"')


@pytest.mark.parametrize(
    ("left", "right", "place"),
    [
        ("black", CLEAR, "title cards"),
        ("white", CLEAR, "booklet"),
        ("black", "white", ""),
        ("red", CLEAR, ""),
    ],
)
def test_a_logo_that_would_vanish_into_a_background_is_warned_of(load, tmp_path, left, right, place):
    flag(left, right).save(tmp_path / "logo.png")
    assert [place in warning for warning in load('logo = "logo.png"').warnings()] == [True] * bool(place)


@pytest.mark.parametrize(("typed", "stored"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_a_file_is_found_however_its_accents_are_composed(tmp_path, typed, stored):
    def path(name, form=stored):
        return tmp_path / unicodedata.normalize(form, name)

    path("mécanique/écussons").mkdir(parents=True)
    flag().save(path("mécanique/écussons/lycée.png"))
    path("mécanique/comète.py").write_text("")
    text = 'logo = "écussons/lycée.png"\n[figures.comet]\nfile = "comète.py"'
    path("mécanique/année.toml").write_text(unicodedata.normalize(typed, text), encoding="utf-8")
    found = settings.load(path("mécanique/année.toml", typed))
    assert found.folder.samefile(path("mécanique"))
    assert found.logo.samefile(path("mécanique/écussons/lycée.png"))
    assert path("mécanique/comète.py").samefile(found.item("figure", "comet").module)
