"""Gets a take of every beat, drawing as few as it can, and with the help of any idle worker.

A take is named by the digest of all that its frames show, and its bytes depend on nothing else. So one
from an earlier build, or from another worker, is the very one that would be drawn here.
"""

import shutil
from collections.abc import Collection
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

from apsides.build.files import digest, fingerprint
from apsides.build.job import PRIVATE, Work
from apsides.clips.performance import Performance
from apsides.clips.reel import Take
from apsides.video.display import Change, Log, Snapshot
from apsides.video.painter import picture
from apsides.video.record import Recorder, write_png
from apsides.video.stage import SAMPLES, Order

ENDINGS = (".mp4", "-first.png", "-last.png")
_MOST_HELD = 150e6  # bytes of changes. Past this a beat is drawn before it is known whether it need be.


class Section(NamedTuple):
    name: str
    frames: int


def shoot(work: Work, scene: Performance, posters: bool) -> list[tuple[Section, Take]]:
    """Leave the files of each take in the work's private folder, named by its digest."""
    store = _Store(work, scene, posters)
    takes: dict[int, Take] = {}
    sections: list[Section] = []
    if scene.timeless and any(take.outline.startswith(store.code) for take in store.earlier):
        scene.play(survey := _Survey(scene, store))
        sections, takes = survey.sections, survey.takes
    while not sections or len(takes) < len(sections):  # again only if an assistant died
        if scene.timeless and len(sections) - len(takes) != 1:
            work.crew.call(sorted(takes))
        scene.play(filming := _Filming(work, scene, store, takes.keys(), len(sections)))
        sections = sections or filming.sections
        for index, claim in filming.claims.items():
            if found := work.crew.outcome(claim):
                takes[index] = Take.model_validate(found["take"])
                work.context.used |= found["facts"]
        if not sections:
            break
    for take in takes.values():
        store.bring(take)
    return [(section, takes[index]) for index, section in enumerate(sections)]


def assist(work: Work, scene: Performance) -> None:
    """Draw the beats that nobody has claimed."""
    with suppress(_LeftToTheLeadError):
        scene.play(_Filming(work, scene, _Store(work, scene, True), work.crew.settled(), 0))


class _LeftToTheLeadError(Exception):
    """A beat is too heavy to be held until its digest is known, so the lead draws it as it plays."""


class _Store:
    """The takes of earlier builds, and those that the crew has drawn."""

    def __init__(self, work: Work, scene: Performance, posters: bool) -> None:
        self._work, self.endings = work, ENDINGS if posters else ENDINGS[:1]
        self.machinery = fingerprint([work.crew.machinery, str(scene.quality), posters])[:6]
        self.code = fingerprint([self.machinery, work.crew.code, scene.item.parameters])[:10]
        self._homes = {
            (take := Take.model_validate(shot["take"])).outline + take.digest: (take, result)
            for result in work.crew.earlier
            for shot in result.data["shots"]
            if shot["take"]["digest"].startswith(self.machinery)
        }
        self.earlier = [take for take, _ in self._homes.values()]
        self._whole: dict[str, Path] = {}

    def has(self, name: str) -> bool:
        """Whether an earlier take of that digest is still whole."""
        for take, result in () if name in self._whole else self._homes.values():
            if take.digest == name and all(
                (path := result.folder / file).is_file() and digest(path) == result.files.get(file)
                for file in (f"{PRIVATE}{name}{ending}" for ending in self.endings)
            ):
                self._whole[name] = result.folder / PRIVATE
                break
        return name in self._whole

    def bring(self, take: Take) -> None:
        home = self._whole[take.digest] if self.has(take.digest) else self._work.crew.folder
        for name in (take.digest + ending for ending in self.endings):
            shutil.copyfile(home / name, self._work.path(PRIVATE + name))


class _Survey:
    """Recognises the beats of a timeless scene, whose code is unchanged, by a few frames a second."""

    def __init__(self, scene: Performance, store: _Store) -> None:
        self.sections: list[Section] = []
        self.takes: dict[int, Take] = {}
        self._scene, self._store = scene, store

    def begin(self, name: str) -> Order:
        self._name, self._log = name, Log()
        return Order(max(1, self._scene.quality.fps // SAMPLES), self._scene.least(name))

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        self._log.note(snapshot)

    def end(self, frames: int) -> bool:
        outline = _outline(self._store, self._log, frames)
        for take in self._store.earlier:
            if take.outline == outline and self._store.has(take.digest):
                self.takes[len(self.sections)] = take
        self.sections.append(Section(self._name, frames))
        return True


class _Filming:
    """Films the beats that are not `settled`.

    The beats of a timeless scene are claimed by number, and the others skipped. Any other scene is played
    whole by everyone, and its beats are claimed by digest: if it differs at each run, the lead draws it all.
    """

    def __init__(
        self, work: Work, scene: Performance, store: _Store, settled: Collection[int], count: int
    ) -> None:
        self.sections: list[Section] = []
        self.claims: dict[int, str] = {}
        self._work, self._crew, self._scene, self._store = work, work.crew, scene, store
        self._settled, self._count = settled, count
        self._exits, self._log = ExitStack(), Log()

    def begin(self, name: str) -> Order:
        index, scene = len(self.sections), self._scene
        if index == 1 and not (scene.timeless or scene.brief) and self._log.size <= _MOST_HELD:
            self._crew.call([])
        self._name, self._wanted = name, index not in self._settled
        if self._wanted and scene.timeless:
            self.claims[index] = str(index)
            self._wanted = self._exits.enter_context(self._crew.claim(str(index)))
        self._log, self._samples = Log(), Log()
        self._held: list[Change] = []
        self._recorder: Recorder | None = None
        self._ends: list[Snapshot] = []
        return Order(1 if self._wanted else None, scene.least(name))

    def frame(self, snapshot: Snapshot, sample: bool) -> None:
        self._ends = [*(self._ends[:1] or [snapshot]), snapshot]
        self._held.append(self._log.note(snapshot))
        if sample and self._scene.timeless:
            self._samples.note(snapshot)
        heavy = self._log.size > _MOST_HELD
        if heavy and self._crew.assisting and not self._scene.timeless:
            raise _LeftToTheLeadError
        if heavy or (self._scene.timeless and not self._store.earlier):
            self._draw()

    def end(self, frames: int) -> bool:
        with self._exits:
            if self._wanted:
                self._finish(len(self.sections), frames)
        self.sections.append(Section(self._name, frames))
        to_come = range(len(self.sections), self._count)
        return self._crew.wanted and (not self._count or any(each not in self._settled for each in to_come))

    def _draw(self) -> Recorder:
        if self._recorder is None:
            self._scratch = Path(self._exits.enter_context(TemporaryDirectory()))
            self._recorder = Recorder(self._scratch / ENDINGS[0], self._scene.quality)
            self._exits.callback(self._recorder.close)
        self._held.reverse()
        while self._held:
            self._recorder.frame(self._held.pop())
        return self._recorder

    def _finish(self, index: int, frames: int) -> None:
        name, scene, store = self._store.machinery + self._log.digest, self._scene, self._store
        first = self._ends[0].background
        outline = _outline(store, self._samples, frames) if scene.timeless else ""
        take = Take(digest=name, outline=outline, background=f"#{first[:3].hex().upper()}")
        claim = self.claims.setdefault(index, name)
        if not scene.timeless and not self._exits.enter_context(self._crew.claim(claim)):
            return
        if not store.has(name):
            self._draw().close()
            for ending, snapshot in zip(store.endings[1:], self._ends, strict=False):
                write_png(picture(snapshot, scene.quality), self._scratch / ending)
            for ending in store.endings:
                (self._scratch / ending).replace(self._crew.folder / (name + ending))
        self._crew.report(claim, {"take": take.model_dump(), "facts": self._work.context.used})


def _outline(store: _Store, samples: Log, frames: int) -> str:
    return f"{store.code}{samples.digest}-{frames}"
