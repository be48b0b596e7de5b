"""A slide's timing tree (ISO/IEC 29500-1, 19.5): videos that start by themselves, among other animations."""

from collections.abc import Iterator
from copy import deepcopy

from lxml import etree
from pptx.oxml import parse_xml
from pptx.oxml.ns import namespaces, qn

from apsides.slides.look import render
from apsides.slides.media import Element
from apsides.slides.order import Film

_ROOT = "p:tnLst/p:par/p:cTn"
MAIN = "p:childTnLst/p:seq[p:cTn/@nodeType='mainSeq']"
CHILDREN = "p:cTn/p:childTnLst"


def find(node: Element, path: str) -> list[Element]:
    """XPath with the prefixes p, a and r, on any element."""
    found = etree.XPath(path, namespaces=namespaces("p", "a", "r"))(node)
    assert isinstance(found, list)
    return found


def autoplay(slide: Element, shape: int, film: Film, cover: int | None = None) -> None:
    """Start the video `shape` with the slide. A video that is timed already keeps its start.

    `cover` is a picture that the show is never to display, on a slide with no other animation.
    """
    for root, ours in joining(slide, "timing.xml", shape=shape, film=film, cover=cover):
        _merge(root, ours, shape, film)


def joining(slide: Element, template: str, **values: object) -> Iterator[tuple[Element, Element]]:
    """The root of each tree of the slide, with that of the template. A slide with none takes ours."""
    # A slide has one tree, which may be written twice: in the choice and the fallback of mc:AlternateContent.
    trees = find(slide, ".//p:timing")
    if not trees:
        trees = [etree.SubElement(slide, qn("p:timing"))]
        if later := find(slide, "p:hf | p:txStyles | p:extLst"):
            later[0].addprevious(trees[0])
    for tree in trees:
        ours: Element = parse_xml(render(template, used=last_id(tree), **values))
        if root := find(tree, _ROOT):
            yield root[0], find(ours, _ROOT)[0]
        else:
            for empty in find(tree, "p:tnLst"):
                tree.remove(empty)
            tree.insert(0, ours[0])


def last_id(tree: Element) -> int:
    """Their nodes keep their ids. Ours come after all that the tree cites."""
    cited = find(tree, ".//p:cTn/@id | .//p:tn/@val")
    return max((int(number) for number in cited if number.isdecimal()), default=0)


def _merge(root: Element, ours: Element, shape: int, film: Film) -> None:
    target = f"p:tgtEl/p:spTgt/@spid='{shape}'"
    main, video, pause = find(ours, "p:childTnLst/*")
    if timed := find(root, f".//p:video/p:cMediaNode[{target}]/p:cTn"):
        if film.loop:
            timed[0].set("repeatCount", "indefinite")
        for play in find(root, f".//p:cmd[starts-with(@cmd, 'playFrom')]/p:cBhvr[{target}]/p:cTn"):
            play.set("dur", find(main, ".//p:cBhvr/p:cTn/@dur")[0])
        return
    nodes = children(root)
    if theirs := find(root, MAIN):
        _join_sequence(theirs[0], main, target)
    else:
        nodes.insert(0, main)
    nodes.extend([video, pause])


def children(node: Element) -> Element:
    """The list of a `p:cTn`'s children, which is made if it has none."""
    if not find(node, "p:childTnLst"):
        node.insert(len(node) - len(find(node, "p:subTnLst")), etree.Element(qn("p:childTnLst")))
    return find(node, "p:childTnLst")[0]


def _join_sequence(theirs: Element, ours: Element, target: str) -> None:
    """Play with the shape's own entrance if it has one, else before the first click."""
    step = find(ours, f"{CHILDREN}/p:par")[0]
    play = find(step, ".//p:par[p:cTn/@presetClass]")[0]
    entrance = find(theirs, f".//p:par[p:cTn/@presetClass='entr'][.//p:cBhvr[{target}]]")
    opening = find(theirs, f"{CHILDREN}/p:par[1][p:cTn/p:stCondLst/p:cond[@evt='onBegin' or @delay='0']]")
    company = entrance or (
        find(opening[0], f"{CHILDREN}/p:par[1]/{CHILDREN}/p:par[last()]") if opening else []
    )
    if company:
        play = deepcopy(play)
        play[0].set("nodeType", "withEffect")
        company[0].addnext(play)
    else:
        sequence = find(theirs, "p:cTn")[0]
        number = sequence.get("id") or find(ours, "p:cTn/@id")[0]
        sequence.set("id", number)
        find(step, ".//p:tn")[0].set("val", number)
        children(sequence).insert(0, step)


def forget_text(slide: Element, shape: int) -> None:
    """Make the animations of a text shape apply to the picture that takes its place."""
    for paragraphs in find(slide, f".//p:spTgt[@spid='{shape}']/*"):
        paragraphs.getparent().remove(paragraphs)
    for effect in find(slide, f".//p:cTn[@grpId][.//p:spTgt/@spid='{shape}']"):
        del effect.attrib["grpId"]
    for build in find(slide, f".//p:bldLst/p:bldP[@spid='{shape}']"):
        builds = build.getparent()
        builds.remove(build)
        if not find(builds, "*"):
            builds.getparent().remove(builds)
