import io
import struct
import zipfile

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
    "PowerPoint show": edited(
        "[Content_Types].xml", lambda xml: xml.replace(b"presentation.main", b"slideshow.main")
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


def test_the_item_is_built_and_the_command_can_be_run_again(folder):
    (folder / "deck.pptx").write_bytes(GOOD)
    for _ in range(2):
        result = run("deck.pptx", "-o", "new.pptx")
        assert result.exit_code == 0 and "index.html" not in result.output
    [picture] = pptx.Presentation(folder / "new.pptx").slides[0].shapes
    assert picture.image.blob == (folder / "build/figures/circular-orbit.png").read_bytes()
    assert (folder / "deck.pptx").read_bytes() == GOOD
