"""Trials of one library each, which tell where a fault lies. Each returns what it found, or raises."""

import shutil
import tempfile
from importlib.metadata import version
from pathlib import Path


def typesetting() -> str:
    from course.context import Context
    from course.typesetting.typesetter import typeset

    if typeset("été $vec(u_theta)$", Context()).missing_glyph:
        raise RuntimeError("its fonts lack an accented or a Greek letter")
    return f"Typst {version('typst')}"


def drawing() -> str:
    import cairo

    surface = cairo.ImageSurface(cairo.FORMAT_ARGB32, 2, 2)
    cairo.Context(surface).paint()
    if not any(surface.get_data()):
        raise RuntimeError("it paints nothing")
    return f"Cairo {cairo.cairo_version_string()}"


def animation() -> str:
    import manim

    manim.Circle()
    return f"Manim {version('manim')}"


def encoder() -> str:
    import av

    for codec in ("libx264", "aac", "mov_text", "libvpx-vp9"):
        av.Codec(codec, "w")
    return f"H.264, VP9, AAC and subtitles, by PyAV {version('av')}"


def voice() -> str:
    from apsides.speech import kokoro, phonemes, voice_files

    if "ʒ" not in phonemes.phonemes("bonjour", "fr"):
        raise RuntimeError("it cannot pronounce French")
    if voice_files.MODEL.present:
        kokoro.session()
    return f"Kokoro, by onnxruntime {version('onnxruntime')}, in {voice_files.MODEL.path.parent}"


def tex() -> str:
    from course.errors import InputError

    if missing := [name for name in ("latex", "dvisvgm") if not shutil.which(name)]:
        raise InputError(f"Found no {' and no '.join(missing)}.")
    import manim

    with (
        tempfile.TemporaryDirectory() as folder,
        manim.tempconfig({"tex_dir": Path(folder), "verbosity": "CRITICAL"}),
    ):
        try:
            manim.MathTex("r^2")
        except (ValueError, RuntimeError):
            raise InputError("TeX is installed, but lacks a package that Manim uses.") from None
    return "MathTex works"
