"""Real sound files to give, and decoded films to measure."""

import av
import numpy as np

CODECS = {".wav": "pcm_s16le", ".mp3": "libmp3lame", ".m4a": "aac", ".ogg": "libopus", ".flac": "flac"}


def bursts(spans, seconds, rate=48000, level=0.3, pitch=440):
    """A tone that sounds during each (start, end)."""
    t = np.arange(round(seconds * rate)) / rate
    gate = sum((t >= start) & (t < end) for start, end in spans)
    return (level * gate * np.sin(2 * np.pi * pitch * t)).astype(np.float32)


def save(path, samples, rate=48000, channels=1, codec=None):
    path.parent.mkdir(parents=True, exist_ok=True)
    layout = {1: "mono", 2: "stereo"}[channels]
    with av.open(str(path), "w") as output:
        stream = output.add_stream(codec or CODECS[path.suffix.lower()], rate=rate, layout=layout)
        stream.codec_context.options = {"strict": "experimental"}
        frame = av.AudioFrame.from_ndarray(np.tile(samples, (channels, 1)), format="fltp", layout=layout)
        frame.sample_rate, frame.pts = rate, 0
        output.mux([*stream.encode(frame), *stream.encode(None)])
    return path


def heard(path):
    """The decoded sound track, which must start at 0 and have no gap."""
    with av.open(str(path)) as source:
        assert source.streams.audio[0].codec_context.name == "aac"
        blocks, count = [], 0
        for frame in source.decode(audio=0):
            assert frame.pts == count
            blocks.append(frame.to_ndarray()[0])
            count += frame.samples
    return np.concatenate(blocks)


def onsets(samples):
    """When a sound starts after 0.1 s of silence or more."""
    loud = np.flatnonzero(np.abs(samples) > 0.05)
    return loud[np.diff(loud, prepend=-(10**6)) > 4800] / 48000
