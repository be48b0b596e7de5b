"""Plays a clip without filming it, to measure what is on the screen."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from tempfile import TemporaryDirectory
from typing import Any

import numpy as np
from manim import CairoRenderer, Camera, ImageMobject, Scene, VMobject, tempconfig

from course.beats import TICK
from course.context import Context
from course.drawing.layout import Fault, Mark, mark_faults, text_faults
from course.geometry import chords
from course.messages import tr
from course.outline import Item
from scenes.kit.band import intruders, is_theirs
from scenes.kit.clip import Clip
from scenes.kit.label import Label
from scenes.kit.live import Clock
from scenes.kit.part import Part
from scenes.kit.placing import VISIBLE
from scenes.kit.results import Stopwatch
from scenes.kit.screen import SMALLEST
from scenes.kit.staging import needing_tex, stage

Visit = Callable[[Clip[Any], bool], None]  # the clip as it stands, and whether a beat ends here
Glance = Callable[[Scene], None]
LONGEST_STILL = 8.0  # s
_STEP = 2 * TICK


class _Rehearsal(CairoRenderer):
    """Steps through a clip. It is its own file writer, since all that it needs from one is the sections."""

    def __init__(self, visit: Visit, step: float, glance: Glance) -> None:
        super().__init__()
        self._visit, self._glance, self._every = visit, glance, max(1, round(step / TICK))

    def init_scene(self, scene: Scene, *_: Any, **__: Any) -> None:
        self.file_writer, self.camera, self._scene = self, scene.camera_class(), scene
        self.subcaptions: list[object] = []

    def next_section(self, *_: Any) -> None:
        if isinstance(self._scene, Clip) and self._scene.beat:
            self._visit(self._scene, True)

    def add_sound(self, *_: Any, **__: Any) -> None:
        pass

    def play(self, scene: Scene, *args: Any, **options: Any) -> None:
        scene.compile_animation_data(*args, **options)
        scene.begin_animations()
        first, count = round(self.time / TICK), max(1, round(scene.duration / TICK))
        for tick in range(count):
            due = (first + tick) % self._every == 0
            if due or scene.stop_condition:
                scene.update_to_time(tick * TICK)
            if due and isinstance(scene, Clip):
                self._visit(scene, False)
            if scene.stop_condition and scene.stop_condition():
                count = tick + 1
                break
        for animation in scene.animations or ():
            animation.finish()
            animation.clean_up_from_scene(scene)
        self.time += count * TICK
        self._glance(scene)


def rehearse(
    item: Item, context: Context, visit: Visit, step: float = _STEP, glance: Glance = lambda _: None
) -> Scene:
    """Call `visit` every `step` seconds and at the end of each beat of a `Clip`.

    `glance` is called after each animation of any scene, and at its end.
    """
    rehearsal = _Rehearsal(visit, step, glance)
    with TemporaryDirectory() as media, tempconfig({"media_dir": media}), needing_tex():
        scene = stage(item, context, rehearsal)
        scene.setup()
        scene.construct()
        rehearsal.next_section()
        glance(scene)
    return scene


def _marks(clip: Clip[Any]) -> Iterator[Mark]:
    for owner in clip.mobjects:
        # A part's first coat is its edge; the others shade it.
        for each in [owner] if isinstance(owner, Part) else owner.get_family():
            if isinstance(each, VMobject) and not isinstance(each, Label) and each.has_points():
                width = each.get_stroke_width() / 100 * (each.get_stroke_opacity() > VISIBLE)
                if width or each.get_fill_opacity() > VISIBLE:
                    wash = isinstance(each, Part) and each.wash
                    yield Mark(each.name, *chords(each.points[:, :2].reshape(-1, 4, 2)), width, wash)


def faults(item: Item, context: Context) -> list[Fault]:
    """Faults of text in sampled frames, of lines as each beat ends, long stills and fleeting results."""
    found: dict[tuple[str, ...], Fault] = {}
    shown, since, before = b"", 0.0, 0.0
    stopwatch = Stopwatch(context, _STEP)

    def visit(clip: Clip[Any], last: bool) -> None:
        nonlocal shown, since, before
        if type(clip.camera) is not Camera:  # places are not those of the screen
            return
        now = clip.timeline.now
        since, before = since + (now - before) * clip.pausing, now
        stopwatch.look(clip.mobjects, clip.beat, now)
        labels = [each for each in clip.mobjects if isinstance(each, Label) and each.coats]
        # A label that gives way as it passes is no fault, but one that is left hidden is.
        resting = last and not any(
            isinstance(each, Clock) and each.remaining for each in clip.timeline.sources
        )
        words = [each.words() for each in labels if each.strength * (1 if resting else each.veil) > VISIBLE]
        seen = [*text_faults(words, clip.draw.screen.frame, SMALLEST), *intruders(clip, words)]
        if last:
            seen += mark_faults(words, list(_marks(clip)), clip.draw.screen.frame)
        picture = b"".join(
            np.array([each.points.sum(), each.stroke_rgbas.sum()]).tobytes()
            for each in clip.get_mobject_family_members()
            if isinstance(each, VMobject)
        )
        picture += b"".join(
            each.pixel_array[::8, ::8].tobytes() for each in clip.mobjects if isinstance(each, ImageMobject)
        )
        if picture != shown or context.fact(f"recording:{clip.beat}"):
            shown, since = picture, now
        elif now - since > LONGEST_STILL:
            seen.append(
                Fault(
                    "idle",
                    clip.beat,
                    tr("shows nothing new for more than {longest_still:.0f} s", longest_still=LONGEST_STILL),
                )
            )
        for fault in seen:
            where = (
                tr("end of beat {beat}", beat=clip.beat)
                if last
                else tr("beat {beat}, at {time:.1f} s", beat=clip.beat, time=now)
            )
            key = (clip.beat, fault.kind, *(re.sub(r"\d", "0", text) for text in (fault.label, fault.detail)))
            found.setdefault(key, replace(fault, where=where))

    def glance(scene: Scene) -> None:
        if not (isinstance(scene, Clip) and scene.beat):
            for fault in intruders(scene):
                key = re.sub(r"\d", "0", fault.label)
                found.setdefault(
                    (fault.kind, key), replace(fault, where=tr("at {time:.1f} s", time=scene.time))
                )

    scene = rehearse(item, context, visit, glance=glance)
    fleeting = stopwatch.faults(scene.beats) if isinstance(scene, Clip) and scene.beats else ()
    theirs = ("subtitles", "fleeting") if is_theirs(item, context) else ()
    return [replace(fault, warning=fault.kind in theirs) for fault in (*found.values(), *fleeting)]
