"""A figure in the format that a note asks for."""

from io import BytesIO
from pathlib import Path

from PIL import Image

_OPTIONS: dict[str, dict[str, object]] = {
    "JPEG": {"quality": 95, "subsampling": 0},
    "WEBP": {"lossless": True},
    "TIFF": {"compression": "tiff_lzw"},
    "AVIF": {"quality": 90},
}


def source_format(suffix: str) -> str:
    """Which of a figure's own formats serves for a file with that ending."""
    return suffix.lower() if suffix.lower() in (".pdf", ".svg") else ".png"


def can_write(suffix: str) -> bool:
    return Image.registered_extensions().get(suffix.lower()) in Image.SAVE or suffix.lower() == ".svg"


def converted(source: Path, suffix: str) -> bytes:
    """The content of `source`, which is in the `source_format` of `suffix`, as a file with that ending."""
    if source.suffix == suffix.lower():
        return source.read_bytes()
    kind, output = Image.registered_extensions()[suffix.lower()], BytesIO()
    with Image.open(source) as picture:
        paper = Image.new("RGBA", picture.size, "white")
        flat = Image.alpha_composite(paper, picture.convert("RGBA")).convert("RGB")
        flat.save(output, kind, dpi=picture.info.get("dpi", (300, 300)), **_OPTIONS.get(kind, {}))
    return output.getvalue()
