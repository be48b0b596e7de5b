"""Sets up the scene of an item: one of ours, or any Manim scene that a teacher brings."""

import configparser
import inspect
import random
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from types import ModuleType
from typing import Any

import manim.scene.scene
import numpy as np
from manim import BLACK, Camera, Scene, config

from course.context import Context
from course.errors import InputError, nearest
from course.item_code import load
from course.messages import tr
from course.outline import Item
from scenes.kit.clip import STAGED, Clip

# What a file may set for its own rendering, and which is ours to choose.
_OURS = (
    "pixel_width",
    "pixel_height",
    "frame_rate",
    "media_dir",
    "format",
    "renderer",
    "preview",
    "log_to_file",
)


def stage(item: Item, context: Context, renderer: Any) -> Scene:
    """The scene of a clip, ready to render. Its file may change Manim's `config`, so use `tempconfig`."""
    ours = {key: config[key] for key in _OURS}
    config.background_color = BLACK
    unset = config.background_color
    if item.module.endswith(".py"):
        _read_background(Path(item.module).with_name("manim.cfg"))
        random.seed(0)  # so that stars scattered at random are the same in every build
        np.random.seed(0)
    kind = _chosen(load(item), item)
    declared = config.background_color is not unset
    aspect = config.pixel_width / config.pixel_height
    for key, value in ours.items():
        if config[key] != value:
            config[key] = value
    with _given(renderer, context):
        scene = kind() if _takes_nothing(kind) else kind(renderer, context)  # type: ignore[arg-type]
    camera = scene.camera
    assert isinstance(camera, Camera)
    if declared and isinstance(scene, Clip) and _colour(camera) == context.colour("background").upper():
        camera.background_color = config.background_color
    if (narrowing := camera.pixel_width / camera.pixel_height / aspect) > 1.01:  # all of a tall frame shows
        camera.frame_width, camera.frame_height = (
            camera.frame_width * narrowing,
            camera.frame_height * narrowing,
        )
    return scene


@contextmanager
def needing_tex() -> Iterator[None]:
    """Within this, a missing TeX program is explained. The error keeps its place in the scene's file."""
    try:
        yield
    except FileNotFoundError as error:
        frames = traceback.extract_tb(error.__traceback__)
        names = [Path(frame.filename).stem for frame in frames]
        if "tex_file_writing" not in names or names[-1] != "subprocess":
            raise
        raise InputError(
            tr(
                "This line needs TeX ({filename}), which is not installed. Install MiKTeX on Windows, "
                "MacTeX on a Mac, or texlive-latex-extra and dvisvgm on Linux. Or write it without TeX: "
                'MathTypst("T^2") for a formula, Text("…") for words.',
                filename=error.filename or tr("latex and dvisvgm"),
            )
        ).with_traceback(error.__traceback__) from None


def _chosen(module: ModuleType, item: Item) -> type[Scene]:
    scenes = {
        name: each
        for name, each in vars(module).items()
        if inspect.isclass(each) and issubclass(each, Scene) and _tells_a_story(each)
    }
    own = {name: each for name, each in scenes.items() if each.__module__ == module.__name__} or scenes
    if item.scene:
        if spelt := [name for name in scenes if name.lower() == item.scene.lower()]:
            return scenes[item.scene if item.scene in spelt else spelt[0]]
        listed = tr(" Its scenes are: {names}.", names=", ".join(own)) if own else ""
        raise InputError(
            tr(
                '{module} has no scene "{scene}".{guess}{listed}',
                module=item.module,
                scene=item.scene,
                guess=nearest(item.scene, own),
                listed=listed,
            )
        )
    bases = {base for each in own.values() for base in each.__mro__[1:]}
    found = list(dict.fromkeys(each for each in own.values() if each not in bases))
    found = [each for each in found if issubclass(each, Clip)] or found
    if not found:
        raise InputError(
            tr(
                "{module} has no scene in it. Give it a class with a `construct` method, which derives "
                "from Manim's Scene or from scenes.kit.Clip.",
                module=item.module,
            )
        )
    if len(found) > 1:
        raise InputError(
            tr(
                "{module} has several scenes: {names}. Choose one under [clips.{id}] in course.toml, "
                'such as scene = "{first}".',
                module=item.module,
                names=", ".join(each.__name__ for each in found),
                id=item.id,
                first=found[0].__name__,
            )
        )
    return found[0]


def _tells_a_story(kind: type[Scene]) -> bool:
    return not kind.construct.__module__.startswith("manim.")


def _takes_nothing(kind: type[Scene]) -> bool:
    with suppress(TypeError):
        inspect.signature(kind).bind()
        return True
    return False


@contextmanager
def _given(renderer: Any, context: Context) -> Iterator[None]:
    """Manim calls a scene's class with no argument, so many classes would pass none on."""
    names = vars(manim.scene.scene)
    maker, token = names["CairoRenderer"], STAGED.set(context)
    names["CairoRenderer"] = lambda **_: renderer
    try:
        yield
    finally:
        names["CairoRenderer"] = maker
        STAGED.reset(token)


def _read_background(path: Path) -> None:
    settings = configparser.ConfigParser(interpolation=None, strict=False)
    with suppress(configparser.Error, UnicodeError):
        settings.read(path, encoding="utf-8-sig")
    if colour := settings.get("CLI", "background_color", fallback=""):
        config.background_color = colour


def _colour(camera: Camera) -> str:
    return str(camera.background_color.to_hex())[:7].upper()
