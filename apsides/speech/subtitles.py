"""Cues as SRT and WebVTT files."""

import html
import re
from collections.abc import Sequence
from pathlib import Path

from apsides.speech.cues import Cue

# SRT has no escapes. An invisible word joiner keeps a player from seeing a tag, an entity or a time arrow.
_MEANT_AS_CODE = re.compile(r"<(?=[^\s<>][^<>]*>)|&(?=#?\w+;)|\{(?=\\|\w:)|--(?=>)")


def write_subtitles(cues: Sequence[Cue], video: Path) -> None:
    """Write both files beside `video`, under its name."""
    srt = "".join(
        f"{number}\n{_times(cue, ',')}\n{_inert(cue.text)}\n\n" for number, cue in enumerate(cues, 1)
    )
    vtt = "".join(f"{_times(cue, '.')}\n{html.escape(cue.text, quote=False)}\n\n" for cue in cues)
    video.with_suffix(".srt").write_bytes(srt.encode())
    video.with_suffix(".vtt").write_bytes(f"WEBVTT\n\n{vtt}".encode())


def clock(seconds: float) -> str:
    """A time as a player shows it: 4:07, or 1:04:07."""
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{rest:02}" if minutes >= 60 else f"{minutes}:{rest:02}"


def _inert(text: str) -> str:
    return _MEANT_AS_CODE.sub("\\g<0>\u2060", text)


def _times(cue: Cue, mark: str) -> str:
    stamps = (round(seconds * 1000) for seconds in (cue.start, cue.end))
    return " --> ".join(
        f"{ms // 3_600_000:02}:{ms // 60_000 % 60:02}:{ms // 1000 % 60:02}{mark}{ms % 1000:03}"
        for ms in stamps
    )
