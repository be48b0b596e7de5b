"""The pictures that a proof may name."""

from collections.abc import Sequence

from course.errors import InputError, nearest
from course.geometry import Box
from course.messages import later, tr
from course.proofs.proof import Proof
from scenes.kit.diagram import Diagram
from scenes.props.proof.pictures import (
    central_forces,
    circle,
    ellipse,
    fields,
    gravitation,
    newtonian_orbits,
    other_forces,
    satellites,
    scattering,
)
from scenes.props.proof.sketch import Sketch

PICTURES = {
    **central_forces.PICTURES,
    **newtonian_orbits.PICTURES,
    **circle.PICTURES,
    **ellipse.PICTURES,
    **satellites.PICTURES,
    **scattering.PICTURES,
    **other_forces.PICTURES,
    **fields.PICTURES,
    **gravitation.PICTURES,
}


def sketched(proof: Proof, draw: Diagram, box: Box) -> Sketch:
    """The picture that a proof names, drawn in `box`."""
    sketch = Sketch(draw, box)
    if proof.picture:
        _known(
            later('The proof names the picture "{name}", which does not exist.'),
            [proof.picture],
            list(PICTURES),
        )
        PICTURES[proof.picture](sketch)
    for step in (proof.opening, *proof.lines):
        _known(
            later('The proof names the part "{name}", which does not exist.'),
            [*step.show, *step.hide],
            [piece.name for piece in sketch.pieces],
        )
    return sketch


def _known(unknown: str, names: Sequence[str], known: Sequence[str]) -> None:
    offered = sorted(set(known) - {""})
    for name in names:
        if name not in offered:
            raise InputError(
                tr(unknown, name=name)
                + nearest(name, offered)
                + tr(" Choose from: {names}.", names=", ".join(offered))
            )
