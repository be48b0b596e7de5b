"""The wall time of the studio's previews, asked over HTTP with values that its cache has never seen."""

import json
import os
import sys
import time
from pathlib import Path
from statistics import median
from typing import Any

import requests

_WARM_UPS, _RUNS = 4, 5  # the first ones import the item in each worker


def main(subjects: list[list[str]]) -> None:
    """Each subject is a kind, an id, a beat, and a parameter with its first value."""
    from apsides.studio.server import serving

    os.environ["APSIDES_CACHE"] = str(Path("cache").absolute())
    found = {}
    with (
        serving(Path("course.toml").absolute(), Path("build").absolute()) as guard,
        requests.Session() as http,
    ):
        http.trust_env = False
        for kind, name, beat, key, value in subjects:
            times = []
            for turn in range(_WARM_UPS + _RUNS):
                change = {"path": [f"{kind}s", name, key], "value": float(value) + turn / 1000}
                asked: dict[str, Any] = {"kind": kind, "id": name, "beat": beat, "changes": [change]}
                start = time.perf_counter()
                http.post(f"{guard.address}api/picture", json=asked, timeout=600).raise_for_status()
                times.append(time.perf_counter() - start)
            found[kind] = median(times[_WARM_UPS:])
    print(json.dumps(found))


if __name__ == "__main__":
    main(json.loads(sys.argv[1]))
