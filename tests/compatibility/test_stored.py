"""What a teacher stored with the release still works."""

import json
import math
import re
import shutil
import tarfile

import av
import numpy as np
import pytest
from commands import contents, run, start
from compatibility.face import RELEASED, printed, shape
from compatibility.promise import breaks
from pptx import Presentation

from course.context import Context
from course.settings import load

MINE = {"mes notes.txt": b"mine", "clips/my film.mp4": b"mine too"}


def unpacked(folder):
    """The teacher's folder as the release left it, with files of her own among the outputs."""
    shutil.copytree(RELEASED / "course", folder, dirs_exist_ok=True)
    with tarfile.open(RELEASED / "build.tar.xz") as archive:
        archive.extraction_filter = getattr(tarfile, "data_filter", None)
        archive.extractall(folder)
    for name, content in MINE.items():
        (folder / "build" / name).write_bytes(content)
    return folder


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


@pytest.fixture(scope="module")
def then(tmp_path_factory):
    return unpacked(tmp_path_factory.mktemp("then")) / "build"


@pytest.fixture(scope="module")
def takeover(tmp_path_factory):
    """That folder after today's commands, and what they printed."""
    folder = unpacked(tmp_path_factory.mktemp("now"))
    return folder, run(folder, "build", "--student") + run(folder, "clips", "blink")


@pytest.fixture
def now(takeover):
    return takeover[0] / "build"


def test_course_toml_means_what_it_meant():
    settings = load(RELEASED / "course/course.toml")

    def context(kind, name):
        return Context(item := settings.item(kind, name), settings.choices(item))

    assert (settings.lang, settings.quality, settings.logo.name) == ("fr", "draft", "logo.png")
    assert (settings.title, settings.author) == ("Mécanique céleste", "L'équipe de physique")
    assert [(each.id, each.title) for each in settings.chapters] == [("comets", "Comètes")]
    assert settings.aliases["schéma 1"] == "comet"

    comet, basis, areas = (
        context("figure", "comet"),
        context("figure", "polar-basis"),
        context("clip", "comet-areas"),
    )
    assert comet.plain(comet.text("caption")) == "Sa place est φ."
    assert comet.plain(comet.text("alt")) == "Une ellipse autour du Soleil."
    assert [comet.plain(f"${each}$")[0] for each in ("u_r", "E_eff")] == ["e", "V"]
    assert r"\mathcal{E}" in comet.latex("$E_m$")
    assert (comet.colour("force"), comet.colour("velocity")) == ("#C0392B", "#008080")
    assert context("clip", "comet-speed").colour("background") == "#000000"
    assert (basis.colour("ink"), settings.choices(basis.item).width) == ("#222222", 12)
    assert areas.plain(areas.text("heading.sweep")) == "Le balayage"
    assert areas.plain(areas.text("narration.question")).startswith("Qu'est-ce qui ne change pas")
    assert context("clip", "comet-speed").lines("narration.law") == ["Ici.", "Voyez."]
    orbit = context("clip", "yukawa")
    assert [orbit.plain(orbit.text(key)) for key in ("title", "caption")] == [
        "Potentiel de Yukawa",
        "Une rosette.",
    ]
    assert settings.choices(settings.item("figure", "yukawa")).width == 14
    assert comet.datum("satellite.altitude", 0) == 800e3
    assert comet.datum("satellite.kourou", 0) == pytest.approx(math.radians(5))


def test_its_parameters_mean_what_they_meant():
    expected = {
        "figure:comet": {"eccentricity": 0.6},
        "figure:wide-swing": {"amplitude": 55},
        "clip:comet-areas": {"eccentricity": 0.85, "sectors": 6},
        "clip:hyperbolic-flyby": {"impact_parameter": 149_597_870_700 / 2},
        "clip:yukawa": {"radius": 1.1, "speed": 0.6, "angle": 10, "mass": 2, "periods": 3},
    }
    lines = printed("list", *expected, "--config", str(RELEASED / "course/course.toml"))
    values = {
        f"{line['kind']}:{line['id']}": {name: each["value"] for name, each in line["parameters"].items()}
        for line in lines
    }
    assert breaks(expected, values) == []


def test_clean_removes_what_the_release_made_and_nothing_else(tmp_path):
    build = unpacked(tmp_path) / "build"
    (build / "figures/comet.svg").write_text("<svg>retouched</svg>")
    run(tmp_path, "clean")
    assert set(contents(build, hidden=True)) == {*MINE, "figures/comet.svg"}


def test_a_new_build_takes_over_with_nothing_set_aside_or_lost(takeover, then, now):
    assert not re.search(r"\bkept\b|in the way|not used", takeover[1], re.IGNORECASE), takeover[1]
    assert breaks(list(contents(then)), list(contents(now))) == []
    assert [name for name in contents(now) if "(kept" in name] == []
    assert {name: (now / name).read_bytes() for name in MINE} == MINE


def test_a_folder_that_was_taken_over_is_cleaned_whole(takeover, tmp_path):
    shutil.copytree(takeover[0], tmp_path, dirs_exist_ok=True)
    run(tmp_path, "clean")
    assert set(contents(tmp_path / "build", hidden=True)) == set(MINE)


def test_every_output_is_still_written_at_its_path(takeover, then, tmp_path):
    """With the outputs gone, none can be a leftover. The cache spares the rendering."""
    folder = takeover[0]
    shutil.copytree(folder / "build/.apsides", tmp_path / ".apsides")
    run(folder, "build", "--student", "--out", tmp_path)
    run(folder, "clips", "blink", "--format", "gif", "--format", "webm", "--out", tmp_path)
    run(folder, "orbit", "-1/r", "--no-figure", "--csv", "--out", tmp_path)
    assert breaks([name for name in contents(then) if name not in MINE], list(contents(tmp_path))) == []
    old, new = ((each / "orbit.csv").read_text().partition("\n")[0] for each in (then, tmp_path))
    assert f"{new},".startswith(f"{old},")


def test_the_manifest_keeps_its_keys_and_lists_the_same_files(then, now):
    def files(manifest):
        items = {f"{each['kind']} {each['id']}": each["files"] for each in manifest["items"]}
        return {key: manifest[key] for key in ("format", "lang", "logo", "documents")} | items

    old, new = read(then / "manifest.json"), read(now / "manifest.json")
    assert breaks(shape(old), shape(new)) + breaks(files(old), files(new)) == []


def test_worked_values_keep_their_ids_keys_and_units(then, now):
    def units(values):
        return {name: each["unit"] for name, each in values.items()}

    old = read(then / "values.json")
    with start(now.parent, "values", "--json") as command:
        shown = json.loads(command.communicate()[0])
    for new in (read(now / "values.json"), shown):
        assert breaks(shape(old), shape(new)) + breaks(units(old), units(new)) == []


@pytest.mark.parametrize("name", ["values.tex", "slides/beamer/apsides.sty"])
def test_latex_keeps_its_commands(then, now, name):
    pattern = (
        r"\\apsides(?:set\{\w+\}\{[\w-]+\}|value|number|symbol|formula|title|data|figure|clip|caption|folder)"
    )
    old, new = (re.findall(pattern, (each / name).read_text(encoding="utf-8")) for each in (then, now))
    assert old
    assert breaks(old, new) == []


def pitch(video, time):
    """The strongest frequency in the second that follows `time`."""
    with av.open(video) as container:
        rate = container.streams.audio[0].rate
        sound = np.concatenate([frame.to_ndarray()[0] for frame in container.decode(audio=0)])
    return np.abs(np.fft.rfft(sound[round(time * rate) :][:rate], rate)).argmax()


def test_recordings_are_heard_in_their_beats(now):
    """They are tones: 440 Hz for 3 s and 550 Hz for 2 s in the clip, 660 Hz on the title card."""
    (clip,) = [each for each in read(now / "manifest.json")["items"] if each["id"] == "comet-speed"]
    assert [beat["name"] for beat in clip["beats"]] == ["flight", "law"]
    assert clip["beats"][0]["end"] >= 3
    heard = [pitch(now / "clips/comet-speed.mp4", beat["start"] + 0.5) for beat in clip["beats"]]
    assert [*heard, pitch(now / "lectures/comets.mp4", 1)] == pytest.approx([440, 550, 660], abs=5)


def test_a_deck_that_embed_wrote_is_refreshed_and_may_be_replaced(now, tmp_path):
    """It was made in the print theme, so none of its pictures and videos is that of this course."""
    deck, output = RELEASED / "lesson.pptx", tmp_path / "new.pptx"
    shutil.copy(deck, output)
    run(now.parent, "embed", deck, "-o", output)
    sources = [
        "figures/comet.png",
        "clips/blink.mp4",
        "clips/blink/02-go-away.mp4",
        "clips/blink/01-come.mp4",
    ]
    for source, old, new in zip(sources, Presentation(deck).slides, Presentation(output).slides, strict=True):
        assert (now / source).read_bytes() in media(new)
        assert not media(old) & media(new)
        assert new.shapes.title.text == "Mon titre"
        assert places(new) == pytest.approx(places(old), abs=36_000)  # a millimetre


def media(slide):
    parts = [each.target_part for each in slide.part.rels.values() if not each.is_external]
    return {part.blob for part in parts if part.partname.startswith("/ppt/media/")}


def places(slide):
    return [length for each in slide.shapes for length in (each.left, each.top, each.width, each.height)]
