"""Reads recordings, and brings them all to one rate and one loudness."""

from collections.abc import Iterator
from fractions import Fraction
from pathlib import Path

import av
import numpy as np

from apsides.speech import tracks
from apsides.speech.tracks import RATE, Samples, frame_of
from course.errors import InputError
from course.messages import told, tr

__all__ = ["LONGEST", "RATE", "Samples", "filtered", "frame_of", "levelled", "read"]

LONGEST = 300  # s, for one recording
LOUDNESS = -18.0  # LUFS, as ITU-R BS.1770 measures it
_CEILING = 0.79  # 2 dB under full scale, since AAC overshoots
_SILENCE = 10 ** (-70 / 20)
_FAINT, _NOTHING = 10 ** (-60 / 20), 10 ** (-130 / 20)  # root mean square
_WINDOW = 2048  # samples


def read(path: Path) -> Samples:
    """The sound of a file, from the first track in which something is heard. Silence is refused."""
    faint, silent, cause = list[Samples](), False, tr("it holds no sound")
    try:
        for index in range(tracks.count(path)):
            try:
                samples = tracks.track(path, index, LONGEST + 1)
            except (av.FFmpegError, tracks.DamagedError):
                cause = tr("it is damaged, or its codec is unknown")
                continue
            if len(samples) > LONGEST * RATE:
                raise InputError(
                    tr(
                        "The recording {path} lasts more than {longest} minutes, the limit for one beat. "
                        "Shorten it.",
                        path=path,
                        longest=LONGEST // 60,
                    )
                )
            level = _level(samples)
            if level >= _FAINT:
                return samples
            faint += [samples * np.float32(0.05 / level)] if level else []
            silent |= len(samples) > 0
    except OSError as error:
        cause = told(error).lower()
    except (av.FFmpegError, ValueError):
        cause = tr("it is damaged, or is not sound")
    if faint:
        return faint[0]
    if silent:
        raise InputError(
            tr(
                "The recording {path} is silent. Check the microphone and record it again, or remove it.",
                path=path,
            )
        )
    raise InputError(
        tr(
            "The recording {path} cannot be read: {cause}. Save it again as WAV, MP3 or M4A, or remove it.",
            path=path,
            cause=cause,
        )
    )


def effect(path: Path, seconds: float, name: str) -> Samples:
    """The start of a sound that a scene adds, as loud as it is."""
    try:
        if tracks.count(path):
            return tracks.track(path, 0, seconds)
    except (av.FFmpegError, tracks.DamagedError, ValueError):
        pass
    raise InputError(
        tr(
            'The scene adds "{name}", which holds no sound that can be read. Save it again as WAV or MP3.',
            name=name,
        )
    )


def _level(samples: Samples) -> float:
    """The level of the loud passages, clicks aside. It is 0 for silence, and for a dead microphone's hiss."""
    count = len(samples) // _WINDOW
    if count < 12:
        return float(samples.std()) if len(samples) and samples.std() > _NOTHING else 0.0
    windows = samples[: count * _WINDOW].reshape(count, _WINDOW)
    levels = windows.std(axis=1)
    ranked = np.sort(levels)
    level = float(ranked[-5])  # a click, and a codec's start and end, take fewer windows than a word
    if level < _FAINT and ranked[-1] > _FAINT and (levels[2:-2] > ranked[-1] / 4).sum() > 1:
        return float(ranked[-1])  # a beep
    if level < _NOTHING:
        return 0.0
    if level >= _FAINT or level > 2 * ranked[count // 5]:
        return level
    # Faint and steady: it is hiss unless a note stands out of its spectrum.
    steady = windows[levels <= level][:200]
    power = (np.abs(np.fft.rfft(steady * np.hanning(_WINDOW))) ** 2).mean(axis=0)[:170]
    return level if (power[7:-4] > 20 * np.maximum(power[3:-8], power[11:])).any() else 0.0


def levelled(samples: Samples) -> Samples:
    """The same sound at `LOUDNESS`, with its peaks held down. Silence stays silent."""
    peak = float(np.abs(samples).max(initial=0))
    if peak < _SILENCE:
        return np.zeros_like(samples)
    sound = samples / peak
    for _ in range(6):  # holding the peaks down takes some loudness away
        shortfall = LOUDNESS - _loudness(sound)
        if abs(shortfall) < 0.3 and np.abs(sound).max() <= _CEILING * 1.01:
            break
        sound = sound * np.float32(10 ** (min(shortfall, 30) / 20))
        if np.abs(sound).max() > _CEILING:
            sound = filtered(sound, "alimiter", f"limit={_CEILING}:level=0:latency=1")
    return sound


def filtered(samples: Samples, name: str, options: str) -> Samples:
    """The sound after one of FFmpeg's filters."""
    return np.concatenate([_samples(each) for each in _filtered(samples, name, options)])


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
