"""A small build folder in flat colours, so that a pixel tells which picture is shown."""

import shutil
import subprocess

import av
import pytest
from PIL import Image

from apsides.build.manifest import BeatEntry, ChapterEntry, Entry, Manifest, SlideEntry, StepEntry, Text
from apsides.slides.embed import embed_items, wanted
from apsides.slides.markers import find_markers
from apsides.slides.package import open_deck
from course.context import Context
from course.typesetting.markup import escape
from course.typesetting.to_typst import to_typst

AWKWARD = r"L'énergie & <b>#1 $5 \ 100 %"
NARRATION = 'Le rayon "balaie" </script> des aires & 100 % égales.'
FIRST = {"question": (200, 40, 40), "sweep": (40, 160, 40), "law": (40, 40, 200)}
STILL, POSTER, FIGURE = (220, 180, 40), (160, 40, 160), (40, 170, 170)
STEPS = {"Les axes": (120, 120, 120), "L'aire & <co>": (240, 120, 0), "La loi": FIGURE}
DARK = (0x10, 0x14, 0x1C)


def program(name):
    return shutil.which(name) or pytest.skip(f"{name} is not installed")


def text(markup):
    context = Context()
    return Text(
        plain=context.plain(markup),
        html=context.html(markup),
        latex=context.latex(markup),
        typst=to_typst(markup, context.notation),
    )


def picture(build, name, colour, size=(160, 90)):
    (build / name).parent.mkdir(parents=True, exist_ok=True)
    Image.new("RGB", size, colour).save(build / name)
    return name


def video(build, name, colours):
    """One second of each colour."""
    (build / name).parent.mkdir(parents=True, exist_ok=True)
    with av.open(str(build / name), "w") as output:
        stream = output.add_stream("libx264", rate=10, width=160, height=90, pix_fmt="yuv420p")
        for colour in colours:
            for _ in range(10):
                output.mux(stream.encode(av.VideoFrame.from_image(Image.new("RGB", (160, 90), colour))))
        output.mux(stream.encode())
    return name


def figure(build, name, chapter, size):
    pixels = (size[0] * 20, size[1] * 20)
    files = [
        picture(build, f"figures/{name}{end}", FIGURE, pixels) for end in (".png", ".pdf", "-student.pdf")
    ]
    caption = text("La force $vec(F)$ dérive de $E_p$, en $1\\/r^2$ ; " + escape(AWKWARD))
    return Entry(
        kind="figure",
        id=name,
        title=f"Figure {name}",
        files=files,
        chapter=chapter,
        caption=caption,
        alt=f'Dessin de "{name}" & <co>',
        size=size,
        background="#FFFFFF",
    )


def stepped(build, figure, steps=STEPS):
    """The figure with its steps, for paper and for the decks."""
    layers, files, size = [], list(figure.files), tuple(int(20 * side) for side in figure.size)
    for number, (name, colour) in enumerate(steps.items(), 1):
        stem = f"slides/figures/{figure.id}-projected-step-{number}"
        png, pdf = (picture(build, f"{stem}.{end}", colour, (960, 540)) for end in ("png", "pdf"))
        layers.append(StepEntry(name=name, png=png, pdf=pdf))
        files.append(picture(build, f"figures/{figure.id}-step-{number}.png", colour, size))
    slides = [SlideEntry(background="#10141C", steps=layers)]
    return figure.model_copy(
        update={"slides": slides, "files": files, "steps": [Text(plain=name) for name in steps]}
    )


def clip(build, name, chapter):
    beats = [
        BeatEntry(
            name=beat,
            start=at,
            end=at + 1,
            file=video(build, f"clips/{name}/{beat}.mp4", [colour]),
            poster=picture(build, f"clips/{name}/{beat}.png", colour),
            still=picture(build, f"clips/{name}/{beat}-last.png", STILL),
            loop=beat == "sweep",
            narration=f"{beat} : {NARRATION}",
        )
        for at, (beat, colour) in enumerate(FIRST.items())
    ]
    (build / f"clips/{name}.vtt").write_text(
        "WEBVTT\n\n00:00.000 --> 00:01.900\nAu début\n\n"
        "2\n00:00:02.000 --> 00:00:09.000\nE &lt; 0 &amp; l'été\n",
        encoding="utf-8",
    )
    files = [video(build, f"clips/{name}.mp4", FIRST.values()), picture(build, f"clips/{name}.png", POSTER)]
    return Entry(
        kind="clip",
        id=name,
        title=f"Clip {name}",
        files=[*files, f"clips/{name}.vtt", *(b.file for b in beats)],
        beats=beats,
        chapter=chapter,
        alt="Une planète",
        size=(160, 90),
        background="#10141C",
    )


def small_course(build):
    lecture = Entry(
        kind="lecture",
        id="forces",
        title="Forces",
        chapter="forces",
        files=[video(build, "lectures/forces.mp4", FIRST.values())],
        beats=[BeatEntry(name="equal-areas", start=1, end=3, file="", narration="La loi des aires")],
    )
    orders = {
        "forces": ["figure/swept-area", "clip/equal-areas", "figure/air-table"],
        "empty": [],
        "orbits": [],
    }
    return Manifest(
        title=text(escape(AWKWARD)),
        author=text("A -- B_c ~ {x} 中"),
        logo=picture(build, "logo.png", FIGURE, (90, 30)),
        chapters=[
            ChapterEntry(id=name, title=text(name.title()), order=order) for name, order in orders.items()
        ],
        items=[
            stepped(build, figure(build, "swept-area", "forces", (8, 8))),
            figure(build, "air-table", "forces", (16, 6)),
            clip(build, "equal-areas", "forces"),
            lecture,
            clip(build, "ellipse-foci", "orbits"),
        ],
    )


def embedded(blob, manifest, build, folder):
    """The file that `embed` makes of a deck's file."""
    (folder / "theirs.pptx").write_bytes(blob)
    deck = open_deck(folder / "theirs.pptx")
    markers, _ = find_markers(deck)
    wanted(markers, *([item.id for item in manifest.of(kind)] for kind in ("figure", "clip")))
    embed_items(deck, markers, manifest, build)
    return deck.archive.to_bytes()


def pages(pdf):
    """The pages of a PDF as small pictures."""
    subprocess.run([program("pdftoppm"), "-png", "-scale-to", "320", pdf, pdf.with_suffix("")], check=True)
    return [Image.open(file).convert("RGB") for file in sorted(pdf.parent.glob(f"{pdf.stem}-*.png"))]


def shows(image, colour, x=0.5, y=0.5):
    pixel = image.convert("RGB").getpixel((int(x * image.width), int(y * image.height)))
    return pixel == pytest.approx(colour, abs=20)
