"""Refuses bad parameters and data before anything is built. Items are imported in workers, and only once."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from apsides.build.files import fingerprint
from apsides.build.pool import Pool, Task
from apsides.build.sources import Sources, portable
from apsides.build.worker import Failure, read_so_far
from course.errors import InputError, kind_word, nearest
from course.item_code import load, parameter_model
from course.messages import about, told, tr
from course.outline import Item
from course.parameters import ParameterError
from course.settings import Settings

_LABELS = "apsides.figures.labels"


def vetted(
    settings: Settings, items: Iterable[Item], values: Mapping[str, str], sources: Sources, pool: Pool
) -> dict[tuple[str, str], Item]:
    """The items by kind and id, each with those of the `--set` values that it takes.

    The parameters of the whole settings file are checked too, whichever items are asked for.
    """
    asked = {(item.kind, item.id): item for item in items}
    others = [item for kind in ("figure", "clip") for item in settings.items(kind).values()]
    cases = [(item, values) for item in asked.values()]
    cases += [(item, {}) for item in others if (item.kind, item.id) not in asked]
    keys, tasks, found = {}, {}, {}
    for item, given in cases:
        if item.parameters or given:
            code = sources.code([item.module, "course.parameters"])
            key = keys[item.kind, item.id] = "vetted " + fingerprint([code.digest, portable(item), given])
            if (memo := sources.memo.get(key)) and sources.hold(memo["reads"], [item.module]):
                found[key] = memo
            else:
                tasks[key] = Task(f"{__name__}:vet", (item.module,), (settings, item, given))
    if data := settings.choices().data:
        key = "data " + fingerprint([sources.code(["course.values"]).digest, data])
        if key not in sources.memo:
            tasks[key] = Task(f"{__name__}:vet_data", (), (settings,))
    for item in others:
        if settings.has_drawn_labels(item):
            texts, code = sorted(settings.choices(item).texts), sources.code([item.module, _LABELS])
            key = "labels " + fingerprint([code.digest, portable(item), texts])
            if key not in sources.memo:
                tasks[key] = Task(f"{_LABELS}:vet", (item.module, _LABELS), (settings, item))
    modules = [module for task in tasks.values() for module in task.modules]
    if tasks:  # the workers that come after these will want the libraries of all the items
        pool.expect(sources.code([*modules, *(item.module for item in asked.values())]).libraries)
    for key, outcome in pool.run(tasks):
        if isinstance(outcome, Failure):
            sources.follow(outcome.reads, tasks[key].modules)
            if outcome.bad_input:
                raise InputError(outcome.cause)
            continue
        sources.follow(outcome["reads"] if outcome else {}, tasks[key].modules)
        found[key] = outcome
        if sources.unchanged(sources.code(tasks[key].modules).files):
            sources.memo[key] = outcome
    # An item whose code is broken has no names here. It fails by itself when it is built.
    names = {name: found.get(keys.get(name, ""), {}).get("names") for name in asked}
    known = dict.fromkeys(each for listed in names.values() for each in listed or ())
    for key in values:
        if _folded(key) not in map(_folded, known) and (known or None not in names.values()):
            offer = (
                nearest(key, known) + tr(" The parameters are: {names}.", names=", ".join(known))
                if known
                else ""
            )
            fault = tr("no item has a parameter of this name.")
            if len(asked) == 1:
                kind, name = next(iter(asked))
                fault = (
                    tr("figure {id} has no parameter of this name.", id=name)
                    if kind == "figure"
                    else tr("clip {id} has no parameter of this name.", id=name)
                )
            raise InputError(about(f"--set {key}", fault) + (offer or tr(" There is none to set.")))
    return {name: _with(item, values, names[name] or ()) for name, item in asked.items()}


def vet(settings: Settings, item: Item, values: Mapping[str, str]) -> dict[str, Any]:
    """The names of an item's parameters, once its values have been found good, and what it read for that."""
    model = parameter_model(load(item))
    try:
        model.read(item.parameters)
    except ParameterError as error:
        if item in settings.items(item.kind).values():
            settings.check_parameters()  # this error gives the line
        raise InputError(about(settings.where(item), error)) from None
    try:
        model.read(_with(item, values, model.model_fields).parameters)
    except ParameterError as error:
        raise InputError(
            tr('--set, for {kind} "{id}": {cause}', kind=kind_word(item.kind), id=item.id, cause=told(error))
        ) from None
    return {"names": list(model.model_fields), "reads": read_so_far()}


def vet_data(settings: Settings) -> None:
    settings.check_data()


def overridden(item: Item, values: Mapping[str, object]) -> Item:
    """The item with these parameters in place of its own, however either are spelt."""
    kept = {key: value for key, value in item.parameters.items() if _folded(key) not in map(_folded, values)}
    return replace(item, parameters={**kept, **values})


def _with(item: Item, values: Mapping[str, str], names: Iterable[str]) -> Item:
    known = set(map(_folded, names))
    return overridden(item, {key: value for key, value in values.items() if _folded(key) in known})


def _folded(key: str) -> str:
    return key.strip().lower().replace("-", "_")
