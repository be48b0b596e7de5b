"""The numbers that a student's task hands out."""

from course.values import Value, datum
from figures.kit.sheet import Sheet


def hand_out(sheet: Sheet, *data: str | Value) -> None:
    """Fill `${data}$` in the task with these values, or with the exercises' data of these names."""
    values = (datum(sheet.context, each) if isinstance(each, str) else each for each in data)
    first, *others = (f"{value.symbol} = {value.math}" for value in values)
    stop = "\u00a0;" if sheet.context.lang == "fr" else ";"
    # Three to a line, so that no number is broken in two.
    rest = (f"${stop}" + (" " if k % 3 else "\n") + f"${each}" for k, each in enumerate(others, 1))
    sheet.bind(data=first + "".join(rest))
