"""Trials of one library each, which tell where a fault lies. Each returns what it found, or raises."""

import shutil
import tempfile
from importlib.metadata import version
from pathlib import Path

from course.messages import tr


def typesetting() -> str:
    from course.context import Context
    from course.typesetting.typesetter import typeset

    if typeset("été $vec(u_theta)$", Context()).missing_glyph:
        raise RuntimeError(tr("its fonts lack an accented or a Greek letter"))
    return f"Typst {version('typst')}"


def drawing() -> str:
    import cairo

    surface = cairo.ImageSurface(cairo.FORMAT_ARGB32, 2, 2)
    cairo.Context(surface).paint()
    if not any(surface.get_data()):
        raise RuntimeError(tr("it paints nothing"))
    return f"Cairo {cairo.cairo_version_string()}"


def animation() -> str:
    import manim

    manim.Circle()
    return f"Manim {version('manim')}"


def encoder() -> str:
    import av

    for codec in ("libx264", "aac", "mov_text", "libvpx-vp9"):
        av.Codec(codec, "w")
    return tr("H.264, VP9, AAC and subtitles, by PyAV {version}", version=version("av"))


def voice() -> str:
    from apsides.speech import kokoro, phonemes, voice_files

    if "ʒ" not in phonemes.phonemes("bonjour", "fr"):
        raise RuntimeError(tr("it cannot pronounce French"))
    if voice_files.MODEL.present:
        kokoro.session()
    return tr(
        "Kokoro, by onnxruntime {version}, in {folder}",
        version=version("onnxruntime"),
        folder=voice_files.MODEL.path.parent,
    )


def tex() -> str:
    from course.errors import InputError

    if missing := [name for name in ("latex", "dvisvgm") if not shutil.which(name)]:
        raise InputError(tr("Found no {names}.", names=tr(" and no ").join(missing)))
    import manim

    with (
        tempfile.TemporaryDirectory() as folder,
        manim.tempconfig({"tex_dir": Path(folder), "verbosity": "CRITICAL"}),
    ):
        try:
            manim.MathTex("r^2")
        except (ValueError, RuntimeError):
            raise InputError(tr("TeX is installed, but lacks a package that Manim uses.")) from None
    return tr("MathTex works")
