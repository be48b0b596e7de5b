import codecs
import math
import subprocess
import sys

import pytest
from PIL import Image

from course import settings
from course.context import Context
from course.errors import InputError

CLEAN = """format = 1
lang = "en"
quality = "draft"
title = "L’énergie à l’œuvre"
[figures.polar-basis]
caption = \"\"\"Été
comme hiver\"\"\"
width = "120 mm"
"""


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
        CLEAN.encode("utf-16-le"),
        CLEAN.encode("cp1252"),
        CLEAN.encode().replace("Été".encode(), "Été".encode("cp1252")),
        CLEAN.replace("\n", "\r\n").encode(),
        CLEAN.replace("\n", "\r").encode(),
        CLEAN.replace("é", "e\u0301").encode(),
        CLEAN.replace(" = ", "\u00a0= ").encode(),
        CLEAN.replace('lang = "en"', 'Lang = " EN "').replace("figures.polar", "Figures.Polar").encode(),
    ],
    ids=range(12),
)
def test_a_file_reads_the_same_however_it_was_saved(load, content):
    read = load(content)
    choices = read.choices(read.item("figure", "polar-basis"))
    assert (read.lang, read.quality, read.title) == ("en", "draft", "L’énergie à l’œuvre")
    assert (choices.texts, choices.width) == ({"caption": "Été\ncomme hiver"}, pytest.approx(12))


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ("[clips.equal-areas]\neccentricity = 0,6", 'comma needs quotes. Write eccentricity = "0,6"'),
        ("title = “Mon cours”", "curly quotes"),
        ("title = « Mon cours »", "curly quotes"),
        ('title = "Mon cours”', "curly quotes"),
        ("lang = fr", 'Write lang = "fr"'),
        ("[clips.tides]\nspeed = 30 km/s  # fast", 'Write speed = "30 km/s"'),
        ("title = 'L'énergie'", "apostrophe"),
        ('title = "Mon cours', "closing straight quote"),
        ('[notation]\nangle = "\\varphi"', 'Write angle = "\\\\varphi"'),
        ("[colours]\nforce = #FF0000", 'Write force = "#FF0000"'),
        ('lang = "fr"\nlang = "en"', "given twice"),
        ('lang = "fr"\nLANG = "en"', "given twice"),
        ("[notation", 'closing "]"'),
        ("lang: fr", 'name = "value"'),
        ("format = 2", "reads format = 1"),
        ('langue = "fr"', 'Did you mean "lang"'),
        ('theme = "drak"', 'Did you mean "dark"'),
        ('[colours]\nlang = "fr"', "top of the file"),
        ('[colours]\nforse = "red"', 'Did you mean "force"'),
        ('[colours]\nforce = "#12345"', "not a colour"),
        ("[figures.polar-bassis]", 'Did you mean "polar-basis"'),
        ("[figures.tides]", "write [clips.tides]"),
        ("[figures.polar-basis]\nwidth = 300", "Choose from 4 to 60 cm"),
        ('[figures.polar-basis]\nwidth = "3 kg"', "a length is expected"),
        ('[clips.energy-levels.labels]\nelipse = "x"', 'Did you mean "ellipse"'),
        ('[figures."../up"]', 'such as "up"'),
        ("[figures.a-student]", "kept for other files"),
        ("[chapters.course]", "kept for other files"),
        ('[figures.mine]\nfile = "none.py"', "There is no file"),
        ('[figures.hodograph]\nfrom = "polar-basis"', "already a figure"),
        ('[chapters.a]\nclips = ["tide"]', 'Did you mean "tides"'),
        ('[chapters.a]\nclips = ["tides"]\n[chapters.b]\nclips = ["tides"]', 'already in "a"'),
        ('outline = ["satelites"]', 'Did you mean "satellites"'),
        ("[data.satelite]", 'Did you mean "satellite"'),
        ('[data.satellite]\naltitude = "-5 km"', "Choose from 0 to 1e+09 m"),
        ('[aliases]\na = "polar"', 'Did you mean "polar-basis"'),
        ('[aliases]\na.png = "polar-basis"', "in quotes"),
        ('logo = "images\\new.png"', "with /"),
        ('title = "a\\u0007"', "control character"),
        ("figures = 3", "under the heading [figures]"),
        ("outline = " + "[" * 5000, "nest 20 deep"),
    ],
    ids=lambda text: text[:30],
)
def test_a_fault_is_named_with_its_line_and_its_remedy(refusal, lines, message):
    refused = refusal(f"# Mon cours\n\n{lines}\n")
    assert f"course.toml, line {3 + lines.count(chr(10))}" in refused
    assert message in refused


def test_a_file_that_is_huge_binary_or_absent_is_refused(refusal, tmp_path):
    assert "limit of 1 MB" in refusal(b"#" * 1_000_001)
    assert "not a plain text file" in refusal(b"PK\x03\x04\x14\x00\x06\x00 a word processor's file")
    with pytest.raises(InputError, match="no file"):
        settings.load(tmp_path / "other.toml")


def test_without_a_file_figures_are_light_and_clips_dark_in_french(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    read = settings.load()
    assert (read.path, read.lang, read.quality) == (None, "fr", "hd")
    assert read.choices(read.item("figure", "roche-limit")).theme == "light"
    assert read.choices(read.item("clip", "roche-limit")).theme == "dark"


def test_an_option_overrides_an_item_which_overrides_the_file(load):
    text = 'lang = "fr"\ntheme = "print"\n[clips.tides]\ntheme = "light"'
    for options, expected in (({}, ["light", "print"]), ({"theme": "dark"}, ["dark", "dark"])):
        read = load(text, **options)
        assert [read.choices(read.item("clip", name)).theme for name in ("tides", "two-body")] == expected
    assert load(text, lang="en").choices().lang == "en"


def test_colours_apply_by_theme_and_print_stays_grey(load):
    text = '[colours]\nforce = "red"\n[colours.dark]\nforce = "#fa0"'
    colours = [
        Context(None, load(text, theme=each).choices()).colour("force") for each in ("light", "dark", "print")
    ]
    assert colours == ["#FF0000", "#FFAA00", "#000000"]


def test_data_are_kept_in_si_and_a_bare_angle_is_in_degrees(load):
    data = load('[data.satellite]\naltitude = "800 km"\nkourou = 30\ng = 6.7e-11').choices().data
    assert data == {
        "satellite.altitude": 8e5,
        "satellite.kourou": pytest.approx(math.pi / 6),
        "satellite.G": 6.7e-11,
    }


def test_a_text_stays_as_typed_but_for_the_name_of_a_symbol(load):
    read = load(r"""notation.angle = "φ"
        figures.polar-basis.caption = "L'énergie & <b>#1 $5 \\ 100 % {angle} {x}" """)
    item = read.item("figure", "polar-basis")
    context = Context(item, read.choices(item))
    assert context.plain(context.text("caption")) == r"L'énergie & <b>#1 $5 \ 100 % φ {x}"


def test_a_logo_is_found_from_the_folder_of_the_file_and_must_be_a_picture(load, refusal, tmp_path):
    Image.new("RGB", (4, 4)).save(tmp_path / "logo.png")
    assert load('logo = "logo.png"').logo == tmp_path / "logo.png"
    (tmp_path / "logo.png").write_text("words")
    assert "cannot be read as a picture" in refusal('logo = "logo.png"')


def test_loading_imports_nothing_heavy(tmp_path):
    (tmp_path / "course.toml").write_text('data.satellite.mass = "2 t"\norbits.a.potential = "-1/r"')
    code = "import sys, course.settings; course.settings.load(); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True).split()
    assert "course.exercises" in modules
    assert not {"numpy", "scipy", "manim", "matplotlib", "pydantic", "PIL"} & set(modules)


def test_data_that_are_impossible_together_are_refused(load):
    load('data.geostationary.radius = "7000 km"').check_data()
    with pytest.raises(InputError, match=r"data\.geostationary\.radius"):
        load('data.geostationary.radius = "90000 km"').check_data()


def test_a_heading_given_twice_names_the_line_of_the_first(refusal):
    assert "under the one on line 2" in refusal('format = 1\n[notation]\n[colours]\n[notation]\nangle = "φ"')


def test_a_symbol_at_the_top_is_sent_to_its_heading(refusal):
    assert "line 1, angle: A symbol goes under the heading [notation]" in refusal('angle = "φ"')
