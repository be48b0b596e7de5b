"""The matplotlib side of a figure: artists on a page, in points from its lower left corner."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from io import BytesIO
from pathlib import Path
from typing import Any, Literal

import matplotlib
import numpy as np
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from matplotlib.transforms import Affine2D

from course.context import Context
from course.drawing.layout import Mark
from course.geometry import Array, Box, Window
from figures.kit.layers import Piece, Step, layered
from figures.kit.projection import SLIDE, Slide
from figures.kit.wording import Wording

POINTS_PER_CM = 72 / 2.54
DPI, SLIDE_PIXELS = 300, 1920
WASH, GUIDE, LINE, VECTOR, DOT, TEXT = 1.0, 2.0, 3.0, 4.0, 5.0, 6.0  # layers, from the bottom up
Kind = Literal["", "dot", "curve", "arrow"]  # the marks that a reader has to tell apart
_DIMMED = 0.4  # the strength of the steps round one that is lit

# No date and no version: the same figure is the same bytes.
_METADATA: dict[str, dict[str, None]] = {
    ".pdf": dict.fromkeys(["CreationDate", "Creator", "Producer"]),
    ".svg": dict.fromkeys(["Date", "Creator", "Format", "Type"]),
    ".png": {"Software": None},
}


@dataclass(frozen=True)
class Pen:
    """Where the next marks belong."""

    step: str = ""
    answer: bool = False  # left out for students
    given: bool = False  # drawn for them alone
    blank: bool = False  # they get dots in place of its labels


@dataclass(frozen=True)
class Drawn:
    name: str
    artist: PathPatch
    window: Window
    wash: bool
    width: float = 0.0
    kind: Kind = ""

    def mark(self) -> Mark:
        path = self.artist.get_path()
        vertices = np.asarray(path.vertices)
        joined = np.asarray(path.codes)[1:] != Outline.MOVETO
        return Mark(self.name, vertices[:-1][joined], vertices[1:][joined], self.width, self.wash)


class Page:
    """`frame` is the whole figure. `view` is what the files show, `zoom` times larger: on a slide, a part."""

    def __init__(self, context: Context, size: tuple[float, float], slide: Slide | None = None) -> None:
        self.context, self.slide, self.wording = context, slide, Wording(context)
        self.frame: Box = (0.0, 0.0, size[0] * POINTS_PER_CM, size[1] * POINTS_PER_CM)
        self.view, self.zoom = (slide.view, slide.zoom) if slide else (self.frame, 1.0)
        inches = (SLIDE[0] / 72, SLIDE[1] / 72) if slide else (size[0] / 2.54, size[1] / 2.54)
        self.figure = Figure(inches, facecolor=context.colour("background"))
        self.drawn: list[Drawn] = []
        self.pieces: list[Piece] = []  # the artists that show
        self.paths: list[tuple[Drawn, str]] = []  # the bold lines, with their roles
        self.pen = Pen()
        self._id = context.item.id if context.item else "figure"
        placing = Affine2D().translate(-self.view[0], -self.view[1]).scale(self.zoom / 72)
        self._transform = placing + self.figure.dpi_scale_trans
        self.figure.set_gid(self._id)
        self.figure.patch.set_gid(f"{self._id}-background")

    @contextmanager
    def using(self, **changes: Any) -> Iterator[None]:
        """Change some fields of the pen for a while."""
        before = {field: getattr(self.pen, field) for field in changes}
        self.pen = replace(self.pen, **changes)
        yield
        self.pen = replace(self.pen, **before)

    def hides(self, pen: Pen) -> bool:
        """Whether this version leaves out what that pen draws."""
        if pen.given:
            return not self.context.fact("student")
        return pen.answer and bool(self.context.fact("student"))

    def holds(self, places: Array) -> bool:
        """Whether what is drawn there belongs to this page, and not to another slide."""
        return self.slide is None or self.slide.holds((places.min(axis=0) + places.max(axis=0)) / 2)

    def add(self, outline: Outline, *, anywhere: bool = False, **style: Any) -> PathPatch:
        here = anywhere or self.holds(np.asarray(outline.vertices))
        shown = here and not self.hides(self.pen)
        style["linewidth"] = style.get("linewidth", 1.0) * self.zoom
        if self.slide and style.get("hatch"):  # its spacing is in inches of the file
            style["hatch"] = style["hatch"][::2]
        artist = PathPatch(outline, transform=self._transform, snap=False, visible=shown, **style)
        artist.set_gid(f"{self._id}-{len(self.figure.artists)}")
        self.figure.add_artist(artist)
        if shown:
            self.pieces.append(Piece(artist, self.pen.step, self.pen.answer))
        return artist

    def extend(self, height: float) -> None:
        """Add so many points above the picture."""
        x0, y0, x1, y1 = self.view
        self.view = (x0, y0, x1, y1 + height)
        self.figure.set_figheight(self.figure.get_figheight() + height * self.zoom / 72)

    def save(self, path: Path, steps: Sequence[Step], lit: Step | None, pixels: int | None) -> None:
        """Write these steps alone."""
        options: dict[str, Any] = {"metadata": _METADATA[path.suffix]} if path.suffix in _METADATA else {}
        pixels = pixels or (SLIDE_PIXELS if self.slide else None)
        options["dpi"] = (pixels + 1e-6) / self.figure.get_figwidth() if pixels else DPI
        options["facecolor"] = self.figure.get_facecolor()
        settings: Any = {"svg.hashsalt": self._id, "hatch.linewidth": 0.45 * self.zoom, "savefig.bbox": None}
        with matplotlib.rc_context(settings), self._showing(steps, lit):
            if path.suffix == ".svg":
                self.figure.savefig(flat := BytesIO(), format="svg", **options)
                path.write_bytes(layered(flat.getvalue(), self._id, steps))
            else:
                self.figure.savefig(path, **options)

    @contextmanager
    def _showing(self, steps: Sequence[Step], lit: Step | None) -> Iterator[None]:
        kept = {artist for step in steps for artist in step.artists}
        hidden = [piece.artist for piece in self.pieces if piece.artist not in kept]
        dimmed = kept - set(lit.artists) if lit else set()
        colours = {each: to_rgba_array([each.get_facecolor(), each.get_edgecolor()]) for each in dimmed}
        paper = to_rgba_array(self.context.colour("background"))
        for artist in hidden:
            artist.set_visible(False)
        for artist, paints in colours.items():  # mixed with the paper, since a ball is a pile of discs
            face, edge = paints + (paper - paints) * (1 - _DIMMED) * (1, 1, 1, 0)
            artist.set(facecolor=face, edgecolor=edge)
        try:
            yield
        finally:
            for artist in hidden:
                artist.set_visible(True)
            for artist, (face, edge) in colours.items():
                artist.set(facecolor=face, edgecolor=edge)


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
