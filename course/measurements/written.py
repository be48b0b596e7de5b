"""An estimate written with the digits that its uncertainty allows."""

import math

from physics.fits import Estimate

_MOST_DIGITS = 6


def rounded(estimate: Estimate, most: int = _MOST_DIGITS, size: float = 0.0) -> tuple[str, str, int]:
    """The value, its uncertainty, and the power of ten of both. One too small to show is "".

    A value near zero is written on the scale of `size`.
    """
    value, width = estimate
    width = width if 0 < width < math.inf else 0.0
    leading = math.floor(math.log10(max(abs(value), width, size) or 1))
    last = leading - (most if estimate.uncertainty >= 0 else 3) + 1
    if width:
        first = math.floor(math.log10(width))
        last = max(last, first - (width < 3 * 10.0**first))
    power = 0 if -4 < leading < 5 and last <= 0 else leading
    shown = [f"{round(each, -last) / 10.0**power + 0.0:.{max(0, power - last)}f}" for each in (value, width)]
    return shown[0], shown[1] if float(shown[1]) else "", power
