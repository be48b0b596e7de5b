"""Manim scenes as they are found on the web, with no change for the course."""

import shutil
import textwrap
from types import SimpleNamespace

import av
import numpy as np
import pytest
import sounds
from filming import filmed
from PIL import Image

from apsides.build.worker import cause, execute
from apsides.clips import jobs
from course import settings
from course.context import Context
from course.errors import InputError
from scenes.kit.inspection import faults

HEAD = "from manim import *\nfrom scenes.kit import Clip\n"


@pytest.fixture
def build(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.chdir(tmp_path)

    def build(code, keys=""):
        (tmp_path / "s.py").write_text(HEAD + textwrap.dedent(code), encoding="utf-8")
        (tmp_path / "course.toml").write_text(f'quality = "draft"\n[clips.s]\nfile = "s.py"\n{keys}', "utf-8")
        course = settings.load()
        job = jobs.clip(course, item := course.item("clip", "s"))
        result, _ = execute(job, {"film": filmed(job.needs["film"])})
        return SimpleNamespace(
            folder=result.folder / "clips",
            beats=result.data["beats"],
            seconds=result.data["beats"][-1]["end"],
            last=np.asarray(Image.open(result.folder / "clips/s.png")),
            entry=job.entry(result),
            check=lambda: faults(item, Context(item, course.choices(item))),
        )

    return build


def scene(body, bases="Scene", before=""):
    return f"{before}\nclass S({bases}):\n    def construct(self):\n" + textwrap.indent(
        textwrap.dedent(body), " " * 8
    )


def extent(picture):
    """Width and height of what is drawn, in Manim's units: 60 pixels each at 480p."""
    rows, columns = np.nonzero(np.abs(picture.astype(int) - picture[0, 0]).max(axis=2) > 100)
    return pytest.approx([np.ptp(columns) / 60, np.ptp(rows) / 60], abs=0.15)


@pytest.mark.parametrize("bases", ["MovingCameraScene", "Clip, MovingCameraScene", "MovingCameraScene, Clip"])
def test_a_camera_zooms(build, bases):
    clip = build(
        scene("self.add(Circle())\nself.play(self.camera.frame.animate.scale(0.5))\nself.wait(0.2)", bases)
    )
    assert extent(clip.last) == [4.1, 4.1] and clip.check() == []


@pytest.mark.parametrize("bases", ["ThreeDScene", "Clip, ThreeDScene"])
def test_a_camera_tilts(build, bases):
    body = "self.add(Circle(2))\nself.move_camera(phi=60 * DEGREES, run_time=0.2)\nself.wait(0.2)"
    assert extent(build(scene(body, bases)).last) == [4.05, 2.05]


@pytest.mark.parametrize("bases", ["Scene", "Clip"])
def test_a_wait_ends_with_its_condition(build, bases):
    body = """
        dot = Dot().add_updater(lambda m, dt: m.shift(dt * RIGHT))
        self.add(dot)
        self.wait_until(lambda: dot.get_x() > 1)
    """
    clip = build(scene(body, bases))
    assert 1 < clip.seconds <= 1.2 and clip.check() == []
    assert np.nonzero(clip.last[240, :, 0] > 200)[0].mean() == pytest.approx(427 + 62, abs=4)


SEVERAL = """
    class Base(Scene):
        def __init__(self):  # it passes nothing on
            super().__init__()

        def construct(self):
            self.play(Create(Circle()), run_time=self.seconds)

    class Orbite(Base):
        seconds = 0.4
"""
OTHER = """
    class Chute(Base):
        seconds = 0.2
"""


def test_a_base_class_is_no_scene_and_the_teacher_chooses_among_several(build):
    assert build(SEVERAL).seconds == 0.4
    assert build(SEVERAL + OTHER, 'scene = "Chute"').seconds == 0.2
    with pytest.raises(InputError, match=r'several scenes: Orbite, Chute.*\[clips\.s\].*scene = "Orbite"'):
        build(SEVERAL + OTHER)
    with pytest.raises(InputError, match=r'no scene "Orbit"\. Did you mean "Orbite"'):
        build(SEVERAL + OTHER, 'scene = "Orbit"')


@pytest.mark.parametrize(
    ("before", "size"),
    [
        ("config.pixel_width, config.pixel_height, config.frame_rate = 1920, 1080, 60", [8, 8]),
        ("config.quality = 'fourk_quality'", [8, 8]),
        ("config.pixel_width, config.pixel_height, config.frame_width = 1080, 1920, 9", [4, 4]),
    ],
)
def test_its_pixel_size_gives_way_and_all_its_frame_shows(build, before, size):
    clip = build(scene("self.add(Circle(3.95))\nself.wait(0.4)", "Clip", before))
    with av.open(str(clip.folder / "s.mp4")) as video:
        assert [(each.width, each.height) for each in video.decode(video=0)] == [(854, 480)] * 6
    assert extent(clip.last) == size


@pytest.mark.parametrize(
    ("bases", "before", "body", "colour"),
    [
        ("Clip", "config.background_color = WHITE", "", "#FFFFFF"),
        ("Clip", "config.background_color = BLACK", "", "#000000"),
        ("Clip", "", "", "#10141C"),
        ("Scene", "", "", "#000000"),
        ("Scene", "config['background_color'] = '#204060'", "", "#204060"),
        ("Scene", "", "self.camera.background_color = '#ece6e2'\n", "#ECE6E2"),
    ],
)
def test_its_background_is_kept(build, bases, before, body, colour):
    clip = build(scene(body + "self.wait(0.2)", bases, before))
    assert bytes(clip.last[0, 0]) == bytes.fromhex(colour[1:]) and clip.entry.background == colour


@pytest.mark.parametrize("bases", ["Scene", "Clip"])
def test_sections_sounds_and_subcaptions(build, tmp_path, bases):
    sounds.save(tmp_path / "bip.wav", sounds.bursts([(0, 0.6)], 0.6, level=0.4))
    body = """
        self.next_section("brouillon", skip_animations=True)
        self.add_sound("bip.wav")
        self.wait(5)
        self.next_section("Aires : dS/dt ?")
        self.add_sound("bip", time_offset=0.6, gain=-6)
        self.play(Create(Circle()), subcaption="Un <cercle>")
        self.next_section("fin")
        self.add_subcaption("Fin", duration=9, offset=0.2)
        self.wait(1)
    """
    clip = build(scene(body, bases))
    assert [beat["file"] for beat in clip.beats] == ["clips/s/01-Aires-dS-dt-.mp4", "clips/s/02-fin.mp4"]
    assert [beat["narration"] for beat in clip.beats] == ["Un <cercle>", "Fin"]
    assert "00:00:01.200 --> 00:00:02.000\nFin" in (clip.folder / "s.vtt").read_text("utf-8")
    track = sounds.heard(clip.folder / "s.mp4")
    assert sounds.onsets(track) == pytest.approx([0.6], abs=0.003)
    across_the_join = track[round(0.9 * 48000) : round(1.1 * 48000)]
    assert across_the_join.std() == pytest.approx(0.2 / 2**0.5, rel=0.05)
    assert np.abs(np.diff(across_the_join)).max() < 0.015  # a tone of 440 Hz, with no click
    assert clip.check() == []


def test_a_section_holds_for_its_narration_or_its_recording(build, tmp_path):
    sounds.save(tmp_path / "voice/fr/s/fin.wav", sounds.bursts([(0.5, 1.9)], 2))
    body = 'self.play(Create(Circle()), run_time=0.2)\nself.next_section("Fin")\nself.wait(0.2)'
    clip = build(scene(body), 'narration.autocreated = "Voici un cercle, tracé au compas."')
    first, second = clip.beats
    assert first["narration"] == "Voici un cercle, tracé au compas." and first["end"] > 2
    assert second["end"] - second["start"] == pytest.approx(2.3, abs=0.04)
    assert sounds.onsets(sounds.heard(clip.folder / "s.mp4")) == pytest.approx([first["end"] + 0.5], abs=0.01)


def test_a_scene_that_plays_nothing_is_shown_and_chance_is_repeatable(build):
    code = scene("self.add(*(Dot([x, y, 0]) for x, y in np.random.uniform(-3, 3, (9, 2))))")
    one, other = build(code), build(code)
    assert one.seconds == 3 and one.last.any() and np.array_equal(one.last, other.last)


def test_a_formula_without_tex_gets_its_line_and_the_remedy(build, tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError) as error:
        build(scene('self.play(Write(MathTex("T^2")))'))
    said = cause(error.value, [str(tmp_path / "s.py")])
    assert "s.py, line 6: " in said and "MiKTeX" in said
    assert build(scene('self.add(MathTypst("T^2"), Text("…"))')).last.any()  # the remedy is true


@pytest.mark.skipif(not shutil.which("dvisvgm"), reason="TeX is not installed")
def test_a_formula_is_set_by_tex(build, tmp_path):
    clip = build(scene(r'self.add(MathTex(r"\frac{T^2}{a^3}").scale_to_fit_height(4))'))
    assert extent(clip.last).expected[1] == pytest.approx(4, abs=0.1)
    assert not (tmp_path / "media").exists()
