"""The conventional marks of a physics diagram, made of plain parts."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from course.drawing import shapes
from course.geometry import Array, Box, Window, arc, normal, points, polar, straight, unit
from scenes.kit.label import Label
from scenes.kit.live import Moving, present
from scenes.kit.part import Coat, Part
from scenes.kit.pen import Pen, Place, where
from scenes.kit.screen import DOT, GUIDE, MEDIUM, NORMAL, SMALL, THIN, VECTOR, WASH


def derive(compute: Any, *arguments: object) -> Any:
    """`compute` of the arguments' present values: a function if one of them moves, else the value."""

    def value() -> Any:
        return compute(*map(present, arguments))

    return value if any(callable(each) for each in arguments) else value()


class Diagram(Pen):
    def guide(self, path: Place, role: Moving[str] = "muted", **options: Any) -> Part:
        """A thin dashed construction line."""
        return self.line(path, role, THIN, **{"dashed": True, "layer": GUIDE, "name": "guide", **options})

    def star(self, at: Place, radius: Moving[float] = 0.17, role: str = "sun", **options: Any) -> Part:
        """A glowing disc."""

        def paint(entrance: float) -> list[Coat]:
            centre, size, colour = where(at), present(radius) * entrance, self.context.colour(role)
            reach = min(1.7 * size, 0.5)
            glow = [Coat(shapes.disc_curves(centre, size + reach * k**1.4), colour, 0.038) for k in _GLOW]
            return [Coat(shapes.disc_curves(centre, size), colour), *glow]

        return self.part(paint, at, radius, **{"name": "star", "layer": DOT - 0.2, "traced": True, **options})

    def ball(self, at: Place, radius: Moving[float], role: str, **options: Any) -> Part:
        """A shaded sphere."""
        shades = shapes.ball_shades(self.context.colour(role), int(np.clip(present(radius) * 45, 8, 40)))

        def paint(entrance: float) -> list[Coat]:
            centre, size = where(at), present(radius) * entrance
            return [
                Coat(shapes.disc_curves(centre + shift * size, share * size), tone)
                for shift, share, tone in shades
            ]

        return self.part(paint, at, radius, **{"name": "ball", "layer": 2.5, "traced": True, **options})

    def arrow(
        self, origin: Place, vector: Place, role: Moving[str], text: str, *, side: Any = None, **options: Any
    ) -> list[Part]:
        """A vector and its label, which goes past the tip unless a `side` of the tip is given."""
        tip = derive(lambda start, step: points(start) + points(step), origin, vector)
        label = self.label(
            text, tip, vector if side is None else side, role, gap=0.1, opacity=options.get("opacity", 1)
        )
        return [self.vector(origin, vector, role, **options), label]

    def dimension(
        self,
        start: Place,
        end: Place,
        text: str,
        role: str = "ink",
        *,
        side: float = 1,
        name: str = "dimension",
        **style: Any,
    ) -> list[Part]:
        """A measured length between two cross-strokes, labelled on its left (`side=-1`: its right)."""

        def paint(entrance: float) -> list[Coat]:
            a, b = where(start), where(end)
            ends = (a + b) / 2 + np.outer([-0.5, 0.5], b - a) * entrance
            curves = np.concatenate(
                [straight(line) for line in (ends, *shapes.bar_ends(ends[0], ends[1], 0.08))]
            )
            return [Coat(curves, self.context.colour(role), width=MEDIUM)]

        middle = derive(lambda a, b: (points(a) + points(b)) / 2, start, end)
        away = derive(lambda a, b: side * normal(points(b) - points(a)), start, end)
        bar = self.part(paint, start, end, name=name, layer=VECTOR - 0.1, traced=True)
        return [bar, self.label(text, middle, away, role, **{"gap": 0.13, **style})]

    def angle(
        self,
        vertex: Place,
        start: Moving[float],
        end: Moving[float],
        text: str,
        role: str = "ink",
        radius: float = 0.6,
    ) -> list[Part]:
        """An arc between two directions in radians, and its label."""
        curve = derive(lambda at, a, b: arc(at, radius, a, b), vertex, start, end)
        middle = derive(lambda a, b: polar(1.0, (a + b) / 2), start, end)
        spot = derive(lambda at, towards: points(at) + radius * towards, vertex, middle)
        return [self.line(curve, role, 3, name="angle"), self.label(text, spot, middle, role, gap=0.1)]

    def right_angle(self, corner: Place, one: Place, other: Place, role: str = "muted") -> Part:
        """The mark of a right angle at `corner`, between the directions to two points."""
        mark = derive(
            lambda o, a, b: shapes.square_corner(points(o), points(a), points(b), 0.2), corner, one, other
        )
        return self.line(mark, role, THIN, layer=GUIDE, name="right angle")

    def axes(self, window: Window, x_text: str, y_text: str) -> list[Part]:
        """Arrowed axes that cross at zero if it is in view, else at the low edges."""
        x0, y0, x1, y1 = window.box
        x, y = _crossing(window)
        return [
            self.vector((x0, y), (x1 - x0 + 0.25, 0), "muted", 2.6, layer=GUIDE, name="axis"),
            self.vector((x, y0), (0, y1 - y0 + 0.25), "muted", 2.6, layer=GUIDE, name="axis"),
            self.write(x_text, (x1 + 0.25, y + 0.2), align="right"),
            self.label(y_text, (x, y1 + 0.08), "W", gap=0.16),
        ]

    def ticks(
        self, window: Window, x: Mapping[float, str], y: Mapping[float, str], role: str = "muted"
    ) -> list[Part]:
        """Marks with their labels on the axes of a window."""
        x0, y0 = _crossing(window)
        spots = [(np.array([window((at, window.y[0]))[0], y0]), text, "S") for at, text in x.items()]
        spots += [(np.array([x0, window((window.x[0], at))[1]]), text, "W") for at, text in y.items()]
        parts: list[Part] = []
        for at, text, side in spots:
            half = unit((0, 1) if side == "S" else (1, 0)) * 0.06
            parts.append(self.line([at - half, at + half], role, THIN, layer=GUIDE, name="tick"))
            parts += [self.label(text, at, side, role, size=SMALL)] if text else []
        return parts

    def column(
        self, texts: Sequence[str], box: Box, role: str = "ink", size: float = NORMAL, gap: float = 0.36
    ) -> list[Label]:
        """Lines of text from the top left of `box` down, each shrunk to its width if need be."""
        labels, top = [], box[3]
        for text in texts:
            labels.append(self.label(text, (box[0], top), "SE", role, gap=0, size=size, fit=box[2] - box[0]))
            labels[-1].whole()
            top = labels[-1].bounds[1] - gap
        return labels

    def question(self, text: str, at: Place, **style: Any) -> Label:
        """What the clip asks of the viewer. Styled as `write`."""
        return self.write(text, at, "accent", italic=True, **style)

    def remark(self, text: str, at: Place, size: float = SMALL, **style: Any) -> Label:
        """A quiet word on the model, the scale or the rate of time. Styled as `write`."""
        return self.write(text, at, "muted", size=size, italic=True, **style)

    def result(self, text: str, at: Place, frame: str = "accent", **style: Any) -> list[Part]:
        """A formula in a box whose colour is the role `frame`. Styled as `write`."""
        label = self.write(text, at, **style)
        return [label, *self.frame(label, role=frame)]

    def frame(self, *labels: Label, role: str = "accent") -> list[Part]:
        """A box round a result."""
        for label in labels:
            label.whole()
        bounds = np.array([label.bounds for label in labels])
        (x0, y0), (x1, y1) = bounds[:, :2].min(axis=0) - 0.2, bounds[:, 2:].max(axis=0) + 0.2
        outline = shapes.rounded((x0, y0, x1, y1), 0.12)
        return [
            self.fill(outline, role, 0.07, layer=WASH, name="frame"),
            self.line(outline, self.context.colour(role), THIN, name="frame"),
        ]


_GLOW = np.linspace(1, 0.12, 12)


def _crossing(window: Window) -> Array:
    return window([0.0 if low <= 0 <= high else low for low, high in (window.x, window.y)])
