"""`[data.EXERCISE]`: the numbers that the worked exercises start from."""

import math

from course.exercises import DATA
from course.messages import later
from course.settings.table import Table


def read_data(group: Table) -> dict[str, float]:
    """The SI value of each datum that is given. An angle with no unit is in degrees, as everywhere."""
    exercises: dict[str, list[str]] = {}
    for name in DATA:
        exercise, datum = name.split(".")
        exercises.setdefault(exercise, []).append(datum)
    data = {}
    for heading, exercise in group.allow(exercises, later("There is no such exercise.")).items():
        table = group.table(heading)
        for key, datum in table.allow(exercises[exercise], later("There is no such datum.")).items():
            name = f"{exercise}.{datum}"
            if DATA[name].unit == "rad":
                data[name] = math.radians(table.quantity(key, "°", *map(math.degrees, DATA[name].bounds)))
            else:
                data[name] = table.quantity(key, DATA[name].unit, *DATA[name].bounds)
    return data
