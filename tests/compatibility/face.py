"""Reads the public face of the Apsides that is on the path, as plain data, by public names alone."""

import ast
import importlib
import inspect
import json
import re
import shutil
import subprocess
from contextlib import chdir
from functools import cache, cached_property, reduce
from pathlib import Path
from tempfile import TemporaryDirectory

import click
from click.testing import CliRunner

from apsides.cli import main
from course.context import Context
from course.outline import FIGURES
from course.settings import load

RELEASED = Path(__file__).parent / "released"
ORBITS = {"bound": ["-1/r", "--speed", "1.1"], "scattering": ["1/r", "--speed", "1"]}
# The kits make these themselves, so their constructors are no promise.
HANDED = {"figures.kit:Panel", "figures.kit:Sheet", "scenes.kit:Clip"}


def recorded(name):
    return json.loads((RELEASED / f"{name}.json").read_text(encoding="utf-8"))


def printed(*arguments):
    """The JSON that a command prints, in a folder with no course.toml."""
    with TemporaryDirectory() as folder, chdir(folder):
        result = CliRunner().invoke(main, [*arguments, "--json"], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return json.loads(result.stdout)


def commands():
    context = click.Context(main, **main.context_settings)
    named = {name: main.get_command(context, name) for name in main.list_commands(context)}
    return {"apsides": _command(main, None)} | {name: _command(each, context) for name, each in named.items()}


def _command(command, parent):
    parameters = command.get_params(click.Context(command, parent, **command.context_settings))
    arguments = [each for each in parameters if isinstance(each, click.Argument)]
    options = [each for each in parameters if isinstance(each, click.Option)]
    count = {"minimum": sum(each.required for each in arguments)}
    if all(each.nargs > 0 for each in arguments):
        count["maximum"] = sum(each.nargs for each in arguments)
    return {
        "arguments": count,
        "required options": {"minimum": sum(each.required for each in options)},
        "options": {flag: _option(each) for each in options for flag in (*each.opts, *each.secondary_opts)},
    }


def _option(option):
    found = {"flag": option.is_flag}
    if option.multiple:
        found["repeats"] = True
    if not option.is_flag and isinstance(option.flag_value, str):
        found["without a value"] = option.flag_value
    if isinstance(option.default, str) or option.default is True:
        found["default"] = option.default
    if isinstance(option.type, click.Choice):
        found["enum"] = list(option.type.choices)
    return found


def make(makefile, goals):
    """The words that each goal would hand to `apsides`. Nothing is run. An unknown goal is left out."""
    found = {}
    with TemporaryDirectory() as folder:
        shutil.copy(makefile, folder)
        for goal in goals:
            dry = subprocess.run(["make", "-n", *goal.split()], cwd=folder, capture_output=True, text=True)
            if dry.returncode == 0:
                found[goal] = " ".join(re.findall(r"-m apsides ([^&;\n]*)", dry.stdout)).split()
    return found


def items(names):
    """The parameters of each "KIND:ID", without their descriptions."""
    kept = ("default", "minimum", "maximum", "enum", "unit")
    return {
        f"{line['kind']}:{line['id']}": {
            name: {key: each[key] for key in kept if key in each} for name, each in line["parameters"].items()
        }
        for line in printed("list", *names)
    }


def staged(scene):
    """A clip as `manim render` makes it."""
    with TemporaryDirectory() as folder, chdir(folder):
        return scene()


def beats(name):
    """The beats that `scenes/ID.py` tells, without playing them."""
    from scenes.kit import Clip

    module = importlib.import_module("scenes." + name.replace("-", "_"))
    classes = [each for _, each in inspect.getmembers(module, inspect.isclass)]
    (scene,) = [each for each in classes if issubclass(each, Clip) and each.__module__ == module.__name__]
    clip, told = staged(scene), []
    clip.tell = lambda *methods, **_: told.extend(each.__name__.replace("_", "-") for each in methods)
    clip.setup()
    clip.construct()
    return told


def shape(data):
    """JSON as its keys and the types of their values. The elements of a list are merged, under "[]"."""
    if isinstance(data, dict):
        return {key: shape(value) for key, value in data.items()}
    if isinstance(data, list):
        return {"[]": reduce(_merged, map(shape, data))} if data else {}
    return [{bool: "boolean", str: "text", int: "number", float: "number"}.get(type(data), "null")]


def _merged(one, other):
    if isinstance(one, dict) and isinstance(other, dict):
        return one | other | {key: _merged(one[key], other[key]) for key in one if key in other}
    return sorted({*one, *other})


def json_shapes():
    return {
        "list": shape(printed("list")),
        "list ID": shape(printed("list", "clip:equal-areas", "figure:pendulum-tension")),
        **{
            f"orbit, {kind}": shape(printed("orbit", *words, "--no-figure")) for kind, words in ORBITS.items()
        },
    }


@cache
def objects():
    """What a teacher's code is handed, under the names that the manual uses."""
    from course.geometry import Window
    from course.values import worked
    from figures.kit import compose
    from scenes.kit import LEFT, Clip

    item = FIGURES["polar-basis"]
    with TemporaryDirectory() as folder, chdir(folder):
        context = Context(item, load().choices(item))
    sheet, clip = compose(item, context), staged(Clip)
    return {
        "sheet": sheet,
        "panel": sheet.plain(),
        "clip": clip,
        "clock": clip.clock(),
        "dial": clip.dial(0.0),
        "window": Window.around(LEFT, [(0, 0), (1, 1)]),
        "value": worked(context, "escape-speed"),
    }


def python(name):
    """The signature of "MODULE:NAME" or of "OBJECT.NAME"; "value" if it is not called; None if it is gone.

    Defaults count in `physics` only. Those of the kits are matters of style, and are written `...`.
    """
    module, _, path = name.rpartition(":")
    words = path.split(".")
    try:
        owner = importlib.import_module(module) if module else objects()[words.pop(0)]
        owner = reduce(getattr, words[:-1], owner)
        if inspect.isclass(owner) and words[-1] in attributes(owner):
            return "value"
        if isinstance(inspect.getattr_static(owner, words[-1], None), property | cached_property):
            return "value"
        found = getattr(owner, words[-1])
    except (ImportError, AttributeError):
        return None
    if inspect.isclass(found) and issubclass(found, Exception):
        return "ValueError" if issubclass(found, ValueError) else "Exception"
    if name in HANDED or not (inspect.isroutine(found) or inspect.isclass(found)):
        return "value"
    parameters = [
        each.replace(annotation=each.empty, default=_default(each, module.startswith("physics")))
        for each in inspect.signature(found).parameters.values()
    ]
    return str(inspect.Signature(parameters)).replace("=Ellipsis", "=...")


def _default(parameter, counts):
    plain = isinstance(parameter.default, int | float | str | None)
    return parameter.default if parameter.default is parameter.empty or (counts and plain) else ...


def attributes(cls):
    """The names that the instances of a class are given: its fields, and what its methods set on `self`."""
    ours = [each for each in cls.__mro__ if each.__module__.startswith("physics")]
    return {name for each in ours for name in _attributes(each) if name[0] != "_"}


@cache
def _attributes(cls):
    stored = [
        node.attr
        for node in ast.walk(ast.parse(inspect.getsource(cls)))
        if isinstance(node, ast.Attribute) and isinstance(node.ctx, ast.Store)
        if getattr(node.value, "id", "") == "self"
    ]
    return [*inspect.get_annotations(cls), *stored]
