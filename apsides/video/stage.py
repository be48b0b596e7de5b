"""Play a Manim scene onto a canvas. All contact with Manim's internals is here."""

import inspect
from collections.abc import Callable, Iterable
from functools import lru_cache
from operator import attrgetter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Protocol

import cairo
import numpy as np
from manim import Camera, Mobject, MovingCamera, Scene, VMobject, logger, tempconfig
from manim.camera.camera import CAP_STYLE_MAP, LINE_JOIN_MAP
from manim.mobject.types.image_mobject import ImageMobject
from manim.renderer.cairo_renderer import CairoRenderer
from PIL.Image import Resampling

from apsides.video.bitmap import bitmap
from apsides.video.canvas import Canvas
from apsides.video.quality import Quality
from apsides.video.shapes import Outline, Paint, Passes, Shape, View
from apsides.video.tiles import Pixels, Places

MakeScene = Callable[[CairoRenderer], Scene]
_State = tuple[object, ...]
"""Differs whenever a mobject would be drawn differently. Its first item stands for the points."""


class Audience(Protocol):
    """Whoever receives the frames."""

    def section(self, name: str) -> None:
        """A section starts, and its first frame follows. The picture still holds the frame before."""

    def faded(self) -> None:
        """Something that was fading out is gone from the frame that follows."""

    def frame(self, picture: Pixels, changed: Places) -> None:
        """The next frame. The picture is the same array every time, changed in the given tiles."""


def perform(make_scene: MakeScene, quality: Quality, audience: Audience, scratch: Path) -> None:
    """Play a scene to an audience. What Manim must write goes in a temporary folder under `scratch`."""
    level = logger.level
    with TemporaryDirectory(dir=scratch.absolute()) as media:
        settings = {
            "pixel_width": quality.width,
            "pixel_height": quality.height,
            "frame_rate": quality.fps,
            "media_dir": media,
            "format": "none",
            "log_to_file": False,
        }
        try:
            with tempconfig(settings):
                logger.setLevel("ERROR")
                make_scene(_Renderer(quality, audience)).render()
        finally:
            logger.setLevel(level)


class _Sections:
    """Stands for Manim's file writer. Sounds and subcaptions are dropped."""

    def __init__(self) -> None:
        self.subcaptions: list[object] = []
        self.next_section("autocreated", "", False)

    def next_section(self, name: str, kind: str, skip_animations: bool) -> None:
        self.pending: str | None = name
        self.skipped = skip_animations

    def add_sound(self, *args: object, **kwargs: object) -> None:
        pass

    def abort_encode_jobs(self) -> None:
        pass


class _Renderer(CairoRenderer):
    def __init__(self, quality: Quality, audience: Audience) -> None:
        super().__init__(camera_class=lambda: None)  # type: ignore[arg-type]  # The scene chooses it.
        self._fps = quality.fps
        self._audience = audience
        self._canvas = Canvas(quality.width, quality.height)
        self._unchanged = self._canvas.grid.places(0)
        self._frames = 0
        self._view: View | None = None
        self._background: object = None
        self._seen: dict[int, tuple[_State, Shape | None]] = {}

    def init_scene(self, scene: Scene, *settings: object, **more: object) -> None:
        self.camera = scene.camera_class()
        self.file_writer = _Sections()
        if type(scene).update_mobjects is Scene.update_mobjects:
            scene.update_mobjects = lambda dt: _update(scene.mobjects, dt)  # type: ignore[method-assign]

    def scene_finished(self, scene: Scene) -> None:
        pass

    def play(self, scene: Scene, *args: Any, **kwargs: Any) -> None:
        self.skip_animations = self.file_writer.skipped
        scene.compile_animation_data(*args, **kwargs)
        animations = scene.animations or []
        for animation in animations:
            animation._setup_scene(scene)
            animation.begin()
        frozen = scene.is_current_animation_frozen_frame()
        frames = max(1, round(scene.duration * self._fps))
        if self.skip_animations:
            scene.update_to_time(scene.duration)
            self._advance(frames)
        else:
            if self.file_writer.pending is not None:
                self._audience.section(self.file_writer.pending)
                self.file_writer.pending = None
            for index in range(frames):
                if not frozen:
                    scene.update_to_time(index / self._fps)
                fades = self._canvas.fades
                changed = self._unchanged if frozen and index else self._draw(scene)
                if self._canvas.fades > fades:
                    self._audience.faded()
                self._audience.frame(self._canvas.picture, changed)
                self._advance(1)
                if scene.stop_condition is not None and scene.stop_condition():
                    break
        if not frozen:
            for animation in animations:
                animation.finish()
                animation.clean_up_from_scene(scene)
            scene.update_mobjects(0)
        self.num_plays += 1

    def _advance(self, frames: int) -> None:
        self._frames += frames
        self.time = self._frames / self._fps

    def _draw(self, scene: Scene) -> Places:
        camera = self.camera
        if type(camera) not in (Camera, MovingCamera):
            return self._draw_with_manim(scene)
        matrix = camera.get_cairo_context(camera.pixel_array).get_matrix()
        if self._view is None or matrix != self._view.matrix:
            self._view, self._seen = View(self._canvas.grid, matrix), {}
        if camera.background is not self._background:
            self._background = camera.background
            self._canvas.set_background(_pixels(camera.background))

        before, seen, shapes = self._seen, {}, {}
        for mobject in _lowest_first(scene, camera):
            if isinstance(mobject, VMobject) and not mobject.background_image:
                state = _vector_state(mobject)
            elif isinstance(mobject, ImageMobject):
                state = mobject.points.tobytes(), mobject.pixel_array.tobytes(), mobject.resampling_algorithm
            elif camera.type_or_raise(mobject) is Mobject:  # Never drawn, like a value tracker.
                continue
            else:
                return self._draw_with_manim(scene)
            key = id(mobject)
            entry = before.get(key)
            if entry is None or entry[0] != state:
                unmoved = entry[1] if entry and entry[0][0] == state[0] else None
                entry = state, _shape(mobject, self._view, camera.cairo_line_width_multiple, unmoved)
            seen[key] = entry
            if entry[1] is not None:
                shapes[key] = entry[1]
        self._seen = seen
        return self._canvas.show(self._view, shapes)

    def _draw_with_manim(self, scene: Scene) -> Places:
        self.update_frame(scene)
        return self._canvas.paste(_pixels(self.camera.pixel_array))


def _pixels(rgba: Any) -> Pixels:
    return np.ascontiguousarray(rgba, np.uint8).view(np.uint32)[..., 0]


@lru_cache(maxsize=1024)
def _takes_dt(updater: Callable[..., object]) -> bool:
    return "dt" in inspect.signature(updater).parameters


def _update(mobjects: Iterable[Any], dt: float) -> None:
    """`Mobject.update`, without reading the signature of every updater at every frame."""
    for mobject in mobjects:
        if type(mobject).update is not Mobject.update:
            mobject.update(dt)
        elif not mobject.updating_suspended:
            for updater in mobject.updaters:
                if _takes_dt(updater):
                    updater(mobject, dt)
                else:
                    updater(mobject)
            if mobject.submobjects:
                _update(mobject.submobjects, dt)


def _lowest_first(scene: Scene, camera: Camera) -> list[Mobject]:
    mobjects = _family(scene.mobjects, [])
    if scene.foreground_mobjects or len(set(mobjects)) < len(mobjects):  # Manim says where a repeat goes.
        return camera.get_mobjects_to_display([*scene.mobjects, *scene.foreground_mobjects])
    return sorted(mobjects, key=attrgetter("z_index")) if camera.use_z_index else mobjects


def _family(mobjects: Iterable[Mobject], found: list[Mobject]) -> list[Mobject]:
    for mobject in mobjects:
        if len(mobject.points):
            found.append(mobject)
        if mobject.submobjects:
            _family(mobject.submobjects, found)
    return found


def _vector_state(mobject: VMobject) -> _State:
    fill, stroke, back = mobject.fill_rgbas, mobject.stroke_rgbas, mobject.background_stroke_rgbas
    return (
        mobject.points.tobytes(),
        fill.tobytes(),
        stroke.tobytes(),
        back.tobytes(),
        mobject.stroke_width,
        mobject.background_stroke_width,
        mobject.joint_type,
        mobject.cap_style,
        len(fill) + len(stroke) + len(back) > 3 and _gradient(mobject),
    )


def _gradient(mobject: VMobject) -> tuple[float, ...]:
    start, end = mobject.get_gradient_start_and_end_points()
    return (*start[:2], *end[:2])


def _paint(mobject: VMobject, colours: list[list[float]]) -> Paint:
    """Red and blue are swapped, because Cairo's bytes are BGRA and Manim's RGBA."""
    swapped = [(blue, green, red, alpha) for red, green, blue, alpha in colours]
    if len(swapped) == 1:
        return swapped[0]
    gradient = cairo.LinearGradient(*_gradient(mobject))
    for index, colour in enumerate(swapped):
        gradient.add_color_stop_rgba(index / (len(swapped) - 1), *colour)
    return gradient


def _shape(mobject: VMobject | ImageMobject, view: View, unit: float, unmoved: Shape | None) -> Shape | None:
    """What Manim's camera would draw, if anything. `unmoved` is an earlier shape with the same points."""
    points = mobject.points
    if unmoved is None and (len(points) < 4 or not np.isfinite(points).all()):
        return None
    if isinstance(mobject, ImageMobject):
        smooth = mobject.resampling_algorithm != Resampling.NEAREST
        return bitmap(view, mobject.pixel_array, points[:3, :2], smooth)
    widths, paints = [], []
    for rgbas, width in (
        (mobject.background_stroke_rgbas, mobject.get_stroke_width(background=True)),
        (mobject.fill_rgbas, None),
        (mobject.stroke_rgbas, mobject.get_stroke_width()),
    ):
        if width != 0:
            colours = rgbas.tolist()
            if any(colour[3] > 0 for colour in colours):
                widths.append((width or 0) * unit)
                paints.append(_paint(mobject, colours))
    if not paints:
        return None
    join, cap = LINE_JOIN_MAP[mobject.joint_type], CAP_STYLE_MAP[mobject.cap_style]
    passes = Passes(tuple(widths), join, cap, mobject.tolerance_for_point_equality)
    if unmoved and unmoved.outline.passes == passes:
        return Shape(unmoved.outline, paints)
    curves = np.array(points[: len(points) // 4 * 4, :2], float).reshape(-1, 8)
    return Shape(Outline(view, curves, passes), paints)
