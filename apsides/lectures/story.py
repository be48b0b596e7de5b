"""The words that join the parts of a lecture, chosen by what has been taught before each."""

from collections.abc import Iterator, Mapping, Sequence

from course.context import Context


def bridge(context: Context, part: str, past: Sequence[str], earlier: Mapping[str, int]) -> str | None:
    """Our sentence for a part, if we have one that is true here.

    `past` names the parts of this lecture so far, and `earlier` gives the lecture of each part before those.
    """

    def choices() -> Iterator[tuple[str, int]]:
        yield from ((f"after.{name}", 0) for name in past[-1:])
        yield from ((f"recalling.{name}", number) for name, number in earlier.items())
        yield from ((f"since.{name}", 0) for name in (*reversed(past), *earlier))
        yield "alone", 0

    known = context.keys("bridges")
    for key, number in choices():
        if f"{part}.{key}" in known:
            return context.words("bridges", f"{part}.{key}", number=number)
    return None
