"""Trials of what a build stands on. Each returns what it found, or raises."""

import platform
import shutil
import sys
import tempfile
from collections.abc import Callable
from importlib.metadata import version
from pathlib import Path
from typing import NamedTuple

_HEADERS = {
    "apt-get": "sudo apt-get install build-essential pkg-config libcairo2-dev libpango1.0-dev python3-dev",
    "dnf": "sudo dnf install gcc pkgconf-pkg-config cairo-devel pango-devel python3-devel",
    "pacman": "sudo pacman -S --needed base-devel cairo pango",
    "brew": "brew install pkg-config cairo pango",
}


class Trial(NamedTuple):
    name: str
    run: Callable[[], str]
    packages: str  # to install again if it fails
    compiled: bool = False  # against the system's Cairo and Pango

    def remedy(self) -> list[str]:
        """The commands that should mend it."""
        system = [command for tool, command in _HEADERS.items() if self.compiled and shutil.which(tool)]
        pip = f'"{sys.executable}" -m pip install --force-reinstall --no-cache-dir {self.packages}'
        return [*system[:1], pip]


def typesetting() -> str:
    from course.context import Context
    from course.typesetting.typesetter import typeset

    if typeset("été $vec(u_theta)$", Context()).missing_glyph:
        raise RuntimeError("its fonts lack an accented or a Greek letter")
    return f"Typst {version('typst')}"


def figures() -> str:
    from matplotlib.figure import Figure

    with tempfile.TemporaryDirectory() as folder:
        for suffix in ("pdf", "svg", "png"):
            Figure((1, 1)).savefig(Path(folder) / f"trial.{suffix}")
    return f"matplotlib {version('matplotlib')}"


def drawing() -> str:
    import cairo

    surface = cairo.ImageSurface(cairo.FORMAT_ARGB32, 2, 2)
    cairo.Context(surface).paint()
    if not any(surface.get_data()):
        raise RuntimeError("it paints nothing")
    return f"Cairo {cairo.cairo_version_string()}"


def animation() -> str:
    import manim

    manim.Circle()
    return f"Manim {version('manim')}"


def encoder() -> str:
    import av
    import numpy as np

    grey = av.VideoFrame.from_ndarray(np.full((64, 64, 3), 128, np.uint8), "rgb24")
    with tempfile.TemporaryDirectory() as folder:
        with av.open(path := str(Path(folder) / "trial.mp4"), "w") as output:
            stream = output.add_stream("libx264", 15, width=64, height=64)
            assert isinstance(stream, av.VideoStream)
            output.mux([*stream.encode(grey), *stream.encode()])
        with av.open(path) as video:
            if abs(next(video.decode(video=0)).to_ndarray(format="rgb24").mean() - 128) > 3:
                raise RuntimeError("a grey frame does not come back grey")
    av.Codec("aac", "w")
    return f"H.264 and AAC, by PyAV {version('av')}"


def slides() -> str:
    import pptx

    pptx.Presentation()
    return f"python-pptx {version('python-pptx')}"


def system() -> str:
    return f"Apsides {version('apsides')}, Python {platform.python_version()}, {platform.platform()}"


TRIALS = (
    Trial("Typesetting", typesetting, "typst fonttools"),
    Trial("Figures", figures, "matplotlib"),
    Trial("Cairo", drawing, "pycairo", compiled=True),
    Trial("Animation", animation, '"manim[typst]>=0.22,<0.23"', compiled=True),
    Trial("Encoder", encoder, "av"),
    Trial("Slides", slides, "python-pptx"),
)
