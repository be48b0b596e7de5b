"""Remakes the small pictures of the README in `docs/pictures/`."""

from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image

from apsides.clips.performance import Performance
from apsides.clips.still import photograph
from apsides.video.quality import QUALITIES
from apsides.video.record import write_png
from course.context import Choices, Context
from course.outline import CLIPS, FIGURES
from figures.kit import compose

FOLDER = Path(__file__).parents[1] / "docs" / "pictures"
WIDTH = 960


def _save(picture: Image.Image, name: str) -> None:
    small = picture.convert("RGB").resize((WIDTH, round(picture.height * WIDTH / picture.width)))
    small.save(FOLDER / name, optimize=True)


def _still(name: str, beat: str) -> None:
    performance = Performance(Context(CLIPS[name], Choices(theme="dark")), {}, QUALITIES["hd"])
    with TemporaryDirectory() as folder:
        write_png(photograph(performance, beat), path := Path(folder, "still.png"))
        _save(Image.open(path), f"clip-{name}.png")


def _figure(name: str) -> None:
    with TemporaryDirectory() as folder:
        compose(FIGURES[name], Context(FIGURES[name])).save(path := Path(folder, "figure.png"))
        _save(Image.open(path), f"figure-{name}.png")


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for clip_id, poster in (("equal-areas", "sweep"), ("ellipse-foci", "string")):
        _still(clip_id, poster)
    for figure_id in ("energy-levels", "launch-latitude"):
        _figure(figure_id)
