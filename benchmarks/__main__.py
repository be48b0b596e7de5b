"""Measure the ratios and print them as Markdown."""

import os
import platform
from importlib.metadata import version
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from apsides.video.quality import QUALITIES
from benchmarks.sections import Bench
from course.outline import CHAPTERS, CLIPS, MAIN_CLIPS

SECTIONS = (
    "speed",
    "beats",
    "length",
    "jobs",
    "gallery",
    "disk",
    "idle",
    "figures",
    "lecture",
    "speech",
    "labs",
    "studio",
)
_QUALITY = click.Choice(list(QUALITIES))


@click.command(context_settings={"show_default": True})
@click.argument("sections", nargs=-1, type=click.Choice(SECTIONS))
@click.option(
    "--clip",
    "clips",
    multiple=True,
    default=MAIN_CLIPS,
    type=click.Choice(list(CLIPS)),
    metavar="ID",
    help="A clip for speed; may be repeated.",
)
@click.option("--all-clips", is_flag=True, help="Measure speed on every clip.")
@click.option(
    "--chapter",
    default=CHAPTERS[0].id,
    type=click.Choice([each.id for each in CHAPTERS]),
    metavar="ID",
    help="For lecture.",
)
@click.option("--quality", default="hd", type=_QUALITY, help="For speed, beats, length and jobs.")
@click.option("--build-quality", default="draft", type=_QUALITY, help="For gallery, disk, idle and lecture.")
def main(
    sections: tuple[str, ...],
    clips: tuple[str, ...],
    all_clips: bool,
    chapter: str,
    quality: str,
    build_quality: str,
) -> None:
    """Run some sections, or all. Exits 1 if a target is missed or a section fails."""
    click.echo(f"{_machine()} Clips at `{quality}`, whole builds at `{build_quality}`.\n")
    click.echo("| Measure | Result | Target | Met |\n|---|---|---|---|")
    good = True
    with TemporaryDirectory(prefix="apsides-bench-") as folder:
        bench = Bench(
            Path(folder), tuple(CLIPS if all_clips else dict.fromkeys(clips)), chapter, quality, build_quality
        )
        for name in dict.fromkeys(sections or SECTIONS):
            try:
                for row in getattr(bench, name)():
                    click.echo(
                        f"| {row.measure} | {row.result} | {row.target} | {'yes' if row.met else 'NO'} |"
                    )
                    good &= row.met
            except click.ClickException as error:
                error.show()
                click.echo(f"| Section `{name}` | failed | | NO |")
                good = False
    click.echo("\n".join(["", *bench.details]))
    raise SystemExit(not good)


def _machine() -> str:
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    names = (line.partition(":")[2].strip() for line in lines if line.startswith("model name"))
    return (
        f"{next(names, platform.machine())}, {os.cpu_count()} cores. Python {platform.python_version()}, "
        f"Manim {version('manim')}, PyAV {version('av')}."
    )


if __name__ == "__main__":
    main()
