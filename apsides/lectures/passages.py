"""A lecture as it is played: each part, with the bridge that leads into it."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from apsides.clips.reel import Reel, Shot


class Stretch(NamedTuple):
    """Shots in a row, from the reel of that key."""

    key: str
    reel: Reel
    shots: list[Shot]

    @property
    def seconds(self) -> float:
        return self.shots[-1].end - self.shots[0].start


class Passage(NamedTuple):
    part: Reel
    stretches: list[Stretch]


def bridge_name(part: str) -> str:
    """The beat that leads into the part of that id."""
    return "to-" + re.sub(r"[._]", "-", part)


def passages(reels: Mapping[str, Reel]) -> list[Passage]:
    """The last reel holds the bridges, then the closing word. All its shots keep their order."""
    *parts, (last, bridges) = reels.items()
    waiting, found = list(bridges.shots), []
    for key, reel in parts:
        lead = [Stretch(last, bridges, [waiting.pop(0)])] if waiting[0].name == bridge_name(reel.id) else []
        found.append(Passage(reel, [*lead, Stretch(key, reel, reel.shots)]))
    found[-1].stretches.append(Stretch(last, bridges, waiting))
    return found
