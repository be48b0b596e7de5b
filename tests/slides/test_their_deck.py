"""`embed` changes nothing but its own items. The two packages are compared with zipfile and ElementTree."""

import io
import re
import zipfile
from xml.etree import ElementTree

import pptx
import pytest
from pptx.util import Cm
from slides.sample import POSTER, clip, embedded, figure, video
from slides.soundness import NAMES, assert_sound

from apsides.build.manifest import Manifest
from apsides.slides.markers import find_markers
from apsides.slides.package import open_deck

pytestmark = pytest.mark.filterwarnings("ignore:Duplicate name")

TYPES, SLIDE, LINKS = "[Content_Types].xml", "ppt/slides/slide1.xml", "ppt/slides/_rels/slide1.xml.rels"
R = NAMES["r"]
TIMING = (
    """<p:timing><p:tnLst><p:par><p:cTn id="7" nodeType="tmRoot">{}</p:cTn></p:par></p:tnLst></p:timing>"""
)
SEQUENCE = """<p:childTnLst><p:seq><p:cTn id="40" nodeType="mainSeq">{}</p:cTn></p:seq></p:childTnLst>"""
EFFECT = """<p:childTnLst><p:par><p:cTn id="3" presetClass="entr" grpId="0"><p:stCondLst><p:cond evt="end">
<p:tn val="41"/></p:cond></p:stCondLst><p:childTnLst><p:set><p:cBhvr><p:cTn id="3"/><p:tgtEl>
<p:spTgt spid="2"><p:txEl/></p:spTgt></p:tgtEl></p:cBhvr></p:set></p:childTnLst>
</p:cTn></p:par></p:childTnLst>"""


def unpacked(blob):
    with zipfile.ZipFile(io.BytesIO(blob)) as archive:
        return [(info.filename, archive.read(info)) for info in archive.infolist()]


def packed(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in members:
            archive.writestr(name, content)
    return stream.getvalue()


def plain():
    """Slide 1 has a clip's marker (id 2), a figure's (id 3) and a text (id 4). Slide 2 has a text."""
    deck, stream = pptx.Presentation(), io.BytesIO()
    for texts in (["{{clip:equal-areas}}", "{{figure:air-table}}", "Mon texte"], ["Suite"]):
        slide = deck.slides.add_slide(deck.slide_layouts[6])
        for text in texts:
            slide.shapes.add_textbox(0, 0, Cm(12), Cm(12)).text = text
    deck.save(stream)
    return unpacked(stream.getvalue())


def swap(part, old, new):
    def change(members):
        assert old.encode() in dict(members)[part]
        return [
            (name, xml.replace(old.encode(), new.encode()) if name == part else xml) for name, xml in members
        ]

    return change


def add(name, content=b"theirs"):
    return lambda members: [*members, (name, content)]


def drop(part):
    return lambda members: [member for member in members if member[0] != part]


def move(old, new):
    return lambda members: [(name.replace(old, new), content) for name, content in members]


def link(number, target, kind="image", more="", listing=LINKS):
    element = f'<Relationship Id="rId{number}" Type="{R}/{kind}" Target="{target}" {more}/>'
    return swap(listing, "</Relationships>", element + "</Relationships>")


def picture(number):
    identity = '<p:nvPicPr><p:cNvPr id="9" name="Photo"/></p:nvPicPr>'
    fill = f'<p:blipFill><a:blip r:embed="rId{number}"/></p:blipFill>'
    return swap(SLIDE, "</p:spTree>", f"<p:pic>{identity}{fill}</p:pic></p:spTree>")


def declare(element):
    return swap(TYPES, "</Types>", element + "</Types>")


def timed(children):
    return swap(SLIDE, "</p:sld>", TIMING.format(children) + "</p:sld>")


MAIN_LINKS = "ppt/_rels/presentation.xml.rels"
ODDITIES = {
    "none": [],
    "missing targets": [link(2, "../media/image1.png"), picture(2), link(3, "slide9.xml", "slide")],
    "NULL targets": [link(2, "NULL"), link(3, "NULL", "video", 'TargetMode="External"'), link(4, "")],
    "ids with no relationship": [picture(number) for number in (2, 3, 1001, 1002)],
    "one id for two relationships": [link(1001, "a.png"), link(1001, "b.png")],
    "a link that the marker used": [
        link(2, "https://example.org/é t", "hyperlink", 'TargetMode="External"'),
        swap(SLIDE, "<a:t>{{clip", '<a:rPr><a:hlinkClick r:id="rId2"/></a:rPr><a:t>{{clip'),
    ],
    "orphans": [
        add("ppt/media/image7.png"),
        add("ppt/slides/slide7.xml"),
        add("[trash]/0000.dat"),
        add("ppt/", b""),
    ],
    "a name twice": [add("docProps/app.xml")],
    "macros": [
        add("ppt/vbaProject.bin"),
        declare('<Default Extension="bin" ContentType="application/vnd.ms-office.vbaProject"/>'),
        link(90, "vbaProject.bin", "vbaProject", listing=MAIN_LINKS),
    ],
    "odd content types": [
        declare('<Default Extension="PNG" ContentType="image/jpeg"/>'),
        declare('<Override PartName="/gone.xml" ContentType="text/xml"/>'),
        add("ppt/media/undeclared.mp4"),
    ],
    "slides out of order": [
        move("slide1.xml", "slide12.xml"),
        swap(MAIN_LINKS, "slides/slide1.xml", "/ppt/slides/slide12.xml"),
        swap(TYPES, "slides/slide1.xml", "slides/slide12.xml"),
    ],
    "capitals": [move("slides/slide1.xml", "Slides/SLIDE1.XML")],
    "spaces and accents": [
        move("slide1.xml", "diapo é.xml"),
        swap(MAIN_LINKS, "slide1.xml", "diapo%20%C3%A9.xml"),
    ],
    "a missing slide": [drop("ppt/slides/slide2.xml")],
    "a damaged slide": [swap("ppt/slides/slide2.xml", "</p:sld>", "")],
    "a damaged theme": [swap("ppt/theme/theme1.xml", "</a:theme>", "")],
    "a missing layout": [drop("ppt/slideLayouts/slideLayout7.xml")],
    "a slide with no relationships": [drop(LINKS)],
    "spaces and comments": [
        swap(SLIDE, "<p:sp>", "\n  <!-- à moi -->\n  <p:sp>"),
        swap(SLIDE, "Mon texte", " "),
    ],
    "fractions": [swap(SLIDE, 'x="0"', 'x="12.5"')],
    "an empty timing": [timed("")],
    "an empty sequence": [timed(SEQUENCE.format(""))],
    "one id for two shapes": [swap(SLIDE, 'cNvPr id="4"', 'cNvPr id="2"'), timed(SEQUENCE.format(EFFECT))],
}


def outline(xml, skipped=lambda element: False):
    """Each element with its depth, attributes and text, but for those that are skipped."""

    def walk(element, depth):
        if not skipped(element):
            yield depth, element.tag, element.attrib, element.text
            for child in element:
                yield from walk(child, depth + 1)

    return list(walk(ElementTree.fromstring(xml), 0))


def is_item(element):
    names = [each.get("name", "") for each in element.findall("*/p:cNvPr", NAMES)]
    texts = [each.text for each in element.findall("p:txBody//a:t", NAMES)]
    return any(text.startswith("{{") for text in names + texts)


def is_item_or_timing(element):
    return is_item(element) or element.tag.endswith("}timing")


def in_order(few, many):
    rest = iter(many)
    return all(each in rest for each in few)


@pytest.mark.parametrize("oddity", ODDITIES)
def test_all_that_is_not_ours_stays_as_it_was(manifest, build, tmp_path, oddity):
    before = plain()
    for change in ODDITIES[oddity]:
        before = change(before)
    blob = embedded(packed(before), manifest, build, tmp_path)
    after = unpacked(blob)
    assert [name for name, _ in after[: len(before)]] == [name for name, _ in before]
    added = dict(after[len(before) :])
    changed = {name: (old, new) for (name, old), (_, new) in zip(before, after, strict=False) if old != new}
    media = {name for name in added if re.fullmatch(r"ppt/media/apsides\w+\.(png|mp4)", name)}
    assert len(media) == 3

    old, new = map(outline, changed.pop(TYPES))
    assert new[: len(old)] == old
    assert {entry[2]["PartName"][1:] for entry in new[len(old) :]} == media

    [listing] = [name for name in (*changed, *added) if name.endswith(".rels")]
    old, new = (
        map(outline, changed.pop(listing)) if listing in changed else ([], outline(added.pop(listing))[1:])
    )
    assert new[: len(old)] == old
    ours = {entry[2]["Id"]: entry[2]["Target"].replace("..", "ppt") for entry in new[len(old) :]}
    assert len(ours) == 4 and set(ours.values()) == media == set(added)
    assert not ours.keys() & {entry[2].get("Id") for entry in old}

    [(old, new)] = changed.values()  # the slide, and nothing else
    assert not any(f'"{each}"'.encode() in old for each in ours)
    assert in_order(outline(old, is_item), outline(new, is_item))
    assert outline(old, is_item_or_timing) == outline(new, is_item_or_timing)
    film, drawing = filter(is_item, ElementTree.fromstring(new).iterfind(".//p:pic", NAMES))
    for shape, path, attribute, file in (
        (film, ".//a:videoFile", "link", "clips/equal-areas.mp4"),
        (drawing, ".//a:blip", "embed", "figures/air-table.png"),
    ):
        assert added[ours[shape.find(path, NAMES).get(f"{{{R}}}{attribute}")]] == (build / file).read_bytes()
    number = ElementTree.fromstring(new).find(".//p:video//p:spTgt", NAMES).get("spid")
    assert number == film.find("*/p:cNvPr", NAMES).get("id")
    assert new.count(f'cNvPr id="{number}"'.encode()) == 1
    assert b'cTn id="41"' not in new or b'val="41"' not in old

    assert embedded(blob, manifest, build, tmp_path) == blob


def test_a_member_with_a_wrong_checksum_or_an_undeclared_encoding_is_carried_over(manifest, build, tmp_path):
    blob = packed([*plain(), ("ppt/media/XX.m4a", b"their sound")])
    blob = blob.replace(b"their sound", b"their s0und").replace(b"XX.m4a", "é.m4a".encode())
    result = embedded(blob, manifest, build, tmp_path)
    assert "ppt/media/é.m4atheir s0und".encode() in result
    old, new = (zipfile.ZipFile(io.BytesIO(each)).infolist()[len(plain())] for each in (blob, result))
    assert (new.filename, new.CRC) == (old.filename, old.CRC)


def test_a_damaged_slide_is_named(tmp_path):
    (tmp_path / "d.pptx").write_bytes(packed(drop("ppt/slides/slide2.xml")(plain())))
    markers, warnings = find_markers(open_deck(tmp_path / "d.pptx"))
    assert (len(markers), warnings) == (2, ["Slide 2 is missing or damaged, and was left as it is."])


@pytest.mark.parametrize("shared", [False, True])
def test_a_refresh_removes_our_former_media_unless_the_teacher_uses_them(manifest, build, tmp_path, shared):
    deck, stream = (
        pptx.Presentation(io.BytesIO(embedded(packed(plain()), manifest, build, tmp_path))),
        io.BytesIO(),
    )
    if shared:
        deck.slides[1].shapes.add_picture(str(build / "clips/equal-areas.png"), 0, 0)
    deck.save(stream)
    items = [clip(tmp_path, "equal-areas", ""), figure(tmp_path, "air-table", "", (16, 8))]
    video(tmp_path, "clips/equal-areas.mp4", [POSTER])
    (tmp_path / "clips/equal-areas.png").write_bytes((tmp_path / "clips/equal-areas/law.png").read_bytes())
    blob = embedded(stream.getvalue(), Manifest(items=items), tmp_path, tmp_path)
    assert_sound(blob)
    members = dict(unpacked(blob))
    assert sum("/media/" in name for name in members) == 3 + shared
    assert ((build / "clips/equal-areas.png").read_bytes() in members.values()) == shared
    assert set(re.findall('PartName="/([^"]*)', members[TYPES].decode())) <= set(members)
