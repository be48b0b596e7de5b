"""A file of measurements with what its owner says of it: the parameters of its figure and its clip."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Literal, Self

from pydantic import Field, PlainSerializer, PlainValidator, WithJsonSchema, field_validator

from course.errors import InputError
from course.measurements.columns import DIMENSIONS, Unit, read_unit
from course.messages import tr
from course.parameters import Bounded, ParameterError
from course.settings.data_file import DataFile
from course.settings.quantities import read_quantity

MERCURY = Path(__file__).parent / "mercury.csv"
_ROLES = {role: role for role in ("t", "n", "x", "y", "z", "r", "theta", "T", "a")} | {"θ": "theta"}


def _file(value: object) -> DataFile:
    if not isinstance(value, DataFile):
        raise ParameterError("data", tr('Name the file under [measurements.ID], as in file = "table.csv".'))
    return value


class Source(Bounded):
    data: Annotated[
        DataFile,
        PlainValidator(_file),
        PlainSerializer(lambda file: file.name),
        WithJsonSchema({"type": "string"}),
    ] = Field(default_factory=lambda: DataFile.read(MERCURY), description="The file of measurements")
    centre: str | None = Field(None, description="The centre of force, in the units of the file")
    interval: float | None = Field(
        None,
        gt=0,
        lt=1e20,
        description="Time between two rows, if there is no column of times",
        json_schema_extra={"unit": "s"},
    )
    columns: str = Field("", description="What the columns hold, as in t=1,x=2,y=3 or T=2,a=3")
    units: str = Field("", description="The units of the columns, as in cm,s")
    decimal: Literal["comma", "point"] | None = Field(None, description="The decimal mark")
    dates: Literal["day-first", "month-first"] | None = Field(None, description="How to read 01/02/2025")
    y_axis: Literal["up", "down"] | None = Field(None, description="Which way y points in the file")
    sheet: str | None = Field(None, description="The sheet of a workbook, or the page of Regressi")

    @classmethod
    def read(cls, values: Mapping[str, object]) -> Self:
        """An interval may be a fraction, as 1/25 is."""
        fraction = re.fullmatch(r"\s*1\s*/\s*([1-9]\d*(?:[.,]\d+)?)\s*s?\s*", str(values.get("interval")))
        return super().read(
            {**values, "interval": 1 / float(fraction[1].replace(",", "."))} if fraction else values
        )

    @field_validator("centre", "columns", "units", "sheet", mode="before")
    @classmethod
    def _as_text(cls, value: object) -> object:
        """`course.toml` may give a list, a table or a number."""
        if isinstance(value, dict):
            value = [f"{key}={each}" for key, each in value.items()]
        return (
            "; ".join(map(str, value))
            if isinstance(value, list | tuple)
            else value
            if value is None
            else str(value)
        )

    @property
    def chosen_columns(self) -> dict[str, str]:
        found = {}
        for part in filter(str.strip, re.split("[,;]", self.columns)):
            role, _, column = (each.strip() for each in part.partition("="))
            if not column or (role not in _ROLES and role.lower() not in _ROLES):
                reason = tr(
                    "Write it as t=1,x=2,y=3. A column may be t, n (the frame), x, y, z, r, theta, T or a."
                )
                raise ParameterError("columns", reason)
            found[_ROLES.get(role) or _ROLES[role.lower()]] = column
        if "T" in found and found.keys() & {"x", "y", "r"}:
            found["t"] = found.pop("T")
        return found

    @property
    def unit_names(self) -> list[str]:
        names = [each.strip() for each in re.split("[,;]", self.units) if each.strip()]
        for name in names:
            if not any(read_unit(name, each) for each in DIMENSIONS.values()):
                raise ParameterError(
                    "units",
                    tr('"{unit}" is no unit of length, time or angle. Write them as in cm,s.', unit=name),
                )
        return names

    def centre_in(self, unit: Unit, count: int) -> list[float] | None:
        """With three coordinates, a centre that has two is at z = 0."""
        if self.centre is None:
            return None
        text = self.centre.strip("()[] ")
        for separator in (";", r",\s+", r"\s+(?=[-+−.\d])", ","):
            if len(parts := re.split(separator, text)) > 1:
                break
        try:
            if not 2 <= len(parts) <= count:
                raise InputError(tr('Give its coordinates as in 0,0 or "1,5 ; -2".'))
            parts = [re.sub(r"(?<=\d),(?=\d)", ".", each).strip().removesuffix("px") for each in parts]
            values = [
                read_quantity(each, "m") / unit.size
                if unit.size and each[-1:].isalpha()
                else read_quantity(each)
                for each in parts
            ]
        except InputError as error:
            raise ParameterError("centre", str(error)) from None
        return values + [0.0] * (count - len(values))
