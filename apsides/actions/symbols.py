"""The warnings of a build about symbols. They come from what its jobs showed, be they made or cached."""

from collections.abc import Iterable, Iterator, Mapping

from apsides.build.job import Job, Result
from course.clashes import Clash, clashes
from course.context import Context, shown_in


def clash_warnings(done: Iterable[tuple[Job, Result]]) -> Iterator[str]:
    """One line for each clash, with all the items that have it."""
    found: dict[Clash, dict[str, None]] = {}
    for job, result in done:
        item, choices = next(iter(job.contexts.values()), (None, None))
        if item is None or choices is None or not choices.notation:
            continue
        formulas = [formula for name in job.contexts for formula in shown_in(result.facts.get(name, {}))]
        kind = "card" if job.name.startswith("card ") else item.kind
        if kind != "card":  # captions are worked out beside the job
            context = Context(item, choices)
            context.bound |= result.data.get("bound", {}) if isinstance(result.data, Mapping) else {}
            formulas += context.shown()
        for clash in clashes(formulas, choices.notation, choices.lang):
            found.setdefault(clash, {})[f"{kind} {item.id}"] = None
    return (clash.told(sorted(items)) for clash, items in found.items())
