"""Why the vector holds still: over a small angle, the tips of its two terms take the same step."""

from typing import Any

from course.geometry import Array, bearing, normal
from scenes.kit import Clip
from scenes.kit.changes import Parts


def same_step(
    clip: Clip[Any], hub: Array, ends: Array, stale: Parts, foot: tuple[float, float], term: str
) -> list[object]:
    """Sentences 6 and 7. The step joins two `ends` of the circle; its formula replaces `stale`."""
    draw, (one, other) = clip.draw, ends - hub
    clip.cue(6)
    clip.hide(stale, seconds=0.4)
    law = draw.write(f"$dif (tint(velocity, {term})) = tint(force, dif theta thin vec(u_theta))$", foot)
    step = [
        law,
        *draw.angle(hub, bearing(one), bearing(other), "$dif theta$", radius=1.5),
        draw.label("$dif theta thin vec(u_theta)$", ends.mean(axis=0), one + other, "force"),
    ]
    clip.show(step)
    clip.cue(7)
    radii = [
        draw.vector([hub, hub], [one, other], "basis", name="unit"),
        draw.label("$vec(u_r)$", hub + 0.65 * one, -normal(one), "basis"),
        draw.write("$= tint(basis, dif vec(u_r))$", (law.bounds[2] + 0.12, foot[1])),
    ]
    clip.show(radii[:2], radii[2], stagger=2.5)
    return [step, radii]
