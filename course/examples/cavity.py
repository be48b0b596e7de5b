"""A uniform ball with a spherical cavity, and the sea in it, as the figure and the clip both draw them."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from pydantic import model_validator

from course.geometry import Array, arc, bearing, polar
from course.messages import tr
from course.parameters import Bounded, ParameterError, parameter
from physics.fields import Ball, Superposition

__all__ = ["BALL", "Cavity", "CavityParameters"]

BALL = Ball(1.0, 1.0)  # in these units its field at P is the vector PO


class CavityParameters(Bounded):
    cavity_radius: float = parameter(0.43, 0.05, 0.95, "Radius of the cavity, in radii of the ball")
    offset: float = parameter(0.51, 0.02, 0.95, "Distance between the two centres, in radii of the ball")

    @model_validator(mode="after")
    def _lies_inside(self) -> Self:
        if self.cavity_radius + self.offset > 1 + 1e-12:
            raise ParameterError(
                "", tr("The cavity would break the surface. Keep cavity_radius + offset at 1 or less.")
            )
        return self


@dataclass(frozen=True)
class Cavity:
    """A hole in `BALL`, its centre `offset` away from O in the direction `angle`."""

    radius: float
    offset: float
    angle: float = math.pi / 2

    @cached_property
    def centre(self) -> Array:
        return polar(self.offset, self.angle)

    @cached_property
    def source(self) -> Superposition:
        return BALL.hollowed(self.radius, self.centre)

    @property
    def wall(self) -> Array:
        return arc(self.centre, self.radius)

    def sea(self, depth: float) -> Array:
        """The wetted wall, from shore to shore, under a sea whose depth is that share of the diameter."""
        down, half = bearing(self.source.field(self.centre)), math.acos(1 - 2 * depth)
        return arc(self.centre, self.radius, down - half, down + half)
