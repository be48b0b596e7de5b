"""Typed, bounded parameters of a figure or a clip."""

from collections.abc import Mapping
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from course.errors import InputError


def parameter(default: float, low: float, high: float, description: str, unit: str = "") -> Any:
    """A number between two bounds. `unit` is its SI unit, or "°" for an angle in degrees."""
    return Field(default, ge=low, le=high, description=description, json_schema_extra={"unit": unit})


class Bounded(BaseModel):
    """The base of every item's `Parameters`."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @classmethod
    def read(cls, values: Mapping[str, object]) -> Self:
        """The parameters that a teacher's values stand for."""
        try:
            return cls.model_validate(dict(values))
        except ValidationError as error:
            raise InputError(str(error)) from None

    @classmethod
    def bounds(cls) -> dict[str, tuple[float, float]]:
        """The lowest and highest value of each number."""
        fields = cls.model_json_schema()["properties"].items()
        return {name: (field["minimum"], field["maximum"]) for name, field in fields if "minimum" in field}
