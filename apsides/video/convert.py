"""An MP4 as a GIF or a WebM."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import chain
from pathlib import Path

import av
from av.filter import Graph

from apsides.video.join import open_video
from course.messages import tr

__all__ = ["convert"]

_GIF_WIDTH = 800
_GIF_RATE = 25  # A GIF counts in hundredths of a second, and viewers slow down the shortest delays.
_PALETTE_RATE = 5  # Frames a second that the palette is chosen from.

_VP9 = {"crf": "30", "b": "0", "deadline": "realtime", "cpu-used": "7", "tune-content": "screen"}


def convert(mp4: Path, target: Path) -> None:
    """Write the picture of `mp4` in the format that the suffix of `target` names: .gif or .webm."""
    writers = {".gif": _write_gif, ".webm": _write_webm}
    if target.suffix not in writers:
        raise ValueError(
            tr("Cannot convert to {name}: the name must end in .gif or .webm.", name=target.name)
        )
    writers[target.suffix](mp4, target)


def _write_webm(mp4: Path, target: Path) -> None:
    with open_video(mp4) as source, av.open(str(target.absolute()), "w", format="webm") as output:
        video = source.streams.video[0]
        stream = output.add_stream("libvpx-vp9", rate=video.average_rate, options=_VP9)
        for name in (
            "width",
            "height",
            "pix_fmt",
            "colorspace",
            "color_range",
            "color_primaries",
            "color_trc",
        ):
            setattr(stream.codec_context, name, getattr(video.codec_context, name))
        for frame in source.decode(video):
            output.mux(stream.encode(frame))
        output.mux(stream.encode())


def _write_gif(mp4: Path, target: Path) -> None:
    """Two passes, one for the palette and one for the frames, so that no frames are held in memory."""
    with open_video(mp4) as source:
        rate = min(Fraction(_GIF_RATE), source.streams.video[0].average_rate or _GIF_RATE)
    (palette,) = _filtered(mp4, _PALETTE_RATE, None)
    with av.open(str(target.absolute()), "w", format="gif") as output:
        stream = output.add_stream("gif", rate=rate)
        stream.pix_fmt = "pal8"
        for index, frame in enumerate(_filtered(mp4, rate, palette)):
            if not index:
                stream.width, stream.height = frame.width, frame.height
            output.mux(stream.encode(frame))
        output.mux(stream.encode())


def _filtered(mp4: Path, rate: Fraction | int, palette: av.VideoFrame | None) -> Iterator[av.VideoFrame]:
    """The frames of the GIF in a palette; or, given none, the palette that suits them."""
    with open_video(mp4) as source:
        video = source.streams.video[0]
        graph = Graph()
        entry = graph.add_buffer(template=video)
        if palette is None:
            colouring = graph.add("palettegen")
        else:
            colouring = graph.add("paletteuse", "dither=none:diff_mode=rectangle")
            colours = graph.add_buffer(
                width=16, height=16, format=palette.format, time_base=palette.time_base
            )
            colours.link_to(colouring, 0, 1)
        graph.link_nodes(
            entry,
            graph.add("fps", f"{rate}:eof_action=pass"),
            graph.add("scale", f"w='min({_GIF_WIDTH},iw)':h=-1:flags=area+accurate_rnd+full_chroma_int"),
            colouring,
            graph.add("buffersink"),
        ).configure()
        if palette is not None:
            colours.push(palette)
            colours.push(None)
        for frame in chain(source.decode(video), [None]):
            entry.push(frame)
            yield from _ready(graph)


def _ready(graph: Graph) -> Iterator[av.VideoFrame]:
    try:
        while True:
            yield graph.vpull()
    except (av.BlockingIOError, av.EOFError):
        return
