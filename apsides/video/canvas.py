"""The picture, brought up to date by redrawing only the tiles that changed."""

import cairo
import numpy as np

from apsides.video.shapes import Shape, View, difference
from apsides.video.tiles import TILE, Grid, Pixels, Places, Tiles

_FAINT = 0.25  # A shape that was last seen at this opacity or less has faded out.
_SPECK = 9  # Tiles.


class Canvas:
    """Keeps `picture` equal to a full redraw of the shapes that it was last shown."""

    def __init__(self, width: int, height: int) -> None:
        self.grid = Grid(width, height)
        rows, columns = self.grid.rows, self.grid.columns
        # Shapes are drawn on the draft, which is right only in the tiles being redrawn. That spares
        # Cairo a clip of many rectangles, which is slow and shifts its antialiasing.
        planes = np.zeros((3, rows * TILE, columns * TILE), np.uint32)
        self.picture: Pixels = planes[0, :height, :width]
        self._planes = planes
        # Each row of a tile is one item, which NumPy moves twice as fast as its pixels.
        self._tiled = planes.view(f"V{4 * TILE}").reshape(3, rows, TILE, columns).swapaxes(2, 3)
        self._context = cairo.Context(
            cairo.ImageSurface.create_for_data(
                planes[1].data, cairo.FORMAT_ARGB32, width, height, planes.strides[1]
            )
        )
        self._shown: dict[int, Shape] = {}
        self._view: View | None = None
        self.fades = 0
        """How many shapes, specks aside, have faded out so far."""

    def set_background(self, background: Pixels) -> None:
        """Change what lies under the shapes."""
        height, width = background.shape
        self._planes[2, :height, :width] = background
        self._view = None

    def show(self, view: View, shapes: dict[int, Shape]) -> Places:
        """Draw shapes, lowest first, each keyed by its mobject. Returns the tiles whose pixels changed."""
        whole = view is not self._view
        damage = self.grid.all if whole else _damage(self._shown, shapes)
        self.fades += sum(_faint(self._shown[key]) for key in self._shown.keys() - shapes.keys())
        self._view, self._shown = view, shapes
        places = self.grid.places(damage)
        if not damage:
            return places
        _, draft, background = self._tiled
        draft[places] = background[places]
        context = self._context
        for outline, paints in shapes.values():
            if outline.box & damage and (wanted := outline.box if whole else outline.cover()[0] & damage):
                context.reset_clip()
                if not outline.small:
                    context.identity_matrix()
                    context.rectangle(*self.grid.bounds(wanted))
                    context.clip()
                outline.draw(context, paints)
        context.get_target().flush()
        return self._keep(places)

    def paste(self, picture: Pixels) -> Places:
        """Take a picture drawn elsewhere. Returns the tiles whose pixels changed."""
        height, width = picture.shape
        self._planes[1, :height, :width] = picture
        self._view = None
        return self._keep(self.grid.places(self.grid.all))

    def _keep(self, places: Places) -> Places:
        picture, draft, _ = self._tiled
        fresh = draft[places]
        changed = (fresh.view(np.uint64) != picture[places].view(np.uint64)).any(axis=1)
        picture[places] = fresh
        return places[0][changed], places[1][changed]


def _faint(shape: Shape) -> bool:
    opaque = any(isinstance(paint, tuple) and paint[3] > _FAINT for paint in shape.paints)
    return not opaque and shape.outline.box.bit_count() > _SPECK


def _damage(before: dict[int, Shape], after: dict[int, Shape]) -> Tiles:
    damage = 0
    for key, new in after.items():
        old = before.get(key)
        if old is not new:
            damage |= new.outline.cover()[0] if old is None else difference(old, new)
    if list(before) != list(after):
        for key in before.keys() - after.keys():
            damage |= before[key].outline.cover()[0]
        # Of two shapes that swapped order, at least one has another rank among those that stayed.
        for was, now in zip(
            (k for k in before if k in after), (k for k in after if k in before), strict=True
        ):
            if was != now:
                damage |= after[now].outline.cover()[0]
    return damage
