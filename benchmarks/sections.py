"""The measurements. Each gives rows of the table of results."""

import json
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from statistics import geometric_mean, median
from typing import NamedTuple

import click

from benchmarks.process import ROOT, Cost, apsides, python
from course.outline import CLIPS

_MANIM_QUALITY = {"draft": ["-ql"], "hd": ["-qh", "--fps", "30"], "high": ["-qh"], "4k": ["-qk"]}
_ONE_PLOT = "import matplotlib.pyplot as plt; plt.plot([0, 1], [0, 1]); plt.savefig('plot.png')"
_PEAK_MB = 600


class Row(NamedTuple):
    measure: str
    result: str
    target: str
    met: bool


def _at_least(measure: str, value: float, bound: float, note: str = "") -> Row:
    return Row(measure, f"{value:.2f}{note}", f"≥ {bound:g}", value >= bound)


def _at_most(measure: str, value: float, bound: float, note: str = "") -> Row:
    return Row(measure, f"{value:.3g}{note}", f"≤ {bound:g}", value <= bound)


def _of(top: float, bottom: float, unit: str = "s") -> str:
    return f" ({top:.2f} {unit} / {bottom:.2f} {unit})"


@dataclass
class Bench:
    """One run, in an empty folder."""

    folder: Path
    clips: tuple[str, ...]
    chapter: str
    quality: str
    build_quality: str
    details: list[str] = field(default_factory=list)
    """The lines of a table with a row for each clip."""

    def speed(self) -> Iterator[Row]:
        self.details += [
            "| Clip | Frames | Manim CPU s | Our CPU s | x264 s | Manim / ours | Ours / x264 "
            "| PSNR dB (worst frame) | MB (Manim) | Peak MB |",
            "|---" * 10 + "|",
        ]
        with ProcessPoolExecutor() as pool:  # Only CPU time is compared, so clips can share the cores.
            lines, ratios = zip(*pool.map(self._clip, self.clips), strict=True)
        self.details += lines
        gains, overheads, psnrs, sizes, peaks = zip(*ratios, strict=True)
        yield _at_least("CPU time of plain Manim over ours, geometric mean", geometric_mean(gains), 4)
        yield _at_least("The same, worst clip", min(gains), 3)
        yield _at_most("Our CPU time over that of x264 alone, worst clip", max(overheads), 2)
        yield _at_least("Luma PSNR in dB, worst clip", min(psnrs), 45)
        yield _at_most("File size over Manim's, worst clip", max(sizes), 2)
        yield _at_most("Peak memory of a worker in MB, worst clip", max(peaks), _PEAK_MB)

    def _clip(self, clip: str) -> tuple[str, tuple[float, ...]]:
        folder = self.folder / clip
        ours = apsides("clips", clip, "--quality", self.quality, "--jobs", 1, folder=folder)
        source = ROOT / f"{CLIPS[clip].module.replace('.', '/')}.py"
        manim = python("-m", "manim", "render", *_MANIM_QUALITY[self.quality], source, folder=folder)
        video = folder / "build" / "clips" / f"{clip}.mp4"
        (baseline,) = folder.glob("media/videos/*/*/*.mp4")
        size, their_size = video.stat().st_size / 1e6, baseline.stat().st_size / 1e6
        seen = json.loads(python("-m", "benchmarks.frames", clip, self.quality, video, folder=folder).output)
        gain, overhead = manim.cpu / ours.cpu, ours.cpu / seen["x264"]
        line = (
            f"| {clip} | {seen['frames']} | {manim.cpu:.1f} | {ours.cpu:.1f} | {seen['x264']:.1f} "
            f"| {gain:.2f} | {overhead:.2f} | {seen['psnr']:.1f} ({seen['worst']:.1f}) "
            f"| {size:.2f} ({their_size:.2f}) | {ours.peak:.0f} |"
        )
        click.echo(line, err=True)
        return line, (gain, overhead, seen["psnr"], size / their_size, ours.peak)

    def length(self) -> Iterator[Row]:
        short, long = (
            python("-m", "benchmarks.laps", laps, self.quality, folder=self.folder) for laps in (2, 20)
        )
        note = _of(long.peak, short.peak, "MB")
        yield _at_most("Peak memory of a scene ten times longer", long.peak / short.peak, 1.2, note)
        seconds = float(long.output), float(short.output)
        yield _at_most("CPU time of a scene ten times longer", seconds[0] / seconds[1], 12, _of(*seconds))

    def _build(self, jobs: int) -> Cost:
        folder = self.folder / f"jobs-{jobs}"
        return apsides("build", "--quality", self.build_quality, "--jobs", jobs, folder=folder)

    @cached_property
    def _first_build(self) -> Cost:
        return self._build(2)

    def jobs(self) -> Iterator[Row]:
        one, two = self._build(1).wall, self._first_build.wall
        yield _at_least("Wall time of `--jobs 1` over `--jobs 2`, whole build", one / two, 1.7, _of(one, two))

    def idle(self) -> Iterator[Row]:
        _ = self._first_build
        idle = _typical(lambda: self._build(2))
        manim = _typical(lambda: python("-c", "import manim", folder=self.folder))
        yield _at_most("A build with nothing to do over `import manim`", idle / manim, 1, _of(idle, manim))

    def figures(self) -> Iterator[Row]:
        ours = apsides("figures", "--jobs", 2, folder=self.folder / "figures").wall
        plot = _typical(lambda: python("-c", _ONE_PLOT, folder=self.folder))
        yield _at_most("All figures in three formats over one pyplot PNG", ours / plot, 25, _of(ours, plot))

    def lecture(self) -> Iterator[Row]:
        folder, command = self.folder / "lecture", ("lectures", self.chapter, "--quality", self.quality)
        whole = apsides(*command, folder=folder).cpu
        for copy in list(folder.glob(f"build/**/lectures/{self.chapter}.mp4")):  # The cache's copy too.
            copy.unlink()
        assembly = apsides(*command, folder=folder).cpu
        measure = f"Assembling the lecture {self.chapter} over rendering its beats, CPU time"
        yield _at_most(measure, assembly / (whole - assembly), 0.1, _of(assembly, whole - assembly))


def _typical(run: Callable[[], Cost]) -> float:
    return median(run().wall for _ in range(5))
