"""The commands that make figures, clips, lectures and slides."""

from typing import Any

import click

from apsides.cli.options import (
    Decorator,
    Options,
    build_options,
    choice,
    examples,
    ids_argument,
    pick,
    pick_chapters,
    pick_labs,
    projected_option,
    steps_option,
    with_options,
)
from course.messages import later

_student = click.option("--student", is_flag=True, help="Also make each figure with its answers left out.")
_voice = click.option(
    "--voice",
    metavar="ENGINE",
    help="Speak the beats that have no recording: kokoro, none, espeak or piper:MODEL.onnx. "
    "Without it, only lectures speak, and drafts do not.",
)


_chapters = click.option(
    "--chapter", "chapters", metavar="ID", multiple=True, help="Those of this chapter. May be repeated."
)


def _format(*suffixes: str, text: str) -> Decorator:
    return click.option("--format", "formats", type=choice(*suffixes), multiple=True, help=text)


def _make(*arguments: Any, **wanted: Any) -> None:
    from apsides.cli.running import make

    make(*arguments, **wanted)


@click.command(
    epilog=examples(
        "apsides build", "apsides build satellites", "apsides build --quality draft --lang en --out build-en"
    )
)
@ids_argument("chapter")
@build_options
@_student
@steps_option
@projected_option
@_format("gif", "webm", text=later("Also write the clips in this format. May be repeated."))
@_voice
def build(ids: tuple[str, ...], options: Options, **wishes: Any) -> None:
    """Make everything: figures, clips, lectures, slides, labs, worked values and the gallery.

    Given chapters, make only their figures, clips, lectures and decks.
    """
    from apsides.actions.outputs import OF_CHAPTERS, OF_COURSE, request_fields

    settings = options.settings()
    fields = request_fields(pick_chapters(settings, ids), OF_CHAPTERS if ids else OF_COURSE, whole=not ids)
    _make(options, settings, **(fields | wishes))


@click.command(
    epilog=examples(
        "apsides figures",
        "apsides figures elliptic-orbit --set eccentricity=0.8 --format png",
        "apsides figures --student --theme print",
        "apsides figures polar-basis --projected --steps",
    )
)
@ids_argument("figure")
@_chapters
@build_options
@_student
@steps_option
@projected_option
@_format("pdf", "svg", "png", text=later("Write this format only, not all three. May be repeated."))
def figures(
    ids: tuple[str, ...],
    chapters: tuple[str, ...],
    options: Options,
    student: bool,
    formats: tuple[str, ...],
    **versions: bool,
) -> None:
    """Make figures as PDF, SVG and PNG, and their booklet."""
    settings = options.settings()
    items, version = pick(settings, "figure", ids, chapters), "-student" if student else ""
    more = "-projected" * versions["projected"] + "-step-1" * versions["steps"]
    names = dict.fromkeys([version, more or version] if len(ids) == 1 else [])
    look_at = [f"figures/{items[0].id}{name}.{[*formats, 'pdf'][0]}" for name in names]
    look_at.append(f"figures{version}.pdf")
    _make(
        options, settings, look_at, figures=items, booklet=True, student=student, formats=formats, **versions
    )


@click.command(
    epilog=examples(
        "apsides clips equal-areas --set eccentricity=0.85",
        "apsides clips hyperbolic-flyby --format gif",
        "apsides clips equal-areas --still sweep",
        "apsides clips --quality high --theme light",
    )
)
@ids_argument("clip")
@_chapters
@build_options
@_format("mp4", "gif", "webm", text=later("Write this format too, besides MP4. May be repeated."))
@_voice
@click.option(
    "--still",
    "stills",
    multiple=True,
    metavar="BEAT",
    help="Film nothing: write the last frame of this beat, by name or number, as a PNG. May be repeated.",
)
def clips(
    ids: tuple[str, ...],
    chapters: tuple[str, ...],
    options: Options,
    formats: tuple[str, ...],
    voice: str | None,
    stills: tuple[str, ...],
) -> None:
    """Make clips, with a video for each beat, a poster and subtitles."""
    settings = options.settings()
    items = pick(settings, "clip", ids, chapters)
    if stills:
        from apsides.clips.jobs import still

        names = [still(settings, item, beat).name.partition(" ")[2] for item in items for beat in stills]
        return _make(options, settings, [f"stills/{name}.png" for name in names], clips=items, stills=stills)
    look_at = [f"clips/{items[0].id}.{[*formats, 'mp4'][0]}"] if len(ids) == 1 else []
    _make(options, settings, look_at, clips=items, formats=formats, voice=voice)


@click.command(epilog=examples("apsides lectures", "apsides lectures newtonian-orbits --voice none"))
@ids_argument("chapter")
@build_options
@_voice
def lectures(ids: tuple[str, ...], options: Options, voice: str | None) -> None:
    """Make the lecture video of each chapter."""
    settings = options.settings()
    chapters = pick_chapters(settings, ids)
    look_at = [f"lectures/{chapters[0].id}.mp4"] if len(ids) == 1 else []
    _make(options, settings, look_at, lectures=chapters, voice=voice)


@click.command(epilog=examples("apsides slides", "apsides slides satellites --theme light"))
@ids_argument("chapter")
@build_options
@_voice
def slides(ids: tuple[str, ...], options: Options, voice: str | None) -> None:
    """Make slides for PowerPoint, LibreOffice, a browser and Beamer, and as PDF.

    Given chapters, make only their decks and the browser slides.
    """
    settings = options.settings()
    chapters = pick_chapters(settings, ids)
    look_at = [f"slides/{chapter.id}.pptx" for chapter in chapters] if ids else ["slides/course.pptx"]
    _make(options, settings, [*look_at, "slides/index.html"], decks=chapters, voice=voice)


@click.command(epilog=examples("apsides labs", "apsides labs energy-levels --theme light --lang en"))
@ids_argument("lab")
@_chapters
@with_options("out", "config", "lang", "theme", "force", unused=("quality", "jobs"))
def labs(ids: tuple[str, ...], chapters: tuple[str, ...], options: Options) -> None:
    """Make the live labs, one web page each, and the notebooks of the numerical exercise.

    Given labs or chapters, make only those labs.
    """
    settings = options.settings()
    names = pick_labs(settings, ids, chapters)
    look_at = [f"labs/{names[0]}.html"] if len(names) == 1 else []
    _make(options, settings, look_at, labs=names, notebooks=not (ids or chapters))


@click.command(epilog=examples("apsides proofs", "apsides proofs --student --theme print"))
@with_options("out", "config", "lang", "theme", "force", "jobs", unused=("quality",))
@click.option("--student", is_flag=True, help="Also make the booklet with its lines left blank.")
def proofs(options: Options, student: bool) -> None:
    """Make the booklet of proofs and summaries, and the sheet of exercises with its answers."""
    look_at = [f"proofs{'-student' * student}.pdf"]
    _make(options, options.settings(), look_at, proofs=True, student=student)
