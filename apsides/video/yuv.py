"""The picture as BT.709 limited-range YUV 4:2:0, converted tile by tile."""

from typing import Any

import av
import numpy as np
from numpy.lib.stride_tricks import as_strided
from numpy.typing import NDArray

from apsides.video.tiles import TILE, Pixels, Places

_KR, _KB = 0.2126, 0.0722
_LUMA = np.array([_KR, 1 - _KR - _KB, _KB])
_BLUE = (np.array([0, 0, 1]) - _LUMA) / (2 * (1 - _KB))
_RED = (np.array([1, 0, 0]) - _LUMA) / (2 * (1 - _KR))
# Weights in 16.16 fixed point. Chroma is taken from the sum of four pixels.
_Y = np.rint(_LUMA * 219 / 255 * 2**16).astype(int).tolist()
_U = np.rint(_BLUE * 224 / 255 * 2**14).astype(int).tolist()
_V = np.rint(_RED * 224 / 255 * 2**14).astype(int).tolist()
_BATCH = 160  # Tiles converted together: their working arrays stay in the processor's cache.


class YuvFrame:
    """A video frame that follows a picture."""

    def __init__(self, width: int, height: int) -> None:
        self.frame = av.VideoFrame(width, height, "nv12")  # x264's own layout of 4:2:0.
        luma, chroma = (
            np.frombuffer(memoryview(plane), np.uint8).reshape(plane.height, -1)[:, :width]
            for plane in self.frame.planes
        )
        self._luma, self._chroma = _windows(luma, 2), _windows(chroma, 1)

    def update(self, picture: Pixels, places: Places) -> None:
        """Convert some tiles of the picture."""
        source = _windows(picture, 2)
        # A tile that overhangs the picture is moved back inside it.
        tops = np.minimum(places[0] * TILE, picture.shape[0] - TILE)
        lefts = np.minimum(places[1] * TILE, picture.shape[1] - TILE)
        for start in range(0, len(tops), _BATCH):
            top, left = tops[start : start + _BATCH], lefts[start : start + _BATCH]
            pixels = source[top, left].view(np.int32)
            red_blue, green = pixels & 0xFF00FF, pixels >> 8 & 255
            luma = _weigh(_Y, red_blue & 255, green, red_blue >> 16, 16)
            self._luma[top, left] = luma.astype(np.uint8).view(self._luma.dtype)
            red_blue = _sum_squares(red_blue)
            sums = red_blue & 0xFFFF, _sum_squares(green), red_blue >> 16
            chroma = _weigh(_U, *sums, 128) | _weigh(_V, *sums, 128) << 8
            self._chroma[top >> 1, left] = chroma.astype(np.uint16).view(self._chroma.dtype)


def _windows(plane: NDArray[Any], fields: int) -> NDArray[Any]:
    """A view whose item [top, left] is the tile with that corner, each row of it as one item.

    With two fields the even rows come first, then the odd. A chroma plane has one.
    """
    (height, width), (row, item) = plane.shape, plane.strides
    shape = height - fields * TILE // 2 + 1, width - TILE + 1, fields, TILE // 2, TILE
    return as_strided(plane, shape, (row, item, row, fields * row, item)).view(f"V{TILE * item}")


def _sum_squares(tiles: NDArray[np.int32]) -> NDArray[np.int32]:
    columns = (tiles[:, 0] + tiles[:, 1]).ravel()
    return (columns[0::2] + columns[1::2]).reshape(-1, 1, TILE // 2, TILE // 2)


def _weigh(
    weights: list[int], red: NDArray[np.int32], green: NDArray[np.int32], blue: NDArray[np.int32], offset: int
) -> NDArray[np.int32]:
    total = red * weights[0]
    total += green * weights[1]
    total += blue * weights[2]
    total += (offset << 16) + (1 << 15)
    total >>= 16
    return total
