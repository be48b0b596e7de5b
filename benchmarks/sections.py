"""The measurements. Each gives rows of the table of results."""

import json
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from statistics import geometric_mean, median
from tempfile import mkdtemp
from typing import NamedTuple, TypeVar

import click

from apsides.build.folder import STATE
from benchmarks.process import ROOT, Cost, apsides, python
from course.outline import CLIPS, FIGURES

T = TypeVar("T")
_MANIM_QUALITY = {
    "draft": ["-ql"],
    "hd": ["-qh", "--fps", "30"],
    "high": ["-qh"],
    "4k": ["-qk"],
    "4k30": ["-qk", "--fps", "30"],
}
_ONE_PLOT = "import matplotlib.pyplot as plt; plt.plot([0, 1], [0, 1]); plt.savefig('plot.png')"
_PEAK_MB = 600
_MORE_WORDS = " Regardez bien la figure."  # enough to lengthen the beat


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
    """The lines of the tables with a row for each clip or beat."""
    _first_films: list[Cost] = field(default_factory=list)

    def speed(self) -> Iterator[Row]:
        self.details += [
            "| Clip | Manim CPU s | Our CPU s | Manim / ours | PSNR dB (worst) | MB (Manim) | Peak MB |",
            "|---" * 7 + "|",
        ]
        lines, ratios = zip(*self._for_each_clip(self._against_manim), strict=True)
        self.details += [*lines, ""]
        gains, psnrs, sizes, peaks = zip(*ratios, strict=True)
        yield _at_least("CPU time of plain Manim over ours, geometric mean", geometric_mean(gains), 4.5)
        yield _at_least("The same, worst clip", min(gains), 3)
        yield _at_least("Luma PSNR in dB, worst clip", min(psnrs), 45)
        yield _at_most("File size over Manim's, worst clip", max(sizes), 2)
        yield _at_most("Peak memory of a worker in MB, worst clip", max(peaks), _PEAK_MB)

    def beats(self) -> Iterator[Row]:
        found = [each for clip in self._for_each_clip(self._beat_by_beat) for each in clip]
        self.details += ["| Beat | New words / clip | Still / clip |", "|---|---|---|"]
        self.details += [*(f"| {name} | {edit:.3f} | {still:.3f} |" for name, edit, still in found), ""]
        _, edits, stills = zip(*found, strict=True)
        measure = "CPU time after a change to one beat's words over the whole clip's, median"
        yield _at_most(measure, median(edits), 0.35, f" (worst {max(edits):.2f})")
        measure = "CPU time of a still over the whole clip's, median"
        yield _at_most(measure, median(stills), 0.12, f" (worst {max(stills):.3f})")

    def _for_each_clip(self, measure: Callable[[str, Cost], T]) -> list[T]:
        with ProcessPoolExecutor() as pool:  # Only CPU time is compared, so clips can share the cores.
            if not self._first_films:
                self._first_films = list(pool.map(self._film, self.clips))
            return list(pool.map(measure, self.clips, self._first_films))

    def _film(self, clip: str, *more: object, folder: str = "", jobs: int = 1) -> Cost:
        options = "--quality", self.quality, "--jobs", jobs
        return apsides("clips", clip, *options, *more, folder=self.folder / (folder or clip))

    def _against_manim(self, clip: str, ours: Cost) -> tuple[str, tuple[float, ...]]:
        folder, source = self.folder / clip, ROOT / f"{CLIPS[clip].module.replace('.', '/')}.py"
        manim = python("-m", "manim", "render", *_MANIM_QUALITY[self.quality], source, folder=folder)
        self._film(clip)  # as it was at first, if `beats` has changed it
        video = folder / "build" / "clips" / f"{clip}.mp4"
        (baseline,) = folder.glob("media/videos/*/*/*.mp4")
        size, their_size = video.stat().st_size / 1e6, baseline.stat().st_size / 1e6
        seen = json.loads(python("-m", "benchmarks.frames", clip, self.quality, video, folder=folder).output)
        line = (
            f"| {clip} | {manim.cpu:.1f} | {ours.cpu:.1f} | {manim.cpu / ours.cpu:.2f} "
            f"| {seen['psnr']:.1f} ({seen['worst']:.1f}) | {size:.2f} ({their_size:.2f}) | {ours.peak:.0f} |"
        )
        click.echo(line, err=True)
        return line, (manim.cpu / ours.cpu, seen["psnr"], size / their_size, ours.peak)

    def _beat_by_beat(self, clip: str, whole: Cost) -> list[tuple[str, float, float]]:
        (item,) = json.loads((self.folder / clip / "build" / "manifest.json").read_bytes())["items"]
        found, settings = [], self.folder / clip / "edited.toml"
        for beat in item["beats"]:
            words = json.dumps(beat["narration"] + _MORE_WORDS)
            settings.write_text(f"[clips.{clip}.narration]\n{beat['name']} = {words}\n", encoding="utf-8")
            edit = self._film(clip, "--config", settings)
            still = self._film(clip, "--still", beat["name"], folder=f"{clip}-{beat['name']}")
            found.append((f"{clip}/{beat['name']}", edit.cpu / whole.cpu, still.cpu / whole.cpu))
        return found

    def length(self) -> Iterator[Row]:
        settings, scene = self.folder / "laps.toml", json.dumps(str(ROOT / "benchmarks" / "laps.py"))
        settings.write_text(f"clips.laps.file = {scene}")
        short, long = (
            self._film("laps", "--config", settings, "--set", f"laps={laps}", folder=f"laps-{laps}")
            for laps in (1, 10)
        )
        note = _of(long.peak, short.peak, "MB")
        yield _at_most("Peak memory of a scene ten times longer", long.peak / short.peak, 1.2, note)
        yield _at_most(
            "CPU time of a scene ten times longer", long.cpu / short.cpu, 12, _of(long.cpu, short.cpu)
        )

    def jobs(self) -> Iterator[Row]:
        one, two = (self._film(self.clips[0], folder=f"jobs-{jobs}", jobs=jobs).wall for jobs in (1, 2))
        yield _at_least(
            "Wall time of one clip with `--jobs 1` over `--jobs 2`", one / two, 1.5, _of(one, two)
        )

    def _build(self) -> Cost:
        options = "--quality", self.build_quality, "--voice", "none", "--jobs", 2
        return apsides("build", *options, folder=self.folder / "whole")

    @cached_property
    def _first_build(self) -> tuple[Cost, float]:
        """A whole build, and the seconds until its gallery showed every figure."""
        page, start = self.folder / "whole" / "build" / "index.html", time.perf_counter()

        def shown() -> float:
            while not ended.wait(0.1):
                text = page.read_text(encoding="utf-8") if page.exists() else ""
                if all(f"figures/{name}." in text for name in FIGURES):
                    break
            return time.perf_counter() - start

        with ThreadPoolExecutor() as threads:
            ended = threading.Event()
            seconds = threads.submit(shown)
            try:
                cost = self._build()
            finally:
                ended.set()
        return cost, seconds.result()

    @cached_property
    def _figures(self) -> float:
        return apsides("figures", "--jobs", 2, folder=self.folder / "figures").wall

    def gallery(self) -> Iterator[Row]:
        shown, alone = self._first_build[1], self._figures
        measure = "Wall time until a full build's gallery shows every figure, over `apsides figures`"
        yield _at_most(measure, shown / alone, 1.5, _of(shown, alone))

    def disk(self) -> Iterator[Row]:
        cost, root = self._first_build[0], self.folder / "whole" / "build"
        files = {path: path.stat() for path in root.rglob("*")}
        used = sum({each.st_ino: 512 * each.st_blocks for each in files.values()}.values())
        visible = sum(
            each.st_size for path, each in files.items() if path.is_file() and STATE not in path.parts
        )
        self.details += [f"The whole build took {cost.wall:.0f} s, and {cost.cpu:.0f} s of CPU time.", ""]
        measure = "Disk used by `build/` over the size of its visible files"
        yield _at_most(measure, used / visible, 1.25, _of(used / 1e6, visible / 1e6, "MB"))

    def idle(self) -> Iterator[Row]:
        _ = self._first_build
        idle = _typical(self._build)
        manim = _typical(lambda: python("-c", "import manim", folder=self.folder))
        yield _at_most("A build with nothing to do over `import manim`", idle / manim, 1, _of(idle, manim))

    def figures(self) -> Iterator[Row]:
        ours = self._figures
        plot = _typical(lambda: python("-c", _ONE_PLOT, folder=self.folder))
        yield _at_most("All figures in three formats over one pyplot PNG", ours / plot, 25, _of(ours, plot))

    def lecture(self) -> Iterator[Row]:
        folder, command = (
            self.folder / "lecture",
            ("lectures", self.chapter, "--quality", self.build_quality, "--voice", "none"),
        )
        whole = apsides(*command, folder=folder).cpu
        for copy in list(folder.glob(f"build/**/lectures/{self.chapter}.mp4")):  # The cache's copy too.
            copy.unlink()
        assembly = apsides(*command, folder=folder).cpu
        measure = f"Assembling the lecture {self.chapter} over rendering its beats, CPU time"
        yield _at_most(measure, assembly / (whole - assembly), 0.1, _of(assembly, whole - assembly))

    def labs(self) -> Iterator[Row]:
        from benchmarks.labs import frame_times

        for name, times in frame_times(self.folder / "labs").items():
            note = f" (median {median(times):.2g}, of {len(times)} frames)"
            worst = sorted(times)[round(0.95 * len(times))]
            yield _at_most(f"Work of a frame in ms, dragging in {name}, 95th centile", worst, 4.17, note)

    def speech(self) -> Iterator[Row]:
        run = python("-m", "benchmarks.speech", folder=self.folder)
        seen = json.loads(run.output)
        note = f"{_of(seen['ours'], seen['bare'])} for {seen['speech']:.1f} s of speech"
        yield _at_most("CPU time of speech over the bare model's", seen["ours"] / seen["bare"], 1.15, note)
        yield _at_most("Peak memory in MB of a process that speaks, both models loaded", run.peak, 1000)

    def studio(self) -> Iterator[Row]:
        figure, clip, beat = "elliptic-orbit", "equal-areas", "sweep"
        subjects = [["figure", figure, "", "eccentricity", 0.5], ["clip", clip, beat, "eccentricity", 0.6]]
        (folder := self.folder / "studio").mkdir()
        warm = json.loads(python("-m", "benchmarks.previews", json.dumps(subjects), folder=folder).output)

        def cold(*command: str) -> float:
            return _typical(lambda: apsides(*command, folder=Path(mkdtemp(dir=folder))))

        drawn, taken = cold("figures", figure), cold("clips", clip, "--still", beat)
        measure = "Wall time of a figure's preview in the studio over `apsides figures ID` from cold"
        yield _at_most(measure, warm["figure"] / drawn, 0.2, _of(warm["figure"], drawn))
        measure = "Wall time of a clip's still in the studio over `--still` from cold"
        yield _at_most(measure, warm["clip"] / taken, 0.5, _of(warm["clip"], taken))


def _typical(run: Callable[[], Cost]) -> float:
    return median(run().wall for _ in range(5))
