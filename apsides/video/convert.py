"""An MP4 as a GIF or a WebM."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import av
from av.filter import Graph

from apsides.video.join import open_video

__all__ = ["convert"]

GIF_WIDTH = 800
GIF_RATE = 25  # A GIF counts in hundredths of a second, and viewers slow down the shortest delays.

_VP9 = {"crf": "30", "b": "0", "deadline": "realtime", "cpu-used": "7", "tune-content": "screen"}


def convert(mp4: Path, target: Path) -> None:
    """Write the picture of `mp4` in the format that the suffix of `target` names: .gif or .webm."""
    writers = {".gif": _write_gif, ".webm": _write_webm}
    if target.suffix not in writers:
        raise ValueError(f"Cannot convert to {target.name}: the name must end in .gif or .webm.")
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
    (palette,) = _filtered(mp4, None)
    with av.open(str(target.absolute()), "w", format="gif") as output:
        stream = output.add_stream("gif", rate=GIF_RATE)
        stream.pix_fmt, stream.codec_context.time_base = "pal8", Fraction(1, 100)
        for index, frame in enumerate(_filtered(mp4, palette)):
            if not index:
                stream.width, stream.height = frame.width, frame.height
            output.mux(stream.encode(frame))
        output.mux(stream.encode())


def _filtered(mp4: Path, palette: av.VideoFrame | None) -> Iterator[av.VideoFrame]:
    """The frames of the GIF in a palette; or, given none, the palette that suits them."""
    with open_video(mp4) as source:
        video = source.streams.video[0]
        graph = Graph()
        entry = graph.add_buffer(template=video)
        last = (
            graph.add("paletteuse", "dither=none:diff_mode=rectangle") if palette else graph.add("palettegen")
        )
        graph.link_nodes(
            entry,
            graph.add(
                "fps", f"{min(GIF_RATE, video.average_rate or GIF_RATE) if palette else 5}:eof_action=pass"
            ),
            graph.add("scale", f"w='min({GIF_WIDTH},iw)':h=-1:flags=area+accurate_rnd+full_chroma_int"),
            last,
            graph.add("buffersink"),
        )
        if palette:
            colours = graph.add_buffer(
                width=16, height=16, format=palette.format, time_base=palette.time_base
            )
            colours.link_to(last, 0, 1)
        graph.configure()
        if palette:
            colours.push(palette)
            colours.push(None)
        for frame in source.decode(video):
            entry.push(frame)
            yield from _ready(graph)
        entry.push(None)
        yield from _ready(graph)


def _ready(graph: Graph) -> Iterator[av.VideoFrame]:
    try:
        while True:
            yield graph.vpull()
    except (av.BlockingIOError, av.EOFError):
        return
