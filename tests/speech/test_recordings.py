"""Recordings as phones, messaging apps and browsers save them, sound or spoilt."""

import io
import os
import unicodedata

import av
import numpy as np
import pytest
import sounds

from apsides.speech.recordings import recordings, strays
from apsides.speech.sound import levelled, read
from course.errors import InputError
from course.settings import load

LAYOUTS = {1: "mono", 2: "stereo", 6: "5.1", 8: "7.1"}


def tone(rate=48000, level=0.3, pitch=440):
    return sounds.bursts([(0.5, 1.5)], 2, rate, level, pitch)


def hiss(level):
    return np.random.default_rng(1).normal(0, level, 96000)


class Pipe(io.BytesIO):
    """A browser streams its recording, and so cannot go back to write the duration."""

    def seekable(self):
        return False


def encoded(container, codec, *tracks, rate=48000, film=False, file=io.BytesIO):
    """Each track is a list of channels."""
    with av.open(data := file(), "w", format=container) as output:
        video = film and output.add_stream("mpeg4", rate=1, width=16, height=16)
        streams = [output.add_stream(codec, rate=rate, layout=LAYOUTS[len(each)]) for each in tracks]
        for stream in streams:
            stream.codec_context.options, stream.bit_rate = {"strict": "experimental"}, 64000
        if video:
            output.mux([*video.encode(av.VideoFrame(16, 16, "yuv420p")), *video.encode(None)])
        for stream, channels in zip(streams, tracks, strict=True):
            packed = np.array(channels, np.float32).T.reshape(1, -1)
            frame = av.AudioFrame.from_ndarray(packed, format="flt", layout=LAYOUTS[len(channels)])
            frame.sample_rate, frame.pts = rate, 0
            output.mux([*stream.encode(frame), *stream.encode(None)])
    return data.getvalue()


@pytest.fixture
def heard(tmp_path):
    """What a file of that content gives, once it has been found as the recording of a beat."""

    def heard(content, ending=".wav"):
        (folder := tmp_path / "voice/fr/clip").mkdir(parents=True, exist_ok=True)
        (folder / f"beat{ending}").write_bytes(content)
        (tmp_path / "course.toml").write_text("")
        return levelled(read(recordings(load(tmp_path / "course.toml"), "clip", ["beat"])["beat"]))

    return heard


def assert_is_the_tone(samples, pitch=440):
    """A sine at -18 LUFS has a root mean square of 0.136 (ITU-R BS.1770: -0.691 + 20 log rms)."""
    assert len(samples) / 48000 == pytest.approx(2, abs=0.1)
    assert np.abs(np.fft.rfft(samples, 96000)).argmax() / 2 == pitch
    assert samples[30000:66000].std() == pytest.approx(0.15, abs=0.025)
    assert abs(samples[30000:66000].mean()) < 0.01


@pytest.mark.parametrize(
    ("ending", "container", "codec", "more"),
    [
        (".opus", "opus", "libopus", {}),
        (".oga", "ogg", "flac", {}),
        (".webm", "webm", "libopus", {"file": Pipe}),
        (".aac", "adts", "aac", {"rate": 44100}),
        (".aiff", "aiff", "pcm_s24be", {}),
        (".AIF", "aiff", "pcm_s16be", {"rate": 22050}),
        (".caf", "caf", "alac", {}),
        (".wma", "asf", "wmav2", {"rate": 44100}),
        (".mp4", "mp4", "aac", {"film": True}),
        (".MOV", "mov", "pcm_s16le", {"film": True}),
        (".3gp", "3gp", "aac", {"rate": 16000}),
        (".wav", "wav", "pcm_u8", {"rate": 8000, "file": Pipe}),
        (".wav", "webm", "libopus", {"file": Pipe}),
        (".mp3", "adts", "aac", {}),
        (".mp3", "ipod", "aac", {}),
        (".mpeg", "mp3", "libmp3lame", {}),
        (".wav.m4a", "ipod", "alac", {}),
    ],
)
def test_a_recording_is_known_by_its_content(heard, ending, container, codec, more):
    assert_is_the_tone(heard(encoded(container, codec, [tone(more.get("rate", 48000))], **more), ending))


def test_amr_frames_last_twenty_milliseconds_each(heard):
    """RFC 4867, section 5: the magic line, then a header byte and 31 bytes for each frame at 12.2 kbit/s."""
    rng = np.random.default_rng(0)
    assert len(heard(b"#!AMR\n" + b"".join(b"\x3c" + rng.bytes(31) for _ in range(50)), ".amr")) == 48000


@pytest.mark.parametrize(
    "channels",
    [
        [tone(), -tone()],
        [hiss(1e-4), tone()],
        [0 * tone()] * 3 + [tone()] + [0 * tone()] * 2,  # the bass channel, which a standard mix drops
        [0 * tone()] * 7 + [tone()],
        [tone(level=0.002) + 0.6],
        [np.full(96000, 0.5), tone(level=0.01)],
        [tone(level=1e-5)],
        [sounds.bursts([(0, 2)], 2, level=1e-4)],
        [tone(level=1e-4) + (np.arange(96000) == 90000)],
        [np.where(np.arange(96000) == 9, np.nan, tone(level=9000))],
    ],
    ids="opposite right bass eighth offset stuck faint steady click overloaded".split(),  # noqa: SIM905
)
def test_what_would_come_out_silent_is_mended(heard, channels):
    assert_is_the_tone(heard(encoded("wav", "pcm_f32le", channels)))


@pytest.mark.parametrize("first", [0 * tone(), hiss(3e-4), tone(level=1e-4, pitch=300)])
def test_the_sound_may_be_in_a_later_track(heard, first):
    assert_is_the_tone(heard(encoded("mp4", "aac", [first], [tone()], [tone(pitch=880)], film=True), ".mp4"))


@pytest.mark.parametrize("samples", [0 * tone(), hiss(3e-5), hiss(5e-4)])
@pytest.mark.parametrize(("container", "codec"), [("wav", "pcm_s16le"), ("ogg", "libopus"), ("ipod", "aac")])
def test_a_silent_recording_is_reported(heard, container, codec, samples):
    with pytest.raises(InputError, match=r"beat\.wav is silent\. Check the microphone"):
        heard(encoded(container, codec, [samples]))


def test_a_steady_offset_is_no_sound(heard):
    with pytest.raises(InputError, match="is silent"):
        heard(encoded("wav", "pcm_s16le", [np.full(88200, 0.3)], rate=44100))


def test_a_film_with_no_sound_is_reported(heard):
    with pytest.raises(InputError, match="holds no sound"):
        heard(encoded("mp4", "aac", film=True), ".mp4")


@pytest.mark.parametrize(("container", "codec"), [("mp3", "libmp3lame"), ("adts", "aac"), ("ogg", "libopus")])
@pytest.mark.parametrize(("rate", "channels"), [(48000, 1), (24000, 2)])
def test_two_files_joined_end_to_end_are_both_heard(heard, container, codec, rate, channels):
    second = encoded(container, codec, [tone(rate, pitch=660)] * channels, rate=rate)
    samples = heard(encoded(container, codec, [tone()]) + second, ".mp3")
    assert len(samples) / 48000 == pytest.approx(4, abs=0.2)
    pitches = [np.abs(np.fft.rfft(half, 96000)).argmax() / 2 for half in np.array_split(samples, 2)]
    assert pitches == [440, 660]


def test_a_bad_packet_is_skipped_but_a_wreck_is_refused(heard):
    content = encoded("ipod", "aac", [tone() + hiss(0.003)])
    start, end = content.index(b"mdat") + 4, content.index(b"moov") - 4
    middle = (start + end) // 2
    assert_is_the_tone(heard(content[: end - 900] + b"\xff" * 300 + content[end - 600 :]))
    with pytest.raises(InputError, match="damaged"):
        heard(content[:middle] + b"\xff" * (end - middle) + content[end:])


@pytest.mark.parametrize(
    ("container", "codec"), [("webm", "libopus"), ("flac", "flac"), ("wav", "pcm_s24le")]
)
def test_a_recording_that_was_cut_off_keeps_its_start(heard, container, codec):
    content = encoded(container, codec, [tone() + hiss(0.003)], file=Pipe)
    assert 1.5 < len(heard(content[: len(content) * 19 // 20 - 1])) / 48000 < 2


def test_a_playlist_is_never_followed(heard, tmp_path):
    sounds.save(tmp_path / "voice/fr/clip/other.wav", tone())
    with pytest.raises(InputError, match="cannot be read"):
        heard(b"ffconcat version 1.0\nfile other.wav\n")


@pytest.mark.parametrize(("typed", "stored"), [("NFC", "NFD"), ("NFD", "NFC")])
def test_a_beat_is_found_however_its_accents_are_composed(tmp_path, typed, stored):
    (tmp_path / "course.toml").write_text("")
    settings, beat = load(tmp_path / "course.toml"), unicodedata.normalize(typed, "périgée_bas")
    old, new = (
        sounds.save(tmp_path / "voice/fr/clip" / unicodedata.normalize(stored, name), tone())
        for name in ("Périgée-bas.wav", "périgée_bas.flac")
    )
    os.utime(old, (0, 0))
    assert recordings(settings, "clip", [beat])[beat].samefile(new)
    (warning,) = strays(settings, {"clip": [beat]})
    assert "is more recent" in warning
