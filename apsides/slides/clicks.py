"""Pictures that appear one click after another, among the animations that a slide has already."""

from copy import deepcopy

from apsides.slides.media import Element
from apsides.slides.timing import CHILDREN, MAIN, children, find, joining, last_id


def appear(slide: Element, shape: int, under: int) -> None:
    """Give `shape` the click after that of the shape `under` it, or else the last. Both leave together."""
    for root, ours in joining(slide, "click.xml", shape=shape):
        sequence = find(ours, MAIN)[0]
        if theirs := find(root, MAIN):
            _insert(theirs[0], find(sequence, f"{CHILDREN}/p:par")[0], under)
        else:
            children(root).insert(0, sequence)
        for leaving in find(root, f".//{_effect(under, 'exit')}"):
            leaving.addnext(_copied(leaving, shape, last_id(root.getparent())))


def forget(slide: Element, shape: int) -> None:
    """Remove the animations of a shape. Those that went with its click keep that click."""
    for triggered in find(slide, f".//p:seq[p:cTn/p:stCondLst//p:spTgt/@spid='{shape}']"):
        triggered.getparent().remove(triggered)
    for effect in find(slide, f".//{_effect(shape)}"):
        followers = find(effect, "ancestor::p:par[2]//p:cTn[@presetClass]")[1:]
        if followers and effect[0].get("nodeType") == "clickEffect":
            followers[0].set("nodeType", "clickEffect")
        effect.getparent().remove(effect)
    hollow = "*[p:cTn/p:childTnLst[not(*)]]"
    while empty := find(slide, f".//p:timing//{hollow} | .//p:timing/p:tnLst[not(*)] | .//p:timing[not(*)]"):
        empty[0].getparent().remove(empty[0])


def _effect(shape: int, kind: str = "") -> str:
    test = f"='{kind}'" if kind else ""
    return f"p:par[p:cTn/@presetClass{test}][.//p:cBhvr/p:tgtEl/p:spTgt/@spid='{shape}']"


def _insert(sequence: Element, click: Element, under: int) -> None:
    if entrance := find(sequence, f"{CHILDREN}/p:par[.//{_effect(under, 'entr')}]"):
        entrance[0].addnext(click)
    elif leaving := find(sequence, f"{CHILDREN}/p:par[.//{_effect(under, 'exit')}]"):
        leaving[0].addprevious(click)
    else:
        children(find(sequence, "p:cTn")[0]).append(click)


def _copied(effect: Element, shape: int, used: int) -> Element:
    """The same effect, at the same time, on another shape."""
    copy = deepcopy(effect)
    copy[0].set("nodeType", "withEffect")
    for target in find(copy, ".//p:cBhvr/p:tgtEl/p:spTgt"):
        target.set("spid", str(shape))
    for number, node in enumerate(find(copy, ".//p:cTn"), used + 1):
        node.set("id", str(number))
    return copy
