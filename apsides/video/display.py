"""What a scene shows, as plain data: enough to draw a frame, and to tell whether two frames are the same."""

import hashlib
import marshal
from collections.abc import Iterable
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np
from manim import Camera, Mobject, MovingCamera, Scene, VMobject
from manim.mobject.types.image_mobject import ImageMobject

State = tuple[Any, ...]
"""One mobject. Its first item is its points; the rest is an image's, or a path's style."""
IMAGE_STATE = 4  # items


class Snapshot(NamedTuple):
    """One frame. If it has no `view`, Manim has drawn it, and `background` is the whole picture."""

    view: tuple[float, ...] | None  # Cairo's matrix, then the width of Manim's unit stroke
    background: bytes  # RGBA: one pixel, or all
    states: dict[Mobject, State]  # lowest first


class Change(NamedTuple):
    """A frame, told from the one before. Mobjects are numbered as they appear."""

    view: tuple[float, ...] | None
    background: bytes | None
    order: tuple[int, ...] | None
    states: dict[int, State]


class Observer:
    """Takes snapshots of a scene."""

    def __init__(self) -> None:
        self._background: tuple[object, bytes] = None, b""

    def __call__(self, scene: Scene) -> Snapshot:
        camera = scene.renderer.camera
        assert isinstance(camera, Camera)
        states = _states(scene, camera) if type(camera) in (Camera, MovingCamera) else None
        if states is None:
            scene.renderer.update_frame(scene)
            return Snapshot(None, np.asarray(camera.pixel_array, np.uint8).tobytes(), {})
        if camera.background is not self._background[0]:
            pixels = np.ascontiguousarray(camera.background, np.uint8).view(np.uint32).ravel()
            self._background = camera.background, (pixels if np.ptp(pixels) else pixels[:1]).tobytes()
        m = camera.get_cairo_context(camera.pixel_array).get_matrix()
        view = m.xx, m.yx, m.xy, m.yy, m.x0, m.y0, float(camera.cairo_line_width_multiple)
        return Snapshot(view, self._background[1], states)


class Log:
    """Turns a run of snapshots into changes. Two logs with one digest have had the same frames."""

    def __init__(self, salt: str = "") -> None:
        self.size = 0
        """Bytes in all the changes."""
        self._hash = hashlib.blake2b(salt.encode(), digest_size=10)
        self._last = Snapshot(None, b"", {})
        self._numbers: dict[Mobject, int] = {}
        self._order: tuple[int, ...] | None = None
        self._count = 0

    @property
    def digest(self) -> str:
        return self._hash.hexdigest()

    def note(self, snapshot: Snapshot) -> Change:
        last, numbers, states = self._last, self._numbers, dict[int, State]()
        order = self._order
        if snapshot is not last:
            for mobject, state in snapshot.states.items():
                before = last.states.get(mobject)
                if before is None:
                    numbers[mobject] = self._count = self._count + 1
                if state != before:
                    states[numbers[mobject]] = state
            order = tuple(map(numbers.__getitem__, snapshot.states))
            if order != self._order:
                self._numbers = dict(zip(snapshot.states, order, strict=True))
        change = Change(
            snapshot.view,
            None if snapshot.background == last.background else snapshot.background,
            None if order == self._order else order,
            states,
        )
        self._last, self._order = snapshot, order
        data = marshal.dumps(tuple(change), 2)  # later versions write equal objects differently if shared
        self._hash.update(data)
        self.size += len(data)
        return change


def _states(scene: Scene, camera: Camera) -> dict[Mobject, State] | None:
    """None if there is something that only Manim can draw."""
    states: dict[Mobject, State] = {}
    for each in _lowest_first(scene, camera):
        if isinstance(each, VMobject) and not each.background_image:
            states[each] = _path(each)
        elif isinstance(each, ImageMobject):
            pixels = np.asarray(each.pixel_array, np.uint8)
            states[each] = (
                _doubles(each.points),
                pixels.tobytes(),
                pixels.shape,
                int(each.resampling_algorithm),
            )
        elif camera.type_or_raise(each) is not Mobject:  # a plain one, such as a tracker, is never drawn
            return None
    return states


def _path(mobject: VMobject) -> State:
    fill, stroke, back = mobject.fill_rgbas, mobject.stroke_rgbas, mobject.background_stroke_rgbas
    return (
        _doubles(mobject.points),
        _doubles(back),
        _doubles(fill),
        _doubles(stroke),
        _width(mobject.background_stroke_width),
        _width(mobject.stroke_width),
        mobject.joint_type._value_,
        mobject.cap_style._value_,
        mobject.tolerance_for_point_equality,
        len(fill) + len(stroke) + len(back) > 3 and _gradient(mobject),
    )


def _doubles(array: Any) -> bytes:
    data: bytes = (array if array.dtype.char == "d" else array.astype(float)).tobytes()
    return data


def _width(width: Any) -> float:
    return max(0.0, float(width or 0))


def _gradient(mobject: VMobject) -> tuple[float, ...]:
    start, end = mobject.get_gradient_start_and_end_points()
    return tuple(map(float, (*start[:2], *end[:2])))


def _lowest_first(scene: Scene, camera: Camera) -> list[Mobject]:
    mobjects = _family(scene.mobjects, [])
    if scene.foreground_mobjects or len(set(mobjects)) < len(mobjects):  # Manim says where a repeat goes.
        return camera.get_mobjects_to_display([*scene.mobjects, *scene.foreground_mobjects])
    return sorted(mobjects, key=attrgetter("z_index")) if camera.use_z_index else mobjects


def _family(mobjects: Iterable[Mobject], found: list[Mobject]) -> list[Mobject]:
    for mobject in mobjects:
        if len(mobject.points):
            found.append(mobject)
        if mobject.submobjects:
            _family(mobject.submobjects, found)
    return found
