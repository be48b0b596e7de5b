"""`labs/ID.html`: a lab with its script, its style and its words, in one file."""

import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from apsides.build.job import Work
from apsides.slides.look import dotted, render
from course.context import TEXTS, Context
from course.drawing.globe import Globe
from course.labs import LABS, MARKS, QUANTITIES
from course.themes import ROLES
from physics.bodies import EARTH, SUN
from physics.constants import AU, DAY

_HERE = Path(__file__).parent
_IMPORT = re.compile(r'^import \{[^}]*\} from "(.+)";\n', re.MULTILINE)
_UNIT = re.compile(r"(?<=\d) (?=(?:km|ua|au)\b)|(?<=\$) (?==)|(?<=\$ =) ")  # where no line may break
_LOW = re.compile(r'<i (?=data-dots="[.]+">[acegmnopqrsuvwxyzρ]<)')  # letters that carry their dot lower
_KM = 1000.0
# The central body, the unit of length and the unit of time. Speeds are in km/s.
_WORLDS = {"sun": (SUN, AU, DAY), "earth": (EARTH, _KM, 60.0)}
_ROLES = """background ink muted faint shade accent velocity momentum circle ellipse parabola hyperbola
    capture strand strand_alt area area_alt potential centrifugal kinetic sun earth land rock"""


def write(work: Work, name: str) -> None:
    work.path(f"labs/{name}.html").write_text(page(name, work.context), encoding="utf-8", newline="\n")


def page(name: str, context: Context) -> str:
    tables = {table: _table(table) for table in ("labs", f"labs/{name}")}
    markup = {
        key: context.words(table, key)
        for table, texts in tables.items()
        for key in _keys(texts[context.lang])
    }
    markup = {key: _UNIT.sub("\u00a0", text) for key, text in markup.items()}
    plain = {key: context.plain(text) for key, text in markup.items()}
    html = {key: "\n".join(_html(line, context) for line in text.split("\n")) for key, text in markup.items()}
    challenges = tables[f"labs/{name}"]["challenges"]
    roles = {role.replace("_", "-"): role for role in _ROLES.split()}
    return render(
        "lab.html",
        _HERE / "templates",
        lang=context.lang,
        theme="dark" if context.fact("dark") else "print" if context.fact("print") else "light",
        colours={css: context.colour(role) for css, role in roles.items()},
        dashes={
            css: " ".join(f"{2.5 * each:g}" for each in ROLES[role].dashes) or "none"
            for css, role in roles.items()
        },
        plain=plain,
        html=html,
        challenges=challenges,
        script=joined(_HERE / "pages" / f"{name}.js", set()),
        data={
            **_world(LABS[name]),
            "quantities": _quantities(plain, context),
            "challenges": list(challenges.values()),
            "plain": plain,
            "html": html,
        },
    )


def joined(module: Path, seen: set[Path]) -> str:
    """A module after those that it imports, as one script. Their top-level names must all differ."""
    if (module := module.resolve()) in seen:
        return ""
    seen.add(module)
    code = module.read_text(encoding="utf-8")
    before = [joined(module.parent / path, seen) for path in _IMPORT.findall(code)]
    return "".join(before) + re.sub(r"(?m)^export ", "", _IMPORT.sub("", code))


def _world(name: str) -> dict[str, Any]:
    body, length, time = _WORLDS[name]
    coasts = Globe().land() if body is EARTH else []
    return {
        "gm": body.gm / (length * _KM**2),
        "radius": body.radius / length,
        "clock": time * _KM / length,
        "land": "".join("M" + " ".join(f"{x:.3f} {-y:.3f}" for x, y in coast) + "Z" for coast in coasts),
    }


def _quantities(plain: dict[str, str], context: Context) -> dict[str, dict[str, str]]:
    marks = {name: {"symbol": _html(f"${symbol}$", context)} for name, symbol in MARKS.items()}
    return marks | {
        name: {
            "symbol": _html(f"${symbol}$", context),
            "name": plain[f"name.{name}"],
            "unit": plain[f"unit.{unit}"] if unit else "",
            "said": plain[f"unit_said.{unit}"] if unit else "",
        }
        for name, (symbol, unit) in QUANTITIES.items()
    }


def _html(markup: str, context: Context) -> str:
    # Computer Modern's no-break space is twice as wide as its space.
    html = dotted(context.html(markup)).replace("\u00a0", '<span class="tie"> </span>')
    return _LOW.sub('<i class="low" ', html)


def _table(name: str) -> dict[str, Any]:
    return tomllib.loads((TEXTS / f"{name}.toml").read_text(encoding="utf-8"))


def _keys(table: dict[str, Any]) -> Iterator[str]:
    for key, value in table.items():
        yield from (f"{key}.{inner}" for inner in _keys(value)) if isinstance(value, dict) else [key]
