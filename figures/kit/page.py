"""The matplotlib side of a figure: artists on a page, in points from its lower left corner."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from course.context import Context
from course.drawing.layout import Mark
from course.geometry import Array, Box, Window

POINTS_PER_CM = 72 / 2.54
DPI = 300
WASH, GUIDE, LINE, VECTOR, DOT, TEXT = 1.0, 2.0, 3.0, 4.0, 5.0, 6.0  # layers, from the bottom up

# No date and no version: the same figure is the same bytes.
_METADATA: dict[str, dict[str, None]] = {
    ".pdf": dict.fromkeys(["CreationDate", "Creator", "Producer"]),
    ".svg": dict.fromkeys(["Date", "Creator", "Format", "Type"]),
    ".png": {"Software": None},
}


@dataclass(frozen=True)
class Drawn:
    name: str
    artist: PathPatch
    window: Window
    wash: bool

    def mark(self) -> Mark:
        path = self.artist.get_path()
        vertices = np.asarray(path.vertices)
        joined = np.asarray(path.codes)[1:] != Outline.MOVETO
        return Mark(
            self.name, vertices[:-1][joined], vertices[1:][joined], self.artist.get_linewidth(), self.wash
        )


class Page:
    def __init__(self, context: Context, size: tuple[float, float]) -> None:
        self.context = context
        self.frame: Box = (0.0, 0.0, size[0] * POINTS_PER_CM, size[1] * POINTS_PER_CM)
        self.figure = Figure((size[0] / 2.54, size[1] / 2.54), facecolor=context.colour("background"))
        self.drawn: list[Drawn] = []
        self.answering = False
        self._id = context.item.id if context.item else "figure"
        self._transform = Affine2D().scale(1 / 72) + self.figure.dpi_scale_trans
        self.figure.set_gid(self._id)
        self.figure.patch.set_gid(f"{self._id}-background")

    @property
    def hiding(self) -> bool:
        """Whether what is drawn now is an answer that this version leaves out."""
        return self.answering and bool(self.context.fact("student"))

    def add(self, outline: Outline, **style: Any) -> PathPatch:
        artist = PathPatch(outline, transform=self._transform, snap=False, visible=not self.hiding, **style)
        artist.set_gid(f"{self._id}-{len(self.figure.artists)}")
        self.figure.add_artist(artist)
        return artist

    def save(self, path: Path) -> None:
        options: dict[str, Any] = {"metadata": _METADATA[path.suffix]} if path.suffix in _METADATA else {}
        with matplotlib.rc_context({"svg.hashsalt": self._id, "hatch.linewidth": 0.4, "savefig.bbox": None}):
            self.figure.savefig(path, dpi=DPI, facecolor=self.figure.get_facecolor(), **options)


def polylines(lines: Iterable[Array]) -> Outline:
    pieces = list(lines)
    codes = [np.where(np.arange(len(piece)), Outline.LINETO, Outline.MOVETO) for piece in pieces]
    return Outline(np.concatenate(pieces), np.concatenate(codes).astype(np.uint8))


def cubics(curves: Array) -> Outline:
    """The outline of cubic curves; a curve that does not start where the last one ended starts a contour."""
    keep = np.ones((len(curves), 4), dtype=bool)
    keep[1:, 0] = (np.abs(curves[1:, 0] - curves[:-1, 3]) > 1e-9).any(axis=1)
    codes = np.tile(np.array([Outline.MOVETO, *[Outline.CURVE4] * 3], dtype=np.uint8), (len(curves), 1))
    return Outline(curves[keep], codes[keep])
