"""The pictures that a proof may name."""

from scenes.props.proof.pictures import (
    central_forces,
    circle,
    ellipse,
    gravitation,
    newtonian_orbits,
    other_forces,
    satellites,
    scattering,
)

PICTURES = {
    **central_forces.PICTURES,
    **newtonian_orbits.PICTURES,
    **circle.PICTURES,
    **ellipse.PICTURES,
    **satellites.PICTURES,
    **scattering.PICTURES,
    **other_forces.PICTURES,
    **gravitation.PICTURES,
}
