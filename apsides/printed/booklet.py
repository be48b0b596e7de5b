"""The figures as a booklet to print: by chapter, at their true size, with their captions."""

from collections.abc import Iterator
from pathlib import Path

import typst

from apsides.build.manifest import Entry, Manifest
from course.context import Choices, Context
from course.typesetting.to_typst import string, to_typst
from course.typesetting.typesetter import FONT, fonts
from physics import KeplerOrbit

__all__ = ["preamble", "write_booklet"]

WIDTH, HEIGHT, GUTTER = 17.0, 19.0, 1.0  # cm: the text block, the tallest picture, between two columns
_LAYOUT = Path(__file__).with_name("booklet.typ")
_WORDS = ("figures", "student", "figure", "chapter", "name", "group")


def write_booklet(
    manifest: Manifest, build: Path, target: Path, for_students: bool = False, grey: bool = False
) -> None:
    """Each figure's first file is its PDF. Students get its task, since its caption gives the answer."""
    subtitle = "words.student" if for_students else "words.figures"
    source = [preamble(manifest, for_students, grey, subtitle, _is_handout(manifest))]
    for number, chapter in enumerate(manifest.chapters, 1):
        source.append(f"#heading[{chapter.title.typst}]")
        figures, prefix = manifest.of("figure", chapter.id), "" if _is_handout(manifest) else f"{number}."
        for row in _rows(figures):
            cells = (_cell(each, f"{prefix}{figures.index(each) + 1}", for_students) for each in row)
            source.append(f"#row({', '.join(cells)})#v(1fr)")  # the rows share what a page has left
    compiler = typst.Compiler(root=build, font_paths=fonts())
    pdf = compiler.compile(input="\n".join(source).encode(), format="pdf")
    assert isinstance(pdf, bytes)
    target.write_bytes(pdf)


def _is_handout(manifest: Manifest) -> bool:
    """A few figures of one chapter need no cover."""
    return len(manifest.chapters) == 1 and len(manifest.of("figure")) <= 4


def preamble(manifest: Manifest, for_students: bool, grey: bool, subtitle: str, handout: bool) -> str:
    """The pages and the cover of any booklet. `subtitle` is Typst code, and a handout has no cover."""
    context = Context(None, Choices(lang=manifest.lang, theme="print" if grey else "light"))
    words = (f"{key}: [{to_typst(context.words('booklet', key), context.notation)}]" for key in _WORDS)
    colours = (string(context.colour(role)) for role in ("ink", "muted", "faint", "orbit"))
    values = {
        "font": string(FONT),
        "lang": string(manifest.lang),
        "student": str(for_students).lower(),
        "handout": str(handout).lower(),
        "title": f"[{manifest.title.typst}]",
        "author": f"[{manifest.author.typst}]",
        "plain-title": string(manifest.title.plain),
        "plain-author": string(manifest.author.plain),
        "logo": string(f"/{manifest.logo}") if manifest.logo else "none",
        "words": f"({', '.join(words)})",
        "subtitle": subtitle,
        "colours": f"({', '.join(colours)})",
        "sun": string(context.colour("sun")),
        "gutter": f"{GUTTER}cm",
        "focus": _point(0, 0),
        "conics": f"({', '.join(_conics(context))})",
    }
    definitions = [f"#let {name} = {value}" for name, value in values.items()]
    return "\n".join([*definitions, _LAYOUT.read_text(encoding="utf-8")])


def _conics(context: Context) -> Iterator[str]:
    for eccentricity in (0, 0.35, 0.55, 0.67, 0.75, 0.8, 1, 1.6):
        orbit = KeplerOrbit.from_periapsis(1.3, eccentricity)
        points = ", ".join(_point(x, y) for x, y in orbit.path(r_max=16, n=241)[:, :2])
        yield f"(({points}), {string(context.colour(orbit.kind))})"


def _point(x: float, y: float) -> str:
    return f"({12.8 + x:.3f}cm, {4.2 - y:.3f}cm)"


def _narrow(figure: Entry) -> bool:
    return figure.size[0] <= (WIDTH - GUTTER) / 2 + 1e-6


def _rows(figures: list[Entry]) -> list[list[Entry]]:
    """In teaching order, with narrow neighbours side by side."""
    rows: list[list[Entry]] = []
    for figure in figures:
        if rows and len(rows[-1]) == 1 and _narrow(rows[-1][0]) and _narrow(figure):
            rows[-1].append(figure)
        else:
            rows.append([figure])
    return rows


def _cell(figure: Entry, number: str, for_students: bool) -> str:
    width = min(figure.size[0], WIDTH, HEIGHT * figure.size[0] / figure.size[1])
    caption = "" if figure.caption == figure.heading else figure.caption.typst
    caption, height = figure.task.typst if for_students else caption, width * figure.size[1] / figure.size[0]
    file, narrow = string(f"/{figure.files[0]}"), str(_narrow(figure)).lower()
    return (
        f"(file: {file}, width: {width:.3f}cm, height: {height:.3f}cm, narrow: {narrow}, "
        f"number: {string(number)}, title: [{figure.heading.typst}], caption: [{caption}])"
    )
