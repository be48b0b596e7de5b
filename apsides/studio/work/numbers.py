"""An item's parameters, the worked values, and the results of an orbit."""

import math
from typing import Any

from apsides.build.job import Work
from course.any_potential.motion import Launch, Motion
from course.exercises import DATA
from course.item_code import load, parameter_model
from course.measurements.report import report
from course.measurements.results import Measured
from course.parameters import ParameterError
from course.values import datum, worked
from course.values.sheet import Sheet
from course.values.table import GROUPS

_KEPT = ("type", "minimum", "maximum", "enum", "unit", "description")


def parameters(work: Work) -> dict[str, Any]:
    """The fields come even with a bad value, so that it can be mended."""
    assert work.context.item is not None
    model, error = parameter_model(load(work.context.item)), ""
    try:
        values = model.read(work.context.item.parameters).model_dump(mode="json")
    except ParameterError as fault:
        values, error = {}, fault.reason
    fields = {
        name: {key: value for key, value in (schema.get("anyOf", [{}])[0] | schema).items() if key in _KEPT}
        | {"value": values.get(name, schema.get("default"))}
        for name, schema in model.model_json_schema()["properties"].items()
    }
    return {"fields": fields, "error": error}


def orbit(work: Work) -> dict[str, object]:
    assert work.context.item is not None
    return Motion(Launch.read(work.context.item.parameters)).summary()


def measured(work: Work) -> list[tuple[str, str]]:
    assert work.context.item is not None
    return report(Measured.read(work.context.item.parameters).measurement)


def exercises(work: Work) -> list[dict[str, Any]]:
    """Each exercise that has data, with those that it reads and its answers, as markup."""
    context, found = work.context, []
    for group, recipes in GROUPS.items():
        rows, sheet = [], Sheet(context)
        for name, recipe in recipes.items():
            value, title = worked(context, name), context.words("values", f"title.{name}")
            rows.append({"title": title, "formula": f"${value.equation}$", "result": f"${value.math}$"})
            recipe.compute(sheet)
        data = []
        for name in (name for name in DATA if name in sheet.names):
            given = datum(context, name)
            number, unit = (
                (math.degrees(given.value), "°") if given.unit == "rad" else (given.value, given.unit)
            )
            data.append({"name": name, "symbol": f"${given.symbol}$", "value": number, "unit": unit})
        if data:
            found.append(
                {"id": group, "title": context.words("values", f"group.{group}"), "data": data, "rows": rows}
            )
    return found
