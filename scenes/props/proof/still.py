"""A proof's picture as an SVG, for paper."""

from collections.abc import Sequence

import numpy as np

from course.context import Context
from course.proofs.proof import Proof, Step
from scenes.kit.diagram import Diagram
from scenes.kit.live import Timeline
from scenes.kit.part import Coat
from scenes.kit.screen import PIXEL
from scenes.props.proof.pictures import sketched

_BOX = (-6.5, -2.3, -2.3, 2.25)
_SCALE = 100


def picture(proof: Proof, context: Context, steps: Sequence[Step]) -> str:
    """The picture as it stands after those steps, cut to its ink; "" if the proof has none."""
    shown = {""}
    for step in steps:
        shown = (shown | set(step.show)) - set(step.hide)
    sketch = sketched(proof, Diagram(Timeline(), context), _BOX)
    parts = sorted(
        (piece.part for piece in sketch.pieces if piece.name in shown), key=lambda part: part.z_index
    )
    for part in parts:
        part.refresh()
    coats = [(coat, part.strength) for part in parts for coat in part.coats if len(coat.curves)]
    if not coats:
        return ""
    cloud = np.concatenate([coat.curves.reshape(-1, 2) for coat, _ in coats]) * (_SCALE, -_SCALE)
    (x0, y0), (x1, y1) = cloud.min(axis=0) - 6, cloud.max(axis=0) + 6
    missing = max(0.0, (_BOX[2] - _BOX[0]) * _SCALE - (x1 - x0))  # so that all pictures have one scale
    frame = f"{x0 - missing / 2:.0f} {y0:.0f} {x1 - x0 + missing:.0f} {y1 - y0:.0f}"
    paths = "".join(_path(coat, strength) for coat, strength in coats)
    round_ends = 'stroke-linecap="round" stroke-linejoin="round"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="{frame}" {round_ends}>{paths}</svg>'


def _path(coat: Coat, strength: float) -> str:
    words, pen = [], ""
    for curve in coat.curves * (_SCALE, -_SCALE):
        start, *rest = (f"{x:.2f} {y:.2f}" for x, y in curve)
        words.append(f"M{start}" * (start != pen) + "C" + " ".join(rest))
        pen = rest[-1]
    line = f'<path d="{"".join(words)}" opacity="{coat.opacity * strength:.3f}"'
    if coat.width:
        return f'{line} fill="none" stroke="{coat.colour}" stroke-width="{coat.width * PIXEL * _SCALE:.2f}"/>'
    halo = f'{line} fill="none" stroke="{coat.halo}" stroke-width="7"/>' if coat.halo else ""
    return f'{halo}{line} fill="{coat.colour}"/>'
