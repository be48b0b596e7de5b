"""The band at the foot of the frame, which subtitles cover, and the text that strays into it."""

from collections.abc import Iterable, Iterator

import manim
from manim import Camera, ImageMobject, Mobject, MovingCamera, Scene

from course.context import Context
from course.drawing.layout import Fault, Words
from course.messages import tr
from course.outline import Item
from scenes.kit.part import Part
from scenes.kit.screen import SUBTITLES

# Manim's own kinds of text, and the attribute that holds what each says
_TEXTS = {
    manim.Text: "original_text",
    manim.MarkupText: "original_text",
    manim.SingleStringMathTex: "tex_string",
    manim.Typst: "typst_code",
    manim.DecimalNumber: "number",
}


def intruders(scene: Scene, words: Iterable[Words] = ()) -> Iterator[Fault]:
    """Those of `words`, and of Manim's own texts in the scene, that reach into the band."""
    camera = scene.camera
    if not isinstance(camera, Camera) or type(camera) not in (Camera, MovingCamera):
        return
    foot = camera.frame_center[1] - camera.frame_height / 2
    spans = [(each.name, each.boxes[:, 1].min(), each.boxes[:, 3].max()) for each in words]
    texts = _texts(scene.mobjects, images=getattr(scene, "subtitle_room", False))
    spans += [(name, each.get_bottom()[1], each.get_top()[1]) for name, each in texts]
    for name, low, high in spans:
        if low < foot + SUBTITLES * camera.frame_height and high > foot:
            yield Fault(
                "subtitles",
                name,
                tr("is in the bottom {subtitles:.0f} %, where subtitles go", subtitles=SUBTITLES * 100),
            )


def is_theirs(item: Item, context: Context) -> bool:
    """Whether a played clip is a teacher's, or has read their words, voice, symbols or potential."""
    chosen = (key for key, value in context.used.items() if value is not None)
    return (
        item.module.endswith(".py")
        or "potential" in item.parameters
        or "line" in item.proof
        or any(key.startswith(("typed:", "symbol:", "datum:", "recording:")) for key in chosen)
    )


def _texts(mobjects: Iterable[Mobject], images: bool) -> Iterator[tuple[str, Mobject]]:
    for each in mobjects:
        if said := [name for kind, name in _TEXTS.items() if isinstance(each, kind)]:
            if any(glyph.get_fill_opacity() for glyph in each.family_members_with_points()):
                yield " ".join(str(getattr(each, said[0])).split()), each
        elif images and isinstance(each, ImageMobject):
            yield "image", each
        elif not isinstance(each, Part):
            yield from _texts(each.submobjects, images)
