"""Where a proof's lines go: their size, their columns, and which of them leave when the board is full."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from course.context import Context
from course.geometry import Box
from scenes.kit.screen import SMALLEST
from scenes.props.proof.premises import balanced
from scenes.props.proof.row import PADDING, Formula

REASON = 0.265  # the type size of reasons
_SIZES = (0.44, 0.41, 0.385, 0.36, 0.34, 0.32)  # of formulas. A proof takes the largest that fits
_NUMBERS = 0.64  # the width of the margin
_GUTTER = 0.35
_NARROWEST = 1.7  # a reason with less room goes above its line
_GAPS = (0.13, 0.45)


@dataclass(frozen=True)
class Slot:
    """The place of a line. Heights are counted from its baseline."""

    size: float
    left: float  # of its origin
    above: float
    below: float
    reason: Box  # its right edge is where it wraps


@dataclass(frozen=True)
class Plan:
    slots: dict[str, Slot]
    pages: list[dict[str, float]]  # when each line is written, the baseline of all that are in view


def plan(formulas: Sequence[Formula], box: Box, context: Context) -> Plan:
    """All the lines stay if they can. Otherwise the oldest go first, but results and sources last."""
    height = box[3] - box[1]
    for size in _SIZES:
        slots = _slots(formulas, size, box, context)
        spare = height - sum(slot.above + slot.below for slot in slots.values())
        gap = spare / max(1, len(slots) - 1)
        even = all(slot.size == size and slot.reason[0] > box[0] + _NUMBERS for slot in slots.values())
        if gap >= _GAPS[0] + (size - _SIZES[-1]) and even:
            break
    gap = min(max(gap, _GAPS[0]), _GAPS[1])
    top = box[3] - max(0.0, spare - gap * (len(slots) - 1)) / 3
    steps, pages = [formula.step for formula in formulas], []
    shown: list[str] = []
    for at, step in enumerate(steps):
        needed = {name for later in steps[at:] for name in later.sources}
        results = {each.name for each in steps if each.boxed}
        leaving = sorted(shown, key=lambda name: (name in step.sources, name in needed, name in results))
        shown.append(step.name)
        while leaving and sum(slots[n].above + slots[n].below + gap for n in shown) - gap > height + 1e-6:
            shown.remove(leaving.pop(0))
        page, y = {}, top
        for name in shown:
            page[name] = y - slots[name].above
            y = page[name] - slots[name].below - gap
        pages.append(page)
    return Plan(slots, pages)


def _slots(formulas: Sequence[Formula], size: float, box: Box, context: Context) -> dict[str, Slot]:
    left, right = box[0] + _NUMBERS, box[2]
    pads = [1.3 * PADDING * each.step.boxed for each in formulas]
    ems = [float(np.ptp(each.lettering.bounds[::2])) for each in formulas]
    sizes = [
        max(SMALLEST, min(size, (right - left - pad) / em, 0.3 if each.step.code else size))
        for each, em, pad in zip(formulas, ems, pads, strict=True)
    ]
    widths = np.multiply(ems, sizes) + pads
    leads = np.multiply([each.lead for each in formulas], sizes)
    # The equals signs stand in a column, but for the lines that this would push into their reasons.
    room = right - left - _GUTTER - 1.35 * _NARROWEST
    axis = max(leads, key=lambda axis: (np.sum((leads <= axis) & (axis - leads + widths <= room)), -axis))
    indents = np.clip(axis - leads, 0.0, np.maximum(room - widths, 0.0)) * (leads > 0)
    ends = left + indents + widths + _GUTTER
    column = max([end for end in ends if end <= right - _NARROWEST + 1e-6], default=left)
    slots = {}
    for each, own, indent, end in zip(formulas, sizes, indents, ends, strict=True):
        x0, y0, _, y1 = each.lettering.bounds * own
        above, below = y1 + PADDING * each.step.boxed, PADDING * each.step.boxed - y0
        beside = right - max(end, column) >= _NARROWEST - 1e-6
        start = max(end, column) if beside else left
        wrap, tall = balanced(each.step.reason, right - start, REASON, context)
        if beside and tall > 3 * REASON and end < start:  # a long reason leaves its column
            start = end
            wrap, tall = balanced(each.step.reason, right - start, REASON, context)
        foot = 0.25 * own - tall / 2 if beside else above + 0.09
        reach = (max(above, foot + tall), max(below, -foot)) if tall else (above, below)
        slots[each.step.name] = Slot(
            own, left + indent - x0, *reach, (start, foot, start + wrap, foot + tall)
        )
    return slots
