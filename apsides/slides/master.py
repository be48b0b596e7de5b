"""An empty deck with our theme, slide master and layouts."""

import io
import zipfile

import pptx
from pptx.oxml.ns import nsdecls
from pptx.presentation import Presentation

from apsides.build.manifest import Manifest
from apsides.slides.look import deck_palette, render, words
from apsides.slides.media import Box

_MM = 36000
SLIDE = Box(0, 0, 12192000, 6858000)  # 338.7 by 190.5 mm
LAYOUTS = ("title", "chapter", "picture", "text")
# Parts that PowerPoint expects in every deck, though they say nothing here.
_SETTINGS = {
    "presProps": f"<p:presentationPr {nsdecls('p')}/>",
    "viewProps": f"<p:viewPr {nsdecls('p')}/>",
    "tableStyles": f'<a:tblStyleLst {nsdecls("a")} def="{{5C22544A-7EE6-4342-B048-85BDC9FD1C3A}}"/>',
}


def millimetres(x: float, y: float, width: float, height: float) -> Box:
    return Box(*(round(length * _MM) for length in (x, y, width, height)))


def empty_deck(manifest: Manifest) -> Presentation:
    values = {
        "look": deck_palette(manifest),
        "word": words(manifest, "slides"),
        "layouts": LAYOUTS,
        "settings": _SETTINGS,
        "slide": SLIDE,
        "mm": millimetres,
    }
    master = ("slideMaster", "../slideMasters/slideMaster1.xml")
    layouts = [("slideLayout", f"../slideLayouts/slideLayout{n}.xml") for n in range(1, len(LAYOUTS) + 1)]
    parts = {
        "[Content_Types].xml": render("types.xml", **values),
        "_rels/.rels": _links(("officeDocument", "ppt/presentation.xml")),
        "ppt/presentation.xml": render("presentation.xml", **values),
        "ppt/_rels/presentation.xml.rels": _links(
            ("slideMaster", "slideMasters/slideMaster1.xml"),
            ("theme", "theme/theme1.xml"),
            *((name, f"{name}.xml") for name in _SETTINGS),
        ),
        **{f"ppt/{name}.xml": content for name, content in _SETTINGS.items()},
        "ppt/theme/theme1.xml": render("theme.xml", **values),
        "ppt/slideMasters/slideMaster1.xml": render("master.xml", **values),
        "ppt/slideMasters/_rels/slideMaster1.xml.rels": _links(*layouts, ("theme", "../theme/theme1.xml")),
    }
    for number, layout in enumerate(LAYOUTS, 1):
        parts[f"ppt/slideLayouts/slideLayout{number}.xml"] = render("layout.xml", layout=layout, **values)
        parts[f"ppt/slideLayouts/_rels/slideLayout{number}.xml.rels"] = _links(master)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, text in parts.items():
            archive.writestr(
                name, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + text.lstrip()
            )
    return pptx.Presentation(stream)


def _links(*links: tuple[str, str]) -> str:
    return render("links.xml", links=links)
