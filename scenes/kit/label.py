"""Text on the screen: still labels, labels that follow a point, and live numbers."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from manim import smooth

from course.context import Context
from course.drawing.layout import Spot, Words
from course.geometry import Array, Box, straight
from course.typesetting.typesetter import Lettering, typeset
from scenes.kit.live import Clock, Moving, Timeline, present
from scenes.kit.part import Coat, Part
from scenes.kit.screen import TEXT, THIN

_GAP = re.compile(r"\{:([^}]*)\}")
CLEARANCE = 0.08  # nearer than this to other text, a moving label fades


class Typesetter:
    """Keeps what a clip has typeset, and sets changing numbers without calling Typst again."""

    def __init__(self, context: Context) -> None:
        self._context = context
        self._kept: dict[tuple[str, str], Lettering] = {}
        self._slots: dict[str, list[int]] = {}

    def __call__(self, text: str, **style: Any) -> Lettering:
        key = text, repr(style)
        if key not in self._kept:
            self._kept[key] = typeset(text, self._context, **style)
        return self._kept[key]

    def numbers(self, template: str, values: Sequence[float]) -> tuple[str, Lettering]:
        """The text and lettering of `template` with its `{:.2f}` gaps filled.

        All digits have one width. So the template is typeset with zeros, and each zero is then swapped.
        """
        specs = _GAP.findall(template)
        written = [
            re.sub(r"^-(?=[0.]*$)", "", format(v, spec)) for v, spec in zip(values, specs, strict=True)
        ]

        def filled(digit: str) -> str:
            texts = iter(written)
            return _GAP.sub(lambda _: re.sub(r"\d", digit, next(texts)), template)

        zeros = self(key := filled("0"))
        if key not in self._slots:
            pairs = enumerate(zip(zeros.glyphs, self(filled("1")).glyphs, strict=True))
            self._slots[key] = [index for index, (one, other) in pairs if _differ(one[1], other[1])]
        zero, glyphs = self("$0$").glyphs[0][1], list(zeros.glyphs)
        for slot, digit in zip(self._slots[key], re.findall(r"\d", "".join(written)), strict=True):
            tint, place = glyphs[slot]
            glyphs[slot] = tint, self(f"${digit}$").glyphs[0][1] + (place[0, 0] - zero[0, 0])
        return filled(r"\g<0>"), replace(zeros, glyphs=tuple(glyphs))


def _differ(one: Array, other: Array) -> bool:
    return one.shape != other.shape or not np.allclose(one - one[0, 0], other - other[0, 0], atol=0.01)


class Label(Part):
    """`place(bounds)` gives the shift that takes text of those bounds to its place.

    A label that follows a point stays in its `room`, and fades while it passes other text.
    One that has an `anchor` may be sent aside from its place, and takes a leader line if that is far.
    """

    def __init__(
        self,
        timeline: Timeline,
        context: Context,
        content: Callable[[], tuple[str, Lettering]],
        place: Callable[[Array], Array],
        role: Moving[str],
        size: float,
        *,
        follows: bool,
        room: Box,
        moves: bool,
        halo: bool,
        name: str,
        opacity: Moving[float] = 1.0,
        anchor: Callable[[], Spot] | None = None,
    ) -> None:
        super().__init__(timeline, self._coats, name=name, layer=TEXT, moves=moves, opacity=opacity)
        self.follows, self.halo, self.size, self.room = follows, halo, size, room
        self.anchor, self.aside = anchor, np.zeros(2)
        self._glide: tuple[Array, Clock] | None = None  # where it left from, and the share of the way
        self._context, self._content, self._place, self._role = context, content, place, role
        self._inks: tuple[Lettering | None, dict[str | None, Array]] = (None, {})
        self._measured: tuple[object, Words] | None = None
        self.text = ""
        self.bounds = [0.0, 0.0, 0.0, 0.0]

    def _coats(self, _entrance: float) -> list[Coat]:
        self.text, lettering = self._content()
        if self._inks[0] is not lettering:
            self._inks = lettering, {tint: curves * self.size for tint, curves in lettering.inks().items()}
        bounds = lettering.bounds * self.size
        self._lettering, self._home = lettering, self._place(bounds)
        if self.follows:
            self._home = self._home.clip(self.room[:2] - bounds[:2], self.room[2:] - bounds[2:])
        aside = self.aside
        if self._glide:
            aside = aside + (1 - smooth(max(0.0, self._glide[1]()))) * (self._glide[0] - aside)
        if aside.any():
            aside = aside.clip(
                self.room[:2] - bounds[:2] - self._home, self.room[2:] - bounds[2:] - self._home
            )
        self._shift = shift = self._home + aside
        self.bounds = self.box(aside).tolist()
        colour, role = self._context.colour, present(self._role)
        halo = colour("background") if self.halo else None
        coats = [
            Coat(curves + shift, colour(tint or role), halo=halo) for tint, curves in self._inks[1].items()
        ]
        leaders, strength = self.leader(aside)
        return coats + [Coat(straight(line), colour(role), strength, THIN) for line in leaders]

    def box(self, aside: Array) -> Array:
        """Its bounds, were it that far from its own place."""
        return np.asarray(self._lettering.bounds * self.size + np.tile(self._home + aside, 2))

    def glyphs(self, aside: Array) -> Array:
        return np.asarray(self._lettering.boxes * self.size + np.tile(self._home + aside, 2))

    def leader(self, aside: Array) -> tuple[Array, float]:
        """No segment or one, from its point to the text, and its opacity. It fades in with the distance."""
        if self.anchor and aside.any():
            (at, _, gap), box = self.anchor(), self.box(aside)
            step = at.clip(box[:2] - 0.06, box[2:] + 0.06) - at
            if (spare := (length := float(np.hypot(*step))) - gap - 0.36) > 0:
                return np.array([[at + step * min(gap, 0.12) / length, at + step]]), min(0.8, 5 * spare)
        return np.empty((0, 2, 2)), 0.0

    def step_aside(self, aside: Array, seconds: float, delay: float = 0.0) -> None:
        """Glide to that shift from its own place, or be there at once if it has no time."""
        self._glide, self._kept = None, None
        if seconds:
            share = Clock(self._timeline, 0.0, "").run(1 / seconds, start=-delay / seconds, until=1.0)
            self._glide, self.moves, self._reshapes = (self.aside, share), True, True
        self.aside = aside

    @property
    def yields(self) -> bool:
        """Whether it fades for other text."""
        return self.follows or bool(self._glide and self._glide[1].remaining > 1e-9)

    def words(self) -> Words:
        """Its glyph boxes, fitted to the points that Manim holds, which an animation may have moved."""
        drawn, scale = self.get_all_points()[:, :2], 1.0
        state = self.text, self.bounds, drawn.tobytes()
        if self._measured and self._measured[0] == state:  # most labels rest in most frames
            return self._measured[1]
        boxes = self._lettering.boxes * self.size + np.tile(self._shift, 2)
        if len(drawn):
            planned = np.concatenate([coat.curves.reshape(-1, 2) for coat in self.coats])
            scale = float(np.ptp(drawn[:, 0]) / np.ptp(planned[:, 0]))
            boxes = (boxes - np.tile(planned.min(axis=0), 2)) * scale + np.tile(drawn.min(axis=0), 2)
        name = self._context.plain(self.text)
        self._measured = (
            state,
            Words(name, boxes, self.size * scale, self._lettering.missing_glyph, self.halo),
        )
        return self._measured[1]


def give_way(labels: Sequence[Label]) -> None:
    """Veil each label that follows a point as it nears other text. Of two such labels the later gives way."""
    standing = [label for label in labels if not label.yields and label.strength]
    for label in labels:
        label.veil = 1.0
        if label.yields and label.strength:
            a, veil = label.bounds, 1.0
            for other in standing:
                b = other.bounds
                clearance = max(b[0] - a[2], a[0] - b[2], b[1] - a[3], a[1] - b[3]) / CLEARANCE
                veil = min(
                    veil, 1 - (1 - min(1.0, max(0.0, clearance))) * min(1.0, 6 * other.strength * other.veil)
                )
            label.veil = veil
            standing.append(label)
