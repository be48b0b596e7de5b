"""Writes the records of `released/`. It runs on the released commit only, and may read its internals.

PYTHONPATH=RELEASED_CHECKOUT:tests python -P -m compatibility.record
"""

import ast
import importlib
import inspect
import json
import re
import tomllib
from pathlib import Path

from compatibility import face

import apsides
from apsides.lectures.programme import Card, programme
from course.context import TEXTS
from course.exercises import DATA
from course.notation import SPELLINGS
from course.settings import load
from course.settings.symbols import PRESETS
from course.themes import ROLES

CHECKOUT = Path(apsides.__file__).parents[1]
GOALS = """build/index.html build/figures.pdf build/figures-student.pdf build/figures/hodograph.svg
    build/figures/hodograph-student.png build/clips/equal-areas.mp4 build/clips/equal-areas.webm
    build/clips/equal-areas/01-question.gif build/lectures/satellites.mp4 build/slides/course.pptx
    build/slides/satellites.pptx build/slides/beamer/course.tex build/values.json"""
PHYSICS = """effective mechanics pushed satellites scattering integrators two_body fields tides bodies
    constants"""
KITS = {
    "figures.kit:": "Bounded Panel Sheet compose parameter",
    "scenes.kit:": "Bounded Clip parameter appear vanish dim STAGE LEFT RIGHT SMALL NORMAL LARGE",
    "course.geometry:": "Window Window.around",
    "course.values:": "worked",
    "sheet.": "space graph chart plain answer text context",
    "panel.": """line guide fill dot ball star vector axis dimension angle right_angle label label_along
        x_mark y_mark""",
    "clip.": "tell clock dial live show hide clear_stage play wait cue left loop text p context",
    "clip.draw.": """line guide fill dot ball star vector arrow dimension angle axes ticks label write column
        frame question remark result""",
    "clock.": "__call__ run",
    "dial.": "__call__ to",
    "window.": "__call__ data scale",
    "value.": "value unit figures symbol formula data math math_in",
}


def physics_names():
    for name in ["physics", *(f"physics.{each}" for each in PHYSICS.split())]:
        module = importlib.import_module(name)
        for each in getattr(module, "__all__", None) or _defined(module):
            yield f"{name}:{each}"
            if inspect.isclass(cls := getattr(module, each)):
                ours = [base for base in cls.__mro__ if base.__module__.startswith("physics")]
                members = {member for base in ours for member in vars(base)} | face.attributes(cls)
                kept = [one for one in sorted(members) if one[0] != "_" or one in ("__call__", "__add__")]
                yield from (f"{name}:{each}.{member}" for member in kept)


def _defined(module):
    for node in ast.parse(inspect.getsource(module)).body:
        names = [each.id for each in getattr(node, "targets", ()) if isinstance(each, ast.Name)]
        yield from (name for name in [*names, getattr(node, "name", "_")] if name[0] != "_")


def labels(name):
    def keys(table, prefix=""):
        for key, value in table.items():
            yield from keys(value, f"{prefix}{key}.") if isinstance(value, dict) else [prefix + key]

    table = tomllib.loads((TEXTS / f"{name}.toml").read_text(encoding="utf-8"))["fr"]
    return [key for key in keys(table) if key.split(".")[0] not in ("title", "caption", "alt", "narration")]


def records():
    settings = load()
    names = [f"{kind}:{name}" for kind in ("figure", "clip") for name in settings.items(kind)]
    goals = re.findall(r"^([a-z-]+):", (CHECKOUT / "Makefile").read_text(), re.MULTILINE)
    goals += ["", *GOALS.split(), "clips QUALITY=draft THEME=light LANGUAGE=en"]
    parts = [part for chapter in settings.chapters for part in programme(settings, chapter)]
    offered = [*(owner + name for owner, each in KITS.items() for name in each.split()), *physics_names()]
    return {
        "commands": face.commands(),
        "make": face.make(CHECKOUT / "Makefile", goals),
        "chapters": [chapter.id for chapter in settings.chapters],
        "parameters": face.items(names),
        "beats": {name: face.beats(name) for name in [*settings.items("clip"), "any-potential"]},
        "cards": {part.item.id: part.beats for part in parts if isinstance(part, Card)},
        "json": face.json_shapes(),
        "python": {name: face.python(name) for name in offered},
        "settings": {
            "presets": PRESETS,
            "symbols": SPELLINGS,
            "roles": list(ROLES),
            "data": {name: [each.unit, *each.bounds] for name, each in DATA.items()},
            "aliases": dict(settings.aliases),
            "common labels": labels("common"),
            "labels": {
                name: labels(name.replace(":", "s/"))
                for name in [*names, "figure:any-potential", "clip:any-potential"]
            },
        },
    }


def written(data, depth=0):
    """JSON with a line for each thing that fits on one."""
    line = json.dumps(data, ensure_ascii=False)
    if not isinstance(data, dict) or (depth and len(line) < 100):
        return line
    rows = [
        f"{' ' * (depth + 1)}{json.dumps(key, ensure_ascii=False)}: {written(data[key], depth + 1)}"
        for key in data
    ]
    return "{\n" + ",\n".join(rows) + f"\n{' ' * depth}}}"


if __name__ == "__main__":
    for name, data in records().items():
        (face.RELEASED / f"{name}.json").write_text(written(data) + "\n", encoding="utf-8")
