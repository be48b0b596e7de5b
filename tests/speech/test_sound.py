"""Recordings of every format, their loudness, and sound that keeps step with the picture."""

from itertools import pairwise

import av
import numpy as np
import pytest
import sounds
from scipy.signal import lfilter

from apsides.clips.assembly import assemble
from apsides.speech import sound
from apsides.speech.pauses import follow
from apsides.video.encoder import Encoder
from apsides.video.quality import Quality
from course.errors import InputError


def lufs(samples):
    """Gated loudness, with the filters that ITU-R BS.1770-4 tabulates for 48 kHz."""
    shelf = [1.53512485958697, -2.69169618940638, 1.19839281085285], [1, -1.69065929318241, 0.73248077421585]
    weighted = lfilter([1, -2, 1], [1, -1.99004745483398, 0.99007225036621], lfilter(*shelf, samples))
    power = np.array([np.mean(weighted[at : at + 19200] ** 2) for at in range(0, len(samples) - 19199, 4800)])
    power = power[power > 10 ** (-6.93)]
    return -0.691 + 10 * np.log10(power[power > power.mean() / 10].mean())


@pytest.mark.parametrize(
    ("name", "rate", "channels", "codec", "level"),
    [
        ("a.wav", 8000, 1, None, 0.01),
        ("a.WAV", 96000, 2, "pcm_s24le", 0.9),
        ("a.mp3", 44100, 2, None, 0.05),
        ("a.m4a", 22050, 1, None, 0.5),
        ("a.ogg", 48000, 1, None, 0.1),
        ("a.ogg", 44100, 2, "vorbis", 0.3),
        ("a.flac", 32000, 2, None, 0.003),
    ],
)
def test_every_format_comes_out_alike(tmp_path, name, rate, channels, codec, level):
    path = sounds.save(tmp_path / name, sounds.bursts([(0.5, 1.8)], 2, rate, level), rate, channels, codec)
    samples = sound.levelled(sound.read(path))
    assert len(samples) / 48000 == pytest.approx(2, abs=0.05)
    assert sounds.onsets(samples) == pytest.approx([0.5], abs=0.005)
    assert np.abs(np.fft.rfft(samples, 96000)).argmax() / 2 == 440
    assert lufs(samples) == pytest.approx(-18, abs=0.5)


def test_a_click_neither_clips_nor_quietens_the_voice():
    samples = sounds.bursts([(0.5, 4)], 4, level=0.02)
    samples[96000:96003] = 1
    levelled = sound.levelled(samples)
    assert len(levelled) == len(samples) and np.abs(levelled).max() < 0.85
    assert lufs(levelled) == pytest.approx(-18, abs=0.5)
    assert sounds.onsets(levelled) == pytest.approx([0.5], abs=0.001)


def test_silence_and_the_briefest_sound():
    assert not sound.levelled(np.zeros(5000, np.float32)).any()
    assert 0.1 < np.abs(sound.levelled(sounds.bursts([(0, 1)], 0.05, level=0.01))).max() < 0.3


@pytest.mark.parametrize("name", ["a.wav", "a.mp3", "a.m4a", "a.ogg", "a.flac"])
@pytest.mark.parametrize("content", [b"", b"Ceci n'est pas un son.\n" * 200, "header"])
def test_an_unreadable_file_is_named(tmp_path, name, content):
    path = sounds.save(tmp_path / name, sounds.bursts([(0, 1)], 0.2))
    path.write_bytes(path.read_bytes()[:40] if content == "header" else content)
    with pytest.raises(InputError, match=f"{name} cannot be read.*Save it again"):
        sound.read(path)


def test_a_recording_over_five_minutes_is_refused(tmp_path):
    path = sounds.save(tmp_path / "long.wav", np.zeros(301 * 4000, np.float32), 4000)
    with pytest.raises(InputError, match=r"long\.wav lasts more than 5 minutes"):
        sound.read(path)


def test_subtitles_follow_the_pauses_of_a_recording():
    """The sentences are of one length, but are said at three speeds, and the first has a short breath."""
    samples = sounds.bursts([(1, 2.8), (3, 5), (5.7, 8.2), (8.8, 12)], 14)
    samples += np.random.default_rng(0).normal(0, 0.004, len(samples)).astype(np.float32)
    cues = follow(["a" * 40] * 3, samples, 100, 115)
    assert [cue.start for cue in cues] == pytest.approx([100.9, 105.6, 108.7], abs=0.05)
    assert 112 <= cues[-1].end <= 112.5


@pytest.mark.parametrize("spans", [[(0, 0.5), (0.8, 1)], [(5, 5.4), (5.7, 6)], [(0, 0)]])
def test_subtitles_of_a_hurried_recording_can_still_be_read(spans):
    cues = follow(["a" * 50, "b" * 50], sounds.bursts(spans, 6), 10, 16.4)
    assert cues[0].start >= 10 and cues[-1].end <= 16.4
    assert all(cue.end - cue.start >= 50 / 17 for cue in cues)
    assert all(one.end <= other.start for one, other in pairwise(cues))


def test_sound_keeps_step_with_the_picture_through_a_long_lecture(tmp_path):
    """A flash and a tone start together, 0.2 s into each voiced beat. It lasts 12 minutes."""
    kinds = []
    for seconds, voiced in ((7.4, True), (11.0, True), (4.2, False)):
        path = tmp_path / f"{seconds}.mp4"
        encoder = Encoder(path, Quality(32, 32, 15))
        for index in range(round(seconds * 15)):
            frame = av.VideoFrame(32, 32, "nv12")
            frame.planes[0].update(
                bytes([235 if voiced and index == 3 else 16]) * frame.planes[0].buffer_size
            )
            frame.planes[1].update(b"\x80" * frame.planes[1].buffer_size)
            encoder.write(frame, np.nonzero(np.full((2, 2), index in (3, 4))))
        encoder.close()
        kinds.append((path, sounds.bursts([(0.2, 0.5)], seconds) * voiced))
    videos, stretches = zip(*kinds * 32, strict=True)
    assemble(videos, lecture := tmp_path / "lecture.mp4", "fr", sound=stretches)

    with av.open(str(lecture)) as source:
        source.streams.video[0].thread_count = 1
        flashes = [frame.time for frame in source.decode(video=0) if memoryview(frame.planes[0])[0] > 128]
    assert flashes == pytest.approx([22.6 * turn + at for turn in range(32) for at in (0.2, 7.6)])
    track = sounds.heard(lecture)
    assert np.abs(sounds.onsets(track) - flashes).max() < 0.003
    assert len(track) / 48000 == pytest.approx(723.2, abs=0.025)
