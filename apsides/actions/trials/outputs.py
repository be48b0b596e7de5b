"""Lays out the trial course, and reads back its outputs. A reader returns what it found, or raises."""

import math
import shutil
import struct
import wave
import zipfile
from importlib.metadata import version
from pathlib import Path

from course.messages import tr


def lay_out(folder: Path) -> None:
    """The course, with a note of one second as the recording of its clip."""
    for name in ("course.toml", "arrow.py", "planet.py"):
        shutil.copyfile(Path(__file__).with_name(name), folder / name)
    recording = folder / "voice" / "fr" / "planet" / "motion.wav"
    recording.parent.mkdir(parents=True)
    with wave.open(str(recording), "wb") as sound:
        sound.setparams((1, 2, 8000, 0, "NONE", ""))
        sound.writeframes(b"".join(struct.pack("<h", round(8000 * math.sin(n / 3))) for n in range(8000)))


def figure(build: Path) -> str:
    from PIL import Image

    for name, mark in {
        "figures/arrow.pdf": b"%PDF",
        "figures/arrow.svg": b"<svg",
        "figures.pdf": b"%PDF",
    }.items():
        _expect(mark in (build / name).read_bytes(), tr("{name} is damaged", name=name))
    with Image.open(build / "figures" / "arrow.png") as picture:
        _expect(min(picture.convert("L").tobytes()) < 128, tr("the figure is blank"))
    return tr("PDF, SVG, PNG and the booklet, by matplotlib {version}", version=version("matplotlib"))


def clip(build: Path) -> str:
    import av

    path = build / "clips" / "planet.mp4"
    with av.open(str(path)) as video:
        frames = [frame.to_ndarray(format="gray") for frame in video.decode(video=0)]
    _expect(frames[-1].max() > 128 > frames[-1].min(), tr("the picture is blank"))
    _expect(abs(frames[-1].astype(int) - frames[len(frames) // 2]).max() > 64, tr("nothing moves"))
    _expect_sound(path)
    return tr("a picture that moves, with its recording")


def lecture(build: Path) -> str:
    import av

    path = build / "lectures" / "trial.mp4"
    with av.open(str(path)) as video:
        _expect(len(video.chapters()) > 1, tr("it has no chapter marks"))
        _expect(video.streams.subtitles, tr("it has no subtitles"))
        said = b"".join(bytes(packet) for packet in video.demux(video.streams.subtitles[0]))
        _expect("Un été.".encode() in said, tr("its subtitles lack the narration"))
    _expect_sound(path)
    return tr("chapter marks, subtitles and sound")


def deck(build: Path) -> str:
    with zipfile.ZipFile(build / "slides" / "trial.pptx") as package:
        _expect(any(name.endswith(".mp4") for name in package.namelist()), tr("the deck has no video"))
    _expect((build / "slides" / "index.html").is_file(), tr("there are no browser slides"))
    return tr("a deck with its video, by python-pptx {version}", version=version("python-pptx"))


def _expect_sound(path: Path) -> None:
    import av

    with av.open(str(path)) as video:
        _expect(video.streams.audio, tr("it has no sound"))
        _expect(any(frame.to_ndarray().max() > 0.01 for frame in video.decode(audio=0)), tr("it is silent"))


def _expect(found: object, fault: str) -> None:
    if not found:
        raise RuntimeError(fault)
