"""What the decks and the gallery share: colours, words, the emblem and the template engine."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

import jinja2
import numpy as np

from apsides.build.manifest import Manifest
from course.context import Choices, Context
from course.themes import ROLES
from physics import KeplerOrbit

Points = list[tuple[float, float]]
_TEMPLATES = Path(__file__).parent / "templates"
_DOT = "\u0307"
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@dataclass(frozen=True)
class Palette:
    """The colours that read well on one background, each "#RRGGBB"."""

    background: str
    ink: str
    muted: str
    shade: str
    accent: str
    area: str
    area_alt: str
    sun: str
    dark: bool


def palette(background: str) -> Palette:
    red, green, blue = bytes.fromhex(background[1:])
    dark = 0.2126 * red + 0.7152 * green + 0.0722 * blue < 128
    roles = ("ink", "muted", "shade", "accent", "area", "area_alt", "sun")
    colours = {name: ROLES[name].dark if dark else ROLES[name].light for name in roles}
    return Palette(background=background, dark=dark, **colours)


def deck_palette(manifest: Manifest) -> Palette:
    """The one look of a deck. A clip may have a theme of its own, but a figure's slides never do."""
    backgrounds = [slide.background for item in manifest.items for slide in item.slides]
    return palette(backgrounds[0]) if backgrounds else stage_palette(manifest)


def stage_palette(manifest: Manifest) -> Palette:
    """That of the clips."""
    backgrounds = (item.background for item in manifest.of("clip") if item.background)
    return palette(next(backgrounds, ROLES["background"].dark))


def words(manifest: Manifest, table: str) -> Callable[..., str]:
    """A function from a key of `course/texts/TABLE.toml` to plain text in the manifest's language."""
    context = Context(choices=Choices(lang=manifest.lang))
    return lambda key, **values: context.plain(context.words(table, key, **values))


def writable(text: str) -> str:
    """`text` without the control characters that XML cannot hold."""
    return _UNWRITABLE.sub(" ", text)


def dotted(html: str) -> str:
    """HTML whose time derivatives have their dots drawn: most fonts lose a combining dot over θ or φ."""
    return re.sub(
        "<i>([^<]+)([\u0307\u0308])</i>",
        lambda match: f'<i data-dots="{"." if match[2] == _DOT else ".."}">{match[1]}</i>',
        html,
    )


def clock(seconds: float) -> str:
    minutes, rest = divmod(int(seconds + 1e-6), 60)
    return f"{minutes}:{rest:02}"


@cache
def emblem() -> tuple[list[Points], tuple[float, float]]:
    """Twelve arcs of an orbit covered in equal times, and the focus, in the unit square, y downwards."""
    orbit = KeplerOrbit.from_state(np.array([0.8, 0.6]), 1.6**0.5 * np.array([-0.6, 0.8]), 1.0)
    phases = (np.arange(12)[:, None] + np.linspace(0, 1, 33)) / 12
    path = orbit.state(phases.ravel() * orbit.period)[0].reshape(12, 33, 2) * (1, -1)
    low, high = path.min(axis=(0, 1)), path.max(axis=(0, 1))
    scale = 0.98 / (high - low).max()
    focus = 0.5 - scale * (low + high) / 2
    arcs = (focus + scale * path).round(4).tolist()
    return [[(x, y) for x, y in arc] for arc in arcs], (round(focus[0], 4), round(focus[1], 4))


def render(template: str, folder: Path = _TEMPLATES, /, **values: Any) -> str:
    """Fill a template of `folder`, which may use those of the slides."""
    return _engine(folder, template.endswith((".tex", ".sty"))).get_template(template).render(values)


@cache
def _engine(folder: Path, latex: bool) -> jinja2.Environment:
    engine = jinja2.Environment(
        loader=jinja2.FileSystemLoader([folder, _TEMPLATES]),
        autoescape=not latex,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    if latex:
        engine.block_start_string, engine.block_end_string = "<%", "%>"
        engine.variable_start_string, engine.variable_end_string = "<<", ">>"
        engine.comment_start_string, engine.comment_end_string = "<#", "#>"
    engine.filters |= {"url": quote, "clock": clock, "dotted": dotted, "writable": writable}
    engine.globals["emblem"] = emblem
    return engine
