"""A folder that stands alone: the LaTeX package, a Beamer deck of the course, and their files."""

import re
import shutil
import unicodedata
from pathlib import Path

from apsides.build.manifest import Manifest, Text
from apsides.slides.look import deck_palette, render, words, writable
from apsides.slides.order import Film, course_title, filled, film, running_order

_PIECE = re.compile(r"\$(?:\\.|[^$\\])+\$|\\.|'|([-,])(?=\1)")
_AS_TYPED = {"'": r"\textquotesingle{}", "-": "-{}", ",": ",{}"}


def write_beamer(manifest: Manifest, build: Path, target: Path) -> None:
    figures = {
        item.id: file for item in manifest.of("figure") if (file := item.file(".pdf") or item.file(".png"))
    }
    figures |= {
        Path(file).stem: file
        for item in manifest.of("figure")
        for file in item.files
        if file.endswith("-student.pdf")
    }
    films, slides = _films(manifest), running_order(manifest)
    steps = {
        slide.address.partition("/")[2]: [layer.pdf or layer.png for layer in slide.layers]
        for slide in slides
        if slide.layers
    }
    logo = manifest.logo and f"logo{Path(manifest.logo).suffix.lower()}"
    copies = {file: file for file in figures.values()}
    copies |= {_inside(file): file for files in steps.values() for file in files}
    copies |= {file: file for video in films.values() for file in (video.file, video.still)}
    if manifest.logo and logo:
        copies[logo] = manifest.logo
    target.mkdir(parents=True, exist_ok=True)
    for copy, original in copies.items():
        (target / copy).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(build / original, target / copy)

    deck = render(
        "course.tex",
        title=course_title(manifest),
        author=manifest.author,
        logo=logo,
        slides=slides,
        numbers={chapter.id: number for number, chapter in enumerate(manifest.chapters, 1)},
        look=deck_palette(manifest),
        word=words(manifest, "slides"),
        tex=_latex,
    )
    captions = {item.id: _latex(item.caption) for item in manifest.of("figure")}
    characters = sorted({char for char in deck + "".join(captions.values()) if ord(char) > 0xFF})
    fallbacks = [(char, f"{ord(char):04X}", _stand_in(char)) for char in characters]
    package = render(
        "apsides.sty",
        figures=figures,
        steps=steps,
        inside=_inside,
        films=films,
        captions=captions,
        fallbacks=fallbacks,
    )
    (target / "course.tex").write_text(deck, encoding="utf-8", newline="\n")
    (target / "apsides.sty").write_text(package, encoding="utf-8", newline="\n")


def _inside(file: str) -> str:
    """The path of a step's copy."""
    return f"steps/{Path(file).name}"


def _films(manifest: Manifest) -> dict[str, Film]:
    films = {}
    for clip in manifest.of("clip"):
        films[clip.id] = film(clip)
        films |= {f"{clip.id}/{beat.name}": film(clip, beat) for beat in clip.beats}
    return {name: video for name, video in films.items() if video}


def _latex(text: Text | str) -> str:
    """LaTeX that prints a text as typed: quotes stay straight, and no two signs fuse into a third."""
    latex = writable(filled(Text(plain=text) if isinstance(text, str) else text).latex)
    return _PIECE.sub(lambda piece: _AS_TYPED.get(piece[0], piece[0]), unicodedata.normalize("NFC", latex))


def _stand_in(char: str) -> str:
    """What pdflatex prints for a character that it has no glyph for, instead of stopping."""
    if unicodedata.category(char) in ("Mn", "Cf"):
        return ""
    letters = unicodedata.normalize("NFKD", char).encode("ascii", "ignore").decode()
    return _latex(letters) if letters else "?"
