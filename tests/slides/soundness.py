"""Rules of ISO/IEC 29500 that a deck must keep, checked on its bytes."""

import io
import posixpath
import zipfile

from lxml import etree

NAMES = {
    "p": "http://schemas.openxmlformats.org/presentationml/2006/main",
    "a": "http://schemas.openxmlformats.org/drawingml/2006/main",
    "r": "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
    "mc": "http://schemas.openxmlformats.org/markup-compatibility/2006",
}
# The sequences of pml.xsd. A child marked ! is required.
SEQUENCES = {
    "sld": "cSld! clrMapOvr transition timing extLst",
    "timing": "tnLst bldLst extLst",
    "par": "cTn!",
    "seq": "cTn! prevCondLst nextCondLst",
    "cTn": "stCondLst endCondLst endSync iterate childTnLst subTnLst",
    "set": "cBhvr! to",
    "cmd": "cBhvr!",
    "cBhvr": "cTn! tgtEl! attrNameLst",
    "video": "cMediaNode!",
    "cMediaNode": "cTn! tgtEl!",
    "pic": "nvPicPr! blipFill! spPr! style extLst",
    "presentation": "sldMasterIdLst notesMasterIdLst sldIdLst sldSz notesSz! defaultTextStyle extLst",
}


def select(node, path):
    return etree.XPath(path, namespaces=NAMES)(node)


def assert_sound(blob):
    archive = zipfile.ZipFile(io.BytesIO(blob))
    names = archive.namelist()
    assert len(set(names)) == len(names)
    types = etree.fromstring(archive.read("[Content_Types].xml"))
    typed = {each.get("PartName") or each.get("Extension") for each in types}
    assert all(f"/{name}" in typed or name.rpartition(".")[2] in typed for name in names)
    used = set()
    for name in names:
        if name.startswith("ppt/") and name.endswith(".xml"):
            part = etree.fromstring(archive.read(name))
            used |= _linked(archive, name, part)
            _check_sequences(part)
            if name.startswith("ppt/slides/"):
                _check_slide(part)
    assert used <= set(names)
    assert {name for name in names if name.startswith("ppt/media/")} <= used, "orphaned media"


def _linked(archive, name, part):
    folder, file = posixpath.split(name)
    listing = f"{folder}/_rels/{file}.rels"
    links = etree.fromstring(archive.read(listing)) if listing in archive.namelist() else []
    targets = {link.get("Id"): posixpath.normpath(f"{folder}/{link.get('Target')}") for link in links}
    references = set(select(part, "//@r:*")) - {""}
    assert references <= set(targets), f"{name} has a dangling relationship"
    return {targets[each] for each in references if targets[each].startswith("ppt/media/")}


def _check_sequences(part):
    for tag, sequence in SEQUENCES.items():
        allowed = sequence.replace("!", "").split()
        for node in select(part, f"//p:{tag}"):
            children = [etree.QName(child).localname for child in select(node, "p:*")]
            assert children == [name for name in allowed if name in children], (tag, children)
            assert all(name[:-1] in children for name in sequence.split() if name.endswith("!"))
    assert not select(part, "//p:childTnLst[not(*)] | //p:bldLst[not(*)] | //p:tnLst[not(*)]")


def _check_slide(slide):
    shapes = select(slide, "//p:cNvPr/@id")
    assert len(set(shapes)) == len(shapes)
    assert len(select(slide, "//p:timing[not(parent::mc:Fallback)]")) <= 1, "a second timing tree"
    for tree in select(slide, "//p:timing"):
        nodes = select(tree, ".//p:cTn/@id")
        assert len(set(nodes)) == len(nodes)
        assert set(select(tree, ".//p:tn/@val")) <= set(nodes)
        assert set(select(tree, ".//@spid")) <= set(shapes)
        assert len(select(tree, ".//p:cTn[@nodeType='tmRoot']")) == 1
        assert len(select(tree, ".//p:cTn[@nodeType='mainSeq']")) <= 1
        videos = select(slide, "//p:pic[.//a:videoFile]//p:cNvPr/@id")
        assert sorted(select(tree, ".//p:video//@spid")) == sorted(videos)


def started(slide):
    """The ids of the shapes that play as the slide opens, with no click."""
    main = "p:cTn[@nodeType='mainSeq']"
    step = f"//{main}/p:childTnLst/p:par[1][p:cTn/p:stCondLst/p:cond[@evt='onBegin']/p:tn/@val = ../../@id]"
    plays = "p:cTn[@nodeType != 'clickEffect']/p:childTnLst/p:cmd[@cmd='playFrom(0.0)']"
    return [int(each) for each in select(slide.element, f"{step}//{plays}//@spid")]


def clicks(slide):
    """For each click, what it does: such as [("entr", 4)], with the id of a shape."""
    steps = "//p:cTn[@nodeType='mainSeq']/p:childTnLst/p:par[not(p:cTn/p:stCondLst/p:cond/@delay=0)]"
    effects = [select(step, ".//p:cTn[@presetClass]") for step in select(slide.element, steps)]
    assert all(
        [each.get("nodeType") == "clickEffect" for each in click] == [True] + [False] * len(click[1:])
        for click in effects
    )
    return [
        [(each.get("presetClass"), int(select(each, ".//@spid")[0])) for each in click] for click in effects
    ]


def looping(slide):
    return [
        int(each) for each in select(slide.element, "//p:cMediaNode[p:cTn/@repeatCount='indefinite']//@spid")
    ]


def content(slide, shape, link):
    """The bytes of a shape's picture ("a:blip/@r:embed") or video ("a:videoFile/@r:link")."""
    return slide.part.related_part(select(shape.element, f".//{link}")[0]).blob
