"""An item's scene, ready to be played any number of times, with the timing that its narration gives it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from manim import Scene

from apsides.clips.beat_names import file_name
from apsides.speech.cues import Cue
from apsides.speech.pauses import follow
from apsides.speech.sound import RATE, read
from apsides.video.quality import Quality
from apsides.video.stage import Director, Extras, play
from course.beats import Beat, Line
from course.context import Context
from scenes.kit.clip import Clip
from scenes.kit.script import Script
from scenes.kit.staging import needing_tex, stage

_BREATH = 0.3  # s of silence after a recording


class Performance:
    """`inputs` holds each recording as "beat NAME". All that it learns comes from the first playing."""

    def __init__(
        self, context: Context, inputs: Mapping[str, Path], quality: Quality, brief: bool = False
    ) -> None:
        assert context.item is not None
        self.context, self.item, self.quality = context, context.item, quality
        self.brief = brief
        """Whether it is too short to be worth any short cut, as a card is."""
        self.timeless = not (brief or self.item.module.endswith(".py"))
        """Whether a frame depends on its time alone. Only our own scenes are known to keep that rule."""
        self.recorded = {
            name.removeprefix("beat "): read(path)
            for name, path in inputs.items()
            if name.startswith("beat ")
        }
        self.extras = Extras()
        self.bound: dict[str, str] = {}
        self._scenes: list[Scene] = []
        self._untold: dict[str, list[Line]] = {}  # the sections outside `tell`, timed from their start

    @property
    def scene(self) -> Scene:
        return self._scenes[0]

    def play(self, director: Director) -> None:
        def make(renderer: Any) -> Scene:
            self._scenes[1:] = [stage(self.item, self.context, renderer)]
            return self._scenes[-1]

        first = not self._scenes
        self.context.bound.clear()
        self._begun: set[str] = set()
        with needing_tex():
            extras = play(make, self.quality, director, timeless=self.timeless)
        if first:
            self.extras, self.bound = extras, dict(self.context.bound)

    @contextmanager
    def holding(self) -> Iterator[None]:
        """Within this, beats hold for their recordings. The build watches the files, not these lengths."""
        facts = {f"recording:{beat}": len(sound) / RATE + _BREATH for beat, sound in self.recorded.items()}
        self.context.used.update(facts)
        try:
            yield
        finally:
            self.context.used.update(dict.fromkeys(facts))

    def least(self, section: str) -> float:
        """The seconds that a section must last. A told beat sees to that itself."""
        scene, context, name = self._scenes[-1], self.context, file_name(section)
        if (isinstance(scene, Clip) and scene.beat) or name in self._begun:
            return 0.0
        self._begun.add(name)
        keys = [key for each in (section, name) if context.has_text(key := f"narration.{each}")]
        lines = context.lines(keys[0]) if keys else []
        script = Script(lines, context, context.fact(f"recording:{name}"))
        self._untold[name] = list(script.lines())
        return script.end

    def beats(self, sections: list[tuple[str, float, float]]) -> list[Beat]:
        """The told beats, and as beats the first section of each name that lies outside them."""
        beats, untold = list(self.scene.beats) if isinstance(self.scene, Clip) else [], dict(self._untold)
        for section, start, end in sections:
            if (lines := untold.pop(name := file_name(section), None)) is not None:
                moved = tuple(Line(line.markup, start + line.start, start + line.end) for line in lines)
                beats.append(Beat(name, start, end, moved))
        return beats

    def sentences(self, beat: Beat) -> list[Cue]:
        """A beat's plain sentences, at the times when they are said."""
        lines = [Cue(line.start, line.end, self.context.plain(line.markup)) for line in beat.lines]
        if beat.name in self.recorded:
            return follow([line.text for line in lines], self.recorded[beat.name], beat.start, beat.end)
        return lines
