"""The layout check of many items at once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from apsides.build.pool import Pool, Task
from apsides.build.runner import Watcher
from apsides.build.sources import Sources
from apsides.build.vetting import overridden, vetted
from apsides.build.worker import Failure
from course.context import Choices, Context
from course.loading import load, parameter_model
from course.outline import Item
from course.parameters import ParameterError
from course.settings import Settings


@dataclass(frozen=True, eq=False)
class Case:
    """One way to draw an item."""

    name: str  # such as "figure hodograph, eccentricity = 0.9"
    item: Item
    choices: Choices


def check(
    settings: Settings,
    items: Sequence[Item],
    parameters: Mapping[str, str],
    watcher: Watcher,
    *,
    jobs: int | None = None,
    student: bool = False,
    bounds: bool = False,
) -> dict[str, list[str]]:
    """The faults of each case, in the order of `items`. Failing to be drawn is a fault too."""
    sources = Sources()
    with Pool(jobs) as pool:
        pool.expect(sources.code(item.module for item in items).libraries)
        items = list(vetted(settings, items, parameters, sources, pool).values())
        tasks = {at: Task(f"{__name__}:extremes", (item.module,), (item,)) for at, item in enumerate(items)}
        limits = {
            at: found for at, found in pool.run(tasks if bounds else {}) if not isinstance(found, Failure)
        }
        cases = [
            case
            for at, item in enumerate(items)
            for case in _cases(settings, item, student, limits.get(at, []))
        ]
        faults: dict[str, list[str]] = {case.name: [] for case in cases}
        slowest_first = sorted(cases, key=lambda case: case.item.kind != "clip")
        work = {case: Task(f"{__name__}:measure", (case.item.module,), (case,)) for case in slowest_first}
        for done, (case, found) in enumerate(pool.run(work), 1):
            faults[case.name] = [f"cannot be drawn. {found.cause}"] if isinstance(found, Failure) else found
            watcher.progress(done, len(cases), [case.name])
    return faults


def _cases(settings: Settings, item: Item, student: bool, limits: list[tuple[str, float]]) -> Iterator[Case]:
    name, choices = f"{item.kind} {item.id}", settings.choices(item)
    yield Case(name, item, choices)
    if student and item.kind == "figure":
        yield Case(f"{name}, for students", item, replace(choices, student=True))
    for key, value in limits:
        yield Case(f"{name}, {key} = {value:g}", overridden(item, {key: value}), choices)


def extremes(item: Item) -> list[tuple[str, float]]:
    """Each parameter at each of its bounds, but for those that the item refuses beside its other values."""
    model, found = parameter_model(load(item)), []
    present = model.read(item.parameters)
    for key, pair in model.bounds().items():
        for value in pair:
            try:
                if model.read(overridden(item, {key: value}).parameters) != present:
                    found.append((key, value))
            except ParameterError:
                continue
    return found


def measure(case: Case) -> list[str]:
    context = Context(case.item, case.choices)
    if case.item.kind == "figure":
        from figures.kit import compose

        return [str(fault) for fault in compose(case.item, context).faults()]
    from scenes.kit.inspection import faults

    return [str(fault) for fault in faults(case.item, context)]
