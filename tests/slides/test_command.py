import io
import os
import struct
import zipfile
from pathlib import Path

import pptx
import pytest
from click.testing import CliRunner
from pptx.util import Cm

from apsides.cli.embed import embed
from course.errors import InputError

COMPOUND = bytes.fromhex("D0CF11E0A1B11AE1") + bytes(1016)


def deck_with(text):
    deck, stream = pptx.Presentation(), io.BytesIO()
    deck.slides.add_slide(deck.slide_layouts[6]).shapes.add_textbox(0, 0, Cm(12), Cm(12)).text = text
    deck.save(stream)
    return stream.getvalue()


def archive(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as output:
        for name, content in members.items():
            output.writestr(name, content)
    return stream.getvalue()


def edited(name, change):
    source = zipfile.ZipFile(io.BytesIO(GOOD))
    members = {each: source.read(each) for each in source.namelist()}
    members[name] = change(members.get(name))
    return archive({each: content for each, content in members.items() if content is not None})


def claiming(name, size):
    """A deck whose directory says that one more member unpacks to `size` bytes."""
    blob = edited(name, lambda _: b"x")
    at = blob.rindex(b"PK\x01\x02") + 24
    return blob[:at] + struct.pack("<I", size) + blob[at + 4 :]


GOOD = deck_with("{{figure:circular-orbit}}")
REFUSED = {
    r"old format.*\.ppt": COMPOUND + "PowerPoint Document".encode("utf-16-le"),
    "encrypted": COMPOUND + "EncryptedPackage".encode("utf-16-le"),
    r"OpenDocument.*\.odp": archive({"mimetype": "application/vnd.oasis.opendocument.presentation"}),
    "Word document": archive({"word/document.xml": ""}),
    "not a PowerPoint presentation, slide show or template": edited(
        "[Content_Types].xml", lambda xml: xml.replace(b"presentation.main", b"slide")
    ),
    "Keynote": archive({"Index/Document.iwa": ""}),
    r"flat OpenDocument.*\.fodp": b'<?xml version="1.0"?><office:document>',
    "Strict Open XML": edited(
        "_rels/.rels",
        lambda xml: xml.replace(
            b"schemas.openxmlformats.org/officeDocument/2006", b"purl.oclc.org/ooxml/officeDocument"
        ),
    ),
    "a PDF": b"%PDF-1.7",
    "empty": b"",
    "damaged, or was not copied": GOOD[: len(GOOD) // 2],
    "is damaged": edited("ppt/slides/slide1.xml", lambda xml: xml[:-20]),
    "repair": edited("ppt/slides/slide1.xml", lambda xml: None),
    "unpacks to 3000 MB, and the limit is 2000 MB": claiming("ppt/media/big.mp4", 3 * 10**9),
    "MB of XML, and the limit is 100 MB": claiming("ppt/big.xml", 2 * 10**8),
    "has no marker": deck_with("Bonjour"),
    'Slide 1.*Did you mean "circular-orbit"': deck_with("{{figure:circle-orbit}}"),
    'Slide 1.*no beat "swep".*Did you mean "sweep"': deck_with("{{clip:equal-areas/swep}}"),
}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return tmp_path


def run(*arguments):
    return CliRunner().invoke(embed, arguments, catch_exceptions=False)


@pytest.mark.parametrize("message", REFUSED)
def test_a_bad_deck_is_explained_and_nothing_is_written(folder, message):
    (folder / "deck.pptx").write_bytes(REFUSED[message])
    with pytest.raises(InputError, match=message):
        run("deck.pptx", "-o", "new.pptx")
    assert [path.name for path in folder.iterdir()] == ["deck.pptx"]


@pytest.mark.parametrize(
    ("output", "message"), [("./deck.pptx", "never changed"), ("mine.pptx", "--overwrite")]
)
def test_a_teachers_files_are_not_overwritten(folder, output, message):
    for name in ("deck.pptx", "mine.pptx"):
        (folder / name).write_bytes(GOOD)
    with pytest.raises(InputError, match=message):
        run("deck.pptx", "-o", output)
    assert (folder / output).read_bytes() == GOOD


@pytest.fixture
def built(monkeypatch, manifest, build):
    """Runs the command on items that are built already."""
    monkeypatch.setattr("apsides.cli.running.make", lambda *_, **__: manifest)
    return lambda *arguments: run(*arguments, "--out", str(build))


@pytest.mark.parametrize(
    ("ending", "main"),
    [
        (".pptm", "vnd.ms-powerpoint.presentation.macroEnabled"),
        (".ppsm", "vnd.ms-powerpoint.slideshow.macroEnabled"),
        (".potm", "vnd.ms-powerpoint.template.macroEnabled"),
        (".ppsx", "vnd.openxmlformats-officedocument.presentationml.slideshow"),
        (".potx", "vnd.openxmlformats-officedocument.presentationml.template"),
    ],
)
def test_a_deck_keeps_its_kind(folder, built, ending, main):
    plain = b"vnd.openxmlformats-officedocument.presentationml.presentation"
    source = zipfile.ZipFile(io.BytesIO(deck_with("{{figure:swept-area}}")))
    members = {name: source.read(name).replace(plain, main.encode()) for name in source.namelist()}
    (folder / f"deck{ending}").write_bytes(archive(members))
    with pytest.raises(InputError, match=f"keeps its kind.*ends in {ending}"):
        built(f"deck{ending}", "-o", "new.pptx")
    assert built(f"deck{ending}", "-o", f"new{ending.upper()}").exit_code == 0
    with zipfile.ZipFile(folder / f"new{ending.upper()}") as new:
        assert f"application/{main}.main+xml".encode() in new.read("[Content_Types].xml")
        assert b"<p:pic" in new.read("ppt/slides/slide1.xml")


@pytest.mark.parametrize("same", [True, False], ids=["inodes all zero", "inodes that change"])
def test_the_deck_is_told_from_the_output_on_a_network_drive(folder, built, monkeypatch, same):
    monkeypatch.setattr(os.path, "samestat", lambda *_: same)
    monkeypatch.setattr(Path, "samefile", lambda *_: same)
    (folder / "copy").mkdir()
    for name in ("deck.pptx", "copy/deck.pptx"):
        (folder / name).write_bytes(theirs := deck_with("{{figure:swept-area}}"))
    assert built("deck.pptx", "-o", "copy/deck.pptx", "--overwrite").exit_code == 0
    with pytest.raises(InputError, match="never changed"):
        built("deck.pptx", "-o", "copy/../deck.pptx", "--overwrite")
    monkeypatch.setattr(os.path, "realpath", lambda path, **_: path)  # two paths that nothing relates
    with pytest.raises(InputError, match="never changed"):
        built("deck.pptx", "-o", "copy/../deck.pptx", "--overwrite")
    assert (folder / "deck.pptx").read_bytes() == theirs
    assert sorted(path.name for path in folder.rglob("*")) == ["copy", "deck.pptx", "deck.pptx"]


def test_an_output_that_powerpoint_holds_open_gets_advice(folder, built, monkeypatch):
    (folder / "deck.pptx").write_bytes(deck_with("{{figure:swept-area}}"))
    built("deck.pptx", "-o", "new.pptx")
    before = (folder / "new.pptx").read_bytes()

    def denied(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(Path, "replace", denied)
    with pytest.raises(PermissionError, match=r"Close it in PowerPoint.*new\.pptx"):
        built("deck.pptx", "-o", "new.pptx")
    assert (folder / "new.pptx").read_bytes() == before


def test_the_item_is_built_and_the_command_can_be_run_again(folder):
    (folder / "deck.pptx").write_bytes(GOOD)
    for _ in range(2):
        result = run("deck.pptx", "-o", "new.pptx")
        assert result.exit_code == 0 and "index.html" not in result.output
    [picture] = pptx.Presentation(folder / "new.pptx").slides[0].shapes
    assert picture.image.blob == (folder / "build/figures/circular-orbit.png").read_bytes()
    assert (folder / "deck.pptx").read_bytes() == GOOD
