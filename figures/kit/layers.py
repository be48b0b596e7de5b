"""The steps of a figure, and the layers that they make in its SVG."""

from collections.abc import Sequence
from typing import NamedTuple
from xml.etree import ElementTree

from matplotlib.colors import to_rgba
from matplotlib.patches import PathPatch
from matplotlib.transforms import Bbox

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_INKSCAPE = "http://www.inkscape.org/namespaces/inkscape"
_DOTS = 5.0  # the z-order from which a mark must stay above any line


class Piece(NamedTuple):
    artist: PathPatch
    step: str
    answer: bool


class Step(NamedTuple):
    key: str
    name: str  # as markup
    title: str  # as plain text
    artists: list[PathPatch]


def layered(svg: bytes, name: str, steps: Sequence[Step]) -> bytes:
    """matplotlib's SVG with a layer for each step.

    Layers pile up in teaching order, so each one clones the earlier marks that it would otherwise cover.
    """
    for prefix, address in (("", _SVG), ("xlink", _XLINK), ("inkscape", _INKSCAPE)):
        ElementTree.register_namespace(prefix, address)
    root = ElementTree.fromstring(svg)
    figure = next(group for group in root if group.get("id") == name)
    groups = {group.get("id"): group for group in figure}
    hulls: dict[PathPatch, Bbox] = {}
    for number, step in enumerate(steps, 1):
        marks = {f"{{{_INKSCAPE}}}groupmode": "layer", f"{{{_INKSCAPE}}}label": f"{number}. {step.title}"}
        layer = ElementTree.SubElement(root, f"{{{_SVG}}}g", {"id": f"{name}-step-{number}", **marks})
        earlier = list(hulls)
        for artist in step.artists:
            hulls[artist] = Bbox.null()
            hulls[artist].update_from_data_xy(artist.get_path().vertices)
        covered = [old for old in earlier if any(_covers(new, old, hulls) for new in step.artists)]
        for artist in sorted([*covered, *step.artists], key=lambda artist: artist.zorder):
            if artist in covered:
                ElementTree.SubElement(layer, f"{{{_SVG}}}use", {f"{{{_XLINK}}}href": f"#{artist.get_gid()}"})
            elif (group := groups.get(artist.get_gid())) is not None:
                figure.remove(group)
                layer.append(group)
    written: bytes = ElementTree.tostring(root, encoding="utf-8", xml_declaration=True)
    return written + b"\n"


def _covers(new: PathPatch, old: PathPatch, hulls: dict[PathPatch, Bbox]) -> bool:
    """Whether a later mark that belongs under an earlier one would be seen to hide it."""
    if new.zorder >= old.zorder or not hulls[new].overlaps(hulls[old]):
        return False
    if old.zorder == _DOTS:
        return True
    opacity, own = (to_rgba(each.get_facecolor())[3] for each in (new, old))
    if 0 < own < 1:  # a clone would deepen its tint
        return opacity == 1 and new.zorder < 3
    return opacity > 0.3 and new.zorder < 3
