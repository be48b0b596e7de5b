"""The results of past jobs, of bounded total size.

A result lies in `KEY-FACTS/`, and counts only once `KEY-FACTS.json` is there. KEY stands for what is
known before the job runs; FACTS for what the job read from its contexts, which the record spells out.
"""

import os
import shutil
from collections import defaultdict
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from apsides.build.files import digest, fingerprint, place, read_json, stamp, write_json
from apsides.build.job import Job, Result
from course.context import Context
from course.errors import InputError

Facts = Mapping[str, Mapping[str, Any]]  # context -> fact -> value


def size_limit() -> int:
    """The most bytes kept of results that are no longer in the build folder."""
    megabytes = os.environ.get("APSIDES_CACHE_MB", "").strip() or "2000"
    if not megabytes.isdecimal():
        raise InputError(f'APSIDES_CACHE_MB is "{megabytes}". Give a whole number of megabytes, such as 500.')
    return int(megabytes) * 10**6


class Cache:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._records: dict[str, list[Path]] = defaultdict(list)
        for record in folder.glob("*.json"):
            self._records[record.name.partition("-")[0]].append(record)
        self._in_use: set[str] = set()
        self._grown = False

    def find(self, key: str, job: Job) -> Result | None:
        """The result under `key` whose facts all hold today, if its files are whole."""
        for path in self._records[key]:
            record, folder = read_json(path), path.with_suffix("")
            if record and _hold(record["facts"], job) and _whole(record, folder):
                self._in_use.add(folder.name)
                return Result(folder, record["files"], record["data"])
        return None

    def add(self, key: str, facts: Facts, made: Result) -> Result:
        """Take in a result that lies in a worker's folder."""
        folder = self._folder / f"{key}-{fingerprint(facts)}"
        self._grown = True
        self._remove(folder)
        try:
            for name in made.files:
                place(made.folder / name, folder / name)
            stamps = {name: stamp(folder / name) for name in made.files}
            record = {"facts": facts, "files": made.files, "stamps": stamps, "data": made.data}
            write_json(record, folder.with_suffix(".json"))
        except OSError:
            self._remove(folder)
            raise
        self._in_use.add(folder.name)
        return Result(folder, made.files, made.data)

    def prune(self, limit: int, published: set[str]) -> None:
        """Drop what a killed build left half done, then the results that have waited longest."""
        if not self._grown or not self._folder.is_dir():
            return
        spare = []
        for name in {path.name.removesuffix(".json") for path in self._folder.iterdir()}:
            path = self._folder / f"{name}.json"
            if name in self._in_use or name in published:
                with suppress(OSError):
                    os.utime(path)
            elif record := read_json(path):
                size = path.stat().st_size + sum(mark[0] for mark in record["stamps"].values())
                spare.append((path.stat().st_mtime_ns, name, size))
            else:
                self._remove(self._folder / name)
        for _, name, size in sorted(spare, reverse=True):
            limit -= size
            if limit < 0:
                self._remove(self._folder / name)

    @staticmethod
    def _remove(folder: Path) -> None:
        folder.with_name(f"{folder.name}.json").unlink(missing_ok=True)
        if folder.is_file():
            folder.unlink()
        shutil.rmtree(folder, ignore_errors=True)


def _hold(facts: Facts, job: Job) -> bool:
    try:
        for name, known in facts.items():
            context = Context(*job.contexts[name])
            if any(context.fact(fact) != value for fact, value in known.items()):
                return False
    except (KeyError, ValueError):  # a fact is gone, or its file is broken: the job itself will say which
        return False
    return True


def _whole(record: Mapping[str, Any], folder: Path) -> bool:
    for name, content in record["files"].items():
        mark = stamp(f"{folder}/{name}")
        if mark is None or (mark != record["stamps"][name] and digest(folder / name) != content):
            return False
    return True
