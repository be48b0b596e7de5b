"""The files that a teacher's code hands to compiled code or to another program count as read."""

import os
import shutil
import sqlite3
import wave
from contextlib import closing
from pathlib import Path

import matplotlib
import pytest
from PIL import Image

FONTS = Path(matplotlib.get_data_path(), "fonts", "ttf")


def database(path, number):
    with closing(sqlite3.connect(path)) as base:
        base.execute(f"create table t{number} (x)")


def sound(path, number):
    with wave.open(str(path), "w") as file:
        file.setparams((1, 2, 8000, 0, "NONE", ""))
        file.writeframes(bytes(800 * number))


def picture(path, number):
    Image.new("RGB", (number, 1)).save(path, "PNG")


def font(path, number):
    shutil.copyfile(FONTS / ("cmr10.ttf", "cmb10.ttf")[number - 1], path)


def xml(path, number):
    path.write_text(f"<r>{number}</r>")


@pytest.mark.parametrize(
    ("write", "code"),
    [
        (database, "import sqlite3; sqlite3.connect(at('x')).close()"),
        (database, "import sqlite3; sqlite3.connect(Path(at('x')).as_uri() + '?mode=ro', uri=True).close()"),
        (database, "import sqlite3; sqlite3.connect(':memory:').execute('attach ? as b', [at('x')])"),
        (sound, "import av; av.open(file=at('x')).close()"),
        (sound, "import av; list(map(av.open, [at('x')]))"),
        (picture, "import cairo; cairo.ImageSurface.create_from_png(at('x'))"),
        (font, "from PIL.ImageFont import truetype; truetype(at('x'))"),
        (font, "import typst; typst.Fonts(False, False, [at('')])"),
        (xml, "from lxml.etree import parse; parse(at('x'))"),
        pytest.param(
            xml,
            "import ctypes; ctypes.CDLL(None).fopen(at('x').encode(), b'r')",
            marks=pytest.mark.skipif(os.name == "nt", reason="the C library has another name"),
        ),
    ],
)
def test_a_file_that_compiled_code_opens_counts(course, write, code):
    write(course.folder / "data/x", 1)
    course.run(code)
    course.write("other.csv")
    assert course.fresh
    write(course.folder / "data/x", 2)
    assert not course.fresh


def test_a_document_is_followed_to_those_that_it_includes(course):
    course.write("data/a.typ", '#include "parts/b.typ"')
    course.write("data/parts/b.typ", '#read("/r.csv")')
    course.run("import typst; typst.compile(at('a.typ'))")
    assert course.fresh
    course.write("data/r.csv")
    assert not course.fresh


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "iso-8859-1"])
def test_a_document_is_followed_in_any_encoding(course, encoding):
    course.write("data/été.xml", "<r>1</r>")
    text = f"""<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>\r
        <a xmlns:x="http://www.w3.org/2001/XInclude"><!-- é --><x:include href="%C3%A9t%C3%A9.xml"/></a>"""
    (course.folder / "data/a.xml").write_bytes(text.encode(encoding))
    course.run(
        "from lxml import etree; t = etree.parse(at('a.xml')); t.xinclude(); assert t.findtext('r') == '1'"
    )
    assert course.fresh
    course.write("data/été.xml", "<r>2</r>")
    assert not course.fresh


def test_a_numbered_series_of_pictures_counts(course):
    picture(course.folder / "data/p01.png", 1)
    course.run("import av; av.open(at('p%02d.png')).close()")
    assert course.fresh
    picture(course.folder / "data/p01.png", 2)
    assert not course.fresh


@pytest.mark.skipif(not shutil.which("latex"), reason="there is no TeX")
@pytest.mark.parametrize("changed", ["macros.tex", "mine.sty"])
def test_what_tex_reads_counts(course, changed):
    course.write("macros.tex", r"\usepackage{mine}")
    course.write("mine.sty", "")
    course.run(r"""
        with tempfile.TemporaryDirectory() as folder:
            source = Path(folder, "f.tex")
            source.write_text(r"\documentclass{minimal}\input{macros}\begin{document}data\end{document}")
            subprocess.run(["latex", "-halt-on-error", f"-output-directory={folder}", source], check=True)
    """)
    course.write("data/r.csv")
    assert course.fresh
    course.write(changed, "% new")
    assert not course.fresh
