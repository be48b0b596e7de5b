"""The pictures that a proof may name."""

from scenes.props.proof.pictures import (
    central_forces,
    circle,
    gravitation,
    newtonian_orbits,
    other_forces,
    satellites,
    scattering,
)

PICTURES = {
    name: picture
    for group in (central_forces, circle, newtonian_orbits, satellites, scattering, other_forces, gravitation)
    for name, picture in group.PICTURES.items()
}
