"""Recorded, joined and converted files, measured by decoding them."""

import contextlib
from fractions import Fraction

import av
import manim as m
import numpy as np
import pytest
from filming import perform, record
from PIL import Image, ImageSequence

from apsides.video.convert import convert
from apsides.video.join import join
from apsides.video.quality import QUALITIES, Quality

SMALL = Quality(854, 478, 30)
BACKGROUND = "#10141C"
SWATCHES = ["#E69F00", "#56B4E9", "#009E73", "#D55E00", "#CC79A7", "#FFFFFF", "#000000"]


class Story(m.Scene):
    def setup(self):
        self.camera.background_color = m.ManimColor(BACKGROUND)

    def construct(self):
        swatches = m.VGroup(*(m.Square(1.6, stroke_width=0).set_fill(c, 1) for c in SWATCHES))
        dot = m.Dot([-5, -2, 0], 0.3)
        self.next_section("empty")
        self.next_section("l'aire")
        self.play(m.FadeIn(swatches.arrange(buff=0.4).shift(2 * m.UP)), m.FadeIn(dot), run_time=0.6)
        self.wait(0.2)
        self.next_section("skipped", skip_animations=True)
        self.play(dot.animate.shift(m.UP))
        self.next_section("stop and go")
        for pause in (0.2, 0.6, 1.4):
            self.play(dot.animate.shift(3 * m.RIGHT), run_time=0.4)
            self.wait(pause, frozen_frame=False)


class Hold(m.Scene):
    def construct(self):
        dot = m.Dot()
        self.add(dot).wait(10.2)
        self.play(dot.animate.shift(m.UP), run_time=0.2)


def shoot(kind, folder, quality=SMALL):
    return record(lambda renderer: kind(renderer=renderer), folder, quality)


def decoded(path):
    with av.open(str(path)) as file:
        file.streams.video[0].codec_context.options = {"err_detect": "explode+bitstream+buffer"}
        return list(file.decode(video=0))


def luma(frame):
    return frame.to_ndarray()[: frame.height]


def rgb(frame, x, y):
    """One pixel, by the inverse matrix of BT.709."""
    planes = [np.frombuffer(p, np.uint8).reshape(p.height, -1) for p in frame.planes]
    grey = (float(planes[0][y, x]) - 16) * 255 / 219
    blue, red = ((float(plane[y // 2, x // 2]) - 128) * 255 / 224 for plane in planes[1:])
    return np.clip([grey + 1.5748 * red, grey - 0.1873 * blue - 0.4681 * red, grey + 1.8556 * blue], 0, 255)


@pytest.fixture(scope="module")
def takes(tmp_path_factory):
    return shoot(Story, tmp_path_factory.mktemp("video") / "Cours d'été")


@pytest.fixture(scope="module")
def clip(takes):
    target = takes[0].video.with_name("clip.mp4")
    join([take.video for take in takes], target)
    return target


@pytest.fixture(scope="module")
def lossless():
    frames = []

    def see(picture, changed):
        frames.append(picture.copy()[..., None].view(np.uint8)[..., :3])

    perform(lambda renderer: Story(renderer=renderer), SMALL, see)
    return frames


def test_each_section_with_frames_is_a_take_of_exact_length(takes):
    assert [(take.name, take.frames) for take in takes] == [("l'aire", 24), ("stop and go", 102)]
    assert [len(decoded(take.video)) for take in takes] == [24, 102]


def test_every_frame_decodes_close_to_the_picture(clip, lossless):
    errors = [
        np.mean((luma(frame) - (16 + picture @ [0.2126, 0.7152, 0.0722] * 219 / 255)) ** 2)
        for frame, picture in zip(decoded(clip), lossless, strict=True)
    ]
    assert 10 * np.log10(255**2 / np.mean(errors)) >= 45
    assert 10 * np.log10(255**2 / max(errors)) >= 40


def test_colours_decode_true_after_a_fade_and_on_a_keyframe(takes):
    for frame in (decoded(takes[0].video)[-1], decoded(takes[1].video)[0]):
        places = [(427 + 120 * (index - 3), 119) for index in range(7)] + [(400, 460)]
        for colour, (x, y) in zip([*SWATCHES, BACKGROUND], places, strict=True):
            assert np.abs(rgb(frame, x, y) - list(bytes.fromhex(colour[1:]))).max() <= 3, colour


def test_a_hold_repeats_its_frame_exactly_in_a_few_bytes(takes):
    hold = decoded(takes[1].video)[-41:]
    assert len({frame.to_ndarray().tobytes() for frame in hold}) == 1
    with av.open(str(takes[1].video)) as file:
        assert max([packet.size for packet in file.demux(video=0) if packet.size][-40:]) < 40


def test_a_fade_leaves_no_ghost_while_something_else_moves(tmp_path):
    class Fade(Story):
        def construct(self):
            rings = m.VGroup(m.Circle(0.1 * size, m.WHITE) for size in range(1, 15)).shift(2 * m.UP)
            self.add(m.Dot([-5, -3, 0]).add_updater(lambda dot, dt: dot.shift(dt * m.RIGHT)))
            self.play(m.FadeOut(rings), run_time=0.6)
            self.wait(0.4)

    assert np.ptp(luma(decoded(shoot(Fade, tmp_path)[0].video)[-1])[:240]) <= 1


def test_a_sweep_leaves_no_ghost_while_something_else_moves(tmp_path):
    class Sweep(Story):
        def construct(self):
            fan = m.VGroup(
                m.Line([-6, 0.5, 0], [x, 3.8, 0], color=m.TEAL, stroke_width=2) for x in range(-6, 7)
            )
            self.add(m.Dot([-5, -3, 0]).add_updater(lambda dot, dt: dot.shift(dt * m.RIGHT)))
            self.play(fan.animate.scale(0.02, about_point=[-6, 0.5, 0]), run_time=1)
            self.wait(0.8)

    planes = decoded(shoot(Sweep, tmp_path)[0].video)[-1].to_ndarray(format="yuv444p")
    assert np.ptp(planes[:, :190, 120:], axis=(1, 2)).max() <= 2  # a level either way


def headers(clip):
    """The fields of the stream's headers, as FFmpeg's parser reads them."""
    with av.open(str(clip)) as file:
        level = av.logging.get_level()
        av.logging.set_level(av.logging.INFO)
        try:
            with av.logging.Capture() as logs:
                tracer = av.BitStreamFilterContext("trace_headers", file.streams.video[0])
                for packet in file.demux(video=0):
                    tracer.filter(packet)
        finally:
            av.logging.set_level(level)
    return [words for _, _, line in logs if len(words := line.split()) == 5]


@pytest.mark.parametrize("frames", [1, 51])  # at 5 a second, the 51st is due to be a keyframe
def test_no_keyframe_follows_another_across_a_join(tmp_path, frames):
    """Both would have the same idr_pic_id, which ITU-T H.264, 7.4.3, forbids."""

    class Beats(m.Scene):
        def construct(self):
            for _ in range(2):
                self.next_section()
                self.wait(frames / 5)

    join([take.video for take in shoot(Beats, tmp_path, Quality(64, 36, 5))], tmp_path / "joined.mp4")
    kinds = "".join(
        words[-1]
        for words in headers(tmp_path / "joined.mp4")
        if words[1] == "nal_unit_type" and words[-1] in "15"
    )
    assert kinds.count("5") == 2 and "55" not in kinds


def test_4k30_is_within_the_level_that_windows_decodes(tmp_path):
    class Short(m.Scene):
        def construct(self):
            self.wait(0.1)

    with av.open(str(shoot(Short, tmp_path, QUALITIES["4k30"])[0].video)) as file:
        assert (file.streams.video[0].height, file.streams.video[0].codec_context.level) == (2160, 51)


def test_frame_numbers_have_no_gap(clip):
    """FFmpeg's decoder forgives a gap, and others do not."""
    fields = headers(clip)
    (bits,) = {int(words[-1]) + 4 for words in fields if words[1] == "log2_max_frame_num_minus4"}
    numbers = [int(words[-1]) for words in fields if words[1] == "frame_num"]
    kinds = [int(words[-1]) for words in fields if words[1] == "nal_unit_type" and words[-1] in ("1", "5")]
    assert len(numbers) == 126
    for before, number, kind in zip([None, *numbers[:-1]], numbers, kinds, strict=True):
        assert number == (0 if kind == 5 else (before + 1) % 2**bits)  # 5 is a keyframe.


def test_takes_of_different_scenes_join_unchanged_at_a_constant_rate(takes, tmp_path):
    parts = [takes[1].video, shoot(Hold, tmp_path)[0].video, takes[0].video]
    join(parts, tmp_path / "lecture.part")
    frames = decoded(tmp_path / "lecture.part")
    assert [frame.pts * frame.time_base for frame in frames] == [Fraction(i, 30) for i in range(438)]
    assert {index for index, frame in enumerate(frames) if frame.key_frame} >= {0, 102, 402, 414}
    for joined, alone in zip(frames, [frame for part in parts for frame in decoded(part)], strict=True):
        assert np.array_equal(joined.to_ndarray(), alone.to_ndarray())


def test_the_format_is_one_that_every_player_takes(takes, tmp_path):
    class Short(m.Scene):
        def construct(self):
            self.wait(0.2)

    (take,) = shoot(Short, tmp_path, QUALITIES["high"])
    join([take.video], tmp_path / "joined.mp4")
    for path in (take.video, tmp_path / "joined.mp4"):
        data = path.read_bytes()
        assert data.index(b"moov") < data.index(b"mdat")
        with av.open(str(path)) as file:
            video = file.streams.video[0]
            frame = next(file.decode(video))
            assert (video.codec_context.name, video.codec_context.codec_tag) == ("h264", "avc1")
            assert (frame.format.name, frame.width, frame.height) == ("yuv420p", 1920, 1080)
            assert (frame.colorspace, frame.color_primaries, frame.color_trc, frame.color_range) == (
                1,
                1,
                1,
                1,
            )
            assert (video.average_rate, video.duration * video.time_base) == (60, Fraction(1, 5))
            assert 0 < video.codec_context.level <= 51
    with pytest.raises(ValueError, match="same quality"):
        join([take.video, takes[0].video], tmp_path / "mixed.mp4")


def test_recording_is_repeatable_silent_and_stays_in_its_folder(takes, tmp_path, capfd):
    before = m.config.pixel_width, m.config.frame_rate, m.config.media_dir, m.logger.level
    with contextlib.chdir(tmp_path):
        again = shoot(Story, tmp_path / "takes")
    made = {take.video for take in again}
    assert set(tmp_path.rglob("*")) == made | {tmp_path / "takes"}
    assert [take.video.read_bytes() for take in again] == [take.video.read_bytes() for take in takes]
    assert tuple(capfd.readouterr()) == ("", "")
    assert before == (m.config.pixel_width, m.config.frame_rate, m.config.media_dir, m.logger.level)


def test_a_scenes_error_reaches_the_caller(tmp_path):
    class Broken(m.Scene):
        def construct(self):
            self.wait(0.2)
            raise KeyError("no such body")

    with pytest.raises(KeyError, match="no such body"):
        shoot(Broken, tmp_path)


def test_a_gif_keeps_the_speed_and_the_colours(clip, tmp_path):
    convert(clip, tmp_path / "clip.gif")
    with Image.open(tmp_path / "clip.gif") as gif:
        assert gif.info["loop"] == 0
        delays = [frame.info["duration"] for frame in ImageSequence.Iterator(gif)]
        last = np.asarray(gif.convert("RGB"), int)
    assert sum(delays) == pytest.approx(4200, abs=40)
    assert min(delays) >= 20
    for index, colour in enumerate(SWATCHES):
        assert np.abs(last[112, 400 + 112 * (index - 3)] - list(bytes.fromhex(colour[1:]))).max() <= 6


@pytest.mark.parametrize("quality", [QUALITIES["draft"], Quality(1280, 720, 60)])
def test_a_gif_is_scaled_down_and_keeps_time_at_any_rate(quality, tmp_path):
    class Slide(m.Scene):
        def construct(self):
            self.play(m.Dot().animate.shift(m.RIGHT), run_time=0.6)

    convert(shoot(Slide, tmp_path, quality)[0].video, tmp_path / "slide.gif")
    with Image.open(tmp_path / "slide.gif") as gif:
        assert gif.size == (800, 450)
        delays = [frame.info["duration"] for frame in ImageSequence.Iterator(gif)]
    assert sum(delays) == pytest.approx(600, abs=20)
    assert min(delays) >= 20


def test_a_webm_has_the_same_frames(clip, tmp_path):
    convert(clip, tmp_path / "clip.webm")
    frames, source = decoded(tmp_path / "clip.webm"), decoded(clip)
    assert [frame.time for frame in frames] == pytest.approx([frame.time for frame in source], abs=1e-3)
    assert frames[-1].colorspace == 1
    assert np.mean((luma(frames[-1]).astype(float) - luma(source[-1])) ** 2) < 4


def test_an_unknown_format_is_refused(clip, tmp_path):
    with pytest.raises(ValueError, match=r"\.gif or \.webm"):
        convert(clip, tmp_path / "clip.avi")
