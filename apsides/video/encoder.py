"""H.264 in MP4, with still frames written without the encoder."""

from fractions import Fraction
from functools import cache
from pathlib import Path

import av
import numpy as np
from av.video.codeccontext import VideoCodecContext
from av.video.frame import PictureType

from apsides.video.join import open_mp4
from apsides.video.quality import Quality
from apsides.video.tiles import TILE, Places
from course.messages import tr

_KEYFRAME_SECONDS = 10  # The longest that a player must decode to seek.
_HOLD_SECONDS = 0.15  # The shortest stillness that earns a keyframe,
_KEYFRAME_GAP_SECONDS = 0.5  # if the last one is this old.
_WAKE = 0.06  # The share of the picture that motion may leave behind it before a keyframe is wanted.
_SECONDS_A_WIPE = 3  # On average, so that a blinking label cannot swell the file.

# `Encoder` relies on one reference, no B-frames, no weights, one slice and no delay.
_STRUCTURE = "ref=1:bframes=0:weightp=0:keyint=infinite:scenecut=0:threads=1:sliced-threads=0"
_COLOUR = "colorprim=bt709:transfer=bt709:colormatrix=bt709:fullrange=off:chromaloc=1"
# Keyframes get a quantiser of 20, which keeps flat colours true. Between them, small corrections are kept and
# colour is coded finely, or a moving edge leaves a stain. Motion is sought in whole pixels, for speed.
_EFFORT = "qp=26:ipratio=2:no-dct-decimate=1:chroma-qp-offset=-6:subme=0"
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
    Motion and fades leave faint traces that x264 never mends. A keyframe wipes them out when a hold opens,
    after a fade, and once much of the picture has moved and come to rest.
    """

    def __init__(self, target: Path, quality: Quality) -> None:
        self.frames = 0
        self._quality = quality
        self._tick = Fraction(1, quality.fps)
        self._written = 0  # Still frames wait until it is known whether they are a hold.
        self._key = 0
        self._clean = True
        self._wipes = 0
        self._wipe_wanted = False
        self._moved = np.zeros(
            (-(-quality.height // TILE), -(-quality.width // TILE)), int
        )  # when each tile did
        self._put_off: av.VideoFrame | None = None
        self._file = open_mp4(target)
        self._stream = self._file.add_stream("libx264", rate=quality.fps)
        configure(self._stream.codec_context, quality)

    def wipe(self) -> None:
        """Ask for a keyframe soon, even if the picture keeps moving."""
        self._wipe_wanted = True

    def write(self, frame: av.VideoFrame, changed: Places) -> None:
        """Add a frame, which differs from the one before in these tiles."""
        fps = self._quality.fps
        self._resume(key=True)
        self._moved[changed] = self.frames
        key = self.frames % (_KEYFRAME_SECONDS * fps) == 0
        if self._may_wipe() and (self._wipe_wanted or self._wake() > _WAKE):
            self._wipes += 1
            key = True
        if key or len(changed[0]):
            self._catch_up()
            if key and self.frames:
                self._put_off = _copy(frame)
            else:
                self._encode(frame, key)
        self.frames += 1
        held = self.frames - self._written >= max(2, _HOLD_SECONDS * fps)
        if held and not self._clean and self._written - self._key >= _KEYFRAME_GAP_SECONDS * fps:
            self._encode(frame, True)

    def close(self) -> None:
        """Finish the file."""
        with self._file:
            self._resume(key=False)
            self._catch_up()

    def _resume(self, key: bool) -> None:
        """The last frame is never a keyframe: the next file's first would share its idr_pic_id."""
        frame, self._put_off = self._put_off, None
        if frame is not None:
            self._encode(frame, key)

    def _wake(self) -> float:
        resting = self.frames - _HOLD_SECONDS * self._quality.fps
        return float(np.mean((self._moved > self._key) & (self._moved < resting)))

    def _may_wipe(self) -> bool:
        fps = self._quality.fps
        return (
            self.frames % max(1, fps // 5) == 0
            and self.frames - self._key >= _KEYFRAME_GAP_SECONDS * fps
            and self._wipes < 2 + self.frames / (_SECONDS_A_WIPE * fps)
        )

    def _encode(self, frame: av.VideoFrame, key: bool) -> None:
        frame.pts, frame.time_base = self._written, self._tick
        frame.pict_type = PictureType.I if key else PictureType.NONE
        (coded,) = self._stream.encode(frame)
        self._clean = key
        if key:
            self._key, self._wipe_wanted = self._written, False
        self._mux(bytes(coded))

    def _catch_up(self) -> None:
        while self._written < self.frames:
            self._mux(_still(self._quality))

    def _mux(self, data: bytes) -> None:
        since_key = self._written - self._key
        packet = av.Packet(_numbered(data, since_key) if since_key else data)
        packet.stream, packet.time_base = self._stream, self._tick
        packet.pts = packet.dts = self._written
        packet.duration, packet.is_keyframe = 1, not since_key
        self._written += 1
        self._file.mux_one(packet)


def _copy(frame: av.VideoFrame) -> av.VideoFrame:
    copy = av.VideoFrame(frame.width, frame.height, frame.format.name)
    for plane, source in zip(copy.planes, frame.planes, strict=True):
        plane.update(bytes(source))
    return copy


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
        raise RuntimeError(tr("x264 wrote a frame of an unexpected kind: {hex}", hex=data[:8].hex(" ")))
    bits = bits & ~(15 << 5) | (number & 15) << 5
    return _P_SLICE + bits.to_bytes(2) + data[start + 2 :]
