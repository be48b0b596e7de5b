"""When the sentences of a beat are said, and the silences between them."""

from itertools import accumulate

from course.beats import Line, pause_after, speaking_times
from course.context import Context
from course.typesetting.spoken import spoken


class Script:
    """Times count from the start of the beat. `starts` has one more, at which the narration is over.

    A recording has its own pauses, and cannot be kept waiting.
    """

    def __init__(self, lines: list[str], context: Context, recording: float | None) -> None:
        plain = list(map(context.plain, lines))
        self.sentences, self.recording = lines, recording
        self._slots = speaking_times(plain, recording, [spoken(line, context) for line in lines])
        self._pauses = [pause_after(sentence) if recording is None else 0.0 for sentence in plain]
        self.starts = list(accumulate(map(sum, zip(self._slots, self._pauses, strict=True)), initial=0.0))

    @property
    def end(self) -> float:
        return max(self.starts[-1], self.recording or 0.0)

    def said(self, count: int) -> float:
        """When the first `count` sentences have been said."""
        if self.recording is not None:
            return self.end
        return self.starts[count - 1] + self._slots[count - 1] if count else 0.0

    def postpone(self, index: int, until: float) -> None:
        """That sentence, counting from 0, starts no sooner than `until`. The later ones move with it."""
        if (late := until - self.starts[index]) > 0 and self.recording is None:
            self.starts[index:] = [start + late for start in self.starts[index:]]

    def ponders(self, time: float) -> bool:
        """Whether that time falls in the pause after a question."""
        return any(0 <= time - self.said(k) < pause for k, pause in enumerate(self._pauses, 1) if pause)

    def lines(self, began: float = 0.0) -> tuple[Line, ...]:
        timed = zip(self.sentences, (began + start for start in self.starts), self._slots, strict=False)
        return tuple(Line(text, start, start + seconds) for text, start, seconds in timed)
