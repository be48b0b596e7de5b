"""Typed, bounded parameters of a figure or a clip."""

import math
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from random import Random
from typing import Any, Self

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from course.errors import InputError, nearest
from course.messages import about, told, tr
from course.outline import Item
from course.settings.quantities import read_quantity
from course.settings.table import folded

_TRUTH = {"true": True, "yes": True, "oui": True, "vrai": True, "1": True}
_TRUTH |= {"false": False, "no": False, "non": False, "faux": False, "0": False}


def parameter(default: float, low: float, high: float, description: str, unit: str = "") -> Any:
    """A number between two bounds, in `unit`: any that the settings know, "°" for degrees."""
    return Field(default, ge=low, le=high, description=description, json_schema_extra={"unit": unit})


class ParameterError(InputError):
    """A value that an item cannot take. `key` is empty when the fault lies between several values."""

    def __init__(self, key: str, reason: str = "") -> None:
        super().__init__(key, reason)
        self.key, self.reason = key, reason

    def __str__(self) -> str:
        return about(self.key, self.reason) if self.key else self.reason


class Bounded(BaseModel):
    """The base of every item's `Parameters`."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)

    @classmethod
    def read(cls, values: Mapping[str, object]) -> Self:
        """The parameters that a teacher's values stand for, be they numbers or text such as "30 km/s"."""
        schemas = cls.model_json_schema()["properties"] if values else {}
        names = {name.lower(): name for name in schemas}
        read = {}
        for key, value in values.items():
            name = key if key in schemas else names.get(key.strip().lower().replace("-", "_"))
            if name is None:
                known = (
                    tr(" The parameters are: {names}.", names=", ".join(schemas))
                    if schemas
                    else tr(" This item has none.")
                )
                raise ParameterError(
                    key,
                    tr("There is no such parameter.{guess}{known}", guess=nearest(key, schemas), known=known),
                )
            try:
                read[name] = _value(value, schemas[name], schemas[name].get("unit", ""))
            except InputError as error:
                raise ParameterError(name, str(error)) from None
        try:
            return cls.model_validate(read)
        except ValidationError as error:
            fault = error.errors()[0]
            raised = fault.get("ctx", {}).get("error")
            reason = (told(raised) if isinstance(raised, ValueError) else tr(fault["msg"])).rstrip(".") + "."
            raise ParameterError(str(fault["loc"][0]) if fault["loc"] else "", reason) from None

    @classmethod
    def bounds(cls) -> dict[str, tuple[float, float]]:
        """The lowest and highest value of each number."""
        fields = cls.model_json_schema()["properties"].items()
        return {name: (field["minimum"], field["maximum"]) for name, field in fields if "minimum" in field}


def _value(value: object, schema: Mapping[str, Any], unit: str) -> object:
    """`value` as the type that a field's JSON schema describes."""
    word = str(value).strip().lower()
    match schema:
        case {"anyOf": [first, {"type": "null"}]} if value is not None:
            return _value(value, first, unit)
        case {"enum": choices}:
            words = {str(choice).lower(): choice for choice in choices}
            if word not in words:
                raise InputError(
                    tr(
                        '"{value}" is not one of {names}.{guess}',
                        value=value,
                        names=", ".join(words),
                        guess=nearest(word, words),
                    )
                )
            return words[word]
        case {"type": "boolean"}:
            if word not in _TRUTH:
                raise InputError(tr('"{value}" is neither true nor false.', value=value))
            return _TRUTH[word]
        case {"type": "number" | "integer" as kind}:
            low, high = schema.get("minimum", -math.inf), schema.get("maximum", math.inf)
            number = read_quantity(value, unit, low, high)
            if kind == "integer" and not number.is_integer():
                raise InputError(tr("{value} is not a whole number.", value=value))
            return int(number) if kind == "integer" else number
        case {"type": "array"}:
            parts = re.split(r";|,\s", value.strip("[]() ")) if isinstance(value, str) else value
            if not isinstance(parts, list | tuple):
                raise InputError(tr("A list is expected, such as [1, 2]."))
            each = schema.get("items") or schema.get("prefixItems", [{}])[0]
            return [_value(part, each, unit) for part in parts]
    return value


def sampled(
    model: type[Bounded], item: Item, count: int, seed: int = 0, fixed: Iterable[str] = ()
) -> list[dict[str, object]]:
    """Whole sets of parameters that the item accepts, drawn at random but the same for one seed."""
    held = {folded(key) for key in fixed}
    schemas = model.model_json_schema()["properties"]
    chance, found = Random(f"{seed} {item.kind} {item.source}"), list[dict[str, object]]()
    for _ in range(50 * count):
        drawn = {key: _drawn(each, chance) for key, each in schemas.items() if folded(key) not in held}
        values: dict[str, object] = {key: value for key, value in drawn.items() if value is not None}
        if len(found) == count or not values:
            break
        with suppress(ParameterError):
            model.read({**item.parameters, **values})
            found += [values] if values not in found else []
    return found


def _drawn(schema: Mapping[str, Any], chance: Random) -> object:
    """A value that is short to type, or None for a field that has no range."""
    match schema:
        case {"anyOf": [first, {"type": "null"}]}:
            return _drawn(first, chance)
        case {"enum": choices}:
            return chance.choice(choices)
        case {"type": "boolean"}:
            return chance.random() < 0.5
        case {"type": "integer", "minimum": low, "maximum": high}:
            return chance.randint(math.ceil(low), math.floor(high))
        case {"minimum": low, "maximum": high}:
            share = chance.random()
            value = low * (high / low) ** share if 0 < 100 * low < high else low + share * (high - low)
            return min(max(float(f"{value:.4g}"), low), high)
    return None
