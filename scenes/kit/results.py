"""Boxed results: which are on the screen, and whether each stays long enough to be copied."""

from collections.abc import Iterable, Iterator, Sequence

from course.beats import RESULT_SHOWN, RESULT_SILENT, TICK, Beat
from course.context import Context
from course.drawing.layout import Fault
from course.messages import tr
from scenes.kit.label import Label
from scenes.kit.part import Part
from scenes.kit.screen import TEXT

_LEGIBLE = 0.6  # of full strength


def _legible(part: Part) -> bool:
    return part.entrance >= _LEGIBLE and part.strength * part.veil >= _LEGIBLE and part.has_points()


def boxes(mobjects: Iterable[object]) -> list[Part]:
    """The outlines on show that `frame` made, or that have its name."""
    return [
        each
        for each in mobjects
        if isinstance(each, Part) and each.name == "frame" and not each.wash and _legible(each)
    ]


class Stopwatch:
    """Times the results of a clip from frames that are `step` seconds apart."""

    def __init__(self, context: Context, step: float) -> None:
        self._context, self._step = context, step
        self._spans: dict[Part, list[list[float]]] = {}
        self._names: dict[Part, tuple[str, str]] = {}

    def look(self, mobjects: Sequence[object], beat: str, now: float) -> None:
        """A box counts only while there is something to read in it."""
        texts = [each for each in mobjects if isinstance(each, Part) and each.z_index == TEXT]
        for box in boxes(mobjects):
            low, high = box.points.min(axis=0), box.points.max(axis=0)
            clouds = {each: each.get_all_points() for each in filter(_legible, texts)}
            inside = [
                each for each, cloud in clouds.items() if (cloud == cloud.clip(low, high)).all(axis=1).any()
            ]
            if not inside:
                continue
            words = " ".join(self._context.plain(each.text) for each in inside if isinstance(each, Label))
            self._names.setdefault(box, (words or "result", beat))
            spans = self._spans.setdefault(box, [])
            if not spans or now > spans[-1][1] + 1e-6:
                spans.append([now - TICK, now])
            spans[-1][1] = now + self._step

    def faults(self, beats: Sequence[Beat]) -> Iterator[Fault]:
        said = [(line.start, line.end) for beat in beats for line in beat.lines]
        for box, seen in self._spans.items():
            spans = [(start, min(end, beats[-1].end)) for start, end in seen]
            shown = sum(end - start for start, end in spans)
            silent = shown - sum(max(0, min(b, d) - max(a, c)) for a, b in spans for c, d in said)
            if shown < RESULT_SHOWN - 1e-6 or silent < RESULT_SILENT - 1e-6:
                detail = tr(
                    "is boxed for {shown:.1f} s, {silent:.1f} of them in silence. A result needs "
                    "{result_shown:.0f} s, {result_silent:.0f} in silence: call self.hold() after "
                    "showing it",
                    shown=shown,
                    silent=max(0, silent),
                    result_shown=RESULT_SHOWN,
                    result_silent=RESULT_SILENT,
                )
                words, beat = self._names[box]
                yield Fault("fleeting", words, detail, tr("beat {name}", name=beat))
