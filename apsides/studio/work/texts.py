"""Notes which texts a picture shows, so that the page offers those."""

from typing import Any

from course.context import Context


def noting(context: Context) -> dict[str, dict[str, str]]:
    """From now on, the result gains the key of each text that is read, with the values of its gaps."""
    read, noted = context.lines, dict[str, dict[str, str]]()

    def lines(key: str, **values: Any) -> list[str]:
        gaps = Context()
        gaps.bind(**values)
        noted.setdefault(key, gaps.bound)
        return read(key, **values)

    context.lines = lines  # type: ignore[method-assign]
    return noted
