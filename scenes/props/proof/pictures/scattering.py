"""The pictures of the proofs on scattering."""

from scenes.props.proof.sketch import Picture

PICTURES: dict[str, Picture] = {}
