"""Putting figures and clips where a teacher's deck has markers."""

import math
from collections.abc import Iterable, Mapping
from copy import deepcopy
from dataclasses import replace
from itertools import count, takewhile
from pathlib import Path

from apsides.build.manifest import Entry, Manifest
from apsides.slides.markers import Marker, Version, folded, whole
from apsides.slides.media import Element, aspect_of, picture_shape
from apsides.slides.order import Film, film
from apsides.slides.parts import Deck
from apsides.slides.pile import Pile, free_id
from apsides.slides.timing import autoplay, find, forget_text
from course.errors import InputError, kind_word, nearest
from course.messages import about, plural, tr

_OUR_LINKS = "self::p:pic/p:blipFill//@r:* | self::p:pic/p:nvPicPr/p:nvPr//@r:*"


def wanted(markers: list[Marker], figures: Iterable[str], clips: Iterable[str]) -> dict[str, list[str]]:
    """The ids to build, by kind. Every marker that cannot be filled is reported in one error."""
    known = {
        "figure": {folded(name): name for name in figures},
        "clip": {folded(name): name for name in clips},
    }
    problems = []
    for marker in markers:
        other = "clip" if marker.kind == "figure" else "figure"
        if marker.id not in known[marker.kind]:
            hint = (
                tr(" It is a {kind}: {marker}.", kind=kind_word(other), marker=f"{{{{{other}:{marker.id}}}}}")
                if marker.id in known[other]
                else ""
            )
            close = nearest(marker.id, known[marker.kind].values())
            problems.append(
                tr(
                    '{place}: there is no {kind} "{id}".{hint}{close}',
                    place=marker.place,
                    kind=kind_word(marker.kind),
                    id=marker.id,
                    hint=hint,
                    close=close,
                )
            )
        elif marker.kind == "figure" and not marker.version:
            problems.append(
                tr(
                    "{place}: a figure has no beats. Write {{{{figure:{id}}}}}, "
                    "{{{{figure:{id}/slide}}}} for large labels, "
                    "or {{{{figure:{id}/steps}}}} for a step at each click.",
                    place=marker.place,
                    id=marker.id,
                )
            )
        elif min(marker.box.width, marker.box.height) <= 0:
            problems.append(
                tr(
                    '{place}: the box of "{id}" has no size. Draw it as large as the item.',
                    place=marker.place,
                    id=marker.id,
                )
            )
    _refuse(problems)
    return {
        kind: list(dict.fromkeys(ids[marker.id] for marker in markers if marker.kind == kind))
        for kind, ids in known.items()
    }


def check_beats(markers: list[Marker], beats: Mapping[str, list[str]]) -> None:
    """Refuse, before any clip is built, a beat that its clip lacks. No names means not known."""
    known, problems = {folded(clip): names for clip, names in beats.items()}, []
    for marker in markers:
        if marker.kind == "clip" and marker.beat and (names := known.get(marker.id)):
            try:
                _rank(marker, names)
            except InputError as error:
                problems.append(about(marker.place, error))
    _refuse(problems)


def embed_items(deck: Deck, markers: list[Marker], manifest: Manifest, build: Path) -> None:
    """Replace each marker with its item, in memory."""
    items = {(str(item.kind), folded(item.id)): item for item in manifest.items}
    problems = []
    former: set[str] = set()
    for marker in markers:
        item = items[marker.kind, marker.id]
        try:
            if marker.version:
                former |= _place_figure(marker, marker.version, item, build)
            else:
                former |= _place(marker, item, build, *_chosen(marker, item))[1]
        except InputError as error:
            problems.append(about(marker.place, error))
    _refuse(problems)
    for page in dict.fromkeys(marker.page for marker in markers):
        page.save()
    deck.discard(former)


def _refuse(problems: list[str]) -> None:
    if problems:
        raise InputError("\n".join([*dict.fromkeys(problems), tr("No deck was written.")]))


def _rank(marker: Marker, names: list[str]) -> int:
    """Where among `names` is the beat that a marker gives by number or by name."""
    ranks = {str(at + 1): at for at in range(len(names))} | {
        folded(name): at for at, name in enumerate(names)
    }
    if marker.beat not in ranks:
        raise InputError(
            tr(
                'the clip "{id}" has no beat "{beat}".{guess} Its beats are: {names}.',
                id=marker.id,
                beat=marker.beat,
                guess=nearest(str(marker.beat), names),
                names=", ".join(names),
            )
        )
    return ranks[marker.beat]


def _chosen(marker: Marker, item: Entry) -> tuple[str, str, Film | None]:
    """A clip's marker as we spell it, its picture and its film."""
    address = item.id
    if marker.beat:
        beat = item.beats[_rank(marker, [each.name for each in item.beats])]
        address, video = f"{item.id}/{beat.name}", film(item, beat)
        picture = video.first if video else None
    else:
        video = film(item)
        picture = video.still if video else None
    if picture is None:
        raise _no_picture(item)
    return f"{{{{{item.kind}:{address}}}}}", picture, video


def _no_picture(item: Entry) -> InputError:
    return InputError(tr('the build has no picture of "{id}". Run again with --force.', id=item.id))


def _place_figure(marker: Marker, version: Version, item: Entry, build: Path) -> set[str]:
    """The picture, or else the first step, takes the marker's place. Later steps are piled on it."""
    name, pictures = f"{{{{figure:{item.id}{version.address}}}}}", _pictures(item, version)
    if not pictures:
        slides = len(list(takewhile(bool, (_pictures(item, replace(version, slide=n)) for n in count(1)))))
        if version.slide is None or not slides:
            raise _no_picture(item)
        raise InputError(
            plural(
                slides,
                'the figure "{id}" has {count} slide only. Write {{{{figure:{id}/slide}}}}.',
                'the figure "{id}" has {count} slides. Write a number from 1 to {count}.',
                id=item.id,
            )
        )
    if not version.steps:
        return _place(marker, item, build, name, pictures[0], None)[1]
    pile = Pile(marker, name)
    first, former = _place(pile.squared(), item, build, name, pictures[0], None)
    names = [step.plain for step in item.steps] if version.slide is None else [item.title] * len(pictures)
    later = [(build / picture, alt) for picture, alt in zip(pictures, names, strict=True)][1:]
    return former | pile.stack(first, later)


def _pictures(item: Entry, version: Version) -> list[str]:
    endings = (f"-step-{number}" for number in count(1)) if version.steps else [""]
    return [
        str(file) for file in takewhile(bool, (item.file(f"{version.ending}{each}.png") for each in endings))
    ]


def _place(
    marker: Marker, item: Entry, build: Path, name: str, picture: str, video: Film | None
) -> tuple[Element, set[str]]:
    """Returns the new shape, and the parts that the item showed before."""
    old, page = marker.shape, marker.page
    links = find(old, _OUR_LINKS)
    number = _number(old)
    crop = find(old, "p:blipFill/a:srcRect")
    box = marker.box.fit(aspect_of(build / picture) * _cropping(crop) / _stretching(marker))
    alt = (item.alt or item.title) + (f" {name}" if video else "")
    new = picture_shape(
        lambda file, kind: page.link(build / file, kind), number, name, alt, box, picture, video
    )
    frame = find(new, "p:spPr/a:xfrm")[0]
    if old.tag == new.tag:
        _keep_formatting(old, new, marker.frame)
    else:
        forget_text(page.element, number)
        if marker.frame is not None and marker.frame.get("rot"):
            frame.set("rot", marker.frame.get("rot"))
        for flip in ("flipH", "flipV"):  # a mirrored group must not mirror the labels
            if len(find(old, f"ancestor::p:grpSp/p:grpSpPr/a:xfrm[@{flip}='1' or @{flip}='true']")) % 2:
                frame.set(flip, "1")
        if not video:
            find(new, "*/p:cNvPr")[0].extend(find(old, "*/p:cNvPr/a:hlinkClick"))
    old.getparent().replace(old, new)
    if video:
        autoplay(page.element, number, video)
    return new, page.unlink(links)


def _number(shape: Element) -> int:
    """The marker's id. If another shape has it too, that one keeps the id, and with it its animations."""
    own = "".join(find(shape, "*/p:cNvPr/@id"))
    # A shape may be written twice, as the choice and the fallback of mc:AlternateContent.
    twins = find(shape, "ancestor::*[local-name()='AlternateContent']/*//p:cNvPr/@id").count(own) or 1
    shared = find(shape, "//p:cNvPr/@id").count(own) > twins
    if own.isdecimal() and (not shared or find(shape, "self::p:pic")):
        return int(own)
    return free_id(shape)


def _keep_formatting(old: Element, new: Element, frame: Element) -> None:
    """Carry over what the teacher did to an item: its turn, crop, border, effects and link."""
    ours = find(new, "p:spPr/a:xfrm")[0]
    ours.attrib.update(frame.attrib)
    for properties in find(old, "p:spPr[a:xfrm]"):
        kept = deepcopy(properties)
        kept.replace(find(kept, "a:xfrm")[0], ours)
        new.replace(find(new, "p:spPr")[0], kept)
    for crop in find(old, "p:blipFill/a:srcRect"):
        find(new, "p:blipFill/a:blip")[0].addnext(crop)
    new.extend(find(old, "p:style"))
    identity = deepcopy(find(old, "*/p:cNvPr")[0])
    identity.attrib.update(find(new, "*/p:cNvPr")[0].attrib)
    new[0].replace(new[0][0], identity)


def _cropping(crop: list[Element]) -> float:
    """The factor by which a crop changes a picture's aspect."""
    left, right, top, bottom = (whole(crop[0], side) / 1e5 if crop else 0.0 for side in "lrtb")
    return max(1 - left - right, 1e-3) / max(1 - top - bottom, 1e-3)


def _stretching(marker: Marker) -> float:
    """The factor by which the groups around a shape, once resized, change its aspect."""
    factor, turn = 1.0, 0 if marker.frame is None else whole(marker.frame, "rot")
    for frame in reversed(find(marker.shape, "ancestor::p:grpSp/p:grpSpPr/a:xfrm[a:ext and a:chExt]")):
        outer, inner = ([whole(each, "cx"), whole(each, "cy")] for each in find(frame, "a:ext | a:chExt"))
        if all(outer + inner):
            sideways = abs(math.sin(math.radians(turn / 60000))) > math.sqrt(0.5)
            factor *= (outer[0] * inner[1] / (outer[1] * inner[0])) ** (-1 if sideways else 1)
        turn += whole(frame, "rot")
    return factor
