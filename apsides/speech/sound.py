"""Reads recordings, and brings them all to one rate and one loudness."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import av
import numpy as np
from numpy.typing import NDArray

from course.errors import InputError

Samples = NDArray[np.float32]  # mono, at RATE

RATE = 48_000
LONGEST = 300  # s, for one recording
LOUDNESS = -18.0  # LUFS, as ITU-R BS.1770 measures it
_CEILING = 0.79  # 2 dB under full scale, since AAC overshoots
_SILENCE = 10 ** (-70 / 20)
_CONTAINERS = "wav,w64,mp3,mov,aac,ogg,flac,matroska"  # never a playlist, which would name other files


def read(path: Path) -> Samples:
    """The sound of a file of any rate and any number of channels."""
    blocks: list[Samples] = []
    count, cause = 0, "it holds no sound"
    try:
        for block in _blocks(path):
            blocks.append(block)
            count += len(block)
            if count > LONGEST * RATE:
                raise InputError(
                    f"The recording {path} lasts more than {LONGEST // 60} minutes, the limit for one beat. "
                    "Shorten it."
                )
    except OSError as error:
        count, cause = 0, str(error.strerror).lower()
    except (av.FFmpegError, ValueError):
        count, cause = 0, "it is damaged, or is not sound"
    if not count:
        raise InputError(
            f"The recording {path} cannot be read: {cause}. "
            "Save it again as WAV, MP3, M4A, OGG or FLAC, or remove it."
        )
    return np.nan_to_num(np.concatenate(blocks), copy=False, posinf=0, neginf=0)


def _blocks(path: Path) -> Iterator[Samples]:
    options = {"format_whitelist": _CONTAINERS}
    with av.open(str(path.absolute()), container_options=options, metadata_errors="ignore") as source:
        resampler = av.AudioResampler("flt", "mono", RATE)
        for stream in source.streams.audio[:1]:
            for frame in source.decode(stream):
                frame.pts = None
                yield from map(_samples, resampler.resample(frame))
            yield from map(_samples, resampler.resample(None))


def levelled(samples: Samples) -> Samples:
    """The same sound at `LOUDNESS`, with its peaks held down. Silence stays silent."""
    peak = float(np.abs(samples).max(initial=0))
    if peak < _SILENCE:
        return np.zeros_like(samples)
    sound = samples / peak
    for _ in range(3):  # holding the peaks down takes some loudness away
        shortfall = LOUDNESS - _loudness(sound)
        if abs(shortfall) < 0.3 and np.abs(sound).max() <= _CEILING * 1.01:
            break
        sound = sound * np.float32(10 ** (min(shortfall, 30) / 20))
        if np.abs(sound).max() > _CEILING:
            limited = _filtered(sound, "alimiter", f"limit={_CEILING}:level=0:latency=1")
            sound = np.concatenate([_samples(each) for each in limited])
    return sound


def frame_of(samples: Samples, start: int = 0) -> av.AudioFrame:
    frame = av.AudioFrame.from_ndarray(np.ascontiguousarray(samples)[None], format="fltp", layout="mono")
    frame.sample_rate, frame.time_base, frame.pts = RATE, Fraction(1, RATE), start
    return frame


def _samples(frame: av.AudioFrame) -> Samples:
    return np.array(frame.to_ndarray()[0], np.float32)


def _loudness(samples: Samples) -> float:
    long_enough = np.resize(samples, max(len(samples), RATE))  # the meter needs 0.4 s
    readings = [
        frame.metadata.get("lavfi.r128.I") for frame in _filtered(long_enough, "ebur128", "metadata=1")
    ]
    return float(next(filter(None, reversed(readings))))


def _filtered(samples: Samples, name: str, options: str) -> Iterator[av.AudioFrame]:
    graph = av.filter.Graph()
    source = graph.add_abuffer(format="fltp", sample_rate=RATE, layout="mono", time_base=Fraction(1, RATE))
    graph.link_nodes(source, graph.add(name, options), graph.add("abuffersink")).configure()
    graph.push(frame_of(samples))
    graph.push(None)
    while True:
        try:
            frame = graph.pull()
        except av.EOFError:
            return
        assert isinstance(frame, av.AudioFrame)
        yield frame
