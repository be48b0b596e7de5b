"""The times of a record that has none, or that has rounded them."""

import numpy as np

from course.geometry import Array
from course.measurements.cells import CellError
from course.messages import tr


def even_times(times: Array) -> Array:
    """Those of evenly spaced frames, if these are such times rounded: 0.03, 0.07, 0.10 at 30 a second."""
    steps = np.diff(times)
    if len(times) < 6:
        return times
    late = times[len(times) // 2 :]  # which have the fewest decimals, where significant figures are kept
    rounding = next((10.0**-d for d in range(7) if np.allclose(late, late.round(d), rtol=0, atol=1e-9)), 0.0)
    single = steps[steps < 1.5 * np.median(steps)].mean()
    frames = np.append(0, np.cumsum(np.round(steps / single)))
    if (
        not 0 < rounding < 0.65 * single
        or (np.diff(frames) == 0).any()
        or (rounding == 1 and single > 27.5 and single < 31.5)
    ):
        return times  # the last are months
    even: Array = np.polyval(np.polyfit(frames, times - times[0], 1), frames) + times[0]
    return even if 1e-9 * single < np.abs(even - times).max() < 0.65 * rounding else times


def frames_of(lines: list[int], marked: set[int], positions: Array) -> Array:
    """The number of each row's frame. A blank line is a lost frame only if the body went on meanwhile.

    `marked` are the lines with a number on them, be they incomplete.
    """
    gaps, steps = np.diff(lines), np.linalg.norm(np.diff(positions, axis=0), axis=1)
    if not len(gaps) or gaps.min() == gaps.max():
        return np.arange(len(lines), dtype=float)
    counts = gaps / gaps.min()  # lines may be double-spaced
    for index in np.flatnonzero(counts > 1):
        sure = 1 + sum(line in marked for line in range(lines[index] + 1, lines[index + 1]))
        beside = [
            steps[each]
            for each in (index - 1, index + 1)
            if 0 <= each < len(gaps) and gaps[each] == gaps.min()
        ]
        if sure >= counts[index]:
            continue
        ratio = steps[index] / np.mean(beside) if beside and min(beside) > 0 else np.nan
        if abs(ratio / sure - 1) < 0.3:
            counts[index] = sure
        elif not (abs(ratio / counts[index] - 1) < 0.25 and counts[index].is_integer()):
            reason = tr(
                "The blank above may or may not stand for a lost frame. Remove it, or number the frames "
                "in a column n."
            )
            raise CellError(int(index) + 1, reason)
    return np.append(0.0, np.cumsum(counts))
