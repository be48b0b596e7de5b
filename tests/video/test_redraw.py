"""Frames made from damage alone, against Manim's own camera drawing each frame whole."""

import manim as m
import numpy as np
import pytest
from filming import perform
from manim.renderer.cairo_renderer import CairoRenderer

from apsides.video.quality import Quality
from apsides.video.tiles import TILE

QUALITY = Quality(854, 478, 10)  # Neither side is a whole number of tiles.


def polyline(points, **style):
    return m.VMobject(**style).set_points_as_corners([[x, y, 0] for x, y in points])


def arc(start, stop, count=60):
    angles = np.linspace(start, stop, count)
    return np.c_[5 * np.cos(angles), 3 * np.sin(angles)]


def backdrop():
    return m.VGroup(
        m.Ellipse(10, 6, color=m.BLUE),
        m.Rectangle(width=9, height=2, fill_color=m.GREEN, fill_opacity=0.3).rotate(0.3),
        polyline([(-9, -5), (9, 5)]),
        m.Star(color=m.YELLOW, fill_opacity=1).set_stroke(m.RED, 14, background=True).shift(2 * m.LEFT),
    )


class Fades(m.Scene):
    def construct(self):
        disc, ring = m.Circle(2.5, fill_opacity=0.6), m.Annulus(1, 3).set_opacity(0.4)
        self.play(m.FadeIn(backdrop()), m.Create(disc), run_time=0.4)
        self.play(m.FadeOut(disc, shift=m.UP), m.FadeIn(ring), run_time=0.4)
        for alpha in (0.0, 0.8):
            ring.fill_rgbas[:, 3] = alpha
            self.wait(0.1)
        self.remove(ring)
        self.wait(0.1)
        self.camera.background_color = m.DARK_BLUE
        self.wait(0.2)


class Order(m.Scene):
    def construct(self):
        colours = m.RED, m.GREEN, m.BLUE, m.YELLOW
        squares = [
            m.Square(3, color=c, fill_opacity=1).shift((i - 2) * m.RIGHT) for i, c in enumerate(colours)
        ]
        self.add(*squares)
        for change in (
            lambda: None,
            lambda: self.bring_to_front(squares[0]),
            lambda: squares[2].set_z_index(3),
            lambda: self.bring_to_back(squares[3]),
            lambda: self.add_foreground_mobject(squares[1]),
            lambda: self.remove(squares[0]).add(m.Circle(2, fill_opacity=0.5)),
            lambda: self.mobjects.reverse(),
        ):
            change()
            self.wait(0.1)


class Mitres(m.Scene):
    def construct(self):
        spike = polyline([(-3, 0.35), (0, 0), (-3, -0.35)], stroke_width=45)
        stub = polyline([(4, 2), (4.2, 2)], stroke_width=80, cap_style=m.CapStyleType.SQUARE)
        self.add(backdrop())
        self.play(m.Rotate(spike, 2), m.Rotate(stub, 2), run_time=0.6)
        self.play(spike.animate.set_stroke(width=5).shift(9 * m.RIGHT), run_time=0.4)
        stub.cap_style = m.CapStyleType.ROUND
        self.wait(0.1)


class Growth(m.Scene):
    def construct(self):
        time = m.ValueTracker(0.1)
        sector = m.VMobject(fill_color=m.ORANGE, fill_opacity=0.4, stroke_width=0)
        trail, path, body = m.VMobject(stroke_width=9), arc(0, 6, 200), m.Dot()

        def move(_):
            sector.points = polyline([(1, 0), *arc(0, time.get_value()), (1, 0)]).points
            trail.points = polyline(path[: 2 + int(time.get_value() * 33)]).points
            body.points += [*arc(0, time.get_value())[-1], 0] - body.get_center()

        self.add(sector.add_updater(move), backdrop(), trail, body)
        self.play(time.animate.set_value(6), run_time=1)
        self.play(time.animate.set_value(3), run_time=0.4)


class Oddities(m.Scene):
    def construct(self):
        shaded = m.Square(4, fill_opacity=1).set_color([m.RED, m.BLUE])
        huge, lost = m.Circle(40, fill_opacity=0.2).shift(41 * m.LEFT), m.Square()
        self.add(backdrop(), m.DashedLine([-6, 3, 0], [6, -3, 0]), lost)
        self.play(
            m.Transform(shaded, m.Circle().shift(3 * m.UP)), huge.animate.shift(4 * m.RIGHT), run_time=0.5
        )
        lost.points[0] = np.nan
        self.wait(0.1)


class Travelling(m.MovingCameraScene):
    def construct(self):
        dot = m.Dot()
        self.add(backdrop(), dot).wait(0.1)
        self.play(self.camera.frame.animate.scale(0.4).shift(m.LEFT), run_time=0.4)
        self.play(dot.animate.shift(2 * m.LEFT), run_time=0.4)


class Cloud(m.Scene):
    def construct(self):
        cloud, dot = m.PointCloudDot(radius=1), m.Dot()
        self.add(backdrop(), dot).wait(0.1)
        self.play(cloud.animate.shift(m.UP), dot.animate.shift(m.DOWN), run_time=0.3)
        self.remove(cloud)
        self.play(dot.animate.shift(m.RIGHT), run_time=0.2)


class Tilted(m.ThreeDScene):
    def construct(self):
        self.add(m.Square(3))
        self.move_camera(phi=1, run_time=0.3)


class Viewer:
    """Plays a scene and keeps, for each frame, our picture and a full redraw."""

    def __init__(self, kind, redraw=True):
        self.redraw = redraw
        self.ours, self.whole, self.changed = [], [], []
        perform(lambda renderer: self.made(kind(renderer=renderer)), QUALITY, self.frame)

    def made(self, scene):
        self.scene = scene
        return scene

    def frame(self, picture, changed):
        if self.redraw:
            self.scene.camera.reset().capture_mobjects(
                [*self.scene.mobjects, *self.scene.foreground_mobjects]
            )
            self.whole.append(self.scene.camera.pixel_array.copy())
        self.ours.append(picture.copy()[..., None].view(np.uint8))
        self.changed.append(set(zip(*changed, strict=True)))


def has_patch(wrong):
    """Whether some square of 3 × 3 pixels is all wrong, which a mere edge cannot be."""
    rows = wrong[:-2] & wrong[1:-1] & wrong[2:]
    return (rows[:, :-2] & rows[:, 1:-1] & rows[:, 2:]).any()


def assert_alike(ours, expected):
    """Cairo's antialiasing depends a little on how an edge is given to it. Nothing else may differ."""
    assert len(ours) == len(expected)
    for index, (one, other) in enumerate(zip(ours, expected, strict=True)):
        error = np.maximum(one, other) - np.minimum(one, other)
        assert error.max() <= 16, f"frame {index}"
        assert not has_patch(error > 2), f"frame {index}"


@pytest.mark.parametrize("kind", [Fades, Order, Mitres, Growth, Oddities, Travelling, Cloud, Tilted])
def test_every_frame_is_that_of_a_full_redraw(kind):
    seen = Viewer(kind)
    assert len({frame.tobytes() for frame in seen.whole}) >= 3
    assert_alike(seen.ours, seen.whole)
    for before, after, changed in zip(seen.ours, seen.ours[1:], seen.changed[1:], strict=False):
        rows, columns, _ = np.nonzero(before.view(np.uint32) != after.view(np.uint32))
        tiles = np.unique(rows // TILE * 1000 + columns // TILE)
        assert {divmod(tile, 1000) for tile in tiles} == changed


def test_an_image_moves_and_fades_like_the_squares_of_its_pixels():
    pixels = np.random.default_rng(1).integers(0, 255, (2, 3, 3), dtype=np.uint8)
    image = m.ImageMobject(pixels).scale_to_fit_height(4)
    image.set_resampling_algorithm(m.RESAMPLING_ALGORITHMS["nearest"])
    squares = m.VGroup(
        m.Square(2, stroke_width=0).set_fill(m.ManimColor(tuple(colour.tolist())), 1)
        for colour in pixels.reshape(6, 3)
    ).arrange_in_grid(2, 3, buff=0)

    def frames(picture):
        class Shown(m.Scene):
            def construct(self):
                self.add(backdrop())
                self.play(m.FadeIn(picture), run_time=0.3)
                self.play(m.Rotate(picture, 1), m.Dot(radius=0.5).animate.shift(m.UP), run_time=0.3)
                self.remove(picture).wait(0.1)

        return Viewer(Shown, redraw=picture is squares)

    for ours, expected in zip(frames(image).ours, frames(squares).whole, strict=True):
        wrong = np.abs(ours.astype(int) - expected) > 3
        assert not has_patch(wrong)  # Only the seams between squares differ.


def test_a_scene_plays_as_under_manims_own_renderer(tmp_path):
    class Played(m.Scene):
        def construct(self):
            square, dot = m.Square(), m.Dot()
            self.play(m.Succession(m.Create(square), m.FadeIn(dot)), run_time=0.5)
            dot.add_updater(lambda mobject, dt: mobject.shift(dt * m.RIGHT))
            self.wait(0.5)
            self.play(m.ReplacementTransform(square, m.Circle()), run_time=0.5)
            self.wait_until(lambda: dot.get_x() > 1.05)

    frames = []

    class Plain(CairoRenderer):
        def add_frame(self, frame, num_frames=1):
            frames.extend([frame] * num_frames)

    size = {"pixel_width": QUALITY.width, "pixel_height": QUALITY.height, "frame_rate": QUALITY.fps}
    with m.tempconfig(size | {"format": "none", "disable_caching": True, "media_dir": str(tmp_path)}):
        Played(renderer=Plain()).render()
    assert 15 < len(frames) < 25
    assert_alike(Viewer(Played).ours, frames)


@pytest.mark.parametrize("seed", range(3))
def test_random_edits_leave_nothing_stale(seed):
    random = np.random.default_rng(seed)

    def restyle(shape):
        shape.set_stroke(m.WHITE, random.choice([0, 1, 6, 30]), random.choice([0.5, 1]))
        shape.set_fill(m.TEAL, random.choice([0, 0, 0.5])).set_z_index(random.integers(3))
        shape.joint_type = random.choice(list(m.LineJointType))

    class Edited(m.Scene):
        def construct(self):
            walks = [random.normal(0, 0.7, (40, 2)).cumsum(axis=0) for _ in range(3)]
            shapes = [m.VMobject() for _ in walks]
            for shape in shapes:
                restyle(shape)
            self.add(*shapes)
            for _ in range(30):
                index = random.integers(3)
                walk, start = walks[index], random.integers(len(walks[index]))
                extra = walk[start] + random.normal(0, 1, (random.integers(3), 2))
                walks[index] = np.vstack([walk[:start], extra, walk[start + random.integers(3) :]])
                if random.random() < 0.2:
                    walks[index][-1] = walks[index][0]
                if random.random() < 0.2:
                    restyle(shapes[index])
                for shape, corners in zip(shapes, walks, strict=True):
                    shape.points = polyline(corners).points
                self.wait(0.1)

    seen = Viewer(Edited)
    assert_alike(seen.ours, seen.whole)
