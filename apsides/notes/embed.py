"""An image that a note asks for."""

from dataclasses import dataclass
from typing import Literal

IMAGES = (".pdf", ".png", ".jpg", ".jpeg", ".svg", ".eps", ".webp", ".gif", ".bmp", ".tif", ".tiff", ".avif")


@dataclass(frozen=True)
class Embed:
    """`name` is a path with forward slashes, or an address. Each style has its own way to find the file."""

    name: str
    style: Literal["link", "wiki", "latex"]
    folders: tuple[str, ...] = ()  # those of \graphicspath
