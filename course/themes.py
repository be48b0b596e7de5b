"""Colours by role. A role keeps its colour in every figure and clip.

The hues come from Okabe and Ito's palette for colour-blind readers, darkened for paper and lightened
for the screen. The print theme is grey, and tells roles apart by dashes and hatching.
"""

from typing import Literal, NamedTuple

ThemeName = Literal["light", "dark", "print"]


class Role(NamedTuple):
    light: str
    dark: str
    print: str
    dashes: tuple[float, ...] = ()  # in print, in line widths
    hatch: str = ""  # in print


_LONG, _SHORT, _DOTTED, _MIXED = (6.0, 2.2), (3.0, 2.0), (1.0, 1.6), (6.0, 1.8, 1.0, 1.8)

ROLES = {
    "background": Role("#FFFFFF", "#10141C", "#FFFFFF"),
    "ink": Role("#1C2230", "#EEF1F6", "#000000"),  # text, axes, the moving point, the effective potential
    "muted": Role("#5B6472", "#A9B2C3", "#444444"),  # remarks, construction lines
    "faint": Role("#B4BBC7", "#4D5668", "#A0A0A0"),  # grids, hidden lines, ghosts of earlier paths
    "shade": Role("#EDEFF3", "#1D2330", "#EBEBEB"),  # forbidden regions, planes
    "accent": Role("#B36B00", "#FFD166", "#000000"),  # the one thing to look at
    "force": Role("#B8327F", "#F58AC4", "#000000"),
    "velocity": Role("#14853B", "#5FDB8B", "#333333"),
    "momentum": Role("#6A4BC4", "#B49CFF", "#000000"),  # angular momentum, and its centrifugal term
    "lenz": Role("#6A1FD0", "#B388FF", "#000000"),
    "basis": Role("#46566E", "#C3CEE0", "#555555"),  # unit vectors
    "orbit": Role("#0072B2", "#56B4E9", "#000000"),  # a bound or unspecified path, and its energy level
    "free": Role("#C8401A", "#FF7F5C", "#000000", _MIXED),  # a path that escapes, and its level
    "capture": Role("#5E7000", "#BEE54F", "#000000", _DOTTED),  # a path that falls, and its level
    "circle": Role("#008572", "#3FD4C0", "#000000", _DOTTED),
    "ellipse": Role("#0072B2", "#56B4E9", "#000000"),
    "parabola": Role("#A87400", "#F0C444", "#000000", _LONG),
    "hyperbola": Role("#C8401A", "#FF7F5C", "#000000", _MIXED),
    "strand": Role("#7A3E9D", "#CF9BF0", "#000000"),  # from a point of an ellipse to its first focus
    "strand_alt": Role("#C77C00", "#F5AE45", "#777777"),  # and to its second
    "euler": Role("#C8401A", "#FF7F5C", "#000000", _MIXED),  # a numerical method's path, and its error
    "verlet": Role("#0072B2", "#56B4E9", "#000000"),
    "rk4": Role("#008572", "#3FD4C0", "#000000", _SHORT),
    "area": Role("#0072B2", "#56B4E9", "#000000", hatch="////"),
    "area_alt": Role("#C77C00", "#F5AE45", "#666666", hatch="...."),
    "potential": Role("#B8327F", "#F58AC4", "#000000", _LONG, "////"),  # as the force that it gives
    "centrifugal": Role("#6A4BC4", "#B49CFF", "#000000", _SHORT, "xxxx"),
    "kinetic": Role("#14853B", "#5FDB8B", "#000000", _DOTTED, "...."),  # as the velocity
    "field": Role("#B8327F", "#F58AC4", "#000000"),
    "tide": Role("#C8401A", "#FF9E57", "#000000"),  # a field less its value at the centre
    "surface": Role("#008572", "#3FD4C0", "#555555"),  # a Gauss surface, or an equipotential
    "primary": Role("#B36B00", "#F5AE45", "#666666"),  # the first of two bodies, and its path
    "secondary": Role("#0072B2", "#56B4E9", "#000000"),  # the second
    "fictitious": Role("#008572", "#3FD4C0", "#000000", _LONG),  # the particle that stands for both
    "positive": Role("#C8401A", "#FF7F5C", "#000000"),
    "negative": Role("#0072B2", "#56B4E9", "#555555"),
    "sun": Role("#E69F00", "#FFDF8E", "#777777"),
    "earth": Role("#2F7FC1", "#4A9BE0", "#777777"),
    "land": Role("#7FB285", "#79B889", "#BBBBBB"),
    "water": Role("#3FA0D8", "#5CC0F0", "#888888", hatch="----"),
    "moon": Role("#7C828D", "#BFC4CE", "#888888"),
    "venus": Role("#8C7A2B", "#DDD08E", "#666666"),
    "mars": Role("#B5482A", "#F08A68", "#333333"),
    "planet": Role("#C2A15E", "#D9BF8C", "#999999"),  # a giant planet
    "on_planet": Role("#1C2230", "#10141C", "#000000"),  # what is written on it
    "rock": Role("#96704A", "#C49A6C", "#777777"),
}


def blend(colour: str, other: str, share: float) -> str:
    """`colour` with `share` of `other` mixed in."""
    pairs = zip(bytes.fromhex(colour[1:]), bytes.fromhex(other[1:]), strict=True)
    return "#" + bytes(round(a + (b - a) * share) for a, b in pairs).hex().upper()
