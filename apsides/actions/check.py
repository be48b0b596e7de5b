"""The layout check of many items at once."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from apsides.build.pool import Pool, Task
from apsides.build.runner import Watcher
from apsides.build.sources import Sources
from apsides.build.vetting import overridden, vetted
from apsides.build.worker import Failure
from apsides.lectures import jobs as films
from apsides.lectures.programme import Card, programme
from course.clashes import clashes
from course.context import Choices, Context, shown_in
from course.item_code import load, parameter_model
from course.messages import later, tr
from course.outline import Chapter, Item
from course.parameters import ParameterError, sampled
from course.settings import Settings

SAMPLE = "sample of "  # not a message
CLEAN_SHARE = 0.95  # the least share of samples that must have no fault
_VERSIONS = {"student": later("{name}, for students"), "projected": later("{name}, projected")}
_ROWS = 135  # of the screen for which a card's figure is drawn: only its place matters here


@dataclass(frozen=True, eq=False)
class Case:
    """One way to draw an item."""

    name: str  # such as "figure hodograph, eccentricity = 0.9"
    item: Item
    choices: Choices
    versions: tuple[str, ...] = ("plain",)  # of a figure: also "student" and "projected"


class Finding(NamedTuple):
    """A fault, or only a warning."""

    text: str
    warning: bool = False


def check(
    settings: Settings,
    items: Sequence[Item],
    parameters: Mapping[str, str],
    watcher: Watcher,
    *,
    jobs: int | None = None,
    student: bool = False,
    bounds: bool = False,
    lectures: Sequence[Chapter] = (),
    projected: bool = False,
    samples: int = 0,
    seed: int = 0,
) -> dict[str, list[Finding]]:
    """The faults of each case, then of each card of the lectures. Failing to be drawn is a fault too.

    Each item also gets so many `samples`: random sets of parameters, whose names start with `SAMPLE`.
    """
    sources = Sources()
    with Pool(jobs) as pool:
        pool.expect(sources.code(item.module for item in items).libraries)
        items = list(vetted(settings, items, parameters, sources, pool).values())
        tasks = {at: Task(f"{__name__}:extremes", (item.module,), (item,)) for at, item in enumerate(items)}
        limits = {
            at: found for at, found in pool.run(tasks if bounds else {}) if not isinstance(found, Failure)
        }
        tasks = {
            at: Task(f"{__name__}:sample", (item.module,), (item, samples, seed, list(parameters)))
            for at, item in enumerate(items)
        }
        sets = {
            at: found for at, found in pool.run(tasks if samples else {}) if not isinstance(found, Failure)
        }
        versions = ("plain", *["student"] * student, *["projected"] * projected)
        cases = [
            case
            for at, item in enumerate(items)
            for case in _cases(settings, item, versions, limits.get(at, []), sets.get(at, []))
        ]
        cards = _cards(settings, lectures)
        faults: dict[str, list[Finding]] = {name: [] for name in (*(case.name for case in cases), *cards)}
        slowest_first = sorted(cases, key=lambda case: case.item.kind != "clip")
        work = {
            case.name: Task(f"{__name__}:measure", (case.item.module,), (case,)) for case in slowest_first
        }
        for done, (name, found) in enumerate(pool.run(work | cards), 1):
            faults[name] = (
                [Finding(tr("cannot be drawn. {cause}", cause=found.cause))]
                if isinstance(found, Failure)
                else found
            )
            watcher.progress(done, len(faults), [name])
    return faults


def _cases(
    settings: Settings,
    item: Item,
    versions: tuple[str, ...],
    limits: list[tuple[str, float]],
    sets: list[dict[str, object]],
) -> Iterator[Case]:
    name, choices = f"{item.kind} {item.id}", settings.choices(item)
    yield Case(name, item, choices)
    for version in versions[1:] if item.kind == "figure" else ():
        yield Case(tr(_VERSIONS[version], name=name), item, choices, (version,))
    for key, value in limits:
        yield Case(f"{name}, {key} = {value:g}", overridden(item, {key: value}), choices)
    for values in sets:
        written = ", ".join(f"{key} = {value}" for key, value in values.items())
        yield Case(f"{SAMPLE}{name}, {written}", overridden(item, values), choices, versions)


def _cards(settings: Settings, lectures: Sequence[Chapter]) -> dict[str, Task]:
    parts = (part for chapter in lectures for part in programme(settings, chapter))
    cards = (films.card(settings, part) for part in parts if isinstance(part, Card))
    return {job.name: Task(f"{__name__}:measure_card", job.code, (job.contexts, job.inputs)) for job in cards}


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


def sample(item: Item, count: int, seed: int, fixed: list[str]) -> list[dict[str, object]]:
    return sampled(parameter_model(load(item)), item, count, seed, fixed)


def measure(case: Case) -> list[Finding]:
    if case.item.kind == "figure":
        return list(
            dict.fromkeys(each for version in case.versions for each in _measure_figure(case, version))
        )
    context = Context(case.item, case.choices)
    from scenes.kit.inspection import faults

    found = [Finding(str(fault), fault.warning) for fault in faults(case.item, context)]
    return found + _clashes(context.shown(), case.choices)


def _clashes(formulas: list[str], choices: Choices) -> list[Finding]:
    return [
        Finding(clash.told(), warning=True) for clash in clashes(formulas, choices.notation, choices.lang)
    ]


def _measure_figure(case: Case, version: str) -> Iterator[Finding]:
    from figures.kit import compose, project

    context = Context(case.item, replace(case.choices, student=version == "student"))
    where = tr(_VERSIONS[version], name=case.item.id) if version != case.versions[0] else ""
    for sheet in project(case.item, context) if version == "projected" else [compose(case.item, context)]:
        if version == "student":
            sheet.write_task()
        for fault in (*sheet.faults(), *sheet.crowding()):
            yield Finding(str(replace(fault, where=where)), fault.warning)
    yield from _clashes(context.shown(), case.choices)


def measure_card(
    subjects: Mapping[str, tuple[Item | None, Choices]], inputs: Mapping[str, Path]
) -> list[Finding]:
    from apsides.lectures.card import furnish
    from scenes.kit.inspection import faults

    contexts = {name: Context(*subject) for name, subject in subjects.items()}
    with TemporaryDirectory() as scratch:
        furnish(contexts, inputs, Path(scratch), _ROWS)
        card = contexts["card"]
        assert card.item is not None
        found = faults(card.item, card)
    still = "whole" in contexts and not card.item.parameters["source"]  # it rests while a caption is read
    found = [fault for fault in found if not (still and fault.kind == "idle")]
    formulas = [formula for context in contexts.values() for formula in shown_in(context.used)]
    return [Finding(str(fault), fault.warning) for fault in found] + _clashes(formulas, subjects["card"][1])
