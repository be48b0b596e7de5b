"""Cuts narration into subtitle cues that can be read in time."""

import re
import textwrap
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import accumulate, pairwise
from typing import NamedTuple

from course.typesetting.breaks import awkwardness

WIDTH = 42  # characters in a line; a cue has two lines at most


class Cue(NamedTuple):
    """A text and its times in seconds."""

    start: float
    end: float
    text: str


def cut(sentences: Iterable[Cue]) -> Iterator[Cue]:
    """The cues of plain sentences. Those of one sentence share its time by their length."""
    for start, end, sentence in sentences:
        texts = _layout(_words(sentence))
        marks = list(accumulate(map(len, texts), initial=0))
        for text, shares in zip(texts, pairwise(marks), strict=True):
            first, last = (round(start + (end - start) * share / marks[-1], 3) for share in shares)
            yield Cue(first, last, text)


def _words(sentence: str) -> list[str]:
    """The pieces that a line must not break. French punctuation stays with its word."""
    spaced = re.sub(r"[^\S\u00a0\u202f]+|[\x00-\x1f]+", " ", sentence).strip()
    pieces: list[str] = []
    for word in filter(None, re.split(r"(?<![« ]) +(?![ :;?!»%])", spaced)):
        pieces += [word] if len(word) <= WIDTH else textwrap.wrap(word.replace("\u00a0", " "), WIDTH)
    return pieces


def _layout(words: list[str]) -> list[str]:
    """The split into cues, and of each into lines, with the least awkward breaks and the evenest lines."""
    breaks = [0, *awkwardness(words), 0]
    ends = list(accumulate((len(word) + 1 for word in words), initial=0))

    def length(start: int, end: int) -> int:
        return ends[end] - ends[start] - 1

    def settings(start: int, end: int) -> Iterator[tuple[float, str]]:
        if length(start, end) <= WIDTH:
            yield 0, " ".join(words[start:end])
            return
        for middle in range(start + 1, end):
            upper, lower = length(start, middle), length(middle, end)
            if max(upper, lower) <= WIDTH:
                text = " ".join(words[start:middle]) + "\n" + " ".join(words[middle:end])
                yield breaks[middle] + ((upper - lower) / 12) ** 2, text

    @cache
    def best(start: int) -> tuple[float, tuple[str, ...]]:
        options = []
        for end in range(start + 1, min(len(words), start + WIDTH + 1) + 1):
            for cost, text in settings(start, end):
                fleeting = max(0, 22 - len(text))
                rest, texts = best(end)
                options.append((cost + 5 + 2 * breaks[end] + fleeting + rest, (text, *texts)))
        return min(options, default=(0, ()))

    for start in range(len(words), 0, -1):  # from the end, so that the recursion stays shallow
        best(start)
    return list(best(0)[1])
