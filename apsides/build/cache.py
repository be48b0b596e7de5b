"""The results of past jobs, of bounded total size.

A result lies in `KEY-FACTS/`, and counts only once `KEY-FACTS.json` is there. KEY stands for what is
known before the job runs; FACTS for what it read from its contexts and from disk, which the record lists.

No large file is stored twice. A published one is a hard link to the file in the build folder, so an edit
there shows here too, and the result is made again. A private one is linked only to its private twins.
"""

import os
import shutil
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from apsides.build.files import digest, fingerprint, link, place, read_json, stamp, write_json
from apsides.build.folder import Folder
from apsides.build.job import PRIVATE, Job, Result
from apsides.build.reads import READS, Reads
from course.context import Context
from course.errors import InputError
from course.messages import tr

Facts = Mapping[str, Mapping[str, Any]]  # context -> fact -> value

_KEY, _FACTS = 14, 6  # hexadecimal digits in a result's name: few, for the sake of Windows's short paths
_WORTH_A_LINK = 16_000  # bytes
_MOST_EARLIER = 40
_BULKY = 250_000  # bytes


def size_limit() -> int:
    """The most bytes kept of results that are no longer in the build folder."""
    megabytes = os.environ.get("APSIDES_CACHE_MB", "").strip() or "2000"
    if not megabytes.isdecimal():
        raise InputError(
            tr(
                'APSIDES_CACHE_MB is "{megabytes}". Give a whole number of megabytes, such as 500.',
                megabytes=megabytes,
            )
        )
    return int(megabytes) * 10**6


class Cache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._records: dict[str, list[Path]] = defaultdict(list)
        for record in folder.glob("*.json"):
            if len(key := record.name.partition("-")[0]) == _KEY:
                self._records[key].append(record)
            else:  # of the first release, whose keys no job has now
                self._remove(record.with_suffix(""))
        self._in_use: set[str] = set()
        self._grown = False
        self._by_name: dict[str, list[Result]] | None = None
        self._private: dict[str, Path] | None = None  # digest -> a file that had it

    def find(self, key: str, job: Job, unchanged: Callable[[Reads, tuple[str, ...]], bool]) -> Result | None:
        """The result under `key` whose facts all hold today, if its files are whole."""
        for path in self._records[key[:_KEY]]:
            record, folder = read_json(path), path.with_suffix("")
            if record and _hold(record["facts"], job, unchanged) and _whole(record, folder):
                self._in_use.add(folder.name)
                return Result(folder, record["files"], record["data"], record["facts"])
        return None

    def earlier(self, name: str) -> list[Result]:
        """The latest results of the jobs of that name, whatever they were made from. They are not checked."""
        if self._by_name is None:
            self._by_name = defaultdict(list)
            for path in sorted(self._folder.glob("*.json"), key=lambda path: (stamp(path) or [0, 0])[1]):
                if "name" in (record := read_json(path)):
                    result = Result(path.with_suffix(""), record["files"], record["data"])
                    self._by_name[record["name"]].append(result)
        return self._by_name[name][-_MOST_EARLIER:]

    def add(self, key: str, facts: Facts, made: Result, job: str = "") -> Result:
        """Take in a result that lies in a worker's folder."""
        folder = self._folder / f"{key[:_KEY]}-{fingerprint(facts)[:_FACTS]}"
        self._grown = True
        self._remove(folder)
        try:
            for name, content in made.files.items():
                if not (name.startswith(PRIVATE) and self._link_to_twin(content, folder / name)):
                    place(made.folder / name, folder / name)
            stamps = {name: stamp(folder / name) for name in made.files}
            record = {"name": job, "facts": facts, "files": made.files, "stamps": stamps, "data": made.data}
            write_json(record, folder.with_suffix(".json"))
        except OSError:
            self._remove(folder)
            raise
        self._records[key[:_KEY]].append(folder.with_suffix(".json"))
        self._in_use.add(folder.name)
        return Result(folder, made.files, made.data, facts)

    def published(
        self, result: Result, shown: Folder, former: Iterable[str], needs: Iterable[Result], quick: bool
    ) -> None:
        """Share a result's files with the build folder, where it has just taken the place of `former` ones.

        A result that is `quick` to make again from its `needs` is dropped when replaced, if it is large.
        """
        for name in set(former) - {"", result.folder.name}:
            if read_json(self._folder / f"{name}.json").get("disposable"):
                self._remove(self._folder / name)
        path = result.folder.with_suffix(".json")
        if not (record := read_json(path)):
            return
        stamps = dict(record["stamps"])
        for name in result.public:
            if name in shown and (mark := shown.restamp(name)) and mark[0] >= _WORTH_A_LINK:
                visible, ours = shown.root / name, result.folder / name
                if not (mark == stamps[name] and ours.stat().st_nlink > 1) and not visible.is_symlink():
                    if not link(visible, ours):
                        break
                    stamps[name] = shown.restamp(name) or stamps[name]
        bulky = sum(stamps[name][0] for name in result.public) >= _BULKY
        notes = {
            "stamps": stamps,
            "needs": [need.folder.name for need in needs],
            "disposable": quick and bulky,
        }
        if record | notes != record:
            with suppress(OSError):
                write_json(record | notes, path)

    def prune(self, limit: int, published: set[str]) -> None:
        """Drop what a killed build left half done, what is quick to remake, then what has waited longest."""
        if not self._grown or not self._folder.is_dir():
            return
        names = {path.name.removesuffix(".json") for path in self._folder.iterdir()}
        spare = {name: read_json(self._folder / f"{name}.json") for name in names}
        counted: set[str] = set()  # digests of private files, which several results share
        current = [*self._in_use, *published]
        for name in current:
            if record := spare.pop(name, None):
                current += record.get("needs", [])
                counted |= _private(record).keys()
                with suppress(OSError):
                    os.utime(self._folder / f"{name}.json")
        marks = {name: stamp(self._folder / f"{name}.json") or [0, 0] for name in spare}
        for name in sorted(spare, key=lambda name: (marks[name][1], name), reverse=True):
            if worthy := (record := spare[name]) and not record.get("disposable"):
                own = [file for file, content in record["files"].items() if content not in counted]
                limit -= marks[name][0] + sum(record["stamps"][file][0] for file in own)
                counted |= _private(record).keys()
            if not worthy or limit < 0:
                self._remove(self._folder / name)

    def _link_to_twin(self, content: str, target: Path) -> bool:
        """Store a private file as a link to one of the same content, if there is one."""
        if self._private is None:
            self._private = {
                each: path.with_suffix("") / name
                for path in self._folder.glob("*.json")
                for each, name in _private(read_json(path)).items()
            }
        twin, self._private[content] = self._private.get(content), target
        with suppress(OSError):
            return twin is not None and digest(twin) == content and link(twin, target)
        return False

    @staticmethod
    def _remove(folder: Path) -> None:
        folder.with_name(f"{folder.name}.json").unlink(missing_ok=True)
        if folder.is_file():
            folder.unlink()
        shutil.rmtree(folder, ignore_errors=True)


def _hold(facts: Facts, job: Job, unchanged: Callable[[Reads, tuple[str, ...]], bool]) -> bool:
    try:
        for name, known in facts.items():
            if name == READS:
                continue
            context = Context(*job.contexts[name])
            if any(context.fact(fact) != value for fact, value in known.items()):
                return False
    except (KeyError, ValueError):  # a fact is gone, or its file is broken: the job itself will say which
        return False
    return unchanged(facts.get(READS, {}), job.code)


def _private(record: Mapping[str, Any]) -> dict[str, str]:
    """A result's private files, by digest."""
    return {content: name for name, content in record.get("files", {}).items() if name.startswith(PRIVATE)}


def _whole(record: Mapping[str, Any], folder: Path) -> bool:
    """A file with a new stamp is read, and the stamp noted if its content is the same."""
    fresh = {}
    for name, content in record["files"].items():
        mark = stamp(f"{folder}/{name}")
        # Nobody edits a private file, and its last stamp, ctime, moves whenever a twin comes or goes.
        length = 2 if name.startswith(PRIVATE) else None
        if mark is None:
            return False
        if mark[:length] != record["stamps"][name][:length]:
            try:
                if digest(folder / name) != content:
                    return False
            except OSError:
                return False
            fresh[name] = mark
    if fresh:
        with suppress(OSError):
            write_json({**record, "stamps": record["stamps"] | fresh}, folder.with_suffix(".json"))
    return True
