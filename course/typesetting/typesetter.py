"""The typesetter of both media: Typst content in, glyph outlines out. Only Typst's own fonts are used."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, lru_cache
from xml.etree import ElementTree

import numpy as np
import typst
from fontTools.pens.recordingPen import RecordingPen  # type: ignore[import-untyped]
from fontTools.svgLib.path import parse_path  # type: ignore[import-untyped]

from course.context import Context
from course.errors import InputError
from course.geometry import Array, rectangle, straight
from course.messages import told, tr
from course.typesetting.to_typst import PRELUDE, to_typst

FONT = "New Computer Modern"
_EM = 100.0
_SVG, _HREF = "{http://www.w3.org/2000/svg}", "{http://www.w3.org/1999/xlink}href"
_BASELINE = "#ff0000"


@dataclass(frozen=True)
class Lettering:
    """Typeset text in ems, y upwards, with the origin at the start of the first baseline."""

    glyphs: tuple[tuple[str | None, Array], ...]  # tint, if any, and cubic curves of shape (n, 4, 2)
    boxes: Array  # x0, y0, x1, y1 of each glyph and of the gaps between neighbours
    bounds: Array
    missing_glyph: bool

    def inks(self) -> dict[str | None, Array]:
        """The curves of each tint; None stands for the label's own colour."""
        tints = dict.fromkeys(tint for tint, _ in self.glyphs)
        return {tint: np.concatenate([c for each, c in self.glyphs if each == tint]) for tint in tints}


def typeset(
    markup: str, context: Context, *, italic: bool = False, wrap: float | None = None, align: str = "left"
) -> Lettering:
    """Typeset `markup` in the context's notation. `wrap` is the line length in ems."""
    roles: list[str] = []
    if len(markup) == 1 and markup.isalpha():  # a letter on its own reads as a symbol
        context.fact(f'shows:upright("{markup}")')
    content = to_typst(markup, context.notation, display=wrap is None, roles=roles)
    try:
        return _lettering(_document(content, italic, wrap, align), tuple(roles))
    except typst.TypstError as error:
        raise InputError(
            tr(
                'The formula in "{markup}" cannot be typeset: {cause}. Mend it.',
                markup=markup,
                cause=told(error),
            )
        ) from None


@cache
def fonts() -> typst.Fonts:
    return typst.Fonts(include_system_fonts=False)


@cache
def _compiler() -> typst.Compiler:
    return typst.Compiler(font_paths=fonts())


def _document(content: str, italic: bool, wrap: float | None, align: str) -> str:
    return (
        f"#set page(width: {f'{wrap * _EM}pt' if wrap else 'auto'}, height: auto, margin: 0pt, fill: none)\n"
        f'#set text(font: "{FONT}", size: {_EM}pt, style: "{"italic" if italic else "normal"}")\n'
        f"{'#show math.equation: box' if wrap else ''}\n"  # no line ends inside a formula that fits on one
        f"#set par(leading: 0.55em)\n#set align({align})\n{PRELUDE}"
        f'#box(width: 0.01pt, height: 0.01pt, fill: rgb("{_BASELINE}")){content}'
    )


def _shapes(source: str) -> Iterator[tuple[str, Array]]:
    """The colour and outline of each glyph and rule on the page."""
    svg = _compiler().compile(input=source.encode(), format="svg")
    assert isinstance(svg, bytes)
    root = ElementTree.fromstring(svg)
    glyphs = {
        symbol.get("id"): symbol[0].get("d", "") for symbol in root.iter(f"{_SVG}symbol") if len(symbol)
    }

    def walk(node: ElementTree.Element, matrix: Array) -> Iterator[tuple[str, Array]]:
        matrix = matrix @ _transform(node.get("transform", ""))
        colour, curves = node.get("fill", "none"), np.empty((0, 4, 2))
        if node.tag == f"{_SVG}use":
            offset = float(node.get("x", 0)), float(node.get("y", 0))
            curves = _curves(glyphs.get(node.get(_HREF, "")[1:], "")) + offset
        elif node.tag == f"{_SVG}path":
            curves = _curves(node.get("d", ""))
            if colour == "none":
                colour, curves = node.get("stroke", ""), _rule(curves, float(node.get("stroke-width", 1)))
        elif node.tag != f"{_SVG}defs":
            for child in node:
                yield from walk(child, matrix)
        if len(curves):
            yield colour, curves @ matrix[:2, :2].T + matrix[:2, 2]

    return walk(root, np.diag([1 / _EM, -1 / _EM, 1.0]))


@lru_cache(maxsize=512)
def _lettering(source: str, roles: tuple[str, ...]) -> Lettering:
    shapes = _welded(_shapes(source))
    origin = next(curves for colour, curves in shapes if colour == _BASELINE).min(axis=(0, 1))
    outlines: list[tuple[str | None, Array]] = []
    boxes, missing = [], False
    for colour, curves in shapes:
        if colour != _BASELINE:
            index = int(colour[5:7], 16)
            outlines.append((roles[index - 1] if index else None, curves - origin))
            boxes.append([*(curves.min(axis=(0, 1)) - origin), *(curves.max(axis=(0, 1)) - origin)])
            missing = missing or (len(curves) < 24 and _signature(curves) in _placeholders())
    glyphs = np.array(boxes or [[0.0, 0.0, 0.0, 0.0]])
    return Lettering(
        tuple(outlines),
        np.concatenate([glyphs, _gaps(glyphs)]),
        np.concatenate([glyphs[:, :2].min(axis=0), glyphs[:, 2:].max(axis=0)]),
        missing,
    )


def _welded(shapes: Iterator[tuple[str, Array]]) -> list[tuple[str, Array]]:
    """A long arrow is set as overlapping bars, whose joints show once antialiased. Make them one bar."""
    kept: list[tuple[str, Array]] = []
    for colour, curves in shapes:
        if kept and kept[-1][0] == colour and len(curves) == len(kept[-1][1]) == 4:
            (x0, y0), (end, y1) = kept[-1][1].min(axis=(0, 1)), kept[-1][1].max(axis=(0, 1))
            (start, low), (x1, high) = curves.min(axis=(0, 1)), curves.max(axis=(0, 1))
            if x0 < start < end and abs(low - y0) + abs(high - y1) < 1e-6 and y1 - y0 < 0.06:
                kept[-1] = colour, straight(rectangle((x0, y0, x1, y1))[:: _turning(curves)])
                continue
        kept.append((colour, curves))
    return kept


def _turning(curves: Array) -> int:
    """1 for a convex outline that runs anticlockwise, else -1."""
    (ax, ay), (bx, by) = curves[:2, 3] - curves[:2, 0]
    return 1 if ax * by > ay * bx else -1


def _gaps(glyphs: Array) -> Array:
    """The spaces between neighbouring glyphs: a line that runs through one still cuts the label."""
    left, right = glyphs[:-1], glyphs[1:]
    low, high = np.maximum(left[:, 1], right[:, 1]), np.minimum(left[:, 3], right[:, 3])
    gaps = np.column_stack([left[:, 2], low, right[:, 0], high])
    width = gaps[:, 2] - gaps[:, 0]
    return gaps.compress((width > 0) & (width < 0.7) & (high > low), axis=0)


def _signature(curves: Array) -> bytes:
    low, high = curves.min(axis=(0, 1)), curves.max(axis=(0, 1))
    return bytes(np.round(23 * (curves[:, 0] - low) / np.maximum(high - low, 1e-9)).astype(np.uint8))


@cache
def _placeholders() -> frozenset[bytes]:
    """The shapes that the fonts draw in place of a character that they lack."""
    absent = "\U0010fffd"
    source = _document(f'#"{absent}" #emph("{absent}") ${absent}$', False, None, "left")
    return frozenset(_signature(curves) for colour, curves in _shapes(source) if colour != _BASELINE)


def _transform(attribute: str) -> Array:
    values = [float(value) for value in re.findall(r"-?[\d.]+(?:e-?\d+)?", attribute)]
    if attribute.startswith("matrix"):
        return np.array([values[0::2], values[1::2], [0, 0, 1]])
    x, y = [*values, 0.0, 0.0][:2]
    return np.array([[1, 0, x], [0, 1, y], [0, 0, 1]])


@lru_cache(maxsize=2048)
def _curves(path: str) -> Array:
    pen = RecordingPen()
    parse_path(path, pen)
    curves: list[Array] = []
    start = here = np.zeros(2)
    for verb, arguments in pen.value:
        points = np.array(arguments or [start if verb == "closePath" else here])
        if verb == "moveTo":
            start = points[0]
        elif verb == "curveTo":
            curves.append(np.vstack([here, points]))
        elif verb == "qCurveTo":
            curves.append(
                np.array([here, (here + 2 * points[0]) / 3, (points[1] + 2 * points[0]) / 3, points[1]])
            )
        elif (points[0] != here).any():
            curves.append(straight(np.array([here, points[0]]))[0])
        here = points[-1]
    return np.array(curves).reshape(-1, 4, 2)


def _rule(curves: Array, width: float) -> Array:
    """The rectangle that a stroked fraction bar or overline covers."""
    start, end = curves[0, 0], curves[-1, 3]
    side = np.array([start[1] - end[1], end[0] - start[0]]) * width / (2 * np.linalg.norm(end - start))
    return straight(np.array([start + side, end + side, end - side, start - side, start + side]))
