"""A body that comes from the left, a distance b below the centre, and leaves turned by some angle."""

import math

import numpy as np

from course.geometry import Array, Points, arc, polar, rectangle
from figures.kit.labels import SMALL
from figures.kit.panel import Panel
from figures.kit.sheet import Sheet
from figures.kit.strokes import THIN

_TIGHT = 0.36  # r_min over b, under which the bend is too small to label in a view of the whole
_FARTHEST = 3.6  # from O, in units of b, of a crossing of the asymptotes that is still shown


def outgoing(b: float, turn: float, along: float) -> Array:
    """A point of the outgoing asymptote, so many times b beyond the one nearest to O."""
    return polar(b, turn - math.pi / 2) + polar(along * b, turn)


def _hub(turn: float, farthest: float) -> float:
    """Where along that asymptote the deflection is marked: at the crossing, unless it is too far."""
    crossing = -math.tan(turn / 2)
    return crossing if abs(crossing) <= farthest else 1.3


def extent(b: float, turn: float, farthest: float = _FARTHEST) -> Array:
    """What a frame must hold to show both asymptotes and the deflection."""
    hub = outgoing(b, turn, _hub(turn, farthest))
    room = b * np.array([(-0.3, -0.25), (0.55, 0.3)])
    return np.vstack([(-1.7 * b, -1.22 * b), outgoing(b, turn, 0), outgoing(b, turn, 1.4), hub + room])


def views(
    sheet: Sheet,
    b: float,
    nearest: float,
    turn: float,
    bend: Points,
    footer: float,
    farthest: float = _FARTHEST,
) -> tuple[Panel, Panel]:
    """A panel for the whole flight and one for its `bend`. They are the same unless the bend is tight.

    If they are two, the share `footer` of the height is left free under the first.
    """
    circle, whole = arc((0, 0), 1.1 * nearest), [*extent(b, turn, farthest), (-2.6 * b, 0)]
    if nearest > _TIGHT * b:
        space = sheet.space(whole, circle, bend, margin=5)
        return space, space
    space = sheet.space(whole, circle, box=(0, footer, 0.58, 1), margin=5, follow=True)
    close = sheet.space(circle, bend, box=(0.6, 0.05, 1, 0.935), margin=12, follow=True)
    (x0, x1), (y0, y1) = close.window.x, close.window.y
    close.line(rectangle((x0, y0, x1, y1)), "faint", THIN, layer=0.45)
    if (x1 - x0) * space.window.scale > 14:
        space.line(rectangle((x0, y0, x1, y1)), "faint", THIN, layer=0.45)
    close.note(sheet.text("bend"), close.offset((x0, y1), 0, 2.5), "NE", "muted", size=SMALL, italic=True)
    return space, close


def aim(space: Panel, b: float, at: float) -> None:
    """The line along which the body comes, and its distance from O, marked at x = `at`."""
    space.guide(*((x, -b) for x in space.window.x), name="incoming line")
    space.guide((0, 0), (at, 0))
    space.dimension((at, -b), (at, 0), "$b_impact$", side="left" if at < 0 else "right", name="aim")


def deflection(space: Panel, b: float, turn: float, label: str, farthest: float = _FARTHEST) -> None:
    """The outgoing asymptote, and its angle with the incoming one or with a parallel to that."""
    along = _hub(turn, farthest)
    hub, radius = outgoing(b, turn, along), float(np.clip(12 / turn, 14, 75))
    space.guide(outgoing(b, turn, min(along, -0.4)), outgoing(b, turn, 20), name="outgoing asymptote")
    if not math.isclose(hub[1], -b):
        space.guide(hub, space.offset(hub, 28, 0))
    if turn > math.tau:  # a spiral shows the whole turns
        angles = np.linspace(0, turn, round(12 * turn))
        spiral = space.window(hub) + polar(np.linspace(4, radius + 2, len(angles)), angles)
        space.line(space.window.data(spiral), "accent", THIN, arrows=[0.99], name="deflection")
    else:
        space.angle(hub, 0, turn, role="accent", radius=radius, name="deflection")
    side = polar(1.0, min(turn / 2, 1.0))
    space.label(label, space.offset(hub, *(radius * side)), side if turn > 0.6 else "S", "accent", gap=4)
