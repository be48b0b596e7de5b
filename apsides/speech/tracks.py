"""Decodes the sound tracks of a file, each into one channel. The format is known by the content."""

import re
from collections.abc import Iterator
from fractions import Fraction
from io import BytesIO
from itertools import groupby, pairwise
from pathlib import Path
from typing import Any

import av
import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]  # mono, at RATE

RATE = 48_000
# Never a playlist, which would name other files.
_CONTAINERS = "wav,w64,mp3,mov,aac,ogg,flac,matroska,aiff,caf,asf,amr,au,wv,ac3,eac3,avi,mpeg,mpegts"
_MOST_TRACKS = 8


class DamagedError(ValueError):
    """So much of a track is lost that the rest would not pass for the recording."""


def count(path: Path) -> int:
    with _opened(next(_links(path))) as source:
        return min(len(source.streams.audio), _MOST_TRACKS)


def track(path: Path, index: int, seconds: float) -> Samples:
    """One track. Decoding stops just after so many `seconds`."""
    blocks = [np.zeros(0, np.float32)]
    for link in _links(path):
        with _opened(link) as source:
            for stream in source.streams.audio[index : index + 1]:
                frames = _frames(source, stream, seconds - sum(map(len, blocks)) / RATE)
                # Where two files were joined, or a headset was plugged in, the rate or the channels change.
                stretches = groupby(frames, lambda at: (at.sample_rate, at.layout.name, at.format.name))
                blocks += [_resampled(_mixed(_channels(each)), rate) for (rate, _, _), each in stretches]
    return np.concatenate(blocks)


def frame_of(samples: Samples, start: int = 0, rate: int = RATE) -> av.AudioFrame:
    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(samples)[None], format="fltp", layout="mono")
    frame.sample_rate, frame.time_base, frame.pts = rate, Fraction(1, rate), start
    return frame


def _links(path: Path) -> Iterator[str | BytesIO]:
    """The file, or each of the Ogg files that it joins: FFmpeg stops where their channels or rates differ."""
    with path.open("rb") as file:
        data = b"OggS" + file.read() if file.read(4) == b"OggS" else b""
    pages = pairwise(re.finditer(rb"OggS\0([\0-\7])", data))
    joins = [page.start() for before, page in pages if page[1] == b"\2" != before[1]]  # 2 opens a stream
    if joins:
        yield from (BytesIO(data[start:end]) for start, end in pairwise([0, *joins, len(data)]))
    else:
        yield str(path.absolute())


def _opened(file: str | BytesIO) -> av.container.InputContainer:
    options = {"format_whitelist": _CONTAINERS}
    return av.open(file, "r", container_options=options, metadata_errors="ignore")


def _frames(
    source: av.container.InputContainer, stream: av.AudioStream, seconds: float
) -> Iterator[av.AudioFrame]:
    if stream.codec_context is None:
        raise DamagedError
    good = bad = 0
    for packet in _packets(source, stream):
        try:
            frames = stream.decode(packet)
        except av.FFmpegError:
            bad += 1
            continue
        good += bool(frames)
        for frame in frames:
            yield frame
            if (seconds := seconds - frame.samples / frame.sample_rate) < 0:
                return
    if bad > good / 3:
        raise DamagedError


def _packets(
    source: av.container.InputContainer, stream: av.AudioStream
) -> Iterator["av.Packet[Any] | None"]:
    """A recorder that was cut off leaves a broken end, and all that comes before it is good."""
    try:
        yield from source.demux(stream)
    except (av.InvalidDataError, av.EOFError):
        yield None


def _channels(frames: Iterator[av.AudioFrame]) -> NDArray[np.float32]:
    """Frames of one rate and layout as an array, with a column for each channel."""
    floats, blocks = av.AudioResampler("flt"), []
    for frame in frames:
        frame.pts = None
        blocks += [each.to_ndarray().reshape(each.samples, -1) for each in floats.resample(frame)]
    return np.nan_to_num(np.concatenate(blocks, dtype=np.float32), copy=False, posinf=0, neginf=0)


def _mixed(channels: NDArray[np.float32]) -> Samples:
    """The channels as one, as loud as the loudest. None cancels another, and none keeps a steady offset."""
    parts = np.array_split(channels, min(len(channels) // 4096 + 1, 99))  # a knock moves the mean of only one
    channels -= np.median([part.mean(axis=0, dtype=np.float64) for part in parts], axis=0).astype(np.float32)
    products = np.einsum("ij,ik->jk", channels, channels, dtype=np.float64)
    levels = np.sqrt(products.diagonal())
    signs = np.where(products[levels.argmax()] < 0, -1, 1)
    weights = signs * levels.max() / (levels.sum() or 1)
    return np.asarray(channels @ weights.astype(np.float32), np.float32)


def _resampled(samples: Samples, rate: int) -> Samples:
    if rate == RATE:
        return samples
    resampler = av.AudioResampler("fltp", "mono", RATE)
    frames = [*resampler.resample(frame_of(samples, rate=rate)), *resampler.resample(None)]
    return np.concatenate([samples[:0], *(frame.to_ndarray()[0] for frame in frames)], dtype=np.float32)
