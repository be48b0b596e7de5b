"""The mobject behind everything the kit draws: it rewrites its own points and opacity in place."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, Self

import numpy as np
from manim import CapStyleType, LineJointType, VMobject

from course.geometry import Array
from scenes.kit.live import Live, Moving, Timeline, present
from scenes.kit.screen import PIXEL

NOTHING = np.empty((0, 4, 2))
_MANIM_WIDTH = 100 * PIXEL  # Manim's stroke width for one pixel


@dataclass(frozen=True)
class Coat:
    """One coat of paint: cubic curves, filled or, given a width in pixels, stroked."""

    curves: Array
    colour: str
    opacity: float = 1.0
    width: float = 0.0
    halo: str | None = None


@lru_cache(maxsize=1024)
def _rgb(colour: str) -> tuple[float, ...]:
    return tuple(channel / 255 for channel in bytes.fromhex(colour[1:]))


class Part(VMobject):
    """`paint(entrance)` gives its coats. A part that does not trace or grow fades in instead."""

    def __init__(
        self,
        timeline: Timeline,
        paint: Callable[[float], Sequence[Coat]],
        *,
        name: str,
        layer: float,
        moves: bool,
        opacity: Moving[float] = 1.0,
        traced: bool = False,
        wash: bool = False,
    ) -> None:
        super().__init__(name=name, z_index=layer)
        self.entrance = self.presence = self.veil = 1.0
        self.moves, self.wash = moves or callable(opacity), wash
        self.strength = 0.0  # its opacity in the present frame
        self._timeline, self._paint, self._traced = timeline, paint, traced
        self._opacity = Live(timeline, opacity) if callable(opacity) else opacity
        self._reshapes = moves
        self._whole = Live(timeline, lambda: paint(1.0))
        self._kept: Sequence[Coat] | None = None
        self.coats: Sequence[Coat] = ()
        self._shown: tuple[Sequence[Coat] | None, float] = (None, -1.0)
        self._surfaces: list[VMobject] = []

    def __deepcopy__(self, clone_from_id: dict[int, Any]) -> Self:
        """Manim's own animations copy what they animate; the clip behind a part is not to be copied."""
        for shared in (self._timeline, self._whole, self._opacity):
            clone_from_id[id(shared)] = shared
        return super().__deepcopy__(clone_from_id)

    @property
    def running(self) -> bool:
        """Whether a clock is moving it."""
        return self._reshapes and self._whole.running

    def whole(self) -> Sequence[Coat]:
        """Its coats once it has come in."""
        if self._reshapes or self._kept is None:
            self._kept = self._whole()
        return self._kept

    def refresh(self) -> None:
        """Work out this frame's coats and strength."""
        entering = self.entrance < 1 and self._traced
        share = float(self.entrance > 0) if self._traced else self.entrance
        self.strength = min(1.0, max(0.0, self.presence * share * present(self._opacity)))
        if self.strength:
            self.coats = self._paint(self.entrance) if entering else self.whole()

    def apply(self) -> None:
        """Bring the Manim points and colours in line with the coats."""
        strength = self.strength * self.veil
        coats = self.coats if strength else ()
        before, was = self._shown
        if coats is before and strength == was:
            return
        while len(self._surfaces) < len(coats):
            self._surfaces.append(self._surface())
        for index, surface in enumerate(self._surfaces):
            coat = coats[index] if index < len(coats) else Coat(NOTHING, "#000000")
            if coats is not before:
                surface.points = np.zeros((4 * len(coat.curves), 3))
                surface.points[:, :2] = coat.curves.reshape(-1, 2)
            colour, alpha = _rgb(coat.colour), coat.opacity * strength
            surface.fill_rgbas[0] = (*colour, 0.0 if coat.width else alpha)
            surface.stroke_rgbas[0] = (*colour, alpha)
            surface.stroke_width = coat.width * _MANIM_WIDTH
            surface.background_stroke_width = 9 * _MANIM_WIDTH if coat.halo else 0
            if coat.halo:
                surface.background_stroke_rgbas[0] = (*_rgb(coat.halo), 0.9 * alpha)
        self._shown = coats, strength

    def _surface(self) -> VMobject:
        surface = VMobject(name=self.name, z_index=self.z_index) if self._surfaces else self
        surface.joint_type, surface.cap_style = LineJointType.ROUND, CapStyleType.ROUND
        if surface is not self:
            self.add(surface)
        return surface
