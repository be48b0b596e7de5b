"""The worked numbers of the course, computed from each exercise's data.

    speed = worked(context, "escape-speed")
    f"${speed.symbol} = {speed.math_in('km/s')}$"

A value reads only the data that it needs, so a picture is rebuilt only when those change.
"""

from course.context import Context
from course.errors import InputError, nearest
from course.messages import told, tr
from course.values.sheet import Sheet, datum
from course.values.table import RECIPES
from course.values.value import Value
from physics import PhysicsError

__all__ = ["Value", "datum", "worked"]


def worked(context: Context, name: str) -> Value:
    """The worked value of that id, with its formula and its data."""
    if name not in RECIPES:
        raise InputError(
            tr('There is no worked value "{name}".{guess}', name=name, guess=nearest(name, RECIPES))
        )
    recipe, sheet = RECIPES[name], Sheet(context)
    try:
        number = float(recipe.compute(sheet))
    except PhysicsError as error:
        keys = ", ".join(f"data.{key}" for key in sheet.names)
        raise InputError(
            tr(
                '"{name}" cannot be computed. {cause} Check {keys} in the settings.',
                name=name,
                cause=told(error),
                keys=keys,
            )
        ) from error
    data = tuple(sheet.data.values())
    figures = max(recipe.least_figures, min(recipe.most_figures, *(given.figures for given in data)))
    return Value(number, recipe.unit, figures, recipe.symbol, recipe.formula, data)
