"""Remakes the small pictures of the README in `docs/pictures/`."""

from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from manim import Camera
from PIL import Image

from course.context import Choices, Context
from course.outline import CLIPS, FIGURES
from figures.kit import compose
from scenes.kit import Clip
from scenes.kit.inspection import rehearse

FOLDER = Path(__file__).parents[1] / "docs" / "pictures"
WIDTH = 960


def _save(picture: Image.Image, name: str) -> None:
    small = picture.convert("RGB").resize((WIDTH, round(picture.height * WIDTH / picture.width)))
    small.save(FOLDER / name, optimize=True)


def _poster(name: str) -> None:
    def visit(clip: Clip[Any], last: bool) -> None:
        if last and clip.beat == clip.poster:
            camera = Camera(background_color=clip.context.colour("background"))
            camera.capture_mobjects(clip.mobjects)
            _save(camera.get_image(), f"clip-{name}.png")

    rehearse(CLIPS[name], Context(CLIPS[name], Choices(theme="dark")), visit, 1e4)


def _figure(name: str) -> None:
    with TemporaryDirectory() as folder:
        compose(FIGURES[name], Context(FIGURES[name])).save(path := Path(folder, "figure.png"))
        _save(Image.open(path), f"figure-{name}.png")


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for clip_id in ("equal-areas", "ellipse-foci"):
        _poster(clip_id)
    for figure_id in ("energy-levels", "launch-latitude"):
        _figure(figure_id)
