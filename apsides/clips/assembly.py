"""Puts beats end to end in one MP4, with sound, subtitles and chapter marks. Pictures are only copied."""

import heapq
import mmap
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

import av
from av.audio.stream import AudioStream
from av.container import OutputContainer
from av.stream import Stream
from av.subtitles.stream import SubtitleStream

from apsides.speech.cues import Cue
from apsides.speech.sound import RATE, Samples, frame_of
from apsides.video.join import add_video, open_mp4, packets

_BIT_RATE = 96_000
_LANGUAGES = {"fr": "fra", "en": "eng"}
# The encoder describes the subtitle track from this. Players refuse a track that has no description.
_STYLE = (
    b"[Script Info]\nScriptType: v4.00+\n\n[V4+ Styles]\n"
    b"Format: Name, Fontname, Fontsize, PrimaryColour, BackColour, Alignment\n"
    b"Style: Default,Sans-Serif,18,&Hffffff,&H60000000,2\n"
)


def assemble(
    videos: Sequence[Path],
    target: Path,
    lang: str,
    *,
    sound: Iterable[Samples] | None = None,
    title: str = "",
    cues: Sequence[Cue] = (),
    chapters: Sequence[Cue] = (),
) -> None:
    """`sound` comes in stretches, as long in all as the videos. With `cues`, give `chapters` too."""
    with open_mp4(target) as output:
        tracks: list[Iterator[av.Packet[Any]]] = [packets(videos, add_video(output, videos[0]))]
        if sound is not None:
            audio = output.add_stream("aac", rate=RATE, layout="mono", bit_rate=_BIT_RATE)
            audio.codec_context.options = {"aac_coder": "fast"}
            audio.metadata["language"] = _LANGUAGES[lang]
            tracks.append(_sound_track(audio, sound))
        if cues:
            text = output.add_stream("mov_text")
            assert isinstance(text, SubtitleStream)
            text.codec_context.subtitle_header, text.codec_context.time_base = _STYLE, Fraction(1, 1000)
            text.metadata["language"] = _LANGUAGES[lang]
            tracks.append(_text_track(text, cues, chapters[-1].end))
        if title:
            output.metadata["title"] = title
        _mark(output, chapters)
        for packet in heapq.merge(*tracks, key=_time):
            output.mux_one(packet)
    if cues:
        _turn_subtitles_off(target)


def _turn_subtitles_off(path: Path) -> None:
    """FFmpeg always enables a lone subtitle track, which a player then shows on top of the SRT beside it."""
    with path.open("r+b") as file, mmap.mmap(file.fileno(), 0) as data:
        at = 0
        while at < len(data):
            size, kind = int.from_bytes(data[at : at + 4]), data[at + 4 : at + 8]
            if kind == b"trak" and data.find(b"hdlr" + bytes(8) + b"sbtl", at, at + size) > 0:
                data[data.find(b"tkhd", at) + 7] &= ~1  # track_enabled (ISO/IEC 14496-12, 8.3.2)
                return
            at += 8 if kind == b"moov" else max(size, 8)


def _mark(output: OutputContainer, chapters: Sequence[Cue]) -> None:
    output.set_chapters(
        [
            {
                "id": number,
                "start": round(start * 1000),
                "end": round(end * 1000),
                "time_base": Fraction(1, 1000),
                "metadata": {"title": name},
            }
            for number, (start, end, name) in enumerate(chapters)
        ]
    )


def _time(packet: "av.Packet[Any]") -> float:
    return (packet.pts or 0) / packet.time_base.denominator


def _packet(data: bytes, stream: Stream, start: int, length: int, tick: Fraction) -> "av.Packet[Any]":
    packet: av.Packet[Any] = av.Packet(data)
    packet.stream, packet.time_base, packet.is_keyframe = stream, tick, True
    packet.pts = packet.dts = start
    packet.duration = length
    return packet


def _sound_track(stream: AudioStream, sound: Iterable[Samples]) -> Iterator["av.Packet[Any]"]:
    start = 0
    for samples in sound:
        yield from stream.encode(frame_of(samples, start))
        start += len(samples)
    yield from stream.encode(None)


def _text_track(stream: Stream, cues: Sequence[Cue], seconds: float) -> Iterator["av.Packet[Any]"]:
    """Timed text (3GPP TS 26.245): a length, then UTF-8. An empty text clears the screen."""
    now, tick = 0, Fraction(1, 1000)
    for cue in [*cues, Cue(seconds, seconds, "")]:
        for until, text in ((round(cue.start * 1000), b""), (round(cue.end * 1000), cue.text.encode())):
            if until > now:
                yield _packet(len(text).to_bytes(2) + text, stream, now, until - now, tick)
                now = until
