"""H.264 in MP4, with still frames written without the encoder."""

from fractions import Fraction
from functools import cache
from pathlib import Path

import av
from av.video.codeccontext import VideoCodecContext
from av.video.frame import PictureType

from apsides.video.join import open_mp4
from apsides.video.quality import Quality

KEYFRAME_SECONDS = 10

# `Encoder` relies on one reference, no B-frames, no weights, one slice and no delay.
_STRUCTURE = "ref=1:bframes=0:weightp=0:keyint=infinite:scenecut=0:threads=1:sliced-threads=0"
_COLOUR = "colorprim=bt709:transfer=bt709:colormatrix=bt709:fullrange=off:chromaloc=1"
_EFFORT = "qp=23"
_PRESET = "superfast"
_BT709, _LIMITED_RANGE = 1, 1

# A start code, the header of a reference slice, then the 7 bits that say "first macroblock, P slice,
# parameter set 0". The 4 bits of frame_num come next (ITU-T H.264, 7.3.3).
_P_SLICE = b"\x00\x00\x00\x01\x41"
_P_BITS = 0b1_00110_1


def configure(codec: VideoCodecContext, quality: Quality) -> VideoCodecContext:
    """Give a libx264 context our settings."""
    codec.width, codec.height, codec.pix_fmt = quality.width, quality.height, "nv12"
    codec.framerate, codec.time_base = Fraction(quality.fps), Fraction(1, quality.fps)
    codec.colorspace = codec.color_primaries = codec.color_trc = _BT709
    codec.color_range = _LIMITED_RANGE
    codec.options = {
        "preset": _PRESET,
        "tune": "zerolatency",
        "forced-idr": "1",
        "x264-params": f"{_STRUCTURE}:{_COLOUR}:{_EFFORT}",
    }
    return codec


class Encoder:
    """Writes one MP4.

    A frame equal to the one before is a ready-made P-frame of skipped macroblocks, which decodes to an
    exact copy of its reference. x264 never sees it, so the frames that follow are renumbered.
    """

    def __init__(self, target: Path, quality: Quality) -> None:
        self.frames = 0
        self._quality = quality
        self._file = open_mp4(target)
        self._stream = self._file.add_stream("libx264", rate=quality.fps)
        configure(self._stream.codec_context, quality)

    def write(self, frame: av.VideoFrame, changed: bool) -> None:
        """Add a frame; `changed` says whether it differs from the one before."""
        since_key = self.frames % (KEYFRAME_SECONDS * self._quality.fps)
        if changed or not since_key:
            frame.pts, frame.time_base = self.frames, Fraction(1, self._quality.fps)
            frame.pict_type = PictureType.NONE if since_key else PictureType.I
            (coded,) = self._stream.encode(frame)
            data = bytes(coded)
        else:
            data = _still(self._quality)
        packet = av.Packet(_numbered(data, since_key) if since_key else data)
        packet.stream, packet.time_base = self._stream, Fraction(1, self._quality.fps)
        packet.pts = packet.dts = self.frames
        packet.duration, packet.is_keyframe = 1, not since_key
        self._file.mux_one(packet)
        self.frames += 1

    def close(self) -> None:
        """Finish the file."""
        self._file.close()


@cache
def _still(quality: Quality) -> bytes:
    """A P-frame that changes nothing: x264's answer to a second frame of mid-grey, which it codes exactly."""
    codec = configure(av.CodecContext.create("libx264", "w"), quality)
    grey = av.VideoFrame(quality.width, quality.height, "nv12")
    for plane in grey.planes:
        plane.update(b"\x80" * plane.buffer_size)
    for grey.pts in (0, 1):
        (packet,) = codec.encode(grey)
    return bytes(packet)


def _numbered(data: bytes, number: int) -> bytes:
    """A P-frame with its frame_num replaced."""
    start = len(_P_SLICE)
    bits = int.from_bytes(data[start : start + 2])
    if not data.startswith(_P_SLICE) or bits >> 9 != _P_BITS:
        raise RuntimeError(f"x264 wrote a frame of an unexpected kind: {data[:8].hex(' ')}")
    bits = bits & ~(15 << 5) | (number & 15) << 5
    return _P_SLICE + bits.to_bytes(2) + data[start + 2 :]
