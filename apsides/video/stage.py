"""Plays a Manim scene, section by section, to a director who says how much of each is to be seen."""

import inspect
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, Protocol

from manim import Mobject, Scene, config, logger, tempconfig
from manim.renderer.cairo_renderer import CairoRenderer
from manim.utils.exceptions import EndSceneEarlyException
from manim.utils.sounds import get_full_sound_file_path

from apsides.video.display import Observer, Snapshot
from apsides.video.quality import Quality

MakeScene = Callable[[CairoRenderer], Scene]
SAMPLES = 5  # a second
_UNPLAYED = 3.0  # s for which a scene that plays nothing is shown


class Order(NamedTuple):
    """What a director wants of a section."""

    every: int | None = 1
    """One frame in so many, and the last of each play. With 0, only that; with None, no frame."""
    seconds: float = 0.0
    """The least that it lasts: its end is held."""


class Director(Protocol):
    def begin(self, name: str) -> Order:
        """A section starts."""

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        """A frame. `sample` marks those that an order of `SAMPLES` a second would give."""

    def end(self, frames: int) -> bool:
        """The section is over. The answer is whether to go on."""


@dataclass
class Extras:
    """What a scene adds to its picture. Times are from the first frame."""

    sounds: list[tuple[float, Path, float]] = field(default_factory=list)  # start, file, gain in dB
    captions: list[tuple[float, float, str]] = field(default_factory=list)


def play(make_scene: MakeScene, quality: Quality, director: Director, *, timeless: bool = False) -> Extras:
    """Play `make_scene(renderer)`. A `timeless` scene has no memory, so its unwanted frames are skipped."""
    level = logger.level
    with TemporaryDirectory() as media:
        settings = {
            "pixel_width": quality.width,
            "pixel_height": quality.height,
            "frame_rate": quality.fps,
            "frame_height": 8.0,  # whatever a manim.cfg in the working folder says
            "frame_width": 8.0 * 16 / 9,
            "media_dir": media,
            "format": "none",
            "log_to_file": False,
            "seed": 0,
        }
        try:
            with tempconfig(settings):
                logger.setLevel("ERROR")
                renderer = _Renderer(quality.fps, director, timeless)
                make_scene(renderer).render()
        finally:
            logger.setLevel(level)
    return renderer.extras


class _Renderer(CairoRenderer):
    """It is its own file writer."""

    def __init__(self, fps: int, director: Director, timeless: bool) -> None:
        super().__init__(camera_class=lambda: None)  # type: ignore[arg-type]  # The scene chooses it.
        self.extras = Extras()
        self._fps, self._director, self._timeless = fps, director, timeless
        self._observe = Observer()
        self._name, self._order = "autocreated", Order()
        self._frames = self._filmed = self._in_section = 0  # The first counts skipped sections too.
        self._over = False

    def init_scene(self, scene: Scene, *settings: object, **more: object) -> None:
        self.camera, self._scene = scene.camera_class(), scene
        self.file_writer, self.subcaptions = self, list[Any]()
        if type(scene).update_mobjects is Scene.update_mobjects:
            scene.update_mobjects = lambda dt: _update(scene.mobjects, dt)  # type: ignore[method-assign]

    def next_section(self, name: str, kind: str, skip_animations: bool) -> None:
        self._close()
        if self._over:
            raise EndSceneEarlyException
        self._name, self.skip_animations = str(name), skip_animations

    def scene_finished(self, scene: Scene) -> None:
        if not self._filmed and scene.mobjects:
            self.skip_animations = False
            self._run(round(_UNPLAYED * self._fps), frozen=True)
        self._close()

    def add_sound(self, file: str, time: float, gain: float | None = None, **_: object) -> None:
        path = get_full_sound_file_path(file, config.get_dir("assets_dir") or Path())
        self.extras.sounds.append((self._in_film(time), path.absolute(), float(gain or 0)))

    def abort_encode_jobs(self) -> None:
        pass

    def play(self, scene: Scene, *args: Any, **kwargs: Any) -> None:
        scene.compile_animation_data(*args, **kwargs)
        animations = scene.animations or []
        for animation in animations:
            animation._setup_scene(scene)
            animation.begin()
        frozen = scene.is_current_animation_frozen_frame()
        frames = max(1, round(scene.duration * self._fps))
        if self.skip_animations and scene.stop_condition is None:
            scene.update_to_time(scene.duration)
            self._advance(frames)
        else:
            self._run(frames, frozen)
        if not frozen:
            for animation in animations:
                animation.finish()
                animation.clean_up_from_scene(scene)
            scene.update_mobjects(0)
        self.num_plays += 1

    def _run(self, frames: int, frozen: bool) -> None:
        if not (self._in_section or self.skip_animations):
            self._order = self._director.begin(self._name)
        scene, every = self._scene, None if self.skip_animations else self._order.every
        stop, snapshot = None if frozen else scene.stop_condition, None
        for index in range(frames):
            last = index == frames - 1
            wanted = every is not None and (last or (every > 0 and index % every == 0))
            if not frozen and (wanted or stop or not self._timeless):
                scene.update_to_time(index / self._fps)
            stopped = stop is not None and stop()
            if wanted or (stopped and every is not None):
                snapshot = snapshot if frozen and snapshot else self._observe(scene)
                self._director.frame(snapshot, last or index % max(1, self._fps // SAMPLES) == 0)
            self._advance(1)
            if stopped:
                break

    def _close(self) -> None:
        for each in () if self.skip_animations else self.subcaptions:
            start, end = (self._in_film(time.total_seconds()) for time in (each.start, each.end))
            self.extras.captions.append((start, end, str(each.content)))
        self.subcaptions.clear()
        if self._in_section:
            # Two frames at least: two keyframes in a row, from two takes, would have the same idr_pic_id.
            if (missing := max(2, round(self._order.seconds * self._fps)) - self._in_section) > 0:
                self._run(missing, frozen=True)
            frames, self._in_section = self._in_section, 0
            self._over = not self._director.end(frames)

    def _advance(self, frames: int) -> None:
        self._frames += frames
        self.time = self._frames / self._fps
        if not self.skip_animations:
            self._filmed += frames
            self._in_section += frames

    def _in_film(self, time: float) -> float:
        return time - (self._frames - self._filmed) / self._fps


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
