"""Entrances and exits. They copy nothing and leave the points alone, so a part keeps moving as it fades."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol, TypeAlias, cast

from manim import Animation, Mobject, Scene, smooth


class Fading(Protocol):
    entrance: float
    presence: float


Parts: TypeAlias = Fading | Iterable[object]  # a part, or lists of them nested at will


def flatten(parts: Iterable[Parts]) -> Iterator[Fading]:
    for part in parts:
        if isinstance(part, Mobject) and hasattr(part, "presence"):
            yield cast(Fading, part)
        else:
            yield from flatten(cast(Iterable[Parts], part))


class Change(Animation):
    """`begin` returns the function that is then called with the share of the time elapsed."""

    def __init__(
        self,
        begin: Callable[[], Callable[[float], None]],
        seconds: float,
        parts: Sequence[Fading] = (),
        leaves: bool = False,
    ) -> None:
        super().__init__(None, run_time=seconds, introducer=True)
        self.parts = cast(Sequence[Mobject], parts)
        self.turn, self._leaves = begin, leaves

    def _setup_scene(self, scene: Scene) -> None:
        if not self._leaves:
            scene.add(*(part for part in self.parts if part not in scene.mobjects))

    def begin(self) -> None:
        self._apply = self.turn()
        self._apply(0.0)

    def interpolate(self, alpha: float) -> None:
        self._apply(min(alpha, 1.0))

    def update_mobjects(self, dt: float) -> None:
        pass

    def finish(self) -> None:
        self._apply(1.0)

    def clean_up_from_scene(self, scene: Scene) -> None:
        if self._leaves:
            scene.remove(*self.parts)


def appear(*parts: Parts, seconds: float = 0.8, stagger: float = 0.0, delay: float = 0.0) -> Change:
    """Lines are traced, arrows and dots grow, the rest fades in. Each argument starts `stagger` s later."""
    timed = [
        (delay + index * stagger, part) for index, group in enumerate(parts) for part in flatten([group])
    ]
    total = delay + seconds + stagger * (len(parts) - 1)

    def apply(share: float) -> None:
        for start, part in timed:
            part.presence, part.entrance = (
                1.0,
                smooth(min(1.0, max(0.0, (share * total - start) / seconds * (1 + 1e-9)))),
            )

    return Change(lambda: apply, total, [part for _, part in timed])


def dim(*parts: Parts, to: float = 0.25, seconds: float = 0.6) -> Change:
    """Fade parts to a share of their strength; `to=1` brings them back."""
    return _fade(list(flatten(parts)), to, seconds, leaves=False)


def vanish(*parts: Parts, seconds: float = 0.6) -> Change:
    return _fade(list(flatten(parts)), 0.0, seconds, leaves=True)


def _fade(parts: list[Fading], to: float, seconds: float, leaves: bool) -> Change:
    def begin() -> Callable[[float], None]:
        before = [part.presence for part in parts]

        def apply(share: float) -> None:
            for part, start in zip(parts, before, strict=True):
                part.presence = start + (to - start) * smooth(share)

        return apply

    return Change(begin, seconds, parts, leaves)
