"""A Manim scene told in beats, each lasting at least as long as its narration."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from pathlib import Path
from typing import Any, Generic, TypeVar, cast

from manim import DOWN, Animation, AnimationGroup, Camera, ManimColor, Mobject, Scene, Wait, config

from course.beats import LONGEST_CLIP, RESULT_SHOWN, RESULT_SILENT, TICK, Beat, ticks
from course.context import Choices, Context
from course.errors import InputError
from course.geometry import Box, Points
from course.item_code import parameter_model
from course.messages import tr
from course.outline import CLIPS, Item
from course.parameters import Bounded
from scenes.kit.changes import Change, Parts, appear, flatten, vanish
from scenes.kit.diagram import Diagram
from scenes.kit.framing import Framing
from scenes.kit.heading import Heading
from scenes.kit.label import Label, give_way
from scenes.kit.live import Clock, Dial, Live, Moving, Timeline
from scenes.kit.part import Part
from scenes.kit.placing import tidy
from scenes.kit.results import boxes
from scenes.kit.screen import LIFT
from scenes.kit.script import Script

P = TypeVar("P", bound=Bounded)
T = TypeVar("T")
STAGED = ContextVar[Context]("context")  # for a class whose own `__init__` passes nothing on


class Clip(Scene, Generic[P]):
    """`construct` calls `tell` with one method a beat. `p` holds the parameters, `draw` makes parts.

    The texts "title", "heading.BEAT" and "narration.BEAT" are used without being asked for.
    """

    poster = ""  # the beat whose last frame stands for the clip; by default the last
    subtitle_room = False  # lift the picture clear of the subtitles, under a heading of one line
    tidy_labels = False  # a label that would rest on a line, on text or out of the frame finds a free place

    def __init__(self, renderer: Any = None, context: Context | None = None, **options: Any) -> None:
        if renderer is None:
            config.disable_caching = True  # Manim's cache misses edits to imported modules
        super().__init__(renderer=renderer, **options)
        module = sys.modules[type(self).__module__]
        self.context = context or STAGED.get(None) or _default_context(Path(module.__file__ or ""))
        self.p = cast(
            P, parameter_model(module).read(self.context.item.parameters if self.context.item else {})
        )
        self.context.bind(**self.p.model_dump())
        self.text, self.bind = self.context.text, self.context.bind
        self.timeline = Timeline()
        self.draw = Diagram(self.timeline, self.context, LIFT if self.subtitle_room else 0.0)
        self.beats: list[Beat] = []
        self.beat = ""
        self._ticks = self._cued = 0
        self._began = self._period = 0.0
        self._script = Script([], self.context, None)
        self._boxed: dict[Part, float | None] = {}  # when each result on show came in; None once it is held
        self._silence = 0.0, 0.0  # of the latest hold, in this beat
        self._headings: list[Label] = []
        self._turn = self.clock(1.0)
        cast(Camera, self.camera).background_color = ManimColor(self.context.colour("background"))
        if self.subtitle_room:
            cast(Camera, self.camera).frame_center = LIFT * DOWN

    def clock(self, start: float = 0.0, name: str = "") -> Clock:
        """A physical time, standing at `start` until it is run. Call it to read it."""
        return Clock(self.timeline, start, name)

    def dial(self, value: float, name: str = "") -> Dial:
        """A setting that `self.play(dial.to(…))` turns. Call it to read it."""
        return Dial(self.timeline, value, name)

    def live(self, compute: Callable[[], T]) -> Live[T]:
        """A moving value that several parts share, worked out once a frame."""
        return Live(self.timeline, compute)

    def framing(
        self, box: Box, *contents: Moving[Points], margin: float = 0.3, most: float = math.inf
    ) -> Framing:
        """A view that keeps moving `contents` in the box, at a scale of `most` or less. Call it on points."""
        return Framing(self.timeline, box, contents, margin, most)

    def tell(self, *beats: Callable[[], None]) -> None:
        names = [beat.__name__.replace("_", "-") for beat in beats]
        title = self.text("title") if self.context.has_text("title") else ""
        self._masthead = Heading(self.draw, title, self._heading_texts(names))
        self.add(*self._masthead.title())
        for name, beat in zip(names, beats, strict=True):
            self._open(name)
            beat()
            self._close()
        self.poster = self.poster or self.beat

    def cue(self, sentence: int) -> None:
        """Wait until that sentence of the beat's narration begins, counting from 1."""
        index, script = sentence - 1, self._script
        if index < len(script.sentences):
            self._cued = max(self._cued, sentence)
            script.postpone(index, self._elapsed)
            self.wait(script.starts[index] - self._elapsed)

    def left(self, sentence: int | None = None) -> float:
        """Seconds until that sentence ends, or the whole narration; at least one."""
        count = len(self._script.sentences)
        return max(
            1.0, self._script.starts[count if sentence is None else min(sentence, count)] - self._elapsed
        )

    def hold(self) -> None:
        """Let the sentence end, then keep silent until the boxed results have had their time.

        The next sentence waits. Our own clips do this by themselves at the end of each beat.
        """
        script, count = self._script, len(self._script.sentences)
        over = sum(script.said(k + 1) <= self._elapsed for k in range(count))
        said = min(count, max(1, self._cued, over))
        if (said == count or script.recording is None) and (end := self._held(script.said(said))):
            script.postpone(said, ticks(end) * TICK)
            self.wait(end - self._elapsed)

    @property
    def pausing(self) -> bool:
        """Whether the viewer is being left to think over a question, or to copy a result."""
        return self._silence[0] <= self._elapsed <= self._silence[1] or self._script.ponders(self._elapsed)

    def loop(self, seconds: float) -> None:
        """Make this beat a whole number of periods of `seconds`, to play in a loop. Call it first."""
        self._period = seconds
        self._turn.set(1.0)

    def show(self, *parts: Parts, seconds: float = 0.8, stagger: float = 0.0) -> None:
        self.play(appear(*parts, seconds=seconds, stagger=stagger))

    def hide(self, *parts: Parts, seconds: float = 0.6) -> None:
        self.play(vanish(*parts, seconds=seconds))

    def clear_stage(self, *keep: Parts) -> None:
        """Fade out everything but the heading and `keep`."""
        kept = {*flatten(keep), *self._headings}
        self.hide(
            part
            for part in self.mobjects
            if isinstance(part, Part) and part not in kept and part.name != "title"
        )

    def wait(
        self, duration: float = 1.0, stop_condition: Any = None, frozen_frame: bool | None = None
    ) -> None:
        """Let time pass. Clocks run on; once they have all stopped the picture is a still."""
        if stop_condition:
            return self.play(Wait(min(duration, LONGEST_CLIP / 2), stop_condition))
        if math.isinf(duration):
            raise InputError(tr('Beat "{beat}" waits for ever. Give its clock an `until`.', beat=self.beat))
        running = max(source.remaining for source in self.timeline.sources if isinstance(source, Clock))
        if (
            frozen_frame is False
            or self.always_update_mobjects
            or self.updaters
            or any(each.updaters for each in self.get_mobject_family_members())
        ):
            running = duration
        moving = ticks(min(duration, running))
        for count, frozen in ((moving, False), (ticks(duration) - max(moving, 0), True)):
            if count > 0:
                self.play(Wait(count * TICK, frozen_frame=frozen))

    def play(self, *args: Any, **options: Any) -> None:
        """Manim's `play`, stretched to a whole number of ticks."""
        caption = {key: options.pop(key) for key in list(options) if key.startswith("subcaption")}
        animations = self.compile_animations(*args, **options)
        seconds = max(animation.run_time for animation in animations)
        count = max(1, ticks(seconds))
        if (self._ticks + count) * TICK > LONGEST_CLIP:
            raise InputError(
                tr(
                    "The clip would last more than {longest_clip:.0f} minutes. Shorten it.",
                    longest_clip=LONGEST_CLIP / 60,
                )
            )
        for animation in animations:
            animation.run_time *= count * TICK / seconds
        self._settle()
        if self.tidy_labels and not self._period:
            if tidy(self.timeline, self.mobjects, animations, count * TICK) and isinstance(
                animations[0], Wait
            ):
                animations[0].is_static_wait = False
            self.update_mobjects(0)
        start = self.time
        super().play(*animations, **caption)
        if self.stop_condition and (played := self.time - start) < count * TICK:
            count = ticks(played)
            if count * TICK - played > 1e-6:
                super().play(Wait(count * TICK - played, frozen_frame=True))
        self._ticks += count
        self.timeline.now = self._ticks * TICK
        self._settle()

    def begin_animations(self) -> None:
        super().begin_animations()
        self.update_mobjects(0)

    def update_to_time(self, t: float) -> None:
        self.timeline.now = self._ticks * TICK + t
        super().update_to_time(t)

    def update_mobjects(self, dt: float) -> None:
        parts = [each for each in self.mobjects if isinstance(each, Part)]
        for part in parts:
            part.refresh()
        give_way([part for part in parts if isinstance(part, Label)])
        for part in parts:
            part.apply()
        for each in self.mobjects:
            if each.updaters or not isinstance(each, Part):
                each.update(dt)

    def get_moving_and_static_mobjects(
        self, animations: Iterable[Animation]
    ) -> tuple[list[Mobject], list[Mobject]]:
        """For plain Manim, which paints the still mobjects once: all that lies under the first that moves."""
        animated = set(_animated(animations))
        ordered = sorted(self.mobjects, key=lambda each: each.z_index)
        still = [
            isinstance(each, Part) and not (each.moves or each.updaters or each in animated)
            for each in ordered
        ]
        first = still.index(False) if False in still else len(ordered)
        return ordered[first:], ordered[:first]

    @property
    def _elapsed(self) -> float:
        """Seconds of this beat so far. Its narration is timed from its start too."""
        return self.timeline.since(self._began)

    def _settle(self) -> None:
        self.timeline.epoch += 1
        self.update_mobjects(0)
        self._boxed = {box: self._boxed.get(box, self.timeline.now) for box in boxes(self.mobjects)}

    def _held(self, said: float) -> float:
        """When, in this beat, the new results will have had their time, if the words end at `said`; or 0."""
        self._settle()
        ages = [self.timeline.since(since) for since in self._boxed.values() if since is not None]
        if not ages:
            return 0.0
        self._boxed, came = dict.fromkeys(self._boxed), self._elapsed - min(ages)
        self._silence = said, max(came + RESULT_SHOWN, max(came, said) + RESULT_SILENT)
        return self._silence[1]

    def _open(self, name: str) -> None:
        self.next_section(name)
        self.beat, self._began, self._period = name, self.timeline.now, 0.0
        key = f"narration.{name}"
        lines = self.context.lines(key) if self.context.has_text(key) else []
        self._script = Script(lines, self.context, self.context.fact(f"recording:{name}"))
        self._cued, self._silence = 0, (-1.0, -1.0)
        if self.context.has_text(f"heading.{name}"):
            self._turn_heading(self.text(f"heading.{name}"))

    def _heading_texts(self, beats: list[str]) -> list[str]:
        """All that will stand beside the title."""
        return [self.text(key) for name in beats if self.context.has_text(key := f"heading.{name}")]

    def _turn_heading(self, text: str) -> None:
        """The old heading fades out and the new one in, while the beat gets under way."""
        self.remove(*self._headings)
        turn = self._turn.run(1 / 0.8, start=0.0 if self._headings else 1.0, until=1.0)
        fades = [(old.text, lambda: 1 - 2 * turn()) for old in self._headings[-1:]] + [
            (text, lambda: 2 * turn() - 1)
        ]
        self._headings = [self._masthead.write(words, fade) for words, fade in fades]
        self.add(*self._headings)

    def _close(self) -> None:
        now = self._elapsed
        script, item = self._script, self.context.item
        end = max(script.end, TICK)
        if item and not item.module.endswith(".py"):  # a teacher's scene keeps the pace that it was given
            end = max(end, self._held(script.said(len(script.sentences))))
        if self._period:
            end = self._period * math.ceil(max(end, now) / self._period - 1e-6)
        else:  # the last frame shows the finished picture
            end = max(end, now + 2 * TICK, now + self._turn.remaining)
        self.wait(end - now)
        said = script.lines(self._began)
        self.beats.append(Beat(self.beat, self._began, self.timeline.now, said, bool(self._period)))


def _animated(animations: Iterable[Animation]) -> Iterator[object]:
    for animation in animations:
        if isinstance(animation, AnimationGroup):
            yield from _animated(animation.animations)
        yield from animation.parts if isinstance(animation, Change) else animation.mobject.get_family()


def _default_context(file: Path) -> Context:
    """French, dark and our own notation: what plain `manim render` gets."""
    name = file.stem.replace("_", "-")
    return Context(CLIPS.get(name, Item("clip", name, str(file), name)), Choices(theme="dark"))
