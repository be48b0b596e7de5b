"""Sets of square tiles of the picture, held as the bits of an integer so that `&` and `|` are cheap."""

import cairo
import numpy as np
from numpy.typing import NDArray

TILE = 16

Tiles = int
Places = tuple[NDArray[np.intp], NDArray[np.intp]]
"""Rows and columns of tiles."""
Pixels = NDArray[np.uint32]
"""One word a pixel, whose bytes are red, green, blue and alpha."""


class Grid:
    """The tiles of one picture size. Bit `row * columns + column` stands for a tile."""

    def __init__(self, width: int, height: int) -> None:
        self.rows = -(-height // TILE)
        self.columns = -(-width // (4 * TILE)) * 4  # Cairo wants rows of whole words.
        self._stacks = [0]
        for _ in range(self.rows):
            self._stacks.append(self._stacks[-1] << self.columns | 1)
        self._size = width, height
        self.all = self.box(0, 0, width, height)
        self._coverage = np.zeros(self.rows * self.columns, np.uint8)
        self.pen = cairo.Context(
            cairo.ImageSurface.create_for_data(self._coverage.data, cairo.FORMAT_A8, self.columns, self.rows)
        )
        """Draws at one pixel a tile; `drawn` collects the result."""
        self.pen.set_line_cap(cairo.LineCap.ROUND)
        self.pen.set_line_join(cairo.LineJoin.ROUND)
        self.pen.set_tolerance(1 / TILE)

    def box(self, left: float, top: float, right: float, bottom: float) -> Tiles:
        """The tiles that a rectangle, in pixels, touches."""
        width, height = self._size
        if right < 0 or bottom < 0 or left >= width or top >= height:
            return 0
        x0, x1 = int(max(left, 0)) // TILE, int(min(right, width - 1)) // TILE + 1
        y0, y1 = int(max(top, 0)) // TILE, int(min(bottom, height - 1)) // TILE + 1
        return (self._stacks[y1 - y0] * ((1 << x1) - (1 << x0))) << (y0 * self.columns)

    def drawn(self) -> Tiles:
        """The tiles that `pen` has touched since the last call."""
        self.pen.get_target().flush()
        bits = np.packbits(self._coverage, bitorder="little").tobytes()
        self._coverage.fill(0)
        return int.from_bytes(bits, "little") & self.all

    def bounds(self, tiles: Tiles) -> tuple[int, int, int, int]:
        """Left, top, width and height in pixels of the rectangle around some tiles."""
        top = ((tiles & -tiles).bit_length() - 1) // self.columns
        tiles >>= top * self.columns
        rows = height = (tiles.bit_length() - 1) // self.columns + 1
        while rows > 1:
            rows = (rows + 1) // 2
            cut = rows * self.columns
            tiles = tiles >> cut | tiles & ((1 << cut) - 1)
        left = (tiles & -tiles).bit_length() - 1
        return left * TILE, top * TILE, (tiles.bit_length() - left) * TILE, height * TILE

    def places(self, tiles: Tiles) -> Places:
        """Where some tiles are."""
        packed = np.frombuffer(tiles.to_bytes((tiles.bit_length() + 7) // 8, "little"), np.uint8)
        return np.divmod(np.unpackbits(packed, bitorder="little").view(bool).nonzero()[0], self.columns)
