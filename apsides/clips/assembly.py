"""Puts beats end to end in one MP4, with sound, subtitles and chapter marks. Packets are only copied."""

import heapq
import math
from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import av
import numpy as np
from av.container import OutputContainer
from av.stream import Stream
from av.subtitles.stream import SubtitleStream

from apsides.speech.cues import Cue
from apsides.speech.sound import RATE, Samples, frame_of
from apsides.video.join import add_video, open_mp4, open_video, packets

_BLOCK = 1024  # samples in an AAC packet. An encoder's first packet comes before time 0.
_BIT_RATE = 96_000
_LANGUAGES = {"fr": "fra", "en": "eng"}
# The encoder describes the subtitle track from this. Players refuse a track that has no description.
_STYLE = (
    b"[Script Info]\nScriptType: v4.00+\n\n[V4+ Styles]\n"
    b"Format: Name, Fontname, Fontsize, PrimaryColour, BackColour, Alignment\n"
    b"Style: Default,Sans-Serif,18,&Hffffff,&H60000000,2\n"
)


class Piece(NamedTuple):
    """A beat's MP4, and whether it has sound."""

    path: Path
    seconds: float
    voiced: bool


def dub(video: Path, samples: Samples, seconds: float, target: Path, lang: str) -> None:
    """Copy a silent video, giving it a sound that starts with it."""
    _write([video], enumerate(_encoded(samples), -1), seconds, target, lang)


def assemble(
    pieces: Sequence[Piece],
    target: Path,
    lang: str,
    *,
    title: str = "",
    cues: Sequence[Cue] = (),
    chapters: Sequence[Cue] = (),
) -> None:
    sound = _sounds(pieces) if any(piece.voiced for piece in pieces) else None
    seconds = sum(piece.seconds for piece in pieces)
    _write([piece.path for piece in pieces], sound, seconds, target, lang, title, cues, chapters)


def _sounds(pieces: Sequence[Piece]) -> Iterator[tuple[int, bytes]]:
    """Numbered AAC packets. Each beat starts on the packet nearest its first frame: 11 ms off at most."""
    start = 0.0
    for piece in pieces:
        first, following = (round(time * RATE / _BLOCK) - 1 for time in (start, start + piece.seconds))
        start += piece.seconds
        if piece.voiced:
            with open_video(piece.path) as source:
                coded = (bytes(packet) for packet in source.demux(audio=0) if packet.size)
                yield from zip(range(first, following), coded, strict=False)


def _write(
    videos: Sequence[Path],
    sound: Iterable[tuple[int, bytes]] | None,
    seconds: float,
    target: Path,
    lang: str,
    title: str = "",
    cues: Sequence[Cue] = (),
    chapters: Sequence[Cue] = (),
) -> None:
    with open_mp4(target) as output:
        tracks: list[Iterator[av.Packet[Any]]] = [packets(videos, add_video(output, videos[0]))]
        if sound is not None:
            audio = output.add_stream("aac", rate=RATE, layout="mono", bit_rate=_BIT_RATE)
            audio.metadata["language"] = _LANGUAGES[lang]
            tracks.append(_sound_track(audio, sound, round(seconds * RATE)))
        if cues:
            text = output.add_stream("mov_text")
            assert isinstance(text, SubtitleStream)
            text.codec_context.subtitle_header, text.codec_context.time_base = _STYLE, Fraction(1, 1000)
            text.metadata["language"] = _LANGUAGES[lang]
            tracks.append(_text_track(text, cues, seconds))
        if title:
            output.metadata["title"] = title
        _mark(output, chapters)
        for packet in heapq.merge(*tracks, key=_time):
            output.mux_one(packet)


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


def _sound_track(
    stream: Stream, sound: Iterable[tuple[int, bytes]], samples: int
) -> Iterator["av.Packet[Any]"]:
    """An unbroken track: silence fills the places that `sound` skips."""
    given, tick = iter(sound), Fraction(1, RATE)
    due = next(given, None)
    for number in range(-1, math.ceil(samples / _BLOCK)):
        data = _silence()
        if due and due[0] == number:
            data, due = due[1], next(given, None)
        yield _packet(data, stream, number * _BLOCK, min(_BLOCK, samples - number * _BLOCK), tick)


def _text_track(stream: Stream, cues: Sequence[Cue], seconds: float) -> Iterator["av.Packet[Any]"]:
    """Timed text (3GPP TS 26.245): a length, then UTF-8. An empty text clears the screen."""
    now, tick = 0, Fraction(1, 1000)
    for cue in [*cues, Cue(seconds, seconds, "")]:
        for until, text in ((round(cue.start * 1000), b""), (round(cue.end * 1000), cue.text.encode())):
            if until > now:
                yield _packet(len(text).to_bytes(2) + text, stream, now, until - now, tick)
                now = until


def _encoded(samples: Samples) -> list[bytes]:
    codec = av.CodecContext.create("aac", "w")
    assert isinstance(codec, av.AudioCodecContext)
    codec.sample_rate, codec.layout, codec.format, codec.bit_rate = RATE, "mono", "fltp", _BIT_RATE
    codec.options = {"aac_coder": "fast"}
    return [bytes(packet) for frame in (frame_of(samples), None) for packet in codec.encode(frame)]


@cache
def _silence() -> bytes:
    return _encoded(np.zeros(4 * _BLOCK, np.float32))[2]
