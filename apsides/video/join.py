"""Join MP4s of one quality without re-encoding them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from pathlib import Path

import av
from av.container import InputContainer, OutputContainer
from av.video.stream import VideoStream

from course.messages import tr

__all__ = ["add_video", "join", "open_mp4", "open_video", "packets"]

_TIMESCALE = 90_000  # Ticks a second: a whole number of them in a frame, at every usual rate.


def open_video(path: Path) -> InputContainer:
    """A media file to read. The path is made absolute so that FFmpeg cannot take it for an address."""
    return av.open(str(path.absolute()))


def open_mp4(target: Path) -> OutputContainer:
    """An MP4 to write, whatever the suffix, with its index at the front."""
    options = {"movflags": "+faststart", "video_track_timescale": str(_TIMESCALE)}
    return av.open(str(target.absolute()), "w", format="mp4", container_options=options)


def add_video(output: OutputContainer, like: Path) -> VideoStream:
    """Add a stream that can take the packets of `like`, and of any other recording at its quality."""
    with open_video(like) as source:
        return output.add_stream_from_template(source.streams.video[0], opaque=True)


def packets(parts: Sequence[Path], stream: VideoStream) -> Iterator[av.Packet[VideoStream]]:
    """The frames of all parts, one packet each, timed end to end from 0 and ready to mux into `stream`."""
    frames, first = 0, None
    for part in parts:
        with open_video(part) as source:
            video = source.streams.video[0]
            kind = video.codec_context.extradata, video.average_rate
            first = first or kind
            if kind != first or not video.average_rate:
                raise ValueError(
                    tr("{part} and {parts} were not recorded at the same quality.", part=part, parts=parts[0])
                )
            tick = 1 / video.average_rate
            for packet in source.demux(video):
                if packet.size:
                    packet.stream, packet.time_base = stream, tick
                    packet.pts = packet.dts = frames
                    packet.duration = 1
                    frames += 1
                    yield packet


def join(parts: Sequence[Path], target: Path) -> None:
    """Write the parts, one after the other, as one MP4."""
    if not parts:
        raise ValueError(tr("There is nothing to join into {target}.", target=target))
    with open_mp4(target) as output:
        for packet in packets(parts, add_video(output, parts[0])):
            output.mux_one(packet)
