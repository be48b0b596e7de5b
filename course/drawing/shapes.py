"""Outlines that figures and clips draw alike, in page or screen units."""

import math

import numpy as np

from course.geometry import Array, Box, Window, along, arc, arrow_head, normal, points, rectangle, unit
from course.themes import blend

_CIRCLE = arc((0, 0), 1.0)


def arrow(tail: Array, tip: Array, width: float, head: float) -> Array:
    """An arrow as one closed outline that starts at its tip. A short arrow shrinks as a whole."""
    length = math.hypot(*(tip - tail))
    shrink = min(1.0, length / (1.4 * head))
    half, head = width * shrink / 2, head * shrink
    neck = length - 0.82 * head
    side = [(length - head, 0.37 * head), (neck, half), (0.0, half)]
    outline = np.array([(length, 0.0), *side, *((x, -y) for x, y in reversed(side)), (length, 0.0)])
    x, y = unit(tip - tail)
    return points(tail + outline @ np.array([[x, y], [-y, x]]))


def travel_head(line: Array, fraction: float, head: float) -> Array:
    """The arrowhead that shows the direction of travel at `fraction` of a path."""
    point, heading = along(line, fraction)
    return arrow_head(point + heading * head / 2, heading, head)


def square_corner(corner: Array, one: Array, other: Array, size: float) -> Array:
    """The mark of a right angle between the directions from `corner` to two points."""
    a, b = unit(one - corner) * size, unit(other - corner) * size
    return points([corner + a, corner + a + b, corner + b])


def bar_ends(start: Array, end: Array, size: float) -> list[Array]:
    """The short cross-strokes at the two ends of a measured length."""
    side = normal(end - start) * size
    return [np.array([point - side, point + side]) for point in (start, end)]


def under(curve: Array, window: Window) -> Array:
    """The polygon between a curve of data and the bottom of a window, from its left edge."""
    (left, _), (low, high) = window.x, window.y
    top = np.column_stack([curve[:, 0], curve[:, 1].clip(low, high)])
    return np.vstack([top, [(top[-1, 0], low), (left, low), (left, top[0, 1])]])


def radii(window: Window, count: int = 300) -> Array:
    """Distances across a graph of r, closer together near the centre where potentials are steep."""
    left, right = window.x
    return left + (right - left) * np.linspace(0.02, 1, count) ** 2


def ball_shades(colour: str, steps: int) -> list[tuple[Array, float, str]]:
    """Discs that shade a unit ball lit from the upper left: centre, radius and colour, largest first."""
    shades = []
    for step in range(steps):
        share = step / steps
        light = 1 - (1 - share) ** 1.7
        tone = (
            blend(colour, "#000000", 0.3 - light * 0.6)
            if light < 0.5
            else blend(colour, "#FFFFFF", light - 0.5)
        )
        shades.append((np.array([-0.3, 0.36]) * share, 1 - 0.95 * share, tone))
    return shades


def rounded(box: Box, radius: float) -> Array:
    """A rectangle with round corners."""
    centres = rectangle((box[0] + radius, box[1] + radius, box[2] - radius, box[3] - radius))[:4]
    corners = [
        arc(centre, radius, np.pi * (1 + k / 2), np.pi * (1.5 + k / 2))[::6]
        for k, centre in enumerate(centres)
    ]
    return np.vstack([*corners, corners[0][:1]])


def coil(start: Array, end: Array, turns: int, width: float) -> Array:
    """A spring as a zigzag, with a straight stretch at each end."""
    shares = np.concatenate([[0, 0.1], 0.1 + 0.8 * (np.arange(2 * turns) + 0.5) / (2 * turns), [0.9, 1]])
    sides = np.concatenate([[0, 0], np.tile([1, -1], turns), [0, 0]])
    return points(start + np.outer(shares, end - start) + np.outer(sides, width * normal(end - start)))


def circle(centre: Array, radius: float) -> Array:
    return centre + radius * _CIRCLE


def disc_curves(centre: Array, radius: float) -> Array:
    """A circle as eight cubic curves."""
    return centre + radius * _DISC


def _unit_disc() -> Array:
    angles = np.linspace(0, math.tau, 9)
    on = np.column_stack([np.cos(angles), np.sin(angles)])
    on[-1] = on[0]
    handle = on[:, ::-1] * (-1, 1) * 4 / 3 * math.tan(math.pi / 16)
    return np.stack([on[:-1], on[:-1] + handle[:-1], on[1:] - handle[1:], on[1:]], axis=1)


_DISC = _unit_disc()
